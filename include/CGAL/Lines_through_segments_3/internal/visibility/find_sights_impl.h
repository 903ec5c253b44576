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

#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_judge.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_list.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/run_sampled_tasks.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/surrounding_box.h>

#include <mutex>

namespace CGAL::Lines_through_segments::internal {

class Sight_scene {
public:
  // If `is_one_source`, all faces of the sources count as face 0.
  Sight_scene(const Polygon_soup& scene, const Polygon_soup* sources, bool is_one_source, Sides sides)
      : m_mesh(scene, sources != nullptr ? *sources : Polygon_soup()), m_sides(sides), m_is_one_source(is_one_source),
        m_groups(members_of_groups(scene, 0)) {
    if (sources != nullptr) {
      m_source_count = is_one_source ? 1 : sources->faces.size();
      m_source_groups = members_of_groups(*sources, scene.faces.size());
    }
    for (const Rational_point& p : m_mesh.vertices().points())
      m_rounded.push_back({nearest_double(p.x()), nearest_double(p.y()), nearest_double(p.z())});
  }

  const Mesh_scene& mesh() const { return m_mesh; }
  const Vec3<double>& rounded_vertex(Index v) const { return m_rounded[v]; }

  Pair_list pairs(const Pair_choice& choice) const {
    if (!choice.by_group) return {choice, m_mesh.face_count(), m_source_count};
    return {choice, m_groups.size(), m_source_count ? std::optional(m_source_groups.size()) : std::nullopt};
  }

  // So that a task has some hundreds of pairs of faces, on average.
  std::size_t pairs_per_task(bool by_group) const {
    const auto mean_size = [](const std::vector<Indices>& groups) {
      std::size_t sum = 0;
      for (const Indices& group : groups) sum += group.size();
      return groups.empty() ? 1 : (std::max<std::size_t>)(1, sum / groups.size());
    };
    const std::size_t firsts = by_group || m_is_one_source ? mean_size(first_groups()) : 1;
    return (std::max<std::size_t>)(1, 512 / firsts / (by_group ? mean_size(m_groups) : 1));
  }

  void judge(Pair_judge& judge, const Pair_list::Row& row, bool by_group, Sight_batch& batch) const {
    const std::size_t first_source = m_source_count ? m_mesh.face_count() : 0;
    Indices firsts, seconds;
    if (by_group || m_is_one_source)
      firsts = first_groups()[row.first];
    else
      firsts.assign(1, static_cast<Index>(first_source + row.first));
    for (std::size_t second = row.second; second < row.past_second; ++second) {
      if (!by_group) {
        if (firsts.size() == 1) second = judge.next_in_view(firsts[0], second, row.past_second);
        if (second == row.past_second) break;
        seconds.assign(1, static_cast<Index>(second));
      }
      const std::optional<Verdict> verdict = judge.judge(firsts, by_group ? m_groups[second] : seconds);
      if (!verdict) continue;
      Sighting& pair = batch.sightings.emplace_back(Sighting{row.first, second, *verdict});
      if (verdict == Verdict::HIDDEN) continue;
      pair.sight = judge.sight();
      const auto face = [&](int end) { return m_mesh.triangles()[pair.sight.triangles[end]].face; };
      pair.faces = {m_is_one_source ? 0 : face(0) - first_source, face(1)};
    }
    batch.pair_count += row.past_second - row.second;
  }

  // A judge has a mark for each vertex and triangle, so single queries hand theirs on.
  std::unique_ptr<Pair_judge> take_judge() const {
    const std::lock_guard lock(m_mutex);
    if (m_idle.empty()) return std::make_unique<Pair_judge>(m_mesh, m_sides, m_rooms);
    std::unique_ptr<Pair_judge> judge = std::move(m_idle.back());
    m_idle.pop_back();
    return judge;
  }

  void give_back(std::unique_ptr<Pair_judge> judge) const {
    const std::lock_guard lock(m_mutex);
    m_idle.push_back(std::move(judge));
  }

private:
  static std::vector<Indices> members_of_groups(const Polygon_soup& soup, std::size_t first_face) {
    std::vector<Indices> groups(soup.group_of.empty() && !soup.faces.empty() ? 1 : soup.group_names.size());
    for (std::size_t face = 0; face < soup.faces.size(); ++face)
      groups[soup.group_of.empty() ? 0 : soup.group_of[face]].push_back(static_cast<Index>(first_face + face));
    return groups;
  }

  const std::vector<Indices>& first_groups() const { return m_source_count ? m_source_groups : m_groups; }

  Mesh_scene m_mesh;
  std::shared_ptr<Rooms> m_rooms = std::make_shared<Rooms>(m_mesh);
  Sides m_sides;
  bool m_is_one_source;
  std::optional<std::size_t> m_source_count;
  std::vector<Indices> m_groups, m_source_groups; // the faces of each
  std::vector<Vec3<double>> m_rounded;
  mutable std::mutex m_mutex;
  mutable std::vector<std::unique_ptr<Pair_judge>> m_idle;
};

// Task k is the k-th run of so many pairs.
struct Sight_worker {
  const Sight_scene& scene;
  const Pair_list& pairs;
  bool by_group;
  std::size_t pairs_per_task;
  std::unique_ptr<Pair_judge> judge;

  void run(std::size_t task, Sight_batch& batch) const {
    const std::size_t first = task * pairs_per_task, past = (std::min)(first + pairs_per_task, pairs.size());
    while (first + batch.pair_count < past)
      scene.judge(*judge, pairs.row(first + batch.pair_count, past), by_group, batch);
  }
};

CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene(const Polygon_soup& scene,
                                                                      const Polygon_soup* sources, Sides sides) {
  const Floating_point_guard guard;
  return std::make_shared<const Sight_scene>(scene, sources, false, sides);
}

// Each ray that leaves a face passes through the box, and nothing blocks it beyond the hull.
CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene_from_outside(const Polygon_soup& scene,
                                                                                   Sides sides) {
  const Floating_point_guard guard;
  const Polygon_soup box = surrounding_box(scene.points);
  return std::make_shared<const Sight_scene>(scene, &box, true, sides);
}

CGAL_LTS_FUNCTION void find_sights(const Sight_scene& scene, const Run<Sight_batch>& run, const Pair_choice& choice) {
  const Pair_list pairs = scene.pairs(choice);
  const std::size_t per_task = scene.pairs_per_task(choice.by_group);
  run_sampled_tasks((pairs.size() + per_task - 1) / per_task, run, [&] {
    return std::make_unique<Sight_worker>(Sight_worker{scene, pairs, choice.by_group, per_task, scene.take_judge()});
  });
}

CGAL_LTS_FUNCTION Face_pair judge_pair(const Sight_scene& scene, std::size_t first, std::size_t second) {
  const Floating_point_guard guard;
  const Pair_list::Row row = scene.pairs({false, {{first, second}}}).row(0, 1);
  std::unique_ptr<Pair_judge> judge = scene.take_judge();
  Sight_batch batch;
  scene.judge(*judge, row, false, batch);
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
      return scene.mesh().vertices().exact(scene.mesh().triangles()[sight.triangles[k]].corners[i]);
    };
    const Point4<Exact>&p = corner(0), &q = corner(1), &r = corner(2);
    const auto& [x, y, z] = sight.weights[k];
    const Point4<Exact> sum = blend(blend(p, Exact(x) * q.w, q, Exact(y) * p.w), r.w, r, Exact(z) * p.w * q.w);
    const Rational scale = as_rational(sum.w);
    return Rational_point(as_rational(sum.v.x) / scale, as_rational(sum.v.y) / scale, as_rational(sum.v.z) / scale);
  };
  return {end(0), end(1)};
}

CGAL_LTS_FUNCTION Approximate_segment rounded_sight(const Sight_scene& scene, const Clear_sight& sight) {
  if (sight.segment) return {rounded(sight.segment->source()), rounded(sight.segment->target())};
  const auto end = [&](int k) {
    const std::array<Index, 3>& c = scene.mesh().triangles()[sight.triangles[k]].corners;
    // A coordinate that the corners share comes out unchanged.
    const Vec3<double>& p = scene.rounded_vertex(c[0]);
    const Vec3<double> x = p + (scene.rounded_vertex(c[1]) - p) * sight.weights[k][1] +
                           (scene.rounded_vertex(c[2]) - p) * sight.weights[k][2];
    return Approximate_point(x.x, x.y, x.z);
  };
  return {end(0), end(1)};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_IMPL_H
