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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_PLANE_HASH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_PLANE_HASH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/Vertex_set.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// A number that is the same for all triangles of one plane, and seldom for others: the plane's equation modulo a prime,
// with its first coefficient made 1. It needs no long arithmetic.
class Plane_hash {
public:
  explicit Plane_hash(const Vertex_set& vertices) : m_vertices(vertices) {
    m_points.reserve(vertices.size());
    for (const Rational_point& p : vertices.points()) {
      const auto top = [&](int axis) { return residue(mpq_numref(p[axis].mpq())); };
      const auto bottom = [&](int axis) { return residue(mpq_denref(p[axis].mpq())); };
      const Residue a = bottom(0), b = bottom(1), c = bottom(2);
      m_points.push_back({{top(0) * b * c, top(1) * a * c, top(2) * a * b}, a * b * c});
    }
  }

  // \pre The triangle has an area.
  std::uint64_t operator()(const std::array<Index, 3>& t) const {
    const Plane4<Residue> plane = join(join(m_points[t[0]], m_points[t[1]]), m_points[t[2]]);
    std::array entries{plane.normal.x, plane.normal.y, plane.normal.z, plane.offset};
    const auto lead = [&] {
      return std::find_if(entries.begin(), entries.end(), [](Residue x) { return x.value != 0; });
    };
    if (lead() == entries.end()) entries = in_lowest_terms(t);
    const Residue scale = inverse(*lead());
    std::uint64_t hash = 0;
    for (const Residue x : entries) hash = hash * 0x9e3779b97f4a7c15U + (x * scale).value;
    return hash;
  }

private:
  static constexpr std::uint32_t prime = 4294967291U;

  struct Residue {
    std::uint32_t value;

    static Residue of(std::uint64_t x) { return {static_cast<std::uint32_t>(x % prime)}; }
    Residue operator-() const { return of(prime - value); }
    Residue operator+(Residue b) const { return of(std::uint64_t{value} + b.value); }
    Residue operator-(Residue b) const { return *this + -b; }
    Residue operator*(Residue b) const { return of(std::uint64_t{value} * b.value); }
  };

  static Residue residue(mpz_srcptr x) { return Residue::of(mpz_fdiv_ui(x, prime)); }

  static Residue inverse(Residue x) {
    Residue power{1};
    for (std::uint32_t exponent = prime - 2; exponent != 0; exponent /= 2, x = x * x)
      if (exponent % 2 == 1) power = power * x;
    return power;
  }

  // For an equation that the prime divides.
  std::array<Residue, 4> in_lowest_terms(const std::array<Index, 3>& t) const {
    const auto corner = [&](int k) { return integer_point(m_vertices.points()[t[k]]); };
    const Plane4<Gmpz> plane = join(join(corner(0), corner(1)), corner(2));
    const Gmpz divisor = gcd(gcd(plane.normal.x, plane.normal.y), gcd(plane.normal.z, plane.offset));
    const auto reduced = [&](const Gmpz& x) { return residue((x / divisor).mpz()); };
    return {reduced(plane.normal.x), reduced(plane.normal.y), reduced(plane.normal.z), reduced(plane.offset)};
  }

  const Vertex_set& m_vertices;
  std::vector<Point4<Residue>> m_points;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_PLANE_HASH_H
