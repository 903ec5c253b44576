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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_RATIONAL_GEOMETRY_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_RATIONAL_GEOMETRY_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

using Vector = Vec3<Rational>;
using Numbers = std::vector<std::size_t>;

inline Vector vector_of(const Rational_point& p) { return {p.x(), p.y(), p.z()}; }
inline Vector vector_of(const Spherical_point& d) { return {d.dx(), d.dy(), d.dz()}; }
inline Vector along(const Rational_segment& s) { return vector_of(s.target()) - vector_of(s.source()); }
inline Rational_point point_of(const Vector& v) { return {v.x, v.y, v.z}; }
inline Spherical_point direction_of(const Vector& v) { return {v.x, v.y, v.z}; }

inline bool is_in_hemisphere(const Vector& v) { return CGAL::is_positive(v[leading_axis(v)]); }
inline Vector into_hemisphere(const Vector& v) { return is_in_hemisphere(v) ? v : -v; }

// A rational stand-in for the unit vector.
inline Vector normalized(const Vector& v) { return v * (1 / (CGAL::abs(v.x) + CGAL::abs(v.y) + CGAL::abs(v.z))); }

// The shortest integer vector in the direction of v, which is not zero.
inline Vector primitive(const Vector& v) {
  Rational scale(0);
  for (int axis = 0; axis < 3; ++axis) {
    mpz_gcd(mpq_numref(scale.mpq()), mpq_numref(scale.mpq()), mpq_numref(v[axis].mpq()));
    mpz_lcm(mpq_denref(scale.mpq()), mpq_denref(scale.mpq()), mpq_denref(v[axis].mpq()));
  }
  const auto multiple = [&](const Rational& x) {
    Rational result;
    const mpz_ptr top = mpq_numref(result.mpq());
    mpz_divexact(top, mpq_denref(scale.mpq()), mpq_denref(x.mpq()));
    mpz_mul(top, top, mpq_numref(x.mpq()));
    mpz_divexact(top, top, mpq_numref(scale.mpq()));
    return result;
  };
  return {multiple(v.x), multiple(v.y), multiple(v.z)};
}

// The ends of an edge on the sphere.
template <class Halfedge_handle>
std::array<Vector, 2> ends_of(const Halfedge_handle& edge) {
  return {vector_of(edge->source()->point()), vector_of(edge->target()->point())};
}

struct Precedes {
  bool operator()(const Planar_point& p, const Planar_point& q) const {
    return order_in_xy(p.rep(), q.rep()) == SMALLER;
  }
};

// The index-th of `count` evenly spaced numbers strictly between 0 and 1.
inline Rational fraction(std::size_t index, std::size_t count) {
  return Rational(static_cast<double>(index + 1)) / Rational(static_cast<double>(count + 1));
}

// The point of a great arc that is about this share of the way along it.
inline Vector point_on(const Vector& from, const Vector& to, const Rational& share) {
  return normalized(from) * (1 - share) + normalized(to) * share;
}

// A rational strictly between two numbers, about this share of the way. Needs low < high and 0 < share < 1.
inline Rational rational_between(const Algebraic& low, const Algebraic& high, const Rational& share) {
  // An irrational end moves inwards to a rational, by bisection from a rational bracket.
  const auto inwards = [](const Algebraic& end, const Algebraic& other) {
    if (!end.is_extended()) return end.a0();
    const Rational radius = CGAL::abs(end.a1()) * (end.root() + 1);
    const Comparison_result side = CGAL::compare(other, end);
    Rational outer = end.a0() - radius * static_cast<int>(side), inner = end.a0() + radius * static_cast<int>(side);
    while (CGAL::compare(other, Algebraic(inner + (inner - outer) * 8)) != side) {
      const Rational middle = (outer + inner) / 2;
      (CGAL::compare(Algebraic(middle), end) == side ? inner : outer) = middle;
    }
    return inner;
  };
  const double above_low = arcs::enclose(low).sup(), below_high = arcs::enclose(high).inf();
  const bool are_apart = above_low < below_high;
  const Rational from = are_apart && low.is_extended() ? Rational(above_low) : inwards(low, high);
  const Rational to = are_apart && high.is_extended() ? Rational(below_high) : inwards(high, Algebraic(from));
  return from + (to - from) * share;
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_RATIONAL_GEOMETRY_H
