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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SPOT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SPOT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>

// The filter is most of the time of each query, and too long for a compiler to inline it unasked.
#ifdef __GNUC__
#define CGAL_LTS_HOT_INLINE __attribute__((always_inline))
#else
#define CGAL_LTS_HOT_INLINE
#endif

namespace CGAL::Lines_through_segments::internal {

// The filter of the mesh scene. Every sign that it needs is the orientation of four points. Its bounds work on
// differences, so they grow only in proportion to the distance from the origin.
//
// With u = 2^-53, each coordinate of a spot is within 200 u `size` of that of the point it stands for, and at most
// `size` in magnitude. A vertex is within 2 u `size`. Sizes lie between 2^-200 and 2, so nothing overflows, and what
// underflows is far below each bound.
struct Spot {
  static constexpr double least_size = 0x1p-200;

  Vec3<double> at;
  double size;
};

inline double sum_of_magnitudes(const Vec3<double>& v) { return magnitude(v.x) + magnitude(v.y) + magnitude(v.z); }

inline double largest_magnitude(const Vec3<double>& v) {
  return larger(magnitude(v.x), larger(magnitude(v.y), magnitude(v.z)));
}

// Lines that are compared must have the same origin, and are sharpest near it.
class Rough_line {
public:
  Rough_line() = default;
  CGAL_LTS_HOT_INLINE Rough_line(const Spot& p, const Spot& q, const Vec3<double>& origin = {0, 0, 0}) {
    const Vec3<double> from = p.at - origin, to = q.at - origin;
    const double shift = 0x1p-45 * larger(p.size, q.size);
    m_line = {to - from, cross(from, to)};
    m_reach = larger(largest_magnitude(from), largest_magnitude(to)) + shift;
    m_error = 24 * (shift + 0x1p-49 * m_reach);
  }

  // The orientation of the four spots is a sum of 24 products of three coordinates, six for each three spots. With
  // reaches r and s, and coordinates that err by e and f, it errs by under 24 (r + s) (e s + f r). The 11 roundings of
  // a product count as 16 u r in e.
  CGAL_LTS_HOT_INLINE friend Ball side(const Rough_line& l, const Rough_line& m) {
    return {side(l.m_line, m.m_line), (l.m_reach + m.m_reach) * (l.m_error * m.m_reach + m.m_error * l.m_reach)};
  }

private:
  Line6<double> m_line;
  double m_reach, m_error;
};

// The plane of three vertices, positive on the side from which they run counterclockwise.
//
// With S their largest size, the sides e and f err by 6 u S. In sums of magnitudes, each coordinate of the normal n so
// errs by v < 10 u S (|e| + |f|) + 72 (u S)^2. The value at a spot of size s, a step d from the first vertex, then errs
// by under v |d| + (|n| + 3 v) (6 u |d| + 210 u s). For a vertex, 12 stands in place of 210.
class Rough_plane {
public:
  Rough_plane() = default;
  Rough_plane(const Spot& p, const Spot& q, const Spot& r) : m_origin(p.at) {
    const Vec3<double> e = q.at - p.at, f = r.at - p.at;
    const double shift = 0x1p-49 * larger(p.size, larger(q.size, r.size));
    const double tilt = shift * (sum_of_magnitudes(e) + sum_of_magnitudes(f) + shift);
    m_normal = cross(e, f);
    m_error_per_size = 0x1p-49 * (sum_of_magnitudes(m_normal) + 3 * tilt);
    m_error_per_step = tilt + m_error_per_size / 2;
  }

  CGAL_LTS_HOT_INLINE Ball operator()(const Spot& s) const { return value(s.at, 16 * s.size); }
  CGAL_LTS_HOT_INLINE Ball at_vertex(const Spot& s) const { return value(s.at, s.size); }

  // The same plane, raised by its error, so that it is positive at each spot up to that size where the true one is.
  Plane4<double> raised(double size) const {
    const double error = m_error_per_step * (3 * size + sum_of_magnitudes(m_origin)) + 16 * m_error_per_size * size;
    return {m_normal, 2 * error - dot(m_normal, m_origin)};
  }

  const Vec3<double>& normal() const { return m_normal; }

private:
  CGAL_LTS_HOT_INLINE Ball value(const Vec3<double>& at, double size) const {
    const Vec3<double> step = at - m_origin;
    return {dot(m_normal, step), m_error_per_step * sum_of_magnitudes(step) + m_error_per_size * size};
  }

  Vec3<double> m_origin, m_normal;
  double m_error_per_step, m_error_per_size;
};

// `ZERO` stands for doubt. The bounds above have room for their own rounding, so this needs none of a ball's slack.
inline Sign rough_sign(const Ball& a) { return static_cast<Sign>(int(a.mid > a.radius) - int(a.mid < -a.radius)); }

// For sets of signs.
constexpr unsigned bit(Sign sign) { return 1U << unsigned(sign + 1); }
constexpr unsigned both_signs = bit(POSITIVE) | bit(NEGATIVE);

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SPOT_H
