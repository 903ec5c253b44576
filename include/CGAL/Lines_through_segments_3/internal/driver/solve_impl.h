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

#include <CGAL/Lines_through_segments_3/internal/driver/Junction_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Plane_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Task_list.h>
#include <CGAL/Lines_through_segments_3/internal/driver/run_tasks.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>

#include <stdexcept>

namespace CGAL::Lines_through_segments::internal {

// One thread's solvers. Each line has one owner, so that no record of past output is needed: itself if it is a support;
// else its first junction; else a plane that holds it and two of its supports; else its first two stretches.
class Worker {
public:
  Worker(std::shared_ptr<const Scene> scene, const Job& job, const Task_list& tasks)
      : m_shared_scene(std::move(scene)), m_scene(*m_shared_scene), m_job(job), m_tasks(tasks), m_index(m_scene),
        m_judge(m_scene), m_junctions(m_scene, job, m_index), m_planes(m_scene, job), m_pairs(m_scene, job, m_index) {}

  void run(std::size_t number, Batch& batch) {
    if (!batch.scene) batch.scene = m_shared_scene;
    const Task_list::Task task = m_tasks[number];
    switch (task.subject) {
    case Task_list::Subject::SUPPORT:
      return solve_support(task.index, batch);
    case Task_list::Subject::JUNCTION:
      return solve_junction(task.index, batch);
    case Task_list::Subject::PLANE:
      return m_planes.solve(m_scene.planes[task.index], task.part, task.part_count, batch);
    case Task_list::Subject::STRETCH:
      const std::size_t pairs = m_scene.proper_count - task.index - 1;
      for (std::size_t k = pairs * task.part / task.part_count; k < pairs * (task.part + 1) / task.part_count; ++k)
        m_pairs.solve(task.index, static_cast<Index>(task.index + 1 + k), batch);
    }
  }

private:
  void solve_support(Index index, Batch& batch) {
    const Support& support = m_scene.supports[index];
    for (Index k = support.first_stretch; k < support.end_stretch && m_job.wants(Kind::THROUGH_SEGMENT); ++k)
      if (const Stretch& stretch = m_scene.stretches[k]; m_scene.accepts(stretch.weight))
        batch.add(Kind::THROUGH_SEGMENT, stretch.segments,
                  {m_scene.vertices[stretch.from].point, m_scene.vertices[stretch.to].point});
    Indices near;
    m_scene.append_stretches_of(index, near);
    for (const Index other : support.coplanar) m_scene.append_stretches_of(other, near);
    for (Index dot = m_scene.proper_count; dot < m_scene.stretch_count(); ++dot) near.push_back(dot);
    std::sort(near.begin(), near.end());
    if (m_job.wants(Kind::LINE) && near.size() > 1)
      m_judge.judge(
          support.line.exact, near, [](const Incidence&) { return true; }, batch);
  }

  void solve_junction(Index index, Batch& batch) {
    const Vertex& junction = m_scene.vertices[index];
    if (m_job.wants(Kind::THROUGH_POINT) && m_scene.accepts(junction.weight) &&
        !m_scene.has_accepted_proper_stretch(junction.stretches))
      batch.add(Kind::THROUGH_POINT, m_scene.generators_of(junction.stretches), {junction.point});
    if (m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN)) m_junctions.solve(index, batch);
  }

  std::shared_ptr<const Scene> m_shared_scene;
  const Scene& m_scene;
  const Job& m_job;
  const Task_list& m_tasks;
  Direction_index m_index;
  Line_judge m_judge;
  Junction_solver m_junctions;
  Plane_solver m_planes;
  Pair_solver m_pairs;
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
  const Task_list tasks(*scene, job);
  run_tasks(
      tasks.size(), job, [&] { return std::make_unique<Worker>(scene, job, tasks); },
      [&](std::size_t task) { return tasks.share_done_after(task); });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SOLVE_IMPL_H
