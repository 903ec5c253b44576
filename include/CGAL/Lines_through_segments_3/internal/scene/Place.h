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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PLACE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PLACE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Ball.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <array>

namespace CGAL::Lines_through_segments::internal {

template <class T>
CGAL_LTS_KERNEL_INLINE T size_of(const Vec3<T>& v) {
  return magnitude(v.x) + magnitude(v.y) + magnitude(v.z);
}

// A point to twice the precision of doubles, so that its offset from a near one keeps all of that precision.
struct Place {
  Vec3<double> high, low;

  static Place of(const std::array<Rational, 3>& p) {
    const auto low_part = [&](int axis, double high_part) {
      return std::isfinite(high_part) ? CGAL::to_double(p[axis] - Rational(high_part)) : 0;
    };
    const Vec3<double> high{CGAL::to_double(p[0]), CGAL::to_double(p[1]), CGAL::to_double(p[2])};
    return {high, {low_part(0, high.x), low_part(1, high.y), low_part(2, high.z)}};
  }

  friend Vec3<double> operator-(const Place& p, const Place& q) { return (p.high - q.high) + (p.low - q.low); }

  // Whether an offset of this size from here is off by under 3 * 2^-53 of it, and is safe to multiply. It is rounded
  // twice, and the places and the difference of their low parts are off by under 2^-101 of a place.
  bool resolves(double size) const { return size > finest() && size < coarsest; }
  double finest() const { return 0x1p-47 * size_of(high) + 0x1p-200; }
  static constexpr double coarsest = 0x1p200;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PLACE_H
