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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_CHART_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_CHART_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/solver/Scene.h>

namespace CGAL::Lines_through_segments::internal {

// Psi of an atom. The line (x, y) of the chart meets the atom's carrier where `curve` vanishes. It does so within the
// atom if `at_from` and `at_to`, the sides of the atom's ends, do not have the same sign at x.
template <class T>
struct Image {
  Bilinear<T> curve;
  Linear<T> at_from, at_to;
};

// The lines that meet two skew atoms pq and rs. The line (x, y), both in [0, infinity], joins p + x q to r + y s.
// Unlike parameters in [0, 1], these keep their relative precision near all four ends.
template <class T>
struct Chart {
  std::array<Line6<T>, 4> corners;
  std::array<Plane4<T>, 2> planes; // through the second atom and either end of the first

  CGAL_LTS_KERNEL_INLINE Bilinear<T> curve_of(const Line6<T>& line) const {
    return {{side(corners[0], line), side(corners[1], line)}, {side(corners[2], line), side(corners[3], line)}};
  }

  CGAL_LTS_KERNEL_INLINE Image<T> image_of(const Line6<T>& line, const Point4<T>& from, const Point4<T>& to) const {
    return {curve_of(line), {planes[0](from), planes[1](from)}, {planes[0](to), planes[1](to)}};
  }
};

// `line` is any positive multiple of the line from r to s.
template <class T>
Chart<T> chart_between(const Point4<T>& p, const Point4<T>& q, const Point4<T>& r, const Point4<T>& s,
                       const Line6<T>& line) {
  return {{join(p, r), join(q, r), join(p, s), join(q, s)}, {join(line, p), join(line, q)}};
}

template <class Tag>
auto chart_of(const Scene& scene, Index first, Index second, Tag tag) {
  return chart_between(scene.from(first)(tag), scene.to(first)(tag), scene.from(second)(tag), scene.to(second)(tag),
                       scene.line(second)(tag));
}

template <class T, class Tag>
Image<T> image_of(const Scene& scene, const Chart<T>& chart, Index stretch, Tag tag) {
  return chart.image_of(scene.line(stretch)(tag), scene.from(stretch)(tag), scene.to(stretch)(tag));
}

// The chart coordinate top / bottom.
template <class T>
struct Ratio {
  T top, bottom;

  template <class Coefficient>
  T apply(const Linear<Coefficient>& f) const {
    return bottom * f.constant + top * f.slope;
  }
};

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

// Calls `visit` with the point at which the line at x meets each of the atoms: the pair, then some that are skew to it.
// `image_of(k)` gives the image of `atoms[k]`. The points' w have either sign.
template <class T, class Atoms, class Images, class Tag, class Visitor>
void for_each_contact(const Scene& scene, const Ratio<T>& x, const Atoms& atoms, const Images& image_of, Tag tag,
                      const Visitor& visit) {
  const auto visit_at = [&](const Ratio<T>& place, Index atom) {
    const auto &p = scene.from(atom)(tag), &q = scene.to(atom)(tag);
    const auto mix = [&](const auto& a, const auto& b) { return place.bottom * a + place.top * b; };
    visit(Point4<T>{{mix(p.v.x, q.v.x), mix(p.v.y, q.v.y), mix(p.v.z, q.v.z)}, mix(p.w, q.w)});
  };
  visit_at(x, atoms[0]);
  visit_at({x.apply(image_of(2).curve.at_zero), -x.apply(image_of(2).curve.at_infinity)}, atoms[1]);
  for (std::size_t k = 2; k < atoms.size(); ++k)
    visit_at({x.apply(image_of(k).at_from), -x.apply(image_of(k).at_to)}, atoms[k]);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_CHART_H
