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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <cstddef>
#include <functional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The lines through the origin and a segment, which is not collinear with the origin.
struct Geodesic {
  Vec3<Rational> from, to;
};

// Builds the spherical arrangement and reports each line that lies on two or more arcs once, with the ascending numbers
// of all those arcs and a vector along it. Arcs of one great circle must have disjoint interiors.
CGAL_LTS_FUNCTION void sweep_geodesics(
    const std::vector<Geodesic>& geodesics,
    const std::function<void(const std::vector<std::size_t>& arcs, const Vec3<Rational>& direction)>& report);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_geodesics_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_H
