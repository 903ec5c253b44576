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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TO_RATIONAL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TO_RATIONAL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Fraction_traits.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <cmath>
#include <sstream>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace CGAL {
template <class ET>
class Lazy_exact_nt;
}

// Exact conversion of a user's numbers and geometry.
namespace CGAL::Lines_through_segments::internal {

inline Rational to_rational(const Rational& x) { return x; }

template <class NT>
constexpr bool has_exact_roots = Algebraic_structure_traits<NT>::Is_exact::value&&
    std::is_base_of_v<Field_with_sqrt_tag, typename Algebraic_structure_traits<NT>::Algebraic_category>;

// A number type with roots prints only a few digits. So x is expanded as a continued fraction, which ends just if it is
// rational. Rounding only guesses the terms; each is an integer, and the end is found by an exact test.
template <class NT>
Rational expand_to_rational(const NT& x) {
  Rational top(1), bottom(0), last_top(0), last_bottom(1);
  NT rest = x, last_rest(1);
  for (int terms = 0; terms < 100; ++terms) {
    // Euclid's algorithm, with as many doubles as a quotient needs.
    Rational quotient(0);
    for (double part = 0;
         !CGAL::is_zero(rest) && std::fabs(part = CGAL::to_double(rest) / CGAL::to_double(last_rest)) > 0.75;) {
      if (!std::isfinite(part)) throw std::invalid_argument("a coordinate with roots has a part beyond the doubles");
      rest = rest - last_rest * NT(std::round(part));
      quotient += Rational(std::round(part));
    }
    last_top = std::exchange(top, quotient * top + last_top);
    last_bottom = std::exchange(bottom, quotient * bottom + last_bottom);
    if (CGAL::is_zero(rest)) return top / bottom;
    std::swap(rest, last_rest);
  }
  throw std::invalid_argument("a coordinate is irrational, or has over 100 terms as a continued fraction");
}

template <class NT>
Rational to_rational(const NT& x) {
  if constexpr (std::is_floating_point_v<NT>) {
    static_assert(sizeof(NT) <= sizeof(double), "long double coordinates are not supported");
    const Floating_point_guard guard;
    if (!std::isfinite(x)) throw std::invalid_argument("a coordinate is infinite or not a number");
    return Rational(static_cast<double>(x));
  } else if constexpr (has_exact_roots<NT>) {
    const Floating_point_guard guard;
    return expand_to_rational(x);
  } else {
    // CGAL picks among several rational types, by version and configuration. All of them print as a fraction.
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << x;
    Rational result;
    if (mpq_set_str(result.mpq(), text.str().c_str(), 10) != 0)
      throw std::invalid_argument("the coordinate " + text.str() + " is not of a rational number type");
    mpq_canonicalize(result.mpq());
    return result;
  }
}

template <class ET>
Rational to_rational(const Lazy_exact_nt<ET>& x) {
  const Floating_point_guard guard;
  return to_rational(x.exact());
}

template <class Point>
Rational_point to_rational_point(const Point& p) {
  return {to_rational(p.x()), to_rational(p.y()), to_rational(p.z())};
}

template <class Segment>
Rational_segment to_rational_segment(const Segment& s) {
  return {to_rational_point(s.source()), to_rational_point(s.target())};
}

// The square root of x >= 0. A perfect square gives a number that is not extended, which `Sqrt_extension` would miss.
inline Algebraic square_root(const Rational& x) {
  if (mpz_perfect_square_p(mpq_numref(x.mpq())) == 0 || mpz_perfect_square_p(mpq_denref(x.mpq())) == 0)
    return Algebraic(Rational(0), Rational(1), x);
  Rational root;
  mpz_sqrt(mpq_numref(root.mpq()), mpq_numref(x.mpq()));
  mpz_sqrt(mpq_denref(root.mpq()), mpq_denref(x.mpq()));
  return Algebraic(root);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_TO_RATIONAL_H
