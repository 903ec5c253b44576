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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SCALED_TO_DOUBLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SCALED_TO_DOUBLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Exact.h>

#include <cmath>
#include <limits>

namespace CGAL::Lines_through_segments::internal {

// x is `fraction` 2^`exponent`, to within 2^-51 of itself. Neither part overflows.
struct Split_number {
  double fraction = 0;
  long exponent = 0;

  static Split_number of(const Exact& x) {
    if (CGAL::is_zero(x)) return {};
    const double near = CGAL::to_double(x);
    if (0x1p-800 < magnitude(near) && magnitude(near) < 0x1p800) {
      int exponent = 0;
      const double fraction = std::frexp(near, &exponent);
      return {fraction, exponent};
    }
    const int step = magnitude(near) > 1 ? 1000 : -1000;
    const Split_number rest = of(x * Exact(std::ldexp(1.0, -step)));
    return {rest.fraction, rest.exponent + step};
  }
};

// Divides the numbers by one power of two, so that the largest is near 1. Each is then within 2^-51 of itself, or else
// is raised to `least_scaled` in magnitude.
constexpr double least_scaled = 0x1p-300;

template <std::size_t N>
std::array<double, N> scaled_to_doubles(const std::array<Exact, N>& numbers) {
  std::array<Split_number, N> parts;
  std::transform(numbers.begin(), numbers.end(), parts.begin(), Split_number::of);
  long most = (std::numeric_limits<long>::min)();
  for (const Split_number& x : parts)
    if (x.fraction != 0) most = (std::max)(most, x.exponent);
  std::array<double, N> scaled{};
  for (std::size_t k = 0; k < N; ++k)
    if (const auto& [fraction, exponent] = parts[k]; fraction != 0)
      scaled[k] = std::copysign(
          larger(std::ldexp(magnitude(fraction), static_cast<int>((std::max)(exponent - most, -400L))), least_scaled),
          fraction);
  return scaled;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SCALED_TO_DOUBLES_H
