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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ALGEBRA_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ALGEBRA_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/enum.h>
#include <CGAL/number_utils.h>

// The formulas that the solver and the predicates share, for any ring T: balls, vectors of balls, intervals, exact.
namespace CGAL::Lines_through_segments::internal {

template <class T>
struct Vec3 {
  T x, y, z;

  const T& operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
};

template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> operator+(const Vec3<T>& u, const Vec3<T>& v) {
  return {u.x + v.x, u.y + v.y, u.z + v.z};
}

template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> operator-(const Vec3<T>& u, const Vec3<T>& v) {
  return {u.x - v.x, u.y - v.y, u.z - v.z};
}

template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> operator-(const Vec3<T>& v) {
  return {-v.x, -v.y, -v.z};
}
template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> operator*(const Vec3<T>& u, const T& factor) {
  return {u.x * factor, u.y * factor, u.z * factor};
}

template <class T>
CGAL_LTS_KERNEL_INLINE T dot(const Vec3<T>& u, const Vec3<T>& v) {
  return u.x * v.x + u.y * v.y + u.z * v.z;
}

template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> cross(const Vec3<T>& u, const Vec3<T>& v) {
  return {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
}

// The first axis on which an exact vector is not zero, or 3.
template <class T>
int leading_axis(const Vec3<T>& v) {
  int axis = 0;
  while (axis < 3 && CGAL::is_zero(v[axis])) ++axis;
  return axis;
}
template <class T>
bool is_null(const Vec3<T>& v) {
  return leading_axis(v) == 3;
}

// The line from p to q has direction q - p and moment p x q.
template <class T>
struct Pluecker_coordinates {
  Vec3<T> direction, moment;
};

// Zero if and only if the lines are coplanar.
template <class T>
CGAL_LTS_KERNEL_INLINE T side(const Pluecker_coordinates<T>& a, const Pluecker_coordinates<T>& b) {
  return dot(a.direction, b.moment) + dot(a.moment, b.direction);
}

// The polynomial constant + slope x.
template <class T>
struct Linear {
  T constant, slope;

  CGAL_LTS_KERNEL_INLINE T operator()(const T& x) const { return constant + slope * x; }
};

// The polynomial a x^2 + b x + c.
template <class T>
struct Quadratic {
  T a, b, c;

  CGAL_LTS_KERNEL_INLINE T discriminant() const {
    const T ac = a * c, twice = ac + ac;
    return b * b - (twice + twice);
  }
};

template <class T>
bool is_null(const Quadratic<T>& q) {
  return CGAL::is_zero(q.a) && CGAL::is_zero(q.b) && CGAL::is_zero(q.c);
}

// The polynomial at_zero(x) + at_infinity(x) y.
template <class T>
struct Bilinear {
  Linear<T> at_zero, at_infinity;

  CGAL_LTS_KERNEL_INLINE T operator()(const T& x, const T& y) const { return at_zero(x) + at_infinity(x) * y; }
};

// Vanishes at the x of each common zero of f and g: their resultant in y.
template <class T>
CGAL_LTS_KERNEL_INLINE Quadratic<T> resultant(const Bilinear<T>& f, const Bilinear<T>& g) {
  const Linear<T>&f0 = f.at_zero, &f1 = f.at_infinity, &g0 = g.at_zero, &g1 = g.at_infinity;
  return {f0.slope * g1.slope - f1.slope * g0.slope,
          (f0.constant * g1.slope - f1.slope * g0.constant) + (f0.slope * g1.constant - f1.constant * g0.slope),
          f0.constant * g1.constant - f1.constant * g0.constant};
}

// The sign of a + b sqrt(c), for c >= 0. Over intervals, a doubt throws `Uncertain_conversion_exception`.
template <class T>
Sign sign_with_root(const T& a, const T& b, const T& c) {
  const Sign of_a = CGAL::sign(a), of_b = CGAL::sign(b);
  if (of_b == ZERO || of_a == of_b) return of_a;
  if (of_a == ZERO) return Sign(CGAL::sign(c)) == ZERO ? ZERO : of_b;
  const Sign dominant = CGAL::sign(T(a * a - b * b * c));
  return of_a * dominant;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_ALGEBRA_H
