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

#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Quickhull, on the package's filtered points. `convex_hull_3` builds planes in rationals, which can cost more
// than all the tangents of a small scene.
class Hull_builder {
public:
  using Triple = std::array<std::size_t, 3>;

  // The faces of the hull, each as its ascending corners, ascending. \pre `top` is above the counterclockwise `base`.
  static std::vector<Generators> faces_of(const std::vector<Filtered<Point4>>& points, const Triple& base,
                                          std::size_t top) {
    Hull_builder hull(points);
    const auto [a, b, c] = base;
    for (const Triple& t : {Triple{b, a, c}, {a, b, top}, {b, c, top}, {c, a, top}}) hull.add_triangle(t);
    Generators all(points.size());
    std::iota(all.begin(), all.end(), 0);
    hull.hand_out(all, 0);
    for (std::size_t k = 0; k < hull.m_triangles.size(); ++k)
      if (!hull.m_triangles[k].outside.empty()) hull.grow(k);
    return hull.join_triangles();
  }

private:
  struct Triangle {
    Triple corners;
    std::unique_ptr<Filtered<Plane4>> plane; // null once the hull has grown over it
    Generators outside;
    bool is_taken = false;
  };

  explicit Hull_builder(const std::vector<Filtered<Point4>>& points) : m_points(points) {}

  void add_triangle(const Triple& t) {
    for (std::size_t k = 0; k < 3; ++k) m_left_of[{t[k], t[(k + 1) % 3]}] = m_triangles.size();
    m_triangles.push_back({t,
                           std::make_unique<Filtered<Plane4>>(
                               join(join(m_points[t[0]].exact, m_points[t[1]].exact), m_points[t[2]].exact)),
                           {}});
  }

  Sign side_of(const Triangle& triangle, std::size_t point) const {
    if (std::find(triangle.corners.begin(), triangle.corners.end(), point) != triangle.corners.end()) return ZERO;
    return filtered_sign([&](auto tag) { return (*triangle.plane)(tag)(m_points[point](tag)); });
  }

  // Gives each point to a triangle, from the `first` on, that has it outside.
  void hand_out(const Generators& points, std::size_t first) {
    for (const std::size_t point : points)
      for (std::size_t k = first; k < m_triangles.size(); ++k)
        if (side_of(m_triangles[k], point) == POSITIVE) {
          m_triangles[k].outside.push_back(point);
          break;
        }
  }

  // Takes the triangles that hang together with one, across edges from `a` to `b` for which `joins(neighbour, a, b)`.
  template <class Predicate>
  Generators take_patch(std::size_t first, const Predicate& joins) {
    Generators patch{first};
    m_triangles[first].is_taken = true;
    for (std::size_t next = 0; next < patch.size(); ++next)
      for (std::size_t k = 0; k < 3; ++k) {
        const std::size_t a = m_triangles[patch[next]].corners[k], b = m_triangles[patch[next]].corners[(k + 1) % 3];
        const std::size_t beside = m_left_of.at({b, a});
        if (m_triangles[beside].is_taken || !joins(m_triangles[beside], a, b)) continue;
        m_triangles[beside].is_taken = true;
        patch.push_back(beside);
      }
    return patch;
  }

  void grow(std::size_t seen) {
    // Any point outside would be correct. The farthest leaves the least to do.
    const auto height = [&](std::size_t k) {
      return m_triangles[seen].plane->ball(m_points[k].ball).mid / m_points[k].ball.w.mid;
    };
    const Generators& outside = m_triangles[seen].outside;
    const std::size_t top =
        *std::max_element(outside.begin(), outside.end(), [&](auto a, auto b) { return height(a) < height(b); });
    std::vector<Triple> cone;
    const auto is_seen = [&](const Triangle& beside, std::size_t a, std::size_t b) {
      if (side_of(beside, top) == POSITIVE) return true;
      cone.push_back({a, b, top});
      return false;
    };
    Generators orphans;
    for (const std::size_t k : take_patch(seen, is_seen)) {
      for (const std::size_t point : std::exchange(m_triangles[k].outside, {})) orphans.push_back(point);
      m_triangles[k].plane.reset();
    }
    for (const Triple& t : cone) add_triangle(t);
    hand_out(orphans, m_triangles.size() - cone.size());
  }

  // Coplanar neighbours make one face. A point that is on fewer than three faces is no corner.
  std::vector<Generators> join_triangles() {
    std::vector<Generators> faces;
    std::vector<std::size_t> degrees(m_points.size());
    for (std::size_t first = 0; first < m_triangles.size(); ++first) {
      if (m_triangles[first].is_taken) continue;
      const auto is_coplanar = [&](const Triangle& beside, std::size_t a, std::size_t b) {
        return side_of(m_triangles[first], beside.corners[0] + beside.corners[1] + beside.corners[2] - a - b) == ZERO;
      };
      Generators& face = faces.emplace_back();
      for (const std::size_t k : take_patch(first, is_coplanar))
        face.insert(face.end(), m_triangles[k].corners.begin(), m_triangles[k].corners.end());
      sort_unique(face);
      for (const std::size_t point : face) ++degrees[point];
    }
    for (Generators& face : faces)
      face.erase(std::remove_if(face.begin(), face.end(), [&](std::size_t k) { return degrees[k] < 3; }), face.end());
    std::sort(faces.begin(), faces.end());
    return faces;
  }

  const std::vector<Filtered<Point4>>& m_points;
  std::vector<Triangle> m_triangles;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> m_left_of; // the last triangle with an edge
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_HULL_BUILDER_H
