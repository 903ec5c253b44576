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

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PSI_H
