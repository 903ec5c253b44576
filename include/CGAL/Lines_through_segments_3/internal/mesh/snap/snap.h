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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Snapping.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>

#include <string>

namespace CGAL::Lines_through_segments::internal {

// Moves the points, and changes nothing else: points that are merged become equal. They need not be distinct before.
// Throws `std::invalid_argument`, and then leaves the soup alone.
//
// `rounding` is how far saving may have moved a coordinate, for a file whose numbers do not show it.
CGAL_LTS_FUNCTION Snap_report snap_soup(Polygon_soup& soup, const Snap_options& options, double rounding = 0);

// The notice for a model that would gain from snapping; empty for any other.
CGAL_LTS_FUNCTION std::string snap_advice(const Polygon_soup& soup, double rounding = 0);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_H
