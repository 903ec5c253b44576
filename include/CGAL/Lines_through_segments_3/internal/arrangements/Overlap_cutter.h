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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_OVERLAP_CUTTER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_OVERLAP_CUTTER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/number_types.h>

#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

// Cuts labelled arcs into pieces with disjoint interiors, because CGAL's sweeps fail on heavy overlap.
template <class Point, class Label>
class Overlap_cutter {
public:
  using Curve = std::array<Rational, 4>; // Its equation, which is scaled to tell equal curves.

  struct End {
    Rational position; // It grows along the curve.
    Point point;
  };

  // An arc with equal ends only cuts the others.
  void add(Curve curve, const End& from, const End& to, const Label& label) {
    Rational lead(0);
    for (Rational& coefficient : curve) {
      if (CGAL::is_zero(lead)) lead = coefficient;
      if (!CGAL::is_zero(lead)) coefficient /= lead;
    }
    auto& stops = m_curves[curve];
    for (const End* end : {&from, &to})
      stops.try_emplace(end->position, Stop{end->point, {}}).first->second.toggled.push_back(label);
  }

  // Calls on_piece(from, to, labels), with the labels ascending.
  template <class On_piece>
  void cut(const On_piece& on_piece) const {
    for (const auto& curve : m_curves) {
      std::set<Label> open;
      const Point* previous = nullptr;
      for (const auto& [position, stop] : curve.second) {
        if (!open.empty()) on_piece(*previous, stop.point, std::vector<Label>(open.begin(), open.end()));
        for (const Label& label : stop.toggled)
          if (open.erase(label) == 0) open.insert(label);
        previous = &stop.point;
      }
    }
  }

private:
  struct Stop {
    Point point;
    std::vector<Label> toggled; // Arcs with one label have disjoint interiors.
  };

  std::map<Curve, std::map<Rational, Stop>> m_curves;
};

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_OVERLAP_CUTTER_H
