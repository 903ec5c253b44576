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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_3_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/from_rational.h>

#include <array>
#include <type_traits>
#include <vector>

namespace CGAL {
namespace Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// An `Element` whose coordinates are in a kernel of the caller's. It converts from `Element`, so the solver can write
/// to a container of either. Each function has the meaning and the precondition of the one that it hides.
///
/// | `Kernel::FT` | A rational coordinate | One with a square root |
/// |---|---|---|
/// | Exact, with square roots | exact | exact |
/// | Exact rationals | exact | rounded to about 120 bits |
/// | `double` | rounded | rounded |
///
/// Over `double`, the points of a `LINE` are its `approximate_ends()`, which need no exact arithmetic.
///
/// \tparam Kernel_ a %Cartesian kernel.
template <class Kernel_>
class Element_3 : public Element {
public:
  using Kernel = Kernel_;                       ///< The kernel.
  using Point_3 = typename Kernel::Point_3;     ///< Its point.
  using Segment_3 = typename Kernel::Segment_3; ///< Its segment.
  using Line_3 = typename Kernel::Line_3;       ///< Its line.

  /// The same set of lines. Coordinates are converted when they are asked for.
  Element_3(const Element& element) : Element(element) {}

  /// The line through `points()`, which is degenerate if rounding makes them equal. \pre `kind() == Kind::LINE`
  Line_3 line() const {
    const std::array<Point_3, 2> ends = points();
    return Line_3(ends[0], ends[1]);
  }

  /// The first and the last point of a `LINE` on the input.
  std::array<Point_3, 2> points() const {
    if constexpr (std::is_same_v<typename Kernel::FT, double>) {
      const auto [p, q] = approximate_ends();
      return {Point_3(p.x(), p.y(), p.z()), Point_3(q.x(), q.y(), q.z())};
    } else {
      const std::array<Algebraic_point, 2> ends = Element::points();
      return {internal::to_users_point<Point_3>(ends[0]), internal::to_users_point<Point_3>(ends[1])};
    }
  }

  Point_3 apex() const { return convert(Element::apex()); }                  ///< Of a `FAN`.
  Segment_3 base() const { return convert(Element::base()); }                ///< Of a `FAN`.
  std::vector<Segment_3> rails() const { return convert(Element::rails()); } ///< Of a `REGULUS` or a `BRIDGE`.
  std::vector<Point_3> left() const { return convert(Element::left()); }     ///< Of a `PLANAR` element.
  std::vector<Point_3> right() const { return convert(Element::right()); }   ///< Of a `PLANAR` element.
  Point_3 point() const { return convert(Element::point()); }                ///< Of a `THROUGH_POINT`.
  Segment_3 segment() const { return convert(Element::segment()); }          ///< Of a `THROUGH_SEGMENT`.

private:
  static Point_3 convert(const Rational_point& p) { return internal::to_users_point<Point_3>(p); }
  static Segment_3 convert(const Rational_segment& s) { return Segment_3(convert(s.source()), convert(s.target())); }

  template <class Object>
  static auto convert(const std::vector<Object>& objects) {
    std::vector<decltype(convert(objects.front()))> result;
    result.reserve(objects.size());
    for (const Object& object : objects) result.push_back(convert(object));
    return result;
  }
};

} // namespace Lines_through_segments
} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_3_H
