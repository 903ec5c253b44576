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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TRUNCATED_DIFFERENCE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TRUNCATED_DIFFERENCE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpz.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <cstdlib>

namespace CGAL::Lines_through_segments::internal {

// The e for which 2^(e - 1) < |x| < 2^(e + 1), unless x is zero.
inline long binary_exponent(const Rational& x) {
  return static_cast<long>(mpz_sizeinbase(mpq_numref(x.mpq()), 2)) -
         static_cast<long>(mpz_sizeinbase(mpq_denref(x.mpq()), 2));
}

// (x - origin) 2^exponent, rounded towards zero. It neither allocates nor cancels common factors.
inline double truncated_difference(const Rational& x, const Rational& origin, long exponent) {
  static thread_local Rational scratch;
  const mpz_ptr top = mpq_numref(scratch.mpq()), bottom = mpq_denref(scratch.mpq());
  mpz_mul(top, mpq_numref(x.mpq()), mpq_denref(origin.mpq()));
  mpz_submul(top, mpq_numref(origin.mpq()), mpq_denref(x.mpq()));
  mpz_mul(bottom, mpq_denref(x.mpq()), mpq_denref(origin.mpq()));
  const mpz_ptr scaled = exponent >= 0 ? top : bottom;
  if (exponent != 0) mpz_mul_2exp(scaled, scaled, std::labs(exponent));
  return mpq_get_d(scratch.mpq());
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TRUNCATED_DIFFERENCE_H
