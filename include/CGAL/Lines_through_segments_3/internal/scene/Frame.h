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
#include <CGAL/Lines_through_segments_3/internal/scene/Place.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The exact affine map that puts the bulk of the input into [-1, 1]^3, so that its size and place cost the filters
// nothing. Outliers stay outside. It keeps the order along each axis.
class Frame {
public:
  // \pre There is a point.
  explicit Frame(const std::vector<Rational_point>& points) {
    Rational largest(0);
    for (int axis = 0; axis < 3; ++axis) {
      std::vector<Rational> xs;
      xs.reserve(points.size());
      for (const Rational_point& p : points) xs.push_back(p[axis]);
      std::sort(xs.begin(), xs.end());
      largest = (std::max)({largest, -xs.front(), xs.back()});
      const std::size_t trimmed = xs.size() / 8;
      const bool is_flat = xs[trimmed] == xs[xs.size() - 1 - trimmed];
      const Rational &low = xs[is_flat ? 0 : trimmed], &high = xs[xs.size() - 1 - (is_flat ? 0 : trimmed)];
      // A shift costs precision near the origin, so only input that is far from it is moved.
      if (low > high - low || -high > high - low) m_origin[axis] = xs[xs.size() / 2];
      const Rational reach = (std::max)(CGAL::abs(low - m_origin[axis]), CGAL::abs(high - m_origin[axis]));
      m_exponent[axis] = CGAL::is_zero(reach) ? 0 : bits(mpq_numref(reach.mpq())) - bits(mpq_denref(reach.mpq())) + 1;
      m_rounded_origin[axis] = CGAL::to_double(m_origin[axis]);
      m_rounded_scale[axis] = CGAL::is_zero(reach) ? 0 : std::ldexp(1.0, static_cast<int>(m_exponent[axis]));
    }
    for (int axis = 0; axis < 3; ++axis)
      m_largest[axis] = m_rounded_scale[axis] == 0
                            ? 1
                            : smaller(CGAL::to_double(times_power_of_two(largest, -m_exponent[axis])), 0x1p900);
  }

  // The point in the frame, with w in [1/2, 1).
  Point4<Exact> to_inner(const Rational_point& p) const {
    const std::array<Rational, 3> moved = move(p);
    Gmpz common(1), odd;
    for (const Rational& x : moved) {
      const mpz_srcptr denominator = mpq_denref(x.mpq());
      mpz_tdiv_q_2exp(odd.mpz(), denominator, mpz_scan1(denominator, 0));
      mpz_lcm(common.mpz(), common.mpz(), odd.mpz());
    }
    const Rational w = times_power_of_two(Rational(common), -bits(common.mpz()));
    return {{from_dyadic(moved[0] * w), from_dyadic(moved[1] * w), from_dyadic(moved[2] * w)}, from_dyadic(w)};
  }

  Place place_of(const Rational_point& p) const { return Place::of(move(p)); }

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

  // At most the largest input coordinate, as a length along an axis of the frame.
  double largest_coordinate(int axis) const { return m_largest[axis]; }

private:
  static long bits(mpz_srcptr x) { return static_cast<long>(mpz_sizeinbase(x, 2)); }

  std::array<Rational, 3> move(const Rational_point& p) const {
    const auto moved = [&](int axis) { return times_power_of_two(p[axis] - m_origin[axis], -m_exponent[axis]); };
    return {moved(0), moved(1), moved(2)};
  }

  std::array<Rational, 3> m_origin;
  std::array<long, 3> m_exponent{};
  std::array<double, 3> m_rounded_origin{}, m_rounded_scale{}, m_largest{};
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_FRAME_H
