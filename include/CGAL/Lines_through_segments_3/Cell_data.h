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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_CELL_DATA_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_CELL_DATA_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <cstddef>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Traits
/// What `data()` gives on each vertex, halfedge and face of a `Pair_arrangement` or a `Junction_arrangement`.
/// A cell that stands for no line has no generators and weight 0, and is not eligible.
struct Cell_data {
  /// The ascending numbers of the input segments that each line of the cell meets. No line of it meets another.
  std::vector<std::size_t> generators;

  /// Those generators whose image has an isolated point at this vertex, or an arc or its boundary along this edge.
  std::vector<std::size_t> inducers;

  std::size_t weight = 0;   ///< The weight of a general line of the cell, by the rule of the query.
  bool is_eligible = false; ///< Whether the query accepts that weight.
};

/// \ingroup PkgLinesThroughSegments3Traits
/// A point that is the whole intersection of the segments that contain it.
struct Junction {
  Rational_point point;              ///< Where it is.
  std::vector<std::size_t> segments; ///< The ascending numbers of the input segments that contain it.
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_CELL_DATA_H
