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

#include <CGAL/Lines_through_segments_3/internal/driver/Exact_pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Found_rounder.h>

namespace CGAL::Lines_through_segments::internal {

// Psi of a skew pair of stretches: the reguli and the lines whose first two stretches they are,
// and whose supports are all skew.
class Pair_solver {
public:
  Pair_solver(const Scene& scene, const Job& job, Direction_index& index, const Contact_rounder& contacts)
      : m_scene(scene), m_job(job), m_index(index), m_rounder(scene, contacts, index.view(), job.vector_path),
        m_filter(scene, job, index.view()), m_exact(scene, job, m_filter), m_weight_from(scene.proper_count + 1, 0),
        m_is_later(scene.stretches.size()) {
    for (Index stretch = scene.proper_count; stretch-- > 0;)
      m_weight_from[stretch] = m_weight_from[stretch + 1] + scene.stretches[stretch].weight;
  }

  void solve(Index first, Index second, Batch& batch) {
    const Weight weight = m_scene.stretches[first].weight + m_scene.stretches[second].weight;
    m_pair = {first, second};
    if (weight + m_weight_from[second + 1] < m_scene.least_weight) return;

    ++batch.statistics.pairs;
    find_later_stretches();
    batch.statistics.images_discarded += m_scene.proper_count - second - 1 - m_later.size();
    if (weight + m_scene.heaviest_stretch * m_later.size() < m_scene.least_weight) return;
    // A stretch that is accepted with the pair alone gives reguli. Under "at least" they swallow its crossings.
    const auto suffices = [&](Index stretch) { return m_scene.accepts(weight + m_scene.stretches[stretch].weight); };
    const bool has_heavy_arc = weight + m_scene.heaviest_stretch >= m_scene.least_weight &&
                               std::any_of(m_later.begin(), m_later.end(), suffices);
    if (has_heavy_arc && !m_scene.wants_exact_weight) keep_if(m_later, std::not_fn(suffices));

    m_has_others = m_has_exact_square = false;
    m_filter.start(first, second, m_later);
    const std::size_t first_crossing = batch.crossings.size();
    m_filter.cross_arcs(batch.statistics, [&] {
      heed_progress();
      if (m_job.rounds_lines) {
        batch.ends.resize(batch.crossings.size(), no_ends);
        m_rounder.round(m_pair, m_filter.arcs(), m_filter.found(), batch.ends);
      }
      complete_filter().certify(batch.crossings);
    });
    const std::vector<Stretch_pair>& doubts = m_filter.take_doubts(batch.crossings, first_crossing, &batch.ends);
    keep_elements(batch, first_crossing);
    Indices on_shared_hyperbolas;
    for (const auto& [k, l] : doubts)
      if (!touch_only_at_junction(k, l) && !exact().cross(k, l, batch) &&
          std::count(on_shared_hyperbolas.begin(), on_shared_hyperbolas.end(), k) == 0)
        m_filter.append_stretches_along(k, on_shared_hyperbolas);
    if (has_heavy_arc) on_shared_hyperbolas = complete_filter().stretches_with_arcs();
    if (!on_shared_hyperbolas.empty()) exact().visit_hyperbolas(std::move(on_shared_hyperbolas), batch);
  }

private:
  // Such as two edges of a mesh that are in line. \pre k < l
  bool touch_only_at_junction(Index k, Index l) const {
    const Index end = m_scene.stretches[k].to;
    return m_scene.support_of[k] == m_scene.support_of[l] &&
           (end != m_scene.stretches[l].from || m_scene.vertices[end].is_junction);
  }

  void find_later_stretches() {
    const auto [first, second] = m_pair;
    m_index.look_from(m_scene.stretches[first].from, m_scene.stretches[first].to);
    m_index.collect(m_index.box_of_stretch(second),
                    m_scene.supports[m_scene.stretches[second].support].stretches.back() + 1, m_scene.proper_count,
                    m_later, first, second);
  }

  // Most squares of a sparse scene have no crossing, and never need the earlier stretches.
  Square_filter& complete_filter() {
    if (std::exchange(m_has_others, true)) return m_filter;
    m_index.collect(m_index.box_of_stretch(m_pair.second), 0, m_scene.stretch_count(), m_near);
    for (const Index stretch : m_later) m_is_later[stretch] = 1;
    const Index a = m_scene.support_of[m_pair.first], b = m_scene.support_of[m_pair.second];
    m_others = m_near;
    keep_if(m_others, [&](Index stretch) {
      const Index support = m_scene.support_of[stretch];
      return std::exchange(m_is_later[stretch], 0) + int(support == a) + int(support == b) == 0;
    });
    m_filter.add_others(m_others);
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
    erase_crossings(crossings, &batch.ends, first_crossing, is_no_element);
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  Found_rounder m_rounder;
  Square_filter m_filter;
  Exact_pair_solver m_exact;
  std::vector<Weight> m_weight_from;    // of all stretches from each on
  std::vector<std::uint8_t> m_is_later; // all false between calls
  Stretch_pair m_pair;
  Indices m_later, m_near, m_others;
  bool m_has_others = false, m_has_exact_square = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PAIR_SOLVER_H
