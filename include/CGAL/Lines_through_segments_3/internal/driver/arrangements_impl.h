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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/cell_lines_impl.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Weigher.h>
#include <CGAL/Lines_through_segments_arrangements_3.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace CGAL {

namespace Lines_through_segments::internal {

struct Arranged_input {
  std::vector<Rational_segment> segments;
  images::Maps maps;
  Weigher weigher;
};

inline void require_number(const std::string& what, std::size_t number, std::size_t count) {
  if (number < count) return;
  throw std::out_of_range("there is no " + what + " " + std::to_string(number) + ": the input has " +
                          (count == 0 ? "none" : std::to_string(count) + ", numbered from 0"));
}

// An irrational line that meets two rational skew lines holds no rational point, and only skew pairs have such
// vertices.
inline Common_part common_part_at(const images::Segment_pair& pair, const Planar_point& point) {
  const Algebraic& s = point.rep().exact_x();
  if (s.is_extended()) return {};
  return *images::line_at(pair, s.a0(), point.rep().exact_y().a0());
}

inline Common_part common_part_of_square(const images::Segment_pair& pair) {
  const auto& [first, second] = pair;
  std::vector<Rational_point> ends{first.source(), first.target(), second.source(), second.target()};
  std::sort(ends.begin(), ends.end());
  if (ends[0] != ends[3] && CGAL::collinear(ends[0], ends[1], ends[3]) && CGAL::collinear(ends[0], ends[2], ends[3]))
    return Rational_segment(ends[0], ends[3]);
  if (first.is_degenerate()) return first.source();
  return second.is_degenerate() ? Common_part(second.source()) : Common_part();
}

// Calls weigh(data, find_common_part) on each cell, given what the lines of a vertex, an edge and a face have in
// common.
template <class Arrangement, class Weigh, class Of_vertex, class Of_edge>
void weigh_cells(Arrangement& arrangement, const Weigh& weigh, const Of_vertex& of_vertex, const Of_edge& of_edge,
                 const Common_part& of_face) {
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex)
    weigh(vertex->data(), [&]() -> Common_part { return of_vertex(vertex->point()); });
  for (auto edge = arrangement.edges_begin(); edge != arrangement.edges_end(); ++edge) {
    weigh(edge->data(), [&]() -> Common_part { return of_edge(edge->curve()); });
    edge->twin()->set_data(edge->data());
  }
  for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face)
    weigh(face->data(), [&] { return of_face; });
}

} // namespace Lines_through_segments::internal

CGAL_LTS_FUNCTION void
Lines_through_segments_arrangements_3::prepare(const std::vector<Lines_through_segments::Rational_segment>& segments,
                                               const Lines_through_segments::Query& query,
                                               const Lines_through_segments::internal::images::Maps& maps) {
  using namespace Lines_through_segments::internal;
  const Floating_point_guard guard;
  if (query.least_weight(1) == 0) throw std::invalid_argument("the query must ask for a weight of 1 or more");
  m_input = std::make_shared<const Arranged_input>(Arranged_input{segments, maps, Weigher(segments, query)});
}

CGAL_LTS_FUNCTION const std::vector<Lines_through_segments::Junction>&
Lines_through_segments_arrangements_3::junctions() const {
  return m_input->weigher.junctions();
}

CGAL_LTS_FUNCTION Lines_through_segments::Pair_arrangement
Lines_through_segments_arrangements_3::of_pair(std::size_t first, std::size_t second) const {
  using namespace Lines_through_segments;
  using namespace Lines_through_segments::internal;
  const Floating_point_guard guard;
  const std::vector<Rational_segment>& segments = m_input->segments;
  for (const std::size_t number : {first, second}) require_number("segment", number, segments.size());
  if (first == second)
    throw std::invalid_argument("a pair needs two segments, but both are number " + std::to_string(first));

  // Both segments of the pair have the whole square for their image.
  const images::Segment_pair pair{segments[first], segments[second]};
  const images::Psi psi = m_input->maps.psi_of(pair);
  images::Numbered<Planar_image> all;
  for (const Rational_segment& segment : segments) all.emplace_back(all.size(), psi(segment));
  const std::size_t singular = all.size();
  all.emplace_back(singular, singular_set(pair));
  const std::shared_ptr<Planar_arrangement> arrangement = images::arrange(all);

  const auto weigh = [&](Cell_data& cell, const auto& find_common_part) {
    if (!cell.generators.empty() && cell.generators.back() == singular) cell = {};
    m_input->weigher.weigh(cell, find_common_part);
  };
  // An edge is a regulus, a fan or a single line, and any two of its points tell which.
  const auto of_edge = [&](const Planar_arc& arc) {
    const std::vector<Rational_segment> lines = sample_lines(pair, arc, 2);
    return common_part(lines.at(0), lines.at(1));
  };
  weigh_cells(
      *arrangement, weigh, [&](const Planar_point& point) { return common_part_at(pair, point); }, of_edge,
      common_part_of_square(pair));
  return {arrangement, pair};
}

CGAL_LTS_FUNCTION Lines_through_segments::Junction_arrangement
Lines_through_segments_arrangements_3::of_junction(std::size_t junction) const {
  using namespace Lines_through_segments;
  using namespace Lines_through_segments::internal;
  const Floating_point_guard guard;
  require_number("junction", junction, junctions().size());
  const Rational_point& center = junctions()[junction].point;
  images::Numbered<Spherical_image> all;
  for (const Rational_segment& segment : m_input->segments)
    all.emplace_back(all.size(), m_input->maps.xi(center, segment));
  const std::shared_ptr<Spherical_arrangement> arrangement = images::arrange(all);
  weigh_cells(
      *arrangement, [&](Cell_data& cell, const auto& find) { m_input->weigher.weigh(cell, find); },
      [&](const Spherical_point& point) { return images::line_at(center, point); }, [&](const auto&) { return center; },
      center);
  return {arrangement, center};
}

} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENTS_IMPL_H
