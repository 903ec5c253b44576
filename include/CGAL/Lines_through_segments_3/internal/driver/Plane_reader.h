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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Pencil_window.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Fan_joiner.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/scene/piercings.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Builds the arrangements of a plane. It reads the planar elements off their eligible faces, the fans about the points
// where stretches pierce the plane off their edges, and the lines off their vertices.
//
// Two pairs of parallel segments stand in for all coplanar pairs. In coordinates (u, v) that put the plane's stretches
// into the unit square, one pair lies on u = -1/8 and u = 9/8, from v = -5/4 to v = 9/4. Each line through the unit
// square with a slope of at most 1 meets both inside. The other pair has u and v exchanged.
class Plane_reader {
public:
  Plane_reader(const Scene& scene, const Job& job, const images::Maps& maps,
               const std::vector<images::Prepared_segment>& segments, const Plane& plane)
      : m_scene(scene), m_job(job), m_maps(maps), m_segments(segments), m_plane(plane),
        m_axis(leading_axis(plane.equation.exact.normal)), m_stretches(scene.stretches_in(plane)),
        m_ends(scene.ends_of(m_stretches)), m_judge(scene) {}

  void solve(Batch& batch) {
    Weight most = m_scene.weight_of(m_stretches);
    if (m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN))
      for (Site& site : piercings_of(m_scene, m_plane, &m_junctions)) {
        if (is_inside_wider_element(m_scene, site)) {
          m_has_all_piercings = false;
          continue;
        }
        most += site.weight();
        const Index stretch = site.stretches().front();
        m_piercings.emplace(stretch, std::move(site));
      }
    if (most < m_scene.least_weight) return;

    for (const bool is_steep : {false, true}) {
      heed_progress();
      m_rails = rails_across((m_axis + (is_steep ? 2 : 1)) % 3, (m_axis + (is_steep ? 1 : 2)) % 3);
      images::Numbered<Planar_image> images;
      const images::Psi psi = m_maps.psi_of(m_rails);
      for (const Index stretch : m_stretches) images.emplace_back(stretch, psi(m_segments[stretch]));
      Pencil_window window(m_scene, m_stretches, m_rails.first, m_axis);
      for (const auto& [stretch, site] : m_piercings) {
        // The plane owns a line only if that crosses two of its stretches. A fan may need less.
        const Weight for_fan = m_scene.least_weight - (std::min)(site.weight(), m_scene.least_weight - 1);
        window.trim(images.emplace_back(stretch, psi(m_segments[stretch])).second, site,
                    (std::min<Weight>)(for_fan, 2));
      }
      const std::shared_ptr<const Planar_arrangement> arrangement = images::arrange(images);
      ++batch.statistics.arrangements_built;
      if (m_job.wants(Kind::PLANAR)) read_faces(*arrangement, batch);
      if (m_job.wants(Kind::FAN)) read_edges(*arrangement);
      if (m_job.wants(Kind::LINE)) read_vertices(*arrangement, is_steep, batch);
    }
    for (auto& fans : m_fans) fans.second.report(batch);
  }

private:
  using Vector = images::Vector;

  Vector vector_of(Index vertex) const { return images::vector_of(m_scene.vertices[vertex].point); }

  images::Segment_pair rails_across(int u, int v) const {
    const Vector origin = vector_of(m_scene.stretches[m_stretches.front()].from);
    const Vector first = images::along(segment_of(m_scene, m_stretches.front()));
    Vector normal{0, 0, 0};
    for (auto end = m_ends.begin(); is_null(normal); ++end) normal = cross(first, vector_of(*end) - origin);
    const auto coordinate = [&](int axis, const Rational& share) {
      const auto [low, high] = std::minmax_element(
          m_ends.begin(), m_ends.end(), [&](Index a, Index b) { return vector_of(a)[axis] < vector_of(b)[axis]; });
      return vector_of(*low)[axis] * (1 - share) + vector_of(*high)[axis] * share;
    };
    const auto point = [&](const Rational& at_u, const Rational& at_v) {
      std::array<Rational, 3> p;
      p[u] = coordinate(u, at_u), p[v] = coordinate(v, at_v);
      p[m_axis] = (dot(normal, origin) - normal[u] * p[u] - normal[v] * p[v]) / normal[m_axis];
      return Rational_point(p[0], p[1], p[2]);
    };
    const Rational left(-1, 8), right(9, 8), bottom(-5, 4), top(9, 4);
    return {{point(left, bottom), point(left, top)}, {point(right, bottom), point(right, top)}};
  }

  // All curves are straight, as the rails are parallel. So all vertices are rational.
  static std::array<Rational, 2> coordinates(const Planar_point& p) {
    return {p.rep().exact_x().a0(), p.rep().exact_y().a0()};
  }

  Rational_segment line_at(const std::array<Rational, 2>& p) const { return *images::line_at(m_rails, p[0], p[1]); }

  // A planar element is one way to part the ends. It is convex, and piercings and the sides of the squares cut it into
  // several faces.
  void read_faces(const Planar_arrangement& arrangement, Batch& batch) {
    for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face) {
      const Indices crossed(face->data().generators.begin(), face->data().generators.end());
      if (!is_planar_element(m_scene, crossed)) continue;
      const auto edges = images::boundary_edges<Planar_arrangement::Halfedge_const_handle>(face);
      std::array<Rational, 2> middle;
      for (const auto& edge : edges)
        for (const int k : {0, 1})
          middle[k] += coordinates(edge->source()->point())[k] / static_cast<long>(edges.size());
      const Rational_segment inside = line_at(middle);
      const Filtered<Point4> from(m_scene.frame.to_inner(inside[0])), to(m_scene.frame.to_inner(inside[1]));
      Flat_line line(from, to, m_axis);
      const Sign left = line.side_of(m_scene.point(m_ends.front()));
      std::vector<bool> is_left;
      for (const Index end : m_ends) is_left.push_back(line.side_of(m_scene.point(end)) == left);
      if (m_partings.insert(is_left).second) report_planar_cell(m_scene, m_ends, is_left, crossed, m_axis, batch);
    }
  }

  void read_edges(const Planar_arrangement& arrangement) {
    for (auto edge = arrangement.edges_begin(); edge != arrangement.edges_end(); ++edge)
      for (const std::size_t inducer : edge->data().inducers) {
        const auto apex = m_piercings.find(inducer);
        if (apex == m_piercings.end()) continue;
        const Weight weight = m_scene.weight_of(edge->data().generators) - m_scene.stretches[inducer].weight;
        if (!m_scene.accepts(apex->second.weight() + weight)) continue;
        Indices swept(edge->data().generators.begin(), edge->data().generators.end());
        swept.erase(std::find(swept.begin(), swept.end(), inducer));
        m_fans.try_emplace(inducer, m_scene, apex->second)
            .first->second.add(swept, images::along(line_at(coordinates(edge->source()->point()))),
                               images::along(line_at(coordinates(edge->target()->point()))));
      }
  }

  // The slope of the line (s, t) is 14/5 (t - s). Those of slope 1 are left to the first square.
  static bool is_in_own_square(const Planar_point& point, bool is_steep) {
    const Ball rise = (ball_of(point.y_interval()) - ball_of(point.x_interval())) * Ball{14, 0};
    Sign excess = sure_sign(rise * rise - Ball{25, 0});
    if (excess == ZERO) {
      const std::array<Rational, 2> p = coordinates(point);
      excess = CGAL::compare(CGAL::abs(p[1] - p[0]) * 14, Rational(5));
    }
    return is_steep ? excess == NEGATIVE : excess != POSITIVE;
  }

  // Most lines cross two stretches and hold two piercings, and need not be computed. \pre The line holds no end.
  bool report_if_plain(const images::Numbers& generators, Batch& batch) const {
    if (generators.size() != 4 || m_scene.weight_of(generators) != m_scene.least_weight || !m_has_all_piercings)
      return false;
    Indices crossed;
    std::vector<const Site*> held;
    for (const std::size_t stretch : generators)
      if (const auto piercing = m_piercings.find(stretch); piercing == m_piercings.end())
        crossed.push_back(Index(stretch));
      else if (piercing->second.vertex() == no_index)
        held.push_back(&piercing->second);
    if (crossed.size() != 2 || held.size() != 2) return false;
    const Flat_line line(*held[0], *held[1], m_axis);
    if (std::any_of(m_junctions.begin(), m_junctions.end(),
                    [&](Index junction) { return line.sure_side_of(m_scene.point(junction)) == ZERO; }))
      return false;
    if (const Crossing crossing{
            {crossed[0], crossed[1], held[0]->stretch(), held[1]->stretch()}, false, Crossing::IN_PLANE};
        is_owned_by_its_plane(m_scene, crossing))
      batch.crossings.push_back(crossing);
    return true;
  }

  void read_vertices(const Planar_arrangement& arrangement, bool is_steep, Batch& batch) {
    const Indices all = all_below(m_scene.stretches.size());
    for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
      Weight most = 0;
      for (const std::size_t stretch : vertex->data().generators) {
        const auto piercing = m_piercings.find(stretch);
        most += piercing != m_piercings.end() ? piercing->second.weight() : m_scene.stretches[stretch].weight;
      }
      if (most < m_scene.least_weight) continue;
      bool is_elsewhere = false, is_inside_stretches = true;
      images::for_each_incident_edge(vertex, [&](const auto& edge) {
        is_elsewhere |= m_scene.accepts(m_scene.weight_of(edge.face()->data().generators));
        // Away from the sides of the square, the image of a stretch is bounded by the lines through its ends.
        for (const std::size_t inducer : edge.data().inducers) {
          if (m_piercings.count(inducer) != 0) continue;
          const Stretch& stretch = m_scene.stretches[inducer];
          is_elsewhere |= m_scene.vertices[stretch.from].is_junction && m_scene.vertices[stretch.to].is_junction;
          is_inside_stretches = false;
        }
      });
      if (is_elsewhere || !is_in_own_square(vertex->point(), is_steep)) continue;
      if (is_inside_stretches && report_if_plain(vertex->data().generators, batch)) continue;
      const Rational_segment line = line_at(coordinates(vertex->point()));
      const auto owns = [&](const Incidence& found) { return is_owned_by_plane(m_scene, found, m_plane); };
      m_judge.judge(join(m_scene.frame.to_inner(line[0]), m_scene.frame.to_inner(line[1])), all, owns, batch);
    }
  }

  const Scene& m_scene;
  const Job& m_job;
  const images::Maps& m_maps;
  const std::vector<images::Prepared_segment>& m_segments; // by stretch
  const Plane& m_plane;
  int m_axis; // The plane is not parallel to it.
  Indices m_stretches, m_ends, m_junctions;
  bool m_has_all_piercings = true;
  Line_judge m_judge;
  std::map<Index, Site> m_piercings; // by stretch
  std::map<Index, Fan_joiner> m_fans;
  std::set<std::vector<bool>> m_partings;
  images::Segment_pair m_rails;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_READER_H
