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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_READ_HEMISPHERE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_READ_HEMISPHERE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Fan_joiner.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

inline images::Numbered<Spherical_image> images_about(const Scene& scene, const images::Maps& maps, Index junction) {
  const Rational_point& center = scene.vertices[junction].point;
  images::Numbered<Spherical_image> images;
  for (Index stretch = 0; stretch < scene.stretch_count(); ++stretch)
    images.emplace_back(stretch, maps.xi(center, segment_of(scene, stretch)));
  // Where three stretches cross, a line weighs less than those beside it. If their images share a great circle, only
  // the image of the crossing itself makes that line a vertex.
  if (scene.wants_exact_weight && !scene.counts_segments)
    for (const Index other : scene.junctions)
      if (const Vertex& crossing = scene.vertices[other]; other > junction && crossing.stretches.size() >= 3)
        images.emplace_back(crossing.stretches.front(), maps.xi(center, {crossing.point, crossing.point}));
  return images;
}

// Builds the arrangement of a junction, and reads its fans off the eligible edges and its lines off the vertices.
inline void read_hemisphere(const Scene& scene, const Job& job, const images::Maps& maps, Index junction,
                            Batch& batch) {
  const std::shared_ptr<const Spherical_arrangement> arrangement = images::arrange(images_about(scene, maps, junction));
  ++batch.statistics.arrangements_built;
  const Site apex(scene, junction);
  const auto is_accepted = [&](const auto& edge) {
    return !edge.data().inducers.empty() && scene.accepts(apex.weight() + scene.weight_of(edge.data().inducers));
  };

  if (job.wants(Kind::FAN)) {
    Fan_joiner fans(scene, apex);
    for (auto edge = arrangement->edges_begin(); edge != arrangement->edges_end(); ++edge) {
      if (!is_accepted(*edge)) continue;
      const auto [from, to] = images::ends_of(edge);
      fans.add({edge->data().inducers.begin(), edge->data().inducers.end()}, from, to);
    }
    fans.report(batch);
  }

  if (!job.wants(Kind::LINE)) return;
  Line_judge judge(scene);
  for (auto vertex = arrangement->vertices_begin(); vertex != arrangement->vertices_end(); ++vertex) {
    const Indices stretches(vertex->data().generators.begin(), vertex->data().generators.end());
    Weight most = apex.weight();
    for (const Index stretch : stretches)
      if (!contains(scene.vertices[junction].stretches, stretch))
        most += stretch < scene.proper_count ? scene.stretches[stretch].weight
                                             : scene.vertices[scene.stretches[stretch].from].weight;
    bool is_on_accepted_edge = false;
    images::for_each_incident_edge(vertex, [&](const auto& edge) { is_on_accepted_edge |= is_accepted(edge); });
    if (most == apex.weight() || most < scene.least_weight || is_on_accepted_edge) continue;
    const Rational_point beyond =
        images::point_of(images::vector_of(apex.point()) + images::vector_of(vertex->point()));
    const auto owns = [&](const Incidence& line) { return is_owned_by_junction(line, junction); };
    judge.judge(join(apex(Precise{}), scene.frame.to_inner(beyond)), stretches, owns, batch);
  }
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_READ_HEMISPHERE_H
