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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FACE_CHART_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FACE_CHART_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Shadow_region.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Node_set.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Subtraction.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// a / b, off by under 2^-50 of it or under 2^-1000.
inline double quotient(const Exact& a, const Exact& b) {
  const double top = CGAL::to_double(a), bottom = CGAL::to_double(b);
  if (std::isnormal(bottom) && (std::isnormal(top) || sign_of(a) == ZERO)) return top / bottom;
  return mpq_get_d((as_rational(a) / as_rational(b)).mpq());
}

inline Rational_point rational_point(const Point4<Exact>& p) {
  const Rational w = as_rational(p.w);
  return {as_rational(p.v.x) / w, as_rational(p.v.y) / w, as_rational(p.v.z) / w};
}

// A triangle in barycentric coordinates, with the traces of planes through three nodes. A trace is the plane's three
// values at the triangle's corners, and a corner is the cross product of two traces. A sign comes from doubles where
// their error allows; else from the nodes that the planes share; else from exact numbers, which are kept.
class Face_chart {
public:
  struct Trace {
    Vec3<double> values;
    double error, size; // no value, true or rounded, is beyond `size`
    Three_nodes nodes;  // for a fan, its base and then its apex
    Outline_kind kind;
    Index exact = no_index;
  };

  explicit Face_chart(const Node_set& nodes) : m_nodes(nodes) {}

  // `eye` is a node off the triangle's plane that most planes hold, or `no_index`. Returns the whole triangle.
  Convex reset(const Three_nodes& triangle, Index eye) {
    m_triangle = triangle;
    m_exact.clear();
    m_traces.assign({{{1, 0, 0}, 0, 1, {triangle[1], triangle[2], eye}, Outline_kind::RIM},
                     {{0, 1, 0}, 0, 1, {triangle[2], triangle[0], eye}, Outline_kind::RIM},
                     {{0, 0, 1}, 0, 1, {triangle[0], triangle[1], eye}, Outline_kind::RIM}});
    m_corners.assign({{{1, 0, 0}, least_error, 2, 4}, {{0, 1, 0}, least_error, 4, 0}, {{0, 0, 1}, least_error, 0, 2}});
    return {{0, 4}, {1, 0}, {2, 2}};
  }

  static bool is_whole(const Convex& polygon) {
    return std::all_of(polygon.begin(), polygon.end(), [](const Border& border) { return border.half < 6; });
  }

  // The half-plane on that side of the plane. \pre The first node is finite.
  CGAL_LTS_FLATTEN Half half(const Three_nodes& plane, Sign side, Outline_kind kind) {
    const Fine_point& base = m_nodes.fine(plane[0]);
    const Step a(base, m_nodes.fine(plane[1])), b(base, m_nodes.fine(plane[2]));
    const Vec3<double> normal = cross(a.v, b.v);
    double reach = 0;
    const auto value = [&](Index corner) {
      const Step step(base, m_nodes.scene().fine(corner));
      reach = larger(reach, step.size);
      return has(plane, corner) ? 0 : dot(normal, step.v);
    };
    const Vec3<double> values{value(m_triangle[0]), value(m_triangle[1]), value(m_triangle[2])};
    const double error = determinant_error * a.size * b.size * reach;
    m_traces.push_back({values, error, largest_magnitude(values) + error, plane, kind});
    return Half(2 * m_traces.size() - 2) + Half(side == NEGATIVE);
  }

  const Trace& trace(Half half) const { return m_traces[half / 2]; }

  // The cross product is off by under 2 (size error + size error), and its rounding by half of that, as an error is at
  // least 20 u `size`. Its sum is off by under four times as much, and a true coordinate is between 0 and 1.
  Index corner(Half arriving, Half leaving) {
    const Trace &a = trace(arriving), &b = trace(leaving);
    const Vec3<double> at = cross(a.values, b.values);
    const double inverse = 1 / (at.x + at.y + at.z);
    const double error = 15 * (a.size * b.error + b.size * a.error) * magnitude(inverse) + least_error;
    m_corners.push_back({at * inverse, error, arriving, leaving});
    const auto number = Index(m_corners.size() - 1);
    if (!(error < 0x1p-16)) sharpen(number);
    return number;
  }

  Sign side(Index corner, Half half) {
    const Corner& c = m_corners[corner];
    const Trace& t = trace(half);
    Sign sign = rough_sign({dot(c.at, t.values), t.error + 4 * c.error * t.size});
    if (sign == ZERO && (c.arriving ^ half) > 1 && (c.leaving ^ half) > 1) sign = close_side(corner, half & ~1U);
    return (half & 1U) != 0 ? -sign : sign;
  }

  // As a share of the triangle.
  double area(const Convex& polygon) const {
    double sum = 0;
    for (std::size_t k = 2; k < polygon.size(); ++k) sum += area(at(polygon[0]), at(polygon[k - 1]), at(polygon[k]));
    return sum;
  }

  // A bound on the error of `area`. A corner's error acts on the diagonal between its neighbours.
  double area_error(const Convex& polygon) const {
    double sum = 0;
    for (std::size_t k = 0; k < polygon.size(); ++k) {
      const Vec3<double> diagonal = at(polygon[(k + 2) % polygon.size()]) - at(polygon[k]);
      sum += m_corners[polygon[(k + 1) % polygon.size()].corner].error * (sum_of_magnitudes(diagonal) + 0x1p-13);
    }
    return sum;
  }

  // The integral of the barycentric coordinates.
  Vec3<double> moment(const Convex& polygon) const {
    Vec3<double> sum{0, 0, 0};
    for (std::size_t k = 2; k < polygon.size(); ++k) {
      const Vec3<double>&p = at(polygon[0]), &q = at(polygon[k - 1]), &r = at(polygon[k]);
      sum = sum + (p + q + r) * (larger(area(p, q, r), std::numeric_limits<double>::min()) / 3);
    }
    return sum;
  }

  // Rounds the corner from its exact value.
  void sharpen(Index corner) {
    if (m_corners[corner].error == least_error) return;
    const Vec3<Exact>& c = exact_corner(corner);
    const auto w = [&](int k) -> const Exact& { return m_nodes.exact(m_triangle[k]).w; };
    const Exact x = c.x * w(0), y = c.y * w(1), z = c.z * w(2), sum = x + y + z;
    m_corners[corner].at = {quotient(x, sum), quotient(y, sum), quotient(z, sum)};
    m_corners[corner].error = least_error;
  }

  Rational_point point(Index corner) {
    if (corner < 3) return m_nodes.point(m_triangle[corner]);
    const Vec3<Exact>& c = exact_corner(corner);
    const auto p = [&](int k) -> const Point4<Exact>& { return m_nodes.exact(m_triangle[k]); };
    return rational_point(blend(blend(p(0), c.x, p(1), c.y), Exact(1), p(2), c.z));
  }

  const Vec3<double>& at(const Border& border) const { return m_corners[border.corner].at; }
  double error_at(const Border& border) const { return m_corners[border.corner].error; }

private:
  static constexpr double least_error = 0x1p-49;

  struct Corner {
    Vec3<double> at; // the sum is 1
    double error;
    Half arriving, leaving;
    Index exact = no_index;
  };

  static bool has(const Three_nodes& nodes, Index n) { return nodes[0] == n || nodes[1] == n || nodes[2] == n; }

  static double area(const Vec3<double>& p, const Vec3<double>& q, const Vec3<double>& r) {
    return (q.y - p.y) * (r.z - p.z) - (q.z - p.z) * (r.y - p.y);
  }

  // Two planes have one trace if they share three nodes, or two corners of the triangle. Three meet the triangle's
  // plane in one point if they share two nodes, or one such corner. So a corner of the triangle counts double.
  CGAL_LTS_COLD Sign close_side(Index corner, Half half) {
    const Three_nodes &a = trace(m_corners[corner].arriving).nodes, &b = trace(m_corners[corner].leaving).nodes;
    if (corner < 3 && m_nodes.plainly_holds(trace(half).nodes, m_triangle[corner])) return ZERO;
    int with_a = 0, with_b = 0, with_both = 0;
    for (const Index n : trace(half).nodes) {
      if (n == no_index) continue;
      const bool in_a = m_nodes.plainly_holds(a, n), in_b = m_nodes.plainly_holds(b, n), is_corner = has(m_triangle, n);
      with_a += in_a ? 2 + int(is_corner) : 0;
      with_b += in_b ? 2 + int(is_corner) : 0;
      with_both += in_a && in_b ? 1 + int(is_corner) : 0;
    }
    if (with_a >= 6 || with_b >= 6 || with_both >= 2) return ZERO;
    const Vec3<Exact>& values = exact_trace(half);
    return sign_of(corner < 3 ? values[int(corner)] : dot(exact_corner(corner), values));
  }

  // Exact traces and corners stand on the triangle's homogeneous points, whose w may differ.
  const Vec3<Exact>& exact_trace(Half half) {
    Trace& t = m_traces[half / 2];
    if (t.exact != no_index) return m_exact[t.exact];
    t.exact = Index(m_exact.size());
    if (half < 6) return m_exact.emplace_back(Vec3<Exact>{t.values.x, t.values.y, t.values.z});
    const Plane4<Exact> plane = m_nodes.exact_plane(t.nodes);
    const auto value = [&](Index n) { return m_nodes.plainly_holds(t.nodes, n) ? Exact(0) : plane(m_nodes.exact(n)); };
    return m_exact.emplace_back(Vec3<Exact>{value(m_triangle[0]), value(m_triangle[1]), value(m_triangle[2])});
  }

  const Vec3<Exact>& exact_corner(Index corner) {
    Corner& c = m_corners[corner];
    if (c.exact != no_index) return m_exact[c.exact];
    const Vec3<Exact>&a = exact_trace(c.arriving), &b = exact_trace(c.leaving);
    c.exact = Index(m_exact.size());
    return m_exact.emplace_back(((c.arriving ^ c.leaving) & 1U) != 0 ? cross(b, a) : cross(a, b));
  }

  const Node_set& m_nodes;
  Three_nodes m_triangle{};
  std::vector<Trace> m_traces;
  std::vector<Corner> m_corners;
  std::deque<Vec3<Exact>> m_exact;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FACE_CHART_H
