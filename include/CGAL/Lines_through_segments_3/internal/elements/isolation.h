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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ISOLATION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ISOLATION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/elements/Incidence.h>

// A line is isolated if no line near it is accepted. Such lines meet only stretches that it meets, so each function
// here tries one way to move it: in a plane, over two skew stretches, or along a regulus.
namespace CGAL::Lines_through_segments::internal {

using Contacts = std::vector<Incidence::Contact>;

// Whether one or two of these pairwise skew stretches are accepted on their own.
inline bool has_accepted_one_or_two(const Scene& scene, const Indices& stretches) {
  if (2 * scene.heaviest_stretch < scene.least_weight) return false;
  for (std::size_t a = 0; a < stretches.size(); ++a) {
    if (scene.accepts_stretch(stretches[a])) return true;
    for (std::size_t b = 0; b < a; ++b)
      if (scene.accepts(scene.stretches[stretches[a]].weight + scene.stretches[stretches[b]].weight)) return true;
  }
  return false;
}

// For a line that meets four skew stretches, which are not on one regulus, away from their ends, and meets nothing
// else.
inline bool is_accepted_and_isolated(const Scene& scene, const std::array<Index, 4>& stretches) {
  if (scene.heaviest_stretch == 1) return scene.least_weight == 4;
  const Weight total = scene.weight_of(stretches);
  const auto is_needed = [&](Index stretch) { return !scene.accepts(total - scene.stretches[stretch].weight); };
  return scene.accepts(total) && std::all_of(stretches.begin(), stretches.end(), is_needed) &&
         !has_accepted_one_or_two(scene, {stretches.begin(), stretches.end()});
}

// Turns the line in the plane of these contacts, both ways, about each stop and about each place between stops.
inline bool turns_in_plane(const Scene& scene, const Incidence& line, Contacts::const_iterator first,
                           Contacts::const_iterator last) {
  std::vector<std::array<Weight, 2>> kept(line.stops.size()); // by a move to either side, at each stop
  std::array<Weight, 2> ahead{}, behind{};
  for (; first != last; ++first) {
    const Weight weight = scene.stretches[first->stretch].weight;
    if (first->above) kept[first->stop][0] += weight, ahead[0] += weight;
    if (first->below) kept[first->stop][1] += weight, ahead[1] += weight;
  }
  const auto accepts_pivot = [&](Weight at_pivot) {
    return scene.accepts(behind[0] + at_pivot + ahead[1]) || scene.accepts(behind[1] + at_pivot + ahead[0]);
  };
  for (std::size_t k = 0; k < kept.size(); ++k) {
    for (const int side : {0, 1}) ahead[side] -= kept[k][side];
    if (accepts_pivot(line.stops[k].weight)) return true;
    for (const int side : {0, 1}) behind[side] += kept[k][side];
    if (accepts_pivot(line.stops[k].weight_onward)) return true;
  }
  return false;
}

inline bool are_skew(const Incidence::Contact& a, const Incidence::Contact& b) {
  return a.stop != b.stop && a.plane != b.plane;
}

// Groups the contacts that are skew to a and b by the regulus that they span with them. Lines are on one regulus if and
// only if their Pluecker vectors are proportional modulo those of a and b.
inline std::vector<Indices> reguli_through(const Scene& scene, const Incidence::Contact& a, const Incidence::Contact& b,
                                           const Contacts& others) {
  const auto u = entries(scene.line(a.stretch).exact), v = entries(scene.line(b.stretch).exact);
  const auto minor_of = [&](std::size_t x, std::size_t y) { return *u[x] * *v[y] - *u[y] * *v[x]; };
  std::size_t p = 0, q = 0;
  while (sign_of(*u[p]) == ZERO) ++p;
  while (sign_of(minor_of(p, q)) == ZERO) ++q;
  const Exact pivot = minor_of(p, q);
  std::vector<std::array<Exact, 4>> residues(others.size());
  for (std::size_t r = 0, column = 0; r < 6; ++r) {
    if (r == p || r == q) continue;
    const Exact without_p = minor_of(q, r), without_q = minor_of(r, p);
    for (std::size_t k = 0; k < others.size(); ++k) {
      const auto w = entries(scene.line(others[k].stretch).exact);
      residues[k][column] = *w[p] * without_p + *w[q] * without_q + *w[r] * pivot;
    }
    ++column;
  }

  const auto residue = [&](Index k) {
    return std::array<const Exact*, 4>{&residues[k][0], &residues[k][1], &residues[k][2], &residues[k][3]};
  };
  return equal_groups(all_below(others.size()),
                      [&](Index x, Index y) { return compare_up_to_scale(residue(x), residue(y)); });
}

// Slides the line along the reguli that start with contacts a and b. The sideways speed of a sliding line is linear
// along it, so whether it moves up two stretches alike follows from the order of three stops and of their three planes.
inline bool slides_on_regulus(const Scene& scene, const Incidence::Contact& a, const Incidence::Contact& b,
                              const Contacts& others) {
  const auto twist = [](const Incidence::Contact& x, const Incidence::Contact& y) {
    return (x.stop < y.stop) == (x.plane < y.plane);
  };
  const auto kept = [&](const Incidence::Contact& x, bool upward) {
    return (upward ? x.above : x.below) ? scene.stretches[x.stretch].weight : 0;
  };
  for (const Indices& regulus : reguli_through(scene, a, b, others))
    for (const bool up_a : {true, false}) {
      const Incidence::Contact& c = others[regulus.front()];
      Weight weight = kept(a, up_a) + kept(b, (twist(b, c) == twist(c, a)) == up_a);
      if (kept(a, up_a) == 0 || weight == kept(a, up_a)) continue; // a regulus that keeps other first two contacts
      for (const Index k : regulus) weight += kept(others[k], (twist(a, b) == twist(b, others[k])) == up_a);
      if (scene.accepts(weight)) return true;
    }
  return false;
}

inline bool slides_over_skew_stretches(const Scene& scene, const Incidence& line) {
  const Contacts& contacts = line.contacts;
  const Weight most = scene.heaviest_stretch * (std::min)(line.stops.size(), std::size_t(contacts.back().plane) + 1);
  if (most < scene.least_weight) return false;
  Contacts others;
  for (auto a = contacts.begin(); a != contacts.end(); ++a)
    for (auto b = a + 1; b != contacts.end(); ++b) {
      if (!are_skew(*a, *b)) continue;
      Weight weight = scene.stretches[a->stretch].weight + scene.stretches[b->stretch].weight;
      if (scene.accepts(weight)) return true;
      if (weight + scene.heaviest_stretch * (contacts.end() - b - 1) < scene.least_weight) continue;
      others.clear();
      for (auto c = contacts.begin(); c != contacts.end(); ++c)
        if ((c > b || scene.wants_exact_weight) && are_skew(*a, *c) && are_skew(*b, *c)) {
          others.push_back(*c);
          weight += scene.stretches[c->stretch].weight;
        }
      if (weight >= scene.least_weight && slides_on_regulus(scene, *a, *b, others)) return true;
    }
  return false;
}

inline bool is_accepted_and_isolated(const Scene& scene, const Incidence& line) {
  if (!scene.accepts(line.weight(scene))) return false;
  for (const Incidence::Stop& stop : line.stops)
    if (scene.accepts(stop.weight)) return false;
  if (scene.has_accepted_proper_stretch(line.stretches)) return false;
  for (auto first = line.contacts.begin(), last = first; first != line.contacts.end(); first = last) {
    while (last != line.contacts.end() && last->plane == first->plane) ++last;
    if (turns_in_plane(scene, line, first, last)) return false;
  }
  return line.contacts.empty() || !slides_over_skew_stretches(scene, line);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_ISOLATION_H
