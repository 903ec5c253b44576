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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_TASK_LIST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_TASK_LIST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/Job.h>
#include <CGAL/Lines_through_segments_3/internal/solver/Direction_index.h>

namespace CGAL::Lines_through_segments::internal {

// The work on a scene, cut into numbered tasks of modest output. The cut depends on the scene and the engine alone, so
// all threads and machines agree on it.
class Task_list {
public:
  enum class Subject { CARRIER, JUNCTION, PLANE, ATOM };

  // One part of the work on one carrier, junction or plane, or on the pairs that start with one atom.
  struct Task {
    Subject subject;
    Index index;
    std::size_t part, part_count;
  };

  Task_list(const Scene& scene, const Job& job) {
    // Costs are rough, in nanoseconds. They steer the size of tasks and the progress shown, and never the answer. Small
    // tasks keep their output in the cache, but each thread that joins in on an atom must first index the scene.
    const double atoms = scene.atom_count(), task_cost = 2e5 + 2000 * atoms;
    for (Index carrier = 0; carrier < scene.carriers.size(); ++carrier) add(Subject::CARRIER, carrier, 1, 2000);
    for (const Index junction : scene.junctions)
      add(Subject::JUNCTION, junction, 1, 2000 * (atoms + static_cast<double>(scene.junctions.size())));
    for (Index plane = 0; plane < scene.planes.size(); ++plane) {
      const auto inside = static_cast<double>(scene.atoms_in(scene.planes[plane]).size());
      const double cost = 200 * inside * inside * inside + 200 * atoms;
      add(Subject::PLANE, plane, job.uses_arrangements() ? 1 : (std::min)(2 * inside, cost / task_cost), cost);
    }
    // Under a low count, a single image gives output, which costs far more than a crossing.
    const double cost_of_image =
        scene.least_weight <= 3 * scene.heaviest_stretch || job.uses_arrangements() ? 10000 : 30;
    const double share = sampled_share_of_images(scene);
    for (Index atom = 0; atom + 1 < scene.stretch_count; ++atom) {
      const double pairs = scene.stretch_count - atom - 1, images = share * pairs;
      const double cost_of_pair = 200 + images * cost_of_image / 2 + images * images * 2;
      // Parts have equal numbers of pairs, and the first costs three times the mean.
      add(Subject::ATOM, atom, (std::min)(pairs, (std::max)(3 * pairs * cost_of_pair / task_cost, pairs / 2048)),
          pairs * cost_of_pair);
    }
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
    m_entries.push_back({subject, index, m_size, part_count, m_cost, cost});
    m_size += part_count;
    m_cost += cost;
  }

  const Entry& entry_of(std::size_t number) const {
    return *--std::partition_point(m_entries.begin(), m_entries.end(),
                                   [&](const Entry& e) { return e.first_task <= number; });
  }

  // The share of atoms that the index keeps in a chart, from a few atoms' charts.
  static double sampled_share_of_images(const Scene& scene) {
    constexpr Index samples = 4;
    if (scene.stretch_count < 4 * samples) return 1;
    Direction_index index(scene);
    Indices near;
    std::size_t kept = 0, all = 0;
    for (Index sample = 0; sample < samples; ++sample) {
      const Atom& first = scene.atoms[scene.stretch_count / samples * sample];
      index.look_from(first.from, first.to);
      for (Index second = 1; second < scene.stretch_count; second += scene.stretch_count / (4 * samples)) {
        index.collect(index.box_of_atom(second), 0, scene.stretch_count, near);
        kept += near.size();
        all += scene.stretch_count;
      }
    }
    return static_cast<double>(kept) / static_cast<double>(all);
  }

  std::vector<Entry> m_entries;
  std::size_t m_size = 0;
  double m_cost = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_TASK_LIST_H
