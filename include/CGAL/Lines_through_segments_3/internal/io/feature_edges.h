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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FEATURE_EDGES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FEATURE_EDGES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/io/Indexed_mesh.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// For each edge, whether it stays. An edge goes if its faces lie in one plane and on both sides of it: the rim of a
// sheet stays even if the sheet is listed twice. Faces without area have no say.
inline std::vector<bool> find_feature_edges(const Indexed_mesh& mesh) {
  struct Star {
    std::optional<Vec3<Rational>> normal; // Of its first face, turned so that the face is to the left of the edge.
    bool is_crease = false, has_both_sides = false;
  };
  std::vector<Star> stars(mesh.edges.size());
  std::size_t first_side = 0;
  for (const Indices& face : mesh.faces) {
    const Vec3<Rational> normal = face_normal(mesh.points, face), reversed{-normal.x, -normal.y, -normal.z};
    const bool flat = is_flat(mesh.points, face, normal);
    for (std::size_t i = 0; i < face.size() && !is_null(normal); ++i) {
      const Mesh_edge& edge = mesh.edges[mesh.sides[first_side + i]];
      Star& star = stars[mesh.sides[first_side + i]];
      const Vec3<Rational>& turned = edge.source == face[i] ? normal : reversed;
      if (edge.source == edge.target) {
        star.has_both_sides = true; // A repeated corner is no feature.
        continue;
      }
      if (!flat || (star.normal && !is_null(cross(*star.normal, turned))))
        star.is_crease = true;
      else if (!star.normal)
        star.normal = turned;
      else if (dot(*star.normal, turned).sign() == NEGATIVE)
        star.has_both_sides = true;
    }
    first_side += face.size();
  }
  std::vector<bool> stays(stars.size());
  for (std::size_t i = 0; i < stars.size(); ++i)
    stays[i] = mesh.edges[i].is_drawn || stars[i].is_crease || !stars[i].has_both_sides;
  return stays;
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_FEATURE_EDGES_H
