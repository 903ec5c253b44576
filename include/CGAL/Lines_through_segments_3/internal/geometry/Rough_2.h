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
#include <CGAL/Lines_through_segments_3/internal/numbers/truncated_difference.h>

namespace CGAL::Lines_through_segments::internal {

// Balls around a vector of the plane. They work in any rounding mode, since one whose products could overflow has no
// bound.
struct Rough_2 {
  Ball x, y;

  // From an origin, which should be near: survey coordinates would use up the digits.
  static Rough_2 between(const Rational& from_x, const Rational& from_y, const Rational& x, const Rational& y) {
    const auto ball = [](double rounded) {
      return magnitude(rounded) < 0x1p400 ? Ball::rounded(rounded, Ball::underflow) : Ball{0, infinity};
    };
    return {ball(truncated_difference(x, from_x, 0)), ball(truncated_difference(y, from_y, 0))};
  }

  bool is_bounded() const { return x.radius + y.radius < infinity; }

  friend Rough_2 operator-(const Rough_2& p, const Rough_2& q) { return {p.x - q.x, p.y - q.y}; }

  // `ZERO` stands for doubt.
  friend Sign sure_turn(const Rough_2& u, const Rough_2& v) { return sure_sign(u.x * v.y - u.y * v.x); }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_ROUGH_2_H
