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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_geodesic_arc_on_sphere_traits_2.h>
#include <CGAL/Arr_spherical_topology_traits_2.h>
#include <CGAL/Arrangement_on_surface_2.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/incident_data.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_geodesics.h>
#include <CGAL/Mpzf.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <optional>
#include <vector>

// CGAL's sweep is reliable on the hemisphere x >= 0, whose rim holds each line twice. So space is first sheared until
// no end, no crossing and no pole of an arc is left on the rim.
namespace CGAL::Lines_through_segments::internal {

namespace geodesics {

// The sphere's traits never divide, and `Mpzf` multiplies small integers without allocating.
#ifdef CGAL_HAS_MPZF
using Integer = Mpzf;
#else
using Integer = Rational;
#endif
using Vector = Vec3<Integer>;

inline Vector clear_denominators(const Vec3<Rational>& v) {
  Gmpz multiple(1);
  for (int axis = 0; axis < 3; ++axis) mpz_lcm(multiple.mpz(), multiple.mpz(), mpq_denref(v[axis].mpq()));
  const auto scaled = [&](const Rational& x) {
    // `Mpzf` converts positive integers only.
    if (CGAL::is_zero(x)) return Integer(0);
    const Integer size(CGAL::abs(x.numerator()) * (multiple / x.denominator()));
    return CGAL::is_negative(x) ? Integer(-size) : size;
  };
  return {scaled(v.x), scaled(v.y), scaled(v.z)};
}

// Each coincidence that is to be avoided is a nonzero quadratic in k, so it rules out at most two values.
struct Shear {
  Integer k;

  Vector operator()(const Vector& v) const { return {v.x + k * (v.y + k * v.z), v.y - k * v.z, v.z}; }

  Vector undo(const Vector& v) const {
    const Integer y = v.y + k * v.z;
    return {v.x - k * (y + k * v.z), y, v.z};
  }
};

struct Piece {
  Vector from, to;
  std::size_t arc;
};

// The sheared arcs in x >= 0, one piece or two each, or nothing if this shear leaves something on the rim.
inline std::optional<std::vector<Piece>> fold(const std::vector<Piece>& arcs, const Shear& shear) {
  const Integer minus_one(-1);
  std::vector<Piece> pieces;
  std::vector<Vector> on_rim;
  for (const Piece& arc : arcs) {
    Vector from = shear(arc.from), to = shear(arc.to);
    const Sign from_side = CGAL::sign(from.x), to_side = CGAL::sign(to.x);
    if (from_side == ZERO || to_side == ZERO) return std::nullopt;
    if (from_side == to_side) {
      pieces.push_back(from_side == POSITIVE ? Piece{from, to, arc.arc}
                                             : Piece{from * minus_one, to * minus_one, arc.arc});
      continue;
    }
    if (from_side == NEGATIVE) std::swap(from, to);
    const Vector rim = to * from.x - from * to.x, opposite = rim * minus_one;
    if (CGAL::is_zero(rim.y)) return std::nullopt;
    pieces.push_back({from, rim, arc.arc});
    pieces.push_back({opposite, to * minus_one, arc.arc});
    on_rim.push_back(CGAL::is_positive(rim.y) ? rim : opposite);
  }
  const auto is_lower = [](const Vector& u, const Vector& v) { return u.z * v.y < v.z * u.y; };
  std::sort(on_rim.begin(), on_rim.end(), is_lower);
  for (std::size_t i = 1; i < on_rim.size(); ++i)
    if (!is_lower(on_rim[i - 1], on_rim[i])) return std::nullopt;
  return pieces;
}

} // namespace geodesics

CGAL_LTS_FUNCTION void sweep_geodesics(
    const std::vector<Geodesic>& input,
    const std::function<void(const std::vector<std::size_t>& arcs, const Vec3<Rational>& direction)>& report) {
  using geodesics::Integer;
  using Kernel = Simple_cartesian<Integer>;
  using Sphere_traits = Arr_geodesic_arc_on_sphere_traits_2<Kernel>;
  using Traits = Arr_curve_data_traits_2<Sphere_traits, std::size_t>;
  if (input.size() < 2) return;

  std::vector<geodesics::Piece> whole;
  whole.reserve(input.size());
  for (const Geodesic& arc : input) {
    whole.push_back({geodesics::clear_denominators(arc.from), geodesics::clear_denominators(arc.to), whole.size()});
    CGAL_precondition_code(const geodesics::Vector normal = cross(whole.back().from, whole.back().to);)
        CGAL_precondition_msg(!CGAL::is_zero(dot(normal, normal)), "the segment is collinear with the origin");
  }
  // Small values of k would often be ruled out by inputs with small coordinates.
  geodesics::Shear shear{Integer(1009)};
  std::optional<std::vector<geodesics::Piece>> pieces;
  while (!(pieces = geodesics::fold(whole, shear))) shear.k = shear.k + Integer(1);

  const Traits traits;
  const auto point = [&](const geodesics::Vector& v) { return traits.construct_point_2_object()(v.x, v.y, v.z); };
  const auto make_arc = static_cast<const Sphere_traits&>(traits).construct_x_monotone_curve_2_object();
  std::vector<Traits::X_monotone_curve_2> curves;
  curves.reserve(pieces->size());
  for (const geodesics::Piece& piece : *pieces)
    curves.emplace_back(make_arc(point(piece.from), point(piece.to)), piece.arc);

  Arrangement_on_surface_2<Traits, Arr_spherical_topology_traits_2<Traits>> arrangement(&traits);
  insert_empty(arrangement, curves.begin(), curves.end());

  std::vector<std::size_t> through;
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
    through.clear();
    arcs::add_incident_data(*vertex, through);
    if (through.size() < 2) continue;
    const geodesics::Vector v = shear.undo({vertex->point().dx(), vertex->point().dy(), vertex->point().dz()});
    report(through, {static_cast<Rational>(v.x), static_cast<Rational>(v.y), static_cast<Rational>(v.z)});
  }
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SWEEP_GEODESICS_IMPL_H
