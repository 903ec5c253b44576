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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_SNAPPING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_SNAPPING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/number_types.h>

#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Snapping
/// How `snap_faces_3()` mends a model.
struct Snap_options {
  /// The farthest that a point may move. If empty, it is taken from the precision of the coordinates.
  std::optional<Rational> distance;
};

/// \ingroup PkgLinesThroughSegments3Snapping
/// What `snap_faces_3()` did.
struct Snap_report {
  Rational distance;        ///< The distance that was given, or chosen.
  std::size_t moved = 0;    ///< The number of points that moved.
  std::size_t merged = 0;   ///< The number of points that became one with an earlier point.
  std::size_t unmended = 0; ///< The number of points that are still off a plane or an edge that they nearly lie on.
  double largest_move = 0;  ///< The length of the longest move, rounded.
  std::string text;         ///< All of this, as a sentence for the user.
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_SNAPPING_H
