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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_INCIDENT_DATA_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_INCIDENT_DATA_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Lines_through_segments::internal::arcs {

// Adds the numbers that the curves around a vertex carry, and leaves all of them ascending and distinct.
template <class Vertex>
void add_incident_data(const Vertex& vertex, std::vector<std::size_t>& numbers) {
  if (!vertex.is_isolated()) {
    const auto first = vertex.incident_halfedges();
    auto edge = first;
    do numbers.push_back(edge->curve().data());
    while (++edge != first);
  }
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

} // namespace CGAL::Lines_through_segments::internal::arcs

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_INCIDENT_DATA_H
