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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_CIRCLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_CIRCLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Pencil.h>
#include <CGAL/Lines_through_segments_3/internal/filters/View.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>

#include <cstdint>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The great circles of a junction's Xi that hold more than one arc: the planes of the scene through it. They give its
// fans, and say which arcs can still hold an isolated line.
class Junction_circles {
public:
  enum Role : std::uint8_t {
    VISIBLE,
    COVERED, // its lines are all in or beside a family
    SPOKE,   // it holds the junction
    END_ON,  // its support does
    DOT
  };

  struct Circle {
    const Plane* plane;
    Indices spokes;
  };

  std::vector<Role> roles;
  std::vector<Circle> circles;
  Indices circle_of;            // of each visible stretch, or `no_index`
  Indices heavy;                // the circles whose spokes outweigh the junction
  Indices touching_ends;        // those, other than junctions, that are in line with another end of their circle
  std::vector<bool> is_settled; // of each vertex: whether the line to it needs no more thought

  Junction_circles(const Scene& scene, const Job& job) : m_scene(scene), m_job(job) {
    for (const Plane& plane : scene.planes) m_planes.push_back(plane.rounded);
  }

  // Reports the fans. \pre The view is from the junction.
  void visit(Index junction, const View& view, Batch& batch) {
    const Site apex(m_scene, junction);
    roles.assign(m_scene.proper_count, VISIBLE);
    roles.resize(m_scene.stretch_count(), DOT);
    for (const Index spoke : m_scene.vertices[junction].stretches) roles[spoke] = SPOKE;
    const auto axis_across = [&](Index stretch) {
      return leading_axis(join(m_scene.line(stretch).exact, apex(Precise{})).normal);
    };
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch)
      if (roles[stretch] == VISIBLE && size_of(view.vector_of(stretch, View::MOMENT)) <= View::error &&
          axis_across(stretch) == 3)
        roles[stretch] = END_ON;

    circles.clear(), heavy.clear(), touching_ends.clear();
    circle_of.assign(m_scene.stretch_count(), no_index);
    is_settled.assign(m_scene.vertices.size(), false);
    const Vector_ball place = m_scene.place_balls[junction];
    for (std::size_t k = 0; k < m_planes.size(); ++k)
      if (m_planes[k].sure_side(place) == 0 && m_scene.exact_side_of(m_scene.planes[k], junction) == ZERO)
        visit_circle(m_scene.planes[k], apex, batch);

    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch) {
      if (roles[stretch] != VISIBLE || circle_of[stretch] != no_index ||
          !m_scene.accepts(apex.weight() + m_scene.stretches[stretch].weight))
        continue;
      roles[stretch] = COVERED;
      if (m_job.wants(Kind::FAN)) Pencil(m_scene, apex, {stretch}, axis_across(stretch)).report_fans(batch);
    }
  }

  bool share_circle(Index a, Index b) const { return circle_of[a] != no_index && circle_of[a] == circle_of[b]; }

private:
  void visit_circle(const Plane& plane, const Site& apex, Batch& batch) {
    heed_progress();
    const Indices stretches = m_scene.stretches_in(plane);
    const auto number = static_cast<Index>(circles.size());
    Indices& spokes = circles.emplace_back(Circle{&plane, {}}).spokes;
    Weight visible = 0;
    bool has_free_end = false;
    for (const Index k : stretches) {
      if (roles[k] == SPOKE) spokes.push_back(k);
      if (roles[k] != VISIBLE) continue;
      const Stretch& stretch = m_scene.stretches[k];
      circle_of[k] = number;
      visible += stretch.weight;
      has_free_end |= !m_scene.vertices[stretch.from].is_junction || !m_scene.vertices[stretch.to].is_junction;
    }
    if (m_scene.weight_of(spokes) > apex.weight()) heavy.push_back(number);
    if (apex.weight() + visible < m_scene.least_weight && !(has_free_end && visible >= 2)) return;
    const Pencil pencil(m_scene, apex, stretches, leading_axis(plane.equation.exact.normal));
    if (m_job.wants(Kind::FAN)) pencil.report_fans(batch);
    if (!m_job.wants(Kind::LINE)) return;

    // Within its plane, a pencil can hold an isolated line only where two ends line up, or at a junction.
    for (Index cut = 0; cut < pencil.size(); ++cut)
      if (const Indices& ends = pencil.vertices_on(cut);
          ends.size() >= 2 && !m_scene.vertices[ends.front()].is_junction)
        touching_ends.push_back(ends.front());
    pencil.for_each_covered([&](Index stretch) { roles[stretch] = COVERED; });
    // A plane may hold a quadratic number of junctions, and most lines between them lie in its families.
    for (const Index stretch : stretches)
      for (const Index other : m_scene.stretches[stretch].junctions)
        if (other > apex.vertex() && !is_settled[other] && pencil.is_near_accepted_lines(other))
          is_settled[other] = true;
  }

  const Scene& m_scene;
  const Job& m_job;
  std::vector<Plane_ball> m_planes; // together, for the cache
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_CIRCLES_H
