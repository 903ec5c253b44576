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

// A curve with its error, as a function of s less a center in [0, 1].
template <class L>
CGAL_LTS_KERNEL_INLINE Bilinear<Ball_of<L>> curve_about(const L& center, const Bilinear<L>& curve, const L& error) {
  const auto moved = [&](const Linear<L>& f) {
    return Linear<Ball_of<L>>{{f(center), error}, {f.slope, error + error}};
  };
  return {moved(curve.at_zero), moved(curve.at_infinity)};
}
inline Bilinear<Ball> curve_about(double center, const Arcs& arcs, std::size_t row) {
  return curve_about(center, curve_in([&](std::size_t column) { return arcs[column][row]; }), arcs[Arc::BOUND][row]);
}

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

  // A linear function, by its values at s = 0 and at s = 1.
  template <class L>
  struct Values {
    L start, end;

    // Psi gives it as a polynomial in x = s / (1 - s).
    CGAL_LTS_KERNEL_INLINE explicit Values(const Linear<L>& in_x) : start(in_x.constant), end(in_x.slope) {}
  };

  // Holds the roots in [0, 1] of a function.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> roots_of(const Values<L>& f) {
    // The slack in the error is over 2^-50 of a value, which outweighs the four roundings here.
    const L error(1.5 * View::error), fall = f.start - f.end, start = if_less(fall, L(0), -f.start, f.start);
    const L inverse = L(1) / larger(magnitude(fall), L(0x1p-200)), apart = opposition(f.start, f.end);
    return {if_less(apart, -error, L(2), (start - error) * inverse),
            if_less(apart, -error, L(-1), (start + error) * inverse)};
  }

  // Holds the s at which two functions do not have one sign.
  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> where_opposite(const Values<L>& f, const Values<L>& g) {
    const Range<L> of_f = roots_of(f), of_g = roots_of(g);
    const L error(-View::error);
    return {if_less(opposition(f.start, g.start), error, smaller(of_f.low, of_g.low), L(0)),
            if_less(opposition(f.end, g.end), error, larger(of_f.high, of_g.high), L(1))};
  }

  template <class L>
  CGAL_LTS_KERNEL_INLINE static Range<L> range_of(const Values<L>& f, const Values<L>& g) {
    return {smaller(smaller(f.start, f.end), smaller(g.start, g.end)),
            larger(larger(f.start, f.end), larger(g.start, g.end))};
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
      const Image<L> image =
          square.image_of(View::line_in(cell), View::point_in(cell, View::FROM), View::point_in(cell, View::TO));
      const Values<L> f0(image.curve.at_zero), f1(image.curve.at_infinity), g0(image.at_from), g1(image.at_to);
      const Range<L> f = range_of(f0, f1), g = range_of(g0, g1);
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
      append_rows(cells, size, kept, f0.start * a, (f0.end - f0.start) * a, f1.start * a, (f1.end - f1.start) * a,
                  g0.start * b, (g0.end - g0.start) * b, g1.start * b, (g1.end - g1.start) * b,
                  multiply_add(larger(a, b), error, L(0x1p-49)), cell(View::NUMBER));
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
    const Ball_of<L> s{at_s.mid, at_s.radius}, t{at_t.mid, at_t.radius}, rest = Ball_of<L>{1, 0} - t;
    rows.clear();
    for (std::size_t first = 0; first < arcs.size; first += L::width) {
      const auto cell = [&](std::size_t column) {
        return Ball_of<L>{L::load(arcs[column] + first), column % 2 == 0 ? L::load(arcs[Arc::BOUND] + first) : L(0)};
      };
      const Bilinear<Ball_of<L>> f = curve_in(cell), sides = sides_in(cell);
      const Ball_of<L> value = f.at_zero(s) * rest + f.at_infinity(s) * t, from = sides.at_zero(s),
                       to = sides.at_infinity(s);
      const unsigned off = less(value.bound(), magnitude(value.mid)) |
                           (less(opposition(from.mid, to.mid), L(0)) & less(from.bound(), magnitude(from.mid)) &
                            less(to.bound(), magnitude(to.mid)));
      for (unsigned near = ~off & first_lanes<L>(arcs.size - first); near != 0; near &= near - 1)
        rows.push_back(static_cast<Index>(first + lowest_bit(near)));
    }
  }
};

// Finds the crossings of some pairs of arcs. A pair with any doubt goes to `doubts` instead.
//
// Three stretches that are in one plane, but for the rounding of a file, make both curves tiny at one s. Two roots lie
// close to it, and only a resultant about that place tells them apart. So it is taken about its own vertex.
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
      const L error_of_f = of_k(Arc::BOUND), error_of_g = of_l(Arc::BOUND);
      const Quadratic<L> rough = resultant(f, g);
      const L center = smaller(larger(rough.b / (rough.a * L(-2)), zero), L(1));

      const Quadratic<Ball_of<L>> q = resultant(curve_about(center, f, error_of_f), curve_about(center, g, error_of_g));
      const Ball_of<L> discriminant = q.discriminant(), r = ball_sqrt(discriminant);
      const unsigned open = ~less(discriminant.upper(), zero) & first_lanes<L>(count - first),
                     simple = open & less(zero, discriminant.lower());
      // With the root signed like b, the two forms of `root_of` share this sum, and neither cancels.
      const Ball_of<L> sum = q.b + Ball_of<L>{if_less(q.b.mid, zero, -r.mid, r.mid), r.radius};
      const std::array<Ratio<Ball_of<L>>, 2> roots{{{-sum, q.a + q.a}, {-(q.c + q.c), sum}}};
      const Bilinear<L> sides_of_k = sides_in(of_k), sides_of_l = sides_in(of_l);

      unsigned doubtful = open & ~simple;
      std::array<L, 2> s, s_error, t, t_error;
      std::array<unsigned, 2> inside{};
      unrolled<2>([&](std::size_t form) {
        const auto& [top, bottom] = roots[form];
        const unsigned near =
            simple & ~less((magnitude(bottom.mid) + bottom.bound()) * L(2), magnitude(top.mid) - top.bound());
        const Ball_of<L> step = top / bottom;
        const L x = s[form] = center + step.mid;
        s_error[form] = step.bound() + L(0x1p-50);
        // Each value has twice its error for a radius, so where it is sure, the true one is over half of it.
        const auto at_x = [&](const Bilinear<L>& h, const L& error) {
          const auto value = [&](const Linear<L>& part) {
            return Ball_of<L>{part(x), multiply_add(magnitude(part.slope), s_error[form], error) * L(2)};
          };
          return std::array{value(h.at_zero), value(h.at_infinity)};
        };
        // Either curve gives t. The steeper one gives it better.
        const auto [f0, f1] = at_x(f, error_of_f);
        const auto [g0, g1] = at_x(g, error_of_g);
        const L of_f = magnitude(f0.mid - f1.mid), of_g = magnitude(g0.mid - g1.mid);
        const auto steeper = [&](const Ball_of<L>& a, const Ball_of<L>& b) {
          return Ball_of<L>{if_less(of_f, of_g, b.mid, a.mid), if_less(of_f, of_g, b.radius, a.radius)};
        };
        const Ball_of<L> h0 = steeper(f0, g0), h1 = steeper(f1, g1);
        unsigned sure = near, outside = ~near;
        const auto must_differ = [&](const std::array<Ball_of<L>, 2>& v) {
          const unsigned both = less(v[0].radius, magnitude(v[0].mid)) & less(v[1].radius, magnitude(v[1].mid));
          sure &= both;
          outside |= both & less(opposition(v[0].mid, v[1].mid), zero);
        };
        must_differ({{{x, s_error[form]}, {x - L(1), s_error[form]}}});
        must_differ({h0, h1});
        must_differ(at_x(sides_of_k, error_of_f));
        must_differ(at_x(sides_of_l, error_of_g));
        inside[form] = sure & ~outside;
        doubtful |= ~sure & ~outside;
        // Errors d and e in a, b > 0 change a / (a + b) by under (a e + b d) / (a + b), over the true a + b.
        // Where both are sure, that is over half of a + b. The radii are 2d and 2e, which pays for the half.
        const L inverse = L(1) / larger(of_f, of_g);
        t[form] = magnitude(h0.mid) * inverse;
        t_error[form] =
            multiply_add(t[form] * h1.radius + magnitude(h1.mid) * inverse * h0.radius, inverse, L(0x1p-50));
      });
      const L rows_k = L::load(firsts + first), rows_l = L::load(seconds + first);
      unrolled<2>([&](std::size_t form) {
        append_rows(cells, size, inside[form] & ~doubtful, s[form], s_error[form], t[form], t_error[form], rows_k,
                    rows_l, if_less(q.b.mid, zero, L(form == 0 ? 1 : 0), L(form == 0 ? 0 : 1)));
      });
      if (doubtful != 0) append_rows(doubts.cells(), doubts.size, doubtful, rows_k, rows_l);
    }
    found.size = size;
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_KERNELS_H
