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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_PAIR_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_PAIR_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Direction_index.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Square_filter.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Pair_weigher.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Tangent_judge.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/rectangles.h>

#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Psi of skew pairs of edges: the bridges, reguli and lines whose first two edges they are, and whose edges are all on
// skew lines. Only edges that may share a tangent with both of the pair are mapped.
class Edge_pair_solver {
public:
  Edge_pair_solver(const Polytope_scene& solids, const Job& job, const Tangent_judge& judge, Direction_index& index)
      : m_solids(solids), m_scene(solids.scene()), m_job(job), m_judge(judge), m_index(index),
        m_filter(m_scene, job, index.view()), m_square(m_scene), m_weigher(solids) {}

  // Solves the pairs that start with an edge.
  void solve(Index first, Batch& batch) {
    m_first = first;
    m_is_facing.assign(m_scene.proper_count, false);
    m_seconds.clear();
    for (Index edge = m_solids.bodies()[m_solids.polytope_of(first)].end_edge; edge < m_scene.proper_count; ++edge)
      if (m_solids.may_share_tangent(first, edge) && m_scene.are_skew(first, edge) &&
          m_solids.face_each_other(first, edge)) {
        m_is_facing[edge] = true;
        m_seconds.push_back(edge);
      }
    m_has_index = false;
    std::size_t later = m_solids.count_polytopes(m_seconds);
    Index polytope = no_index;
    for (const Index second : m_seconds) {
      heed_progress();
      if (std::exchange(polytope, m_solids.polytope_of(second)) != m_solids.polytope_of(second)) --later;
      solve_pair(second, later, batch);
    }
  }

private:
  // So many `later` polytopes have an edge that faces the first.
  void solve_pair(Index second, std::size_t later, Batch& batch) {
    m_second = second;
    const std::size_t on_pair = m_weigher.start(m_first, second);
    if (m_scene.accepts(on_pair) && m_job.wants(Kind::BRIDGE)) report_bridges(m_solids, m_first, second, batch);
    // A line that the pair and one more edge make acceptable can slide on their regulus.
    const bool seeks_lines = m_scene.least_weight > 3 && m_job.wants(Kind::LINE);
    if (m_scene.least_weight <= 2 || !(m_job.wants(Kind::LINE) || m_job.wants(Kind::REGULUS))) return;
    ++batch.statistics.pairs;
    if (!m_scene.accepts(on_pair + later)) return;
    if (!std::exchange(m_has_index, true)) index_partners();
    m_index.collect(m_index.box_of_stretch(second), second + 1, m_scene.proper_count, m_later);
    keep_if(m_later, [&](Index edge) {
      return m_is_facing[edge] && m_solids.polytope_of(edge) != m_solids.polytope_of(second) &&
             m_solids.face_each_other(second, edge) && m_scene.are_skew(second, edge);
    });
    if (!m_scene.accepts(on_pair + m_solids.count_polytopes(m_later))) return;
    m_filter.start(m_first, second, m_later);
    m_has_bystanders = m_has_exact_square = false;
    const bool shares_hyperbola = m_scene.least_weight > 3 && cross_arcs(seeks_lines, batch);
    if (m_job.wants(Kind::REGULUS) && (shares_hyperbola || m_scene.accepts(on_pair + 1)))
      solve_reguli(shares_hyperbola, batch);
  }

  void index_partners() {
    m_partners.clear();
    for (Index edge = 0; edge < m_scene.proper_count; ++edge)
      if (m_is_facing[edge] ||
          (m_solids.may_share_tangent(m_first, edge) && m_solids.polytope_of(edge) != m_solids.polytope_of(m_first) &&
           m_solids.support_of(edge) != m_solids.support_of(m_first)))
        m_partners.push_back(edge);
    m_index.look_from(m_scene.stretches[m_first].from, m_scene.stretches[m_first].to, m_partners);
  }

  void solve_reguli(bool shares_hyperbola, Batch& batch) {
    Indices thirds = selected(m_filter.stretches_with_arcs(), [&](Index edge) {
      const std::size_t weight = contains(m_later, edge) ? m_weigher.weight_with(edge) : 0;
      return weight != 0 && (shares_hyperbola || m_scene.accepts(weight + 1));
    });
    if (thirds.empty()) return;
    const Indices candidates = selected(complete_filter().stretches_with_arcs(), [&](Index edge) {
      return contains(thirds, edge) || (is_skew_to_pair(edge) && m_weigher.weight_with(edge) != 0);
    });
    for (const Indices& edges : exact().group_by_hyperbola(candidates))
      if (std::any_of(edges.begin(), edges.end(), [&](Index edge) {
            return contains(thirds, edge) && m_scene.accepts(m_weigher.weight_with(edge) + edges.size());
          }))
        report_reguli(edges, batch);
  }

  bool is_skew_to_pair(Index edge) const { return m_scene.are_skew(m_first, edge) && m_scene.are_skew(m_second, edge); }

  Square_filter& complete_filter() {
    if (std::exchange(m_has_bystanders, true)) return m_filter;
    m_index.collect(m_index.box_of_stretch(m_second), 0, m_scene.proper_count, m_near);
    keep_if(m_near, [&](Index edge) {
      return m_solids.polytope_of(edge) != m_solids.polytope_of(m_second) &&
             m_solids.may_share_tangent(m_second, edge) && m_solids.support_of(edge) != m_solids.support_of(m_second);
    });
    m_filter.add_others(selected(m_near, [&](Index edge) { return !contains(m_later, edge); }));
    return m_filter;
  }

  Exact_square& exact() {
    if (!std::exchange(m_has_exact_square, true)) m_square.start(m_first, m_second);
    return m_square;
  }

  // Negative if the line (x, y) is surely tangent at all the edges, in none of their faces, and at no edge that
  // overlaps the pair; positive if it surely enters a polytope at one of the four.
  CGAL_LTS_FLATTEN Sign worst_contact(const std::array<Index, 4>& edges, const Ball& x, const Ball& y) const {
    const Ball one{1, 0};
    const Point4<Ball> p = blend(m_scene.from(m_first).ball, one, m_scene.to(m_first).ball, x),
                       q = blend(m_scene.from(m_second).ball, one, m_scene.to(m_second).ball, y);
    const Vector_ball direction(join(p, q).direction);
    Sign worst = NEGATIVE;
    for (auto edge = edges.begin(); edge != edges.end() && worst != POSITIVE; ++edge)
      worst = (std::max)(worst, m_solids.sure_entry(*edge, direction));
    for (const Index rail : {m_first, m_second})
      for (const Index edge : m_solids.overlapping(rail))
        if (worst == NEGATIVE && edge != rail && m_solids.sure_entry(edge, direction) != POSITIVE) return ZERO;
    return worst;
  }

  // Returns whether two edges share a hyperbola.
  bool cross_arcs(bool seeks_lines, Batch& batch) {
    const auto is_plain_tangent = [&](Index k, Index l, const Ball& x, const Ball& y) {
      if (!seeks_lines || m_solids.polytope_of(k) == m_solids.polytope_of(l)) return false;
      const Sign worst = worst_contact({k, l, m_first, m_second}, x, y);
      if (worst == NEGATIVE) return true;
      if (worst != POSITIVE) m_filter.add_doubt(k, l);
      return false;
    };
    m_certified.clear();
    m_filter.cross_arcs(batch.statistics, [&] {
      if (m_filter.keep_found(is_plain_tangent)) complete_filter().certify(m_certified);
    });
    const std::vector<Stretch_pair>& doubts = m_filter.take_doubts(m_certified, 0);
    batch.statistics.crossings_certified += m_certified.size();
    if (m_scene.least_weight == 4)
      for (const Crossing& crossing : m_certified) report_certified(crossing, batch);
    bool shares_hyperbola = false;
    for (const auto& [k, l] : doubts)
      if (m_solids.polytope_of(k) == m_solids.polytope_of(l))
        continue;
      else if (m_solids.support_of(k) == m_solids.support_of(l))
        shares_hyperbola = shares_hyperbola || contains(m_solids.overlapping(k), l);
      else if (have_one_hyperbola(k, l))
        shares_hyperbola = true;
      else if (seeks_lines)
        judge_crossings(k, l, batch);
    return shares_hyperbola;
  }

  void report_certified(const Crossing& crossing, Batch& batch) {
    if (!m_judge.keeps_free_stretches()) return batch.crossings.push_back(crossing);
    if (const std::optional<Probe> line = line_at(crossing.stretches[2], crossing.stretches[3], crossing.adds_root))
      m_judge.report(Tangent(m_solids, *line, {{crossing.stretches.begin(), crossing.stretches.end()}, {}}), batch);
  }

  bool have_one_hyperbola(Index k, Index l) {
    return compare_up_to_scale(entries(exact().image(k).curve), entries(exact().image(l).curve)) == EQUAL;
  }

  // The line at one root of two hyperbolas, if it is within both arcs. A double root counts as the one that adds.
  std::optional<Probe> line_at(Index k, Index l, bool adds_root) {
    const Quadratic<Exact> q = resultant(exact().image(k).curve, exact().image(l).curve);
    const Exact discriminant = q.discriminant();
    if (sign_of(discriminant) == NEGATIVE || (sign_of(discriminant) == ZERO && !adds_root)) return {};
    const Ratio<Surd> x = root_of(q, discriminant, adds_root);
    if (sign_of(x.top) == NEGATIVE || !m_square.has_arc_at(k, x) || !m_square.has_arc_at(l, x)) return {};
    if (const std::optional<Ratio<Exact>> rational = if_rational(x, discriminant)) {
      const std::vector<Point4<Exact>> contacts = m_square.contacts(k, *rational);
      return Probe(join(contacts[0], contacts[1]));
    }
    std::vector<Point4<Surd>> contacts;
    for_each_contact(
        m_scene, x, std::array{m_first, m_second},
        [&](std::size_t) -> const Image<Exact>& { return m_square.image(k); }, Precise{},
        [&](const Point4<Surd>& p) { contacts.push_back(p); });
    return Probe(join(contacts[0], contacts[1]), discriminant);
  }

  // Of all pairs of arcs that cross in a line, the first judges it.
  void judge_crossings(Index k, Index l, Batch& batch) {
    const auto owns = [&](const Tangent& tangent) {
      if (tangent.first_coplanar_supports() || !are_first_two(m_solids, m_first, m_second, tangent.edges)) return false;
      const Indices others = selected(tangent.edges, [&](Index edge) { return is_skew_to_pair(edge); });
      const auto across =
          std::find_if(others.begin(), others.end(), [&](Index edge) { return !have_one_hyperbola(k, edge); });
      return across != others.end() && others.front() == k && *across == l;
    };
    for (const bool adds_root : {true, false})
      if (const std::optional<Probe> line = line_at(k, l, adds_root))
        m_judge.judge(*line, edges_near(k, l), owns, batch);
  }

  // For a line of the square that meets two edges.
  Near_edges edges_near(Index k, Index l) {
    complete_filter();
    Near_edges near{{k, l}, m_near};
    for (const Index edge : {m_first, m_second}) {
      near.coplanar.insert(near.coplanar.end(), m_solids.overlapping(edge).begin(), m_solids.overlapping(edge).end());
      m_solids.append_edges_of(m_solids.polytope_of(edge), near.others);
    }
    keep_if(near.others, [&](Index edge) { return edge != m_first && edge != m_second && edge != k && edge != l; });
    return near;
  }

  // `others` are the edges on one hyperbola. Along it, the points on both edges of the pair are linear in x.
  void report_reguli(const Indices& others, Batch& batch) {
    const Indices &on_first = m_solids.overlapping(m_first), &on_second = m_solids.overlapping(m_second);
    const Indices all = merged(merged(on_first, on_second), others);
    const auto& [f0, f1] = m_square.image(others.front()).curve;
    const Rail first = rail_on(m_scene, m_first), edge = rail_on(m_scene, m_second);
    const Rail second{edge.at({f0.constant, -f1.constant}), edge.at({f0.slope, -f1.slope})};
    Cuts cuts;
    for (const Index k : all) {
      const bool is_on_second = contains(on_second, k);
      cuts.add_ends(m_scene, k, m_scene.line(is_on_second ? m_first : m_second).exact, is_on_second ? second : first);
      cuts.add_faces(m_solids, k, contains(on_first, k) ? second : first);
    }
    const auto edges_at = [&](const Ratio<Exact>& x) {
      const Probe line(join(first.at(x), second.at(x)));
      if (!line.has_on_silhouette(m_solids, m_first) || !line.has_on_silhouette(m_solids, m_second)) return Indices();
      const Indices met = accepted_edges(m_solids, line, all);
      return are_first_two(m_solids, m_first, m_second, met) && !has_bridge(met) ? met : Indices();
    };
    cuts.for_each_run(edges_at, [&](const Indices& met, const Ratio<Exact>& from, const Ratio<Exact>& to) {
      const Index third = *std::find_first_of(met.begin(), met.end(), others.begin(), others.end());
      const std::vector<Point4<Exact>> sources = m_square.contacts(third, from), targets = m_square.contacts(third, to);
      std::vector<Rational_point> rails;
      for (std::size_t rail = 0; rail < 3; ++rail)
        rails.insert(rails.end(), {m_scene.frame.to_outer(sources[rail]), m_scene.frame.to_outer(targets[rail])});
      batch.add(Kind::REGULUS, as_generators(met), std::move(rails));
    });
  }

  // Whether the edges on two lines are enough.
  bool has_bridge(const Indices& edges) const {
    for (const Index a : edges)
      for (const Index b : edges) {
        const auto is_on_either = [&](Index edge) {
          return m_solids.support_of(edge) == m_solids.support_of(a) ||
                 m_solids.support_of(edge) == m_solids.support_of(b);
        };
        if (m_scene.accepts(std::count_if(edges.begin(), edges.end(), is_on_either))) return true;
      }
    return false;
  }

  const Polytope_scene& m_solids;
  const Scene& m_scene;
  const Job& m_job;
  const Tangent_judge& m_judge;
  Direction_index& m_index;

  Square_filter m_filter;
  Exact_square m_square;
  Pair_weigher m_weigher;
  Index m_first = 0, m_second = 0;
  Indices m_partners, m_seconds, m_later, m_near;
  std::vector<bool> m_is_facing; // the first edge, and later than it
  std::vector<Crossing> m_certified;
  bool m_has_index = false, m_has_bystanders = false, m_has_exact_square = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_EDGE_PAIR_SOLVER_H
