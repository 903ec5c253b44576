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

namespace CGAL::Lines_through_segments::internal {

// The filter of visibility. Every sign that it needs is the orientation of four points, so one bound serves for all.
//
// With u = 2^-53, each coordinate of a spot is within 200 u `size` of that of the point it stands for, and at most
// `size` in magnitude. A vertex is within 2 u `size`, and an orientation has at most two spots that are no vertices.
// It is a sum of 24 products of three coordinates, six for each three spots, and each passes through at most 10
// roundings. So the error is under 6 (200 + 200 + 2 + 10) u < 2^-41 times the sum of the four products of three sizes.
// With one such spot or none, it is under 6 (200 + 4 + 10) u < 2^-42 times that sum, and with none under 2^-46 times.
// Sizes lie between 2^-200 and 2, so nothing overflows, and what underflows is far below the bound.
struct Spot {
  static constexpr double least_size = 0x1p-200;

  Vec3<double> at;
  double size;
};

inline double sum_of_magnitudes(const Vec3<double>& v) { return magnitude(v.x) + magnitude(v.y) + magnitude(v.z); }

inline Line6<double> line_through(const Spot& p, const Spot& q) { return {q.at - p.at, cross(p.at, q.at)}; }

class Rough_line {
public:
  Rough_line() = default;
  Rough_line(const Spot& p, const Spot& q)
      : m_line(line_through(p, q)), m_sum(p.size + q.size), m_product(p.size * q.size) {}

  // The orientation of the four spots.
  friend Ball side(const Rough_line& l, const Rough_line& m) {
    return {side(l.m_line, m.m_line), 0x1p-41 * (l.m_sum * m.m_product + l.m_product * m.m_sum)};
  }

private:
  Line6<double> m_line;
  double m_sum, m_product;
};

// The plane of three vertices, positive on the side from which they run counterclockwise.
class Rough_plane {
public:
  Rough_plane() = default;
  Rough_plane(const Spot& p, const Spot& q, const Spot& r)
      : m_error_rate(0x1p-42 * (p.size * q.size + (p.size + q.size) * r.size)),
        m_least_error(0x1p-42 * p.size * q.size * r.size) {
    const Line6<double> line = line_through(p, q);
    m_plane = {cross(line.direction, r.at) + line.moment, -dot(line.moment, r.at)};
  }

  Ball operator()(const Spot& s) const {
    return {dot(m_plane.normal, s.at) + m_plane.offset, m_error_rate * s.size + m_least_error};
  }

  Ball at_vertex(const Spot& s) const {
    const Ball value = (*this)(s);
    return {value.mid, value.radius / 16};
  }

  // The same plane, raised by its error, so that it is positive at each spot up to that size where the true one is.
  Plane4<double> raised(double size) const {
    return {m_plane.normal, m_plane.offset + 2 * (m_error_rate * size + m_least_error)};
  }

  const Vec3<double>& normal() const { return m_plane.normal; }

private:
  Plane4<double> m_plane;
  double m_error_rate, m_least_error;
};

// `ZERO` stands for doubt. The bounds above have room for their own rounding, so this needs none of a ball's slack.
inline Sign rough_sign(const Ball& a) { return static_cast<Sign>(int(a.mid > a.radius) - int(a.mid < -a.radius)); }

// For sets of signs.
constexpr unsigned bit(Sign sign) { return 1U << unsigned(sign + 1); }
constexpr unsigned both_signs = bit(POSITIVE) | bit(NEGATIVE);

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SPOT_H
