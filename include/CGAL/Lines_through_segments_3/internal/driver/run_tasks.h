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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_RUN_TASKS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_RUN_TASKS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>
#endif

#include <atomic>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Runs the job's share of numbered tasks, and delivers their batches in order. Only a few batches a thread exist at
// once.
//
// `make_worker()` returns a `std::unique_ptr` to an object, one a thread, with `run(task, batch)`. `share_done(task)`
// is the share of all work that is done after that task.
template <class Any_job, class Make_worker, class Share_done>
void run_tasks(std::size_t task_count, const Any_job& job, const Make_worker& make_worker,
               const Share_done& share_done) {
  using Batch = typename Any_job::Batch_type;
  const auto fill = [&](auto& worker, std::size_t task, Batch& batch) {
    const Floating_point_guard guard;
    if (!worker) worker = make_worker();
    batch.clear();
    worker->run(task, batch);
    if (job.prepare) job.prepare(batch);
  };
  std::atomic<bool> is_cancelled{false};
  const auto deliver = [&](std::size_t task, const Batch& batch) {
    if (is_cancelled) return;
    job.deliver(batch);
    is_cancelled = !job.goes_on(share_done(task));
  };
  std::size_t next = job.shard;

#ifdef CGAL_LINKED_WITH_TBB
  if (job.is_parallel) {
    tbb::enumerable_thread_specific<decltype(make_worker())> workers;
    std::vector<Batch> batches(4 * tbb::this_task_arena::max_concurrency());
    const auto batch_of = [&](std::size_t task) -> Batch& { return batches[task / job.shard_count % batches.size()]; };
    const auto take = [&](tbb::flow_control& control) {
      if (next >= task_count || is_cancelled) control.stop();
      return std::exchange(next, next + job.shard_count);
    };
    const auto work = [&](std::size_t task) {
      if (!is_cancelled) fill(workers.local(), task, batch_of(task));
      return task;
    };
    const auto finish = [&](std::size_t task) { deliver(task, batch_of(task)); };
    tbb::parallel_pipeline(batches.size(),
                           tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, take) &
                               tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, work) &
                               tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, finish));
  }
#endif

  decltype(make_worker()) worker;
  for (Batch batch; next < task_count && !is_cancelled; next += job.shard_count) {
    fill(worker, next, batch);
    deliver(next, batch);
  }
  if (!is_cancelled) job.goes_on(1);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_RUN_TASKS_H
