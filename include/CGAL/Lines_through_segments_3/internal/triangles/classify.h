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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CLASSIFY_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CLASSIFY_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/triangles/Contacts.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/Planar_test.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/crossing_planes.h>

// Sends a pair of triangles to the case that it belongs to.
namespace CGAL::Triangle_triangle::internal {

inline bool is_on_one_side(const Signs& sides) { return std::abs(sides[0] + sides[1] + sides[2]) == 3; }

// All sides are zero if the triangles are coplanar, or if the one that gives the plane is not proper.
inline bool is_flat(const Signs& sides) { return (sides[0] | sides[1] | sides[2]) == 0; }

template <class Pair>
Corners flat_corners(const Pair& pair, bool is_2d) {
  const int last_axis = is_2d ? 2 : 0;
  return Contacts(pair, find_simplex(pair, 0, last_axis), find_simplex(pair, 3, last_axis), is_2d).corners();
}

template <class Pair>
bool flat_intersect(const Pair& pair, bool is_2d) {
  const int last_axis = is_2d ? 2 : 0;
  const Simplex a = find_simplex(pair, 0, last_axis), b = find_simplex(pair, 3, last_axis);
  if (a.is_proper() && b.is_proper())
    return Planar_test(pair, is_2d ? 2 : a.axis, a.counterclockwise()).meets(b.counterclockwise());
  return !Contacts(pair, a, b, is_2d).corners().empty();
}

// Returns `apart`, or what `flat` or `crossing` makes of the pair.
template <class Pair, class Result, class Flat, class Crossing>
Result by_case(const Pair& pair, const Result& apart, const Flat& flat, const Crossing& crossing) {
  const Signs sides_of_first = pair.sides(3, 0);
  if (is_on_one_side(sides_of_first)) return apart;
  if (is_flat(sides_of_first)) return flat();
  const Signs sides_of_second = pair.sides(0, 3);
  if (is_on_one_side(sides_of_second)) return apart;
  if (is_flat(sides_of_second)) return flat();
  return crossing(sides_of_first, sides_of_second);
}

template <class Pair>
bool spatial_intersect(const Pair& pair) {
  return by_case(
      pair, false, [&] { return flat_intersect(pair, false); },
      [&](const Signs& first, const Signs& second) { return chords_overlap(pair, first, second); });
}

template <class Pair>
Corners spatial_corners(const Pair& pair) {
  return by_case(
      pair, Corners(), [&] { return flat_corners(pair, false); },
      [&](const Signs& first, const Signs& second) { return corners_of_chords(pair, first, second); });
}

} // namespace CGAL::Triangle_triangle::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRIANGLES_CLASSIFY_H
