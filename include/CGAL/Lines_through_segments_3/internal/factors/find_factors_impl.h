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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Face_integrator.h>
#include <CGAL/Lines_through_segments_3/internal/factors/find_factors.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_list.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/run_sampled_tasks.h>

#include <map>

namespace CGAL::Lines_through_segments::internal::factors {

struct Job {
  Factor_options options;
  Factor_scene scene;
  std::shared_ptr<Rooms> rooms = std::make_shared<Rooms>(scene);
  std::vector<double> areas; // of the faces or groups, in the scene's frame

  Job(const Polygon_soup& soup, const Factor_options& wanted)
      : options(wanted), scene(arranged(soup, wanted)), areas(scene.face_areas()) {
    if (!options.by_group) return;
    areas.assign(scene.group_names().size(), 0);
    for (std::size_t face = 0; face < scene.face_count(); ++face)
      areas[scene.group_of(face)] += scene.face_areas()[face];
  }

  // The faces of a group follow each other, so that one row of groups is summed at a time. A face that is turned over
  // keeps its first corner, and so its triangles.
  static Polygon_soup arranged(Polygon_soup soup, const Factor_options& options) {
    for (std::vector<std::size_t>& face : soup.faces)
      if (options.flip && !face.empty()) std::reverse(face.begin() + 1, face.end());
    if (!options.by_group || soup.group_of.empty()) return soup;
    std::vector<std::size_t> order(soup.faces.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t i, std::size_t j) { return soup.group_of[i] < soup.group_of[j]; });
    std::vector<std::vector<std::size_t>> faces;
    faces.reserve(order.size());
    for (const std::size_t face : order) faces.push_back(std::move(soup.faces[face]));
    soup.faces = std::move(faces);
    std::sort(soup.group_of.begin(), soup.group_of.end());
    return soup;
  }
};

// Task k is the k-th run of so many pairs. The sky counts as one more face, and a face's row starts with itself.
struct Factor_worker {
  static constexpr std::size_t pairs_per_task = 256;

  const Job& job;
  const Pair_list& pairs;
  Face_integrator integrator;

  Factor_worker(const Job& its_job, const Pair_list& all)
      : job(its_job), pairs(all), integrator(job.scene, job.rooms, job.options.accuracy) {}

  void run(std::size_t task, Factor_batch& batch) {
    const std::size_t past = (std::min)((task + 1) * pairs_per_task, pairs.size()), sky = job.scene.face_count();
    for (std::size_t next = task * pairs_per_task; next < past;) {
      const auto [face, from, past_row] = pairs.row(next, past);
      integrator.add_row(face, from == face + 1 ? face : from, (std::min)(past_row, sky), batch);
      if (past_row > sky && job.options.with_sky) integrator.add_sky(face, batch);
      next += past_row - from;
    }
  }
};

// Turns pairs of faces into pairs of groups, and hands on a batch for each group.
class Group_rows {
public:
  Group_rows(const Job& job, const Run<Factor_batch>& run) : m_job(job), m_run(run) {}

  void add(const Factor_batch& batch) {
    const Floating_point_guard guard;
    const Factor_scene& scene = m_job.scene;
    const auto share = [&](std::size_t face) { return scene.face_areas()[face] / m_job.areas[scene.group_of(face)]; };
    for (const auto& [first, second, forward, backward] : batch.pairs) {
      if (scene.group_of(first) != m_group) flush();
      m_group = scene.group_of(first);
      const bool is_sky = second == Factor_pair::sky;
      m_row[is_sky ? second : scene.group_of(second)].add(forward, share(first), backward,
                                                          is_sky || second == first ? 0 : share(second));
    }
  }

  void flush() {
    if (m_row.empty()) return;
    Factor_batch batch;
    for (const auto& [second, sum] : m_row) batch.pairs.push_back(sum.pair(m_group, second));
    m_row.clear();
    if (m_run.prepare) m_run.prepare(batch);
    if (m_run.deliver) m_run.deliver(batch);
  }

private:
  const Job& m_job;
  const Run<Factor_batch>& m_run;
  std::size_t m_group = 0;
  std::map<std::size_t, Factor_sum> m_row;
};

CGAL_LTS_FUNCTION std::shared_ptr<const Job> make_job(const Polygon_soup& soup, const Factor_options& options) {
  const Floating_point_guard guard;
  if (!(options.accuracy >= Factor_options::finest_accuracy && options.accuracy <= Factor_options::coarsest_accuracy))
    throw std::invalid_argument("the accuracy must be from 1e-7 to 0.1");
  auto job = std::make_shared<const Job>(soup, options);
  if (job->scene.first_of_sky() == 0) throw std::invalid_argument("no face has an area, so there are no view factors");
  return job;
}

CGAL_LTS_FUNCTION std::vector<double> areas_of(const Job& job) {
  const Floating_point_guard guard;
  std::vector<double> areas = job.areas;
  for (double& area : areas) area = job.scene.in_users_unit(area);
  return areas;
}

CGAL_LTS_FUNCTION void find_factors(const Job& job, const Run<Factor_batch>& run) {
  const Floating_point_guard guard;
  const Pair_choice all;
  const Pair_list pairs(all, job.scene.face_count() + 1, {});
  const auto run_faces = [&](const Run<Factor_batch>& of_faces) {
    run_sampled_tasks((pairs.size() - 1) / Factor_worker::pairs_per_task + 1, of_faces,
                      [&] { return std::make_unique<Factor_worker>(job, pairs); });
  };
  if (!job.options.by_group) return run_faces(run);
  Group_rows rows(job, run);
  Run<Factor_batch> of_faces{run, {}, [&](const Factor_batch& batch) { rows.add(batch); }};
  bool goes_on = true;
  if (run.progress) of_faces.progress = [&](double share) { return goes_on = run.progress(share); };
  run_faces(of_faces);
  if (goes_on) rows.flush();
}

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_IMPL_H
