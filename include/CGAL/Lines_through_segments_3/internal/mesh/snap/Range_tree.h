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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_RANGE_TREE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_RANGE_TREE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Real.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>

#include <array>
#include <limits>
#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

template <int dimension>
struct Range {
  std::array<Real, dimension> low, high;

  void add(const Range& other) {
    for (int k = 0; k < dimension; ++k)
      low[k] = least(low[k], other.low[k]), high[k] = greatest(high[k], other.high[k]);
  }

  bool meets(const Range& other) const {
    int misses = 0; // counted, which leaves the processor one branch to guess
    for (int k = 0; k < dimension; ++k) misses += int(other.high[k] < low[k]) + int(high[k] < other.low[k]);
    return misses == 0;
  }
};

inline Range<3> range_around(const Vector& p, Real radius = 0) {
  return {{p.x - radius, p.y - radius, p.z - radius}, {p.x + radius, p.y + radius, p.z + radius}};
}

// The least of dot(direction, x - base) over the range.
inline Real lowest(const Range<3>& range, const Vector& direction, const Vector& base) {
  const auto end = [&](int k) { return direction[k] > 0 ? range.low[k] : range.high[k]; };
  return dot(direction, Vector{end(0), end(1), end(2)} - base);
}

// Numbered ranges, in space or among planes. Its shape and its order depend on the ranges alone.
template <int dimension>
class Range_tree {
public:
  struct Item {
    Range<dimension> range;
    Index number;
  };

  explicit Range_tree(std::vector<Item> items = {}) : m_items(std::move(items)) {
    std::size_t leaves = 1;
    while (leaves * leaf_size < m_items.size()) leaves *= 2;
    m_nodes.resize(2 * leaves);
    if (!m_items.empty()) build(1, 0, m_items.size());
  }

  // Visits each item that passes the test, which must pass each range around one that does.
  template <class Test, class Visit>
  void search(const Test& test, const Visit& visit) const {
    if (!m_items.empty() && test(m_nodes[1])) search(1, 0, m_items.size(), test, visit);
  }

private:
  static constexpr std::size_t leaf_size = 8;

  void build(std::size_t node, std::size_t begin, std::size_t end) {
    const auto first = m_items.begin() + begin, last = m_items.begin() + end;
    if (end - begin <= leaf_size) {
      std::sort(first, last, [](const Item& a, const Item& b) { return a.number < b.number; });
      m_nodes[node] = first->range;
      for (auto item = first; item != last; ++item) m_nodes[node].add(item->range);
      return;
    }
    Range<dimension> lows{first->range.low, first->range.low};
    for (auto item = first; item != last; ++item) lows.add({item->range.low, item->range.low});
    int axis = 0;
    for (int k = 1; k < dimension; ++k)
      if (lows.high[k] - lows.low[k] > lows.high[axis] - lows.low[axis]) axis = k;
    const std::size_t middle = (begin + end) / 2;
    std::nth_element(first, m_items.begin() + middle, last, [axis](const Item& a, const Item& b) {
      const double x = a.range.low[axis].value, y = b.range.low[axis].value;
      return x != y ? x < y : a.number < b.number;
    });
    build(2 * node, begin, middle);
    build(2 * node + 1, middle, end);
    m_nodes[node] = m_nodes[2 * node];
    m_nodes[node].add(m_nodes[2 * node + 1]);
  }

  template <class Test, class Visit>
  void search(std::size_t node, std::size_t begin, std::size_t end, const Test& test, const Visit& visit) const {
    if (end - begin <= leaf_size) {
      for (std::size_t k = begin; k < end; ++k)
        if (test(m_items[k].range)) visit(m_items[k].number);
      return;
    }
    const std::size_t middle = (begin + end) / 2;
    if (test(m_nodes[2 * node])) search(2 * node, begin, middle, test, visit);
    if (test(m_nodes[2 * node + 1])) search(2 * node + 1, middle, end, test, visit);
  }

  std::vector<Item> m_items;
  std::vector<Range<dimension>> m_nodes;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_RANGE_TREE_H
