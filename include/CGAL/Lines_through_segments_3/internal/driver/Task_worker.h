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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_WORKER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_WORKER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Task_list.h>
#include <CGAL/Lines_through_segments_3/internal/driver/run_tasks.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <cstddef>
#include <memory>

namespace CGAL::Lines_through_segments::internal {

// One thread's part in a job on a scene. `Solver` has a function for each subject of a task.
template <class Solver>
class Task_worker {
public:
  template <class... Arguments>
  Task_worker(const std::shared_ptr<const Scene>& scene, const Task_list& tasks, const Job& job,
              const Arguments&... arguments)
      : m_scene(scene), m_tasks(tasks), m_rounds_lines(job.rounds_lines), m_solver(arguments...) {}

  void run(std::size_t number, Batch& batch) {
    if (!batch.scene) batch.scene = m_scene;
    solve(m_tasks[number], batch);
    if (m_rounds_lines) round_lines(batch);
  }

private:
  void solve(const Task_list::Task& task, Batch& batch) {
    switch (task.subject) {
    case Task_list::Subject::SUPPORT:
      return m_solver.solve_support(task.index, batch);
    case Task_list::Subject::JUNCTION:
      return m_solver.solve_junction(task.index, batch);
    case Task_list::Subject::PLANE:
      return m_solver.solve_plane(m_scene->planes[task.index], task.part, task.part_count, batch);
    case Task_list::Subject::STRETCH:
      return m_solver.solve_stretch(task.index, task.part, task.part_count, batch);
    }
  }

  const std::shared_ptr<const Scene>& m_scene;
  const Task_list& m_tasks;
  bool m_rounds_lines;
  Solver m_solver;
};

// Runs the job's share of the tasks. Each thread makes a `Solver` from the arguments.
template <class Solver, class... Arguments>
void solve_tasks(const std::shared_ptr<const Scene>& scene, const Task_list& tasks, const Job& job,
                 const Arguments&... arguments) {
  run_tasks(
      tasks.size(), job, [&] { return std::make_unique<Task_worker<Solver>>(scene, tasks, job, arguments...); },
      [&](std::size_t task) { return tasks.share_done_after(task); });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_WORKER_H
