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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_BUILDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_BUILDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/solver/Scene.h>

#include <functional>
#include <map>
#include <memory>
#include <numeric>
#include <set>

namespace CGAL::Lines_through_segments::internal {

// Normalises the input. Takes time quadratic in the number of carriers.
class Scene_builder {
public:
  // Returns null if `go_on` returns false. \pre There is a segment.
  static std::shared_ptr<const Scene> build(const std::vector<Rational_segment>& segments, const Query& query,
                                            const std::function<bool()>& go_on) {
    Scene_builder builder(segments);
    builder.cut_atoms();
    for (Index carrier = 0; carrier < builder.m_scene->carriers.size(); ++carrier) {
      if (!go_on()) return nullptr;
      builder.find_coplanar_carriers(carrier);
    }
    builder.weigh(query, segments.size());
    return builder.m_scene;
  }

private:
  using Ends = std::pair<Index, Index>;

  explicit Scene_builder(const std::vector<Rational_segment>& segments) {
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
    return static_cast<Index>(m_scene->vertices.size() - 1);
  }

  Line6<Exact> line_of(std::size_t segment) const {
    return join(m_scene->point(m_ends[segment].first).exact, m_scene->point(m_ends[segment].second).exact);
  }

  void cut_atoms() {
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
    m_scene->carriers.reserve(collinear.size());
    for (const Generators& group : collinear) add_carrier(lines[group.front()], group);
    m_scene->stretch_count = m_scene->atom_count();
    m_planes_of.resize(collinear.size());
    for (const auto& [vertex, segments] : dots) add_dot(vertex, segments);
  }

  void add_atom(Index from, Index to, Index carrier, Generators segments, const Line6<Ball>& line) {
    attach(m_scene->atom_count(), from);
    attach(m_scene->atom_count(), to);
    m_scene->atoms.push_back({from, to, carrier, std::move(segments), 0, {}});
    m_scene->atom_balls.push_back({line, m_scene->point(from).ball, m_scene->point(to).ball});
  }

  void attach(Index atom, Index vertex) {
    Indices& atoms = m_scene->vertices[vertex].atoms;
    const auto place = std::lower_bound(atoms.begin(), atoms.end(), atom);
    if (place == atoms.end() || *place != atom) atoms.insert(place, atom);
  }

  void add_carrier(const Line6<Exact>& line, const Generators& segments) {
    const auto carrier = static_cast<Index>(m_scene->carriers.size());
    m_scene->carriers.push_back({Filtered<Line6>(line), m_scene->atom_count(), 0, {}});
    std::map<Index, Generators> ending_at;
    for (const std::size_t segment : segments)
      for (const Index end : {m_ends[segment].first, m_ends[segment].second}) ending_at[end].push_back(segment);
    std::set<std::size_t> open;
    Index previous = no_index;
    for (const auto& [vertex, toggled] : ending_at) {
      if (!open.empty())
        add_atom(previous, vertex, carrier, {open.begin(), open.end()}, m_scene->carriers.back().line.ball);
      bool opens = false, closes = false;
      for (const std::size_t segment : toggled) (open.erase(segment) != 0 ? closes : opens) = true;
      for (const std::size_t segment : toggled)
        if (m_ends[segment].first == vertex) open.insert(segment);
      // One segment ends where another starts, so they share this point alone.
      m_scene->vertices[vertex].is_junction |= opens && closes;
      previous = vertex;
    }
    m_scene->carriers.back().end_atom = m_scene->atom_count();
  }

  void add_dot(Index vertex, const Generators& segments) {
    // Any line through the dot lets the filters treat it as a short segment. An odd direction causes the fewest doubts.
    const Point4<Exact> far{{Exact(0.8191), Exact(0.5237), Exact(-0.3109)}, Exact(0)};
    const Filtered<Point4>& point = m_scene->point(vertex);
    add_atom(vertex, vertex, no_index, segments, ball_of(join(point.exact, far)));
    m_scene->vertices[vertex].is_junction = true;
    for (const Carrier& carrier : m_scene->carriers)
      if (!is_surely_nonzero(join(carrier.line.ball, point.ball).normal) &&
          is_null(join(carrier.line.exact, point.exact).normal))
        for (const Index atom : atoms_at(carrier, point.exact)) attach(atom, vertex);
  }

  // \pre The point is on the carrier.
  Indices atoms_at(const Carrier& carrier, const Point4<Exact>& point) const {
    const auto first = m_scene->atoms.begin() + carrier.first_atom, end = m_scene->atoms.begin() + carrier.end_atom;
    const auto order = [&](Index vertex) { return compare_xyz(m_scene->point(vertex).exact, point); };
    Indices found;
    for (auto atom = std::partition_point(first, end, [&](const Atom& a) { return order(a.to) == SMALLER; });
         atom != end && order(atom->from) != LARGER; ++atom)
      found.push_back(static_cast<Index>(atom - m_scene->atoms.begin()));
    return found;
  }

  void find_coplanar_carriers(Index first) {
    std::vector<Carrier>& carriers = m_scene->carriers;
    std::set<Index> in_known_plane;
    for (const Index plane : m_planes_of[first])
      in_known_plane.insert(m_scene->planes[plane].carriers.begin(), m_scene->planes[plane].carriers.end());
    std::vector<std::pair<Index, Plane4<Exact>>> spanned;
    const Filtered<Line6>& line = carriers[first].line;
    for (Index second = first + 1; second < carriers.size(); ++second) {
      const Line6<Ball>& other = m_scene->atom_balls[carriers[second].first_atom].line;
      if (is_surely_nonzero(side(line.ball, other)) || sign_of(side(line.exact, carriers[second].line.exact)) != ZERO)
        continue;
      carriers[first].coplanar.push_back(second);
      carriers[second].coplanar.push_back(first);
      const Plane4<Exact> plane = add_crossing(carriers[first], carriers[second]);
      if (in_known_plane.count(second) == 0) spanned.emplace_back(second, plane);
    }
    Indices order(spanned.size());
    std::iota(order.begin(), order.end(), 0);
    const auto compare = [&](Index a, Index b) {
      return compare_up_to_scale(entries(spanned[a].second), entries(spanned[b].second));
    };
    for (const Indices& group : equal_groups(order, compare)) {
      Plane plane{Filtered<Plane4>(spanned[group.front()].second), {first}};
      for (const Index member : group) plane.carriers.push_back(spanned[member].first);
      for (const Index carrier : plane.carriers)
        m_planes_of[carrier].push_back(static_cast<Index>(m_scene->planes.size()));
      m_scene->planes.push_back(std::move(plane));
    }
  }

  // Makes a junction where atoms of two coplanar carriers meet, and returns their plane.
  Plane4<Exact> add_crossing(const Carrier& a, const Carrier& b) {
    const Point4<Exact>&p = m_scene->from(b.first_atom).exact, &q = m_scene->to(b.first_atom).exact;
    Plane4<Exact> by_p = join(a.line.exact, p), by_q = join(a.line.exact, q);
    Plane4<Exact> plane = is_null(by_p.normal) ? by_q : by_p;
    const int axis = leading_axis(plane.normal);
    const Point4<Exact> crossing = with_positive_w(zero_between(p, by_p.normal[axis], q, by_q.normal[axis]));
    if (sign_of(crossing.w) == ZERO) return plane;
    const Indices on_a = atoms_at(a, crossing), on_b = on_a.empty() ? Indices() : atoms_at(b, crossing);
    if (on_b.empty()) return plane;
    const auto [entry, is_new] = m_vertex_at.emplace(m_scene->frame.to_outer(crossing), 0);
    if (is_new) entry->second = add_vertex(entry->first);
    m_scene->vertices[entry->second].is_junction = true;
    for (const Indices* atoms : {&on_a, &on_b})
      for (const Index atom : *atoms) attach(atom, entry->second);
    return plane;
  }

  void weigh(const Query& query, std::size_t input_size) {
    Scene& scene = *m_scene;
    scene.least_weight = query.least_weight(input_size);
    scene.wants_exact_weight = query.is_exact();
    scene.counts_segments = query.rule() == Rule::SEGMENTS;
    for (Atom& atom : scene.atoms) {
      atom.weight = scene.counts_segments ? atom.segments.size() : 1;
      if (atom.carrier != no_index) scene.heaviest_stretch = (std::max)(scene.heaviest_stretch, atom.weight);
    }
    for (Index index = 0; index < scene.vertices.size(); ++index) {
      Vertex& vertex = scene.vertices[index];
      vertex.weight = scene.counts_segments ? scene.generators_of(vertex.atoms).size() : vertex.is_junction ? 2 : 1;
      if (!vertex.is_junction) continue;
      scene.junctions.push_back(index);
      for (const Index atom : vertex.atoms) scene.atoms[atom].junctions.push_back(index);
    }
  }

  std::shared_ptr<Scene> m_scene;
  std::map<Rational_point, Index> m_vertex_at;
  std::vector<Ends> m_ends;
  std::vector<Indices> m_planes_of;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SOLVER_SCENE_BUILDER_H
