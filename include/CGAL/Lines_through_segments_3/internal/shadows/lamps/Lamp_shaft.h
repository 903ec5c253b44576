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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHAFT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHAFT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Point_view.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Budget.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Pane.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// The sights from one side of a pane to one side of a triangle, and the faces that stop some of them. All is cut down
// to the wedge in front of both planes, so a sight's line meets a blocker only between its ends.
class Lamp_shaft {
public:
  struct Corner {
    Index node;
    int side; // of the triangle, along which the polygon goes on; -1 along a cut
    bool is_on_lamp_plane, is_on_target_plane;
  };
  using Ring = boost::container::small_vector<Corner, 5>;

  struct Blocker {
    Index triangle;
    Ring ring;
    Box reach; // holds the barycentric coordinates of the points from which it stops sights
  };

  Lamp_shaft(Node_set& nodes, const Pane& pane, Sign pane_side, const Scene_triangle& target, Sign target_side)
      : m_nodes(&nodes), m_pane(&pane), m_target(&target), m_pane_side(pane_side), m_target_side(target_side) {
    if (std::none_of(target.corners.begin(), target.corners.end(),
                     [&](Index v) { return nodes.side(lamp_plane(), v) == pane_side; }))
      return;
    for (const Index v : pane.ring) m_lamp.push_back({v, 0, true, false});
    clip(m_lamp, target, target_side, &Corner::is_on_target_plane);
  }

  bool has_sights() const { return !m_lamp.empty(); }

  const Pane& pane() const { return *m_pane; }
  const Scene_triangle& lamp_plane() const { return m_nodes->scene().triangles()[m_pane->triangles[0]]; }
  const Scene_triangle& target() const { return *m_target; }
  Sign pane_side() const { return m_pane_side; }
  Sign target_side() const { return m_target_side; }

  // The part of the pane in front of the target.
  const Ring& lamp() const { return m_lamp; }

  // In ascending order.
  const std::vector<Blocker>& blockers() const { return m_blockers; }

  // Finds the blockers, and adds to `rest` the patch in which each stops sights.
  void cast_shadows(Face_chart& chart, Subtraction<Face_chart>& rest, Budget& budget) {
    const Fine_scene& scene = m_nodes->scene();
    const std::vector<Rough_wall> walls = rough_walls();
    Box hull;
    for (const Index v : m_pane->ring) hull.add(scene.vertices().spot(v).at);
    for (const Index v : m_target->corners) hull.add(scene.vertices().spot(v).at);
    const auto may_meet = [&](const Box& box) {
      for (int axis = 0; axis < 3; ++axis)
        if (box.low[axis] > hull.high[axis] || box.high[axis] < hull.low[axis]) return false;
      return std::none_of(walls.begin(), walls.end(), [&](const Rough_wall& wall) { return wall.excludes(box); });
    };
    scene.blockers().for_each(may_meet, [&](Index number) {
      heed_progress();
      const Scene_triangle& t = scene.triangles()[number];
      const auto excludes_it = [&](const Rough_wall& wall) {
        return std::all_of(t.corners.begin(), t.corners.end(),
                           [&](Index v) { return wall.excludes(scene.fine(v).high); });
      };
      if (!scene.holds(t, *m_target) && !scene.holds(t, lamp_plane()) &&
          std::none_of(walls.begin(), walls.end(), excludes_it))
        budget.spend(add_blocker(number, chart, rest) ? 1 : 0, Budget::BLOCKERS);
      return true;
    });
    std::sort(m_blockers.begin(), m_blockers.end(),
              [](const Blocker& a, const Blocker& b) { return a.triangle < b.triangle; });
  }

private:
  // Leaves nothing unless a part is strictly in front.
  void clip(Ring& ring, const Scene_triangle& plane, Sign front, bool Corner::*is_on_plane) {
    boost::container::small_vector<Sign, 5> signs;
    for (Corner& corner : ring) {
      signs.push_back(m_nodes->side(plane, corner.node) * front);
      corner.*is_on_plane = signs.back() == ZERO;
    }
    if (std::count(signs.begin(), signs.end(), POSITIVE) == 0) return ring.clear();
    Ring kept;
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const std::size_t next = (k + 1) % ring.size();
      if (signs[k] != NEGATIVE) kept.push_back(ring[k]);
      if (signs[k] == ZERO && signs[next] == NEGATIVE) kept.back().side = -1;
      if (signs[k] * signs[next] != NEGATIVE) continue;
      kept.push_back({cut(ring[k].node, ring[next].node, plane), signs[k] == POSITIVE ? -1 : ring[k].side,
                      ring[k].is_on_lamp_plane && ring[next].is_on_lamp_plane, false});
      kept.back().*is_on_plane = true;
    }
    ring = kept;
  }

  // Neighbours get the same node.
  Index cut(Index p, Index q, const Scene_triangle& plane) {
    const auto [known, is_new] =
        m_cuts.emplace(Three_nodes{(std::min)(p, q), (std::max)(p, q), plane.plane_number}, no_index);
    if (is_new)
      known->second = m_nodes->add_point(
          rational_point(meet(m_nodes->scene().exact_plane(plane.plane_number), m_nodes->exact(p), m_nodes->exact(q))));
    return known->second;
  }

  // Calls `visit(plane, side)` for the planes through a side of one ring and a corner of the other that have `own` on
  // that side, and the lamp on `lamp_side` times that side.
  template <class Visitor>
  void for_each_support(const Ring& own, Sign lamp_side, const Visitor& visit) const {
    const auto try_plane = [&](const Three_nodes& plane) {
      unsigned signs = 0;
      for (const Ring* ring : {&own, &m_lamp})
        for (const Corner& corner : *ring) {
          signs |= bit(m_nodes->side(plane, corner.node) * (ring == &own ? POSITIVE : lamp_side));
          if ((signs & both_signs) == both_signs) return;
        }
      if ((signs & both_signs) != 0) visit(plane, (signs & bit(POSITIVE)) != 0 ? POSITIVE : NEGATIVE);
    };
    for (const auto& [bases, apices] : {std::pair(&own, &m_lamp), std::pair(&m_lamp, &own)})
      for (std::size_t k = 0; k < bases->size(); ++k)
        for (const Corner& apex : *apices)
          if (const Index p = (*bases)[k].node, q = (*bases)[(k + 1) % bases->size()].node;
              apex.node != p && apex.node != q)
            try_plane({p, q, apex.node});
  }

  static Ring ring_of(const Scene_triangle& t) {
    return {{t.corners[0], 0, false, false}, {t.corners[1], 1, false, false}, {t.corners[2], 2, false, false}};
  }

  std::vector<Rough_wall> rough_walls() const {
    std::vector<Rough_wall> walls{{*m_nodes, m_target->corners, m_target_side},
                                  {*m_nodes, lamp_plane().corners, m_pane_side}};
    for_each_support(ring_of(*m_target), POSITIVE,
                     [&](const Three_nodes& plane, Sign side) { walls.emplace_back(*m_nodes, plane, side); });
    return walls;
  }

  // A convex blocker stops sights to the points of each half-space that holds it and not the lamp. Returns whether it
  // stops any.
  bool add_blocker(Index number, Face_chart& chart, Subtraction<Face_chart>& rest) {
    const Scene_triangle& t = m_nodes->scene().triangles()[number];
    Ring ring = ring_of(t);
    clip(ring, lamp_plane(), m_pane_side, &Corner::is_on_lamp_plane);
    clip(ring, *m_target, m_target_side, &Corner::is_on_target_plane);
    if (ring.empty()) return false;
    boost::container::small_vector<Half, 16> halves{chart.half(lamp_plane().corners, m_pane_side, Outline_kind::CUT)};
    for_each_support(ring, NEGATIVE, [&](const Three_nodes& plane, Sign side) {
      halves.push_back(chart.half(plane, side, Outline_kind::FAN));
    });
    unsigned sides = 0;
    for (const Corner& corner : m_lamp) sides |= bit(m_nodes->side(t, corner.node));
    if ((sides & both_signs) != both_signs)
      halves.push_back(chart.half(t.corners, (sides & bit(POSITIVE)) != 0 ? NEGATIVE : POSITIVE, Outline_kind::CUT));
    if (rest.add(halves, number) == Subtraction<Face_chart>::NONE) return false;
    Box reach;
    for (const Border& border : rest.last_patch()) {
      const double error = 2 * chart.error_at(border);
      for (const double step : {-error, error}) reach.add(chart.at(border) + Vec3<double>{step, step, step});
    }
    m_blockers.push_back({number, std::move(ring), reach});
    return true;
  }

  Node_set* m_nodes;
  const Pane* m_pane;
  const Scene_triangle* m_target;
  Sign m_pane_side, m_target_side;
  Ring m_lamp;
  std::vector<Blocker> m_blockers;
  std::map<Three_nodes, Index> m_cuts;
};

inline bool may_overlap(const Box& a, const Box& b) {
  return a.low[0] <= b.high[0] && b.low[0] <= a.high[0] && a.low[1] <= b.high[1] && b.low[1] <= a.high[1] &&
         a.low[2] <= b.high[2] && b.low[2] <= a.high[2];
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHAFT_H
