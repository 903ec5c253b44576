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
#include <CGAL/Lines_through_segments_3/internal/scene/Statistics.h>

#include <string>
#include <utility>

namespace CGAL::Lines_through_segments::internal {

// The elements that one task found. Batches are reused, so their buffers are allocated once.
struct Batch {
  std::shared_ptr<const Scene> scene;
  std::vector<Crossing> crossings; // the common kind of line, kept small
  std::vector<Element> elements;
  Statistics statistics;
  std::string text; // for a consumer that formats in parallel

  void clear() {
    crossings.clear();
    elements.clear();
    statistics = {};
    text.clear();
  }

  void add(Kind kind, std::vector<std::size_t> generators, std::vector<Rational_point> points,
           std::size_t left_count = 0) {
    elements.push_back(Element_access::make(kind, std::move(generators), std::move(points), left_count));
  }

  template <class Visitor>
  void for_each(const Visitor& visit) const {
    Element line = Element_access::make_line_in(scene);
    for (const Crossing& crossing : crossings) {
      Element_access::set_crossing(line, crossing);
      visit(std::as_const(line));
    }
    for (const Element& element : elements) visit(element);
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_BATCH_H
