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

#include <CGAL/Lines_through_segments_3/internal/visibility/Cell_search.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Sight_samples.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/choose_cut.h>

namespace CGAL::Lines_through_segments::internal {

// Finds a clear sight in a shaft, or proves that there is none. Each beam is tried with one sight, then with a sheet,
// and else is cut in two, unless a search of its cells is cheap. One that cannot be cut is searched at any cost.
class Shaft_search {
public:
  explicit Shaft_search(Shaft& shaft) : m_shaft(shaft), m_prover(shaft), m_cells(shaft) {}

  // Whether the last search met a blocker, which then enters the shaft.
  bool has_met_blocker() const { return m_has_met_blocker; }

  // The beams and cells of the last search, but for the first.
  std::size_t slow_steps() const { return m_beams.size() - 1 + m_cell_count; }

  // Tries one sight.
  std::optional<Clear_sight> glance() {
    m_has_met_blocker = false;
    m_found.reset();
    try_sight({m_shaft.facing_part(0).inner_point(0), m_shaft.facing_part(1).inner_point(1)}, false);
    return m_found;
  }

  std::optional<Clear_sight> clear_sight() {
    m_has_met_blocker = false;
    m_found.reset();
    m_cell_count = 0;
    m_beams.assign(1, {{m_shaft.facing_part(0), m_shaft.facing_part(1)}, {}});
    for (std::size_t done = 0; done < m_beams.size() && !m_found; ++done) examine(done);
    return m_found;
  }

private:
  static constexpr std::size_t most_turns = 3, most_samples = 12;

  void examine(std::size_t number) {
    heed_progress();
    const Beam& beam = m_beams[number];
    for (std::size_t turn = 0; turn < most_turns; ++turn) {
      const std::array weights{beam.patches[0].inner_point(turn), beam.patches[1].inner_point(turn + 1)};
      if (!try_sight(weights, true)) continue;
      if (m_found) return;
      Beam_hull hull(m_shaft, beam);
      const auto obstacle = m_prover.prove(hull, spots_at(weights), m_crossed);
      if (!obstacle) return;
      m_hits = m_crossed;
      if (looks_past(*obstacle, weights)) return;
      const std::size_t depth = beam.cuts.size();
      if (depth % 3 == 0 && samples(beam)) return;
      // Cuts converge fast wherever the blockers overlap, so cells get more to spend only as cuts fail to.
      if (depth >= 6 && depth % 2 == 0 && settles(beam, 30 * std::pow(1.3, depth))) return;
      if (split(number, choose_cut(m_shaft, hull, *obstacle))) return;
      break;
    }
    settles(beam, infinity);
  }

  bool samples(const Beam& beam) {
    Sight_samples samples(m_shaft, beam);
    for (const Index blocker : m_hits) samples.rule_out(blocker);
    for (std::size_t casts = 0; casts < most_samples && !m_found; ++casts) {
      for (const Index blocker : m_crossed) samples.rule_out(blocker);
      const auto weights = samples.next();
      if (!weights) break;
      try_sight(*weights, false);
    }
    return m_found.has_value();
  }

  bool settles(const Beam& beam, double budget) {
    const Cell_search::Result result = m_cells.search(beam, budget);
    m_cell_count += m_cells.cell_count();
    if (result == Cell_search::Result::SEEN) m_found = m_cells.sight();
    return result != Cell_search::Result::UNFINISHED;
  }

  std::array<Spot, 2> spots_at(const std::array<Weights, 2>& weights) const {
    return {m_shaft.spot(0, weights[0]), m_shaft.spot(1, weights[1])};
  }

  // Returns false if the filter is in doubt.
  bool try_sight(const std::array<Weights, 2>& weights, bool lists_all) {
    m_crossed.clear();
    const std::array<Spot, 2> ends = spots_at(weights);
    const auto is_interior = [](const Weights& w) { return w.x > 0 && w.y > 0 && w.z > 0; };
    if (!m_shaft.is_sight(ends) || !is_interior(weights[1]) || !(m_shaft.starts_at_point() || is_interior(weights[0])))
      return false;
    const bool is_complete = cast(m_shaft, ends, [&](Index triangle, bool is_sure) {
      m_crossed.push_back(triangle);
      m_has_met_blocker |= is_sure;
      return is_sure && lists_all;
    });
    if (m_crossed.empty()) m_found = sight_between(m_shaft, weights);
    return is_complete;
  }

  // A silhouette that enters a beam leaves a corner of it free, unless something else is there.
  bool looks_past(const Sheet_prover::Obstacle& obstacle, const std::array<Weights, 2>& middle) {
    const auto near_corner = [&](int end) {
      return obstacle.overhang.corners[end] * (1 - 0x1p-8) + middle[end] * 0x1p-8;
    };
    return obstacle.edge[0] != no_index && try_sight({near_corner(0), near_corner(1)}, false) && m_found;
  }

  bool split(std::size_t number, const std::optional<Beam::Cut>& cut) {
    if (!cut || !m_beams[number].patches[cut->end].can_be_cut()) return false;
    for (const double sign : {1.0, -1.0}) {
      Beam half = m_beams[number];
      half.cuts.push_back({cut->end, cut->values * sign});
      half.patches[cut->end].keep_positive(half.cuts.back().values);
      if (!half.patches[cut->end].empty()) m_beams.push_back(std::move(half));
    }
    return true;
  }

  Shaft& m_shaft;
  Sheet_prover m_prover;
  Cell_search m_cells;
  std::vector<Beam> m_beams;            // the first is the whole shaft
  std::vector<Index> m_crossed, m_hits; // of the last sight, and of the middle one of a beam
  std::optional<Clear_sight> m_found;
  std::size_t m_cell_count = 0;
  bool m_has_met_blocker = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_SEARCH_H
