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
// into the unit square, one pair lies on u = -1 and u = 2, from v = -3 to v = 4. Each line through the unit square with
// a slope of at most 1 meets both inside. The other pair has u and v exchanged.
class Plane_reader {
public:
  Plane_reader(const Scene& scene, const Job& job, const images::Maps& maps, const Plane& plane)
      : m_scene(scene), m_job(job), m_maps(maps), m_plane(plane), m_axis(leading_axis(plane.equation.exact.normal)),
        m_stretches(scene.stretches_in(plane)), m_ends(scene.ends_of(m_stretches)), m_judge(scene) {}

  void solve(Batch& batch) {
    Weight most = m_scene.weight_of(m_stretches);
    if (m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN))
      for (Site& site : piercings_of(m_scene, m_plane)) {
        if (is_inside_wider_element(m_scene, site)) continue;
        most += site.weight();
        const Index stretch = site.stretches().front();
        m_fans.try_emplace(stretch, m_scene, m_piercings.emplace(stretch, std::move(site)).first->second);
      }
    if (most < m_scene.least_weight) return;

    for (const bool is_steep : {false, true}) {
      m_rails = rails_across((m_axis + (is_steep ? 2 : 1)) % 3, (m_axis + (is_steep ? 1 : 2)) % 3);
      images::Numbered<Planar_image> images;
      const images::Psi psi = m_maps.psi_of(m_rails);
      for (const Index stretch : m_stretches) images.emplace_back(stretch, psi(segment_of(m_scene, stretch)));
      for (const auto& entry : m_piercings) images.emplace_back(entry.first, psi(segment_of(m_scene, entry.first)));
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
    const auto coordinate = [&](int axis, int share) {
      const auto [low, high] = std::minmax_element(
          m_ends.begin(), m_ends.end(), [&](Index a, Index b) { return vector_of(a)[axis] < vector_of(b)[axis]; });
      return vector_of(*low)[axis] * (1 - share) + vector_of(*high)[axis] * share;
    };
    const auto point = [&](int at_u, int at_v) {
      std::array<Rational, 3> p;
      p[u] = coordinate(u, at_u), p[v] = coordinate(v, at_v);
      p[m_axis] = (dot(normal, origin) - normal[u] * p[u] - normal[v] * p[v]) / normal[m_axis];
      return Rational_point(p[0], p[1], p[2]);
    };
    return {{point(-1, -3), point(-1, 4)}, {point(2, -3), point(2, 4)}};
  }

  // All curves are straight, as the rails are parallel. So all vertices are rational, and all faces convex.
  static std::array<Rational, 2> coordinates(const Planar_point& p) {
    return {p.rep().exact_x().a0(), p.rep().exact_y().a0()};
  }

  Rational_segment line_at(const std::array<Rational, 2>& p) const { return *images::line_at(m_rails, p[0], p[1]); }

  // A planar element is one way to part the ends. Piercings and the sides of the squares cut it into several faces.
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
        Indices swept(edge->data().generators.begin(), edge->data().generators.end());
        swept.erase(std::find(swept.begin(), swept.end(), inducer));
        if (m_scene.accepts(apex->second.weight() + m_scene.weight_of(swept)))
          m_fans.at(inducer).add(swept, images::along(line_at(coordinates(edge->source()->point()))),
                                 images::along(line_at(coordinates(edge->target()->point()))));
      }
  }

  void read_vertices(const Planar_arrangement& arrangement, bool is_steep, Batch& batch) {
    const Indices all = all_below(m_scene.stretches.size());
    for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
      Weight most = 0;
      for (const std::size_t stretch : vertex->data().generators) {
        const auto piercing = m_piercings.find(stretch);
        most += piercing != m_piercings.end() ? piercing->second.weight() : m_scene.stretches[stretch].weight;
      }
      bool is_on_accepted_face = false;
      images::for_each_incident_edge(vertex, [&](const auto& edge) {
        is_on_accepted_face |= m_scene.accepts(m_scene.weight_of(edge.face()->data().generators));
      });
      if (most < m_scene.least_weight || is_on_accepted_face) continue;
      const std::array<Rational, 2> p = coordinates(vertex->point());
      const Rational slope = CGAL::abs(p[1] - p[0]) * Rational(7, 3);
      if (is_steep ? slope >= 1 : slope > 1) continue;
      const Rational_segment line = line_at(p);
      const auto owns = [&](const Incidence& found) { return is_owned_by_plane(m_scene, found, m_plane); };
      m_judge.judge(join(m_scene.frame.to_inner(line[0]), m_scene.frame.to_inner(line[1])), all, owns, batch);
    }
  }

  const Scene& m_scene;
  const Job& m_job;
  const images::Maps& m_maps;
  const Plane& m_plane;
  int m_axis; // The plane is not parallel to it.
  Indices m_stretches, m_ends;
  Line_judge m_judge;
  std::map<Index, Site> m_piercings; // by stretch
  std::map<Index, Fan_joiner> m_fans;
  std::set<std::vector<bool>> m_partings;
  images::Segment_pair m_rails;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_READER_H
