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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_SEARCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_SEARCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Exact_search.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Sheet_prover.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights.h>

namespace CGAL::Lines_through_segments::internal {

// Finds a clear sight in a shaft, or proves that there is none. Each beam is tried with one sight, then with a sheet,
// and else is cut in two. What stays in doubt goes to exact arithmetic.
class Shaft_search {
public:
  explicit Shaft_search(Shaft& shaft) : m_shaft(shaft), m_prover(shaft) {}

  // Whether the last search met a blocker, which then enters the shaft.
  bool has_met_blocker() const { return m_has_met_blocker; }

  std::optional<Clear_sight> clear_sight() {
    m_has_met_blocker = false;
    m_found.reset();
    m_beams.assign(1, {{m_shaft.facing_part(0), m_shaft.facing_part(1)}, {}});
    m_doubtful.clear();
    std::size_t done = 0;
    for (; done < m_beams.size() && done < most_beams && !m_found; ++done) examine(done);
    if (m_found || (done == m_beams.size() && m_doubtful.empty())) return m_found;

    if (done < m_beams.size() || m_doubtful.size() > most_exact_beams) m_doubtful.assign(1, 0);
    Exact_search exact(m_shaft);
    for (const std::size_t beam : m_doubtful)
      if (std::optional<Rational_segment> sight = exact.clear_sight(m_beams[beam]))
        return Clear_sight{{}, {}, std::make_shared<const Rational_segment>(*sight)};
    return {};
  }

private:
  static constexpr std::size_t most_beams = 1000, most_exact_beams = 8, most_turns = 3;

  void examine(std::size_t number) {
    const Beam& beam = m_beams[number];
    for (std::size_t turn = 0; turn < most_turns; ++turn) {
      const std::array weights{beam.patches[0].inner_point(turn), beam.patches[1].inner_point(turn + 1)};
      if (!try_sight(weights, true)) continue;
      if (m_found) return;
      Beam_hull hull(m_shaft, beam);
      const auto obstacle = m_prover.prove(hull, spots_at(weights), m_crossed);
      if (!obstacle || looks_past(*obstacle, weights) || split(number, hull, *obstacle)) return;
      break;
    }
    m_doubtful.push_back(number);
  }

  std::array<Spot, 2> spots_at(const std::array<Weights, 2>& weights) const {
    return {m_shaft.spot(0, weights[0]), m_shaft.spot(1, weights[1])};
  }

  // Returns false if the filter is in doubt.
  bool try_sight(const std::array<Weights, 2>& weights, bool lists_all) {
    const std::array<Spot, 2> ends = spots_at(weights);
    const auto is_interior = [](const Weights& w) { return w.x > 0 && w.y > 0 && w.z > 0; };
    if (!m_shaft.is_sight(ends) || !is_interior(weights[1]) || !(m_shaft.starts_at_point() || is_interior(weights[0])))
      return false;
    m_crossed.clear();
    const bool is_complete = cast(m_shaft, ends, [&](Index triangle, bool is_sure) {
      m_crossed.push_back(triangle);
      m_has_met_blocker |= is_sure;
      return is_sure && lists_all;
    });
    if (m_crossed.empty()) m_found = Clear_sight{{m_shaft.end(0).number, m_shaft.end(1).number}, weights, {}};
    return is_complete;
  }

  // A silhouette that enters a beam leaves a corner of it free, unless something else is there.
  bool looks_past(const Sheet_prover::Obstacle& obstacle, const std::array<Weights, 2>& middle) {
    const auto near_corner = [&](int end) {
      return obstacle.overhang.corners[end] * (1 - 0x1p-8) + middle[end] * 0x1p-8;
    };
    return obstacle.edge[0] != no_index && try_sight({near_corner(0), near_corner(1)}, false) && m_found;
  }

  // Halves the range of the function that vanishes at the obstacle, by a cut of the end at which it varies more.
  bool split(std::size_t number, const Beam_hull& hull, const Sheet_prover::Obstacle& obstacle) {
    const Vertex_set& vertices = m_shaft.scene().vertices();
    std::array<Vec3<double>, 2> values{};
    std::array<double, 2> spread{};
    for (int end = m_shaft.starts_at_point() ? 1 : 0; end < 2; ++end) {
      const bool is_edge = obstacle.edge[0] != no_index;
      if (!is_edge && (obstacle.triangle == no_index || end != obstacle.end)) continue;
      const auto plane_for = [&](const Spot& other) {
        return is_edge ? Rough_plane(vertices.spot(obstacle.edge[0]), vertices.spot(obstacle.edge[1]), other)
                       : m_shaft.scene().triangles()[obstacle.triangle].plane;
      };
      const auto range_of = [&](const Rough_plane& plane) {
        std::pair range{infinity, -infinity};
        for (const Spot& s : hull.spots(end))
          range = {smaller(range.first, plane(s).mid), larger(range.second, plane(s).mid)};
        return range;
      };
      for (const Spot& other : hull.spots(1 - end)) {
        const Rough_plane plane = plane_for(other);
        const auto [low, high] = range_of(plane);
        if (!(high - low > spread[end])) continue;
        spread[end] = high - low;
        const auto at = [&](int k) {
          return plane(vertices.spot(m_shaft.triangle(end).corners[k])).mid - (low + high) / 2;
        };
        values[end] = {at(0), at(1), at(2)};
      }
    }
    const int end = spread[0] > spread[1] ? 0 : 1;
    const Vec3<double>& v = values[end];
    const double most = (std::max)({magnitude(v.x), magnitude(v.y), magnitude(v.z)});
    if (!(most > Ball::underflow) || !m_beams[number].patches[end].can_be_cut()) return false;
    const auto whole = [&](double x) { return std::round(x / most * 0x1p30); };
    for (const double sign : {1.0, -1.0}) {
      Beam half = m_beams[number];
      half.cuts.push_back({end, Vec3<double>{whole(v.x), whole(v.y), whole(v.z)} * sign});
      half.patches[end].keep_positive(half.cuts.back().values);
      if (!half.patches[end].empty()) m_beams.push_back(std::move(half));
    }
    return true;
  }

  Shaft& m_shaft;
  Sheet_prover m_prover;
  std::vector<Beam> m_beams; // the first is the whole shaft
  std::vector<std::size_t> m_doubtful;
  std::vector<Index> m_crossed;
  std::optional<Clear_sight> m_found;
  bool m_has_met_blocker = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_SEARCH_H
