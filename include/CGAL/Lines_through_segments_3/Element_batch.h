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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_BATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_BATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Statistics.h>
#include <CGAL/Lines_through_segments_3/Tangent_element.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// A number for each `Kind`, in the order of the kinds.
using Kind_counts = std::array<std::size_t, 7>;

/// \ingroup PkgLinesThroughSegments3Solver
/// Some consecutive elements of an answer, as a `Run` gets them. There may be none.
///
/// \tparam Item `Element` or `Tangent_element`.
template <class Item>
class Basic_element_batch {
public:
  using value_type = Item; ///< The type of the elements.

  std::string& text;            ///< Left to the caller: see `Run::prepare`.
  const Statistics& statistics; ///< The work that went into this batch.

  /// Calls `visit(const Item&)` for each element in order. An element that is copied may outlive the batch.
  template <class Visitor>
  void for_each(const Visitor& visit) const {
    if constexpr (std::is_same_v<Item, Element>)
      m_batch.for_each(visit);
    else
      m_batch.for_each([&](const Element& element) { visit(Item(element, m_edges)); });
  }

  /// The number of elements of each kind. It visits no line.
  Kind_counts counts() const { return m_batch.counts(); }

  Basic_element_batch(const Basic_element_batch&) = delete;
  Basic_element_batch& operator=(const Basic_element_batch&) = delete;

  /// \cond SKIP_IN_MANUAL
  using Edges = std::shared_ptr<const std::vector<Polytope_edge>>;

  Basic_element_batch(internal::Batch& batch, const Edges& edges)
      : text(batch.text), statistics(batch.statistics), m_batch(batch), m_edges(edges) {}
  /// \endcond

private:
  const internal::Batch& m_batch;
  const Edges& m_edges;
};

/// \ingroup PkgLinesThroughSegments3Solver
/// The batch of `lines_through_segments_3()`.
using Element_batch = Basic_element_batch<Element>;

/// \ingroup PkgLinesThroughSegments3Tangents
/// The batch of `lines_tangent_to_polytopes_3()`.
using Tangent_batch = Basic_element_batch<Tangent_element>;

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_ELEMENT_BATCH_H
