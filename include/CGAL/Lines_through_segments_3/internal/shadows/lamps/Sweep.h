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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_SWEEP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_SWEEP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

namespace CGAL::Lines_through_segments::internal::shadows {

template <class T>
T from_double(double x) {
  if constexpr (std::is_same_v<T, Ball>)
    return {x, 0};
  else
    return T(x);
}

// A range of a sweep's parameter. Its ends have at most 50 bits after the point, so one less either is exact.
struct Span {
  double from, to;
};

// The lines (1 - t)^2 lines[0] + 2 t (1 - t) lines[1] + t^2 lines[2] of a fan or a regulus, for t from 0 to 1.
template <class T>
struct Sweep {
  using Pencil = std::array<Plane4<T>, 2>;

  std::array<Line6<T>, 3> lines;

  // Through the apex and the point at t between two others, whose w are equal.
  static Sweep fan(const Point4<T>& apex, const Point4<T>& from, const Point4<T>& to) {
    const Line6<T> first = join(apex, from), last = join(apex, to);
    return {{first, mix(first, last, 0.5), last}};
  }

  // The planes through a line and that point.
  static Pencil pencil(const Line6<T>& axis, const Point4<T>& from, const Point4<T>& to) {
    return {join(axis, from), join(axis, to)};
  }

  // Where the planes at t meet. For two pencils over one segment, that is the line through its point and both axes.
  static Sweep meeting(const Pencil& g, const Pencil& h) {
    return {{meet(g[0], h[0]), mix(meet(g[0], h[1]), meet(g[1], h[0]), 0.5), meet(g[1], h[1])}};
  }

  Sweep part(const Span& span) const {
    const Line6<T> a = mix(lines[0], lines[1], span.from), b = mix(lines[1], lines[2], span.from);
    return {{mix(a, b, span.from), mix(a, b, span.to),
             mix(mix(lines[0], lines[1], span.to), mix(lines[1], lines[2], span.to), span.to)}};
  }

private:
  static Line6<T> mix(const Line6<T>& a, const Line6<T>& b, double t) {
    const T of_a = from_double<T>(1 - t), of_b = from_double<T>(t);
    return {a.direction * of_a + b.direction * of_b, a.moment * of_a + b.moment * of_b};
  }
};

// A bit for each of 32 equal, closed parts of the range of t.
using Parts = std::uint32_t;
constexpr int part_count = 32;
constexpr Parts all_parts = ~Parts(0);

// The parts on which a function surely has each sign.
struct Sure_signs {
  Parts positive = 0, negative = 0;

  Sure_signs() = default;
  Sure_signs(Parts where_positive, Parts where_negative) : positive(where_positive), negative(where_negative) {}

  // Of (1 - t)^2 a + 2 t (1 - t) b + t^2 c. On a part of length h it is within |a - 2 b + c| h^2 / 4 of its chord.
  Sure_signs(const Ball& a, const Ball& b, const Ball& c) {
    const double error = larger(larger(a.bound(), b.bound()), c.bound()) +
                         0x1p-48 * (magnitude(a.mid) + magnitude(b.mid) + magnitude(c.mid));
    if (!(a.bound() + b.bound() + c.bound() < infinity)) return;
    if (smaller(smaller(a.mid, b.mid), c.mid) > error) positive = all_parts;
    if (larger(larger(a.mid, b.mid), c.mid) < -error) negative = all_parts;
    if ((positive | negative) != 0) return;
    const double slope = 2 * (b.mid - a.mid), bend = a.mid - 2 * b.mid + c.mid;
    const double slack = error + magnitude(bend) / (4 * part_count * part_count);
    std::uint64_t above = 0, below = 0;
    for (unsigned k = 0; k <= part_count; ++k) {
      const double t = k * (1.0 / part_count), value = a.mid + t * (slope + t * bend);
      above |= std::uint64_t(value > slack) << k;
      below |= std::uint64_t(value < -slack) << k;
    }
    positive = Parts(above & above >> 1U), negative = Parts(below & below >> 1U);
  }

  // Of (1 - t) a + t b.
  Sure_signs(const Ball& a, const Ball& b) : Sure_signs(a, (a + b) * Ball{0.5, 0}, b) {}

  Sure_signs operator-() const { return {negative, positive}; }
  friend Sure_signs operator*(const Sure_signs& f, const Sure_signs& g) {
    return {(f.positive & g.positive) | (f.negative & g.negative),
            (f.positive & g.negative) | (f.negative & g.positive)};
  }

  // Where either has each sign, and where both have.
  friend Sure_signs operator|(const Sure_signs& f, const Sure_signs& g) {
    return {f.positive | g.positive, f.negative | g.negative};
  }
  friend Sure_signs operator&(const Sure_signs& f, const Sure_signs& g) {
    return {f.positive & g.positive, f.negative & g.negative};
  }
};

inline Sure_signs sides_of(const Sweep<Ball>& sweep, const Line6<Ball>& line) {
  return {side(sweep.lines[0], line), side(sweep.lines[1], line), side(sweep.lines[2], line)};
}

inline Sure_signs directions_of(const Sweep<Ball>& sweep, const Vec3<Ball>& normal) {
  return {dot(sweep.lines[0].direction, normal), dot(sweep.lines[1].direction, normal),
          dot(sweep.lines[2].direction, normal)};
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_SWEEP_H
