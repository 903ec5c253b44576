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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONSTRUCTION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONSTRUCTION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/Low_degree_method.h>

#include <algorithm>
#include <optional>
#include <vector>

// Exact constructions, over the fields Rational and Algebraic.
namespace CGAL::Line_transversals::internal {

// A closed range of parameters on a line.
template <class FT>
struct Span {
  FT low, high;
  bool bounded = true; // If false, it is the whole line.
};

// The parameters on a line of the points that it shares with an object.
template <class FT>
std::optional<Span<FT>> span_on(const Object<FT>& line, const Object<FT>& object) {
  const Vec3<FT> along = line.direction(), offset = object.source - line.source, across = object.direction();
  const Vec3<FT> normal = cross(along, across), distance = cross(offset, along);
  if (is_certainly_nonzero(normal)) {
    if (sign_of(dot(offset, normal)) != ZERO) return std::nullopt;
    const int k = nonzero_axis(normal);
    const FT on_object = distance[k] / normal[k];
    if (object.bounded && (on_object < FT(0) || FT(1) < on_object)) return std::nullopt;
    const FT on_line = cross(offset, across)[k] / normal[k];
    return Span<FT>{on_line, on_line};
  }
  if (is_certainly_nonzero(distance)) return std::nullopt;
  const int k = nonzero_axis(along);
  const FT first = offset[k] / along[k], second = (offset[k] + across[k]) / along[k];
  return Span<FT>{(std::min)(first, second), (std::max)(first, second), object.bounded};
}

template <class NT>
bool is_on_line(const Object<NT>& line, const Vec3<NT>& point) {
  return !is_certainly_nonzero(normal_of(line, point));
}

inline bool are_collinear(const Object<Rational>& line, const Object<Rational>& other) {
  return is_on_line(line, other.source) && is_on_line(line, other.target());
}

// The transversal with this label of the first four objects, or for the label ZERO the first object's line.
inline Object<Algebraic> construct_line(const Objects<Rational>& support, Sign label) {
  if (label == ZERO) return lift<Algebraic>(support[0]);
  const Algebraic root =
      Lines_through_segments::internal::square_root(parameters_on(support, 0).discriminant()) * Rational(int(label));
  const auto hit = [&](int i) {
    const Quadratic<Rational> q = parameters_on(support, i);
    return lift<Algebraic>(support[i]).at(q.a == 0 ? Algebraic(-q.c / q.b) : (root - q.b) / (q.a + q.a));
  };
  // Four concurrent lines have the discriminant zero, so some hit differs from the first.
  const Vec3<Algebraic> first = hit(0);
  Vec3<Algebraic> along = hit(1) - first;
  for (int i = 2; i < 4 && !is_certainly_nonzero(along); ++i) along = hit(i) - first;
  return {first, along, false};
}

// Where a line meets the objects, leaving out those that it misses and those that are all of it.
inline std::vector<Span<Algebraic>> spans_on(const Object<Algebraic>& line, const Objects<Rational>& objects) {
  std::vector<Span<Algebraic>> spans;
  for (const Object<Rational>& object : objects)
    if (const auto span = span_on(line, lift<Algebraic>(object)); span && span->bounded) spans.push_back(*span);
  return spans;
}

inline Span<Algebraic> hull(const std::vector<Span<Algebraic>>& spans) {
  Span<Algebraic> result = spans.at(0);
  for (const Span<Algebraic>& span : spans)
    result = {(std::min)(result.low, span.low), (std::max)(result.high, span.high)};
  return result;
}

// Occlusion in every position, for a transversal of the objects that is known to meet the triangle.
inline bool is_occluded_by_construction(const Object<Algebraic>& line, const Objects<Rational>& objects,
                                        const Objects<Rational>& edges) {
  const Linear<Algebraic> above = height(line, lift<Algebraic>(edges[0].source), lift<Algebraic>(normal_of(edges)));
  const auto crossing = [&] {
    const Algebraic parameter = -above.constant / above.slope;
    return Span<Algebraic>{parameter, parameter};
  };
  const Span<Algebraic> triangle = sign_of(above.slope) == ZERO ? hull(spans_on(line, edges)) : crossing();

  // The shortest segment that meets all objects runs from the first end of a span to the last start of one.
  const std::vector<Span<Algebraic>> spans = spans_on(line, objects);
  Algebraic from = spans.at(0).high, to = spans.at(0).low;
  for (const Span<Algebraic>& span : spans) {
    from = (std::min)(from, span.high);
    to = (std::max)(to, span.low);
  }
  return from < to && from < triangle.high && triangle.low < to;
}

} // namespace CGAL::Line_transversals::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_CONSTRUCTION_H
