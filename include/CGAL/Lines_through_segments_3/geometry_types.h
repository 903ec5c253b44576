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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_GEOMETRY_TYPES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_GEOMETRY_TYPES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/number_types.h>
#include <CGAL/Simple_cartesian.h>

namespace CGAL::Lines_through_segments {

/// \addtogroup PkgLinesThroughSegments3Types
/// @{

using Rational_kernel = Simple_cartesian<Rational>;              ///< The kernel of exact rational results.
using Rational_point = Rational_kernel::Point_3;                 ///< An exact rational point.
using Rational_segment = Rational_kernel::Segment_3;             ///< An exact rational segment, which may be a point.
using Algebraic_point = Simple_cartesian<Algebraic>::Point_3;    ///< An exact point whose coordinates share one root.
using Approximate_point = Simple_cartesian<double>::Point_3;     ///< A rounded point.
using Approximate_segment = Simple_cartesian<double>::Segment_3; ///< A rounded segment.

/// @}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_GEOMETRY_TYPES_H
