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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_LIST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_LIST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The work on a scene, cut into numbered tasks. Shards on different processors must agree on the cut, so it is made in
// integers, and from exact quantities alone.
class Task_list {
public:
  enum class Subject { SUPPORT, JUNCTION, PLANE, STRETCH };

  // Rough, in nanoseconds. It steers the order of tasks and the progress shown, and never the answer.
  using Cost = std::uint64_t;

  // The work on one support, junction or plane, or on the pairs that start with one stretch.
  struct Work {
    Subject subject;
    Index index;
    std::size_t part_count; // at least 1
    Cost cost;
  };

  struct Task {
    Subject subject;
    Index index;
    std::size_t part, part_count;
  };

  // Work that costs no more than this in all keeps its order. Longer work is mixed, so that its progress is even.
  static constexpr Cost short_run = 100'000'000;

  explicit Task_list(std::vector<Work> all) {
    Cost total = 0;
    for (const Work& work : all) total += (std::min)(work.cost, short_run + 1);
    if (total > short_run) all = in_golden_strides(all);
    m_entries.reserve(all.size());
    for (const Work& work : all)
      m_entries.push_back({work, std::exchange(m_size, m_size + work.part_count),
                           std::exchange(m_cost, m_cost + static_cast<double>(work.cost))});
  }

  std::size_t size() const { return m_size; }

  Task operator[](std::size_t number) const {
    const Entry& entry = entry_of(number);
    return {entry.work.subject, entry.work.index, number - entry.first_task, entry.work.part_count};
  }

  double share_done_after(std::size_t number) const {
    const Entry& entry = entry_of(number);
    const double within =
        static_cast<double>(number + 1 - entry.first_task) / static_cast<double>(entry.work.part_count);
    return (entry.cost_before + static_cast<double>(entry.work.cost) * within) / m_cost;
  }

private:
  struct Entry {
    Work work;
    std::size_t first_task;
    double cost_before;
  };

  const Entry& entry_of(std::size_t number) const {
    return *--std::partition_point(m_entries.begin(), m_entries.end(),
                                   [&](const Entry& e) { return e.first_task <= number; });
  }

  std::vector<Entry> m_entries;
  std::size_t m_size = 0;
  double m_cost = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_LIST_H
