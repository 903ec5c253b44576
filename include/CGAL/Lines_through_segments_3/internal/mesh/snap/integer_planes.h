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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_INTEGER_PLANES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_INTEGER_PLANES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_set.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Plane_finder.h>

#include <boost/container/small_vector.hpp>

#include <array>
#include <optional>

namespace CGAL::Lines_through_segments::internal::snapping {

using Integer_plane = Plane4<Gmpz>;

inline Gmpz integer_power_of_ten(int exponent) {
  Gmpz power;
  mpz_ui_pow_ui(power.mpz(), 10, exponent);
  return power;
}

inline Vec3<Gmpz> integers_of(const Vector& v) { return {Gmpz(v.x.value), Gmpz(v.y.value), Gmpz(v.z.value)}; }

inline Integer_plane reduced(Integer_plane plane) {
  Gmpz divisor;
  const std::array entries{&plane.normal.x, &plane.normal.y, &plane.normal.z, &plane.offset};
  for (const Gmpz* entry : entries) mpz_gcd(divisor.mpz(), divisor.mpz(), entry->mpz());
  if (divisor > 1)
    for (Gmpz* entry : entries) *entry = *entry / divisor;
  return plane;
}

inline std::size_t normal_bits(const Integer_plane& plane) {
  return (std::max)({plane.normal.x.bit_size(), plane.normal.y.bit_size(), plane.normal.z.bit_size()});
}

inline Integer_plane plane_across(int axis, const Rational& at) {
  return {integers_of(axis_vector(axis)) * at.denominator(), -at.numerator()};
}

// Short integers whose direction is within the angle of a unit vector, by Brun's continued fraction.
inline Vector short_direction(const Vector& direction, Real angle) {
  struct Term {
    Real share;
    Vector step;
  };
  std::array<Term, 3> terms;
  for (int k = 0; k < 3; ++k) terms[k] = {absolute(direction[k]), axis_vector(k) * Real(direction[k] < 0 ? -1 : 1)};
  const auto sort = [&] {
    for (const int k : {0, 1, 0})
      if (terms[k].share < terms[k + 1].share) std::swap(terms[k], terms[k + 1]);
  };
  sort();
  Vector best = terms[0].step;
  const Real limit = greatest(angle, 0x1p-48);
  while (squared_length(cross(best, direction)) > limit * limit * squared_length(best)) {
    const Real quotient = std::floor((terms[0].share / terms[1].share).value);
    const Vector next = terms[1].step + terms[0].step * quotient;
    if (!(squared_length(next) < 0x1p104)) break;
    terms[0].share = greatest(terms[0].share - quotient * terms[1].share, 0);
    best = terms[1].step = next;
    sort();
  }
  return best;
}

// The plane with these integers as its normal, and a short decimal as its offset, within `slack` of a point.
inline Integer_plane plane_near(const Vector& normal, const Vector& point, Real slack) {
  const Real height = dot(normal, point);
  int exponent = decimal_exponent(greatest(2 * slack * length(normal), 0x1p-1000));
  const auto steps = [&](int e) { return Real(std::round((height / power_of_ten(e)).value)); };
  if (absolute(steps(exponent + 1) * power_of_ten(exponent + 1) - height) <= slack * length(normal)) ++exponent;
  const Gmpz offset(-steps(exponent).value), power = integer_power_of_ten(std::abs(exponent));
  return reduced(exponent >= 0 ? Integer_plane{integers_of(normal), offset * power}
                               : Integer_plane{integers_of(normal) * power, offset});
}

inline Integer_plane plane_through(const Rational_point& point, const Vector& normal) {
  const Point4<Gmpz> p = integer_point(point);
  const Vec3<Gmpz> integers = integers_of(normal);
  return reduced({integers * p.w, -dot(integers, p.v)});
}

inline Integer_plane plane_through(const Rational_point& p, const Rational_point& q, const Point4<Gmpz>& third) {
  return reduced(join(join(integer_point(p), integer_point(q)), third));
}

// Up to three of some vertices that are far apart, and far from a line.
template <class Place_of>
boost::container::small_vector<Index, 3> spanning(const Indices& vertices, const Place_of& place_of) {
  boost::container::small_vector<Index, 3> chosen;
  const auto farthest = [&](Real least_distance, const auto& offset_of) {
    Index best = no_index;
    Real most = least_distance * least_distance;
    for (const Index v : vertices)
      if (const Real distance = squared_length(offset_of(place_of(v))); distance >= most) best = v, most = distance;
    if (best != no_index) chosen.push_back(best);
    return best != no_index;
  };
  if (farthest(0, [&](const Vector& p) { return p - place_of(vertices.front()); }) &&
      farthest(limits::flat, [&](const Vector& p) { return p - place_of(chosen[0]); })) {
    const Vector along = unit(place_of(chosen[1]) - place_of(chosen[0]));
    farthest(limits::flat, [&](const Vector& p) { return cross(p - place_of(chosen[0]), along); });
  }
  return chosen;
}

// The two exact operations that are done for each vertex. They reuse their memory.
class Plane_arithmetic {
public:
  bool holds(const Integer_plane& plane, const Rational_point& p) {
    mpz_set(m_sum.mpz(), plane.offset.mpz());
    mpz_set_ui(m_scale.mpz(), 1);
    for (int axis = 0; axis < 3; ++axis) {
      if (plane.normal[axis].sign() == ZERO) continue;
      mpz_mul(m_term.mpz(), plane.normal[axis].mpz(), mpq_numref(p[axis].mpq()));
      mpz_mul(m_sum.mpz(), m_sum.mpz(), mpq_denref(p[axis].mpq()));
      mpz_addmul(m_sum.mpz(), m_term.mpz(), m_scale.mpz());
      mpz_mul(m_scale.mpz(), m_scale.mpz(), mpq_denref(p[axis].mpq()));
    }
    return m_sum.sign() == ZERO;
  }

  // Empty unless the planes meet in one point.
  std::optional<Rational_point> meet(const std::array<const Integer_plane*, 3>& planes) {
    determinant(m_scale.mpz(), planes, 3);
    if (m_scale.sign() == ZERO) return {};
    const auto coordinate = [&](int axis) {
      Rational x;
      determinant(mpq_numref(x.mpq()), planes, axis);
      mpz_neg(mpq_denref(x.mpq()), m_scale.mpz());
      mpq_canonicalize(x.mpq());
      return x;
    };
    return Rational_point(coordinate(0), coordinate(1), coordinate(2));
  }

private:
  // Of the normals, with the offsets in place of one column.
  void determinant(mpz_ptr result, const std::array<const Integer_plane*, 3>& planes, int replaced) {
    const auto entry = [&](int row, int column) {
      return (column % 3 == replaced ? planes[row]->offset : planes[row]->normal[column % 3]).mpz();
    };
    mpz_set_ui(result, 0);
    for (int k = 0; k < 3; ++k) {
      mpz_mul(m_term.mpz(), entry(1, k + 1), entry(2, k + 2));
      mpz_submul(m_term.mpz(), entry(1, k + 2), entry(2, k + 1));
      mpz_addmul(result, entry(0, k), m_term.mpz());
    }
  }

  Gmpz m_sum, m_scale, m_term;
};

// The plane that holds the points of a set as they are, if there is one.
inline std::optional<Integer_plane> given_plane(const Welded_model& model, const Flat_set& set) {
  const Indices& vertices = set.vertices;
  const auto holds_all = [&](const auto& holds) { return std::all_of(vertices.begin(), vertices.end(), holds); };
  const int axis = longest_axis(set.normal);
  const Rational& level = model.point(vertices.front())[axis];
  if (holds_all([&](Index v) { return model.point(v)[axis] == level; })) return plane_across(axis, level);

  const auto chosen = spanning(vertices, [&](Index v) { return model.place(v); });
  if (chosen.size() < 2) return {};
  const Vector &base = model.place(chosen[0]), along = model.place(chosen[1]) - base;
  if (chosen.size() == 3) {
    // No vertex is more than twice as far out as the chosen ones. So the error of a volume is a few dozen roundings of
    // a place times the square of their span, and the bound is 2^10 of them.
    const Vector normal = cross(along, model.place(chosen[2]) - base);
    const Real bound = 0x1p-42 * (length(base) + length(along)) * squared_length(along);
    if (!holds_all([&](Index v) { return absolute(dot(normal, model.place(v) - base)) <= bound; })) return {};
  }
  const Point4<Gmpz> third =
      chosen.size() == 3 ? integer_point(model.point(chosen[2]))
                         : Point4<Gmpz>{integers_of(short_direction(unit(cross(set.normal, along)), shallow)), 0};
  Integer_plane plane = plane_through(model.point(chosen[0]), model.point(chosen[1]), third);
  Plane_arithmetic arithmetic;
  if (is_null(plane.normal) || !holds_all([&](Index v) { return arithmetic.holds(plane, model.point(v)); })) return {};
  return plane;
}

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_INTEGER_PLANES_H
