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

#ifndef CGAL_LINES_TANGENT_TO_POLYTOPES_3_H
#define CGAL_LINES_TANGENT_TO_POLYTOPES_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Tangent_element.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <CGAL/boost/graph/iterator.h>
#include <CGAL/boost/graph/properties.h>
#include <CGAL/tags.h>

#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <string>
#include <vector>

namespace CGAL {
namespace Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Tangents
/// What `lines_tangent_to_polytopes_3()` computes.
struct Tangent_options {
  /// The least number of polytopes that a line must be tangent to.
  std::size_t at_least = 4;

  /// Reports, in place of each isolated line, its maximal stretches that enter no polytope and are tangent to
  /// `at_least` polytopes. Families of lines are not clipped, and are left out.
  bool free = false;

  /// Takes the convex hull of the vertices of each face graph, which then need not be closed or convex.
  bool hull = false;

  /// Whether the elements of dimension 0, 1, 2 and 3 are reported. Leaving some out does not change the others.
  std::array<bool, 4> dimensions{true, true, true, true};

  /// As `Options::progress`.
  std::function<bool(double)> progress;
};

#ifndef DOXYGEN_RUNNING
namespace internal {

template <class FaceGraph>
Polytope to_polytope(const FaceGraph& graph, bool takes_hull, const std::string& name) {
  std::map<typename boost::graph_traits<FaceGraph>::vertex_descriptor, std::size_t> number_of;
  std::vector<Rational_point> points;
  const auto point_map = get(CGAL::vertex_point, graph);
  for (const auto vertex : vertices(graph)) {
    number_of.emplace(vertex, points.size());
    points.push_back(to_rational_point(get(point_map, vertex)));
  }
  if (takes_hull) return make_polytope(points, {}, true, name);
  Polygons polygons;
  for (const auto face : faces(graph)) {
    polygons.emplace_back();
    for (const auto vertex : vertices_around_face(halfedge(face, graph), graph))
      polygons.back().push_back(number_of.at(vertex));
  }
  return make_polytope(points, polygons, false, name);
}

} // namespace internal
#endif

} // namespace Lines_through_segments

/// \ingroup PkgLinesThroughSegments3Tangents
/// Writes the lines that are tangent to at least `options.at_least` convex polytopes, as
/// `Lines_through_segments::Tangent_element`s. A line is tangent to a polytope if it meets it but not its interior.
///
/// The answer is exact. Elements are written as they are found, in an order that does not depend on the number of
/// threads.
///
/// \tparam ConcurrencyTag `Sequential_tag`, `Parallel_tag` (which needs oneTBB) or `Parallel_if_available_tag`.
/// \tparam FaceGraphRange a range of a model of `FaceListGraph`, such as `Surface_mesh` or `Polyhedron_3`, with points
/// of a %Cartesian kernel over doubles or rationals, lazy or not.
/// \tparam OutputIterator an output iterator that accepts a `Lines_through_segments::Tangent_element`.
///
/// \param polytopes the input, numbered from 0. They may touch, overlap or repeat, and their faces may turn either way.
/// \param out where the elements go.
/// \param options the count, and what to report.
/// \return `out` past the last element.
/// \throws std::invalid_argument if the count is 0, a coordinate is not finite, or a polytope is flat, open or not
/// convex. The message gives the polytope's number and the reason.
template <class ConcurrencyTag = Sequential_tag, class FaceGraphRange, class OutputIterator>
OutputIterator lines_tangent_to_polytopes_3(const FaceGraphRange& polytopes, OutputIterator out,
                                            const Lines_through_segments::Tangent_options& options = {}) {
  namespace Lts = Lines_through_segments;
  std::vector<Lts::internal::Polytope> exact;
  std::transform(std::begin(polytopes), std::end(polytopes), std::back_inserter(exact), [&](const auto& graph) {
    return Lts::internal::to_polytope(graph, options.hull, "polytope " + std::to_string(exact.size()));
  });
  const auto edges = Lts::internal::number_edges(exact);
  auto naming = boost::make_function_output_iterator(
      [&](const Lts::Element& element) { *out++ = Lts::Tangent_element(element, edges); });
  const Lts::Options common{Lts::Query::at_least(options.at_least), options.dimensions, Lts::Engine::AUTOMATIC,
                            options.progress};
  Lts::internal::find_tangents(exact, options.free, Lts::internal::job_writing_to<ConcurrencyTag>(naming, common));
  return out;
}

} // namespace CGAL

#endif // CGAL_LINES_TANGENT_TO_POLYTOPES_3_H
