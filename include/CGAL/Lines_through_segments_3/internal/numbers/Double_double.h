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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_DOUBLE_DOUBLE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_DOUBLE_DOUBLE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

namespace CGAL::Lines_through_segments::internal {

// A number as the sum of two lanes, the second under 2^-50 of the first. When rounding to nearest, and but for
// underflow, a sum is off by under 2^-99 of the magnitudes of its terms, and a product by under 2^-98 of itself.
//
// The factors of a product must not be products themselves, as their low parts would grow.
template <class L>
struct Double_double {
  L high, low;

  // Knuth's sum, which is exact.
  CGAL_LTS_KERNEL_INLINE static Double_double sum_of(const L& a, const L& b) {
    const L sum = a + b, from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
  }

  CGAL_LTS_KERNEL_INLINE friend Double_double operator+(const Double_double& a, const Double_double& b) {
    const Double_double highs = sum_of(a.high, b.high);
    return sum_of(highs.high, highs.low + (a.low + b.low));
  }

  CGAL_LTS_KERNEL_INLINE friend Double_double operator-(const Double_double& a, const Double_double& b) {
    return a + Double_double{-b.high, -b.low};
  }

  // The rounded product is a fused operation too, so that no compiler contracts it into a later sum.
  CGAL_LTS_KERNEL_INLINE friend Double_double operator*(const Double_double& a, const Double_double& b) {
    const L product = fused(a.high, b.high, L(0));
    return {product, fused(a.high, b.high, -product) + (a.high * b.low + a.low * b.high)};
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_DOUBLE_DOUBLE_H
