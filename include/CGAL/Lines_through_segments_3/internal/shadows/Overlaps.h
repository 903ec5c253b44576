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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_OVERLAPS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_OVERLAPS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Box_tree.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Which of some closed boxes meet.
class Overlaps {
public:
  template <class Box_of>
  Overlaps(std::size_t count, const Box_of& box_of) {
    m_items.reserve(count);
    for (Index k = 0; k < count; ++k) m_items.push_back({box_of(k), k});
    m_tree = Box_tree(m_items);
  }

  std::size_t count(Index own) const {
    std::size_t result = 0;
    for_each(own, [&](Index) { ++result; });
    return result;
  }

  // In ascending order.
  Indices of(Index own) const {
    Indices result;
    for_each(own, [&](Index other) { result.push_back(other); });
    std::sort(result.begin(), result.end());
    return result;
  }

private:
  template <class Visitor>
  void for_each(Index own, const Visitor& visit) const {
    m_tree.for_each_within(m_items[own].box, std::array<Plane4<double>, 0>(), [&](Index other) {
      if (other != own) visit(other);
      return true;
    });
  }

  std::vector<Box_tree::Item> m_items;
  Box_tree m_tree;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_OVERLAPS_H
