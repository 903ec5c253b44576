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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/run_tasks.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_judge.h>

#include <mutex>

namespace CGAL::Lines_through_segments::internal {

class Sight_scene {
public:
  Sight_scene(const Polygon_soup& scene, const Polygon_soup* sources, Sides sides)
      : m_triangles(scene, sources != nullptr ? *sources : Polygon_soup()), m_sides(sides),
        m_is_mutual(sources == nullptr), m_face_count(scene.faces.size()),
        m_source_count(m_is_mutual ? m_face_count : sources->faces.size()) {
    for (const Rational_point& p : m_triangles.vertices().points())
      m_rounded.push_back({nearest_double(p.x()), nearest_double(p.y()), nearest_double(p.z())});
  }

  const Mesh_scene& triangles() const { return m_triangles; }
  const Vec3<double>& rounded_vertex(Index v) const { return m_rounded[v]; }

  // The pairs are numbered in ascending order.
  std::size_t pairs_before(std::size_t first) const {
    return first * m_face_count - (m_is_mutual ? first * (first + 1) / 2 : 0);
  }
  std::size_t pair_count() const { return pairs_before(m_source_count); }

  std::array<std::size_t, 2> pair_at(std::size_t number) const {
    std::size_t first = 0;
    for (std::size_t past = m_source_count; past - first > 1;) {
      const std::size_t middle = (first + past) / 2;
      (pairs_before(middle) <= number ? first : past) = middle;
    }
    return {first, first_partner(first) + number - pairs_before(first)};
  }

  void check(const std::array<std::size_t, 2>& pair) const {
    check_pair(pair, m_face_count, m_is_mutual ? std::nullopt : std::optional(m_source_count));
  }

  // Judges the pair and those after it, up to `count` in all, as far as they have the same first face.
  void judge(Pair_judge& judge, const std::array<std::size_t, 2>& pair, std::size_t count, Sight_batch& batch,
             const std::atomic<bool>* is_abandoned = nullptr) const {
    const std::size_t first = pair[0] + (m_is_mutual ? 0 : m_face_count);
    const std::size_t past = (std::min)(pair[1] + count, m_face_count);
    for (std::size_t second = pair[1]; (second = judge.next_in_view(first, second, past)) < past; ++second) {
      if (is_abandoned != nullptr && *is_abandoned) break;
      Sighting sighting{pair[0], second, Verdict::HIDDEN, {}};
      if (judge.judge(first, second, sighting)) batch.sightings.push_back(std::move(sighting));
    }
    batch.pair_count += past - pair[1];
  }

  // A judge has a mark for each vertex and triangle, so single queries hand theirs on.
  std::unique_ptr<Pair_judge> take_judge() const {
    const std::lock_guard lock(m_mutex);
    if (m_idle.empty()) return std::make_unique<Pair_judge>(m_triangles, m_sides);
    std::unique_ptr<Pair_judge> judge = std::move(m_idle.back());
    m_idle.pop_back();
    return judge;
  }

  void give_back(std::unique_ptr<Pair_judge> judge) const {
    const std::lock_guard lock(m_mutex);
    m_idle.push_back(std::move(judge));
  }

private:
  std::size_t first_partner(std::size_t first) const { return m_is_mutual ? first + 1 : 0; }

  Mesh_scene m_triangles;
  Sides m_sides;
  bool m_is_mutual;
  std::size_t m_face_count, m_source_count;
  std::vector<Vec3<double>> m_rounded;
  mutable std::mutex m_mutex;
  mutable std::vector<std::unique_ptr<Pair_judge>> m_idle;
};

// Task k is the k-th run of so many pairs.
struct Sight_worker {
  static constexpr std::size_t pairs_per_task = 512;

  const Sight_scene& scene;
  const Sight_job& job;
  std::size_t pair_count;
  std::unique_ptr<Pair_judge> judge;

  void run(std::size_t task, Sight_batch& batch) const {
    const std::size_t first = task * pairs_per_task, past = (std::min)(first + pairs_per_task, pair_count);
    for (std::size_t k = first; k < past; k = first + batch.pair_count)
      job.pairs.empty() ? scene.judge(*judge, scene.pair_at(k), past - k, batch, job.is_abandoned)
                        : scene.judge(*judge, job.pairs[k], 1, batch, job.is_abandoned);
  }
};

CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene(const Polygon_soup& scene,
                                                                      const Polygon_soup* sources, Sides sides) {
  const Floating_point_guard guard;
  return std::make_shared<const Sight_scene>(scene, sources, sides);
}

CGAL_LTS_FUNCTION void find_sights(const Sight_scene& scene, const Sight_job& job) {
  for (const std::array<std::size_t, 2>& pair : job.pairs) scene.check(pair);
  const std::size_t pair_count = job.pairs.empty() ? scene.pair_count() : job.pairs.size();
  const std::size_t task_count = (pair_count + Sight_worker::pairs_per_task - 1) / Sight_worker::pairs_per_task;
  run_tasks(
      task_count, job,
      [&] {
        return std::make_unique<Sight_worker>(Sight_worker{scene, job, pair_count, scene.take_judge()});
      },
      [&](std::size_t task) { return static_cast<double>(task + 1) / static_cast<double>(task_count); });
}

CGAL_LTS_FUNCTION Face_pair judge_pair(const Sight_scene& scene, std::size_t first, std::size_t second) {
  const Floating_point_guard guard;
  scene.check({first, second});
  std::unique_ptr<Pair_judge> judge = scene.take_judge();
  Sight_batch batch;
  scene.judge(*judge, {first, second}, 1, batch);
  scene.give_back(std::move(judge));
  if (batch.sightings.empty() || batch.sightings[0].verdict == Verdict::HIDDEN)
    return {first, second, Verdict::HIDDEN, {}};
  return {first, second, batch.sightings[0].verdict, exact_sight(scene, batch.sightings[0].sight)};
}

CGAL_LTS_FUNCTION Rational_segment exact_sight(const Sight_scene& scene, const Clear_sight& sight) {
  if (sight.segment) return *sight.segment;
  const Floating_point_guard guard;
  const auto end = [&](int k) {
    const auto corner = [&](int i) -> const Point4<Exact>& {
      return scene.triangles().vertices().exact(scene.triangles().triangles()[sight.triangles[k]].corners[i]);
    };
    const Point4<Exact>&p = corner(0), &q = corner(1), &r = corner(2);
    const Weights& w = sight.weights[k];
    const Point4<Exact> sum = blend(blend(p, Exact(w.x) * q.w, q, Exact(w.y) * p.w), r.w, r, Exact(w.z) * p.w * q.w);
    const Rational scale = as_rational(sum.w);
    return Rational_point(as_rational(sum.v.x) / scale, as_rational(sum.v.y) / scale, as_rational(sum.v.z) / scale);
  };
  return {end(0), end(1)};
}

CGAL_LTS_FUNCTION Approximate_segment rounded_sight(const Sight_scene& scene, const Clear_sight& sight) {
  if (sight.segment) return {rounded(sight.segment->source()), rounded(sight.segment->target())};
  const auto end = [&](int k) {
    const std::array<Index, 3>& c = scene.triangles().triangles()[sight.triangles[k]].corners;
    // A coordinate that the corners share comes out unchanged.
    const Vec3<double>& p = scene.rounded_vertex(c[0]);
    const Vec3<double> x = p + (scene.rounded_vertex(c[1]) - p) * sight.weights[k].y +
                           (scene.rounded_vertex(c[2]) - p) * sight.weights[k].z;
    return Approximate_point(x.x, x.y, x.z);
  };
  return {end(0), end(1)};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_IMPL_H
