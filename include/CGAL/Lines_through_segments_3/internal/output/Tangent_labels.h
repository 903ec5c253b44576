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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_TANGENT_LABELS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_TANGENT_LABELS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Tangent_element.h>

#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// What a writer needs to name the polytopes of tangents.
struct Tangent_labels {
  std::shared_ptr<const std::vector<Polytope_edge>> edges; // null if the input is segments
  bool has_stops = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_OUTPUT_TANGENT_LABELS_H
