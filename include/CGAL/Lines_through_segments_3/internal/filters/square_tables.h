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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_TABLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_TABLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

// What the vector kernels of a square read and write.
namespace CGAL::Lines_through_segments::internal {

// A table of doubles, column by column, with room to read and write whole lanes past its end.
template <std::size_t Columns>
class Table {
public:
  std::size_t size = 0;

  double* operator[](std::size_t column) { return m_cells.data() + column * m_capacity; }
  const double* operator[](std::size_t column) const { return m_cells.data() + column * m_capacity; }

  void make_room_for(std::size_t more_rows) {
    if (size + more_rows + 2 * widest_lanes <= m_capacity) return;
    const std::size_t capacity = ((std::max)(size + more_rows, m_capacity * 3 / 2) / widest_lanes + 3) * widest_lanes;
    std::vector<double> cells(Columns * capacity);
    for (std::size_t column = 0; column < Columns; ++column)
      std::copy_n((*this)[column], size, &cells[column * capacity]);
    m_cells = std::move(cells);
    m_capacity = capacity;
  }

private:
  std::vector<double> m_cells;
  std::size_t m_capacity = 0;
};

// For each stretch, the middle and the radius of each of its balls, and then its number.
constexpr std::size_t stretch_number_column = 28;
using Stretch_table = Table<stretch_number_column + 1>;

inline Stretch_table tabulate(const std::vector<Stretch_balls>& stretches) {
  Stretch_table table;
  table.make_room_for(stretches.size());
  for (const auto& [line, from, to] : stretches) {
    std::size_t column = 0;
    for (const Ball& ball : {line.direction.x, line.direction.y, line.direction.z, line.moment.x, line.moment.y,
                             line.moment.z, from.v.x, from.v.y, from.v.z, from.w, to.v.x, to.v.y, to.v.z, to.w}) {
      table[column++][table.size] = ball.mid;
      table[column++][table.size] = ball.radius;
    }
    table[stretch_number_column][table.size] = static_cast<double>(table.size);
    ++table.size;
  }
  return table;
}

// A connected piece of an image. Its x is within [low, high], and takes all values of (sure_low, sure_high).
namespace Arc {
enum Column { CURVE = 0, STRETCH = 8, LOW, HIGH, SURE_LOW, SURE_HIGH, COLUMNS };
}
using Arcs = Table<Arc::COLUMNS>;

CGAL_LTS_KERNEL_INLINE Bilinear<Ball> curve_in(const Arcs& arcs, std::size_t row) {
  const auto ball = [&](std::size_t k) {
    return Ball{arcs[Arc::CURVE + 2 * k][row], arcs[Arc::CURVE + 2 * k + 1][row]};
  };
  return {{ball(0), ball(1)}, {ball(2), ball(3)}};
}

// All curves of a square, one for each stretch.
struct Curves {
  std::vector<std::array<double, 4>> middles;
  std::array<Ball, 4> worst; // the largest magnitude and the largest radius of each coefficient
};

// A point that is surely inside two arcs, at a simple root.
namespace Found {
enum Column { X = 0, Y = 2, FIRST_STRETCH = 4, SECOND_STRETCH, ADDS_ROOT, CURVES_MISSED, COLUMNS };
}
using Founds = Table<Found::COLUMNS>;

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_TABLES_H
