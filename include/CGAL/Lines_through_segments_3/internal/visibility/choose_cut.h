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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CHOOSE_CUT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CHOOSE_CUT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Sheet_prover.h>

namespace CGAL::Lines_through_segments::internal {

// Where to cut a beam, so that an obstacle spoils less of it. Any cut is right, so the constants bear only on speed.
// There is none if the beam is so thin that the filter would soon fail.
inline std::optional<Beam::Cut> choose_cut(const Shaft& shaft, const Beam_hull& hull,
                                           const Sheet_prover::Obstacle& obstacle) {
  const Vertex_set& vertices = shaft.scene().vertices();
  const bool is_edge = obstacle.edge[0] != no_index;
  if (!is_edge && obstacle.triangle == no_index) return {};
  const auto plane_from = [&](const Spot& eye) {
    return is_edge ? Rough_plane(vertices.spot(obstacle.edge[0]), vertices.spot(obstacle.edge[1]), eye)
                   : shaft.scene().triangles()[obstacle.triangle].plane;
  };
  const auto range_of = [&](const Rough_plane& plane, int end) {
    std::pair range{infinity, -infinity};
    for (const Spot& s : hull.spots(end))
      range = {smaller(range.first, plane(s).mid), larger(range.second, plane(s).mid)};
    return range;
  };

  // Halves the end at which the function that vanishes at the obstacle varies more.
  int end = 1;
  Rough_plane knife{};
  double level = 0, spread = 0;
  for (int k = shaft.starts_at_point() ? 1 : 0; k < 2; ++k)
    for (const Spot& eye : hull.spots(1 - k)) {
      if (!is_edge && k != obstacle.end) break;
      const Rough_plane plane = plane_from(eye);
      if (const auto [low, high] = range_of(plane, k); high - low > spread)
        end = k, knife = plane, level = (low + high) / 2, spread = high - low;
    }

  // If a good part of that end is in the edge's umbra, cuts just inside it: that part then needs no further cut.
  if (is_edge) {
    const Rough_plane plane = plane_from(shaft.spot(1 - end, obstacle.overhang.corners[1 - end]));
    const auto [low, high] = range_of(plane, end);
    const double past = plane(shaft.spot(end, obstacle.overhang.corners[end])).mid;
    const double step = past - (past > 0 ? low : high);
    if (magnitude(past) < 0.6 * magnitude(step) && magnitude(step) > spread / 2) knife = plane, level = -step / 100;
  }

  const auto at = [&](int k) { return knife(vertices.spot(shaft.triangle(end).corners[k])).mid - level; };
  const Vec3<double> values{at(0), at(1), at(2)};
  const double size = sum_of_magnitudes(values);
  if (!(size > Ball::underflow && spread > 0x1p-28 * size)) return {};
  const auto whole = [&](double x) { return std::round(x / size * 0x1p36); };
  return Beam::Cut{end, {whole(values.x), whole(values.y), whole(values.z)}};
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_CHOOSE_CUT_H
