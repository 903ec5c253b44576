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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_TRIANGLE_CORNER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_TRIANGLE_CORNER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <boost/container/static_vector.hpp>

#include <cstdint>

namespace CGAL::Triangle_triangle {

/// \addtogroup PkgLinesThroughSegments3Triangles
/// @{

/// The kinds of `Feature`.
enum class Feature_kind : std::uint8_t {
  VERTEX, ///< A vertex.
  EDGE,   ///< An edge without its ends.
  FACE    ///< The triangle without its edges.
};

/// A part of a triangle. A triangle that is a segment has two vertices and the edge between them, and one that is a
/// point has only vertex 0. Of equal vertices, the first counts.
struct Feature {
  Feature_kind kind; ///< Whether it is a vertex, an edge or the face.
  int index;         ///< 0, 1 or 2. Edge `i` is opposite vertex `i`. The face has index 0.

  /// Equality.
  friend bool operator==(const Feature& f, const Feature& g) { return f.kind == g.kind && f.index == g.index; }
  /// Inequality.
  friend bool operator!=(const Feature& f, const Feature& g) { return !(f == g); }
};

/// An extreme point of the intersection of two triangles: the only point that a feature of each have in common.
struct Corner {
  Feature first;  ///< The feature of the first triangle that holds the point.
  Feature second; ///< The feature of the second triangle that holds the point.

  /// Equality.
  friend bool operator==(const Corner& c, const Corner& d) { return c.first == d.first && c.second == d.second; }
  /// Inequality.
  friend bool operator!=(const Corner& c, const Corner& d) { return !(c == d); }
};

/// An intersection: no corner if it is empty, one for a point, two for a segment, and three to six for a convex
/// polygon. A polygon's corners run round it in the sense of the first triangle.
using Corners = boost::container::static_vector<Corner, 6>;

/// @}

} // namespace CGAL::Triangle_triangle

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_TRIANGLE_CORNER_H
