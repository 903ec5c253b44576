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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WINDING_SWEEP_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WINDING_SWEEP_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/Rough_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Triangulates the region that a closed path of the plane winds around. The path may touch, retrace or cross itself.
//
// A line sweeps the points in lexicographic order. Each gap between two sides that it meets has a winding number, and a
// front of points behind which all is triangulated. A new point is joined to all that it sees of the fronts beside it.
// CGAL's constrained triangulation would serve too, but adds its compile time to each file that has a mesh.
class Winding_sweep {
public:
  using Point = std::pair<Rational, Rational>;

  struct Visitor {
    // Counterclockwise, with the path's winding number around it, which is not 0.
    std::function<void(const std::array<std::size_t, 3>&, int)> triangle;
    // Returns the number of a new point: the one at the given fraction of a side, where another crosses it.
    std::function<std::size_t(std::size_t, const Rational&)> crossing;
    // Two points that follow each other on a side.
    std::function<void(std::size_t, std::size_t, std::size_t)> piece;
  };

  // Side k runs from corner k to the one after it, or to `next[k]` if there are several paths. `numbers` has what the
  // visitor calls each corner.
  Winding_sweep(const std::vector<Point>& corners, const std::vector<std::size_t>& numbers, Visitor visitor,
                const std::vector<std::size_t>& next = {})
      : m_visitor(std::move(visitor)), m_origin(corners.empty() ? Point() : corners[0]) {
    std::vector<Stop*> stops(corners.size());
    auto latest = m_stops.end(); // Along a curve, the next one is often its neighbour.
    for (std::size_t k = 0; k < corners.size(); ++k)
      stops[k] = &*(latest = m_stops.try_emplace(latest, corners[k], junction_at(corners[k], numbers[k])));
    for (std::size_t k = 0; k < corners.size(); ++k) {
      Stop *source = stops[k], *target = stops[next.empty() ? (k + 1) % stops.size() : next[k]];
      if (source == target) continue;
      const int direction = source->first < target->first ? 1 : -1;
      if (direction < 0) std::swap(source, target);
      source->second.starting.push_back({source, target, source, k, direction});
    }
  }

  void run() {
    for (Stop& stop : m_stops) pass(stop); // Crossings join the map ahead of the loop.
  }

private:
  struct Junction;
  using Stop = std::pair<const Point, Junction>;
  using Chain = std::vector<const Stop*>;

  struct Side {
    const Stop *left, *right, *last_passed;
    std::size_t number;
    int direction;
  };

  struct Junction {
    std::size_t number;
    Rough_2 rough;
    std::vector<Side> starting;
  };

  // The front has two chains, which start on the gap's two sides and meet in its latest point.
  struct Gap {
    Side floor;
    int winding;
    Chain lower, upper;
  };

  Junction junction_at(const Point& p, std::size_t number) const {
    return {number, Rough_2::between(m_origin.first, m_origin.second, p.first, p.second), {}};
  }

  static Rational area(const Stop* p, const Stop* q, const Stop* r) {
    const Point &a = p->first, &b = q->first, &c = r->first;
    return (b.first - a.first) * (c.second - a.second) - (b.second - a.second) * (c.first - a.first);
  }

  static Sign turn(const Stop* p, const Stop* q, const Stop* r) {
    if (p == r || q == r) return ZERO;
    const Sign sign = sure_turn(q->second.rough - p->second.rough, r->second.rough - p->second.rough);
    return sign != ZERO ? sign : area(p, q, r).sign();
  }

  static Sign side_of(const Side& side, const Stop* stop) { return turn(side.left, side.right, stop); }

  void pass(Stop& stop) {
    const auto first = std::partition_point(m_gaps.begin(), m_gaps.end(),
                                            [&](const Gap& gap) { return side_of(gap.floor, &stop) == POSITIVE; });
    std::vector<Side> leaving = std::move(stop.second.starting);
    Gap* const below = first == m_gaps.begin() ? nullptr : &*std::prev(first);
    if (below != nullptr) join(*below, &stop);
    Gap* above = below;
    auto last = first;
    for (; last != m_gaps.end() && side_of(last->floor, &stop) == ZERO; ++last) {
      above = &*last;
      join(*above, &stop);
      Side& side = above->floor;
      m_visitor.piece(side.number, std::exchange(side.last_passed, &stop)->second.number, stop.second.number);
      if (side.right != &stop) leaving.push_back(side);
    }
    Chain upper = above == nullptr ? Chain() : std::exchange(above->upper, {});

    std::stable_sort(leaving.begin(), leaving.end(),
                     [&](const Side& s, const Side& t) { return turn(&stop, s.right, t.right) == POSITIVE; });
    std::vector<Gap> opened;
    opened.reserve(leaving.size());
    int winding = below == nullptr ? 0 : below->winding;
    for (const Side& side : leaving) opened.push_back({side, winding += side.direction, {&stop}, {&stop}});
    if (below != nullptr) below->upper = {&stop};
    if (Gap* const top = opened.empty() ? below : &opened.back()) top->upper = std::move(upper);

    const auto start = static_cast<std::size_t>(first - m_gaps.begin());
    m_gaps.insert(m_gaps.erase(first, last), std::make_move_iterator(opened.begin()),
                  std::make_move_iterator(opened.end()));
    find_crossing_under(start);
    if (!opened.empty()) find_crossing_under(start + opened.size());
  }

  void join(Gap& gap, const Stop* stop) const {
    if (gap.winding == 0) return;
    for (const Sign sense : {NEGATIVE, POSITIVE}) {
      Chain& chain = sense == NEGATIVE ? gap.lower : gap.upper;
      for (; chain.size() > 1 && turn(chain[chain.size() - 2], chain.back(), stop) == sense; chain.pop_back()) {
        std::array numbers{chain[chain.size() - 2]->second.number, chain.back()->second.number, stop->second.number};
        if (sense == NEGATIVE) std::swap(numbers[1], numbers[2]);
        m_visitor.triangle(numbers, gap.winding);
      }
      chain.push_back(stop);
    }
  }

  // Two neighbours cross if the one that ends first does so beyond the other.
  void find_crossing_under(std::size_t gap) {
    if (gap == 0 || gap == m_gaps.size()) return;
    const Side &low = m_gaps[gap - 1].floor, &high = m_gaps[gap].floor;
    if (low.right->first < high.right->first ? side_of(high, low.right) != POSITIVE
                                             : side_of(low, high.right) != NEGATIVE)
      return;
    const Rational before = area(high.left, high.right, low.left);
    const Rational t = before / (before - area(high.left, high.right, low.right));
    const Point &a = low.left->first, &b = low.right->first;
    const Point crossing{a.first + t * (b.first - a.first), a.second + t * (b.second - a.second)};
    const auto [stop, is_new] = m_stops.try_emplace(crossing, junction_at(crossing, 0));
    if (is_new) stop->second.number = m_visitor.crossing(low.number, low.direction > 0 ? t : 1 - t);
  }

  Visitor m_visitor;
  Point m_origin;
  std::map<Point, Junction> m_stops;
  std::vector<Gap> m_gaps; // From the bottom up. Below the first, the winding number is 0.
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_WINDING_SWEEP_H
