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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_SET_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_SET_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Curve.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Lamp_shaft.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Sweep.h>

namespace CGAL::Lines_through_segments::internal::shadows {

template <std::size_t N>
std::array<Point4<Exact>, N> with_equal_w(std::array<Point4<Exact>, N> points) {
  for (std::size_t k = 1; k < N; ++k) {
    if (points[k].w == points[0].w) continue;
    const Exact earlier = points[0].w, own = points[k].w;
    for (std::size_t i = 0; i <= k; ++i) {
      const Exact& factor = i < k ? own : earlier;
      points[i] = {points[i].v * factor, points[i].w * factor};
    }
  }
  return points;
}

// The curves on a triangle among which the outline of its umbra must be. The first three are its own sides.
class Curve_set {
public:
  static constexpr Index rim_count = 3;

  Curve_set(const Node_set& nodes, const Three_nodes& triangle)
      : m_corners(
            with_equal_w(std::array{nodes.exact(triangle[0]), nodes.exact(triangle[1]), nodes.exact(triangle[2])})) {
    for (int k = 0; k < 3; ++k) {
      m_sides[k] = join(m_corners[(k + 1) % 3], m_corners[(k + 2) % 3]);
      add_segment(corner(k), corner((k + 1) % 3), {});
    }
  }

  const std::deque<Curve>& curves() const { return m_curves; }

  // The same for all curves of one line or conic.
  Index support_of(Index curve) const { return m_support_of[curve]; }

  Place trace(const Line6<Exact>& line) const {
    return {side(line, m_sides[0]), side(line, m_sides[1]), side(line, m_sides[2])};
  }

  Point4<Exact> in_space(const Place& p) const {
    return blend(blend(m_corners[0], p.x, m_corners[1], p.y), Exact(1), m_corners[2], p.z);
  }
  Rational_point point(const Place& p) const { return rational_point(in_space(p)); }

  void add_segment(const Place& from, const Place& to, const Outline& outline) {
    if (!is_null(cross(from, to))) add({from, to, outline});
  }

  // All of the line on which p . line = 0.
  void add_line(const Place& line, const Outline& outline) {
    std::vector<Place> ends;
    unsigned signs = 0;
    for (int k = 0; k < 3; ++k) {
      const int next = (k + 1) % 3;
      signs |= bit(sign_of(line[k]));
      if (sign_of(line[k]) == ZERO) ends.push_back(corner(k));
      if (sign_of(line[k]) * sign_of(line[next]) == NEGATIVE)
        ends.push_back(corner(k) * CGAL::abs(line[next]) + corner(next) * CGAL::abs(line[k]));
    }
    if ((signs & both_signs) == both_signs) add_segment(ends[0], ends[1], outline);
  }

  void add_plane(const Plane4<Exact>& plane, const Outline& outline) {
    add_line({plane(m_corners[0]), plane(m_corners[1]), plane(m_corners[2])}, outline);
  }

  void add_fan(const Sweep<Exact>& fan, const Outline& outline) {
    add_segment(trace(fan.lines[0]), trace(fan.lines[2]), outline);
  }

  // If the triangle's plane holds a line of the quadric, the trace is straight.
  void add_regulus(const Sweep<Exact>& regulus, const Outline& outline) {
    const std::array p{trace(regulus.lines[0]), trace(regulus.lines[1]), trace(regulus.lines[2])};
    if (sign_of(dot(p[0], cross(p[1], p[2]))) != ZERO) return add({p, outline});
    for (int k = 0; k < 3; ++k)
      if (const Place line = cross(p[k], p[(k + 1) % 3]); !is_null(line)) return add_line(line, outline);
  }

private:
  static Place corner(int k) { return {Exact(int(k == 0)), Exact(int(k == 1)), Exact(int(k == 2))}; }

  void add(Curve curve) {
    if (!may_overlap(curve.box(), {{0, 0, 0}, {1, 1, 1}})) return;
    Indices& fellows = m_supports[curve.form()];
    const auto holds_it = [&](Index k) {
      const Curve& other = m_curves[k];
      if (!other.holds(curve.at(Exact(0.5)))) return false;
      return curve.parameter_of(other.at(Exact(0))).root_bound() == 0 &&
             curve.parameter_of(other.at(Exact(1))).root_bound() == 0;
    };
    if (std::any_of(fellows.begin(), fellows.end(), holds_it)) return;
    fellows.push_back(Index(m_curves.size()));
    m_support_of.push_back(fellows.front());
    m_curves.push_back(std::move(curve));
  }

  std::array<Point4<Exact>, 3> m_corners;
  std::array<Line6<Exact>, 3> m_sides; // opposite the corners
  std::deque<Curve> m_curves;
  Indices m_support_of;
  std::map<Curve::Form, Indices> m_supports;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_SET_H
