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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_RUNS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_RUNS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Joins edges into maximal patches. Other images cut a patch into many edges, which all have its stretches. An edge is
// given by its two places along the patch.
template <class Place, class Less = std::less<Place>>
class Runs {
public:
  void add(const Indices& stretches, const Place& a, const Place& b) {
    m_edges[stretches].emplace_back(std::minmax(a, b, Less()));
  }

  // Calls visit(stretches, from, to) for each connected union of edges with the same stretches.
  template <class Visitor>
  void for_each(const Visitor& visit) {
    const Less less;
    for (auto& [stretches, edges] : m_edges) {
      std::sort(edges.begin(), edges.end(), [&](const auto& a, const auto& b) { return less(a.first, b.first); });
      for (auto edge = edges.begin(); edge != edges.end();) {
        auto [from, to] = *edge;
        while (++edge != edges.end() && !less(to, edge->first)) to = (std::max)(to, edge->second, less);
        visit(stretches, from, to);
      }
    }
  }

private:
  std::map<Indices, std::vector<std::pair<Place, Place>>> m_edges;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_RUNS_H
