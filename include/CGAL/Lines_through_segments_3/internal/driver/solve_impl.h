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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SOLVE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SOLVE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Filter_engine.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Task_planner.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Task_worker.h>
#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/elements/lines.h>
#include <CGAL/Lines_through_segments_3/internal/elements/patches.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>

#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Algorithm 1 of the paper, for one thread. Its loops are cut into tasks, and each of its arrangements is an owner's.
class Line_solver {
public:
  Line_solver(const Scene& scene, const Job& job)
      : m_scene(scene), m_job(job), m_judge(scene),
        m_engine(job.uses_arrangements() ? make_arrangement_engine(scene, job)
                                         : std::make_unique<Filter_engine>(scene, job)) {}

  // Lines 1 to 4: for all i < j, the arrangement of Psi for S_i and S_j.
  void solve_stretch(Index i, std::size_t part, std::size_t part_count, Batch& batch) {
    const std::size_t pairs = m_scene.accepts_stretch(i) ? 0 : m_scene.proper_count - i - 1;
    const auto start_of = [&](std::size_t number) { return static_cast<Index>(i + 1 + pairs * number / part_count); };
    for (Index j = start_of(part), end = start_of(part + 1); j < end; ++j)
      if (m_scene.are_skew(i, j) && !m_scene.accepts_stretch(j)) solve_pair(i, j, batch);
  }

  // The same, once for all pairs of one plane.
  void solve_plane(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    m_engine->solve_plane(plane, part, part_count, batch);
  }

  // Lines 5 to 7: where segments intersect, the arrangement of Xi.
  void solve_junction(Index junction, Batch& batch) {
    if (m_job.wants(Kind::THROUGH_POINT)) report_through_point(m_scene, m_scene.vertices[junction], batch);
    if ((m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN)) &&
        !is_inside_wider_element(m_scene, Site(m_scene, junction)))
      m_engine->solve_junction(junction, batch);
  }

  // Collinear segments, which need no arrangement.
  void solve_support(Index support, Batch& batch) {
    if (m_job.wants(Kind::THROUGH_SEGMENT)) report_through_segments(m_scene, m_scene.supports[support], batch);
    if (m_job.wants(Kind::LINE)) report_support(m_scene, support, m_judge, batch);
  }

private:
  void solve_pair(Index i, Index j, Batch& batch) {
    const Weight weight = m_scene.weight_of(std::array{i, j});
    if (m_scene.accepts(weight) && m_job.wants(Kind::BRIDGE)) report_bridge(m_scene, i, j, batch);
    if (weight < m_scene.least_weight && (m_job.wants(Kind::LINE) || m_job.wants(Kind::REGULUS)))
      m_engine->solve_pair(i, j, batch);
  }

  const Scene& m_scene;
  const Job& m_job;
  Line_judge m_judge;
  std::unique_ptr<Cell_finder> m_engine;
};

CGAL_LTS_FUNCTION void solve(const std::vector<Rational_segment>& segments, const Job& job) {
  const Floating_point_guard guard;
  if (job.options.query.least_weight(1) == 0) throw std::invalid_argument("the count of a query must be at least 1");
  if (segments.empty()) {
    job.goes_on(1);
    return;
  }
  const std::shared_ptr<const Scene> scene =
      Scene_builder::build(segments, job.options.query, [&] { return job.goes_on(0); });
  if (!scene) return;
  solve_tasks<Line_solver>(scene, Task_planner::plan(*scene), job, *scene, job);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SOLVE_IMPL_H
