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
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Switch.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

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

// The solver's scene of all edges, with the faces beside them. Here a stretch is a whole edge, numbered as in
// `number_edges`, so the stretches on one line may overlap and are not consecutive. Every corner is a junction.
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

  // Takes over the scene that `Scene_builder` made of the edges. The table of sides takes at most `table_size` bytes.
  Polytope_scene(const std::vector<Polytope>& polytopes, std::shared_ptr<Scene> cut, std::size_t table_size = 1U << 26)
      : m_scene(std::move(cut)), m_vertex_count(m_scene->vertices.size()) {
    for (const Polytope& polytope : polytopes) add_body(polytope);
    join_stretches();
    for (Body& body : m_bodies) enclose(body);
    find_wings();
    find_planes();
    find_shared_planes();
    tabulate_sides(table_size);
  }

  const Scene& scene() const { return *m_scene; }
  std::shared_ptr<const Scene> shared_scene() const { return m_scene; }
  const std::vector<Body>& bodies() const { return m_bodies; }
  const Vector_ball& place(Index vertex) const { return m_scene->place_balls[vertex]; }
  const Filtered<Plane4>& face(Index number) const { return m_planes[number]; }
  const Filtered<Plane4>& face_of(Index edge, int which) const { return face(m_faces_of[edge][which]); }
  const std::array<Index, 2>& faces_of(Index edge) const { return m_faces_of[edge]; }
  // A corner of either face that is not on the edge.
  const std::array<Index, 2>& wings_of(Index edge) const { return m_wings[edge]; }
  // Of the switches of a face. It is the same for all faces in one plane, and is no vertex.
  Index cause_of(Index face) const { return m_causes[face]; }
  Index polytope_of(Index edge) const { return m_polytope_of[edge]; }
  Index support_of(Index edge) const { return m_scene->stretches[edge].support; }
  const Indices& edges_on(Index support) const { return m_edges_on[support]; }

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
    return edges.size() >= m_scene->least_weight && count_polytopes(edges) >= m_scene->least_weight;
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
    const Stretch& stretch = m_scene->stretches[other];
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
    const Index from = m_scene->stretches[rail].from, to = m_scene->stretches[rail].to;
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
    const Stretch &first = m_scene->stretches[a], &second = m_scene->stretches[b];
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
    return sign_of(face(number).exact(m_scene->point(vertex).exact));
  }

  CGAL_LTS_FLATTEN bool is_facing(Index edge, Index rail) const {
    Sign seen = ZERO;
    for (const Index vertex : {m_scene->stretches[rail].from, m_scene->stretches[rail].to})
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

  // Overlaps cut an edge where no tangent need notice, and elements would not be maximal if they ended there.
  void join_stretches() {
    Scene& scene = *m_scene;
    for (Vertex& vertex : scene.vertices) {
      const Generators edges = scene.generators_of(vertex.stretches);
      vertex.stretches.assign(edges.begin(), edges.end());
    }
    const std::vector<Stretch> pieces = std::move(scene.stretches);
    scene.proper_count = static_cast<Index>(m_faces_of.size());
    scene.stretches.assign(scene.proper_count, {no_index, no_index, no_index, {}, 1, {}});
    m_overlapping.resize(scene.proper_count);
    for (const Stretch& piece : pieces)
      for (const std::size_t edge : piece.segments) {
        Stretch& whole = scene.stretches[edge];
        whole = {(std::min)(whole.from, piece.from), piece.to, piece.support, {edge}, 1, {}};
        m_overlapping[edge].insert(m_overlapping[edge].end(), piece.segments.begin(), piece.segments.end());
      }
    scene.stretch_balls.clear();
    scene.tabulate();
    m_edges_on.resize(scene.supports.size());
    for (Index edge = 0; edge < scene.proper_count; ++edge) {
      scene.stretch_balls.push_back({scene.line(edge).ball, scene.from(edge).ball, scene.to(edge).ball});
      m_edges_on[support_of(edge)].push_back(edge);
      sort_unique(m_overlapping[edge]);
    }
    for (Index vertex = 0; vertex < scene.vertices.size(); ++vertex)
      for (const Index edge : scene.vertices[vertex].stretches) scene.stretches[edge].junctions.push_back(vertex);
  }

  void enclose(Body& body) const {
    Indices edges(body.end_edge - body.first_edge);
    std::iota(edges.begin(), edges.end(), body.first_edge);
    const Indices corners = m_scene->ends_of(edges);
    Vec3<double> mean{0, 0, 0};
    for (const Index corner : corners) mean = mean + place(corner).mid * (1 / static_cast<double>(corners.size()));
    body.centre = {mean, 0};
    for (const Index corner : corners) {
      const Vector_ball arm = place(corner) - body.centre;
      const double distance = std::sqrt(dot(arm, arm).upper()) * Ball::slack;
      body.radius = distance < infinity ? larger(body.radius, distance) : infinity;
    }
  }

  void find_wings() {
    m_corners.resize(m_bodies.back().end_face);
    for (Index edge = 0; edge < m_scene->proper_count; ++edge)
      for (const Index face : m_faces_of[edge])
        for (const Index end : {m_scene->stretches[edge].from, m_scene->stretches[edge].to})
          m_corners[face].push_back(end);
    for (Indices& corners : m_corners) sort_unique(corners);
    for (Index edge = 0; edge < m_scene->proper_count; ++edge) {
      const auto wing = [&, &stretch = m_scene->stretches[edge]](Index face) {
        const Indices& corners = m_corners[face];
        return *std::find_if(corners.begin(), corners.end(),
                             [&](Index k) { return k != stretch.from && k != stretch.to; });
      };
      m_wings.push_back({wing(m_faces_of[edge][0]), wing(m_faces_of[edge][1])});
    }
  }

  // A face is spanned by an edge and its wing, and has the other wing inside.
  void find_planes() {
    std::vector<std::pair<Index, int>> spanned_by(m_corners.size());
    for (Index edge = 0; edge < m_scene->proper_count; ++edge)
      for (const int which : {0, 1}) spanned_by[m_faces_of[edge][which]] = {edge, which};
    m_planes.reserve(spanned_by.size());
    for (const auto& [edge, which] : spanned_by) {
      const Filtered<Point4>&wing = m_scene->point(m_wings[edge][which]),
            &inside = m_scene->point(m_wings[edge][1 - which]);
      const Filtered<Line6>& line = m_scene->line(edge);
      const Sign side = filtered_sign([&](auto tag) { return join(line(tag), wing(tag))(inside(tag)); });
      m_face_balls.emplace_back(
          m_planes.emplace_back(join(line.exact, side == NEGATIVE ? wing.exact : negated(wing.exact))).ball);
    }
  }

  void find_shared_planes() {
    Indices all(m_planes.size());
    std::iota(all.begin(), all.end(), 0);
    const auto compare = [&](Index f, Index g) {
      return compare_up_to_scale(entries(face(f).exact), entries(face(g).exact));
    };
    m_causes.resize(all.size());
    for (const Indices& group : equal_groups(all, compare)) {
      Indices corners;
      for (const Index face : group) {
        m_causes[face] = static_cast<Index>(m_vertex_count) + group.front();
        corners.insert(corners.end(), m_corners[face].begin(), m_corners[face].end());
      }
      sort_unique(corners);
      m_corners[group.front()] = std::move(corners);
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

  std::shared_ptr<Scene> m_scene;
  std::size_t m_vertex_count;
  std::vector<Filtered<Plane4>> m_planes; // of the faces
  std::vector<Plane_ball> m_face_balls;
  std::vector<Indices> m_corners; // ascending. The first face in a plane ends up with those of all
  Indices m_causes;
  Index m_tabulated = 0;             // so many faces have a row of sides
  std::vector<std::uint8_t> m_sides; // each plus 1
  std::vector<Body> m_bodies;
  std::vector<std::array<Index, 2>> m_faces_of, m_wings;
  Indices m_polytope_of;
  std::vector<Indices> m_edges_on, m_overlapping;
};

inline Indices merged(const Indices& a, const Indices& b) {
  Indices both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

template <class Predicate>
Indices selected(Indices items, const Predicate& is_wanted) {
  keep_if(items, is_wanted);
  return items;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_SCENE_H
