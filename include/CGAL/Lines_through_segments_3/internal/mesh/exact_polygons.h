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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_EXACT_POLYGONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_EXACT_POLYGONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The part of a convex polygon where the plane is not negative, or nothing if it is positive nowhere.
template <class T>
std::vector<Point4<T>> positive_part(const std::vector<Point4<T>>& polygon, const Plane4<T>& plane) {
  std::vector<T> values;
  values.reserve(polygon.size());
  for (const Point4<T>& p : polygon) values.push_back(plane(p));
  std::vector<Point4<T>> part;
  if (std::none_of(values.begin(), values.end(), [](const T& x) { return CGAL::is_positive(x); })) return part;
  for (std::size_t k = 0; k < polygon.size(); ++k) {
    const std::size_t next = (k + 1) % polygon.size();
    if (!CGAL::is_negative(values[k])) part.push_back(polygon[k]);
    if (CGAL::sign(values[k]) * CGAL::sign(values[next]) == NEGATIVE)
      part.push_back(blend(polygon[k], T(CGAL::abs(values[next])), polygon[next], T(CGAL::abs(values[k]))));
  }
  return part;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_EXACT_POLYGONS_H
