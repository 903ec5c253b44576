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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/exact_polygons.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Patch.h>

namespace CGAL::Lines_through_segments::internal {

// One end of a shaft: a triangle or a point, the side that it looks to, and where its corners lie.
struct Shaft_end {
  Index number;
  const Scene_triangle* triangle;
  Sign side;
  std::array<Sign, 3> heights; // over the plane of the other end, on the side that this one looks to
};

// The open convex hull of the parts of two triangles that face each other, which is the union of their sights. It lies
// in front of both planes, and inside the hull of all six corners. So each wall passes through three vertices.
class Shaft {
public:
  static constexpr std::size_t most_walls = 8;

  struct Wall {
    std::array<Index, 3> corners; // counterclockwise from inside
    Rough_plane plane;
  };

  // A bit for each wall. The first ones are the planes of end 1 and, unless it is a point, of end 0.
  struct Position {
    std::uint8_t not_inside = 0, outside = 0;
  };

  explicit Shaft(const Mesh_scene& scene)
      : m_scene(scene), m_blockers(&scene.blockers()), m_positions(scene.vertices().size()),
        m_heights(scene.vertices().size()) {}

  // \pre Each end has a positive height.
  void reset(const Shaft_end& from, const Shaft_end& to) {
    m_ends = {from, to};
    m_origin = m_scene.vertices().spot(to.triangle->corners[0]).at;
    m_walls.clear();
    ++m_stamp;
    for (const int end : {1, 0})
      if (const auto& c = triangle(end).corners; !triangle(end).is_point())
        add_wall(m_ends[end].side == POSITIVE ? c : std::array{c[1], c[0], c[2]});
    m_plane_count = m_walls.size();
    for (const int end : {1, 0})
      for (int k = 0; k < 3 && !triangle(end).is_point(); ++k) add_wall_through_side(end, k);
  }

  // They must hold all that stop a sight of the next shafts.
  void set_blockers(const Box_tree& blockers) { m_blockers = &blockers; }
  const Box_tree& blockers() const { return *m_blockers; }

  const Mesh_scene& scene() const { return m_scene; }
  const Shaft_end& end(int k) const { return m_ends[k]; }
  const Scene_triangle& triangle(int end) const { return *m_ends[end].triangle; }
  bool starts_at_point() const { return m_plane_count == 1; }
  const boost::container::static_vector<Wall, most_walls>& walls() const { return m_walls; }
  Spot spot(int end, const Weights& weights) const { return spot_in(m_scene.vertices(), triangle(end), weights); }

  CGAL_LTS_HOT_INLINE Rough_line line(const Spot& p, const Spot& q) const { return {p, q, m_origin}; }
  CGAL_LTS_HOT_INLINE Rough_line edge(Index p, Index q) const {
    return line(m_scene.vertices().spot(p), m_scene.vertices().spot(q));
  }

  // Holds the part of an end that faces the other.
  Patch facing_part(int end) const {
    Patch patch(triangle(end).is_point());
    const std::array<Sign, 3>& heights = m_ends[end].heights;
    if (std::count(heights.begin(), heights.end(), NEGATIVE) > 0)
      patch.keep_positive(upper_bounds(m_walls[end], triangle(end), [&](int k) { return heights[k] == ZERO; }));
    return patch;
  }

  // Whether two points of the ends surely give a sight.
  bool is_sight(const std::array<Spot, 2>& ends) const {
    return starts_at_point() ||
           (rough_sign(m_walls[0].plane(ends[0])) == POSITIVE && rough_sign(m_walls[1].plane(ends[1])) == POSITIVE);
  }

  // Over the plane of an end, on the side that it looks to. \pre The end is no point.
  Sign height(int end, Index vertex) const {
    auto& [stamp, heights] = m_heights[vertex];
    if (std::exchange(stamp, m_stamp) != m_stamp) heights = {unknown, unknown};
    if (heights[end] == unknown)
      heights[end] = static_cast<std::int8_t>(m_scene.side_of(triangle(end), vertex) * m_ends[end].side);
    return static_cast<Sign>(heights[end]);
  }

  // Such a triangle does not block.
  bool ignores(const Scene_triangle& t) const { return m_scene.holds(t, triangle(0)) || m_scene.holds(t, triangle(1)); }

  Position position(Index vertex) {
    auto& [stamp, position] = m_positions[vertex];
    if (std::exchange(stamp, m_stamp) == m_stamp) return position;
    unsigned not_inside = 0, outside = 0;
    for (std::size_t k = 0; k < m_walls.size(); ++k) {
      const Sign sign = m_scene.vertices().side_of(m_walls[k].corners, m_walls[k].plane, vertex);
      not_inside |= unsigned(sign != POSITIVE) << k;
      outside |= unsigned(sign == NEGATIVE) << k;
    }
    return position = {static_cast<std::uint8_t>(not_inside), static_cast<std::uint8_t>(outside)};
  }

  // Whether a blocker enters.
  bool is_entered() {
    Box box;
    double size = 0;
    for (const int end : {0, 1})
      for (const Index v : triangle(end).corners) {
        box.add(m_scene.vertices().spot(v).at);
        size = larger(size, m_scene.vertices().spot(v).size);
      }
    boost::container::static_vector<Plane4<double>, most_walls> planes;
    for (const Wall& wall : m_walls) planes.push_back(wall.plane.raised(size));
    // Rounding is monotone, so the boxes need no margin. Their common part has no coordinate beyond `size`.

    return !m_blockers->for_each_within(box, planes, [&](Index t) { return !is_entered_by(m_scene.triangles()[t]); });
  }

private:
  static constexpr std::int8_t unknown = 2;

  void add_wall(const std::array<Index, 3>& corners) {
    m_walls.push_back({corners, m_scene.vertices().rough_plane(corners)});
  }

  // There is none if the other end crosses this one's plane beyond the side.
  void add_wall_through_side(int end, int k) {
    Index p = triangle(end).corners[k], q = triangle(end).corners[(k + 1) % 3];
    if (m_ends[end].side == POSITIVE) std::swap(p, q);
    const std::array<Index, 3>& others = triangle(1 - end).corners;
    for (int apex = 0; apex < 3; ++apex) {
      if (m_ends[1 - end].heights[apex] != POSITIVE) continue;
      add_wall({p, q, others[apex]});
      const auto is_inside = [&](int step) {
        return m_scene.vertices().side_of(m_walls.back().corners, m_walls.back().plane, others[(apex + step) % 3]) !=
               NEGATIVE;
      };
      if (is_inside(1) && is_inside(2)) return;
      m_walls.pop_back();
    }
  }

  template <class Is_zero>
  Vec3<double> upper_bounds(const Wall& wall, const Scene_triangle& t, const Is_zero& is_zero) const {
    const auto at = [&](int k) {
      const Ball value = wall.plane.at_vertex(m_scene.vertices().spot(t.corners[k]));
      return is_zero(k) ? 0 : value.mid + 2 * value.radius;
    };
    return {at(0), at(1), at(2)};
  }

  bool is_entered_by(const Scene_triangle& t) {
    if (t.plane_number == triangle(0).plane_number || t.plane_number == triangle(1).plane_number) return false;
    const std::array at{position(t.corners[0]), position(t.corners[1]), position(t.corners[2])};
    if ((at[0].not_inside & at[1].not_inside & at[2].not_inside) != 0) return false;
    if (starts_at_point() && m_scene.holds(t, triangle(0))) return false;
    const unsigned cutting = at[0].outside | at[1].outside | at[2].outside;
    if (at[0].not_inside == 0 || at[1].not_inside == 0 || at[2].not_inside == 0 || cutting == 0) return true;

    Patch part;
    for (std::size_t k = 0; k < m_walls.size() && part.can_be_cut(); ++k) {
      if ((cutting >> k & 1U) == 0) continue;
      const auto is_zero = [&](int corner) { return ((at[corner].not_inside ^ at[corner].outside) >> k & 1U) != 0; };
      part.keep_positive(upper_bounds(m_walls[k], t, is_zero));
      if (part.empty()) return false;
    }
    const Spot inner = spot_in(m_scene.vertices(), t, part.inner_point(0));
    if (std::all_of(m_walls.begin(), m_walls.end(),
                    [&](const Wall& w) { return rough_sign(w.plane(inner)) == POSITIVE; }))
      return true;
    return !is_touched_at_most(t) && is_exactly_entered_by(t, cutting);
  }

  // The usual ties: the triangle's plane supports the hull, or all sights pass one side of it on the outside.
  bool is_touched_at_most(const Scene_triangle& t) const {
    unsigned sides = 0;
    for (const int end : {0, 1})
      for (const Index v : triangle(end).corners) sides |= bit(m_scene.side_of(t, v));
    if ((sides & both_signs) != both_signs) return true;
    unsigned ways_through = both_signs;
    for (int k = 0; k < 3; ++k) {
      unsigned turns = 0;
      for (const Index a : triangle(0).corners)
        for (const Index b : triangle(1).corners)
          if ((turns & both_signs) != both_signs)
            turns |= bit(m_scene.vertices().orientation(a, b, t.corners[k], t.corners[(k + 1) % 3]));
      ways_through &= turns;
    }
    return ways_through == 0;
  }

  bool is_exactly_entered_by(const Scene_triangle& t, unsigned cutting) const {
    const Vertex_set& vertices = m_scene.vertices();
    std::vector part{vertices.exact(t.corners[0]), vertices.exact(t.corners[1]), vertices.exact(t.corners[2])};
    for (std::size_t k = 0; k < m_walls.size() && !part.empty(); ++k)
      if ((cutting >> k & 1U) != 0) part = positive_part(part, vertices.exact_plane(m_walls[k].corners));
    return !part.empty();
  }

  const Mesh_scene& m_scene;
  const Box_tree* m_blockers;
  std::array<Shaft_end, 2> m_ends{};
  boost::container::static_vector<Wall, most_walls> m_walls;
  Vec3<double> m_origin{};
  std::size_t m_plane_count = 0;
  std::vector<std::pair<std::uint64_t, Position>> m_positions; // of the vertices that bear the current stamp
  mutable std::vector<std::pair<std::uint64_t, std::array<std::int8_t, 2>>> m_heights; // likewise
  std::uint64_t m_stamp = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_SHAFT_H
