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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_REAL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_REAL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

#include <algorithm>
#include <cmath>

// Snapping finds what belongs together in floating point, and then constructs it exactly. Each machine must find the
// same, so this folder uses only operations that IEEE 754 fixes, and sorts only by total orders.
namespace CGAL::Lines_through_segments::internal::snapping {

// A double whose products the compiler cannot fuse with a sum.
struct Real {
  double value;

  constexpr Real(double x = 0) : value(x) {}

  friend Real operator*(Real x, Real y) {
#if defined(__GNUC__) && defined(__x86_64__)
    double product = x.value * y.value;
    asm("" : "+x"(product));
#elif defined(__GNUC__) && defined(__aarch64__)
    double product = x.value * y.value;
    asm("" : "+w"(product));
#else
    const volatile double product = x.value * y.value;
#endif
    return double(product);
  }
  friend Real operator/(Real x, Real y) { return x.value / y.value; }
  friend Real operator+(Real x, Real y) { return x.value + y.value; }
  friend Real operator-(Real x, Real y) { return x.value - y.value; }
  friend Real operator-(Real x) { return -x.value; }
  friend Real& operator+=(Real& x, Real y) { return x = x + y; }
  friend bool operator<(Real x, Real y) { return x.value < y.value; }
  friend bool operator>(Real x, Real y) { return x.value > y.value; }
  friend bool operator<=(Real x, Real y) { return x.value <= y.value; }
  friend bool operator>=(Real x, Real y) { return x.value >= y.value; }
};

inline Real absolute(Real x) { return std::fabs(x.value); }
inline Real root(Real x) { return std::sqrt(x.value); }
inline Real least(Real x, Real y) { return y < x ? y : x; }
inline Real greatest(Real x, Real y) { return y > x ? y : x; }

inline Real power_of_ten(int exponent) {
  Real power = 1;
  for (int k = std::abs(exponent); k > 0; --k) power = power * 10;
  return exponent < 0 ? 1 / power : power;
}

// Of the greatest power of ten up to x. \pre x is positive and finite.
inline int decimal_exponent(Real x) {
  int exponent = 0;
  for (; x >= 10; x = x / 10) ++exponent;
  for (; x < 1; x = x * 10) --exponent;
  return exponent;
}

using Vector = Vec3<Real>;

inline Real squared_length(const Vector& v) { return dot(v, v); }
inline Real length(const Vector& v) { return root(dot(v, v)); }
inline Vector absolute(const Vector& v) { return {absolute(v.x), absolute(v.y), absolute(v.z)}; }
inline Vector axis_vector(int axis) { return {axis == 0 ? 1. : 0., axis == 1 ? 1. : 0., axis == 2 ? 1. : 0.}; }

inline int longest_axis(const Vector& v) {
  const Vector size = absolute(v);
  return size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
}

// Any unit vector for one that is zero.
inline Vector unit(const Vector& v) {
  const Real size = length(v);
  return size > 0 ? v * (1 / size) : axis_vector(0);
}

// The unit vector nearest to `wish` that is across the unit vector `axis`.
inline Vector unit_across(const Vector& axis, const Vector& wish) {
  const Vector side = cross(axis, unit(wish));
  return unit(cross(squared_length(side) > 1e-6 ? side : cross(axis, axis_vector((longest_axis(axis) + 1) % 3)), axis));
}

// Lengths, in units of the distance by which a point may move.
namespace limits {
constexpr Real move = 0.98;      // what is left of 1 by the error of two places: see `Unit_frame`
constexpr Real weld = 0.96;      // between points that become one
constexpr Real contact = 0.9;    // between a vertex and the face or edge that it touches
constexpr Real flat = 0.5;       // between a face and its plane
constexpr Real rounding = 0.075; // the 1/20 for which the result is promised, with a margin
constexpr Real apart = 50;       // half of the gap between distinct features
constexpr Real narrow = 2;       // a face that is narrower has no plane of its own
constexpr Real wide = 8;         // a plane with this spread of points can be extended beyond its faces
} // namespace limits

// The sine of an angle under which planes count as parallel.
constexpr Real shallow = 1. / 128;

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_REAL_H
