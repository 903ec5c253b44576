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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WEIGHT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WEIGHT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>

namespace CGAL::Lines_through_segments::internal {

// The weight of a line that meets so many input segments, holds so many junctions, and shares with the input so many
// connected pieces that hold none.
inline std::size_t weight_of_line(bool counts_segments, std::size_t segments, std::size_t junctions,
                                  std::size_t plain_pieces) {
  return counts_segments ? segments : 2 * junctions + plain_pieces;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WEIGHT_H
