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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PSI_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PSI_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

#include <array>
#include <optional>
#include <utility>

namespace CGAL::Lines_through_segments::internal {

// Psi of a stretch. The line (x, y) of the square meets the stretch's support where `curve` vanishes. It does so within
// the stretch if `at_from` and `at_to`, the sides of the stretch's ends, do not have the same sign at x.
template <class T>
struct Image {
  Bilinear<T> curve;
  Linear<T> at_from, at_to;
};

// The lines that meet two skew stretches pq and rs. The line (x, y), both in [0, infinity], joins p + x q to r + y s.
// Unlike parameters in [0, 1], these keep their relative precision near all four ends.
template <class T>
struct Square {
  std::array<Line6<T>, 4> corners;
  std::array<Plane4<T>, 2> planes; // through the second stretch and either end of the first

  CGAL_LTS_KERNEL_INLINE Bilinear<T> curve_of(const Line6<T>& line) const {
    return {{side(corners[0], line), side(corners[1], line)}, {side(corners[2], line), side(corners[3], line)}};
  }

  CGAL_LTS_KERNEL_INLINE Image<T> image_of(const Line6<T>& line, const Point4<T>& from, const Point4<T>& to) const {
    return {curve_of(line), {planes[0](from), planes[1](from)}, {planes[0](to), planes[1](to)}};
  }
};

// `line` is any positive multiple of the line from r to s.
template <class T>
Square<T> square_between(const Point4<T>& p, const Point4<T>& q, const Point4<T>& r, const Point4<T>& s,
                         const Line6<T>& line) {
  return {{join(p, r), join(q, r), join(p, s), join(q, s)}, {join(line, p), join(line, q)}};
}

// The square coordinate top / bottom.
template <class T>
struct Ratio {
  T top, bottom;

  template <class Coefficient>
  T apply(const Linear<Coefficient>& f) const {
    return bottom * f.constant + top * f.slope;
  }
};

inline Comparison_result compare(const Ratio<Exact>& a, const Ratio<Exact>& b) {
  return CGAL::compare(a.top * b.bottom, b.top * a.bottom);
}

// One of the at most four ranges of x in which the image is inside the square and stands for lines through its stretch.
// Each of the two pairs of linear functions must have opposite signs, which they can in two ways. The four ranges are
// disjoint, as the functions of a pair have no common root.
inline std::optional<std::array<Ratio<Exact>, 2>> arc_range(const Image<Exact>& image, int pattern) {
  const Sign in_square = pattern / 2 == 0 ? POSITIVE : NEGATIVE, in_stretch = pattern % 2 == 0 ? POSITIVE : NEGATIVE;
  const std::array<std::pair<const Linear<Exact>*, Sign>, 4> conditions{{{&image.curve.at_zero, in_square},
                                                                         {&image.curve.at_infinity, -in_square},
                                                                         {&image.at_from, in_stretch},
                                                                         {&image.at_to, -in_stretch}}};
  for (const auto& [f, sign] : conditions)
    if (sign_of(f->constant) == -sign && sign_of(f->slope) == -sign) return {};
  std::array<Ratio<Exact>, 2> range{{{Exact(0), Exact(1)}, {Exact(1), Exact(0)}}};
  for (const auto& [f, sign] : conditions) {
    const bool fails_at_zero = sign_of(f->constant) == -sign;
    if (!fails_at_zero && sign_of(f->slope) != -sign) continue;
    Ratio<Exact> root{CGAL::abs(f->constant), CGAL::abs(f->slope)};
    Ratio<Exact>& end = range[fails_at_zero ? 0 : 1];
    if (compare(root, end) == (fails_at_zero ? LARGER : SMALLER)) end = std::move(root);
  }
  if (compare(range[0], range[1]) == LARGER) return {};
  return range;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PSI_H
