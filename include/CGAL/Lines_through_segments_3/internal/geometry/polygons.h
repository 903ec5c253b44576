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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_POLYGONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_POLYGONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Polygon_soup {
  std::vector<Rational_point> points;          // distinct, in order of first appearance
  std::vector<std::vector<std::size_t>> faces; // all, with or without area, in the file's order and orientation
  std::vector<std::vector<std::size_t>> wires; // the two ends of each edge that is on no face
  std::vector<std::string> group_names{};      // distinct
  std::vector<std::size_t> group_of{};         // for each face; empty if there are no groups
};

inline Vec3<Rational> difference(const Rational_point& p, const Rational_point& q) {
  return {p.x() - q.x(), p.y() - q.y(), p.z() - q.z()};
}

// Twice the vector area. Seen from its tip, the face lies to the left of its sides.
inline Vec3<Rational> face_normal(const std::vector<Rational_point>& points, const std::vector<std::size_t>& face) {
  const auto spoke = [&](std::size_t i) { return difference(points[face[i]], points[face[0]]); };
  Vec3<Rational> normal = cross(spoke(1), spoke(2));
  for (std::size_t i = 3; i < face.size(); ++i) normal = normal + cross(spoke(i - 1), spoke(i));
  return normal;
}

inline bool is_flat(const std::vector<Rational_point>& points, const std::vector<std::size_t>& face,
                    const Vec3<Rational>& normal) {
  for (std::size_t i = 1; i < face.size() && face.size() > 3; ++i)
    if (dot(normal, difference(points[face[i]], points[face[0]])).sign() != ZERO) return false;
  return true;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_POLYGONS_H
