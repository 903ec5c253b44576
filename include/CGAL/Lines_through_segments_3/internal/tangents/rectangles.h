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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RECTANGLES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RECTANGLES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/tangents/Rail.h>

#include <vector>

// The families that fill rectangles of a square. Whether a line meets an edge on one rail depends on its place on that
// rail, and whether it is tangent there depends on its place on the other.
namespace CGAL::Lines_through_segments::internal {

// Calls `visit(edges, on_first, on_second)` for rectangles in which `edges_of(line)` is the same, and not empty. No two
// can be joined. `edges` has the edges that lie on each rail.
template <class Labeller, class Visitor>
void for_each_rectangle(const Polytope_scene& solids, const std::array<Rail, 2>& rails,
                        const std::array<Indices, 2>& edges, const Labeller& edges_of, const Visitor& visit) {
  std::array<Cuts, 2> cuts;
  for (const int k : {0, 1})
    for (const Index edge : edges[k]) {
      cuts[k].add_ends(solids.scene(), edge, join(rails[1 - k].from, rails[1 - k].to), rails[k]);
      cuts[1 - k].add_faces(solids, edge, rails[1 - k]);
    }
  struct Open {
    Indices edges;
    const Ratio<Exact>*low, *high; // on the second rail
    std::size_t first_piece;

    bool operator==(const Open& other) const { return low == other.low && high == other.high && edges == other.edges; }
  };
  std::vector<Open> open;
  for (std::size_t piece = 0; piece <= cuts[0].piece_count(); ++piece) {
    std::vector<Open> next;
    if (piece < cuts[0].piece_count())
      cuts[1].for_each_run([&, point = rails[0].at(cuts[0].inside(piece))](
                               const Ratio<Exact>& y) { return edges_of(Probe(join(point, rails[1].at(y)))); },
                           [&](const Indices& met, const Ratio<Exact>& low, const Ratio<Exact>& high) {
                             next.push_back({met, &low, &high, piece});
                           });
    for (const Open& run : open)
      if (const auto same = std::find(next.begin(), next.end(), run); same != next.end())
        same->first_piece = run.first_piece;
      else
        visit(run.edges, Rail{rails[0].at(cuts[0][run.first_piece]), rails[0].at(cuts[0][piece])},
              Rail{rails[1].at(*run.low), rails[1].at(*run.high)});
    open = std::move(next);
  }
}

// The lines that meet only edges on one line, of which this is the first. The second rail is at infinity, and runs
// through the tangent directions from one face of the edge to the other.
inline void report_lines_across(const Polytope_scene& solids, Index edge, Batch& batch) {
  const Scene& scene = solids.scene();
  const Indices& edges = solids.overlapping(edge);
  const auto in_face = [&](int which) {
    return far_along(cross(scene.line(edge).exact.direction, solids.face_of(edge, which).exact.normal));
  };
  for_each_rectangle(
      solids, {rail_on(scene, edge), {in_face(0), in_face(1)}}, {edges, {}},
      [&](const Probe& line) {
        const Indices met = accepted_edges(solids, line, edges);
        return !met.empty() && met.front() == edge ? met : Indices();
      },
      [&](const Indices& met, const Rail& segment, const Rail& directions) {
        add_with_cones(scene, Kind::THROUGH_SEGMENT, met,
                       {scene.frame.to_outer(segment.from), scene.frame.to_outer(segment.to)},
                       {{directions.from.v, directions.to.v}}, batch);
      });
}

// Whether the pair are the first of the edges, and the first on another line.
inline bool are_first_two(const Polytope_scene& solids, Index first, Index second, const Indices& edges) {
  const auto other = std::find_if(edges.begin(), edges.end(),
                                  [&](Index edge) { return solids.support_of(edge) != solids.support_of(first); });
  return other != edges.end() && edges.front() == first && *other == second;
}

inline void report_bridges(const Polytope_scene& solids, Index first, Index second, Batch& batch) {
  const Scene& scene = solids.scene();
  const Indices both = merged(solids.overlapping(first), solids.overlapping(second));
  // The order of the rails decides how an L is cut, so it must not come from the order of the input.
  const bool is_swapped =
      compare_up_to_scale(entries(scene.line(first).exact), entries(scene.line(second).exact)) == LARGER;
  const Index a = is_swapped ? second : first, b = is_swapped ? first : second;
  for_each_rectangle(
      solids, {rail_on(scene, a), rail_on(scene, b)}, {solids.overlapping(a), solids.overlapping(b)},
      [&](const Probe& line) {
        const Indices met = accepted_edges(solids, line, both);
        const bool is_element = are_first_two(solids, first, second, met) &&
                                !is_accepted(solids, line, solids.overlapping(a)) &&
                                !is_accepted(solids, line, solids.overlapping(b));
        return is_element ? met : Indices();
      },
      [&](const Indices& met, const Rail& on_a, const Rail& on_b) {
        const Frame& frame = scene.frame;
        batch.add(
            Kind::BRIDGE, as_generators(met),
            {frame.to_outer(on_a.from), frame.to_outer(on_a.to), frame.to_outer(on_b.from), frame.to_outer(on_b.to)});
      });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_RECTANGLES_H
