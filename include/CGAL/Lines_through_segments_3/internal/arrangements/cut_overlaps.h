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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CUT_OVERLAPS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CUT_OVERLAPS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

template <class Point>
struct Labelled_end {
  Point point;
  std::size_t label;
};

// Cuts the arcs of one curve into pieces with disjoint interiors, because CGAL's sweeps fail on heavy overlap. Calls
// on_piece(from, to, labels), with the labels ascending.
//
// Arcs with one label have disjoint interiors, so each end toggles its label. An arc with equal ends only cuts.
template <class Point, class Less, class On_piece>
void cut_overlaps(std::vector<Labelled_end<Point>> ends, const Less& less, const On_piece& on_piece) {
  std::stable_sort(ends.begin(), ends.end(), [&](const auto& a, const auto& b) { return less(a.point, b.point); });
  std::vector<std::size_t> open;
  for (std::size_t k = 0; k < ends.size(); ++k) {
    if (!open.empty() && less(ends[k - 1].point, ends[k].point)) on_piece(ends[k - 1].point, ends[k].point, open);
    const auto place = std::lower_bound(open.begin(), open.end(), ends[k].label);
    if (place != open.end() && *place == ends[k].label)
      open.erase(place);
    else
      open.insert(place, ends[k].label);
  }
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CUT_OVERLAPS_H
