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
#include <CGAL/Lines_through_segments_3/internal/tangents/Tangent_judge.h>

#include <array>
#include <cstdlib>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The lines of a plane that touches polytopes along several lines: its planar cells, and the fans and isolated lines
// through the points, other than junctions, where edges pierce it.
class Shared_plane_solver {
public:
  Shared_plane_solver(const Polytope_scene& solids, const Job& job, const Tangent_judge& judge, Apex_solver& apexes)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_judge(judge), m_apexes(apexes), m_cells(m_scene, job),
        m_sides(m_scene.vertices.size()) {}

  // Does every `part_count`-th share of the work.
  void solve(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    m_plane = &plane;
    m_ball = Plane_ball(plane.equation.ball);
    find_supported_edges();
    if (m_supported.empty()) return;
    if (m_job.wants(Kind::PLANAR) && m_solids.are_enough(m_supported))
      m_cells.solve_cells(
          plane, m_supported, [&](const Indices& crossed) { return is_planar_element(crossed); }, part, part_count,
          batch);
    if (!m_job.wants(Kind::LINE) && !m_job.wants(Kind::FAN)) return;
    find_piercing_edges();
    // By the edge, as the filters of different processors may keep different sites.
    for (std::size_t k = 0; k < m_piercing.size(); ++k)
      if (m_piercing[k] % part_count == part) solve_site(k, batch);
  }

private:
  void find_supported_edges() {
    m_supported.clear();
    for (const Index support : m_plane->supports)
      for (const Index edge : m_solids.edges_on(support))
        for (const Index junction : m_scene.stretches[edge].junctions) m_sides[junction] = {m_plane, ZERO};
    std::size_t supports = 0;
    for (const Index support : m_plane->supports) {
      const std::size_t before = m_supported.size();
      for (const Index edge : m_solids.edges_on(support))
        if (const auto [a, b] = m_solids.wings_of(edge); side_of(a) * side_of(b) != NEGATIVE)
          m_supported.push_back(edge);
      supports += m_supported.size() > before ? 1 : 0;
    }
    // A plane that touches along one line holds no face and can turn about it, so its lines are in wider families.
    if (supports < 2) m_supported.clear();
    std::sort(m_supported.begin(), m_supported.end());
  }

  // The one way in which the plane can turn about a supported edge and still support it, if it holds a face there.
  Sign hinge_of(Index edge) {
    const auto [a, b] = m_solids.wings_of(edge);
    if (side_of(a) == side_of(b)) return ZERO;
    const Stretch& stretch = m_scene.stretches[edge];
    const auto [flat, raised] = side_of(a) == ZERO ? std::pair(a, b) : std::pair(b, a);
    return side_of(raised) *
           turn(m_scene, stretch.from, stretch.to, flat, leading_axis(m_plane->equation.exact.normal));
  }

  // A cell is no element if its lines stay accepted as their plane turns about one edge.
  bool is_planar_element(const Indices& crossed) {
    const auto suffices = [&](Index edge) {
      if (!m_scene.accepts(m_solids.overlapping(edge).size())) return false;
      std::array<std::size_t, 3> counts{};
      for (const Index other : m_solids.overlapping(edge))
        if (contains(crossed, other)) ++counts[1 + hinge_of(other)];
      return m_scene.accepts(counts[1] + (std::max)(counts[0], counts[2]));
    };
    return m_solids.are_enough(crossed) && std::none_of(crossed.begin(), crossed.end(), suffices);
  }

  bool holds(Index edge) const { return contains(m_plane->supports, m_solids.support_of(edge)); }

  Sign side_of(Index vertex) {
    auto& [plane, side] = m_sides[vertex];
    if (std::exchange(plane, m_plane) != m_plane) side = m_scene.side_of(*m_plane, vertex);
    return side;
  }

  // Whether a line may be tangent at an edge and at two that the plane supports.
  bool may_share_tangent(Index edge) const {
    int count = 0;
    return std::any_of(m_supported.begin(), m_supported.end(),
                       [&](Index inside) { return m_solids.may_share_tangent(edge, inside) && ++count == 2; });
  }

  Plane_ball upright(const Vector_ball& p, const Vector_ball& q) const { return {cross(m_ball.normal, q - p), p}; }

  // Every line that is sought meets two supported edges. None passes through a point that is on the same side of the
  // four lines from an end of one to an end of the other. Among many edges that rules out too little to pay.
  void find_walls() {
    m_walls.clear();
    if (m_supported.size() > 4) return;
    for (auto a = m_supported.begin(); a != m_supported.end(); ++a)
      for (auto b = a + 1; b != m_supported.end(); ++b) {
        const Stretch &first = m_scene.stretches[*a], &second = m_scene.stretches[*b];
        const Vector_ball &p = m_solids.place(first.from), &q = m_solids.place(first.to),
                          &r = m_solids.place(second.from), &s = m_solids.place(second.to);
        if (first.support != second.support)
          m_walls.push_back({upright(p, r), upright(p, s), upright(q, r), upright(q, s)});
      }
  }

  // Whether no line that is sought comes within a distance of a place.
  bool is_walled_off(const Vector_ball& place, double distance) const {
    const Vector_ball around(place.mid, place.radius + distance);
    return !m_walls.empty() && std::all_of(m_walls.begin(), m_walls.end(), [&](const std::array<Plane_ball, 4>& walls) {
      int sum = 0;
      for (const Plane_ball& wall : walls) sum += wall.sure_side(around);
      return std::abs(sum) == 4;
    });
  }

  void find_piercing_edges() {
    find_walls();
    m_piercing.clear();
    m_touching.clear();
    m_junctions.clear();
    m_sites.clear();
    m_places.clear();
    const Ball length = ball_sqrt(dot(m_ball.normal, m_ball.normal));
    for (const Polytope_scene::Body& body : m_solids.bodies()) {
      if (const Ball height = m_ball(body.centre), reach = length * Ball{body.radius, 0};
          reach.upper() < height.lower() || height.upper() < -reach.upper() || is_walled_off(body.centre, body.radius))
        continue;
      for (Index edge = body.first_edge; edge < body.end_edge; ++edge) {
        const Stretch& stretch = m_scene.stretches[edge];
        const Sign of_to = side_of(stretch.to);
        if (side_of(stretch.from) == of_to || !may_share_tangent(edge)) continue;
        if (const auto junction = std::find_if(stretch.junctions.begin(), stretch.junctions.end(),
                                               [&](Index k) { return side_of(k) == ZERO; });
            junction != stretch.junctions.end()) {
          m_touching.push_back(edge);
          m_junctions.push_back(*junction);
          continue;
        }
        Site site(m_scene, edge, *m_plane, of_to);
        const Vector_ball place(site(Rough{}));
        if (is_walled_off(place, 0)) continue;
        m_piercing.push_back(edge);
        m_sites.push_back(std::move(site));
        m_places.push_back(place);
      }
    }
    if (m_piercing.size() < 2) return;
    for (const Index edge : m_supported)
      m_junctions.insert(m_junctions.end(), m_scene.stretches[edge].junctions.begin(),
                         m_scene.stretches[edge].junctions.end());
    sort_unique(m_junctions);
  }

  // Whether a line that the sweeps from a site found plain is an element, is that site's, and has no further edge. It
  // is isolated, as no three of its edges meet or share a plane, and two do share one.
  bool is_certain(const Crossing& crossing, std::size_t site) const {
    const auto [a, b, c, d] = crossing.stretches;
    const auto other = std::lower_bound(m_piercing.begin(), m_piercing.end(), d) - m_piercing.begin();
    if (b < a || d < c || m_solids.support_of(a) == m_solids.support_of(b) || (c < a && !m_scene.are_skew(c, d)) ||
        m_solids.sure_entry(d, m_places[other] - m_places[site]) != NEGATIVE)
      return false;
    const Plane_ball wall = upright(m_places[site], m_places[other]);
    const auto is_missed = [&](const Vector_ball& place) { return wall.sure_side(place) != 0; };
    return std::all_of(m_places.begin(), m_places.begin() + static_cast<std::ptrdiff_t>(site), is_missed) &&
           std::all_of(m_junctions.begin(), m_junctions.end(), [&](Index k) { return is_missed(m_solids.place(k)); });
  }

  // Of the sites on a line, the one with the first edge has it.
  void solve_site(std::size_t number, Batch& batch) {
    heed_progress();
    const Index edge = m_piercing[number];
    m_at_site = m_solids.overlapping(edge);
    keep_if(m_at_site, [&](Index k) { return k == edge || contains(m_piercing, k); });
    if (m_at_site.front() != edge) return;
    m_later.clear();
    for (std::size_t other = number + 1; other < m_piercing.size(); ++other)
      if (m_solids.may_be_silhouette(m_piercing[other], m_places[number]) &&
          std::any_of(m_at_site.begin(), m_at_site.end(),
                      [&](Index k) { return m_solids.may_be_silhouette(k, m_places[other]); }) &&
          !contains(m_at_site, m_piercing[other]))
        m_later.push_back(m_piercing[other]);
    if (!m_scene.accepts(m_at_site.size() + m_solids.count_polytopes(m_supported) + m_solids.count_polytopes(m_later)))
      return;

    const auto owns = [&](const Tangent& tangent) {
      const auto supports = tangent.first_coplanar_supports();
      const auto outside = std::find_if(tangent.edges.begin(), tangent.edges.end(), [&](Index k) { return !holds(k); });
      return tangent.junctions.empty() && supports && contains(m_plane->supports, supports->first) &&
             contains(m_plane->supports, supports->second) && outside != tangent.edges.end() &&
             contains(m_at_site, *outside);
    };
    const auto judge = [&](const Probe& line, Near_edges near) {
      near.others.insert(near.others.end(), m_piercing.begin(),
                         m_piercing.begin() + static_cast<std::ptrdiff_t>(number));
      near.others.insert(near.others.end(), m_touching.begin(), m_touching.end());
      m_judge.judge(line, std::move(near), owns, batch);
    };
    const auto certify = [&](const Crossing& crossing) {
      if (m_scene.least_weight != 4 || m_judge.keeps_free_stretches() || !is_certain(crossing, number)) return false;
      ++batch.statistics.crossings_certified;
      batch.crossings.push_back(crossing);
      return true;
    };
    m_apexes.solve_site(m_sites[number], m_at_site, m_supported, m_later, std::cref(certify), std::cref(judge), batch);
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  const Tangent_judge& m_judge;
  Apex_solver& m_apexes;
  Plane_solver m_cells;
  std::vector<std::pair<const Plane*, Sign>> m_sides; // of each vertex, for the last plane that asked

  const Plane* m_plane = nullptr;
  Plane_ball m_ball;
  std::vector<std::array<Plane_ball, 4>> m_walls;
  Indices m_supported, m_piercing;
  Indices m_touching;        // the edges that leave the plane at a junction
  Indices m_junctions;       // those, and the junctions of the supported edges
  std::vector<Site> m_sites; // of the piercing edges
  std::vector<Vector_ball> m_places;
  Indices m_at_site, m_later;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_PLANE_SOLVER_H
