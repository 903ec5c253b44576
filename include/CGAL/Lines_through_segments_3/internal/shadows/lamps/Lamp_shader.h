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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHADER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHADER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Triangle_light.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Event_finder.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Umbra_drawer.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Pair_judge.h>

namespace CGAL::Lines_through_segments::internal::shadows {

struct Lamp {
  Indices faces;
  std::vector<Pane> panes;
};

// The light of a lamp on triangles, on one thread.
class Lamp_shader {
public:
  // \pre The options have a tolerance.
  Lamp_shader(const Fine_scene& scene, const Lamp& lamp, const Shadow_options& options)
      : m_nodes(scene), m_chart(m_nodes), m_rest(m_chart), m_view(m_nodes), m_judge(scene, options.sides), m_lamp(lamp),
        m_options(options) {}

  Triangle_light operator()(const Scene_triangle& t, Layers* layers) {
    if (std::exchange(m_face, t.face) != t.face)
      m_is_hidden = m_judge.judge(m_lamp.faces, {t.face}).value_or(Verdict::HIDDEN) == Verdict::HIDDEN;
    const Node_scope scope(m_nodes);
    m_shafts.clear();
    if (!m_is_hidden) find_shafts(t);

    Triangle_light light;
    if (m_shafts.empty()) return light;
    Budget budget(t.face, m_options.max_outlines);
    subtract_shadows(t, budget);
    if (m_rest.patch_count() == 0) return Triangle_light::all_lit();
    light.rim_layers = Layers::FACE;
    take_lit_part(m_nodes, m_chart, m_rest, light, layers);
    take_umbra(t, budget, light, layers);
    return light;
  }

private:
  void find_shafts(const Scene_triangle& t) {
    const std::vector sides = m_options.sides == Sides::BOTH ? std::vector{POSITIVE, NEGATIVE} : std::vector{POSITIVE};
    for (const Pane& pane : m_lamp.panes)
      for (const Sign pane_side : sides)
        for (const Sign target_side : sides)
          if (!m_shafts.emplace_back(m_nodes, pane, pane_side, t, target_side).has_sights()) m_shafts.pop_back();
  }

  // A point is lit unless a sight to it is stopped, or it is behind all panes.
  void subtract_shadows(const Scene_triangle& t, Budget& budget) {
    m_rest.reset(m_chart.reset(t.corners, no_index));
    std::vector<Half> behind;
    for (Lamp_shaft& shaft : m_shafts) {
      behind.push_back(m_chart.half(shaft.lamp_plane().corners, -shaft.pane_side(), Outline_kind::CUT));
      shaft.cast_shadows(m_chart, m_rest, budget);
    }
    m_rest.add(behind, no_index);
  }

  bool is_dark(const Rational_point& p) {
    const Node_scope scope(m_nodes);
    const Index eye = m_nodes.add_point(p);
    for (const Lamp_shaft& shaft : m_shafts) {
      if (m_nodes.side(shaft.lamp_plane(), eye) != shaft.pane_side()) continue;
      const std::vector<Half_space> horizon{{shaft.target().corners, shaft.target_side()}};
      for (const Index part : shaft.pane().triangles)
        if (m_view.look(eye, m_nodes.scene().triangles()[part], shaft.pane_side(), horizon) &&
            !m_view.rest().is_covered())
          return false;
    }
    return true;
  }

  void take_umbra(const Scene_triangle& t, Budget& budget, Triangle_light& light, Layers* layers) {
    Curve_set curves(m_nodes, t.corners);

    for (const Lamp_shaft& shaft : m_shafts) Event_finder(m_nodes, shaft, curves, budget).run();
    std::vector<Umbra_side> sides = Umbra_tracer(
                                        curves, [&](const Place& p) { return is_dark(curves.point(p)); }, budget)
                                        .run();
    light.has_umbra = !sides.empty();
    light.umbra = umbra_share(sides);
    const std::array corners{m_nodes.point(t.corners[0]), m_nodes.point(t.corners[1]), m_nodes.point(t.corners[2])};
    const auto draw = [&](Layers& into) {
      Umbra_drawer(curves, corners, *m_options.tolerance, budget, into).draw(sides);
    };
    if (layers != nullptr) draw(*layers);

    // The lit part has straight sides. If the umbra has too, its drawing is exact, and tells whether they leave a gap.
    const auto is_curved = [](const Umbra_side& side) { return !side.curve->is_straight(); };
    const double error = 0x1p-30 + 0x1p-42 * static_cast<double>(sides.size());
    light.has_penumbra =
        sides.empty() || 1 - light.lit - light.umbra > error || std::any_of(sides.begin(), sides.end(), is_curved);
    if (light.has_penumbra) return;
    Layers exact;

    Triangle_light unused;
    draw_rim(m_nodes.scene(), t, Layers::FACE, exact);
    take_lit_part(m_nodes, m_chart, m_rest, unused, &exact);
    draw(exact);
    for (const auto& region : tile(exact)) light.has_penumbra |= region.shade == Shade::PENUMBRA;
  }

  Node_set m_nodes;
  Face_chart m_chart;
  Subtraction<Face_chart> m_rest;
  Point_view m_view;
  Pair_judge m_judge;
  const Lamp& m_lamp;
  const Shadow_options& m_options;
  std::vector<Lamp_shaft> m_shafts;
  Index m_face = no_index;
  bool m_is_hidden = false;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_LAMP_SHADER_H
