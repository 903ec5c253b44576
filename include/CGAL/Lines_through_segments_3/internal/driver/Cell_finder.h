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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_CELL_FINDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_CELL_FINDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <cstddef>

namespace CGAL::Lines_through_segments::internal {

// An engine, as one thread holds it. Each function finds the eligible cells of one owner's arrangement, and reports the
// elements of those that it owns.
class Cell_finder {
public:
  Cell_finder() = default;
  Cell_finder(const Cell_finder&) = delete;
  Cell_finder& operator=(const Cell_finder&) = delete;
  virtual ~Cell_finder() = default;

  // Psi of two skew stretches, which weigh too little on their own. \pre first < second
  virtual void solve_pair(Index first, Index second, Batch& batch) = 0;

  // Psi of all coplanar pairs of a plane at once. Its parts together give all its elements.
  virtual void solve_plane(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) = 0;

  // Xi of a junction, where a general line through it is in no element.
  virtual void solve_junction(Index junction, Batch& batch) = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_CELL_FINDER_H
