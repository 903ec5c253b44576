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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FAN_FINDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FAN_FINDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/tangents/Edge_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Rail.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The exact stage of a sweep's fans. What a line of the sweep touches, and where it can go, depends only on its sides
// of some walls through the apex: faces, and corners in the plane. Once their roots are in order, no arithmetic is
// left.
class Fan_finder {
public:
  Fan_finder(const Polytope_scene& solids, const Edge_sweep& sweep)
      : m_solids(solids), m_scene(solids.scene()), m_sweep(sweep),
        m_first_face(static_cast<Index>(m_scene.vertices.size())),
        m_slots(m_first_face + solids.bodies().back().end_face, no_index) {}

  // A fan belongs to the first edge that it sweeps. \pre The sweep may have one.
  void report(Batch& batch) {
    find_walls();
    order_roots();
    m_run.clear();
    for (Index piece = 0, first = 0; piece <= m_cuts.size() + 1; ++piece) {
      m_edges.clear();
      if (piece <= m_cuts.size()) find_edges(piece);
      if (m_edges == m_run) continue;
      if (!m_run.empty())
        batch.add(Kind::FAN, as_generators(m_run), {m_sweep.apex().point(), start_of(first), start_of(piece)});
      m_run.swap(m_edges);
      first = piece;
    }
  }

private:
  using Role = Edge_sweep::Role;
  using Edge_gate = Edge_sweep::Edge_gate;

  struct Wall {
    Index key; // a vertex, or a face counted on from the vertices
    Parameters root;
    Sign first = ZERO, last = ZERO;              // at the ends of the swept edge
    Index cut = 0;                               // the first piece that has the last sign
    std::optional<std::array<Exact, 2>> at_ends; // on demand
  };

  Index apex() const { return m_sweep.apex().vertex(); }
  const Stretch& base() const { return m_scene.stretches[m_sweep.edge()]; }

  void find_walls() {
    for (const Wall& wall : m_walls) m_slots[wall.key] = no_index;
    m_walls.clear();
    m_axis = m_sweep.dropped_axis();
    for (const Edge_gate& gate : m_sweep.gates_along()) {
      if (gate.role != Role::IN_PLANE)
        for (const Index face : m_solids.faces_of(gate.edge)) add_wall(m_first_face + face);
      if (gate.role != Role::AT_APEX)
        for (const Index end : {m_scene.stretches[gate.edge].from, m_scene.stretches[gate.edge].to}) add_wall(end);
    }
  }

  void add_wall(Index key) {
    if (m_slots[key] != no_index) return;
    m_slots[key] = static_cast<Index>(m_walls.size());
    Wall& wall = m_walls.emplace_back();
    wall.key = key;
    const Index from = base().from, to = base().to;
    if (key >= m_first_face) {
      const Index face = key - m_first_face;
      wall.first = m_solids.side(face, from), wall.last = m_solids.side(face, to);
      wall.root = m_solids.face_switch(face, from, to).root;
    } else if (key != apex()) {
      const std::array<Ball, 2> balls = m_sweep.turns_from(key, m_axis);
      const auto sign_at = [&](int end, Index vertex) {
        const Sign sure = sure_sign(balls[end]);
        if (sure != ZERO || vertex == key) return sure;
        return apex() != no_index ? turn(m_scene, apex(), key, vertex, m_axis) : sign_of(at_ends(wall)[end]);
      };
      wall.first = sign_at(0, from), wall.last = sign_at(1, to);
      if (wall.first * wall.last == NEGATIVE) wall.root = Switch::between(balls[0], balls[1]).root;
    }
    if (wall.last == ZERO) wall.last = wall.first;
  }

  const std::array<Exact, 2>& at_ends(Wall& wall) const {
    if (wall.at_ends) return *wall.at_ends;
    const Point4<Exact>&from = m_scene.point(base().from).exact, &to = m_scene.point(base().to).exact;
    if (wall.key >= m_first_face) {
      const Plane4<Exact>& plane = m_solids.face(wall.key - m_first_face).exact;
      return wall.at_ends.emplace(std::array{plane(from), plane(to)});
    }
    Flat_line line(m_sweep.apex(), m_scene.point(wall.key), m_axis);
    return wall.at_ends.emplace(std::array{line.value_at(from), line.value_at(to)});
  }

  // Whether two walls, by ascending keys, are seen to have one root without constructing it.
  bool are_known_equal(Index a, Index b) const {
    if (b < m_first_face) return apex() != no_index && turn(m_scene, apex(), a, b, m_axis) == ZERO;
    if (a < m_first_face) return m_solids.side(b - m_first_face, a) == ZERO;
    return m_solids.cause_of(a - m_first_face) == m_solids.cause_of(b - m_first_face);
  }

  Comparison_result compare_roots(Wall& a, Wall& b) const {
    if (a.root.high < b.root.low) return SMALLER;
    if (b.root.high < a.root.low) return LARGER;
    if (are_known_equal((std::min)(a.key, b.key), (std::max)(a.key, b.key))) return EQUAL;
    const std::array<Exact, 2>&f = at_ends(a), &g = at_ends(b);
    return CGAL::compare(f[0] * g[1], g[0] * f[1]) * a.first * b.last;
  }

  void order_roots() {
    m_cuts.clear();
    for (Wall& wall : m_walls)
      if (wall.first * wall.last == NEGATIVE) m_cuts.push_back(&wall);
    std::sort(m_cuts.begin(), m_cuts.end(), [&](Wall* a, Wall* b) { return compare_roots(*a, *b) == SMALLER; });
    Index count = 0;
    for (Wall* wall : m_cuts) {
      if (count == 0 || compare_roots(*m_cuts[count - 1], *wall) != EQUAL) m_cuts[count++] = wall;
      wall->cut = count;
    }
    m_cuts.resize(count);
  }

  Rational_point start_of(Index piece) const {
    if (piece == 0 || piece > m_cuts.size()) return m_scene.vertices[piece == 0 ? base().from : base().to].point;
    Wall& wall = *m_cuts[piece - 1];
    if (contains(base().junctions, wall.key)) return m_scene.vertices[wall.key].point;
    const auto& [at_from, at_to] = at_ends(wall);
    return m_scene.frame.to_outer(
        zero_between(m_scene.point(base().from).exact, at_from, m_scene.point(base().to).exact, at_to));
  }

  Sign side(Index key) const {
    const Wall& wall = m_walls[m_slots[key]];
    return m_piece < wall.cut ? wall.first : wall.last;
  }

  bool is_open(const Edge_gate& gate) const {
    if (gate.role == Role::IN_PLANE)
      return side(m_scene.stretches[gate.edge].from) != side(m_scene.stretches[gate.edge].to);
    if (gate.role == Role::AT_APEX_IN_PLANE) return true;
    const auto [f, g] = m_solids.faces_of(gate.edge);
    return side(m_first_face + f) != side(m_first_face + g);
  }

  // Whether the open gates for which `holds` have enough polytopes.
  template <class Predicate>
  bool are_enough(const Predicate& holds) const {
    Polytope_count all;
    for (const Edge_gate* gate : m_open) all.add(gate->polytope, gate->polytope != all.last && holds(*gate));
    return m_scene.accepts(all.count);
  }

  // Those of the fan in a piece, if there is one.
  void find_edges(Index piece) {
    m_piece = piece;
    m_open.clear();
    for (const Edge_gate& gate : m_sweep.gates_along()) {
      if (!is_open(gate)) continue;
      if (gate.role == Role::IN_PLANE && gate.edge < m_sweep.edge()) return;
      m_open.push_back(&gate);
    }
    if (!are_enough([](const Edge_gate&) { return true; })) return;
    for (const Sign way : {POSITIVE, NEGATIVE})
      if (leaves_apex(way) || leaves_plane(way) || slides_along_edge(way)) return;
    for (const Edge_gate* gate : m_open)
      if (gate->role == Role::IN_PLANE) m_edges.push_back(gate->edge);
    for (const Index edge : m_sweep.at_apex())
      if (std::any_of(m_open.begin(), m_open.end(),
                      [&](const Edge_gate* gate) { return gate->polytope == m_solids.polytope_of(edge); }))
        m_edges.push_back(edge);
    std::sort(m_edges.begin(), m_edges.end());
  }

  // The three ways into a wider family. Here the line stays accepted as it passes the apex on one side, in the plane.
  bool leaves_apex(Sign way) const {
    return are_enough([&](const Edge_gate& gate) {
      const Stretch& stretch = m_scene.stretches[gate.edge];
      return gate.role != Role::AT_APEX && (side(stretch.from) == way || side(stretch.to) == way);
    });
  }

  // It turns about the apex. A face in the plane is told which way by a wing of the swept edge.
  bool leaves_plane(Sign way) const {
    const auto side_after = [&](Index face) {
      Sign result = side(m_first_face + face);
      for (const Index wing : m_solids.wings_of(m_sweep.edge()))
        if (result == ZERO) result = m_solids.side(face, wing) * way;
      return result;
    };
    return are_enough([&](const Edge_gate& gate) {
      const std::array<Index, 2>& faces = m_solids.faces_of(gate.edge);
      return gate.role != Role::IN_PLANE && side_after(faces[0]) != side_after(faces[1]);
    });
  }

  // It turns about its point on a swept edge, and slides along an edge that pierces the plane at the apex.
  bool slides_along_edge(Sign way) const {
    const auto end_of = [&](Index edge) {
      return way == POSITIVE ? m_scene.stretches[edge].to : m_scene.stretches[edge].from;
    };
    const auto is_rail = [&](const Edge_gate& gate) {
      return gate.role == Role::AT_APEX && end_of(gate.edge) != apex();
    };
    const auto side_after = [&](Index face, Index rail) {
      const Sign side = apex() != no_index
                            ? m_solids.side(face, apex())
                            : filtered_sign([&](auto tag) { return m_solids.face(face)(tag)(m_sweep.apex()(tag)); });
      return side != ZERO ? side : m_solids.side(face, end_of(rail));
    };
    for (const Edge_gate* rail : m_open)
      for (auto pivot = m_open.begin(); is_rail(*rail) && pivot != m_open.end(); ++pivot) {
        const auto is_kept = [&](const Edge_gate& gate) {
          const Index support = m_solids.support_of(gate.edge);
          if (support == m_solids.support_of(rail->edge)) return is_rail(gate);
          const std::array<Index, 2>& faces = m_solids.faces_of(gate.edge);
          return support == m_solids.support_of((*pivot)->edge) &&
                 side_after(faces[0], rail->edge) != side_after(faces[1], rail->edge);
        };
        if ((*pivot)->role == Role::IN_PLANE &&
            m_scene.accepts(m_solids.overlapping(rail->edge).size() + m_solids.overlapping((*pivot)->edge).size()) &&
            are_enough(is_kept))
          return true;
      }
    return false;
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Edge_sweep& m_sweep;
  Index m_first_face;
  Indices m_slots; // of the walls, by key
  std::vector<Wall> m_walls;
  std::vector<Wall*> m_cuts; // one for each root inside the swept edge, ascending. Piece r ends at cut r
  int m_axis = 0;
  Index m_piece = 0;
  std::vector<const Edge_gate*> m_open; // in that piece
  Indices m_edges, m_run;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FAN_FINDER_H
