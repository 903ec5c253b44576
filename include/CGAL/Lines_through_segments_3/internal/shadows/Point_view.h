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
#include <CGAL/Lines_through_segments_3/internal/shadows/Sheet_walk.h>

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
    // The pieces must not depend on what was looked at before, so the blockers that served then are tried apart.
    if (is_covered_as_before()) return false;
    // A sheet is worth a try if the target is seen from behind, or the last one that came this far was hidden.
    m_was_hidden = (m_was_hidden || side == NEGATIVE) && Sheet_walk(m_nodes, eye, target, side, m_walls).finds_cover();
    if (m_was_hidden) return false;
    if (m_rest.patch_count() > 0) start(limits);
    m_was_hidden = !gather();
    return !m_was_hidden;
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

  bool is_covered_as_before() {
    for (std::size_t k = 0; k < m_recent.size(); ++k)
      if (const Index blocker = m_recent[k]; !is_plainly_aside(blocker) && add(blocker) == Rest::ALL)
        return remember(blocker), true;
    return m_rest.patch_count() > 1 && is_covered();
  }

  void remember(Index blocker) {
    auto place = std::find(m_recent.begin(), m_recent.end(), blocker);
    if (place == m_recent.end() && m_recent.size() < m_recent.capacity()) m_recent.push_back(blocker);
    if (place == m_recent.end()) --place;
    *place = blocker;
    std::rotate(m_recent.begin(), place, place + 1);
  }

  bool is_covered() {
    if (!may_be_covered() || !m_rest.is_covered()) return false;
    m_served.clear();
    m_rest.for_each_tag_that_served([&](Index blocker) { m_served.push_back(blocker); });
    for (std::size_t k = (std::min)(m_served.size(), m_recent.capacity() / 2); k-- > 0;) remember(m_served[k]);
    return true;
  }

  // Large blockers come first, as a few of them often hide all.
  bool gather() {
    Box box;
    for (const Index v : m_target->corners) box.add(m_nodes.scene().fine(v).high);
    const double width = box.high[0] - box.low[0] + box.high[1] - box.low[1] + box.high[2] - box.low[2];
    // A large box that the target's own box meets is seldom outside a wall.
    const auto may_meet = [&](const Box& other) {
      if (other.high[0] - other.low[0] + other.high[1] - other.low[1] + other.high[2] - other.low[2] > 4 * width)
        return true;
      return !m_walls[3].excludes(other) && !m_walls[0].excludes(other) && !m_walls[1].excludes(other) &&
             !m_walls[2].excludes(other);
    };
    // The box sweeps over all sights as a corner moves to the eye. The margin is 2^13 u, and the errors stay under 100
    // u.
    const Fine_point& eye = m_nodes.fine(m_eye);
    const Vec3<double> step = eye.high - m_nodes.fine(m_target->corners[0]).high * eye.w;
    m_candidates.clear();
    m_nodes.scene().blockers().for_each_swept(box, step, 1 / eye.w, 0x1p-40, may_meet, [&](Index blocker) {
      m_candidates.emplace_back(-m_nodes.scene().summary(blocker).size, blocker);
      return true;
    });
    m_candidates.erase(std::remove_if(m_candidates.begin(), m_candidates.end(),
                                      [&](const auto& c) { return is_plainly_aside(c.second); }),
                       m_candidates.end());
    std::sort(m_candidates.begin(), m_candidates.end());
    std::size_t next_try = 2;
    for (const auto& [size, blocker] : m_candidates) {
      const Rest::Overlap overlap = add(blocker);
      if (overlap == Rest::ALL) return remember(blocker), false;
      if (overlap == Rest::NONE || m_rest.patch_count() < next_try || !may_be_covered()) continue;
      if (is_covered()) return false;
      next_try = m_rest.patch_count() < 4 ? m_rest.patch_count() + 1 : 3 * m_rest.patch_count();
    }
    return true;
  }

  CGAL_LTS_FLATTEN bool is_plainly_aside(Index number) const {
    const Fine_scene::Summary& blocker = m_nodes.scene().summary(number);
    if (blocker.plane_number == m_target->plane_number) return true;
    const Three_nodes& c = m_target->corners;
    unsigned common = 15;
    for (const Index v : blocker.corners) {
      unsigned not_inside = v == c[0] ? 13 : v == c[1] ? 11 : v == c[2] ? 14 : 0;
      for (unsigned k = 0; k < 4; ++k)
        not_inside |= unsigned(m_walls[k].excludes(m_nodes.scene().vertices().spot(v).at)) << k;
      if ((common &= not_inside) == 0) return false;
    }
    return true;
  }

  Rest::Overlap add(Index number) {
    const Scene_triangle& blocker = m_nodes.scene().triangles()[number];
    heed_progress();
    const Sign facing = m_nodes.side(blocker, m_eye);
    if (facing == ZERO) return Rest::NONE;
    const Three_nodes& c = blocker.corners;
    m_rest.start_patch();
    for (int k = 0; k < 3; ++k)
      if (!m_rest.cut_patch(m_chart.half({c[k], c[(k + 1) % 3], m_eye}, -facing, Outline_kind::FAN))) return Rest::NONE;
    // What is in the cone of a blocker that is wholly in front of the target is behind that blocker.
    unsigned heights = 0;
    for (const Index v : c) heights |= bit(m_nodes.side(*m_target, v) * m_side);
    if ((heights & bit(POSITIVE)) == 0) return Rest::NONE;
    if ((heights & bit(NEGATIVE)) != 0 && !m_rest.cut_patch(m_chart.half(c, -facing, Outline_kind::CUT)))
      return Rest::NONE;
    return m_rest.finish_patch(number);
  }

  const Node_set& m_nodes;
  Face_chart m_chart;
  Rest m_rest;
  Index m_eye = no_index;
  const Scene_triangle* m_target = nullptr;
  Sign m_side = POSITIVE;
  std::array<Rough_wall, 4> m_walls{}; // through each side, and the target's own plane
  double m_needed_area = 0;
  bool m_was_hidden = false;
  boost::container::static_vector<Index, 12> m_recent; // blockers that have served in covers, the latest first
  std::vector<std::pair<float, Index>> m_candidates;
  Indices m_served;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_VIEW_H
