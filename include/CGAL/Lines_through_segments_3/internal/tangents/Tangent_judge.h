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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_TANGENT_JUDGE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_TANGENT_JUDGE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/isolation.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Line_clipper.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// An accepted line, with the edges that it meets of the polytopes that it is tangent to.
//
// Each has one owner: itself if it is a support; else the square of its first two edges, if no two supports are
// coplanar; else the first junction on it and on one of its edges; else the plane of its first two coplanar edges.
struct Tangent {
  const Polytope_scene& solids;
  const Probe& line;
  Indices edges;

  bool is_support() const {
    const Scene& scene = solids.scene();
    return std::any_of(edges.begin(), edges.end(), [&](Index edge) {
      return line.passes_through(scene.from(edge)) && line.passes_through(scene.to(edge));
    });
  }

  std::optional<std::pair<Index, Index>> first_coplanar_supports() const {
    for (auto a = edges.begin(); a != edges.end(); ++a)
      for (auto b = a + 1; b != edges.end(); ++b)
        if (solids.support_of(*a) != solids.support_of(*b) && !solids.scene().are_skew(*a, *b))
          return std::pair(solids.support_of(*a), solids.support_of(*b));
    return {};
  }

  Index first_junction() const {
    Index first = no_index;
    for (const Index edge : edges)
      for (const Index junction : solids.scene().stretches[edge].junctions)
        if (junction < first && line.passes_through(solids.scene().point(junction))) first = junction;
    return first;
  }
};

// Decides on the lines that the squares propose.
class Tangent_judge {
public:
  Tangent_judge(const Polytope_scene& solids, bool keeps_free_stretches)
      : m_solids(solids), m_scene(solids.scene()), m_keeps_free_stretches(keeps_free_stretches) {}

  bool keeps_free_stretches() const { return m_keeps_free_stretches; }

  // Reports the line if it is accepted, `owns(tangent)`, and it is isolated.
  template <class Ownership>
  void judge(const Probe& line, const Ownership& owns, Batch& batch) const {
    ++batch.statistics.exact_fallbacks;
    const Tangent tangent{m_solids, line, accepted_edges(m_solids, line, edges_near(line))};
    if (tangent.edges.empty() || !owns(tangent)) return;
    // Among skew edges, a line is strictly inside every silhouette, and can slide wherever the edges let it.
    const bool are_all_skew = !tangent.first_coplanar_supports();
    if (!slides_on_regulus(tangent, are_all_skew) && (are_all_skew || !turns_in_plane(tangent)))
      report(line, tangent.edges, batch);
  }

  // \pre The line is isolated.
  void report(const Probe& line, const Indices& edges, Batch& batch) const {
    const Line_clipper clipper(m_solids, line, edges);
    if (m_keeps_free_stretches)
      clipper.report_free_stretches(batch);
    else
      clipper.report_whole(batch);
  }

private:
  Indices edges_near(const Probe& line) const {
    Indices near, polytopes;
    line.for_each_polytope_near(m_solids, [&](Index polytope) { polytopes.push_back(polytope); });
    if (!m_scene.accepts(polytopes.size())) return near;
    for (const Index polytope : polytopes)
      for (Index edge = m_solids.bodies()[polytope].first_edge; edge < m_solids.bodies()[polytope].end_edge; ++edge)
        if (!is_surely_nonzero(side(line.ball(), m_scene.stretch_balls[edge].line))) near.push_back(edge);
    return near;
  }

  // Where a rational line meets an edge. Its w is zero if the edge is along the line.
  Point4<Exact> contact(const Probe& line, Index edge) const {
    const int which = line.heading(m_solids.face_of(edge, 0)) != ZERO ? 0 : 1;
    return meet(line.terms()[0], m_solids.face_of(edge, which).exact);
  }

  const Vec3<Exact>& direction_of(Index edge) const { return m_scene.line(edge).exact.direction; }

  // A line of any family but a regulus can turn about one of its contacts, in its plane with one of its edges.
  bool turns_in_plane(const Tangent& tangent) const {
    const Line6<Exact>& line = tangent.line.terms()[0];
    std::vector<Point4<Exact>> pivots;
    Indices guides;
    for (const Index edge : tangent.edges) {
      const Point4<Exact> p = with_positive_w(contact(tangent.line, edge));
      if (sign_of(p.w) == ZERO) continue;
      if (std::none_of(pivots.begin(), pivots.end(), [&](const auto& q) { return compare_xyz(p, q) == EQUAL; }))
        pivots.push_back(p);
      const Vec3<Exact> normal = cross(line.direction, direction_of(edge));
      if (std::none_of(guides.begin(), guides.end(),
                       [&](Index guide) { return sign_of(dot(normal, direction_of(guide))) == ZERO; }))
        guides.push_back(edge);
    }
    for (const Point4<Exact>& pivot : pivots)
      for (const Index guide : guides) {
        const Line6<Exact> turned = join(pivot, far_along(direction_of(guide)));
        const Indices kept = selected(
            tangent.edges, [&](Index edge) { return sign_of(side(turned, m_scene.line(edge).exact)) == ZERO; });
        if (!m_solids.are_enough(kept)) continue;
        for (const Sign way : {POSITIVE, NEGATIVE})
          if (is_accepted(m_solids, Probe({line, join(pivot, far_along(direction_of(guide), way))}), kept)) return true;
      }
    return false;
  }

  bool slides_on_regulus(const Tangent& tangent, bool is_unhindered) const {
    Contacts contacts; // one for each support
    for (const Index edge : tangent.edges)
      if (tangent.line.has_on_silhouette(m_solids, edge) &&
          std::none_of(contacts.begin(), contacts.end(), [&](const Incidence::Contact& known) {
            return m_solids.support_of(known.stretch) == m_solids.support_of(edge);
          }))
        contacts.push_back({edge, 0, 0, true, true});
    for (auto a = contacts.begin(); a != contacts.end(); ++a)
      for (auto b = a + 1; b != contacts.end(); ++b) {
        if (!m_scene.are_skew(a->stretch, b->stretch)) continue;
        Contacts others;
        std::copy_if(b + 1, contacts.end(), std::back_inserter(others), [&](const Incidence::Contact& c) {
          return m_scene.are_skew(a->stretch, c.stretch) && m_scene.are_skew(b->stretch, c.stretch);
        });
        const auto edges_with = [&](const Indices& members) {
          return selected(tangent.edges, [&](Index edge) {
            const auto holds = [&](Index rail) { return m_solids.support_of(rail) == m_solids.support_of(edge); };
            return holds(a->stretch) || holds(b->stretch) ||
                   std::any_of(members.begin(), members.end(), [&](Index k) { return holds(others[k].stretch); });
          });
        };
        Indices all(others.size());
        std::iota(all.begin(), all.end(), 0);
        if (others.empty() || !m_solids.are_enough(edges_with(all))) continue;
        for (const Indices& members :
             others.size() == 1 ? std::vector<Indices>{all} : reguli_through(m_scene, *a, *b, others))
          if (const Indices kept = edges_with(members);
              m_solids.are_enough(kept) &&
              (is_unhindered || slides(tangent.line, {a->stretch, b->stretch, others[members[0]].stretch}, kept)))
            return true;
      }
    return false;
  }

  // As a point moves along the first rail, its planes with the other two meet in the lines of the regulus.
  bool slides(const Probe& line, const std::array<Index, 3>& rails, const Indices& kept) const {
    const Line6<Exact>&second = m_scene.line(rails[1]).exact, &third = m_scene.line(rails[2]).exact;
    const Point4<Exact> start = contact(line, rails[0]);
    const Plane4<Exact> g = join(second, start), h = join(third, start);
    for (const Sign way : {POSITIVE, NEGATIVE}) {
      const Point4<Exact> step = far_along(direction_of(rails[0]), way);
      const Plane4<Exact> g_step = join(second, step), h_step = join(third, step);
      const Line6<Exact> u = meet(g, h_step), v = meet(g_step, h);
      const Probe moving({meet(g, h), {u.direction + v.direction, u.moment + v.moment}, meet(g_step, h_step)});
      if (is_accepted(m_solids, moving, kept)) return true;
    }
    return false;
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  bool m_keeps_free_stretches;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_TANGENT_JUDGE_H
