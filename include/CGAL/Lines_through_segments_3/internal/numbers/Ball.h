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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_BALL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_BALL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/enum.h>

#include <cmath>
#include <limits>

// Midpoint-radius arithmetic, the filter of the whole solver. It needs no directed rounding, so it vectorises.
//
// A rounded result r is within `rounding * |r| + underflow` of the true one, in any rounding mode, and whether or not
// subnormals are flushed; a fused operation only rounds less. Each operation adds that to the error that it inherits.
// (Sums leave out `underflow`: inputs and products carry 2^122 times what a flushed sum can lose.)
// A radius is itself rounded, at most eight times an operation and only in sums and products of positive numbers. In a
// formula of depth under 1000 it so falls short by a factor under (1 + 2^-52)^8000 < 1 + 2^-38, which `bound()` makes
// up for. When rounding to nearest, overflow gives an infinite radius or NaN, and then no comparison succeeds. Other
// modes would hide it in the largest double, so each task sets that mode first.
namespace CGAL::Lines_through_segments::internal {

constexpr double infinity = std::numeric_limits<double>::infinity();

inline double magnitude(double a) { return std::fabs(a); }
inline double root(double a) { return std::sqrt(a); }
inline double larger(double a, double b) { return a > b ? a : b; }
inline double smaller(double a, double b) { return a < b ? a : b; }
inline double multiply_add(double a, double b, double c) { return a * b + c; }
inline double if_less(double a, double b, double yes, double no) { return a < b ? yes : no; }

template <class L>
struct Ball_of {
  static constexpr double rounding = 0x1p-52, underflow = 0x1p-900, slack = 1 + 0x1p-30;
  L mid, radius;

  // The true value is nearer to `mid` than this.
  CGAL_LTS_KERNEL_INLINE L bound() const { return multiply_add(radius, L(slack), L(underflow)); }

  // These round, but rounding is monotone: `a.upper() < b.lower()` proves a < b.
  CGAL_LTS_KERNEL_INLINE L lower() const { return mid - bound(); }
  CGAL_LTS_KERNEL_INLINE L upper() const { return mid + bound(); }

  CGAL_LTS_KERNEL_INLINE static Ball_of rounded(const L& result, const L& inherited) {
    return {result, multiply_add(magnitude(result), L(rounding), inherited)};
  }

  CGAL_LTS_KERNEL_INLINE friend Ball_of operator-(const Ball_of& a) { return {L(0) - a.mid, a.radius}; }

  CGAL_LTS_KERNEL_INLINE friend Ball_of operator+(const Ball_of& a, const Ball_of& b) {
    return rounded(a.mid + b.mid, a.radius + b.radius);
  }

  CGAL_LTS_KERNEL_INLINE friend Ball_of operator-(const Ball_of& a, const Ball_of& b) {
    return rounded(a.mid - b.mid, a.radius + b.radius);
  }

  // |(a + d)(b + e) - ab| <= |a| |e| + |d| (|b| + |e|)
  CGAL_LTS_KERNEL_INLINE friend Ball_of operator*(const Ball_of& a, const Ball_of& b) {
    const L from_b = multiply_add(magnitude(a.mid), b.radius, L(underflow));
    return rounded(a.mid * b.mid, multiply_add(a.radius, magnitude(b.mid) + b.radius, from_b));
  }

  // |(a + d) / (b + e) - a / b| <= (|d| + |a / b| |e|) / (|b| - |e|), which is infinite if b may be zero.
  CGAL_LTS_KERNEL_INLINE friend Ball_of operator/(const Ball_of& a, const Ball_of& b) {
    const L quotient = a.mid / b.mid, least = larger(magnitude(b.mid) - b.bound(), L(0));
    return rounded(quotient, multiply_add(magnitude(quotient), b.radius, a.bound()) / magnitude(least) + L(underflow));
  }

  // |sqrt(a + d) - sqrt(a)| <= |d| / sqrt(a), for a true value that is not negative.
  CGAL_LTS_KERNEL_INLINE friend Ball_of ball_sqrt(const Ball_of& a) {
    const L result = root(magnitude(a.mid));
    return rounded(result, a.bound() / result + L(underflow));
  }
};

using Ball = Ball_of<double>;

inline bool is_surely_nonzero(const Ball& a) { return a.bound() < magnitude(a.mid); }

// `ZERO` stands for doubt.
inline Sign sure_sign(const Ball& a) { return !is_surely_nonzero(a) ? ZERO : a.mid > 0 ? POSITIVE : NEGATIVE; }

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_BALL_H
