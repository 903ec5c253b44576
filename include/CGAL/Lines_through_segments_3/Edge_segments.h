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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_EDGE_SEGMENTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_EDGE_SEGMENTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/boost/graph/properties.h>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <vector>

namespace CGAL {
namespace Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// The edges of a graph, as a range of segments in the order of `edges(graph)`. It maps generators back to edges.
///
/// \tparam Graph a model of `EdgeListGraph`, or of `FaceGraph` with `edges()`, such as `Surface_mesh` or
/// `Polyhedron_3`. \tparam VertexPointMap a model of `ReadablePropertyMap` from its vertices to a kernel's `Point_3`.
template <class Graph, class VertexPointMap = typename boost::property_map<Graph, vertex_point_t>::const_type>
class Edge_segments {
public:
  using edge_descriptor = typename boost::graph_traits<Graph>::edge_descriptor; ///< An edge.
  /// The segment type of the points' kernel.
  using Segment_3 = typename boost::property_traits<VertexPointMap>::value_type::R::Segment_3;
  using const_iterator = typename std::vector<Segment_3>::const_iterator; ///< An iterator over the segments.

  /// Copies the segments, with their ends from `points`.
  Edge_segments(const Graph& graph, const VertexPointMap& points) {
    const auto all = edges(graph);
    m_edges.assign(all.first, all.second);
    m_segments.reserve(m_edges.size());
    for (const edge_descriptor& edge : m_edges)
      m_segments.emplace_back(get(points, source(edge, graph)), get(points, target(edge, graph)));
  }

  /// The same, with the graph's own points.
  explicit Edge_segments(const Graph& graph) : Edge_segments(graph, get(vertex_point, graph)) {}

  const_iterator begin() const { return m_segments.begin(); } ///< The first segment.
  const_iterator end() const { return m_segments.end(); }     ///< Past the last segment.

  /// The edges with these numbers, such as the generators of an element or of a cell.
  /// \throws std::out_of_range if there is no such edge.
  std::vector<edge_descriptor> edges_of(const std::vector<std::size_t>& numbers) const {
    std::vector<edge_descriptor> result;
    result.reserve(numbers.size());
    for (const std::size_t number : numbers) result.push_back(m_edges.at(number));
    return result;
  }

private:
  std::vector<edge_descriptor> m_edges;
  std::vector<Segment_3> m_segments;
};

} // namespace Lines_through_segments
} // namespace CGAL

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_EDGE_SEGMENTS_H
