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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SQUARE_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SQUARE_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Runs.h>
#include <CGAL/Lines_through_segments_3/internal/elements/lines.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/elements/patches.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Square_filter.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Builds the arrangement of a skew pair, and reads its reguli off the eligible edges and its lines off the vertices.
//
// The pair owns only lines whose other stretches are later ones, and skew to both. So, as in the paper, most
// arrangements need only some of the images.
class Square_reader {
public:
  Square_reader(const Scene& scene, const Job& job, const images::Maps& maps,
                const std::vector<images::Prepared_segment>& segments)
      : m_scene(scene), m_job(job), m_maps(maps), m_segments(segments), m_judge(scene),
        m_near(all_below(scene.stretches.size())) {
    if (job.may_filter) m_screen.emplace(scene, job, m_index.emplace(scene, job.vector_path).view());
  }

  void solve(Index first, Index second, Batch& batch) {
    heed_progress();
    m_pair = {first, second};
    m_weight = m_scene.weight_of(std::array{first, second});

    if (m_index) {
      m_index->look_from(m_scene.stretches[first].from, m_scene.stretches[first].to);
      m_index->collect(m_index->box_of_stretch(second), 0, m_scene.stretch_count(), m_near);
    }
    // An earlier stretch can cut a regulus short, so a pair that may have one needs all images.
    const bool may_have_regulus = m_weight + m_scene.heaviest_stretch >= m_scene.least_weight;
    if (!read_from(may_have_regulus ? 0 : second, batch)) read_from(0, batch);
  }

private:
  using Vertex_handle = Planar_arrangement::Vertex_const_handle;

  Weight weight_of(const Cell_data& cell) const { return m_weight + m_scene.weight_of(cell.generators); }

  bool may_suffice(const Indices& arranged) const {
    Weight most = m_weight;
    for (const Index stretch : arranged) most += stretch > m_pair.second ? m_scene.stretches[stretch].weight : 0;
    return most >= m_scene.least_weight;
  }

  // Where no arc is accepted alone, one that surely meets none that is skew to it has no part in an eligible cell.
  void set_lone_arcs_aside(Indices& arranged) {
    m_may_meet.resize(m_scene.proper_count);
    m_screen->start(m_pair.first, m_pair.second, arranged);
    m_screen->for_each_open_pair([&](Index k, Index l) { m_may_meet[k] = m_may_meet[l] = true; });
    keep_if(arranged, [&](Index stretch) {
      const bool is_kept = m_may_meet[stretch];
      if (!is_kept) m_others.push_back(stretch);
      m_may_meet[stretch] = false;
      return is_kept;
    });
  }

  // Arranges the images from this stretch on. Reports nothing, and returns false, if it needs the earlier ones.
  bool read_from(Index first_arranged, Batch& batch) {
    Indices arranged;
    m_others.clear();
    for (const Index stretch : m_near)
      (stretch >= first_arranged && m_scene.is_skew_to(m_pair, stretch) ? arranged : m_others).push_back(stretch);
    if (m_screen && first_arranged != 0) set_lone_arcs_aside(arranged);
    if (!may_suffice(arranged)) return true;
    m_psi = m_maps.psi_of({m_segments[m_pair.first], m_segments[m_pair.second]});
    images::Numbered<Planar_image> images;
    images.reserve(arranged.size());
    keep_if(arranged, [&](Index stretch) {
      return images.emplace_back(stretch, m_psi(m_segments[stretch])).second.dimension() >= 0;
    });
    if (!may_suffice(arranged)) return true;
    const std::shared_ptr<const Planar_arrangement> arrangement =
        images::arrange(images, (m_scene.least_weight - m_weight - 1) / m_scene.heaviest_stretch + 1);
    ++batch.statistics.arrangements_built;

    Runs<Planar_point, images::Precedes> reguli;
    for (auto edge = arrangement->edges_begin(); edge != arrangement->edges_end(); ++edge) {
      const images::Numbers& generators = edge->data().generators;
      if (!m_scene.accepts(weight_of(edge->data())) || generators.front() < m_pair.second) continue;
      if (first_arranged != 0) return false;
      reguli.add({generators.begin(), generators.end()}, edge->source()->point(), edge->target()->point());
    }
    if (m_job.wants(Kind::REGULUS))
      reguli.for_each([&](const Indices& stretches, const Planar_point& from, const Planar_point& to) {
        report_regulus(m_scene, m_pair, stretches, image_of(m_scene, exact_square(), stretches.front(), Precise{}),
                       {place_on(m_pair.first, from.rep().exact_x()), place_on(m_pair.first, to.rep().exact_x())},
                       batch);
      });
    m_curves.clear();
    m_images_of_others.clear();
    if (m_job.wants(Kind::LINE))
      for (auto vertex = arrangement->vertices_begin(); vertex != arrangement->vertices_end(); ++vertex)
        if (weight_of(vertex->data()) >= m_scene.least_weight && vertex->data().generators.front() > m_pair.second)
          read_vertex(vertex, batch);
    return true;
  }

  void read_vertex(Vertex_handle vertex, Batch& batch) {
    bool is_on_accepted_edge = false;
    images::for_each_incident_edge(
        vertex, [&](const auto& edge) { is_on_accepted_edge |= m_scene.accepts(weight_of(edge.data())); });
    if (is_on_accepted_edge) return;

    const Planar_point& point = vertex->point();
    const images::Numbers& generators = vertex->data().generators;
    // A line that meets two coplanar stretches belongs to a junction or to a plane.
    for (auto a = generators.begin(); a != generators.end(); ++a)
      if (std::any_of(generators.begin(), a, [&](std::size_t b) { return m_scene.span_plane(Index(*a), Index(b)); }))
        return;
    const Ball x = rough_place_on(m_pair.first, point.x_interval()),
               y = rough_place_on(m_pair.second, point.y_interval());
    find_others_near(x, y);
    Crossing crossing{{m_pair.first, m_pair.second, Index(generators.front()), Index(generators.back())}, false};
    const Index k = crossing.stretches[2], l = crossing.stretches[3];
    // Nearly always two arcs just cross, and the line need not be computed.
    if (generators.size() == 2 && vertex->degree() == 4 && m_others_near.empty()) {
      if (!m_scene.are_skew(k, l)) return;
      const Quadratic<Ball> q = resultant(m_curves[k], m_curves[l]);
      if (const Sign branch = sure_sign((q.a + q.a) * x + q.b); branch != ZERO) {
        crossing.adds_root = branch == POSITIVE;
        if (is_accepted_and_isolated(m_scene, crossing.stretches)) batch.crossings.push_back(crossing);
        return;
      }
    }
    Indices stretches(generators.begin(), generators.end());
    if (point.rep().exact_x().is_extended()) return read_irrational(point, std::move(stretches), batch);

    for (const Index end : {m_pair.first, m_pair.second})
      m_scene.append_stretches_of(m_scene.stretches[end].support, stretches);
    stretches.insert(stretches.end(), m_others_near.begin(), m_others_near.end());
    sort_unique(stretches);
    const auto owns = [&](const Incidence& line) { return is_owned_by_pair(m_scene, line, m_pair); };
    m_judge.judge(join(point_on(m_pair.first, point.rep().exact_x()), point_on(m_pair.second, point.rep().exact_y())),
                  stretches, owns, batch);
  }

  // An irrational line meets only stretches that are pairwise skew. If one of those is not arranged, it is earlier.
  void read_irrational(const Planar_point& point, Indices stretches, Batch& batch) {
    for (const Index other : m_others_near) {
      if (!m_scene.is_skew_to(m_pair, other)) continue;
      const auto [entry, is_new] = m_images_of_others.try_emplace(other);
      if (is_new) entry->second = m_psi(m_segments[other]);
      for (const Planar_arc& arc : entry->second.arcs)
        if (lies_on(point.rep(), arc)) return;
    }
    // The line is named as a root for its first stretch and one on another hyperbola.
    const Square<Exact> square = exact_square();
    const Bilinear<Exact> curve = square.curve_of(m_scene.line(stretches.front()).exact);
    for (auto other = stretches.begin() + 1; other != stretches.end(); ++other) {
      const Quadratic<Exact> q = resultant(curve, square.curve_of(m_scene.line(*other).exact));
      const Rational at_zero = as_rational(q.b * m_scene.to(m_pair.first).exact.w),
                     at_one = as_rational((q.a + q.a) * m_scene.from(m_pair.first).exact.w);
      const Sign branch = CGAL::sign(point.rep().exact_x() * Rational(at_one - at_zero) + at_zero);
      if (branch == ZERO) continue;
      const Crossing crossing{{m_pair.first, m_pair.second, stretches.front(), *other}, branch == POSITIVE};
      stretches.erase(other);
      stretches.erase(stretches.begin());
      return report_irrational_line(m_scene, crossing, stretches, batch);
    }
  }

  // The stretches outside the arrangement that the line at (x, y) may meet, other than along the pair's supports.
  CGAL_LTS_FLATTEN void find_others_near(const Ball& x, const Ball& y) {
    if (m_curves.empty()) {
      const Square<Ball> square = square_of(m_scene, m_pair.first, m_pair.second, Rough{});
      m_curves.resize(m_near.back() + 1);
      for (const Index stretch : m_near) m_curves[stretch] = square.curve_of(m_scene.stretch_balls[stretch].line);
      const auto is_along_pair = [&](Index stretch) {
        const Index support = m_scene.stretches[stretch].support;
        return support == m_scene.stretches[m_pair.first].support ||
               support == m_scene.stretches[m_pair.second].support;
      };
      m_others.erase(std::remove_if(m_others.begin(), m_others.end(), is_along_pair), m_others.end());
    }
    m_others_near.clear();
    for (const Index other : m_others)
      if (!is_surely_nonzero(m_curves[other](x, y))) m_others_near.push_back(other);
  }

  Square<Exact> exact_square() const { return square_of(m_scene, m_pair.first, m_pair.second, Precise{}); }

  // From a rational share of the way along a stretch to the coordinate of `Square`.
  Ratio<Exact> place_on(Index stretch, const Algebraic& share) const {
    const Exact top = from_dyadic(Rational(share.a0().numerator())),
                whole = from_dyadic(Rational(share.a0().denominator()));
    return {top * m_scene.from(stretch).exact.w, (whole - top) * m_scene.to(stretch).exact.w};
  }

  Ball rough_place_on(Index stretch, const std::pair<double, double>& bounds) const {
    const Ball share = ball_of(bounds);
    return share * m_scene.from(stretch).ball.w / ((Ball{1, 0} - share) * m_scene.to(stretch).ball.w);
  }

  Point4<Exact> point_on(Index stretch, const Algebraic& share) const {
    const Ratio<Exact> place = place_on(stretch, share);
    return blend(m_scene.from(stretch).exact, place.bottom, m_scene.to(stretch).exact, place.top);
  }

  const Scene& m_scene;
  const Job& m_job;
  const images::Maps& m_maps;
  const std::vector<images::Prepared_segment>& m_segments; // by stretch
  Line_judge m_judge;
  std::optional<Direction_index> m_index;
  std::optional<Square_filter> m_screen;
  std::vector<bool> m_may_meet; // by stretch; all false between calls

  std::pair<Index, Index> m_pair;
  images::Psi m_psi;
  Weight m_weight = 0; // of the pair
  Indices m_near;      // all stretches that a line of the square may meet
  Indices m_others, m_others_near;
  std::vector<Bilinear<Ball>> m_curves; // by stretch; empty until a vertex needs them
  std::map<Index, Planar_image> m_images_of_others;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_SQUARE_READER_H
