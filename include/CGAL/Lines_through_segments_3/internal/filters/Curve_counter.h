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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CURVE_COUNTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CURVE_COUNTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/square_kernels.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Finds the found points of a square through which a third curve may pass.
//
// The square is halved again and again. Each box keeps the points in it and the curves that enter it, until so few are
// left that all can be tried. So a point costs a logarithm, and no scan of all curves.
class Curve_counter {
public:
  // Appends their rows to `crowded`.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(Curve_counter& self, Arcs& arcs, Founds& found, Indices& crowded) {
    self.copy<L>(arcs, found);
    self.m_boxes.assign(1, {{0, 0}, {1, 1}, 0, found.size, 0, arcs.size});
    while (!self.m_boxes.empty()) {
      Box box = self.m_boxes.back();
      self.m_boxes.pop_back();
      if (box.first_point == box.end_point) continue;
      if (box.size[S] < 1) self.keep_entering<L>(box);
      const std::size_t points = box.end_point - box.first_point;
      if (points <= 96 || points * (box.end_curve - box.first_curve) <= 2048 || box.size[T] < margin)
        self.count<L>(box, crowded);
      else
        self.halve<L>(box);
    }
  }

private:
  enum { S, T, BOUND, ROW };
  static constexpr double margin = 0x1p-14; // A box keeps the curves that get this small in it.

  // Both tables are stacks, with the rows of the next box on top.
  struct Box {
    std::array<double, 2> corner, size;
    std::size_t first_point, end_point, first_curve, end_curve;
  };

  // A curve is a + b s + (c + d s) t. In the square its slope is at most 2 along s, and |c + d s| along t. So, if it
  // passes through the true point, it is within BOUND of zero at the found one. Evaluating it adds under 2^-48.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void copy(const Arcs& arcs, const Founds& found) {
    m_curves.size = m_points.size = 0;
    m_curves.make_room_for(arcs.size);
    m_points.make_room_for(found.size);
    const auto curves = m_curves.cells(), points = m_points.cells();
    const L count(static_cast<double>(arcs.size));
    L worst(0), rows = L::load(lane_numbers.data());
    for (std::size_t first = 0, end = arcs.size; first < end; first += L::width, rows = rows + L(L::width)) {
      const auto [f0, f1] = curve_in([&](std::size_t column) { return L::load(arcs[column] + first); });
      store_rows(curves, first, f0.constant, f0.slope, f1.constant - f0.constant, f1.slope - f0.slope);
      worst = if_less(rows, count, larger(worst, L::load(arcs[Arc::BOUND] + first)), worst);
    }
    std::array<double, L::width> lanes{};
    worst.store(lanes.data());
    const L error(*std::max_element(lanes.begin(), lanes.end()) + 0x1p-48);
    rows = L::load(lane_numbers.data());
    for (std::size_t first = 0, end = found.size; first < end; first += L::width, rows = rows + L(L::width)) {
      const auto cell = [&](std::size_t column) { return L::load(found[column] + first); };
      store_rows(points, first, cell(Found::S), cell(Found::T),
                 multiply_add(cell(Found::S_ERROR) + cell(Found::T_ERROR), L(2.5), error), rows);
    }
  }

  // A bilinear function is extreme at a corner.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void keep_entering(Box& box) {
    m_curves.size = box.end_curve;
    m_curves.make_room_for(box.end_curve - box.first_curve);
    const auto cells = m_curves.cells();
    const L s0(box.corner[S]), t0(box.corner[T]), s1(box.corner[S] + box.size[S]), t1(box.corner[T] + box.size[T]);
    const std::size_t end = box.end_curve;
    for (std::size_t first = std::exchange(box.first_curve, end); first < end; first += L::width) {
      const auto cell = [&](std::size_t column) { return L::load(cells[column] + first); };
      const Bilinear<L> f = curve_in(cell);
      const L v0 = f(s0, t0), v1 = f(s0, t1), v2 = f(s1, t0), v3 = f(s1, t1);
      const L gap = larger(smaller(smaller(v0, v1), smaller(v2, v3)), -larger(larger(v0, v1), larger(v2, v3)));
      append_rows(cells, box.end_curve, ~less(L(2 * margin), gap) & first_lanes<L>(end - first), cell(0), cell(1),
                  cell(2), cell(3));
    }
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE void halve(Box low) {
    m_points.size = low.end_point + L::width;
    m_points.make_room_for(low.end_point - low.first_point);
    const auto cells = m_points.cells();
    const int axis = low.size[S] < low.size[T] ? T : S;
    low.size[axis] /= 2;
    Box high = low;
    const L middle(high.corner[axis] += low.size[axis]);
    high.first_point = high.end_point = m_points.size;
    const std::size_t end = std::exchange(low.end_point, low.first_point);
    for (std::size_t first = low.first_point; first < end; first += L::width) {
      const auto cell = [&](std::size_t column) { return L::load(cells[column] + first); };
      const L s = cell(S), t = cell(T), bound = cell(BOUND), row = cell(ROW);
      const unsigned all = first_lanes<L>(end - first), below = less(cell(axis), middle);
      append_rows(cells, low.end_point, all & below, s, t, bound, row);
      append_rows(cells, high.end_point, all & ~below, s, t, bound, row);
    }
    m_boxes.push_back(low);
    m_boxes.push_back(high);
  }

  // Two blocks of points share the loads of a curve.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void count(const Box& box, Indices& crowded) {
    const auto curves = m_curves.cells(), points = m_points.cells();
    for (std::size_t first = box.first_point; first < box.end_point; first += 2 * L::width) {
      const auto cell = [&](std::size_t column, std::size_t block) {
        return L::load(points[column] + first + block * L::width);
      };
      std::array<L, 2> near{L(0), L(0)};
      for (std::size_t row = box.first_curve; row < box.end_curve; ++row) {
        const Bilinear<L> f = curve_in([&](std::size_t column) { return L(curves[column][row]); });
        unrolled<2>([&](std::size_t k) {
          near[k] = if_less(cell(BOUND, k), magnitude(f(cell(S, k), cell(T, k))), near[k], near[k] + L(1));
        });
      }
      const auto is_plain = [&](std::size_t k) { return less(near[k], L(3)) & less(cell(BOUND, k), L(margin)); };
      for (unsigned rest =
               ~(is_plain(0) | is_plain(1) << L::width) & ((1U << (std::min)(box.end_point - first, 2 * L::width)) - 1);
           rest != 0; rest &= rest - 1)
        crowded.push_back(number_in(points[ROW][first + lowest_bit(rest)]));
    }
  }

  Table<4> m_curves, m_points;
  std::vector<Box> m_boxes;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CURVE_COUNTER_H
