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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FEATURES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FEATURES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Triangle_corner.h>

// Features by the numbers 0 to 5 that a pair of triangles gives its vertices.
namespace CGAL::Triangle_triangle::internal {

inline constexpr Feature face{Feature_kind::FACE, 0};

inline Feature vertex_feature(int p) { return {Feature_kind::VERTEX, p % 3}; }

inline Feature edge_feature(int p, int q) { return {Feature_kind::EDGE, 3 - p % 3 - q % 3}; }

// The next vertex of the same triangle.
inline int next(int p) { return p % 3 == 2 ? p - 2 : p + 1; }

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_FEATURES_H
