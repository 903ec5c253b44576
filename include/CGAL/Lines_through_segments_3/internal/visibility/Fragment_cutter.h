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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FRAGMENT_CUTTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FRAGMENT_CUTTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/scaled_to_doubles.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <boost/container/small_vector.hpp>

#include <deque>

namespace CGAL::Lines_through_segments::internal {

// A convex polygon whose plane and sides are numbered planes. So each corner is where three of those meet, however
// often it is cut.
struct Fragment {
  struct Corner {
    Point4<Ball> near;           // w is positive
    std::array<Index, 3> planes; // they meet there, with a positive w in this order
    Index vertex;                // if set, it stands in place of the planes
    Index side;                  // the plane of the side to the next corner
  };

  Index plane = no_index;
  boost::container::small_vector<Corner, 5> corners;
};

// Cuts fragments exactly. The planes of the scene keep their numbers.
class Fragment_cutter {
public:
  explicit Fragment_cutter(const Mesh_scene& scene)
      : m_scene(scene), m_sides(scene.triangles().size(), {no_index, no_index, no_index}) {
    for (Index plane = 0; plane < scene.plane_count(); ++plane) m_near.push_back(near(scene.exact_plane(plane)));
    for (Index v = 0; v < scene.vertices().size(); ++v) {
      const Point4<Exact>& p = scene.vertices().exact(v);
      const Plane4<Ball> entries = near({p.v, p.w});
      m_vertices.push_back({entries.normal, entries.offset});
    }
  }

  // The number of signs that were asked for.
  std::size_t work() const { return m_work; }

  const Plane4<Ball>& near(Index plane) const { return m_near[plane]; }

  // The normal is not zero on it.
  int steepest_axis(Index plane) const {
    const auto size = [&](int axis) { return magnitude(m_near[plane].normal[axis].mid); };
    return size(0) >= larger(size(1), size(2)) ? 0 : size(1) >= size(2) ? 1 : 2;
  }

  // Positive beyond the point.
  Index add_plane_across(int axis, const Point4<Exact>& p) {
    const auto entry = [&](int k) { return k == axis ? p.w : Exact(0); };
    return add_plane({{entry(0), entry(1), entry(2)}, -p.v[axis]});
  }

  // For a point it has one corner, and no plane.
  Fragment fragment_of(Index triangle) {
    const Scene_triangle& t = m_scene.triangles()[triangle];
    if (t.is_point()) return {no_index, {corner_at(t.corners[0], no_index)}};
    Fragment whole{t.plane_number, {}};
    for (int k = 0; k < 3; ++k) whole.corners.push_back(corner_at(t.corners[k], plane_through_side(triangle, k)));
    return whole;
  }

  // \pre Each two consecutive sides meet the plane in a point.
  Fragment fragment_of(Index plane, const std::array<Index, 4>& sides) const {
    Fragment whole{plane, {}};
    for (std::size_t k = 0; k < 4; ++k)
      whole.corners.push_back(corner_of({plane, sides[(k + 3) % 4], sides[k]}, sides[k]));
    return whole;
  }

  Sign side_of(Index plane, const Fragment::Corner& corner) {
    ++m_work;
    if (const Sign sign = sure_sign(m_near[plane](corner.near)); sign != ZERO) return sign;
    if (plane == corner.side || std::count(corner.planes.begin(), corner.planes.end(), plane) > 0) return ZERO;
    if (corner.vertex == no_index)
      return sign_of(
          exact(plane)(common_point(exact(corner.planes[0]), exact(corner.planes[1]), exact(corner.planes[2]))));
    if (plane < m_scene.plane_count()) return m_scene.side_of(m_scene.first_in_plane(plane), corner.vertex);
    return sign_of(exact(plane)(m_scene.vertices().exact(corner.vertex)));
  }

  // Returns the set of sides on which the fragment has corners. If that is both, it keeps its positive part, and
  // `negative` gets the rest.
  unsigned cut(Fragment& fragment, Index knife, Fragment& negative) {
    heed_progress();
    if (fragment.plane == knife) return 0;
    boost::container::small_vector<Sign, 16> signs;
    unsigned sides = 0;
    for (const Fragment::Corner& corner : fragment.corners) sides |= bit(signs.emplace_back(side_of(knife, corner)));
    if ((sides &= both_signs) != both_signs) return sides;

    const auto corners = std::move(fragment.corners);
    fragment.corners.clear();
    negative.corners.clear();
    negative.plane = fragment.plane;
    const auto part = [&](Sign sign) -> auto& { return (sign == POSITIVE ? fragment : negative).corners; };
    for (std::size_t k = 0; k < corners.size(); ++k) {
      const Sign here = signs[k], next = signs[(k + 1) % corners.size()];
      if (here != ZERO) part(here).push_back(corners[k]);
      if (here == next || next == ZERO) continue;
      part(next).push_back(here == ZERO ? corners[k]
                                        : corner_of({fragment.plane, corners[k].side, knife}, corners[k].side));
      part(-next).push_back(part(next).back());
      part(-next).back().side = knife;
    }
    return sides;
  }

  // Keeps the part on one side. Returns false if that has no area.
  bool clip(Fragment& fragment, Index knife, Sign side) {
    Fragment negative;
    const unsigned sides = cut(fragment, knife, negative);
    if (sides == both_signs && side == NEGATIVE) fragment = std::move(negative);
    return (sides & bit(side)) != 0;
  }

private:
  static Plane4<Ball> near(const Plane4<Exact>& plane) {
    const auto [x, y, z, w] =
        scaled_to_doubles(std::array{plane.normal.x, plane.normal.y, plane.normal.z, plane.offset});
    const auto ball = [](double mid) {
      return Ball{mid, magnitude(mid) * (magnitude(mid) == least_scaled ? 1 : 0x1p-50)};
    };
    return {{ball(x), ball(y), ball(z)}, ball(w)};
  }

  template <class T>
  static Point4<T> common_point(const Plane4<T>& f, const Plane4<T>& g, const Plane4<T>& h) {
    const Line6<T> line = meet(g, h);
    return {cross(f.normal, line.moment) - line.direction * f.offset, dot(f.normal, line.direction)};
  }

  const Plane4<Exact>& exact(Index plane) const {
    return plane < m_scene.plane_count() ? m_scene.exact_plane(plane) : m_added[plane - m_scene.plane_count()];
  }

  Index add_plane(Plane4<Exact> plane) {
    m_near.push_back(near(m_added.emplace_back(std::move(plane))));
    return static_cast<Index>(m_near.size() - 1);
  }

  Fragment::Corner corner_at(Index vertex, Index side) const {
    return {m_vertices[vertex], {no_index, no_index, no_index}, vertex, side};
  }

  Fragment::Corner corner_of(const std::array<Index, 3>& p, Index side) const {
    const Point4<Ball> point = common_point(m_near[p[0]], m_near[p[1]], m_near[p[2]]);
    Sign sign = sure_sign(point.w);
    if (sign == ZERO) sign = sign_of(dot(exact(p[0]).normal, cross(exact(p[1]).normal, exact(p[2]).normal)));
    if (sign == POSITIVE) return {point, p, no_index, side};
    return {negated(point), {p[0], p[2], p[1]}, no_index, side};
  }

  // That of the neighbour if it will do, so that ties are known by number. Else one along an axis.
  Index plane_through_side(Index triangle, int k) {
    Index& known = m_sides[triangle][k];
    if (known != no_index) return known;
    const Scene_triangle& t = m_scene.triangles()[triangle];
    const Scene_triangle* other = t.neighbours[k] == no_index ? &t : &m_scene.triangles()[t.neighbours[k]];
    const Vec3<double>&own = t.plane.normal(), bend = cross(own, other->plane.normal());
    if (other->plane_number != t.plane_number &&
        sum_of_magnitudes(bend) > 0x1p-10 * sum_of_magnitudes(own) * sum_of_magnitudes(other->plane.normal()))
      return known = other->plane_number;
    const int axis = steepest_axis(t.plane_number);
    const Point4<Exact> far{{Exact(int(axis == 0)), Exact(int(axis == 1)), Exact(int(axis == 2))}, Exact(0)};
    const Index p = t.corners[k], q = t.corners[(k + 1) % 3];
    known = add_plane(join(join(m_scene.vertices().exact(p), m_scene.vertices().exact(q)), far));
    for (int n = 0; n < 3 && other->plane_number == t.plane_number; ++n)
      if (std::minmax(other->corners[n], other->corners[(n + 1) % 3]) == std::minmax(p, q))
        m_sides[other - m_scene.triangles().data()][n] = known;
    return known;
  }

  const Mesh_scene& m_scene;
  std::vector<std::array<Index, 3>> m_sides;
  std::vector<Point4<Ball>> m_vertices;
  std::vector<Plane4<Ball>> m_near;
  std::deque<Plane4<Exact>> m_added;
  std::size_t m_work = 0;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FRAGMENT_CUTTER_H
