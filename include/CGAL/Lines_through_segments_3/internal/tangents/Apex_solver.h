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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_APEX_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_APEX_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Tangent_judge.h>

#include <functional>
#include <set>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Xi of a point, one arc at a time: the fans that sweep an edge, and the isolated lines that cross it.
class Apex_solver {
public:
  // `edges` are those through the apex. Only lines with `owns(tangent)` are reported.
  Apex_solver(const Polytope_scene& solids, const Job& job, const Tangent_judge& judge, const Site& apex, Indices edges,
              std::function<bool(const Tangent&)> owns)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_judge(judge), m_apex(apex),
        m_at_apex(std::move(edges)), m_owns(std::move(owns)) {}

  // `near` has, ascending, every edge away from the apex at which a line to `edge` may be tangent. Crossings are sought
  // with those from `first_crossed` on.
  void sweep(Index edge, const Indices& near, Index first_crossed, Batch& batch) {
    if (!m_scene.accepts(m_solids.count_polytopes(m_at_apex) + m_solids.count_polytopes(near))) return;
    const Plane4<Ball> plane = plane_to(edge, Rough{});
    if (!is_surely_nonzero(plane.normal) && is_null(plane_to(edge, Precise{}).normal)) return;
    m_edge = edge;
    m_swept.clear();
    m_events.assign({{no_index, {0, 0}}, {no_index, {1, 0}}});
    for (const Index other : near) classify(other, plane);
    const Indices along = merged(m_at_apex, m_swept);
    if (m_job.wants(Kind::FAN) && m_solids.are_enough(along)) report_fans(along, batch);
    if (!m_job.wants(Kind::LINE)) return;
    for (std::size_t k = 0; k < m_events.size(); ++k)
      if (m_events[k].edge >= first_crossed && may_be_accepted(m_events[k], along)) try_line(k, batch);
  }

private:
  // The line to an end of the swept edge, or one that meets an edge outside the plane.
  struct Event {
    Index edge;
    Ball place; // from 0 to 1
  };

  struct Line_order {
    bool operator()(const Line6<Exact>& a, const Line6<Exact>& b) const {
      return compare_up_to_scale(entries(a), entries(b)) == SMALLER;
    }
  };

  template <class Tag>
  auto plane_to(Index edge, Tag tag) const -> Plane4<std::decay_t<decltype(std::declval<Site>()(tag).w)>> {
    return join(m_scene.line(edge)(tag), m_apex(tag));
  }

  Sign side_of(Index vertex, Index edge, const Plane4<Ball>& plane) const {
    if (vertex == m_scene.stretches[edge].from || vertex == m_scene.stretches[edge].to) return ZERO;
    const Sign sure = sure_sign(plane(m_scene.point(vertex).ball));
    return sure != ZERO ? sure : sign_of(plane_to(edge, Precise{})(m_scene.point(vertex).exact));
  }

  void classify(Index other, const Plane4<Ball>& plane) {
    const Sign of_from = side_of(m_scene.stretches[other].from, m_edge, plane),
               of_to = side_of(m_scene.stretches[other].to, m_edge, plane);
    if (of_from == ZERO && of_to == ZERO) m_swept.push_back(other);
    if (of_from == of_to) return;
    const Plane4<Ball> across = plane_to(other, Rough{});
    const Ball at_from = across(m_scene.from(m_edge).ball), at_to = across(m_scene.to(m_edge).ball);
    if (sure_sign(at_from) * sure_sign(at_to) != POSITIVE) m_events.push_back({other, at_from / (at_from - at_to)});
  }

  bool may_be_accepted(const Event& event, const Indices& along) {
    m_maybe_met = along;
    for (const Event& other : m_events)
      if (other.edge != no_index && !is_surely_nonzero(other.place - event.place)) m_maybe_met.push_back(other.edge);
    std::sort(m_maybe_met.begin(), m_maybe_met.end());
    return m_solids.are_enough(m_maybe_met);
  }

  // A tangent through a corner belongs to the first junction on it.
  bool is_left_to(Index corner) const { return corner < m_apex.vertex(); }

  void try_line(std::size_t event, Batch& batch) {
    const Stretch& swept = m_scene.stretches[m_edge];
    const Index crossed = m_events[event].edge, end = event == 0 ? swept.from : swept.to;
    if (crossed == no_index && is_left_to(end)) return;
    if (crossed != no_index) {
      const Plane4<Ball> across = plane_to(crossed, Rough{});
      for (const Index corner : {swept.from, swept.to})
        if (is_left_to(corner) && side_of(corner, crossed, across) == ZERO) return;
    }
    Line6<Exact> line = crossed == no_index ? join(m_apex(Precise{}), m_scene.point(end).exact)
                                            : meet(plane_to(m_edge, Precise{}), plane_to(crossed, Precise{}));
    if (!is_null(line.direction) && m_tried.insert(line).second) m_judge.judge(Probe(std::move(line)), m_owns, batch);
  }

  // A fan belongs to the first edge that it sweeps.
  void report_fans(const Indices& along, Batch& batch) const {
    const Point4<Exact>& apex = m_apex(Precise{});
    const Rail base = rail_on(m_scene, m_edge);
    const Vec3<Exact> normal = plane_to(m_edge, Precise{}).normal;
    Cuts cuts;
    for (const Index edge : m_at_apex) cuts.add_faces(m_solids, edge, base);
    for (const Index edge : m_swept) cuts.add_ends(m_scene, edge, join(apex, far_along(normal)), base);
    const auto edges_at = [&](const Ratio<Exact>& x) {
      const Point4<Exact> point = base.at(x);
      Indices edges = accepted_edges(m_solids, Probe(join(apex, point)), along);
      const Indices swept = selected(edges, [&](Index edge) { return !contains(m_at_apex, edge); });
      return swept.empty() || swept.front() != m_edge || is_in_wider_family(point, normal, swept) ? Indices() : edges;
    };
    cuts.for_each_run(edges_at, [&](const Indices& edges, const Ratio<Exact>& from, const Ratio<Exact>& to) {
      batch.add(Kind::FAN, as_generators(edges),
                {m_apex.point(), m_scene.frame.to_outer(base.at(from)), m_scene.frame.to_outer(base.at(to))});
    });
  }

  // Whether the line to a point of the base stays accepted as it leaves the plane, or leaves the apex within the plane
  // or along an edge.
  bool is_in_wider_family(const Point4<Exact>& point, const Vec3<Exact>& normal, const Indices& swept) const {
    const auto turns = [&](const Point4<Exact>& pivot, const Point4<Exact>& moved, const Vec3<Exact>& direction,
                           const Indices& kept) {
      return m_solids.are_enough(kept) &&
             (is_accepted(m_solids, Probe::turning(pivot, moved, far_along(direction, POSITIVE)), kept) ||
              is_accepted(m_solids, Probe::turning(pivot, moved, far_along(direction, NEGATIVE)), kept));
    };
    const auto direction_of = [&](Index edge) -> const Vec3<Exact>& { return m_scene.line(edge).exact.direction; };
    const auto is_in_plane = [&](Index edge) { return sign_of(dot(normal, direction_of(edge))) == ZERO; };
    const Point4<Exact>& apex = m_apex(Precise{});
    if (turns(apex, point, normal, m_at_apex) ||
        turns(point, apex, direction_of(m_edge), merged(swept, selected(m_at_apex, is_in_plane))))
      return true;
    for (const Index piercing : m_at_apex) {
      if (is_in_plane(piercing)) continue;
      const Plane4<Exact> across = join(m_scene.line(piercing).exact, point);
      for (const Index edge : swept)
        if (turns(meet(m_scene.line(edge).exact, across), apex, direction_of(piercing),
                  merged(m_solids.overlapping(piercing), m_solids.overlapping(edge))))
          return true;
    }
    return false;
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  const Tangent_judge& m_judge;
  const Site& m_apex;
  Indices m_at_apex;
  std::function<bool(const Tangent&)> m_owns;
  std::set<Line6<Exact>, Line_order> m_tried;
  Index m_edge = 0;
  Indices m_swept; // the edges in the plane through the apex and `m_edge`
  Indices m_maybe_met;
  std::vector<Event> m_events;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_APEX_SOLVER_H
