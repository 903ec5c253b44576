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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_DRAWER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_DRAWER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Untangler.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/umbra_share.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Draws the sides of an umbra as closed chains of rational segments. Sides that end at one point get one rational point
// there, which is exact where two straight sides meet, and on the straight side if there is one.
class Umbra_drawer {
public:
  Umbra_drawer(const Curve_set& set, const std::array<Rational_point, 3>& triangle, const Rational& tolerance,
               Budget budget, Layers& layers)
      : m_set(set), m_triangle(triangle), m_tolerance(tolerance), m_budget(budget), m_layers(layers) {
    // Beyond that, the budget ends long before the tolerance is reached.
    const Rational most(0x1p200);
    for (int k = 1; k < 3; ++k)
      for (int axis = 0; axis < 3; ++axis)
        m_size += CGAL::to_double((std::min)(CGAL::abs(triangle[k][axis] - triangle[0][axis]) / tolerance, most));
  }

  void draw(std::vector<Umbra_side>& sides) {
    // A cluster of ends is no wider than its size times four times the precision: 1/256 of the tolerance.
    const double length = m_size * static_cast<double>(sides.size());
    Exact precision(std::ldexp(1.0, -std::clamp(std::ilogb(length + 1) + 12, 60, 300)));
    while (!join_ends(sides, precision)) precision = precision * precision;
    Arc_drawer drawer(m_set, m_tolerance, m_budget);
    for (std::size_t k = 0; k < sides.size(); ++k) {
      const Curve& curve = *sides[k].curve;
      const Rational_point &from = m_ends[m_ends[2 * k].joint].point, &to = m_ends[m_ends[2 * k + 1].joint].point;
      if (!curve.is_straight())
        drawer.add({&curve, Index(m_layers.strokes.size()), sides[k].from.high(), sides[k].to.low(), {from, to}});
      m_layers.strokes.push_back({from, to, Layers::UMBRA, Index(m_layers.outlines.size())});
      m_layers.outlines.push_back(curve.outline());
    }
    add_inner_points(drawer.draw());
  }

private:
  struct End {
    Rational u, v;
    Rational_point point;
    int merit;   // 2 if the point is exact, and 1 if it is on a straight side
    Index joint; // the end whose point stands for its cluster
  };

  End end_at(const Curve& curve, Real_root& t, const Exact& precision) const {
    const std::optional<std::array<Exact, 2>> ratio = t.ratio();
    narrow(curve, t, precision);
    const Place p = ratio ? curve.at(*ratio) : curve.at(t.low());
    const Rational weight = as_rational(weight_of(p));
    return {as_rational(p.y) / weight, as_rational(p.z) / weight, m_set.point(p), ratio ? 2 : int(curve.is_straight()),
            Index(m_ends.size())};
  }

  void add_inner_points(std::vector<Drawn_arc> arcs) {
    if (arcs.empty()) return;
    std::vector<Rational_point> corners;
    for (const Layers::Stroke& stroke : m_layers.strokes) corners.insert(corners.end(), {stroke.from, stroke.to});
    std::sort(corners.begin(), corners.end());
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    Untangler(m_set, m_triangle, m_budget, arcs, corners).run();
    for (std::size_t k = 0; k < arcs.size(); ++k) {
      const bool is_last = k + 1 == arcs.size() || arcs[k + 1].stroke != arcs[k].stroke;
      std::vector<Rational_point>& points = arcs[k].points;
      std::vector<Rational_point>& inner = m_layers.strokes[arcs[k].stroke].inner;
      inner.insert(inner.end(), std::make_move_iterator(points.begin() + 1),
                   std::make_move_iterator(points.end() - int(is_last)));
    }
  }

  Index joint_of(Index end) {
    while (m_ends[end].joint != end) end = m_ends[end].joint = m_ends[m_ends[end].joint].joint;
    return end;
  }

  // Ends that may be equal form a cluster. The sides are a cycle, so a cluster of two is one point. Returns false if a
  // side would vanish in a cluster.
  bool join_ends(std::vector<Umbra_side>& sides, const Exact& precision) {
    m_ends.clear();
    for (Umbra_side& side : sides)
      for (Real_root* t : {&side.from, &side.to}) m_ends.push_back(end_at(*side.curve, *t, precision));
    Indices order = all_below(m_ends.size());
    std::sort(order.begin(), order.end(), [&](Index i, Index j) { return m_ends[i].u < m_ends[j].u; });
    const Rational reach = 4 * as_rational(precision);
    for (std::size_t k = 0; k < order.size(); ++k) {
      const End& end = m_ends[order[k]];
      const Rational last = end.u + reach;
      for (std::size_t next = k + 1; next < order.size() && m_ends[order[next]].u <= last; ++next) {
        if (CGAL::abs(m_ends[order[next]].v - end.v) > reach) continue;
        const Index a = joint_of(order[k]), b = joint_of(order[next]);
        if (std::pair(m_ends[a].merit, b) > std::pair(m_ends[b].merit, a))
          m_ends[b].joint = a;
        else
          m_ends[a].joint = b;
      }
    }
    std::vector<int> balance(m_ends.size());
    for (Index k = 0; k < m_ends.size(); ++k)
      balance[m_ends[k].joint = joint_of(k)] += int(sides[k / 2].umbra) * (k % 2 == 0 ? 1 : -1);
    if (std::any_of(balance.begin(), balance.end(), [](int sum) { return sum != 0; }))
      throw std::logic_error("the outline of an umbra is not closed");
    for (Index k = 0; k < m_ends.size(); k += 2)
      if (m_ends[k].joint == m_ends[k + 1].joint) return false;
    return true;
  }

  const Curve_set& m_set;
  const std::array<Rational_point, 3>& m_triangle;
  const Rational& m_tolerance;
  Budget m_budget;
  Layers& m_layers;
  double m_size = 0; // of the two sides from the first corner, in tolerances
  std::vector<End> m_ends;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_DRAWER_H
