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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_KERNELS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_KERNELS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/View.h>

namespace CGAL::Lines_through_segments::internal {

// The inner loops of a skew pair, on the unit square of (s, t). A linear function of s is a `Linear`, and its error is
// a bound over all s in [0, 1].

// An image. Its curve is at_zero(s) (1 - t) + at_infinity(s) t; that and its two sides are scaled to at most 1. All
// four are off by less than BOUND. The image's s is within [LOW, HIGH].
namespace Arc {
enum Column { AT_ZERO = 0, AT_INFINITY = 2, AT_FROM = 4, AT_TO = 6, BOUND = 8, STRETCH, LOW, HIGH, COLUMNS };
}
using Arcs = Table<Arc::COLUMNS>;

// A point that is surely inside two arcs, at a simple root. The arcs are given by their rows.
namespace Found {
enum Column { S, S_ERROR, T, T_ERROR, FIRST_ARC, SECOND_ARC, ADDS_ROOT, COLUMNS };
}
using Founds = Table<Found::COLUMNS>;

using Row_pairs = Table<2>;

template <class Cell>
CGAL_LTS_KERNEL_INLINE auto curve_in(const Cell& cell) -> Bilinear<decltype(cell(0))> {
  return {{cell(Arc::AT_ZERO), cell(Arc::AT_ZERO + 1)}, {cell(Arc::AT_INFINITY), cell(Arc::AT_INFINITY + 1)}};
}

template <class Cell>
CGAL_LTS_KERNEL_INLINE auto sides_in(const Cell& cell) -> Bilinear<decltype(cell(0))> {
  return {{cell(Arc::AT_FROM), cell(Arc::AT_FROM + 1)}, {cell(Arc::AT_TO), cell(Arc::AT_TO + 1)}};
}

// Reads a row as balls. They hold the true functions at each s in [0, 1].
struct Arc_balls {
  const Arcs& arcs;
  std::size_t row;

  Ball operator()(std::size_t column) const { return {arcs[column][row], column % 2 == 0 ? arcs[Arc::BOUND][row] : 0}; }
};

// Functions of size 1 with errors e, f <= 1 have products that are off by e + f + ef. Two of these make a resultant.
// The roundings in it and in its roots amount to under 160 * 2^-53, as its coefficients' magnitudes sum to at most 18.
template <class L>
CGAL_LTS_KERNEL_INLINE L error_of_resultant(const L& e, const L& f) {
  return multiply_add(e + f, L(3), L(0x1p-45));
}

// Appends the images of some stretches, but for those that are surely empty.
template <bool Finds_ranges>
struct Map_stretches {
  template <class L>
  struct Range {
    L low, high;
  };

  // Holds the roots in [0, 1] of a function, given by its values at 0 and at 1.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> roots_of(const Linear<L>& f) {
    // The slack in the error is over 2^-50 of a value, which outweighs the four roundings here.
    const L error(1.5 * View::error), fall = f.constant - f.slope, start = if_less(fall, L(0), -f.constant, f.constant);
    const L inverse = L(1) / larger(magnitude(fall), L(0x1p-200)), apart = opposition(f.constant, f.slope);
    return {if_less(apart, -error, L(2), (start - error) * inverse),
            if_less(apart, -error, L(-1), (start + error) * inverse)};
  }

  // Holds the s at which two functions do not have one sign.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> where_opposite(const Linear<L>& f, const Linear<L>& g) {
    const Range<L> of_f = roots_of(f), of_g = roots_of(g);
    const L error(-View::error);
    return {if_less(opposition(f.constant, g.constant), error, smaller(of_f.low, of_g.low), L(0)),
            if_less(opposition(f.slope, g.slope), error, larger(of_f.high, of_g.high), L(1))};
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> values_of(const Linear<L>& f, const Linear<L>& g) {
    return {smaller(smaller(f.constant, f.slope), smaller(g.constant, g.slope)),
            larger(larger(f.constant, f.slope), larger(g.constant, g.slope))};
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(const View& view, Index second, const Indices& stretches, Arcs& arcs) {
    const auto rail = view.record_of(second);
    const Square<double> pair = square_between(view.ends()[0], view.ends()[1], View::point_in(rail, View::FROM),
                                               View::point_in(rail, View::TO), View::line_in(rail));
    Square<L> square;
    unrolled<4>([&](std::size_t k) {
      square.corners[k] = {spread<L>(pair.corners[k].direction), spread<L>(pair.corners[k].moment)};
    });
    unrolled<2>([&](std::size_t k) {
      square.planes[k] = {spread<L>(pair.planes[k].normal), L(pair.planes[k].offset)};
    });

    const Arcs::Cells cells = arcs.cells();
    const L error(View::error);
    std::size_t size = arcs.size;
    for (std::size_t first = 0; first < stretches.size(); first += L::width) {
      const View::Records<L> cell = view.records_of<L>(stretches, first);
      // In homogeneous coordinates, the constant and the slope are the values at s = 0 and at s = 1.
      const Image<L> image =
          square.image_of(View::line_in(cell), View::point_in(cell, View::FROM), View::point_in(cell, View::TO));
      const Linear<L>&f0 = image.curve.at_zero, &f1 = image.curve.at_infinity, &g0 = image.at_from, &g1 = image.at_to;
      const Range<L> f = values_of(f0, f1), g = values_of(g0, g1);
      unsigned kept = ~less(error, larger(larger(f.low, g.low), -smaller(f.high, g.high))) &
                      first_lanes<L>(stretches.size() - first);
      if (kept == 0) continue;

      if constexpr (Finds_ranges) {
        const Range<L> in_square = where_opposite(f0, f1), in_stretch = where_opposite(g0, g1);
        const L low = larger(larger(in_square.low, in_stretch.low), L(0)),
                high = smaller(smaller(in_square.high, in_stretch.high), L(1));
        kept &= ~less(high, low);
        low.append(cells[Arc::LOW] + size, kept);
        high.append(cells[Arc::HIGH] + size, kept);
      }
      // Scaling a function, taking its slope and evaluating it add under 2^-49 to its error.
      const L a = L(1) / (larger(f.high, -f.low) + error), b = L(1) / (larger(g.high, -g.low) + error);
      append_rows(cells, size, kept, f0.constant * a, (f0.slope - f0.constant) * a, f1.constant * a,
                  (f1.slope - f1.constant) * a, g0.constant * b, (g0.slope - g0.constant) * b, g1.constant * b,
                  (g1.slope - g1.constant) * b, multiply_add(larger(a, b), error, L(0x1p-49)), cell(View::NUMBER));
    }
    arcs.size = size;
  }
};

// Pairs arcs, from one row on, with all later ones that they may meet, until `limit` pairs have gathered. Two curves
// are apart over a range if the Bernstein coefficients of their resultant have one sign there.
struct Pair_arcs {
  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(Arcs& table, std::size_t count, std::size_t& next_row, std::size_t end_row,
                                         std::size_t limit, Row_pairs& pairs) {
    const Arcs::Cells arcs = table.cells();
    const Row_pairs::Cells cells = pairs.cells();
    std::size_t size = 0, row = next_row;
    for (; row < end_row && size < limit; ++row) {
      const auto own = [&](std::size_t column) { return L(arcs[column][row]); };
      const Bilinear<L> f = curve_in(own);
      const L own_low = own(Arc::LOW), own_high = own(Arc::HIGH), own_error = own(Arc::BOUND);
      const L own_row(static_cast<double>(static_cast<Index>(row)));
      L rows = own_row + L(1) + L::load(lane_numbers.data());
      for (std::size_t first = row + 1; first < count; first += L::width, rows = rows + L(L::width)) {
        const auto cell = [&](std::size_t column) { return L::load(arcs[column] + first); };
        const L low = larger(own_low, cell(Arc::LOW)), high = smaller(own_high, cell(Arc::HIGH));
        const Quadratic<L> q = resultant(f, curve_in(cell));
        const L to_low = multiply_add(q.a, low, q.b), at_low = multiply_add(to_low, low, q.c);
        const L at_high = multiply_add(multiply_add(q.a, high, q.b), high, q.c);
        const L between = multiply_add(multiply_add(q.a, low, to_low), (high - low) * L(0.5), at_low);
        const L gap = larger(smaller(smaller(at_low, at_high), between), -larger(larger(at_low, at_high), between));
        const unsigned open = ~(less(high, low) | less(error_of_resultant(own_error, cell(Arc::BOUND)), gap)) &
                              first_lanes<L>(count - first);
        own_row.store(cells[0] + size);
        rows.append(cells[1] + size, open);
        size += count_lanes(open);
      }
    }
    next_row = row;
    pairs.size = size;
  }
};

// Finds the rows of the arcs that may hold a point.
struct Find_arcs_at {
  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(const Arcs& arcs, const Ball& at_s, const Ball& at_t, Indices& rows) {
    const Ball_of<L> s{at_s.mid, at_s.radius}, t{at_t.mid, at_t.radius};
    rows.clear();
    for (std::size_t first = 0; first < arcs.size; first += L::width) {
      const auto cell = [&](std::size_t column) {
        return Ball_of<L>{L::load(arcs[column] + first), column % 2 == 0 ? L::load(arcs[Arc::BOUND] + first) : L(0)};
      };
      const Bilinear<Ball_of<L>> f = curve_in(cell), sides = sides_in(cell);
      const Ball_of<L> at_zero = f.at_zero(s), value = at_zero + (f.at_infinity(s) - at_zero) * t,
                       from = sides.at_zero(s), to = sides.at_infinity(s);
      const unsigned off =
          less(value.bound(), magnitude(value.mid)) | less(opposition(from.mid, to.mid), -(from.bound() + to.bound()));
      for (unsigned near = ~off & first_lanes<L>(arcs.size - first); near != 0; near &= near - 1)
        rows.push_back(static_cast<Index>(first + lowest_bit(near)));
    }
  }
};

// Finds the crossings of some pairs of arcs. A pair with any doubt goes to `doubts` instead.
//
// Let q be within E of the true resultant, and r the root of its discriminant. If r^2 < -4|a|E, then |q| > E
// throughout. If r^2 > 4|a|E, then |q| <= E only within 2E/r of its roots, and the true resultant has one simple root
// near each.
struct Cross_arcs {
  template <class L>
  CGAL_LTS_KERNEL_INLINE static void run(Arcs& table, Row_pairs& pairs, Founds& found, Row_pairs& doubts) {
    const Arcs::Cells arcs = table.cells();
    const Founds::Cells cells = found.cells();
    const double *firsts = pairs[0], *seconds = pairs[1];
    const std::size_t count = pairs.size;
    std::size_t size = found.size;
    const L zero(0);
    for (std::size_t first = 0; first < count; first += L::width) {
      std::array<std::size_t, L::width> k{}, l{};
      for (std::size_t lane = 0; lane < L::width; ++lane) {
        const std::size_t pair = (std::min)(first + lane, count - 1);
        k[lane] = number_in(firsts[pair]), l[lane] = number_in(seconds[pair]);
      }
      const auto of_k = [&](std::size_t column) { return L::gather(arcs[column], k.data(), typename L::Each()); };
      const auto of_l = [&](std::size_t column) { return L::gather(arcs[column], l.data(), typename L::Each()); };
      const Bilinear<L> f = curve_in(of_k), g = curve_in(of_l);
      const L arc_error = of_k(Arc::BOUND) + of_l(Arc::BOUND), error = error_of_resultant(arc_error, zero);
      const Quadratic<L> q = resultant(f, g);
      const L discriminant = q.discriminant(), margin = multiply_add(magnitude(q.a), error * L(5), L(0x1p-200));
      const unsigned open = ~less(discriminant, -margin) & first_lanes<L>(count - first),
                     simple = open & less(margin, discriminant);

      // With the root signed like b, the two forms of `root_of` share this sum, and neither cancels.
      const L r = root(larger(discriminant, margin)), sum = q.b + if_less(q.b, zero, -r, r);
      const std::array<L, 2> roots{sum / (q.a * L(-2)), q.c * L(-2) / sum};
      const L s_error = multiply_add(error / r, L(2), L(0x1p-50));
      const L bound = multiply_add(s_error, L(2), arc_error); // no slope is over 2
      const Bilinear<L> sides_of_k = sides_in(of_k), sides_of_l = sides_in(of_l);

      unsigned doubtful = open & ~simple;
      std::array<L, 2> s, t, t_error;
      std::array<unsigned, 2> inside{};
      unrolled<2>([&](std::size_t form) {
        s[form] = smaller(larger(roots[form], L(-1)), L(2));
        const L& x = s[form];
        // Either curve gives t. The steeper one gives it better.
        const L f0 = f.at_zero(x), f1 = f.at_infinity(x), g0 = g.at_zero(x), g1 = g.at_infinity(x);
        const L of_f = magnitude(f0 - f1), of_g = magnitude(g0 - g1), rise = larger(of_f, of_g);
        const L h0 = if_less(of_f, of_g, g0, f0), h1 = if_less(of_f, of_g, g1, f1);
        const L in_stretches = smaller(opposition(sides_of_k.at_zero(x), sides_of_k.at_infinity(x)),
                                       opposition(sides_of_l.at_zero(x), sides_of_l.at_infinity(x)));
        const L depth = smaller(smaller(smaller(x, L(1) - x), opposition(h0, h1)), in_stretches);
        inside[form] = simple & less(bound + bound, depth);
        doubtful |= simple & ~inside[form] & ~less(depth, -bound);
        // Inside, rise > 4 bound, so the true rise is over half of it.
        const L inverse = L(1) / larger(rise, bound);
        t[form] = magnitude(h0) * inverse;
        t_error[form] = multiply_add(bound + bound, inverse, L(0x1p-50));
      });
      const L rows_k = L::load(firsts + first), rows_l = L::load(seconds + first);
      unrolled<2>([&](std::size_t form) {
        append_rows(cells, size, inside[form] & ~doubtful, s[form], s_error, t[form], t_error[form], rows_k, rows_l,
                    if_less(q.b, zero, L(form == 0 ? 1 : 0), L(form == 0 ? 0 : 1)));
      });
      if (doubtful != 0) append_rows(doubts.cells(), doubts.size, doubtful, rows_k, rows_l);
    }
    found.size = size;
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_KERNELS_H
