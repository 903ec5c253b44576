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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_JUDGE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_JUDGE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/visibility/Rooms.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Shaft_search.h>

namespace CGAL::Lines_through_segments::internal {

// Gives the verdicts of pairs of faces, on one thread. No answer depends on earlier ones.
class Pair_judge {
public:
  // The judges of one scene do well to share their `rooms`.
  Pair_judge(const Mesh_scene& scene, Sides sides, std::shared_ptr<Rooms> rooms = {})
      : m_scene(scene), m_rooms(rooms ? std::move(rooms) : std::make_shared<Rooms>(scene)), m_sides(sides),
        m_shaft(scene), m_search(m_shaft), m_heights(2 * scene.vertices().size()) {}
  Pair_judge(const Pair_judge&) = delete;
  Pair_judge& operator=(const Pair_judge&) = delete;

  // The first of the faces [from, past) that has a corner on a side that `face` looks to, or else `past`. Most pairs
  // end here.
  std::size_t next_in_view(std::size_t face, std::size_t from, std::size_t past) {
    const Index first = m_scene.first_triangle(face), last = m_scene.first_triangle(face + 1);
    const unsigned in_view = m_sides == Sides::BOTH ? both_signs : bit(POSITIVE);
    for (Index b = m_scene.first_triangle(from), end = m_scene.first_triangle(past); b < end; ++b) {
      const std::array<Index, 3>& c = m_scene.triangles()[b].corners;
      for (Index a = first; a < last; ++a) {
        if (((height_bit(a, c[0]) | height_bit(a, c[1]) | height_bit(a, c[2])) & in_view) == 0) continue;
        while (m_scene.first_triangle(from + 1) <= b) ++from;
        return from;
      }
    }
    return past;
  }

  // The verdict on two sets of faces, or nothing if there are no sights, clear or not.
  std::optional<Verdict> judge(const Indices& firsts, const Indices& seconds) {
    start(m_scene.blockers());
    // A proof of `hidden` is dear, and is wasted if another pair has a clear sight. So a sample gets a glance first.
    const std::size_t count = firsts.size() * seconds.size();
    const auto is_cut = [&](Index face) { return m_scene.first_triangle(face + 1) > m_scene.first_triangle(face) + 1; };
    const std::size_t glances =
        count == 1 && !is_cut(firsts[0]) && !is_cut(seconds[0]) ? 0 : (std::min)(count, 64 + count / 16);
    std::size_t stride = count * 610 / 987;
    while (glances > 1 && std::gcd(stride, count) > 1) ++stride;
    for (std::size_t k = 0, at = 0; k < glances && !m_sight; ++k, at = (at + stride) % count)
      add_faces(firsts[at / seconds.size()], seconds[at % seconds.size()], Effort::GLANCE);
    for (const Index first : firsts)
      for (std::size_t k = 0; k < seconds.size() && !is_settled(); ++k) add_faces(first, seconds[k], Effort::PROOF);
    return verdict();
  }

  // The same for two triangles. `blockers` must hold all that stop a sight between them.
  std::optional<Verdict> judge_triangles(Index first, Index second, const Box_tree& blockers) {
    start(blockers);
    add_triangles(first, second, Effort::PROOF);
    return verdict();
  }

  // \pre The last verdict was not `HIDDEN`.
  const Clear_sight& sight() const { return *m_sight; }

private:
  using Heights = std::array<Sign, 3>;

  enum class Effort { GLANCE, PROOF };

  struct Known_height {
    Index base = no_index;
    unsigned bit = 0;
  };

  Sign height_over(const Scene_triangle& base, Index vertex) const {
    return base.is_point() ? POSITIVE : m_scene.side_of(base, vertex);
  }

  // The first face seldom changes, and each vertex is in several second ones. A vertex has room for both halves of a
  // quadrilateral.
  unsigned height_bit(Index base, Index vertex) {
    Known_height& known = m_heights[2 * std::size_t{vertex} + base % 2];
    if (known.base != base) known = {base, bit(height_over(m_scene.triangles()[base], vertex))};
    return known.bit;
  }

  Heights heights_over(const Scene_triangle& base, const Scene_triangle& t) const {
    return {height_over(base, t.corners[0]), height_over(base, t.corners[1]), height_over(base, t.corners[2])};
  }

  bool looks_at(const Heights& h, Sign side) const {
    return (side == POSITIVE || m_sides == Sides::BOTH) && (h[0] == side || h[1] == side || h[2] == side);
  }

  void start(const Box_tree& blockers) {
    m_shaft.set_blockers(blockers);
    m_has_sights = m_is_obstructed = false;
    m_sight.reset();
  }

  std::optional<Verdict> verdict() const {
    if (!m_has_sights) return {};
    return !m_sight ? Verdict::HIDDEN : m_is_obstructed ? Verdict::PARTIAL : Verdict::FULL;
  }

  bool is_settled() const { return m_sight && m_is_obstructed; }

  void add_faces(Index first, Index second, Effort effort) {
    heed_progress();
    for (Index a = m_scene.first_triangle(first); a < m_scene.first_triangle(first + 1); ++a)
      for (Index b = m_scene.first_triangle(second); b < m_scene.first_triangle(second + 1); ++b)
        add_triangles(a, b, effort);
  }

  void add_triangles(Index first, Index second, Effort effort) {
    const Scene_triangle &a = m_scene.triangles()[first], &b = m_scene.triangles()[second];
    const Heights of_a = heights_over(b, a);
    if (!looks_at(of_a, POSITIVE) && !looks_at(of_a, NEGATIVE)) return;
    const Heights of_b = heights_over(a, b);
    const auto towards = [](const Heights& h, Sign side) { return Heights{h[0] * side, h[1] * side, h[2] * side}; };
    for (const Sign side_of_a : {POSITIVE, NEGATIVE})
      for (const Sign side_of_b : {POSITIVE, NEGATIVE})
        if (looks_at(of_b, side_of_a) && looks_at(of_a, side_of_b) &&
            (effort == Effort::GLANCE ? !m_sight : !is_settled()))
          add_shaft({first, &a, side_of_a, towards(of_a, side_of_b)}, {second, &b, side_of_b, towards(of_b, side_of_a)},
                    effort);
  }

  void add_shaft(const Shaft_end& from, const Shaft_end& to, Effort effort) {
    heed_progress();
    m_has_sights = true;
    if (m_slow_steps > 0) m_rooms->charge(std::exchange(m_slow_steps, 0));
    if (m_rooms->are_apart(from.number, from.side, to.number, to.side)) {
      m_is_obstructed = true;
      return;
    }
    m_shaft.reset(from, to);
    if (effort == Effort::GLANCE) {
      m_sight = m_search.glance();
      m_is_obstructed |= m_search.has_met_blocker();
      return;
    }
    if (!m_sight) {
      m_sight = m_search.clear_sight();
      if (!m_sight) m_slow_steps = m_search.slow_steps();
      m_is_obstructed |= !m_sight || m_search.has_met_blocker();
    }
    m_is_obstructed = m_is_obstructed || m_shaft.is_entered();
  }

  const Mesh_scene& m_scene;
  std::shared_ptr<Rooms> m_rooms;
  Sides m_sides;
  Shaft m_shaft;
  Shaft_search m_search;
  std::vector<Known_height> m_heights;
  std::size_t m_slow_steps = 0; // of the last proof, which `m_rooms` hears of only if more pairs follow
  bool m_has_sights = false, m_is_obstructed = false;
  std::optional<Clear_sight> m_sight;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_PAIR_JUDGE_H
