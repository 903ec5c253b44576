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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_PANE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_PANE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Node_set.h>

#include <map>
#include <set>

namespace CGAL::Lines_through_segments::internal::shadows {

// A convex part of a lamp.
struct Pane {
  Indices ring;      // counterclockwise from its front
  Indices triangles; // which tile it
};

// The triangles as one pane, if they tile a convex polygon. \pre They lie in one plane, and face one way.
inline std::optional<Pane> joined_pane(const Mesh_scene& scene, const Indices& triangles) {
  std::multiset<std::pair<Index, Index>> rim;
  for (const Index t : triangles)
    for (int k = 0; k < 3; ++k) {
      const Index from = scene.triangles()[t].corners[k], to = scene.triangles()[t].corners[(k + 1) % 3];
      if (const auto twin = rim.find({to, from}); twin != rim.end())
        rim.erase(twin);
      else
        rim.emplace(from, to);
    }
  const std::map<Index, Index> next(rim.begin(), rim.end());
  if (next.size() != rim.size()) return {};
  const std::vector<Rational_point>& points = scene.vertices().points();
  const Three_nodes& c = scene.triangles()[triangles[0]].corners;
  const Vec3<Rational> normal = face_normal(points, {c[0], c[1], c[2]});
  const auto turn = [&](Index p, Index q, Index r) { return dot(normal, face_normal(points, {p, q, r})).sign(); };
  Pane pane{{}, triangles};
  Index from = next.begin()->first;
  for (std::size_t k = 1; k <= next.size(); ++k, from = next.at(from)) {
    const Index to = next.at(from);
    if ((to == next.begin()->first) != (k == next.size())) return {};
    const Sign at_to = turn(from, to, next.at(to));
    if (at_to == NEGATIVE) return {};
    if (at_to == POSITIVE) pane.ring.push_back(to);
  }
  // A star turns left everywhere too.
  for (std::size_t k = 2; k < pane.ring.size(); ++k)
    if (turn(pane.ring[0], pane.ring[1], pane.ring[k]) != POSITIVE ||
        turn(pane.ring[0], pane.ring[k - 1], pane.ring[k]) != POSITIVE)
      return {};
  return pane;
}

// The faces [first, past) as few panes, since each pane's edges cast outlines.
inline std::vector<Pane> panes_of(const Mesh_scene& scene, std::size_t first, std::size_t past) {
  std::map<std::pair<Index, bool>, Indices> planes;
  for (Index t = scene.first_triangle(first); t < scene.first_triangle(past); ++t)
    planes[{scene.triangles()[t].plane_number, scene.triangles()[t].is_flipped}].push_back(t);
  std::vector<Pane> panes;
  const auto joins = [&](const Indices& triangles) {
    std::optional<Pane> pane = joined_pane(scene, triangles);
    if (pane) panes.push_back(std::move(*pane));
    return pane.has_value();
  };
  for (const auto& [plane, triangles] : planes) {
    if (joins(triangles)) continue;
    for (std::size_t k = 0; k < triangles.size(); ++k)
      if (k + 1 < triangles.size() && joins({triangles[k], triangles[k + 1]}))
        ++k;
      else
        joins({triangles[k]});
  }
  return panes;
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_PANE_H
