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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_ARC_SWEEP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_ARC_SWEEP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/filters/square_kernels.h>

#include <set>

namespace CGAL::Lines_through_segments::internal {

// Finds, in O(m log m) time, a few arcs without which the rest surely do not meet.
//
// This is the sweep of Shamos and Hoey, but where two neighbours may meet it sets one aside and goes on. So doubt costs
// time and never correctness. Each arc counts as its curve over its whole outer range.
class Arc_sweep {
public:
  // Empty if so many arcs are set aside that testing all pairs is as fast.
  static std::optional<std::vector<bool>> find_troubled(const Arcs& arcs, std::size_t count) {
    Arc_sweep sweep(arcs);
    std::vector<std::tuple<double, bool, Index>> events; // at one x, arcs start before any ends
    for (Index arc = 0; arc < count; ++arc) {
      events.emplace_back(arcs[Arc::LOW][arc], false, arc);
      events.emplace_back(arcs[Arc::HIGH][arc], true, arc);
    }
    std::sort(events.begin(), events.end());
    for (const auto& [x, is_end, arc] : events) {
      if (!is_end)
        sweep.insert(arc);
      else if (!sweep.m_is_troubled[arc])
        sweep.remove(sweep.m_places[arc]);
      if (2 * sweep.m_troubled_count > count) return {};
    }
    return std::move(sweep.m_is_troubled);
  }

private:
  struct Is_below {
    Arc_sweep* sweep;

    // A doubtful comparison makes the arcs equivalent, so the set refuses the new one.
    bool operator()(Index a, Index b) const { return sweep->order_at(sweep->m_x, a, b) == NEGATIVE; }
  };
  using Status = std::set<Index, Is_below>;

  explicit Arc_sweep(const Arcs& arcs)
      : m_arcs(arcs), m_status(Is_below{this}), m_places(arcs.size), m_curves(arcs.size), m_is_troubled(arcs.size) {}

  static Ball exactly(double s) { return {s, 0}; }

  // With curves signed as `insert` signs them, t of a less that of b has the sign of -resultant(a, b).
  Sign order_at(const Ball& x, Index a, Index b) const {
    const Bilinear<Ball>&f = m_curves[a], &g = m_curves[b];
    return -sure_sign(f.at_zero(x) * g.at_infinity(x) - f.at_infinity(x) * g.at_zero(x));
  }

  // The resultant keeps its sign between two places if its Bernstein coefficients there do, or if it has no real root.
  bool stays_below(Index a, Index b) const {
    const Ball from = exactly(larger(m_arcs[Arc::LOW][a], m_arcs[Arc::LOW][b]));
    const Ball to = exactly(smaller(m_arcs[Arc::HIGH][a], m_arcs[Arc::HIGH][b]));
    const auto between = [&](const Bilinear<Ball>& f) {
      return Bilinear<Ball>{{f.at_zero(from), f.at_zero(to)}, {f.at_infinity(from), f.at_infinity(to)}};
    };
    const Quadratic<Ball> q = resultant(between(m_curves[a]), between(m_curves[b]));
    return sure_sign(q.a) == POSITIVE && sure_sign(q.c) == POSITIVE &&
           (sure_sign(q.b) == POSITIVE || sure_sign(q.discriminant()) == NEGATIVE);
  }

  void set_aside(Index arc) {
    m_is_troubled[arc] = true;
    ++m_troubled_count;
  }

  void insert(Index arc) {
    const Bilinear<Ball> f = curve_about(0, m_arcs, arc);
    m_x = exactly(m_arcs[Arc::LOW][arc]);
    // t = at_zero / (at_zero - at_infinity) must have no pole in the range.
    const auto pole_side = [&](const Ball& x) { return sure_sign(f.at_zero(x) - f.at_infinity(x)); };
    const Sign side = pole_side(m_x);
    if (side == ZERO || side != pole_side(exactly(m_arcs[Arc::HIGH][arc]))) return set_aside(arc);
    m_curves[arc] = side == POSITIVE ? f
                                     : Bilinear<Ball>{{-f.at_zero.constant, -f.at_zero.slope},
                                                      {-f.at_infinity.constant, -f.at_infinity.slope}};
    const auto [place, is_new] = m_status.insert(arc);
    if (!is_new) return set_aside(arc);
    if ((place != m_status.begin() && !stays_below(*std::prev(place), arc)) ||
        (std::next(place) != m_status.end() && !stays_below(arc, *std::next(place)))) {
      m_status.erase(place);
      return set_aside(arc);
    }
    m_places[arc] = place;
  }

  void remove(Status::iterator place) {
    for (place = m_status.erase(place);
         place != m_status.begin() && place != m_status.end() && !stays_below(*std::prev(place), *place);
         place = m_status.erase(place))
      set_aside(*place);
  }

  const Arcs& m_arcs;
  Status m_status;
  std::vector<Status::iterator> m_places;
  std::vector<Bilinear<Ball>> m_curves;
  std::vector<bool> m_is_troubled;
  std::size_t m_troubled_count = 0;
  Ball m_x{};
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_ARC_SWEEP_H
