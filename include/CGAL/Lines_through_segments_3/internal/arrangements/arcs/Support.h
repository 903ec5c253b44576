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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_SUPPORT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_SUPPORT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/arrangements/arcs/root_numbers.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

#include <array>
#include <cmath>
#include <memory>
#include <type_traits>

namespace CGAL::Lines_through_segments::internal::arcs {

// The irreducible curve a xy + b x + c y + d = 0 that carries an arc: a vertical line, or else the graph of
// y = -(b x + d) / (a x + c).
template <class Q>
class Support {
public:
  // A product of a vertical and a horizontal line stands for the horizontal one.
  Support(const Q& a, const Q& b, const Q& c, const Q& d) : m_exact{{d, b}, {c, a}} {
    const Floating_point_guard guard;
    CGAL_precondition_msg(!(CGAL::is_zero(a) && CGAL::is_zero(b) && CGAL::is_zero(c)), "the equation has no x or y");
    enclose_coefficients();
    m_is_vertical = CGAL::is_zero(a) && CGAL::is_zero(c);
    if (m_is_vertical) return;
    m_slope = sign_of_determinant();
    if (m_slope != ZERO || CGAL::is_zero(a)) return;
    m_exact = {{b, Q(0)}, {a, Q(0)}};
    enclose_coefficients();
  }

  const Q& a() const { return m_exact.at_infinity.slope; }
  const Q& b() const { return m_exact.at_zero.slope; }
  const Q& c() const { return m_exact.at_infinity.constant; }
  const Q& d() const { return m_exact.at_zero.constant; }
  const Bilinear<Q>& exact() const { return m_exact; }
  const Bilinear<Bounds>& bounds() const { return m_bounds; }
  bool is_vertical() const { return m_is_vertical; }

  // Bounds on c / a. Where those of two curves are apart, they are in the order of `compare_curves`.
  Bounds key() const {
    const Rounding_guard guard;
    return m_bounds.at_infinity.constant / m_bounds.at_infinity.slope;
  }

  // The sign of dy/dx, which is the same everywhere.
  Sign slope() const { return m_slope; }

  // Needs a `Rounding_guard`.
  Bounds y_at(const Bounds& x) const { return -m_bounds.at_zero(x) / m_bounds.at_infinity(x); }

  Q y_at(const Q& x) const { return -m_exact.at_zero(x) / m_exact.at_infinity(x); }

  Root_number<Q> y_at(const Root_number<Q>& x) const {
    if (!x.is_extended()) return Root_number<Q>(y_at(x.a0()));
    if (m_slope == ZERO) return Root_number<Q>(Q(-d() / c()));
    // Numerator and denominator are n0 + n1 sqrt(r) and d0 + d1 sqrt(r); both are multiplied by d0 - d1 sqrt(r).
    const Q n0 = m_exact.at_zero(x.a0()), n1 = b() * x.a1(), d0 = m_exact.at_infinity(x.a0()), d1 = a() * x.a1();
    const Q d1_root = d1 * x.root(), norm = d0 * d0 - d1 * d1_root;
    return Root_number<Q>(Q((n1 * d1_root - n0 * d0) / norm), Q((n0 * d1 - n1 * d0) / norm), x.root());
  }

  // The sign of a x + c, which tells the two branches of a hyperbola apart and is zero at its pole.
  Sign branch_at(const Q& x, const Bounds& x_bounds) const {
    {
      const Rounding_guard guard;
      if (const auto sign = certain_sign(m_bounds.at_infinity(x_bounds))) return *sign;
    }
    return CGAL::sign(m_exact.at_infinity(x));
  }

private:
  // Discriminants have degree four in the coefficients, so these are scaled down or up if they pass 2^(+-200).
  void enclose_coefficients() {
    const auto enclose_all = [this] { m_bounds = {{enclose(d()), enclose(b())}, {enclose(c()), enclose(a())}}; };
    enclose_all();
    double largest = 0;
    for (const Linear<Bounds>& part : {m_bounds.at_zero, m_bounds.at_infinity})
      largest = (std::max)({largest, std::abs(part.constant.sup()), std::abs(part.slope.sup())});
    if (largest > 0x1p-200 && largest < 0x1p200) return;
    const Q scale = (std::max)({Q(CGAL::abs(a())), Q(CGAL::abs(b())), Q(CGAL::abs(c())), Q(CGAL::abs(d()))});
    m_exact = {{d() / scale, b() / scale}, {c() / scale, a() / scale}};
    enclose_all();
  }

  Sign sign_of_determinant() const {
    {
      const Rounding_guard guard;
      const Linear<Bounds>&top = m_bounds.at_zero, &bottom = m_bounds.at_infinity;
      if (const auto sign = certain_sign(bottom.slope * top.constant - top.slope * bottom.constant)) return *sign;
    }
    return CGAL::compare(Q(a() * d()), Q(b() * c()));
  }

  Bilinear<Bounds> m_bounds;
  Bilinear<Q> m_exact;
  Sign m_slope = ZERO;
  bool m_is_vertical = false;
};

template <class Q>
using Support_handle = std::shared_ptr<const Support<Q>>;

// The gap of two graphs f and g is the quadratic (y_f - y_g) (a_f x + c_f) (a_g x + c_g). A root of the gap is named by
// the sign of the gap's derivative there. That name also holds when the gap is linear, and it says which way they
// cross.
template <class Q>
Quadratic<Q> exact_gap(const Support<Q>& f, const Support<Q>& g) {
  return resultant(g.exact(), f.exact());
}

template <class Q>
Root_number<Q> exact_root(const Quadratic<Q>& gap, Sign name) {
  if (CGAL::is_zero(gap.a)) return Root_number<Q>(Q(-gap.c / gap.b));
  const Q twice_a = gap.a + gap.a;
  return make_root_number<Q>(-gap.b / twice_a, Q(static_cast<int>(name)) / twice_a, gap.discriminant());
}

// The real roots of a gap, from left to right.
struct Gap_roots {
  struct Root {
    Bounds x;
    Sign name;
  };

  std::array<Root, 2> roots;
  int size = 0;
  bool is_everywhere_zero = false;
};

// Empty if the intervals leave the number of roots in doubt.
inline std::optional<Gap_roots> filtered_roots(const Bilinear<Bounds>& f, const Bilinear<Bounds>& g) {
  const Rounding_guard guard;
  const Quadratic<Bounds> gap = resultant(g, f);
  const Bounds discriminant = gap.discriminant();
  Gap_roots result;
  if (discriminant.sup() < 0) return result;
  const auto opening = certain_sign(gap.a);
  if (!opening || !(discriminant.inf() > 0)) return std::nullopt;
  // With the sign of b on the square root, nothing cancels: the roots are c / q and q / a.
  const Sign name = gap.b.sup() > -gap.b.inf() ? POSITIVE : NEGATIVE;
  const Bounds root = CGAL::sqrt(discriminant), q = (name == POSITIVE ? gap.b + root : gap.b - root) * -0.5;
  result.roots[result.size++] = {gap.c / q, name};
  if (*opening == ZERO) return result;
  result.roots[result.size++] = {q / gap.a, -name};
  if (name == *opening) std::swap(result.roots[0], result.roots[1]);
  return result;
}

template <class Q>
Gap_roots gap_roots(const Support<Q>& f, const Support<Q>& g) {
  if (const auto filtered = filtered_roots(f.bounds(), g.bounds())) return *filtered;
  const Quadratic<Q> gap = exact_gap(f, g);
  Gap_roots result;
  const auto add = [&](Sign name) { result.roots[result.size++] = {enclose(exact_root(gap, name)), name}; };
  const Sign opening = CGAL::sign(gap.a), discriminant = CGAL::sign(gap.discriminant());
  if (opening == ZERO) {
    if (discriminant != ZERO) add(CGAL::sign(gap.b));
    result.is_everywhere_zero = discriminant == ZERO && CGAL::is_zero(gap.c);
  } else if (discriminant == ZERO) {
    add(ZERO);
  } else if (discriminant == POSITIVE) {
    add(-opening);
    add(opening);
  }
  return result;
}

// A total order on curves.
template <class Q>
Comparison_result compare_curves(const Support<Q>& f, const Support<Q>& g) {
  const auto entry = [](const auto& form, int k) -> const auto& {
    const auto& part = k < 2 ? form.at_infinity : form.at_zero;
    return k % 2 == 0 ? part.slope : part.constant;
  };
  if (&f == &g) return EQUAL;
  int lead = 0;
  while (CGAL::is_zero(entry(f.exact(), lead)) && CGAL::is_zero(entry(g.exact(), lead))) ++lead;
  const Sign of_f = CGAL::sign(entry(f.exact(), lead)), of_g = CGAL::sign(entry(g.exact(), lead));
  if (of_f == ZERO || of_g == ZERO) return of_f == ZERO ? SMALLER : LARGER;
  for (int k = lead + 1; k < 4; ++k) {
    const auto determinant = [&](const auto& u, const auto& v) -> std::decay_t<decltype(u.at_zero.slope)> {
      return entry(u, k) * entry(v, lead) - entry(v, k) * entry(u, lead);
    };
    std::optional<Sign> order;
    {
      const Rounding_guard guard;
      order = certain_sign(determinant(f.bounds(), g.bounds()));
    }
    if (!order) order = CGAL::sign(determinant(f.exact(), g.exact()));
    if (*order != ZERO) return *order * of_f * of_g;
  }
  return EQUAL;
}

template <class Q>
bool are_same_curve(const Support<Q>& f, const Support<Q>& g) {
  return compare_curves(f, g) == EQUAL;
}

} // namespace CGAL::Lines_through_segments::internal::arcs

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_SUPPORT_H
