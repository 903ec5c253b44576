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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_SHARE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_SHARE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Umbra_tracer.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Narrows the root until no coordinate changes by more than `precision` over its interval.
inline void narrow(const Curve& curve, Real_root& t, const Exact& precision) {
  for (;; heed_progress()) {
    const std::array<Place, 3> p = curve.controls(t.low(), t.high());
    const auto is_near = [&](const Place& q) {
      const Place gap = q * weight_of(p[0]) - p[0] * weight_of(q);
      return (std::max)({CGAL::abs(gap.x), CGAL::abs(gap.y), CGAL::abs(gap.z)}) <=
             precision * weight_of(p[0]) * weight_of(q);
    };
    if (Curve::have_one_sign(p) && is_near(p[1]) && is_near(p[2])) return;
    for (int k = 0; k < 16; ++k) t.halve();
  }
}

// The weight of the middle control point, if those of the ends are 1; or 0 if the part bends too far for a sound one.
inline double middle_weight(const std::array<Place, 3>& p) {
  if (!Curve::have_one_sign(p)) return 0;
  const double weight = std::sqrt(quotient(weight_of(p[1]) * weight_of(p[1]), weight_of(p[0]) * weight_of(p[2])));
  return weight > 0.5 && weight < 2 ? weight : 0;
}

inline double share_of(const Vec3<double>& p, const Vec3<double>& q, const Vec3<double>& r) {
  return dot(p, cross(q, r));
}

// The share of the triangle between a part of a conic and its chord; positive if the part turns left. As Archimedes did
// for the parabola, it is a sum of inscribed triangles. They shrink to a quarter at each step.
inline double share_under_arc(const Curve& curve, const Exact& a, const Exact& b) {
  const std::array<Place, 3> p = curve.controls(a, b);
  double weight = middle_weight(p);
  if (weight == 0) {
    const Exact middle = (a + b) * Exact(0.5);
    return share_under_arc(curve, a, middle) + share_under_arc(curve, middle, b) +
           share_of(rounded_place(p[0]), rounded_place(curve.at(middle)), rounded_place(p[2]));
  }
  double hull = share_of(rounded_place(p[0]), rounded_place(p[1]), rounded_place(p[2])), sum = 0;
  for (int step = 0; step < 27; ++step) {
    sum += hull * weight / (1 + weight);
    hull *= weight / ((1 + weight) * (1 + weight));
    weight = std::sqrt((1 + weight) / 2);
  }
  return sum;
}

// By Green's theorem. It is off by under 2^-42 for each side.
inline double umbra_share(std::vector<Umbra_side>& sides) {
  double sum = 0;
  for (Umbra_side& side : sides) {
    const Curve& curve = *side.curve;
    for (Real_root* end : {&side.from, &side.to}) narrow(curve, *end, Exact(0x1p-48));
    const Exact &a = side.from.high(), &b = side.to.low();
    const double chord = share_of({1, 0, 0}, rounded_place(curve.at(a)), rounded_place(curve.at(b)));
    sum += int(side.umbra) * (chord + (curve.is_straight() ? 0 : share_under_arc(curve, a, b)));
  }
  return sum;
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_UMBRA_SHARE_H
