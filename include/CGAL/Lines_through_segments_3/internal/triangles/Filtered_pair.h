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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FILTERED_PAIR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FILTERED_PAIR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpzf.h>
#include <CGAL/Interval_nt.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Mpzf.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <type_traits>

// The algorithms see two triangles only through the signs below. Vertices 0, 1, 2 are the first's; 3, 4, 5 the
// second's.
namespace CGAL::Triangle_triangle::internal {

using Lines_through_segments::internal::Vec3;
using Triple = std::array<int, 3>;
using Signs = std::array<Sign, 3>;

#ifdef CGAL_HAS_MPZF
using Exact_float = Mpzf;
#else
using Exact_float = Gmpzf;
#endif

template <class Triangle, class = void>
inline constexpr bool is_lazy = false;
template <class Triangle>
inline constexpr bool is_lazy<Triangle, std::void_t<decltype(std::declval<const Triangle&>().exact())>> = true;

// The coordinates of a point, each through `convert`. The plane is z = 0.
template <class T, class Point, class Convert>
Vec3<T> coordinates(const Point& p, const Convert& convert) {
  if constexpr (Point::Ambient_dimension::value == 2)
    return {T(convert(p.x())), T(convert(p.y())), T(0)};
  else
    return {T(convert(p.x())), T(convert(p.y())), T(convert(p.z()))};
}

template <class T>
T volume(const Vec3<T>& p, const Vec3<T>& q, const Vec3<T>& r, const Vec3<T>& s) {
  return dot(cross(q - p, r - p), s - p);
}

// In the projection along `axis`.
template <class T>
T area(int axis, const Vec3<T>& p, const Vec3<T>& q, const Vec3<T>& r) {
  const int u = axis == 2 ? 0 : axis + 1, v = axis == 0 ? 2 : axis - 1;
  return (q[u] - p[u]) * (r[v] - p[v]) - (q[v] - p[v]) * (r[u] - p[u]);
}

// Signs from intervals, and on doubt from exact numbers.
template <class Triangle>
class Interval_pair {
public:
  using Interval = Interval_nt_advanced;

  Interval_pair(const Triangle& a, const Triangle& b) : m_a(a), m_b(b) {
    if constexpr (!is_floating)
      for (int i = 0; i < 6; ++i) m_intervals[i] = to_intervals(i);
  }

  // For a caller that has converted the vertices already.
  Interval_pair(const Triangle& a, const Triangle& b, const std::array<Vec3<Interval>, 6>& vertices)
      : m_a(a), m_b(b), m_intervals(vertices) {}

  Sign orientation(int p, int q, int r, int s) const {
    return sign_of([](const auto&... points) { return volume(points...); }, p, q, r, s);
  }

  Sign turn(int axis, int p, int q, int r) const {
    return sign_of([axis](const auto&... points) { return area(axis, points...); }, p, q, r);
  }

  // The sides of the plane of one triangle that the vertices of the other are on.
  Signs sides(int plane, int vertices) const {
    const auto side = [&](int i) { return orientation(plane, plane + 1, plane + 2, vertices + i); };
    return {side(0), side(1), side(2)};
  }

  // Lexicographic.
  Comparison_result compare(int p, int q) const {
    const auto& first = triangle(p).vertex(p % 3);
    const auto& second = triangle(q).vertex(q % 3);
    return first == second ? EQUAL : first < second ? SMALLER : LARGER;
  }

private:
  static constexpr bool is_floating = std::is_floating_point_v<typename Triangle::R::FT>;

  const Triangle& triangle(int vertex) const { return vertex < 3 ? m_a : m_b; }

  Vec3<Interval> to_intervals(int i) const {
    const auto convert = [](const auto& x) { return CGAL::to_interval(x); };
    if constexpr (is_lazy<Triangle>)
      return coordinates<Interval>(triangle(i).approx().vertex(i % 3), convert);
    else
      return coordinates<Interval>(triangle(i).vertex(i % 3), convert);
  }

  // Doubles need no conversion, and rarely come this far.
  Vec3<Interval> intervals(int i) const {
    if constexpr (is_floating)
      return to_intervals(i);
    else
      return m_intervals[i];
  }

  auto exact(int i) const {
    const auto same = [](const auto& x) -> const auto& { return x; };
    if constexpr (is_floating) {
      return coordinates<Exact_float>(triangle(i).vertex(i % 3), [](double x) { return x; });
    } else if constexpr (is_lazy<Triangle>) {
      const auto& point = triangle(i).exact().vertex(i % 3);
      return coordinates<std::decay_t<decltype(point.x())>>(point, same);
    } else {
      return coordinates<typename Triangle::R::FT>(triangle(i).vertex(i % 3), same);
    }
  }

  template <std::size_t size>
  bool has_shared_vertex(const std::array<int, size>& vertices) const {
    for (const int p : vertices)
      for (const int q : vertices)
        if (p < 3 && q >= 3 && m_a.vertex(p) == m_b.vertex(q - 3)) return true;
    return false;
  }

  // A shared vertex is the usual cause of a zero. It is looked for as soon as that is cheaper than going on.
  template <class Determinant, class... Index>
  Sign sign_of(const Determinant& determinant, Index... i) const {
    if (is_floating && has_shared_vertex(std::array{i...})) return ZERO;
    {
      const Protect_FPU_rounding<true> upward;
      const Uncertain<Sign> sign = CGAL::sign(determinant(intervals(i)...));
      if (is_certain(sign)) return get_certain(sign);
    }
    if (!is_floating && has_shared_vertex(std::array{i...})) return ZERO;
    return CGAL::sign(determinant(exact(i)...));
  }

  const Triangle &m_a, &m_b;
  std::array<Vec3<Interval>, is_floating ? 0 : 6> m_intervals;
};

// Signs from plain doubles, with one error bound for all the tests of a pair.
//
// Let X, Y, Z be the extents of the six points, and u = 2^-52, which holds in any rounding mode. A volume is a sum of 6
// products of at most XYZ, each through at most 8 roundings, so it is off by at most 48 u XYZ (1 + O(u)). An area is
// 2 products through 4 roundings. The factors 64 and 16 leave room for the O(u), for rounding in the bound itself, and
// for underflow, which adds under 10^-100 of the bound while the extents are within 10^-60 and 10^60.
template <class Triangle>
class Floating_pair {
public:
  Floating_pair(const Triangle& a, const Triangle& b)
      : m_careful(a, b), m_points{point(a, 0), point(a, 1), point(a, 2), point(b, 0), point(b, 1), point(b, 2)},
        m_extent{extent(&Vec3<double>::x), extent(&Vec3<double>::y), extent(&Vec3<double>::z)},
        m_volume_error(64 * unit * m_extent.x * m_extent.y * m_extent.z) {}

  Sign orientation(int p, int q, int r, int s) const {
    const double value = volume(m_points[p], m_points[q], m_points[r], m_points[s]);
    return std::abs(value) > m_volume_error ? sign_of(value) : m_careful.orientation(p, q, r, s);
  }

  Sign turn(int axis, int p, int q, int r) const {
    const double value = area(axis, m_points[p], m_points[q], m_points[r]);
    const double error = 16 * unit * m_extent[(axis + 1) % 3] * m_extent[(axis + 2) % 3];
    return std::abs(value) > error ? sign_of(value) : m_careful.turn(axis, p, q, r);
  }

  // Three volumes that share their normal.
  CGAL_LTS_KERNEL_INLINE Signs sides(int plane, int vertices) const {
    const Vec3<double>& origin = m_points[plane];
    const Vec3<double> normal = cross(m_points[plane + 1] - origin, m_points[plane + 2] - origin);
    const auto side = [&](int vertex) {
      const double value = dot(normal, m_points[vertex] - origin);
      return std::abs(value) > m_volume_error ? sign_of(value)
                                              : m_careful.orientation(plane, plane + 1, plane + 2, vertex);
    };
    return {side(vertices), side(vertices + 1), side(vertices + 2)};
  }

  Comparison_result compare(int p, int q) const { return m_careful.compare(p, q); }

private:
  static_assert(sizeof(typename Triangle::R::FT) <= sizeof(double), "long double coordinates are not supported");
  static constexpr double unit = std::numeric_limits<double>::epsilon();

  static Sign sign_of(double nonzero) { return static_cast<Sign>(2 * static_cast<int>(nonzero > 0) - 1); }

  static Vec3<double> point(const Triangle& t, int i) {
    return coordinates<double>(t.vertex(i), [](double x) { return x; });
  }

  // Infinite if too large, which turns the filter off. An extent that is too small may be overstated.
  CGAL_LTS_KERNEL_INLINE double extent(double Vec3<double>::*axis) const {
    const auto fold = [&](const auto& pick) {
      return pick(pick(pick(m_points[0].*axis, m_points[1].*axis), pick(m_points[2].*axis, m_points[3].*axis)),
                  pick(m_points[4].*axis, m_points[5].*axis));
    };
    const double size =
        fold([](double x, double y) { return x < y ? y : x; }) - fold([](double x, double y) { return y < x ? y : x; });
    return size > 1e60 ? std::numeric_limits<double>::infinity() : (std::max)(size, 1e-60);
  }

  Interval_pair<Triangle> m_careful;
  std::array<Vec3<double>, 6> m_points;
  Vec3<double> m_extent;
  double m_volume_error;
};

template <class Triangle>
using Filtered_pair = std::conditional_t<std::is_floating_point_v<typename Triangle::R::FT>, Floating_pair<Triangle>,
                                         Interval_pair<Triangle>>;

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FILTERED_PAIR_H
