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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ROW_WIDTHS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ROW_WIDTHS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

// Counts the values that rows of one kind have to spare, such as colours. They hide a value that is lost or doubled, so
// only the other rows can tell of that.
class Row_widths {
public:
  struct Odd_row {
    Place place;
    std::size_t spare, usual;
    bool is_slip; // It is off by one value, and few rows are like it.

    std::string text(const char* kind) const {
      const std::size_t gap = spare > usual ? spare - usual : usual - spare;
      return std::string("this ") + kind + " has " + counted(gap, "value") + (spare > usual ? " more" : " fewer") +
             " than others have";
    }
  };

  void add(Place place, std::size_t spare) {
    ++m_rows.try_emplace(spare, Rows{place, 0}).first->second.count;
    ++m_count;
  }

  bool empty() const { return m_rows.empty(); }
  std::size_t least() const { return m_rows.begin()->first; }

  // The first row of an unusual width. Widths that are off by one come before all others.
  std::optional<Odd_row> odd_row() const {
    const auto usual = std::max_element(m_rows.begin(), m_rows.end(),
                                        [](const auto& a, const auto& b) { return a.second.count < b.second.count; });
    std::optional<Odd_row> odd;
    for (const auto& [spare, rows] : m_rows) {
      const bool is_slip = (spare + 1 == usual->first || spare == usual->first + 1) &&
                           rows.count <= std::max<std::size_t>(1, m_count / 10);
      if (spare != usual->first && (!odd || (is_slip && !odd->is_slip)))
        odd = {rows.first, spare, usual->first, is_slip};
    }
    return odd;
  }

private:
  struct Rows {
    Place first;
    std::size_t count;
  };

  std::map<std::size_t, Rows> m_rows;
  std::size_t m_count = 0;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ROW_WIDTHS_H
