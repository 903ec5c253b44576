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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_arcs.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_geodesics.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Exact_pair_solver.h>
#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Pencil.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/scene/piercings.h>

namespace CGAL::Lines_through_segments::internal {

namespace swept {

// Psi of a skew pair of stretches: their bridge, or else the reguli and the lines whose first two stretches they are,
// and whose supports are all skew.
class Pair_solver {
public:
  Pair_solver(const Scene& scene, const Job& job, Direction_index& index)
      : m_scene(scene), m_job(job), m_index(index), m_view(scene), m_filter(scene, job, m_view),
        m_exact(scene, job, m_filter), m_weight_from(scene.proper_count + 1, 0) {
    for (Index stretch = scene.proper_count; stretch-- > 0;)
      m_weight_from[stretch] = m_weight_from[stretch + 1] + scene.stretches[stretch].weight;
  }

  void solve(Index first, Index second, Batch& batch) {
    const Weight weight = m_scene.stretches[first].weight + m_scene.stretches[second].weight;
    m_pair = {first, second};
    if (m_scene.accepts(weight) && m_job.wants(Kind::BRIDGE)) report_bridge(m_scene, first, second, batch);
    if (weight >= m_scene.least_weight || weight + m_weight_from[second + 1] < m_scene.least_weight ||
        !(m_job.wants(Kind::LINE) || m_job.wants(Kind::REGULUS)))
      return;

    ++batch.statistics.pairs;
    find_later_stretches();
    batch.statistics.images_discarded += m_scene.proper_count - second - 1 - m_later.size();
    if (weight + m_scene.weight_of(m_later) < m_scene.least_weight) return;
    // A stretch that is accepted with the pair alone gives reguli. Under "at least" they swallow its crossings.
    const auto suffices = [&](Index stretch) { return m_scene.accepts(weight + m_scene.stretches[stretch].weight); };
    m_may_have_regulus = weight + m_scene.heaviest_stretch >= m_scene.least_weight &&
                         std::any_of(m_later.begin(), m_later.end(), suffices);
    if (m_may_have_regulus && !m_scene.wants_exact_weight && !m_job.uses_arrangements())
      m_later.erase(std::remove_if(m_later.begin(), m_later.end(), suffices), m_later.end());

    m_has_bystanders = m_has_exact_square = false;
    m_filter.start(first, second, m_later);
    const std::size_t first_crossing = batch.crossings.size();
    if (m_job.uses_arrangements())
      cross_in_arrangement(batch);
    else
      m_filter.cross_arcs(batch.statistics, [&] { complete_filter().certify(batch.crossings); });
    const std::vector<Stretch_pair>& doubts = m_filter.take_doubts(batch.crossings, first_crossing);
    keep_elements(batch, first_crossing);
    for (const auto& [k, l] : doubts) m_may_have_regulus |= !exact().cross(k, l, batch);
    if (m_may_have_regulus) exact().visit_hyperbolas(batch);
  }

private:
  void find_later_stretches() {
    const auto [first, second] = m_pair;
    m_index.look_from(m_scene.stretches[first].from, m_scene.stretches[first].to);
    m_index.collect(m_index.box_of_stretch(second), m_scene.supports[m_scene.stretches[second].support].end_stretch,
                    m_scene.proper_count, m_later);
    if (m_scene.planes.empty()) return;
    const auto is_coplanar = [&](Index stretch) {
      return !m_scene.are_skew(m_pair.first, stretch) || !m_scene.are_skew(m_pair.second, stretch);
    };
    m_later.erase(std::remove_if(m_later.begin(), m_later.end(), is_coplanar), m_later.end());
  }

  // Most squares of a sparse scene have no crossing, and never need the earlier stretches.
  Square_filter& complete_filter() {
    if (std::exchange(m_has_bystanders, true)) return m_filter;
    m_index.collect(m_index.box_of_stretch(m_pair.second), 0, m_scene.stretch_count(), m_near);
    m_bystanders.clear();
    auto later = m_later.begin();
    for (const Index stretch : m_near) {
      const Index support = m_scene.stretches[stretch].support;
      if (later != m_later.end() && *later == stretch)
        ++later;
      else if (support != m_scene.stretches[m_pair.first].support &&
               support != m_scene.stretches[m_pair.second].support)
        m_bystanders.push_back(stretch);
    }
    m_filter.add_others(m_bystanders);
    return m_filter;
  }

  Exact_pair_solver& exact() {
    complete_filter();
    if (!std::exchange(m_has_exact_square, true)) m_exact.start(m_pair.first, m_pair.second, m_near);
    return m_exact;
  }

  void keep_elements(Batch& batch, std::size_t first_crossing) const {
    std::vector<Crossing>& crossings = batch.crossings;
    batch.statistics.crossings_certified += crossings.size() - first_crossing;
    if (m_job.wants(Kind::LINE) && m_scene.heaviest_stretch == 1 && m_scene.least_weight == 4) return;
    const auto is_no_element = [&](const Crossing& c) {
      return !m_job.wants(Kind::LINE) || !is_accepted_and_isolated(m_scene, c.stretches);
    };
    crossings.erase(std::remove_if(crossings.begin() + first_crossing, crossings.end(), is_no_element),
                    crossings.end());
  }

  // A piece of a hyperbola, as the arrangement gets it.
  struct Piece {
    Index stretch;
    bool has_other_stretches;
    double after_start, before_end; // bounds on its ends, towards its inside
  };

  // The arrangement lies on the unit square, with s = x / (1 + x) and t = y / (1 + y).
  void add_pieces(const Indices& stretches) {
    const Hyperbola hyperbola = m_exact.square().overlay(stretches);
    if (hyperbola.cuts.empty()) return;
    const auto& [f0, f1] = m_exact.square().image(stretches.front()).curve;
    const Rational a = as_rational(f0.constant - f0.slope - f1.constant + f1.slope),
                   b = as_rational(f0.slope - f0.constant), c = as_rational(f1.constant - f0.constant),
                   d = as_rational(f0.constant);
    std::vector<Rational> places;
    places.reserve(hyperbola.cuts.size());
    for (const Ratio<Exact>& x : hyperbola.cuts) places.push_back(as_rational(x.top) / as_rational(x.top + x.bottom));
    bool follows_piece = false;
    for (std::size_t cut = 0; cut < places.size(); ++cut) {
      const bool starts_piece = !hyperbola.covering(cut, cut + 1).empty();
      if (std::exchange(follows_piece, starts_piece) && !starts_piece) continue;
      const std::size_t last = starts_piece ? cut + 1 : cut;
      const Indices covering = hyperbola.covering(cut, last);
      m_arcs.push_back({a, b, c, d, places[cut], places[last]});
      m_pieces.push_back(
          {covering.front(), covering.size() > 1, to_interval(places[cut]).second, to_interval(places[last]).first});
    }
  }

  void cross_in_arrangement(Batch& batch) {
    m_arcs.clear();
    m_pieces.clear();
    if (m_filter.arc_count() < 2) return;
    for (const Indices& stretches : exact().square().group_by_hyperbola(m_later)) {
      m_may_have_regulus |= stretches.size() > 1;
      add_pieces(stretches);
    }
    ++batch.statistics.arrangements_built;
    sweep_arcs(m_arcs, [&](const Sweep_vertex& vertex) {
      for (const std::size_t a : vertex.arcs)
        for (const std::size_t b : vertex.arcs)
          if (a < b && m_scene.are_skew(m_pieces[a].stretch, m_pieces[b].stretch))
            m_filter.add_doubt(m_pieces[a].stretch, m_pieces[b].stretch);
    });
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  View m_view;
  Square_filter m_filter;
  Exact_pair_solver m_exact;
  std::vector<Weight> m_weight_from; // of all stretches from each on
  Stretch_pair m_pair;
  Indices m_later, m_near, m_bystanders;
  bool m_may_have_regulus = false, m_has_bystanders = false, m_has_exact_square = false;
  std::vector<Sweep_arc> m_arcs;
  std::vector<Piece> m_pieces;
};

// Xi of a junction: the fans with it as apex, and the lines, other than supports, whose first junction it is.
class Junction_solver {
public:
  Junction_solver(const Scene& scene, const Job& job, Direction_index& index)
      : m_scene(scene), m_job(job), m_index(index), m_judge(scene), m_judged(scene) {}

  void solve(Index junction, Batch& batch) {
    const Site apex(m_scene, junction);
    m_junction = junction;
    m_is_settled.assign(m_scene.vertices.size(), false);
    m_touching_ends.clear();
    m_geodesics.clear();
    m_stretch_of_geodesic.clear();
    find_visible_stretches();
    visit_pencils(apex, batch);
    if (!m_job.wants(Kind::LINE)) return;

    m_index.look_from(junction, junction);
    m_judged.clear();
    for (const Index other : m_scene.junctions)
      if (other > junction) try_line_to(other, batch);
    for (const Index end : m_touching_ends) try_line_to(end, batch);
    if (m_job.uses_arrangements())
      cross_in_arrangement(batch);
    else
      cross_with_filter(batch);
  }

private:
  const Filtered<Point4>& apex() const { return m_scene.point(m_junction); }

  // A stretch whose support passes through the junction is met by that support alone, or by every line.
  void find_visible_stretches() {
    m_planes_to.resize(m_scene.proper_count);
    m_is_visible.assign(m_scene.proper_count, false);
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch) {
      if (contains(m_scene.vertices[m_junction].stretches, stretch)) continue;
      m_planes_to[stretch] = join(m_scene.stretch_balls[stretch].line, apex().ball);
      m_is_visible[stretch] =
          is_surely_nonzero(m_planes_to[stretch].normal) || !is_null(exact_plane_to(stretch).normal);
    }
  }

  Plane4<Exact> exact_plane_to(Index stretch) const { return join(m_scene.line(stretch).exact, apex().exact); }

  void visit_pencils(const Site& site, Batch& batch) {
    std::vector<bool> is_alone = m_is_visible;
    for (const Plane& plane : m_scene.planes) {
      if (filtered_sign([&](auto tag) { return plane.equation(tag)(apex()(tag)); }) != ZERO) continue;
      const Indices stretches = m_scene.stretches_in(plane);
      for (const Index stretch : stretches) is_alone[stretch] = false;
      const Pencil pencil(m_scene, site, stretches, leading_axis(plane.equation.exact.normal));
      visit(pencil, batch);
      if (m_job.wants(Kind::LINE)) find_lines_of(pencil, stretches);
    }
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch)
      if (is_alone[stretch] &&
          (m_job.uses_arrangements() || m_scene.accepts(site.weight() + m_scene.stretches[stretch].weight)))
        visit(Pencil(m_scene, site, {stretch}, leading_axis(exact_plane_to(stretch).normal)), batch);
  }

  void visit(const Pencil& pencil, Batch& batch) {
    if (m_job.wants(Kind::FAN)) pencil.report_fans(batch);
    if (!m_job.uses_arrangements()) return;
    const auto direction_to = [&](const Point4<Exact>& p) {
      const Vec3<Exact> d = join(apex().exact, p).direction;
      return Vec3<Rational>{as_rational(d.x), as_rational(d.y), as_rational(d.z)};
    };
    for (Index sector = 0; sector < pencil.size(); ++sector) {
      const Indices swept = pencil.swept_in(sector);
      if (swept.empty()) continue;
      const auto ends = pencil.clip(swept.front(), sector, (sector + 1) % pencil.size());
      m_geodesics.push_back({direction_to(ends[0]), direction_to(ends[1])});
      m_stretch_of_geodesic.push_back(swept.front());
    }
  }

  // Within its plane, a pencil can hold an isolated line only where two ends line up, or at a junction.
  void find_lines_of(const Pencil& pencil, const Indices& stretches) {
    for (Index cut = 0; cut < pencil.size(); ++cut) {
      const Indices& ends = pencil.vertices_on(cut);
      if (ends.size() >= 2 && !m_scene.vertices[ends.front()].is_junction) m_touching_ends.push_back(ends.front());
    }
    // A plane may hold a quadratic number of junctions, and most lines between them lie in its families.
    for (const Index stretch : stretches)
      for (const Index other : m_scene.stretches[stretch].junctions)
        if (other > m_junction && !m_is_settled[other] && pencil.is_near_accepted_lines(other))
          m_is_settled[other] = true;
  }

  void try_line_to(Index vertex, Batch& batch) {
    if (!m_is_settled[vertex])
      try_line(join(apex().exact, m_scene.point(vertex).exact), m_index.box_of_vertex(vertex), batch);
  }

  // Two coplanar stretches hide each other only at a junction or within a pencil, and those lines are tried already.
  void try_line_across(Index a, Index b, Batch& batch) {
    if (m_scene.are_skew(a, b) && !m_judged.has(a, b, [](Index) { return true; }))
      try_line(meet(exact_plane_to(a), exact_plane_to(b)), m_index.box_of_stretch(a) & m_index.box_of_stretch(b),
               batch);
  }

  void try_line(const Line6<Exact>& line, const Direction_index::Box& box, Batch& batch) {
    m_index.collect(box, 0, m_scene.stretch_count(), m_candidates);
    const auto owns = [&](const Incidence& found) { return is_owned_by_junction(found, m_junction); };
    const Incidence& incidence = m_judge.judge(line, m_candidates, owns, batch);
    m_judged.add(incidence.stretches);
    for (const Incidence::Stop& stop : incidence.stops)
      if (stop.vertex != no_index) m_is_settled[stop.vertex] = true;
  }

  void cross_with_filter(Batch& batch) {
    Indices overlapping;
    for (Index a = 0; a < m_scene.proper_count; ++a) {
      if (!m_is_visible[a]) continue;
      m_index.collect(m_index.box_of_stretch(a), a + 1, m_scene.proper_count, overlapping);
      for (const Index b : overlapping)
        if (m_is_visible[b] && m_scene.are_skew(a, b) && reaches(a, b) && reaches(b, a)) try_line_across(a, b, batch);
    }
  }

  // Whether the plane through the junction and `a` meets `b`.
  bool reaches(Index a, Index b) const {
    const auto side_of = [&](const Filtered<Point4>& end) {
      const Sign sure = sure_sign(m_planes_to[a](end.ball));
      return sure != ZERO ? sure : sign_of(exact_plane_to(a)(end.exact));
    };
    return side_of(m_scene.from(b)) * side_of(m_scene.to(b)) != POSITIVE;
  }

  void cross_in_arrangement(Batch& batch) {
    ++batch.statistics.arrangements_built;
    sweep_geodesics(m_geodesics, [&](const std::vector<std::size_t>& arcs, const Vec3<Rational>&) {
      for (const std::size_t arc : arcs)
        try_line_across(m_stretch_of_geodesic[arcs.front()], m_stretch_of_geodesic[arc], batch);
    });
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  Line_judge m_judge;
  Judged_lines m_judged;
  Index m_junction = 0;
  std::vector<Plane4<Ball>> m_planes_to;
  std::vector<bool> m_is_visible, m_is_settled;
  Indices m_touching_ends, m_candidates, m_stretch_of_geodesic;
  std::vector<Geodesic> m_geodesics;
};

// The lines of a plane that holds several supports: its planar cells, the fans about the points where other stretches
// pierce it, and the isolated lines, without junctions, that it owns.
//
// All coplanar pairs of the plane share one square, in which each site maps to a curve. A vertex of that square is a
// line through two sites. A face is reported at the vertex that it starts from when lines turn counterclockwise.
class Plane_solver {
public:
  Plane_solver(const Scene& scene, const Job& job)
      : m_scene(scene), m_job(job), m_judge(scene), m_all(scene.stretches.size()) {
    std::iota(m_all.begin(), m_all.end(), 0);
  }

  // Does the work of every `part_count`-th site. An arrangement is built whole, so it takes one part.
  void solve(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    if (m_plane != &plane) find_sites(plane);
    if (m_job.wants(Kind::FAN))
      for (std::size_t s = m_ends.size() + part; s < m_sites.size(); s += part_count)
        Pencil(m_scene, m_sites[s], m_stretches, m_axis).report_fans(batch);
    if (m_job.uses_arrangements()) {
      CGAL_assertion(part_count == 1);
      solve_in_arrangement(batch);
      return;
    }
    for (std::size_t s = part; s < m_ends.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_ends.size() && m_has_cells; ++t) report_cells_from(s, t, batch);
    for (std::size_t s = part; s < m_pivots.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_pivots.size(); ++t) try_line(s, t, batch);
  }

  // Reports just the cells of some stretches of a plane, where `is_element` holds of the stretches that they cross.
  void solve_cells(const Plane& plane, Indices stretches, std::function<bool(const Indices&)> is_element,
                   std::size_t part, std::size_t part_count, Batch& batch) {
    find_ends(plane, std::move(stretches));
    m_is_element = std::move(is_element);
    for (std::size_t s = part; s < m_ends.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_ends.size(); ++t) report_cells_from(s, t, batch);
    m_is_element = nullptr;
    m_plane = nullptr;
  }

private:
  void find_ends(const Plane& plane, Indices stretches) {
    m_plane = &plane;
    m_axis = leading_axis(plane.equation.exact.normal);
    m_stretches = std::move(stretches);
    m_ends = m_scene.ends_of(m_stretches);
    m_sites.clear();
    m_pivots.clear();
    m_stretch_ends.clear();
    const auto site_of = [&](Index end) {
      return std::lower_bound(m_ends.begin(), m_ends.end(), end) - m_ends.begin();
    };
    for (const Index stretch : m_stretches)
      m_stretch_ends.emplace_back(site_of(m_scene.stretches[stretch].from), site_of(m_scene.stretches[stretch].to));
    for (const Index end : m_ends) m_sites.emplace_back(m_scene, end);
  }

  void find_sites(const Plane& plane) {
    find_ends(plane, m_scene.stretches_in(plane));
    m_has_cells = m_job.wants(Kind::PLANAR) && m_scene.weight_of(m_stretches) >= m_scene.least_weight;
    if (m_job.wants(Kind::LINE) || m_job.wants(Kind::FAN)) find_piercings();
    for (Index s = 0; s < m_sites.size() && m_job.wants(Kind::LINE); ++s)
      if (s >= m_ends.size() || !m_scene.vertices[m_ends[s]].is_junction) m_pivots.push_back(s);
  }

  void find_piercings() {
    for (Site& site : piercings_of(m_scene, *m_plane))
      if (!is_inside_wider_element(m_scene, site)) m_sites.push_back(std::move(site));
  }

  // The cells whose first line passes through the ends s and t, if these are the first two on it.
  void report_cells_from(std::size_t s, std::size_t t, Batch& batch) {
    Flat_line line(m_sites[s], m_sites[t], m_axis);
    Indices on_line;
    m_is_left.resize(m_ends.size());
    for (Index end = 0; end < m_ends.size(); ++end) {
      const Sign side = end == s || end == t ? ZERO : line.side_of(m_sites[end]);
      if (side == ZERO && end < t && end != s) return;
      if (side == ZERO) on_line.push_back(end);
      m_is_left[end] = side == POSITIVE;
    }
    // The line turns about a place between two of its ends, which leaves those before that place on its left.
    on_line.pop_back();
    for (const Index end : on_line) {
      m_is_left[end] = true;
      report_cell(batch);
    }
  }

  void report_cell(Batch& batch) const {
    Indices crossed;
    for (std::size_t k = 0; k < m_stretches.size(); ++k)
      if (m_is_left[m_stretch_ends[k].first] != m_is_left[m_stretch_ends[k].second]) crossed.push_back(m_stretches[k]);
    if (m_is_element ? m_is_element(crossed) : is_planar_element(m_scene, crossed))
      report_planar_cell(m_scene, m_ends, m_is_left, crossed, m_axis, batch);
  }

  // Whether the filter shows that the line misses all but one support, or can turn about one pivot and stay accepted.
  bool is_surely_no_element(const Flat_line<Site, Site>& line, Index s, Index t) const {
    Weight kept = (std::max)(m_sites[s].weight(), m_sites[t].weight());
    std::size_t maybe_met = 0;
    for (std::size_t k = 0; k < m_stretches.size(); ++k) {
      const Sign sides =
          line.sure_side_of(m_sites[m_stretch_ends[k].first]) * line.sure_side_of(m_sites[m_stretch_ends[k].second]);
      maybe_met += sides != POSITIVE ? 1 : 0;
      kept += sides == NEGATIVE ? m_scene.stretches[m_stretches[k]].weight : 0;
      if (!m_scene.wants_exact_weight && kept >= m_scene.least_weight) return true;
    }
    return maybe_met < 2;
  }

  // The line through two pivots, if they are the first two on it.
  void try_line(std::size_t first, std::size_t second, Batch& batch) {
    const Site &s = m_sites[m_pivots[first]], &t = m_sites[m_pivots[second]];
    Flat_line line(s, t, m_axis);
    if (is_surely_no_element(line, m_pivots[first], m_pivots[second])) return;
    for (std::size_t other = 0; other < second; ++other)
      if (other != first && line.side_of(m_sites[m_pivots[other]]) == ZERO) return;
    const auto owns = [&](const Incidence& found) { return is_owned_by_plane(m_scene, found, *m_plane); };
    m_judge.judge(join(s(Precise{}), t(Precise{})), m_all, owns, batch);
  }

  // Two squares cover the plane: the lines y = mx + q and the lines x = my + q, for |m| <= 1. Each is Psi of two
  // parallel lines, up to an affine map.
  void solve_in_arrangement(Batch& batch) {
    std::vector<std::pair<std::size_t, std::size_t>> end_pairs, pivot_pairs;
    for (const bool is_steep : {false, true}) {
      std::vector<Sweep_arc> arcs;
      for (const Site& site : m_sites) {
        const Vec3<Exact> p = flattened(site(Precise{}), m_axis);
        arcs.push_back(
            {0, as_rational(is_steep ? p.y : p.x), as_rational(p.z), -as_rational(is_steep ? p.x : p.y), -1, 1});
      }
      ++batch.statistics.arrangements_built;
      sweep_arcs(arcs, [&](const Sweep_vertex& vertex) {
        if (m_has_cells && vertex.arcs[1] < m_ends.size()) end_pairs.emplace_back(vertex.arcs[0], vertex.arcs[1]);
        std::vector<std::size_t> pivots;
        for (const std::size_t site : vertex.arcs)
          if (const auto place = std::lower_bound(m_pivots.begin(), m_pivots.end(), site);
              place != m_pivots.end() && *place == site)
            pivots.push_back(place - m_pivots.begin());
        if (pivots.size() >= 2) pivot_pairs.emplace_back(pivots[0], pivots[1]);
      });
    }
    sort_unique(end_pairs);
    sort_unique(pivot_pairs);
    for (const auto& [s, t] : end_pairs) report_cells_from(s, t, batch);
    for (const auto& [first, second] : pivot_pairs) try_line(first, second, batch);
  }

  const Scene& m_scene;
  const Job& m_job;
  Line_judge m_judge;
  Indices m_all;
  const Plane* m_plane = nullptr;
  int m_axis = 0;
  bool m_has_cells = false;
  Indices m_stretches, m_ends;
  std::vector<std::pair<Index, Index>> m_stretch_ends; // as sites
  std::vector<Site> m_sites; // the ends, then the piercings that are in line with two stretches
  Indices m_pivots;          // the sites that are no junctions
  std::vector<bool> m_is_left;
  std::function<bool(const Indices&)> m_is_element; // if set, in place of the weights
};

// `Engine::AUTOMATIC`: finds the eligible cells without building the arrangements.
class Sweep_engine final : public Cell_finder {
public:
  Sweep_engine(const Scene& scene, const Job& job)
      : m_index(scene), m_junctions(scene, job, m_index), m_planes(scene, job), m_pairs(scene, job, m_index) {}

  void solve_pair(Index first, Index second, Batch& batch) override { m_pairs.solve(first, second, batch); }

  void solve_plane(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) override {
    if (part == 0 && part_count != 0) m_planes.solve(plane, 0, 1, batch);
  }

  void solve_junction(Index junction, Batch& batch) override { m_junctions.solve(junction, batch); }

private:
  Direction_index m_index;
  Junction_solver m_junctions;
  Plane_solver m_planes;
  Pair_solver m_pairs;
};

} // namespace swept

CGAL_LTS_FUNCTION std::unique_ptr<Cell_finder> make_arrangement_engine(const Scene& scene, const Job& job) {
  return std::make_unique<swept::Sweep_engine>(scene, job);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_IMPL_H
