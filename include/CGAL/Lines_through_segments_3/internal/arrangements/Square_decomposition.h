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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_DECOMPOSITION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_DECOMPOSITION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

using Form = Bilinear<Rational>;

// The set of the unit square where f = 0 and u . v <= 0, for a bilinear form f and two vectors of such forms that are
// parallel wherever f = 0. It is closed, and it changes only where f, u or v vanishes.
struct Sign_condition {
  Form f;
  std::array<Form, 3> u, v;

  bool holds_at(const Rational& x, const Rational& y) const {
    if (!CGAL::is_zero(f(x, y))) return false;
    for (int axis = 0; axis < 3; ++axis) {
      const Sign product = CGAL::sign(u[axis](x, y)) * CGAL::sign(v[axis](x, y));
      if (product != ZERO) return product == NEGATIVE;
    }
    return true;
  }
};

// Turns a sign condition into points, arcs and a boundary by a cylindrical decomposition: the square is cut into
// columns, at every rational x where two forms meet, and the slabs between them. One exact test settles each cell. In
// the conditions that segments give, nothing happens at an irrational x.
class Square_decomposition {
public:
  explicit Square_decomposition(const Sign_condition& condition) : m_condition(condition) {
    m_forms = {condition.f, {{0, 0}, {1, 0}}, {{-1, 0}, {1, 0}}};
    m_forms.insert(m_forms.end(), condition.u.begin(), condition.u.end());
    m_forms.insert(m_forms.end(), condition.v.begin(), condition.v.end());
    const std::vector<Rational> xs = critical_xs();
    Slab left;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      Slab right = i + 1 < xs.size() ? slab_between(xs[i], xs[i + 1]) : Slab();
      add_column(xs[i], left, right);
      join_across(xs[i], left, right);
      left = std::move(right);
    }
  }

  const Planar_image& image() const { return m_image; }

private:
  // Where the region lies, as one goes to the right along a graph, or up along a column.
  enum class Region { NOWHERE, ON_LEFT, ON_RIGHT };

  struct Strand {
    Form graph; // It has no pole in the slab or on its sides.
    Region region;
    Rational x_start;

    Rational y_at(const Rational& x) const { return -graph.at_zero(x) / graph.at_infinity(x); }
  };

  using Slab = std::vector<Strand>; // from bottom to top

  struct Level {
    Rational y;
    const Form* form;

    bool operator<(const Level& other) const { return y < other.y; }
    bool operator==(const Level& other) const { return y == other.y; }
  };

  static bool is_in_unit_range(const Rational& x) { return !CGAL::is_negative(x) && x <= 1; }

  std::vector<Rational> critical_xs() const {
    const Form& f = m_condition.f;
    const bool is_f_zero =
        f.at_zero.constant == 0 && f.at_zero.slope == 0 && f.at_infinity.constant == 0 && f.at_infinity.slope == 0;
    std::vector<Rational> xs{0, 1};
    for (std::size_t i = 0; i < (is_f_zero ? m_forms.size() : 1); ++i)
      for (std::size_t j = i + 1; j < m_forms.size(); ++j) {
        const Quadratic<Rational> meeting = resultant(m_forms[i], m_forms[j]);
        if (CGAL::is_zero(meeting.a) ? CGAL::is_zero(meeting.b) : CGAL::is_negative(meeting.discriminant())) continue;
        for (const Sign name : {NEGATIVE, POSITIVE}) {
          const Algebraic x = arcs::exact_root(meeting, name);
          if (!x.is_extended() && is_in_unit_range(x.a0())) xs.push_back(x.a0());
        }
      }
    sort_unique(xs);
    return xs;
  }

  // The heights at which the condition may change above x, ascending from 0 to 1.
  std::vector<Level> levels_at(const Rational& x) const {
    const bool is_f_zero = CGAL::is_zero(m_condition.f.at_zero(x)) && CGAL::is_zero(m_condition.f.at_infinity(x));
    std::vector<Level> levels;
    for (std::size_t i = 0; i < (is_f_zero ? m_forms.size() : 3); ++i) {
      const Rational denominator = m_forms[i].at_infinity(x);
      if (CGAL::is_zero(denominator)) continue;
      const Rational y = -m_forms[i].at_zero(x) / denominator;
      if (is_in_unit_range(y)) levels.push_back({y, &m_forms[i]});
    }
    sort_unique(levels);
    return levels;
  }

  Slab slab_between(const Rational& x_min, const Rational& x_max) const {
    const Rational x = (x_min + x_max) / 2;
    const std::vector<Level> levels = levels_at(x);
    Slab slab;
    bool is_below = false;
    for (std::size_t i = 0; i < levels.size(); ++i) {
      const bool is_above = i + 1 < levels.size() && m_condition.holds_at(x, (levels[i].y + levels[i + 1].y) / 2);
      if (is_above != is_below || (!is_above && m_condition.holds_at(x, levels[i].y))) {
        const Form& f = *levels[i].form;
        const arcs::Support<Rational> irreducible(f.at_infinity.slope, f.at_zero.slope, f.at_infinity.constant,
                                                  f.at_zero.constant);
        slab.push_back({irreducible.exact(),
                        is_above   ? Region::ON_LEFT
                        : is_below ? Region::ON_RIGHT
                                   : Region::NOWHERE,
                        x_min});
      }
      is_below = is_above;
    }
    return slab;
  }

  // Whether (x, y), on a side of the slab, is a limit of points that the set has in the slab.
  static bool reaches(const Slab& slab, const Rational& x, const Rational& y) {
    for (const Strand& strand : slab) {
      const Rational height = strand.y_at(x);
      if (height >= y) return height == y || strand.region == Region::ON_RIGHT;
    }
    return false;
  }

  void add_column(const Rational& x, const Slab& left, const Slab& right) {
    std::vector<Level> levels = levels_at(x);
    for (const Slab* slab : {&left, &right})
      for (const Strand& strand : *slab) levels.push_back({strand.y_at(x), nullptr});
    sort_unique(levels);
    std::optional<Region> open; // of the vertical segment that is growing
    bool is_below = false;
    Rational y_start;
    for (std::size_t i = 0; i < levels.size(); ++i) {
      const Rational &y = levels[i].y, middle = i + 1 < levels.size() ? (y + levels[i + 1].y) / 2 : y;
      const bool is_above = middle != y && m_condition.holds_at(x, middle);
      const bool on_left = is_above && reaches(left, x, middle), on_right = is_above && reaches(right, x, middle);
      std::optional<Region> next;
      if (is_above && !(on_left && on_right))
        next = on_left ? Region::ON_LEFT : on_right ? Region::ON_RIGHT : Region::NOWHERE;
      if (next != open) {
        if (open) add(Planar_arc(Planar_point(x, y_start), Planar_point(x, y)), *open);
        open = next;
        y_start = y;
      }
      if (!is_above && !is_below && m_condition.holds_at(x, y) && !reaches(left, x, y) && !reaches(right, x, y))
        m_image.points.emplace_back(x, y);
      is_below = is_above;
    }
  }

  // A strand of the left slab goes on in the right one, or else ends at x.
  void join_across(const Rational& x, const Slab& left, Slab& right) {
    for (const Strand& strand : left) {
      const auto sequel = std::find_if(right.begin(), right.end(), [&](const Strand& other) {
        return other.region == strand.region && is_null(resultant(strand.graph, other.graph));
      });
      const Form& f = strand.graph;
      if (sequel != right.end())
        sequel->x_start = strand.x_start;
      else
        add(Planar_arc(f.at_infinity.slope, f.at_zero.slope, f.at_infinity.constant, f.at_zero.constant, strand.x_start,
                       x),
            strand.region);
    }
  }

  void add(const Planar_arc& arc, Region region) {
    (region == Region::NOWHERE ? m_image.arcs : m_image.boundary)
        .push_back(region == Region::ON_RIGHT ? arc.opposite() : arc);
  }

  Sign_condition m_condition;
  std::vector<Form> m_forms; // f, the bottom and the top of the square, u, v
  Planar_image m_image;
};

} // namespace CGAL::Lines_through_segments::internal::images

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_SQUARE_DECOMPOSITION_H
