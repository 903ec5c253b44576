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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_TRACER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_TRACER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Budget.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Curve_set.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// A part of a curve that has the umbra on one side only.
struct Umbra_side {
  const Curve* curve;
  Real_root from, to;
  Sign umbra; // `POSITIVE` for the left, as t grows
};

// Cuts each curve where the others meet it. No shade changes along a piece, so one point on either side of it tells
// whether it bounds the umbra. `is_dark(place)` is asked only of points that are inside the triangle and on no curve.
template <class Is_dark>
class Umbra_tracer {
public:
  Umbra_tracer(const Curve_set& set, const Is_dark& is_dark, Budget& budget)
      : m_set(set), m_curves(set.curves()), m_is_dark(is_dark), m_budget(budget),
        m_overlaps(m_curves.size(), [&](Index k) { return m_curves[k].box(); }) {}

  std::vector<Umbra_side> run() {
    for (Index k = 0; k < m_curves.size(); ++k) m_budget.spend(m_overlaps.count(k) / 2, Budget::CURVE_PAIRS);
    std::vector<Umbra_side> sides;
    for (m_own = 0; m_own < m_curves.size(); ++m_own) {
      std::vector<Real_root> cuts = sorted_cuts();
      m_budget.spend(cuts.size(), Budget::PIECES);
      Sign last = ZERO;
      for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        heed_progress();
        const Sign umbra = umbra_between(cuts[k], cuts[k + 1]);
        if (umbra != ZERO && umbra == last)
          sides.back().to = cuts[k + 1];
        else if (umbra != ZERO)
          sides.push_back({&own(), cuts[k], cuts[k + 1], umbra});
        last = umbra;
      }
    }
    return sides;
  }

private:
  const Curve& own() const { return m_curves[m_own]; }

  std::vector<Real_root> sorted_cuts() {
    std::vector<Real_root> roots{Real_root(Exact(0)), Real_root(Exact(1))};
    m_near.clear();
    m_earlier_fellows.clear();
    for (const Index k : m_overlaps.of(m_own)) {
      const Curve& other = m_curves[k];
      heed_progress();
      if (m_set.support_of(k) != m_set.support_of(m_own)) {
        m_near.push_back(&other);
        if (!own().is_surely_beside(other) && !other.is_surely_beside(own()))
          Real_root::find(own().put_into(other), roots);
      } else if (k < m_own) {
        m_earlier_fellows.push_back(&other);
        for (const int end : {0, 1}) Real_root::find(own().parameter_of(other.at(Exact(end))), roots);
      }
    }
    std::vector<Real_root*> order;
    for (Real_root& root : roots) {
      const auto place =
          std::partition_point(order.begin(), order.end(), [&](Real_root* r) { return compare(*r, root) == SMALLER; });
      if (place == order.end() || compare(**place, root) != EQUAL) order.insert(place, &root);
    }
    std::vector<Real_root> cuts;
    cuts.reserve(order.size());
    for (Real_root* root : order) cuts.push_back(std::move(*root));
    return cuts;
  }

  Sign umbra_between(Real_root& from, Real_root& to) const {
    while (!(from.high() < to.low())) from.halve(), to.halve();
    // The line or conic of a curve that is not near may pass through a point, but only through a few.
    for (Exact t = to.low();;) {
      t = (from.high() + t) * Exact(0.5);
      Place p = own().at(t);
      if (sign_of(weight_of(p)) == NEGATIVE) p = -p;
      if (sign_of(p.x) == NEGATIVE || sign_of(p.y) == NEGATIVE || sign_of(p.z) == NEGATIVE) return ZERO;
      if (std::any_of(m_earlier_fellows.begin(), m_earlier_fellows.end(), [&](const Curve* c) { return c->holds(p); }))
        return ZERO;
      Box at;
      at.add(rounded_place(p));
      std::vector<const Curve*> near;
      std::copy_if(m_near.begin(), m_near.end(), std::back_inserter(near),
                   [&](const Curve* c) { return may_overlap(at, c->box()); });
      if (std::any_of(near.begin(), near.end(), [&](const Curve* c) { return c->side_of(p) == ZERO; })) continue;
      near.push_back(&own());
      const Place left = leftwards(t) * weight_of(p);
      const auto is_dark = [&](const Place& way) {
        const Place q = beside(p, way, near);
        return sign_of(q.x) == POSITIVE && sign_of(q.y) == POSITIVE && sign_of(q.z) == POSITIVE && m_is_dark(q);
      };
      return static_cast<Sign>(int(is_dark(left)) - int(is_dark(-left)));
    }
  }

  // Along a side of the triangle.
  Place leftwards(const Exact& t) const {
    const Place p = own().at(t), v = own().velocity(t), tangent = v * weight_of(p) - p * weight_of(v);
    if (CGAL::abs(tangent.y) >= CGAL::abs(tangent.z))
      return Place{Exact(-1), Exact(0), Exact(1)} * Exact(int(sign_of(tangent.y)));
    return Place{Exact(1), Exact(-1), Exact(0)} * Exact(int(sign_of(tangent.z)));
  }

  // A point that is reached from p without crossing a curve.
  static Place beside(const Place& p, const Place& way, const std::vector<const Curve*>& near) {
    Place step = way * Exact(Curve::room);
    for (const Curve* curve : near)
      while (!curve->is_missed_by(p, p + step)) step = step * Exact(0x1p-6);
    return p + step;
  }

  const Curve_set& m_set;
  const std::deque<Curve>& m_curves;
  const Is_dark& m_is_dark;
  Budget& m_budget;
  Overlaps m_overlaps;
  Index m_own = 0;
  std::vector<const Curve*> m_near, m_earlier_fellows;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_TRACER_H
