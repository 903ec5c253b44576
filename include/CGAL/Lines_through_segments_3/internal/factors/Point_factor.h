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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POINT_FACTOR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POINT_FACTOR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Cover_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/factors/Obstacles.h>
#include <CGAL/Lines_through_segments_3/internal/factors/contours.h>

namespace CGAL::Lines_through_segments::internal::factors {

// The factor from a point of one end to what it sees of the other: the inner integral.
class Point_factor {
public:
  explicit Point_factor(const Obstacles& obstacles) : m_obstacles(obstacles), m_rest(m_chart) {}
  Point_factor(const Point_factor&) = delete;
  Point_factor& operator=(const Point_factor&) = delete;

  // The points will lie in `ends[end]`.
  void reset(const std::array<End, 2>& ends, int end) {
    m_end = end, m_source = &ends[end], m_target = &ends[1 - end];
    m_along_u = m_target->corners[1] - m_target->corners[0], m_along_v = m_target->corners[2] - m_target->corners[0];
    m_pair_stamp = ++m_stamp, m_last_blocker = no_index;
    const std::size_t edge_count = m_obstacles.edges().size();
    if (m_shadows.size() < edge_count) m_shadows.resize(edge_count);
    m_first_plane = first_edge + static_cast<Index>(edge_count);
    m_chart.reset(m_first_plane + m_obstacles.blockers().size());
    m_chart.keep_corners(0);
    m_chart.set_line(0, {1, 0, 0}), m_chart.set_line(1, {0, 1, 0}), m_chart.set_line(2, {0, 0, 1});
    m_chart.set_line(3, m_target->heights);
    m_whole.clear();
    const Polygon& weights = m_target->weights;
    boost::container::static_vector<Flat_chart::Corner, 4> corners;
    for (std::size_t k = 0; k < weights.size(); ++k) {
      const Vec sum = weights[k] + after(weights, k);
      const Index line = sum.x == 0 ? 0 : sum.y == 0 ? 1 : sum.z == 0 ? 2 : 3;
      corners.push_back({weights[k].y, weights[k].z});
      m_whole.push_back({m_chart.add_corner(corners.back()), 2 * line});
    }
    m_sweep.set_polygon(corners);
  }

  double operator()(const Vec& weights, const Obstacles::Selection& selection) {
    m_weights = weights, m_point = m_source->at(weights), m_selection = selection;
    if (!find_cuts()) return sum_of_rest();
    if (m_cut_count == 0) return factor_if_seen(m_target->weights);
    if (m_cut_count == 1 && m_spans_target)
      return factor_if_seen(part_where_positive(m_target->weights, m_lighter_side));
    const std::optional<Flat_chart::Corner> probe = m_sweep.sweep();
    if (!probe) return sum_of_rest();
    double sum = 0;
    m_sweep.for_each_side(covers_at(*probe), [&](const Flat_chart::Corner& from, const Flat_chart::Corner& to) {
      sum += lambert_term(spoke(from), spoke(to), m_source->normal);
    });
    return magnitude(sum) / two_pi;
  }

private:
  static constexpr Index first_edge = 4;
  static constexpr double sharpness = 0x1p-18; // the least share of its terms that a sum may keep

  // The line that an edge casts on the target.
  struct Shadow {
    std::uint64_t pair_stamp = 0, stamp = 0;
    std::array<Vec, 3> from_corners{}; // of the source; it is linear between them
    std::array<bool, 2> meets{};       // whether each of its halves has a part of the target
  };

  const Shadow& cast(Index edge) {
    const Vec& w = m_weights;
    Shadow& shadow = m_shadows[edge];
    if (std::exchange(shadow.stamp, m_stamp) == m_stamp) return shadow;
    if (std::exchange(shadow.pair_stamp, m_pair_stamp) != m_pair_stamp) {
      const std::array<Index, 2>& ends = m_obstacles.edges()[edge].vertices;
      const Vec &p = m_obstacles.vertices()[ends[0]].at, step = m_obstacles.vertices()[ends[1]].at - p;
      const std::array<Vec, 3>& c = m_target->corners;
      for (int k = 0; k < 3; ++k) {
        const Vec normal = cross(step, p - m_source->corners[k]);
        shadow.from_corners[k] = {dot(normal, c[0] - p), dot(normal, c[1] - p), dot(normal, c[2] - p)};
      }
    }
    const Vec values = shadow.from_corners[0] * w.x + shadow.from_corners[1] * w.y + shadow.from_corners[2] * w.z;
    shadow.meets = {greatest_of(values) > 0, least_of(values) < 0};
    if (shadow.meets[0] && shadow.meets[1]) m_chart.set_line(first_edge + edge, values);
    return shadow;
  }

  bool is_under(const Obstacles::Blocker& blocker) const { return dot(blocker.heights[m_end], m_weights) < 0; }
  bool needs(const Obstacles::Entry& entry, bool is_behind) const {
    return (entry.ways >> (unsigned(is_behind) ^ unsigned(m_end)) & 1U) != 0;
  }

  Vec spoke(const Flat_chart::Corner& corner) const {
    return (m_target->corners[0] - m_point) + m_along_u * corner.u + m_along_v * corner.v;
  }

  double factor_to(const shadows::Convex& piece) const {
    return point_factor(m_source->normal, piece.size(), [&](std::size_t k) { return spoke(m_chart[piece[k].corner]); });
  }

  // A multiple of the weights of the point at which a vertex appears.
  Vec image_of(Index vertex) const {
    const Vec v = m_obstacles.vertices()[vertex].at - m_point;
    return {dot(m_walls[0], v), dot(m_walls[1], v), dot(m_walls[2], v)};
  }

  double height_of(Index vertex) const { return m_obstacles.vertices()[vertex].heights[1 - m_end]; }

  // Of `vertex`, or if that is behind the target, of the point at which the edge from `front` meets the target's plane.
  Vec image_towards(Index vertex, Index front) const {
    if (height_of(vertex) >= 0) return image_of(vertex);
    const double share = height_of(vertex) / (height_of(vertex) - height_of(front));
    return image_of(front) * share + image_of(vertex) * (1 - share);
  }

  int turn_of(Index blocker) const { return is_under(m_obstacles.blockers()[blocker]) ? -1 : 1; }

  // Hands the silhouettes and contacts that cross the target to the sweep. Returns false if rounding blurs where one
  // is.
  bool find_cuts() {
    m_sweep.clear_cuts(), m_cut_count = 0;
    const std::array<Vec, 3>& c = m_target->corners;
    m_walls = {cross(c[2] - c[1], c[1] - m_point), cross(c[0] - c[2], c[2] - m_point),
               cross(c[1] - c[0], c[0] - m_point)};
    const double size = sum_of_magnitudes(m_walls[0]) + sum_of_magnitudes(m_walls[1]) + sum_of_magnitudes(m_walls[2]);
    if (!(dot(m_walls[0], c[0] - m_point) > sharpness * size * sum_of_magnitudes(c[0] - m_point))) return false;
    for (Index k = m_selection.first_seam; k < m_selection.past_seam; ++k) {
      const auto [kind, number] = m_obstacles.seams()[k];
      if (!(kind == Obstacles::Seam::CONTACT ? add_contact(number) : add_edge(m_obstacles.edges()[number])))
        return false;
    }
    return true;
  }

  bool add_edge(const Obstacles::Edge& edge) {
    int weight = turn_of(edge.blockers[0]);
    if (edge.blockers[1] != no_index)
      weight += edge.is_oriented ? -turn_of(edge.blockers[1]) : turn_of(edge.blockers[1]);
    const auto [p, q] = edge.vertices;
    return weight == 0 || add_cut(image_towards(p, q), image_towards(q, p), weight);
  }

  // It closes the outline of the blocker's part in front of the target.
  bool add_contact(Index number) {
    const Obstacles::Blocker& blocker = m_obstacles.blockers()[number];
    if (!blocker.may_touch[1 - m_end]) return true;
    Vec from{}, to{};
    double heights = 0, size = 0;
    for (int k = 0; k < 3; ++k) {
      const Index p = blocker.vertices[k], q = blocker.vertices[(k + 1) % 3];
      if (height_of(p) > 0 && height_of(q) <= 0) from = image_towards(q, p);
      if (height_of(p) <= 0 && height_of(q) > 0) to = image_towards(p, q);
      heights += magnitude(height_of(p)), size += sum_of_magnitudes(m_obstacles.vertices()[p].at);
    }
    return heights > sharpness * size && add_cut(from, to, turn_of(number));
  }

  bool add_cut(const Vec& p, const Vec& q, int weight) {
    Hull::Stretch part;
    if (!part.keep_positive(p.x, q.x) || !part.keep_positive(p.y, q.y) || !part.keep_positive(p.z, q.z)) return true;
    const Vec& horizon = m_target->heights;
    if (least_of(horizon) < 0 && !part.keep_positive(dot(horizon, p), dot(horizon, q))) return true;
    const Vec from = p + (q - p) * part.from, to = q + (p - q) * (1 - part.to);
    const double from_sum = from.x + from.y + from.z, to_sum = to.x + to.y + to.z;
    if (!(smaller(from_sum, to_sum) > sharpness * (sum_of_magnitudes(p) + sum_of_magnitudes(q)))) return false;
    m_sweep.add_cut({from.y / from_sum, from.z / from_sum}, {to.y / to_sum, to.z / to_sum}, weight);
    ++m_cut_count;
    m_lighter_side = cross(q - p, p) * double(weight), m_spans_target = part.from > 0 && part.to < 1;
    return true;
  }

  Obstacles::Sight sight_to(const Flat_chart::Corner& corner) const {
    const Vec direction = spoke(corner);
    Obstacles::Sight sight{{direction, cross(m_point, direction)}, {}};
    sight.weights[m_end] = m_weights, sight.weights[1 - m_end] = {1 - corner.u - corner.v, corner.u, corner.v};
    return sight;
  }

  int covers_at(const Flat_chart::Corner& corner) const {
    const Obstacles::Sight sight = sight_to(corner);
    int count = 0;
    for (Index k = m_selection.first; k < m_selection.past_needed; ++k) {
      const Obstacles::Entry& entry = m_obstacles.entries()[k];
      const Obstacles::Blocker& blocker = m_obstacles.blockers()[entry.blocker];
      if (blocker.blocks(sight) && needs(entry, is_under(blocker))) count += entry.crossings;
    }
    return count;
  }

  // One sight tells of a part that no cut crosses.
  double factor_if_seen(const Polygon& weights) {
    if (weights.size() < 3) return 0;
    const Vec centre = centre_of(weights);
    const Obstacles::Sight sight = sight_to({centre.y, centre.z});
    if (m_last_blocker != no_index && m_obstacles.blockers()[m_last_blocker].blocks(sight)) return 0;
    if ((m_last_blocker = m_obstacles.blocker_of(sight, m_selection)) != no_index) return 0;
    return point_factor(m_source->normal, weights.size(), [&](std::size_t k) {
      return spoke({weights[k].y, weights[k].z});
    });
  }

  // Slower than the sweep, but it needs no outline to close.
  CGAL_LTS_COLD double sum_of_rest() {
    ++m_stamp;
    m_chart.keep_corners(m_whole.size());
    m_rest.reset(m_whole);
    for (Index k = m_selection.first; k < m_selection.past_needed; ++k)
      if (hides_all(m_obstacles.entries()[k])) return 0;
    double sum = 0;
    m_rest.for_each_piece([&](const shadows::Convex& piece) { return sum += factor_to(piece), true; });
    return sum;
  }

  // Takes away what the blocker hides.
  bool hides_all(const Obstacles::Entry& entry) {
    const Obstacles::Blocker& blocker = m_obstacles.blockers()[entry.blocker];
    const auto is_behind = Index(is_under(blocker));
    if (!needs(entry, is_behind != 0)) return false;
    boost::container::static_vector<shadows::Half, 4> halves;
    for (const Index side : blocker.sides) {
      const Index half = side ^ is_behind;
      const Shadow& shadow = cast(side / 2);
      if (!shadow.meets[half % 2]) return false;
      if (shadow.meets[1 - half % 2]) halves.push_back(2 * first_edge + half);
    }
    const Vec depths = blocker.heights[1 - m_end] * (is_behind != 0 ? 1.0 : -1.0);
    if (greatest_of(depths) <= 0) return false;
    if (least_of(depths) < 0) {
      m_chart.set_line(m_first_plane + entry.blocker, depths);
      halves.push_back(2 * (m_first_plane + entry.blocker));
    }
    return halves.empty() || m_rest.add(halves, entry.blocker) == Rest::ALL;
  }

  using Rest = shadows::Subtraction<Flat_chart>;

  const Obstacles& m_obstacles;
  const End *m_source = nullptr, *m_target = nullptr;
  int m_end = 0;
  Flat_chart m_chart;
  Rest m_rest;
  shadows::Convex m_whole;
  Vec m_along_u{}, m_along_v{}, m_weights{}, m_point{};
  Obstacles::Selection m_selection;
  Cover_sweep m_sweep;
  std::array<Vec, 3> m_walls{}; // through the point and each side of the target
  std::size_t m_cut_count = 0;
  Vec m_lighter_side{};        // of the last cut
  bool m_spans_target = false; // whether it ends on the target's sides
  Index m_first_plane = 0, m_last_blocker = 0;
  std::vector<Shadow> m_shadows;
  std::uint64_t m_stamp = 0, m_pair_stamp = 0;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POINT_FACTOR_H
