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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FILTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FILTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/psi.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Lamp_shaft.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Sweep.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// The umbra ends where the last clear sights close. The sight that they close on meets the lamp and the target, and
// passes through no face. It touches three edges that are silhouettes for it, and whose faces surround it.
//
// This rules out, on balls, what surely is no such sight. What it lets pass need not be one.
class Event_filter {
public:
  struct Edge {
    Index from, to;
    Point4<Ball> p, q;
    Line6<Ball> line;
    // A sight along d has the edge's face on the side sign(d . normal) of the edge. The second face's may be zero.
    std::array<Vec3<Ball>, 2> normals;
    Sign blocked_side; // for all sights for which the edge is a silhouette, or `ZERO` if that is not known
    bool is_of_lamp;
    Box reach;

    bool has(Index node) const { return node == from || node == to; }
    Index node_shared_with(const Edge& other) const { return other.has(from) ? from : other.has(to) ? to : no_index; }
  };
  using Triple = std::array<const Edge*, 3>;

  Event_filter(const Node_set& nodes, const Lamp_shaft& shaft) : m_nodes(nodes), m_shaft(shaft) {
    for (const Lamp_shaft::Corner& corner : shaft.lamp()) m_lamp.points.push_back(local(corner.node));
    for (const Index v : shaft.target().corners) m_target.points.push_back(local(v));
    m_lamp.join_points();
    m_target.join_points();
    add_lamp_edges();
    m_screens.resize(shaft.blockers().size());
    m_edges.reserve(m_edges.size() + 3 * m_screens.size());
    Indices triangles;
    for (Index k = 0; k < m_screens.size(); ++k) add_blocker(k), triangles.push_back(shaft.blockers()[k].triangle);
    m_tree = nodes.scene().tree_of(triangles);
  }

  const std::vector<Edge>& edges() const { return m_edges; }

  Point4<Ball> local(const Fine_point& p) const {
    return {Step(m_nodes.fine(m_shaft.target().corners[0]), p).ball(), {1, 0}};
  }
  Point4<Ball> local(Index node) const { return local(m_nodes.fine(node)); }

  // Whether a sight may touch both. Psi of a side of the lamp or of the target has one sign on their square if it has
  // it at the four corners.
  CGAL_LTS_FLATTEN bool may_pair(const Edge& a, const Edge& b) const {
    if (a.node_shared_with(b) != no_index) return true;
    if (a.is_of_lamp && b.is_of_lamp) return false;
    const Square<Ball> square{{join(a.p, b.p), join(a.q, b.p), join(a.p, b.q), join(a.q, b.q)}, {}};
    const auto misses = [&](const Polygon& polygon) {
      unsigned signs = 0;
      for (const Line6<Ball>& line : polygon.lines) {
        const Bilinear<Ball> f = square.curve_of(line);
        const Sign sign = sure_sign(f.at_zero.constant);
        if (sure_sign(f.at_zero.slope) == sign && sure_sign(f.at_infinity.constant) == sign &&
            sure_sign(f.at_infinity.slope) == sign)
          signs |= bit(sign);
      }
      return (signs & both_signs) == both_signs;
    };
    return (a.is_of_lamp || b.is_of_lamp || !misses(m_lamp)) && !misses(m_target);
  }

  // The sign of det(d, a, b) for the direction d of each sight that touches both, or `ZERO` if that is not known.
  Sign turn(const Edge& a, const Edge& b) const {
    const Vec3<Ball> normal = cross(a.line.direction, b.line.direction);
    const Sign sign = facing(a, normal);
    return sign != ZERO ? sign : facing(b, normal);
  }

  // `turns[k]` is that of the two edges after the k-th. Three half-planes surround a point if their normals span the
  // plane.
  static bool may_surround(const Triple& edges, const std::array<Sign, 3>& turns) {
    unsigned signs = 0;
    for (int k = 0; k < 3; ++k) signs |= bit(edges[k]->blocked_side * turns[k]);
    return (signs & both_signs) != both_signs;
  }

  // Whether any line through all three may be such a sight.
  bool may_close(const Triple& edges) const {
    bool share_a_node = false;
    for (int k = 0; k < 3; ++k) {
      const Edge &a = *edges[k], &b = *edges[(k + 1) % 3], &c = *edges[(k + 2) % 3];
      const Index apex = a.node_shared_with(b);
      if (apex == no_index) continue;
      if (c.has(apex)) return false;
      share_a_node = true;
      const Point4<Ball>&at = apex == a.from ? a.p : a.q, &end_of_a = apex == a.from ? a.q : a.p;
      if (!spans(Sweep<Ball>::fan(at, c.p, c.q), edges).empty()) return true;
      // The other lines lie in the plane of a and b. If c ends on one of them, they are that end's fan.
      if (c.node_shared_with(a) != no_index || c.node_shared_with(b) != no_index) continue;
      const Plane4<Ball> plane = join(b.line, end_of_a);
      if (may_close({plane, plane}, Sweep<Ball>::pencil(c.line, at, end_of_a), {&a, &b, &c})) return true;
    }
    const Edge& rail = *edges[0];
    return !share_a_node && may_close(Sweep<Ball>::pencil(edges[1]->line, rail.p, rail.q),
                                      Sweep<Ball>::pencil(edges[2]->line, rail.p, rail.q), edges);
  }

  // Where a sweep of lines through the three edges may hold such sights, in ascending order.
  std::vector<Span> spans(const Sweep<Ball>& sweep, const Triple& edges, Parts parts = all_parts) const {
    std::vector<Span> result;
    add_spans(sweep, edges, parts, {0, 1}, 0, result);
    return result;
  }

private:
  struct Polygon {
    boost::container::small_vector<Point4<Ball>, 4> points;
    boost::container::small_vector<Line6<Ball>, 4> lines;

    void join_points() {
      for (std::size_t k = 0; k < points.size(); ++k) lines.push_back(join(points[k], points[(k + 1) % points.size()]));
    }

    Parts missed_by(const Sweep<Ball>& sweep) const {
      Sure_signs some;
      for (const Line6<Ball>& line : lines) some = some | sides_of(sweep, line);
      return some.positive & some.negative;
    }
  };

  // A blocker's sides, and across each the blocker that goes on, if any.
  struct Screen {
    struct Side {
      Line6<Ball> line;
      Index neighbour;
      int neighbours_side;
      bool turns_alike;
    };
    boost::container::small_vector<Side, 3> sides;
    mutable std::size_t stamp = 0; // of the last sweep that it was tried on
  };

  bool may_close(const Sweep<Ball>::Pencil& g, const Sweep<Ball>::Pencil& h, const Triple& edges) const {
    const auto beside = [](const Sweep<Ball>::Pencil& planes, const Edge& e) {
      return (Sure_signs(planes[0](e.p), planes[1](e.p)) * Sure_signs(planes[0](e.q), planes[1](e.q))).positive;
    };
    Parts parts = ~beside(g, *edges[2]);
    if (parts != 0) parts &= ~beside(h, *edges[1]);
    return parts != 0 && !spans(Sweep<Ball>::meeting(g, h), edges, parts).empty();
  }

  // The sign of normal . d, for the direction d of each sight that touches the edge, or `ZERO`.
  Sign facing(const Edge& e, const Vec3<Ball>& normal) const {
    const Ball at_p = dot(normal, e.p.v), at_q = dot(normal, e.q.v);
    const auto from = [&](const Polygon& polygon) {
      unsigned signs = 0;
      for (const Point4<Ball>& point : polygon.points) {
        const Ball there = dot(normal, point.v);
        signs |= bit(sure_sign(at_p - there)) | bit(sure_sign(at_q - there));
      }
      return signs == bit(POSITIVE) ? POSITIVE : signs == bit(NEGATIVE) ? NEGATIVE : ZERO;
    };
    const Sign sign = e.is_of_lamp ? ZERO : from(m_lamp);
    return sign != ZERO ? sign : -from(m_target);
  }

  Vec3<Ball> normal_of(const Scene_triangle& t) const {
    const Fine_point& base = m_nodes.fine(t.corners[0]);
    return cross(Step(base, m_nodes.fine(t.corners[1])).ball(), Step(base, m_nodes.fine(t.corners[2])).ball());
  }

  Edge edge(Index from, Index to, const Vec3<Ball>& normal, const Box& reach) const {
    const Point4<Ball> p = local(from), q = local(to);
    return {from, to, p, q, join(p, q), {normal, {}}, ZERO, false, reach};
  }

  // Sights do not touch an edge in the target's plane, but in that plane.
  void add_lamp_edges() {
    const Lamp_shaft::Ring& ring = m_shaft.lamp();
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Lamp_shaft::Corner &from = ring[k], &to = ring[(k + 1) % ring.size()];
      if (from.is_on_target_plane && to.is_on_target_plane) continue;
      m_edges.push_back(edge(from.node, to.node, -normal_of(m_shaft.lamp_plane()), {{0, 0, 0}, {1, 1, 1}}));
      m_edges.back().is_of_lamp = true;
      m_edges.back().blocked_side = -m_shaft.pane_side();
    }
  }

  Index blocker_of(Index triangle) const {
    const std::vector<Lamp_shaft::Blocker>& all = m_shaft.blockers();
    const auto found = std::partition_point(all.begin(), all.end(),
                                            [&](const Lamp_shaft::Blocker& b) { return b.triangle < triangle; });
    return found != all.end() && found->triangle == triangle ? Index(found - all.begin()) : no_index;
  }

  void add_blocker(Index number) {
    heed_progress();
    const Lamp_shaft::Blocker& blocker = m_shaft.blockers()[number];
    const Fine_scene& scene = m_nodes.scene();
    const Scene_triangle& t = scene.triangles()[blocker.triangle];
    const Vec3<Ball> normal = normal_of(t);
    for (std::size_t k = 0; k < blocker.ring.size(); ++k) {
      const Lamp_shaft::Corner &from = blocker.ring[k], &to = blocker.ring[(k + 1) % blocker.ring.size()];
      Edge e = edge(from.node, to.node, normal, blocker.reach);
      Screen::Side& side = m_screens[number].sides.emplace_back(Screen::Side{e.line, no_index, 0, false});
      if (from.is_on_target_plane && to.is_on_target_plane) continue;
      e.blocked_side = facing(e, normal);
      if (from.side >= 0 && !(from.is_on_lamp_plane && to.is_on_lamp_plane) && t.neighbours[from.side] != no_index) {
        const Scene_triangle& other = scene.triangles()[t.neighbours[from.side]];
        side.turns_alike = scene.turns_like_neighbour(t, from.side);
        link(side, blocker_of(t.neighbours[from.side]), e);
        if (side.neighbour < number) continue;
        if (scene.holds(t, other) && side.turns_alike == (t.is_flipped == other.is_flipped)) continue;
        e.normals[1] = side.turns_alike ? -normal_of(other) : normal_of(other);
        const Sign other_side = facing(e, e.normals[1]);
        if (e.blocked_side * other_side == NEGATIVE) continue;
        if (e.blocked_side == ZERO) e.blocked_side = other_side;
      }
      m_edges.push_back(e);
    }
  }

  void link(Screen::Side& side, Index neighbour, const Edge& e) const {
    if (neighbour == no_index) return;
    const Lamp_shaft::Ring& ring = m_shaft.blockers()[neighbour].ring;
    for (std::size_t k = 0; k < ring.size(); ++k)
      if (e.has(ring[k].node) && e.has(ring[(k + 1) % ring.size()].node))
        side.neighbour = neighbour, side.neighbours_side = int(k);
  }

  // Where an edge is no silhouette, or the three faces leave a way past.
  static Parts left_open(const Sweep<Ball>& sweep, const Triple& edges) {
    Parts open = 0;
    Sure_signs some;
    for (int k = 0; k < 3; ++k) {
      const Sure_signs first = directions_of(sweep, edges[k]->normals[0]),
                       second = directions_of(sweep, edges[k]->normals[1]);
      open |= (first * second).negative;
      some = some | (first | second) * directions_of(sweep, cross(edges[(k + 1) % 3]->line.direction,
                                                                  edges[(k + 2) % 3]->line.direction));
    }
    return open | (some.positive & some.negative);
  }

  // A line that is inside all sides of two neighbours but their seam passes through one of them, or through the seam.
  Parts blocked_by(const Screen& screen, const Sweep<Ball>& sweep, Parts parts) const {
    const auto inside = [&](const Screen& which, int skipped) {
      Sure_signs all{parts, parts};
      for (int k = 0; k < int(which.sides.size()) && (all.positive | all.negative) != 0; ++k)
        if (k != skipped) all = all & sides_of(sweep, which.sides[k].line);
      return all;
    };
    const Sure_signs own = inside(screen, -1);
    Parts result = own.positive | own.negative;
    for (int k = 0; k < int(screen.sides.size()) && result != parts; ++k) {
      const Screen::Side& seam = screen.sides[k];
      if (seam.neighbour == no_index) continue;
      const Sure_signs here = inside(screen, k);
      if (((here.positive | here.negative) & ~result) == 0) continue;
      const Sure_signs there = inside(m_screens[seam.neighbour], seam.neighbours_side);
      const Sure_signs both = here & (seam.turns_alike ? there : -there);
      result |= both.positive | both.negative;
    }
    return result;
  }

  // What stops all lines of a part stops its middle one, which so chooses the blockers that are worth a try.
  Parts unblocked(const Sweep<Ball>& sweep, Parts parts) const {
    ++m_stamp;
    for (int k = 0; k < part_count; ++k) {
      if ((parts >> k & 1U) == 0) continue;
      const Line6<double> line = sweep_middle(sweep, (k + 0.5) / part_count);
      const double scale = 1 / std::sqrt(dot(line.direction, line.direction));
      if (!(scale < infinity)) continue;
      const Vec3<double> step = line.direction * scale;
      Box start; // beyond all spots
      start.add(m_nodes.fine(m_shaft.target().corners[0]).high + cross(step, line.moment * scale) - step * 4.0);
      m_tree.for_each_swept(start, step, 8, 0x1p-40, Box_tree::Any_box(), [&](Index triangle) {
        const Screen& screen = m_screens[blocker_of(triangle)];
        if (screen.stamp == m_stamp || is_missed(screen, line)) return true;
        screen.stamp = m_stamp;
        parts &= ~blocked_by(screen, sweep, parts);
        return (parts >> k & 1U) != 0;
      });
    }
    return parts;
  }

  static Line6<double> sweep_middle(const Sweep<Ball>& sweep, double t) {
    const std::array weights{(1 - t) * (1 - t), 2 * t * (1 - t), t * t};
    Line6<double> sum{{0, 0, 0}, {0, 0, 0}};
    for (int k = 0; k < 3; ++k) {
      const Line6<double> line = middle_of(sweep.lines[k]);
      sum = {sum.direction + line.direction * weights[k], sum.moment + line.moment * weights[k]};
    }
    return sum;
  }

  static Line6<double> middle_of(const Line6<Ball>& l) {
    return {{l.direction.x.mid, l.direction.y.mid, l.direction.z.mid},
            {l.moment.x.mid, l.moment.y.mid, l.moment.z.mid}};
  }

  static bool is_missed(const Screen& screen, const Line6<double>& line) {
    unsigned signs = 0;
    for (const Screen::Side& s : screen.sides) signs |= bit(CGAL::sign(side(line, middle_of(s.line))));
    return (signs & both_signs) == both_signs;
  }

  // `sweep` is the part `span` of the whole. A short run of parts is looked at again, closer.
  void add_spans(const Sweep<Ball>& sweep, const Triple& edges, Parts parts, const Span& span, int depth,
                 std::vector<Span>& result) const {
    constexpr int closest = 2, short_run = part_count / 4;
    if ((parts &= ~m_lamp.missed_by(sweep)) == 0 || (parts &= ~m_target.missed_by(sweep)) == 0 ||
        (parts &= ~left_open(sweep, edges)) == 0)
      return;
    parts = unblocked(sweep, parts);
    for (int first = 0, past = 0; first < part_count; first = past + 1) {
      for (past = first; past < part_count && (parts >> past & 1U) != 0;) ++past;
      if (past == first) continue;
      const Span run{double(first) / part_count, double(past) / part_count};
      const Span whole{span.from + run.from * (span.to - span.from), span.from + run.to * (span.to - span.from)};
      if (depth < closest && past - first <= short_run)
        add_spans(sweep.part(run), edges, all_parts, whole, depth + 1, result);
      else
        result.push_back(whole);
    }
  }

  const Node_set& m_nodes;
  const Lamp_shaft& m_shaft;
  Polygon m_lamp, m_target;
  std::vector<Edge> m_edges;
  std::vector<Screen> m_screens;
  Box_tree m_tree;
  mutable std::size_t m_stamp = 0;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_EVENT_FILTER_H
