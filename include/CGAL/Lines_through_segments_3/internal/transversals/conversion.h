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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONVERSION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONVERSION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/objects.h>

#include <array>
#include <cmath>
#include <stdexcept>
#include <type_traits>
#include <variant>

// From a user's kernel to intervals and rationals. No other code is instantiated once for each kernel.
namespace CGAL::Line_transversals::internal {

template <class NT, class FT>
CGAL_LTS_KERNEL_INLINE NT to_number(const FT& x) {
  if constexpr (std::is_same_v<NT, Rational>) {
    return Lines_through_segments::internal::to_rational(x);
  } else {
    if constexpr (std::is_floating_point_v<FT>)
      if (!std::isfinite(x)) throw std::invalid_argument("a coordinate is infinite or not a number");
    return NT(CGAL::to_interval(x));
  }
}

template <class NT, class Point_or_vector>
CGAL_LTS_KERNEL_INLINE Vec3<NT> to_vec3(const Point_or_vector& p) {
  return {to_number<NT>(p.x()), to_number<NT>(p.y()), to_number<NT>(p.z())};
}

template <class T>
using Kernel_of = typename Kernel_traits<T>::Kernel;

template <class T>
constexpr bool is_line = std::is_same_v<T, typename Kernel_of<T>::Line_3>;

template <class T>
constexpr bool is_point = std::is_same_v<T, typename Kernel_of<T>::Point_3>;

template <class NT, class T>
CGAL_LTS_KERNEL_INLINE Object<NT> to_object(const T& object) {
  if constexpr (is_line<T>) {
    if (object.is_degenerate()) throw std::invalid_argument("a line has the direction zero");
    return {to_vec3<NT>(object.point(0)), to_vec3<NT>(object.to_vector()), false};
  } else if constexpr (is_point<T>) {
    const Vec3<NT> point = to_vec3<NT>(object);
    return segment(point, point);
  } else {
    static_assert(std::is_same_v<T, typename Kernel_of<T>::Segment_3>, "expected a Segment_3, a Line_3 or a Point_3");
    return {to_vec3<NT>(object.source()), to_vec3<NT>(object.target()), true};
  }
}

template <class NT, class... Ts>
Object<NT> to_object(const std::variant<Ts...>& object) {
  return std::visit([](const auto& alternative) { return to_object<NT>(alternative); }, object);
}

template <class NT, class Range>
Objects<NT> to_objects(const Range& range) {
  Objects<NT> objects;
  for (const auto& object : range) objects.push_back(to_object<NT>(object));
  return objects;
}

template <class NT, class Triangle>
Objects<NT> to_edges(const Triangle& triangle) {
  const Vec3<NT> p = to_vec3<NT>(triangle[0]), q = to_vec3<NT>(triangle[1]), r = to_vec3<NT>(triangle[2]);
  return {segment(p, q), segment(q, r), segment(r, p)};
}

// The next three results refer to their argument.
template <class Range>
Input input_of_range(const Range& range) {
  return {to_objects<Interval>(range), [&range] { return to_objects<Rational>(range); }};
}

template <class Triangle>
Input input_of_triangle(const Triangle& triangle) {
  return {to_edges<Interval>(triangle), [&triangle] { return to_edges<Rational>(triangle); }};
}

template <class T>
Input input_of_object(const T& object) {
  return {{to_object<Interval>(object)}, [&object] { return Objects<Rational>{to_object<Rational>(object)}; }};
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONVERSION_H
