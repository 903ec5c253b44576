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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_INPUT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_INPUT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Edge_segments.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/Lines_through_segments_traits_3.h>

#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// What the public functions deduce from their arguments.

// An input is a range of segments, or else a graph.
template <class Range>
auto as_range(const Range& range, int) -> decltype(void((*std::begin(range)).source()), range) {
  return range;
}

template <class Graph, class = decltype(edges(std::declval<const Graph&>()))>
Edge_segments<Graph> as_range(const Graph& graph, long) {
  return Edge_segments<Graph>(graph);
}

template <class Input>
std::vector<Rational_segment> exact_segments_of(const Input& input) {
  std::vector<Rational_segment> exact;
  for (const auto& segment : as_range(input, 0)) exact.push_back(to_rational_segment(segment));
  return exact;
}

template <class Segment, class = void>
struct Kernel_of {
  using type = Rational_kernel;
};

template <class Segment>
struct Kernel_of<Segment, std::void_t<typename Segment::R::Segment_3>> {
  using type = typename Segment::R;
};

template <class Input>
using Default_traits = Lines_through_segments_traits_3<
    typename Kernel_of<std::decay_t<decltype(*std::begin(as_range(std::declval<const Input&>(), 0)))>>::type>;

template <class Traits>
images::Maps maps_of(const Traits& traits) {
  const auto kept = std::make_shared<const Traits>(traits);
  const auto psi_of = [kept](const images::Segment_pair& pair) -> images::Psi {
    return [kept, pair](const Rational_segment& segment) {
      return kept->construct_planar_image_3_object()(pair.first, pair.second, segment);
    };
  };
  return {psi_of, [kept](const Rational_point& center, const Rational_segment& segment) {
            return kept->construct_spherical_image_3_object()(center, segment);
          }};
}

// The functions that the stock functors call. Called directly, Psi prepares each pair just once.
template <class Kernel>
images::Maps maps_of(const Lines_through_segments_traits_3<Kernel>&) {
  return {};
}

// A derived class inherits the typedef, but is not what it names.
template <class Traits, class = void>
constexpr bool has_equivalent_filters = false;

template <class Traits>
constexpr bool has_equivalent_filters<Traits, std::void_t<typename Traits::Filters_are_equivalent_to>> =
    std::is_same_v<typename Traits::Filters_are_equivalent_to, Traits>;

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_INPUT_H
