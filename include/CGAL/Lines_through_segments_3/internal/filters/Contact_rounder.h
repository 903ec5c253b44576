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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CONTACT_ROUNDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CONTACT_ROUNDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Table.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <algorithm>
#include <array>
#include <cstddef>

namespace CGAL::Lines_through_segments::internal {

// A filter that certifies a line knows, with an error, where it meets each stretch. These functions carry that on to
// the line's rounded ends. They work in the input's own coordinates, on doubles or on lanes.

// A point at which a line meets the input. Each coordinate is off by less than the error, or else that is not finite.
template <class L>
struct Rounded_contact {
  Vec3<L> point;
  L error;
};

// The share of the way along a stretch at which an affine function vanishes, from its opposite values at the two ends.
// Each is given with the positive factor, right to a few roundings, that takes it out of a filter's scale.
//
// Errors d and e in a, b > 0 change a / (a + b) by under (a e + b d) / (a + b), over the true a + b. That is over
// 15/16 of a + b, or else the share is given up.
template <class L>
CGAL_LTS_KERNEL_INLINE Ball_of<L> share_of_zero(const Ball_of<L>& at_from, const L& from_factor,
                                                const Ball_of<L>& at_to, const L& to_factor) {
  const L a = magnitude(at_from.mid) * from_factor, d = multiply_add(at_from.radius, from_factor, L(Ball::underflow));
  const L b = magnitude(at_to.mid) * to_factor, e = multiply_add(at_to.radius, to_factor, L(Ball::underflow));
  const L sum = a + b, inverse = L(1) / sum, share = a * inverse;
  const L error = multiply_add(share * e + (L(1) - share) * d, inverse * L(1.125), L(0x1p-48));
  return {share, if_less((d + e) * L(16), sum, error, L(infinity))};
}

// The lowest and the highest, along one axis, of some points of a line. Their order is as good as random, so it takes
// no branch: lanes are blended, and single contacts are chosen by their addresses.
template <class Contact, class L>
struct Extent {
  Contact low, high;
  L doubts; // how many comparisons were not sure
};

template <class L>
CGAL_LTS_KERNEL_INLINE Extent<Rounded_contact<L>, L> extent_of(const Rounded_contact<L>& p, const Rounded_contact<L>& q,
                                                               int axis) {
  const L a = p.point[axis], b = q.point[axis];
  const auto choose = [&](const Rounded_contact<L>& yes, const Rounded_contact<L>& no) {
    const auto one = [&](const L& of_yes, const L& of_no) { return if_less(a, b, of_yes, of_no); };
    return Rounded_contact<L>{
        {one(yes.point.x, no.point.x), one(yes.point.y, no.point.y), one(yes.point.z, no.point.z)},
        one(yes.error, no.error)};
  };
  return {choose(p, q), choose(q, p), if_less(p.error + q.error, magnitude(a - b), L(0), L(1))};
}

// \pre Both are in one array.
inline Extent<const Rounded_contact<double>*, int> extent_of(const Rounded_contact<double>* p,
                                                             const Rounded_contact<double>* q, int axis) {
  const double a = p->point[axis], b = q->point[axis];
  const std::ptrdiff_t swap = (q - p) * std::ptrdiff_t(b < a);
  return {p + swap, q - swap, int(!(p->error + q->error < magnitude(a - b)))};
}

template <class Contact, std::size_t N>
CGAL_LTS_KERNEL_INLINE auto extent_of(const std::array<Contact, N>& contacts, int axis) {
  auto front = extent_of(contacts[0], contacts[1], axis), back = front;
  if constexpr (N == 4)
    back = extent_of(contacts[2], contacts[3], axis);
  else
    back = {contacts[2], contacts[2], 0};
  const auto lows = extent_of(front.low, back.low, axis), highs = extent_of(front.high, back.high, axis);
  return decltype(front){lows.low, highs.high, (front.doubts + back.doubts) + (lows.doubts + highs.doubts)};
}

class Contact_rounder {
public:
  // The record of a stretch: its first end, the step to its second, the largest coordinate of that, and the error that
  // rounding gives to a point between them.
  enum { START = 0, STEP = 3, LENGTH = 6, ROUNDING, RECORD_SIZE };

  explicit Contact_rounder(const Scene& scene) : m_scene(scene) {
    m_records.reserve(std::size_t(RECORD_SIZE) * scene.proper_count);
    for (Index stretch = 0; stretch < scene.proper_count; ++stretch) {
      const auto [p, error_of_p] = at_vertex(scene.stretches[stretch].from);
      const auto [q, error_of_q] = at_vertex(scene.stretches[stretch].to);
      const Vec3<double> step = q - p;
      m_records.insert(m_records.end(),
                       {p.x, p.y, p.z, step.x, step.y, step.z, largest_of(step), 4 * (error_of_p + error_of_q)});
    }
  }

  // Rounding is off by 2^-53 of a coordinate. Four times this error pays for the step and the two operations on it.
  Rounded_contact<double> at_vertex(Index vertex) const {
    const Approximate_point& nearest = m_scene.vertices[vertex].nearest;
    const Vec3<double> p{nearest.x(), nearest.y(), nearest.z()};
    return {p, 0x1p-52 * largest_of(p) + 0x1p-1020};
  }

  const double* record_of(Index stretch) const { return &m_records[std::size_t(RECORD_SIZE) * stretch]; }

  template <class L, class Cell>
  CGAL_LTS_KERNEL_INLINE static Rounded_contact<L> on_record(const Cell& cell, const Ball_of<L>& share) {
    const auto coordinate = [&](std::size_t axis) {
      return multiply_add(cell(STEP + axis), share.mid, cell(START + axis));
    };
    return {{coordinate(0), coordinate(1), coordinate(2)},
            multiply_add(share.bound(), cell(LENGTH) + cell(ROUNDING), cell(ROUNDING))};
  }

  Rounded_contact<double> on_stretch(Index stretch, const Ball& share) const {
    return on_record([record = record_of(stretch)](std::size_t column) { return record[column]; }, share);
  }

  Rounded_ends ends_between(Index junction, Index other) const {
    // Ends are numbered in lexicographic order, but crossings are not.
    const Vertex &a = m_scene.vertices[junction], &b = m_scene.vertices[other];
    const bool is_in_order = a.nearest.x() != b.nearest.x() ? a.nearest.x() < b.nearest.x() : a.point < b.point;
    return as_ends(at_vertex(is_in_order ? junction : other), at_vertex(is_in_order ? other : junction));
  }

  // The ends of a line with these contacts, or `no_ends`. `carriers()` gives the ends of the stretch of each, or twice
  // its vertex.
  template <std::size_t N, class Carriers>
  Rounded_ends ends_of(const std::array<Rounded_contact<double>, N>& contacts, const Carriers& carriers) const {
    std::array<const Rounded_contact<double>*, N> addresses{};
    unrolled<N>([&](std::size_t k) { addresses[k] = &contacts[k]; });
    auto extent = extent_of(addresses, 0);
    for (int axis = 0; extent.doubts > 0 && axis < 2 && is_level(carriers(), axis); ++axis)
      extent = extent_of(addresses, axis + 1);
    const bool is_sure = extent.doubts == 0 && larger(extent.low->error, extent.high->error) < m_scene.allowed_error;
    return is_sure ? as_ends(*extent.low, *extent.high) : no_ends;
  }

  std::pair<Index, Index> carrier(Index stretch) const {
    return {m_scene.stretches[stretch].from, m_scene.stretches[stretch].to};
  }

private:
  static double largest_of(const Vec3<double>& v) {
    return larger(magnitude(v.x), larger(magnitude(v.y), magnitude(v.z)));
  }

  static Rounded_ends as_ends(const Rounded_contact<double>& p, const Rounded_contact<double>& q) {
    return {p.point.x, p.point.y, p.point.z, q.point.x, q.point.y, q.point.z};
  }

  // Whether two contacts, and so all points of the line, are known to have one coordinate on this axis.
  template <std::size_t N>
  CGAL_LTS_COLD bool is_level(const std::array<std::pair<Index, Index>, N>& carriers, int axis) const {
    const auto agree = [&](Index a, Index b) {
      const Vertex &p = m_scene.vertices[a], &q = m_scene.vertices[b];
      return p.nearest[axis] == q.nearest[axis] && p.point[axis] == q.point[axis];
    };
    for (auto a = carriers.begin(); a != carriers.end(); ++a)
      for (auto b = carriers.begin(); b != a; ++b)
        if (agree(a->first, b->first) && agree(a->first, a->second) && agree(b->first, b->second)) return true;
    return false;
  }

  const Scene& m_scene;
  Aligned<double> m_records;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FILTERS_CONTACT_ROUNDER_H
