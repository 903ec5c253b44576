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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PROBE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PROBE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope_scene.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The point at infinity in a direction, or in the opposite one.
inline Point4<Exact> far_along(const Vec3<Exact>& direction, Sign way = POSITIVE) {
  return {direction * Exact(static_cast<int>(way)), Exact(0)};
}

// Its w is zero if the line is parallel to the plane.
template <class T>
Point4<T> meet(const Line6<T>& line, const Plane4<T>& plane) {
  return {cross(plane.normal, line.moment) - line.direction * plane.offset, dot(plane.normal, line.direction)};
}

// A line whose tangency is to be tested. Every test is made of signs of linear functions of Pluecker coordinates, so
// one test serves a rational line, a line A + B sqrt(c), and a line A + B t + C t^2 that has just started to move.
class Probe {
public:
  explicit Probe(Line6<Exact> line) : m_ball(ball_of(line)) { m_terms.push_back(std::move(line)); }

  // \pre The radicand is no square.
  Probe(const Line6<Surd>& line, const Exact& radicand) : m_radicand(radicand) {
    for (const auto part : {&Surd::a, &Surd::b}) {
      const auto of = [&](const Vec3<Surd>& v) { return Vec3<Exact>{v.x.*part, v.y.*part, v.z.*part}; };
      m_terms.push_back({of(line.direction), of(line.moment)});
    }
    const Line6<Ball> a = ball_of(m_terms[0]), b = ball_of(m_terms[1]);
    const Ball root = ball_sqrt(ball_of(radicand));
    m_ball = {a.direction + b.direction * root, a.moment + b.moment * root};
  }

  // The sum of the terms times 1, t, t^2, for a t > 0 that is small enough.
  explicit Probe(std::vector<Line6<Exact>> terms) : m_terms(std::move(terms)), m_ball(ball_of(m_terms[0])) {}

  // The line through two points, as the second starts to move towards a third.
  static Probe turning(const Point4<Exact>& pivot, const Point4<Exact>& point, const Point4<Exact>& goal) {
    return Probe({join(pivot, point), join(pivot, goal)});
  }

  const Line6<Ball>& ball() const { return m_ball; }
  const std::vector<Line6<Exact>>& terms() const { return m_terms; }
  const std::optional<Exact>& radicand() const { return m_radicand; }

  // `f(line, tag)` is linear in the line.
  template <class Function>
  Sign sign(const Function& f) const {
    Sign result = sure_sign(f(m_ball, Rough{}));
    if (result == ZERO && m_radicand)
      return sign_with_root(f(m_terms[0], Precise{}), f(m_terms[1], Precise{}), *m_radicand);
    for (auto term = m_terms.begin(); result == ZERO && term != m_terms.end(); ++term)
      result = sign_of(f(*term, Precise{}));
    return result;
  }

  // Positive if the line heads for the plane's positive side.
  Sign heading(const Filtered<Plane4>& plane) const {
    return sign([&](const auto& line, auto tag) { return dot(plane(tag).normal, line.direction); });
  }

  // One coordinate of a vector that is linear in the point, and zero on the line.
  Sign offset(const Filtered<Point4>& point, int axis) const {
    return sign([&, b = (axis + 1) % 3, c = (axis + 2) % 3](const auto& line, auto tag) {
      const auto& p = point(tag);
      return line.direction[b] * p.v[c] - line.direction[c] * p.v[b] + line.moment[axis] * p.w;
    });
  }

  bool passes_through(const Filtered<Point4>& point) const {
    return may_pass_through(point.ball) && offset(point, 0) == ZERO && offset(point, 1) == ZERO &&
           offset(point, 2) == ZERO;
  }

  CGAL_LTS_FLATTEN bool may_meet(const Stretch_balls& edge) const {
    return !is_surely_nonzero(side(m_ball, edge.line)) && sure_sides(edge) != POSITIVE;
  }

  bool is_coplanar(const Scene& scene, Index edge) const {
    return sign([&](const auto& line, auto tag) { return side(line, scene.line(edge)(tag)); }) == ZERO;
  }

  // \pre The edge is coplanar with the line.
  bool meets(const Scene& scene, Index edge) const {
    if (const Sign of_ends = sure_sides(scene.stretch_balls[edge]); of_ends != ZERO) return of_ends == NEGATIVE;
    for (int axis = 0; axis < 3; ++axis) {
      const Sign of_from = offset(scene.from(edge), axis), of_to = offset(scene.to(edge), axis);
      if (of_from != ZERO || of_to != ZERO) return of_from != of_to;
    }
    return true;
  }

  // Whether a line in this direction that meets the edge is tangent there.
  bool has_on_silhouette(const Polytope_scene& solids, Index edge) const {
    return heading(solids.face_of(edge, 0)) * heading(solids.face_of(edge, 1)) != POSITIVE;
  }

  // Calls `visit(polytope)` for all whose sphere the line may meet, in order.
  template <class Visitor>
  void for_each_polytope_near(const Polytope_scene& solids, const Visitor& visit) const {
    // The line misses a sphere if |d x c + m| > r |d|.
    const Vector_ball d(m_ball.direction), m(m_ball.moment);
    const Ball squared_length = dot(d, d);
    for (Index polytope = 0; polytope < solids.bodies().size(); ++polytope) {
      const Polytope_scene::Body& body = solids.bodies()[polytope];
      const Vector_ball arm = cross(d, body.centre) + m;
      const Ball radius{body.radius, 0};
      if (sure_sign(dot(arm, arm) - radius * radius * squared_length) != POSITIVE) visit(polytope);
    }
  }

private:
  CGAL_LTS_FLATTEN bool may_pass_through(const Point4<Ball>& point) const {
    return !is_surely_nonzero(join(m_ball, point).normal);
  }

  CGAL_LTS_FLATTEN Sign sure_sides(const Stretch_balls& edge) const {
    return sure_sign(dot(join(m_ball, edge.from).normal, join(m_ball, edge.to).normal));
  }

  std::vector<Line6<Exact>> m_terms;
  std::optional<Exact> m_radicand;
  Line6<Ball> m_ball{};
};

// Of some ascending edges, each coplanar with the line, those that it meets, of the polytopes that it is tangent to at
// one of them. Empty if these polytopes are too few. The line is known to meet those in `known`.
inline Indices accepted_edges(const Polytope_scene& solids, const Probe& line, const Indices& edges,
                              const Indices& known = {}) {
  Indices met;
  met.reserve(edges.size());
  std::size_t left = solids.count_polytopes(edges), tangent = 0;
  for (auto first = edges.begin(), last = first; first != edges.end(); first = last, --left) {
    if (tangent + left < solids.scene().least_weight) return {};
    const std::size_t before = met.size();
    bool is_tangent = false;
    for (; last != edges.end() && solids.polytope_of(*last) == solids.polytope_of(*first); ++last)
      if (contains(known, *last) || line.meets(solids.scene(), *last)) {
        met.push_back(*last);
        is_tangent = is_tangent || line.has_on_silhouette(solids, *last);
      }
    if (is_tangent)
      ++tangent;
    else
      met.resize(before);
  }
  if (tangent < solids.scene().least_weight) met.clear();
  return met;
}

inline bool is_accepted(const Polytope_scene& solids, const Probe& line, const Indices& edges,
                        const Indices& known = {}) {
  return !accepted_edges(solids, line, edges, known).empty();
}

// In any order, every edge that a line meets on the silhouette, among others.
struct Near_edges {
  Indices coplanar; // with the line, by its construction
  Indices others;
};

// An accepted line, with the edges that it meets of the polytopes that it is tangent to.
//
// Each has one owner: itself if it holds an edge; else the square of its first two edges, if the lines of all its edges
// are skew; else the first junction on it and on one of its edges; else the plane of its first two coplanar edges.
struct Tangent {
  const Polytope_scene& solids;
  const Probe& line;
  Indices edges;     // empty if the line is not accepted
  Indices junctions; // those on the line and on one of the edges, ascending

  Tangent(const Polytope_scene& all, const Probe& probe, Near_edges candidates) : solids(all), line(probe) {
    const Scene& scene = solids.scene();
    Indices& near = candidates.coplanar;
    keep_if(candidates.others, [&](Index edge) { return line.may_meet(scene.stretch_balls[edge]); });
    near.insert(near.end(), candidates.others.begin(), candidates.others.end());
    for (const Index edge : near)
      junctions.insert(junctions.end(), scene.stretches[edge].junctions.begin(), scene.stretches[edge].junctions.end());
    sort_unique(junctions);
    keep_if(junctions, [&](Index junction) { return line.passes_through(scene.point(junction)); });
    // The other edges that a tangent meets end at its corners.
    Indices known;
    for (const Index junction : junctions)
      known.insert(known.end(), scene.vertices[junction].stretches.begin(), scene.vertices[junction].stretches.end());
    sort_unique(known);
    near.resize(near.size() - candidates.others.size());
    for (const Index edge : candidates.others)
      if (!contains(known, edge) && line.is_coplanar(scene, edge)) near.push_back(edge);
    near.insert(near.end(), known.begin(), known.end());
    sort_unique(near);
    edges = accepted_edges(solids, line, near, known);
    keep_if(junctions, [&](Index junction) {
      return std::any_of(edges.begin(), edges.end(), [&](Index edge) { return is_on(junction, edge); });
    });
  }

  Index first_junction() const { return junctions.empty() ? no_index : junctions.front(); }

  // The first at which the line meets the edge, or `no_index`.
  Index junction_on(Index edge) const {
    const auto found = std::find_if(junctions.begin(), junctions.end(), [&](Index k) { return is_on(k, edge); });
    return found != junctions.end() ? *found : no_index;
  }

  bool runs_along(Index edge) const {
    const Stretch& stretch = solids.scene().stretches[edge];
    return junctions.size() > 1 && contains(junctions, stretch.from) && contains(junctions, stretch.to);
  }

  bool holds_an_edge() const {
    return std::any_of(edges.begin(), edges.end(), [&](Index edge) { return runs_along(edge); });
  }

  std::optional<std::pair<Index, Index>> first_coplanar_supports() const {
    for (auto a = edges.begin(); a != edges.end(); ++a)
      for (auto b = a + 1; b != edges.end(); ++b)
        if (solids.support_of(*a) != solids.support_of(*b) && !solids.scene().are_skew(*a, *b))
          return std::pair(solids.support_of(*a), solids.support_of(*b));
    return {};
  }

  // A face beside the edge that the line crosses there. \pre The line does not run along the edge.
  const Filtered<Plane4>& face_across(Index edge) const {
    const bool is_second_sure = is_surely_nonzero(dot(solids.face_of(edge, 1).ball.normal, line.ball().direction));
    return solids.face_of(edge, is_second_sure || line.heading(solids.face_of(edge, 0)) == ZERO ? 1 : 0);
  }

private:
  bool is_on(Index junction, Index edge) const { return contains(solids.scene().stretches[edge].junctions, junction); }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PROBE_H
