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
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/enumerable_thread_specific.h>
#include <tbb/global_control.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>
#endif

#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

#ifdef CGAL_LINKED_WITH_TBB
// Calls `work` in an arena of so many threads; for 0, in the caller's.
inline void with_threads(std::size_t threads, const std::function<void()>& work) {
  if (threads == 0) return work();
  std::optional<tbb::global_control> beyond_the_cores;
  if (threads > tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism))
    beyond_the_cores.emplace(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(static_cast<int>(threads)).execute(work);
}
#endif

// Runs the shard's share of numbered tasks, and delivers their batches in order. Only a few batches a thread exist at
// once.
//
// `make_worker()` returns a `std::unique_ptr` to an object, one a thread, with `run(task, batch)`. `share_done(task)`
// is the share of all work that is done after that task.
template <class Task_batch, class Make_worker, class Share_done>
void run_tasks(std::size_t task_count, const Run<Task_batch>& run, const Make_worker& make_worker,
               const Share_done& share_done) {
  if (run.shard >= run.shard_count) throw std::invalid_argument("the shard must be less than the number of shards");
  Interruption interruption(run.progress);
  const auto fill = [&](auto& worker, std::size_t task, Task_batch& batch) {
    const Floating_point_guard guard;
    interruption.attempt([&] {
      if (!worker) worker = make_worker();
      batch.clear();
      worker->run(task, batch);
      if (run.prepare) run.prepare(batch);
    });
  };
  const auto deliver = [&](std::size_t task, const Task_batch& batch) {
    interruption.report(share_done(task), [&] {
      if (run.deliver) run.deliver(batch);
    });
  };
  std::size_t next = run.shard;

#ifdef CGAL_LINKED_WITH_TBB
  if (run.threads != 1)
    with_threads(run.threads, [&] {
      tbb::enumerable_thread_specific<decltype(make_worker())> workers;
      std::vector<Task_batch> batches(4 * tbb::this_task_arena::max_concurrency());
      const auto batch_of = [&](std::size_t task) -> Task_batch& {
        return batches[task / run.shard_count % batches.size()];
      };
      // After an exception the pipeline waits for the other tasks, which may be slow.
      const auto cancelling_on_error = [&](const auto& step) {
        try {
          step();
        } catch (...) {
          interruption.cancel();
          throw;
        }
      };
      const auto take = [&](tbb::flow_control& control) {
        if (next >= task_count || interruption.is_cancelled()) control.stop();
        return std::exchange(next, next + run.shard_count);
      };
      const auto work = [&](std::size_t task) {
        cancelling_on_error([&] { fill(workers.local(), task, batch_of(task)); });
        return task;
      };
      const auto finish = [&](std::size_t task) { cancelling_on_error([&] { deliver(task, batch_of(task)); }); };
      tbb::parallel_pipeline(batches.size(),
                             tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, take) &
                                 tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, work) &
                                 tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, finish));
    });
#endif

  decltype(make_worker()) worker;
  for (Task_batch batch; next < task_count && !interruption.is_cancelled(); next += run.shard_count) {
    fill(worker, next, batch);
    deliver(next, batch);
  }
  interruption.report(1, [] {});
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_RUN_TASKS_H
