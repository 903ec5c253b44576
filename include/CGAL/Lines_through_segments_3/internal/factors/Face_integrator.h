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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACE_INTEGRATOR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACE_INTEGRATOR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Factor_sum.h>
#include <CGAL/Lines_through_segments_3/internal/factors/Pair_integrator.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_judge.h>

namespace CGAL::Lines_through_segments::internal::factors {

// The factors of pairs of faces, on one thread. The exact verdict on each two of their triangles tells what to do.
class Face_integrator {
public:
  Face_integrator(const Factor_scene& scene, const std::shared_ptr<Rooms>& rooms, double accuracy)
      : m_scene(scene), m_accuracy(accuracy), m_judge(scene, Sides::FRONT, rooms), m_integrator(scene) {}

  // Appends the pairs of `face` and the faces [from, past) that are not hidden.
  void add_row(std::size_t face, std::size_t from, std::size_t past, Factor_batch& batch) {
    for (; (from = m_judge.next_in_view(face, from, past)) < past; ++from)
      add(face, from, m_scene.first_triangle(from), m_scene.first_triangle(from + 1), batch);
  }

  void add_sky(std::size_t face, Factor_batch& batch) {
    add(face, Factor_pair::sky, m_scene.first_of_sky(), static_cast<Index>(m_scene.triangles().size()), batch);
  }

private:
  void add(std::size_t face, std::size_t other, Index first, Index past, Factor_batch& batch) {
    const bool is_sky = other == Factor_pair::sky;
    const Pair_integrator::Budget budget{m_accuracy, is_sky ? past - first : m_scene.first_of_sky()};
    Factor_sum sum;
    for (Index a = m_scene.first_triangle(face); a < m_scene.first_triangle(face + 1); ++a)
      for (Index b = other == face ? a + 1 : first; b < past; ++b) {
        heed_progress();
        const std::optional<Verdict> verdict = m_judge.judge_triangles(a, b, m_scene.blockers_before(b));
        if (!verdict || verdict == Verdict::HIDDEN) continue;
        const Estimate exchange = verdict == Verdict::FULL
                                      ? m_integrator.full(a, b, budget)
                                      : m_integrator.partial(a, b, budget, [&](Index t) { return lit_point(t); });
        const auto factor = [&](Index t) {
          return Factor{exchange.value / m_scene.area(t), exchange.error / m_scene.area(t)};
        };
        const auto share = [&](Index t, std::size_t whole) { return m_scene.area(t) / m_scene.face_areas()[whole]; };
        sum.add(factor(a), share(a, face), factor(b), is_sky ? 0 : share(b, other));
      }
    if (!sum.empty()) batch.pairs.push_back(sum.pair(face, other));
  }

  // The weights of the end of the last verdict's clear sight that is in this triangle.
  Vec lit_point(Index triangle) const {
    const Clear_sight& sight = m_judge.sight();
    const int end = int(sight.triangles[0] != triangle);
    if (!sight.segment) return {sight.weights[end][0], sight.weights[end][1], sight.weights[end][2]};
    const auto spoke = [&](int k) {
      return difference(m_scene.vertices().points()[m_scene.triangles()[triangle].corners[k % 3]],
                        (*sight.segment)[end]);
    };
    const Vec3<Rational> normal = cross(spoke(1) - spoke(0), spoke(2) - spoke(0));
    const auto weight = [&](int k) {
      return to_double(dot(cross(spoke(k + 1), spoke(k + 2)), normal) / dot(normal, normal));
    };
    return {weight(0), weight(1), weight(2)};
  }

  const Factor_scene& m_scene;
  double m_accuracy;
  Pair_judge m_judge;
  Pair_integrator m_integrator;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FACE_INTEGRATOR_H
