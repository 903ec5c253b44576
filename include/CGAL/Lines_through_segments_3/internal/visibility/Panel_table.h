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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PANEL_TABLE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PANEL_TABLE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>

#include <unordered_map>

namespace CGAL::Lines_through_segments::internal {

// Some blockers that are nearly in one plane, and make a nearly convex polygon. A line that passes each side of the
// outline in the same sense winds around it, and so meets a blocker. That holds for any outline, so rounding may
// choose.
struct Panel {
  Indices outline;  // in the sense of the first blocker
  Indices vertices; // of all its blockers; empty if these are exactly in one plane
};

// The panel around each blocker, grown at its first use.
class Panel_table {
public:
  explicit Panel_table(const Mesh_scene& scene) : m_scene(scene) {}

  const Panel& around(Index seed) {
    const auto [known, is_new] = m_panels.try_emplace(seed);
    if (is_new) known->second = grow(seed);
    return known->second;
  }

private:
  static constexpr std::size_t most_triangles = 48;
  static constexpr double straight = 0x1p-24; // the sine of an angle that counts as none

  struct Side {
    Index from;
    Index beyond; // the triangle across it
  };

  const Vec3<double>& at(Index vertex) const { return m_scene.vertices().spot(vertex).at; }

  static double length(const Vec3<double>& v) { return std::sqrt(dot(v, v)); }

  // Grows across the longest side, through outlines that are not convex too, and keeps the last that is.
  Panel grow(Index seed) const {
    const Scene_triangle& first = m_scene.triangles()[seed];
    const Vec3<double> up = first.plane.normal() * (1 / (length(first.plane.normal()) + Ball::underflow));
    Panel best{{first.corners.begin(), first.corners.end()}, {}};
    double best_area = 0;
    for (const bool stays_convex : {true, false}) {
      std::vector<Side> sides(3);
      for (int k = 0; k < 3; ++k) sides[k] = {first.corners[k], first.neighbours[k]};
      Indices members{seed};
      double area = 0;
      while (members.size() < most_triangles && add_triangle(sides, members, up, stays_convex)) {
        area += length(m_scene.triangles()[members.back()].plane.normal());
        if (area > best_area && is_convex(sides, up)) best = panel_of(sides, members), best_area = area;
      }
    }
    return best;
  }

  bool add_triangle(std::vector<Side>& sides, Indices& members, const Vec3<double>& up, bool stays_convex) const {
    std::vector<Side> best;
    Index added = no_index;
    double longest = 0;
    for (std::size_t k = 0; k < sides.size(); ++k) {
      const Index p = sides[k].from, q = sides[(k + 1) % sides.size()].from, beyond = sides[k].beyond;
      const double span = length(at(q) - at(p));
      if (beyond == no_index || span <= longest || std::count(members.begin(), members.end(), beyond) > 0) continue;
      const Scene_triangle& t = m_scene.triangles()[beyond];
      const auto apex = std::find_if(t.corners.begin(), t.corners.end(), [&](Index v) { return v != p && v != q; }) -
                        t.corners.begin();
      const Index r = t.corners[apex];
      const Vec3<double> normal = cross(at(r) - at(p), at(q) - at(p));
      if (!(dot(normal, up) > 0.999 * length(normal))) continue;
      const bool is_p_next = t.corners[(apex + 1) % 3] == p;
      // In the seed's plane the sense must be exact, since a search relies on it.
      const Scene_triangle& seed = m_scene.triangles()[members[0]];
      if (t.plane_number == seed.plane_number && (t.is_flipped != seed.is_flipped) != is_p_next) continue;
      std::vector<Side> grown = sides;
      grown[k].beyond = t.neighbours[is_p_next ? apex : (apex + 2) % 3];
      grown.insert(grown.begin() + static_cast<std::ptrdiff_t>(k) + 1,
                   {r, t.neighbours[is_p_next ? (apex + 2) % 3 : apex]});
      drop_spikes(grown);
      if (grown.size() >= 3 && (!stays_convex || is_convex(grown, up)))
        best = std::move(grown), added = beyond, longest = span;
    }
    if (added == no_index) return false;
    sides = std::move(best);
    members.push_back(added);
    return true;
  }

  // A side that is followed by its reverse is no part of the outline.
  static void drop_spikes(std::vector<Side>& sides) {
    for (std::size_t k = 0; k < sides.size() && sides.size() >= 3;) {
      if (sides[k].from != sides[(k + 2) % sides.size()].from) {
        ++k;
        continue;
      }
      std::rotate(sides.begin(), sides.begin() + static_cast<std::ptrdiff_t>(k), sides.end());
      sides.erase(sides.begin(), sides.begin() + 2);
      k = 0;
    }
  }

  // The sine of the turn from pq to qr. Turning back counts as a turn the wrong way.
  double turn(Index p, Index q, Index r, const Vec3<double>& up) const {
    const Vec3<double> in = at(q) - at(p), out = at(r) - at(q);
    const double sine = dot(cross(in, out), up) / (length(in) * length(out) + Ball::underflow);
    return sine < straight && dot(in, out) <= 0 ? -1 : sine;
  }

  bool is_convex(const std::vector<Side>& sides, const Vec3<double>& up) const {
    for (std::size_t k = 0; k < sides.size(); ++k)
      if (turn(sides[k].from, sides[(k + 1) % sides.size()].from, sides[(k + 2) % sides.size()].from, up) < -straight)
        return false;
    return true;
  }

  Panel panel_of(const std::vector<Side>& sides, const Indices& members) const {
    Panel panel;
    for (std::size_t k = 0; k < sides.size(); ++k)
      if (!is_on_line(sides[(k + sides.size() - 1) % sides.size()].from, sides[k].from,
                      sides[(k + 1) % sides.size()].from))
        panel.outline.push_back(sides[k].from);
    const auto plane_of = [&](Index t) { return m_scene.triangles()[t].plane_number; };
    if (std::all_of(members.begin(), members.end(), [&](Index t) { return plane_of(t) == plane_of(members[0]); }))
      return panel;
    for (const Index t : members)
      panel.vertices.insert(panel.vertices.end(), m_scene.triangles()[t].corners.begin(),
                            m_scene.triangles()[t].corners.end());
    sort_unique(panel.vertices);
    return panel;
  }

  bool is_on_line(Index p, Index q, Index r) const {
    const Vertex_set& vertices = m_scene.vertices();
    return !is_surely_nonzero(vertices.rough_normal({p, q, r})) && is_null(vertices.exact_plane({p, q, r}).normal);
  }

  const Mesh_scene& m_scene;
  std::unordered_map<Index, Panel> m_panels;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PANEL_TABLE_H
