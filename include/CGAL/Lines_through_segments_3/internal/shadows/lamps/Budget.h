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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_BUDGET_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_BUDGET_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>

#include <array>
#include <cmath>
#include <stdexcept>
#include <string>

namespace CGAL::Lines_through_segments::internal::shadows {

// Counts each kind of work on one triangle against its share of `Shadow_options::max_outlines`. The dear kinds are
// counted before any of that work is done.
class Budget {
public:
  enum Kind { BLOCKERS, EDGE_PAIRS, TRIPLES, SURFACES, CURVE_PAIRS, PIECES, POINTS, KIND_COUNT };

  Budget(std::size_t face, std::size_t limit) : m_face(face), m_limit(static_cast<double>(limit)) {}

  void spend(std::size_t amount, Kind kind) {
    heed_progress();
    const double most = std::ceil(m_limit * rates[kind].first);
    if (static_cast<double>(m_spent[kind] += amount) <= most) return;
    throw std::length_error("face " + std::to_string(m_face) + ": the outline of its umbra needs more than " +
                            std::to_string(static_cast<std::size_t>(most)) + ' ' + rates[kind].second +
                            "; --max-outlines raises the limit");
  }

private:
  static constexpr std::array<std::pair<double, const char*>, KIND_COUNT> rates{{{1.0 / 16, "blockers"},
                                                                                 {4, "pairs of edges"},
                                                                                 {1, "triples of edges"},
                                                                                 {1.0 / 64, "fans and reguli"},
                                                                                 {0.25, "pairs of curves"},
                                                                                 {1, "pieces of curves"},
                                                                                 {1, "points at this tolerance"}}};

  std::size_t m_face;
  double m_limit;
  std::array<std::size_t, KIND_COUNT> m_spent{};
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_BUDGET_H
