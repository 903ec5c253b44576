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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_FACE_TRIANGULATOR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_FACE_TRIANGULATOR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Face_triangle {
  std::array<std::size_t, 3> points;
  std::array<bool, 3> is_edge; // Whether the side opposite each point is among the segments already.
  std::size_t face;
};

// Clips the ears of a face as seen along its normal, so that a convex face becomes the fan from its first corner.
// CGAL's triangulations need a simple polygon, which a face with a bridge to a hole is not.
class Face_triangulator {
public:
  // `is_edge` is for the side from each corner to the next.
  Face_triangulator(const std::vector<Rational_point>& points, const std::vector<std::size_t>& corners,
                    std::size_t face, std::vector<bool> is_edge)
      : m_points(points), m_face(face), m_corners(corners), m_is_edge(std::move(is_edge)), m_clipped(m_corners.size()) {
    const std::size_t size = m_corners.size();
    for (std::size_t i = 0; i < size; ++i) m_next.push_back((i + 1) % size);
    if (size == 3) return;
    m_normal = face_normal(points, m_corners);
    for (std::size_t i = 0; i < size; ++i)
      if (turn((i + size - 1) % size, i, m_next[i]) != POSITIVE) m_reflex.push_back(i);
  }

  // Returns false if the face crosses itself. What has no ear is then taken as a fan.
  bool append_to(std::vector<Face_triangle>& triangles) {
    bool simple = true;
    std::size_t p = 0;
    for (std::size_t left = m_corners.size(), misses = 0; left >= 3;) {
      const std::size_t q = m_next[p], r = m_next[q];
      if (simple && m_corners.size() > 3 && !is_ear(p, q, r)) {
        p = q;
        simple = ++misses < left;
        continue;
      }
      triangles.push_back({{m_corners[p], m_corners[q], m_corners[r]},
                           {m_is_edge[q], left == 3 && m_is_edge[r], m_is_edge[p]},
                           m_face});
      m_is_edge[p] = left > 3 && m_is_edge[p] && m_is_edge[q] && is_null(normal(p, q, r));
      m_next[p] = r;
      m_clipped[q] = true;
      --left;
      misses = 0;
    }
    return simple;
  }

private:
  const Rational_point& point(std::size_t i) const { return m_points[m_corners[i]]; }

  Vec3<Rational> normal(std::size_t p, std::size_t q, std::size_t r) const {
    return cross(difference(point(q), point(p)), difference(point(r), point(p)));
  }

  Sign turn(std::size_t p, std::size_t q, std::size_t r) const { return dot(normal(p, q, r), m_normal).sign(); }

  bool is_ear(std::size_t p, std::size_t q, std::size_t r) const {
    if (const Sign sense = turn(p, q, r); sense != POSITIVE) return sense == ZERO;
    return std::none_of(m_reflex.begin(), m_reflex.end(), [&](std::size_t i) {
      if (m_clipped[i] || m_corners[i] == m_corners[p] || m_corners[i] == m_corners[q] || m_corners[i] == m_corners[r])
        return false;
      return turn(r, p, i) != NEGATIVE && turn(p, q, i) != NEGATIVE && turn(q, r, i) != NEGATIVE;
    });
  }

  const std::vector<Rational_point>& m_points;
  std::size_t m_face;
  const std::vector<std::size_t>& m_corners;
  std::vector<bool> m_is_edge, m_clipped;
  std::vector<std::size_t> m_next, m_reflex;
  Vec3<Rational> m_normal;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_FACE_TRIANGULATOR_H
