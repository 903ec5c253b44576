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
#include <CGAL/Lines_through_segments_3/internal/driver/Task_list.h>
#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine.h>
#include <CGAL/Lines_through_segments_3/internal/driver/run_tasks.h>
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
class Worker {
public:
  Worker(std::shared_ptr<const Scene> scene, const Job& job, const Task_list& tasks)
      : m_scene(std::move(scene)), m_job(job), m_tasks(tasks), m_judge(*m_scene),
        m_engine(job.uses_arrangements() ? make_arrangement_engine(*m_scene, job)
                                         : std::make_unique<Filter_engine>(*m_scene, job)) {}

  void run(std::size_t number, Batch& batch) {
    const Scene& scene = *m_scene;
    if (!batch.scene) batch.scene = m_scene;
    const Task_list::Task task = m_tasks[number];
    const Index i = task.index;
    switch (task.subject) {
    case Task_list::Subject::STRETCH: { // Lines 1 to 4: for all i < j, the arrangement of Psi for S_i and S_j.
      const std::size_t pairs = scene.accepts_stretch(i) ? 0 : scene.proper_count - i - 1;
      const auto start_of = [&](std::size_t part) {
        return static_cast<Index>(i + 1 + pairs * part / task.part_count);
      };
      for (Index j = start_of(task.part), end = start_of(task.part + 1); j < end; ++j)
        if (scene.are_skew(i, j) && !scene.accepts_stretch(j)) solve_pair(i, j, batch);
      return;
    }
    case Task_list::Subject::PLANE: // The same, once for all pairs of one plane.
      return m_engine->solve_plane(scene.planes[i], task.part, task.part_count, batch);
    case Task_list::Subject::JUNCTION: // Lines 5 to 7: where segments intersect, the arrangement of Xi.
      if (m_job.wants(Kind::THROUGH_POINT)) report_through_point(scene, scene.vertices[i], batch);
      if ((m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN)) && !is_inside_wider_element(scene, Site(scene, i)))
        m_engine->solve_junction(i, batch);
      return;
    case Task_list::Subject::SUPPORT: // Collinear segments, which need no arrangement.
      if (m_job.wants(Kind::THROUGH_SEGMENT)) report_through_segments(scene, scene.supports[i], batch);
      if (m_job.wants(Kind::LINE)) report_support(scene, i, m_judge, batch);
    }
  }

private:
  void solve_pair(Index i, Index j, Batch& batch) {
    const Weight weight = m_scene->weight_of(std::array{i, j});
    if (m_scene->accepts(weight) && m_job.wants(Kind::BRIDGE)) report_bridge(*m_scene, i, j, batch);
    if (weight < m_scene->least_weight && (m_job.wants(Kind::LINE) || m_job.wants(Kind::REGULUS)))
      m_engine->solve_pair(i, j, batch);
  }

  std::shared_ptr<const Scene> m_scene;
  const Job& m_job;
  const Task_list& m_tasks;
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
  const Task_list tasks(*scene);
  run_tasks(
      tasks.size(), job, [&] { return std::make_unique<Worker>(scene, job, tasks); },
      [&](std::size_t task) { return tasks.share_done_after(task); });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SOLVE_IMPL_H
