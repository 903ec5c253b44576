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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ELEMENT_FAULTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ELEMENT_FAULTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/families.h>

// Whether given points describe a family of lines of a given kind.
namespace CGAL::Lines_through_segments::internal {

// Whether some line has the first `left_count` points strictly on one side and the rest strictly on the other. It does
// if the vectors from the ones to the others span a wedge of less than a half turn.
inline bool can_be_parted(const Rational_points& points, std::size_t left_count, const Rational_vector& normal) {
  Rational_vector first = points.back() - points.front(), last = first;
  for (std::size_t a = 0; a < left_count; ++a)
    for (std::size_t b = left_count; b < points.size(); ++b) {
      const Rational_vector v = points[b] - points[a];
      const Sign after_first = orientation(first, v, normal), before_last = orientation(v, last, normal);
      if (after_first == ZERO && before_last == ZERO ? !CGAL::is_positive(first * v)
                                                     : after_first != POSITIVE && before_last != POSITIVE)
        return false;
      if (after_first == NEGATIVE) first = v;
      if (before_last == NEGATIVE) last = v;
    }
  return true;
}

inline const char* fault_of_planar(const Rational_points& points, std::size_t left_count) {
  if (left_count == 0 || left_count == points.size()) return "'left' and 'right' each need a point";
  const char* const inseparable = "no line parts 'left' from 'right'";
  if (points.front() == points.back()) return inseparable;
  const Rational_vector normal = normal_of(points);
  if (normal == NULL_VECTOR) return "the points are collinear";
  for (const Rational_point& p : points)
    if (!CGAL::is_zero(normal * (p - points.front()))) return "the points are not coplanar";
  return can_be_parted(points, left_count, normal) ? nullptr : inseparable;
}

inline const char* fault_of_regulus(const Rational_points& p) {
  for (const int k : {0, 2, 4})
    if (coplanar(p[k], p[k + 1], p[(k + 2) % 6], p[(k + 3) % 6])) return "the rails are not pairwise skew";
  if (!collinear(p[0], p[2], p[4]) || !collinear(p[1], p[3], p[5])) return "the ends of the rails are not on two lines";
  // The rails' lines correspond projectively, so one inner line decides whether all meet the rails between their ends.
  const Rational_point middle = midpoint(p[0], p[1]);
  for (const int k : {2, 4})
    if (orientation(middle, p[6 - k], p[7 - k], p[k]) * orientation(middle, p[6 - k], p[7 - k], p[k + 1]) != NEGATIVE)
      return "the lines between the two end lines miss a rail";
  return nullptr;
}

// Null if there is none. \pre There are as many points as the kind has.
inline const char* fault_of_family(Kind kind, const Element_data& data) {
  const Rational_points& p = data.points;
  switch (kind) {
  case Kind::FAN:
    return collinear(p[0], p[1], p[2]) ? "the apex and the base are collinear" : nullptr;
  case Kind::REGULUS:
    return fault_of_regulus(p);
  case Kind::PLANAR:
    return fault_of_planar(p, data.left_count);
  case Kind::BRIDGE:
    return coplanar(p[0], p[1], p[2], p[3]) ? "the rails are not skew" : nullptr;
  case Kind::THROUGH_SEGMENT:
    return p[0] == p[1] ? "the segment is a point" : nullptr;
  default:
    return nullptr;
  }
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_ELEMENT_FAULTS_H
