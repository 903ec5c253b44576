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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_BATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_BATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/Statistics.h>

#include <array>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The elements that one task found. Batches are reused, so their buffers are allocated once.
struct Batch {
  std::shared_ptr<const Scene> scene;
  std::vector<Crossing> crossings; // the common kind of line, kept small
  std::vector<Rounded_ends> ends;  // of the first crossings, or of none
  std::vector<Element> elements;
  Statistics statistics;
  std::string text; // for a consumer that formats in parallel

  void clear() {
    crossings.clear();
    ends.clear();
    elements.clear();
    statistics = {};
    text.clear();
  }

  void add(Kind kind, std::vector<std::size_t> generators, std::vector<Rational_point> points,
           std::size_t left_count = 0) {
    elements.push_back(Element_access::make(kind, std::move(generators), std::move(points), left_count));
  }

  // Gives its ends to the last crossing.
  void set_last_ends(const Rounded_ends& rounded) {
    if (ends.size() + 1 < crossings.size()) ends.resize(crossings.size() - 1, no_ends);
    ends.push_back(rounded);
  }

  std::array<std::size_t, kind_count> counts() const {
    std::array<std::size_t, kind_count> by_kind{crossings.size()};
    for (const Element& element : elements) ++by_kind[static_cast<std::size_t>(element.kind())];
    return by_kind;
  }

  template <class Visitor>
  void for_each(const Visitor& visit) const {
    Element line = Element_access::make_line_in(scene);
    for (std::size_t k = 0; k < crossings.size(); ++k) {
      Element_access::set_crossing(line, crossings[k], k < ends.size() ? ends[k] : no_ends);
      visit(std::as_const(line));
    }
    for (const Element& element : elements) visit(element);
  }
};

// Rounds the crossings that no filter has given their ends. It is in `element_impl.h`.
CGAL_LTS_FUNCTION void round_lines(Batch& batch);

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_BATCH_H
