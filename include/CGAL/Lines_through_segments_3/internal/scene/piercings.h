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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PIERCINGS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PIERCINGS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>

#include <algorithm>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The points, other than junctions, at which stretches pierce a plane.
// `junctions`, if given, gets the junctions in the plane.
inline std::vector<Site> piercings_of(const Scene& scene, const Plane& plane, Indices* junctions = nullptr) {
  std::vector<Sign> sides(scene.vertices.size());
  for (Index vertex = 0; vertex < sides.size(); ++vertex) {
    sides[vertex] = scene.side_of(plane, vertex);
    if (sides[vertex] == ZERO && junctions != nullptr && scene.vertices[vertex].is_junction)
      junctions->push_back(vertex);
  }
  const auto side_of = [&](Index vertex) { return sides[vertex]; };
  Indices cut = all_below(scene.proper_count);
  keep_if(cut, [&](Index k) { return side_of(scene.stretches[k].from) != side_of(scene.stretches[k].to); });
  std::vector<Site> sites;
  sites.reserve(cut.size());
  Index last_vertex = no_index; // two stretches of one support may pierce at the end that they share
  for (const Index index : cut) {
    const Stretch& stretch = scene.stretches[index];
    const Sign of_from = side_of(stretch.from), of_to = side_of(stretch.to);

    if (of_from != ZERO && of_to != ZERO) {
      const auto is_in_plane = [&](Index junction) { return side_of(junction) == ZERO; };
      if (std::none_of(stretch.junctions.begin(), stretch.junctions.end(), is_in_plane))
        sites.emplace_back(scene, index, plane, of_to);
    } else if (const Index end = of_from == ZERO ? stretch.from : stretch.to;
               end != last_vertex && !scene.vertices[end].is_junction) {
      sites.emplace_back(scene, last_vertex = end);
    }
  }
  return sites;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_PIERCINGS_H
