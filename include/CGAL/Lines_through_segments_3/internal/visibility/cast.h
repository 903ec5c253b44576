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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Shaft.h>

namespace CGAL::Lines_through_segments::internal {

// The scene, as seen along a sight: it is sheared along the sight's longest axis, which puts the sight in one point.
class Sight_view {
public:
  explicit Sight_view(const std::array<Spot, 2>& ends) : m_size(larger(ends[0].size, ends[1].size)) {
    const Vec3<double> step = ends[1].at - ends[0].at;
    const double length = largest_magnitude(step);
    const int axis = magnitude(step.x) == length ? 0 : magnitude(step.y) == length ? 1 : 2;
    constexpr std::array members{&Vec3<double>::x, &Vec3<double>::y, &Vec3<double>::z};
    m_axes = {members[(axis + 1) % 3], members[(axis + 2) % 3], members[axis]};
    if (step[axis] < 0) std::swap(m_axes[0], m_axes[1]);
    m_start = turned(ends[0].at);
    m_is_too_short = !(length > 0x1p-36 * m_size);
    const double inverse = m_is_too_short ? 0 : 1 / step[axis];
    m_slopes = {turned(step).x * inverse, turned(step).y * inverse, magnitude(inverse)};
  }

  // The orientations of the sight and each side of a triangle, up to a positive factor.
  //
  // With S the largest size, the slopes err by 810 u S over the sight's length, so a sheared coordinate at the depth z
  // errs by e < 2^10 u S (1 + z / length). That has room for the rounding of the two products too.
  CGAL_LTS_HOT_INLINE std::array<Ball, 3> turns(const Spot& p, const Spot& q, const Spot& r) const {
    const Vec3<double> a = sheared(p), b = sheared(q), c = sheared(r);
    const double depth = larger(magnitude(a.z), larger(magnitude(b.z), magnitude(c.z)));
    const double size = larger(larger(m_size, p.size), larger(q.size, r.size));
    const double error = m_is_too_short ? infinity : 0x1p-43 * size * (1 + depth * m_slopes.z);
    const double width =
        magnitude(a.x) + magnitude(a.y) + magnitude(b.x) + magnitude(b.y) + magnitude(c.x) + magnitude(c.y);
    const double radius = error * (width + 2 * error);
    return {{{a.x * b.y - a.y * b.x, radius}, {b.x * c.y - b.y * c.x, radius}, {c.x * a.y - c.y * a.x, radius}}};
  }

private:
  CGAL_LTS_HOT_INLINE Vec3<double> turned(const Vec3<double>& v) const {
    return {v.*m_axes[0], v.*m_axes[1], v.*m_axes[2]};
  }

  CGAL_LTS_HOT_INLINE Vec3<double> sheared(const Spot& s) const {
    const Vec3<double> v = turned(s.at) - m_start;
    return {v.x - m_slopes.x * v.z, v.y - m_slopes.y * v.z, v.z};
  }

  std::array<double Vec3<double>::*, 3> m_axes;
  Vec3<double> m_start, m_slopes; // the last slope is 1 over the length
  double m_size;
  bool m_is_too_short;
};

// Calls `visit(triangle, is_sure)` on each blocker that a sight may meet, until it returns false. If `is_sure`, the
// sight crosses the triangle's interior, between its own ends.
template <class Visitor>
bool cast(const Shaft& shaft, const std::array<Spot, 2>& ends, const Visitor& visit) {
  const Mesh_scene& scene = shaft.scene();
  const Sight_view view(ends);
  return shaft.blockers().for_each_along(ends[0], ends[1], [&](Index number) {
    if (number == shaft.end(0).number || number == shaft.end(1).number) return true;
    const Scene_triangle& t = scene.triangles()[number];
    const auto corner = [&](int k) -> const Spot& { return scene.vertices().spot(t.corners[k]); };
    const std::array<Ball, 3> turns = view.turns(corner(0), corner(1), corner(2));
    const double radius = turns[0].radius;
    const double least = smaller(turns[0].mid, smaller(turns[1].mid, turns[2].mid)),
                 most = larger(turns[0].mid, larger(turns[1].mid, turns[2].mid));
    if (smaller(-least, most) > radius) return true;
    // The sight passes each side of a triangle that it crosses with the sign of its end, and against that of its start.
    const unsigned signs = bit(rough_sign({least, radius})) | bit(rough_sign({most, radius})) |
                           bit(-rough_sign(t.plane(ends[0]))) | bit(rough_sign(t.plane(ends[1])));
    if ((signs & both_signs) == both_signs) return true;
    const bool is_sure = (signs & bit(ZERO)) == 0;
    return (!is_sure && shaft.ignores(t)) || visit(number, is_sure);
  });
}

// Settles what `cast` is not sure of.
class Exact_sight {
public:
  Exact_sight(const Shaft& shaft, const std::array<Spot, 2>& spots, std::array<Point4<Exact>, 2> ends)
      : m_shaft(shaft), m_spots(spots), m_ends(std::move(ends)), m_line(join(m_ends[0], m_ends[1])) {}

  const Point4<Exact>& end(int k) const { return m_ends[k]; }

  Sign side_of(const Scene_triangle& t, int end) const {
    const Sign sign = rough_sign(t.plane(m_spots[end]));
    return sign != ZERO ? sign : m_shaft.scene().side_of(t, m_ends[end]);
  }

  // Positive if the sight crosses the interior, negative if it surely misses, and zero if it is not in general
  // position.
  Sign contact(const Scene_triangle& t) const {
    const Sign way = side_of(t, 1);
    Sign contact = -(side_of(t, 0) * way);
    for (int k = 0; k < 3 && contact != NEGATIVE; ++k)
      contact = (std::min)(contact, turn(t.corners[k], t.corners[(k + 1) % 3]) * way);
    return contact;
  }

private:
  Sign turn(Index p, Index q) const {
    const Sign sign = rough_sign(side(m_shaft.line(m_spots[0], m_spots[1]), m_shaft.edge(p, q)));
    const Vertex_set& vertices = m_shaft.scene().vertices();
    return sign != ZERO ? sign : sign_of(side(m_line, join(vertices.exact(p), vertices.exact(q))));
  }

  const Shaft& m_shaft;
  std::array<Spot, 2> m_spots;
  std::array<Point4<Exact>, 2> m_ends;
  Line6<Exact> m_line;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H
