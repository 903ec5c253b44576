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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PAIR_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PAIR_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_arcs.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Exact_pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>

namespace CGAL::Lines_through_segments::internal {

// Psi of a skew pair of stretches: their bridge, or else the reguli and the lines whose first two stretches they are,
// and whose supports are all skew.
class Pair_solver {
public:
  Pair_solver(const Scene& scene, const Job& job, Direction_index& index)
      : m_scene(scene), m_job(job), m_index(index), m_filter(scene, job), m_exact(scene, job, m_filter),
        m_weight_from(scene.proper_count + 1, 0) {
    for (Index stretch = scene.proper_count; stretch-- > 0;)
      m_weight_from[stretch] = m_weight_from[stretch + 1] + scene.stretches[stretch].weight;
  }

  // \pre first < second
  void solve(Index first, Index second, Batch& batch) {
    const Weight weight = m_scene.stretches[first].weight + m_scene.stretches[second].weight;
    if (m_scene.accepts_stretch(first) || m_scene.accepts_stretch(second) || !m_scene.are_skew(first, second)) return;
    m_pair = {first, second};
    if (m_scene.accepts(weight) && m_job.wants(Kind::BRIDGE)) report_bridge(batch);
    if (weight >= m_scene.least_weight || weight + m_weight_from[second + 1] < m_scene.least_weight ||
        !(m_job.wants(Kind::LINE) || m_job.wants(Kind::REGULUS)))
      return;

    ++batch.statistics.pairs;
    find_later_stretches();
    batch.statistics.images_discarded += m_scene.proper_count - second - 1 - m_later.size();
    if (weight + m_scene.weight_of(m_later) < m_scene.least_weight) return;
    // A stretch that is accepted with the pair alone gives reguli. Under "at least" they swallow its crossings.
    const auto suffices = [&](Index stretch) { return m_scene.accepts(weight + m_scene.stretches[stretch].weight); };
    m_may_have_regulus = weight + m_scene.heaviest_stretch >= m_scene.least_weight &&
                         std::any_of(m_later.begin(), m_later.end(), suffices);
    if (m_may_have_regulus && !m_scene.wants_exact_weight && !m_job.uses_arrangements())
      m_later.erase(std::remove_if(m_later.begin(), m_later.end(), suffices), m_later.end());

    m_has_bystanders = m_has_exact_square = false;
    m_filter.start(first, second, m_later);
    const std::size_t first_crossing = batch.crossings.size();
    if (m_job.uses_arrangements())
      cross_in_arrangement(batch);
    else
      m_filter.cross_arcs(batch.statistics, [&] { complete_filter().certify(batch.crossings); });
    const std::vector<Stretch_pair>& doubts = m_filter.take_doubts(batch.crossings, first_crossing);
    keep_elements(batch, first_crossing);
    for (const auto& [k, l] : doubts) m_may_have_regulus |= !exact().cross(k, l, batch);
    if (m_may_have_regulus) exact().visit_hyperbolas(batch);
  }

private:
  void report_bridge(Batch& batch) const {
    std::vector<Rational_point> rails;
    for (const Index stretch : {m_pair.first, m_pair.second})
      for (const Index end : {m_scene.stretches[stretch].from, m_scene.stretches[stretch].to})
        rails.push_back(m_scene.vertices[end].point);
    batch.add(Kind::BRIDGE, m_scene.generators_of(std::array{m_pair.first, m_pair.second}), std::move(rails));
  }

  void find_later_stretches() {
    const auto [first, second] = m_pair;
    m_index.look_from(m_scene.stretches[first].from, m_scene.stretches[first].to);
    m_index.collect(m_index.box_of_stretch(second), m_scene.supports[m_scene.stretches[second].support].end_stretch,
                    m_scene.proper_count, m_later);
    if (m_scene.planes.empty()) return;
    const auto is_coplanar = [&](Index stretch) {
      return !m_scene.are_skew(m_pair.first, stretch) || !m_scene.are_skew(m_pair.second, stretch);
    };
    m_later.erase(std::remove_if(m_later.begin(), m_later.end(), is_coplanar), m_later.end());
  }

  // Most squares of a sparse scene have no crossing, and never need the earlier stretches.
  Square_filter& complete_filter() {
    if (std::exchange(m_has_bystanders, true)) return m_filter;
    m_index.collect(m_index.box_of_stretch(m_pair.second), 0, m_scene.stretch_count(), m_near);
    m_bystanders.clear();
    auto later = m_later.begin();
    for (const Index stretch : m_near) {
      const Index support = m_scene.stretches[stretch].support;
      if (later != m_later.end() && *later == stretch)
        ++later;
      else if (support != m_scene.stretches[m_pair.first].support &&
               support != m_scene.stretches[m_pair.second].support)
        m_bystanders.push_back(stretch);
    }
    m_filter.add_bystanders(m_bystanders);
    return m_filter;
  }

  Exact_pair_solver& exact() {
    complete_filter();
    if (!std::exchange(m_has_exact_square, true)) m_exact.start(m_pair.first, m_pair.second, m_near);
    return m_exact;
  }

  void keep_elements(Batch& batch, std::size_t first_crossing) const {
    std::vector<Crossing>& crossings = batch.crossings;
    batch.statistics.crossings_certified += crossings.size() - first_crossing;
    if (m_job.wants(Kind::LINE) && m_scene.heaviest_stretch == 1 && m_scene.least_weight == 4) return;
    const auto is_no_element = [&](const Crossing& c) {
      return !m_job.wants(Kind::LINE) || !is_accepted_and_isolated(m_scene, c.stretches);
    };
    crossings.erase(std::remove_if(crossings.begin() + first_crossing, crossings.end(), is_no_element),
                    crossings.end());
  }

  // A piece of a hyperbola, as the arrangement gets it.
  struct Piece {
    Index stretch;
    bool has_other_stretches;
    double after_start, before_end; // bounds on its ends, towards its inside
  };

  // The arrangement lies on the unit square, with s = x / (1 + x) and t = y / (1 + y).
  void add_pieces(const Indices& stretches) {
    const Hyperbola hyperbola = m_exact.square().overlay(stretches);
    if (hyperbola.cuts.empty()) return;
    const auto& [f0, f1] = m_exact.square().image(stretches.front()).curve;
    const Rational a = as_rational(f0.constant - f0.slope - f1.constant + f1.slope),
                   b = as_rational(f0.slope - f0.constant), c = as_rational(f1.constant - f0.constant),
                   d = as_rational(f0.constant);
    std::vector<Rational> places;
    places.reserve(hyperbola.cuts.size());
    for (const Ratio<Exact>& x : hyperbola.cuts) places.push_back(as_rational(x.top) / as_rational(x.top + x.bottom));
    bool follows_piece = false;
    for (std::size_t cut = 0; cut < places.size(); ++cut) {
      const bool starts_piece = !hyperbola.covering(cut, cut + 1).empty();
      if (std::exchange(follows_piece, starts_piece) && !starts_piece) continue;
      const std::size_t last = starts_piece ? cut + 1 : cut;
      const Indices covering = hyperbola.covering(cut, last);
      m_arcs.push_back({a, b, c, d, places[cut], places[last]});
      m_pieces.push_back(
          {covering.front(), covering.size() > 1, to_interval(places[cut]).second, to_interval(places[last]).first});
    }
  }

  void cross_in_arrangement(Batch& batch) {
    m_arcs.clear();
    m_pieces.clear();
    if (m_filter.arc_count() < 2) return;
    for (const Indices& stretches : exact().square().group_by_hyperbola(m_later)) {
      m_may_have_regulus |= stretches.size() > 1;
      add_pieces(stretches);
    }
    ++batch.statistics.arrangements_built;
    sweep_arcs(m_arcs, [&](const Sweep_vertex& vertex) {
      const auto is_plainly_inside = [&](std::size_t arc) {
        const Piece& piece = m_pieces[arc];
        return !piece.has_other_stretches && piece.after_start < vertex.x.first && vertex.x.second < piece.before_end;
      };
      const auto unbounded = [](const Ball& s) { return s / (Ball{1, 0} - s); };
      const Index first = m_pieces[vertex.arcs[0]].stretch;
      if (vertex.arcs.size() == 2 && is_plainly_inside(vertex.arcs[0]) && is_plainly_inside(vertex.arcs[1]))
        m_filter.add_crossing(first, m_pieces[vertex.arcs[1]].stretch, unbounded(ball_of(vertex.x)),
                              unbounded(ball_of(vertex.y)));
      else
        for (const std::size_t arc : vertex.arcs) m_filter.add_doubt(first, m_pieces[arc].stretch);
    });
    m_filter.certify(batch.crossings);
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  Square_filter m_filter;
  Exact_pair_solver m_exact;
  std::vector<Weight> m_weight_from; // of all stretches from each on
  Stretch_pair m_pair;
  Indices m_later, m_near, m_bystanders;
  bool m_may_have_regulus = false, m_has_bystanders = false, m_has_exact_square = false;
  std::vector<Sweep_arc> m_arcs;
  std::vector<Piece> m_pieces;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PAIR_SOLVER_H
