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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_MATRIX_GAME_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_MATRIX_GAME_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Ball.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Blends the N columns of a matrix so that its least row is as large as can be, by the simplex method in doubles. It
// also gives the blend of rows that shows that no more is possible. Both are guesses, which the caller checks.
//
// Rows and columns are scaled first, so that a region is found however close to a side of the simplex it lies.
template <std::size_t N>
class Matrix_game {
public:
  using Row = std::array<double, N>;

  void clear() { m_rows.clear(); }

  // A row with a larger `gain` needs that much less room.
  void add_row(const Row& values, double gain = 1) { m_rows.push_back({values, gain, 1, 0}); }

  // Returns the least row, which is 1 at most unless all have gains. \pre There is a row.
  double solve() {
    m_blend.fill(1);
    if (!scale()) return -1;
    start();
    for (std::size_t steps = 0; steps < 8 * N && step(); ++steps) continue;

    const double value = m_table.back().rates[N];
    Row scaled{};
    for (std::size_t k = 0; k < m_rows.size(); ++k)
      if (m_table[k].variable < N) scaled[m_table[k].variable] = larger(m_table[k].rates[N], 0);
    for (std::size_t j = 0; j < N; ++j)
      if (const double price = -m_table.back().rates[j]; m_outside[j] >= N)
        if (Scaled_row& row = m_rows[m_outside[j] - N]; price * row.gain > noise) row.price = price;
    // A little of each column moves the blend off the sides, and off the lines of symmetry.
    const double room = (value > 0 ? smaller(value, 1) : 1) / m_largest_gain;
    double sum = 0;
    for (std::size_t j = 0; j < N; ++j)
      sum += m_blend[j] = (scaled[j] + room * jitter[j] / m_depths[j]) * m_column_scales[j];
    for (double& share : m_blend) share /= sum;
    return value;
  }

  const Row& blend() const { return m_blend; }

  // The factor of a row, as it was given, in the blend of rows; and its part in that blend.
  double factor(std::size_t row) const { return m_rows[row].price * m_rows[row].scale; }
  double part(std::size_t row) const { return m_rows[row].price * m_rows[row].gain; }
  const Row& column_scales() const { return m_column_scales; }

private:
  static constexpr double noise = 0x1p-42, deepest = 32;
  static constexpr int most_rounds = 4;
  static constexpr std::array<double, 9> jitter{0.0231, 0.0419, 0.0137, 0.0353, 0.0173, 0.0293, 0.0113, 0.0389, 0.0257};

  struct Scaled_row {
    Row values;
    double gain, scale, price;
  };

  // A variable of the basis, as a function of those outside it. Variable j < N is a column's share, and N + k is what
  // row k has to spare.
  struct Equation {
    std::array<double, N + 1> rates; // the last is its value
    std::size_t variable;
  };

  // Makes the largest value of each row 1, and shrinks each column until no value is far below -1. Returns false if
  // some row has no positive value.
  bool scale() {
    m_column_scales.fill(1);
    for (int round = 0;; ++round) {
      Row& depths = m_depths;
      depths.fill(1);
      for (Scaled_row& row : m_rows) {
        double peak = row.values[0];
        for (std::size_t j = 1; j < N; ++j) peak = larger(peak, row.values[j]);
        if (!(peak > 0x1p-900)) return row.price = 1, false;
        const double inverse = 1 / peak;
        row.scale *= inverse;
        for (std::size_t j = 0; j < N; ++j) depths[j] = larger(depths[j], -(row.values[j] *= inverse));
      }
      if (*std::max_element(depths.begin(), depths.end()) < deepest) break;
      if (round == most_rounds) {
        for (Scaled_row& row : m_rows)
          for (double& x : row.values) x = larger(x, -deepest * deepest);
        break;
      }
      for (std::size_t j = 0; j < N; ++j) m_column_scales[j] *= depths[j] = 1 / depths[j];
      for (Scaled_row& row : m_rows)
        for (std::size_t j = 0; j < N; ++j) row.values[j] *= depths[j];
    }
    m_largest_gain = 1;
    for (Scaled_row& row : m_rows) {
      if (row.gain == 1) continue;
      m_largest_gain = larger(m_largest_gain, row.gain);
      row.scale *= row.gain;
      for (double& x : row.values) x *= row.gain;
    }
    return true;
  }

  // From the best single column. The last equation is that of the least row.
  void start() {
    Row least = m_rows[0].values;
    for (const Scaled_row& row : m_rows)
      for (std::size_t j = 0; j < N; ++j) least[j] = smaller(least[j], row.values[j]);
    const std::size_t column = std::max_element(least.begin(), least.end()) - least.begin();
    std::size_t lowest = 0;
    while (lowest + 1 < m_rows.size() && m_rows[lowest].values[column] != least[column]) ++lowest;

    m_table.resize(m_rows.size() + 1);
    Equation& value = m_table.back();
    value.rates[N] = least[column];
    for (std::size_t j = 0; j < N; ++j) value.rates[j] = m_rows[lowest].values[j] - value.rates[N], m_outside[j] = j;
    value.rates[column] = -1;
    m_outside[column] = N + lowest;
    for (std::size_t k = 0; k < m_rows.size(); ++k) {
      const Row& values = m_rows[k].values;
      Equation& spare = m_table[k];
      for (std::size_t j = 0; j < N; ++j) spare.rates[j] = values[j] - values[column] - value.rates[j];
      spare.rates[N] = values[column] - value.rates[N];
      spare.variable = N + k;
    }
    m_table[lowest].rates.fill(-1);
    m_table[lowest].rates[column] = 0;
    m_table[lowest].rates[N] = 1;
    m_table[lowest].variable = column;
  }

  template <std::size_t... J>
  static void add_multiple(Equation& sum, double factor, const Equation& term, std::index_sequence<J...>) {
    ((sum.rates[J] += factor * term.rates[J]), ...);
  }

  bool step() {
    const auto& gains = m_table.back().rates;
    const std::size_t in = std::max_element(gains.begin(), gains.end() - 1) - gains.begin();
    if (!(gains[in] > noise)) return false;
    // Of equations that reach zero together, the steepest is taken.
    Equation* out = nullptr;
    double room = 1, fall = 0;
    for (std::size_t k = 0; k < m_rows.size(); ++k) {
      const double own_room = larger(m_table[k].rates[N], 0) + 0x1p-50, own_fall = -m_table[k].rates[in];
      if (own_fall > noise && own_room * fall < room * own_fall) out = &m_table[k], room = own_room, fall = own_fall;
    }
    if (out == nullptr) return false;

    Equation solved = *out;
    const double inverse = 1 / fall;
    solved.rates[in] = -1;
    for (double& rate : solved.rates) rate *= inverse;
    solved.rates[N] = larger(solved.rates[N], 0);
    std::swap(solved.variable, m_outside[in]);
    for (Equation& equation : m_table) {
      const double rate = equation.rates[in];
      add_multiple(equation, rate, solved, std::make_index_sequence<N + 1>());
      equation.rates[in] = rate * solved.rates[in];
    }
    *out = solved;
    return true;
  }

  std::vector<Scaled_row> m_rows;
  std::vector<Equation> m_table;
  std::array<std::size_t, N> m_outside{};
  Row m_column_scales{}, m_depths{}, m_blend{};
  double m_largest_gain = 1;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_MATRIX_GAME_H
