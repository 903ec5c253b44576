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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PENCIL_WINDOW_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PENCIL_WINDOW_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Most lines through a piercing cross too little of its plane to be in an element, and most vertices of the plane's
// square would be such lines. This finds the range of s that holds the others.
class Pencil_window {
public:
  // The lines of the square meet `rail` at the share s of the way along it.
  Pencil_window(const Scene& scene, const Indices& stretches, const Rational_segment& rail, int dropped_axis)
      : m_scene(scene), m_stretches(stretches), m_axis(dropped_axis), m_start(flat_ball(rail.source())),
        m_end(flat_ball(rail.target())) {}

  // Shortens the arcs of a piercing's image, but keeps all of its lines that cross at least this weight.
  void trim(Planar_image& image, const Site& piercing, Weight least) {
    if (image.arcs.empty()) return;
    find_steps(piercing);
    std::vector<Planar_arc> kept;
    for (const Planar_arc& arc : image.arcs) {
      const arcs::Bounds &left = arc.left().rep().x(), &right = arc.right().rep().x();
      const auto [low, high] = window_in(left.inf(), right.sup(), least);
      if (low > high) continue;
      const auto end_at = [&](double s, const Planar_point& otherwise) {
        return left.sup() < s && s < right.inf() ? arc.point_above(Rational(s)) : otherwise;
      };
      kept.push_back(arc.between(end_at(low, arc.left()), end_at(high, arc.right())));
    }
    image.arcs = std::move(kept);
  }

private:
  // From here on, the lines may cross a stretch, or no longer do. At one s, stretches start before any ends.
  struct Step {
    double s;
    bool is_end;
    Weight weight;
  };

  Vec3<Ball> flat_ball(const Rational_point& p) const { return flattened(ball_of(m_scene.frame.to_inner(p)), m_axis); }

  CGAL_LTS_FLATTEN void find_steps(const Site& piercing) {
    const Vec3<Ball> apex = flattened(piercing(Rough{}), m_axis);
    const Vec3<Ball> to_start = cross(apex, m_start) * m_end.z, change = to_start - cross(apex, m_end) * m_start.z;
    m_steps.clear();
    for (const Index stretch : m_stretches) {
      const auto add = [&](double from, double to) {
        m_steps.push_back({from, false, m_scene.stretches[stretch].weight});
        m_steps.push_back({to, true, m_scene.stretches[stretch].weight});
      };
      const Vec3<Ball> p = flattened(m_scene.stretch_balls[stretch].from, m_axis),
                       q = flattened(m_scene.stretch_balls[stretch].to, m_axis);
      const Ball for_p = dot(change, p), for_q = dot(change, q);
      const Ball a = dot(to_start, p) / for_p, b = dot(to_start, q) / for_q;
      const Sign sides = sure_sign(for_p) * sure_sign(for_q);
      if (sides == ZERO || !(magnitude(a.mid) + a.bound() + magnitude(b.mid) + b.bound() < infinity)) {
        add(-infinity, infinity);
      } else if (sides == POSITIVE) {
        add(smaller(a.lower(), b.lower()), larger(a.upper(), b.upper()));
      } else { // One of the lines that cross it is parallel to the rail.
        add(-infinity, smaller(a.upper(), b.upper()));
        add(larger(a.lower(), b.lower()), infinity);
      }
    }
    std::sort(m_steps.begin(), m_steps.end(),
              [](const Step& a, const Step& b) { return std::pair(a.s, a.is_end) < std::pair(b.s, b.is_end); });
  }

  // Its ends are short numbers, beyond the rounding of the steps. The first is the larger if it is empty.
  std::pair<double, double> window_in(double from, double to, Weight least) const {
    constexpr double grid = 0x1p16;
    double low = infinity, high = -infinity;
    Weight crossed = 0;
    for (std::size_t k = 0; k + 1 < m_steps.size(); ++k) {
      crossed = m_steps[k].is_end ? crossed - m_steps[k].weight : crossed + m_steps[k].weight;
      if (crossed < least || m_steps[k].s > to || m_steps[k + 1].s < from) continue;
      low = smaller(low, m_steps[k].s);
      high = m_steps[k + 1].s;
    }
    return {(std::floor(low * grid) - 1) / grid, (std::ceil(high * grid) + 1) / grid};
  }

  const Scene& m_scene;
  const Indices& m_stretches;
  int m_axis;
  Vec3<Ball> m_start, m_end;
  std::vector<Step> m_steps;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PENCIL_WINDOW_H
