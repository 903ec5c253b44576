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

#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope_scene.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The floating-point stage of Xi. The line from an apex sweeps one edge as a parameter runs from 0 to 1. Whether it is
// tangent at another edge depends on the signs of two linear functions of the parameter, whose roots balls enclose.
class Edge_sweep {
public:
  // Values of the parameter. None if `low` is larger.
  struct Range {
    double low, high;
  };

  // Where an edge lies, for the plane through the apex and the swept edge.
  enum class Role { AT_APEX, AT_APEX_IN_PLANE, IN_PLANE, ACROSS };

  // A linear function on [0, 1]. It has one sign before the range of its root, and the opposite sign after it.
  struct Switch {
    Range root;
    Sign before;
    Index cause; // switches with one cause have one root

    // `ZERO` stands for doubt.
    Sign sign_in(const Range& range) const {
      return range.high < root.low ? before : root.high < range.low ? -before : ZERO;
    }
  };

  // The line is tangent at the edge only where the two functions do not have the same sign.
  struct Gate {
    Index edge, polytope;
    Role role;
    Switch first, second;

    Sign product_in(const Range& range) const { return first.sign_in(range) * second.sign_in(range); }
  };

  // Numbers of polytopes, for all lines of a range.
  struct Tally {
    std::size_t at_most = 0;        // that may be tangent
    std::size_t at_most_along = 0;  // the same, without the edges across the plane
    std::size_t about_apex = 0;     // that stay tangent as the line turns about the apex, in the plane
    std::size_t in_plane = 0;       // that stay so however it moves in the plane
    bool has_apex_in_plane = false; // one more stays so as it leaves the apex to one side, in the plane
    bool has_earlier_edge = false;  // the lines cross an edge of the plane that comes before the swept one
  };

  explicit Edge_sweep(const Polytope_scene& solids)
      : m_solids(solids), m_scene(solids.scene()), m_arcs(m_scene.proper_count) {}

  // `at_apex` has the edges through the apex. Both must outlive the sweeps.
  void start(const Site& apex, const Indices& at_apex) {
    m_apex = &apex;
    m_at_apex = &at_apex;
  }

  // Makes an edge known to the sweeps, unless it is in line with the apex. `mate` is the edge itself, or a known one in
  // whose plane with the apex it lies.
  bool add(Index edge, Index mate) {
    Arc& arc = m_arcs[edge];
    arc.ends = xi((*m_apex)(Rough{}), m_scene.stretch_balls[edge].from, m_scene.stretch_balls[edge].to);
    arc.pole = arc.ends.pole();
    arc.mate = mate;
    return is_surely_nonzero(arc.pole) || !is_null(plane_to(edge).normal);
  }

  // Finds the gates. False if they have too few polytopes.
  // \pre `near` has, ascending, the known edges at which a line to `edge` may be tangent, and `edge` itself. Those in
  // the plane are on the silhouette from the apex.
  bool sweep(Index edge, const Indices& near) {
    m_edge = edge;
    m_plane.reset();
    m_gates.clear();
    auto at_apex = m_at_apex->begin();
    for (const Index other : near) {
      for (; at_apex != m_at_apex->end() && *at_apex < other; ++at_apex) add_apex_gate(*at_apex);
      add_gate(other);
    }
    for (; at_apex != m_at_apex->end(); ++at_apex) add_apex_gate(*at_apex);
    std::size_t count = 0;
    for (std::size_t k = 0; k < m_gates.size(); ++k)
      count += k == 0 || m_gates[k].polytope != m_gates[k - 1].polytope ? 1 : 0;
    return m_scene.accepts(count);
  }

  // Ascending by edge.
  const std::vector<Gate>& gates() const { return m_gates; }

  Tally tally(const Range& range) const {
    Tally tally;
    Index maybe = no_index, along = no_index, about_apex = no_index, in_plane = no_index; // the last polytopes counted
    const auto count = [](std::size_t& number, Index& last, const Gate& gate) {
      number += std::exchange(last, gate.polytope) != gate.polytope ? 1 : 0;
    };
    Index flat_at_apex = no_index;
    for (const Gate& gate : m_gates) {
      const Sign product = gate.product_in(range);
      if (product == POSITIVE) continue;
      count(tally.at_most, maybe, gate);
      if (gate.role != Role::ACROSS) count(tally.at_most_along, along, gate);
      if (product == ZERO) continue;
      count(tally.about_apex, about_apex, gate);
      if (gate.role == Role::AT_APEX_IN_PLANE && gate.polytope != in_plane) flat_at_apex = gate.polytope;
      if (gate.role != Role::IN_PLANE) continue;
      count(tally.in_plane, in_plane, gate);
      if (flat_at_apex == gate.polytope) flat_at_apex = no_index;
      tally.has_earlier_edge |= gate.edge < m_edge;
    }
    tally.has_apex_in_plane = flat_at_apex != no_index;
    return tally;
  }

  // Whether `holds(range)` for one of some ranges, of which one meets each piece between two roots. The edges across
  // the plane do not cut.
  template <class Predicate>
  bool has_piece(const Predicate& holds) {
    const Stretch& swept = m_scene.stretches[m_edge];
    m_cuts.assign({{{0, 0}, ZERO, swept.from}, {{1, 1}, ZERO, swept.to}});
    for (const Gate& gate : m_gates)
      for (const Switch* cut : {&gate.first, &gate.second})
        if (gate.role != Role::ACROSS && cut->root.low <= cut->root.high) m_cuts.push_back(*cut);
    std::sort(m_cuts.begin(), m_cuts.end(), [](const Switch& a, const Switch& b) { return a.root.low < b.root.low; });
    for (auto first = m_cuts.begin(), next = first; first != m_cuts.end(); first = next) {
      Range cluster = first->root;
      bool may_hide_piece = false;
      for (; next != m_cuts.end() && next->root.low <= cluster.high; ++next) {
        cluster.high = larger(cluster.high, next->root.high);
        may_hide_piece |= next->cause != first->cause;
      }
      if (may_hide_piece && holds(cluster)) return true;
      if (next == m_cuts.end()) break;
      const double middle = (cluster.high + next->root.low) / 2;
      if (holds(Range{middle, middle})) return true;
    }
    return false;
  }

  // Whether a line passes through the interiors of the swept edge and of one across the plane.
  bool crosses_inside(Index other) {
    const auto side = [&](Index vertex, const Vec3<Ball>& direction) {
      const Sign sure = sure_sign(dot(m_arcs[other].pole, direction));
      return sure != ZERO ? sure : sign_of(plane_to(other)(m_scene.point(vertex).exact));
    };
    const Stretch &swept = m_scene.stretches[m_edge], &crossed = m_scene.stretches[other];
    const Great_arc<Ball>&ends = m_arcs[m_edge].ends, &other_ends = m_arcs[other].ends;
    return side_of(crossed.from, other_ends.from) * side_of(crossed.to, other_ends.to) == NEGATIVE &&
           side(swept.from, ends.from) * side(swept.to, ends.to) == NEGATIVE;
  }

  Plane4<Exact> plane_to(Index edge) const { return join(m_scene.line(edge).exact, (*m_apex)(Precise{})); }

  // Through the apex and the swept edge.
  const Plane4<Exact>& plane() {
    if (!m_plane) m_plane = plane_to(m_edge);
    return *m_plane;
  }

private:
  struct Arc {
    Great_arc<Ball> ends;
    Vec3<Ball> pole; // a positive multiple of the normal of `plane_to`
    Index mate;      // following these leads all edges that are known to share a plane with the apex to one of them
  };

  static constexpr Switch positive{{2, 1}, POSITIVE, no_index}, negative{{2, 1}, NEGATIVE, no_index};

  // Of the function that is the product of a vector with the direction of the line.
  Switch switch_of(const Vec3<Ball>& normal, Index cause) const {
    const Great_arc<Ball>& ends = m_arcs[m_edge].ends;
    const Ball at_from = dot(normal, ends.from), at_to = dot(normal, ends.to);
    if (sure_sign(at_from) * sure_sign(at_to) == POSITIVE) return at_from.mid > 0 ? positive : negative;
    const Ball fall = at_from - at_to, place = at_from / fall;
    if (!is_surely_nonzero(fall)) return {{0, 1}, ZERO, cause};
    return {{larger(place.lower(), 0), smaller(place.upper(), 1)}, sure_sign(fall), cause};
  }

  Index first_mate(Index edge) {
    while (m_arcs[edge].mate != edge) edge = m_arcs[edge].mate = m_arcs[m_arcs[edge].mate].mate;
    return edge;
  }

  bool is_end(Index vertex) const {
    return vertex == m_scene.stretches[m_edge].from || vertex == m_scene.stretches[m_edge].to;
  }

  Sign side_of(Index vertex, const Vec3<Ball>& direction) {
    const Sign sure = sure_sign(dot(m_arcs[m_edge].pole, direction));
    return sure != ZERO || is_end(vertex) ? sure : sign_of(plane()(m_scene.point(vertex).exact));
  }

  bool is_in_plane(Index other) {
    if (first_mate(other) == first_mate(m_edge)) return true;
    const Stretch& stretch = m_scene.stretches[other];
    const Great_arc<Ball>& ends = m_arcs[other].ends;
    if (side_of(stretch.from, ends.from) != ZERO || side_of(stretch.to, ends.to) != ZERO) return false;
    m_arcs[first_mate(other)].mate = first_mate(m_edge);
    return true;
  }

  void push(Index edge, Role role, const Switch& first, const Switch& second) {
    m_gates.push_back({edge, m_solids.polytope_of(edge), role, first, second});
  }

  void add_gate(Index other) {
    if (other == m_edge) return push(other, Role::IN_PLANE, positive, negative);
    const Vec3<Ball>& pole = m_arcs[m_edge].pole;
    const Great_arc<Ball>& ends = m_arcs[other].ends;
    const Sign of_from = sure_sign(dot(pole, ends.from)), of_to = sure_sign(dot(pole, ends.to));
    if (of_from * of_to == POSITIVE) return;
    if (of_from == ZERO && of_to == ZERO && is_in_plane(other)) {
      const Stretch& stretch = m_scene.stretches[other];
      const Switch first = switch_of(cross(pole, ends.from), stretch.from),
                   second = switch_of(cross(pole, ends.to), stretch.to);
      if (const Range whole{0, 1}; first.sign_in(whole) * second.sign_in(whole) != POSITIVE)
        push(other, Role::IN_PLANE, first, second);
    } else if (const Switch across = switch_of(m_arcs[other].pole, no_index); across.root.low <= across.root.high) {
      push(other, Role::ACROSS, across, across);
    }
  }

  void add_apex_gate(Index edge) {
    const Stretch& swept = m_scene.stretches[m_edge];
    if (!m_scene.are_skew(edge, m_edge)) {
      // The plane holds the edge, and supports its polytope there or does not. One end of the swept edge may not tell.
      if (m_solids.is_silhouette(edge, swept.from) && m_solids.is_silhouette(edge, swept.to))
        push(edge, Role::AT_APEX_IN_PLANE, positive, negative);
      return;
    }
    const auto switch_at = [&](int which) {
      const Index face = m_solids.faces_of(edge)[which];
      return switch_of(m_solids.face(face).ball.normal, static_cast<Index>(m_scene.vertices.size()) + face);
    };
    if (m_solids.may_be_silhouette(edge, swept.from, swept.to)) push(edge, Role::AT_APEX, switch_at(0), switch_at(1));
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Site* m_apex = nullptr;
  const Indices* m_at_apex = nullptr;
  std::vector<Arc> m_arcs; // by edge

  Index m_edge = 0;
  std::optional<Plane4<Exact>> m_plane;
  std::vector<Gate> m_gates;
  std::vector<Switch> m_cuts;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_SWEEP_H
