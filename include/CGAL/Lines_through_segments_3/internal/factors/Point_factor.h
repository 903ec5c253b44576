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

#include <CGAL/Lines_through_segments_3/internal/factors/Flat_chart.h>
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
    for (std::size_t k = 0; k < weights.size(); ++k) {
      const Vec sum = weights[k] + after(weights, k);
      const Index line = sum.x == 0 ? 0 : sum.y == 0 ? 1 : sum.z == 0 ? 2 : 3;
      m_whole.push_back({m_chart.add_corner({weights[k].y, weights[k].z}), 2 * line});
    }
  }

  CGAL_LTS_FLATTEN double operator()(const Vec& weights, const Obstacles::Selection& selection) {
    ++m_stamp;
    m_weights = weights, m_point = m_source->at(weights), m_selection = selection;
    m_chart.keep_corners(m_whole.size());
    return find_cuts() ? sum_between_cuts() : sum_of_rest();
  }

private:
  static constexpr Index first_edge = 4;
  static constexpr std::size_t most_cuts = 64;

  // The line that an edge casts on the target.
  struct Shadow {
    std::uint64_t pair_stamp = 0, stamp = 0;
    std::array<Vec, 3> from_corners{}; // of the source; it is linear between them
    std::array<bool, 2> meets{};       // whether each of its halves has a part of the target
  };

  struct Cut {
    shadows::Half half;
    Index blocker;
    bool has_ends; // or else it stands for its whole line
    std::array<Flat_chart::Corner, 2> ends;
  };

  struct Piece {
    shadows::Convex polygon;
    Index likely_blocker = no_index;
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

  // The silhouettes and contacts that cross the target. Returns false if they are too many.
  bool find_cuts() {
    m_cuts.clear();
    // They give a multiple of the weights of the point at which a vertex appears.
    const std::array<Vec, 3>& c = m_target->corners;
    const std::array walls{cross(c[2] - c[1], c[1] - m_point), cross(c[0] - c[2], c[2] - m_point),
                           cross(c[1] - c[0], c[0] - m_point)};
    const auto image = [&](const Obstacles::Vertex& vertex) {
      const Vec v = vertex.at - m_point;
      return Vec{dot(walls[0], v), dot(walls[1], v), dot(walls[2], v)};
    };
    for (Index k = m_selection.first_seam; k < m_selection.past_seam; ++k) {
      if (m_cuts.size() == most_cuts) return false;
      const auto [kind, number] = m_obstacles.seams()[k];
      if (kind == Obstacles::Seam::CONTACT) {
        if (!m_obstacles.blockers()[number].may_touch[1 - m_end]) continue;
        m_chart.set_line(m_first_plane + number, m_obstacles.blockers()[number].heights[1 - m_end]);
        m_cuts.push_back({2 * (m_first_plane + number), number, false, {}});
        continue;
      }
      const Obstacles::Edge& edge = m_obstacles.edges()[number];
      const auto is_under_side = [&](int side) { return is_under(m_obstacles.blockers()[edge.blockers[side]]); };
      if (kind == Obstacles::Seam::FOLD && (is_under_side(0) == is_under_side(1)) == edge.is_oriented) continue;
      const Vec p = image(m_obstacles.vertices()[edge.vertices[0]]),
                q = image(m_obstacles.vertices()[edge.vertices[1]]);
      Hull::Stretch part;
      if (!part.keep_positive(p.x, q.x) || !part.keep_positive(p.y, q.y) || !part.keep_positive(p.z, q.z)) continue;
      if (const Shadow& shadow = cast(number); !shadow.meets[0] || !shadow.meets[1]) continue;
      const Vec from = p + (q - p) * part.from, to = q + (p - q) * (1 - part.to);
      const double from_sum = from.x + from.y + from.z, to_sum = to.x + to.y + to.z;
      const bool has_ends = smaller(from_sum, to_sum) > 0x1p-20 * (sum_of_magnitudes(p) + sum_of_magnitudes(q));
      m_cuts.push_back({2 * (first_edge + number),
                        edge.blockers[0],
                        has_ends,
                        {{{from.y / from_sum, from.z / from_sum}, {to.y / to_sum, to.z / to_sum}}}});
    }
    return true;
  }

  bool misses(const Cut& cut, const shadows::Convex& piece) const {
    return cut.has_ends && std::any_of(piece.begin(), piece.end(), [&](const shadows::Border& border) {
             return !m_chart.is_well_inside(cut.ends[0], border.half) &&
                    !m_chart.is_well_inside(cut.ends[1], border.half);
           });
  }

  // A piece that no cut crosses is wholly seen or wholly hidden, so one sight tells.
  double sum_between_cuts() {
    if (m_cuts.empty()) return is_seen(m_whole, no_index) ? factor_to(m_whole) : 0;
    std::size_t count = 1;
    shadows::copy(m_whole, m_pieces[0].polygon), m_pieces[0].likely_blocker = no_index;
    for (const Cut& cut : m_cuts)
      for (std::size_t k = count; k-- > 0;) {
        if (m_pieces.size() == count) m_pieces.emplace_back();
        Piece &piece = m_pieces[k], &rest = m_pieces[count];
        if ((count > 1 && misses(cut, piece.polygon)) || !m_rest.clip(piece.polygon, cut.half, &rest.polygon)) continue;
        piece.likely_blocker = rest.likely_blocker = cut.blocker;
        if (piece.polygon.empty())
          shadows::copy(rest.polygon, piece.polygon);
        else
          ++count;
      }
    double sum = 0;
    for (std::size_t k = 0; k < count; ++k)
      if (is_seen(m_pieces[k].polygon, m_pieces[k].likely_blocker)) sum += factor_to(m_pieces[k].polygon);
    return sum;
  }

  bool is_seen(const shadows::Convex& piece, Index likely_blocker) {
    Flat_chart::Corner centre{0, 0};
    for (const shadows::Border& border : piece)
      centre.u += m_chart[border.corner].u, centre.v += m_chart[border.corner].v;
    const double share = 1 / static_cast<double>(piece.size());
    centre = {centre.u * share, centre.v * share};
    const Vec direction = spoke(centre);
    Obstacles::Sight sight{{direction, cross(m_point, direction)}, {}};
    sight.weights[m_end] = m_weights, sight.weights[1 - m_end] = {1 - centre.u - centre.v, centre.u, centre.v};
    for (const Index b : {likely_blocker, m_last_blocker})
      if (b != no_index && m_obstacles.blockers()[b].blocks(sight)) return false;
    const Index blocker = m_obstacles.blocker_of(sight, m_selection);
    if (blocker != no_index) m_last_blocker = blocker;
    return blocker == no_index;
  }

  CGAL_LTS_COLD double sum_of_rest() {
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
  boost::container::static_vector<Cut, most_cuts> m_cuts;
  std::vector<Piece> m_pieces{1};
  Index m_first_plane = 0, m_last_blocker = 0;
  std::vector<Shadow> m_shadows;
  std::uint64_t m_stamp = 0, m_pair_stamp = 0;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_POINT_FACTOR_H
