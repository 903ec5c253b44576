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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_HEMISPHERE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_HEMISPHERE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/cut_overlaps.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>

#include <array>
#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

class Hemisphere_builder {
public:
  explicit Hemisphere_builder(const Numbered<Spherical_image>& images) {
    for (const int z : {-1, 1}) add_arc({0, 0, z}, {0, 1, 0}, {1, 0, 0}, rim);
    for (const auto& [segment, image] : images) {
      if (image.is_whole) unite(m_everywhere, {segment});
      for (const Spherical_point& point : image.points) unite(m_points[key_of(vector_of(point))], {segment});
      for (const Spherical_arc& arc : image.arcs) {
        const Vector from = primitive(vector_of(arc[0])), to = primitive(vector_of(arc[1]));
        add_arc(from, to, cross(from, to), segment);
      }
    }
    sweep();
    label();
  }

  std::shared_ptr<Spherical_arrangement> result() const { return m_arrangement; }

private:
  using Key = std::array<Rational, 3>;
  using End = std::pair<Rational, Vector>; // The first grows along the great circle.

  static constexpr std::size_t rim = static_cast<std::size_t>(-1); // a label

  static Key key_of(const Vector& v) {
    const Vector shortest = primitive(v);
    return {shortest.x, shortest.y, shortest.z};
  }

  void add_arc(const Vector& from, const Vector& to, const Vector& normal, std::size_t label) {
    const int lead = leading_axis(normal);
    const auto ratio = [&](int axis) {
      return axis <= lead ? Rational(int(axis == lead)) : normal[axis] / normal[lead];
    };
    std::vector<Labelled_end<Vector>>& ends = m_circles[{ratio(0), ratio(1), ratio(2)}];
    ends.insert(ends.end(), {{from, label}, {to, label}});
  }

  // All arcs of a great circle lie in its half with x >= 0, or y >= 0 for the rim. A stand-in for the cosine orders
  // them.
  static std::vector<Labelled_end<End>> placed_on(const Key& circle, const std::vector<Labelled_end<Vector>>& ends) {
    const bool is_rim = CGAL::is_zero(circle[1]) && CGAL::is_zero(circle[2]);
    const Vector start = cross(Vector{circle[0], circle[1], circle[2]}, is_rim ? Vector{0, 1, 0} : Vector{1, 0, 0});
    std::vector<Labelled_end<End>> placed;
    placed.reserve(ends.size());
    for (const auto& [v, label] : ends) {
      const Rational cosine = dot(v, start);
      placed.push_back({{cosine / (CGAL::abs(cosine) + (is_rim ? v.y : v.x)), v}, label});
    }
    return placed;
  }

  void sweep() {
    const Sphere_traits::Base_traits_2& traits = *m_arrangement->geometry_traits();
    const auto point = [&](const Vector& v) { return traits.construct_point_2_object()(v.x, v.y, v.z); };
    // CGAL's sweep takes isolated points reliably only in x > 0, so one on the rim cuts the rim beforehand.
    std::vector<Sphere_traits::Point_2> points;
    for (const auto& entry : m_points) {
      const Vector v{entry.first[0], entry.first[1], entry.first[2]};
      if (CGAL::is_zero(v.x))
        add_arc(v, v, {1, 0, 0}, rim);
      else
        points.push_back(point(v));
    }
    std::vector<Sphere_traits::X_monotone_curve_2> curves;
    const auto add_piece = [&](const Vector& from, const Vector& to, Numbers labels) {
      if (!labels.empty() && labels.back() == rim) labels.pop_back();
      curves.emplace_back(traits.construct_x_monotone_curve_2_object()(point(from), point(to)), m_labels.size());
      m_labels.push_back(std::move(labels));
    };
    for (const auto& [circle, ends] : m_circles)
      if (ends.size() == 2)
        add_piece(ends[0].point, ends[1].point, {ends[0].label});
      else
        cut_overlaps(
            placed_on(circle, ends), [](const End& a, const End& b) { return a.first < b.first; },
            [&](const End& from, const End& to, const Numbers& labels) { add_piece(from.second, to.second, labels); });
    for (const int z : {-1, 1}) add_piece({0, 0, z}, {0, -1, 0}, {});
    insert_empty(*m_arrangement, curves.begin(), curves.end(), points.begin(), points.end());
  }

  void label() {
    for (auto face = m_arrangement->faces_begin(); face != m_arrangement->faces_end(); ++face)
      face->data().generators = m_everywhere;
    for (auto edge = m_arrangement->edges_begin(); edge != m_arrangement->edges_end(); ++edge) {
      if (CGAL::is_zero(edge->source()->point().dx()) && CGAL::is_zero(edge->target()->point().dx())) {
        const auto [from, to] = ends_of(edge);
        (CGAL::is_negative(cross(from, to).x) ? edge->face() : edge->twin()->face())->set_data({});
        if (!is_in_hemisphere(from + to)) continue;
      }
      edge->data().generators = m_everywhere;
      unite(edge->data().generators, edge->data().inducers = m_labels[edge->curve().data()]);
      edge->twin()->set_data(edge->data());
    }
    for (auto vertex = m_arrangement->vertices_begin(); vertex != m_arrangement->vertices_end(); ++vertex) {
      const Vector v = vector_of(vertex->point());
      if (!is_in_hemisphere(v)) continue;
      Cell_data& cell = vertex->data();
      if (const auto found = m_points.empty() ? m_points.end() : m_points.find(key_of(v)); found != m_points.end())
        cell.inducers = found->second;
      unite(cell.generators = m_everywhere, cell.inducers);
      for_each_incident_edge(vertex, [&](const auto& edge) { unite(cell.generators, edge.data().inducers); });
    }
  }

  Numbers m_everywhere;                                       // the segments that hold the center
  std::map<Key, std::vector<Labelled_end<Vector>>> m_circles; // by their normals, scaled to lead with 1
  std::map<Key, Numbers> m_points;
  std::vector<Numbers> m_labels; // of each piece
  std::shared_ptr<Spherical_arrangement> m_arrangement = std::make_shared<Spherical_arrangement>();
};

CGAL_LTS_FUNCTION std::shared_ptr<Spherical_arrangement> arrange(const Numbered<Spherical_image>& images) {
  return Hemisphere_builder(images).result();
}

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_HEMISPHERE_IMPL_H
