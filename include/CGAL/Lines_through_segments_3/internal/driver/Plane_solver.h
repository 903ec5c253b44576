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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Pencil.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Plane_filter.h>
#include <CGAL/Lines_through_segments_3/internal/scene/piercings.h>

namespace CGAL::Lines_through_segments::internal {

// The lines of a plane that holds several supports: its planar cells, the fans about the points where other stretches
// pierce it, and the isolated lines, without junctions, that it owns.
//
// All coplanar pairs of the plane share one square, in which each site maps to a curve. A vertex of that square is a
// line through two sites. A face is reported at the vertex that it starts from when lines turn counterclockwise.
class Plane_solver {
public:
  // Without a rounder, the lines get no rounded ends.
  Plane_solver(const Scene& scene, const Job& job, const Contact_rounder* rounder = nullptr)
      : m_scene(scene), m_job(job), m_rounder(job.rounds_lines ? rounder : nullptr), m_filter(job.vector_path),
        m_judge(scene), m_judged(scene) {}

  // Does the work of some sites. Which piercings the filter keeps depends on the processor, so a site's part follows
  // from its number in the scene.
  void solve(const Plane& plane, std::size_t part, std::size_t part_count, Batch& batch) {
    if (m_plane != &plane) find_sites(plane);
    const auto is_in_part = [&](Index site) {
      heed_progress();
      return part_count == 1 || (std::min)(m_sites[site].vertex(), m_sites[site].stretch()) % part_count == part;
    };
    for (const Index apex : m_apexes)
      if (is_in_part(apex)) Pencil(m_scene, m_sites[apex], m_stretches, m_axis).report_fans(batch);
    for (std::size_t s = part; s < m_ends.size(); s += part_count)
      for (std::size_t t = s + 1; t < m_ends.size() && m_has_cells; ++t) report_cells_from(s, t, batch);
    m_judged.clear(m_sites.size());
    for (std::size_t k = 0; k + 1 < m_pivots.size(); ++k)
      if (is_in_part(m_pivots[k])) try_lines_from(m_pivots[k], batch);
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
    m_filter.spans.clear();
    const auto site_of = [&](Index end) {
      return static_cast<Index>(std::lower_bound(m_ends.begin(), m_ends.end(), end) - m_ends.begin());
    };
    for (const Index stretch : m_stretches)
      m_filter.spans.push_back({site_of(m_scene.stretches[stretch].from), site_of(m_scene.stretches[stretch].to),
                                static_cast<double>(m_scene.stretches[stretch].weight)});
    for (const Index end : m_ends) m_sites.emplace_back(m_scene, end);
  }

  void find_sites(const Plane& plane) {
    find_ends(plane, m_scene.stretches_in(plane));
    m_has_cells = m_job.wants(Kind::PLANAR) && m_scene.weight_of(m_stretches) >= m_scene.least_weight;
    m_apexes.clear();
    m_pivots.clear();
    if (!m_job.wants(Kind::LINE) && !m_job.wants(Kind::FAN)) return;
    Indices junctions;
    std::vector<Site> piercings = piercings_of(m_scene, plane, &junctions);
    for (const Index junction : junctions)
      if (!contains(m_ends, junction)) m_sites.emplace_back(m_scene, junction);
    m_filter.clear_sites();
    for (const Site& site : m_sites) m_filter.add_site(site, m_axis);
    for (Site& site : piercings) add_piercing(std::move(site));
    m_contacts.assign(m_rounder != nullptr ? m_sites.size() : 0, std::nullopt);
    for (Index s = 0; s < m_sites.size() && m_job.wants(Kind::LINE); ++s)
      if (is_pivot(s)) m_pivots.push_back(s);
  }

  // Keeps a piercing if it may be the apex of a fan, or in line with two stretches.
  void add_piercing(Site site) {
    constexpr std::size_t most_for_filter = 64; // it takes quadratic time, and a pencil does not
    m_filter.add_site(site, m_axis);
    m_filter.look_from(m_sites.size(), m_ends.size());
    const Weight most = m_stretches.size() > most_for_filter ? m_scene.weight_of(m_stretches)
                                                             : static_cast<Weight>(m_filter.most_swept());
    const bool is_apex = m_job.wants(Kind::FAN) && most + site.weight() >= m_scene.least_weight &&
                         !is_inside_wider_element(m_scene, site);
    if (most < 2 && !is_apex) return m_filter.drop_last_site();
    if (is_apex) m_apexes.push_back(static_cast<Index>(m_sites.size()));
    m_sites.push_back(std::move(site));
  }

  bool is_pivot(Index site) const {
    return m_sites[site].vertex() == no_index || !m_scene.vertices[m_sites[site].vertex()].is_junction;
  }

  // The cells whose first line passes through the ends s and t, if these are the first two on it.
  void report_cells_from(std::size_t s, std::size_t t, Batch& batch) {
    heed_progress();
    Indices on_line;
    m_is_left.resize(m_ends.size());
    for (Index end = 0; end < m_ends.size(); ++end) {
      const Sign side = end == s || end == t ? ZERO : turn(m_scene, m_ends[s], m_ends[t], m_ends[end], m_axis);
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
      if (m_is_left[m_filter.spans[k].from] != m_is_left[m_filter.spans[k].to]) crossed.push_back(m_stretches[k]);
    if (m_is_element ? m_is_element(crossed) : is_planar_element(m_scene, crossed))
      report_planar_cell(m_scene, m_ends, m_is_left, crossed, m_axis, batch);
  }

  // A line that crosses enough to be accepted with one pivot can turn about that one, and is not isolated.
  void try_lines_from(Index s, Batch& batch) {
    const auto least = static_cast<double>(m_scene.least_weight);
    const auto weight_at = [&](Index site) { return static_cast<double>(m_sites[site].weight()); };
    const auto can_turn = [&](double crossed, Index site) {
      return !m_scene.wants_exact_weight && crossed + weight_at(site) >= least;
    };
    m_filter.look_from(s, m_sites.size());
    const auto& lines = m_filter.lines_to(s + 1, m_scene.wants_exact_weight ? infinity : least - weight_at(s));
    for (std::size_t row = 0; row < lines.size; ++row) {
      const Index t = number_in(lines[Plane_filter::SITE][row]);
      const double crossed = lines[Plane_filter::SURE][row], weight = crossed + weight_at(s) + weight_at(t);
      if (!is_pivot(t) || can_turn(crossed, t) || m_judged.has(s, t, [](Index) { return true; })) continue;
      const bool is_plain = crossed == lines[Plane_filter::MAYBE][row] && m_sites[s].vertex() == no_index &&
                            m_sites[t].vertex() == no_index && m_filter.holds_two_sites(t);
      if (is_plain && weight < least) continue;
      const Index last = number_in(lines[Plane_filter::LAST][row]);
      if (is_plain && weight == least && crossed == 2 && m_filter.spans[last].weight == 1)
        certify({number_in(lines[Plane_filter::NEXT_TO_LAST][row]), last}, s, t, batch);
      else
        judge(s, t, batch);
    }
  }

  // The line crosses two spans of the plane, and the piercings s and t hold it fast.
  void certify(const std::array<Index, 2>& spans, Index s, Index t, Batch& batch) {
    const Crossing crossing{{m_stretches[spans[0]], m_stretches[spans[1]], m_sites[s].stretch(), m_sites[t].stretch()},
                            false,
                            Crossing::IN_PLANE};
    if (!is_owned_by_its_plane(m_scene, crossing)) return;
    batch.crossings.push_back(crossing);
    ++batch.statistics.crossings_certified;
    if (m_rounder != nullptr) batch.set_last_ends(ends_of_crossing(spans, s, t));
  }

  CGAL_LTS_FLATTEN Rounded_ends ends_of_crossing(const std::array<Index, 2>& spans, Index s, Index t) {
    for (const Index piercing : {s, t})
      if (!m_contacts[piercing]) m_contacts[piercing] = contact_on(m_sites[piercing].stretch());
    const auto on_span = [&](Index span) {
      return m_rounder->on_stretch(m_stretches[span], m_filter.share_at_line(t, m_filter.spans[span]));
    };
    return m_rounder->ends_of<4>({on_span(spans[0]), on_span(spans[1]), *m_contacts[s], *m_contacts[t]}, [&] {
      return std::array{m_rounder->carrier(m_stretches[spans[0]]), m_rounder->carrier(m_stretches[spans[1]]),
                        m_rounder->carrier(m_sites[s].stretch()), m_rounder->carrier(m_sites[t].stretch())};
    });
  }

  // Many lines share a piercing, so one that balls place badly is worth exact arithmetic.
  CGAL_LTS_COLD Rounded_contact<double> contact_on(Index stretch) const {
    const Filtered<Point4>&from = m_scene.from(stretch), &to = m_scene.to(stretch);
    const auto between = [&](const Ball& at_from, const Ball& at_to) {
      return m_rounder->on_stretch(stretch, share_of_zero(at_from, to.ball.w.mid, at_to, from.ball.w.mid));
    };
    const Filtered<Plane4>& plane = m_plane->equation;
    const Rounded_contact<double> contact = between(plane.ball(from.ball), plane.ball(to.ball));
    if (contact.error < m_scene.allowed_error) return contact;
    return between(ball_of(plane.exact(from.exact)), ball_of(plane.exact(to.exact)));
  }

  // The line through two pivots, if they are the first two on it and it holds no junction.
  void judge(Index s, Index t, Batch& batch) {
    // Where a flat face cuts this plane, its piercings are in line by their numbers.
    const Index c = m_sites[s].stretch(), d = m_sites[t].stretch();
    const Plane* face =
        c != no_index && d != no_index && m_scene.span_plane(c, d) ? &m_scene.planes[m_scene.plane_of(c, d)] : nullptr;
    Flat_line line(m_sites[s], m_sites[t], m_axis);
    Weight in_face = 0;
    const auto is_on_line = [&](const Site& site) {
      if (face != nullptr && site.vertex() != no_index) return m_scene.side_of(*face, site.vertex()) == ZERO;
      if (face == nullptr || !contains(face->supports, m_scene.support_of[site.stretch()]))
        return line.side_of(site) == ZERO;
      in_face += site.weight();
      return true;
    };
    Indices on_line, candidates = m_stretches;
    for (Index site = 0; site < m_sites.size(); ++site)
      if (m_filter.may_be_in_line(t, site) &&
          ((face == nullptr && (site == s || site == t)) || is_on_line(m_sites[site])))
        on_line.push_back(site);
    CGAL_assertion(contains(on_line, s) && contains(on_line, t));
    if (on_line.size() > 2) m_judged.add(on_line);
    // The line would turn in that face about the point where it meets a stretch of this plane.
    if (!m_scene.wants_exact_weight && in_face + 1 >= m_scene.least_weight) return;
    if (on_line[1] != t || !std::all_of(on_line.begin(), on_line.end(), [&](Index site) { return is_pivot(site); }))
      return;
    for (const Index site : on_line)
      for (const Index stretch : m_sites[site].stretches()) candidates.push_back(stretch);
    sort_unique(candidates);
    const auto owns = [&](const Incidence& found) { return is_owned_by_plane(m_scene, found, *m_plane); };
    m_judge.judge(join(m_sites[s](Precise{}), m_sites[t](Precise{})), candidates, owns, batch);
  }

  const Scene& m_scene;
  const Job& m_job;
  const Contact_rounder* m_rounder;
  Plane_filter m_filter;
  Line_judge m_judge;
  Judged_lines m_judged; // by their sites
  const Plane* m_plane = nullptr;
  int m_axis = 0;
  bool m_has_cells = false;
  Indices m_stretches, m_ends;

  std::vector<Site> m_sites; // the ends, the other junctions, then the piercings that matter
  std::vector<std::optional<Rounded_contact<double>>> m_contacts; // of the sites, as they are needed
  Indices m_apexes, m_pivots; // the sites that may have fans, and those that are no junctions
  std::vector<bool> m_is_left;
  std::function<bool(const Indices&)> m_is_element; // if set, in place of the weights
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_PLANE_SOLVER_H
