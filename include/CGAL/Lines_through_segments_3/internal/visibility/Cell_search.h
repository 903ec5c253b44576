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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SEARCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SEARCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Beam.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Cell_probe.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Cell_splitter.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Exact_search.h>

namespace CGAL::Lines_through_segments::internal {

// Searches a beam by taking out what one panel after another blocks. The cells that are left are bounded by the edges
// of the scene, so seams, cracks and edges that line up take no more steps than anything else.
class Cell_search {
public:
  enum class Result { HIDDEN, SEEN, UNFINISHED };

  explicit Cell_search(const Shaft& shaft)
      : m_shaft(shaft), m_table(shaft), m_solver(m_table), m_splitter(shaft, m_table),
        m_probe(shaft, m_table, m_solver) {}

  // After `Result::SEEN`.
  const Clear_sight& sight() const { return *m_found; }

  std::size_t cell_count() const { return m_cells.size(); }

  // Small panels cost more of the budget than large ones.
  Result search(const Beam& beam, double budget) {
    m_found.reset();
    m_table.reset();
    m_cells.clear();
    m_queue.clear();
    m_budget = budget;
    if (std::optional<Cell> whole = cell_of(beam)) enqueue(std::move(*whole));
    while (!m_queue.empty() && !m_found && m_budget >= 0) {
      heed_progress();
      std::pop_heap(m_queue.begin(), m_queue.end());
      auto [cell, centre] = std::move(m_cells[m_queue.back().second]);
      m_queue.pop_back();
      examine(cell, centre);
    }
    return m_found ? Result::SEEN : m_budget < 0 ? Result::UNFINISHED : Result::HIDDEN;
  }

private:
  using Wall = Cell::Wall;
  using Centre = Cell_solver::Centre;
  using Room = Cell_solver::Room;

  // These bear only on speed. A cell that a few splits do not settle has edges that line up, and needs the cone.
  static constexpr std::size_t most_splits = 3;
  static constexpr double dearest_blocker = 48;

  std::optional<Cell> cell_of(const Beam& beam) {
    Cell cell;
    for (const int end : {0, 1}) {
      const std::array<Sign, 3>& heights = m_shaft.end(end).heights;
      if (std::count(heights.begin(), heights.end(), NEGATIVE) == 0) continue;
      const Wall facing = m_table.plane(end, m_shaft.triangle(1 - end)) ^ Index(m_shaft.end(1 - end).side == NEGATIVE);
      m_table.sharpen(facing);
      if (!cell.add(m_table, facing)) return {};
    }
    for (const auto& [end, values] : beam.cuts)
      if (!cell.add(m_table, m_table.cut(end, values))) return {};
    return cell;
  }

  // The widest cells come first, as they are the likeliest to hold a clear sight. Returns false for an empty one.
  bool enqueue(Cell cell) {
    const Centre centre = m_solver.rough_centre(cell);
    if (centre.room == Room::NONE) return false;
    m_queue.emplace_back(centre.width, m_cells.size());
    std::push_heap(m_queue.begin(), m_queue.end());
    m_cells.emplace_back(std::move(cell), centre);
    return true;
  }

  void examine(Cell& cell, Centre centre) {
    if (centre.room == Room::TIED) centre = m_solver.centre(cell);
    if (centre.room == Room::NONE) return;
    m_probe.reset();
    const bool is_empty = look_into(cell, centre);
    m_found = m_probe.sight();
    if (is_empty || m_found) return;
    if (m_probe.blocker().share > 0) return take_out(cell);
    if (const std::optional<Rational_segment> sight = Exact_search(m_shaft).clear_sight(m_table, cell))
      m_found = sight_between(m_shaft, *sight);
  }

  // Finds a clear sight or a blocker, or else may return true: the cell is empty. Where the centre is no sight, it cuts
  // the ends, since on smaller patches a blend is nearer to one.
  bool look_into(const Cell& cell, const Centre& centre) {
    if (m_probe.look_near(cell, cell, centre, false)) return false;
    if (m_shaft.starts_at_point()) return false;
    m_splitter.reset(cell);
    m_parts.assign(1, {cell, centre});
    for (std::size_t done = 0; done < m_parts.size(); ++done) {
      if (done == 1 && m_probe.look_near(cell, cell, centre, true)) return false;
      if (done == most_splits) return false;
      auto [part, middle] = std::move(m_parts[done]);
      const auto [cuts, has_empty_inside] = m_splitter.split(part, middle);
      if (cuts.empty()) return m_probe.look_near(cell, cell, centre, true), false;
      bool has_found = false;
      const auto keep = [&](Cell piece) {
        if (has_found) return true;
        const Centre inner = m_solver.centre(piece);
        if (inner.room == Room::NONE) return false;
        has_found = m_probe.look_near(cell, piece, inner, false);
        m_parts.emplace_back(std::move(piece), inner);
        return true;
      };
      if (peel(part, cuts, keep) && !has_empty_inside) keep(std::move(part));
      if (has_found) return false;
    }
    return true;
  }

  // Leaves a cell beyond each wall of the blocker, and inside the walls before it.
  void take_out(Cell& cell) {
    m_budget -= 1 + smaller(2 / m_probe.blocker().share, dearest_blocker);
    if (m_budget < 0) return;
    auto by_share = m_probe.blocker().walls;
    std::sort(by_share.begin(), by_share.end());
    Cell::Walls<8> walls;
    for (const auto& [share, wall] : by_share) walls.push_back(wall);
    peel(cell, walls, [&](Cell beyond) { return enqueue(std::move(beyond)); });
  }

  // Hands `keep` what is beyond each wall, and inside those before it. It returns false for an empty one. The cell is
  // left inside all the walls; returns false if that is empty.
  template <class Walls, class Keep>
  bool peel(Cell& cell, const Walls& walls, const Keep& keep) {
    for (const Wall wall : walls) {
      m_table.sharpen(wall);
      if (cell.has(wall) || m_table.is_never_negative(wall)) continue;
      Cell beyond = cell;
      if (beyond.add(m_table, wall ^ 1U) && keep(std::move(beyond)) && !cell.add(m_table, wall)) return false;
    }
    return true;
  }

  const Shaft& m_shaft;
  Wall_table m_table;
  Cell_solver m_solver;
  Cell_splitter m_splitter;
  Cell_probe m_probe;
  std::vector<std::pair<Cell, Centre>> m_cells, m_parts;
  std::vector<std::pair<double, std::size_t>> m_queue; // a heap of the open cells, by width
  double m_budget = 0;
  std::optional<Clear_sight> m_found;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CELL_SEARCH_H
