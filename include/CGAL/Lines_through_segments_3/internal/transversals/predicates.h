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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PREDICATES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PREDICATES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/incidence.h>

#include <optional>

// The predicates on the transversals of four lines with a discriminant that is not zero, for any method and any ring.
namespace CGAL::Line_transversals::internal {

enum class Space { EUCLIDEAN, PROJECTIVE };

// Which transversals of the first four objects meet all objects. Empty if the first four do not settle it.
template <class Method, class NT>
std::optional<Kept> stab(const Method& method, const Objects<NT>& objects, Space space) {
  if (objects.size() < 4) return std::nullopt;
  auto quadruple = method.quadruple(objects);
  const Sign discriminant = quadruple.discriminant_sign();
  if (discriminant == ZERO) return std::nullopt;
  if (discriminant == NEGATIVE) return Kept{false, false};
  Kept kept = space == Space::EUCLIDEAN ? quadruple.meeting_all() : Kept{true, true};
  if (objects.size() == 4 || !(kept[0] || kept[1])) return kept;
  if (quadruple.rules_out(objects[4])) return Kept{false, false};
  for (int k = 0; k < 2; ++k) {
    if (!kept[k]) continue;
    const auto line = quadruple.line(labels[k]);
    for (std::size_t i = 4; i < objects.size() && kept[k]; ++i)
      kept[k] = space == Space::EUCLIDEAN ? meets(line, objects[i]) : line.side_of(objects[i].pluecker()) == ZERO;
  }
  return kept;
}

// Whether the triangle has a point on the transversal strictly between two objects. Empty if the first four objects
// and the triangle's plane do not settle it.
template <class Transversal, class NT>
std::optional<bool> is_occluded(const Transversal& transversal, const Objects<NT>& edges) {
  const Contact kind = contact(transversal.line(), edges);
  if (kind == Contact::NONE) return false;
  if (kind == Contact::COPLANAR) return std::nullopt;
  Sign seen = ZERO;
  for (int i = 0; i < 4; ++i) {
    const Sign of_hit = transversal.side_of_hit(i, edges);
    if (of_hit * seen == NEGATIVE) return true;
    if (of_hit != ZERO) seen = of_hit;
  }
  if (transversal.objects.size() > 4) return std::nullopt;
  return false;
}

// The order of the planes through the axis and p or q, counterclockwise from the one through the reference. Each point
// occurs in two factors, so it does not matter on which side of the axis it is.
template <class Point, class NT>
Comparison_result compare_about(const Object<NT>& axis, const Point& reference, const Point& p, const Point& q) {
  const Sign between = orientation_about(axis, p, q);
  if (between == ZERO) return EQUAL;
  const Sign of_p = orientation_about(axis, reference, p);
  if (of_p == ZERO) return SMALLER;
  const Sign of_q = orientation_about(axis, reference, q);
  if (of_q == ZERO) return LARGER;
  return -(of_p * of_q * between);
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_PREDICATES_H
