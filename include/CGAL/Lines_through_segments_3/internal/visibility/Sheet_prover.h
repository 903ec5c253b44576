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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHEET_PROVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHEET_PROVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Beam.h>

namespace CGAL::Lines_through_segments::internal {

// Proves that a beam is blocked. A sheet is a set of blockers, grown from one across each edge that a sight may meet.
// If no sight meets its rim, and it passes through neither end, then all sights cross it equally often, modulo 2: the
// sights are connected, and crossings come and go only in pairs.
class Sheet_prover {
public:
  // What stands in the way of the proof: an edge, or else a triangle that passes through an end.
  struct Obstacle {
    std::array<Index, 2> edge{no_index, no_index};
    Index triangle = no_index;
    int end = 0;
    Beam_hull::Overhang overhang{0.5, {}};
  };

  explicit Sheet_prover(Shaft& shaft)
      : m_shaft(shaft), m_scene(shaft.scene()), m_sheet_of(m_scene.triangles().size()) {}

  // `crossed` is all that one sight of the beam crosses. Returns nothing if the proof succeeds, and else the obstacle
  // of the sheet that leaves least of the beam: cuts along that end soonest.
  std::optional<Obstacle> prove(Beam_hull& hull, const std::array<Spot, 2>& sight, const std::vector<Index>& crossed) {
    const std::uint64_t first_sheet = m_sheet + 1;
    std::optional<Obstacle> least;
    for (const auto& [cost, seed] : cheapest_first(sight, crossed)) {
      if (m_sheet_of[seed] >= first_sheet) continue;
      const std::optional<Obstacle> obstacle = grow(hull, sight, seed, crossed);
      if (!obstacle) return {};
      if (!least || obstacle->overhang.share < least->overhang.share) least = obstacle;
    }
    return least;
  }

private:
  // A sheet costs about as much as the area of the shaft where it is crossed, over that of its triangles.
  const std::vector<std::pair<double, Index>>& cheapest_first(const std::array<Spot, 2>& sight,
                                                              const std::vector<Index>& crossed) {
    const auto width = [](const Scene_triangle& t) { return std::sqrt(sum_of_magnitudes(t.plane.normal())); };
    const double at_start = width(m_shaft.triangle(0)), at_end = width(m_shaft.triangle(1));
    m_seeds.clear();
    for (const Index seed : crossed) {
      const Scene_triangle& t = m_scene.triangles()[seed];
      const double before = magnitude(t.plane(sight[0]).mid), after = magnitude(t.plane(sight[1]).mid);
      m_seeds.emplace_back((at_start * after + at_end * before) / (before + after) / (width(t) + Ball::underflow),
                           seed);
    }
    std::sort(m_seeds.begin(), m_seeds.end());
    return m_seeds;
  }

  std::optional<Obstacle> grow(Beam_hull& hull, const std::array<Spot, 2>& sight, Index seed,
                               const std::vector<Index>& crossed) {
    const auto at_edge = [&](Index p, Index q) {
      return Obstacle{{p, q}, no_index, 0, hull.overhang(p, q, m_shaft.line(sight[0], sight[1]))};
    };
    m_sheet_of[seed] = ++m_sheet;
    m_queue.assign(1, seed);
    std::array<Index, 2> last_edge{no_index, no_index};
    std::optional<Obstacle> fold; // the one that leaves most
    std::size_t crossings = 0;
    for (std::size_t done = 0; done < m_queue.size(); ++done) {
      const Scene_triangle& t = m_scene.triangles()[m_queue[done]];
      crossings += std::count(crossed.begin(), crossed.end(), m_queue[done]);
      if (crossings == crossed.size() && crossings % 2 == 0) break;
      for (const int end : {0, 1})
        if (may_pass_through(t, end, hull)) return fold.value_or(Obstacle{{no_index, no_index}, m_queue[done], end});
      for (int k = 0; k < 3; ++k) {
        const Index next = t.neighbours[k], p = t.corners[k], q = t.corners[(k + 1) % 3];
        if ((next != no_index && m_sheet_of[next] == m_sheet) || hull.misses(p, q)) continue;
        last_edge = {p, q};
        if (next == no_index) return at_edge(p, q);
        const Scene_triangle& other = m_scene.triangles()[next];
        if (m_shaft.starts_at_point() && m_scene.holds(other, m_shaft.triangle(0))) return at_edge(p, q);
        if (folds_back(t, other, p, q, sight[0]))
          if (const Obstacle here = at_edge(p, q); !fold || here.overhang.share > fold->overhang.share) fold = here;
        m_sheet_of[next] = m_sheet;
        m_queue.push_back(next);
      }
    }
    if (crossings % 2 == 1) return {};
    return fold || last_edge[0] == no_index ? fold.value_or(Obstacle{}) : at_edge(last_edge[0], last_edge[1]);
  }

  // Whether the common edge is a silhouette. This only guides the search.
  static bool folds_back(const Scene_triangle& t, const Scene_triangle& other, Index p, Index q, const Spot& eye) {
    const std::array<Index, 3>& c = other.corners;
    const bool turns_alike = (c[0] == q && c[1] == p) || (c[1] == q && c[2] == p) || (c[2] == q && c[0] == p);
    return ((t.plane(eye).mid > 0) == (other.plane(eye).mid > 0)) != turns_alike;
  }

  // Whether the triangle may cut the patch of an end in two.
  bool may_pass_through(const Scene_triangle& t, int end, const Beam_hull& hull) {
    if (m_shaft.triangle(end).is_point()) return false;
    const unsigned wall = end == 0 ? 2 : 1;
    std::array<Sign, 3> over_end, over_t;
    for (int k = 0; k < 3; ++k) {
      const Shaft::Position at = m_shaft.position(t.corners[k]);
      const Sign height = (at.not_inside & wall) == 0 ? POSITIVE : (at.outside & wall) == 0 ? ZERO : NEGATIVE;
      over_end[k] = height * m_shaft.end(end).side;
    }
    const auto count = [](const std::array<Sign, 3>& signs, Sign s) {
      return std::count(signs.begin(), signs.end(), s);
    };
    const auto straddles = [&](const auto& signs) { return count(signs, POSITIVE) > 0 && count(signs, NEGATIVE) > 0; };
    if (!straddles(over_end) && count(over_end, ZERO) < 2) return false;
    for (int k = 0; k < 3; ++k) over_t[k] = m_scene.side_of(t, m_shaft.triangle(end).corners[k]);
    if (!straddles(over_t)) return false;
    const Sign first = rough_sign(t.plane(hull.spots(end)[0]));
    if (first != ZERO && std::all_of(hull.spots(end).begin(), hull.spots(end).end(),
                                     [&](const Spot& s) { return rough_sign(t.plane(s)) == first; }))
      return false;

    // Each meets the other's plane in a segment, whose ends are on the two sides at a lone corner. As in Guigue and
    // Devillers' test, two orientations tell whether the segments overlap.
    const auto lone = [&](const std::array<Sign, 3>& signs) {
      return std::find_if(signs.begin(), signs.end(), [&](Sign s) { return s != ZERO && count(signs, s) == 1; }) -
             signs.begin();
    };
    const auto i = lone(over_t), j = lone(over_end);
    const auto turned = [](const Scene_triangle& u, std::ptrdiff_t k, Sign other_lone) {
      const int step = other_lone == POSITIVE ? 1 : 2;
      return std::array{u.corners[k], u.corners[(k + step) % 3], u.corners[(k + 3 - step) % 3]};
    };
    const std::array<Index, 3> a = turned(m_shaft.triangle(end), i, over_end[j]), b = turned(t, j, over_t[i]);
    return m_scene.vertices().orientation(a[0], a[1], b[0], b[1]) == NEGATIVE &&
           m_scene.vertices().orientation(a[0], a[2], b[2], b[0]) == NEGATIVE;
  }

  Shaft& m_shaft;
  const Mesh_scene& m_scene;
  std::vector<std::uint64_t> m_sheet_of;
  std::uint64_t m_sheet = 0;
  std::vector<std::pair<double, Index>> m_seeds;
  std::vector<Index> m_queue;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHEET_PROVER_H
