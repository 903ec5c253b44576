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

#include <CGAL/Lines_through_segments_3/internal/filters/Filter_settings.h>
#include <CGAL/Lines_through_segments_3/internal/filters/square_tables.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

#include <bitset>

// The inner loops of a skew pair, over any type of lanes. Each test is so put that NaN counts as doubt.
namespace CGAL::Lines_through_segments::internal {

template <class L>
struct Kernels {
  using B = Ball_of<L>;
  static constexpr std::size_t width = L::width;

  CGAL_LTS_KERNEL_INLINE static unsigned first_lanes(std::size_t count) { return (1U << (std::min)(count, width)) - 1; }
  CGAL_LTS_KERNEL_INLINE static B spread(const Ball& a) { return {L(a.mid), L(a.radius)}; }
  CGAL_LTS_KERNEL_INLINE static Vec3<B> spread(const Vec3<Ball>& v) { return {spread(v.x), spread(v.y), spread(v.z)}; }
  CGAL_LTS_KERNEL_INLINE static Line6<B> spread(const Line6<Ball>& l) {
    return {spread(l.direction), spread(l.moment)};
  }
  CGAL_LTS_KERNEL_INLINE static Plane4<B> spread(const Plane4<Ball>& h) { return {spread(h.normal), spread(h.offset)}; }

  CGAL_LTS_KERNEL_INLINE static Bilinear<B> spread(const Bilinear<Ball>& f) {
    return {{spread(f.at_zero.constant), spread(f.at_zero.slope)},
            {spread(f.at_infinity.constant), spread(f.at_infinity.slope)}};
  }

  template <class Columns>
  CGAL_LTS_KERNEL_INLINE static B load(const Columns& table, std::size_t column, std::size_t row) {
    return {L::load(&table[column][row]), L::load(&table[column + 1][row])};
  }

  struct Range {
    L low, high;

    CGAL_LTS_KERNEL_INLINE Range operator&(const Range& other) const {
      return {larger(low, other.low), smaller(high, other.high)};
    }
  };

  // Where a function may have, and where it surely has, some sign.
  struct Signed {
    Range maybe, surely;

    CGAL_LTS_KERNEL_INLINE Signed operator&(const Signed& other) const {
      return {maybe & other.maybe, surely & other.surely};
    }
  };

  // The x in [0, infinity] with a + b x >= 0, given bounds to take for its root as a lower and as an upper end.
  CGAL_LTS_KERNEL_INLINE static Range nonnegative(const L& a, const L& b, const L& as_low, const L& as_high) {
    const L zero(0);
    return {if_less(a, zero, as_low, zero), if_less(b, zero, if_less(a, zero, L(-1), as_high), L(infinity))};
  }

  // Where f is positive, and where it is negative. As x >= 0, bounds on the coefficients bound f. A root is rounded
  // four times, which 2^-49 outweighs.
  CGAL_LTS_KERNEL_INLINE static std::array<Signed, 2> signs_of(const Linear<B>& f) {
    const L zero(0), less(1 - 0x1p-49), more(1 + 0x1p-49);
    const Linear<L> over{f.constant.upper(), f.slope.upper()}, under{f.constant.lower(), f.slope.lower()};
    const L of_over = magnitude(over.constant / over.slope), of_under = magnitude(under.constant / under.slope);
    return {{{nonnegative(over.constant, over.slope, of_over * less, of_over * more),
              nonnegative(under.constant, under.slope, of_under * more, of_under * less)},
             {nonnegative(zero - under.constant, zero - under.slope, of_under * less, of_under * more),
              nonnegative(zero - over.constant, zero - over.slope, of_over * more, of_over * less)}}};
  }

  // Where f is positive and g negative, and the reverse.
  CGAL_LTS_KERNEL_INLINE static std::array<Signed, 2> opposite(const Linear<B>& f, const Linear<B>& g) {
    const std::array<Signed, 2> of_f = signs_of(f), of_g = signs_of(g);
    return {of_f[0] & of_g[1], of_f[1] & of_g[0]};
  }

  template <class Columns>
  CGAL_LTS_KERNEL_INLINE static void append(Columns& table, std::size_t column, const L& values, unsigned mask) {
    values.append(table[column] + table.size, mask);
  }

  template <class Columns>
  CGAL_LTS_KERNEL_INLINE static void append(Columns& table, std::size_t column, const B& values, unsigned mask) {
    append(table, column, values.mid, mask);
    append(table, column + 1, values.radius, mask);
  }

  CGAL_LTS_KERNEL_INLINE static std::size_t count(unsigned mask) { return std::bitset<widest_lanes>(mask).count(); }

  // Appends the arcs of some stretches, at most four each. An arc's curve is scaled to size 1.
  CGAL_LTS_KERNEL_INLINE static void find_arcs(const Square<Ball>& pair, const Stretch_table& balls,
                                               const Indices& stretches, Arcs& arcs) {
    const Square<B> square{
        {spread(pair.corners[0]), spread(pair.corners[1]), spread(pair.corners[2]), spread(pair.corners[3])},
        {spread(pair.planes[0]), spread(pair.planes[1])}};
    for (auto next = stretches.begin(); next != stretches.end();) {
      // A window of consecutive stretches loads faster than the wanted ones can be gathered.
      const std::size_t first = *next;
      unsigned wanted = 0;
      for (; next != stretches.end() && *next - first < width; ++next) wanted |= 1U << (*next - first);
      const auto ball = [&](std::size_t k) { return load(balls, 2 * k, first); };
      const Image<B> image =
          square.image_of({{ball(0), ball(1), ball(2)}, {ball(3), ball(4), ball(5)}},
                          {{ball(6), ball(7), ball(8)}, ball(9)}, {{ball(10), ball(11), ball(12)}, ball(13)});
      const std::array<Signed, 2> in_square = opposite(image.curve.at_zero, image.curve.at_infinity);
      const std::array<Signed, 2> in_stretch = opposite(image.at_from, image.at_to);
      const std::array<B, 4> curve{image.curve.at_zero.constant, image.curve.at_zero.slope,
                                   image.curve.at_infinity.constant, image.curve.at_infinity.slope};
      L size(0);
      for (const B& coefficient : curve) size = size + magnitude(coefficient.mid) + coefficient.radius;
      const B scale{L(1) / size, L(0)};
      const std::array<B, 4> scaled{curve[0] * scale, curve[1] * scale, curve[2] * scale, curve[3] * scale};
      for (std::size_t pattern = 0; pattern < 4; ++pattern) {
        const Signed range = in_square[pattern / 2] & in_stretch[pattern % 2];
        const unsigned mask = ~less(range.maybe.high, range.maybe.low) & wanted;
        if (mask == 0) continue;
        for (std::size_t k = 0; k < 4; ++k) append(arcs, Arc::CURVE + 2 * k, scaled[k], mask);
        append(arcs, Arc::STRETCH, L::load(balls[stretch_number_column] + first), mask);
        append(arcs, Arc::LOW, range.maybe.low, mask);
        append(arcs, Arc::HIGH, range.maybe.high, mask);
        append(arcs, Arc::SURE_LOW, range.surely.low, mask);
        append(arcs, Arc::SURE_HIGH, range.surely.high, mask);
        arcs.size += count(mask);
      }
    }
  }

  // Crosses one arc with all later ones, and lists the stretches of those that are left in doubt.
  CGAL_LTS_KERNEL_INLINE static void cross_arcs(const Arcs& arcs, std::size_t row, Founds& found, Table<1>& doubts) {
    const Bilinear<B> curve = spread(curve_in(arcs, row));
    const Range maybe{L(arcs[Arc::LOW][row]), L(arcs[Arc::HIGH][row])};
    const Range surely{L(arcs[Arc::SURE_LOW][row]), L(arcs[Arc::SURE_HIGH][row])};
    const L zero(0);
    const std::size_t found_before = found.size;
    for (std::size_t first = row + 1; first < arcs.size; first += width) {
      const auto column = [&](std::size_t k) { return L::load(arcs[k] + first); };
      const auto ball = [&](std::size_t k) { return load(arcs, Arc::CURVE + 2 * k, first); };
      const Range outer = maybe & Range{column(Arc::LOW), column(Arc::HIGH)};
      unsigned open = ~less(outer.high, outer.low) & first_lanes(arcs.size - first);
      if (open == 0) continue;
      const Quadratic<B> q = resultant(curve, Bilinear<B>{{ball(0), ball(1)}, {ball(2), ball(3)}});
      const B discriminant = q.discriminant();
      open &= ~less(discriminant.upper(), zero);
      const unsigned simple = open & less(zero, discriminant.lower());
      unsigned doubtful = 0;

      // A discriminant that may be zero has, if any, a root between 0 and that of its largest magnitude.
      B root = ball_sqrt(discriminant);
      if (open != simple) {
        const B largest = ball_sqrt(B{magnitude(discriminant.mid) + discriminant.bound(), zero});
        root.radius = if_less(zero, discriminant.lower(), root.radius, largest.upper());
      }
      // With the root signed like b, the two forms of `root_of` share this sum, and neither cancels.
      const B sum = q.b + B{if_less(q.b.mid, zero, zero - root.mid, root.mid), root.radius};
      const std::array<B, 2> roots{-sum / (q.a + q.a), -(q.c + q.c) / sum};
      const Range inner = surely & Range{column(Arc::SURE_LOW), column(Arc::SURE_HIGH)};
      for (std::size_t form = 0; form < 2; ++form) {
        const B& x = roots[form];
        const unsigned inside = simple & less(inner.low, x.lower()) & less(x.upper(), inner.high);
        doubtful |= open & ~inside & ~less(x.upper(), outer.low) & ~less(outer.high, x.lower());
        append(found, Found::X, x, inside);
        append(found, Found::SECOND_STRETCH, column(Arc::STRETCH), inside);
        append(found, Found::ADDS_ROOT, if_less(q.b.mid, zero, L(form == 0 ? 1 : 0), L(form == 0 ? 0 : 1)), inside);
        found.size += count(inside);
      }
      if (doubtful == 0) continue;
      append(doubts, 0, column(Arc::STRETCH), doubtful);
      doubts.size += count(doubtful);
    }
    for (std::size_t first = found_before; first < found.size; first += width) {
      const B x = load(found, Found::X, first), y = -curve.at_zero(x) / curve.at_infinity(x);
      L(arcs[Arc::STRETCH][row]).store(found[Found::FIRST_STRETCH] + first);
      y.mid.store(found[Found::Y] + first);
      y.radius.store(found[Found::Y + 1] + first);
    }
  }

  // Counts, for each found point, the curves that surely miss it. The radius of a ball formula grows with the
  // magnitudes and radii that go in, so that of the worst coefficients bounds the error of every curve.
  CGAL_LTS_KERNEL_INLINE static void count_misses(const Curves& curves, Founds& found) {
    const Bilinear<B> worst =
        spread(Bilinear<Ball>{{curves.worst[0], curves.worst[1]}, {curves.worst[2], curves.worst[3]}});
    struct Point {
      L x, y, error, misses;
    };
    const auto point_at = [&](std::size_t first) {
      const B x = load(found, Found::X, first), y = load(found, Found::Y, first);
      return Point{x.mid, y.mid, worst(B{magnitude(x.mid), x.radius}, B{magnitude(y.mid), y.radius}).bound(), L(0)};
    };
    const auto test = [](Point& p, const std::array<double, 4>& f) {
      const L value = multiply_add(multiply_add(L(f[3]), p.x, L(f[2])), p.y, multiply_add(L(f[1]), p.x, L(f[0])));
      p.misses = p.misses + if_less(p.error, magnitude(value), L(1), L(0));
    };
    // Two blocks at once share the loads of a curve.
    for (std::size_t first = 0; first < found.size; first += 2 * width) {
      Point p = point_at(first), q = point_at(first + width);
      for (const std::array<double, 4>& f : curves.middles) test(p, f), test(q, f);
      p.misses.store(found[Found::CURVES_MISSED] + first);
      q.misses.store(found[Found::CURVES_MISSED] + first + width);
    }
  }
};

struct Kernel_table {
  void (*find_arcs)(const Square<Ball>&, const Stretch_table&, const Indices&, Arcs&);
  void (*cross_arcs)(const Arcs&, std::size_t, Founds&, Table<1>&);
  void (*count_misses)(const Curves&, Founds&);
};

// Each entry point takes in its whole kernel, and compiles it for one instruction set.
template <auto Kernel, class... Arguments>
CGAL_LTS_FLATTEN void run_portable(Arguments... arguments) {
  Kernel(arguments...);
}

#ifdef CGAL_LTS_HAS_X86_LANES
template <auto Kernel, class... Arguments>
CGAL_LTS_AVX2 CGAL_LTS_FLATTEN void run_avx2(Arguments... arguments) {
  Kernel(arguments...);
}

template <auto Kernel, class... Arguments>
CGAL_LTS_AVX512 CGAL_LTS_FLATTEN void run_avx512(Arguments... arguments) {
  Kernel(arguments...);
}
#endif

inline Kernel_table kernels_for([[maybe_unused]] Vector_path path) {
#ifdef CGAL_LTS_HAS_X86_LANES
  using Wide = Kernels<Avx512_lanes>;
  using Narrow = Kernels<Avx2_lanes>;
  if (path == Vector_path::AVX512)
    return {run_avx512<Wide::find_arcs>, run_avx512<Wide::cross_arcs>, run_avx512<Wide::count_misses>};
  if (path == Vector_path::AVX2)
    return {run_avx2<Narrow::find_arcs>, run_avx2<Narrow::cross_arcs>, run_avx2<Narrow::count_misses>};
#endif
  using K = Kernels<Portable_lanes>;
  return {run_portable<K::find_arcs>, run_portable<K::cross_arcs>, run_portable<K::count_misses>};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_KERNELS_H
