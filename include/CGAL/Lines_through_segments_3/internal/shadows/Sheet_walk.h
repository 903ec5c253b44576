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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHEET_WALK_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHEET_WALK_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Rough_wall.h>

#include <boost/container/static_vector.hpp>

namespace CGAL::Lines_through_segments::internal::shadows {

// Proves that one sheet of blockers hides a whole triangle from a node, without cutting anything. If a sheet stops one
// sight, and has no outline among the sights, it stops all. A sign that is in doubt gives the proof up.
class Sheet_walk {
public:
  // `walls` hold the sights: one goes through each side of the target, and the last is its plane.
  // \pre The eye is on that side of the target.
  Sheet_walk(const Node_set& nodes, Index eye, const Scene_triangle& target, Sign side,
             const std::array<Rough_wall, 4>& walls)
      : m_nodes(nodes), m_scene(nodes.scene()), m_eye(eye), m_target(target), m_walls(walls),
        m_behind(nodes, target.corners, -side) {}

  bool finds_cover() {
    const Vec3<double>& corner = m_scene.fine(m_target.corners[0]).high;
    const Fine_point& eye = m_nodes.fine(m_eye);
    Box start;
    start.add(corner);
    const auto goes_on = [&](Index blocker) { return !stops_first_sight(blocker); };
    return !m_scene.blockers().for_each_swept(start, eye.high - corner * eye.w, 1 / eye.w, 0, Box_tree::Any_box(),
                                              goes_on) &&
           has_no_outline();
  }

private:
  struct Member {
    Index triangle;
    Sign facing;
  };

  bool is_in_front(const Three_nodes& c) const {
    return std::all_of(c.begin(), c.end(), [&](Index v) { return m_behind.excludes(m_scene.vertices().spot(v).at); });
  }

  // That is the one to the target's first corner. It passes through the interior, and so do those beside it.
  bool stops_first_sight(Index blocker) {
    const Three_nodes& c = m_scene.summary(blocker).corners;
    if (!is_in_front(c)) return false;
    const Sign facing = m_nodes.rough_side(c, m_eye);
    for (int k = 0; k < 3; ++k)
      if (m_nodes.rough_side({c[k], c[(k + 1) % 3], m_eye}, m_target.corners[0]) * facing != NEGATIVE) return false;
    m_sheet.push_back({blocker, facing});
    return true;
  }

  unsigned walls_outside(Index vertex) const {
    const Vec3<double>& at = m_scene.vertices().spot(vertex).at;
    return unsigned(m_walls[0].excludes(at)) | unsigned(m_walls[1].excludes(at)) << 1U |
           unsigned(m_walls[2].excludes(at)) << 2U;
  }

  // Whether all sights pass a side of a member on the member's side, or all on the other.
  bool is_passed(Index from, Index to) const {
    const auto side = [&](int k) { return m_nodes.rough_side({from, to, m_eye}, m_target.corners[k]); };
    const Sign first = side(0);
    return first != ZERO && side(1) == first && side(2) == first;
  }

  bool has_no_outline() {
    for (std::size_t next = 0; next < m_sheet.size(); ++next) {
      const Scene_triangle& t = m_scene.triangles()[m_sheet[next].triangle];
      const std::array outside{walls_outside(t.corners[0]), walls_outside(t.corners[1]), walls_outside(t.corners[2])};
      for (int k = 0; k < 3; ++k) {
        if ((outside[k] & outside[(k + 1) % 3]) != 0) continue;
        const Index neighbour = t.neighbours[k];
        const auto is_neighbour = [&](const Member& member) { return member.triangle == neighbour; };
        const auto known = std::find_if(m_sheet.begin(), m_sheet.end(), is_neighbour);
        if (known < m_sheet.begin() + static_cast<std::ptrdiff_t>(next)) continue; // It has looked at this side.
        if (outside[k] != 0 && outside[(k + 1) % 3] != 0 && is_passed(t.corners[k], t.corners[(k + 1) % 3])) continue;
        if (neighbour == no_index) return false;
        const Sign facing = m_scene.turns_like_neighbour(t, k) ? m_sheet[next].facing : -m_sheet[next].facing;
        if (known != m_sheet.end() ? known->facing != facing : !add(neighbour, facing)) return false;
      }
    }
    return true;
  }

  bool add(Index blocker, Sign facing) {
    const Three_nodes& c = m_scene.triangles()[blocker].corners;
    if (m_sheet.size() == m_sheet.capacity() || !is_in_front(c) || m_nodes.rough_side(c, m_eye) != facing) return false;
    m_sheet.push_back({blocker, facing});
    return true;
  }

  const Node_set& m_nodes;
  const Fine_scene& m_scene;
  Index m_eye;
  const Scene_triangle& m_target;
  const std::array<Rough_wall, 4>& m_walls;
  Rough_wall m_behind;
  boost::container::static_vector<Member, 48> m_sheet;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_SHEET_WALK_H
