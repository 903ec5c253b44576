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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONSTRUCT_CORNER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONSTRUCT_CORNER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Triangle_corner.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/Filtered_pair.h>

#include <algorithm>

namespace CGAL::Triangle_triangle::internal {

inline bool contains(const Corners& corners, const Corner& corner) {
  return std::find(corners.begin(), corners.end(), corner) != corners.end();
}

// The point where the line pq meets the line or plane that a feature of the other triangle spans.
template <class FT, class Vertex>
Vec3<FT> meet(const Vec3<FT>& p, const Vec3<FT>& q, const Feature& feature, const Vertex& vertex) {
  const Vec3<FT> direction = q - p, r = vertex(feature.index + 1), along = vertex(feature.index + 2) - r;
  // An edge is replaced by the plane through it that is normal to the plane of both edges.
  const Vec3<FT> normal = cross(along, feature.kind == Feature_kind::FACE ? vertex(0) - r : cross(along, direction));
  return p + direction * FT(dot(normal, r - p) / dot(normal, direction));
}

template <class FT, class Triangle>
Vec3<FT> corner_coordinates(const Triangle& a, const Triangle& b, const Corner& corner) {
  if (corner.first.kind > corner.second.kind) return corner_coordinates<FT>(b, a, {corner.second, corner.first});
  const auto vertex_of = [](const Triangle& t, int i) {
    return coordinates<FT>(t.vertex(i % 3), [](const auto& x) { return FT(x); });
  };
  const int index = corner.first.index;
  if (corner.first.kind == Feature_kind::VERTEX) return vertex_of(a, index);
  return meet(vertex_of(a, index + 1), vertex_of(a, index + 2), corner.second, [&](int i) { return vertex_of(b, i); });
}

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CONSTRUCT_CORNER_H
