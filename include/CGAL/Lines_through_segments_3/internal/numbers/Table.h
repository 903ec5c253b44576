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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TABLE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TABLE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>
#include <CGAL/assertions.h>

#include <boost/align/aligned_allocator.hpp>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

template <class T>
using Aligned = std::vector<T, boost::alignment::aligned_allocator<T, 8 * widest_lanes>>;

// A table of doubles, column by column, with room to read and write whole lanes past its end.
template <std::size_t Columns>
class Table {
public:
  // The columns, as a kernel holds them: its stores cannot change a copy, so that stays in registers.
  struct Cells {
    double* first;
    std::size_t stride;

    CGAL_LTS_KERNEL_INLINE double* operator[](std::size_t column) const { return first + column * stride; }
  };

  std::size_t size = 0;

  double* operator[](std::size_t column) { return m_cells.data() + column * m_capacity; }
  const double* operator[](std::size_t column) const { return m_cells.data() + column * m_capacity; }
  Cells cells() { return {m_cells.data(), m_capacity}; }

  void make_room_for(std::size_t more_rows) {
    CGAL_assertion(size <= m_capacity);
    if (size + more_rows + 2 * widest_lanes > m_capacity) grow(more_rows);
  }

  void push_back(const std::array<double, Columns>& row) {
    make_room_for(1);
    for (std::size_t column = 0; column < Columns; ++column) (*this)[column][size] = row[column];
    ++size;
  }

private:
  // An odd number of cache lines keeps the columns in different sets of the cache.
  CGAL_LTS_COLD void grow(std::size_t more_rows) {
    const std::size_t capacity = (((std::max)(size + more_rows, m_capacity * 3 / 2) / 8 + 3) | 1U) * 8;
    Aligned<double> cells(Columns * capacity);
    for (std::size_t column = 0; column < Columns; ++column)
      std::copy_n((*this)[column], size, &cells[column * capacity]);
    m_cells = std::move(cells);
    m_capacity = capacity;
  }

  Aligned<double> m_cells;
  std::size_t m_capacity = 0;
};

template <class Cells, class... L>
CGAL_LTS_KERNEL_INLINE void store_rows(Cells& cells, std::size_t row, const L&... values) {
  std::size_t column = 0;
  (values.store(cells[column++] + row), ...);
}

// Appends the lanes of a mask to the first columns, at row `size`, which grows.
template <class Cells, class... L>
CGAL_LTS_KERNEL_INLINE void append_rows(const Cells& cells, std::size_t& size, unsigned mask, const L&... values) {
  std::size_t column = 0;
  (values.append(cells[column++] + size, mask), ...);
  size += count_lanes(mask);
}

// A number of a row or of a stretch, as a table holds it.
CGAL_LTS_KERNEL_INLINE std::uint32_t number_in(double cell) { return static_cast<std::uint32_t>(cell); }

// The numbers of the lanes.
constexpr std::array<double, widest_lanes> lane_numbers{0, 1, 2, 3, 4, 5, 6, 7};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TABLE_H
