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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_ROOT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_ROOT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/incidence.h>

namespace CGAL::Line_transversals::internal {

// Which of the two simple roots of a quadratic are finite. If a = 0, one is at infinity.
template <class NT>
Kept finite_roots(const Quadratic<NT>& q) {
  if (sign_of(q.a) != ZERO) return {true, true};
  return {sign_of(q.b) == labels[0], sign_of(q.b) == labels[1]};
}

// Which are in [0, 1]. A root is on the branch of the parabola where the derivative has the sign of its label, so 0 or
// 1 must be on that branch too. For one that is, the sign of q tells on which side of it the root lies.
template <class NT>
Kept roots_in_unit_interval(const Quadratic<NT>& q) {
  const NT sum = q.a + q.b;
  const Sign slope_0 = sign_of(q.b), slope_1 = sign_of(NT(sum + q.a)), value_0 = sign_of(q.c),
             value_1 = sign_of(NT(sum + q.c));
  const auto is_inside = [&](Sign label) {
    const int on_0 = slope_0 == label, on_1 = slope_1 == label;
    const int outside = (on_0 & int(value_0 == label)) | (on_1 & int(value_1 == -label));
    return (on_0 | on_1) > outside;
  };
  return {is_inside(labels[0]), is_inside(labels[1])};
}

// The simple root of a quadratic at which its derivative has the sign `label`. It is never computed: each question
// about it is answered by signs of polynomials in the coefficients. It must be finite.
template <class NT>
struct Root {
  Quadratic<NT> q;
  Sign label;

  Sign sign_at(const Linear<NT>& f) const {
    return sign_at(
        f, [&] { return sign_of(NT((q.a * f.constant - q.b * f.slope) * f.constant + q.c * f.slope * f.slope)); });
  }

  Sign sign_at(const Quadratic<NT>& f) const {
    const Sign leading = sign_of(q.a);
    if (leading == ZERO) return sign_of(NT((f.a * q.c - f.b * q.b) * q.c + f.c * q.b * q.b));
    // At the root, a f equals this remainder. Its resultant with q is a times that of f, which has a lower degree.
    const Linear<NT> remainder{q.a * f.c - q.c * f.a, q.a * f.b - q.b * f.a};
    return leading * sign_at(remainder, [&] {
             return leading *
                    sign_of(NT(remainder.constant * remainder.constant - remainder.slope * (q.b * f.c - q.c * f.b)));
           });
  }

  // The sign of f(x, this root): the linear case again, with coefficients that are polynomials in x.
  Sign sign_at(const Root& x, const Bilinear<NT>& f) const {
    const Linear<NT>&constant = f.at_zero, &slope = f.at_infinity;
    const Sign of_slope = x.sign_at(slope);
    if (of_slope == ZERO) return x.sign_at(constant);
    const Linear<NT> derivative{scaled_derivative(constant.constant, slope.constant),
                                scaled_derivative(constant.slope, slope.slope)};
    return sign_from(of_slope, x.sign_at(derivative), [&] {
      const Linear<NT> mixed{q.a * constant.constant - q.b * slope.constant, q.a * constant.slope - q.b * slope.slope};
      const Quadratic<NT> first = product(mixed, constant), second = product(slope, slope);
      return x.sign_at(Quadratic<NT>{first.a + q.c * second.a, first.b + q.c * second.b, first.c + q.c * second.c});
    });
  }

private:
  static Quadratic<NT> product(const Linear<NT>& f, const Linear<NT>& g) {
    return {f.slope * g.slope, f.slope * g.constant + f.constant * g.slope, f.constant * g.constant};
  }

  // The derivative of q at the zero of constant + slope x, times the slope.
  NT scaled_derivative(const NT& constant, const NT& slope) const { return q.b * slope - (q.a + q.a) * constant; }

  // `of_resultant` gives the sign of q at the zero of the linear function.
  template <class Sign_of_resultant>
  Sign sign_from(Sign of_slope, Sign of_scaled_derivative, const Sign_of_resultant& of_resultant) const {
    const bool on_branch = of_slope * of_scaled_derivative == label;
    return of_slope * label * (on_branch ? -of_resultant() : sign_of(q.a));
  }

  template <class Sign_of_resultant>
  Sign sign_at(const Linear<NT>& f, const Sign_of_resultant& of_resultant) const {
    const Sign of_slope = sign_of(f.slope);
    if (of_slope == ZERO) return sign_of(f.constant);
    return sign_from(of_slope, sign_of(scaled_derivative(f.constant, f.slope)), of_resultant);
  }
};

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_ROOT_H
