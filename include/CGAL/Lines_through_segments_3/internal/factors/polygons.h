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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POLYGONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POLYGONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

#include <boost/container/static_vector.hpp>

#include <cmath>

namespace CGAL::Lines_through_segments::internal::factors {

using Vec = Vec3<double>;

// Convex, and counterclockwise. Its corners are points, or else barycentric weights in a triangle.
using Polygon = boost::container::static_vector<Vec, 6>;

inline double length_of(const Vec& v) { return std::sqrt(dot(v, v)); }
inline double least_of(const Vec& v) { return smaller(v.x, smaller(v.y, v.z)); }
inline double greatest_of(const Vec& v) { return larger(v.x, larger(v.y, v.z)); }
inline double square(double x) { return x * x; }

inline Line6<double> line_between(const Vec& p, const Vec& q) { return {q - p, cross(p, q - p)}; }

inline const Vec& after(const Polygon& polygon, std::size_t k) { return polygon[k + 1 < polygon.size() ? k + 1 : 0]; }

inline Vec centre_of(const Polygon& polygon) {
  Vec sum{0, 0, 0};
  for (const Vec& p : polygon) sum = sum + p;
  return sum * (1 / static_cast<double>(polygon.size()));
}

inline double radius_of(const Polygon& polygon, const Vec& centre) {
  double most = 0;
  for (const Vec& p : polygon) most = larger(most, dot(p - centre, p - centre));
  return std::sqrt(most);
}

inline double distance_to_segment(const Vec& x, const Vec& p, const Vec& q) {
  const Vec d = q - p;
  return length_of(p + d * std::clamp(dot(x - p, d) / (dot(d, d) + 0x1p-1000), 0.0, 1.0) - x);
}

// The values of a linear function at the corners of a polygon.
struct Range {
  double low = infinity, high = -infinity;

  Range() = default;
  Range(const Polygon& polygon, const Vec& function) {
    for (const Vec& p : polygon) add(dot(p, function));
  }
  void add(double x) { low = smaller(low, x), high = larger(high, x); }
  double width() const { return high - low; }
};

// The part of a polygon of weights where the function with these values at the triangle's corners is positive. What
// differs from zero by rounding alone counts as zero, so that no corner comes twice. \pre At most four corners.
inline Polygon part_where_positive(const Polygon& weights, const Vec& function) {
  const double noise = 0x1p-44 * Range(weights, function).width();
  const auto value = [&](const Vec& w) { return magnitude(dot(w, function)) > noise ? dot(w, function) : 0; };
  Polygon part;
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const double here = value(weights[k]), next = value(after(weights, k));
    if (here >= 0) part.push_back(weights[k]);
    if (smaller(here, next) < 0 && larger(here, next) > 0)
      part.push_back(weights[k] * (next / (next - here)) + after(weights, k) * (here / (here - next)));
  }
  return part;
}

// The share of its triangle that the parallelogram on two differences of weights covers.
inline double share_spanned(const Vec& a, const Vec& b) { return 2 * magnitude(a.y * b.z - a.z * b.y); }

// \pre Three or four corners.
inline double share_of(const Polygon& w) { return share_spanned(w[2] - w[0], after(w, 2) - w[1]) / 2; }

// An approximate value, and the estimate of its error.
struct Estimate {
  double value = 0, error = 0;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POLYGONS_H
