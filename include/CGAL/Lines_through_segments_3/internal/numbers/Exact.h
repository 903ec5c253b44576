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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_EXACT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_EXACT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Ball.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Surd.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/Mpzf.h>

#include <algorithm>
#include <array>
#include <optional>

// The exact stage works on homogeneous coordinates in a ring, so it never computes a gcd.
namespace CGAL::Lines_through_segments::internal {

#ifdef CGAL_HAS_MPZF
using Exact = Mpzf;

// \pre The denominator of x is a power of two.
inline Exact from_dyadic(const Rational& x) {
  if (CGAL::is_zero(x)) return {};
  // CGAL 5.5 converts only a positive `Gmpz` correctly.
  Exact result(CGAL::abs(x.numerator()));
  for (long shift = static_cast<long>(mpz_scan1(mpq_denref(x.mpq()), 0)); shift > 0; shift -= 512)
    result *= Exact(std::ldexp(1.0, -static_cast<int>((std::min)(shift, 512L))));
  return CGAL::is_negative(x) ? -result : result;
}
#else
using Exact = Rational;

inline Exact from_dyadic(const Rational& x) { return x; }
#endif

inline Rational as_rational(const Exact& x) { return static_cast<Rational>(x); }

inline Rational times_power_of_two(const Rational& x, long exponent) {
  Rational result;
  if (exponent >= 0)
    mpq_mul_2exp(result.mpq(), x.mpq(), exponent);
  else
    mpq_div_2exp(result.mpq(), x.mpq(), -exponent);
  return result;
}

inline Sign sign_of(const Exact& x) { return CGAL::sign(x); }

inline std::optional<Exact> rational_root(const Exact& x) {
  const Algebraic result = square_root(as_rational(x));
  if (result.is_extended()) return {};
  return from_dyadic(result.a0());
}

inline Ball ball_of(const std::pair<double, double>& interval) {
  return {interval.first, (interval.second - interval.first) + Ball::underflow};
}

inline Ball ball_of(const Exact& x) { return ball_of(CGAL::to_interval(x)); }

inline Vec3<Ball> ball_of(const Vec3<Exact>& v) { return {ball_of(v.x), ball_of(v.y), ball_of(v.z)}; }

// Tags by which one formula asks its operands for their balls or for their exact values.
struct Rough {};
struct Precise {};

template <class Formula>
Sign filtered_sign(const Formula& formula) {
  const Sign sign = sure_sign(formula(Rough{}));
  return sign != ZERO ? sign : sign_of(formula(Precise{}));
}

// A total order on vectors that are not zero, in which proportional ones are equal.
template <std::size_t N>
Comparison_result compare_up_to_scale(const std::array<const Exact*, N>& u, const std::array<const Exact*, N>& v) {
  std::size_t lead = 0;
  while (lead + 1 < N && sign_of(*u[lead]) == ZERO && sign_of(*v[lead]) == ZERO) ++lead;
  const Sign of_u = sign_of(*u[lead]), of_v = sign_of(*v[lead]);
  if (of_u == ZERO || of_v == ZERO) return of_u == ZERO ? SMALLER : LARGER;
  for (std::size_t k = lead + 1; k < N; ++k)
    if (const Comparison_result order = CGAL::compare(*u[k] * *v[lead], *v[k] * *u[lead]); order != EQUAL)
      return of_u == of_v ? order : -order;
  return EQUAL;
}

// Sorts the items stably, and returns the runs that `compare` finds equal.
template <class Item, class Compare>
std::vector<std::vector<Item>> equal_groups(std::vector<Item> items, const Compare& compare) {
  std::stable_sort(items.begin(), items.end(), [&](const Item& a, const Item& b) { return compare(a, b) == SMALLER; });
  std::vector<std::vector<Item>> groups;
  for (const Item& item : items) {
    if (groups.empty() || compare(groups.back().front(), item) != EQUAL) groups.emplace_back();
    groups.back().push_back(item);
  }
  return groups;
}

// Its radicand must outlive it.
using Surd = Surd_over<Exact, const Exact*>;

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_EXACT_H
