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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_FILTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_FILTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/Statistics.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Arc_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Curve_counter.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Filter_settings.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

using Stretch_pair = std::pair<Index, Index>;

// Erases some of the crossings from `first` on. Either all of those have `ends`, or none has.
template <class Predicate>
void erase_crossings(std::vector<Crossing>& crossings, std::vector<Rounded_ends>* ends, std::size_t first,
                     const Predicate& is_unwanted) {
  const bool has_ends = ends != nullptr && ends->size() > first;
  CGAL_assertion(!has_ends || ends->size() == crossings.size());
  std::size_t kept = first;
  for (std::size_t k = first; k < crossings.size(); ++k) {
    if (is_unwanted(crossings[k])) continue;
    if (has_ends) (*ends)[kept] = (*ends)[k];
    crossings[kept++] = crossings[k];
  }
  crossings.resize(kept);
  if (has_ends) ends->resize(kept);
}

// The floating-point stage of a skew pair. It sorts the crossings of arcs into those that it certifies, as simple roots
// inside four pairwise skew stretches that meet nothing else, and pairs of stretches that it leaves in doubt.
class Square_filter {
public:
  Square_filter(const Scene& scene, const Filter_settings& settings, View& view)
      : m_scene(scene), m_settings(settings), m_view(view), m_is_marked(scene.stretches.size()) {}

  // Maps the stretches whose crossings are sought.
  void start(Index first, Index second, const Indices& stretches) {
    m_pair = {first, second};
    m_view.look_from(m_scene.stretches[first].from, m_scene.stretches[first].to);

    m_doubts.clear();
    m_found.size = m_arcs.size = 0;
    m_arcs.make_room_for(stretches.size());
    on_lanes<Map_stretches<true>>(m_settings.vector_path, m_view, second, stretches, m_arcs);
    m_arc_count = m_arcs.size;
  }

  // Maps all other stretches that a line of the square may meet, but for those on the pair's supports. Call it once,
  // before `certify` or `stretches_near`.
  void add_others(const Indices& stretches) {
    m_arcs.make_room_for(stretches.size());
    on_lanes<Map_stretches<false>>(m_settings.vector_path, m_view, m_pair.second, stretches, m_arcs);
  }

  // Finds the crossings. Calls `flush`, which must call `certify` or forget them, whenever some have gathered.
  template <class Flush>
  void cross_arcs(Statistics& statistics, const Flush& flush) {
    if (m_arc_count < 2) return;
    const std::size_t rows =
        m_arc_count >= m_settings.sweep_threshold ? move_troubled_arcs_first(statistics) : m_arc_count - 1;
    constexpr std::size_t found_at_once = 16384;
    for (std::size_t row = 0; row < rows;) {
      find_open_pairs(row, rows);
      m_doubtful.size = 0;
      m_found.make_room_for(2 * m_pairs.size);
      m_doubtful.make_room_for(m_pairs.size);
      if (m_pairs.size != 0) on_lanes<Cross_arcs>(m_settings.vector_path, m_arcs, m_pairs, m_found, m_doubtful);
      for (std::size_t k = 0; k < m_doubtful.size; ++k)
        add_doubt(stretch_in(m_doubtful[0][k]), stretch_in(m_doubtful[1][k]));
      if (m_found.size >= found_at_once) flush();
    }
    if (m_found.size != 0) flush();
  }

  // Calls `visit(k, l)` for the stretches of each two arcs that may meet, and are not coplanar.
  template <class Visitor>
  void for_each_open_pair(const Visitor& visit) {
    for (std::size_t row = 0; row + 1 < m_arc_count;) {
      find_open_pairs(row, m_arc_count - 1);
      for (std::size_t k = 0; k < m_pairs.size; ++k) visit(stretch_in(m_pairs[0][k]), stretch_in(m_pairs[1][k]));
    }
  }

  void add_doubt(Index k, Index l) { m_doubts.emplace_back(std::minmax(k, l)); }

  // Forgets the found crossings for which `is_wanted(k, l, x, y)` is false. Returns whether any is left.
  template <class Predicate>
  bool keep_found(const Predicate& is_wanted) {
    const Ball one{1, 0};
    const auto [x_scale, y_scale] = middle();
    std::size_t kept = 0;
    for (std::size_t row = 0; row < m_found.size; ++row) {
      const Ball s = found_ball(Found::S, row), t = found_ball(Found::T, row);
      if (!is_wanted(stretch_in(m_found[Found::FIRST_ARC][row]), stretch_in(m_found[Found::SECOND_ARC][row]),
                     x_scale * s / (one - s), y_scale * t / (one - t)))
        continue;
      for (std::size_t column = 0; column < Found::COLUMNS; ++column) m_found[column][kept] = m_found[column][row];
      ++kept;
    }
    m_found.size = kept;
    return kept != 0;
  }

  // The mapped stretches that may have an arc, ascending.
  Indices stretches_with_arcs() const {
    Indices stretches(m_arcs.size);
    std::transform(m_arcs[Arc::STRETCH], m_arcs[Arc::STRETCH] + m_arcs.size, stretches.begin(), number_in);
    std::sort(stretches.begin(), stretches.end());
    return stretches;
  }

  // Appends the mapped stretches that may have the hyperbola of one with an arc.
  CGAL_LTS_FLATTEN void append_stretches_along(Index stretch, Indices& out) const {
    const std::size_t own =
        std::find(m_arcs[Arc::STRETCH], m_arcs[Arc::STRETCH] + m_arcs.size, stretch) - m_arcs[Arc::STRETCH];
    const auto curve = [&](std::size_t row) {
      return curve_in([&](std::size_t column) { return m_arcs[column][row]; });
    };
    for (std::size_t row = 0; row < m_arcs.size; ++row) {
      const Quadratic<double> q = resultant(curve(own), curve(row));
      const double most =
          larger(magnitude(q.c), larger(magnitude(q.a / 4 + q.b / 2 + q.c), magnitude(q.a + q.b + q.c)));
      if (most <= error_of_resultant(m_arcs[Arc::BOUND][own], m_arcs[Arc::BOUND][row]))
        out.push_back(number_in(m_arcs[Arc::STRETCH][row]));
    }
  }

  const Arcs& arcs() const { return m_arcs; }
  const Founds& found() const { return m_found; }

  // Appends the found crossings. Those that may meet something else are left in doubt, for `take_doubts` to remove.
  void certify(std::vector<Crossing>& certified) {
    m_crowded.clear();
    on_lanes<Curve_counter>(m_settings.vector_path, m_counter, m_arcs, m_found, m_crowded);
    const Founds::Cells found = m_found.cells();
    for (const Index row : m_crowded)
      if (!is_on_two_arcs_only(row))
        add_doubt(stretch_in(found[Found::FIRST_ARC][row]), stretch_in(found[Found::SECOND_ARC][row]));
    const std::size_t count = std::exchange(m_found.size, 0);
    certified.resize(certified.size() + count);
    Crossing* const added = certified.data() + certified.size() - count;
    for (std::size_t row = 0; row < count; ++row)
      added[row] = {{m_pair.first, m_pair.second, stretch_in(found[Found::FIRST_ARC][row]),
                     stretch_in(found[Found::SECOND_ARC][row])},
                    found[Found::ADDS_ROOT][row] > 0};
  }

  // Returns the pairs in doubt. Exact arithmetic finds both roots of each, so their crossings, from `first` on in
  // `certified`, are taken out, with their `ends`.
  const std::vector<Stretch_pair>& take_doubts(std::vector<Crossing>& certified, std::size_t first,
                                               std::vector<Rounded_ends>* ends = nullptr) {
    if (m_doubts.empty()) return m_doubts;
    sort_unique(m_doubts);
    for (const auto& [k, l] : m_doubts) m_is_marked[k] = m_is_marked[l] = true;
    const auto is_in_doubt = [&](const Crossing& c) {
      return m_is_marked[c.stretches[2]] != 0 && m_is_marked[c.stretches[3]] != 0 &&
             std::binary_search(m_doubts.begin(), m_doubts.end(),
                                Stretch_pair(std::minmax(c.stretches[2], c.stretches[3])));
    };
    erase_crossings(certified, ends, first, is_in_doubt);
    for (const auto& [k, l] : m_doubts) m_is_marked[k] = m_is_marked[l] = false;
    return m_doubts;
  }

  // The mapped stretches that the line (x, y) of the square may meet, ascending.
  const Indices& stretches_near(const Ball& x, const Ball& y) {
    const auto [x_scale, y_scale] = middle();
    on_lanes<Find_arcs_at>(m_settings.vector_path, m_arcs, x / (x + x_scale), y / (y + y_scale), m_near);
    for (Index& row : m_near) row = stretch_in(row);
    std::sort(m_near.begin(), m_near.end());
    return m_near;
  }

private:
  Index stretch_in(double row) const { return number_in(m_arcs[Arc::STRETCH][number_in(row)]); }
  Ball found_ball(std::size_t column, std::size_t row) const {
    return {m_found[column][row], m_found[column + 1][row]};
  }

  // The (x, y) of the line at which s and t are 1/2.
  std::array<Ball, 2> middle() const {
    const auto middle_of = [&](Index stretch, double from, double to) {
      return Ball{to, 0} / Ball{from, 0} * m_scene.from(stretch).ball.w / m_scene.to(stretch).ball.w;
    };
    const auto rail = m_view.record_of(m_pair.second);
    return {middle_of(m_pair.first, m_view.ends()[0].w, m_view.ends()[1].w),
            middle_of(m_pair.second, rail(View::FROM + 3), rail(View::TO + 3))};
  }

  // A closer look than the counter's. A resultant tells apart curves that run side by side.
  CGAL_LTS_FLATTEN bool is_on_two_arcs_only(std::size_t point) {
    const Ball s = found_ball(Found::S, point), t = found_ball(Found::T, point);
    const std::size_t k = number_in(m_found[Found::FIRST_ARC][point]), l = number_in(m_found[Found::SECOND_ARC][point]);
    on_lanes<Find_arcs_at>(m_settings.vector_path, m_arcs, s, t, m_near);
    CGAL_assertion(contains(m_near, static_cast<Index>(k)) && contains(m_near, static_cast<Index>(l)));
    const auto is_off = [&](std::size_t own, std::size_t row) {
      const Quadratic<Ball> q = resultant(curve_about(s.mid, m_arcs, own), curve_about(s.mid, m_arcs, row));
      const Ball step{0, s.radius};
      return is_surely_nonzero((q.a * step + q.b) * step + q.c);
    };
    return std::all_of(m_near.begin(), m_near.end(),
                       [&](Index row) { return row == k || row == l || is_off(k, row) || is_off(l, row); });
  }

  // Those of some arcs from `row` on, which moves past them.
  void find_open_pairs(std::size_t& row, std::size_t end_row) {
    constexpr std::size_t pairs_at_once = 256;
    m_pairs.size = 0;
    m_pairs.make_room_for(pairs_at_once + m_arc_count);
    on_lanes<Pair_arcs>(m_settings.vector_path, m_arcs, m_arc_count, row, end_row, pairs_at_once, m_pairs);
    if (!m_scene.planes.empty()) drop_coplanar_pairs();
  }

  // A line that meets two coplanar stretches belongs to a junction or to a plane.
  void drop_coplanar_pairs() {
    const Row_pairs::Cells pairs = m_pairs.cells();
    std::size_t kept = 0;
    for (std::size_t row = 0; row < m_pairs.size; ++row) {
      const double k = pairs[0][row], l = pairs[1][row];
      pairs[0][kept] = k, pairs[1][kept] = l;
      kept += m_scene.span_plane(stretch_in(k), stretch_in(l)) ? 0 : 1;
    }
    m_pairs.size = kept;
  }

  // Returns how many arcs must be crossed with all later ones.
  std::size_t move_troubled_arcs_first(Statistics& statistics) {
    const std::optional<std::vector<bool>> is_troubled = Arc_sweep::find_troubled(m_arcs, m_arc_count);
    if (!is_troubled) return m_arc_count;
    ++statistics.sweeps;
    std::size_t count = 0;
    for (std::size_t row = 0; row < m_arc_count; ++row) {
      if (!(*is_troubled)[row]) continue;
      for (std::size_t column = 0; column < Arc::COLUMNS; ++column)
        std::swap(m_arcs[column][count], m_arcs[column][row]);
      ++count;
    }
    return count;
  }

  const Scene& m_scene;
  Filter_settings m_settings;
  View& m_view;

  Stretch_pair m_pair;

  Arcs m_arcs; // those whose crossings are sought, then the others
  std::size_t m_arc_count = 0;
  Row_pairs m_pairs, m_doubtful;
  Founds m_found;
  Curve_counter m_counter;
  std::vector<Stretch_pair> m_doubts;
  Indices m_near, m_crowded;
  std::vector<std::uint8_t> m_is_marked; // all false between calls
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_FILTER_H
