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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Junction_circles.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_judge.h>

#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Sphere_filter.h>

#include <algorithm>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Xi of a junction: the fans with it as apex, and the lines, other than supports, whose first junction it is.
//
// A spoke is a stretch at a junction. A line that misses the junction meets two spokes only in their plane, and one
// spoke weighs less than the junction. So a line that has just the least weight is isolated, unless it lies in a plane
// with two spokes on one side of it. Such lines are certified, and the rest are judged.
class Junction_solver {
public:
  Junction_solver(const Scene& scene, const Job& job, Direction_index& index, const Contact_rounder& rounder)
      : m_scene(scene), m_job(job), m_index(index), m_rounder(rounder), m_view(index.view()),
        m_filter(m_view, job.vector_path), m_judge(scene), m_judged(scene), m_xi(scene, job) {}

  void solve(Index junction, Batch& batch) {
    m_junction = junction;
    m_weight = m_scene.vertices[junction].weight;
    m_view.look_from(junction, junction);
    m_xi.visit(junction, m_view, batch);
    if (!m_job.wants(Kind::LINE)) return;
    m_near = all_below(m_scene.stretch_count());
    keep_if(m_near, [&](Index k) { return m_xi.roles[k] != Role::SPOKE; });
    m_index.look_from(junction, junction, m_near);
    m_judged.clear();
    for (const Index other : m_scene.junctions)
      if (other > junction && !m_xi.is_settled[other]) try_junction(other, batch);
    for (const Index end : m_xi.touching_ends)
      if (!m_xi.is_settled[end]) judge_line_to(end, batch);
    for (Index stretch = 0; stretch < m_scene.proper_count; ++stretch)
      if (m_xi.roles[stretch] == Role::VISIBLE) cross(stretch, batch);
  }

private:
  using Role = Junction_circles::Role;

  const Filtered<Point4>& apex() const { return m_scene.point(m_junction); }
  Weight weight_of(Index stretch) const { return m_scene.stretches[stretch].weight; }
  Plane4<Exact> exact_plane_to(Index stretch) const { return join(m_scene.line(stretch).exact, apex().exact); }

  // Whether the lines through the junction that cross this weight in one plane are all in or beside a family.
  bool holds_no_line(Weight swept) const { return !m_scene.wants_exact_weight && m_scene.accepts(m_weight + swept); }

  void try_junction(Index other, Batch& batch) {
    const Vertex& far = m_scene.vertices[other];
    if (std::any_of(far.stretches.begin(), far.stretches.end(), [&](Index k) { return m_xi.roles[k] == Role::SPOKE; }))
      return;
    const Vec3<double> direction = m_view.direction_between(m_junction, other);
    m_index.collect(m_index.box_of(direction), 0, m_scene.stretch_count(), m_near);
    const auto may_be_met = [&](Index stretch) {
      return m_view.may_meet(stretch, direction) && !contains(far.stretches, stretch);
    };
    const Weight weight = m_weight + far.weight;
    if (weight > m_scene.least_weight || std::any_of(m_near.begin(), m_near.end(), may_be_met) ||
        may_hold_two_spokes(m_junction, direction) || may_hold_two_spokes(other, direction))
      return judge_line_to(other, batch);
    if (weight != m_scene.least_weight) return;
    certify({{m_junction, other}, false, Crossing::TWO_JUNCTIONS}, batch);
    if (m_job.rounds_lines) batch.set_last_ends(m_rounder.ends_between(m_junction, other));
  }

  // Whether the line from a junction may run along a spoke, or in a plane that has two on one side of it.
  bool may_hold_two_spokes(Index junction, const Vec3<double>& direction) const {
    const Indices& spokes = m_scene.vertices[junction].stretches;
    const auto way_out = [&](Index spoke) {
      return int(m_scene.stretches[spoke].from == junction) - int(m_scene.stretches[spoke].to == junction);
    };
    for (auto a = spokes.begin(); a != spokes.end() && *a < m_scene.proper_count; ++a) {
      const Vec3<double> pole = internal::cross(direction, m_view.direction_of(*a));
      if (size_of(pole) <= View::error) return true;
      for (auto b = spokes.begin(); b != a; ++b)
        if (magnitude(dot(pole, m_view.direction_of(*b))) <= View::error &&
            m_scene.support_of[*a] != m_scene.support_of[*b] &&
            dot(pole, internal::cross(direction, m_view.direction_of(*b))) * way_out(*a) * way_out(*b) >=
                -2 * View::error)
          return true;
    }
    return false;
  }

  // The lines that meet a stretch and a later one. Two coplanar stretches hide each other only at a junction or within
  // a pencil, and those lines are tried already.
  void cross(Index a, Batch& batch) {
    heed_progress();
    // A coplanar stretch is met with it only in a plane through this junction, or at another.
    const Stretch& stretch = m_scene.stretches[a];
    const auto is_end = [&](Index vertex) { return vertex == stretch.from || vertex == stretch.to; };
    if (m_xi.circle_of[a] == no_index && std::all_of(stretch.junctions.begin(), stretch.junctions.end(), is_end))
      m_index.collect(m_index.box_of_stretch(a), 0, m_scene.stretch_count(), m_near, a);
    else
      m_index.collect(m_index.box_of_stretch(a), 0, m_scene.stretch_count(), m_near);
    if (m_near.empty() || m_near.back() <= a) return;

    m_filter.choose(a, m_near);
    const std::size_t count = m_filter.size();
    for (const Index circle : m_xi.heavy)
      // The pole is zero, which doubts all, if the spokes are on one support.
      if (const Indices& spokes = m_xi.circles[circle].spokes; circle != m_xi.circle_of[a])
        m_filter.add_circle(a,
                            internal::cross(m_view.direction_of(spokes.front()), m_view.direction_of(spokes.back())));
    for (std::size_t row = count; row-- > 0 && m_filter.stretch(row) > a;) {
      const Index b = m_filter.stretch(row);
      if (m_xi.roles[b] != Role::VISIBLE || !m_scene.are_skew(a, b)) continue;
      switch (m_filter.surely_crosses(row) ? settle_crossing(a, b, row) : settle_touch(a, b, row)) {
      case CERTIFIED:
        certify({{m_junction, a, b}, false, Crossing::JUNCTION_AND_TWO}, batch);
        if (m_job.rounds_lines) batch.set_last_ends(ends_of_crossing(a, b, row));
        break;
      case IN_DOUBT:
        if (!m_judged.has(a, b, [](Index) { return true; }))
          judge(meet(exact_plane_to(a), exact_plane_to(b)), m_index.box_of_stretch(a) & m_index.box_of_stretch(b),
                batch);
        CGAL_assertion(m_judged.has(a, b, [](Index) { return true; }));
        break;
      case DISMISSED:
        break;
      }
    }
  }

  CGAL_LTS_FLATTEN Rounded_ends ends_of_crossing(Index a, Index b, std::size_t row) const {
    const auto [on_a, on_b] = m_filter.shares_at(a, row);
    return m_rounder.ends_of<3>(
        {m_rounder.on_stretch(a, on_a), m_rounder.on_stretch(b, on_b), m_rounder.at_vertex(m_junction)}, [&] {
          return std::array{m_rounder.carrier(a), m_rounder.carrier(b), std::pair(m_junction, m_junction)};
        });
  }

  enum Verdict { CERTIFIED, IN_DOUBT, DISMISSED };

  Verdict settle_crossing(Index a, Index b, std::size_t row) {
    const Weight weight = m_weight + weight_of(a) + weight_of(b);
    bool has_doubt = weight > m_scene.least_weight;
    Weight with_a = weight_of(a), with_b = weight_of(b);
    for (const Index tie : m_filter.ties_of(row)) {
      const Index c = m_filter.stretch(tie);
      const double depth = c == no_index ? 0 : m_view.depth_in_circle_of(b, c);
      if (depth < -View::error) continue;
      has_doubt = true;
      if (c == no_index) continue;
      if (m_xi.share_circle(a, c) && depth > View::error) with_a += weight_of(c);
      if (m_xi.share_circle(b, c) && m_filter.surely_crosses(tie)) with_b += weight_of(c);
    }
    if (holds_no_line((std::max)(with_a, with_b))) return DISMISSED;
    for (const auto& [own, other] : {std::pair(a, b), std::pair(b, a)}) {
      if (m_xi.circle_of[own] == no_index) continue;
      // In the plane of one stretch, the line can turn about the other, and keep the spokes of either side.
      std::array<Weight, 2> sides{};
      for (const Index spoke : m_xi.circles[m_xi.circle_of[own]].spokes) {
        if (m_xi.circle_of[other] != no_index && contains(m_xi.circles[m_xi.circle_of[other]].spokes, spoke))
          return DISMISSED; // the line is that spoke's support
        const double side = dot(m_view.vector_of(other, View::MOMENT), m_view.direction_of(spoke));
        if (magnitude(side) <= View::error) return IN_DOUBT;
        if (m_scene.stretches[spoke].to != m_junction) sides[side > 0 ? 0 : 1] += weight_of(spoke);
        if (m_scene.stretches[spoke].from != m_junction) sides[side > 0 ? 1 : 0] += weight_of(spoke);
      }
      const Weight kept = (std::max)(sides[0], sides[1]);
      if (kept < m_weight) continue;
      if (!m_scene.wants_exact_weight && weight >= m_scene.least_weight) return DISMISSED;
      has_doubt = true;
    }
    return has_doubt ? IN_DOUBT : weight == m_scene.least_weight ? CERTIFIED : DISMISSED;
  }

  // An end of one stretch may be in the plane to the other. If it is, and is a junction, its line is tried already.
  Verdict settle_touch(Index a, Index b, std::size_t row) {
    for (int column = 0; column < 4; ++column) {
      if (m_filter.is_surely_off(row, column)) continue;
      const Index across = column < 2 ? a : b;
      const Stretch& ending = m_scene.stretches[column < 2 ? b : a];
      const Index end = column % 2 == 0 ? ending.from : ending.to;
      if (m_scene.vertices[end].is_junction && is_in_plane_to(across, end)) return DISMISSED;
    }
    return reaches(a, b) && reaches(b, a) ? IN_DOUBT : DISMISSED;
  }

  // Whether the plane through the junction and `a` meets `b`.
  bool reaches(Index a, Index b) const {
    const auto side_of = [&](const Filtered<Point4>& end) {
      return filtered_sign([&](auto tag) { return join(m_scene.line(a)(tag), apex()(tag))(end(tag)); });
    };
    return side_of(m_scene.from(b)) * side_of(m_scene.to(b)) != POSITIVE;
  }

  bool is_in_plane_to(Index stretch, Index vertex) {
    if (const auto side = m_scene.lattice.orientation(m_junction, m_scene.stretches[stretch].from,
                                                      m_scene.stretches[stretch].to, vertex))
      return *side == ZERO;
    if (m_xi.circle_of[stretch] != no_index)
      return m_scene.side_of(*m_xi.circles[m_xi.circle_of[stretch]].plane, vertex) == ZERO;
    // The other stretches at that vertex come next.
    const std::array<Index, 3> question{m_junction, stretch, vertex};
    auto& [asked, answer] = m_answers[(stretch * 31 + vertex) % m_answers.size()];
    if (std::exchange(asked, question) != question)
      answer = sign_of(exact_plane_to(stretch)(m_scene.point(vertex).exact)) == ZERO;
    return answer;
  }

  static void certify(const Crossing& line, Batch& batch) {
    batch.crossings.push_back(line);
    ++batch.statistics.crossings_certified;
  }

  void judge_line_to(Index vertex, Batch& batch) {
    judge(join(apex().exact, m_scene.point(vertex).exact), m_index.box_of(m_view.direction_between(m_junction, vertex)),
          batch);
  }

  void judge(const Line6<Exact>& line, const Direction_index::Box& box, Batch& batch) {
    m_index.collect(box, 0, m_scene.stretch_count(), m_candidates);
    unite(m_candidates, m_scene.vertices[m_junction].stretches);
    const auto owns = [&](const Incidence& found) { return is_owned_by_junction(found, m_junction); };
    const Incidence& incidence = m_judge.judge(line, m_candidates, owns, batch);
    m_judged.add(incidence.stretches);
    for (const Incidence::Stop& stop : incidence.stops)
      if (stop.vertex != no_index) m_xi.is_settled[stop.vertex] = true;
  }

  const Scene& m_scene;
  const Job& m_job;
  Direction_index& m_index;
  const Contact_rounder& m_rounder;
  View& m_view;
  Sphere_filter m_filter;
  Line_judge m_judge;
  Judged_lines m_judged;
  Junction_circles m_xi;
  Index m_junction = 0;
  Weight m_weight = 0;
  Indices m_near, m_candidates;
  std::vector<std::pair<std::array<Index, 3>, bool>> m_answers{1024, {{no_index, 0, 0}, false}};
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JUNCTION_SOLVER_H
