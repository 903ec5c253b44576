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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_FRAME_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_FRAME_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The exact affine map that puts the input into [-1, 1]^3, so that its size and place cost the filters nothing. It
// keeps the order along each axis.
class Frame {
public:
  // \pre There is a point.
  explicit Frame(const std::vector<Rational_point>& points) {
    for (int axis = 0; axis < 3; ++axis) {
      const auto [lowest, highest] = std::minmax_element(
          points.begin(), points.end(), [&](const auto& p, const auto& q) { return p[axis] < q[axis]; });
      const Rational low = (*lowest)[axis], high = (*highest)[axis], extent = high - low;
      // A shift costs precision near the origin, so only input that is far from it is moved.
      if (low > extent || -high > extent) m_origin[axis] = low;
      const Rational reach = (std::max)(CGAL::abs(low - m_origin[axis]), CGAL::abs(high - m_origin[axis]));
      m_exponent[axis] = CGAL::is_zero(reach) ? 0 : bits(mpq_numref(reach.mpq())) - bits(mpq_denref(reach.mpq())) + 1;
      m_rounded_origin[axis] = CGAL::to_double(m_origin[axis]);
      m_rounded_scale[axis] = CGAL::is_zero(reach) ? 0 : std::ldexp(1.0, static_cast<int>(m_exponent[axis]));
    }
  }

  // The point in the frame, with w in [1/2, 1).
  Point4<Exact> to_inner(const Rational_point& p) const {
    std::array<Rational, 3> moved;
    Gmpz common(1), odd;
    for (int axis = 0; axis < 3; ++axis) {
      moved[axis] = times_power_of_two(p[axis] - m_origin[axis], -m_exponent[axis]);
      const mpz_srcptr denominator = mpq_denref(moved[axis].mpq());
      mpz_tdiv_q_2exp(odd.mpz(), denominator, mpz_scan1(denominator, 0));
      mpz_lcm(common.mpz(), common.mpz(), odd.mpz());
    }
    const Rational w = times_power_of_two(Rational(common), -bits(common.mpz()));
    return {{from_dyadic(moved[0] * w), from_dyadic(moved[1] * w), from_dyadic(moved[2] * w)}, from_dyadic(w)};
  }

  Rational length_to_outer(const Rational& x, int axis) const { return times_power_of_two(x, m_exponent[axis]); }

  Rational to_outer(const Rational& x, int axis) const {
    const Rational length = length_to_outer(x, axis);
    return CGAL::is_zero(m_origin[axis]) ? length : length + m_origin[axis];
  }

  Rational_point to_outer(const Point4<Exact>& p) const {
    const Rational w = as_rational(p.w);
    const auto coordinate = [&](int axis) { return to_outer(as_rational(p.v[axis]) / w, axis); };
    return {coordinate(0), coordinate(1), coordinate(2)};
  }

  // Not finite if the input is beyond the range of doubles.
  double to_outer(double x, int axis) const { return m_rounded_origin[axis] + x * m_rounded_scale[axis]; }

private:
  static long bits(mpz_srcptr x) { return static_cast<long>(mpz_sizeinbase(x, 2)); }

  std::array<Rational, 3> m_origin;
  std::array<long, 3> m_exponent{};
  std::array<double, 3> m_rounded_origin{}, m_rounded_scale{};
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_FRAME_H
