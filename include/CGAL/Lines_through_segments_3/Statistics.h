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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_STATISTICS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_STATISTICS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// Where the work of a batch went. The counts describe the method, and may change from release to release.
struct Statistics {
  std::size_t pairs = 0;               ///< The skew pairs whose lines were searched.
  std::size_t images_discarded = 0;    ///< The images that a filter proved to be empty.
  std::size_t crossings_certified = 0; ///< The crossings of images that floating point settled.
  std::size_t exact_fallbacks = 0;     ///< The doubts that went to exact arithmetic.
  std::size_t sweeps = 0;              ///< The squares with so many arcs that a filter swept them.
  std::size_t arrangements_built = 0;  ///< The \cgal arrangements.

  /// Adds each count.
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

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_STATISTICS_H
