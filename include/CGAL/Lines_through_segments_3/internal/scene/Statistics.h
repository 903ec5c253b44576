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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>

namespace CGAL::Lines_through_segments::internal {

// Where the work went.
struct Statistics {
  std::size_t pairs = 0, images_discarded = 0, crossings_certified = 0, exact_fallbacks = 0, sweeps = 0,
              arrangements_built = 0;

  Statistics& operator+=(const Statistics& other) {
    pairs += other.pairs;
    images_discarded += other.images_discarded;
    crossings_certified += other.crossings_certified;
    exact_fallbacks += other.exact_fallbacks;
    sweeps += other.sweeps;
    arrangements_built += other.arrangements_built;
    return *this;
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H
