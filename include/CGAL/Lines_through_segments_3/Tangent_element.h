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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_TANGENT_ELEMENT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_TANGENT_ELEMENT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Tangents
/// An edge of a polytope, from corner to corner. It may span several edges of the face graph.
struct Polytope_edge {
  std::size_t polytope; ///< The position of the polytope in the input.
  std::size_t source;   ///< The position of one corner in `vertices()` of the face graph.
  std::size_t target;   ///< That of the other corner, which is larger.
};

/// \ingroup PkgLinesThroughSegments3Tangents
/// A closed, connected set of lines that are tangent to the same polytopes at the same edges.
///
/// Its `generators()` are numbers of edges, counted polytope by polytope. An element of kind `THROUGH_POINT` or
/// `THROUGH_SEGMENT` holds only the lines with a direction in its `cones()`; `has_on()` and `sample_lines()` heed that.
class Tangent_element : public Element {
public:
  /// The place where a free stretch ends, because its line enters a polytope.
  struct Stop {
    std::size_t polytope;  ///< The first of the polytopes that the line enters there.
    Algebraic_point point; ///< The end of the stretch.
  };

#ifndef DOXYGEN_RUNNING
  Tangent_element(Element element, std::shared_ptr<const std::vector<Polytope_edge>> all_edges)
      : Element(std::move(element)), m_all_edges(std::move(all_edges)) {}
#endif

  /// The ascending numbers of the polytopes that a general line of the element is tangent to.
  std::vector<std::size_t> polytopes() const {
    std::vector<std::size_t> result;
    for (const Polytope_edge& edge : edges())
      if (result.empty() || result.back() != edge.polytope) result.push_back(edge.polytope);
    return result;
  }

  /// The edges of those polytopes that a general line meets, in the order of `generators()`.
  std::vector<Polytope_edge> edges() const {
    std::vector<Polytope_edge> result;
    for (const std::size_t number : generators()) result.push_back((*m_all_edges)[number]);
    return result;
  }

  /// The directions of the lines of a `THROUGH_POINT` or a `THROUGH_SEGMENT`, and empty for other kinds. A direction is
  /// a combination, with no negative factor, of the vectors of one cone; a `THROUGH_SEGMENT` has one cone of two
  /// vectors, to which any multiple of the segment may be added.
  std::vector<std::vector<Rational_kernel::Vector_3>> cones() const {
    return extras() != nullptr ? extras()->cones : std::vector<internal::Cone>();
  }

  /// What stops a free stretch, before `points()[0]` and after `points()[1]`. An end is empty if the stretch runs on
  /// for ever, as both do unless `Tangent_options::free` was set.
  std::array<std::optional<Stop>, 2> stops() const {
    std::array<std::optional<Stop>, 2> result;
    for (std::size_t end = 0; end < 2 && extras() != nullptr; ++end)
      if (const std::optional<internal::Blocker>& blocker = extras()->blockers[end])
        result[end] = Stop{blocker->polytope, blocker->point};
    return result;
  }

  /// Returns whether the two are equal as `Element`s, and have the same cones and stops.
  bool operator==(const Tangent_element& other) const {
    const internal::Floating_point_guard guard;
    const auto same = [](const std::optional<Stop>& a, const std::optional<Stop>& b) {
      return a && b ? a->polytope == b->polytope && a->point == b->point : !a && !b;
    };
    return Element::operator==(other) && cones() == other.cones() && same(stops()[0], other.stops()[0]) &&
           same(stops()[1], other.stops()[1]);
  }

  /// The opposite of `==`.
  bool operator!=(const Tangent_element& other) const { return !(*this == other); }

private:
  const internal::Tangent_data* extras() const {
    const internal::Element_data* data = internal::Element_access::data(*this);
    return data != nullptr ? data->tangent.get() : nullptr;
  }

  std::shared_ptr<const std::vector<Polytope_edge>> m_all_edges;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_TANGENT_ELEMENT_H
