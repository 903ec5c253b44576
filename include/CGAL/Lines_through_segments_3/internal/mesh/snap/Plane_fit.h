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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FIT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FIT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Real.h>

namespace CGAL::Lines_through_segments::internal::snapping {

// The plane of least squares through weighted points, as a correction to a first guess. What the points leave open, as
// when they are on one line, stays as guessed.
class Plane_fit {
public:
  // `along` is the direction in which the points spread most. Without it, the width of a thin set would cancel out.
  Plane_fit(const Vector& base, const Vector& normal, const Vector& along)
      : m_base(base), m_u(unit_across(normal, along)), m_v(cross(normal, m_u)), m_normal(normal) {}

  void add(const Vector& point, Real weight = 1) {
    const Vector p = local(point), weighted = p * weight;
    m_count += 1;
    m_weight += weight;
    m_sum = m_sum + weighted;
    m_sum_by_u = m_sum_by_u + weighted * p.x;
    m_sum_by_v = m_sum_by_v + weighted * p.y;
  }

  // Call it after `add`, and before all that follows.
  void solve() {
    const Real share = 1 / m_weight, ridge = 0.25 * m_count * share;
    m_mean = m_sum * share;
    const Vector by_u = m_sum_by_u * share - m_mean * m_mean.x, by_v = m_sum_by_v * share - m_mean * m_mean.y;
    const Real uu = greatest(by_u.x, 0) + ridge, vv = greatest(by_v.y, 0) + ridge, uv = by_u.y;
    const Real inverse = 1 / greatest(uu * vv - uv * uv, ridge * ridge);
    m_uu = vv * inverse, m_vv = uu * inverse, m_uv = -uv * inverse;
    m_slope_u = m_uu * by_u.z + m_uv * by_v.z;
    m_slope_v = m_uv * by_u.z + m_vv * by_v.z;
  }

  Vector centre() const { return m_base + m_u * m_mean.x + m_v * m_mean.y + m_normal * m_mean.z; }
  Vector normal() const { return unit(m_normal - m_u * m_slope_u - m_v * m_slope_v); }

  // About the standard deviation of the points in the direction in which it is least.
  Real spread() const { return 1 / root(m_uu + m_vv); }

  Real distance(const Vector& point) const {
    const Vector p = local(point) - m_mean;
    return absolute(p.z - m_slope_u * p.x - m_slope_v * p.y);
  }

  // How far from the fit rounding alone can put a point of the true plane. The fit's value there is a weighted sum of
  // the points' errors, which Cauchy and Schwarz bound by the Mahalanobis distance.
  Real doubt(const Vector& point) const {
    const Vector p = local(point) - m_mean;
    const Real squared = m_uu * p.x * p.x + 2 * m_uv * p.x * p.y + m_vv * p.y * p.y;
    return least(limits::rounding * (1 + root(1 + greatest(squared, 0))), limits::apart);
  }

private:
  Vector local(const Vector& point) const {
    const Vector arm = point - m_base;
    return {dot(arm, m_u), dot(arm, m_v), dot(arm, m_normal)};
  }

  Vector m_base, m_u, m_v, m_normal;
  Real m_count, m_weight;
  Vector m_sum{}, m_sum_by_u{}, m_sum_by_v{}, m_mean{};
  Real m_uu, m_uv, m_vv; // the inverse of the covariance
  Real m_slope_u, m_slope_v;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PLANE_FIT_H
