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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/Vector_ball.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Switch.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

template <class Predicate>
Indices selected(Indices items, const Predicate& is_wanted) {
  keep_if(items, is_wanted);
  return items;
}

// Counts polytopes that come in ascending order, with no branch for the processor to guess.
struct Polytope_count {
  std::size_t count = 0;
  Index last = no_index;

  void add(Index polytope, bool counts = true) {
    const bool is_new = counts & (polytope != last);
    count += static_cast<std::size_t>(is_new);
    last += (polytope - last) * static_cast<Index>(is_new);
  }
};

// The solver's scene of all edges, with the faces beside them. A stretch is a whole edge, numbered as in
// `number_edges`: elements would not be maximal if they ended where an overlap does. Every corner is a junction.
//
// A line that meets an edge is tangent there if the plane through both supports the polytope: the edge is then on the
// silhouette. Every tangent meets such an edge.
class Polytope_scene {
public:
  struct Body {
    Index first_edge, end_edge, first_face, end_face;
    Vector_ball centre; // of a sphere around it
    double radius;
  };

  // `edges` is the scene of `segments_of(polytopes)`, with `Overlaps::KEPT`, and must outlive this. The table of sides
  // takes at most `table_size` bytes.
  Polytope_scene(const std::vector<Polytope>& polytopes, const Scene& edges, std::size_t table_size = 1U << 26)
      : m_scene(edges), m_vertex_count(m_scene.vertices.size()) {
    for (const Polytope& polytope : polytopes) add_body(polytope);
    find_overlaps();
    for (Body& body : m_bodies) enclose(body);
    find_planes();
    tabulate_sides(table_size);
  }

  const Scene& scene() const { return m_scene; }
  const std::vector<Body>& bodies() const { return m_bodies; }
  const Vector_ball& place(Index vertex) const { return m_scene.place_balls[vertex]; }
  const Filtered<Plane4>& face(Index number) const { return m_planes[number]; }
  const Filtered<Plane4>& face_of(Index edge, int which) const { return face(m_faces_of[edge][which]); }
  const std::array<Index, 2>& faces_of(Index edge) const { return m_faces_of[edge]; }
  // A corner of either face that is not on the edge.
  const std::array<Index, 2>& wings_of(Index edge) const { return m_wings[edge]; }
  // Of the switches of a face. It is the same for all faces in one plane, and is no vertex.
  Index cause_of(Index face) const { return m_causes[face]; }
  Index polytope_of(Index edge) const { return m_polytope_of[edge]; }
  Index support_of(Index edge) const { return m_scene.stretches[edge].support; }
  const Indices& edges_on(Index support) const { return m_scene.supports[support].stretches; }

  // The edges that share more than a point with this one, and itself, ascending.
  const Indices& overlapping(Index edge) const { return m_overlapping[edge]; }

  void append_edges_of(Index polytope, Indices& out) const {
    for (Index edge = m_bodies[polytope].first_edge; edge < m_bodies[polytope].end_edge; ++edge) out.push_back(edge);
  }

  // \pre The edges are ascending.
  std::size_t count_polytopes(const Indices& edges) const {
    Polytope_count all;
    for (const Index edge : edges) all.add(polytope_of(edge));
    return all.count;
  }

  // Whether the edges, which are ascending, belong to enough polytopes.
  bool are_enough(const Indices& edges) const {
    return edges.size() >= m_scene.least_weight && count_polytopes(edges) >= m_scene.least_weight;
  }

  // Positive if a line in this direction surely enters the polytope where it meets the edge; negative if it is surely
  // tangent, and in neither face.
  Sign sure_entry(Index edge, const Vector_ball& direction) const {
    const auto [f, g] = m_faces_of[edge];
    return sure_sign(dot(m_face_balls[f].normal, direction)) * sure_sign(dot(m_face_balls[g].normal, direction));
  }

  // False only if the edge is not on the silhouette from the place.
  bool may_be_silhouette(Index edge, const Vector_ball& place) const {
    return sure_side(m_faces_of[edge][0], place) * sure_side(m_faces_of[edge][1], place) <= 0;
  }

  // False only if the edge is on the silhouette from no point between two vertices.
  CGAL_LTS_FLATTEN bool may_be_silhouette(Index edge, Index from, Index to) const {
    const auto [f, g] = m_faces_of[edge];
    return std::abs(sure_side(f, from) + sure_side(g, from) + sure_side(f, to) + sure_side(g, to)) != 4;
  }

  // False only if no line from a point of some edges to another edge is tangent at that point.
  bool may_touch_towards(const Indices& edges, Index other) const {
    const Stretch& stretch = m_scene.stretches[other];
    return std::any_of(edges.begin(), edges.end(),
                       [&](Index k) { return may_be_silhouette(k, stretch.from, stretch.to); });
  }

  // Of a vertex, for the plane of a face. Outside is positive.
  CGAL_LTS_KERNEL_INLINE Sign side(Index face, Index vertex) const {
    return face < m_tabulated ? static_cast<Sign>(sure_side(face, vertex)) : compute_side(face, vertex);
  }

  CGAL_LTS_FLATTEN bool is_silhouette(Index edge, Index vertex) const {
    const Sign first = side(m_faces_of[edge][0], vertex);
    return first == ZERO || side(m_faces_of[edge][1], vertex) != first;
  }

  // Open where the edge is on the silhouette, as a point moves along a rail that is skew to it. Vertices cause the
  // roots that are at them.
  Gate silhouette_along(Index edge, Index rail) const {
    const Index from = m_scene.stretches[rail].from, to = m_scene.stretches[rail].to;
    return {face_switch(m_faces_of[edge][0], from, to), face_switch(m_faces_of[edge][1], from, to)};
  }

  // Of the side of a point that moves from one vertex to another.
  CGAL_LTS_FLATTEN Switch face_switch(Index face, Index from, Index to) const {
    const Sign first = side(face, from), last = side(face, to);
    if (first == last) return Switch::constant(first);
    if (first == ZERO) return {{0, 0}, -last, from};
    if (last == ZERO) return {{1, 1}, first, to};
    return Switch::between(m_face_balls[face](place(from)), m_face_balls[face](place(to)), cause_of(face));
  }

  // Whether each of two skew edges is strictly on the silhouette from some point of the other. A tangent in the plane
  // of a face meets two edges of that face, so it belongs to a junction or to a plane.
  bool face_each_other(Index a, Index b) const { return is_facing(a, b) && is_facing(b, a); }

  // False only if no line is tangent at both edges.
  bool may_share_tangent(Index a, Index b) const {
    const Stretch &first = m_scene.stretches[a], &second = m_scene.stretches[b];
    return may_be_silhouette(a, second.from, second.to) && may_be_silhouette(b, first.from, first.to);
  }

private:
  int sure_side(Index face, const Vector_ball& place) const { return m_face_balls[face].sure_side(place); }

  CGAL_LTS_KERNEL_INLINE int sure_side(Index face, Index vertex) const {
    return face < m_tabulated ? m_sides[face * m_vertex_count + vertex] - 1 : sure_side(face, place(vertex));
  }

  CGAL_LTS_COLD Sign compute_side(Index number, Index vertex) const {
    const auto sure = static_cast<Sign>(sure_side(number, place(vertex)));
    if (sure != ZERO || contains(m_corners[m_causes[number] - m_vertex_count], vertex)) return sure;
    return sign_of(face(number).exact(m_scene.point(vertex).exact));
  }

  CGAL_LTS_FLATTEN bool is_facing(Index edge, Index rail) const {
    Sign seen = ZERO;
    for (const Index vertex : {m_scene.stretches[rail].from, m_scene.stretches[rail].to})
      for (const Index face : m_faces_of[edge]) {
        const Sign next = side(face, vertex);
        if (next * seen == NEGATIVE) return true;
        if (next != ZERO) seen = next;
      }
    return false;
  }

  void add_body(const Polytope& polytope) {
    Body body{};
    body.first_edge = static_cast<Index>(m_faces_of.size());
    body.first_face = m_bodies.empty() ? 0 : m_bodies.back().end_face;
    for (const Polytope::Edge& edge : polytope.edges) {
      m_faces_of.push_back({Index(body.first_face + edge.faces[0]), Index(body.first_face + edge.faces[1])});
      m_polytope_of.push_back(static_cast<Index>(m_bodies.size()));
    }
    body.end_edge = static_cast<Index>(m_faces_of.size());
    body.end_face = body.first_face + static_cast<Index>(polytope.faces.size());
    m_bodies.push_back(body);
  }

  // Vertices are numbered along each line.
  void find_overlaps() {
    for (const Stretch& edge : m_scene.stretches)
      m_overlapping.push_back(selected(edges_on(edge.support), [&](Index k) {
        return m_scene.stretches[k].from < edge.to && edge.from < m_scene.stretches[k].to;
      }));
  }

  void enclose(Body& body) const {
    Indices edges(body.end_edge - body.first_edge);
    std::iota(edges.begin(), edges.end(), body.first_edge);
    const Indices corners = m_scene.ends_of(edges);
    Vec3<double> mean{0, 0, 0};
    for (const Index corner : corners) mean = mean + place(corner).mid * (1 / static_cast<double>(corners.size()));
    body.centre = {mean, 0};
    for (const Index corner : corners) {
      const Vector_ball arm = place(corner) - body.centre;
      const double distance = std::sqrt(dot(arm, arm).upper()) * Ball::slack;
      body.radius = distance < infinity ? larger(body.radius, distance) : infinity;
    }
  }

  // A triangle stands for each face in a mesh scene, which tells the faces that share a plane.
  void find_planes() {
    std::vector<Indices> corners(m_bodies.back().end_face);
    Indices inside(corners.size()); // a corner of the polytope that is not on the face
    for (Index edge = 0; edge < m_scene.proper_count; ++edge)
      for (const Index face : m_faces_of[edge])
        unite(corners[face], {m_scene.stretches[edge].from, m_scene.stretches[edge].to});
    for (Index edge = 0; edge < m_scene.proper_count; ++edge) {
      const auto wing = [&, &stretch = m_scene.stretches[edge]](Index face) {
        return *std::find_if(corners[face].begin(), corners[face].end(),
                             [&](Index k) { return k != stretch.from && k != stretch.to; });
      };
      const auto [f, g] = m_faces_of[edge];
      m_wings.push_back({inside[g] = wing(f), inside[f] = wing(g)});
    }
    Polygon_soup soup;
    for (const Vertex& vertex : m_scene.vertices) soup.points.push_back(vertex.point);
    for (const Indices& face : corners) soup.faces.emplace_back(face.begin(), face.begin() + 3);
    const Mesh_scene mesh(soup);
    m_corners.resize(mesh.plane_count());
    m_planes.reserve(corners.size());
    for (const Scene_triangle& t : mesh.triangles()) {
      const auto corner = [&](int k) { return m_scene.point(corners[t.face][k]).exact; };
      const int last = mesh.side_of(t, mesh.vertex_of(inside[t.face])) == NEGATIVE ? 2 : 1;
      m_face_balls.emplace_back(m_planes.emplace_back(join(join(corner(0), corner(3 - last)), corner(last))).ball);
      m_causes.push_back(static_cast<Index>(m_vertex_count) + t.plane_number);
      unite(m_corners[t.plane_number], corners[t.face]);
    }
  }

  // Most tests are made of these signs, and among pieces that line up many are zero, which no ball can show.
  CGAL_LTS_FLATTEN void tabulate_sides(std::size_t table_size) {
    m_tabulated = static_cast<Index>((std::min)(m_planes.size(), table_size / m_vertex_count));
    m_sides.resize(m_tabulated * m_vertex_count);
    auto entry = m_sides.begin();
    for (Index face = 0; face < m_tabulated; ++face)
      for (Index vertex = 0; vertex < m_vertex_count; ++vertex) {
        const int sure = sure_side(face, place(vertex));
        *entry++ = static_cast<std::uint8_t>((sure != 0 ? sure : compute_side(face, vertex)) + 1);
      }
  }

  const Scene& m_scene;
  std::size_t m_vertex_count;
  std::vector<Filtered<Plane4>> m_planes; // of the faces
  std::vector<Plane_ball> m_face_balls;
  std::vector<Indices> m_corners; // of the faces in each plane, ascending
  Indices m_causes;
  Index m_tabulated = 0;             // so many faces have a row of sides
  std::vector<std::uint8_t> m_sides; // each plus 1
  std::vector<Body> m_bodies;
  std::vector<std::array<Index, 2>> m_faces_of, m_wings;
  Indices m_polytope_of;
  std::vector<Indices> m_overlapping;
};

inline Indices merged(const Indices& a, const Indices& b) {
  Indices both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_SCENE_H
