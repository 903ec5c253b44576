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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SPHERE_TRAITS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SPHERE_TRAITS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_geodesic_arc_on_sphere_traits_2.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Lines_through_segments_3/image_types.h>

#include <cstddef>
#include <utility>

namespace CGAL::Lines_through_segments::internal::images {

// CGAL's geodesic traits, where a curve's datum is the number of the piece that it was cut from.
//
// The hemisphere's directions are integers, and nearly all have x > 0. For those, the three functors that a sweep calls
// most work in place, where rationals would allocate and reduce each result. All else goes to CGAL's own.
struct Sphere_traits : Arr_curve_data_traits_2<Arr_geodesic_arc_on_sphere_traits_2<Rational_kernel>, std::size_t> {
  using General = Arr_curve_data_traits_2<Arr_geodesic_arc_on_sphere_traits_2<Rational_kernel>, std::size_t>;
  using Plain_arc = Base_traits_2::X_monotone_curve_2;

  struct Compare_xy_2 {
    General::Compare_xy_2 general;

    Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      if (!is_integer(p) || !is_integer(q) || mpz_sgn(top(p, 0)) <= 0 || mpz_sgn(top(q, 0)) <= 0) return general(p, q);
      const Sign by_longitude = sign_of_minor(q, p, 0, 1);
      return by_longitude != ZERO ? by_longitude : sign_of_minor(q, p, 0, 2);
    }
  };

  struct Compare_y_at_x_2 {
    General::Compare_y_at_x_2 general;

    Comparison_result operator()(const Point_2& p, const Plain_arc& arc) const {
      if (arc.is_vertical() || !is_integer(p) || !is_integer(arc.normal())) return general(p, arc);
      const Sign side = sign_of_dot(p, arc.normal());
      return arc.is_directed_right() ? side : -side;
    }
  };

  struct Intersect_2 {
    const Sphere_traits* traits;

    template <class OutputIterator>
    OutputIterator operator()(const X_monotone_curve_2& first, const X_monotone_curve_2& second,
                              OutputIterator out) const {
      const Sign of_x =
          is_plain(first) && is_plain(second) ? sign_of_minor(first.normal(), second.normal(), 1, 2) : ZERO;
      if (of_x == ZERO) return traits->General::intersect_2_object()(first, second, out);
      // The circles have one common point in x >= 0, and an arc holds it unless its ends are on one side of the other.
      const auto reaches = [](const Plain_arc& arc, const Spherical_point& normal) {
        return sign_of_dot(arc.left(), normal) * sign_of_dot(arc.right(), normal) != POSITIVE;
      };
      if (!reaches(first, second.normal()) || !reaches(second, first.normal())) return out;
      const Spherical_point &u = (of_x == POSITIVE ? first : second).normal(),
                            &v = (of_x == POSITIVE ? second : first).normal();
      const auto coordinate = [&](int axis) {
        Rational result;
        set_to_minor(mpq_numref(result.mpq()), u, v, (axis + 1) % 3, (axis + 2) % 3);
        return result;
      };
      const Point_2 point = traits->construct_point_2_object()(coordinate(0), coordinate(1), coordinate(2));
      *out++ = arcs::as_result<std::pair<Point_2, Multiplicity>, X_monotone_curve_2>(std::pair(point, Multiplicity(1)));
      return out;
    }
  };

  Compare_xy_2 compare_xy_2_object() const { return {General::compare_xy_2_object()}; }
  Compare_y_at_x_2 compare_y_at_x_2_object() const { return {General::compare_y_at_x_2_object()}; }
  Intersect_2 intersect_2_object() const { return {this}; }

private:
  static mpq_srcptr coordinate_of(const Spherical_point& d, int axis) {
    return (axis == 0 ? d.dx() : axis == 1 ? d.dy() : d.dz()).mpq();
  }

  static mpz_srcptr top(const Spherical_point& d, int axis) { return mpq_numref(coordinate_of(d, axis)); }

  static bool is_integer(const Spherical_point& d) {
    const auto is_whole = [&](int axis) {
      const mpz_srcptr bottom = mpq_denref(coordinate_of(d, axis));
      return mpz_size(bottom) == 1 && mpz_getlimbn(bottom, 0) == 1;
    };
    return is_whole(0) && is_whole(1) && is_whole(2);
  }

  // Whether the arc is in x >= 0, and is all in integers.
  static bool is_plain(const Plain_arc& arc) {
    const int of_left = mpz_sgn(top(arc.left(), 0)), of_right = mpz_sgn(top(arc.right(), 0));
    return of_left + of_right > 0 && !arc.is_vertical() && !arc.is_full() && is_integer(arc.left()) &&
           is_integer(arc.right()) && is_integer(arc.normal()) &&
           sign_of_minor(arc.left(), arc.right(), 0, 1) == POSITIVE;
  }

  static mpz_ptr scratch() {
    static thread_local Gmpz number;
    return number.mpz();
  }

  static void set_to_minor(mpz_ptr result, const Spherical_point& u, const Spherical_point& v, int i, int j) {
    mpz_mul(result, top(u, i), top(v, j));
    mpz_submul(result, top(u, j), top(v, i));
  }

  static Sign sign_of_minor(const Spherical_point& u, const Spherical_point& v, int i, int j) {
    const mpz_ptr minor = scratch();
    set_to_minor(minor, u, v, i, j);
    return static_cast<Sign>(mpz_sgn(minor));
  }

  static Sign sign_of_dot(const Spherical_point& u, const Spherical_point& v) {
    const mpz_ptr sum = scratch();
    mpz_mul(sum, top(u, 0), top(v, 0));
    for (const int axis : {1, 2}) mpz_addmul(sum, top(u, axis), top(v, axis));
    return static_cast<Sign>(mpz_sgn(sum));
  }
};

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SPHERE_TRAITS_H
