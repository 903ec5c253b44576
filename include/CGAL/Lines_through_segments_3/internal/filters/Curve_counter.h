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
        self.count<L>(box, found, crowded);
      else
        self.halve<L>(box);
    }
  }

private:
  enum { S, T, ROW };
  static constexpr double margin = 0x1p-16; // about each box, for the errors of its points

  // Both tables are stacks, with the rows of the next box on top.
  struct Box {
    std::array<double, 2> corner, size;
    std::size_t first_point, end_point, first_curve, end_curve;
  };

  // A curve is a + b s + (c + d s) t, scaled so that it is under 1 where the true one vanishes. The coefficients'
  // magnitudes sum to at most 9, so scaling and evaluating add under 2^-47 to its error.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void copy(const Arcs& arcs, const Founds& found) {
    m_curves.size = m_points.size = 0;
    m_curves.make_room_for(arcs.size);
    m_points.make_room_for(found.size);
    const auto curves = m_curves.cells();
    const auto points = m_points.cells();
    for (std::size_t first = 0, end = arcs.size; first < end; first += L::width) {
      const auto [f0, f1] = curve_in([&](std::size_t column) { return L::load(arcs[column] + first); });
      const L scale = L(1) / (L::load(arcs[Arc::BOUND] + first) + L(0x1p-47));
      store_rows(curves, first, f0.constant * scale, f0.slope * scale, (f1.constant - f0.constant) * scale,
                 (f1.slope - f0.slope) * scale);
    }
    L rows = L::load(lane_numbers.data());
    for (std::size_t first = 0, end = found.size; first < end; first += L::width, rows = rows + L(L::width))
      store_rows(points, first, L::load(found[Found::S] + first), L::load(found[Found::T] + first), rows);
  }

  // A bilinear function is extreme at a corner.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void keep_entering(Box& box) {
    m_curves.size = box.end_curve;
    m_curves.make_room_for(box.end_curve - box.first_curve);
    const auto cells = m_curves.cells();
    const L s0(box.corner[S] - margin), t0(box.corner[T] - margin), s1(box.corner[S] + box.size[S] + margin),
        t1(box.corner[T] + box.size[T] + margin);
    const std::size_t end = box.end_curve;
    for (std::size_t first = std::exchange(box.first_curve, end); first < end; first += L::width) {
      const auto cell = [&](std::size_t column) { return L::load(cells[column] + first); };
      const Bilinear<L> f = curve_in(cell);
      const L v0 = f(s0, t0), v1 = f(s0, t1), v2 = f(s1, t0), v3 = f(s1, t1);
      const L gap = larger(smaller(smaller(v0, v1), smaller(v2, v3)), -larger(larger(v0, v1), larger(v2, v3)));
      append_rows(cells, box.end_curve, ~less(L(1), gap) & first_lanes<L>(end - first), cell(0), cell(1), cell(2),
                  cell(3));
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
      const L s = cell(S), t = cell(T), row = cell(ROW);
      const unsigned all = first_lanes<L>(end - first), below = less(cell(axis), middle);
      append_rows(cells, low.end_point, all & below, s, t, row);
      append_rows(cells, high.end_point, all & ~below, s, t, row);
    }
    m_boxes.push_back(low);
    m_boxes.push_back(high);
  }

  // Between a found point and the true one, a curve changes by its slopes times their errors, and by d times both. No
  // slope is over 2^48, nor d over 2^49. Where a file rounds a flat face, curves run side by side, and only their own
  // slopes tell them apart.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void count(const Box& box, const Founds& found, Indices& crowded) {
    const auto curves = m_curves.cells();
    const auto points = m_points.cells();
    for (std::size_t first = box.first_point; first < box.end_point; first += L::width) {
      std::array<std::size_t, L::width> rows{};
      unrolled<L::width>(
          [&](std::size_t lane) { rows[lane] = number_in(points[ROW][(std::min)(first + lane, box.end_point - 1)]); });
      const auto error = [&](std::size_t column) {
        return L::gather(found[column], rows.data(), typename L::Each()) * L(Ball::slack);
      };
      const L s = L::load(points[S] + first), t = L::load(points[T] + first), s_error = error(Found::S_ERROR),
              t_error = error(Found::T_ERROR);
      const unsigned in_box = first_lanes<L>(box.end_point - first), in_margin = less(s_error + t_error, L(margin));
      const auto with_two_curves = [&](const auto& bound_of) {
        const auto is_near = [&](std::size_t row) {
          const Bilinear<L> f = curve_in([&](std::size_t column) { return L(curves[column][row]); });
          return if_less(bound_of(f), magnitude(f(s, t)), L(0), L(1));
        };
        // Two curves a step, so that no addition waits for the last.
        std::size_t row = box.first_curve;
        L near = (box.end_curve - row) % 2 == 0 ? L(0) : is_near(row++);
        for (; row < box.end_curve; row += 2) near = near + (is_near(row) + is_near(row + 1));
        CGAL_assertion_msg((less(near, L(2)) & in_box & in_margin) == 0, "a point is off its own two curves");
        return less(near, L(3)) & in_margin;
      };
      const L most = multiply_add(s_error + t_error, L(0x1p48), L(1)),
              least = multiply_add(s_error * t_error, L(0x1p49), L(1));
      unsigned rest = ~with_two_curves([&](const Bilinear<L>&) { return most; }) & in_box;
      if (rest != 0)
        rest &= ~with_two_curves([&](const Bilinear<L>& f) {
          return magnitude(f.at_zero.slope + f.at_infinity.slope * t) * s_error +
                 magnitude(f.at_infinity(s)) * t_error + least;
        });
      for (; rest != 0; rest &= rest - 1) crowded.push_back(static_cast<Index>(rows[lowest_bit(rest)]));
    }
  }

  Table<4> m_curves;
  Table<3> m_points;
  std::vector<Box> m_boxes;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CURVE_COUNTER_H
