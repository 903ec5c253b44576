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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_SWEEP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_SWEEP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope_scene.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The floating-point stage of Xi. The line from an apex sweeps one edge, and each edge that it may be tangent at has a
// gate.
class Edge_sweep {
public:
  // Where an edge lies, for the plane through the apex and the swept edge.
  enum class Role { AT_APEX, AT_APEX_IN_PLANE, IN_PLANE, ACROSS };

  struct Edge_gate : Gate {
    Index edge, polytope;
    Role role;
  };

  // Numbers of polytopes, for all lines of a range.
  struct Tally {
    std::size_t at_most = 0;       // that may be tangent
    std::size_t about_apex = 0;    // that stay tangent as the line turns about the apex, in the plane
    std::size_t in_plane = 0;      // that stay so however it moves in the plane
    bool has_earlier_edge = false; // the lines cross an edge of the plane that comes before the swept one
  };

  explicit Edge_sweep(const Polytope_scene& solids)
      : m_solids(solids), m_scene(solids.scene()), m_arcs(m_scene.proper_count), m_corners(m_scene.vertices.size()) {}

  // `at_apex` has the edges through the apex. Both must outlive the sweeps.
  void start(const Site& apex, const Indices& at_apex) {
    m_apex = &apex;
    m_at_apex = &at_apex;
    m_centre = apex.vertex() != no_index ? m_solids.place(apex.vertex()) : Vector_ball(apex(Rough{}));
  }

  // Makes an edge known to the sweeps, unless it is in line with the apex. `mate` is the edge itself, or a known one in
  // whose plane with the apex it lies.
  bool add(Index edge, Index mate) {
    Arc& arc = m_arcs[edge];
    arc.ends = xi(m_centre, m_solids.place(m_scene.stretches[edge].from), m_solids.place(m_scene.stretches[edge].to));
    arc.pole = arc.ends.pole();
    arc.mate = mate;
    return is_surely_nonzero(arc.pole) || !is_null(plane_to(edge).normal);
  }

  // Finds the gates. False if they have too few polytopes.
  // \pre `near` has, ascending, the known edges at which a line to `edge` may be tangent, and `edge` itself. Those in
  // the plane are on the silhouette from the apex.
  CGAL_LTS_FLATTEN bool sweep(Index edge, const Indices& near) {
    m_edge = edge;
    m_gates.clear();
    ++m_stamp;
    m_face = face_in_plane(edge);
    // The walls through the ends of the swept edge have their roots there.
    const Stretch& swept = m_scene.stretches[edge];
    m_corners[swept.from] = {{{0, 0}, NEGATIVE, swept.from}, m_stamp};
    m_corners[swept.to] = {{{1, 1}, NEGATIVE, swept.to}, m_stamp};
    auto at_apex = m_at_apex->begin();
    for (const Index other : near) {
      for (; at_apex != m_at_apex->end() && *at_apex < other; ++at_apex) add_apex_gate(*at_apex);
      add_gate(other);
    }
    for (; at_apex != m_at_apex->end(); ++at_apex) add_apex_gate(*at_apex);
    Polytope_count all;
    for (const Edge_gate& gate : m_gates) all.add(gate.polytope);
    return m_scene.accepts(all.count);
  }

  const Site& apex() const { return *m_apex; }
  const Indices& at_apex() const { return *m_at_apex; }
  Index edge() const { return m_edge; }

  // One that the plane is not parallel to.
  int dropped_axis() const {
    const Vector_ball& pole = m_arcs[m_edge].pole;
    for (int axis = 0; axis < 3; ++axis)
      if (4 * magnitude(pole.mid[axis]) > pole.size && is_surely_nonzero(Ball{pole.mid[axis], pole.radius}))
        return axis;
    return leading_axis(plane_to(m_edge).normal);
  }

  // The orientations of the apex, a vertex and either end of the swept edge, as seen along an axis.
  CGAL_LTS_FLATTEN std::array<Ball, 2> turns_from(Index vertex, int axis) const {
    const Vector_ball arm = m_solids.place(vertex) - m_centre;
    const Vector_ball first = cross(arm, m_arcs[m_edge].ends.from), last = cross(arm, m_arcs[m_edge].ends.to);
    return {{{first.mid[axis], first.radius}, {last.mid[axis], last.radius}}};
  }

  // Ascending by edge.
  const std::vector<Edge_gate>& gates() const { return m_gates; }

  CGAL_LTS_FLATTEN Tally tally(const Parameters& range) const {
    Polytope_count maybe, about_apex, in_plane;
    bool has_earlier_edge = false;
    for (const Edge_gate& gate : m_gates) {
      const Sign product = gate.product_in(range);
      const bool is_crossed = (product == NEGATIVE) & (gate.role == Role::IN_PLANE);
      maybe.add(gate.polytope, product != POSITIVE);
      about_apex.add(gate.polytope, product == NEGATIVE);
      in_plane.add(gate.polytope, is_crossed);
      has_earlier_edge |= is_crossed & (gate.edge < m_edge);
    }
    return {maybe.count, about_apex.count, in_plane.count, has_earlier_edge};
  }

  // False only if all lines have too few polytopes, or cross an earlier edge, or can leave the apex in the plane.
  bool may_have_fan() {
    const Index from = m_scene.stretches[m_edge].from, to = m_scene.stretches[m_edge].to;
    m_along.clear();
    Polytope_count all;
    for (Edge_gate gate : m_gates) {
      if (gate.role == Role::ACROSS) continue;
      gate.first = gate.first.inside(from, to), gate.second = gate.second.inside(from, to);
      if (!gate.is_shut()) m_along.push_back(gate), all.add(gate.polytope);
    }
    if (!m_scene.accepts(all.count) || !may_be_in_fan({0, 1})) return false;
    m_pieces.start(from, to);
    for (const Edge_gate& gate : m_along) m_pieces.cut(gate);
    return m_pieces.has([&](const Parameters& range) { return may_be_in_fan(range); });
  }

  // The gates that may be open along a piece of the swept edge, as `may_have_fan` left them.
  const std::vector<Edge_gate>& gates_along() const { return m_along; }

  // The line to an edge across the plane, if it surely passes the gates of the swept edge, of one more in the plane and
  // of one at the apex, and no other.
  std::optional<Crossing> plain_crossing(const Edge_gate& across) const {
    const Parameters& place = across.first.root;
    if (place.low <= 0 || place.high >= 1) return {};
    Index in_plane = no_index, at_apex = no_index;
    for (const Edge_gate& gate : m_gates) {
      const Sign product = gate.product_in(place);
      if (product == POSITIVE || gate.edge == m_edge || gate.edge == across.edge) continue;
      if (product == ZERO || gate.role == Role::AT_APEX_IN_PLANE ||
          std::exchange(gate.role == Role::IN_PLANE ? in_plane : at_apex, gate.edge) != no_index)
        return {};
    }
    if (in_plane == no_index || at_apex == no_index) return {};
    return Crossing{{m_edge, in_plane, at_apex, across.edge}, false, Crossing::IN_PLANE};
  }

  // Whether the gates show that an edge has an end in the plane.
  bool ends_in_plane(Index other) const {
    const Stretch& stretch = m_scene.stretches[other];
    return m_corners[stretch.from].stamp == m_stamp || m_corners[stretch.to].stamp == m_stamp;
  }

  // Whether a line passes through the interiors of the swept edge and of one across the plane.
  bool crosses_inside(Index other) const { return parts_ends(m_edge, other) && parts_ends(other, m_edge); }

  Plane4<Exact> plane_to(Index edge) const { return join(m_scene.line(edge).exact, (*m_apex)(Precise{})); }

private:
  using Ends = Great_arc<Vector_ball>;

  struct Arc {
    Ends ends;
    Vector_ball pole; // a positive multiple of the normal of `plane_to`
    Index mate;       // following these leads all edges that are known to share a plane with the apex to one of them
  };

  // A vertex in the plane of a sweep, with the switch of the wall through it.
  struct Corner {
    Switch wall;
    std::size_t stamp;
  };

  static constexpr Gate open{Switch::constant(POSITIVE), Switch::constant(NEGATIVE)};

  // Of the function that is the product of a vector with the direction of the line.
  CGAL_LTS_FLATTEN Switch switch_of(const Vector_ball& normal, Index cause) const {
    const Ends& ends = m_arcs[m_edge].ends;
    return Switch::between(dot(normal, ends.from), dot(normal, ends.to), cause);
  }

  CGAL_LTS_FLATTEN bool may_be_in_fan(const Parameters& range) const {
    Polytope_count maybe, in_plane;
    Index flat_at_apex = no_index; // one more polytope, that stays tangent as the line leaves the apex to one side
    for (const Edge_gate& gate : m_along) {
      const Sign product = gate.product_in(range);
      const bool is_crossed = (product == NEGATIVE) & (gate.role == Role::IN_PLANE);
      if (is_crossed & (gate.edge < m_edge)) return false;
      maybe.add(gate.polytope, product != POSITIVE);
      in_plane.add(gate.polytope, is_crossed);
      if (gate.role == Role::AT_APEX_IN_PLANE && gate.polytope != in_plane.last) flat_at_apex = gate.polytope;
      if (flat_at_apex == in_plane.last) flat_at_apex = no_index;
    }
    return m_scene.accepts(maybe.count) && !m_scene.accepts(in_plane.count + (flat_at_apex != no_index ? 1 : 0));
  }

  Index first_mate(Index edge) {
    while (m_arcs[edge].mate != edge) edge = m_arcs[edge].mate = m_arcs[m_arcs[edge].mate].mate;
    return edge;
  }

  // A face of the edge that holds the apex, if one is known. The sides of its plane are in a table.
  Index face_in_plane(Index edge) const {
    for (const Index face : m_solids.faces_of(edge))
      if (m_apex->vertex() != no_index && m_solids.side(face, m_apex->vertex()) == ZERO) return face;
    return no_index;
  }

  Switch wall_through(Index vertex, const Vector_ball& direction) {
    Corner& corner = m_corners[vertex];
    if (std::exchange(corner.stamp, m_stamp) != m_stamp)
      corner.wall = switch_of(cross(m_arcs[m_edge].pole, direction), vertex);
    return corner.wall;
  }

  // For the plane through the apex and an edge. Which side is positive is arbitrary, but the same for all vertices.
  Sign side_of(Index edge, Index vertex) const {
    if (const Index face = face_in_plane(edge); face != no_index) return m_solids.side(face, vertex);
    const Stretch& stretch = m_scene.stretches[edge];
    if (vertex == stretch.from || vertex == stretch.to) return ZERO;
    if (m_apex->vertex() != no_index)
      if (const std::optional<Sign> side =
              m_scene.lattice.orientation(m_apex->vertex(), stretch.from, stretch.to, vertex))
        return *side;
    const Sign sure = sure_sign(dot(m_arcs[edge].pole, m_solids.place(vertex) - m_centre));
    return sure != ZERO ? sure : sign_of(plane_to(edge)(m_scene.point(vertex).exact));
  }

  bool parts_ends(Index edge, Index other) const {
    return side_of(edge, m_scene.stretches[other].from) * side_of(edge, m_scene.stretches[other].to) == NEGATIVE;
  }

  CGAL_LTS_COLD bool is_in_plane(Index other) {
    if (m_scene.are_skew(other, m_edge)) return false;
    if (m_solids.support_of(other) == m_solids.support_of(m_edge) || first_mate(other) == first_mate(m_edge))
      return true;
    const Stretch& stretch = m_scene.stretches[other];
    for (const Index end : {stretch.from, stretch.to})
      if (m_corners[end].stamp != m_stamp && side_of(m_edge, end) != ZERO) return false;
    m_arcs[first_mate(other)].mate = first_mate(m_edge);
    return true;
  }

  void push(Index edge, Role role, const Gate& gate) {
    if (!gate.is_shut()) m_gates.push_back({gate, edge, m_solids.polytope_of(edge), role});
  }

  void add_gate(Index other) {
    if (other == m_edge) return push(other, Role::IN_PLANE, open);
    const Stretch& stretch = m_scene.stretches[other];
    const Ends& ends = m_arcs[other].ends;
    const auto sure_side = [&](Index vertex, const Vector_ball& direction) {
      return m_face != no_index ? m_solids.side(m_face, vertex) : sure_sign(dot(m_arcs[m_edge].pole, direction));
    };
    const Sign of_from = sure_side(stretch.from, ends.from), of_to = sure_side(stretch.to, ends.to);
    if (of_from * of_to == POSITIVE) return;
    if (of_from == ZERO && of_to == ZERO && (m_face != no_index || is_in_plane(other))) {
      push(other, Role::IN_PLANE, {wall_through(stretch.from, ends.from), wall_through(stretch.to, ends.to)});
    } else if (m_solids.polytope_of(other) != m_solids.polytope_of(m_edge)) {
      // The swept polytope's own edges reach the plane only at the ends of those in it.
      const Switch across = switch_of(m_arcs[other].pole, no_index);
      push(other, Role::ACROSS, {across, across});
    }
  }

  void add_apex_gate(Index edge) {
    const Stretch& swept = m_scene.stretches[m_edge];
    if (!m_scene.are_skew(edge, m_edge)) {
      // The plane holds the edge, and supports its polytope there or does not. One end of the swept edge may not tell.
      if (m_solids.is_silhouette(edge, swept.from) && m_solids.is_silhouette(edge, swept.to))
        push(edge, Role::AT_APEX_IN_PLANE, open);
      return;
    }
    push(edge, Role::AT_APEX, m_solids.silhouette_along(edge, m_edge));
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Site* m_apex = nullptr;
  const Indices* m_at_apex = nullptr;
  Vector_ball m_centre;
  std::vector<Arc> m_arcs; // by edge

  std::vector<Corner> m_corners; // by vertex. Those of this sweep have its stamp
  std::size_t m_stamp = 0;
  Index m_edge = 0, m_face = no_index;
  std::vector<Edge_gate> m_gates;
  std::vector<Edge_gate> m_along;
  Pieces m_pieces;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_SWEEP_H
