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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_WELDED_MODEL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_WELDED_MODEL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Plane_fit.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Range_tree.h>

#include <boost/range/iterator_range_core.hpp>

#include <vector>

namespace CGAL::Lines_through_segments::internal::snapping {

// Truncated.
inline Real real_of(const Rational& x) { return mpq_get_d(x.mpq()); }
inline Vector vector_of(const Rational_point& p) { return {real_of(p.x()), real_of(p.y()), real_of(p.z())}; }

// A place is a point in units of the distance. Its coordinates are at most 2^42, and so are off by at most 2^-8: the
// length between two places is off by less than 0.014.
struct Unit_frame {
  static constexpr Real largest_place = 0x1p42;

  Real distance;

  Vector place_of(const Rational_point& p) const {
    return {real_of(p.x()) / distance, real_of(p.y()) / distance, real_of(p.z()) / distance};
  }
};

using Index_range = boost::iterator_range<const Index*>;
inline Index_range range_of(const Indices& items) { return {items.data(), items.data() + items.size()}; }

// Many short lists, one after the other.
struct Index_lists {
  Indices items;
  std::vector<std::size_t> starts{0};

  Index size() const { return static_cast<Index>(starts.size() - 1); }
  Index_range operator[](Index k) const { return {items.data() + starts[k], items.data() + starts[k + 1]}; }
  void end_list() { starts.push_back(items.size()); }
};

// A soup in which each point has joined the first one near it. That one is a vertex, and keeps its number.
class Welded_model {
public:
  struct Shape {
    Vector normal;
    Real area, width;
  };

  Welded_model(const Polygon_soup& soup, Unit_frame frame) : m_points(soup.points), m_frame(frame) {
    m_places.reserve(m_points.size());
    for (const Rational_point& p : m_points) m_places.push_back(frame.place_of(p));
    weld();
    for (const std::vector<std::size_t>& face : soup.faces) add_face(face);
    for (const std::vector<std::size_t>& wire : soup.wires) add_face(wire);
  }

  const Unit_frame& frame() const { return m_frame; }
  Index point_count() const { return static_cast<Index>(m_points.size()); }
  const Rational_point& point(Index k) const { return m_points[k]; }
  const Vector& place(Index k) const { return m_places[k]; }
  Index vertex_of(Index point) const { return m_vertex_of[point]; }
  const Range<3>& bounds() const { return m_bounds; }

  // The faces and then the wires, without corners that repeat the one before.
  const Index_lists& faces() const { return m_faces; }
  const Shape& shape(Index face) const { return m_shapes[face]; }

  // Whether most faces, or those with a fifth of the area, have lost corners and with them their shape.
  bool has_collapsed() const { return m_lost.count > m_kept.count || 4 * m_lost.area > m_kept.area; }

  // Whether a place is within the radius of all points of a vertex.
  bool can_reach(Index vertex, const Vector& place, Real radius) const {
    for (Index copy = vertex; copy != no_index; copy = m_next_copy[copy])
      if (!(squared_length(place - m_places[copy]) <= radius * radius)) return false;
    return true;
  }

  template <class Test, class Visit>
  void search_vertices(const Test& test, const Visit& visit) const {
    m_tree.search(test, [&](Index k) {
      if (m_vertex_of[k] == k) visit(k);
    });
  }

  template <class Predicate>
  Range_tree<3> tree_of(const Predicate& is_wanted) const {
    std::vector<Range_tree<3>::Item> items;
    for (Index k = 0; k < point_count(); ++k)
      if (is_wanted(k)) items.push_back({range_around(m_places[k]), k});
    return Range_tree<3>(std::move(items));
  }

  // A fit for these vertices, which has none of them yet.
  Plane_fit empty_fit(Index_range vertices, const Vector& normal) const {
    const Vector& base = place(vertices.front());
    Vector along{};
    for (const Index v : vertices)
      if (squared_length(place(v) - base) > squared_length(along)) along = place(v) - base;
    return {base, normal, along};
  }

  Plane_fit fit(Index_range vertices, const Vector& normal) const {
    Plane_fit result = empty_fit(vertices, normal);
    for (const Index v : vertices) result.add(place(v));
    result.solve();
    return result;
  }

private:
  struct Tally {
    std::size_t count = 0;
    Real area;
  };

  void weld() {
    m_tree = tree_of([](Index) { return true; });
    m_vertex_of.assign(point_count(), no_index);
    m_next_copy.assign(point_count(), no_index);
    m_bounds = range_around(m_places.empty() ? Vector{} : m_places.front());
    std::size_t vertex_count = 0;
    for (Index vertex = 0; vertex < point_count(); ++vertex) {
      if (m_vertex_of[vertex] != no_index) continue;
      m_vertex_of[vertex] = vertex;
      ++vertex_count;
      const Range<3> near = range_around(place(vertex), limits::weld);
      m_bounds.add(near);
      m_tree.search([&](const Range<3>& range) { return range.meets(near); },
                    [&](Index k) {
                      if (m_vertex_of[k] != no_index || length(place(k) - place(vertex)) > limits::weld) return;
                      m_vertex_of[k] = vertex;
                      m_next_copy[k] = std::exchange(m_next_copy[vertex], k);
                    });
    }
    if (2 * vertex_count < point_count()) m_tree = tree_of([&](Index k) { return m_vertex_of[k] == k; });
  }

  template <class Corners>
  Shape shape_of(const Corners& corners) const {
    Vector twice{}, last{};
    Real reach = 0;
    for (const auto corner : corners) {
      const Vector spoke = m_places[corner] - m_places[*corners.begin()];
      twice = twice + cross(last, spoke);
      reach = greatest(reach, greatest(squared_length(spoke), squared_length(spoke - last)));
      last = spoke;
    }
    const Real size = length(twice);
    return {unit(twice), size * 0.5, size > 0 ? size / root(reach) : 0};
  }

  void add_face(const std::vector<std::size_t>& face) {
    Indices& corners = m_faces.items;
    const std::size_t start = corners.size();
    for (const std::size_t point : face)
      if (corners.size() == start || corners.back() != m_vertex_of[point]) corners.push_back(m_vertex_of[point]);
    if (corners.size() > start + 1 && corners.back() == corners[start]) corners.pop_back();
    m_faces.end_list();
    const Shape& shape = m_shapes.emplace_back(shape_of(m_faces[m_faces.size() - 1]));
    if (face.size() < 3) return;
    const bool has_lost_corners = corners.size() - start < face.size();
    if (has_lost_corners && is_null(face_normal(m_points, face))) return;
    const Real area = has_lost_corners ? shape_of(face).area : shape.area;
    Tally& tally = has_lost_corners && 4 * absolute(shape.area - area) >= area ? m_lost : m_kept;
    ++tally.count, tally.area += area;
  }

  const std::vector<Rational_point>& m_points;
  Unit_frame m_frame;
  std::vector<Vector> m_places;
  Range<3> m_bounds;
  Range_tree<3> m_tree;
  Indices m_vertex_of, m_next_copy;
  Index_lists m_faces;
  std::vector<Shape> m_shapes;
  Tally m_kept, m_lost;
};

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_WELDED_MODEL_H
