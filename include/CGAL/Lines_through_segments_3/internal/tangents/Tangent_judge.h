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

// Decides exactly on the lines that the filters cannot rule out.
class Tangent_judge {
public:
  Tangent_judge(const Polytope_scene& solids, bool keeps_free_stretches)
      : m_solids(solids), m_scene(solids.scene()), m_keeps_free_stretches(keeps_free_stretches) {}

  bool keeps_free_stretches() const { return m_keeps_free_stretches; }

  // Reports the line if it is accepted, `owns(tangent)`, and it is isolated.
  template <class Ownership>
  void judge(const Probe& line, Near_edges near, const Ownership& owns, Batch& batch) const {
    ++batch.statistics.exact_fallbacks;
    const Tangent tangent(m_solids, line, std::move(near));
    if (tangent.edges.empty() || !owns(tangent)) return;
    // Among skew edges, a line is strictly inside every silhouette, and can slide wherever the edges let it.
    const bool are_all_skew = !tangent.first_coplanar_supports();
    if (!slides_on_regulus(tangent, are_all_skew) && (are_all_skew || !turns_in_plane(tangent))) report(tangent, batch);
  }

  // \pre The line is isolated.
  void report(const Tangent& tangent, Batch& batch) const {
    const Line_clipper clipper(tangent);
    if (m_keeps_free_stretches)
      clipper.report_free_stretches(batch);
    else
      clipper.report_whole(batch);
  }

private:
  // Where a rational line meets an edge that it does not run along.
  static Point4<Exact> contact(const Tangent& tangent, Index edge) {
    return meet(tangent.line.terms()[0], tangent.face_across(edge).exact);
  }

  const Vec3<Exact>& direction_of(Index edge) const { return m_scene.line(edge).exact.direction; }

  // A line of any family but a regulus can turn about one of its contacts, in its plane with one of its edges. It keeps
  // at most the edges at that pivot, and those in that plane.
  bool turns_in_plane(const Tangent& tangent) const {
    // Each edge with the first that has the same contact, and the first in the same plane with the line.
    struct Member {
      Index edge, junction, pivot, guide;
    };
    std::vector<Member> members;
    Indices along;
    for (const Index edge : tangent.edges) {
      if (tangent.runs_along(edge)) {
        along.push_back(edge);
        continue;
      }
      Member member{edge, tangent.junction_on(edge), edge, edge};
      for (const Member& other : members) {
        // Two coplanar edges on a line share a point of it, or a plane with it, or both.
        const bool shares_junction = member.junction != no_index && member.junction == other.junction;
        const bool shares_support = m_solids.support_of(edge) == m_solids.support_of(other.edge);
        if (shares_support || shares_junction) member.pivot = other.pivot;
        if (other.guide == other.edge && member.guide == edge &&
            (shares_support ||
             (shares_junction ? is_in_plane_of(tangent.line, edge, other.edge) : !m_scene.are_skew(edge, other.edge))))
          member.guide = other.edge;
      }
      members.push_back(member);
    }
    Indices kept, at_pivot;
    for (const Member& pivot : members)
      for (const Member& guide : members) {
        if (pivot.pivot != pivot.edge || guide.guide != guide.edge) continue;
        kept.clear();
        at_pivot.clear();
        for (const Member& member : members) {
          if (member.pivot == pivot.edge) at_pivot.push_back(member.edge);
          if (member.pivot == pivot.edge || member.guide == guide.edge) kept.push_back(member.edge);
        }
        if (!along.empty()) kept = merged(kept, along);
        if (m_solids.are_enough(kept) && turns(tangent, at_pivot, guide.edge, kept)) return true;
      }
    return false;
  }

  bool is_in_plane_of(const Probe& line, Index a, Index b) const {
    return line.sign([&](const auto& l, auto tag) {
      return dot(l.direction, cross(m_scene.line(a)(tag).direction, m_scene.line(b)(tag).direction));
    }) == ZERO;
  }

  bool turns(const Tangent& tangent, const Indices& at_pivot, Index guide, const Indices& kept) const {
    const Point4<Exact> p = contact(tangent, at_pivot.front());
    const auto stays_accepted = [&](Sign way) {
      return is_accepted(m_solids, Probe({tangent.line.terms()[0], join(p, far_along(direction_of(guide), way))}), kept,
                         at_pivot);
    };
    return stays_accepted(POSITIVE) || stays_accepted(NEGATIVE);
  }

  bool slides_on_regulus(const Tangent& tangent, bool is_unhindered) const {
    Contacts contacts; // one for each line that holds edges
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
              (is_unhindered || slides(tangent, {a->stretch, b->stretch, others[members[0]].stretch}, kept)))
            return true;
      }
    return false;
  }

  // As a point moves along the first rail, its planes with the other two meet in the lines of the regulus.
  bool slides(const Tangent& tangent, const std::array<Index, 3>& rails, const Indices& kept) const {
    const Line6<Exact>&second = m_scene.line(rails[1]).exact, &third = m_scene.line(rails[2]).exact;
    const Point4<Exact> start = contact(tangent, rails[0]);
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
