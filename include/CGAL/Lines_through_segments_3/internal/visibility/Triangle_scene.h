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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_TRIANGLE_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_TRIANGLE_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/Face_triangulator.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Box_tree.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>

namespace CGAL::Lines_through_segments::internal {

// A triangle with an area, or a source that is a point.
struct Scene_triangle {
  std::array<Index, 3> corners;
  Rough_plane plane;
  // Across the side from each corner to the next. The blockers around an edge are paired off, in any way.
  std::array<Index, 3> neighbours{no_index, no_index, no_index};

  bool is_point() const { return corners[0] == corners[1]; }
};

// The faces of a scene and then its sources, as triangles on shared vertices.
class Triangle_scene {
public:
  static constexpr std::size_t most_items = 1U << 30U;

  // A source with one corner is a point.
  Triangle_scene(const Polygon_soup& scene, const Polygon_soup& sources)
      : Triangle_scene(scene, sources, std::vector<Index>()) {}

  const Vertex_set& vertices() const { return m_vertices; }
  const std::vector<Scene_triangle>& triangles() const { return m_triangles; }
  const Box_tree& blockers() const { return m_blockers; }

  // The triangles of a face end where those of the next one begin.
  Index first_triangle(std::size_t face) const { return m_first_triangle[face]; }

  Sign side_of(const Scene_triangle& t, Index vertex) const { return m_vertices.side_of(t.corners, t.plane, vertex); }

  // Whether the plane of `t` holds `other`.
  bool holds(const Scene_triangle& t, const Scene_triangle& other) const {
    return std::all_of(other.corners.begin(), other.corners.end(), [&](Index v) { return side_of(t, v) == ZERO; });
  }

private:
  Triangle_scene(const Polygon_soup& scene, const Polygon_soup& sources, std::vector<Index> vertex_of)
      : m_vertices(joined_points(scene, sources), vertex_of) {
    add_faces(scene, vertex_of.data(), false);
    const std::vector<Index> blockers = distinct_triangles();
    add_faces(sources, vertex_of.data() + scene.points.size(), true);
    link(blockers);
    std::vector<Box_tree::Item> items;
    for (const Index t : blockers) {
      items.push_back({{}, t});
      for (const Index v : m_triangles[t].corners) items.back().box.add(m_vertices.spot(v).at);
    }
    m_blockers = Box_tree(std::move(items));
  }

  static void check_count(std::size_t count) {
    if (count > most_items) throw std::length_error("a scene may have at most 2^30 points and 2^30 triangles");
  }

  static std::vector<Rational_point> joined_points(const Polygon_soup& scene, const Polygon_soup& sources) {
    check_count(scene.points.size() + sources.points.size());
    std::vector<Rational_point> points = scene.points;
    points.insert(points.end(), sources.points.begin(), sources.points.end());
    return points;
  }

  void add_faces(const Polygon_soup& soup, const Index* vertex_of, bool takes_points) {
    std::vector<std::size_t> corners;
    for (const std::vector<std::size_t>& face : soup.faces) {
      corners.clear();
      for (const std::size_t point : face) {
        if (point >= soup.points.size())
          throw std::invalid_argument("face " + std::to_string(&face - soup.faces.data()) + " has the point " +
                                      std::to_string(point) + ", but there are " + std::to_string(soup.points.size()));
        corners.push_back(vertex_of[point]);
      }
      if (corners.size() == 1 && takes_points) m_triangles.push_back(triangle({corners[0], corners[0], corners[0]}));
      if (corners.size() >= 3) add_polygon(corners);
      check_count(m_triangles.size());
      m_first_triangle.push_back(static_cast<Index>(m_triangles.size()));
    }
  }

  void add_polygon(const std::vector<std::size_t>& corners) {
    if (corners.size() == 3 || !has_folded_fan(corners)) {
      for (std::size_t k = 2; k < corners.size(); ++k) add_if_it_has_area({corners[0], corners[k - 1], corners[k]});
      return;
    }
    std::vector<Face_triangle> ears;
    Face_triangulator(m_vertices.points(), corners, 0, std::vector<bool>(corners.size())).append_to(ears);
    for (const Face_triangle& ear : ears) add_if_it_has_area(ear.points);
  }

  bool has_folded_fan(const std::vector<std::size_t>& corners) const {
    const Vec3<Rational> normal = face_normal(m_vertices.points(), corners);
    for (std::size_t k = 2; k < corners.size(); ++k)
      if (dot(normal, face_normal(m_vertices.points(), {corners[0], corners[k - 1], corners[k]})).sign() == NEGATIVE)
        return true;
    return false;
  }

  Scene_triangle triangle(const std::array<std::size_t, 3>& c) const {
    const std::array corners{static_cast<Index>(c[0]), static_cast<Index>(c[1]), static_cast<Index>(c[2])};
    return {corners, m_vertices.rough_plane(corners)};
  }

  void add_if_it_has_area(const std::array<std::size_t, 3>& corners) {
    const Scene_triangle t = triangle(corners);
    // A plane that misses a point has a normal.
    const Spot& corner = m_vertices.spot(t.corners[0]);
    const auto misses = [&](const Vec3<double>& step) {
      return rough_sign(t.plane({corner.at + step * corner.size, 2 * corner.size})) != ZERO;
    };
    if (misses({1, 0, 0}) || misses({0, 1, 0}) || misses({0, 0, 1}) ||
        !is_null(m_vertices.exact_plane(t.corners).normal))
      m_triangles.push_back(t);
  }

  // A repeated triangle blocks nothing more, and would cancel the first in a count of crossings.
  std::vector<Index> distinct_triangles() const {
    std::vector<std::pair<std::array<Index, 3>, Index>> keys;
    for (Index t = 0; t < m_triangles.size(); ++t) {
      keys.emplace_back(m_triangles[t].corners, t);
      std::sort(keys.back().first.begin(), keys.back().first.end());
    }
    std::sort(keys.begin(), keys.end());
    std::vector<Index> distinct;
    for (std::size_t k = 0; k < keys.size(); ++k)
      if (k == 0 || keys[k].first != keys[k - 1].first) distinct.push_back(keys[k].second);
    return distinct;
  }

  void link(const std::vector<Index>& blockers) {
    std::vector<std::pair<std::uint64_t, Index>> sides; // the two ends; 3 triangle + side
    for (const Index t : blockers)
      for (Index k = 0; k < 3; ++k) {
        const auto [low, high] = std::minmax(m_triangles[t].corners[k], m_triangles[t].corners[(k + 1) % 3]);
        sides.emplace_back(std::uint64_t{low} << 32U | high, 3 * t + k);
      }
    std::sort(sides.begin(), sides.end());
    for (std::size_t k = 0; k + 1 < sides.size(); ++k) {
      if (sides[k].first != sides[k + 1].first) continue;
      const Index one = sides[k].second, other = sides[++k].second;
      m_triangles[one / 3].neighbours[one % 3] = other / 3;
      m_triangles[other / 3].neighbours[other % 3] = one / 3;
    }
  }

  Vertex_set m_vertices;
  std::vector<Scene_triangle> m_triangles;
  std::vector<Index> m_first_triangle{0};
  Box_tree m_blockers;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_TRIANGLE_SCENE_H
