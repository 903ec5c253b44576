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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_JUDGE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_JUDGE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/elements/isolation.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>

namespace CGAL::Lines_through_segments::internal {

// Decides on the rational lines that the squares propose.
class Line_judge {
public:
  explicit Line_judge(const Scene& scene) : m_scene(scene), m_finder(scene) {}

  // Reports the line if `owns(incidence)` and it is an element. `candidates` are as for `Incidence_finder::find`.
  template <class Ownership>
  const Incidence& judge(const Line6<Exact>& line, const Indices& candidates, const Ownership& owns, Batch& batch) {
    heed_progress();
    ++batch.statistics.exact_fallbacks;
    const Incidence& incidence = m_finder.find(line, candidates);
    if (owns(incidence) && is_accepted_and_isolated(m_scene, incidence))
      batch.add(Kind::LINE, m_scene.generators_of(incidence.stretches),
                {m_finder.point_of(incidence.stops.front()), m_finder.point_of(incidence.stops.back())});
    return incidence;
  }

private:
  const Scene& m_scene;
  Incidence_finder m_finder;
};

// The lines of one square that were judged, by the stretches that they meet. It spares judging a line once for each
// pair of its stretches.
class Judged_lines {
public:
  explicit Judged_lines(const Scene& scene) : m_lines_on(scene.stretches.size()) {}

  // `size` makes room for numbers other than those of stretches.
  void clear(std::size_t size = 0) {
    if (size > m_lines_on.size()) m_lines_on.resize(size);
    for (const Index stretch : m_used) m_lines_on[stretch].clear();
    m_used.clear();
    m_count = 0;
  }

  // Lines are numbered from 0, as they are added.
  void add(const Indices& stretches) {
    for (const Index stretch : stretches) {
      if (m_lines_on[stretch].empty()) m_used.push_back(stretch);
      m_lines_on[stretch].push_back(m_count);
    }
    ++m_count;
  }

  // Whether a line that meets both stretches has `matches(number)`.
  template <class Predicate>
  bool has(Index a, Index b, const Predicate& matches) const {
    const Indices *few = &m_lines_on[a], *many = &m_lines_on[b];
    if (few->size() > many->size()) std::swap(few, many);
    return std::any_of(few->begin(), few->end(), [&](Index line) { return contains(*many, line) && matches(line); });
  }

private:
  std::vector<Indices> m_lines_on;
  Indices m_used;
  Index m_count = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINE_JUDGE_H
