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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_LATTICE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_LATTICE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Frame.h>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Files have short coordinates: but for a scale on each axis, they are integers. The signs that flat faces and rings
// make zero are then exact in 128 bits, with no allocation and no gcd. A result is empty if a point is off the lattice.
class Lattice {
public:
  Lattice() = default;

  // The first points have the first say in the scale. `Vertex` has a `point`.
  template <class Vertex>
  Lattice(const std::vector<Vertex>& vertices, const Frame& frame) : m_points(vertices.size()) {
    for (int axis = 0; axis < 3; ++axis) {
      const Rational finest = Rational(reach / 4) / frame.length_to_outer(1, axis),
                     origin = frame.to_outer(Rational(0), axis);
      std::vector<Rational> xs;
      xs.reserve(vertices.size());
      Rational scale(1);
      for (const Vertex& vertex : vertices) {
        xs.push_back(vertex.point[axis] - origin);
        if (const Rational finer = scale * Rational((xs.back() * scale).denominator()); finer < finest) scale = finer;
      }
      for (std::size_t k = 0; k < xs.size(); ++k) {
        const Rational x = xs[k] * scale;
        m_points[k].is_off |= mpz_cmp_ui(mpq_denref(x.mpq()), 1) != 0 || mpz_cmpabs_d(mpq_numref(x.mpq()), reach) >= 0;
        if (!m_points[k].is_off) m_points[k].at[axis] = static_cast<std::int64_t>(CGAL::to_double(x));
      }
    }
  }

  // The orientation of three points, as seen along an axis.
  std::optional<Sign> turn(std::size_t p, std::size_t q, std::size_t r, int axis) const {
    if (!has_wide || m_points[p].is_off || m_points[q].is_off || m_points[r].is_off) return {};
    return sign(area(p, q, r, axis));
  }

  std::optional<Sign> orientation(std::size_t p, std::size_t q, std::size_t r, std::size_t s) const {
    if (!turn(p, q, r, 0) || m_points[s].is_off) return {};
    return sign(area(p, q, r, 0) * step(p, s, 0) + area(p, q, r, 1) * step(p, s, 1) + area(p, q, r, 2) * step(p, s, 2));
  }

private:
#ifdef __SIZEOF_INT128__
  __extension__ using Wide = __int128;
#else
  using Wide = std::int64_t;
#endif
  static constexpr bool has_wide = sizeof(Wide) == 16;
  static constexpr double reach = 0x1p40; // Steps are under 2^41, and six products of three under 2^126.

  struct Point {
    std::array<std::int64_t, 3> at{};
    bool is_off = false;
  };

  static Sign sign(Wide x) { return static_cast<Sign>(int(x > 0) - int(x < 0)); }
  Wide step(std::size_t p, std::size_t q, int axis) const { return m_points[q].at[axis] - m_points[p].at[axis]; }
  Wide area(std::size_t p, std::size_t q, std::size_t r, int axis) const {
    const int x = axis == 2 ? 0 : axis + 1, y = axis == 0 ? 2 : axis - 1;
    return step(p, q, x) * step(p, r, y) - step(p, q, y) * step(p, r, x);
  }

  std::vector<Point> m_points;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_LATTICE_H
