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
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>

namespace CGAL::Lines_through_segments::internal {

// The work on a scene, cut into numbered tasks of modest output. The cut depends on the scene alone, so
// all threads and machines agree on it.
class Task_list {
public:
  enum class Subject { SUPPORT, JUNCTION, PLANE, STRETCH };

  // One part of the work on one support, junction or plane, or on the pairs that start with one stretch.
  struct Task {
    Subject subject;
    Index index;
    std::size_t part, part_count;
  };

  Task_list(const Scene& scene) {
    // Costs are rough, in nanoseconds. They steer the size of tasks and the progress shown, and never the answer. Small
    // tasks keep their output in the cache, but each thread that joins in on a stretch must first index the scene.
    const double stretches = scene.stretch_count(), task_cost = 2e5 + 2000 * stretches;
    for (Index support = 0; support < scene.supports.size(); ++support) add(Subject::SUPPORT, support, 1, 2000);
    for (const Index junction : scene.junctions) add(Subject::JUNCTION, junction, 1, 1000 * stretches);
    for (Index plane = 0; plane < scene.planes.size(); ++plane) {
      const auto inside = static_cast<double>(scene.stretches_in(scene.planes[plane]).size());
      const double cost = 40 * inside * inside * inside + 40 * stretches;
      add(Subject::PLANE, plane, (std::min)(2 * inside, cost / task_cost), cost);
    }
    // Under a low count, a single image gives output, which costs far more than a crossing.
    const double cost_of_image = scene.least_weight <= 3 * scene.heaviest_stretch ? 10000 : 30;
    const double share = sampled_share_of_images(scene);
    for (Index stretch = 0; stretch + 1 < scene.proper_count; ++stretch) {
      const double pairs = scene.proper_count - stretch - 1, images = share * pairs;
      const double cost_of_pair = 200 + images * cost_of_image / 2 + images * images * 2;
      // Parts have equal numbers of pairs, and the first costs three times the mean.
      add(Subject::STRETCH, stretch, (std::min)(pairs, (std::max)(3 * pairs * cost_of_pair / task_cost, pairs / 2048)),
          pairs * cost_of_pair);
    }
    number_tasks();
  }

  std::size_t size() const { return m_size; }

  Task operator[](std::size_t number) const {
    const Entry& entry = entry_of(number);
    return {entry.subject, entry.index, number - entry.first_task, entry.part_count};
  }

  double share_done_after(std::size_t number) const {
    const Entry& entry = entry_of(number);
    const double within = static_cast<double>(number + 1 - entry.first_task) / static_cast<double>(entry.part_count);
    return (entry.cost_before + entry.cost * within) / m_cost;
  }

private:
  struct Entry {
    Subject subject;
    Index index;
    std::size_t first_task, part_count;
    double cost_before, cost;
  };

  void add(Subject subject, Index index, double parts, double cost) {
    const auto part_count = static_cast<std::size_t>(std::ceil(parts));
    m_entries.push_back({subject, index, 0, part_count, 0, cost});
    m_cost += cost;
  }

  void number_tasks() {
    if (m_cost > 1e8) m_entries = in_golden_strides(m_entries); // short work keeps the order of the input
    m_cost = 0;
    for (Entry& entry : m_entries) {
      entry.first_task = std::exchange(m_size, m_size + entry.part_count);
      entry.cost_before = std::exchange(m_cost, m_cost + entry.cost);
    }
  }

  const Entry& entry_of(std::size_t number) const {
    return *--std::partition_point(m_entries.begin(), m_entries.end(),
                                   [&](const Entry& e) { return e.first_task <= number; });
  }

  // The share of stretches that the index keeps in a square, from a few stretches' squares.
  static double sampled_share_of_images(const Scene& scene) {
    constexpr Index samples = 4;
    if (scene.proper_count < 4 * samples) return 1;
    Direction_index index(scene);
    Indices near;
    std::size_t kept = 0, all = 0;
    for (Index sample = 0; sample < samples; ++sample) {
      const Stretch& first = scene.stretches[scene.proper_count / samples * sample];
      index.look_from(first.from, first.to);
      for (Index second = 1; second < scene.proper_count; second += scene.proper_count / (4 * samples)) {
        index.collect(index.box_of_stretch(second), 0, scene.proper_count, near);
        kept += near.size();
        all += scene.proper_count;
      }
    }
    return static_cast<double>(kept) / static_cast<double>(all);
  }

  std::vector<Entry> m_entries;
  std::size_t m_size = 0;
  double m_cost = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_TASK_LIST_H
