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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PATCHES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PATCHES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/elements/isolation.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Site.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// From an eligible edge or face to an element of positive dimension, unless a wider element holds its lines.

inline Rational_segment segment_of(const Scene& scene, Index stretch) {
  return {scene.vertices[scene.stretches[stretch].from].point, scene.vertices[scene.stretches[stretch].to].point};
}

inline void report_through_segments(const Scene& scene, const Support& support, Batch& batch) {
  for (const Index k : support.stretches)
    if (const Stretch& stretch = scene.stretches[k]; scene.accepts(stretch.weight))
      batch.add(Kind::THROUGH_SEGMENT, stretch.segments,
                {scene.vertices[stretch.from].point, scene.vertices[stretch.to].point});
}

inline void report_through_point(const Scene& scene, const Vertex& junction, Batch& batch) {
  if (scene.accepts(junction.weight) && !scene.has_accepted_proper_stretch(junction.stretches))
    batch.add(Kind::THROUGH_POINT, scene.generators_of(junction.stretches), {junction.point});
}

// Whether a `through_point` or a `through_segment` holds all lines through the site.
inline bool is_inside_wider_element(const Scene& scene, const Site& site) {
  return scene.accepts(site.weight()) || scene.has_accepted_proper_stretch(site.stretches());
}

// \pre The stretches are skew, and are accepted together but not alone.
inline void report_bridge(const Scene& scene, Index first, Index second, Batch& batch) {
  std::vector<Rational_point> rails;
  for (const Index stretch : {first, second})
    for (const Index end : {scene.stretches[stretch].from, scene.stretches[stretch].to})
      rails.push_back(scene.vertices[end].point);
  batch.add(Kind::BRIDGE, scene.generators_of(std::array{first, second}), std::move(rails));
}

// Reports the accepted piece of a hyperbola between two values of x, if the pair of its square owns it. `others` are
// the stretches that cover it, ascending, and `image` is that of the first.
inline void report_regulus(const Scene& scene, const std::pair<Index, Index>& pair, const Indices& others,
                           const Image<Exact>& image, const std::array<Ratio<Exact>, 2>& ends, Batch& batch) {
  Indices stretches{pair.first, pair.second};
  stretches.insert(stretches.end(), others.begin(), others.end());
  if (others.front() < pair.second || has_accepted_one_or_two(scene, stretches)) return;
  std::vector<Rational_point> rails(6);
  for (std::size_t end = 0; end < 2; ++end) {
    std::size_t rail = 0;
    for_each_contact(
        scene, ends[end], std::array{pair.first, pair.second, others.front()},
        [&](std::size_t) -> const Image<Exact>& { return image; }, Precise{},
        [&](const Point4<Exact>& p) { rails[2 * rail++ + end] = scene.frame.to_outer(p); });
  }
  batch.add(Kind::REGULUS, scene.generators_of(stretches), std::move(rails));
}

// Whether accepted lines through an apex and the `swept` stretches are in no planar cell, bridge or `through_segment`.
// `piercing` are the stretches at the apex that leave the lines' plane. The others there are spokes, and `spokes` has
// the weight of those that extend to either side of the lines.
inline bool is_lean_fan(const Scene& scene, const Indices& swept, const Indices& piercing,
                        const std::array<Weight, 2>& spokes) {
  const Weight weight = scene.weight_of(swept);
  if (scene.accepts(weight + spokes[0]) || scene.accepts(weight + spokes[1])) return false;
  for (const Index stretch : swept) {
    if (scene.accepts_stretch(stretch)) return false;
    for (const Index other : piercing)
      if (other < scene.proper_count && scene.accepts(scene.stretches[stretch].weight + scene.stretches[other].weight))
        return false;
  }
  return true;
}

// The base runs from p to q on the first swept stretch.
inline void report_fan(const Scene& scene, const Site& apex, const Indices& swept, const Rational_point& p,
                       const Rational_point& q, Batch& batch) {
  Indices stretches = apex.stretches();
  stretches.insert(stretches.end(), swept.begin(), swept.end());
  const auto [lower, upper] = std::minmax(p, q);
  batch.add(Kind::FAN, scene.generators_of(stretches), {apex.point(), lower, upper});
}

// Whether the lines of a plane that cross just these stretches are accepted, and in no `through_segment`.
inline bool is_planar_element(const Scene& scene, const Indices& crossed) {
  return scene.accepts(scene.weight_of(crossed)) && !scene.has_accepted_proper_stretch(crossed);
}

// Appends the corners of the convex hull of some ascending ends of a plane, in order around it.
inline void append_hull(const Scene& scene, Indices ends, int dropped_axis, std::vector<Rational_point>& points) {
  if (ends.size() == 1) points.push_back(scene.vertices[ends.front()].point);
  for (int half = 0; half < 2; ++half, std::reverse(ends.begin(), ends.end())) {
    Indices chain;
    chain.reserve(ends.size());
    for (const Index end : ends) {
      while (chain.size() >= 2 && turn(scene, chain.end()[-2], chain.back(), end, dropped_axis) != POSITIVE)
        chain.pop_back();
      chain.push_back(end);
    }
    chain.pop_back();
    for (const Index end : chain) points.push_back(scene.vertices[end].point);
  }
}

// Reports the lines of a plane that part its ascending `ends` as `is_left` does, and so cross the given stretches.
inline void report_planar_cell(const Scene& scene, const Indices& ends, const std::vector<bool>& is_left,
                               const Indices& crossed, int dropped_axis, Batch& batch) {
  std::array<Indices, 2> sides;
  for (std::size_t k = 0; k < ends.size(); ++k) sides[is_left[k] == is_left[0] ? 0 : 1].push_back(ends[k]);
  std::vector<Rational_point> points;
  append_hull(scene, std::move(sides[0]), dropped_axis, points);
  const std::size_t left_count = points.size();
  append_hull(scene, std::move(sides[1]), dropped_axis, points);
  batch.add(Kind::PLANAR, scene.generators_of(crossed), std::move(points), left_count);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_PATCHES_H
