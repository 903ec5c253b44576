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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_VIEW_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_VIEW_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Face_chart.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Rough_wall.h>

#include <boost/container/static_vector.hpp>

namespace CGAL::Lines_through_segments::internal::shadows {

// One side of the plane through three nodes.
struct Half_space {
  Three_nodes plane;
  Sign side;
};

// What a node, at infinity or not, sees of a triangle of the scene. A blocker hides the points that are inside the
// three planes through the eye and its sides, and behind its own plane.
class Point_view {
public:
  explicit Point_view(const Node_set& nodes) : m_nodes(nodes), m_chart(nodes), m_rest(m_chart) {}
  Point_view(const Point_view&) = delete;
  Point_view& operator=(const Point_view&) = delete;

  // Looks at the part of the triangle that is inside the limits. Returns false if it has found that nothing is seen.
  // \pre The eye is on that side of the triangle, which is not `ZERO`.
  bool look(Index eye, const Scene_triangle& target, Sign side, const std::vector<Half_space>& limits) {
    m_eye = eye, m_target = &target, m_side = side;
    const Three_nodes& c = target.corners;
    for (int k = 0; k < 3; ++k) m_walls[k] = Rough_wall(m_nodes, {c[k], c[(k + 1) % 3], eye}, -side);
    m_walls[3] = Rough_wall(m_nodes, c, side);
    if (!start(limits)) return false;
    // The answer must not depend on what was looked at before, so the last cover is tried apart.
    const bool has_tried =
        std::count_if(m_last_cover.begin(), m_last_cover.end(), [&](Index b) { return add(b) != Rest::NONE; }) > 0;
    if (has_tried && may_be_covered() && m_rest.is_covered()) return false;
    if (!m_last_cover.empty()) start(limits);
    return gather();
  }

  Face_chart& chart() { return m_chart; }
  Subtraction<Face_chart>& rest() { return m_rest; }

private:
  using Rest = Subtraction<Face_chart>;

  bool start(const std::vector<Half_space>& limits) {
    m_rest.reset(m_chart.reset(m_target->corners, m_eye));
    for (const Half_space& limit : limits) m_rest.restrict_to(m_chart.half(limit.plane, limit.side, Outline_kind::CUT));
    m_needed_area = 0.999 * m_chart.area(m_rest.cell());
    return !m_rest.cell().empty();
  }

  // It only tells when a proof is worth trying.
  bool may_be_covered() const { return m_rest.area_of_patches() >= m_needed_area; }

  bool gather() {
    Box box;
    for (const Index v : m_target->corners) box.add(m_nodes.scene().fine(v).high);
    const Thick_probe probe(box, m_nodes.fine(m_eye));
    const auto may_meet = [&](const Box& other) {
      return probe(other) && !m_walls[3].excludes(other) && !m_walls[0].excludes(other) &&
             !m_walls[1].excludes(other) && !m_walls[2].excludes(other);
    };
    std::size_t next_try = 2;
    return m_nodes.scene().blockers().for_each(may_meet, [&](Index blocker) {
      const Rest::Overlap overlap = add(blocker);
      if (overlap == Rest::ALL) return m_last_cover.assign(1, blocker), false;
      if (overlap == Rest::NONE || m_rest.patch_count() < next_try || !may_be_covered()) return true;
      next_try = 2 * m_rest.patch_count();
      if (!m_rest.is_covered()) return true;
      m_last_cover.clear();
      m_rest.for_each_tag_that_served([&](Index b) {
        if (m_last_cover.size() < m_last_cover.capacity()) m_last_cover.push_back(b);
      });
      return false;
    });
  }

  bool is_plainly_aside(const Scene_triangle& blocker) const {
    const Three_nodes& c = m_target->corners;
    unsigned common = 15;
    for (const Index v : blocker.corners) {
      unsigned not_inside = v == c[0] ? 13 : v == c[1] ? 11 : v == c[2] ? 14 : 0;
      for (unsigned k = 0; k < 4; ++k) not_inside |= unsigned(m_walls[k].excludes(m_nodes.scene().fine(v).high)) << k;
      if ((common &= not_inside) == 0) return false;
    }
    return true;
  }

  Rest::Overlap add(Index number) {
    const Scene_triangle& blocker = m_nodes.scene().triangles()[number];
    if (blocker.plane_number == m_target->plane_number || is_plainly_aside(blocker)) return Rest::NONE;
    heed_progress();
    unsigned heights = 0;
    for (const Index v : blocker.corners) heights |= bit(m_nodes.scene().side_of(*m_target, v) * m_side);
    if ((heights & bit(POSITIVE)) == 0) return Rest::NONE;
    const Sign facing = m_nodes.side(blocker, m_eye);
    if (facing == ZERO) return Rest::NONE;
    const Three_nodes& c = blocker.corners;
    boost::container::static_vector<Half, 4> halves;
    for (int k = 0; k < 3; ++k)
      halves.push_back(m_chart.half({c[k], c[(k + 1) % 3], m_eye}, -facing, Outline_kind::FAN));
    // What is in the cone of a blocker that is wholly in front of the target is behind that blocker.
    if ((heights & bit(NEGATIVE)) != 0) halves.push_back(m_chart.half(c, -facing, Outline_kind::CUT));
    return m_rest.add(halves, number);
  }

  const Node_set& m_nodes;
  Face_chart m_chart;
  Rest m_rest;
  Index m_eye = no_index;
  const Scene_triangle* m_target = nullptr;
  Sign m_side = POSITIVE;
  std::array<Rough_wall, 4> m_walls{}; // through each side, and the target's own plane
  double m_needed_area = 0;
  boost::container::static_vector<Index, 4> m_last_cover;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_VIEW_H
