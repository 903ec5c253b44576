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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_XI_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_XI_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

namespace CGAL::Lines_through_segments::internal {

// Xi of a segment: the arc of directions in which its points lie from a center.
template <class Vector>
struct Great_arc {
  Vector from, to;

  // Normal to the arc's circle. It is zero if the center is on the segment's line.
  CGAL_LTS_KERNEL_INLINE Vector pole() const { return cross(from, to); }
};

// Xi of a point.
template <class T>
CGAL_LTS_KERNEL_INLINE Vec3<T> xi(const Point4<T>& center, const Point4<T>& p) {
  return join(center, p).direction;
}

// Xi of a segment, for points that are given as vectors of any kind.
template <class Vector>
CGAL_LTS_KERNEL_INLINE Great_arc<Vector> xi(const Vector& center, const Vector& from, const Vector& to) {
  return {from - center, to - center};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_XI_H
