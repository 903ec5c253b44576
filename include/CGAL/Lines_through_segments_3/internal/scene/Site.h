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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SITE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SITE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

// A point of a plane: a vertex, or the place where a stretch pierces the plane, which is made exact only on demand.
class Site {
public:
  Site(const Scene& scene, Index vertex) : m_scene(&scene), m_vertex(vertex), m_ball(scene.point(vertex).ball) {}

  // \pre The stretch's ends are strictly on both sides of the plane, its second end on the given side.
  CGAL_LTS_FLATTEN Site(const Scene& scene, Index stretch, const Plane& plane, Sign side_of_to)
      : m_scene(&scene), m_stretch(stretch), m_plane(&plane),
        m_ball(meet(plane.equation.ball, scene.from(stretch).ball, scene.to(stretch).ball)) {
    if (side_of_to == NEGATIVE) m_ball = negated(m_ball);
  }

  const Point4<Ball>& operator()(Rough) const { return m_ball; }

  const Point4<Exact>& operator()(Precise) const {
    if (m_vertex != no_index) return m_scene->point(m_vertex).exact;
    if (!m_exact)
      m_exact = std::make_unique<Point4<Exact>>(
          with_positive_w(meet(m_plane->equation.exact, m_scene->from(m_stretch).exact, m_scene->to(m_stretch).exact)));
    return *m_exact;
  }

  Index vertex() const { return m_vertex; }
  Index stretch() const { return m_stretch; }
  Indices stretches() const {
    return m_vertex != no_index ? m_scene->vertices[m_vertex].stretches : Indices{m_stretch};
  }
  Weight weight() const {
    return m_vertex != no_index ? m_scene->vertices[m_vertex].weight : m_scene->stretches[m_stretch].weight;
  }

  Rational_point point() const {
    return m_vertex != no_index ? m_scene->vertices[m_vertex].point : m_scene->frame.to_outer((*this)(Precise{}));
  }

private:
  const Scene* m_scene;
  Index m_vertex = no_index, m_stretch = no_index;
  const Plane* m_plane = nullptr;
  Point4<Ball> m_ball;
  mutable std::unique_ptr<Point4<Exact>> m_exact;
};

// Homogeneous coordinates in a plane that is not parallel to the dropped axis.
template <class T>
Vec3<T> flattened(const Point4<T>& p, int dropped_axis) {
  return {p.v[(dropped_axis + 1) % 3], p.v[(dropped_axis + 2) % 3], p.w};
}

// The line through two points of a plane, for testing the sides of many others. Points are sites or vertices' points.
template <class From, class To>
class Flat_line {
public:
  Flat_line(const From& from, const To& to, int dropped_axis)
      : m_from(from), m_to(to), m_axis(dropped_axis), m_ball(coefficients(Rough{})) {}

  template <class Point>
  CGAL_LTS_FLATTEN Sign sure_side_of(const Point& p) const {
    return sure_sign(dot(m_ball, flattened(p(Rough{}), m_axis)));
  }

  template <class Point>
  Sign side_of(const Point& p) {
    const Sign sure = sure_side_of(p);
    return sure != ZERO ? sure : sign_of(value_at(p(Precise{})));
  }

  Exact value_at(const Point4<Exact>& p) {
    if (!m_exact) m_exact = coefficients(Precise{});
    const int x = (m_axis + 1) % 3, y = (m_axis + 2) % 3;
    return m_exact->x * p.v[x] + m_exact->y * p.v[y] + m_exact->z * p.w;
  }

private:
  template <class Tag>
  auto coefficients(Tag tag) const {
    return cross(flattened(m_from(tag), m_axis), flattened(m_to(tag), m_axis));
  }

  const From& m_from;
  const To& m_to;
  int m_axis;
  Vec3<Ball> m_ball;
  std::optional<Vec3<Exact>> m_exact;
};

// The orientation of three vertices of a plane. With u = 2^-53, each offset is off by 3u of its size, and the
// determinant is rounded twice: it is off by under 9u of the product of the sizes.
CGAL_LTS_COLD inline Sign turn_off_lattice(const Scene& scene, Index p, Index q, Index r, int dropped_axis) {
  const Place& origin = scene.places[p];
  const Vec3<double> a = scene.places[q] - origin, b = scene.places[r] - origin;
  const double area = cross(a, b)[dropped_axis], of_a = size_of(a), of_b = size_of(b);
  if (magnitude(area) > 0x1p-49 * of_a * of_b && origin.resolves(of_a) && origin.resolves(of_b))
    return area > 0 ? POSITIVE : NEGATIVE;
  return Flat_line(scene.point(p), scene.point(q), dropped_axis).side_of(scene.point(r));
}

inline Sign turn(const Scene& scene, Index p, Index q, Index r, int dropped_axis) {
  const std::optional<Sign> sign = scene.lattice.turn(p, q, r, dropped_axis);
  return sign ? *sign : turn_off_lattice(scene, p, q, r, dropped_axis);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SITE_H
