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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Pencil.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/scene/piercings.h>

namespace CGAL::Lines_through_segments::internal {

// The lines of a plane that holds several supports: its planar cells, the fans about the points where other stretches
// pierce it, and the isolated lines, without junctions, that it owns.
//
// All coplanar pairs of the plane share one square, in which each site maps to a curve. A vertex of that square is a
// line through two sites. A face is reported at the vertex that it starts from when lines turn counterclockwise.
class Plane_solver {
public:
  Plane_solver(const Scene& scene, const Job& job)
      : m_scene(scene), m_job(job), m_judge(scene), m_all(scene.stretches.size()) {
    std::iota(m_all.begin(), m_all.end(), 0);
  }

  // Does the work of every `part_count`-th site.
  void solve(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    if (m_plane != &plane) find_sites(plane);
    if (m_job.wants(Kind::FAN))
      for (std::size_t s = m_ends.size() + part; s < m_sites.size(); s += part_count)
        Pencil(m_scene, m_sites[s], m_stretches, m_axis).report_fans(batch);
    for (std::size_t s = part; s < m_ends.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_ends.size() && m_has_cells; ++t) report_cells_from(s, t, batch);
    for (std::size_t s = part; s < m_pivots.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_pivots.size(); ++t) try_line(s, t, batch);
  }

  // Reports just the cells of some stretches of a plane, where `is_element` holds of the stretches that they cross.
  void solve_cells(const Plane& plane, Indices stretches, std::function<bool(const Indices&)> is_element,
                   std::size_t part, std::size_t part_count, Batch& batch) {
    find_ends(plane, std::move(stretches));
    m_is_element = std::move(is_element);
    for (std::size_t s = part; s < m_ends.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_ends.size(); ++t) report_cells_from(s, t, batch);
    m_is_element = nullptr;
    m_plane = nullptr;
  }

private:
  void find_ends(const Plane& plane, Indices stretches) {
    m_plane = &plane;
    m_axis = leading_axis(plane.equation.exact.normal);
    m_stretches = std::move(stretches);
    m_ends = m_scene.ends_of(m_stretches);
    m_sites.clear();
    m_pivots.clear();
    m_stretch_ends.clear();
    const auto site_of = [&](Index end) {
      return std::lower_bound(m_ends.begin(), m_ends.end(), end) - m_ends.begin();
    };
    for (const Index stretch : m_stretches)
      m_stretch_ends.emplace_back(site_of(m_scene.stretches[stretch].from), site_of(m_scene.stretches[stretch].to));
    for (const Index end : m_ends) m_sites.emplace_back(m_scene, end);
  }

  void find_sites(const Plane& plane) {
    find_ends(plane, m_scene.stretches_in(plane));
    m_has_cells = m_job.wants(Kind::PLANAR) && m_scene.weight_of(m_stretches) >= m_scene.least_weight;
    if (m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN)) find_piercings();
    for (Index s = 0; s < m_sites.size() && m_job.wants(Kind::LINE); ++s)
      if (s >= m_ends.size() || !m_scene.vertices[m_ends[s]].is_junction) m_pivots.push_back(s);
  }

  void find_piercings() {
    for (Site& site : piercings_of(m_scene, *m_plane, m_ends))
      if (!is_inside_wider_element(m_scene, site) &&
          Pencil(m_scene, site, m_stretches, m_axis).has_line_through_two_stretches())
        m_sites.push_back(std::move(site));
  }

  // The cells whose first line passes through the ends s and t, if these are the first two on it.
  void report_cells_from(std::size_t s, std::size_t t, Batch& batch) {
    Flat_line line(m_sites[s], m_sites[t], m_axis);
    Indices on_line;
    m_is_left.resize(m_ends.size());
    for (Index end = 0; end < m_ends.size(); ++end) {
      const Sign side = end == s || end == t ? ZERO : line.side_of(m_sites[end]);
      if (side == ZERO && end < t && end != s) return;
      if (side == ZERO) on_line.push_back(end);
      m_is_left[end] = side == POSITIVE;
    }
    // The line turns about a place between two of its ends, which leaves those before that place on its left.
    on_line.pop_back();
    for (const Index end : on_line) {
      m_is_left[end] = true;
      report_cell(batch);
    }
  }

  void report_cell(Batch& batch) const {
    Indices crossed;
    for (std::size_t k = 0; k < m_stretches.size(); ++k)
      if (m_is_left[m_stretch_ends[k].first] != m_is_left[m_stretch_ends[k].second]) crossed.push_back(m_stretches[k]);
    if (m_is_element ? m_is_element(crossed) : is_planar_element(m_scene, crossed))
      report_planar_cell(m_scene, m_ends, m_is_left, crossed, m_axis, batch);
  }

  // Whether the filter shows that the line misses all but one support, or can turn about one pivot and stay accepted.
  bool is_surely_no_element(const Flat_line<Site, Site>& line, Index s, Index t) const {
    Weight kept = (std::max)(m_sites[s].weight(), m_sites[t].weight());
    std::size_t maybe_met = 0;
    for (std::size_t k = 0; k < m_stretches.size(); ++k) {
      const Sign sides =
          line.sure_side_of(m_sites[m_stretch_ends[k].first]) * line.sure_side_of(m_sites[m_stretch_ends[k].second]);
      maybe_met += sides != POSITIVE ? 1 : 0;
      kept += sides == NEGATIVE ? m_scene.stretches[m_stretches[k]].weight : 0;
      if (!m_scene.wants_exact_weight && kept >= m_scene.least_weight) return true;
    }
    return maybe_met < 2;
  }

  // The line through two pivots, if they are the first two on it.
  void try_line(std::size_t first, std::size_t second, Batch& batch) {
    const Site &s = m_sites[m_pivots[first]], &t = m_sites[m_pivots[second]];
    Flat_line line(s, t, m_axis);
    if (is_surely_no_element(line, m_pivots[first], m_pivots[second])) return;
    for (std::size_t other = 0; other < second; ++other)
      if (other != first && line.side_of(m_sites[m_pivots[other]]) == ZERO) return;
    const auto owns = [&](const Incidence& found) { return is_owned_by_plane(m_scene, found, *m_plane); };
    m_judge.judge(join(s(Precise{}), t(Precise{})), m_all, owns, batch);
  }

  const Scene& m_scene;
  const Job& m_job;
  Line_judge m_judge;
  Indices m_all;
  const Plane* m_plane = nullptr;
  int m_axis = 0;
  bool m_has_cells = false;
  Indices m_stretches, m_ends;
  std::vector<std::pair<Index, Index>> m_stretch_ends; // as sites
  std::vector<Site> m_sites; // the ends, then the piercings that are in line with two stretches
  Indices m_pivots;          // the sites that are no junctions
  std::vector<bool> m_is_left;
  std::function<bool(const Indices&)> m_is_element; // if set, in place of the weights
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H
