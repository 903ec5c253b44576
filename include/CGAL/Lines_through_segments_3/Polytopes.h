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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_POLYTOPES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_POLYTOPES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/Tangent_element.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments {

#ifdef DOXYGEN_RUNNING
/// \ingroup PkgLinesThroughSegments3Tangents
/// Thrown for a polytope that has no volume: the one fault that taking its hull does not mend.
struct Flat_polytope : std::invalid_argument {};
#else
using internal::Flat_polytope;
#endif

/// \ingroup PkgLinesThroughSegments3Tangents
/// Convex polytopes, numbered from 0, checked and reduced to their true faces and edges. They may touch, overlap or
/// repeat, and their faces may turn either way.
class Polytopes {
public:
  /// Polygons, each a list of indices of points.
  using Part = std::vector<std::vector<std::size_t>>;

  /// No polytopes.
  Polytopes() = default;

  /// Adds each of `parts_of(faces)`, and throws as `add()` does.
  explicit Polytopes(const Faces& faces, bool hull = false) {
    for (const Part& part : parts_of(faces)) add(faces.points(), part, hull);
  }

  /// The sets of faces that hang together by their edges, in the order of their first faces. Where solids touch, more
  /// than two faces share an edge; they are paired in the order given. If there are no faces, there is one empty part.
  static std::vector<Part> parts_of(const Faces& faces) {
    return internal::connected_parts(faces.polygons(), soup_of(faces).wires);
  }

  /// Adds the polytope that `part` bounds. With `hull` it adds the convex hull of the part's points, or of all points
  /// if the part is empty. A message calls it `name`, or by default by its number.
  /// \throws std::invalid_argument if it is open or not convex, or an index is out of range.
  /// \throws Flat_polytope if it is flat.
  void add(const std::vector<Rational_point>& points, const Part& part, bool hull = false, std::string name = {}) {
    const internal::Floating_point_guard guard;
    if (name.empty()) name = "polytope " + std::to_string(size());
    for (const std::vector<std::size_t>& polygon : part)
      for (const std::size_t corner : polygon)
        if (corner >= points.size())
          throw std::invalid_argument(name + " names the point " + std::to_string(corner) + ", but there are " +
                                      std::to_string(points.size()) + ", counted from 0");
    m_polytopes.push_back(internal::make_polytope(points, part, hull, name));
  }

  /// The number of polytopes.
  std::size_t size() const { return m_polytopes.size(); }

  /// The number of edges of one polytope. \pre `polytope < size()`
  std::size_t edge_count(std::size_t polytope) const { return m_polytopes[polytope].edges.size(); }

  /// The edges, polytope by polytope. The generators of a `Tangent_element` are positions in this list.
  std::vector<Rational_segment> segments() const { return internal::segments_of(m_polytopes); }

  /// The sides of each face of one polytope, in no special order. \pre `polytope < size()`
  std::vector<std::vector<Rational_segment>> faces(std::size_t polytope) const {
    std::vector<std::vector<Rational_segment>> sides(m_polytopes[polytope].faces.size());
    for (const internal::Polytope::Edge& edge : m_polytopes[polytope].edges)
      for (const std::size_t face : edge.faces) sides[face].push_back(edge.segment);
    return sides;
  }

  /// The polytope and the corners of each of the `segments()`.
  std::vector<Polytope_edge> edges() const { return *internal::number_edges(m_polytopes); }

  /// \cond SKIP_IN_MANUAL
  friend const std::vector<internal::Polytope>& list_of(const Polytopes& polytopes) { return polytopes.m_polytopes; }
  /// \endcond

private:
  std::vector<internal::Polytope> m_polytopes;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_POLYTOPES_H
