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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_MESH_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_MESH_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Box_tree.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Plane_hash.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>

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
  Index face = no_index;         // the sources come after the faces of the scene
  Index plane_number = no_index; // the same for all triangles of one plane, whichever way they face; a point has none
  bool is_flipped = false;       // whether it faces the negative side of `Mesh_scene::exact_plane(plane_number)`

  bool is_point() const { return corners[0] == corners[1]; }
};

// The faces of a scene and then its sources, as triangles on shared vertices.
class Mesh_scene {
public:
  static constexpr std::size_t most_items = 1U << 30U;

  // A source with one corner is a point.
  explicit Mesh_scene(const Polygon_soup& scene, const Polygon_soup& sources = {})
      : Mesh_scene(scene, triangulated(scene, sources)) {}

  const Vertex_set& vertices() const { return m_vertices; }
  const std::vector<Scene_triangle>& triangles() const { return m_triangles; }

  // The triangles of the scene's faces. Of those with the same corners only the first is here, and has neighbours.
  const Box_tree& blockers() const { return m_blockers; }

  Box_tree tree_of(const std::vector<Index>& triangles) const {
    std::vector<Box_tree::Item> items;
    items.reserve(triangles.size());
    for (const Index t : triangles) {
      items.push_back({{}, t});
      for (const Index v : m_triangles[t].corners) items.back().box.add(m_vertices.spot(v).at);
    }
    return Box_tree(std::move(items));
  }

  // The points of the sources come after those of the scene.
  Index vertex_of(std::size_t point) const { return m_vertex_of[point]; }

  // Without the sources. A scene that names no groups has one, with an empty name.
  std::size_t face_count() const { return m_face_count; }
  const std::vector<std::string>& group_names() const { return m_group_names; }
  Index group_of(std::size_t face) const { return m_group_of[face]; }

  // The triangles of a face end where those of the next one begin.
  Index first_triangle(std::size_t face) const { return m_first_triangle[face]; }

  // A plane has the orientation of its first triangle, and planes are numbered in the order of those.
  std::size_t plane_count() const { return m_first_in_plane.size(); }
  const Scene_triangle& first_in_plane(Index plane) const { return m_triangles[m_first_in_plane[plane]]; }
  const Plane4<Exact>& exact_plane(Index plane) const {
    return m_exact_planes.get(plane, [&] { return m_vertices.exact_plane(first_in_plane(plane).corners); });
  }

  Sign side_of(const Scene_triangle& t, Index vertex) const {
    const Sign sign = rough_sign(t.plane.at_vertex(m_vertices.spot(vertex)));
    if (sign != ZERO || m_vertices.is_plainly_flat(t.corners, vertex)) return sign;
    return m_vertices.grid().empty() ? side_of(t, m_vertices.exact(vertex))
                                     : CGAL::sign(m_vertices.grid().volume(t.corners, vertex));
  }

  // Also for a point at infinity, whose w is 0. \pre `t` is no point.
  Sign side_of(const Scene_triangle& t, const Point4<Exact>& p) const {
    const Sign sign = sign_of(exact_plane(t.plane_number)(p));
    return t.is_flipped ? -sign : sign;
  }

  // Whether the plane of `t` holds `other`. \pre `t` is no point.
  bool holds(const Scene_triangle& t, const Scene_triangle& other) const {
    return other.is_point() ? side_of(t, other.corners[0]) == ZERO : t.plane_number == other.plane_number;
  }

  // Whether the neighbour across side k of `t` runs along it the other way, as on an oriented surface.
  bool turns_like_neighbour(const Scene_triangle& t, int k) const {
    const std::array<Index, 3>& c = m_triangles[t.neighbours[k]].corners;
    const Index p = t.corners[k], q = t.corners[(k + 1) % 3];
    return (c[0] == q && c[1] == p) || (c[1] == q && c[2] == p) || (c[2] == q && c[0] == p);
  }

  // Whether side k of a blocker is on the outline of its sheet, for an eye that lies on the side `side_of_eye(u)` of
  // each triangle u. It is not if the neighbour is seen to go on beyond it.
  template <class Side_of_eye>
  bool is_silhouette(const Scene_triangle& t, int k, const Side_of_eye& side_of_eye) const {
    if (t.neighbours[k] == no_index) return true;
    const Sign product = side_of_eye(t) * side_of_eye(m_triangles[t.neighbours[k]]);
    return product != (turns_like_neighbour(t, k) ? POSITIVE : NEGATIVE);
  }

private:
  struct Triangle_soup {
    std::vector<Rational_point> points; // of the scene, of the sources, and where faces cross themselves
    std::vector<std::array<std::size_t, 3>> triangles;
    std::vector<Index> first_triangle{0};

    explicit Triangle_soup(std::vector<Rational_point> first_points) : points(std::move(first_points)) {}
  };

  Mesh_scene(const Polygon_soup& scene, Triangle_soup soup)
      : m_vertices(soup.points, m_vertex_of), m_face_count(scene.faces.size()), m_group_names(scene.group_names),
        m_group_of(scene.group_of.begin(), scene.group_of.end()), m_first_triangle(std::move(soup.first_triangle)) {
    if (m_group_of.empty()) m_group_names.assign(1, ""), m_group_of.resize(m_face_count);
    m_triangles.reserve(soup.triangles.size());
    for (Index face = 0; face + 1 < m_first_triangle.size(); ++face)
      for (Index t = m_first_triangle[face]; t < m_first_triangle[face + 1]; ++t) {
        const auto& [p, q, r] = soup.triangles[t];
        const std::array corners{m_vertex_of[p], m_vertex_of[q], m_vertex_of[r]};
        m_triangles.push_back({corners, m_vertices.rough_plane(corners)});
        m_triangles.back().face = face;
      }
    soup = Triangle_soup(std::vector<Rational_point>());
    number_planes();
    const std::vector<Index> blockers = distinct_triangles();
    link(blockers);
    m_blockers = tree_of(blockers);
  }

  static void check_count(std::size_t count) {
    if (count > most_items) throw std::length_error("a scene may have at most 2^30 points and 2^30 triangles");
  }

  static Triangle_soup triangulated(const Polygon_soup& scene, const Polygon_soup& sources) {
    Triangle_soup soup(scene.points);
    soup.points.insert(soup.points.end(), sources.points.begin(), sources.points.end());
    Triangulation cut;
    std::vector<std::size_t> corners;
    const auto add_faces = [&](const Polygon_soup& part, std::size_t first_point, bool takes_points) {
      for (const std::vector<std::size_t>& face : part.faces) {
        heed_progress();
        corners.clear();
        for (const std::size_t point : face) {
          if (point >= part.points.size())
            throw std::invalid_argument("face " + std::to_string(&face - part.faces.data()) + " has the point " +
                                        std::to_string(point) + ", but there are " +
                                        std::to_string(part.points.size()));
          corners.push_back(first_point + point);
        }
        if (corners.size() == 1 && takes_points) cut.triangles.push_back({corners[0], corners[0], corners[0]});
        triangulate_face(soup.points, corners, cut);
        check_count((std::max)(cut.triangles.size(), soup.first_triangle.size()));
        soup.first_triangle.push_back(static_cast<Index>(cut.triangles.size()));
      }
    };
    add_faces(scene, 0, false);
    add_faces(sources, scene.points.size(), true);
    soup.points.insert(soup.points.end(), cut.crossings.begin(), cut.crossings.end());
    check_count(soup.points.size());
    soup.triangles = std::move(cut.triangles);
    return soup;
  }

  void number_planes() {
    std::vector<std::pair<std::uint64_t, Index>> keys;
    const Plane_hash hash(m_vertices);
    for (Index t = 0; t < m_triangles.size(); ++t)
      if (!m_triangles[t].is_point()) keys.emplace_back(hash(m_triangles[t].corners), t);
    std::sort(keys.begin(), keys.end());
    std::vector<Index> first_of(m_triangles.size(), no_index);
    const auto point = [&](Index v) { return exact_point(m_vertices.points()[v]); }; // too many to keep
    std::vector<Index> last_held_by(m_vertices.size(), no_index);
    for (std::size_t k = 0; k < keys.size(); ++k) {
      const Index first = keys[k].second;
      if (first_of[first] != no_index) continue;
      first_of[first] = first;
      const Scene_triangle& base = m_triangles[first];
      std::optional<Plane4<Exact>> plane;
      const auto is_held = [&](Index v) {
        if (!m_vertices.grid().empty()) return m_vertices.grid().volume(base.corners, v) == 0;
        if (last_held_by[v] != first && !m_vertices.is_plainly_flat(base.corners, v)) {
          if (!plane) plane = join(join(point(base.corners[0]), point(base.corners[1])), point(base.corners[2]));
          if (sign_of((*plane)(point(v))) != ZERO) return false;
        }
        last_held_by[v] = first;
        return true;
      };
      for (std::size_t other = k + 1; other < keys.size() && keys[other].first == keys[k].first; ++other) {
        Scene_triangle& t = m_triangles[keys[other].second];
        if (!std::all_of(t.corners.begin(), t.corners.end(), is_held)) continue;
        first_of[keys[other].second] = first;
        t.is_flipped = are_opposed(base, t);
      }
    }
    for (Index t = 0; t < m_triangles.size(); ++t) {
      if (first_of[t] == no_index) continue;
      if (first_of[t] == t) m_first_in_plane.push_back(t);
      m_triangles[t].plane_number =
          first_of[t] == t ? static_cast<Index>(plane_count() - 1) : m_triangles[first_of[t]].plane_number;
    }
    m_exact_planes = Lazy_table<Plane4<Exact>>(plane_count());
  }

  bool are_opposed(const Scene_triangle& t, const Scene_triangle& u) const {
    const Sign sign = sure_sign(dot(m_vertices.rough_normal(t.corners), m_vertices.rough_normal(u.corners)));
    if (sign != ZERO) return sign == NEGATIVE;
    return sign_of(dot(m_vertices.exact_plane(t.corners).normal, m_vertices.exact_plane(u.corners).normal)) == NEGATIVE;
  }

  // A repeated triangle blocks nothing more, and would cancel the first in a count of crossings.
  std::vector<Index> distinct_triangles() const {
    std::vector<std::pair<std::array<Index, 3>, Index>> keys;
    for (Index t = 0; t < m_first_triangle[m_face_count]; ++t) {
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

  std::vector<Index> m_vertex_of;
  Vertex_set m_vertices;
  std::size_t m_face_count;
  std::vector<std::string> m_group_names;
  std::vector<Index> m_group_of;
  std::vector<Index> m_first_triangle;
  std::vector<Scene_triangle> m_triangles;
  std::vector<Index> m_first_in_plane;
  Lazy_table<Plane4<Exact>> m_exact_planes;
  Box_tree m_blockers;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_MESH_SCENE_H
