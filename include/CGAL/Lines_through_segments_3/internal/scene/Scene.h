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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/Vector_ball.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Coplanarity.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Lattice.h>

#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

using Weight = std::size_t;
using Generators = std::vector<std::size_t>;

// An end of a segment, or a crossing. Ends come first, in lexicographic order.
struct Vertex {
  Rational_point point;
  Filtered<Point4> inner;
  Indices stretches; // all that contain it
  bool is_junction = false;
  Weight weight = 0; // of a general line through it
  Approximate_point nearest = rounded(point);
};

// A stretch of a line under one set of segments, or a dot: the point segments at one place.
struct Stretch {
  Index from, to; // vertices, ascending
  Index support;  // `no_index` for a dot
  Generators segments;
  Weight weight;
  Indices junctions; // ascending
};

// What the filters read of a stretch. A dot has some line through it.
struct Stretch_balls {
  Line6<Ball> line;
  Point4<Ball> from, to;
};

// What becomes of segments that overlap.
enum class Overlaps : std::uint8_t {
  CUT, // The stretches of a support do not overlap, and are numbered consecutively along it.
  KEPT // Each segment is one stretch, and has the segment's number. No segment may be a point.
};

// A line that holds stretches.
struct Support {
  Filtered<Line6> line;
  Indices stretches, planes; // ascending
};

// A plane that holds at least two supports.
struct Plane {
  Filtered<Plane4> equation;
  Indices supports;               // ascending
  std::array<Index, 3> corners{}; // vertices that span it
  Plane_ball rounded{equation.ball};
};

// The input as stretches, with its junctions and coplanarities found, and weighed by the query's rule.
struct Scene {
  Frame frame;
  std::vector<Vertex> vertices;
  std::vector<Stretch> stretches; // the proper ones, then the dots
  std::vector<Stretch_balls> stretch_balls;
  std::vector<Support> supports;
  std::vector<Plane> planes;
  Indices junctions;
  std::vector<Place> places; // of the vertices
  std::vector<Vector_ball> place_balls;
  Indices support_of; // of the stretches
  Coplanarity span_plane;
  Lattice lattice;          // only planes and junctions need it
  double allowed_error = 0; // of a rounded coordinate: 2^-30, or 0.94e-9, of the largest one of the input
  Index proper_count = 0;
  Weight heaviest_stretch = 0, least_weight = 0;
  bool wants_exact_weight = false, counts_segments = false;

  explicit Scene(Frame scene_frame) : frame(std::move(scene_frame)) {}

  Index stretch_count() const { return static_cast<Index>(stretches.size()); }
  bool accepts(Weight weight) const { return wants_exact_weight ? weight == least_weight : weight >= least_weight; }
  bool accepts_stretch(Index stretch) const { return accepts(stretches[stretch].weight); }

  bool has_accepted_proper_stretch(const Indices& some_stretches) const {
    return std::any_of(some_stretches.begin(), some_stretches.end(),
                       [&](Index k) { return k < proper_count && accepts_stretch(k); });
  }

  const Filtered<Point4>& point(Index vertex) const { return vertices[vertex].inner; }
  const Filtered<Point4>& from(Index stretch) const { return point(stretches[stretch].from); }
  const Filtered<Point4>& to(Index stretch) const { return point(stretches[stretch].to); }
  const Filtered<Line6>& line(Index stretch) const { return supports[stretches[stretch].support].line; }

  bool are_skew(Index stretch, Index other) const {
    return !span_plane(stretch, other) && support_of[stretch] != support_of[other];
  }

  bool is_skew_to(const std::pair<Index, Index>& pair, Index stretch) const {
    return stretch < proper_count && are_skew(pair.first, stretch) && are_skew(pair.second, stretch);
  }

  // Fills the tables that repeat, for speed, what the vertices, stretches and supports say.
  void tabulate() {
    for (const Vertex& vertex : vertices) {
      place_balls.emplace_back(vertex.inner.ball);
      for (int axis = 0; axis < 3; ++axis)
        allowed_error = larger(allowed_error, 0x1p-30 * smaller(magnitude(vertex.nearest[axis]), 0x1p1023));
    }
    if (!planes.empty() || !junctions.empty()) lattice = Lattice(vertices, frame);
    for (const Stretch& stretch : stretches) support_of.push_back(stretch.support);
    span_plane = Coplanarity(stretches.size());
    for (Index k = 0; k < proper_count; ++k)
      for (const Index plane : supports[support_of[k]].planes)
        for (const Index support : planes[plane].supports)
          for (const Index other : supports[support].stretches)
            if (support != support_of[k]) span_plane.set(k, other);
  }

  // \pre The stretches are coplanar, and on two supports.
  Index plane_of(Index stretch, Index other) const {
    const Indices &a = supports[support_of[stretch]].planes, &b = supports[support_of[other]].planes;
    auto x = a.begin(), y = b.begin();
    while (*x != *y) ++(*x < *y ? x : y);
    return *x;
  }

  Sign side_of(const Plane& plane, Index vertex) const {
    const auto sure = static_cast<Sign>(plane.rounded.sure_side(place_balls[vertex]));
    return sure != ZERO ? sure : exact_side_of(plane, vertex);
  }

  CGAL_LTS_COLD Sign exact_side_of(const Plane& plane, Index vertex) const {
    if (lattice.orientation(plane.corners[0], plane.corners[1], plane.corners[2], vertex) == ZERO) return ZERO;
    for (const Index stretch : vertices[vertex].stretches)
      if (contains(plane.supports, support_of[stretch])) return ZERO;
    return sign_of(plane.equation.exact(point(vertex).exact));
  }

  template <class Range>
  Weight weight_of(const Range& some_stretches) const {
    Weight sum = 0;
    for (const Index stretch : some_stretches) sum += stretches[stretch].weight;
    return sum;
  }

  template <class Range>
  Generators generators_of(const Range& some_stretches) const {
    Generators all;
    for (const Index stretch : some_stretches)
      all.insert(all.end(), stretches[stretch].segments.begin(), stretches[stretch].segments.end());
    sort_unique(all);
    return all;
  }

  Indices ends_of(const Indices& some_stretches) const {
    Indices ends;
    for (const Index stretch : some_stretches)
      ends.insert(ends.end(), {stretches[stretch].from, stretches[stretch].to});
    sort_unique(ends);
    return ends;
  }

  void append_stretches_of(Index support, Indices& out) const {
    out.insert(out.end(), supports[support].stretches.begin(), supports[support].stretches.end());
  }

  Indices stretches_in(const Plane& plane) const {
    Indices inside;
    for (const Index support : plane.supports) append_stretches_of(support, inside);
    return inside;
  }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_H
