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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_COVER_SWEEP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_COVER_SWEEP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Flat_chart.h>

#include <optional>

namespace CGAL::Lines_through_segments::internal::factors {

// The outline of what is uncovered in a convex polygon, from the cuts across which the number of covers changes. A line
// sweeps over it in doubles. The cuts on the line always have one order, so what rounding gets wrong is a thin strip.
class Cover_sweep {
public:
  using Corner = Flat_chart::Corner;

  // The corners are counterclockwise.
  template <class Corners>
  void set_polygon(const Corners& corners) {
    m_segments.clear(), m_events.clear();
    m_first = infinity, m_last = -infinity, m_is_steep = false;
    for (const Corner& c : corners) m_first = smaller(m_first, time_of(c)), m_last = larger(m_last, time_of(c));
    for (std::size_t k = 0; k < corners.size(); ++k)
      if (add_segment(corners[k], corners[(k + 1) % corners.size()], -outside)) m_events.pop_back();
    m_side_count = m_segments.size(), m_has_steep_side = m_is_steep;
    m_events.push_back({m_last, no_index});
    const auto starts_first = [&](const Segment& side) { return side.start == m_first; };
    m_has_steep_side |= std::count_if(m_segments.begin(), m_segments.end(), starts_first) != 2;
    std::sort(m_events.begin(), m_events.end());
    m_corner_events.assign(m_events.begin(), m_events.end());
  }

  void clear_cuts() {
    m_segments.resize(m_side_count), m_events.clear();
    m_is_steep = m_has_steep_side;
  }

  // There are `weight` more covers on its left. \pre It is in the polygon, but for rounding.
  void add_cut(const Corner& from, const Corner& to, int weight) { add_segment(from, to, weight); }

  // Returns a point that is clear of all cuts. Returns nothing if a cut is too steep, or if cuts end inside the polygon
  // without others that go on.
  std::optional<Corner> sweep() {
    if (m_is_steep) return {};
    std::sort(m_events.begin(), m_events.end());
    m_events.push_back({infinity, no_index});
    m_runs.clear(), m_active.assign(2, {});
    m_time = m_first, m_base = m_imbalance = 0, m_widest_gap = 0;
    double doubt = 0;
    for (auto corner = m_corner_events.begin(), end = m_events.begin(); m_time < m_last;) {
      for (; corner->time == m_time; ++corner) pass_corner(corner->end / 2);
      for (; end->time == m_time; ++end) pass(end->end);
      set_levels();
      const double next = smaller(corner->time, end->time);
      if (m_imbalance != 0) doubt += next - m_time;
      advance(next);
    }
    for (Active& active : m_active) close_run(active, m_last);
    if (doubt > noise || !(m_widest_gap > noise)) return {};
    return m_probe;
  }

  // Calls `visit(from, to)` on the sides of what is uncovered, given the number of covers at the point of `sweep`.
  template <class Visitor>
  void for_each_side(int covers, const Visitor& visit) const {
    const int open = m_probe_level - covers;
    for (const Run& run : m_runs) {
      const Segment& s = m_segments[run.segment];
      if (run.above != open && run.above - s.weight != open) continue;
      const Corner from = corner_at(run.from, s.height_at(run.from)), to = corner_at(run.to, s.height_at(run.to));
      visit(run.above == open ? from : to, run.above == open ? to : from);
    }
  }

private:
  static constexpr int outside = 1 << 28; // as many covers as that
  static constexpr double skew = 0.3819660112501051, steepest = 0x1p20, noise = 0x1p-34;

  struct Segment {
    double start, height, slope;
    int weight; // the covers above it, less those below

    double height_at(double time) const { return height + slope * (time - start); }
  };

  struct Event {
    double time;
    Index end; // twice the segment, plus 1 where it stops

    bool operator<(const Event& other) const { return time < other.time; }
  };

  // A segment on the line. Levels count covers, but for a constant.
  struct Active {
    Index segment = no_index;
    int above = 0;
    double since = 0, height = 0, last_height = 0;
  };

  struct Run {
    Index segment;
    int above;
    double from, to;
  };

  // No common line of a model is upright.
  static double time_of(const Corner& c) { return c.u + skew * c.v; }
  static Corner corner_at(double time, double height) { return {time - skew * height, height}; }

  bool add_segment(const Corner& from, const Corner& to, int weight) {
    const double a = std::clamp(time_of(from), m_first, m_last), b = std::clamp(time_of(to), m_first, m_last);
    if (!(magnitude(b - a) * steepest > magnitude(to.v - from.v))) {
      m_is_steep |= !(magnitude(to.v - from.v) < noise);
      return false;
    }
    const auto end = static_cast<Index>(2 * m_segments.size());
    m_segments.push_back({smaller(a, b), a < b ? from.v : to.v, (to.v - from.v) / (b - a), a < b ? weight : -weight});
    m_events.push_back({smaller(a, b), end}), m_events.push_back({larger(a, b), end + 1});
    return true;
  }

  void close_run(Active& active, double time) {
    if (active.segment != no_index && active.since < time)
      m_runs.push_back({active.segment, active.above, active.since, time});
    active.since = time;
  }

  void pass_corner(Index number) {
    Active& side = m_segments[number].weight < 0 ? m_active.front() : m_active.back();
    close_run(side, m_time);
    side = {number, 0, m_time, m_segments[number].height};
  }

  void pass(Index end) {
    const Index number = end / 2;
    const Segment& segment = m_segments[number];
    const Active fresh{number, 0, m_time, segment.height_at(m_time)};

    auto place = m_active.begin() + 1;
    if (end % 2 == 0) {
      const auto is_lower = [&](const Active& other) {
        return other.height < fresh.height ||
               (other.height < fresh.height + noise && m_segments[other.segment].slope < segment.slope);
      };
      while (place + 1 != m_active.end() && is_lower(*place)) ++place;
      m_active.insert(place, fresh);
    } else {
      while (place->segment != number) ++place;
      close_run(*place, m_time);
      m_active.erase(place);
    }
    const int change = end % 2 == 0 ? segment.weight : -segment.weight;
    const double below = fresh.height - m_active.front().height, above = m_active.back().height - fresh.height;
    if (smaller(below, above) > noise)
      m_imbalance += change;
    else if (below < above)
      m_base -= change;
  }

  void set_levels() {
    int level = m_base + outside;
    for (Active& active : m_active)
      if (level += m_segments[active.segment].weight; level != active.above)
        close_run(active, m_time), active.above = level;
  }

  void advance(double time) {
    for (Active& active : m_active)
      active.last_height = std::exchange(active.height, m_segments[active.segment].height_at(time));
    for (double reached = 0;;) {
      std::size_t lower = 0;
      double soonest = infinity;
      for (std::size_t k = 1; k + 2 < m_active.size(); ++k) {
        const Active &a = m_active[k], &b = m_active[k + 1];
        if (a.height <= b.height + 0x1p-50) continue;
        const double gap = larger(b.last_height - a.last_height, 0), share = gap / (gap + (a.height - b.height));
        if (share < soonest) soonest = share, lower = k;
      }
      if (lower == 0) break;
      reached = larger(reached, soonest);
      exchange(m_active[lower], m_active[lower + 1], m_time + (time - m_time) * reached);
    }
    m_time = time;
    for (std::size_t k = 0; k + 1 < m_active.size() && m_imbalance == 0; ++k) {
      const double gap = m_active[k + 1].height - m_active[k].height;
      if (gap > m_widest_gap)
        m_widest_gap = gap, m_probe = corner_at(time, m_active[k].height + 0.4387 * gap),
        m_probe_level = m_active[k].above;
    }
  }

  void exchange(Active& lower, Active& upper, double time) {
    close_run(lower, time), close_run(upper, time);
    lower.above += m_segments[upper.segment].weight, upper.above -= m_segments[lower.segment].weight;
    std::swap(lower, upper);
  }

  std::vector<Segment> m_segments; // the polygon's sides first
  std::size_t m_side_count = 0;
  std::vector<Event> m_events, m_corner_events;
  std::vector<Active> m_active; // upwards, from a side of the polygon to another
  std::vector<Run> m_runs;
  double m_first = 0, m_last = 0, m_time = 0, m_widest_gap = 0;
  int m_base = 0, m_imbalance = 0, m_probe_level = 0;
  Corner m_probe{};
  bool m_is_steep = false, m_has_steep_side = false;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_COVER_SWEEP_H
