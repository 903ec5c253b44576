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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_OBJECTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_OBJECTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Interval_nt.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/number_types.h>

#include <boost/container/small_vector.hpp>

#include <functional>

// The input of the transversal predicates, free of any kernel.
namespace CGAL::Line_transversals::internal {

using Lines_through_segments::Algebraic;
using Lines_through_segments::Rational;
using Lines_through_segments::internal::Bilinear;
using Lines_through_segments::internal::Linear;
using Lines_through_segments::internal::Pluecker_coordinates;
using Lines_through_segments::internal::Quadratic;
using Lines_through_segments::internal::Vec3;
using Interval = Interval_nt<false>;

// The points source + s direction(): a segment (0 <= s <= 1), which may be a point, or a line.
template <class NT>
struct Object {
  Vec3<NT> source;
  Vec3<NT> second; // What a kernel stores: the target of a segment, or the direction of a line.
  bool bounded;

  Vec3<NT> target() const { return bounded ? second : source + second; }
  Vec3<NT> direction() const { return bounded ? second - source : second; }
  Vec3<NT> at(const NT& s) const { return source + direction() * s; }

  Pluecker_coordinates<NT> pluecker() const {
    const Vec3<NT> along = direction();
    return {along, cross(source, along)};
  }
};

template <class NT>
Object<NT> segment(const Vec3<NT>& p, const Vec3<NT>& q) {
  return {p, q, true};
}

template <class NT>
using Objects = boost::container::small_vector<Object<NT>, 4>;

// Objects at both precisions. The exact ones are made only when the intervals leave a doubt.
struct Input {
  Objects<Interval> approximate;
  std::function<Objects<Rational>()> exact;
};

template <class To, class From>
Vec3<To> lift(const Vec3<From>& v) {
  return {To(v.x), To(v.y), To(v.z)};
}

template <class To, class From>
Object<To> lift(const Object<From>& object) {
  return {lift<To>(object.source), lift<To>(object.second), object.bounded};
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_OBJECTS_H
