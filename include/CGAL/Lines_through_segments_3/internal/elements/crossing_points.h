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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_CROSSING_POINTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_CROSSING_POINTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

// The first and the last point of a line that is known only as a `Crossing`.
namespace CGAL::Lines_through_segments::internal {

inline Rational_point to_outer(const Frame& frame, const Point4<Exact>& p) { return frame.to_outer(p); }

// \pre The radicand is no square.
inline Algebraic_point to_outer(const Frame& frame, const Point4<Surd>& p) {
  const Surd conjugate(p.w.a, -p.w.b, p.w.radicand);
  const Rational norm = as_rational((p.w * conjugate).a);
  // The radicand becomes an integer, with no factor 4.
  const Rational radicand = as_rational(*p.w.radicand);
  const long twos = static_cast<long>(mpz_scan1(mpq_numref(radicand.mpq()), 0)) -
                    static_cast<long>(mpz_scan1(mpq_denref(radicand.mpq()), 0));
  const long fours = (twos - (twos & 1)) / 2;
  const Rational reduced = times_power_of_two(radicand, -2 * fours);
  const auto coordinate = [&](int axis) {
    const Surd top = p.v[axis] * conjugate;
    const Rational a = frame.to_outer(as_rational(top.a) / norm, axis);
    const Rational b = frame.length_to_outer(times_power_of_two(as_rational(top.b) / norm, fours), axis);
    return CGAL::is_zero(b) ? Algebraic(a) : Algebraic(a, b, reduced);
  };
  return {coordinate(0), coordinate(1), coordinate(2)};
}

template <class T>
auto extremes_of(const std::vector<Point4<T>>& contacts) {
  return std::minmax_element(contacts.begin(), contacts.end(),
                             [](const auto& p, const auto& q) { return compare_xyz(p, q) == SMALLER; });
}

template <class T>
auto extreme_contacts(const Scene& scene, const Ratio<T>& x, const Indices& stretches,
                      const std::vector<Image<Exact>>& images) {
  std::vector<Point4<T>> contacts;
  for_each_contact(
      scene, x, stretches, [&](std::size_t k) -> const Image<Exact>& { return images[k - 2]; }, Precise{},
      [&](const Point4<T>& p) { contacts.push_back(with_positive_w(p)); });
  const auto [first, last] = extremes_of(contacts);
  return std::array{to_outer(scene.frame, *first), to_outer(scene.frame, *last)};
}

inline Algebraic_point to_algebraic(const Rational_point& p) {
  return {Algebraic(p.x()), Algebraic(p.y()), Algebraic(p.z())};
}

inline std::size_t junction_count(const Crossing& crossing) {
  return crossing.form == Crossing::TWO_JUNCTIONS ? 2 : crossing.form == Crossing::JUNCTION_AND_TWO ? 1 : 0;
}

inline void copy_generators(const Scene& scene, const Crossing& crossing, Generators& generators) {
  const std::size_t junctions = junction_count(crossing);
  generators.clear();
  generators.reserve(4 + 8 * junctions);
  const auto add = [&](Index stretch) {
    for (const std::size_t segment : scene.stretches[stretch].segments) generators.push_back(segment);
  };
  for (std::size_t k = 0; k < junctions; ++k)
    for (const Index spoke : scene.vertices[crossing.stretches[k]].stretches) add(spoke);
  for (std::size_t k = junctions; k + junctions < 4; ++k) add(crossing.stretches[k]);
  const auto order = [&](std::size_t a, std::size_t b) {
    std::tie(generators[a], generators[b]) = std::minmax({generators[a], generators[b]});
  };
  // Nearly all lines have four, which a network sorts with no branch to guess.
  if (generators.size() == 4 && junctions == 0)
    order(0, 1), order(2, 3), order(0, 2), order(1, 3), order(1, 2);
  else
    sort_unique(generators);
}

// Calls `visit` with the points at which a line that is not `FOUR_SKEW` meets its junctions, then its stretches. Their
// w have either sign.
template <class Tag, class Visitor>
void for_each_contact(const Scene& scene, const Crossing& crossing, Tag tag, const Visitor& visit) {
  const auto [a, b, c, d] = crossing.stretches;
  const auto cut = [&](const auto& plane, Index k) { return meet(plane, scene.from(k)(tag), scene.to(k)(tag)); };
  if (crossing.form == Crossing::TWO_JUNCTIONS) {
    visit(scene.point(a)(tag)), visit(scene.point(b)(tag));
  } else if (crossing.form == Crossing::JUNCTION_AND_TWO) {
    const auto& apex = scene.point(a)(tag);
    visit(apex), visit(cut(join(scene.line(c)(tag), apex), b)), visit(cut(join(scene.line(b)(tag), apex), c));
  } else {
    const Plane& plane = scene.planes[scene.plane_of(a, b)];
    const auto p = cut(plane.equation(tag), c), q = cut(plane.equation(tag), d);
    // The plane through the line that stands upright on this one.
    const auto across = join(join(p, q), decltype(p){plane.equation(tag).normal, {}});
    visit(cut(across, a)), visit(cut(across, b)), visit(p), visit(q);
  }
}

// \pre The line is not `FOUR_SKEW`.
inline std::vector<Point4<Exact>> exact_contacts(const Scene& scene, const Crossing& crossing) {
  std::vector<Point4<Exact>> contacts;
  contacts.reserve(4);
  for_each_contact(scene, crossing, Precise{}, [&](const Point4<Exact>& p) { contacts.push_back(with_positive_w(p)); });
  return contacts;
}

// `more_stretches` are those that the line meets besides the crossing's four.
inline std::array<Algebraic_point, 2> exact_points(const Scene& scene, const Crossing& crossing,
                                                   const Indices& more_stretches) {
  if (crossing.form != Crossing::FOUR_SKEW) {
    const std::vector<Point4<Exact>> contacts = exact_contacts(scene, crossing);
    const auto [first, last] = extremes_of(contacts);
    return {to_algebraic(scene.frame.to_outer(*first)), to_algebraic(scene.frame.to_outer(*last))};
  }
  Indices stretches(crossing.stretches.begin(), crossing.stretches.end());
  stretches.insert(stretches.end(), more_stretches.begin(), more_stretches.end());
  const Square<Exact> square = square_of(scene, stretches[0], stretches[1], Precise{});
  std::vector<Image<Exact>> images;
  for (std::size_t k = 2; k < stretches.size(); ++k) images.push_back(image_of(scene, square, stretches[k], Precise{}));
  const Quadratic<Exact> q = resultant(images[0].curve, images[1].curve);
  const Exact discriminant = q.discriminant();
  const Ratio<Surd> x = root_of(q, discriminant, crossing.adds_root);
  const std::optional<Ratio<Exact>> rational = if_rational(x, discriminant);
  if (!rational) return extreme_contacts(scene, x, stretches, images);
  const std::array<Rational_point, 2> points = extreme_contacts(scene, *rational, stretches, images);
  return {to_algebraic(points[0]), to_algebraic(points[1])};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_CROSSING_POINTS_H
