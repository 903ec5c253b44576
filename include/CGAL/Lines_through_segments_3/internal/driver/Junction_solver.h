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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Pencil.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>

namespace CGAL::Lines_through_segments::internal {

// Xi of a junction: the fans with it as apex, and the lines, other than supports, whose first junction it is.
class Junction_solver {
public:
  Junction_solver(const Scene& scene, const Job& job, Direction_index& index)
      : m_scene(scene), m_job(job), m_index(index), m_judge(scene), m_judged(scene) {}

  void solve(Index junction, Batch& batch) {
    const Site apex(m_scene, junction);
    m_junction = junction;
    m_is_settled.assign(m_scene.vertices.size(), false);
    m_touching_ends.clear();
    find_visible_stretches();
    visit_pencils(apex, batch);
    if (!m_job.wants(Kind::LINE)) return;

    m_index.look_from(junction, junction);
    m_judged.clear();
    for (const Index other : m_scene.junctions)
      if (other > junction) try_line_to(other, batch);
    for (const Index end : m_touching_ends) try_line_to(end, batch);
    cross_with_filter(batch);
  }

private:
  const Filtered<Point4>& apex() const { return m_scene.point(m_junction); }

  // A stretch whose support passes through the junction is met by that support alone, or by every line.
  void find_visible_stretches() {
    m_planes_to.resize(m_scene.proper_count);
    m_is_visible.assign(m_scene.proper_count, false);
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch) {
      if (contains(m_scene.vertices[m_junction].stretches, stretch)) continue;
      m_planes_to[stretch] = join(m_scene.stretch_balls[stretch].line, apex().ball);
      m_is_visible[stretch] =
          is_surely_nonzero(m_planes_to[stretch].normal) || !is_null(exact_plane_to(stretch).normal);
    }
  }

  Plane4<Exact> exact_plane_to(Index stretch) const { return join(m_scene.line(stretch).exact, apex().exact); }

  void visit_pencils(const Site& site, Batch& batch) {
    std::vector<bool> is_alone = m_is_visible;
    for (const Plane& plane : m_scene.planes) {
      if (filtered_sign([&](auto tag) { return plane.equation(tag)(apex()(tag)); }) != ZERO) continue;
      const Indices stretches = m_scene.stretches_in(plane);
      for (const Index stretch : stretches) is_alone[stretch] = false;
      const Pencil pencil(m_scene, site, stretches, leading_axis(plane.equation.exact.normal));
      if (m_job.wants(Kind::FAN)) pencil.report_fans(batch);
      if (m_job.wants(Kind::LINE)) find_lines_of(pencil, stretches);
    }
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch)
      if (is_alone[stretch] && m_job.wants(Kind::FAN) &&
          m_scene.accepts(site.weight() + m_scene.stretches[stretch].weight))
        Pencil(m_scene, site, {stretch}, leading_axis(exact_plane_to(stretch).normal)).report_fans(batch);
  }

  // Within its plane, a pencil can hold an isolated line only where two ends line up, or at a junction.
  void find_lines_of(const Pencil& pencil, const Indices& stretches) {
    for (Index cut = 0; cut < pencil.size(); ++cut) {
      const Indices& ends = pencil.vertices_on(cut);
      if (ends.size() >= 2 && !m_scene.vertices[ends.front()].is_junction) m_touching_ends.push_back(ends.front());
    }
    // A plane may hold a quadratic number of junctions, and most lines between them lie in its families.
    for (const Index stretch : stretches)
      for (const Index other : m_scene.stretches[stretch].junctions)
        if (other > m_junction && !m_is_settled[other] && pencil.is_near_accepted_lines(other))
          m_is_settled[other] = true;
  }

  void try_line_to(Index vertex, Batch& batch) {
    if (!m_is_settled[vertex])
      try_line(join(apex().exact, m_scene.point(vertex).exact), m_index.box_of_vertex(vertex), batch);
  }

  // Two coplanar stretches hide each other only at a junction or within a pencil, and those lines are tried already.
  void try_line_across(Index a, Index b, Batch& batch) {
    if (m_scene.are_skew(a, b) && !m_judged.has(a, b, [](Index) { return true; }))
      try_line(meet(exact_plane_to(a), exact_plane_to(b)), m_index.box_of_stretch(a) & m_index.box_of_stretch(b),
               batch);
  }

  void try_line(const Line6<Exact>& line, const Direction_index::Box& box, Batch& batch) {
    m_index.collect(box, 0, m_scene.stretch_count(), m_candidates);
    const auto owns = [&](const Incidence& found) { return is_owned_by_junction(found, m_junction); };
    const Incidence& incidence = m_judge.judge(line, m_candidates, owns, batch);
    m_judged.add(incidence.stretches);
    for (const Incidence::Stop& stop : incidence.stops)
      if (stop.vertex != no_index) m_is_settled[stop.vertex] = true;
  }

  void cross_with_filter(Batch& batch) {
    Indices overlapping;
    for (Index a = 0; a < m_scene.proper_count; ++a) {
      if (!m_is_visible[a]) continue;
      m_index.collect(m_index.box_of_stretch(a), a + 1, m_scene.proper_count, overlapping);
      for (const Index b : overlapping)
        if (m_is_visible[b] && m_scene.are_skew(a, b) && reaches(a, b) && reaches(b, a)) try_line_across(a, b, batch);
    }
  }

  // Whether the plane through the junction and `a` meets `b`.
  bool reaches(Index a, Index b) const {
    const auto side_of = [&](const Filtered<Point4>& end) {
      const Sign sure = sure_sign(m_planes_to[a](end.ball));
      return sure != ZERO ? sure : sign_of(exact_plane_to(a)(end.exact));
    };
    return side_of(m_scene.from(b)) * side_of(m_scene.to(b)) != POSITIVE;
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  Line_judge m_judge;
  Judged_lines m_judged;
  Index m_junction = 0;
  std::vector<Plane4<Ball>> m_planes_to;
  std::vector<bool> m_is_visible, m_is_settled;
  Indices m_touching_ends, m_candidates;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H
