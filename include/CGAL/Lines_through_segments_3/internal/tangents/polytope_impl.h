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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Hull_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>

namespace CGAL::Lines_through_segments::internal {

// For each edge, the faces that have it, in order.
inline auto faces_by_edge(const Polygons& faces) {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> result;
  for (std::size_t face = 0; face < faces.size(); ++face)
    for (std::size_t k = 0; k < faces[face].size(); ++k)
      if (const std::size_t from = faces[face][k], to = faces[face][(k + 1) % faces[face].size()]; from != to)
        result[std::minmax(from, to)].push_back(face);
  return result;
}

// In order of their first polygons.
inline std::vector<Polygons> group_by_set(const Polygons& polygons, boost::disjoint_sets_with_storage<>& sets) {
  std::map<std::size_t, std::size_t> group_of;
  std::vector<Polygons> groups;
  for (std::size_t k = 0; k < polygons.size(); ++k) {
    const auto [entry, is_new] = group_of.emplace(sets.find_set(k), groups.size());
    if (is_new) groups.emplace_back();
    groups[entry->second].push_back(polygons[k]);
  }
  return groups;
}

// The faces of a polytope are the planes of its mesh scene.
class Polytope_builder {
public:
  Polytope_builder(const std::vector<Rational_point>& points, const Polygons& faces, bool takes_hull, std::string name)
      : m_name(std::move(name)) {
    for (const Numbers& face : faces) m_numbers.insert(m_numbers.end(), face.begin(), face.end());
    for (std::size_t k = 0; k < points.size() && faces.empty(); ++k) m_numbers.push_back(k);
    sort_unique(m_numbers);
    if (m_numbers.empty()) refuse("is empty");
    for (const std::size_t number : m_numbers) m_soup.points.push_back(points[number]);
    if (!takes_hull) m_soup.faces = faces;
    for (Numbers& face : m_soup.faces)
      for (std::size_t& corner : face)
        corner = std::lower_bound(m_numbers.begin(), m_numbers.end(), corner) - m_numbers.begin();
    make_mesh();
    const auto [base, top] = find_tetrahedron();
    if (takes_hull) {
      for (const Triple& t : Hull_builder::triangles_of(m_mesh->vertices(), base, top))
        m_soup.faces.push_back({m_point_of[t[0]], m_point_of[t[1]], m_point_of[t[2]]});
      make_mesh();
    } else {
      check_borders();
      check_flatness();
    }
    const std::vector<Numbers> corners = corners_of_planes();
    Indices planes = all_below(corners.size());
    // The order of a hull's triangles depends on floating point.
    if (takes_hull) std::sort(planes.begin(), planes.end(), [&](Index a, Index b) { return corners[a] < corners[b]; });
    std::vector<Numbers> faces_at(m_soup.points.size());
    for (const Index plane : planes) {
      for (const std::size_t corner : corners[plane]) faces_at[corner].push_back(m_result.faces.size());
      const Scene_triangle& t = m_mesh->first_in_plane(plane);
      auto& face = m_result.faces.emplace_back(std::array{at(t.corners[0]), at(t.corners[1]), at(t.corners[2])});
      if (!takes_hull && inner_side(t) == POSITIVE) std::swap(face[0], face[1]);
    }
    add_edges(faces_at);
  }

  Polytope take() { return std::move(m_result); }

private:
  using Numbers = std::vector<std::size_t>;
  using Triple = Hull_builder::Triple;

  [[noreturn]] void refuse(const std::string& reason) const { throw std::invalid_argument(m_name + " " + reason); }

  const Rational_point& at(Index vertex) const { return m_soup.points[m_point_of[vertex]]; }

  static std::string text_of(const Rational_point& p) {
    return "(" + input::number_text(p.x()) + ", " + input::number_text(p.y()) + ", " + input::number_text(p.z()) + ")";
  }

  std::string text_of(const Scene_triangle& t) const {
    return "the face through " + text_of(at(t.corners[0])) + ", " + text_of(at(t.corners[1])) + " and " +
           text_of(at(t.corners[2]));
  }

  void make_mesh() {
    m_mesh.emplace(m_soup);
    m_point_of.resize(m_mesh->vertices().size());
    for (std::size_t point = m_soup.points.size(); point-- > 0;) m_point_of[m_mesh->vertex_of(point)] = point;
  }

  // Three vertices, and one above them.
  std::pair<Triple, Index> find_tetrahedron() const {
    const Vertex_set& vertices = m_mesh->vertices();
    Index third = 2;
    while (third < vertices.size() && is_null(vertices.exact_plane({0, 1, third}).normal)) ++third;
    for (Index top = third + 1; top < vertices.size(); ++top)
      if (const Sign side = vertices.orientation(0, 1, third, top); side != ZERO)
        return {side == POSITIVE ? Triple{0, 1, third} : Triple{1, 0, third}, top};
    throw Flat_polytope(m_name + " is flat: its points, from " + text_of(m_soup.points.front()) +
                        " on, lie in one plane; give it a thickness, or leave it out");
  }

  void check_borders() const {
    if (m_soup.faces.empty()) refuse("is open: it has no faces");
    Polygons welded = m_soup.faces;
    for (Numbers& face : welded)
      for (std::size_t& corner : face) corner = m_point_of[m_mesh->vertex_of(corner)];
    for (const auto& [edge, faces] : faces_by_edge(welded))
      if (faces.size() % 2 != 0)
        refuse("is open: the edge from " + text_of(m_soup.points[edge.first]) + " to " +
               text_of(m_soup.points[edge.second]) + " is on a border");
  }

  void check_flatness() const {
    for (const Scene_triangle& t : m_mesh->triangles())
      if (const Scene_triangle& first = m_mesh->triangles()[m_mesh->first_triangle(t.face)]; !m_mesh->holds(first, t))
        refuse("is not convex: " + text_of(first) + " is not planar");
  }

  Sign inner_side(const Scene_triangle& t) const {
    Sign inner = ZERO;
    for (Index vertex = 0; vertex < m_point_of.size(); ++vertex) {
      const Sign side = m_mesh->side_of(t, vertex);
      if (side * inner == NEGATIVE) refuse("is not convex: it has points on both sides of " + text_of(t));
      if (side != ZERO) inner = side;
    }
    return inner;
  }

  // Ascending. A corner is on three faces or more.
  std::vector<Numbers> corners_of_planes() const {
    std::vector<Indices> planes_at(m_soup.points.size());
    for (const Scene_triangle& t : m_mesh->triangles())
      for (const Index vertex : t.corners) planes_at[m_point_of[vertex]].push_back(t.plane_number);
    std::vector<Numbers> corners(m_mesh->plane_count());
    for (std::size_t point = 0; point < planes_at.size(); ++point) {
      sort_unique(planes_at[point]);
      if (planes_at[point].size() < 3) continue;
      for (const Index plane : planes_at[point]) corners[plane].push_back(point);
    }
    return corners;
  }

  // Two faces that share two corners share an edge.
  void add_edges(const std::vector<Numbers>& faces_at) {
    std::map<std::array<std::size_t, 2>, Numbers> shared;
    Numbers corner_counts(m_result.faces.size()), edge_counts(m_result.faces.size());
    for (std::size_t point = 0; point < faces_at.size(); ++point) {
      const Numbers& faces = faces_at[point];
      for (std::size_t a = 0; a < faces.size(); ++a) {
        ++corner_counts[faces[a]];
        for (std::size_t b = 0; b < a; ++b) shared[{faces[b], faces[a]}].push_back(point);
      }
    }
    for (const auto& [faces, ends] : shared) {
      if (ends.size() != 2) continue;
      m_result.edges.push_back(
          {{m_soup.points[ends[0]], m_soup.points[ends[1]]}, {m_numbers[ends[0]], m_numbers[ends[1]]}, faces});
      for (const std::size_t face : faces) ++edge_counts[face];
    }
    // A sheet that is given twice has no border, and still encloses nothing.
    if (edge_counts.empty() || edge_counts != corner_counts ||
        *std::min_element(edge_counts.begin(), edge_counts.end()) < 3)
      refuse("is open: its faces enclose no volume");
    std::sort(m_result.edges.begin(), m_result.edges.end(),
              [](const auto& a, const auto& b) { return a.ends < b.ends; });
  }

  std::string m_name;
  Polygon_soup m_soup;
  Numbers m_numbers; // of its points, as given
  std::optional<Mesh_scene> m_mesh;
  Numbers m_point_of; // the first point at each vertex
  Polytope m_result;
};

CGAL_LTS_FUNCTION Polytope make_polytope(const std::vector<Rational_point>& points, const Polygons& faces,
                                         bool takes_hull, const std::string& name) {
  const Floating_point_guard guard;
  return Polytope_builder(points, faces, takes_hull, name).take();
}

CGAL_LTS_FUNCTION std::vector<Polygons> connected_parts(const Polygons& faces, const Polygons& wires) {
  Polygons all = faces;
  all.insert(all.end(), wires.begin(), wires.end());
  if (faces.empty() && std::all_of(wires.begin(), wires.end(), [](const auto& w) { return w[0] == w[1]; }))
    return {Polygons()};
  boost::disjoint_sets_with_storage<> sets(all.size());
  for (const auto& [edge, around] : faces_by_edge(faces))
    for (std::size_t k = 1; k < around.size(); ++k)
      if (k % 2 == 1 || around.size() % 2 == 1) sets.union_set(around[k - 1], around[k]);
  std::map<std::size_t, std::size_t> wire_at;
  for (std::size_t wire = faces.size(); wire < all.size(); ++wire)
    for (const std::size_t end : all[wire]) sets.union_set(wire, wire_at.emplace(end, wire).first->second);
  return group_by_set(all, sets);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_IMPL_H
