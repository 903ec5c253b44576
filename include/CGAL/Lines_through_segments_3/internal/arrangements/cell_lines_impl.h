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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CELL_LINES_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CELL_LINES_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Line_arrangement.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments {

// The way back from the cells of the public arrangements to lines.

namespace internal::images {

// How far start + t step can go, up to t = 1, before it meets one of these arcs or points. `step` is normal to `start`.
inline Rational free_range(const Vector& start, const Vector& step, const std::vector<std::array<Vector, 2>>& arcs,
                           const std::vector<Vector>& points) {
  Rational range(1);
  const auto stop_at = [&](const Vector& v) {
    const Rational ahead = dot(v, step) * dot(start, start), beside = dot(v, start) * dot(step, step);
    if (CGAL::is_positive(ahead) && ahead < beside * range) range = ahead / beside;
  };
  const Vector path = cross(start, step);
  for (const Vector& v : points)
    if (CGAL::is_zero(dot(v, path))) stop_at(v);
  for (const auto& [from, to] : arcs) {
    const Rational from_side = dot(from, path), to_side = dot(to, path);
    if (CGAL::sign(from_side) * CGAL::sign(to_side) == NEGATIVE)
      stop_at(from * CGAL::abs(to_side) + to * CGAL::abs(from_side));
    if (CGAL::is_zero(from_side)) stop_at(from); // Each vertex of a cycle is the source of an arc.
  }
  return range;
}

} // namespace internal::images

CGAL_LTS_FUNCTION std::optional<Algebraic_line> Pair_arrangement::line(Vertex_const_handle vertex) const {
  return line_at(m_pair, vertex->point());
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Pair_arrangement::sample_lines(Halfedge_const_handle edge,
                                                                               std::size_t count) const {
  const Planar_arc& arc = edge->curve();
  const bool is_along_arc = arc.is_directed_right() == (edge->direction() == ARR_LEFT_TO_RIGHT);
  return internal::images::sample_lines(m_pair, is_along_arc ? arc : arc.opposite(), count);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Pair_arrangement::sample_lines(Face_const_handle face,
                                                                               std::size_t count) const {
  const internal::Floating_point_guard guard;
  using namespace internal::images;
  std::vector<Rational_segment> lines;
  if (face->data().generators.empty() || count == 0) return lines;
  const auto edges = boundary_edges<Halfedge_const_handle>(face);
  std::vector<Algebraic> xs;
  xs.reserve(edges.size());
  for (const auto& edge : edges) xs.push_back(edge->source()->point().rep().exact_x());
  for (auto vertex = face->isolated_vertices_begin(); vertex != face->isolated_vertices_end(); ++vertex)
    xs.push_back(vertex->point().rep().exact_x());
  internal::sort_unique(xs);

  for (std::size_t i = 0; i < count; ++i) {
    // Above an x of no vertex, the heights of the boundary pair up into the intervals of the face. An edge with the
    // face on both sides is there twice.
    const std::size_t slab = (2 * i + 1) * (xs.size() - 1) / (2 * count);
    const Rational s = rational_between(xs[slab], xs[slab + 1], fraction(i, count));
    const Planar_point column(s, s);
    std::vector<Rational> heights;
    for (const auto& edge : edges)
      if (is_in_x_range(column.rep(), edge->curve())) heights.push_back(edge->curve().support()->y_at(s));
    std::sort(heights.begin(), heights.end());
    const std::size_t floor = 2 * (i % (heights.size() / 2)), rung = i % 2 == 0 ? i / 2 : count - 1 - i / 2;
    if (const auto line =
            line_at(m_pair, s, heights[floor] + (heights[floor + 1] - heights[floor]) * fraction(rung, count)))
      lines.push_back(*line);
  }
  return lines;
}

CGAL_LTS_FUNCTION std::optional<Rational_segment> Junction_arrangement::line(Vertex_const_handle vertex) const {
  if (vertex->data().generators.empty()) return std::nullopt;
  return internal::images::line_at(m_center, vertex->point());
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Junction_arrangement::sample_lines(Halfedge_const_handle edge,
                                                                                   std::size_t count) const {
  if (edge->data().generators.empty()) return {};
  return internal::images::sample_lines(m_center, {edge->source()->point(), edge->target()->point()}, count);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> Junction_arrangement::sample_lines(Face_const_handle face,
                                                                                   std::size_t count) const {
  using namespace internal::images;
  std::vector<Rational_segment> lines;
  if (face->data().generators.empty() || count == 0) return lines;
  std::vector<std::array<Vector, 2>> arcs;
  for (const auto& edge : boundary_edges<Halfedge_const_handle>(face)) arcs.push_back(ends_of(edge));
  std::vector<Vector> points;
  for (auto vertex = face->isolated_vertices_begin(); vertex != face->isolated_vertices_end(); ++vertex)
    points.push_back(vector_of(vertex->point()));

  // Each sample leaves the boundary to its left, and goes half way to the first obstacle.
  for (std::size_t i = 0; i < count; ++i) {
    const auto& [from, to] = arcs[i * arcs.size() / count];
    const Vector start = normalized(point_on(from, to, fraction(i, count))), step = normalized(cross(from, to));
    lines.push_back(line_at(m_center, direction_of(start + step * (free_range(start, step, arcs, points) / 2))));
  }
  return lines;
}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_CELL_LINES_IMPL_H
