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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Cell.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Matrix_game.h>

#include <bitset>
#include <optional>

namespace CGAL::Lines_through_segments::internal {

// Proves that a cell is empty, or guesses a sight of it.
//
// A sight is a blend of the nine between the corners, so a cell is empty if a positive blend of its walls has no
// positive entry. A linear programme finds that blend of walls, or else a blend of the nine on which all walls are
// positive. The latter need not be a sight. Products of cuts count as walls, which keeps it near to one.
class Cell_solver {
public:
  using Wall = Cell::Wall;

  enum class Room {
    NONE, // proved
    TIED, // too close for doubles
    SOME
  };

  struct Centre {
    Room room = Room::SOME;
    double width = 1;
    Sight_form<double> blend{1, 1, 1, 1, 1, 1, 1, 1, 1};
    Sight_form<double> reach = blend; // the share that each entry can have, roughly

    Weights at(int end) const {
      const Weights sums = restricted(blend, end, {1.0, 1.0, 1.0});
      return sums * (1 / (sums.x + sums.y + sums.z));
    }
  };

  // In a tight cell, a guess may be beyond a wall by this share of its size.
  static constexpr double play = 0x1p-20;

  explicit Cell_solver(Wall_table& table) : m_table(table) {}

  Centre rough_centre(const Cell& cell) {
    m_rows.assign(cell.walls.begin(), cell.walls.end());
    for (const Wall first : cell.cuts[0])
      for (const Wall second : cell.cuts[1])
        if (!Wall_table::is_side(first) || !Wall_table::is_side(second))
          m_rows.push_back(m_table.product(first, second));
    if (m_rows.empty()) return {};
    m_game.clear();
    for (const Wall wall : m_rows) m_game.add_row(eased(cell, wall), gain(cell, wall));
    const double value = m_game.solve();
    Centre centre{Room::SOME, value, m_game.blend(), m_game.column_scales()};
    if (value > 0x1p-12) return centre;

    m_support.clear();
    for (std::size_t k = 0; k < m_rows.size(); ++k)
      if (m_game.factor(k) > 0) m_support.push_back(k);
    if (is_blend_nowhere_positive()) return {Room::NONE};
    double doubt = 0x1p-36;
    for (const std::size_t k : m_support) {
      const Sight_form<double> high = eased(cell, m_rows[k]);
      for (int j = 0; j < 9; ++j)
        doubt += 4 * m_game.factor(k) * (high[j] + m_table.upper(m_rows[k] ^ 1U)[j]) * m_game.column_scales()[j];
    }
    if (value < doubt) centre.room = Room::TIED;
    return centre;
  }

  // Where walls all but cancel, their exact blend tells where there is room between them. It joins the cell.
  Centre centre(Cell& cell) {
    for (int round = 0;; ++round) {
      const Centre centre = rough_centre(cell);
      if (centre.room != Room::TIED || round == 4) return centre;
      const auto is_faint = [&](std::size_t k) { return m_game.part(k) < 0x1p-24; };
      m_support.erase(std::remove_if(m_support.begin(), m_support.end(), is_faint), m_support.end());
      std::optional<Sight_form<Exact>> blend = exact_blend();
      if (!blend) return centre;
      if (std::none_of(blend->begin(), blend->end(), [](const Exact& x) { return CGAL::is_positive(x); }))
        return {Room::NONE};
      for (const std::size_t k : m_support) cell.tight.push_back(m_rows[k]);
      cell.walls.push_back(m_table.add_exact(std::move(*blend)));
    }
  }

  // Moves each end in turn to the middle of what the other one leaves it. Returns whether that led into the cell.
  bool guess_sight(const Cell& cell, const Centre& centre, std::array<Weights, 2>& ends) {
    for (const int first : {0, 1}) {
      ends = {centre.at(0), centre.at(1)};
      const double at_first = centre_end(cell, first, ends);
      if (centre_end(cell, 1 - first, ends) > 0 && (at_first > 0 || centre_end(cell, first, ends) > 0)) return true;
    }
    return false;
  }

  bool is_tight_cut(const Cell& cell, Wall cut) const {
    return !Wall_table::is_side(cut) && std::any_of(cell.tight.begin(), cell.tight.end(), [&](Wall wall) {
      const Wall_table::Source& source = m_table.source(wall);
      return source.kind == Wall_table::Kind::PRODUCT &&
             (source.items[0] == (cut & ~1U) || source.items[1] == (cut & ~1U));
    });
  }

private:
  static double gain(const Cell& cell, Wall wall) { return cell.is_tight(wall) ? 1 / play : 1; }

  // Raised a little, so that a blend that the programme finds has room for its errors.
  Sight_form<double> eased(const Cell& cell, Wall wall) const {
    const double rate = cell.is_tight(wall) ? play : 0x1p-38;
    Sight_form<double> form = m_table.upper(wall);
    for (double& x : form) x += rate * magnitude(x);
    return form;
  }

  double centre_end(const Cell& cell, int end, std::array<Weights, 2>& ends) {
    m_end_game.clear();
    const auto add = [&](Wall wall, const Weights& other, bool is_tight) {
      Sight_form<double> form = m_table.upper(wall ^ 1U);
      for (double& x : form) x = (is_tight ? play : -0x1p-40) * magnitude(x) - x;
      const Vec3<double> values = restricted(form, end, other);
      m_end_game.add_row({values.x, values.y, values.z}, is_tight ? 1 / play : 1);
    };
    for (const Wall wall : cell.walls) add(wall, ends[1 - end], cell.is_tight(wall));
    for (const Wall cut : cell.cuts[end]) add(cut, {1, 0, 0}, is_tight_cut(cell, cut));
    const double value = m_end_game.solve();
    if (value != -1) ends[end] = {m_end_game.blend()[0], m_end_game.blend()[1], m_end_game.blend()[2]};
    return value;
  }

  // At most nine products and their sum round by under 2^-49 of the sum of magnitudes. Overflow fails the comparison.
  bool is_blend_nowhere_positive() const {
    for (int j = 0; j < 9; ++j) {
      double sum = 0, size = 0;
      bool has_positive = false;
      for (const std::size_t k : m_support) {
        const double entry = m_table.upper(m_rows[k])[j], term = entry * m_game.factor(k);
        sum += term, size += magnitude(term), has_positive |= entry > 0;
      }
      if (has_positive && !(sum + 0x1p-48 * size < -Ball::underflow)) return false;
    }
    return !m_support.empty();
  }

  // One column fewer than the support has rows, in which those are independent, and their rough blend is zero.
  std::optional<Cell::Walls<8>> cancelling_columns() const {
    boost::container::static_vector<Sight_form<double>, 9> rows(m_support.size());
    for (int j = 0; j < 9; ++j) {
      double sum = 0, size = 0;
      for (std::size_t k = 0; k < rows.size(); ++k) {
        rows[k][j] = m_table.upper(m_rows[m_support[k]])[j] * m_game.factor(m_support[k]);
        sum += rows[k][j], size += magnitude(rows[k][j]);
      }
      for (Sight_form<double>& row : rows) row[j] = magnitude(sum) < 0x1p-14 * size ? row[j] / size : 0;
    }
    Cell::Walls<8> columns;
    for (; rows.size() > 1; rows.pop_back()) {
      const Sight_form<double>& last = rows.back();
      const auto pivot =
          std::max_element(last.begin(), last.end(), [](double a, double b) { return magnitude(a) < magnitude(b); }) -
          last.begin();
      if (!(magnitude(last[pivot]) > 0x1p-40)) return {};
      columns.push_back(static_cast<Index>(pivot));
      for (std::size_t k = 0; k + 1 < rows.size(); ++k) {
        const double factor = rows[k][pivot] / last[pivot];
        for (int j = 0; j < 9; ++j) rows[k][j] = j == pivot ? 0 : rows[k][j] - factor * last[j];
      }
    }
    return columns;
  }

  // The blend of the support that is exactly zero in those columns, unless it has factors of both signs. The factors
  // are minors, which are expanded for each set of rows in turn.
  std::optional<Sight_form<Exact>> exact_blend() {
    const std::size_t count = m_support.size();
    const std::optional<Cell::Walls<8>> columns = count >= 2 ? cancelling_columns() : std::nullopt;
    if (!columns) return {};
    const auto row = [&](std::size_t k) -> const Sight_form<Exact>& { return m_table.exact(m_rows[m_support[k]]); };
    const std::size_t all = (std::size_t{1} << count) - 1;
    m_minors.assign(all, Exact(0));
    m_minors[0] = Exact(1);
    for (std::size_t set = 1; set < all; ++set) {
      const Index column = (*columns)[std::bitset<9>(set).count() - 1];
      bool is_odd = false;
      for (std::size_t k = 0; k < count; ++k) {
        if ((set >> k & 1U) == 0) continue;
        const Exact term = row(k)[column] * m_minors[set ^ (std::size_t{1} << k)];
        m_minors[set] = is_odd ? m_minors[set] - term : m_minors[set] + term;
        is_odd = !is_odd;
      }
    }
    const auto minor = [&](std::size_t k) -> const Exact& { return m_minors[all ^ (std::size_t{1} << k)]; };
    unsigned signs = 0;
    for (std::size_t k = 0; k < count; ++k)
      signs |= bit((k + m_rows[m_support[k]]) % 2 == 0 ? sign_of(minor(k)) : -sign_of(minor(k)));
    signs &= both_signs;
    if (signs == 0 || signs == both_signs) return {};
    Sight_form<Exact> blend;
    blend.fill(Exact(0));
    for (std::size_t k = 0; k < count; ++k) {
      const Exact factor = (k % 2 == 0) == (signs == bit(POSITIVE)) ? minor(k) : -minor(k);
      for (Index j = 0; j < 9; ++j)
        if (std::find(columns->begin(), columns->end(), j) == columns->end()) blend[j] += factor * row(k)[j];
    }
    return blend;
  }

  Wall_table& m_table;
  Matrix_game<9> m_game;
  Matrix_game<3> m_end_game;
  std::vector<Wall> m_rows;
  std::vector<std::size_t> m_support; // the rows in the last blend
  std::vector<Exact> m_minors;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SOLVER_H
