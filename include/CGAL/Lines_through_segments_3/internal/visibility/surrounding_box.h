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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SURROUNDING_BOX_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SURROUNDING_BOX_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Exact.h>

namespace CGAL::Lines_through_segments::internal {

// Six faces that look inwards, around some points and well clear of them. The corners are short numbers.
inline Polygon_soup surrounding_box(const std::vector<Rational_point>& points) {
  std::array<std::array<Rational, 2>, 3> ranges{};
  Rational width(0);
  for (int axis = 0; axis < 3 && !points.empty(); ++axis) {
    const auto [low, high] = std::minmax_element(points.begin(), points.end(),
                                                 [&](const auto& p, const auto& q) { return p[axis] < q[axis]; });
    ranges[axis] = {(*low)[axis], (*high)[axis]};
    width = (std::max)(width, ranges[axis][1] - ranges[axis][0]);
  }
  const Rational step = times_power_of_two(1, binary_exponent(width) - 2);
  for (auto& [low, high] : ranges) {
    const auto whole_steps = [&](const Rational& x) {
      return Rational((x / step).numerator() / (x / step).denominator());
    };
    low = (whole_steps(low) - 2) * step;
    high = (whole_steps(high) + 2) * step;
  }
  Polygon_soup box{{}, {{0, 2, 6, 4}, {1, 5, 7, 3}, {0, 4, 5, 1}, {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 6, 7, 5}}, {}};
  for (std::size_t k = 0; k < 8; ++k) box.points.emplace_back(ranges[0][k % 2], ranges[1][k / 2 % 2], ranges[2][k / 4]);
  return box;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SURROUNDING_BOX_H
