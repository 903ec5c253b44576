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

#include <CGAL/Lines_through_segments_3/internal/transversals/signs.h>

namespace CGAL::Line_transversals::internal {

// The simple root of a quadratic at which its derivative has the sign `label`. It is never computed: each question
// about it is answered by signs of polynomials in the coefficients. If a = 0, one of the two roots is at infinity.
template <class NT>
struct Root {
  Quadratic<NT> q;
  Sign label;

  bool is_finite() const { return is_certainly_nonzero(q.a) || sign_of(q.a) != ZERO || sign_of(q.b) == label; }

  // On the root's branch of the parabola, the sign of q tells on which side of the root a point is.
  bool is_in_unit_interval() const {
    const bool zero_on_branch = sign_of(q.b) == label;
    if (zero_on_branch && sign_of(q.c) == label) return false;
    if (sign_of(NT(q.a + q.a + q.b)) != label) return zero_on_branch;
    return sign_of(NT(q.a + q.b + q.c)) != -label;
  }

  // The rest needs a finite root.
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
