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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Task_worker.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Edge_pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Shared_plane_solver.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/shared_points.h>

#include <memory>
#include <stdexcept>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Nothing is known of the costs, so all parts count the same.
inline Task_list plan_tangents(const Scene& scene) {
  using Subject = Task_list::Subject;
  // A run of fewer parts keeps the order of elements that programs have come to know.
  constexpr Task_list::Cost parts_of_a_short_run = 511, pairs_in_a_part = 1024;
  std::vector<Task_list::Work> work;
  const auto add = [&](Subject subject, Index index, std::size_t parts) {
    work.push_back({subject, index, parts, parts * (Task_list::short_run / parts_of_a_short_run)});
  };
  for (Index support = 0; support < scene.supports.size(); ++support) add(Subject::SUPPORT, support, 1);
  for (const Index junction : scene.junctions) add(Subject::JUNCTION, junction, 1);
  for (Index plane = 0; plane < scene.planes.size(); ++plane) {
    const std::size_t supports = scene.planes[plane].supports.size();
    add(Subject::PLANE, plane, 1 + supports * supports / pairs_in_a_part);
  }
  for (Index edge = 0; edge < scene.proper_count; ++edge) add(Subject::STRETCH, edge, 1);
  return Task_list(std::move(work));
}

// One thread's solvers, for `Task_worker`.
class Tangent_solver {
public:
  Tangent_solver(const Polytope_scene& solids, const Job& job, bool keeps_free_stretches)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_judge(solids, keeps_free_stretches), m_index(m_scene),
        m_apexes(solids, job), m_planes(solids, job, m_judge, m_apexes), m_pairs(solids, job, m_judge, m_index) {}

  void solve_plane(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    m_planes.solve(plane, part, part_count, batch);
  }

  // An edge is one part.
  void solve_stretch(Index edge, std::size_t, std::size_t, Batch& batch) {
    if (m_job.wants(Kind::THROUGH_SEGMENT) && m_solids.are_enough(m_solids.overlapping(edge)))
      report_lines_across(m_solids, edge, batch);
    m_pairs.solve(edge, batch);
  }

  void solve_support(Index support, Batch& batch) const {
    if (!m_job.wants(Kind::LINE)) return;
    const Probe line(m_scene.supports[support].line.exact);
    Near_edges near;
    const Stretch& stretch = m_scene.stretches[m_solids.edges_on(support).front()];
    line.for_each_polytope_near(m_solids, [&](Index polytope) { m_solids.append_edges_of(polytope, near.others); });
    keep_if(near.others, [&](Index edge) {
      return m_solids.is_silhouette(edge, stretch.from) && m_solids.is_silhouette(edge, stretch.to);
    });
    if (!m_solids.are_enough(near.others)) return;
    m_judge.judge(
        line, std::move(near), [](const Tangent&) { return true; }, batch);
  }

  void solve_junction(Index junction, Batch& batch) {
    const Indices& at_apex = m_scene.vertices[junction].stretches;
    if (m_job.wants(Kind::THROUGH_POINT) && m_solids.are_enough(at_apex))
      report_lines_through(m_solids, junction, batch);
    if (!m_job.wants(Kind::LINE) && !m_job.wants(Kind::FAN)) return;
    const auto owns = [&](const Tangent& tangent) {
      return tangent.first_junction() == junction && tangent.first_coplanar_supports() && !tangent.holds_an_edge();
    };
    const auto judge = [&](const Probe& line, Near_edges near) { m_judge.judge(line, std::move(near), owns, batch); };
    m_apexes.solve_junction(junction, m_index, judge, batch);
  }

private:
  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  Tangent_judge m_judge;
  Direction_index m_index;
  Apex_solver m_apexes;
  Shared_plane_solver m_planes;
  Edge_pair_solver m_pairs;
};

CGAL_LTS_FUNCTION void find_tangents(const std::vector<Polytope>& polytopes, bool keeps_free_stretches,
                                     const Job& job) {
  const Floating_point_guard guard;
  const Query& query = job.options.query;
  if (query.is_exact()) throw std::invalid_argument("tangents are found for a least count, and not for an exact one");
  if (query.least_weight(1) == 0) throw std::invalid_argument("the count of polytopes must be at least 1");
  const std::size_t count = query.least_weight(polytopes.size());
  if (polytopes.empty() || count > polytopes.size()) {
    job.goes_on(1);
    return;
  }
  const std::shared_ptr<const Scene> edges = Scene_builder::build(
      segments_of(polytopes), Query::at_least(count), [&] { return job.goes_on(0); }, Overlaps::KEPT);
  if (!edges) return;
  const Polytope_scene solids(polytopes, *edges);
  Job wanted = job;
  if (keeps_free_stretches) wanted.options.dimensions = {job.wants(Kind::LINE), false, false, false};
  // Every line that is tangent to one polytope can slide along an edge.
  if (count == 1) wanted.options.dimensions = {false, false, false, wanted.wants(Kind::THROUGH_SEGMENT)};
  solve_tasks<Tangent_solver>(edges, plan_tangents(*edges), job, solids, wanted, keeps_free_stretches);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_IMPL_H
