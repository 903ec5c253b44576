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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_FILTER_ENGINE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_FILTER_ENGINE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Cell_finder.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Junction_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Plane_solver.h>

namespace CGAL::Lines_through_segments::internal {

// `Engine::AUTOMATIC`: finds the eligible cells without building the arrangements.
class Filter_engine final : public Cell_finder {
public:
  Filter_engine(const Scene& scene, const Job& job)
      : m_index(scene, job.vector_path), m_rounder(scene), m_junctions(scene, job, m_index, m_rounder),
        m_planes(scene, job, &m_rounder), m_pairs(scene, job, m_index, m_rounder) {}

  void solve_pair(Index first, Index second, Batch& batch) override { m_pairs.solve(first, second, batch); }

  void solve_plane(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) override {
    m_planes.solve(plane, part, part_count, batch);
  }

  void solve_junction(Index junction, Batch& batch) override { m_junctions.solve(junction, batch); }

private:
  Direction_index m_index;

  Contact_rounder m_rounder;
  Junction_solver m_junctions;
  Plane_solver m_planes;
  Pair_solver m_pairs;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_FILTER_ENGINE_H
