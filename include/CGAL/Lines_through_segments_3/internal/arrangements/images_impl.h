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
#include <CGAL/Lines_through_segments_3/internal/arrangements/wedge_image.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>

#include <algorithm>

namespace CGAL::Lines_through_segments::internal::images {

// The three forms of constant + by_s s + by_t t + by_st s t.
inline std::array<Form, 3> forms_of(const Vector& constant, const Vector& by_s, const Vector& by_t,
                                    const Vector& by_st) {
  const auto form = [&](int axis) { return Form{{constant[axis], by_s[axis]}, {by_t[axis], by_st[axis]}}; };
  return {form(0), form(1), form(2)};
}

// The ends of a segment over one denominator. So the x of `Square` is s / (1 - s), and its y is t / (1 - t).
inline std::array<Point4<Exact>, 2> homogeneous(const Rational_segment& segment) {
  const Floating_point_guard guard;
  const std::array<mpq_srcptr, 6> all{segment.source().x().mpq(), segment.source().y().mpq(),
                                      segment.source().z().mpq(), segment.target().x().mpq(),
                                      segment.target().y().mpq(), segment.target().z().mpq()};
  Rational common(1), multiple;
  const mpz_ptr w = mpq_numref(common.mpq()), top = mpq_numref(multiple.mpq());
  for (const mpq_srcptr x : all)
    if (mpz_divisible_p(w, mpq_denref(x)) == 0) mpz_lcm(w, w, mpq_denref(x));
  const auto as_exact = [](const Rational& integer) {
    const mpz_srcptr value = mpq_numref(integer.mpq());
    return mpz_sizeinbase(value, 2) <= 53 ? Exact(mpz_get_d(value)) : from_dyadic(integer);
  };
  const auto at = [&](int k) {
    mpz_divexact(top, w, mpq_denref(all[k]));
    mpz_mul(top, top, mpq_numref(all[k]));
    return as_exact(multiple);
  };
  return {{{{at(0), at(1), at(2)}, as_exact(common)}, {{at(3), at(4), at(5)}, as_exact(common)}}};
}

CGAL_LTS_FUNCTION Prepared_segment::Prepared_segment(const Rational_segment& segment)
    : Rational_segment(segment), ends(homogeneous(segment)), line(join(ends[0], ends[1])) {}

// The same curve in (s, t).
inline Form on_unit_square(const Bilinear<Exact>& curve) {
  const auto& [f0, f1] = curve;
  const Exact b = f0.slope - f0.constant;
  return {{as_rational(f0.constant), as_rational(b)},
          {as_rational(f1.constant - f0.constant), as_rational(f1.slope - f1.constant - b)}};
}

// The image is the part of one curve that lies over a few ranges. \pre The curve is irreducible, and the first segment
// of the pair misses the line of the second.
inline Planar_image curve_image(const Image<Exact>& image) {
  Planar_image result;
  const auto share = [](const Ratio<Exact>& x) {
    static const thread_local Rational zero(0), one(1);
    if (sign_of(x.top) == ZERO || sign_of(x.bottom) == ZERO) return sign_of(x.top) == ZERO ? zero : one;
    Rational result = as_rational(x.top);
    mpq_div(result.mpq(), result.mpq(), as_rational(x.top + x.bottom).mpq());
    return result;
  };
  arcs::Support_handle<Rational> curve;
  for (int pattern = 0; pattern < 4; ++pattern) {
    const auto range = arc_range(image, pattern);
    if (!range) continue;
    if (!curve) {
      const auto [f0, f1] = on_unit_square(image.curve);
      curve = std::make_shared<const arcs::Support<Rational>>(f1.slope, f0.slope, f1.constant, f0.constant);
    }
    const Rational from = share(range->front()), to = share(range->back());
    if (from == to)
      result.points.emplace_back(from, curve->y_at(from));
    else
      result.arcs.emplace_back(curve, from, to);
  }
  return result;
}

// With P = first(s) and Q = second(t), let C(X) = (P - X) x (Q - X). Where the line PQ is coplanar with the segment UV,
// it meets the segment unless C(U) and C(V) point the same way.
inline Planar_image any_image(const Segment_pair& pair, const Rational_segment& segment, const Bilinear<Exact>& curve) {
  const Vector d = along(pair.first), e = along(pair.second);
  const auto area_with = [&](const Rational_point& x) {
    const Vector p = vector_of(pair.first.source()) - vector_of(x), q = vector_of(pair.second.source()) - vector_of(x);
    return forms_of(cross(p, q), cross(d, q), cross(p, e), cross(d, e));
  };
  return Square_decomposition({on_unit_square(curve), area_with(segment.source()), area_with(segment.target())})
      .image();
}

CGAL_LTS_FUNCTION Psi psi_of(const Segment_pair& pair) {
  const auto [p, q] = homogeneous(pair.first);
  const auto [r, s] = homogeneous(pair.second);
  const Square<Exact> square = square_between(p, q, r, s, join(r, s));
  const bool is_skew = sign_of(square.planes[0](q)) != ZERO;
  // Whether the first segment misses the line of the second.
  const bool is_apart = is_skew || sign_of(dot(square.planes[0].normal, square.planes[1].normal)) == POSITIVE;
  return [pair, square, is_skew, is_apart](const Prepared_segment& segment) {
    const Floating_point_guard guard;
    const auto& [from, to] = segment.ends;
    const Image<Exact> image = square.image_of(segment.line, from, to);
    const auto& [f0, f1] = image.curve;
    if (is_apart && f0.constant * f1.slope != f0.slope * f1.constant) return curve_image(image);
    if (is_apart && !is_skew && sign_of(image.at_from.constant) == ZERO && sign_of(image.at_to.constant) == ZERO)
      if (std::optional<Planar_image> wedge = wedge_image(square, from, to)) return std::move(*wedge);
    return any_image(pair, segment, image.curve);
  };
}

CGAL_LTS_FUNCTION Planar_image singular_set(const Segment_pair& pair) {
  const std::array<Form, 3> gap = forms_of(vector_of(pair.first.source()) - vector_of(pair.second.source()),
                                           along(pair.first), -along(pair.second), {0, 0, 0});
  return Square_decomposition({{{0, 0}, {0, 0}}, gap, gap}).image();
}

CGAL_LTS_FUNCTION Spherical_image spherical_image(const Rational_point& center, const Rational_segment& segment) {
  Great_arc<Vector> arc = xi(vector_of(center), vector_of(segment.source()), vector_of(segment.target()));
  auto& [from, to] = arc;
  Spherical_image image;
  if (is_null(arc.pole())) {
    image.is_whole = !CGAL::is_positive(dot(from, to));
    if (!image.is_whole) image.points.push_back(direction_of(into_hemisphere(from)));
    return image;
  }
  // The arc is folded about x = 0, or about y = 0 if it lies in the rim.
  const int axis = (std::min)(leading_axis(from), leading_axis(to));
  if (CGAL::sign(from[axis]) * CGAL::sign(to[axis]) == NEGATIVE) {
    if (CGAL::is_negative(from[axis])) std::swap(from, to);
    const Vector fold = to * from[axis] - from * to[axis];
    image.arcs = {{direction_of(from), direction_of(fold)}, {direction_of(-fold), direction_of(-to)}};
    return image;
  }
  if (CGAL::is_negative(from[axis] + to[axis])) {
    from = -from;
    to = -to;
  }
  image.arcs.push_back({direction_of(from), direction_of(to)});
  for (const Vector& end : {from, to})
    if (!is_in_hemisphere(end)) image.points.push_back(direction_of(-end));
  return image;
}

CGAL_LTS_FUNCTION std::optional<Algebraic_line> line_at(const Segment_pair& pair, const Planar_point& point) {
  const Floating_point_guard guard;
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
  if (is_null(p - q)) return std::nullopt;
  return Rational_segment(point_of(p), point_of(q));
}

CGAL_LTS_FUNCTION Rational_segment line_at(const Rational_point& center, const Spherical_point& point) {
  CGAL_precondition_msg(!is_null(vector_of(point)), "the direction is the null vector");
  return {center, point_of(vector_of(center) + normalized(vector_of(point)))};
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(const Segment_pair& pair, const Planar_arc& arc,
                                                             std::size_t count) {
  const Floating_point_guard guard;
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
