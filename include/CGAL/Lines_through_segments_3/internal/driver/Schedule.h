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

#include <cstddef>
#include <functional>

namespace CGAL::Lines_through_segments::internal {

// How `run_tasks` shares out the tasks of a run, and where their batches go.
template <class Task_batch>
struct Schedule {
  using Batch_type = Task_batch;

  bool is_parallel = false;
  std::size_t shard = 0, shard_count = 1;   // runs the tasks whose number is `shard` modulo `shard_count`
  std::function<void(Task_batch&)> prepare; // optional; called for many batches at once
  std::function<void(const Task_batch&)>
      deliver; // called for one batch at a time, in an order that threads do not change
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SCHEDULE_H
