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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_RUN_SAMPLED_TASKS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_RUN_SAMPLED_TASKS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/run_tasks.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// As `run_tasks`, for tasks whose order is fixed and whose cost drifts along it by orders of magnitude. If progress is
// asked for, an even sample of the shard's tasks is done first, and kept until its turn. Each task that is left is then
// expected to take as long as the samples near it.
template <class Task_batch, class Make_worker>
void run_sampled_tasks(std::size_t task_count, const Run<Task_batch>& run, const Make_worker& make_worker) {
  constexpr std::size_t most_samples = 512, least_stride = 8;
  using Clock = std::chrono::steady_clock;
  struct Timed_batch {
    Task_batch batch;
    std::size_t task = 0;
    double seconds = 0;
    void clear() { batch.clear(); }
  };

  if (run.shard >= run.shard_count) throw std::invalid_argument("the shard must be less than the number of shards");
  // From here on, tasks are counted within the shard.
  const std::size_t count = task_count > run.shard ? (task_count - run.shard - 1) / run.shard_count + 1 : 0;
  const std::size_t stride = (std::max)(least_stride, (count + most_samples - 1) / most_samples);
  std::vector<Timed_batch> samples(run.progress ? count / stride : 0);
  // A fixed place in each stride could keep step with the rows of a table.
  const auto sampled_task = [&](std::size_t k) { return k * stride + (k * 0x9e3779b9U >> 8U) % stride; };
  std::vector<std::size_t> order(samples.size());
  std::iota(order.begin(), order.end(), 0);
  if (!order.empty()) order = in_golden_strides(order);

  struct Worker {
    decltype(make_worker()) inner;
    std::function<void(Worker&, std::size_t, Timed_batch&)> fill;
    void run(std::size_t task, Timed_batch& timed) { fill(*this, task, timed); }
  };
  const auto compute = [&](Worker& worker, std::size_t task, Timed_batch& timed) {
    const Clock::time_point start = Clock::now();
    worker.inner->run(run.shard + task * run.shard_count, timed.batch);
    timed.task = task;
    timed.seconds = std::chrono::duration<double>(Clock::now() - start).count();
  };
  const auto workers = [&](const auto& fill) {
    return [&make_worker, fill] { return std::make_unique<Worker>(Worker{make_worker(), fill}); };
  };

  Run<Timed_batch> timed_run;
  timed_run.threads = run.threads;
  double share = 0, spent = 0;
  bool goes_on = true;
  if (!samples.empty()) {
    timed_run.progress = [&](double) { return goes_on = run.progress(share); };
    timed_run.deliver = [&](const Timed_batch& timed) {
      samples[timed.task / stride] = timed;
      spent += timed.seconds;
      share += 1 / static_cast<double>(count);
    };
    run_tasks(samples.size(), timed_run, workers([&](Worker& worker, std::size_t k, Timed_batch& timed) {
                compute(worker, sampled_task(order[k]), timed);
              }),
              [](std::size_t) { return 0.0; });
    if (!goes_on) return;
  }

  // What a worker does only once makes a few samples slow, and foretells nothing.
  std::vector<double> times(samples.size());
  std::transform(samples.begin(), samples.end(), times.begin(), [](const Timed_batch& timed) { return timed.seconds; });
  std::sort(times.begin(), times.end());
  const double longest = times.empty() ? 0 : 2 * times[(times.size() - 1) * 19 / 20];
  std::vector<double> later(samples.size() + 1); // the time of the samples from each one on
  for (std::size_t k = samples.size(); k-- > 0;) later[k] = later[k + 1] + (std::min)(samples[k].seconds, longest);
  const auto is_sample = [&](std::size_t task) {
    return task / stride < samples.size() && sampled_task(task / stride) == task;
  };
  const auto share_after = [&](std::size_t task) {
    const double part = static_cast<double>(task + 1) / static_cast<double>(count);
    if (samples.empty() || task + 1 == count) return part;
    const double place = part * static_cast<double>(samples.size());
    const auto k = static_cast<std::size_t>(place);
    const double of_samples = later[k + 1] + (later[k] - later[k + 1]) * (1 - (place - std::floor(place)));
    const double left = of_samples * static_cast<double>(count - samples.size()) / static_cast<double>(samples.size());
    return left > 0 ? spent / (spent + left) : part;
  };
  timed_run.progress = nullptr;
  if (run.progress) timed_run.progress = [&](double done) { return run.progress((std::max)(done, share)); };
  if (run.prepare) timed_run.prepare = [&](Timed_batch& timed) { run.prepare(timed.batch); };
  timed_run.deliver = [&](const Timed_batch& timed) {
    if (!is_sample(timed.task)) spent += timed.seconds;
    if (run.deliver) run.deliver(timed.batch);
  };
  run_tasks(count, timed_run, workers([&](Worker& worker, std::size_t task, Timed_batch& timed) {
              if (is_sample(task))
                timed = std::move(samples[task / stride]);
              else
                compute(worker, task, timed);
            }),
            share_after);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_RUN_SAMPLED_TASKS_H
