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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FROM_RATIONAL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FROM_RATIONAL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Algebraic_structure_traits.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <type_traits>

namespace CGAL::Lines_through_segments::internal {

// From the solver's numbers to a user's: exact where the type can hold them, and else rounded.

template <class NT>
NT from_integer(mpz_srcptr x) {
  NT result(0);
  const NT base(0x1p32);
  for (std::size_t limb = mpz_size(x); limb-- > 0;)
    for (int shift = GMP_NUMB_BITS - 32; shift >= 0; shift -= 32)
      result = result * base + NT(static_cast<double>(mpz_getlimbn(x, limb) >> shift & 0xffffffffU));
  return mpz_sgn(x) < 0 ? NT(-result) : result;
}

template <class NT>
struct Number_converter {
  NT operator()(const Rational& x) const {
    if constexpr (std::is_floating_point_v<NT>)
      return static_cast<NT>(nearest_double(x));
    else if constexpr (std::is_same_v<NT, Rational>)
      return x;
    else
      return from_integer<NT>(mpq_numref(x.mpq())) / from_integer<NT>(mpq_denref(x.mpq()));
  }

  NT operator()(const Algebraic& x) const {
    if (!x.is_extended()) return (*this)(x.a0());
    if constexpr (has_exact_roots<NT>)
      return (*this)(x.a0()) + (*this)(x.a1()) * CGAL::sqrt((*this)(x.root()));
    else
      return (*this)(Rational(to_big_float(x)));
  }
};

// One leaf, in place of a tree of operations.
template <class ET>
struct Number_converter<Lazy_exact_nt<ET>> {
  template <class Number>
  Lazy_exact_nt<ET> operator()(const Number& x) const {
    return Lazy_exact_nt<ET>(Number_converter<ET>()(x));
  }
};

template <class Point, class Exact_point>
Point to_users_point(const Exact_point& p) {
  const Floating_point_guard guard;
  const Number_converter<std::decay_t<decltype(std::declval<Point>().x())>> convert;
  return Point(convert(p.x()), convert(p.y()), convert(p.z()));
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FROM_RATIONAL_H
