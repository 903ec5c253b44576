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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_SET_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_SET_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Lazy_table.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Spot.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_grid.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/truncated_difference.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The point with integer coordinates and the least positive w.
inline Point4<Gmpz> integer_point(const Rational_point& p) {
  Gmpz w(1);
  for (int axis = 0; axis < 3; ++axis) mpz_lcm(w.mpz(), w.mpz(), mpq_denref(p[axis].mpq()));
  const auto scaled = [&](const Rational& x) { return x.numerator() * (w / x.denominator()); };
  return {{scaled(p.x()), scaled(p.y()), scaled(p.z())}, w};
}

inline Point4<Exact> exact_point(const Rational_point& point) {
  const Point4<Gmpz> p = integer_point(point);
  return {{from_dyadic(p.v.x), from_dyadic(p.v.y), from_dyadic(p.v.z)}, from_dyadic(p.w)};
}

// The distinct points of a scene, and their exact orientations.
class Vertex_set {
public:
  // `vertex_of` gets the vertex of each point.
  Vertex_set(const std::vector<Rational_point>& points, std::vector<Index>& vertex_of) {
    if (points.empty()) return;
    std::vector<Levels> levels(points.size());
    std::array<std::vector<const Rational*>, 3> values;
    for (int axis = 0; axis < 3; ++axis) values[axis] = rank(points, axis, levels);
    const std::array<std::vector<double>, 3> rounded = scaled_down(values);

    std::vector<Index> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](Index i, Index j) { return levels[i] < levels[j]; });
    vertex_of.resize(points.size());
    for (const Index i : order) {
      if (m_levels.empty() || m_levels.back() != levels[i]) {
        const Vec3<double> at{rounded[0][levels[i][0]], rounded[1][levels[i][1]], rounded[2][levels[i][2]]};
        const double size = (std::max)({magnitude(at.x), magnitude(at.y), magnitude(at.z), Spot::least_size});
        m_spots.push_back({at, size});
        m_levels.push_back(levels[i]);
        m_points.push_back(points[i]);
      }
      vertex_of[i] = static_cast<Index>(m_points.size() - 1);
    }
    m_grid = Vertex_grid(values, m_levels);
    m_exact = Lazy_table<Point4<Exact>>(m_points.size());
  }

  std::size_t size() const { return m_points.size(); }
  const std::vector<Rational_point>& points() const { return m_points; }

  // The spot of the point p is (p - origin()) 2^exponent().
  const Rational_point& origin() const { return m_origin; }
  long exponent() const { return m_exponent; }

  const Spot& spot(Index v) const { return m_spots[v]; }
  const Point4<Exact>& exact(Index v) const {
    return m_exact.get(v, [&] { return exact_point(m_points[v]); });
  }

  const Vertex_grid& grid() const { return m_grid; }
  Rough_plane rough_plane(const std::array<Index, 3>& t) const { return {spot(t[0]), spot(t[1]), spot(t[2])}; }
  Plane4<Exact> exact_plane(const std::array<Index, 3>& t) const {
    return join(join(exact(t[0]), exact(t[1])), exact(t[2]));
  }

  // The side of the plane of `t` on which v lies. `plane` is `rough_plane(t)`.
  CGAL_LTS_HOT_INLINE Sign side_of(const std::array<Index, 3>& t, const Rough_plane& plane, Index v) const {
    const Sign sign = rough_sign(plane.at_vertex(spot(v)));
    return sign != ZERO || v == t[0] || v == t[1] || v == t[2] ? sign : close_side_of(t, v);
  }

  Sign orientation(Index p, Index q, Index r, Index s) const { return side_of({p, q, r}, rough_plane({p, q, r}), s); }

  // Most ties are settled by identity: a repeated vertex, a plane across an axis, or an edge along one.
  bool is_plainly_flat(const std::array<Index, 3>& t, Index v) const {
    if (v == t[0] || v == t[1] || v == t[2] || t[0] == t[1] || t[1] == t[2] || t[2] == t[0]) return true;

    if ((shared_axes(t[0], v) & shared_axes(t[1], v) & shared_axes(t[2], v)) != 0) return true;
    for (int k = 0; k < 3; ++k)
      if (const unsigned both = shared_axes(t[k], v) & shared_axes(t[(k + 1) % 3], t[(k + 2) % 3]);
          (both & (both - 1)) != 0)
        return true;
    return false;
  }

  // Whether they are on one line along an axis.
  bool are_plainly_collinear(Index p, Index q, Index r) const {
    const unsigned both = shared_axes(p, r) & shared_axes(q, r);
    return (both & (both - 1)) != 0;
  }

  // Twice the vector area of three spots, with its error.
  Vec3<Ball> rough_normal(const std::array<Index, 3>& t) const {
    const auto ball = [&](Index v) {
      const Spot& s = spot(v);
      const double radius = 0x1p-52 * s.size;
      return Vec3<Ball>{{s.at.x, radius}, {s.at.y, radius}, {s.at.z, radius}};
    };
    return cross(ball(t[1]) - ball(t[0]), ball(t[2]) - ball(t[0]));
  }

private:
  using Levels = std::array<Index, 3>; // on each axis, the rank of a coordinate among the distinct ones

  unsigned shared_axes(Index p, Index q) const {
    const Levels &a = m_levels[p], &b = m_levels[q];
    return unsigned(a[0] == b[0]) | unsigned(a[1] == b[1]) << 1U | unsigned(a[2] == b[2]) << 2U;
  }

  CGAL_LTS_COLD Sign close_side_of(const std::array<Index, 3>& t, Index v) const {
    if (is_plainly_flat(t, v)) return ZERO;
    return m_grid.empty() ? sign_of(exact_plane(t)(exact(v))) : CGAL::sign(m_grid.volume(t, v));
  }

  // Returns the distinct coordinates on an axis, in ascending order.
  static std::vector<const Rational*> rank(const std::vector<Rational_point>& points, int axis,
                                           std::vector<Levels>& levels) {
    std::vector<std::pair<double, Index>> order;
    for (Index i = 0; i < points.size(); ++i) order.emplace_back(mpq_get_d(points[i][axis].mpq()), i);
    // Rounding is monotone.
    std::sort(order.begin(), order.end(), [&](const auto& a, const auto& b) {
      if (a.first != b.first) return a.first < b.first;
      const Rational &x = points[a.second][axis], &y = points[b.second][axis];
      return mpq_equal(x.mpq(), y.mpq()) == 0 && x < y; // Ties are the rule, and quicker to find.
    });
    std::vector<const Rational*> values;
    for (const auto& [near, i] : order) {
      if (values.empty() || points[i][axis] != *values.back()) values.push_back(&points[i][axis]);
      levels[i][axis] = static_cast<Index>(values.size() - 1);
    }
    return values;
  }

  // The filter is sharpest near the origin, so the median goes there. One power of two then takes all into [-1, 1].
  std::array<std::vector<double>, 3> scaled_down(const std::array<std::vector<const Rational*>, 3>& values) {
    const auto median = [&](int axis) { return *values[axis][values[axis].size() / 2]; };
    m_origin = {median(0), median(1), median(2)};
    Rational reach(0);
    for (int axis = 0; axis < 3; ++axis)
      reach = (std::max)({reach, m_origin[axis] - *values[axis].front(), *values[axis].back() - m_origin[axis]});
    m_exponent = -binary_exponent(reach) - 1;
    std::array<std::vector<double>, 3> rounded;
    for (int axis = 0; axis < 3; ++axis)
      for (const Rational* x : values[axis])
        rounded[axis].push_back(truncated_difference(*x, m_origin[axis], m_exponent));
    return rounded;
  }

  std::vector<Rational_point> m_points;
  std::vector<Spot> m_spots;
  std::vector<Levels> m_levels;
  Vertex_grid m_grid;
  Lazy_table<Point4<Exact>> m_exact;
  Rational_point m_origin{0, 0, 0};
  long m_exponent = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_SET_H
