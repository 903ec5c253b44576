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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_HULL_BUILDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_HULL_BUILDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_set.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Quickhull, on the vertices of a mesh scene. `convex_hull_3` builds planes in rationals, which can cost more
// than all the tangents of a small scene.
class Hull_builder {
public:
  using Triple = std::array<Index, 3>;

  // Counterclockwise from outside. \pre `top` is above the counterclockwise `base`.
  static std::vector<Triple> triangles_of(const Vertex_set& vertices, const Triple& base, Index top) {
    Hull_builder hull(vertices);
    const auto [a, b, c] = base;
    for (const Triple& t : {Triple{b, a, c}, {a, b, top}, {b, c, top}, {c, a, top}}) hull.add_triangle(t);
    hull.hand_out(all_below(vertices.size()), 0);
    std::vector<Triple> result;
    for (std::size_t k = 0; k < hull.m_triangles.size(); ++k)
      if (!hull.m_triangles[k].outside.empty()) hull.grow(k);
    for (const Triangle& t : hull.m_triangles)
      if (!t.is_covered) result.push_back(t.corners);
    return result;
  }

private:
  struct Triangle {
    Triple corners;
    Rough_plane plane;
    Indices outside;
    bool is_covered = false;
  };

  explicit Hull_builder(const Vertex_set& vertices) : m_vertices(vertices) {}

  void add_triangle(const Triple& t) {
    for (std::size_t k = 0; k < 3; ++k) m_left_of[{t[k], t[(k + 1) % 3]}] = m_triangles.size();
    m_triangles.push_back({t, m_vertices.rough_plane(t), {}});
  }

  bool sees(Index vertex, const Triangle& t) const {
    return m_vertices.side_of(t.corners, t.plane, vertex) == POSITIVE;
  }

  // Gives each vertex to a triangle, from the `first` on, that has it outside.
  void hand_out(const Indices& vertices, std::size_t first) {
    for (const Index vertex : vertices)
      for (std::size_t k = first; k < m_triangles.size(); ++k)
        if (sees(vertex, m_triangles[k])) {
          m_triangles[k].outside.push_back(vertex);
          break;
        }
  }

  void grow(std::size_t seen) {
    // Any vertex outside would be correct. The farthest leaves the least to do.
    const auto height = [&](Index v) { return m_triangles[seen].plane.at_vertex(m_vertices.spot(v)).mid; };
    const Indices& outside = m_triangles[seen].outside;
    const Index top =
        *std::max_element(outside.begin(), outside.end(), [&](Index a, Index b) { return height(a) < height(b); });
    std::vector<Triple> cone;
    Indices orphans;
    m_triangles[seen].is_covered = true;
    for (std::vector<std::size_t> covered{seen}; !covered.empty();) {
      Triangle& t = m_triangles[covered.back()];
      covered.pop_back();
      for (const Index vertex : std::exchange(t.outside, {})) orphans.push_back(vertex);
      for (std::size_t k = 0; k < 3; ++k) {
        const Index a = t.corners[k], b = t.corners[(k + 1) % 3];
        const std::size_t beside = m_left_of.at({b, a});
        if (m_triangles[beside].is_covered) continue;
        m_triangles[beside].is_covered = sees(top, m_triangles[beside]);
        if (m_triangles[beside].is_covered)
          covered.push_back(beside);
        else
          cone.push_back({a, b, top});
      }
    }
    for (const Triple& t : cone) add_triangle(t);
    hand_out(orphans, m_triangles.size() - cone.size());
  }

  const Vertex_set& m_vertices;
  std::vector<Triangle> m_triangles;
  std::map<std::pair<Index, Index>, std::size_t> m_left_of; // the last triangle with an edge
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_HULL_BUILDER_H
