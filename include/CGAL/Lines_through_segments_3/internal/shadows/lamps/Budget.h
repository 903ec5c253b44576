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

#include <stdexcept>
#include <string>

namespace CGAL::Lines_through_segments::internal::shadows {

// Counts the work on one face against `Shadow_options::max_outlines`.
class Budget {
public:
  Budget(std::size_t face, std::size_t limit) : m_face(face), m_limit(limit) {}

  void spend(std::size_t amount, const char* what) {
    heed_progress();
    if ((m_spent += amount) <= m_limit) return;
    throw std::length_error("face " + std::to_string(m_face) + ": the outline of its umbra needs more than " +
                            std::to_string(m_limit) + ' ' + what + "; --max-outlines raises the limit");
  }

private:
  std::size_t m_face, m_limit, m_spent = 0;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_BUDGET_H
