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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The graph of a xy + b x + c y + d = 0 over [x_min, x_max], where a x + c does not vanish. It may be a single point.
struct Sweep_arc {
  Rational a, b, c, d, x_min, x_max;
};

struct Sweep_vertex {
  std::vector<std::size_t> arcs;  // All that contain the vertex, ascending.
  std::pair<double, double> x, y; // Bounds on its coordinates.
};

// Builds the arrangement and reports each vertex that lies on two or more arcs, in an order that the input fixes.
// Arcs of one curve must have disjoint interiors.
CGAL_LTS_FUNCTION void sweep_arcs(const std::vector<Sweep_arc>& arcs,
                                  const std::function<void(const Sweep_vertex&)>& report);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_arcs_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_H
