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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SUM_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SUM_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Factor_batch.h>

#include <cmath>

namespace CGAL::Lines_through_segments::internal::factors {

// The factors of two wholes, from those of their parts: faces from triangles, or groups from faces. The errors of one
// part's factors add up as independent ones do. Those of different parts may be alike, so their mean is kept.
class Factor_sum {
public:
  bool empty() const { return m_is_empty; }

  // The shares are those of the parts in the areas of their wholes.
  void add(const Factor& forward, double first_share, const Factor& backward, double second_share) {
    m_is_empty = false;
    m_forward.add(forward, first_share);
    m_backward.add(backward, second_share);
  }

  Factor_pair pair(std::size_t first, std::size_t second) const {
    if (first != second) return {first, second, m_forward.factor(), m_backward.factor()};
    const Factor both = Sum{m_forward.value + m_backward.value, m_forward.variance + m_backward.variance}.factor();
    return {first, second, both, both};
  }

private:
  struct Sum {
    double value = 0, variance = 0;

    void add(const Factor& part, double share) {
      value += share * part.value, variance += share * part.error * part.error;
    }
    Factor factor() const { return {value, std::sqrt(variance)}; }
  };

  Sum m_forward, m_backward;
  bool m_is_empty = true;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACTOR_SUM_H
