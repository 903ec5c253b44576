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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGEMENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGEMENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/junction_arrangement_impl.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/pair_arrangement_impl.h>
#include <CGAL/Lines_through_segments_arrangements_3.h>

#include <stdexcept>
#include <string>

namespace CGAL {

namespace Lines_through_segments::internal::images {

inline void require_number(const std::string& what, std::size_t number, std::size_t count) {
  if (number < count) return;
  throw std::out_of_range("there is no " + what + " " + std::to_string(number) + ": the input has " +
                          (count == 0 ? "none" : std::to_string(count) + ", numbered from 0"));
}

} // namespace Lines_through_segments::internal::images

CGAL_LTS_FUNCTION void
Lines_through_segments_arrangements_3::prepare(std::vector<Lines_through_segments::Rational_segment> segments,
                                               const Lines_through_segments::Query& query) {
  if (query.least_weight(1) == 0) throw std::invalid_argument("the query must ask for a weight of 1 or more");
  m_input = std::make_shared<const Lines_through_segments::internal::images::Weigher>(std::move(segments), query);
}

CGAL_LTS_FUNCTION const std::vector<Lines_through_segments::Junction>&
Lines_through_segments_arrangements_3::junctions() const {
  return m_input->junctions();
}

CGAL_LTS_FUNCTION Lines_through_segments::Pair_arrangement
Lines_through_segments_arrangements_3::of_pair(std::size_t first, std::size_t second) const {
  for (const std::size_t number : {first, second})
    Lines_through_segments::internal::images::require_number("segment", number, m_input->segments().size());
  if (first == second)
    throw std::invalid_argument("a pair needs two segments, but both are number " + std::to_string(first));
  return {*m_input, first, second};
}

CGAL_LTS_FUNCTION Lines_through_segments::Junction_arrangement
Lines_through_segments_arrangements_3::of_junction(std::size_t junction) const {
  Lines_through_segments::internal::images::require_number("junction", junction, junctions().size());
  return {*m_input, junctions()[junction]};
}

} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGEMENTS_IMPL_H
