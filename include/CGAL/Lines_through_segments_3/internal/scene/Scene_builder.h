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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_BUILDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_BUILDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/weight.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <functional>
#include <map>
#include <memory>
#include <set>

namespace CGAL::Lines_through_segments::internal {

// Normalises the input. Takes time quadratic in the number of supports.
class Scene_builder {
public:
  // Returns null if `go_on` returns false. \pre There is a segment.
  static std::shared_ptr<const Scene> build(const std::vector<Rational_segment>& segments, const Query& query,
                                            const std::function<bool()>& go_on, Overlaps overlaps = Overlaps::CUT) {
    Scene_builder builder(segments, overlaps);
    builder.cut_stretches();
    for (Index support = 0; support < builder.m_scene->supports.size(); ++support) {
      if (!go_on()) return nullptr;
      builder.find_coplanar_supports(support);
    }
    builder.weigh(query, segments.size());
    builder.m_scene->tabulate();
    return builder.m_scene;
  }

private:
  using Ends = std::pair<Index, Index>;

  // What the quadratic loop reads of a support.
  struct Outline {
    Index stretch; // its first
    Ends ends;     // of all its stretches together
  };

  Scene_builder(const std::vector<Rational_segment>& segments, Overlaps overlaps) : m_overlaps(overlaps) {
    for (const Rational_segment& s : segments) m_vertex_at.insert({{s.source(), 0}, {s.target(), 0}});
    std::vector<Rational_point> points;
    points.reserve(m_vertex_at.size());
    for (const auto& entry : m_vertex_at) points.push_back(entry.first);
    m_scene = std::make_shared<Scene>(Frame(points));
    m_scene->vertices.reserve(points.size());
    for (auto& [point, vertex] : m_vertex_at) vertex = add_vertex(point);
    for (const Rational_segment& s : segments)
      m_ends.emplace_back(std::minmax(m_vertex_at.at(s.source()), m_vertex_at.at(s.target())));
  }

  Index add_vertex(const Rational_point& point) {
    m_scene->vertices.push_back({point, Filtered<Point4>(m_scene->frame.to_inner(point)), {}, false, 0});
    m_scene->places.push_back(m_scene->frame.place_of(point));
    return static_cast<Index>(m_scene->vertices.size() - 1);
  }

  Line6<Exact> line_of(std::size_t segment) const {
    return join(m_scene->point(m_ends[segment].first).exact, m_scene->point(m_ends[segment].second).exact);
  }

  void cut_stretches() {
    Generators proper;
    std::map<Index, Generators> dots;
    std::vector<Line6<Exact>> lines;
    lines.reserve(m_ends.size());
    for (std::size_t segment = 0; segment < m_ends.size(); ++segment) {
      lines.push_back(line_of(segment));
      (m_ends[segment].first == m_ends[segment].second ? dots[m_ends[segment].first] : proper).push_back(segment);
    }
    auto collinear = equal_groups(proper, [&](std::size_t a, std::size_t b) {
      return compare_up_to_scale(entries(lines[a]), entries(lines[b]));
    });
    std::sort(collinear.begin(), collinear.end());
    // A line is sought in the square of its first two stretches. In an outlier's square, all images look alike.
    std::stable_partition(collinear.begin(), collinear.end(), [&](const Generators& group) {
      const auto [from, to] = m_ends[group.front()];
      return size_of(m_scene->places[from].high) + size_of(m_scene->places[to].high) < 256;
    });
    m_scene->supports.reserve(collinear.size());
    if (m_overlaps == Overlaps::KEPT)
      for (const std::size_t k : proper) add_stretch(m_ends[k].first, m_ends[k].second, no_index, {k}, {});
    for (const Generators& group : collinear) add_support(lines[group.front()], group);
    m_scene->proper_count = m_scene->stretch_count();
    m_in_plane_with.assign(collinear.size(), no_index);
    for (const auto& [vertex, segments] : dots) add_dot(vertex, segments);
  }

  void add_stretch(Index from, Index to, Index support, Generators segments, const Line6<Ball>& line) {
    attach(m_scene->stretch_count(), from);
    attach(m_scene->stretch_count(), to);
    m_scene->stretches.push_back({from, to, support, std::move(segments), 0, {}});
    m_scene->stretch_balls.push_back({line, m_scene->point(from).ball, m_scene->point(to).ball});
  }

  void attach(Index stretch, Index vertex) { unite(m_scene->vertices[vertex].stretches, {stretch}); }

  void add_support(const Line6<Exact>& line, const Generators& segments) {
    const auto support = static_cast<Index>(m_scene->supports.size());
    Support& added = m_scene->supports.emplace_back(Support{Filtered<Line6>(line), {}, {}});
    std::map<Index, Generators> ending_at;
    for (const std::size_t segment : segments)
      for (const Index end : {m_ends[segment].first, m_ends[segment].second}) ending_at[end].push_back(segment);
    std::set<std::size_t> open;
    Index previous = no_index;
    for (const auto& [vertex, toggled] : ending_at) {
      if (m_overlaps == Overlaps::CUT && !open.empty()) {
        added.stretches.push_back(m_scene->stretch_count());
        add_stretch(previous, vertex, support, {open.begin(), open.end()}, added.line.ball);
      }
      bool opens = false, closes = false;
      for (const std::size_t segment : toggled) (open.erase(segment) != 0 ? closes : opens) = true;
      for (const std::size_t segment : toggled)
        if (m_ends[segment].first == vertex) open.insert(segment);
      if (m_overlaps == Overlaps::KEPT)
        for (const std::size_t segment : open) attach(static_cast<Index>(segment), vertex);
      // One segment ends where another starts, so they share this point alone.
      m_scene->vertices[vertex].is_junction |= opens && closes;
      previous = vertex;
    }
    if (m_overlaps == Overlaps::KEPT)
      for (const std::size_t segment : segments) {
        added.stretches.push_back(static_cast<Index>(segment));
        m_scene->stretches[segment].support = support;
        m_scene->stretch_balls[segment].line = added.line.ball;
      }
    m_outlines.push_back({added.stretches.front(), {ending_at.begin()->first, previous}});
  }

  void add_dot(Index vertex, const Generators& segments) {
    // Any line through the dot lets the filters treat it as a short segment. An odd direction causes the fewest doubts.
    const Point4<Exact> far{{Exact(0.8191), Exact(0.5237), Exact(-0.3109)}, Exact(0)};
    const Filtered<Point4>& point = m_scene->point(vertex);
    add_stretch(vertex, vertex, no_index, segments, ball_of(join(point.exact, far)));
    m_scene->vertices[vertex].is_junction = true;
    for (const Support& support : m_scene->supports)
      if (!is_surely_nonzero(join(support.line.ball, point.ball).normal) &&
          is_null(join(support.line.exact, point.exact).normal))
        for (const Index stretch : stretches_at(support, point.exact)) attach(stretch, vertex);
  }

  // \pre The point is on the support.
  Indices stretches_at(const Support& support, const Point4<Exact>& point) const {
    const auto order = [&](Index vertex) { return compare_xyz(m_scene->point(vertex).exact, point); };
    const auto is_before = [&](Index k) { return order(m_scene->stretches[k].to) == SMALLER; };
    const auto is_after = [&](Index k) { return order(m_scene->stretches[k].from) == LARGER; };
    const Indices& all = support.stretches;
    if (m_overlaps == Overlaps::CUT) {
      const auto first = std::partition_point(all.begin(), all.end(), is_before);
      return Indices(first, std::find_if(first, all.end(), is_after));
    }
    Indices found = all;
    keep_if(found, [&](Index k) { return !is_before(k) && !is_after(k); });
    return found;
  }

  void find_coplanar_supports(Index first) {
    std::vector<Support>& supports = m_scene->supports;

    for (const Index plane : supports[first].planes)
      for (const Index support : m_scene->planes[plane].supports) m_in_plane_with[support] = first;
    std::vector<Plane> spanned;
    const Filtered<Line6>& line = supports[first].line;
    for (Index second = first + 1; second < supports.size(); ++second) {
      const bool is_in_known_plane = m_in_plane_with[second] == first;
      const Line6<Ball>& other = m_scene->stretch_balls[m_outlines[second].stretch].line;
      const bool share_end = mark_shared_end(m_outlines[first], m_outlines[second]);
      if (!is_in_known_plane && !share_end &&
          (is_surely_nonzero(side(line.ball, other)) || sign_of(side(line.exact, supports[second].line.exact)) != ZERO))
        continue;

      if (!share_end && !are_surely_apart(m_outlines[first], m_outlines[second]))
        add_crossing(supports[first], supports[second]);
      if (!is_in_known_plane) spanned.push_back(plane_of(first, second));
    }

    const auto compare = [&](Index a, Index b) {
      return compare_up_to_scale(entries(spanned[a].equation.exact), entries(spanned[b].equation.exact));
    };
    for (const Indices& group : equal_groups(all_below(spanned.size()), compare)) {
      Plane& plane = spanned[group.front()];
      for (auto other = group.begin() + 1; other != group.end(); ++other)
        plane.supports.push_back(spanned[*other].supports.back());
      for (const Index support : plane.supports)
        supports[support].planes.push_back(static_cast<Index>(m_scene->planes.size()));
      m_scene->planes.push_back(std::move(plane));
    }
  }

  // Whether the boxes of two supports' stretches are disjoint. The rounding of a place is monotone.
  bool are_surely_apart(const Outline& a, const Outline& b) const {
    const auto range_of = [&](const Outline& support, int axis) {
      return std::minmax(
          {m_scene->places[support.ends.first].high[axis], m_scene->places[support.ends.second].high[axis]});
    };
    for (int axis = 0; axis < 3; ++axis)
      if (range_of(a, axis).second < range_of(b, axis).first || range_of(b, axis).second < range_of(a, axis).first)
        return true;
    return false;
  }

  // Two edges of a mesh meet at an end. That is a junction, and they are attached to it already.
  bool mark_shared_end(const Outline& a, const Outline& b) {
    const Stretch &s = m_scene->stretches[a.stretch], &t = m_scene->stretches[b.stretch];
    const Index end = s.from == t.from || s.from == t.to ? s.from : s.to == t.from || s.to == t.to ? s.to : no_index;
    return end != no_index && (m_scene->vertices[end].is_junction = true);
  }

  Plane plane_of(Index a, Index b) const {
    const Stretch &s = m_scene->stretches[m_outlines[a].stretch], &t = m_scene->stretches[m_outlines[b].stretch];
    const auto through = [&](Index vertex) {
      return join(m_scene->supports[a].line.exact, m_scene->point(vertex).exact);
    };
    const Plane4<Exact> plane = through(t.from);
    const bool is_flat = is_null(plane.normal);
    return {Filtered<Plane4>(is_flat ? through(t.to) : plane), {a, b}, {s.from, s.to, is_flat ? t.to : t.from}};
  }

  // Makes a junction where stretches of two coplanar supports meet.
  void add_crossing(const Support& a, const Support& b) {
    const Point4<Exact>&p = m_scene->from(b.stretches.front()).exact, &q = m_scene->to(b.stretches.front()).exact;
    const Plane4<Exact> by_p = join(a.line.exact, p), by_q = join(a.line.exact, q);
    const int axis = (std::min)(leading_axis(by_p.normal), leading_axis(by_q.normal));
    const Point4<Exact> crossing = with_positive_w(zero_between(p, by_p.normal[axis], q, by_q.normal[axis]));
    if (sign_of(crossing.w) == ZERO) return;
    const Indices on_a = stretches_at(a, crossing), on_b = on_a.empty() ? Indices() : stretches_at(b, crossing);
    if (on_b.empty()) return;
    const auto [entry, is_new] = m_vertex_at.emplace(m_scene->frame.to_outer(crossing), 0);
    if (is_new) entry->second = add_vertex(entry->first);
    m_scene->vertices[entry->second].is_junction = true;
    for (const Indices* stretches : {&on_a, &on_b})
      for (const Index stretch : *stretches) attach(stretch, entry->second);
  }

  void weigh(const Query& query, std::size_t input_size) {
    Scene& scene = *m_scene;
    scene.least_weight = query.least_weight(input_size);
    scene.wants_exact_weight = query.is_exact();
    scene.counts_segments = query.rule() == Rule::SEGMENTS;
    for (Stretch& stretch : scene.stretches) {
      stretch.weight = weight_of_line(scene.counts_segments, stretch.segments.size(), 0, 1);
      if (stretch.support != no_index) scene.heaviest_stretch = (std::max)(scene.heaviest_stretch, stretch.weight);
    }
    for (Index index = 0; index < scene.vertices.size(); ++index) {
      Vertex& vertex = scene.vertices[index];
      vertex.weight = weight_of_line(scene.counts_segments, scene.generators_of(vertex.stretches).size(),
                                     vertex.is_junction ? 1 : 0, vertex.is_junction ? 0 : 1);
      if (!vertex.is_junction) continue;
      scene.junctions.push_back(index);
      for (const Index stretch : vertex.stretches) scene.stretches[stretch].junctions.push_back(index);
    }
  }

  Overlaps m_overlaps;
  std::shared_ptr<Scene> m_scene;
  std::vector<Outline> m_outlines;
  std::map<Rational_point, Index> m_vertex_at;
  std::vector<Ends> m_ends;
  Indices m_in_plane_with; // of each support: the last one with which it was found in a known plane
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_SCENE_BUILDER_H
