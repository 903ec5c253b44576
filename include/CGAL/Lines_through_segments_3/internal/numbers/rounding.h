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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ROUNDING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ROUNDING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpfr.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>

namespace CGAL::Lines_through_segments::internal {

inline Gmpfr to_big_float(const Rational& x, Gmpfr::Precision_type bits) {
  Gmpfr result(0, bits);
  mpfr_set_q(result.fr(), x.mpq(), MPFR_RNDN);
  return result;
}

// Correct to about 120 bits at any magnitude. Where a + b sqrt(c) would cancel, it is (a^2 - b^2 c) / (a - b sqrt(c)).
inline Gmpfr to_big_float(const Algebraic& x) {
  constexpr Gmpfr::Precision_type bits = 128;
  if (!x.is_extended()) return to_big_float(x.a0(), bits);
  const Gmpfr a = to_big_float(x.a0(), bits),
              rest = to_big_float(x.a1(), bits) * to_big_float(x.root(), bits).sqrt(bits);
  if (CGAL::sign(x.a0()) * CGAL::sign(x.a1()) != NEGATIVE) return a + rest;
  return to_big_float(x.a0() * x.a0() - x.a1() * x.a1() * x.root(), bits) / (a - rest);
}

inline double nearest_double(const Rational& x) {
  MPFR_DECL_INIT(result, 53); // on the stack
  mpfr_set_q(result, x.mpq(), MPFR_RNDN);
  return mpfr_get_d(result, MPFR_RNDN);
}
inline double nearest_double(const Algebraic& x) { return mpfr_get_d(to_big_float(x).fr(), MPFR_RNDN); }

template <class Point>
Approximate_point rounded(const Point& p) {
  return {nearest_double(p.x()), nearest_double(p.y()), nearest_double(p.z())};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ROUNDING_H
