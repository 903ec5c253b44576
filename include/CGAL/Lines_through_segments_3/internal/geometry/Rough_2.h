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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_ROUGH_2_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_ROUGH_2_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Ball.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

namespace CGAL::Lines_through_segments::internal {

// Quicker than `to_interval`. In any rounding mode it is off by under 2^-50 of itself, unless it underflows.
inline double quick_double(const Rational& x) {
  const mpz_srcptr top = mpq_numref(x.mpq()), bottom = mpq_denref(x.mpq());
  if (mpz_size(top) > 1 || mpz_size(bottom) > 1) return mpq_get_d(x.mpq());
  return mpz_sgn(top) * static_cast<double>(mpz_getlimbn(top, 0)) / static_cast<double>(mpz_getlimbn(bottom, 0));
}

// Balls around a rational point of the plane, or a difference of two. They work in any rounding mode, since a point
// whose products could overflow has no bound.
struct Rough_2 {
  Ball x, y;

  static Rough_2 around(const Rational& x, const Rational& y) {
    const auto ball = [](double near) {
      return magnitude(near) < 0x1p400 ? Ball{near, 0x1p-49 * magnitude(near) + Ball::underflow} : Ball{0, infinity};
    };
    return {ball(quick_double(x)), ball(quick_double(y))};
  }

  bool is_bounded() const { return x.radius + y.radius < infinity; }

  friend Rough_2 operator-(const Rough_2& p, const Rough_2& q) { return {p.x - q.x, p.y - q.y}; }

  // `ZERO` stands for doubt.
  friend Sign sure_turn(const Rough_2& u, const Rough_2& v) { return sure_sign(u.x * v.y - u.y * v.x); }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_ROUGH_2_H
