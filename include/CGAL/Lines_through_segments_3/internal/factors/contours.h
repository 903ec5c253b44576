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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CONTOURS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CONTOURS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/polygons.h>

#include <boost/math/quadrature/gauss_kronrod.hpp>

namespace CGAL::Lines_through_segments::internal::factors {

constexpr double two_pi = 6.283185307179586;

// As `atan2`, which is slower. \pre sine > 0
inline double angle_of(double sine, double cosine) {
  return sine < cosine ? std::atan(sine / cosine) : two_pi / 4 - std::atan(cosine / sine);
}

// The angle between the vectors a and b, times the cosine between `normal` and a x b.
inline double lambert_term(const Vec& a, const Vec& b, const Vec& normal) {
  const Vec across = cross(a, b - a);
  const double sine_squared = dot(across, across), cosine = dot(a, b);
  if (cosine > 0 && 32 * sine_squared < cosine * cosine) {
    // The series of atan(t) / t, whose next term is under 2^-44.
    const double inverse = 1 / cosine, s = sine_squared * inverse * inverse, s2 = s * s;
    const double low = 1 - s * 0x1.5555555555555p-2 + s2 * (0.2 - s * 0x1.2492492492492p-3);
    const double high =
        0x1.c71c71c71c71cp-4 - s * 0x1.745d1745d1746p-4 + s2 * (0x1.3b13b13b13b14p-4 - s * 0x1.1111111111111p-4);
    return dot(across, normal) * inverse * (low + s2 * s2 * high);
  }
  const double sine = std::sqrt(sine_squared);
  return sine > 0 ? dot(across, normal) / sine * angle_of(sine, cosine) : 0;
}

// Lambert's formula for the factor from a point, with a unit normal, to a polygon in front of it. `spoke(k)` is the
// vector to a corner.
template <class Spoke>
double point_factor(const Vec& normal, std::size_t corner_count, const Spoke& spoke) {
  double sum = 0;
  Vec last = spoke(corner_count - 1);
  for (std::size_t k = 0; k < corner_count; ++k) {
    const Vec next = spoke(k);
    sum += lambert_term(last, next, normal);
    last = next;
  }
  return magnitude(sum) / two_pi;
}

inline double point_factor(const Vec& x, const Vec& normal, const Polygon& target) {
  return point_factor(normal, target.size(), [&](std::size_t k) { return target[k] - x; });
}

// The area of a polygon times its factor to another, with nothing between. By Stokes' theorem it is the integral of
// ln r / 2 pi around both outlines. The inner one has a closed form, and the outer one is Gauss and Kronrod's.
class Contour_integral {
public:
  explicit Contour_integral(const Polygon& target) {
    for (std::size_t k = 0; k < target.size(); ++k) {
      const Vec step = after(target, k) - target[k];
      const double length = length_of(step);
      m_sides.push_back({target[k], length > 0 ? step * (1 / length) : step, length});
      m_perimeter += length;
    }
  }

  Estimate from(const Polygon& source, double tolerance) {
    m_sum = {};
    const double part_tolerance = tolerance / static_cast<double>(4 * source.size());
    for (std::size_t k = 0; k < source.size(); ++k) {
      const Vec start = source[k], step = after(source, k) - start;
      const Breaks breaks = breaks_along(start, step);
      for (std::size_t b = 1; b < breaks.size(); ++b)
        add(start + step * breaks[b - 1], step * (breaks[b] - breaks[b - 1]), part_tolerance);
    }
    return {magnitude(m_sum.value), m_sum.error};
  }

private:
  struct Side {
    Vec start, direction;
    double length;
  };
  using Breaks = boost::container::static_vector<double, 2 + 2 * Polygon::static_capacity>;

  // The integrand has a kink, or nearly, wherever a corner or a side of the target passes close by.
  Breaks breaks_along(const Vec& start, const Vec& step) const {
    Breaks breaks{0, 1};
    for (const Side& side : m_sides) {
      const Vec end = side.start + side.direction * side.length, across = cross(step, side.direction);
      for (const double t : {dot(side.start - start, step) / dot(step, step),
                             dot(cross(side.start - start, side.direction), across) / dot(across, across)})
        if (t > 0x1p-30 && t < 1 - 0x1p-30 &&
            8 * distance_to_segment(start + step * t, side.start, end) < length_of(step))
          breaks.push_back(t);
    }
    std::sort(breaks.begin(), breaks.end());
    return breaks;
  }

  // Terms that cancel around a closed outline are left out, and r is measured in a length of the pair's own.
  double inner(const Vec& x, const Vec& step, double unit_squared) const {
    const auto log_distance = [&](const Side& side) {
      return std::log(dot(side.start - x, side.start - x) / unit_squared + 0x1p-1000) / 2;
    };
    double sum = 0, at_end = log_distance(m_sides[0]);
    for (auto side = m_sides.rbegin(); side != m_sides.rend(); ++side) {
      const double at_start = log_distance(*side), from = dot(side->start - x, side->direction),
                   to = from + side->length;
      const double height = length_of(cross(side->start - x, side->direction));
      const double angle = height > 0 ? angle_of(height * side->length, height * height + from * to) : 0;
      sum += dot(step, side->direction) * (to * at_end - from * at_start + height * angle);
      at_end = at_start;
    }
    return sum / two_pi;
  }

  void add(const Vec& start, const Vec& step, double tolerance, int depth = 0) {
    using Kronrod = boost::math::quadrature::gauss_kronrod<double, 15>;
    using Gauss = boost::math::quadrature::gauss<double, 7>;
    const Vec half = step * 0.5, middle = start + half;
    const double unit = length_of(middle - m_sides[0].start) + m_perimeter;
    double fine = 0, coarse = 0;
    for (std::size_t k = 0; k < Kronrod::abscissa().size(); ++k) {
      const Vec offset = half * Kronrod::abscissa()[k];
      const double values =
          inner(middle + offset, half, unit * unit) + (k > 0 ? inner(middle - offset, half, unit * unit) : 0);
      fine += Kronrod::weights()[k] * values;
      if (k % 2 == 0) coarse += Gauss::weights()[k / 2] * values;
    }
    const double error = 2 * magnitude(fine - coarse), rounding = 0x1p-49 * unit * length_of(step);
    if (error > larger(tolerance, rounding) && depth < 40) {
      add(start, half, 0.6 * tolerance, depth + 1);
      return add(middle, half, 0.6 * tolerance, depth + 1);
    }
    m_sum.value += fine;
    m_sum.error += error + rounding;
  }

  boost::container::static_vector<Side, Polygon::static_capacity> m_sides;
  double m_perimeter = 0;
  Estimate m_sum;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CONTOURS_H
