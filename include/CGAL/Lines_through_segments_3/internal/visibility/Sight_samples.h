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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SIGHT_SAMPLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SIGHT_SAMPLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Beam.h>

#include <optional>

namespace CGAL::Lines_through_segments::internal {

// Sights around the rim of a beam, where a clear one is likeliest. A blocker of one rules out all that it seems to
// block, which is far cheaper than casting them. This proves nothing.
class Sight_samples {
public:
  Sight_samples(const Shaft& shaft, const Beam& beam) : m_shaft(shaft) {
    for (const int end : {0, 1}) {
      const Patch::Corners& corners = beam.patches[end].corners();
      const Weights middle = beam.patches[end].inner_point(end);
      const std::size_t count = corners.size() == 1 ? 1 : (std::min)(2 * corners.size(), most_points);
      for (std::size_t k = 0; k < count; ++k) {
        const Weights &corner = corners[k % corners.size()], &next = corners[(k + 1) % corners.size()];
        const Weights on_rim = k < corners.size() ? corner : (corner + next) * 0.5;
        m_weights[end].push_back(on_rim * (1 - 0x1p-7) + middle * 0x1p-7);
        m_points[end].push_back(shaft.spot(end, m_weights[end].back()).at);
      }
    }
    for (std::size_t i = 0; i < m_points[0].size(); ++i) m_open[i] = (1U << m_points[1].size()) - 1;
  }

  void rule_out(Index blocker) {
    const Mesh_scene& scene = m_shaft.scene();
    const Scene_triangle& t = scene.triangles()[blocker];
    for (std::size_t i = 0; i < m_points[0].size(); ++i) {
      if (m_open[i] == 0) continue;
      const Vec3<double>& eye = m_points[0][i];
      const auto spoke = [&](int k) { return scene.vertices().spot(t.corners[k]).at - eye; };
      const Vec3<double> p = spoke(0), q = spoke(1), r = spoke(2);
      const double way = dot(t.plane.normal(), p) > 0 ? 1 : -1;
      const Vec3<double> first = cross(p, q) * way, second = cross(q, r) * way, third = cross(r, p) * way;
      for (std::size_t j = 0; j < m_points[1].size(); ++j) {
        const Vec3<double> step = m_points[1][j] - eye;
        const double depth = smaller(smaller(dot(first, step), dot(second, step)),
                                     smaller(dot(third, step), way * dot(t.plane.normal(), step - p)));
        m_open[i] &= ~(unsigned(depth > 0) << j);
      }
    }
  }

  // Each comes once at most.
  std::optional<std::array<Weights, 2>> next() {
    for (std::size_t tries = 0; tries < m_points[0].size(); ++tries) {
      const std::size_t i = m_turn++ % m_points[0].size();
      for (std::size_t j = 0; m_open[i] != 0; ++j)
        if ((m_open[i] >> j & 1U) != 0) return m_open[i] ^= 1U << j, std::array{m_weights[0][i], m_weights[1][j]};
    }
    return {};
  }

private:
  static constexpr std::size_t most_points = 6;

  const Shaft& m_shaft;
  std::array<boost::container::static_vector<Weights, most_points>, 2> m_weights, m_points;
  std::array<unsigned, most_points> m_open{}; // for each point of end 0, a bit for each of end 1
  std::size_t m_turn = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SIGHT_SAMPLES_H
