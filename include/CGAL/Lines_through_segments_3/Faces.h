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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_FACES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_FACES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/boost/graph/iterator.h>
#include <CGAL/boost/graph/properties.h>

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Visibility
/// An exact copy of some faces, numbered from 0 in their own order. They may touch, cross, repeat or have no area.
/// Each is in one named group, such as a wall or a panel. At first all are in one group, whose name is empty.
///
/// Points are those of a %Cartesian kernel over doubles or rationals, lazy or not. Each constructor throws
/// `std::invalid_argument` if a coordinate is not finite.
class Faces {
public:
  /// No faces.
  Faces() = default;

  /// The faces of a model of `FaceListGraph`, such as `Surface_mesh` or `Polyhedron_3`.
  template <class FaceGraph, class = decltype(faces(std::declval<const FaceGraph&>()))>
  Faces(const FaceGraph& graph) {
    std::map<typename boost::graph_traits<FaceGraph>::vertex_descriptor, std::size_t> number_of;
    const auto point_map = get(CGAL::vertex_point, graph);
    for (const auto vertex : vertices(graph)) {
      number_of.emplace(vertex, m_soup.points.size());
      m_soup.points.push_back(internal::to_rational_point(get(point_map, vertex)));
    }
    for (const auto face : faces(graph)) {
      std::vector<std::size_t>& corners = m_soup.faces.emplace_back();
      for (const auto vertex : vertices_around_face(halfedge(face, graph), graph))
        corners.push_back(number_of.at(vertex));
    }
    complete_groups();
  }

  /// A polygon soup: a range of points, and a range of polygons, each a range of indices of points.
  template <class PointRange, class PolygonRange>
  Faces(const PointRange& points, const PolygonRange& polygons) {
    for (const auto& point : points) m_soup.points.push_back(internal::to_rational_point(point));
    for (const auto& polygon : polygons) m_soup.faces.emplace_back(std::begin(polygon), std::end(polygon));
    complete_groups();
  }

  /// A single point, which can be a source.
  template <class Point_3>
  static Faces point(const Point_3& p) {
    return {std::array{p}, std::array<std::array<std::size_t, 1>, 1>{}};
  }

  /// Puts the face `k` in the group `group_of[k]`, which is an index of `names`.
  /// \throws std::invalid_argument unless there is one such index for each face.
  void set_groups(std::vector<std::string> names, const std::vector<std::size_t>& group_of) {
    if (group_of.size() != size())
      throw std::invalid_argument("there are " + std::to_string(size()) + " faces, but groups for " +
                                  std::to_string(group_of.size()));
    for (const std::size_t group : group_of)
      if (group >= names.size())
        throw std::invalid_argument("there is no group " + std::to_string(group) + ": there are " +
                                    std::to_string(names.size()) + " names, counted from 0");
    m_soup.group_names = std::move(names);
    m_soup.group_of.assign(group_of.begin(), group_of.end());
  }

  /// The number of faces.
  std::size_t size() const { return m_soup.faces.size(); }

  /// The points.
  const std::vector<Rational_point>& points() const { return m_soup.points; }

  /// The corners of each face, as indices of `points()`.
  const std::vector<std::vector<std::size_t>>& polygons() const { return m_soup.faces; }

  /// The name of each group.
  const std::vector<std::string>& group_names() const { return m_soup.group_names; }

  /// The group of a face, as an index of `group_names()`. \pre `face < size()`
  std::size_t group_of(std::size_t face) const { return m_soup.group_of[face]; }

  /// \cond SKIP_IN_MANUAL
  explicit Faces(internal::Polygon_soup soup) : m_soup(std::move(soup)) { complete_groups(); }
  friend const internal::Polygon_soup& soup_of(const Faces& faces) { return faces.m_soup; }
  /// \endcond

private:
  void complete_groups() {
    if (!m_soup.group_of.empty() || m_soup.faces.empty()) return;
    m_soup.group_names.assign(1, "");
    m_soup.group_of.resize(size());
  }

  internal::Polygon_soup m_soup;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_FACES_H
