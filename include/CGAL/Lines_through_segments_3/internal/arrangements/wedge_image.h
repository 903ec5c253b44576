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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEDGE_IMAGE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEDGE_IMAGE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

// A convex polygon in the plane of (s, t), as the functions x s + y t + z that are positive inside, counterclockwise.
using Half_planes = std::vector<Vec3<Exact>>;

// Where a side starts, in homogeneous coordinates with z > 0.
inline Vec3<Exact> corner_of(const Half_planes& polygon, std::size_t side) {
  return cross(polygon[(side + polygon.size() - 1) % polygon.size()], polygon[side]);
}

// Keeps the part where a function is positive. False if it vanishes at a corner.
inline bool clip(Half_planes& polygon, const Vec3<Exact>& function) {
  std::vector<Sign> signs;
  for (std::size_t side = 0; side < polygon.size(); ++side)
    if (signs.emplace_back(sign_of(dot(function, corner_of(polygon, side)))) == ZERO) return false;
  Half_planes kept;
  kept.reserve(polygon.size() + 1);
  for (std::size_t side = 0; side < polygon.size(); ++side) {
    const bool starts_inside = signs[side] == POSITIVE, ends_inside = signs[(side + 1) % signs.size()] == POSITIVE;
    if (starts_inside || ends_inside) kept.push_back(polygon[side]);
    if (starts_inside && !ends_inside) kept.push_back(function);
  }
  polygon = std::move(kept);
  return true;
}

// For a parallel pair, the side of a point of its plane is linear in (s, t). A segment's image is where the sides of
// its ends differ: two convex polygons. Empty if the pair is not parallel, or if they are not in general position. \pre
// The segment is in the plane of the pair, which spans one. Each has one w for both of its ends.
inline std::optional<Planar_image> wedge_image(const Square<Exact>& square, const Point4<Exact>& from,
                                               const Point4<Exact>& to) {
  const int axis = leading_axis(square.planes[0].normal);
  std::array<Vec3<Exact>, 2> sides;
  for (const std::size_t end : {0, 1}) {
    const auto at = [&](int corner) { return join(square.corners[corner], end == 0 ? from : to).normal[axis]; };
    const Exact origin = at(0);
    sides[end] = {at(1) - origin, at(2) - origin, origin};
    if (at(3) != sides[end].x + sides[end].y + origin) return {};
  }
  Planar_image image;
  const Exact zero(0), one(1);
  for (const std::size_t end : {0, 1}) {
    Half_planes polygon{{zero, one, zero}, {-one, zero, one}, {zero, -one, one}, {one, zero, zero}};
    if (!clip(polygon, sides[end]) || !clip(polygon, -sides[1 - end])) return {};
    std::vector<Planar_point> corners;
    for (std::size_t side = 0; side < polygon.size(); ++side) {
      const Vec3<Exact> corner = corner_of(polygon, side);
      const Rational w = as_rational(corner.z);
      corners.emplace_back(as_rational(corner.x) / w, as_rational(corner.y) / w);
    }
    for (std::size_t side = 0; side < corners.size(); ++side)
      image.boundary.emplace_back(corners[side], corners[(side + 1) % corners.size()]);
  }
  return image;
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_WEDGE_IMAGE_H
