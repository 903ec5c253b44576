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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/crossing_points.h>

#include <algorithm>
#include <array>
#include <utility>

namespace CGAL::Lines_through_segments::internal {

// The isolated lines that need more than `Line_judge`.

inline void report_support(const Scene& scene, Index support, Line_judge& judge, Batch& batch) {
  Indices near = all_below(scene.stretch_count());
  const Index first = scene.supports[support].stretches.front();
  keep_if(near, [&](Index stretch) { return stretch >= scene.proper_count || !scene.are_skew(first, stretch); });
  const auto owns = [](const Incidence&) { return true; };
  if (near.size() > 1) judge.judge(scene.supports[support].line.exact, near, owns, batch);
}

// Reports a line that meets the crossing's stretches and `more`, if the crossing's first two own it and it is an
// element. An irrational line has no rational point. So it passes through no end and no junction, and its stretches are
// pairwise skew.
inline void report_irrational_line(const Scene& scene, const Crossing& crossing, const Indices& more, Batch& batch) {
  Incidence line;
  line.stretches = more;
  line.stretches.insert(line.stretches.end(), crossing.stretches.begin(), crossing.stretches.end());
  std::sort(line.stretches.begin(), line.stretches.end());
  if (line.stretches[0] != crossing.stretches[0] || line.stretches[1] != crossing.stretches[1]) return;
  if (more.empty()) {
    if (is_accepted_and_isolated(scene, crossing.stretches)) batch.crossings.push_back(crossing);
    return;
  }
  // The line can slide both ways on each stretch, so their order along it does not matter.
  for (Index rank = 0; rank < line.stretches.size(); ++rank) {
    line.stops.push_back({no_index, line.stretches[rank], scene.stretches[line.stretches[rank]].weight});
    line.contacts.push_back({line.stretches[rank], rank, rank, true, true});
  }
  if (!is_accepted_and_isolated(scene, line)) return;
  const std::array<Algebraic_point, 2> points = exact_points(scene, crossing, more);
  batch.elements.push_back(
      Element_access::make(Kind::LINE, {scene.generators_of(line.stretches), {}, 0, {points[0], points[1]}}));
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_LINES_H
