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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SETS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SETS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Small sets, as ascending vectors.

using Index = std::uint32_t;
using Indices = std::vector<Index>;
constexpr Index no_index = static_cast<Index>(-1);

template <class T>
void sort_unique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

inline bool contains(const Indices& set, Index item) { return std::binary_search(set.begin(), set.end(), item); }

template <class T>
void unite(std::vector<T>& set, const std::vector<T>& more) {
  for (const T item : more)
    if (const auto place = std::lower_bound(set.begin(), set.end(), item); place == set.end() || *place != item)
      set.insert(place, item);
}

// 0 to count - 1.
inline Indices all_below(std::size_t count) {
  Indices all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// Keeps the items in order, with no branch for the processor to guess.
template <class Predicate>
void keep_if(Indices& items, const Predicate& is_wanted) {
  std::size_t kept = 0;
  for (const Index item : items) {
    items[kept] = item;
    kept += is_wanted(item) ? 1 : 0;
  }
  items.resize(kept);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SETS_H
