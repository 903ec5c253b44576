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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SQUARE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SQUARE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

namespace CGAL::Lines_through_segments::internal {

template <class Tag>
auto square_of(const Scene& scene, Index first, Index second, Tag tag) {
  return square_between(scene.from(first)(tag), scene.to(first)(tag), scene.from(second)(tag), scene.to(second)(tag),
                        scene.line(second)(tag));
}

template <class T, class Tag>
Image<T> image_of(const Scene& scene, const Square<T>& square, Index stretch, Tag tag) {
  return square.image_of(scene.line(stretch)(tag), scene.from(stretch)(tag), scene.to(stretch)(tag));
}

// A root of q, given the signed root of its discriminant. Of its two forms, (root - b) / 2a and -2c / (root + b), the
// first cancels when b has the sign of the root, and the second when it has not.
template <class T, class Coefficient>
Ratio<T> root_of(const Quadratic<Coefficient>& q, const T& signed_root, bool b_has_its_sign) {
  if (b_has_its_sign) return {T(-(q.c + q.c)), signed_root + T(q.b)};
  return {signed_root - T(q.b), T(q.a + q.a)};
}

// The exact root, with no negative part unless it is negative. The result refers to `discriminant`.
// \pre q is not zero, and its discriminant is not negative.
inline Ratio<Surd> root_of(const Quadratic<Exact>& q, const Exact& discriminant, bool adds_root) {
  const Sign of_b = sign_of(q.b);
  const bool second_form = of_b == ZERO ? sign_of(q.a) == ZERO : (of_b == POSITIVE) == adds_root;
  const Ratio<Surd> x = root_of(q, Surd(Exact(0), Exact(adds_root ? 1 : -1), &discriminant), second_form);
  const Sign of_bottom = sign_of(x.bottom);
  return (of_bottom != ZERO ? of_bottom : sign_of(x.top)) == NEGATIVE ? Ratio<Surd>{-x.top, -x.bottom} : x;
}

// Empty if x is irrational.
inline std::optional<Ratio<Exact>> if_rational(const Ratio<Surd>& x, const Exact& discriminant) {
  const std::optional<Exact> root = rational_root(discriminant);
  if (!root) return {};
  return Ratio<Exact>{x.top.a + x.top.b * *root, x.bottom.a + x.bottom.b * *root};
}

// Calls `visit` with the point at which the line at x meets each of the stretches: the pair, then some that are skew to
// it. `image_of(k)` gives the image of `stretches[k]`. The points' w have either sign.
template <class T, class Stretches, class Images, class Tag, class Visitor>
void for_each_contact(const Scene& scene, const Ratio<T>& x, const Stretches& stretches, const Images& image_of,
                      Tag tag, const Visitor& visit) {
  const auto visit_at = [&](const Ratio<T>& place, Index stretch) {
    const auto &p = scene.from(stretch)(tag), &q = scene.to(stretch)(tag);
    const auto mix = [&](const auto& a, const auto& b) { return place.bottom * a + place.top * b; };
    visit(Point4<T>{{mix(p.v.x, q.v.x), mix(p.v.y, q.v.y), mix(p.v.z, q.v.z)}, mix(p.w, q.w)});
  };
  visit_at(x, stretches[0]);
  visit_at({x.apply(image_of(2).curve.at_zero), -x.apply(image_of(2).curve.at_infinity)}, stretches[1]);
  for (std::size_t k = 2; k < stretches.size(); ++k)
    visit_at({x.apply(image_of(k).at_from), -x.apply(image_of(k).at_to)}, stretches[k]);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SQUARE_H
