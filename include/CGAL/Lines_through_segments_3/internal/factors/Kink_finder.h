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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_KINK_FINDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_KINK_FINDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/Obstacles.h>

namespace CGAL::Lines_through_segments::internal::factors {

// What a point sees changes its shape where a corner, of the target or of an outline, passes an edge of one: on the
// trace of the plane through both. There the integrand has a kink, and each band of light or shade begins at one. This
// finds the traces that cross a cell, and estimates from the geometry alone what a rule can miss at each.
class Kink_finder {
public:
  struct Kinks {
    double error = 0; // as a share of the cell's integral with nothing in the way
    Vec worst{};      // the function that is zero on the worst trace, by its values at the corners of the end
  };

  // For the cell to which the obstacles were last narrowed. Kinks under `negligible` are left out.
  CGAL_LTS_FLATTEN Kinks find(const Obstacles& obstacles, const std::array<End, 2>& ends, int end, const Polygon& cell,
                              double negligible) {
    m_negligible = negligible, m_points = ends[end].at(cell);
    m_source = &ends[end], m_target = &ends[1 - end].points;
    m_centre = centre_of(m_points);
    m_radius = radius_of(m_points, m_centre);
    m_kinks = {}, m_worst = 0;
    m_corners.clear(), m_edges.clear();
    if (m_corner_of.size() < obstacles.vertices().size()) m_corner_of.resize(obstacles.vertices().size());
    add_target();
    for (const Obstacles::Outline& outline : obstacles.outlines()) add_outline(outline);
    for (const Obstacles::Contact& contact : obstacles.contacts()) {
      if (contact.end != end) {
        add_outline({contact.p, contact.q, {no_index, no_index}, {}});
        continue;
      }
      const Vec& heights = obstacles.blockers()[contact.blocker].heights[end];
      const Range range(cell, heights);
      note(error_of(1, smaller(-range.low, range.high) / range.width()), heights);
    }
    for (std::size_t k = 0; k < m_edges.size(); ++k) add_traces(m_edges[k], k < m_target->size());
    m_kinks.error = std::sqrt(m_kinks.error);
    return m_kinks;
  }

private:
  struct Corner {
    Vec at;
    double nearness;             // 1 over the distance from the cell's centre
    Index vertex;                // of the obstacles, or else `no_index`
    bool meets_sides;            // whether it can pass a side of the target
    std::array<Index, 2> next{}; // the corners at the other ends of its edges
    Index degree = 0;
    double breadth = 0; // that of its broadest edge
  };

  struct Edge {
    Vec p, q;
    std::array<Index, 2> corners;
    double breadth; // the most of the target's width that it can span, up to 1
  };

  // A kink changes the share `swept` of the target in the share `part` of the cell. The stronger it is, the more it is
  // like a step, of which a rule misses most.
  static double error_of(double swept, double part) { return swept * smaller(part, 0.015 + 0.13 * swept); }

  Index add_corner(const Vec& at, Index vertex, bool meets_sides) {
    if (vertex != no_index) {
      Index& known = m_corner_of[vertex];
      if (known < m_corners.size() && m_corners[known].vertex == vertex) return known;
      known = static_cast<Index>(m_corners.size());
    }
    m_corners.push_back({at, 1 / (length_of(at - m_centre) + 0x1p-500), vertex, meets_sides});
    return static_cast<Index>(m_corners.size() - 1);
  }

  void add_edge(const Vec& p, const Vec& q, Index from, Index to) {
    const Vec &start = m_corners[from].at, &end = m_corners[to].at;
    const double span = m_target_width * (distance_to_segment(m_centre, start, end) - m_radius);
    const double breadth = from < m_target->size() || span <= 0 ? 1 : smaller(1, 2 * length_of(end - start) / span);
    m_edges.push_back({p, q, {from, to}, breadth});
    for (const Index c : {from, to}) m_corners[c].breadth = larger(m_corners[c].breadth, breadth);
    m_corners[from].next[m_corners[from].degree++ % 2] = to;
    m_corners[to].next[m_corners[to].degree++ % 2] = from;
  }

  void add_target() {
    const auto count = static_cast<Index>(m_target->size());
    for (const Vec& p : *m_target) add_corner(p, no_index, false);
    for (Index k = 0; k < count; ++k) add_edge((*m_target)[k], after(*m_target, k), k, (k + 1) % count);
    m_target_spread = spread(0, 1, 2) + (count == 4 ? spread(0, 2, 3) : 0) + 0x1p-500;
    double longest = 0x1p-100;
    for (Index k = 0; k < count; ++k) longest = larger(longest, length_of(direction(k) - direction((k + 1) % count)));
    m_target_width = m_target_spread / longest;
  }

  // Where an edge leaves the hull stands for a corner, so that edges which run side by side are seen to pass.
  void add_outline(const Obstacles::Outline& o) {
    const auto corner = [&](int k, double t) {
      const bool is_vertex = t == k && o.vertices[k] != no_index;
      return add_corner(t == 1 ? o.q : o.p + (o.q - o.p) * t, is_vertex ? o.vertices[k] : no_index, is_vertex);
    };
    const Index from = corner(0, o.inside.from), to = corner(1, o.inside.to);
    add_edge(o.p, o.q, from, to);
  }

  Vec direction(Index corner) const { return (m_corners[corner].at - m_centre) * m_corners[corner].nearness; }
  double spread(Index a, Index b, Index c) const {
    return magnitude(dot(cross(direction(a), direction(b)), direction(c)));
  }

  // The triangle of a corner and its two neighbours, as a share of the target.
  double turn_at(const Corner& corner) const {
    return spread(static_cast<Index>(&corner - m_corners.data()), corner.next[0], corner.next[1]) / m_target_spread;
  }

  void add_traces(const Edge& edge, bool is_of_target) {
    const Vec step = edge.q - edge.p;
    const std::size_t target_size = m_target->size();
    std::array<Vec, 4> normals{};
    for (std::size_t k = 0; k < 4; ++k)
      normals[k] = k < m_points.size() ? cross(edge.p - m_points[k], step) : normals[0];
    if (!is_of_target && distance_to_segment(m_centre, edge.p, edge.q) < 1.5 * m_radius) add_layer(edge, normals);
    for (Index c = is_of_target ? Index(target_size) : 0; c < m_corners.size(); ++c) {
      const Corner& corner = m_corners[c];
      if ((is_of_target && !corner.meets_sides) || c == edge.corners[0] || c == edge.corners[1]) continue;
      const Vec v = corner.at - edge.p;
      const std::array values{dot(normals[0], v), dot(normals[1], v), dot(normals[2], v), dot(normals[3], v)};
      Range range;
      for (const double value : values) range.add(value);
      const double lesser = smaller(-range.low, range.high);
      const double breadth = smaller(edge.breadth, corner.breadth);
      if (breadth * lesser <= m_negligible * range.width() || !passes_between_ends(edge, corner.at, values)) continue;

      // How far corners appear from the edge, from the cell's farthest point on the lesser side of the trace.
      std::size_t farthest = 0;
      for (std::size_t k = 1; k < 4; ++k)
        farthest = values[k] == (lesser == range.high ? range.high : range.low) ? k : farthest;
      const auto offset = [&](Index k) {
        return dot(normals[farthest], m_corners[k].at - edge.p) * m_corners[k].nearness;
      };
      Range of_target;
      for (Index k = 0; k < target_size; ++k) of_target.add(offset(k));
      const double own = offset(c), width = of_target.width() + 0x1p-300;
      const auto reach = [&](int k) { return magnitude(offset(corner.next[k]) - own) + 0x1p-300; };
      const double depth = magnitude(own);
      const double wedge =
          corner.degree == 2 ? depth * width * turn_at(corner) / (reach(0) * reach(1)) : depth / reach(0);
      const double error = error_of(smaller(breadth, depth / width * smaller(breadth, wedge)), lesser / range.width());
      if (error <= m_negligible) continue;
      const auto at = [&](int k) { return dot(cross(edge.p - m_source->corners[k], step), v); };
      note(error, {at(0), at(1), at(2)});
    }
  }

  // An edge that is far nearer to one part of the cell than to the rest sweeps over the target within a thin layer. The
  // cut goes where the distance is the geometric mean.
  void add_layer(const Edge& edge, const std::array<Vec, 4>& normals) {
    const auto offset = [&](const Vec& normal, Index k) {
      return dot(normal, m_corners[k].at - edge.p) * m_corners[k].nearness;
    };
    std::array<Range, 4> views;
    std::size_t widest = 0;
    for (std::size_t k = 0; k < m_points.size(); ++k) {
      for (Index corner = 0; corner < m_target->size(); ++corner) views[k].add(offset(normals[k], corner));
      if (views[k].width() > views[widest].width()) widest = k;
    }
    const auto place = [&](std::size_t k) { return std::clamp(views[k].high / views[k].width(), 0.0, 1.0); };
    double error = 0, thinnest = 1;
    for (std::size_t k = 0; k < m_points.size(); ++k) {
      const double ratio = views[k].width() / views[widest].width();
      if (!(ratio > 0x1p-30)) continue;
      const double own =
          magnitude(place(k) - place(widest)) * smaller(3 * ratio, 0.04 * square(square(square(1 - ratio))));
      if (own > error) error = own, thinnest = ratio;
    }
    if (error <= m_negligible) return;
    Vec across{0, 0, 0};
    for (const auto& [extreme, sign] : {std::pair{views[widest].high, 1.0}, {views[widest].low, -1.0}}) {
      Index corner = 0;
      while (corner + 1 < m_target->size() && offset(normals[widest], corner) != extreme) ++corner;
      across = across + (m_corners[corner].at - edge.p) * (sign * m_corners[corner].nearness);
    }
    const double mean = std::sqrt(thinnest) * views[widest].width();
    const auto at = [&](int k) { return dot(cross(edge.p - m_source->corners[k], edge.q - edge.p), across) - mean; };
    note(error, {at(0), at(1), at(2)});
  }

  // Whether the point may appear on the edge itself, and not only on its line, from the trace's part in the cell.
  bool passes_between_ends(const Edge& edge, const Vec& point, const std::array<double, 4>& values) const {
    bool is_past_start = false, is_before_end = false;
    const Vec step = edge.q - edge.p, v = point - edge.p;
    const double along = dot(step, v), length_squared = dot(step, step);
    // The point's distance from the edge's line, as a vector, times the square of the edge's length.
    const Vec off = v * length_squared - step * along;
    for (std::size_t k = 0; k < m_points.size(); ++k) {
      const double here = values[k], next = values[k + 1 < m_points.size() ? k + 1 : 0];
      if ((here < 0) == (next < 0)) continue;
      const Vec x = m_points[k] + (after(m_points, k) - m_points[k]) * (here / (here - next)) - edge.p;
      const double x_along = dot(step, x), far = dot(x, x) * length_squared - x_along * x_along, near = dot(off, x);
      const double place = along * far - x_along * near;
      is_past_start |= place >= 0;
      is_before_end |= place <= length_squared * (far - near);
    }
    return is_past_start && is_before_end;
  }

  void note(double error, const Vec& trace) {
    m_kinks.error += error * error;
    if (error > m_worst) m_worst = error, m_kinks.worst = trace;
  }

  const End* m_source = nullptr;
  const Polygon* m_target = nullptr;
  Polygon m_points; // of the cell
  Vec m_centre{};
  double m_radius = 0, m_target_spread = 0, m_target_width = 0, m_worst = 0, m_negligible = 0;
  std::vector<Corner> m_corners; // those of the target first
  std::vector<Edge> m_edges;     // likewise
  Indices m_corner_of;
  Kinks m_kinks;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_KINK_FINDER_H
