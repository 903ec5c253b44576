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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FILTER_SETTINGS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FILTER_SETTINGS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Vector_path.h>

#include <cstddef>

namespace CGAL::Lines_through_segments::internal {

// They change the speed, and never the answer.
struct Filter_settings {
  Vector_path vector_path = available_vector_paths().back();
  std::size_t sweep_threshold = 1024; // a square with so many arcs is swept before its pairs of arcs are tested
  bool rounds_lines = true; // whether each line gets its rounded ends at once, or computes them if it is asked
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_FILTER_SETTINGS_H
