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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/shadows/Face_chart.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Polynomial.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// A point of the target's plane, in homogeneous barycentric coordinates.
using Place = Vec3<Exact>;

inline Exact weight_of(const Place& p) { return p.x + p.y + p.z; }
inline Vec3<double> rounded_place(const Place& p) {
  const Exact weight = weight_of(p);
  return {quotient(p.x, weight), quotient(p.y, weight), quotient(p.z, weight)};
}

// A piece of a line or of a proper conic, from t = 0 to t = 1. It may pass through infinity.
class Curve {
public:
  // \pre The points differ.
  Curve(const Place& from, const Place& to, Outline outline)
      : m_terms{from, to - from, {}}, m_duals{cross(from, to)}, m_outline(std::move(outline)) {
    const Place& line = m_duals[0];
    m_form = {line.x, line.y, line.z};
    m_duals = {cross(to, line), cross(line, from), {}};
    finish();
  }

  // (1 - t)^2 p[0] + 2 t (1 - t) p[1] + t^2 p[2]. \pre The three are independent.
  Curve(const std::array<Place, 3>& p, Outline outline)
      : m_terms{p[0], (p[1] - p[0]) * Exact(2), p[0] - p[1] * Exact(2) + p[2]}, m_duals{cross(p[1], p[2]) * Exact(2),
                                                                                        cross(p[2], p[0]),
                                                                                        cross(p[0], p[1]) * Exact(2)},
        m_outline(std::move(outline)) {
    // On the conic the duals are as (1 - t)^2, t (1 - t) and t^2.
    const auto product = [&](int i, int j) { return m_duals[0][i] * m_duals[2][j] - m_duals[1][i] * m_duals[1][j]; };
    for (const auto& [i, j] : monomials) m_form.push_back(i == j ? product(i, i) : product(i, j) + product(j, i));
    finish();
  }

  bool is_straight() const { return m_form.size() == 3; }
  const Outline& outline() const { return m_outline; }

  // Its equation, which is the same for all pieces of one line or conic.
  using Form = boost::container::static_vector<Exact, 6>;
  const Form& form() const { return m_form; }

  // Holds its points, with room to spare.
  const Box& box() const { return m_box; }
  static constexpr double room = 0x1p-20;

  Place at(const Exact& t) const { return m_terms[0] + (m_terms[1] + m_terms[2] * t) * t; }
  Place velocity(const Exact& t) const { return m_terms[1] + m_terms[2] * (t + t); }

  // At top / bottom.
  Place at(const std::array<Exact, 2>& t) const {
    return (m_terms[0] * t[1] + m_terms[1] * t[0]) * t[1] + m_terms[2] * (t[0] * t[0]);
  }

  // The ends of the part from a to b, and between them the point where its tangents meet. If their weights have one
  // sign, the part is in their hull.
  std::array<Place, 3> controls(const Exact& a, const Exact& b) const {
    return {at(a), m_terms[0] + m_terms[1] * ((a + b) * Exact(0.5)) + m_terms[2] * (a * b), at(b)};
  }

  static bool have_one_sign(const std::array<Place, 3>& controls) {
    const Sign sign = sign_of(weight_of(controls[0]));
    return sign != ZERO && sign_of(weight_of(controls[1])) == sign && sign_of(weight_of(controls[2])) == sign;
  }

  // Vanishes where this curve meets the other's line or conic.
  Polynomial put_into(const Curve& other) const {
    if (other.is_straight()) return {other.value(m_terms[0]), other.value(m_terms[1]), other.value(m_terms[2])};
    if (m_products.empty()) {
      const auto coordinate = [&](int axis) {
        return Polynomial{m_terms[0][axis], m_terms[1][axis], m_terms[2][axis]};
      };
      for (const auto& [i, j] : monomials) m_products.push_back(coordinate(i) * coordinate(j));
    }
    Polynomial sum;
    for (std::size_t k = 0; k < monomials.size(); ++k) sum.add(other.m_form[k], m_products[k]);
    return sum;
  }

  // Vanishes at the t of a point. \pre It is on the line or conic.
  Polynomial parameter_of(const Place& p) const {
    const auto [before, after] = ratio_at(p);
    return {after, -(before + after)};
  }

  // \pre It is on the line or conic.
  bool holds(const Place& p) const {
    const auto [before, after] = ratio_at(p);
    return sign_of(before) * sign_of(after) != NEGATIVE;
  }

  Sign side_of(const Place& p) const { return sign_of(is_straight() ? value(p) : polar(p, p)); }

  // Whether the segment from p to q, without p, surely misses the line or conic. \pre Their weights have one sign.
  bool is_missed_by(const Place& p, const Place& q) const {
    const Sign sign = side_of(q);
    return sign != ZERO && side_of(p) != -sign && (is_straight() || sign_of(polar(p, q)) != -sign);
  }

  // Whether this curve is straight, and the other is surely on one side of it.
  bool is_surely_beside(const Curve& other) const {
    if (!is_straight() || !other.m_is_bounded) return false;
    unsigned signs = 0;
    for (const Vec3<Ball>& p : other.m_controls) signs |= bit(sure_sign(dot(m_rough_line, p)));
    return signs == bit(POSITIVE) || signs == bit(NEGATIVE);
  }

private:
  static constexpr std::array<std::pair<int, int>, 6> monomials{{{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {2, 0}}};

  Exact value(const Place& p) const { return m_form[0] * p.x + m_form[1] * p.y + m_form[2] * p.z; }

  Exact polar(const Place& p, const Place& q) const {
    Exact sum(0);
    for (std::size_t k = 0; k < monomials.size(); ++k) {
      const auto [i, j] = monomials[k];
      sum += m_form[k] * (p[i] * q[j] + p[j] * q[i]);
    }
    return sum;
  }

  // As 1 - t to t.
  std::pair<Exact, Exact> ratio_at(const Place& p) const {
    const Exact first = dot(m_duals[0], p), second = dot(m_duals[1], p);
    return is_straight() || sign_of(first) != ZERO ? std::pair(first, second) : std::pair(second, dot(m_duals[2], p));
  }

  void finish() {
    std::vector<Exact*> numbers;
    for (Exact& x : m_form) numbers.push_back(&x);
    make_primitive(numbers);
    if (sign_of(*std::find_if(m_form.begin(), m_form.end(), [](const Exact& x) { return sign_of(x) != ZERO; })) ==
        NEGATIVE)
      for (Exact& x : m_form) x = -x;
    numbers.clear();
    for (Place& p : m_terms) numbers.insert(numbers.end(), {&p.x, &p.y, &p.z});
    make_primitive(numbers);

    const auto ball = [](const Vec3<double>& v) {
      const double radius = 0x1p-50 * largest_magnitude(v) + Ball::underflow;
      return Vec3<Ball>{{v.x, radius}, {v.y, radius}, {v.z, radius}};
    };
    if (is_straight()) {
      const Exact size = CGAL::abs(m_form[0]) + CGAL::abs(m_form[1]) + CGAL::abs(m_form[2]);
      m_rough_line = ball({quotient(m_form[0], size), quotient(m_form[1], size), quotient(m_form[2], size)});
    }
    const std::array<Place, 3> points = controls(Exact(0), Exact(1));
    m_is_bounded = have_one_sign(points);
    for (std::size_t k = 0; k < 3 && m_is_bounded; ++k) {
      const Vec3<double> p = rounded_place(points[k]);
      m_controls[k] = ball(p);
      m_is_bounded = sum_of_magnitudes(p) < 0x1p20;
      for (const double step : {-2 * room, 2 * room}) m_box.add(p + Vec3<double>{step, step, step});
    }
    if (!m_is_bounded) m_box = {{-1, -1, -1}, {2, 2, 2}};
  }

  std::array<Place, 3> m_terms, m_duals; // the first are those of 1, t and t^2
  Form m_form;
  Outline m_outline;
  Box m_box;
  bool m_is_bounded = false;
  std::array<Vec3<Ball>, 3> m_controls{};
  Vec3<Ball> m_rough_line{};
  mutable std::vector<Polynomial> m_products; // of its coordinates, by monomial
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_CURVE_H
