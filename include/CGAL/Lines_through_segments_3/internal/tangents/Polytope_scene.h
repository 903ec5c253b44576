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

#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <array>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The solver's scene of all edges, with the faces beside them. Its stretches are the whole edges, numbered as in
// `number_edges`, so those of one support may overlap and are not consecutive. Every corner is a junction.
//
// A line that meets an edge is tangent there if the plane through both supports the polytope: the edge is then on the
// silhouette. Every tangent meets such an edge.
class Polytope_scene {
public:
  struct Face {
    Filtered<Plane4> plane; // positive outside
    double error;           // of `sure_side`
  };

  struct Body {
    Index first_edge, end_edge, first_face, end_face;
    Point4<Ball> centre; // of a sphere around it
    double radius;
  };

  // `cut` is the scene that `Scene_builder` made of the edges.
  Polytope_scene(const std::vector<Polytope>& polytopes, const Scene& cut) : m_scene(std::make_shared<Scene>(cut)) {
    for (const Vertex& vertex : cut.vertices) {
      const Point4<Ball>& p = vertex.inner.ball;
      m_places.push_back({p.v.x.mid / p.w.mid, p.v.y.mid / p.w.mid, p.v.z.mid / p.w.mid});
    }
    for (const Polytope& polytope : polytopes) add_body(polytope);
    join_stretches(cut);
    for (Body& body : m_bodies) enclose(body);
  }

  const Scene& scene() const { return *m_scene; }
  std::shared_ptr<const Scene> shared_scene() const { return m_scene; }
  const std::vector<Body>& bodies() const { return m_bodies; }
  const Filtered<Plane4>& face(Index number) const { return m_faces[number].plane; }
  const Filtered<Plane4>& face_of(Index edge, int which) const { return face(m_faces_of[edge][which]); }
  Index polytope_of(Index edge) const { return m_polytope_of[edge]; }
  Index support_of(Index edge) const { return m_scene->stretches[edge].support; }
  const Indices& edges_on(Index support) const { return m_edges_on[support]; }

  // The edges that share more than a point with this one, and itself, ascending.
  const Indices& overlapping(Index edge) const { return m_overlapping[edge]; }

  // \pre The edges are ascending.
  std::size_t count_polytopes(const Indices& edges) const {
    std::size_t count = 0;
    for (std::size_t k = 0; k < edges.size(); ++k)
      count += k == 0 || polytope_of(edges[k]) != polytope_of(edges[k - 1]) ? 1 : 0;
    return count;
  }

  // Whether the edges, which are ascending, belong to enough polytopes.
  bool are_enough(const Indices& edges) const {
    return edges.size() >= m_scene->least_weight && count_polytopes(edges) >= m_scene->least_weight;
  }

  // False only if `edge` is on the silhouette from no point between two vertices, which may be one.
  bool may_be_silhouette(Index edge, Index from, Index to) const {
    const Face &f = m_faces[m_faces_of[edge][0]], &g = m_faces[m_faces_of[edge][1]];
    const int sides = sure_side(f, from) + sure_side(g, from) + sure_side(f, to) + sure_side(g, to);
    return sides != 4 && sides != -4;
  }

  // False only if no line is tangent at both edges.
  bool may_share_tangent(Index a, Index b) const {
    const Stretch &first = m_scene->stretches[a], &second = m_scene->stretches[b];
    return may_be_silhouette(a, second.from, second.to) && may_be_silhouette(b, first.from, first.to);
  }

private:
  // 0 stands for doubt.
  int sure_side(const Face& face, Index vertex) const {
    const Plane4<Ball>& h = face.plane.ball;
    const double value = dot({h.normal.x.mid, h.normal.y.mid, h.normal.z.mid}, m_places[vertex]) + h.offset.mid;
    return int(value > face.error) - int(value < -face.error);
  }

  void add_body(const Polytope& polytope) {
    Body body{};
    body.first_edge = static_cast<Index>(m_faces_of.size());
    body.first_face = static_cast<Index>(m_faces.size());
    for (const Polytope::Edge& edge : polytope.edges) {
      m_faces_of.push_back({Index(body.first_face + edge.faces[0]), Index(body.first_face + edge.faces[1])});
      m_polytope_of.push_back(static_cast<Index>(m_bodies.size()));
    }
    const Frame& frame = m_scene->frame;
    for (const auto& [p, q, r] : polytope.faces) {
      Face face{Filtered<Plane4>(join(join(frame.to_inner(p), frame.to_inner(q)), frame.to_inner(r))), 0};
      // A place is in [-1, 1] and off by under 2^-50 in each coordinate, and a term is rounded at most four times. So a
      // coefficient c adds under bound (1 + 2^-50) + |c| (2^-50 + 4 * 2^-52) to the error, which this doubles.
      const Plane4<Ball>& h = face.plane.ball;
      for (const Ball& c : {h.normal.x, h.normal.y, h.normal.z, h.offset})
        face.error += 2 * c.bound() + magnitude(c.mid) * 0x1p-48;
      m_faces.push_back(std::move(face));
    }
    body.end_edge = static_cast<Index>(m_faces_of.size());
    body.end_face = static_cast<Index>(m_faces.size());
    m_bodies.push_back(body);
  }

  // Overlaps cut an edge where no tangent need notice, and elements would not be maximal if they ended there.
  void join_stretches(const Scene& cut) {
    Scene& scene = *m_scene;
    scene.proper_count = static_cast<Index>(m_faces_of.size());
    scene.stretches.assign(scene.proper_count, {no_index, no_index, no_index, {}, 1, {}});
    m_overlapping.resize(scene.proper_count);
    for (const Stretch& piece : cut.stretches)
      for (const std::size_t edge : piece.segments) {
        Stretch& whole = scene.stretches[edge];
        whole = {(std::min)(whole.from, piece.from), piece.to, piece.support, {edge}, 1, {}};
        m_overlapping[edge].insert(m_overlapping[edge].end(), piece.segments.begin(), piece.segments.end());
      }
    scene.stretch_balls.clear();
    m_edges_on.resize(scene.supports.size());
    for (Index edge = 0; edge < scene.proper_count; ++edge) {
      scene.stretch_balls.push_back({scene.line(edge).ball, scene.from(edge).ball, scene.to(edge).ball});
      m_edges_on[support_of(edge)].push_back(edge);
      sort_unique(m_overlapping[edge]);
    }
    for (Index vertex = 0; vertex < scene.vertices.size(); ++vertex) {
      const Generators edges = cut.generators_of(cut.vertices[vertex].stretches);
      scene.vertices[vertex].stretches.assign(edges.begin(), edges.end());
      for (const std::size_t edge : edges) scene.stretches[edge].junctions.push_back(vertex);
    }
  }

  void enclose(Body& body) const {
    Indices edges(body.end_edge - body.first_edge);
    std::iota(edges.begin(), edges.end(), body.first_edge);
    const Indices corners = m_scene->ends_of(edges);
    Vec3<double> mean{0, 0, 0};
    for (const Index corner : corners) mean = mean + m_places[corner] * (1 / static_cast<double>(corners.size()));
    body.centre = {{{mean.x, 0}, {mean.y, 0}, {mean.z, 0}}, {1, 0}};
    for (const Index corner : corners) {
      const Point4<Ball>& p = m_scene->point(corner).ball;
      const Vec3<Ball> arm = p.v * (body.centre.w / p.w) - body.centre.v;
      const Ball squared = dot(arm, arm);
      body.radius = larger(body.radius, std::sqrt(squared.upper()) * Ball::slack);
    }
  }

  std::shared_ptr<Scene> m_scene;
  std::vector<Vec3<double>> m_places; // of the vertices
  std::vector<Face> m_faces;
  std::vector<Body> m_bodies;
  std::vector<std::array<Index, 2>> m_faces_of;
  Indices m_polytope_of;
  std::vector<Indices> m_edges_on, m_overlapping;
};

inline Indices merged(const Indices& a, const Indices& b) {
  Indices both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

template <class Predicate>
Indices selected(const Indices& items, const Predicate& is_wanted) {
  Indices some;
  std::copy_if(items.begin(), items.end(), std::back_inserter(some), is_wanted);
  return some;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_SCENE_H
