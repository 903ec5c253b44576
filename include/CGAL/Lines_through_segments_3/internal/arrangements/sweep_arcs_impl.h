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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_hyperbolic_arc_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/incident_data.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_arcs.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

CGAL_LTS_FUNCTION void sweep_arcs(const std::vector<Sweep_arc>& input,
                                  const std::function<void(const Sweep_vertex&)>& report) {
  using Traits = Arr_curve_data_traits_2<Arr_hyperbolic_arc_traits_2<Rational>, std::size_t>;
  using Point = Traits::Point_2;
  if (input.size() < 2) return;

  std::vector<Traits::X_monotone_curve_2> curves;
  std::vector<std::pair<Point, std::size_t>> lone_points;
  std::vector<Point> points;
  curves.reserve(input.size());
  for (std::size_t i = 0; i < input.size(); ++i) {
    const auto& [a, b, c, d, x_min, x_max] = input[i];
    if (x_min != x_max) {
      curves.emplace_back(Hyperbolic_arc_2<Rational>(a, b, c, d, x_min, x_max), i);
      continue;
    }
    points.emplace_back(
        std::make_shared<const Point::Rep>(std::make_shared<const arcs::Support<Rational>>(a, b, c, d), x_min));
    lone_points.emplace_back(points.back(), i);
  }
  const auto precedes = [](const auto& p, const auto& q) {
    return order_in_xy(p.first.rep(), q.first.rep()) == SMALLER;
  };
  std::sort(lone_points.begin(), lone_points.end(), precedes);

  const Traits traits;
  Arrangement_2<Traits> arrangement(&traits);
  insert_empty(arrangement, curves.begin(), curves.end(), points.begin(), points.end());

  Sweep_vertex found;
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
    found.arcs.clear();
    if (!lone_points.empty()) {
      const auto here = std::equal_range(lone_points.begin(), lone_points.end(),
                                         std::pair(vertex->point(), std::size_t(0)), precedes);
      for (auto lone = here.first; lone != here.second; ++lone) found.arcs.push_back(lone->second);
    }
    arcs::add_incident_data(*vertex, found.arcs);
    if (found.arcs.size() < 2) continue;
    found.x = vertex->point().x_interval();
    found.y = vertex->point().y_interval();
    report(found);
  }
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_ARCS_IMPL_H
