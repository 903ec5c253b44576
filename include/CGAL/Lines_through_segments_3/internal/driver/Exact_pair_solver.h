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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_EXACT_PAIR_SOLVER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_EXACT_PAIR_SOLVER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/elements/lines.h>
#include <CGAL/Lines_through_segments_3/internal/elements/owners.h>
#include <CGAL/Lines_through_segments_3/internal/elements/patches.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Exact_square.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Square_filter.h>

namespace CGAL::Lines_through_segments::internal {

// The exact stage of a skew pair: the crossings that the filter left in doubt, and the reguli.
class Exact_pair_solver {
public:
  Exact_pair_solver(const Scene& scene, const Job& job, Square_filter& filter)
      : m_scene(scene), m_job(job), m_filter(filter), m_square(scene), m_judge(scene), m_judged(scene) {}

  // `near` has, ascending, every stretch that a line of the square may meet, and must outlive the calls that follow.
  void start(Index first, Index second, const Indices& near) {
    m_pair = {first, second};
    m_near = &near;
    m_square.start(first, second);
    m_judged.clear();
    m_judged_places.clear();
    m_discriminants.clear();
  }

  // Judges the points where the arcs of two stretches meet. Returns false, and does nothing, if they share a hyperbola.
  bool cross(Index k, Index l, Batch& batch) {
    heed_progress();
    const Quadratic<Exact> q = resultant(m_square.image(k).curve, m_square.image(l).curve);
    if (is_null(q)) return false;
    if (!m_job.wants(Kind::LINE)) return true;
    ++batch.statistics.exact_fallbacks;
    const Exact discriminant = q.discriminant();
    const Sign real = sign_of(discriminant);
    for (const bool adds_root : {true, false}) {
      if (real == NEGATIVE || (real == ZERO && !adds_root)) break;
      if (m_judged.has(k, l, [&](Index line) {
            return branch_of(q, m_judged_places[line]) != (adds_root ? NEGATIVE : POSITIVE);
          }))
        continue;
      const Ratio<Surd> x = root_of(q, discriminant, adds_root);
      if (sign_of(x.top) == NEGATIVE || !m_square.has_arc_at(k, x) || !m_square.has_arc_at(l, x)) continue;
      if (const std::optional<Ratio<Exact>> rational = if_rational(x, discriminant))
        judge_rational(k, *rational, batch);
      else
        judge_irrational({{m_pair.first, m_pair.second, k, l}, adds_root}, q, x, batch);
    }
    return true;
  }

  // Reports the reguli that the pair owns, and judges the ends of arcs that are beside no accepted piece.
  // With each of its stretches, `near` has all that have an arc on the same hyperbola.
  void visit_hyperbolas(Indices near, Batch& batch) {
    sort_unique(near);
    keep_if(near, [&](Index stretch) { return m_scene.is_skew_to(m_pair, stretch); });
    for (const Indices& stretches : m_square.group_by_hyperbola(near)) {
      if (stretches.back() < m_pair.second || weight_with_pair(stretches) < m_scene.least_weight) continue;
      const Hyperbola hyperbola = m_square.overlay(stretches);
      bool was_accepted = false;
      for (std::size_t cut = 0; cut < hyperbola.cuts.size(); ++cut) {
        const Indices onward = hyperbola.covering(cut, cut + 1);
        const bool is_accepted = !onward.empty() && m_scene.accepts(weight_with_pair(onward));
        if (is_accepted && m_job.wants(Kind::REGULUS))
          report_regulus(m_scene, m_pair, onward, m_square.image(onward.front()),
                         {hyperbola.cuts[cut], hyperbola.cuts[cut + 1]}, batch);
        if (!is_accepted && !was_accepted) judge_end(hyperbola.covering(cut, cut), hyperbola.cuts[cut], batch);
        was_accepted = is_accepted;
      }
    }
  }

private:
  // For a root x >= 0 of q: the sign that the root of the discriminant has in it. 2a top + b bottom is that signed root
  // times bottom, and b top + 2c bottom is minus it times top.
  static Sign branch_of(const Quadratic<Exact>& q, const Ratio<Surd>& x) {
    return sign_of(x.apply(Linear<Exact>{q.b - q.c - q.c, q.a + q.a - q.b}));
  }

  Weight weight_with_pair(const Indices& stretches) const {
    return m_scene.weight_of(stretches) + m_scene.weight_of(std::array{m_pair.first, m_pair.second});
  }

  void judge_end(const Indices& stretches, const Ratio<Exact>& x, Batch& batch) {
    if (!m_job.wants(Kind::LINE) || weight_with_pair(stretches) < m_scene.least_weight) return;
    const auto is_at_x = [&](Index line) {
      return sign_of(m_judged_places[line].apply(Linear<Exact>{-x.top, x.bottom})) == ZERO;
    };
    if (!m_judged.has(stretches.front(), stretches.front(), is_at_x)) judge_rational(stretches.front(), x, batch);
  }

  void judge_rational(Index stretch, const Ratio<Exact>& x, Batch& batch) {
    const std::vector<Point4<Exact>> contacts = m_square.contacts(stretch, x);
    const auto owns = [&](const Incidence& line) { return is_owned_by_pair(m_scene, line, m_pair); };
    const Indices& met = m_judge.judge(join(contacts[0], contacts[1]), *m_near, owns, batch).stretches;
    CGAL_assertion(contains(met, m_pair.first) && contains(met, m_pair.second) && contains(met, stretch));
    m_judged.add(met);
    m_judged_places.push_back({Surd(x.top), Surd(x.bottom)});
  }

  // An irrational line meets just the supports that its conjugate meets.
  void judge_irrational(const Crossing& crossing, const Quadratic<Exact>& q, const Ratio<Surd>& x, Batch& batch) {
    const Index k = crossing.stretches[2], l = crossing.stretches[3];
    const Ball root = ball_sqrt(ball_of(*Surd::shared(x.top, x.bottom)));
    const auto ball = [&](const Surd& value) { return ball_of(value.a) + ball_of(value.b) * root; };
    const Bilinear<Exact>& curve = m_square.image(k).curve;
    Indices more;
    const Indices& near = m_filter.stretches_near(ball(x.top) / ball(x.bottom),
                                                  -ball(x.apply(curve.at_zero)) / ball(x.apply(curve.at_infinity)));
    CGAL_assertion(contains(near, k) && contains(near, l));
    for (const Index stretch : near) {
      if (stretch == k || stretch == l || !m_scene.is_skew_to(m_pair, stretch)) continue;
      const Quadratic<Exact> other = resultant(curve, m_square.image(stretch).curve);
      if ((is_null(other) || compare_up_to_scale(entries(q), entries(other)) == EQUAL) &&
          m_square.has_arc_at(stretch, x))
        more.push_back(stretch);
    }
    report_irrational_line(m_scene, crossing, more, batch);
    if (more.empty()) return;
    more.insert(more.end(), {k, l});
    m_judged.add(more);
    const Exact* kept = &m_discriminants.emplace_back(*Surd::shared(x.top, x.bottom));
    m_judged_places.push_back({Surd(x.top.a, x.top.b, kept), Surd(x.bottom.a, x.bottom.b, kept)});
  }

  const Scene& m_scene;
  const Job& m_job;
  Square_filter& m_filter;
  Exact_square m_square;
  Line_judge m_judge;
  Judged_lines m_judged;
  std::vector<Ratio<Surd>> m_judged_places;
  std::deque<Exact> m_discriminants; // of the irrational places
  Stretch_pair m_pair;
  const Indices* m_near = nullptr;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_EXACT_PAIR_SOLVER_H
