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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_GRAM_LINE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_GRAM_LINE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/Minors.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/signs.h>

#include <array>

namespace CGAL::Line_transversals::internal {

// The matrix G of the side products of the first four objects' lines. Its determinant is their discriminant.
template <class NT>
class Gram_matrix {
public:
  explicit Gram_matrix(const Objects<NT>& objects)
      : lines_{objects[0].pluecker(), objects[1].pluecker(), objects[2].pluecker(), objects[3].pluecker()} {
    const auto& [a, b, c, d] = lines_;
    const NT ab = side(a, b), ac = side(a, c), ad = side(a, d), bc = side(b, c), bd = side(b, d), cd = side(c, d);
    const NT p = ab * cd, q = ac * bd, r = ad * bc, two(2);
    const NT u = p - q - r, v = q - p - r, w = r - p - q;
    determinant_ = p * u + q * v + r * w;
    adjugate_[0] = {two * bc * bd * cd, cd * u, bd * v, bc * w};
    adjugate_[1] = {adjugate_[0][1], two * ac * ad * cd, ad * w, ac * v};
    adjugate_[2] = {adjugate_[0][2], adjugate_[1][2], two * ab * ad * bd, ab * u};
    adjugate_[3] = {adjugate_[0][3], adjugate_[1][3], adjugate_[2][3], two * ab * ac * bc};
  }

  // M(X, Y), the determinant of G bordered by X and Y, is the side product of X and this vector.
  Pluecker_coordinates<NT> border(const Pluecker_coordinates<NT>& y) const {
    const Four weights = times_adjugate(side_products(y));
    Pluecker_coordinates<NT> result{y.direction * determinant_, y.moment * determinant_};
    for (int i = 0; i < 4; ++i)
      result = {result.direction - lines_[i].direction * weights[i], result.moment - lines_[i].moment * weights[i]};
    return result;
  }

  // M(X, X) for a line X. It has degree 15, and is zero if the five lines have a transversal.
  NT with_fifth_line(const Pluecker_coordinates<NT>& x) const {
    const Four with_x = side_products(x);
    return -scalar_product(with_x, times_adjugate(with_x));
  }

private:
  using Four = std::array<NT, 4>;

  static NT scalar_product(const Four& u, const Four& v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2] + u[3] * v[3];
  }

  Four side_products(const Pluecker_coordinates<NT>& x) const {
    return {side(lines_[0], x), side(lines_[1], x), side(lines_[2], x), side(lines_[3], x)};
  }

  Four times_adjugate(const Four& v) const {
    return {scalar_product(adjugate_[0], v), scalar_product(adjugate_[1], v), scalar_product(adjugate_[2], v),
            scalar_product(adjugate_[3], v)};
  }

  std::array<Pluecker_coordinates<NT>, 4> lines_;
  NT determinant_;
  std::array<Four, 4> adjugate_;
};

// One of the two transversals T, T' of four lines, for side products of degree 15.
//
// Let D(X, Y) be the determinant of the coordinates of the four lines, X and Y. Up to a constant factor,
//     side(T, X) side(T', Y) = M(X, Y) + label D(X, Y) sqrt(det G),
// so any Y that misses T' fixes an orientation of T. The norm of the right-hand side has degree 30, but by Jacobi's
// identity it is M(X, X) M(Y, Y).
template <class NT>
class Gram_line {
public:
  Gram_line(const Objects<NT>& objects, Sign label) : gram_(objects), label_(label) {
    const Six<NT> weights = equation_of(choose_reference());
    const Minors<NT> minors(objects);
    Six<NT> sum;
    sum.fill(NT(0));
    for (int i = 0; i < 6; ++i)
      if (is_certainly_nonzero(weights[i]))
        for (int j = 0; j < 6; ++j) sum[j] = sum[j] + weights[i] * minors.without(j, i);
    cofactors_ = to_coordinates(sum);
  }

  Sign side_of(const Pluecker_coordinates<NT>& x) const {
    return sign_of_sum(sign_of(side(border_, x)), label_ * sign_of(side(cofactors_, x)),
                       [&] { return sign_of(gram_.with_fifth_line(x)) * of_reference_; });
  }

private:
  // Y need not be a line. On the moment curve, each of T and T' rules out at most five points.
  Pluecker_coordinates<NT> choose_reference() {
    for (int k = 0; k <= 10; ++k) {
      const int cube = k * k * k;
      Pluecker_coordinates<NT> y{{NT(cube), NT(cube * k), NT(cube * k * k)}, {NT(1), NT(k), NT(k * k)}};
      border_ = gram_.border(y);
      of_reference_ = certain_sign(side(border_, y));
      if (of_reference_ != ZERO) return y;
    }
    reject<NT>("the four lines do not have two transversals");
  }

  Gram_matrix<NT> gram_;
  Sign label_;
  Sign of_reference_ = ZERO;                    // The sign of M(Y, Y).
  Pluecker_coordinates<NT> border_, cofactors_; // Their side products with X are M(X, Y) and D(X, Y).
};

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_GRAM_LINE_H
