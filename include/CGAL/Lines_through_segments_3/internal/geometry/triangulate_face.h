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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_TRIANGULATE_FACE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_TRIANGULATE_FACE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Interval_nt.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/Winding_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The triangles of any number of faces on one list of points.
struct Triangulation {
  std::vector<std::array<std::size_t, 3>> triangles;
  std::vector<Rational_point> crossings; // Where faces cross themselves. They are numbered after the given points.
};

// Two points that follow each other on the side of a face that starts at its corner `side`.
struct Rim_piece {
  std::size_t side, source, target;
};

namespace triangulation {

inline constexpr std::size_t most_crossings = 1000000;

// Quicker than `to_interval`. In any rounding mode it is off by under 2^-50 of itself, unless it underflows.
inline double quick_double(const Rational& x) {
  const mpz_srcptr top = mpq_numref(x.mpq()), bottom = mpq_denref(x.mpq());
  if (mpz_size(top) > 1 || mpz_size(bottom) > 1) return mpq_get_d(x.mpq());
  return mpz_sgn(top) * static_cast<double>(mpz_getlimbn(top, 0)) / static_cast<double>(mpz_getlimbn(bottom, 0));
}

// Whether intervals prove that the fan from the first corner turns one way, and through less than half a turn.
inline bool has_plain_fan(const std::vector<Rational_point>& points, const std::vector<std::size_t>& corners) {
  using Bounds = Vec3<Interval_nt_advanced>;
  std::vector<Bounds> spokes;
  spokes.reserve(corners.size());
  for (const std::size_t corner : corners) {

    const Rational_point& p = points[corner];
    const Vec3<double> near{quick_double(p.x()), quick_double(p.y()), quick_double(p.z())};
    if (!(std::abs(near.x) + std::abs(near.y) + std::abs(near.z) < 0x1p200)) return false;
    const auto around = [](double x) {
      const double error = std::abs(x) * 0x1p-49 + 0x1p-300;
      return Interval_nt_advanced(x - error, x + error);
    };
    spokes.push_back({around(near.x), around(near.y), around(near.z)});
  }
  const Protect_FPU_rounding<> upward;
  for (std::size_t k = 1; k < spokes.size(); ++k) spokes[k] = spokes[k] - spokes[0];
  Bounds normal = cross(spokes[1], spokes[2]);
  for (std::size_t k = 3; k < spokes.size(); ++k) normal = normal + cross(spokes[k - 1], spokes[k]);
  const auto turns_left = [&](std::size_t i, std::size_t k) {
    return dot(normal, cross(spokes[i], spokes[k])).inf() > 0;
  };
  for (std::size_t k = 2; k < spokes.size(); ++k)
    if (!turns_left(k - 1, k) || (k > 2 && !turns_left(1, k))) return false;
  return true;
}

// Returns whether the rim crosses nothing and winds once.
inline bool sweep(const std::vector<Rational_point>& points, const std::vector<std::size_t>& corners,
                  const Vec3<Rational>& normal, Triangulation& out, std::vector<Rim_piece>* rim) {
  // The face is projected along its normal to a coordinate plane, in which it keeps its sense.
  const int k = leading_axis(normal), i = (k + (normal[k].sign() == POSITIVE ? 1 : 2)) % 3, j = 3 - k - i;
  const Rational slope_i = normal[i] / normal[k], slope_j = normal[j] / normal[k];
  std::vector<Winding_sweep::Point> images;
  images.reserve(corners.size());
  for (const std::size_t corner : corners) {
    const Rational_point& p = points[corner];
    images.emplace_back(p[i] - slope_i * p[k], p[j] - slope_j * p[k]);
  }
  bool is_simple = true;
  const auto add_triangle = [&](const std::array<std::size_t, 3>& triangle, int winding) {
    out.triangles.push_back(triangle);
    is_simple = is_simple && winding == 1;
  };
  const auto add_crossing = [&](std::size_t side, const Rational& t) {
    if (out.crossings.size() == most_crossings)
      throw std::length_error("the faces cross themselves in more than a million points");
    const Rational_point& p = points[corners[side]];
    const Vec3<Rational> step = difference(points[corners[(side + 1) % corners.size()]], p) * t;
    out.crossings.emplace_back(p.x() + step.x, p.y() + step.y, p.z() + step.z);
    is_simple = false;
    return points.size() + out.crossings.size() - 1;
  };
  const auto add_piece = [&](std::size_t side, std::size_t source, std::size_t target) {
    if (rim != nullptr) rim->push_back({side, source, target});
  };
  Winding_sweep(images, corners, {add_triangle, add_crossing, add_piece}).run();
  return is_simple;
}

} // namespace triangulation

// Appends the triangles of a face, all of which have area, and if asked the pieces of its rim.
//
// A flat face is the region that its rim winds around. The triangles meet side to side, and all have the front of the
// face. One that is not flat is the fan from its first corner, or if that folds over, the region as seen along its
// normal. Returns false if that region's rim crosses itself or winds twice; the triangles are right all the same.
inline bool triangulate_face(const std::vector<Rational_point>& points, const std::vector<std::size_t>& corners,
                             Triangulation& out, std::vector<Rim_piece>* rim = nullptr) {
  const std::size_t size = corners.size();
  if (size < 3) return true;
  std::vector<Vec3<Rational>> fan; // The normals of its triangles, unless all are known to have area.
  if (!triangulation::has_plain_fan(points, corners)) {
    Vec3<Rational> sum, first;
    for (std::size_t k = 2; k < size; ++k) {
      fan.push_back(face_normal(points, {corners[0], corners[k - 1], corners[k]}));
      sum = sum + fan.back();
      if (is_null(first)) first = fan.back();
    }
    if (is_null(first)) return true;
    const Vec3<Rational>& normal = is_null(sum) ? first : sum; // The two loops of a figure of eight may cancel.
    const auto folds = [&](const Vec3<Rational>& blade) { return dot(sum, blade).sign() == NEGATIVE; };
    if (size > 3 && (is_flat(points, corners, normal) || std::any_of(fan.begin(), fan.end(), folds)))
      return triangulation::sweep(points, corners, normal, out, rim);
  }
  for (std::size_t k = 2; k < size; ++k)
    if (fan.empty() || !is_null(fan[k - 2])) out.triangles.push_back({corners[0], corners[k - 1], corners[k]});
  for (std::size_t k = 0; k < size && rim != nullptr; ++k) rim->push_back({k, corners[k], corners[(k + 1) % size]});
  return true;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_GEOMETRY_TRIANGULATE_FACE_H
