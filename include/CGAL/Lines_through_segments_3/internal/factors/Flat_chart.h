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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FLAT_CHART_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FLAT_CHART_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Subtraction.h>

namespace CGAL::Lines_through_segments::internal::factors {

// A chart for `Subtraction` in doubles, on the barycentric weights of a triangle. Each corner lies on both its lines
// but for rounding, however nearly parallel they are. So what goes wrong has no more area than the rounding.
class Flat_chart {
public:
  struct Corner {
    double u, v; // the second and the third weight
  };

  void reset(std::size_t line_count) {
    if (m_lines.size() < 2 * line_count) m_lines.resize(2 * line_count);
  }

  // The half `2 line` is where the function with these values at the triangle's corners is positive.
  void set_line(Index line, const Vec& values) {
    const Line l{values.x, values.y - values.x, values.z - values.x,
                 0x1p-47 * (magnitude(values.x) + magnitude(values.y) + magnitude(values.z))};
    m_lines[2 * std::size_t{line}] = l;
    m_lines[2 * std::size_t{line} + 1] = {-l.constant, -l.of_u, -l.of_v, l.noise};
  }

  Index add_corner(const Corner& corner) {
    m_corners.push_back(corner);
    return static_cast<Index>(m_corners.size() - 1);
  }
  void keep_corners(std::size_t count) { m_corners.resize(count); }
  const Corner& operator[](Index corner) const { return m_corners[corner]; }

  Sign side(Index corner, shadows::Half half) const {
    const Line& l = m_lines[half];
    const double value = l.constant + l.of_u * m_corners[corner].u + l.of_v * m_corners[corner].v;
    return static_cast<Sign>(int(value > l.noise) - int(value < -l.noise));
  }

  Index corner(shadows::Half arriving, shadows::Half leaving) {
    const Line &a = m_lines[arriving], &b = m_lines[leaving];
    const double determinant = a.of_u * b.of_v - a.of_v * b.of_u;
    const auto solved = [&](double numerator) {
      return determinant != 0 ? std::clamp(numerator / determinant, 0.0, 1.0) : 0;
    };
    if (magnitude(a.of_u) > magnitude(a.of_v)) {
      const double v = solved(a.constant * b.of_u - a.of_u * b.constant);
      return add_corner({-(a.constant + a.of_v * v) / a.of_u, v});
    }
    const double u = solved(a.of_v * b.constant - a.constant * b.of_v);
    return add_corner({u, -(a.constant + a.of_u * u) / a.of_v});
  }

  double area(const shadows::Convex& polygon) const {
    double sum = 0;
    const Corner* last = &m_corners[polygon.back().corner];
    for (const shadows::Border& border : polygon) {
      const Corner* next = &m_corners[border.corner];
      sum += last->u * next->v - last->v * next->u;
      last = next;
    }
    return sum;
  }

private:
  struct Line {
    double constant, of_u, of_v, noise;
  };

  std::vector<Line> m_lines;
  std::vector<Corner> m_corners;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FLAT_CHART_H
