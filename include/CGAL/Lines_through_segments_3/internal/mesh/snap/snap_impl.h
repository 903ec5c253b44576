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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Adviser.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/Mender.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {
namespace snapping {

inline void check_indices(const Polygon_soup& soup) {
  if (soup.points.size() >= no_index || soup.faces.size() + soup.wires.size() >= no_index)
    throw std::length_error("snapping takes fewer than 2^32 points and faces");
  for (std::size_t face = 0; face < soup.faces.size(); ++face)
    for (const std::size_t point : soup.faces[face])
      if (point >= soup.points.size())
        throw std::invalid_argument("face " + std::to_string(face) + " has the point " + std::to_string(point) +
                                    ", but there are " + std::to_string(soup.points.size()));
}

[[noreturn]] inline void refuse(const Rational& distance, const std::string& cause) {
  throw std::invalid_argument("the snapping distance " + input::number_text(distance) + " " + cause);
}

inline Rational checked_distance(const Polygon_soup& soup, const Snap_options& options, double rounding) {
  if (options.distance && options.distance->sign() == NEGATIVE) refuse(*options.distance, "is negative");
  if (options.distance && options.distance->sign() == ZERO) return 0;
  const Model_size size(soup.points);
  if (!size.is_moderate())
    throw std::invalid_argument("snapping needs a model whose largest coordinate is between 1e-60 and 1e60");
  Rational distance = options.distance ? *options.distance : automatic_distance(soup, size, rounding);
  if (real_of(distance) > 1e200) refuse(distance, "would collapse the model");
  if (real_of(distance) < 1e-301 || real_of(distance) * Unit_frame::largest_place < size.largest)
    refuse(distance, "is too small beside the coordinate " + rough_text(size.largest) + "; take at least " +
                         rough_text(greatest(1.1 * size.largest / Unit_frame::largest_place, 1e-300)));
  return distance;
}

inline std::string counted_points(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " point" : " points");
}

inline std::string text_of(const Snap_report& report) {
  std::string text = "snapped within " + input::number_text(report.distance) + ": ";
  text += report.moved == 0 ? "nothing moved"
                            : counted_points(report.moved) + " moved, by at most " + rough_text(report.largest_move);
  if (report.merged != 0) text += ", and " + std::to_string(report.merged) + " merged with others";
  if (report.unmended != 0)
    text += "; " + counted_points(report.unmended) + " could not be put on every plane and edge nearby";
  return text;
}

inline void mend(Polygon_soup& soup, Snap_report& report) {
  const Welded_model model(soup, {real_of(report.distance)});
  if (model.has_collapsed())
    refuse(report.distance, "would collapse the model: many of its faces would lose their shape");
  const Conditions conditions(model, Plane_finder::find(model));
  Mender mender(model, conditions);
  std::vector<Rational_point> points;
  points.reserve(model.point_count());
  for (Index k = 0; k < model.point_count(); ++k) {
    const Index vertex = model.vertex_of(k);
    const Rational_point& point = points.emplace_back(mender.point(vertex));
    if (vertex == k && !mender.is_mended(k)) ++report.unmended;
    if (vertex != k && model.point(k) != model.point(vertex)) ++report.merged;
    if (point == model.point(k)) continue;
    ++report.moved;
    Vector move = vector_of(point) - vector_of(model.point(k));
    if (length(move) < 1e-12 * length(vector_of(point))) {
      const Vec3<Rational> exact = difference(point, model.point(k));
      move = {real_of(exact.x), real_of(exact.y), real_of(exact.z)};
    }
    report.largest_move = (std::max)(report.largest_move, length(move).value);
  }
  soup.points = std::move(points);
}

} // namespace snapping

CGAL_LTS_FUNCTION Snap_report snap_soup(Polygon_soup& soup, const Snap_options& options, double rounding) {
  const Floating_point_guard guard;
  snapping::check_indices(soup);
  Snap_report report;
  report.distance = snapping::checked_distance(soup, options, rounding);
  if (report.distance.sign() == POSITIVE) snapping::mend(soup, report);
  report.text = snapping::text_of(report);
  return report;
}

CGAL_LTS_FUNCTION std::string snap_advice(const Polygon_soup& soup, double rounding) {
  const Floating_point_guard guard;
  const std::string reason = snapping::Adviser(soup).reason(rounding);
  return reason.empty() ? reason : reason + "; answers are exact for the numbers as saved, and --snap auto mends them";
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_SNAP_IMPL_H
