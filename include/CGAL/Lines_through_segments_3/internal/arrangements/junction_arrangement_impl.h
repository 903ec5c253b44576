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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_JUNCTION_ARRANGEMENT_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_JUNCTION_ARRANGEMENT_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Line_arrangement.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/Overlap_cutter.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/Weigher.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments {

namespace internal::images {

template <class Halfedge_handle>
std::array<Vector, 2> ends_of(const Halfedge_handle& edge) {
  return {vector_of(edge->source()->point()), vector_of(edge->target()->point())};
}

class Junction_builder {
public:
  Junction_builder(const Weigher& input, const Junction& junction)
      : m_input(input), m_junction(junction), m_rim(input.segments().size()) {
    for (const int z : {-1, 1}) add_arc({0, 0, z}, {0, 1, 0}, m_rim);
    for (std::size_t segment = 0; segment < input.segments().size(); ++segment) {
      const Spherical_image image = spherical_image(junction.point, input.segments()[segment]);
      for (const Spherical_arc& arc : image.arcs) add_arc(vector_of(arc[0]), vector_of(arc[1]), segment);
      for (const Spherical_point& point : image.points) m_points[key_of(vector_of(point))].push_back(segment);
    }
    sweep();
    label();
  }

  std::shared_ptr<const Spherical_arrangement> result() const { return m_arrangement; }

private:
  static std::array<Rational, 3> key_of(const Vector& v) {
    const Vector unit = normalized(v);
    return {unit.x, unit.y, unit.z};
  }

  // All arcs of a great circle lie in its half with x >= 0, or y >= 0 for the rim. A stand-in for the cosine orders
  // them.
  void add_arc(const Vector& from, const Vector& to, const Vector& normal, std::size_t label) {
    const bool is_rim = CGAL::is_zero(normal.y) && CGAL::is_zero(normal.z);
    const Vector start = cross(normalized(into_hemisphere(normal)), is_rim ? Vector{0, 1, 0} : Vector{1, 0, 0});
    const auto end_at = [&](const Vector& v) {
      const Rational cosine = dot(v, start);
      return Overlap_cutter<Vector, std::size_t>::End{cosine / (CGAL::abs(cosine) + (is_rim ? v.y : v.x)), v};
    };
    m_cutter.add({normal.x, normal.y, normal.z, 0}, end_at(from), end_at(to), label);
  }

  void add_arc(const Vector& from, const Vector& to, std::size_t label) { add_arc(from, to, cross(from, to), label); }

  void sweep() {
    const Sphere_traits::Base_traits_2& traits = *m_arrangement->geometry_traits();
    const auto point = [&](const Vector& v) { return traits.construct_point_2_object()(v.x, v.y, v.z); };
    // CGAL's sweep takes isolated points reliably only in x > 0, so one on the rim cuts the rim beforehand.
    std::vector<Sphere_traits::Point_2> points;
    for (const auto& entry : m_points) {
      const Vector v{entry.first[0], entry.first[1], entry.first[2]};
      if (CGAL::is_zero(v.x))
        add_arc(v, v, {1, 0, 0}, m_rim);
      else
        points.push_back(point(v));
    }
    std::vector<Sphere_traits::X_monotone_curve_2> curves;
    const auto add_piece = [&](const Vector& from, const Vector& to, Numbers labels) {
      if (!labels.empty() && labels.back() == m_rim) labels.pop_back();
      curves.emplace_back(traits.construct_x_monotone_curve_2_object()(point(from), point(to)), m_labels.size());
      m_labels.push_back(std::move(labels));
    };
    m_cutter.cut(add_piece);
    for (const int z : {-1, 1}) add_piece({0, 0, z}, {0, -1, 0}, {});
    insert_empty(*m_arrangement, curves.begin(), curves.end(), points.begin(), points.end());
  }

  void complete(Cell_data& cell, const Numbers& met, const Common_part& common) const {
    cell.generators = m_junction.segments;
    cell.generators.insert(cell.generators.end(), met.begin(), met.end());
    make_set(cell.generators);
    m_input.weigh(cell, [&]() -> const Common_part& { return common; });
  }

  void label() {
    const Common_part center = m_junction.point;
    for (auto face = m_arrangement->faces_begin(); face != m_arrangement->faces_end(); ++face)
      complete(face->data(), {}, center);
    for (auto edge = m_arrangement->edges_begin(); edge != m_arrangement->edges_end(); ++edge) {
      const auto [from, to] = ends_of(edge);
      if (CGAL::is_zero(from.x) && CGAL::is_zero(to.x))
        (CGAL::is_negative(cross(from, to).x) ? edge->face() : edge->twin()->face())->set_data({});
      if (!is_in_hemisphere(from + to)) continue;
      edge->data().inducers = m_labels[edge->curve().data()];
      complete(edge->data(), edge->data().inducers, center);
      edge->twin()->set_data(edge->data());
    }
    for (auto vertex = m_arrangement->vertices_begin(); vertex != m_arrangement->vertices_end(); ++vertex) {
      const Vector v = vector_of(vertex->point());
      if (!is_in_hemisphere(v)) continue;
      if (const auto found = m_points.find(key_of(v)); found != m_points.end()) vertex->data().inducers = found->second;
      Numbers met = vertex->data().inducers;
      for_each_incident_edge(vertex, [&](const auto& edge) {
        met.insert(met.end(), edge.data().inducers.begin(), edge.data().inducers.end());
      });
      complete(vertex->data(), met, line_at(m_junction.point, vertex->point()));
    }
  }

  const Weigher& m_input;
  const Junction& m_junction;
  std::size_t m_rim; // The label of the rim, which is larger than all others.
  Overlap_cutter<Vector, std::size_t> m_cutter;
  std::map<std::array<Rational, 3>, Numbers> m_points;
  std::vector<Numbers> m_labels; // of each piece
  std::shared_ptr<Spherical_arrangement> m_arrangement = std::make_shared<Spherical_arrangement>();
};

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

CGAL_LTS_FUNCTION Junction_arrangement::Junction_arrangement(const internal::images::Weigher& input,
                                                             const Junction& junction)
    : Line_arrangement(internal::images::Junction_builder(input, junction).result()), m_center(junction.point) {}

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

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_JUNCTION_ARRANGEMENT_IMPL_H
