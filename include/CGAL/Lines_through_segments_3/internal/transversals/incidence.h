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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_INCIDENCE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_INCIDENCE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/transversals/signs.h>

#include <array>

// What follows from the signs of side products alone. A `Line` is anything with `Sign side_of(Pluecker_coordinates)`.
namespace CGAL::Line_transversals::internal {

// Four lines with a positive discriminant have two transversals, labelled NEGATIVE and POSITIVE by the sign of the
// Jacobian of the four incidence equations. That sign belongs to the geometry, so all methods agree on it.
constexpr std::array<Sign, 2> labels = {NEGATIVE, POSITIVE};

// For each of `labels`, whether that transversal is kept.
using Kept = std::array<bool, 2>;

// A line whose coordinates are at hand, in NT or in an extension E of it.
template <class E>
struct Explicit_line {
  Pluecker_coordinates<E> coordinates;

  template <class NT>
  Sign side_of(const Pluecker_coordinates<NT>& other) const {
    return sign_of(side(coordinates, Pluecker_coordinates<E>{lift<E>(other.direction), lift<E>(other.moment)}));
  }
};

// No plane holds all four of these points, so one of them is off any given plane.
constexpr int number_of_probes = 4;

template <class NT>
Vec3<NT> probe(int i) {
  return {NT(i == 0 || i == 3 ? 1 : 0), NT(i == 1 || i == 3 ? 1 : 0), NT(i >= 2 ? 1 : 0)};
}

// Whether a line shares a point of Euclidean space with an object that is known to be coplanar with it.
template <class Line, class NT>
bool meets_coplanar(const Line& line, const Object<NT>& object) {
  for (int i = 0; i < number_of_probes; ++i) {
    const Vec3<NT> apex = probe<NT>(i);
    const Sign at_source = line.side_of(segment(apex, object.source).pluecker());
    if (object.bounded) {
      const Sign at_target = line.side_of(segment(apex, object.second).pluecker());
      if (at_source != ZERO || at_target != ZERO) return at_source != at_target;
    } else {
      const Sign slope = line.side_of(Object<NT>{apex, object.second, false}.pluecker());
      if (at_source != ZERO || slope != ZERO) return slope != ZERO;
    }
  }
  return true; // The line holds the object.
}

template <class Line, class NT>
bool meets(const Line& line, const Object<NT>& object) {
  return line.side_of(object.pluecker()) == ZERO && meets_coplanar(line, object);
}

enum class Contact { NONE, PIERCING, COPLANAR };

// How a line meets the closed triangle with these edges. It pierces it if it meets it and crosses its plane.
template <class Line, class NT>
Contact contact(const Line& line, const Objects<NT>& edges) {
  Sign seen = ZERO;
  for (const Object<NT>& edge : edges) {
    const Sign turn = line.side_of(edge.pluecker());
    if (turn * seen == NEGATIVE) return Contact::NONE;
    if (turn != ZERO) seen = turn;
  }
  if (seen != ZERO) return Contact::PIERCING;
  for (const Object<NT>& edge : edges)
    if (meets_coplanar(line, edge)) return Contact::COPLANAR;
  return Contact::NONE;
}

template <class NT>
Vec3<NT> normal_of(const Objects<NT>& edges) {
  return cross(edges[0].direction(), edges[1].direction());
}

// The signed height of object.at(s) above a plane.
template <class NT>
Linear<NT> height(const Object<NT>& object, const Vec3<NT>& on_plane, const Vec3<NT>& normal) {
  return {dot(object.source - on_plane, normal), dot(object.direction(), normal)};
}

// The normal of the plane through an axis and a point: zero if the point is on the axis.
template <class NT>
Vec3<NT> normal_of(const Object<NT>& axis, const Vec3<NT>& point) {
  return cross(axis.direction(), point - axis.source);
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_INCIDENCE_H
