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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SWITCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SWITCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/scene/Scene.h>

#include <algorithm>
#include <vector>

// The floating-point stage of a family of lines with one parameter, which runs from 0 to 1. What a line touches depends
// on the signs of linear functions of the parameter, whose roots balls enclose.
namespace CGAL::Lines_through_segments::internal {

// Values of the parameter. None if `low` is larger.
struct Parameters {
  double low, high;
};

// A linear function. It has one sign before the range of its root, and the opposite sign after it.
struct Switch {
  Parameters root;
  Sign before;
  Index cause; // switches with one cause have one root, unless that is `no_index`

  static constexpr Switch constant(Sign sign) { return {{2, 1}, sign, no_index}; }

  CGAL_LTS_FLATTEN static Switch between(const Ball& at_0, const Ball& at_1, Index cause = no_index) {
    if (const Sign first = sure_sign(at_0); first != ZERO && first == sure_sign(at_1)) return constant(first);
    const Ball fall = at_0 - at_1, place = at_0 / fall;
    if (!is_surely_nonzero(fall)) return {{0, 1}, ZERO, cause};
    return {{larger(place.lower(), 0), smaller(place.upper(), 1)}, sure_sign(fall), cause};
  }

  bool has_root() const { return root.low <= root.high; }

  // The same function between 0 and 1, without them. Takes the causes of roots that are exactly there.
  Switch inside(Index at_0, Index at_1) const {
    return cause == at_0 ? constant(-before) : cause == at_1 ? constant(before) : *this;
  }

  // `ZERO` stands for doubt.
  Sign sign_in(const Parameters& range) const {
    const int is_before = int(range.high < root.low), is_after = int(root.high < range.low);
    return static_cast<Sign>(before * (is_before - is_after));
  }
};

// A condition that holds only where two functions do not have the same sign.
struct Gate {
  Switch first, second;

  Sign product_in(const Parameters& range) const { return first.sign_in(range) * second.sign_in(range); }
  bool is_shut() const { return product_in({0, 1}) == POSITIVE; }
};

// The open pieces into which the roots of some gates cut the parameters.
class Pieces {
public:
  // Takes the causes of roots that are exactly 0 and 1.
  void start(Index at_0, Index at_1) { m_cuts.assign({{{0, 0}, ZERO, at_0}, {{1, 1}, ZERO, at_1}}); }

  void cut(const Gate& gate) {
    for (const Switch* cut : {&gate.first, &gate.second})
      if (cut->has_root() &&
          (cut->cause == no_index ||
           std::none_of(m_cuts.begin(), m_cuts.end(), [&](const Switch& known) { return known.cause == cut->cause; })))
        m_cuts.push_back(*cut);
  }

  // Whether `holds(range)` for one of some ranges, of which one meets each piece.
  template <class Predicate>
  bool has(const Predicate& holds) {
    std::sort(m_cuts.begin(), m_cuts.end(), [](const Switch& a, const Switch& b) { return a.root.low < b.root.low; });
    for (auto first = m_cuts.begin(), next = first; first != m_cuts.end(); first = next) {
      Parameters cluster = first->root;
      for (++next; next != m_cuts.end() && next->root.low <= cluster.high; ++next)
        cluster.high = larger(cluster.high, next->root.high);
      // Roots that are too near to tell apart may hide a piece.
      if (next - first > 1 && holds(cluster)) return true;
      if (next == m_cuts.end()) break;
      const double middle = (cluster.high + next->root.low) / 2;
      if (holds(Parameters{middle, middle})) return true;
    }
    return false;
  }

private:
  std::vector<Switch> m_cuts;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_SWITCH_H
