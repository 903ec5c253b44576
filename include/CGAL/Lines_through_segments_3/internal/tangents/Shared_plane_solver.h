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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_PLANE_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_PLANE_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Plane_solver.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Apex_solver.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The lines of a plane that supports polytopes along several supports: its planar cells, and the fans and isolated
// lines through the points, other than junctions, where edges pierce it.
class Shared_plane_solver {
public:
  Shared_plane_solver(const Polytope_scene& solids, const Job& job, const Tangent_judge& judge)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_judge(judge), m_cells(m_scene, job) {}

  // Does every `part_count`-th share of the work.
  void solve(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    m_plane = &plane;
    find_supported_edges();
    if (m_supported.empty()) return;
    if (m_job.wants(Kind::PLANAR) && m_solids.are_enough(m_supported))
      m_cells.solve_cells(
          plane, m_supported, [&](const Indices& crossed) { return is_planar_element(crossed); }, part, part_count,
          batch);
    if (!m_job.wants(Kind::LINE) && !m_job.wants(Kind::FAN)) return;
    find_piercing_edges();
    for (std::size_t k = part; k < m_piercing.size(); k += part_count) solve_site(k, batch);
  }

private:
  // A direction in the plane across the edge, as it starts to leave the plane; `ZERO` keeps it there.
  Probe across(Index edge, Sign tilt) const {
    const Vec3<Exact>& normal = m_plane->equation.exact.normal;
    return Probe::turning(m_scene.from(edge).exact, far_along(cross(normal, m_scene.line(edge).exact.direction)),
                          far_along(normal, tilt));
  }

  void find_supported_edges() {
    m_supported.clear();
    std::size_t supports = 0;
    for (const Index support : m_plane->supports) {
      const Indices& edges = m_solids.edges_on(support);
      const Probe line = across(edges.front(), ZERO);
      const std::size_t before = m_supported.size();
      std::copy_if(edges.begin(), edges.end(), std::back_inserter(m_supported),
                   [&](Index edge) { return line.has_on_silhouette(m_solids, edge); });
      supports += m_supported.size() > before ? 1 : 0;
    }
    // A plane that holds no face can turn about its one support, so its lines are in wider families.
    if (supports < 2) m_supported.clear();
    std::sort(m_supported.begin(), m_supported.end());
  }

  // A cell is no element if its lines stay accepted as their plane turns about one edge.
  bool is_planar_element(const Indices& crossed) const {
    const auto suffices = [&](Index edge) {
      if (!m_solids.are_enough(m_solids.overlapping(edge))) return false;
      const auto turns = [&](Sign tilt) {
        const Probe line = across(edge, tilt);
        return m_solids.are_enough(selected(m_solids.overlapping(edge), [&](Index other) {
          return contains(crossed, other) && line.has_on_silhouette(m_solids, other);
        }));
      };
      return turns(POSITIVE) || turns(NEGATIVE);
    };
    return m_solids.are_enough(crossed) && std::none_of(crossed.begin(), crossed.end(), suffices);
  }

  bool holds(Index edge) const { return contains(m_plane->supports, m_solids.support_of(edge)); }

  Sign side_of(Index vertex) const {
    return filtered_sign([&](auto tag) { return m_plane->equation(tag)(m_scene.point(vertex)(tag)); });
  }

  void find_piercing_edges() {
    m_piercing.clear();
    m_sites.clear();
    for (const Polytope_scene::Body& body : m_solids.bodies()) {
      const Plane4<Ball>& h = m_plane->equation.ball;
      const Ball radius{body.radius, 0};
      if (sure_sign(h(body.centre) * h(body.centre) - radius * radius * dot(h.normal, h.normal)) == POSITIVE) continue;
      for (Index edge = body.first_edge; edge < body.end_edge; ++edge) {
        const Stretch& stretch = m_scene.stretches[edge];
        if (std::none_of(m_supported.begin(), m_supported.end(),
                         [&](Index inside) { return m_solids.may_share_tangent(inside, edge); }) ||
            holds(edge))
          continue;
        const Sign of_to = side_of(stretch.to);
        if (of_to * side_of(stretch.from) != NEGATIVE || std::any_of(stretch.junctions.begin(), stretch.junctions.end(),
                                                                     [&](Index k) { return side_of(k) == ZERO; }))
          continue;
        m_piercing.push_back(edge);
        m_sites.emplace_back(m_scene, edge, *m_plane, of_to);
      }
    }
  }

  void solve_site(std::size_t number, Batch& batch) const {
    const Index edge = m_piercing[number];
    const Indices at_site = selected(m_solids.overlapping(edge), [&](Index k) { return contains(m_piercing, k); });
    if (at_site.front() != edge) return;
    const Site& site = m_sites[number];
    const auto may_be_silhouette = [&](Index other) {
      const auto side = [&](int which) { return sure_sign(m_solids.face_of(other, which).ball(site(Rough{}))); };
      return !contains(at_site, other) && side(0) * side(1) != POSITIVE;
    };
    const Indices near = merged(m_supported, selected(m_piercing, may_be_silhouette));
    // Of the sites on a line, the one with the first edge has it.
    const auto owns = [&](const Tangent& tangent) {
      const auto supports = tangent.first_coplanar_supports();
      const auto outside = std::find_if(tangent.edges.begin(), tangent.edges.end(), [&](Index k) { return !holds(k); });
      return supports && contains(m_plane->supports, supports->first) &&
             contains(m_plane->supports, supports->second) && outside != tangent.edges.end() &&
             contains(at_site, *outside) && tangent.first_junction() == no_index;
    };
    Apex_solver solver(m_solids, m_job, m_judge, site, at_site, owns);
    for (const Index swept : m_supported) solver.sweep(swept, near, edge, batch);
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  const Tangent_judge& m_judge;
  Plane_solver m_cells;
  const Plane* m_plane = nullptr;
  Indices m_supported, m_piercing;
  std::vector<Site> m_sites; // of the piercing edges
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_PLANE_SOLVER_H
