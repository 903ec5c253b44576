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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_LIST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_LIST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Sight_batch.h>

namespace CGAL::Lines_through_segments::internal {

// The pairs of a run, numbered in their order.
class Pair_list {
public:
  // Pairs that have the same first member, and consecutive second ones.
  struct Row {
    std::size_t first, second, past_second;
  };

  // Without sources, the pairs are i < j.
  Pair_list(const Pair_choice& choice, std::size_t count, std::optional<std::size_t> source_count)
      : m_chosen(choice.pairs), m_is_mutual(!source_count), m_first_count(source_count.value_or(count)),
        m_second_count(count) {
    choice.check(count, source_count);
  }

  std::size_t size() const { return m_chosen.empty() ? pairs_before(m_first_count) : m_chosen.size(); }

  // The longest that starts at the pair `number`, and ends before the pair `past`.
  Row row(std::size_t number, std::size_t past) const {
    if (!m_chosen.empty()) return {m_chosen[number][0], m_chosen[number][1], m_chosen[number][1] + 1};
    std::size_t first = 0;
    for (std::size_t above = m_first_count; above - first > 1;) {
      const std::size_t middle = (first + above) / 2;
      (pairs_before(middle) <= number ? first : above) = middle;
    }
    const std::size_t second = (m_is_mutual ? first + 1 : 0) + number - pairs_before(first);
    return {first, second, (std::min)(second + past - number, m_second_count)};
  }

private:
  std::size_t pairs_before(std::size_t first) const {
    return first * m_second_count - (m_is_mutual ? first * (first + 1) / 2 : 0);
  }

  const std::vector<std::array<std::size_t, 2>>& m_chosen;
  bool m_is_mutual;
  std::size_t m_first_count, m_second_count;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_LIST_H
