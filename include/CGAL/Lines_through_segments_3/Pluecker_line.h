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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_PLUECKER_LINE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_PLUECKER_LINE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/conversion.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/filtered.h>

#include <array>
#include <stdexcept>

namespace CGAL::Line_transversals {

/// \addtogroup PkgLinesThroughSegments3Predicates
/// @{

using Lines_through_segments::Algebraic;       ///< A number \f$ a + b \sqrt{c} \f$.
using Lines_through_segments::Algebraic_point; ///< An exact point whose coordinates share one root.

/// An oriented line by its exact Plücker coordinates. The line from \f$ p \f$ to \f$ q \f$ has the direction
/// \f$ q - p \f$ and the moment \f$ p \times q \f$.
class Pluecker_line {
public:
  /// The line of a `Line_3` or a `Segment_3` of any kernel with floating-point or rational coordinates.
  /// \throws std::invalid_argument if it has no direction.
  template <class LineOrSegment>
  explicit Pluecker_line(const LineOrSegment& line) : Pluecker_line(exact(line)) {}

  /// The line from `p` to `q`, two `Point_3` of such a kernel.
  /// \throws std::invalid_argument if they are equal.
  template <class Point>
  Pluecker_line(const Point& p, const Point& q)
      : Pluecker_line(internal::lift<Algebraic>(
            internal::segment(internal::to_vec3<internal::Rational>(p), internal::to_vec3<internal::Rational>(q)))) {}

  /// The line from `p` to `q`.
  /// \throws std::invalid_argument if they are equal, or if their coordinates have different roots.
  Pluecker_line(const Algebraic_point& p, const Algebraic_point& q) : Pluecker_line(between(p, q)) {}

  /// The first three coordinates.
  std::array<Algebraic, 3> direction() const {
    return {coordinates_.direction.x, coordinates_.direction.y, coordinates_.direction.z};
  }

  /// The last three coordinates.
  std::array<Algebraic, 3> moment() const {
    return {coordinates_.moment.x, coordinates_.moment.y, coordinates_.moment.z};
  }

  /// The side operator: the direction of each line times the moment of the other, summed. It is zero if and only if
  /// the lines are coplanar.
  /// \throws std::invalid_argument if the lines have different roots. `side_sign()` has no such limit.
  friend Algebraic side(const Pluecker_line& a, const Pluecker_line& b) {
    require_one_root(
        {a.coordinates_.direction, a.coordinates_.moment, b.coordinates_.direction, b.coordinates_.moment});
    return Lines_through_segments::internal::side(a.coordinates_, b.coordinates_);
  }

  /// The sign of the side operator. For the lines \f$ pq \f$ and \f$ rs \f$ it is `CGAL::orientation(p, q, r, s)`.
  friend Sign side_sign(const Pluecker_line& a, const Pluecker_line& b) {
    return internal::sign_of_side(a.coordinates_, b.coordinates_);
  }

private:
  explicit Pluecker_line(const internal::Object<Algebraic>& line) : coordinates_(line.pluecker()) {
    const auto& [x, y, z] = coordinates_.direction;
    if (CGAL::is_zero(x) && CGAL::is_zero(y) && CGAL::is_zero(z))
      throw std::invalid_argument("a line has the direction zero");
  }

  template <class LineOrSegment>
  static internal::Object<Algebraic> exact(const LineOrSegment& line) {
    const Lines_through_segments::internal::Floating_point_guard guard;
    return internal::lift<Algebraic>(internal::to_object<internal::Rational>(line));
  }

  static internal::Object<Algebraic> between(const Algebraic_point& p, const Algebraic_point& q) {
    const internal::Vec3<Algebraic> source{p.x(), p.y(), p.z()}, target{q.x(), q.y(), q.z()};
    require_one_root({source, target});
    return internal::segment(source, target);
  }

  // Arithmetic across two roots would be silently wrong.
  static void require_one_root(std::initializer_list<internal::Vec3<Algebraic>> vectors) {
    const Algebraic* seen = nullptr;
    for (const internal::Vec3<Algebraic>& vector : vectors)
      for (int axis = 0; axis < 3; ++axis) {
        if (!vector[axis].is_extended()) continue;
        if (seen != nullptr && seen->root() != vector[axis].root())
          throw std::invalid_argument("the coordinates have different square roots");
        seen = &vector[axis];
      }
  }

  internal::Pluecker_coordinates<Algebraic> coordinates_;
};

/// \cond
Algebraic side(const Pluecker_line& a, const Pluecker_line& b);
Sign side_sign(const Pluecker_line& a, const Pluecker_line& b);
/// \endcond

/// @}

} // namespace CGAL::Line_transversals

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_PLUECKER_LINE_H
