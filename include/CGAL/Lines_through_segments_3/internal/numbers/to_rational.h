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

namespace CGAL {
template <class ET>
class Lazy_exact_nt;
}

// Exact conversion of a user's numbers and geometry.
namespace CGAL::Lines_through_segments::internal {

inline Rational to_rational(const Rational& x) { return x; }

template <class NT>
Rational to_rational(const NT& x) {
  if constexpr (std::is_floating_point_v<NT>) {
    static_assert(sizeof(NT) <= sizeof(double), "long double coordinates are not supported");
    const Floating_point_guard guard;
    if (!std::isfinite(x)) throw std::invalid_argument("a coordinate is infinite or not a number");
    return Rational(static_cast<double>(x));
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
