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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_SHADER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_SHADER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/Light.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Point_view.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Triangle_light.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// The light of a point, a direction or a camera on triangles, on one thread.
class Point_shader {
public:
  Point_shader(const Fine_scene& scene, const Light& light, Sides sides)
      : m_nodes(scene), m_view(m_nodes), m_sides(sides),
        m_eye(light.kind() == Light::DIRECTION ? m_nodes.add_direction(light.position())
                                               : m_nodes.add_point(light.position())) {
    for (const auto& ray : light.rays()) m_nodes.add_direction(ORIGIN + ray);
    for (Index k = 0; k < light.rays().size(); ++k)
      m_pyramid.push_back({{m_eye, m_eye + 1 + k, m_eye + 1 + (k + 1) % 4}, NEGATIVE});
  }

  Triangle_light operator()(const Scene_triangle& t, Layers* layers) {

    Triangle_light light;
    const Sign side = m_nodes.side(t, m_eye);
    if (side == ZERO || (side == NEGATIVE && m_sides == Sides::FRONT) || !m_view.look(m_eye, t, side, m_pyramid))
      return light;
    if (m_view.rest().patch_count() == 0 && Face_chart::is_whole(m_view.rest().cell()))
      return Triangle_light::all_lit();
    take_lit_part(m_nodes, m_view.chart(), m_view.rest(), light, layers);
    light.umbra = 1 - light.lit;
    return light;
  }

private:
  Node_set m_nodes;
  Point_view m_view;
  Sides m_sides;
  Index m_eye;
  std::vector<Half_space> m_pyramid;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_POINT_SHADER_H
