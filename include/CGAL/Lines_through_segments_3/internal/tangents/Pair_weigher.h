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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PAIR_WEIGHER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PAIR_WEIGHER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope_scene.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Bounds how many of the edges that overlap a skew pair can be tangent at once, the pair among them, to lines that lie
// in none of their faces. Polytopes that touch along an edge seldom have such a line in common.
class Pair_weigher {
public:
  explicit Pair_weigher(const Polytope_scene& solids) : m_solids(solids), m_scene(solids.scene()) {}

  // For all lines of the pair's square.
  std::size_t start(Index first, Index second) {
    m_first = first;
    m_second = second;
    m_square.reset();
    return weight_from(first, second) + weight_from(second, first);
  }

  // For the lines of an open piece of the regulus with a third edge, that are tangent there. 0 if there are none.
  std::size_t weight_with(Index third) {
    if (!m_square) m_square = square_of(m_scene, m_first, m_second, Rough{});
    const auto [curve, at_from, at_to] = image(third);
    const auto switch_of = [](const Linear<Ball>& f) { return Switch::between(f.constant, f.slope); };
    m_gates.assign({{switch_of(curve.at_zero), switch_of(curve.at_infinity)}, {switch_of(at_from), switch_of(at_to)}});
    const Stretch_balls &a = m_scene.stretch_balls[m_first], &b = m_scene.stretch_balls[m_second];
    const auto add_silhouette = [&](Index edge, const Point4<Ball>& from, const Point4<Ball>& to) {
      const auto& [f, g] = m_solids.faces_of(edge);
      m_gates.push_back({face_switch(f, from, to), face_switch(g, from, to)});
      return !m_gates.back().is_shut();
    };
    if (!add_silhouette(third, a.from, a.to) || !add_silhouette(m_second, a.from, a.to)) return 0;
    // The point on the second edge is linear in the parameter, too. Its sign, which does not matter, may change.
    const Point4<Ball> from = zero_between(b.from, curve.at_zero.constant, b.to, curve.at_infinity.constant),
                       to = zero_between(b.from, curve.at_zero.slope, b.to, curve.at_infinity.slope);
    if (!add_silhouette(m_first, from, to)) return 0;
    const std::size_t required = m_gates.size();
    for (const Index edge : m_solids.overlapping(m_first))
      if (edge != m_first) add_silhouette(edge, from, to);
    for (const Index edge : m_solids.overlapping(m_second))
      if (edge != m_second) add_silhouette(edge, a.from, a.to);
    m_pieces.start(no_index, no_index);
    const std::size_t open = most_open(required);
    return open == 0 ? 0 : open - 3;
  }

private:
  CGAL_LTS_FLATTEN Image<Ball> image(Index edge) const { return image_of(m_scene, *m_square, edge, Rough{}); }

  CGAL_LTS_FLATTEN Switch face_switch(Index face, const Point4<Ball>& from, const Point4<Ball>& to) const {
    const Plane4<Ball>& plane = m_solids.face(face).ball;
    return Switch::between(plane(from), plane(to), m_solids.cause_of(face));
  }

  // Of the edges that overlap one, as seen from the other.
  std::size_t weight_from(Index edge, Index rail) {
    if (m_solids.overlapping(edge).size() == 1) return 1;
    m_gates.assign({m_solids.silhouette_along(edge, rail)});
    for (const Index other : m_solids.overlapping(edge))
      if (other != edge) m_gates.push_back(m_solids.silhouette_along(other, rail));
    m_pieces.start(m_scene.stretches[rail].from, m_scene.stretches[rail].to);
    return most_open(1);
  }

  // The most gates that may be open in one piece, with the first `required` among them.
  std::size_t most_open(std::size_t required) {
    for (const Gate& gate : m_gates) m_pieces.cut(gate);
    std::size_t most = 0;
    m_pieces.has([&](const Parameters& range) {
      std::size_t open = 0;
      for (std::size_t k = 0; k < m_gates.size(); ++k)
        if (m_gates[k].product_in(range) != POSITIVE)
          ++open;
        else if (k < required)
          return false;
      most = (std::max)(most, open);
      return most == m_gates.size();
    });
    return most;
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  Index m_first = 0, m_second = 0;
  std::optional<Square<Ball>> m_square;
  std::vector<Gate> m_gates;
  Pieces m_pieces;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_PAIR_WEIGHER_H
