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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_HULL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_HULL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Factor_scene.h>

namespace CGAL::Lines_through_segments::internal::factors {

// A fixed number of half-spaces, laid out so that the compiler takes several at once. Those not yet set hold all.
template <std::size_t count>
class Half_spaces {
public:
  using Values = std::array<double, count>;

  void clear() {
    m_size = 0;
    m_x.fill(0), m_y.fill(0), m_z.fill(0), m_offset.fill(1);
  }
  void push_back(const Plane4<double>& plane) {
    m_x[m_size] = plane.normal.x, m_y[m_size] = plane.normal.y, m_z[m_size] = plane.normal.z;
    m_offset[m_size++] = plane.offset;
  }
  std::size_t size() const { return m_size; }
  Plane4<double> operator[](std::size_t k) const { return {{m_x[k], m_y[k], m_z[k]}, m_offset[k]}; }

  Values at(const Vec& p) const {
    Values values;
    for (std::size_t k = 0; k < count; ++k) values[k] = m_x[k] * p.x + m_y[k] * p.y + m_z[k] * p.z + m_offset[k];
    return values;
  }

  // A bit for each that is negative.
  static unsigned outside(const Values& values) { return signs(values, std::make_index_sequence<count>()); }

private:
  template <std::size_t... k>
  static unsigned signs(const Values& values, std::index_sequence<k...> /*all*/) {
    return ((unsigned(std::signbit(values[k])) << k) | ...);
  }

  Values m_x{}, m_y{}, m_z{}, m_offset{};
  std::size_t m_size = 0;
};

// The convex hull of a cell of one end and the facing part of the other, in doubles. It is thinner than the true one
// by a margin that is a few times the rounding, so what only touches it stays outside.
class Hull {
public:
  static constexpr std::size_t most_walls = 8;
  using Walls = Half_spaces<most_walls>;

  // `cells` are points. The planes of the two ends are not among the walls.
  void reset(const std::array<End, 2>& ends, const std::array<const Polygon*, 2>& cells, double margin) {
    m_walls.clear();
    for (const int end : {0, 1}) {
      m_sides[end].clear();
      for (std::size_t k = 0; k < cells[end]->size(); ++k)
        add_side(end, (*cells[end])[k], after(*cells[end], k), ends[end].normal, *cells[1 - end], margin);
    }
  }

  // Each is positive inside.
  const Walls& walls() const { return m_walls; }

  // Whether a segment in the plane of an end enters its cell.
  bool enters_cell(int end, const Vec& p, const Vec& q) const {
    Stretch stretch;
    for (const Plane4<double>& side : m_sides[end])
      if (!stretch.keep_positive(value(side, p), value(side, q))) return false;
    return true;
  }

  static double value(const Plane4<double>& wall, const Vec& p) { return dot(wall.normal, p) + wall.offset; }

  // A part of a segment, whose ends are 0 and 1.
  struct Stretch {
    double from = 0, to = 1;

    // Returns whether anything is left.
    bool keep_positive(double at_start, double at_end) {
      if (at_start <= 0 && at_end <= 0) return false;
      if (at_start < 0) from = larger(from, at_start / (at_start - at_end));
      if (at_end < 0) to = smaller(to, at_start / (at_start - at_end));
      return from < to;
    }
  };

private:
  // A wall that leans out further is the end's own plane, or nearly.
  static constexpr double most_slope = 0x1p12;

  void add_side(int end, const Vec& p, const Vec& q, const Vec& normal, const Polygon& others, double margin) {
    const Vec across = cross(normal, q - p);
    const double length = length_of(across);
    if (length <= 0x1p8 * margin) return;
    const Vec inwards = across * (1 / length);
    m_sides[end].push_back({inwards, -dot(inwards, p) - margin});
    double out = -most_slope, up = 1;
    for (const Vec& other : others) {
      const double its_out = -dot(inwards, other - p) - margin, its_up = larger(dot(normal, other - p), 0);
      if (its_out * up > out * its_up) out = its_out, up = its_up;
      if (out >= most_slope * up) return;
    }
    const double slope = out / up;
    const Vec wall = inwards + normal * slope;
    m_walls.push_back({wall, -dot(wall, p) - margin * (1 + magnitude(slope))});
  }

  Walls m_walls;
  std::array<boost::container::static_vector<Plane4<double>, 4>, 2> m_sides;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_HULL_H
