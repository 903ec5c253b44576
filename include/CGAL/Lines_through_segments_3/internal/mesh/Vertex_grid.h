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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_GRID_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_GRID_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpz.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The vertices as integers of 62 bits, if their coordinates allow: decimals and doubles mostly do. An exact orientation
// then takes some machine words.
class Vertex_grid {
public:
  Vertex_grid() = default;

#ifdef __SIZEOF_INT128__
  // `values` has the distinct coordinates on each axis, in ascending order, and `levels` each vertex's place among
  // them.
  Vertex_grid(const std::array<std::vector<const Rational*>, 3>& values,
              const std::vector<std::array<Index, 3>>& levels) {
    Gmpz scale(1);
    for (const auto& list : values)
      for (const Rational* x : list) {
        if (mpz_divisible_p(scale.mpz(), mpq_denref(x->mpq())) == 0)
          mpz_lcm(scale.mpz(), scale.mpz(), mpq_denref(x->mpq()));
        if (scale.bit_size() > most_scale_bits) return;
      }
    std::array<std::vector<std::int64_t>, 3> steps;
    for (int axis = 0; axis < 3; ++axis) {
      const auto scaled = [&](const Rational* x) { return x->numerator() * (scale / x->denominator()); };
      const Gmpz least = scaled(values[axis].front());
      if ((scaled(values[axis].back()) - least).bit_size() > bits || sizeof(long) < sizeof(std::int64_t)) return;
      Gmpz step;
      for (const Rational* x : values[axis]) {
        mpz_divexact(step.mpz(), scale.mpz(), mpq_denref(x->mpq()));
        mpz_mul(step.mpz(), step.mpz(), mpq_numref(x->mpq()));
        mpz_sub(step.mpz(), step.mpz(), least.mpz());
        steps[axis].push_back(mpz_get_si(step.mpz()));
      }
    }
    for (const auto& [x, y, z] : levels) m_points.push_back({steps[0][x], steps[1][y], steps[2][z]});
  }

  // Six times the signed volume, in a unit of the grid's own, to within 2^-51 of itself. \pre !empty()
  double volume(const std::array<Index, 3>& t, Index v) const {
    __extension__ using Wide = __int128;
    const Vec3<std::int64_t> e = m_points[t[1]] - m_points[t[0]], f = m_points[t[2]] - m_points[t[0]],
                             d = m_points[v] - m_points[t[0]];
    constexpr Wide mask = (Wide{1} << bits) - 1;
    Wide high = 0, low = 0;
    const auto add = [&](Wide area, std::int64_t height) {
      high += Wide{static_cast<std::int64_t>(area >> bits)} * height;
      low += Wide{static_cast<std::int64_t>(area & mask)} * height;
    };
    add(Wide{e.y} * f.z - Wide{e.z} * f.y, d.x);
    add(Wide{e.z} * f.x - Wide{e.x} * f.z, d.y);
    add(Wide{e.x} * f.y - Wide{e.y} * f.x, d.z);
    high += low >> bits;
    if (-mask < high && high < mask) return static_cast<double>(high * (mask + 1) + (low & mask));
    return static_cast<double>(high) * static_cast<double>(mask + 1);
  }
#else
  Vertex_grid(const std::array<std::vector<const Rational*>, 3>&, const std::vector<std::array<Index, 3>>&) {}
  double volume(const std::array<Index, 3>&, Index) const { return 0; }
#endif

  bool empty() const { return m_points.empty(); }

private:
  static constexpr std::size_t bits = 62, most_scale_bits = 256;

  std::vector<Vec3<std::int64_t>> m_points;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_VERTEX_GRID_H
