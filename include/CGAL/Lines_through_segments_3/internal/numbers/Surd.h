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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SURD_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SURD_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

#include <utility>

namespace CGAL::Lines_through_segments::internal {

// The number a + b sqrt(*radicand), over any ring. Unlike `Sqrt_extension` it asks of the ring only +, -, * and a sign.
// `Radicand` is a pointer or a `std::optional`, and is empty while b is zero. Operands must have one radicand.
template <class T, class Radicand>
struct Surd_over {
  T a, b;
  Radicand radicand{};

  Surd_over(T rational = T(0)) : a(std::move(rational)), b(0) {}
  Surd_over(T rational, T factor, Radicand under_root)
      : a(std::move(rational)), b(std::move(factor)), radicand(std::move(under_root)) {}

  static const Radicand& shared(const Surd_over& x, const Surd_over& y) { return x.radicand ? x.radicand : y.radicand; }

  friend Surd_over operator-(const Surd_over& x) { return {-x.a, -x.b, x.radicand}; }
  friend Surd_over operator+(const Surd_over& x, const Surd_over& y) { return {x.a + y.a, x.b + y.b, shared(x, y)}; }
  friend Surd_over operator-(const Surd_over& x, const Surd_over& y) { return {x.a - y.a, x.b - y.b, shared(x, y)}; }
  friend Surd_over operator*(const Surd_over& x, const T& y) { return {x.a * y, x.b * y, x.radicand}; }
  friend Surd_over operator*(const Surd_over& x, const Surd_over& y) {
    if (!y.radicand) return x * y.a;
    if (!x.radicand) return y * x.a;
    return {x.a * y.a + x.b * y.b * *x.radicand, x.a * y.b + x.b * y.a, x.radicand};
  }

  friend Sign sign_of(const Surd_over& x) {
    return x.radicand ? sign_with_root(x.a, x.b, *x.radicand) : Sign(CGAL::sign(x.a));
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_SURD_H
