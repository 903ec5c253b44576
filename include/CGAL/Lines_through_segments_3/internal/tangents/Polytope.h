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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Tangent_element.h>

#include <array>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

using Polygons = std::vector<std::vector<std::size_t>>;

// A convex polytope with volume, reduced to its true faces and edges.
struct Polytope {
  struct Edge {
    Rational_segment segment;
    std::array<std::size_t, 2> ends; // numbers of the given points, ascending
    std::array<std::size_t, 2> faces;
  };

  std::vector<std::array<Rational_point, 3>> faces; // three points of each, counterclockwise from outside
  std::vector<Edge> edges;                          // by their ends
};

// The one fault that taking the hull does not mend.
struct Flat_polytope : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

// The polytope that the faces bound, whichever way they turn; or the convex hull of their points, or of all points if
// there is no face. Throws `std::invalid_argument`, with a sentence about `name`, if it is flat, open or not convex.
CGAL_LTS_FUNCTION Polytope make_polytope(const std::vector<Rational_point>& points, const Polygons& faces,
                                         bool takes_hull, const std::string& name);

// The sets of faces that hang together by edges, in order of their first faces, and then the sets of wires that hang
// together by their ends; or one empty set if there are only points. Where solids touch, more than two faces share an
// edge. They are paired in the order given.
CGAL_LTS_FUNCTION std::vector<Polygons> connected_parts(const Polygons& faces, const Polygons& wires);

// The edges of all polytopes. The generators of an element are positions in this list, and in the next.
inline std::vector<Rational_segment> segments_of(const std::vector<Polytope>& polytopes) {
  std::vector<Rational_segment> all;
  for (const Polytope& polytope : polytopes)
    for (const Polytope::Edge& edge : polytope.edges) all.push_back(edge.segment);
  return all;
}

inline std::shared_ptr<const std::vector<Polytope_edge>> number_edges(const std::vector<Polytope>& polytopes) {
  auto all = std::make_shared<std::vector<Polytope_edge>>();
  for (std::size_t number = 0; number < polytopes.size(); ++number)
    for (const Polytope::Edge& edge : polytopes[number].edges) all->push_back({number, edge.ends[0], edge.ends[1]});
  return all;
}

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/tangents/polytope_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_POLYTOPE_H
