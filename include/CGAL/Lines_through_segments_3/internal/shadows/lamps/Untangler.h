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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UNTANGLER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UNTANGLER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_set.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Arc_drawer.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Adds points to drawn arcs until no other point of the drawing is between a chord and its curve. The true sides do not
// cross, so then their drawings do not either, and each region stays on its side of each (Saalfeld, 1999). Only a
// rounded end that touches the inside of another side may still cross it.
class Untangler {
public:
  // `corners` are the ends of all strokes.
  Untangler(const Curve_set& set, const std::array<Rational_point, 3>& triangle, Budget& budget,
            std::vector<Drawn_arc>& arcs, const std::vector<Rational_point>& corners)
      : m_set(set), m_budget(budget), m_arcs(arcs), m_corners(corners), m_origin(triangle[0]) {
    const Vec3<Rational> first = difference(triangle[1], m_origin), second = difference(triangle[2], m_origin);
    m_axis = leading_axis(cross(first, second));
    Rational size;
    for (int axis = 0; axis < 3; ++axis) size += CGAL::abs(first[axis]) + CGAL::abs(second[axis]);
    m_exponent = -binary_exponent(size) - 1;
  }

  void run() {
    const auto count = Index(m_arcs.size() + m_corners.size());
    const Overlaps overlaps(count, [&](Index k) { return all_of(k).box; });
    std::vector<bool> has_changed(count, true);
    do {
      m_more.clear();
      for (Index own = 0; own < m_arcs.size(); ++own)
        for (const Index other : overlaps.of(own))
          if ((has_changed[own] || has_changed[other]) &&
              (other >= m_arcs.size() || m_arcs[other].stroke != m_arcs[own].stroke))
            keep_out(all_of(own), all_of(other));
      has_changed.assign(count, false);
      for (const auto& [place, more] : m_more) {
        m_budget.spend(more.size(), Budget::POINTS);
        std::vector<Rational_point>& points = m_arcs[place.first].points;
        points.insert(points.begin() + place.second, more.begin(), more.end());
        has_changed[place.first] = true;
      }
    } while (!m_more.empty());
  }

private:
  using Points = std::vector<Rational_point>;

  // Some points in a row, of an arc or of a corner, which are numbered in that order.
  struct Range {
    Index item, first, last;
    Box box;
  };

  const Rational_point& point(Index item, Index k) const {
    return item < m_arcs.size() ? m_arcs[item].points[k] : m_corners[item - m_arcs.size()];
  }

  // An arc that turns by less than a right angle is in the ball that has its chord as a diameter. The margin holds the
  // rounding of these coordinates, which are at most 1, and that of the sides' ends.
  Range range(Index item, Index first, Index last) const {
    const auto local = [&](Index k) {
      const auto on = [&](int axis) { return truncated_difference(point(item, k)[axis], m_origin[axis], m_exponent); };
      return Vec3<double>{on(0), on(1), on(2)};
    };
    const Vec3<double> p = local(first), half = first == last ? Vec3<double>{0, 0, 0} : (local(last) - p) * 0.5;
    const double radius = std::sqrt(dot(half, half)) + 0x1p-44;
    Box box;
    for (const double step : {-radius, radius}) box.add(p + half + Vec3<double>{step, step, step});
    return {item, first, last, box};
  }

  Range all_of(Index item) const {
    heed_progress();
    return range(item, 0, item < m_arcs.size() ? Index(m_arcs[item].points.size() - 1) : 0);
  }

  void keep_out(const Range& pieces, const Range& points) {
    if (!may_overlap(pieces.box, points.box)) return;
    heed_progress();
    const auto width = [](const Range& r) { return r.box.high[0] - r.box.low[0]; };
    const auto middle = [](const Range& r) { return r.first + (r.last - r.first) / 2; };
    if (pieces.last - pieces.first > 1 && (points.first == points.last || width(pieces) > width(points))) {
      keep_out(range(pieces.item, pieces.first, middle(pieces)), points);
      keep_out(range(pieces.item, middle(pieces), pieces.last), points);
    } else if (points.first != points.last) {
      keep_out(pieces, range(points.item, points.first, middle(points)));
      keep_out(pieces, range(points.item, middle(points) + 1, points.last));
    } else if (Points more = remedy(m_arcs[pieces.item], pieces.first, point(points.item, points.first));
               !more.empty()) {
      m_more.emplace(std::pair(pieces.item, pieces.last), std::move(more));
    }
  }

  // The points to add to a piece, if p is between its chord and its curve. If p is on the curve it is one of them,
  // between two others: a straight side may join it to the next.
  Points remedy(const Drawn_arc& arc, Index piece, const Rational_point& p) const {
    if (p == arc.points[piece] || p == arc.points[piece + 1]) return {};
    const Curve& curve = *arc.curve;
    const Place at = place_of(p);
    const Sign side = curve.side_of(at), inside = curve.side_of(curve.at(Exact(0)) + curve.at(Exact(1)));
    if (side == -inside) return {};
    const Place from = place_of(arc.points[piece]), to = place_of(arc.points[piece + 1]), chord = cross(from, to);

    const bool starts_off = curve.side_of(from) != ZERO, ends_off = curve.side_of(to) != ZERO; // as a rounded end may
    const Rational low = starts_off ? as_rational(arc.from) : parameter(curve, from),
                   high = ends_off ? as_rational(arc.to) : parameter(curve, to);
    const auto halfway = [&](const Rational& a, const Rational& b) {
      const Rational t = (a + b) / 2;
      return with_positive_weight(curve.at({from_dyadic(t.numerator()), from_dyadic(t.denominator())}));
    };
    const Place middle = halfway(low, high);
    if (sign_of(dot(chord, at)) == -sign_of(dot(chord, middle))) return {};
    if (side == ZERO) {
      const Rational own = parameter(curve, at);
      if (own <= low || own >= high) return {};
      return {m_set.point(halfway(low, own)), p, m_set.point(halfway(own, high))};
    }
    if (!curve.is_missed_by(middle, at)) return {}; // It is in the other branch of a hyperbola.
    // An end that is off the curve may never get clear of a point that is as near as the true one.
    if ((starts_off || ends_off) && high - low < as_rational(arc.to - arc.from) * 0x1p-40) return {};
    return {m_set.point(middle)};
  }

  static Rational parameter(const Curve& curve, const Place& p) {
    const Polynomial linear = curve.parameter_of(p);
    if (linear.degree() < 1) return -1; // which is as far from any piece as infinity
    return -as_rational(linear[0]) / as_rational(linear[1]);
  }

  static Place with_positive_weight(const Place& p) { return sign_of(weight_of(p)) == NEGATIVE ? -p : p; }

  Place place_of(const Rational_point& p) const {
    const Point4<Exact> along{{Exact(int(m_axis == 0)), Exact(int(m_axis == 1)), Exact(int(m_axis == 2))}, Exact(0)};
    return with_positive_weight(m_set.trace(join(exact_point(p), along)));
  }

  const Curve_set& m_set;
  Budget& m_budget;
  std::vector<Drawn_arc>& m_arcs;
  const std::vector<Rational_point>& m_corners;
  Rational_point m_origin;
  long m_exponent;                                                  // that scales the triangle to fit the unit cube
  int m_axis;                                                       // along which the triangle is seen with area
  std::map<std::pair<Index, Index>, Points, std::greater<>> m_more; // by arc and place, from the back
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UNTANGLER_H
