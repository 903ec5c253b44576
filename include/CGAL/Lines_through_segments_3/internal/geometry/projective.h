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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PROJECTIVE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PROJECTIVE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Exact.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

// Points, lines and planes in homogeneous coordinates, over any ring.
namespace CGAL::Lines_through_segments::internal {

// The point v / w. Stored points have w > 0.
template <class T>
struct Point4 {
  Vec3<T> v;
  T w;
};

template <class T>
using Line6 = Pluecker_coordinates<T>;

template <class T>
struct Plane4 {
  Vec3<T> normal;
  T offset;

  CGAL_LTS_KERNEL_INLINE T operator()(const Point4<T>& p) const { return dot(normal, p.v) + offset * p.w; }
};

template <class T>
Line6<T> join(const Point4<T>& p, const Point4<T>& q) {
  return {q.v * p.w - p.v * q.w, cross(p.v, q.v)};
}

// The normal is zero if the point is on the line.
template <class T>
Plane4<T> join(const Line6<T>& line, const Point4<T>& p) {
  return {cross(line.direction, p.v) + line.moment * p.w, -dot(line.moment, p.v)};
}

template <class T>
Line6<T> meet(const Plane4<T>& g, const Plane4<T>& h) {
  return {cross(g.normal, h.normal), h.normal * g.offset - g.normal * h.offset};
}

template <class T>
Point4<T> blend(const Point4<T>& p, const T& share_of_p, const Point4<T>& q, const T& share_of_q) {
  return {p.v * share_of_p + q.v * share_of_q, p.w * share_of_p + q.w * share_of_q};
}

// The point of the line pq at which a linear function with the given values vanishes. Its w has either sign.
template <class T>
Point4<T> zero_between(const Point4<T>& p, const T& at_p, const Point4<T>& q, const T& at_q) {
  return blend(p, at_q, q, -at_p);
}

template <class T>
Point4<T> meet(const Plane4<T>& plane, const Point4<T>& p, const Point4<T>& q) {
  return zero_between(p, plane(p), q, plane(q));
}

template <class T>
Point4<T> negated(const Point4<T>& p) {
  return {-p.v, -p.w};
}

template <class T>
Point4<T> with_positive_w(const Point4<T>& p) {
  return sign_of(p.w) == NEGATIVE ? negated(p) : p;
}

inline bool is_surely_nonzero(const Vec3<Ball>& v) {
  return is_surely_nonzero(v.x) || is_surely_nonzero(v.y) || is_surely_nonzero(v.z);
}

// \pre Both w are positive.
template <class T>
Comparison_result compare_xyz(const Point4<T>& p, const Point4<T>& q) {
  for (int axis = 0; axis < 3; ++axis)
    if (const Sign order = sign_of(p.v[axis] * q.w - q.v[axis] * p.w); order != ZERO) return order;
  return EQUAL;
}

inline Point4<Ball> ball_of(const Point4<Exact>& p) { return {ball_of(p.v), ball_of(p.w)}; }
inline Line6<Ball> ball_of(const Line6<Exact>& line) { return {ball_of(line.direction), ball_of(line.moment)}; }
inline Plane4<Ball> ball_of(const Plane4<Exact>& plane) { return {ball_of(plane.normal), ball_of(plane.offset)}; }

inline std::array<const Exact*, 6> entries(const Line6<Exact>& l) {
  return {&l.direction.x, &l.direction.y, &l.direction.z, &l.moment.x, &l.moment.y, &l.moment.z};
}

inline std::array<const Exact*, 4> entries(const Plane4<Exact>& h) {
  return {&h.normal.x, &h.normal.y, &h.normal.z, &h.offset};
}

inline std::array<const Exact*, 4> entries(const Bilinear<Exact>& f) {
  return {&f.at_zero.constant, &f.at_zero.slope, &f.at_infinity.constant, &f.at_infinity.slope};
}

inline std::array<const Exact*, 3> entries(const Quadratic<Exact>& q) { return {&q.a, &q.b, &q.c}; }

// An exact object beside its balls.
template <template <class> class Shape>
struct Filtered {
  Shape<Exact> exact;
  Shape<Ball> ball;

  explicit Filtered(Shape<Exact> value) : exact(std::move(value)), ball(ball_of(exact)) {}
  const Shape<Ball>& operator()(Rough) const { return ball; }
  const Shape<Exact>& operator()(Precise) const { return exact; }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_PROJECTIVE_H
