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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_POINTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_POINTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/tangents/Rail.h>

#include <map>
#include <set>
#include <vector>

// The lines through a point that enough polytopes share. The planes of the faces there cut the directions into cones.
namespace CGAL::Lines_through_segments::internal {

using Rays = std::vector<Vec3<Exact>>;

// A ray, and the plane that holds it and the next ray of its cone.
struct Cone_corner {
  Vec3<Exact> ray, wall;
};

// The part of a cone on one side of a plane through its tip, which has rays on both sides.
inline std::vector<Cone_corner> cut_cone(const std::vector<Cone_corner>& cone, const std::vector<Sign>& sides,
                                         const Vec3<Exact>& normal, Sign side) {
  std::vector<Cone_corner> part;
  part.reserve(cone.size() + 1);
  for (std::size_t k = 0; k < cone.size(); ++k) {
    const auto& [ray, wall] = cone[k];
    const Vec3<Exact>& next = cone[(k + 1) % cone.size()].ray;
    const Sign here = sides[k] * side, there = sides[(k + 1) % cone.size()] * side;
    if (here != NEGATIVE) part.push_back({ray, here == ZERO && there == NEGATIVE ? normal : wall});
    if (here * there != NEGATIVE) continue;
    // A product of two normals keeps the degree low, however often a cone is cut.
    const Vec3<Exact> crossing = cross(normal, wall);
    const Sign way = sign_of(dot(cross(ray, crossing), cross(ray, next)));
    part.push_back({far_along(crossing, way).v, here == POSITIVE ? normal : wall});
  }
  return part;
}

// The cells of the planes, one of each two that are opposite. \pre Three of the normals are independent.
inline std::vector<Rays> cones_between(const Rays& normals) {
  const Vec3<Exact>& a = normals.front();
  const Vec3<Exact>& b =
      *std::find_if(normals.begin(), normals.end(), [&](const auto& n) { return !is_null(cross(a, n)); });
  const Vec3<Exact>& c = *std::find_if(normals.begin(), normals.end(),
                                       [&](const auto& n) { return sign_of(dot(cross(a, b), n)) != ZERO; });
  std::vector<std::vector<Cone_corner>> cones;
  for (const Sign first : {POSITIVE, NEGATIVE})
    for (const Sign second : {POSITIVE, NEGATIVE})
      cones.push_back({{cross(a, b), b}, {far_along(cross(b, c), first).v, c}, {far_along(cross(c, a), second).v, a}});
  for (const Vec3<Exact>& normal : normals) {
    std::vector<std::vector<Cone_corner>> parts;
    std::vector<Sign> sides;
    for (std::vector<Cone_corner>& cone : cones) {
      sides.clear();
      for (const Cone_corner& corner : cone) sides.push_back(sign_of(dot(normal, corner.ray)));
      if (const auto [least, most] = std::minmax_element(sides.begin(), sides.end()); *least * *most != NEGATIVE)
        parts.push_back(std::move(cone));
      else
        for (const Sign side : {POSITIVE, NEGATIVE}) parts.push_back(cut_cone(cone, sides, normal, side));
    }
    cones = std::move(parts);
  }
  std::vector<Rays> result(cones.size());
  for (std::size_t k = 0; k < cones.size(); ++k)
    for (const Cone_corner& corner : cones[k]) result[k].push_back(corner.ray);
  return result;
}

// Takes from the cones those that hang together with the last one.
inline std::vector<Rays> take_component(std::vector<Rays>& cones) {
  std::vector<Rays> component{cones.back()};
  cones.pop_back();
  for (std::size_t k = 0; k < component.size(); ++k) {
    const auto first_touching = std::stable_partition(cones.begin(), cones.end(), [&](const Rays& cone) {
      return std::find_first_of(cone.begin(), cone.end(), component[k].begin(), component[k].end(),
                                [](const auto& u, const auto& v) { return is_null(cross(u, v)); }) == cone.end();
    });
    component.insert(component.end(), first_touching, cones.end());
    cones.erase(first_touching, cones.end());
  }
  return component;
}

inline void report_lines_through(const Polytope_scene& solids, Index junction, Batch& batch) {
  const Scene& scene = solids.scene();
  const Vertex& vertex = scene.vertices[junction];
  Rays normals;
  std::set<Index> planes;
  for (const Index edge : vertex.stretches)
    for (const Index face : solids.faces_of(edge))
      if (planes.insert(solids.cause_of(face)).second) normals.push_back(solids.face(face).exact.normal);
  std::map<Indices, std::vector<Rays>> cones_of;
  for (Rays& cone : cones_between(normals)) {
    const Point4<Exact> inside = far_along(std::accumulate(cone.begin() + 1, cone.end(), cone.front()));
    const auto slides_along = [&](Index edge) {
      const auto slides = [&](Sign way) {
        const Point4<Exact> goal = far_along(scene.line(edge).exact.direction, way);
        return is_accepted(solids, Probe::turning(inside, vertex.inner.exact, goal), solids.overlapping(edge));
      };
      return solids.are_enough(solids.overlapping(edge)) && (slides(POSITIVE) || slides(NEGATIVE));
    };
    const Indices edges = accepted_edges(solids, Probe(join(vertex.inner.exact, inside)), vertex.stretches);
    if (!edges.empty() && std::none_of(edges.begin(), edges.end(), slides_along))
      cones_of[edges].push_back(std::move(cone));
  }
  for (auto& [edges, cones] : cones_of)
    while (!cones.empty())
      add_with_cones(scene, Kind::THROUGH_POINT, edges, {vertex.point}, take_component(cones), batch);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SHARED_POINTS_H
