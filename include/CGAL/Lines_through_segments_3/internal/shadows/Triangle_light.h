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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TRIANGLE_LIGHT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TRIANGLE_LIGHT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Face_chart.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// The light on one triangle. Which shades it has is exact, and their shares are off by under 2^-30.
struct Triangle_light {
  bool has_lit = false, has_penumbra = false, has_umbra = true;
  double lit = 0, umbra = 1;
  Vec3<double> moment{0, 0, 0}; // of the lit part, as `Face_chart::moment`

  unsigned rim_layers = Layers::FACE | Layers::UMBRA; // those that hold all of it; its rim is drawn only when needed

  static Triangle_light all_lit() {
    return {true, false, false, 1, 0, {1.0 / 3, 1.0 / 3, 1.0 / 3}, Layers::FACE | Layers::LIT};
  }
};

inline void draw_rim(const Mesh_scene& scene, const Scene_triangle& t, unsigned in_layers, Layers& layers) {
  const std::vector<Rational_point>& points = scene.vertices().points();
  layers.normal = face_normal(points, {t.corners[0], t.corners[1], t.corners[2]});
  for (int k = 0; k < 3; ++k)
    layers.strokes.push_back({points[t.corners[k]], points[t.corners[(k + 1) % 3]], in_layers, 0});
}

inline Outline outline_of(const Node_set& nodes, const Face_chart::Trace& trace) {
  Outline outline;
  outline.kind = trace.kind;
  if (trace.kind != Outline_kind::FAN) return outline;
  const Rational_point &from = nodes.point(trace.nodes[0]), &to = nodes.point(trace.nodes[1]),
                       &apex = nodes.point(trace.nodes[2]);
  outline.edges.emplace_back(from, to);
  if (!nodes.is_finite(trace.nodes[2])) return outline;
  outline.edges.emplace_back(apex, apex);
  outline.patch = Element_access::make(Kind::FAN, {0, 1}, {apex, from, to});
  return outline;
}

// Takes what is left of a subtraction as the lit part, and draws it if there are `layers`.
inline void take_lit_part(const Node_set& nodes, Face_chart& chart, Subtraction<Face_chart>& rest,
                          Triangle_light& light, Layers* layers) {
  std::vector<Convex> pieces;
  double error = 0;
  rest.for_each_piece([&](const Convex& piece) {
    pieces.push_back(piece);
    error += chart.area_error(piece);
    return true;
  });
  light.has_lit = !pieces.empty();
  for (const Convex& piece : pieces) {
    if (!(error < 0x1p-31))
      for (const Border& border : piece) chart.sharpen(border.corner);
    light.lit += chart.area(piece);
    light.moment = light.moment + chart.moment(piece);
  }
  if (layers == nullptr) return;
  std::map<Index, Index> outline_of_trace;
  std::map<Index, Rational_point> points;
  const auto point = [&](const Border& border) {
    const auto known = points.find(border.corner);
    return known != points.end() ? known->second : points[border.corner] = chart.point(border.corner);
  };
  for (const Convex& piece : pieces)
    for (std::size_t k = 0; k < piece.size(); ++k) {
      heed_progress();
      const auto [outline, is_new] = outline_of_trace.emplace(piece[k].half / 2, Index(layers->outlines.size()));
      if (is_new) layers->outlines.push_back(outline_of(nodes, chart.trace(piece[k].half)));
      layers->strokes.push_back({point(piece[k]), point(piece[(k + 1) % piece.size()]), Layers::LIT, outline->second});
    }
}

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TRIANGLE_LIGHT_H
