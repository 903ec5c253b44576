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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Shaft.h>

namespace CGAL::Lines_through_segments::internal {

// Calls `visit(triangle, is_sure)` on each blocker that a sight may meet, until it returns false. If `is_sure`, the
// sight crosses the triangle's interior, between its own ends.
template <class Visitor>
bool cast(const Shaft& shaft, const std::array<Spot, 2>& ends, const Visitor& visit) {
  const Mesh_scene& scene = shaft.scene();
  const Rough_line line(ends[0], ends[1]);
  return scene.blockers().for_each(Segment_probe(ends[0], ends[1]), [&](Index number) {
    const Scene_triangle& t = scene.triangles()[number];
    const Sign at_start = rough_sign(t.plane(ends[0])), at_end = rough_sign(t.plane(ends[1]));
    if (at_start * at_end == POSITIVE || number == shaft.end(0).number || number == shaft.end(1).number) return true;
    // The sight passes each side of a triangle that it crosses with the sign of its end.
    Sign way = at_end != ZERO ? at_end : -at_start;
    bool is_sure = at_start * at_end == NEGATIVE;
    for (int k = 0; k < 3; ++k) {
      const Rough_line edge(scene.vertices().spot(t.corners[k]), scene.vertices().spot(t.corners[(k + 1) % 3]));
      const Sign turn = rough_sign(side(line, edge));
      if (turn * way == NEGATIVE) return true;
      if (turn == ZERO)
        is_sure = false;
      else
        way = turn;
    }
    return (!is_sure && shaft.ignores(t)) || visit(number, is_sure);
  });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CAST_H
