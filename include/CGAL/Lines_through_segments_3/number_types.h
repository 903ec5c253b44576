// Copyright (c) 2026 The Lines_through_segments_3 project.
// All rights reserved.
//
// This file is part of Lines_through_segments_3, a package for CGAL (www.cgal.org).
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later
//
// Author(s)     : The Lines_through_segments_3 project

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_NUMBER_TYPES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_NUMBER_TYPES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpq.h>
#include <CGAL/Sqrt_extension.h>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Types
/// The exact number type that all input is converted to.
using Rational = Gmpq;

/// \ingroup PkgLinesThroughSegments3Types
/// A number \f$ a + b \sqrt{c} \f$. Any two can be compared; arithmetic needs equal \f$ c \f$.
using Algebraic = Sqrt_extension<Rational, Rational, Tag_true, Tag_false>;

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_NUMBER_TYPES_H
