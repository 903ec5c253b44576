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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/Square_decomposition.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/images.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>

#include <algorithm>

namespace CGAL::Lines_through_segments::internal::images {

// The three forms of constant + by_s s + by_t t + by_st s t.
inline std::array<Form, 3> forms_of(const Vector& constant, const Vector& by_s, const Vector& by_t,
                                    const Vector& by_st) {
  const auto form = [&](int axis) { return Form{{constant[axis], by_s[axis]}, {by_t[axis], by_st[axis]}}; };
  return {form(0), form(1), form(2)};
}

// With P = first(s) and Q = second(t), let C(X) = (P - X) x (Q - X). The line PQ is coplanar with the segment UV where
// C(U) . (V - U) = 0, and then it meets the segment unless C(U) and C(V) point the same way.
CGAL_LTS_FUNCTION Planar_image planar_image(const Segment_pair& pair, const Rational_segment& segment) {
  const Vector d = along(pair.first), e = along(pair.second), w = along(segment);
  const auto area_with = [&](const Rational_point& x) {
    const Vector p = vector_of(pair.first.source()) - vector_of(x), q = vector_of(pair.second.source()) - vector_of(x);
    return std::array<Vector, 4>{cross(p, q), cross(d, q), cross(p, e), cross(d, e)};
  };
  const std::array<Vector, 4> u = area_with(segment.source()), v = area_with(segment.target());
  const Form volume{{dot(u[0], w), dot(u[1], w)}, {dot(u[2], w), dot(u[3], w)}};
  return Square_decomposition({volume, forms_of(u[0], u[1], u[2], u[3]), forms_of(v[0], v[1], v[2], v[3])}).image();
}

CGAL_LTS_FUNCTION Planar_image singular_set(const Segment_pair& pair) {
  const std::array<Form, 3> gap = forms_of(vector_of(pair.first.source()) - vector_of(pair.second.source()),
                                           along(pair.first), opposite(along(pair.second)), {0, 0, 0});
  return Square_decomposition({{{0, 0}, {0, 0}}, gap, gap}).image();
}

CGAL_LTS_FUNCTION Spherical_image spherical_image(const Rational_point& center, const Rational_segment& segment) {
  Vector from = vector_of(segment.source()) - vector_of(center), to = vector_of(segment.target()) - vector_of(center);
  Spherical_image image;
  if (is_zero_vector(cross(from, to))) {
    image.is_whole = !CGAL::is_positive(dot(from, to));
    if (!image.is_whole) image.points.push_back(direction_of(into_hemisphere(from)));
    return image;
  }
  // The arc is folded about x = 0, or about y = 0 if it lies in the rim.
  const int axis = (std::min)(first_axis(from), first_axis(to));
  if (CGAL::sign(from[axis]) * CGAL::sign(to[axis]) == NEGATIVE) {
    if (CGAL::is_negative(from[axis])) std::swap(from, to);
    const Vector fold = to * from[axis] - from * to[axis];
    image.arcs = {{direction_of(from), direction_of(fold)}, {direction_of(opposite(fold)), direction_of(opposite(to))}};
    return image;
  }
  if (CGAL::is_negative(from[axis] + to[axis])) {
    from = opposite(from);
    to = opposite(to);
  }
  image.arcs.push_back({direction_of(from), direction_of(to)});
  for (const Vector& end : {from, to})
    if (!is_in_hemisphere(end)) image.points.push_back(direction_of(opposite(end)));
  return image;
}

CGAL_LTS_FUNCTION std::optional<Algebraic_line> line_at(const Segment_pair& pair, const Planar_point& point) {
  const auto at = [](const Rational_segment& segment, const Algebraic& share) {
    const Vector from = vector_of(segment.source()), step = along(segment);
    const auto coordinate = [&](int axis) {
      return arcs::make_root_number<Rational>(from[axis] + step[axis] * share.a0(), step[axis] * share.a1(),
                                              share.root());
    };
    return Algebraic_point(coordinate(0), coordinate(1), coordinate(2));
  };
  const Algebraic_line line{at(pair.first, point.rep().exact_x()), at(pair.second, point.rep().exact_y())};
  for (int axis = 0; axis < 3; ++axis)
    if (CGAL::compare(line[0][axis], line[1][axis]) != EQUAL) return line;
  return std::nullopt;
}

CGAL_LTS_FUNCTION std::optional<Rational_segment> line_at(const Segment_pair& pair, const Rational& s,
                                                          const Rational& t) {
  const Vector p = vector_of(pair.first.source()) + along(pair.first) * s;
  const Vector q = vector_of(pair.second.source()) + along(pair.second) * t;
  if (is_zero_vector(p - q)) return std::nullopt;
  return Rational_segment(point_of(p), point_of(q));
}

CGAL_LTS_FUNCTION Rational_segment line_at(const Rational_point& center, const Spherical_point& point) {
  CGAL_precondition_msg(!is_zero_vector(vector_of(point)), "the direction is the null vector");
  return {center, point_of(vector_of(center) + normalized(vector_of(point)))};
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(const Segment_pair& pair, const Planar_arc& arc,
                                                             std::size_t count) {
  const auto &left = arc.left().rep(), &right = arc.right().rep();
  std::vector<Rational_segment> lines;
  for (std::size_t i = 0; i < count; ++i) {
    const Rational share = fraction(arc.is_directed_right() ? i : count - 1 - i, count);
    const Rational s =
        arc.is_vertical() ? left.exact_x().a0() : rational_between(left.exact_x(), right.exact_x(), share);
    const Rational t =
        arc.is_vertical() ? rational_between(left.exact_y(), right.exact_y(), share) : arc.support()->y_at(s);
    if (const auto line = line_at(pair, s, t)) lines.push_back(*line);
  }
  return lines;
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(const Rational_point& center, const Spherical_arc& arc,
                                                             std::size_t count) {
  std::vector<Rational_segment> lines;
  lines.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    lines.push_back(line_at(center, direction_of(point_on(vector_of(arc[0]), vector_of(arc[1]), fraction(i, count)))));
  return lines;
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_IMPL_H
