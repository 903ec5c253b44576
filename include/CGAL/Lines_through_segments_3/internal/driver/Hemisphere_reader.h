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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_HEMISPHERE_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_HEMISPHERE_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Fan_joiner.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/xi.h>

#include <algorithm>
#include <memory>

namespace CGAL::Lines_through_segments::internal {

// Builds the arrangement of a junction, and reads its fans off the eligible edges and its lines off the vertices.
class Hemisphere_reader {
public:
  Hemisphere_reader(const Scene& scene, const Job& job, const images::Maps& maps, Index junction)
      : m_scene(scene), m_job(job), m_maps(maps), m_junction(junction), m_apex(scene, junction),
        m_spokes(scene.vertices[junction].stretches), m_judge(scene) {}

  void solve(Batch& batch) {
    const std::shared_ptr<const Spherical_arrangement> arrangement = images::arrange(map_stretches());
    ++batch.statistics.arrangements_built;
    if (m_job.wants(Kind::FAN)) read_edges(*arrangement, batch);
    if (m_job.wants(Kind::LINE))
      for (auto vertex = arrangement->vertices_begin(); vertex != arrangement->vertices_end(); ++vertex)
        read_vertex(vertex, batch);
  }

private:
  images::Numbered<Spherical_image> map_stretches() const {
    const Rational_point& center = m_scene.vertices[m_junction].point;
    images::Numbered<Spherical_image> images;
    for (Index stretch = 0; stretch < m_scene.stretch_count(); ++stretch) {
      heed_progress();
      images.emplace_back(stretch, m_maps.xi(center, segment_of(m_scene, stretch)));
    }
    // Where three stretches cross, a line weighs less than those beside it. If their images share a great circle, only
    // the image of the crossing itself makes that line a vertex.
    if (m_scene.wants_exact_weight && !m_scene.counts_segments)
      for (const Index other : m_scene.junctions)
        if (const Vertex& crossing = m_scene.vertices[other]; other > m_junction && crossing.stretches.size() >= 3)
          images.emplace_back(crossing.stretches.front(), m_maps.xi(center, {crossing.point, crossing.point}));
    return images;
  }

  bool is_accepted(const Cell_data& edge) const {
    return !edge.inducers.empty() && m_scene.accepts(m_apex.weight() + m_scene.weight_of(edge.inducers));
  }

  void read_edges(const Spherical_arrangement& arrangement, Batch& batch) const {
    Fan_joiner fans(m_scene, m_apex);
    for (auto edge = arrangement.edges_begin(); edge != arrangement.edges_end(); ++edge) {
      if (!is_accepted(edge->data())) continue;
      const auto [from, to] = images::ends_of(edge);
      fans.add({edge->data().inducers.begin(), edge->data().inducers.end()}, from, to);
    }
    fans.report(batch);
  }

  void read_vertex(Spherical_arrangement::Vertex_const_handle vertex, Batch& batch) {
    Weight most = m_apex.weight();
    m_met.clear();
    for (const std::size_t stretch : vertex->data().generators) {
      if (contains(m_spokes, Index(stretch))) continue;
      m_met.push_back(Index(stretch));
      most += stretch < m_scene.proper_count ? m_scene.stretches[stretch].weight
                                             : m_scene.vertices[m_scene.stretches[stretch].from].weight;
    }
    bool is_on_accepted_edge = false;
    images::for_each_incident_edge(vertex, [&](const auto& edge) { is_on_accepted_edge |= is_accepted(edge.data()); });
    if (m_met.empty() || most < m_scene.least_weight || is_on_accepted_edge) return;

    // Nearly all lines pass through a second junction or cross two arcs, and need not be computed.
    if (const Index other = junction_on_line(); other != no_index) {
      if (other < m_junction) return;
      if (is_plain_line_to(other))
        return batch.crossings.push_back({{m_junction, other}, false, Crossing::TWO_JUNCTIONS});
    } else if (vertex->degree() == 4 && CGAL::is_positive(vertex->point().dx()) && is_plain_crossing()) {
      return batch.crossings.push_back({{m_junction, m_met[0], m_met[1]}, false, Crossing::JUNCTION_AND_TWO});
    }
    const Rational_point beyond =
        images::point_of(images::vector_of(m_apex.point()) + images::vector_of(vertex->point()));
    unite(m_met, m_spokes);
    const auto owns = [&](const Incidence& line) { return is_owned_by_junction(line, m_junction); };
    m_judge.judge(join(m_apex(Precise{}), m_scene.frame.to_inner(beyond)), m_met, owns, batch);
  }

  Great_arc<Vector_ball> arc_of(Index stretch) const {
    const std::vector<Vector_ball>& places = m_scene.place_balls;
    return xi(places[m_junction], places[m_scene.stretches[stretch].from], places[m_scene.stretches[stretch].to]);
  }

  // Two stretches that are not in a plane with the apex have one line through it. If they meet, it passes there.
  Index junction_on_line() const {
    if (m_met.size() < 2 || m_met[1] >= m_scene.proper_count) return no_index;
    for (const Index junction : m_scene.stretches[m_met[0]].junctions)
      if (contains(m_scene.stretches[m_met[1]].junctions, junction))
        return is_surely_nonzero(cross(arc_of(m_met[0]).pole(), arc_of(m_met[1]).pole())) ? junction : no_index;
    return no_index;
  }

  // One spoke weighs less than its junction. So a line of just the least weight is isolated if it shares no plane with
  // two spokes of a junction, and runs along none.
  bool is_clear_of_spokes(Index junction, const Vector_ball& direction) const {
    const Indices& spokes = m_scene.vertices[junction].stretches;
    const auto along = [&](Index spoke) {
      return m_scene.place_balls[m_scene.stretches[spoke].to] - m_scene.place_balls[m_scene.stretches[spoke].from];
    };
    for (auto a = spokes.begin(); a != spokes.end() && *a < m_scene.proper_count; ++a) {
      const Vector_ball pole = cross(direction, along(*a));
      if (!is_surely_nonzero(pole)) return false;
      for (auto b = spokes.begin(); b != a; ++b)
        if (m_scene.support_of[*a] != m_scene.support_of[*b] && !is_surely_nonzero(dot(pole, along(*b)))) return false;
    }
    return true;
  }

  bool is_plain_line_to(Index other) const {
    const Vertex& far = m_scene.vertices[other];
    const Vector_ball direction = m_scene.place_balls[other] - m_scene.place_balls[m_junction];
    return m_apex.weight() + far.weight == m_scene.least_weight && m_met == far.stretches &&
           is_clear_of_spokes(m_junction, direction) && is_clear_of_spokes(other, direction);
  }

  // \pre The line is inside the arcs that it meets.
  bool is_plain_crossing() const {
    if (m_met.size() != 2 || m_met[1] >= m_scene.proper_count || !m_scene.are_skew(m_met[0], m_met[1])) return false;
    const auto is_skew_to_both = [&](Index spoke) {
      return spoke >= m_scene.proper_count || m_scene.is_skew_to({m_met[0], m_met[1]}, spoke);
    };
    return m_apex.weight() + m_scene.weight_of(m_met) == m_scene.least_weight &&
           std::all_of(m_spokes.begin(), m_spokes.end(), is_skew_to_both) &&
           is_clear_of_spokes(m_junction, cross(arc_of(m_met[0]).pole(), arc_of(m_met[1]).pole()));
  }

  const Scene& m_scene;
  const Job& m_job;
  const images::Maps& m_maps;
  Index m_junction;
  Site m_apex;
  const Indices& m_spokes;
  Line_judge m_judge;
  Indices m_met; // the stretches of a vertex, but for the spokes
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_HEMISPHERE_READER_H
