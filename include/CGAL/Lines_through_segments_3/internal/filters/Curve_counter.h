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
#include <cmath>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Counts, for each found point of a square, the curves that may pass through it. Many points are sorted into the cells
// of a grid, so that each is held only against the curves that enter its cell.
struct Curve_counter {
  enum { S, T, BOUND, NEAR, COLUMNS };

  // The curve a + b s + (c + d s) t.
  Table<4> curves, entering;
  double error = 0, steepness = 0; // the largest error of a curve, and the largest |c + d s|
  Table<COLUMNS> points;
  Indices cell_of, starts, order;

  void set_curves(const Arcs& arcs) {
    curves.size = entering.size = 0;
    curves.make_room_for(arcs.size);
    entering.make_room_for(arcs.size);
    curves.size = arcs.size;
    error = -1;
  }

  // Over the magnitude of a curve at a point that is this near to it. In the square, its slope is at most 2 along s.
  template <class L>
  CGAL_LTS_KERNEL_INLINE L bound_at(const L& s_error, const L& t_error) const {
    return multiply_add(s_error, L(2.5), multiply_add(t_error, L(steepness), L(error)));
  }

  bool is_far(std::size_t row, double s, double t, double bound) const {
    return bound <
           magnitude(Bilinear<double>{{curves[0][row], curves[1][row]}, {curves[2][row], curves[3][row]}}(s, t));
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(Curve_counter& self, Arcs& arcs, Founds& found) {
    if (self.error < 0) self.copy_curves<L>(arcs.cells());
    const std::size_t count = found.size;
    const auto side = static_cast<Index>(self.curves.size < 32 ? 1 : std::sqrt(static_cast<double>(count) / 28));

    double *bounds = found[Found::CURVES_NEAR], *s = found[Found::S], *t = found[Found::T];
    for (std::size_t first = 0; first < count; first += L::width)
      self.bound_at(L::load(found[Found::S_ERROR] + first), L::load(found[Found::T_ERROR] + first))
          .store(bounds + first);
    if (side < 2) return count_near<L>(self.curves, s, t, bounds, bounds, count);

    self.sort_into_cells(s, t, bounds, count, side);
    const auto points = self.points.cells();
    for (Index cell = 0, first = 0; cell < side * side; first = self.starts[cell++]) {
      const Index end = self.starts[cell];
      if (first == end) continue;
      double bound = 0;
      for (Index k = first; k < end; ++k) bound = larger(bound, points[BOUND][k]);
      const double step = 1.0 / side;
      const Index column = cell / side, row = cell % side;
      self.find_entering<L>(column * step, row * step, step, bound + 0x1p-48); // for rounding the cell and its corners
      count_near<L>(self.entering, points[S] + first, points[T] + first, points[BOUND] + first, points[NEAR] + first,
                    end - first);
    }
    for (std::size_t k = 0; k < count; ++k) bounds[self.order[k]] = points[NEAR][k];
  }

private:
  template <class L>
  CGAL_LTS_KERNEL_INLINE void copy_curves(const Arcs::Cells& arcs) {
    const auto cells = curves.cells();
    const L count(static_cast<double>(curves.size));
    L worst(0), steepest(0), rows = L::load(lane_numbers.data());
    for (std::size_t first = 0, end = curves.size; first < end; first += L::width, rows = rows + L(L::width)) {
      const auto [f0, f1] = curve_in([&](std::size_t column) { return L::load(arcs[column] + first); });
      const L c = f1.constant - f0.constant, d = f1.slope - f0.slope;
      f0.constant.store(cells[0] + first), f0.slope.store(cells[1] + first);
      c.store(cells[2] + first), d.store(cells[3] + first);
      worst = if_less(rows, count, larger(worst, L::load(arcs[Arc::BOUND] + first)), worst);
      steepest = if_less(rows, count, larger(steepest, larger(magnitude(c), magnitude(c + d))), steepest);
    }
    std::array<double, 2 * L::width> lanes{};
    worst.store(lanes.data());
    steepest.store(lanes.data() + L::width);
    error = *std::max_element(lanes.begin(), lanes.begin() + L::width) + 0x1p-48; // and for evaluating a curve
    steepness = *std::max_element(lanes.begin() + L::width, lanes.end()) * 1.01 + 0x1p-48;
  }

  // Afterwards, `starts` has the end of each cell.
  CGAL_LTS_KERNEL_INLINE void sort_into_cells(const double* s, const double* t, const double* bounds, std::size_t count,
                                              Index side) {
    points.make_room_for(count);
    cell_of.resize(count);
    order.resize(count);
    starts.assign(side * side + 1, 0);
    const auto step_of = [&](double x) { return (std::min)(number_in(x * side), side - 1); };
    for (std::size_t k = 0; k < count; ++k) ++starts[(cell_of[k] = step_of(s[k]) * side + step_of(t[k])) + 1];
    for (Index cell = 0; cell < side * side; ++cell) starts[cell + 1] += starts[cell];
    const auto cells = points.cells();
    for (Index k = 0; k < count; ++k) {
      const Index place = starts[cell_of[k]]++;
      order[place] = k;
      cells[S][place] = s[k], cells[T][place] = t[k], cells[BOUND][place] = bounds[k];
    }
  }

  // A bilinear function is extreme at a corner.
  template <class L>
  CGAL_LTS_KERNEL_INLINE void find_entering(double s, double t, double step, double bound) {
    const auto all = curves.cells(), cells = entering.cells();
    std::size_t size = 0;
    for (std::size_t first = 0, end = curves.size; first < end; first += L::width) {
      const L a = L::load(all[0] + first), b = L::load(all[1] + first), c = L::load(all[2] + first),
              d = L::load(all[3] + first);
      const Bilinear<L> f{{a, b}, {c, d}};
      const L v0 = f(L(s), L(t)), v1 = f(L(s), L(t + step)), v2 = f(L(s + step), L(t)),
              v3 = f(L(s + step), L(t + step));
      const L gap = larger(smaller(smaller(v0, v1), smaller(v2, v3)), -larger(larger(v0, v1), larger(v2, v3)));
      append_rows(cells, size, ~less(L(bound), gap) & first_lanes<L>(end - first), a, b, c, d);
    }
    entering.size = size;
  }

  // It may write two lanes' worth past `count`.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static void count_near(Table<4>& table, const double* s, const double* t, const double* bounds,
                                                double* near, std::size_t count) {
    const auto cells = table.cells();
    const std::size_t rows = table.size;
    for (std::size_t first = 0; first < count; first += 2 * L::width) { // two blocks share the loads of a curve
      const std::size_t second = first + L::width;
      const L s0 = L::load(s + first), t0 = L::load(t + first), bound0 = L::load(bounds + first);
      const L s1 = L::load(s + second), t1 = L::load(t + second), bound1 = L::load(bounds + second);
      L near0(0), near1(0);
      for (std::size_t row = 0; row < rows; ++row) {
        const Bilinear<L> f{{L(cells[0][row]), L(cells[1][row])}, {L(cells[2][row]), L(cells[3][row])}};
        near0 = near0 + if_less(bound0, magnitude(f(s0, t0)), L(0), L(1));
        near1 = near1 + if_less(bound1, magnitude(f(s1, t1)), L(0), L(1));
      }
      near0.store(near + first);
      near1.store(near + second);
    }
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CURVE_COUNTER_H
