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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_INCIDENCE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_INCIDENCE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/weight.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <numeric>

namespace CGAL::Lines_through_segments::internal {

// How one line meets the scene, reduced to ranks. Its weight, its owner and its isolation all follow from this.
struct Incidence {
  // A point at which the line meets a stretch, or at which a stretch along the line ends.
  struct Stop {
    Index vertex = no_index;
    Index stretch = no_index; // the first of the heaviest here
    Weight weight = 0;
    Weight weight_onward = 0; // of the stretch that runs along the line to the next stop
    bool is_junction = false;
  };

  // A stretch that meets the line in one point.
  struct Contact {
    Index stretch, stop;
    Index plane;       // the rank, by angle about the line, of the plane that holds the stretch
    bool above, below; // the sides of the line, in that plane, to which the stretch extends
  };

  Indices stretches;             // all that are met, ascending
  std::vector<Stop> stops;       // in lexicographic order
  std::vector<Contact> contacts; // by plane
  bool is_support = false;

  Index first_junction() const {
    Index first = no_index;
    for (const Stop& stop : stops)
      if (stop.is_junction) first = (std::min)(first, stop.vertex);
    return first;
  }

  Weight weight(const Scene& scene) const {
    std::size_t segments = 0, junctions = 0, plain_pieces = 0;
    bool piece_has_junction = false;
    for (const Stop& stop : stops) {
      segments += stop.weight;
      junctions += stop.is_junction ? 1 : 0;
      piece_has_junction |= stop.is_junction;
      if (stop.weight_onward == 0 && !std::exchange(piece_has_junction, false)) ++plain_pieces;
    }
    // Only a support meets one segment at several stops.
    if (scene.counts_segments && is_support) segments = scene.generators_of(stretches).size();
    return weight_of_line(scene.counts_segments, segments, junctions, plain_pieces);
  }

  // The first two supports of the plane that owns the line: of those with two supports on the line, the one with the
  // first support. Both are `no_index` if all are skew. \pre The line is no support, and has no junction.
  std::pair<Index, Index> owning_plane(const Scene& scene) const {
    std::pair<Index, Index> owner{no_index, no_index};
    for (std::size_t k = 1; k < contacts.size(); ++k) {
      const Index a = scene.stretches[contacts[k - 1].stretch].support,
                  b = scene.stretches[contacts[k].stretch].support;
      if (contacts[k - 1].plane == contacts[k].plane && a != b) owner = (std::min)(owner, {a, b});
    }
    return owner;
  }

  // The first two of the stops' stretches, whose square owns a line that meets only skew supports.
  std::pair<Index, Index> owning_pair() const {
    std::pair<Index, Index> owner{no_index, no_index};
    for (const Stop& stop : stops)
      owner = {(std::min)(owner.first, stop.stretch), (std::min)(owner.second, (std::max)(owner.first, stop.stretch))};
    return owner;
  }
};

// Finds the incidence of rational lines. It keeps its buffers from one line to the next.
class Incidence_finder {
public:
  explicit Incidence_finder(const Scene& scene) : m_scene(scene) {}

  // \pre `candidates` is ascending and has every stretch that the line meets. The line is finite.
  const Incidence& find(const Line6<Exact>& line, const Indices& candidates) {
    m_line = &line;
    m_axis = leading_axis(line.direction);
    m_touches.clear();
    m_vertices_on_line.clear();
    m_result.stretches.clear();
    m_result.is_support = false;
    const Line6<Ball> ball = ball_of(line);
    for (const Index stretch : candidates)
      if (may_meet(ball, m_scene.stretch_balls[stretch]) && add_touches(stretch)) m_result.stretches.push_back(stretch);
    find_stops();
    find_planes();
    return m_result;
  }

  // A stop of the last line, which must still exist.
  Rational_point point_of(const Incidence::Stop& stop) const {
    if (stop.vertex != no_index) return m_scene.vertices[stop.vertex].point;
    const Point4<Exact>&from = m_scene.from(stop.stretch).exact, &to = m_scene.to(stop.stretch).exact;
    const Offset of_from = offset_of(from), of_to = offset_of(to);
    const int k = sign_of(of_to[0]) != ZERO ? 0 : 1;
    return m_scene.frame.to_outer(zero_between(from, of_from[k], to, of_to[k]));
  }

private:
  // A point as seen along the line: linear in the point, and zero on the line.
  using Offset = std::array<Exact, 2>;

  struct Touch {
    Index stretch, vertex;
    Exact place, scale; // the coordinate on the line's leading axis is place / scale
    Offset outward;     // in the upper half plane
    bool above = false, below = false, runs_onward = false;
    Index stop = 0;
  };

  static bool may_meet(const Line6<Ball>& line, const Stretch_balls& stretch) {
    return !is_surely_nonzero(side(line, stretch.line)) &&
           sure_sign(dot(join(line, stretch.from).normal, join(line, stretch.to).normal)) != POSITIVE;
  }

  static Sign half_plane_of(const Offset& o) { return sign_of(o[1]) != ZERO ? sign_of(o[1]) : sign_of(o[0]); }
  static Comparison_result compare_angles(const Offset& a, const Offset& b) {
    return CGAL::compare(a[1] * b[0], a[0] * b[1]);
  }

  Offset offset_of(const Point4<Exact>& p) const {
    const Vec3<Exact>&d = m_line->direction, &m = m_line->moment;
    const int a = m_axis, b = (a + 1) % 3, c = (a + 2) % 3;
    return {d[c] * p.v[a] - d[a] * p.v[c] + m[b] * p.w, d[a] * p.v[b] - d[b] * p.v[a] + m[c] * p.w};
  }

  // Many stretches of a mesh end in one vertex, which is so tested once.
  Offset offset_of(Index vertex) {
    if (std::find(m_vertices_on_line.begin(), m_vertices_on_line.end(), vertex) != m_vertices_on_line.end()) return {};
    Offset offset = offset_of(m_scene.point(vertex).exact);
    if (half_plane_of(offset) == ZERO) m_vertices_on_line.push_back(vertex);
    return offset;
  }

  Touch& add_touch_at(Index stretch, Index vertex) {
    const Point4<Exact>& p = m_scene.point(vertex).exact;
    return m_touches.emplace_back(Touch{stretch, vertex, p.v[m_axis], p.w, {}});
  }

  bool add_touches(Index index) {
    const Stretch& stretch = m_scene.stretches[index];
    const Offset from = offset_of(stretch.from), to = offset_of(stretch.to);
    const Sign side_of_from = half_plane_of(from), side_of_to = half_plane_of(to);
    if (side_of_from == ZERO && side_of_to == ZERO) {
      const bool is_proper = stretch.from != stretch.to;
      add_touch_at(index, stretch.from).runs_onward = is_proper;
      if (is_proper) add_touch_at(index, stretch.to);
      m_result.is_support |= is_proper;
      return true;
    }
    if (side_of_from == side_of_to) return false;
    const Offset& outer = side_of_to == ZERO || side_of_from == POSITIVE ? from : to;
    if (side_of_from == ZERO || side_of_to == ZERO) {
      add_touch_at(index, side_of_from == ZERO ? stretch.from : stretch.to);
    } else {
      if (compare_angles(from, to) != EQUAL) return false;
      const int k = sign_of(to[1]) != ZERO ? 1 : 0;
      const Exact near_from = CGAL::abs(to[k]), near_to = CGAL::abs(from[k]);
      const Point4<Exact>&p = m_scene.from(index).exact, &q = m_scene.to(index).exact;
      m_touches.push_back(
          {index, no_index, p.v[m_axis] * near_from + q.v[m_axis] * near_to, p.w * near_from + q.w * near_to, {}});
    }
    Touch& touch = m_touches.back();
    touch.above = side_of_from == POSITIVE || side_of_to == POSITIVE;
    touch.below = side_of_from == NEGATIVE || side_of_to == NEGATIVE;
    touch.outward = half_plane_of(outer) == POSITIVE ? outer : Offset{-outer[0], -outer[1]};
    return true;
  }

  // Sorts `m_order`, ties by stretch, and calls `visit(touch, starts_group)` on each.
  template <class Compare, class Visitor>
  void visit_in_order(const Compare& compare, const Visitor& visit) {
    std::sort(m_order.begin(), m_order.end(), [&](const Touch* a, const Touch* b) {
      const Comparison_result order = compare(*a, *b);
      return order != EQUAL ? order == SMALLER : a < b;
    });
    for (std::size_t k = 0; k < m_order.size(); ++k)
      visit(*m_order[k], k == 0 || compare(*m_order[k - 1], *m_order[k]) != EQUAL);
  }

  void find_stops() {
    m_result.stops.clear();
    m_order.clear();
    for (Touch& touch : m_touches) m_order.push_back(&touch);
    const auto compare = [](const Touch& a, const Touch& b) {
      return a.vertex == b.vertex && a.vertex != no_index ? EQUAL : CGAL::compare(a.place * b.scale, b.place * a.scale);
    };
    visit_in_order(compare, [&](Touch& touch, bool is_new) {
      if (is_new) m_result.stops.emplace_back();
      Incidence::Stop& stop = m_result.stops.back();
      const Stretch& stretch = m_scene.stretches[touch.stretch];
      touch.stop = static_cast<Index>(m_result.stops.size() - 1);
      if (touch.vertex != no_index) stop.vertex = touch.vertex;
      if (stop.vertex == no_index && !is_new) stop.vertex = common_junction(stretch, m_scene.stretches[stop.stretch]);
      if (is_new || stretch.weight > stop.weight) stop.stretch = touch.stretch, stop.weight = stretch.weight;
      if (touch.runs_onward) stop.weight_onward = stretch.weight;
    });
    if (m_result.is_support) name_stops_inside_stretches();
    for (Incidence::Stop& stop : m_result.stops)
      if (stop.vertex != no_index) {
        stop.weight = m_scene.vertices[stop.vertex].weight;
        stop.is_junction = m_scene.vertices[stop.vertex].is_junction;
      }
  }

  // A stretch along the line touches only at its ends, but it runs on through the stops between them.
  void name_stops_inside_stretches() {
    for (const Touch& start : m_touches) {
      if (!start.runs_onward) continue;
      const Stretch& along = m_scene.stretches[start.stretch];
      for (Index k = start.stop + 1; m_result.stops[k].vertex != along.to; ++k) {
        Incidence::Stop& stop = m_result.stops[k];
        if (stop.vertex == no_index) stop.vertex = common_junction(along, m_scene.stretches[stop.stretch]);
        stop.weight_onward = along.weight;
      }
    }
  }

  static Index common_junction(const Stretch& a, const Stretch& b) {
    for (const Index junction : a.junctions)
      if (contains(b.junctions, junction)) return junction;
    CGAL_error_msg("stretches of two supports cross outside a junction");
    return no_index;
  }

  void find_planes() {
    m_result.contacts.clear();
    m_order.clear();
    for (Touch& touch : m_touches)
      if (touch.above || touch.below) m_order.push_back(&touch);
    Index plane_count = 0;
    visit_in_order(
        [](const Touch& a, const Touch& b) { return compare_angles(a.outward, b.outward); },
        [&](const Touch& touch, bool is_new) {
          plane_count += is_new ? 1 : 0;
          m_result.contacts.push_back({touch.stretch, touch.stop, plane_count - 1, touch.above, touch.below});
        });
  }

  const Scene& m_scene;
  const Line6<Exact>* m_line = nullptr;
  int m_axis = 0;
  std::vector<Touch> m_touches;
  std::vector<Touch*> m_order;
  Indices m_vertices_on_line;
  Incidence m_result;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_INCIDENCE_H
