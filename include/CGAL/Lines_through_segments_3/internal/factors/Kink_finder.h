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
#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>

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
  template <class L>
  Kinks find(const Obstacles& obstacles, const std::array<End, 2>& ends, int end, const Polygon& cell,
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
      note(error_of(1.0, smaller(-range.low, range.high) / range.width()), [&] { return heights; });
    }
    lay_out_corners();
    for (std::size_t k = 0; k < m_edges.size(); ++k) add_traces<L>(m_edges[k], k < m_target->size());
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
    double turn = -1;   // if known, the triangle of it and its two neighbours, as a share of the target
  };

  struct Edge {
    Vec p, q;
    std::array<Index, 2> corners;
    double breadth; // the most of the target's width that it can span, up to 1
  };

  // An edge from the corners of the cell, of which the first comes twice in a triangle.
  struct View {
    std::array<Vec, 4> points, normals; // from the edge's start; of their planes with it
    std::array<Range, 4> target;        // the offsets of its corners
    double sharpness = 0;               // 1 over the least of their widths
    bool has_target = false;
  };

  // After the three coordinates.
  enum Column { NEARNESS = 3, BREADTH, BREADTH_AT_SIDES, COLUMN_COUNT };

  // A kink changes the share `swept` of the target in the share `part` of the cell. The stronger it is, the more it is
  // like a step, of which a rule misses most.
  template <class T>
  static T error_of(const T& swept, const T& part) {
    return swept * smaller(part, swept * 0.13 + 0.015);
  }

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

  void lay_out_corners() {
    for (std::vector<double>& column : m_columns)
      if (column.size() < m_corners.size() + widest_lanes) column.resize(2 * m_corners.size() + widest_lanes);
    for (std::size_t k = 0; k < m_corners.size(); ++k) {
      const Corner& c = m_corners[k];
      m_columns[0][k] = c.at.x, m_columns[1][k] = c.at.y, m_columns[2][k] = c.at.z, m_columns[NEARNESS][k] = c.nearness;
      m_columns[BREADTH][k] = c.breadth, m_columns[BREADTH_AT_SIDES][k] = c.meets_sides ? c.breadth : 0;
    }
  }

  // How far a corner appears from the edge's line, from the point for which that has this normal.
  double offset(const Edge& edge, const Vec& normal, Index corner) const {
    return dot(normal, m_corners[corner].at - edge.p) * m_corners[corner].nearness;
  }

  View view_of(const Edge& edge) const {
    View view;
    for (std::size_t k = 0; k < 4; ++k) {
      view.points[k] = m_points[k < m_points.size() ? k : 0] - edge.p;
      view.normals[k] = cross(edge.q - edge.p, view.points[k]);
    }
    return view;
  }

  void measure_target(const Edge& edge, View& view) const {
    if (std::exchange(view.has_target, true)) return;
    for (Index corner = 0; corner < m_target->size(); ++corner) {
      const Vec v = (m_corners[corner].at - edge.p) * m_corners[corner].nearness;
      for (std::size_t k = 0; k < 4; ++k) view.target[k].add(dot(view.normals[k], v));
    }
    double least = infinity;
    for (const Range& range : view.target) least = smaller(least, range.width());
    view.sharpness = 1 / (least + 0x1p-300);
  }

  // Most corners have no trace in the cell, or too weak a one. That is found for several at once.
  template <class L>
  void add_traces(const Edge& edge, bool is_of_target) {
    View view = view_of(edge);
    if (!is_of_target && distance_to_segment(m_centre, edge.p, edge.q) < 1.5 * m_radius) add_layer(edge, view);
    for (std::size_t first = is_of_target ? m_target->size() : 0; first < m_corners.size(); first += L::width) {
      const auto column = [&](int k) { return L::load(&m_columns[k][first]); };
      const Vec3<L> v{column(0) - edge.p.x, column(1) - edge.p.y, column(2) - edge.p.z};
      const std::array values{along(view.normals[0], v), along(view.normals[1], v), along(view.normals[2], v),
                              along(view.normals[3], v)};
      const L low = smaller(smaller(values[0], values[1]), smaller(values[2], values[3]));
      const L high = larger(larger(values[0], values[1]), larger(values[2], values[3]));
      const L lesser = smaller(-low, high),
              breadth = smaller(column(is_of_target ? BREADTH_AT_SIDES : BREADTH), edge.breadth);
      unsigned mask = first_lanes<L>(m_corners.size() - first) & less((high - low) * m_negligible, breadth * lesser);
      if (mask == 0) continue;
      measure_target(edge, view);
      const L swept = breadth * smaller(lesser * column(NEARNESS) * view.sharpness, 1);
      mask &= less(m_negligible, error_of(swept, lesser / (high - low)));
      if (mask != 0) mask &= pass_between_ends(edge, view, v, values);
      for (; mask != 0; mask &= mask - 1) add_trace(edge, view, static_cast<Index>(first) + lowest_bit(mask));
    }
  }

  template <class L>
  static L along(const Vec& a, const Vec3<L>& b) {
    return b.x * a.x + b.y * a.y + b.z * a.z;
  }

  // Whether the corners `edge.p + v` may appear on the edge itself, and not only on its line, from the parts of their
  // traces in the cell. From a point in their plane, one appears at the share top / bottom of the edge.
  template <class L>
  static unsigned pass_between_ends(const Edge& edge, const View& view, const Vec3<L>& v,
                                    const std::array<L, 4>& values) {
    const Vec step = edge.q - edge.p;
    const double length_squared = dot(step, step);
    const L place = along(step, v), height = (v.x * v.x + v.y * v.y + v.z * v.z) * length_squared - place * place;
    const auto share_from = [&](const Vec& point) {
      const double its_place = dot(step, point);
      const L its_height = along(point, v) * length_squared - place * its_place;
      return std::pair{height * its_place - place * its_height, (height - its_height) * length_squared};
    };
    const std::array shares{share_from(view.points[0]), share_from(view.points[1]), share_from(view.points[2]),
                            share_from(view.points[3])};
    unsigned past_start = 0, before_end = 0;
    const auto add_side = [&](int k, int next) {
      const unsigned crosses = less(values[k], 0) ^ less(values[next], 0);
      const L of_here = magnitude(values[next]), of_next = magnitude(values[k]);
      const L top = shares[k].first * of_here + shares[next].first * of_next,
              bottom = shares[k].second * of_here + shares[next].second * of_next;
      const L sign = if_less(bottom, 0, -1, 1);
      past_start |= crosses & ~less(top * sign, 0), before_end |= crosses & ~less((bottom - top) * sign, 0);
    };
    add_side(0, 1), add_side(1, 2), add_side(2, 3), add_side(3, 0);
    return past_start & before_end;
  }

  void add_trace(const Edge& edge, View& view, Index c) {
    if (c == edge.corners[0] || c == edge.corners[1]) return;
    Corner& corner = m_corners[c];
    const Vec v = corner.at - edge.p;
    std::array<double, 4> values{};
    Range range;
    for (std::size_t k = 0; k < 4; ++k) range.add(values[k] = dot(view.normals[k], v));
    const double lesser = smaller(-range.low, range.high), breadth = smaller(edge.breadth, corner.breadth);

    // The view is that of the cell's farthest point on the lesser side of the trace.
    std::size_t farthest = 0;
    for (std::size_t k = 1; k < 4; ++k)
      farthest = values[k] == (lesser == range.high ? range.high : range.low) ? k : farthest;
    const double own = values[farthest] * corner.nearness, width = view.target[farthest].width() + 0x1p-300;
    const auto reach = [&](int k) {
      return magnitude(offset(edge, view.normals[farthest], corner.next[k]) - own) + 0x1p-300;
    };
    const double depth = magnitude(own);
    if (corner.degree == 2 && corner.turn < 0)
      corner.turn = spread(c, corner.next[0], corner.next[1]) / m_target_spread;
    const double wedge = corner.degree == 2 ? depth * width * corner.turn / (reach(0) * reach(1)) : depth / reach(0);
    const double error = error_of(smaller(breadth, depth / width * smaller(breadth, wedge)), lesser / range.width());
    if (!(error > m_negligible)) return;
    const auto at = [&](int k) { return dot(cross(edge.p - m_source->corners[k], edge.q - edge.p), v); };
    note(error, [&] { return Vec{at(0), at(1), at(2)}; });
  }

  // An edge that is far nearer to one part of the cell than to the rest sweeps over the target within a thin layer. The
  // cut goes where the distance is the geometric mean.
  void add_layer(const Edge& edge, View& view) {
    measure_target(edge, view);
    const std::array<Range, 4>& views = view.target;
    std::size_t widest = 0;
    for (std::size_t k = 1; k < m_points.size(); ++k)
      if (views[k].width() > views[widest].width()) widest = k;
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
    for (const double sign : {1, -1}) {
      const auto reach = [&](Index k) { return sign * offset(edge, view.normals[widest], k); };
      Index corner = 0;
      for (Index k = 1; k < m_target->size(); ++k) corner = reach(k) > reach(corner) ? k : corner;
      across = across + (m_corners[corner].at - edge.p) * (sign * m_corners[corner].nearness);
    }
    const double mean = std::sqrt(thinnest) * views[widest].width();
    const auto at = [&](int k) { return dot(cross(edge.p - m_source->corners[k], edge.q - edge.p), across) - mean; };
    note(error, [&] { return Vec{at(0), at(1), at(2)}; });
  }

  template <class Trace>
  void note(double error, const Trace& trace) {
    m_kinks.error += error * error;
    if (error > m_worst) m_worst = error, m_kinks.worst = trace();
  }

  const End* m_source = nullptr;
  const Polygon* m_target = nullptr;
  Polygon m_points; // of the cell
  Vec m_centre{};
  double m_radius = 0, m_target_spread = 0, m_target_width = 0, m_worst = 0, m_negligible = 0;
  std::vector<Corner> m_corners;                           // those of the target first
  std::vector<Edge> m_edges;                               // likewise
  std::array<std::vector<double>, COLUMN_COUNT> m_columns; // of the corners
  Indices m_corner_of;
  Kinks m_kinks;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_KINK_FINDER_H
