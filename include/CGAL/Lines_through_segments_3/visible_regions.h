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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_VISIBLE_REGIONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_VISIBLE_REGIONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Shadow_region.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

#include <map>
#include <numeric>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Shadows
/// Returns the parts of a face's regions that an eye sees, exactly. Sides keep what casts them; those at which the view
/// ends are of kind `Outline_kind::RIM`.
///
/// \param regions all regions of the face under some light.
/// \param view regions of the same face, or of its triangles, with the eye as the light. The lit ones are seen.
inline std::vector<Shadow_region<Rational_point>>
visible_regions(const std::vector<Shadow_region<Rational_point>>& regions,
                const std::vector<Shadow_region<Rational_point>>& view) {
  using internal::shadows::Layers;
  const internal::Floating_point_guard guard;
  std::map<std::array<Rational, 4>, Layers> planes; // A face that is not flat has several.
  const auto plane_of = [](const std::vector<Rational_point>& ring) -> std::array<Rational, 4> {
    const std::size_t size = ring.size(), least = std::min_element(ring.begin(), ring.end()) - ring.begin();
    internal::Vec3<Rational> n = internal::face_normal(ring, {(least + size - 1) % size, least, (least + 1) % size});
    n = n * (1 / CGAL::abs(n[internal::leading_axis(n)]));
    return {n.x, n.y, n.z, dot(n, {ring[0].x(), ring[0].y(), ring[0].z()})};
  };
  const auto draw = [](const Shadow_region<Rational_point>& region, unsigned layer, Layers& layers) {
    for (const Outline& side : region.sides) {
      const std::vector<Rational_point>& ring = region.rings[side.ring];
      const auto outline = static_cast<internal::Index>(layer == Layers::FACE ? 0 : layers.outlines.size());
      if (outline != 0) layers.outlines.push_back(side);
      const auto point = [&](std::size_t k) { return ring[(side.first + k) % ring.size()]; };
      layers.strokes.push_back({point(0), point(side.count), layer, outline});
      for (std::size_t k = 1; k < side.count; ++k) layers.strokes.back().inner.push_back(point(k));
    }
  };
  for (const Shadow_region<Rational_point>& region : view) {
    if (region.shade != Shade::LIT) continue;
    const std::array<Rational, 4> plane = plane_of(region.rings[0]);
    Layers& layers = planes[plane];
    layers.normal = {plane[0], plane[1], plane[2]};
    draw(region, Layers::FACE, layers);
  }
  for (const Shadow_region<Rational_point>& region : regions) {
    const auto plane = region.shade == Shade::PENUMBRA ? planes.end() : planes.find(plane_of(region.rings[0]));
    if (plane != planes.end()) draw(region, region.shade == Shade::LIT ? Layers::LIT : Layers::UMBRA, plane->second);
  }
  std::vector<Shadow_region<Rational_point>> result;
  for (const auto& [plane, layers] : planes)
    for (Shadow_region<Rational_point>& region : internal::shadows::tile(layers)) result.push_back(std::move(region));
  return result;
}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_VISIBLE_REGIONS_H
