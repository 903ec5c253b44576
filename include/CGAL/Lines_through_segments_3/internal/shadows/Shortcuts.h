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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHORTCUTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHORTCUTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/Rough_2.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Finds the runs of points of curved strokes that a chord can stand for: each is convex and monotone, and its hull
// meets no other stroke. An arrangement of those chords has the cells of the whole drawing, and a size that hardly
// depends on the tolerance. Where balls leave a doubt, points are kept.
class Shortcuts {
public:
  // From one point of a stroke to a later one.
  struct Span {
    Index stroke;
    std::size_t first, last;

    std::size_t piece_count() const { return last - first; }
  };

  // Spans that cover all strokes, in order, as they are seen in the plane of two axes.
  static std::vector<Span> find(const std::vector<Layers::Stroke>& strokes, int x, int y) {
    Shortcuts shortcuts;
    const bool is_worth_it =
        std::any_of(strokes.begin(), strokes.end(), [](const auto& s) { return s.inner.size() > 4; });
    const bool has_any = is_worth_it && shortcuts.round(strokes, x, y);
    if (has_any) shortcuts.keep_apart();
    std::vector<Span> spans;
    for (Index stroke = 0; stroke < strokes.size(); ++stroke)
      for (std::size_t first = 0, last = 1; last < strokes[stroke].size(); ++last)
        if (!has_any || shortcuts.m_is_kept[shortcuts.m_starts[stroke] + last])
          spans.push_back({stroke, std::exchange(first, last), last});
    return spans;
  }

private:
  // A part of `m_points`. The runs of one family are sides of one convex polygon, so they cannot meet each other.
  struct Run {
    std::size_t first, last, family;
    Sign turn;

    std::size_t piece_count() const { return last - first; }
  };

  // False if a point is too far out for balls.
  bool round(const std::vector<Layers::Stroke>& strokes, int x, int y) {
    m_starts.push_back(0);
    for (const Layers::Stroke& stroke : strokes) m_starts.push_back(m_starts.back() + stroke.size());
    m_points.reserve(m_starts.back());
    const Rational_point& origin = strokes[0].from;
    for (const Layers::Stroke& stroke : strokes) {
      for (std::size_t k = 0; k < stroke.size(); ++k) {
        heed_progress();
        m_points.push_back(Rough_2::between(origin[x], origin[y], stroke[k][x], stroke[k][y]));
        if (!m_points.back().is_bounded()) return false;
      }
    }
    return true;
  }

  Rough_2 way(std::size_t from, std::size_t to) const { return m_points[to] - m_points[from]; }
  Rough_2 piece(std::size_t from) const { return way(from, from + 1); }

  // The longest family from a point on, up to `end`. Its first and last pieces touch others, so they are runs of their
  // own. Returns where it ends.
  std::size_t add_family(std::size_t first, std::size_t end) {
    Rough_2 before = piece(first);
    const Sign heading = sure_sign(before.x), bend = first + 1 < end ? sure_turn(before, piece(first + 1)) : ZERO;
    std::size_t last = first + 1;
    for (; last < end && heading != ZERO && bend != ZERO; ++last) {
      const Rough_2 next = piece(last);
      if (sure_sign(next.x) != heading || sure_turn(std::exchange(before, next), next) != bend) break;
    }
    std::size_t from = first;
    for (const std::size_t to : {first + 1, last - 1, last})
      if (to > from) m_runs.push_back({std::exchange(from, to), to, first, bend}), m_is_kept[to] = true;
    return last;
  }

  void keep_apart() {
    m_is_kept.resize(m_points.size());
    for (std::size_t stroke = 0; stroke + 1 < m_starts.size(); ++stroke)
      for (std::size_t k = m_starts[stroke], end = m_starts[stroke + 1] - 1; k < end;) k = add_family(k, end);
    const Overlaps overlaps(m_runs.size(), [&](Index own) {
      Box box;
      for (std::size_t k = m_runs[own].first; k <= m_runs[own].last; ++k) {
        const auto& [x, y] = m_points[k];
        box.add(Box{{x.lower(), y.lower(), 0}, {x.upper(), y.upper(), 0}});
      }
      return box;
    });
    for (Index own = 0; own < m_runs.size(); ++own) {
      if (m_runs[own].piece_count() == 1) continue;
      for (const Index other : overlaps.of(own))
        if (m_runs[other].family != m_runs[own].family && (other < own || m_runs[other].piece_count() == 1))
          separate(m_runs[own], m_runs[other]);
    }
  }

  // A part of a run is inside the run's hull, so what is apart stays apart.
  void separate(const Run& a, const Run& b) {
    heed_progress();
    if (a.piece_count() < b.piece_count()) return separate(b, a);
    if (a.piece_count() == 1 || shuts_out(a, b) || shuts_out(b, a)) return;
    const std::size_t middle = a.first + a.piece_count() / 2;
    m_is_kept[middle] = true;
    separate({a.first, middle, a.family, a.turn}, b);
    separate({middle, a.last, a.family, a.turn}, b);
  }

  // Whether b is surely at greater x than a, or beyond its chord, its first piece or its last.
  bool shuts_out(const Run& a, const Run& b) const {
    if (larger(m_points[a.first].x.upper(), m_points[a.last].x.upper()) <
        smaller(m_points[b.first].x.lower(), m_points[b.last].x.lower()))
      return true;
    if (a.piece_count() == 1) return is_beyond(a.first, a.last, POSITIVE, b) || is_beyond(a.first, a.last, NEGATIVE, b);
    return is_beyond(a.first, a.last, a.turn, b) || is_beyond(a.first, a.first + 1, -a.turn, b) ||
           is_beyond(a.last - 1, a.last, -a.turn, b);
  }

  // A run turns by less than half a circle, so it is nearest to a line at an end, unless it first nears it and then
  // leaves.
  bool is_beyond(std::size_t from, std::size_t to, Sign side, const Run& run) const {
    const Rough_2 line = way(from, to);
    if (sure_turn(line, way(from, run.first)) != side || sure_turn(line, way(from, run.last)) != side) return false;
    return run.piece_count() == 1 || sure_turn(line, piece(run.first)) == side ||
           sure_turn(line, piece(run.last - 1)) == -side;
  }

  std::vector<Rough_2> m_points;     // of all strokes
  std::vector<std::size_t> m_starts; // of each stroke in `m_points`, and the end
  std::vector<bool> m_is_kept;
  std::vector<Run> m_runs;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHORTCUTS_H
