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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SCHEDULE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SCHEDULE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/tags.h>

#include <cstddef>
#include <functional>
#include <numeric>
#include <type_traits>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Work_share {
  bool is_parallel = false;
  std::size_t shard = 0, shard_count = 1; // runs the tasks whose number is `shard` modulo `shard_count`
};

// Which tasks `run_tasks` runs, and where their batches go.
template <class Task_batch>
struct Schedule : Work_share {
  using Batch_type = Task_batch;

  std::function<void(Task_batch&)> prepare; // optional; called for many batches at once
  std::function<void(const Task_batch&)>
      deliver; // called for one batch at a time, in an order that threads do not change
};

// Tasks differ in cost by orders of magnitude. In strides of the golden section, those that are done are a fair sample
// of all, and so tell the time that is left.
template <class Task>
std::vector<Task> in_golden_strides(const std::vector<Task>& tasks) {
  std::size_t stride = tasks.size() * 610 / 987;
  while (std::gcd(stride, tasks.size()) != 1) ++stride;
  std::vector<Task> mixed;
  mixed.reserve(tasks.size());
  for (std::size_t k = 0; mixed.size() < tasks.size(); k = (k + stride) % tasks.size()) mixed.push_back(tasks[k]);
  return mixed;
}

template <class ConcurrencyTag>
constexpr bool is_parallel_tag() {
  constexpr bool is_parallel = std::is_convertible_v<ConcurrencyTag, Parallel_tag>;
#ifndef CGAL_LINKED_WITH_TBB
  static_assert(!is_parallel, "Parallel_tag needs oneTBB: link with CGAL::TBB_support.");
#endif
  return is_parallel;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SCHEDULE_H
