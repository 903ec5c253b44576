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

#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/tags.h>

#include <cstddef>
#include <functional>
#include <numeric>
#include <type_traits>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// A user's run, whose functions get the floating-point state that this thread has now. Call it before any guard is
// made.
template <class Task_batch>
Run<Task_batch> with_callers_state(Run<Task_batch> run) {
  if (run.progress) run.progress = in_callers_state(run.progress);
  if (run.prepare) run.prepare = in_callers_state(run.prepare);
  if (run.deliver) run.deliver = in_callers_state(run.deliver);
  return run;
}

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

// As `Run_options::threads`.
template <class ConcurrencyTag>
constexpr std::size_t threads_of_tag() {
  constexpr bool is_parallel = std::is_convertible_v<ConcurrencyTag, Parallel_tag>;
#ifndef CGAL_LINKED_WITH_TBB
  static_assert(!is_parallel, "Parallel_tag needs oneTBB: link with CGAL::TBB_support.");
#endif
  return is_parallel ? 0 : 1;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SCHEDULE_H
