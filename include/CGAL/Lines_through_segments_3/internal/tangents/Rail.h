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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RAIL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RAIL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Exact_square.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Probe.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The points from + x to, for x in [0, infinity], as on an axis of a square.
struct Rail {
  Point4<Exact> from, to;
  Index edge = no_index; // if it is one

  Point4<Exact> at(const Ratio<Exact>& x) const { return blend(from, x.bottom, to, x.top); }
};

inline Rail rail_on(const Scene& scene, Index edge) { return {scene.from(edge).exact, scene.to(edge).exact, edge}; }

// The places on a rail at which a line's tangencies may change. Piece r runs from cut r to the next.
class Cuts {
public:
  // Where the point on the rail crosses a plane.
  void add(const Plane4<Exact>& plane, const Rail& rail) {
    const Exact at_from = plane(rail.from), at_to = plane(rail.to);
    if (sign_of(at_from) * sign_of(at_to) != NEGATIVE) return;
    Ratio<Exact> x{CGAL::abs(at_from), CGAL::abs(at_to)};
    const auto place =
        std::partition_point(m_cuts.begin(), m_cuts.end(), [&](const auto& cut) { return compare(cut, x) == SMALLER; });
    if (compare(*place, x) != EQUAL) m_cuts.insert(place, std::move(x));
  }

  // Where the edge joins or leaves the silhouette, as seen from the rail.
  void add_faces(const Polytope_scene& solids, Index edge, const Rail& rail) {
    const auto may_cross = [&, &stretches = solids.scene().stretches](Index face) {
      return rail.edge == no_index ||
             solids.side(face, stretches[rail.edge].from) * solids.side(face, stretches[rail.edge].to) == NEGATIVE;
    };
    for (const Index face : solids.faces_of(edge))
      if (may_cross(face)) add(solids.face(face).exact, rail);
  }

  // Where the plane through an axis and the point on the rail passes an end of the edge.
  void add_ends(const Scene& scene, Index edge, const Line6<Exact>& axis, const Rail& rail) {
    for (const Index end : {scene.stretches[edge].from, scene.stretches[edge].to})
      if (rail.edge == no_index || (end != scene.stretches[rail.edge].from && end != scene.stretches[rail.edge].to))
        add(join(axis, scene.point(end).exact), rail);
  }

  std::size_t piece_count() const { return m_cuts.size() - 1; }
  const Ratio<Exact>& operator[](std::size_t cut) const { return m_cuts[cut]; }

  Ratio<Exact> inside(std::size_t piece) const {
    return {m_cuts[piece].top + m_cuts[piece + 1].top, m_cuts[piece].bottom + m_cuts[piece + 1].bottom};
  }

  // Calls `visit(edges, from, to)` for each longest run of pieces in which `edges_at(x)` is the same, and not empty.
  template <class Labeller, class Visitor>
  void for_each_run(const Labeller& edges_at, const Visitor& visit) const {
    Indices edges;
    for (std::size_t piece = 0, first = 0; piece <= piece_count(); ++piece) {
      Indices next = piece < piece_count() ? edges_at(inside(piece)) : Indices();
      if (next == edges) continue;
      if (!edges.empty()) visit(edges, m_cuts[first], m_cuts[piece]);
      edges = std::move(next);
      first = piece;
    }
  }

private:
  std::vector<Ratio<Exact>> m_cuts{{Exact(0), Exact(1)}, {Exact(1), Exact(0)}};
};

inline Generators as_generators(const Indices& edges) { return {edges.begin(), edges.end()}; }

// Adds the lines through a point or a segment that have a direction in the cones.
inline void add_with_cones(const Scene& scene, Kind kind, const Indices& edges, std::vector<Rational_point> points,
                           const std::vector<std::vector<Vec3<Exact>>>& cones, Batch& batch) {
  auto tangent = std::make_shared<Tangent_data>();
  for (const std::vector<Vec3<Exact>>& rays : cones) {
    Cone& cone = tangent->cones.emplace_back();
    for (const Vec3<Exact>& ray : rays) {
      const auto outer = [&](int axis) { return scene.frame.length_to_outer(as_rational(ray[axis]), axis); };
      const Rational_kernel::Vector_3 v(outer(0), outer(1), outer(2));
      cone.push_back(v / (std::max)({CGAL::abs(v.x()), CGAL::abs(v.y()), CGAL::abs(v.z())}));
    }
  }
  batch.elements.push_back(Element_access::make(kind, {as_generators(edges), std::move(points), 0, {}, tangent}));
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RAIL_H
