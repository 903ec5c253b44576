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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Hemisphere_reader.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Plane_reader.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Square_reader.h>
#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine.h>

#include <cstddef>
#include <memory>

namespace CGAL::Lines_through_segments::internal {

class Arrangement_engine final : public Cell_finder {
public:
  Arrangement_engine(const Scene& scene, const Job& job)
      : m_scene(scene), m_job(job), m_maps(job.maps ? *job.maps : images::Maps()),
        m_squares(scene, job, m_maps, m_segments) {
    m_segments.reserve(scene.stretches.size());
    for (Index stretch = 0; stretch < scene.stretch_count(); ++stretch)
      m_segments.emplace_back(segment_of(scene, stretch));
  }

  void solve_pair(Index first, Index second, Batch& batch) override { m_squares.solve(first, second, batch); }

  // An arrangement is built whole, so it takes one part.
  void solve_plane(const Plane& plane, std::size_t part, std::size_t, Batch& batch) override {
    if (part == 0) Plane_reader(m_scene, m_job, m_maps, m_segments, plane).solve(batch);
  }

  void solve_junction(Index junction, Batch& batch) override {
    Hemisphere_reader(m_scene, m_job, m_maps, junction).solve(batch);
  }

private:
  const Scene& m_scene;
  const Job& m_job;
  images::Maps m_maps;
  std::vector<images::Prepared_segment> m_segments; // by stretch
  Square_reader m_squares;
};

CGAL_LTS_FUNCTION std::unique_ptr<Cell_finder> make_arrangement_engine(const Scene& scene, const Job& job) {
  return std::make_unique<Arrangement_engine>(scene, job);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H
