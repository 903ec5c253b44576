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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CUTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CUTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Lines_through_segments_3/internal/io/Source.h>
#include <CGAL/Lines_through_segments_3/internal/io/feature_edges.h>
#include <CGAL/box_intersection_d.h>
#include <CGAL/triangle_triangle_3.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <optional>
#include <set>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

// The segments along which the faces of a mesh pass through each other. `stays` tells which edges are segments.
namespace CGAL::Lines_through_segments::internal::input {

struct Face_triangle {
  std::array<std::size_t, 3> points;
  std::array<bool, 3> is_edge; // Whether the side opposite each point is among the segments already.
  std::size_t face;
};

struct Cut {
  std::pair<std::size_t, std::size_t> regions;
  Rational_point source, target; // In lexicographic order.

  bool operator<(const Cut& other) const {
    return std::tie(regions, source, target) < std::tie(other.regions, other.source, other.target);
  }
};

// For each face, the first of the faces that dropped edges join it to.
inline Indices find_regions(const Indexed_mesh& mesh, const std::vector<bool>& stays) {
  const std::size_t none = mesh.faces.size();
  boost::disjoint_sets_with_storage<> sets(none);
  Indices face_of_edge(mesh.edges.size(), none);
  for (std::size_t face = 0, side = 0; face < none; ++face) {
    const std::size_t begin = side;
    side += mesh.faces[face].size();
    if (std::all_of(&mesh.sides[begin], mesh.sides.data() + side, [&](std::size_t edge) { return stays[edge]; }))
      continue;
    if (is_null(face_normal(mesh.points, mesh.faces[face]))) continue;
    for (std::size_t i = begin; i < side; ++i) {
      const std::size_t edge = mesh.sides[i];
      if (stays[edge] || mesh.edges[edge].source == mesh.edges[edge].target) continue;
      if (face_of_edge[edge] != none) sets.union_set(face, face_of_edge[edge]);
      face_of_edge[edge] = face;
    }
  }
  Indices first(none, none), regions(none);
  for (std::size_t face = 0; face < none; ++face) {
    std::size_t& least = first[sets.find_set(face)];
    regions[face] = least = std::min(least, face);
  }
  return regions;
}

// Appends to `points` those in which faces cross themselves.
inline std::vector<Face_triangle> triangulate(const Source& source, const Indexed_mesh& mesh,
                                              const std::vector<bool>& stays, std::vector<Rational_point>& points) {
  std::vector<Face_triangle> triangles;
  Triangulation found;
  std::vector<Rim_piece> rim;
  for (std::size_t face = 0, first_side = 0; face < mesh.faces.size(); first_side += mesh.faces[face++].size()) {
    try {
      if (!triangulate_face(mesh.points, mesh.faces[face], found, &rim))
        source.notice("face " + std::to_string(face + 1) + " crosses itself; it is taken as all that it winds around");
    } catch (const std::length_error& error) {
      source.fail(error.what());
    }
    std::set<std::pair<std::size_t, std::size_t>> edges;
    for (const Rim_piece& piece : rim)
      if (stays[mesh.sides[first_side + piece.side]]) edges.insert(std::minmax(piece.source, piece.target));
    const auto is_edge = [&](std::size_t p, std::size_t q) { return edges.count(std::minmax(p, q)) > 0; };
    for (const auto& [p, q, r] : found.triangles)
      triangles.push_back({{p, q, r}, {is_edge(q, r), is_edge(r, p), is_edge(p, q)}, face});
    found.triangles.clear();
    rim.clear();
  }
  points.insert(points.end(), found.crossings.begin(), found.crossings.end());
  return triangles;
}

// Whether the segment between points of two features runs along an edge that is a segment already.
inline bool runs_along_edge(const Face_triangle& triangle, const Triangle_triangle::Feature& f,
                            const Triangle_triangle::Feature& g) {
  using Kind = Triangle_triangle::Feature_kind;
  for (int side = 0; side < 3; ++side) {
    const auto is_on_side = [side](const auto& h) {
      return h.kind == Kind::VERTEX ? h.index != side : h.kind == Kind::EDGE && h.index == side;
    };
    if (triangle.is_edge[side] && is_on_side(f) && is_on_side(g)) return true;
  }
  return false;
}

inline bool share_an_edge(const Face_triangle& s, const Face_triangle& t) {
  const auto is_shared = [&](int i) { return std::count(t.points.begin(), t.points.end(), s.points[i % 3]) > 0; };
  for (int side = 0; side < 3; ++side)
    if (s.is_edge[side] && is_shared(side + 1) && is_shared(side + 2)) return true;
  return false;
}

// A piece of a cut, as the features that meet at its ends. It is far cheaper than their coordinates.
struct Symbolic_cut {
  std::size_t first, second;
  std::array<Triangle_triangle::Corner, 2> ends;
};

// The triangles of a mesh's faces, with their geometry.
class Cutter {
public:
  Cutter(const Source& source, const Indexed_mesh& mesh, const std::vector<bool>& stays) {
    std::vector<Rational_point> points = mesh.points;
    m_triangles = triangulate(source, mesh, stays, points);
    for (const Rational_point& p : points) m_bounds.push_back(p.bbox());
    for (const auto& [corners, is_edge, face] : m_triangles)
      m_shapes.emplace_back(points[corners[0]], points[corners[1]], points[corners[2]]);
  }

  const std::vector<Face_triangle>& triangles() const { return m_triangles; }

  Bbox_3 bounds_of(const Face_triangle& t) const {
    return m_bounds[t.points[0]] + m_bounds[t.points[1]] + m_bounds[t.points[2]];
  }

  std::optional<Symbolic_cut> cut_between(std::size_t first, std::size_t second) const {
    namespace tt = Triangle_triangle;
    const Face_triangle &s = m_triangles[first], &t = m_triangles[second];
    if (share_an_edge(s, t)) return {};
    const auto vertex = [&](const Face_triangle& triangle, int k) {
      const Bbox_3& box = m_bounds[triangle.points[k]];
      return Vec3<Pair::Interval>{{box.xmin(), box.xmax()}, {box.ymin(), box.ymax()}, {box.zmin(), box.zmax()}};
    };
    const Pair pair(m_shapes[first], m_shapes[second],
                    {vertex(s, 0), vertex(s, 1), vertex(s, 2), vertex(t, 0), vertex(t, 1), vertex(t, 2)});
    // Coplanar and degenerate triangles do not pass through each other, so their corners are not worked out.
    const tt::Corners ends = tt::internal::by_case(
        pair, tt::Corners(), [] { return tt::Corners(); },
        [&](const auto&... sides) { return tt::internal::corners_of_chords(pair, sides...); });
    if (ends.size() != 2 || runs_along_edge(s, ends[0].first, ends[1].first) ||
        runs_along_edge(t, ends[0].second, ends[1].second))
      return {};
    return Symbolic_cut{first, second, {ends[0], ends[1]}};
  }

  Rational_segment construct(const Symbolic_cut& cut) const {
    const auto point = [&](const Triangle_triangle::Corner& corner) {
      const Vec3<Rational> p =
          Triangle_triangle::internal::corner_coordinates<Rational>(m_shapes[cut.first], m_shapes[cut.second], corner);
      return Rational_point(p.x, p.y, p.z);
    };
    return {point(cut.ends[0]), point(cut.ends[1])};
  }

private:
  using Pair = Triangle_triangle::internal::Interval_pair<Rational_kernel::Triangle_3>;

  std::vector<Face_triangle> m_triangles;
  std::vector<Rational_kernel::Triangle_3> m_shapes;
  std::vector<Bbox_3> m_bounds; // of the points
};

// The diagonals that triangulation added must leave no trace, so the pieces of a cut between two regions are joined.
inline std::vector<Cut> join_pieces(std::vector<Cut> pieces) {
  std::sort(pieces.begin(), pieces.end());
  std::vector<Cut> cuts;
  for (Cut& piece : pieces) {
    const auto continues = [&](const Cut& last) {
      return last.regions == piece.regions && !(last.target < piece.source) &&
             collinear(last.source, last.target, piece.source) && collinear(last.source, last.target, piece.target);
    };
    if (!cuts.empty() && continues(cuts.back()))
      cuts.back().target = std::max(cuts.back().target, piece.target);
    else
      cuts.push_back(std::move(piece));
  }
  return cuts;
}

inline std::vector<Cut> find_cuts(const Source& source, const Indexed_mesh& mesh, const std::vector<bool>& stays) {
  using Box = Box_intersection_d::Box_with_handle_d<double, 3, const Face_triangle*>;
  const Cutter cutter(source, mesh, stays);
  const std::vector<Face_triangle>& triangles = cutter.triangles();
  const Indices regions = find_regions(mesh, stays);
  std::vector<Box> boxes;
  boxes.reserve(triangles.size());
  for (const Face_triangle& triangle : triangles) {
    const Bbox_3 bounds = cutter.bounds_of(triangle);
    // The search needs finite boxes. Clamping keeps every overlap.
    const auto finite = [](double x) { return std::clamp(x, -1e300, 1e300); };
    boxes.emplace_back(Bbox_3(finite(bounds.xmin()), finite(bounds.ymin()), finite(bounds.zmin()),
                              finite(bounds.xmax()), finite(bounds.ymax()), finite(bounds.zmax())),
                       &triangle);
  }

  std::vector<Symbolic_cut> found;
  box_self_intersection_d(boxes.begin(), boxes.end(), [&](const Box& s, const Box& t) {
    if (regions[s.handle()->face] == regions[t.handle()->face]) return;
    if (const auto cut = cutter.cut_between(s.handle() - triangles.data(), t.handle() - triangles.data())) {
      found.push_back(*cut);
      source.check_size(found.size(), 1, "pieces of cuts");
    }
  });
  std::vector<Cut> pieces;
  pieces.reserve(found.size());
  for (const Symbolic_cut& cut : found) {
    const Rational_segment segment = cutter.construct(cut);
    pieces.push_back({std::minmax(regions[triangles[cut.first].face], regions[triangles[cut.second].face]),
                      (segment.min)(), (segment.max)()});
  }
  return join_pieces(std::move(pieces));
}

// Appends the cuts that differ from each other and from the edges.
inline void append_cuts(const Source& source, const Indexed_mesh& mesh, const std::vector<bool>& stays,
                        std::vector<Rational_segment>& segments) {
  const std::vector<Cut> cuts = find_cuts(source, mesh, stays);
  std::set<std::pair<Rational_point, Rational_point>> missing;
  for (const Cut& cut : cuts) missing.emplace(cut.source, cut.target);
  for (const Rational_segment& edge : segments) missing.erase({(edge.min)(), (edge.max)()});
  for (const Cut& cut : cuts)
    if (missing.erase({cut.source, cut.target}) > 0) segments.emplace_back(cut.source, cut.target);
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CUTS_H
