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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Point_shader.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Shadow_scene.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/find_shadows.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Lamp_shader.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/run_sampled_tasks.h>

namespace CGAL::Lines_through_segments::internal {

struct Shadow_job {
  std::shared_ptr<const shadows::Shadow_scene> scene;
  std::vector<Light> lights;
  Shadow_options options;
  std::map<std::size_t, shadows::Lamp> lamps{}; // by source
};

namespace shadows {

inline void check(const Shadow_options& options) {
  if (options.tolerance && options.tolerance->sign() != POSITIVE)
    throw std::invalid_argument("the tolerance must be positive");
}

// A millionth of the diagonal, or a little less.
inline Rational default_tolerance(const Faces& scene) {
  if (scene.points().empty()) return 1;
  std::array<Rational, 3> sides;
  for (int axis = 0; axis < 3; ++axis) {
    const auto [low, high] =
        std::minmax_element(scene.points().begin(), scene.points().end(),
                            [&](const Rational_point& p, const Rational_point& q) { return p[axis] < q[axis]; });
    sides[axis] = (*high)[axis] - (*low)[axis];
  }
  const Rational longest = *std::max_element(sides.begin(), sides.end());
  if (longest.sign() == ZERO) return 1;
  const auto part = [&](int axis) { return CGAL::to_double(sides[axis] / longest); };
  return longest * Rational(static_cast<int>(1000 * std::hypot(part(0), part(1), part(2))), 1000000000);
}

// The faces of all lamps, in order.
inline Polygon_soup joined_lamps(const std::vector<Light>& lights) {
  Polygon_soup joined;
  for (const Light& light : lights) {
    if (light.kind() != Light::LAMP) continue;
    for (std::vector<std::size_t> face : light.faces().polygons()) {
      for (std::size_t& corner : face) {
        if (corner >= light.faces().points().size())
          throw std::invalid_argument("a face of a lamp has the point " + std::to_string(corner) +
                                      ", which is out of range");
        corner += joined.points.size();
      }
      if (face.size() < 3) face.clear();
      joined.faces.push_back(std::move(face));
    }
    joined.points.insert(joined.points.end(), light.faces().points().begin(), light.faces().points().end());
  }
  return joined;
}

// A task is a run of faces under one source.
class Shadow_worker {
public:
  explicit Shadow_worker(const Shadow_job& job) : m_job(job) {}

  static std::size_t faces_per_task(const Shadow_job& job) { return job.lamps.empty() ? 128 : 4; }
  static std::size_t tasks_per_source(const Shadow_job& job) {
    return (job.scene->face_count() + faces_per_task(job) - 1) / faces_per_task(job);
  }

  void run(std::size_t task, Shadow_batch& batch) {
    const std::size_t first = task % tasks_per_source(m_job) * faces_per_task(m_job);
    const std::size_t past = (std::min)(first + faces_per_task(m_job), m_job.scene->face_count());
    for (std::size_t face = first; face < past; ++face)
      if (!m_job.options.wants_face || m_job.options.wants_face(face))
        batch.faces.push_back(shadow_on(task / tasks_per_source(m_job), face, false));
  }

  Face_shadow shadow_on(std::size_t source, std::size_t face, bool needs_regions) {
    const auto lamp = m_job.lamps.find(source);
    if (std::exchange(m_source, source) != source) {
      if (lamp != m_job.lamps.end())
        m_lamp.emplace(*m_job.scene, lamp->second, m_job.options);
      else
        m_point.emplace(*m_job.scene, m_job.lights[source], m_job.options.sides);
    }
    Face_shadow result;
    result.source = source, result.face = face;
    const auto shade = [&](const Scene_triangle& t, Layers* layers) {
      return lamp != m_job.lamps.end() ? (*m_lamp)(t, layers) : (*m_point)(t, layers);
    };
    m_job.scene->fill(result, needs_regions || m_job.options.with_regions,
                      !needs_regions && m_job.options.skips_plain_faces, shade);
    return result;
  }

private:
  const Shadow_job& m_job;
  std::size_t m_source = static_cast<std::size_t>(-1);
  std::optional<Point_shader> m_point;
  std::optional<Lamp_shader> m_lamp;
};

} // namespace shadows

CGAL_LTS_FUNCTION std::shared_ptr<const Shadow_job> make_shadow_job(const Faces& scene, std::vector<Light> lights,
                                                                    const Shadow_options& options) {
  const Floating_point_guard guard;
  shadows::check(options);
  Shadow_job job{std::make_shared<const shadows::Shadow_scene>(soup_of(scene), shadows::joined_lamps(lights)),
                 std::move(lights), options};
  std::size_t first = scene.size();
  for (std::size_t source = 0; source < job.lights.size(); ++source) {
    if (job.lights[source].kind() != Light::LAMP) continue;
    shadows::Lamp& lamp = job.lamps[source];
    const std::size_t past = first + job.lights[source].faces().size();
    lamp.panes = shadows::panes_of(*job.scene, first, past);

    while (first < past) lamp.faces.push_back(static_cast<Index>(first++));
    if (!job.options.tolerance) job.options.tolerance = shadows::default_tolerance(scene);
  }
  return std::make_shared<const Shadow_job>(std::move(job));
}

CGAL_LTS_FUNCTION std::shared_ptr<const Shadow_job> with_other_lights(const Shadow_job& job, std::vector<Light> lights,
                                                                      const Shadow_options& options) {
  shadows::check(options);
  for (const Light& light : lights)
    if (light.kind() == Light::LAMP) throw std::invalid_argument("a lamp must be given together with the scene");
  return std::make_shared<const Shadow_job>(Shadow_job{job.scene, std::move(lights), options});
}

CGAL_LTS_FUNCTION Face_shadow shadow_on(const Shadow_job& job, std::size_t source, std::size_t face,
                                        bool needs_regions) {
  const Floating_point_guard guard;
  const auto check = [](const std::string& thing, std::size_t number, std::size_t count) {
    if (number >= count)
      throw std::out_of_range("there is no " + thing + ' ' + std::to_string(number) + ": there are " +
                              std::to_string(count) + ", counted from 0");
  };
  check("source", source, job.lights.size());
  check("face", face, job.scene->face_count());
  return shadows::Shadow_worker(job).shadow_on(source, face, needs_regions);
}

CGAL_LTS_FUNCTION void find_shadows(const Shadow_job& job, const Run<Shadow_batch>& run) {
  run_sampled_tasks(job.lights.size() * shadows::Shadow_worker::tasks_per_source(job), run,
                    [&] { return std::make_unique<shadows::Shadow_worker>(job); });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_IMPL_H
