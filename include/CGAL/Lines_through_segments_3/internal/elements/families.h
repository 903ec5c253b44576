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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAMILIES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAMILIES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>

#include <algorithm>
#include <optional>
#include <set>

// Exact geometry of the elements of positive dimension: which lines they hold, and samples of them.
namespace CGAL::Lines_through_segments::internal {

using Rational_vector = Rational_kernel::Vector_3;
using Rational_points = std::vector<Rational_point>;

inline Rational_point along(const Rational_segment& s, const Rational& t) { return s.source() + s.to_vector() * t; }

inline bool line_meets(const Rational_point& from, const Rational_vector& direction, const Rational_segment& s) {
  const Rational_vector u = cross_product(direction, s.source() - from),
                        v = cross_product(direction, s.target() - from);
  return cross_product(u, v) == NULL_VECTOR && !CGAL::is_positive(u * v);
}

inline Rational_vector normal_of(const Rational_points& coplanar) {
  const Rational_vector first = coplanar.back() - coplanar.front();
  for (const Rational_point& p : coplanar)
    if (Rational_vector normal = cross_product(first, p - coplanar.front()); normal != NULL_VECTOR) return normal;
  return NULL_VECTOR;
}

// The points of a planar element, and the lines that part them.
class Parting {
public:
  explicit Parting(const Element_data& planar)
      : m_points(planar.points), m_left_count(planar.left_count), m_normal(normal_of(m_points)) {}

  bool has_on(const Rational_point& from, const Rational_vector& direction) const {
    return CGAL::is_zero(m_normal * direction) && CGAL::is_zero(m_normal * (from - m_points.front())) &&
           oriented(line_through(from, direction));
  }

  // Lines strictly inside the cell, on the ways from its centre to its corners.
  std::vector<Rational_segment> samples(std::size_t count) const {
    const std::vector<Line> corners = find_corners();
    Line centre{NULL_VECTOR, 0};
    for (const Line& corner : corners)
      centre = centre.plus(corner, Rational(1) / Rational(static_cast<long>(corners.size())));
    std::vector<Rational_segment> lines;
    for (std::size_t k = 0; k < count; ++k) {
      const std::size_t round = k / corners.size();
      const Rational reach(static_cast<long>(count), static_cast<long>(4 * round + 2));
      lines.push_back(clipped(centre.plus(corners[k % corners.size()], reach)));
    }
    return lines;
  }

private:
  // An affine function on the plane, which vanishes on a line.
  struct Line {
    Rational_vector gradient;
    Rational offset;

    Rational operator()(const Rational_point& p) const { return gradient * (p - ORIGIN) + offset; }
    Line plus(const Line& other, const Rational& share) const {
      return {gradient + other.gradient * share, offset + other.offset * share};
    }
  };

  Line line_through(const Rational_point& from, const Rational_vector& direction) const {
    const Rational_vector gradient = cross_product(m_normal, direction);
    return {gradient, -(gradient * (from - ORIGIN))};
  }

  // The line with the left points on its positive closed side, if it parts the points.
  std::optional<Line> oriented(const Line& line) const {
    Sign seen = ZERO;
    for (std::size_t k = 0; k < m_points.size(); ++k) {
      const Sign side = CGAL::sign(line(m_points[k])) * (k < m_left_count ? POSITIVE : NEGATIVE);
      if (side * seen == NEGATIVE) return {};
      if (side != ZERO) seen = side;
    }
    return seen == POSITIVE ? line : Line{-line.gradient, -line.offset};
  }

  std::vector<Line> find_corners() const {
    std::vector<Line> corners;
    for (std::size_t a = 0; a < m_points.size(); ++a)
      for (std::size_t b = 0; b < a; ++b)
        if (const std::optional<Line> line = oriented(line_through(m_points[a], m_points[b] - m_points[a]));
            line && m_points[a] != m_points[b])
          corners.push_back(*line);
    return corners;
  }

  // The part of the line within the convex hull of the points.
  Rational_segment clipped(const Line& line) const {
    Rational_points crossings;
    for (std::size_t a = 0; a < m_left_count; ++a)
      for (std::size_t b = m_left_count; b < m_points.size(); ++b)
        crossings.push_back(
            along({m_points[a], m_points[b]}, line(m_points[a]) / (line(m_points[a]) - line(m_points[b]))));
    const auto [first, last] = std::minmax_element(crossings.begin(), crossings.end());
    return {*first, *last};
  }

  const Rational_points& m_points;
  std::size_t m_left_count;
  Rational_vector m_normal;
};

// The segments that every line meets. \pre The element is no line, and is not planar.
inline std::vector<Rational_segment> segments_met(const Element& element) {
  switch (element.kind()) {
  case Kind::FAN:
    return {{element.apex(), element.apex()}, element.base()};
  case Kind::THROUGH_POINT:
    return {{element.point(), element.point()}};
  case Kind::THROUGH_SEGMENT:
    return {element.segment()};
  default:
    return element.rails();
  }
}

// Whether the direction or its opposite is in a cone of the element, if it has any. \pre The element is no line.
inline bool allows_direction(const Element& element, const Rational_vector& direction) {
  const Tangent_data* tangent = Element_access::data(element)->tangent.get();
  return tangent == nullptr || std::any_of(tangent->cones.begin(), tangent->cones.end(), [&](const Cone& cone) {
           std::set<Sign> sides;
           for (std::size_t k = 0; k < cone.size(); ++k)
             sides.insert(cone.size() == 2 ? orientation(element.segment().to_vector(), cone[k], direction) *
                                                 (k == 0 ? POSITIVE : NEGATIVE)
                                           : orientation(cone[k], cone[(k + 1) % cone.size()], direction));
           return sides.count(POSITIVE) == 0 || sides.count(NEGATIVE) == 0;
         });
}

// Number k of a sequence that spreads evenly over (0, 1), with the given step in 65536ths.
inline Rational scattered(std::size_t k, std::size_t step) {
  return {static_cast<long>(((k + 1) * step % 65536) | 1U), 65536L};
}

// Number k of a sequence of directions inside the cones, with coordinates of at most 1/2.
inline Rational_vector scattered_in(const std::vector<Cone>& cones, std::size_t k) {
  const auto shrunk = [](const Rational_vector& v) {
    return v / ((CGAL::abs(v.x()) + CGAL::abs(v.y()) + CGAL::abs(v.z())) * 2);
  };
  Rational_vector sum = NULL_VECTOR;
  std::size_t step = 49471;
  for (const Rational_vector& ray : cones[k % cones.size()]) sum += shrunk(ray) * scattered(k, step += 27146);
  return shrunk(sum);
}

// The line of a regulus through a point of its first rail, from its first rail to its last.
inline Rational_segment ruling_through(const Rational_point& p, const std::vector<Rational_segment>& rails) {
  Rational_points contacts{p};
  for (const int k : {1, 2}) {
    const Rational_segment &rail = rails[k], &other = rails[3 - k];
    const Rational_vector normal = cross_product(other.source() - p, other.target() - p);
    contacts.push_back(along(rail, normal * (p - rail.source()) / (normal * rail.to_vector())));
  }
  const auto [first, last] = std::minmax_element(contacts.begin(), contacts.end());
  // The rails keep their order along the lines, so this gives all samples one direction.
  return first < last ? Rational_segment(*first, *last) : Rational_segment(*last, *first);
}

// \pre The element is no line.
inline std::vector<Rational_segment> exact_sample_lines(const Element& element, std::size_t count) {
  if (element.kind() == Kind::PLANAR) return Parting(*Element_access::data(element)).samples(count);
  const std::vector<Rational_segment> met = segments_met(element);
  std::vector<Rational_segment> lines;
  for (std::size_t k = 0; k < count; ++k) {
    const Rational in_order =
        count == 1 ? Rational(1, 2) : Rational(static_cast<long>(k), static_cast<long>(count - 1));
    const Rational u = scattered(k, 49471), v = scattered(k, 37345), w = scattered(k, 27145), half(1, 2);
    if (element.kind() == Kind::FAN) {
      lines.emplace_back(element.apex(), along(met[1], in_order));
    } else if (element.kind() == Kind::REGULUS) {
      lines.push_back(ruling_through(along(met[0], in_order), met));
    } else if (element.kind() == Kind::BRIDGE) {
      lines.emplace_back(along(met[0], u), along(met[1], v));
    } else {
      const Rational_vector extent = met[0].to_vector();
      const Rational size =
          met[0].is_degenerate() ? Rational(1) : CGAL::abs(extent.x()) + CGAL::abs(extent.y()) + CGAL::abs(extent.z());
      const Tangent_data* tangent = Element_access::data(element)->tangent.get();
      const Rational_vector reach =
          (tangent != nullptr ? scattered_in(tangent->cones, k) : Rational_vector(u - half, v - half, w - half)) * size;
      const Rational_point middle = along(met[0], scattered(k, 40503));
      lines.emplace_back(middle - reach, middle + reach);
    }
  }
  return lines;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAMILIES_H
