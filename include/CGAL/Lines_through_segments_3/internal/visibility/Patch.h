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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>
#include <boost/container/static_vector.hpp>

namespace CGAL::Lines_through_segments::internal {

// Barycentric weights of a point of a triangle. None is negative.
using Weights = Vec3<double>;

inline Spot spot_in(const Vertex_set& vertices, const Scene_triangle& t, const Weights& w) {
  const Spot &p = vertices.spot(t.corners[0]), &q = vertices.spot(t.corners[1]), &r = vertices.spot(t.corners[2]);
  return {p.at * w.x + q.at * w.y + r.at * w.z, p.size * w.x + q.size * w.y + r.size * w.z};
}

// A convex polygon in a triangle, which holds the part where some linear functions are positive.
//
// A corner stands for the exact blend of two earlier corners, by shares that add up to 1. Each cut adds at most 4 u to
// the relative error of its weights, so after `most_cuts` they are within 160 u, and a zero is exact. A point inside
// adds under 20 u, and `spot_in` under 6 u: that is the 200 u of a spot. No weight underflows: a cut starts from
// weights over 2^-300 and values over 2^-200, so its shares are over 2^-610.
class Patch {
public:
  static constexpr std::size_t most_cuts = 40, most_corners = 12;
  using Corners = boost::container::static_vector<Weights, most_corners>;

  explicit Patch(bool is_point = false) : m_corners{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} {
    m_corners.resize(is_point ? 1 : 3);
  }

  const Corners& corners() const { return m_corners; }
  std::size_t cut_count() const { return m_cut_count; }
  bool empty() const { return m_corners.empty(); }

  // A cut at most adds half as many corners, even if rounding spoils the order of the signs.
  bool can_be_cut() const {
    return m_cut_count < most_cuts && m_corners.size() <= 2 * most_corners / 3 && !m_has_tiny_weight;
  }

  // Keeps all points where the function with these values at the triangle's corners is positive, and a little more.
  // Each value is raised by 2^9 u of itself, and a corner's value errs by under 170 u of the weighted magnitudes. So
  // the function is not positive at a new corner, nor at one that goes. \pre can_be_cut()
  void keep_positive(const Vec3<double>& values) {
    const double scale = 1 / (sum_of_magnitudes(values) + Ball::underflow);
    const auto raise = [&](double value) {
      const double x = value * scale;
      return value != 0 && magnitude(x) < 0x1p-199 ? 0x1p-198 : x + magnitude(x) * 0x1p-44;
    };
    const Vec3<double> raised{raise(values.x), raise(values.y), raise(values.z)};
    std::array<double, most_corners> at;
    bool has_positive = false, has_negative = false;
    for (std::size_t k = 0; k < m_corners.size(); ++k) {
      at[k] = dot(raised, m_corners[k]);
      has_positive |= at[k] > 0;
      has_negative |= at[k] < 0;
    }
    if (!has_positive) m_corners.clear();
    if (!has_positive || !has_negative) return;
    Corners kept;
    for (std::size_t k = 0; k < m_corners.size(); ++k) {
      const std::size_t next = k + 1 == m_corners.size() ? 0 : k + 1;
      if (at[k] >= 0) kept.push_back(m_corners[k]);
      if (smaller(at[k], at[next]) >= 0 || larger(at[k], at[next]) <= 0) continue;
      const double span = at[k] - at[next];
      kept.push_back(m_corners[k] * (-at[next] / span) + m_corners[next] * (at[k] / span));
      for (int axis = 0; axis < 3; ++axis) m_has_tiny_weight |= kept.back()[axis] > 0 && kept.back()[axis] < 0x1p-300;
    }
    m_corners = kept;
    ++m_cut_count;
  }

  // A point inside, near the middle but on no line of symmetry. Each `turn` gives another. The shares are short, so a
  // sight between whole triangles has short coordinates.
  Weights inner_point(std::size_t turn) const {
    constexpr std::array<double, 7> offsets{3, -7, 13, -2, 8, -11, 5};
    const std::size_t size = m_corners.size();
    const std::size_t even_share = 1024 / size;
    Weights sum{0, 0, 0};
    double rest = 1;
    for (std::size_t k = 1; k < size; ++k) {
      const double share = (static_cast<double>(even_share) + offsets[(k + 2 * turn) % offsets.size()]) / 1024;
      sum = sum + m_corners[k] * share;
      rest -= share;
    }
    return sum + m_corners[0] * rest;
  }

private:
  Corners m_corners;
  std::size_t m_cut_count = 0;
  bool m_has_tiny_weight = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PATCH_H
