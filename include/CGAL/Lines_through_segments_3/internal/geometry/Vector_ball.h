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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_VECTOR_BALL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_VECTOR_BALL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

namespace CGAL::Lines_through_segments::internal {

// A vector with one radius for all coordinates, which costs a third of three balls.
//
// Let |v| be the sum of the magnitudes of `v.mid`. If the true coordinates of a and b are within d and e of the
// middles, a dot product or a coordinate of a cross product is off by at most |a| e + d (|b| + 3 e), and by under
// 3 * 2^-52 |a| |b| more for being rounded; a sum is rounded by 2^-52 (|a| + |b|). A radius has 2^-50 |v| to spare,
// which pays for these roundings. Those of the radius itself, and underflow, are dealt with as in `Ball`.
struct Vector_ball {
  Vec3<double> mid{};
  double radius = 0;
  double size = 0; // |v| + 3 radius

  Vector_ball() = default;

  // A vector that might overflow in a product gets an infinite radius.
  Vector_ball(const Vec3<double>& middle, double error) : mid(middle) {
    const double sum = magnitude(mid.x) + magnitude(mid.y) + magnitude(mid.z);
    radius = sum < 0x1p500 ? error + sum * 0x1p-50 + Ball::underflow : infinity;
    size = sum + 3 * radius;
  }

  explicit Vector_ball(const Vec3<Ball>& v)
      : Vector_ball({v.x.mid, v.y.mid, v.z.mid}, v.x.radius + v.y.radius + v.z.radius) {}

  explicit Vector_ball(const Point4<Ball>& p) : Vector_ball(Vec3<Ball>{p.v.x / p.w, p.v.y / p.w, p.v.z / p.w}) {}

  friend Vector_ball operator+(const Vector_ball& a, const Vector_ball& b) {
    return {a.mid + b.mid, a.radius + b.radius};
  }

  friend Vector_ball operator-(const Vector_ball& a, const Vector_ball& b) {
    return {a.mid - b.mid, a.radius + b.radius};
  }

  friend Ball dot(const Vector_ball& a, const Vector_ball& b) { return {dot(a.mid, b.mid), product_error(a, b)}; }

  friend Vector_ball cross(const Vector_ball& a, const Vector_ball& b) {
    return {cross(a.mid, b.mid), product_error(a, b)};
  }

  friend bool is_surely_nonzero(const Vector_ball& a) {
    return is_surely_nonzero(
        Ball{larger(magnitude(a.mid.x), larger(magnitude(a.mid.y), magnitude(a.mid.z))), a.radius});
  }

private:
  static double product_error(const Vector_ball& a, const Vector_ball& b) {
    return a.size * b.radius + a.radius * b.size + Ball::underflow;
  }
};

struct Plane_ball {
  Vector_ball normal;
  Ball offset{};

  Plane_ball() = default;
  explicit Plane_ball(const Plane4<Ball>& plane) : normal(plane.normal), offset(plane.offset) {}
  Plane_ball(const Vector_ball& across, const Vector_ball& point) : normal(across), offset(-dot(across, point)) {}

  CGAL_LTS_FLATTEN Ball operator()(const Vector_ball& point) const { return dot(normal, point) + offset; }

  // 0 stands for doubt. Sides are as good as random, so this has no branch.
  CGAL_LTS_FLATTEN int sure_side(const Vector_ball& point) const {
    const Ball height = (*this)(point);
    return int(height.mid > height.bound()) - int(height.mid < -height.bound());
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_VECTOR_BALL_H
