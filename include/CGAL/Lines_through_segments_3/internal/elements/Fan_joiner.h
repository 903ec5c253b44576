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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAN_JOINER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAN_JOINER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Runs.h>
#include <CGAL/Lines_through_segments_3/internal/elements/patches.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// From the eligible edges whose lines pass through one apex to its fans.
class Fan_joiner {
public:
  using Vector = images::Vector;

  Fan_joiner(const Scene& scene, const Site& apex)
      : m_scene(scene), m_apex(apex), m_center(images::vector_of(apex.point())) {}

  // An edge whose lines meet `swept` away from the apex, by the directions of its two end lines.
  void add(const Indices& swept, const Vector& from, const Vector& to) {
    const Base base = base_on(swept.front());
    m_edges.add(swept, *base.share_at(from), *base.share_at(to));
  }

  // Which wider elements hold a line changes where it passes a spoke, so a run of edges may give several fans.
  void report(Batch& batch) {
    Runs<Rational> fans;
    m_edges.for_each([&](const Indices& swept, const Rational& from, const Rational& to) {
      const Base base = base_on(swept.front());
      Indices piercing;
      std::vector<std::pair<Vector, Weight>> spokes;
      std::vector<Rational> cuts{from, to};
      for (const Index stretch : m_apex.stretches()) {
        const Base ends = base_on(stretch);
        if (stretch >= m_scene.proper_count || !CGAL::is_zero(dot(base.normal, ends.to - ends.from))) {
          piercing.push_back(stretch);
          continue;
        }
        for (const Vector& end : {ends.from, ends.to})
          if (!is_null(end)) spokes.emplace_back(end, m_scene.stretches[stretch].weight);
        if (const auto share = base.share_at(ends.to - ends.from); share && from < *share && *share < to)
          cuts.push_back(*share);
      }
      sort_unique(cuts);
      for (std::size_t k = 1; k < cuts.size(); ++k) {
        const Vector middle = base.at((cuts[k - 1] + cuts[k]) / 2);
        std::array<Weight, 2> by_side{};
        for (const auto& [end, weight] : spokes) by_side[CGAL::is_positive(base.turn(middle, end)) ? 1 : 0] += weight;
        if (is_lean_fan(m_scene, swept, piercing, by_side)) fans.add(swept, cuts[k - 1], cuts[k]);
      }
    });
    fans.for_each([&](const Indices& swept, const Rational& from, const Rational& to) {
      const Base base = base_on(swept.front());
      report_fan(m_scene, m_apex, swept, images::point_of(m_center + base.at(from)),
                 images::point_of(m_center + base.at(to)), batch);
    });
  }

private:
  // A stretch as seen from the apex.
  struct Base {
    Vector from, to, normal;

    Vector at(const Rational& share) const { return from + (to - from) * share; }
    Rational turn(const Vector& u, const Vector& v) const { return cross(u, v)[leading_axis(normal)]; }

    // Where the line with this direction, in the plane of the base, meets its support.
    std::optional<Rational> share_at(const Vector& direction) const {
      const Rational at_from = turn(from, direction), at_to = turn(to, direction);
      if (at_from == at_to) return std::nullopt;
      return at_from / (at_from - at_to);
    }
  };

  Base base_on(Index stretch) const {
    const Rational_segment segment = segment_of(m_scene, stretch);
    const Vector from = images::vector_of(segment[0]) - m_center, to = images::vector_of(segment[1]) - m_center;
    return {from, to, cross(from, to)};
  }

  const Scene& m_scene;
  const Site& m_apex;
  Vector m_center;
  Runs<Rational> m_edges;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_FAN_JOINER_H
