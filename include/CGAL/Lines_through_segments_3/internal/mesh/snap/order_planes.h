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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ORDER_PLANES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ORDER_PLANES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Conditions.h>

#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// Three planes fix a vertex, and each later one must pass through it. A plane can do that for three vertices. So the
// order is found from its end: a plane with so few crowded vertices can come last, and then crowds them no longer.
// Small planes come late, and one that is much smaller than those that could come last must, at the risk of missing a
// vertex.
inline Indices order_planes(const Conditions& conditions, Index point_count, const Indices& wanted) {
  constexpr double much = 64;
  const std::vector<Flat_set>& sets = conditions.sets();
  Indices planes_left(point_count), crowded(sets.size()), order;
  std::vector<bool> is_waiting(sets.size());
  for (const Index set : wanted)
    for (const Index v : sets[set].vertices) ++planes_left[v];
  using Entry = std::pair<double, Index>;
  std::vector<Entry> entries;
  const auto entry_of = [&](Index set) {
    return Entry((sets[set].area + 1).value * (crowded[set] <= sets[set].freedom() ? 1 : much), set);
  };
  for (const Index set : wanted) {
    for (const Index v : sets[set].vertices) crowded[set] += planes_left[v] > 3 ? 1 : 0;
    is_waiting[set] = true;
    entries.push_back(entry_of(set));
  }
  for (std::priority_queue queue(std::greater<>(), std::move(entries)); !queue.empty();) {
    const Index last = queue.top().second;
    queue.pop();
    if (!is_waiting[last]) continue;
    is_waiting[last] = false;
    order.push_back(last);
    for (const Index v : sets[last].vertices)
      if (--planes_left[v] == 3)
        for (const Index set : conditions.sets_at(v))
          if (is_waiting[set] && --crowded[set] == sets[set].freedom()) queue.push(entry_of(set));
  }
  std::reverse(order.begin(), order.end());
  return order;
}

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_ORDER_PLANES_H
