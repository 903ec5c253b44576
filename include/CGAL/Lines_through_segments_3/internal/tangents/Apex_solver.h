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
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Fan_finder.h>

#include <functional>
#include <set>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Xi of a point, one arc at a time: the fans that sweep an edge, and the isolated lines that cross it. A line reaches
// exact arithmetic only if no sweep that it occurs in shows that it has too few polytopes, or can turn.
class Apex_solver {
public:
  using Propose = std::function<void(const Probe&, Near_edges)>;
  // Takes a line as from `Edge_sweep::plain_crossing`, and returns whether that has settled it.
  using Certify = std::function<bool(const Crossing&)>;

  Apex_solver(const Polytope_scene& solids, const Job& job)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_sweep(solids), m_fans(solids, m_sweep),
        m_unswept(m_scene.vertices.size()) {}

  // Sweeps the edges on the silhouette from a junction.
  void solve_junction(Index junction, Direction_index& index, const Propose& propose, Batch& batch) {
    const Site apex(m_scene, junction);
    const Indices& at_apex = m_scene.vertices[junction].stretches;
    start(apex, at_apex, propose);
    m_swept.clear();
    std::fill(m_unswept.begin(), m_unswept.end(), 0);
    for (Index edge = 0; edge < m_scene.proper_count; ++edge) {
      if (!m_solids.is_silhouette(edge, junction) || contains(at_apex, edge) ||
          !m_solids.may_touch_towards(at_apex, edge) || !m_sweep.add(edge, edge))
        continue;
      m_swept.push_back(edge);
      ++m_unswept[m_scene.stretches[edge].from], ++m_unswept[m_scene.stretches[edge].to];
    }
    const std::size_t on_apex = m_solids.count_polytopes(at_apex);
    if (!m_scene.accepts(on_apex + m_solids.count_polytopes(m_swept))) return;
    index.look_from(junction, junction, m_swept);
    for (const Index edge : m_swept) {
      heed_progress();
      index.collect(index.box_of_stretch(edge), 0, m_scene.proper_count, m_near);
      if (m_scene.accepts(on_apex + m_solids.count_polytopes(m_near))) sweep(edge, batch);
    }
  }

  // Sweeps the edges at which a plane supports polytopes, from a point of the plane that is no junction. Lines are
  // sought that cross one of the piercing edges. All lists are ascending.
  void solve_site(const Site& apex, const Indices& at_apex, const Indices& supported, const Indices& piercing,
                  const Certify& certify, const Propose& propose, Batch& batch) {
    start(apex, at_apex, propose);
    m_certify = &certify;
    m_settled.clear();
    m_swept.clear();
    for (const Index edge : supported)
      if (m_solids.may_touch_towards(at_apex, edge) && m_sweep.add(edge, m_swept.empty() ? edge : m_swept.front()))
        m_swept.push_back(edge);
    if (!m_scene.accepts(at_apex.size() + m_solids.count_polytopes(m_swept) + m_solids.count_polytopes(piercing)))
      return;
    for (const Index edge : piercing) m_sweep.add(edge, edge);
    m_near.clear();
    std::merge(m_swept.begin(), m_swept.end(), piercing.begin(), piercing.end(), std::back_inserter(m_near));
    for (const Index edge : m_swept) sweep(edge, batch);
  }

private:
  using Role = Edge_sweep::Role;

  struct Line_order {
    bool operator()(const Line6<Exact>& a, const Line6<Exact>& b) const {
      return compare_up_to_scale(entries(a), entries(b)) == SMALLER;
    }
  };

  void start(const Site& apex, const Indices& at_apex, const Propose& propose) {
    m_propose = &propose;
    m_sweep.start(apex, at_apex);
    m_tried.clear();
    m_crossings.clear();
  }

  void sweep(Index edge, Batch& batch) {
    m_edge = edge;
    if (!m_sweep.sweep(edge, m_near)) return;
    if (m_job.wants(Kind::FAN) && m_sweep.may_have_fan()) m_fans.report(batch);
    if (!m_job.wants(Kind::LINE)) return;
    try_corner(m_scene.stretches[edge].from, {0, 0});
    try_corner(m_scene.stretches[edge].to, {1, 1});
    for (const Edge_sweep::Edge_gate& gate : m_sweep.gates())
      if (gate.role == Role::ACROSS && !m_sweep.ends_in_plane(gate.edge)) try_crossing(gate);
  }

  bool may_be_isolated(const Edge_sweep::Tally& tally) const {
    return m_scene.accepts(tally.at_most) && !m_scene.accepts(tally.about_apex);
  }

  // A tangent through a corner belongs to the first junction on it. It is tried when all edges there have been swept.
  void try_corner(Index corner, const Parameters& place) {
    if (corner <= m_sweep.apex().vertex() || m_unswept[corner] == 0) return;
    if (!may_be_isolated(m_sweep.tally(place)))
      m_unswept[corner] = 0;
    else if (--m_unswept[corner] == 0)
      try_line(join(m_sweep.apex()(Precise{}), m_scene.point(corner).exact), place, m_edge);
  }

  // The line can turn about the crossed edge, too. From a junction, it is tried when both edges have been swept.
  void try_crossing(const Edge_sweep::Edge_gate& gate) {
    const Index crossed = gate.edge;
    const Parameters& place = gate.first.root;
    const bool is_from_junction = m_sweep.apex().vertex() != no_index;
    if (is_from_junction && crossed < m_edge &&
        !std::binary_search(m_crossings.begin(), m_crossings.end(), std::pair(crossed, m_edge)))
      return;
    const Edge_sweep::Tally tally = m_sweep.tally(place);
    if (!may_be_isolated(tally) || m_scene.accepts(tally.in_plane + 1) || tally.has_earlier_edge) return;
    if (is_from_junction && crossed > m_edge)
      m_crossings.emplace_back(m_edge, crossed);
    else if ((is_from_junction || !is_settled(gate)) && m_sweep.crosses_inside(crossed))
      try_line(meet(m_sweep.plane_to(m_edge), m_sweep.plane_to(crossed)), place, crossed);
  }

  // From a site, all sweeps are in one plane, and so have the same line to an edge across it.
  bool is_settled(const Edge_sweep::Edge_gate& across) {
    if (std::find(m_settled.begin(), m_settled.end(), across.edge) != m_settled.end()) return true;
    const std::optional<Crossing> crossing = m_sweep.plain_crossing(across);
    if (!crossing || !(*m_certify)(*crossing)) return false;
    m_settled.push_back(across.edge);
    return true;
  }

  void try_line(Line6<Exact> line, const Parameters& place, Index crossed) {
    if (!m_tried.insert(line).second) return;
    Near_edges near;
    near.coplanar.reserve(m_sweep.gates().size());
    for (const Edge_sweep::Edge_gate& gate : m_sweep.gates())
      if (gate.product_in(place) != POSITIVE)
        (gate.role != Role::ACROSS || m_solids.support_of(gate.edge) == m_solids.support_of(crossed) ? near.coplanar
                                                                                                     : near.others)
            .push_back(gate.edge);
    (*m_propose)(Probe(std::move(line)), std::move(near));
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  Edge_sweep m_sweep;
  Fan_finder m_fans;

  const Propose* m_propose = nullptr;
  const Certify* m_certify = nullptr;
  Indices m_swept, m_near, m_settled;
  Indices m_unswept; // for each corner, how many of its edges have yet to let its line pass; 0 once one has not
  std::vector<std::pair<Index, Index>> m_crossings; // that the sweep of the first edge has let pass, ascending
  std::set<Line6<Exact>, Line_order> m_tried;
  Index m_edge = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_APEX_SOLVER_H
