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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_SIGNS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_SIGNS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Surd.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/objects.h>
#include <CGAL/Uncertain.h>

#include <optional>
#include <stdexcept>
#include <type_traits>

// Signs over intervals and over exact rings. Over intervals, a doubt throws `Uncertain_conversion_exception`.
namespace CGAL::Line_transversals::internal {

template <class NT>
constexpr bool is_interval = std::is_same_v<NT, Interval>;

// The sign if it is certain, and else ZERO. It has no branch, since a processor cannot predict signs.
template <class NT>
Sign certain_sign(const NT& x) {
  if constexpr (is_interval<NT>)
    return Sign(int(x.inf() > 0) - int(x.sup() < 0));
  else
    return CGAL::sign(x);
}

template <class NT>
Sign sign_of(const NT& x) {
  const Sign sign = certain_sign(x);
  if constexpr (is_interval<NT>)
    if (sign == ZERO) return CGAL::sign(x);
  return sign;
}

// For a free choice among candidates, where a doubtful one can be passed over.
template <class NT>
bool is_certainly_nonzero(const NT& x) {
  if constexpr (is_interval<NT>)
    return certain_sign(x) != ZERO;
  else
    return sign_of(x) != ZERO;
}

template <class NT>
bool is_certainly_nonzero(const Vec3<NT>& v) {
  return is_certainly_nonzero(v.x) || is_certainly_nonzero(v.y) || is_certainly_nonzero(v.z);
}

// No candidate was certainly fit: a doubt over intervals, and bad input over an exact type.
template <class NT>
[[noreturn]] void reject(const char* cause) {
  if constexpr (is_interval<NT>)
    throw Uncertain_conversion_exception(cause);
  else
    throw std::invalid_argument(cause);
}

// The index of a coordinate that is not zero.
template <class NT>
int nonzero_axis(const Vec3<NT>& v) {
  for (int axis = 0; axis < 3; ++axis)
    if (is_certainly_nonzero(v[axis])) return axis;
  reject<NT>("a line has the direction zero");
}

// The sign of x + y from the signs of x and y and, only if they are opposite, that of x^2 - y^2.
template <class Sign_of_norm>
Sign sign_of_sum(Sign of_x, Sign of_y, const Sign_of_norm& of_norm) {
  if (of_x == ZERO) return of_y;
  return of_x == -of_y ? of_x * of_norm() : of_x;
}

// A transversal outlives the discriminant that it was made from, so its numbers keep their radicand.
template <class NT>
using Surd = Lines_through_segments::internal::Surd_over<NT, std::optional<NT>>;

// The sign of a + b sqrt(c), where a and b share another root. Needs c > 0 or b = 0.
template <class NT>
Sign sign_with_two_roots(const Surd<NT>& a, const Surd<NT>& b, const NT& c) {
  return sign_of_sum(sign_of(a), sign_of(b), [&] { return sign_of(a * a - b * b * Surd<NT>(c)); });
}

// NT with one square root adjoined. Intervals take the root directly, because squaring it away would overflow.
template <class NT>
using Extended = std::conditional_t<is_interval<NT>, NT, Surd<NT>>;

template <class NT>
Extended<NT> root_of(const NT& positive) {
  if constexpr (is_interval<NT>)
    return CGAL::sqrt(positive);
  else
    return {NT(0), NT(1), positive};
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_SIGNS_H
