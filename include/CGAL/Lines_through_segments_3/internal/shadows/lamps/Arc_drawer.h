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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_ARC_DRAWER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_ARC_DRAWER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Budget.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Curve_set.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// A part of a curved stroke that turns by less than a right angle.
struct Drawn_arc {
  const Curve* curve;
  Index stroke;
  Exact from, to;
  std::vector<Rational_point> points; // with its ends; those of the stroke are rounded
};

// Picks rational points that are exactly on a conic, and whose chords keep within 63/64 of a tolerance from it. It
// halves an arc until one bound fits all of a part, and then takes even steps, so that no point needs a test.
class Arc_drawer {
public:
  Arc_drawer(const Curve_set& set, const Rational& tolerance, Budget& budget)
      : m_set(set), m_tolerance_top(from_dyadic(tolerance.numerator())),
        m_tolerance_bottom(from_dyadic(tolerance.denominator())), m_budget(budget) {}

  // Takes an arc that has only its ends. It gets a point more at least, so that a region with two sides has an area.
  void add(Drawn_arc arc, double least_steps = 2) {
    if (const std::optional<double> steps = steps_between(*arc.curve, arc.from, arc.to)) {
      m_steps.push_back(larger(*steps, least_steps));
      m_budget.spend(static_cast<std::size_t>(m_steps.back()) - 1, Budget::POINTS);
      return m_parts.push_back(std::move(arc));
    }
    m_budget.spend(1, Budget::POINTS);
    const Grid grid(arc.from, arc.to, 2);
    Drawn_arc rest = arc;
    arc.to = rest.from = grid.start + grid.unit * Exact(grid.cell_after(1));
    arc.points.back() = rest.points.front() = m_set.point(arc.curve->at(arc.to));
    add(std::move(arc), 1);
    add(std::move(rest), 1);
  }

  // The parts of all arcs, in order. Their points are built only now, once all are known to be within the budget.
  std::vector<Drawn_arc> draw() {
    for (std::size_t k = 0; k < m_parts.size(); ++k)
      if (m_steps[k] > 1) draw_evenly(m_parts[k], m_steps[k]);
    m_steps.clear();
    return std::exchange(m_parts, {});
  }

private:
  // The parameters start + j unit have few bits, which keeps the coordinates short. `start` is the last at or before a.
  struct Grid {
    Grid(const Exact& a, const Exact& b, double steps) {
      for (const Exact width = b - a, least_cells(128 * steps); unit * least_cells > width;) {
        unit *= Exact(0.5);
        if (start + unit <= a) start += unit;
      }
      cells_per_step = quotient(b - a, unit) / steps;
    }

    // Under two cells before its even place, so a step is at most 1/64 too long.
    double cell_after(std::size_t steps) const { return std::floor(static_cast<double>(steps) * cells_per_step); }

    Exact start{0}, unit{1};
    double cells_per_step;
  };

  // A coordinate as a quotient of two quadratics in j, with coprime integer coefficients. A point costs little more
  // than its greatest common divisors, if GMP works in place.
  class Coordinate {
  public:
    Coordinate(const std::array<Point4<Exact>, 3>& terms, int axis)
        : m_terms(coprime_integers(std::array{&terms[0].v[axis], &terms[1].v[axis], &terms[2].v[axis], &terms[0].w,
                                              &terms[1].w, &terms[2].w})) {
      const auto is_in_ratio = [&](int i, int k) { return m_terms[i] * m_terms[3 + k] == m_terms[k] * m_terms[3 + i]; };
      if (is_in_ratio(0, 1) && is_in_ratio(0, 2) && m_terms[3] != 0) m_constant.emplace(m_terms[0], m_terms[3]);
    }

    Rational at(const Gmpz& j) {
      if (m_constant) return *m_constant;
      const mpq_ptr value = m_value.mpq();
      evaluate(&m_terms[0], j, mpq_numref(value)), evaluate(&m_terms[3], j, mpq_denref(value));
      mpq_canonicalize(value);
      return Rational(value);
    }

  private:
    static void evaluate(const Gmpz* terms, const Gmpz& j, mpz_ptr value) {
      mpz_mul(value, terms[2].mpz(), j.mpz());
      mpz_add(value, value, terms[1].mpz());
      mpz_mul(value, value, j.mpz());
      mpz_add(value, value, terms[0].mpz());
    }

    std::vector<Gmpz> m_terms;
    std::optional<Rational> m_constant;
    Rational m_value; // scratch, which is never shared
  };

  std::array<Point4<Exact>, 3> controls(const Curve& curve, const Exact& a, const Exact& b) const {
    const std::array<Place, 3> p = curve.controls(a, b);
    return {m_set.in_space(p[0]), m_set.in_space(p[1]), m_set.in_space(p[2])};
  }

  // How many even steps from a to b are enough, or nothing if that part should be halved.
  //
  // Let its controls be (v_k, w_k), with positive weights, and
  //   A = v_1 w_0 - v_0 w_1,   M = v_2 w_0 - v_0 w_2,   B = v_2 w_1 - v_1 w_2.
  // Let a step of length h, in [0, 1], have controls with the weights x, y and z. Its chord is h Q / (x z), with Q in
  // the hull of 2 A, M and 2 B. Its control triangle has the height h^2 |cross(A, B)| / (w_1 y |Q|), and the arc rises
  // to the share y / (y + sqrt(x z)) of that. So it rises by at most
  //   h^2 |cross(A, B)| / (2 w_1 min w_k min |Q|).
  // If it turns by less than a right angle, it also stays over its chord.
  std::optional<double> steps_between(const Curve& curve, const Exact& a, const Exact& b) const {
    const std::array<Point4<Exact>, 3> p = controls(curve, a, b);
    if (sign_of(p[0].w) * sign_of(p[1].w) != POSITIVE || sign_of(p[2].w) != sign_of(p[1].w)) return {};
    const auto way = [&](int i, int k) { return p[k].v * p[i].w - p[i].v * p[k].w; };
    const Vec3<Exact> whole = way(0, 2);
    const Exact size = CGAL::abs(whole.x) + CGAL::abs(whole.y) + CGAL::abs(whole.z);
    const auto in_sizes = [&](const Vec3<Exact>& v) {
      return Vec3<double>{quotient(v.x, size), quotient(v.y, size), quotient(v.z, size)};
    };
    const auto length = [](const Vec3<double>& v) { return std::sqrt(dot(v, v)); };
    const Vec3<double> first = in_sizes(way(0, 1)), chord = in_sizes(whole), last = in_sizes(way(1, 2));
    const auto along = [&](const Vec3<double>& v) { return dot(v, chord) / length(chord); };
    if (!(along(first) > 0.75 * length(first) && along(last) > 0.75 * length(last))) return {};
    const auto [least_speed, most_speed] = std::minmax({2 * along(first), length(chord), 2 * along(last)});
    const auto [least_weight, most_weight] = std::minmax({quotient(p[0].w, p[1].w), 1.0, quotient(p[2].w, p[1].w)});
    const double waste = most_speed * most_weight / (least_speed * least_weight);
    if (!(waste < 0x1p20)) return {};

    // Only the cross product can cancel. The other roundings and the grid fit between 0.95 and 63/64.
    const double bend = length(cross(first, last)) + 0x1p-46 * length(first) * length(last);
    const double scale = quotient(size * m_tolerance_bottom, p[1].w * p[1].w * m_tolerance_top);
    const double steps = std::ceil(std::sqrt(scale * bend / (2 * least_weight * least_speed) / 0.95));
    if (steps > 8 && waste > 1.2) return {};
    return smaller(steps, 0x1p44); // which no memory holds
  }

  void draw_evenly(Drawn_arc& arc, double steps) const {
    const auto count = static_cast<std::size_t>(steps) - 1;
    const Grid grid(arc.from, arc.to, steps);
    const std::array<Point4<Exact>, 3> p = controls(*arc.curve, grid.start, grid.start + grid.unit);
    const Point4<Exact> slope = blend(p[1], Exact(2), p[0], Exact(-2));
    const std::array terms{p[0], slope, blend(blend(p[2], Exact(1), p[0], Exact(-1)), Exact(1), slope, Exact(-1))};
    Coordinate x(terms, 0), y(terms, 1), z(terms, 2);
    arc.points.reserve(count + 2);
    const Rational_point end = arc.points.back();
    arc.points.pop_back();
    Gmpz j;
    for (std::size_t k = 1; k <= count; ++k) {
      heed_progress();
      mpz_set_d(j.mpz(), grid.cell_after(k));
      arc.points.emplace_back(x.at(j), y.at(j), z.at(j));
    }
    arc.points.push_back(end);
  }

  const Curve_set& m_set;
  Exact m_tolerance_top, m_tolerance_bottom;
  Budget& m_budget;
  std::vector<Drawn_arc> m_parts;
  std::vector<double> m_steps; // for each part
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_ARC_DRAWER_H
