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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_LIGHT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_LIGHT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <array>
#include <cmath>
#include <memory>
#include <stdexcept>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Shadows
/// A source of light, or an eye. It blocks nothing, and is cheap to copy.
///
/// Points and vectors are those of a %Cartesian kernel over doubles or rationals, and are taken at their exact values.
/// Each function throws `std::invalid_argument` if a coordinate is not finite.
class Light {
public:
  /// The kinds of light.
  enum Kind {
    POINT,     ///< A point.
    DIRECTION, ///< A point at infinity, such as the sun.
    CAMERA,    ///< A point that lights only a pyramid.
    LAMP       ///< Faces that shine.
  };

  /// A point.
  template <class Point_3>
  static Light point(const Point_3& p) {
    return {POINT, internal::to_rational_point(p)};
  }

  /// The sun, with a vector that points at it. \throws std::invalid_argument if that is zero.
  template <class Vector_3>
  static Light direction(const Vector_3& towards_sun) {
    Light light(DIRECTION, internal::to_rational_point(towards_sun));
    if (light.m_position == ORIGIN) throw std::invalid_argument("the direction is zero");
    return light;
  }

  /// A camera at `p` that looks along `view`. Its picture is `width` by `height` degrees, and `up` is upright in it.
  /// The tangents of the half angles, and the lengths of the camera's axes, are rounded to 15 digits. \throws
  /// std::invalid_argument if `view` is zero or parallel to `up`, or an angle is not between 0 and 180.
  template <class Point_3, class Vector_3>
  static Light camera(const Point_3& p, const Vector_3& view, const Vector_3& up, double width, double height) {
    const internal::Floating_point_guard guard;
    const Vector ahead = internal::to_rational_point(view) - ORIGIN;
    const Vector right = cross_product(ahead, internal::to_rational_point(up) - ORIGIN);
    if (ahead == NULL_VECTOR) throw std::invalid_argument("the camera's direction of view is zero");
    if (right == NULL_VECTOR)
      throw std::invalid_argument("the camera's up is zero, or parallel to its direction of view");
    const Vector z = unit(ahead), x = unit(right) * half_tangent(width);
    const Vector y = unit(cross_product(right, ahead)) * half_tangent(height);
    Light light(CAMERA, internal::to_rational_point(p));
    light.m_rays = {z - x - y, z + x - y, z + x + y, z - x + y};
    return light;
  }

  /// Faces that shine from their fronts, or with `Sides::BOTH` from both sides.
  static Light lamp(Faces faces) {
    Light light(LAMP, ORIGIN);
    light.m_faces = std::make_shared<const Faces>(std::move(faces));
    return light;
  }

  /// Its kind.
  Kind kind() const { return m_kind; }

  /// Where it is; for a `DIRECTION`, the tip of the vector. \pre `kind() != LAMP`
  const Rational_point& position() const { return m_position; }

  /// The edges of a camera's pyramid: bottom left, bottom right, top right and top left. Other lights have none.
  const std::vector<Rational_kernel::Vector_3>& rays() const { return m_rays; }

  /// The faces of a lamp. \pre `kind() == LAMP`
  const Faces& faces() const { return *m_faces; }

private:
  using Vector = Rational_kernel::Vector_3;

  Light(Kind kind, Rational_point position) : m_kind(kind), m_position(std::move(position)) {}

  // So that 90 degrees give exactly 1, whatever the last bits of the machine's tangent.
  static Rational to_15_digits(double x) {
    Rational scale(1);
    while (Rational(x) * scale < 1e14) scale *= 10;
    return Rational(std::round(CGAL::to_double(Rational(x) * scale))) / scale;
  }

  static Rational half_tangent(double degrees) {
    const double tangent = std::tan(degrees * (CGAL_PI / 360));
    if (!(degrees > 0 && degrees < 180 && tangent > 0))
      throw std::invalid_argument(
          "the camera is empty or too wide: each angle must be more than 0 and less than 180 degrees");
    return to_15_digits(tangent);
  }

  static Vector unit(const Vector& v) {
    const Vector scaled = v / (std::max)({CGAL::abs(v.x()), CGAL::abs(v.y()), CGAL::abs(v.z())});
    return scaled * to_15_digits(1 / std::sqrt(CGAL::to_double(scaled.squared_length())));
  }

  Kind m_kind;
  Rational_point m_position;
  std::vector<Vector> m_rays;
  std::shared_ptr<const Faces> m_faces;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_LIGHT_H
