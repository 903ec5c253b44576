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
#include <CGAL/Lines_through_segments_3/internal/filters/Arc_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/filters/square_kernels.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Statistics.h>

namespace CGAL::Lines_through_segments::internal {

using Stretch_pair = std::pair<Index, Index>;

// The floating-point stage of a skew pair. It sorts the crossings of arcs into those that it certifies, as simple roots
// inside four pairwise skew stretches that meet nothing else, and pairs of stretches that it leaves in doubt.
class Square_filter {
public:
  Square_filter(const Scene& scene, const Filter_settings& settings)
      : m_scene(scene), m_stretches(tabulate(scene.stretch_balls)), m_kernels(kernels_for(settings.vector_path)),
        m_sweep_threshold(settings.sweep_threshold), m_row_of(scene.stretches.size()),
        m_is_marked(scene.stretches.size()) {}

  // Maps the stretches whose crossings are sought.
  void start(Index first, Index second, const Indices& stretches) {
    m_pair = {first, second};
    m_square = square_of(m_scene, first, second, Rough{});
    m_doubts.clear();
    m_found.size = m_arcs.size = m_bystanders.size = 0;
    m_curves.middles.clear();
    add_arcs(stretches, m_arcs);
  }

  std::size_t arc_count() const { return m_arcs.size; }

  // Maps all other stretches that a line of the square may meet, but for those on the pair's supports. Call it once,
  // before `certify` or `stretches_near`.
  void add_bystanders(const Indices& stretches) {
    add_arcs(stretches, m_bystanders);
    m_curves.middles.resize(m_arcs.size + m_bystanders.size);
    std::size_t count = 0;
    std::array<Ball, 4> worst{};
    for (const Arcs* arcs : {&m_arcs, &m_bystanders})
      for (std::size_t row = 0; row < arcs->size; ++row) {
        const auto [f0, f1] = curve_in(*arcs, row);
        const std::array<Ball, 4> curve{f0.constant, f0.slope, f1.constant, f1.slope};
        for (std::size_t k = 0; k < 4; ++k) {
          m_curves.middles[count][k] = curve[k].mid;
          worst[k] = {larger(worst[k].mid, magnitude(curve[k].mid)), larger(worst[k].radius, curve[k].radius)};
        }
        const Index stretch = stretch_in(*arcs, row);
        m_row_of[stretch] = static_cast<Index>(row);
        count += std::exchange(m_is_marked[stretch], true) != 0 ? 0 : 1; // a stretch's other arcs share its curve
      }
    m_curves.middles.resize(count);
    m_curves.worst = worst;
    for (const Arcs* arcs : {&m_arcs, &m_bystanders})
      for (std::size_t row = 0; row < arcs->size; ++row) m_is_marked[stretch_in(*arcs, row)] = false;
  }

  // Finds the crossings. Calls `flush`, which must call `certify`, whenever some have gathered.
  template <class Flush>
  void cross_arcs(Statistics& statistics, const Flush& flush) {
    const std::size_t rows = m_arcs.size >= m_sweep_threshold ? move_troubled_arcs_first(statistics) : m_arcs.size;
    m_doubtful.make_room_for(m_arcs.size);
    for (std::size_t row = 0; row < rows && row + 1 < m_arcs.size; ++row) {
      m_found.make_room_for(2 * m_arcs.size);
      m_kernels.cross_arcs(m_arcs, row, m_found, m_doubtful);
      for (; m_doubtful.size != 0; --m_doubtful.size)
        add_doubt(stretch_in(m_arcs, row), static_cast<Index>(m_doubtful[0][m_doubtful.size - 1]));
      if (m_found.size >= 128) flush();
    }
    if (m_found.size != 0) flush();
  }

  // Takes a point that is known to be inside the arcs of two stretches. Call it after `add_bystanders`.
  void add_crossing(Index k, Index l, const Ball& x, const Ball& y) {
    const Quadratic<Ball> q = resultant(curve_in(m_arcs, m_row_of[k]), curve_in(m_arcs, m_row_of[l]));
    const Sign slope = sure_sign((q.a + q.a) * x + q.b);
    if (slope == ZERO) return add_doubt(k, l);
    m_found.make_room_for(1);
    const std::array<double, Found::COLUMNS> row{
        x.mid, x.radius, y.mid, y.radius, double(k), double(l), slope == POSITIVE ? 1.0 : 0.0};
    for (std::size_t column = 0; column < row.size(); ++column) m_found[column][m_found.size] = row[column];
    ++m_found.size;
  }

  void add_doubt(Index k, Index l) {
    // A line that meets two coplanar stretches belongs to a junction or to a plane.
    if (m_scene.stretches[k].support == m_scene.stretches[l].support ? k != l : m_scene.are_skew(k, l))
      m_doubts.emplace_back(std::minmax(k, l));
  }

  // Forgets the found crossings for which `is_wanted(k, l, x, y)` is false. Returns whether any is left.
  template <class Predicate>
  bool keep_found(const Predicate& is_wanted) {
    std::size_t kept = 0;
    for (std::size_t row = 0; row < m_found.size; ++row) {
      if (!is_wanted(static_cast<Index>(m_found[Found::FIRST_STRETCH][row]),
                     static_cast<Index>(m_found[Found::SECOND_STRETCH][row]), found_ball(Found::X, row),
                     found_ball(Found::Y, row)))
        continue;
      for (std::size_t column = 0; column < Found::COLUMNS; ++column) m_found[column][kept] = m_found[column][row];
      ++kept;
    }
    m_found.size = kept;
    return kept != 0;
  }

  // The mapped stretches that may have an arc, ascending.
  Indices stretches_with_arcs() const {
    Indices stretches;
    for (const Arcs* arcs : {&m_arcs, &m_bystanders})
      for (std::size_t row = 0; row < arcs->size; ++row) stretches.push_back(stretch_in(*arcs, row));
    sort_unique(stretches);
    return stretches;
  }

  // Appends the found crossings that meet nothing else.
  void certify(std::vector<Crossing>& certified) {
    if (m_found.size == 0) return;
    m_kernels.count_misses(m_curves, m_found);
    const auto all_but_two = static_cast<double>(m_curves.middles.size() - 2);
    const bool may_be_coplanar = !m_scene.planes.empty();
    std::size_t size = certified.size();
    certified.resize(size + m_found.size);
    const double *first_stretches = m_found[Found::FIRST_STRETCH], *second_stretches = m_found[Found::SECOND_STRETCH];
    const double *misses = m_found[Found::CURVES_MISSED], *adds_root = m_found[Found::ADDS_ROOT];
    for (std::size_t row = 0, rows = m_found.size; row < rows; ++row) {
      const auto k = static_cast<Index>(first_stretches[row]), l = static_cast<Index>(second_stretches[row]);
      if (may_be_coplanar && !m_scene.are_skew(k, l)) continue;
      if (misses[row] == all_but_two ||
          stretches_near(found_ball(Found::X, row), found_ball(Found::Y, row)).size() == 2)
        certified[size++] = {{m_pair.first, m_pair.second, k, l}, adds_root[row] > 0};
      else
        add_doubt(k, l);
    }
    certified.resize(size);
    m_found.size = 0;
  }

  // Returns the pairs in doubt. Exact arithmetic finds both roots of each, so their crossings, from `first` on in
  // `certified`, are taken out.
  const std::vector<Stretch_pair>& take_doubts(std::vector<Crossing>& certified, std::size_t first) {
    if (m_doubts.empty()) return m_doubts;
    sort_unique(m_doubts);
    for (const auto& [k, l] : m_doubts) m_is_marked[k] = m_is_marked[l] = true;
    const auto is_in_doubt = [&](const Crossing& c) {
      return m_is_marked[c.stretches[2]] != 0 && m_is_marked[c.stretches[3]] != 0 &&
             std::binary_search(m_doubts.begin(), m_doubts.end(),
                                Stretch_pair(std::minmax(c.stretches[2], c.stretches[3])));
    };
    certified.erase(std::remove_if(certified.begin() + first, certified.end(), is_in_doubt), certified.end());
    for (const auto& [k, l] : m_doubts) m_is_marked[k] = m_is_marked[l] = false;
    return m_doubts;
  }

  // The mapped stretches that the line (x, y) may meet, ascending.
  const Indices& stretches_near(const Ball& x, const Ball& y) {
    m_near.clear();
    const double low = x.lower(), high = x.upper();
    for (const Arcs* arcs : {&m_arcs, &m_bystanders})
      for (std::size_t row = 0; row < arcs->size; ++row)
        if (!(high < (*arcs)[Arc::LOW][row]) && !((*arcs)[Arc::HIGH][row] < low) &&
            !is_surely_nonzero(curve_in(*arcs, row)(x, y)))
          m_near.push_back(stretch_in(*arcs, row));
    sort_unique(m_near);
    return m_near;
  }

private:
  static Index stretch_in(const Arcs& arcs, std::size_t row) { return static_cast<Index>(arcs[Arc::STRETCH][row]); }
  Ball found_ball(std::size_t column, std::size_t row) const {
    return {m_found[column][row], m_found[column + 1][row]};
  }

  void add_arcs(const Indices& stretches, Arcs& arcs) const {
    if (stretches.empty()) return;
    arcs.make_room_for(4 * stretches.size());
    m_kernels.find_arcs(m_square, m_stretches, stretches, arcs);
  }

  // Returns how many arcs must be crossed with all later ones.
  std::size_t move_troubled_arcs_first(Statistics& statistics) {
    const std::optional<std::vector<bool>> is_troubled = Arc_sweep::find_troubled(m_arcs);
    if (!is_troubled) return m_arcs.size;
    ++statistics.sweeps;
    std::size_t count = 0;
    for (std::size_t row = 0; row < m_arcs.size; ++row) {
      if (!(*is_troubled)[row]) continue;
      for (std::size_t column = 0; column < Arc::COLUMNS; ++column)
        std::swap(m_arcs[column][count], m_arcs[column][row]);
      ++count;
    }
    return count;
  }

  const Scene& m_scene;
  Stretch_table m_stretches;
  Kernel_table m_kernels;
  std::size_t m_sweep_threshold;
  Stretch_pair m_pair;
  Square<Ball> m_square{};
  Arcs m_arcs, m_bystanders;
  Curves m_curves{};
  Founds m_found;
  Table<1> m_doubtful;
  std::vector<Stretch_pair> m_doubts;
  Indices m_row_of, m_near;
  std::vector<std::uint8_t> m_is_marked; // all false between calls
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_SQUARE_FILTER_H
