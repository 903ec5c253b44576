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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_POLYNOMIAL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_POLYNOMIAL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Exact.h>

#include <boost/container/static_vector.hpp>

#include <memory>

// Polynomials up to degree four, and their roots between 0 and 1. `Algebraic_kernel_d_1` does the same for any degree,
// at many times the cost to compile and to run.
namespace CGAL::Lines_through_segments::internal::shadows {

// The numbers over their greatest common divisor, which is positive. \pre One of them is not zero.
template <class Pointers>
std::vector<Gmpz> coprime_integers(const Pointers& numbers) {
  std::vector<Rational> values;
  Gmpz divisor(0), scale(1);
  for (const Exact* x : numbers) {
    values.push_back(as_rational(*x));
    mpz_gcd(divisor.mpz(), divisor.mpz(), mpq_numref(values.back().mpq()));
    mpz_lcm(scale.mpz(), scale.mpz(), mpq_denref(values.back().mpq()));
  }
  std::vector<Gmpz> result;
  result.reserve(values.size());
  for (const Rational& x : values) result.push_back(x.numerator() / divisor * (scale / x.denominator()));
  return result;
}

template <class Pointers>
void make_primitive(const Pointers& numbers) {
  auto number = numbers.begin();
  for (const Gmpz& x : coprime_integers(numbers)) **number++ = from_dyadic(x);
}

class Polynomial {
public:
  Polynomial() = default;
  Polynomial(std::initializer_list<Exact> ascending) : m_terms(ascending) { trim(); }

  int degree() const { return static_cast<int>(m_terms.size()) - 1; }
  const Exact& operator[](int k) const { return m_terms[k]; }

  Exact operator()(const Exact& x) const {
    Exact value(0);
    for (int k = degree(); k >= 0; --k) value = value * x + m_terms[k];
    return value;
  }

  // Adds `factor` t^shift `other`.
  void add(const Exact& factor, const Polynomial& other, int shift = 0) {
    if (sign_of(factor) == ZERO || other.degree() < 0) return;
    if (degree() < other.degree() + shift) m_terms.resize(other.m_terms.size() + shift, Exact(0));
    for (int k = 0; k <= other.degree(); ++k) m_terms[k + shift] += factor * other[k];
    trim();
  }

  friend Polynomial operator*(const Polynomial& p, const Polynomial& q) {
    Polynomial product;
    for (int k = 0; k <= p.degree(); ++k) product.add(p[k], q, k);
    return product;
  }

  Polynomial derivative() const {
    Polynomial result;
    for (int k = 1; k <= degree(); ++k) result.m_terms.push_back(m_terms[k] * Exact(k));
    return result;
  }

  // The sign just after x, or for `NEGATIVE` just before it.
  Sign sign_beside(const Exact& x, Sign side) const {
    const Sign sign = sign_of((*this)(x));
    return sign != ZERO || degree() < 1 ? sign : side * derivative().sign_beside(x, side);
  }

  // Descartes's bound on the roots in (0, 1), which has their parity.
  int root_bound() const {
    Polynomial turned = *this;
    std::reverse(turned.m_terms.begin(), turned.m_terms.end());
    turned.shift_by_one();
    int changes = -1;
    Sign last = ZERO;
    for (const Exact& term : turned.m_terms)
      if (sign_of(term) != ZERO) changes += int(std::exchange(last, sign_of(term)) != sign_of(term));
    return changes;
  }

  // Of t / 2, and of (t + 1) / 2.
  std::array<Polynomial, 2> halves() const {
    std::array<Polynomial, 2> result{*this};
    for (int k = 1; k <= degree(); ++k) result[0].m_terms[k] *= Exact(std::ldexp(1.0, -k));
    result[1] = result[0];
    result[1].shift_by_one();
    return result;
  }

  // Both are right up to a constant factor.
  friend Polynomial common_divisor(Polynomial p, Polynomial q) {
    while (q.degree() > 0) {
      p.divide_by(q);
      std::swap(p, q);
    }
    return q.degree() == 0 ? q : p;
  }

  Polynomial without_repeated_roots() const {
    const Polynomial repeated = common_divisor(*this, derivative());
    if (repeated.degree() == 0) return *this;
    Polynomial result = Polynomial(*this).divide_by(repeated);
    std::vector<Exact*> terms;
    for (Exact& term : result.m_terms) terms.push_back(&term);
    make_primitive(terms);
    return result;
  }

private:
  void trim() {
    while (!m_terms.empty() && sign_of(m_terms.back()) == ZERO) m_terms.pop_back();
  }

  void shift_by_one() {
    for (int done = 0; done < degree(); ++done)
      for (int k = degree() - 1; k >= done; --k) m_terms[k] += m_terms[k + 1];
  }

  // Leaves the remainder, and returns the quotient.
  Polynomial divide_by(const Polynomial& divisor) {
    Polynomial quotient;
    while (degree() >= divisor.degree()) {
      const int shift = degree() - divisor.degree();
      const Exact lead = m_terms.back();
      for (Polynomial* p : {this, &quotient})
        for (Exact& term : p->m_terms) term *= divisor.m_terms.back();
      quotient.add(lead, {Exact(1)}, shift);
      add(-lead, divisor, shift);
    }
    return quotient;
  }

  boost::container::static_vector<Exact, 5> m_terms;
};

// The one root of a polynomial in an open interval, where it is simple; or a dyadic number.
class Real_root {
public:
  explicit Real_root(const Exact& value) : m_low(value), m_high(value) {}

  // Appends the roots in (0, 1). \pre The polynomial is not zero.
  static void find(const Polynomial& p, std::vector<Real_root>& roots) {
    const int bound = p.root_bound();
    if (bound <= 0) return;
    const auto simple = std::make_shared<const Polynomial>(bound == 1 ? p : p.without_repeated_roots());
    if (bound == 1) return roots.push_back({simple, Exact(0), Exact(1)});
    isolate(simple, *simple, Exact(0), Exact(1), roots);
  }

  const Exact& low() const { return m_low; }
  const Exact& high() const { return m_high; }

  // The top and the bottom of its value, if it is known to be rational.
  std::optional<std::array<Exact, 2>> ratio() const {
    if (!m_polynomial) return {{m_low, Exact(1)}};
    if (m_polynomial->degree() == 1) return {{-(*m_polynomial)[0], (*m_polynomial)[1]}};
    return {};
  }

  void halve() {
    if (m_polynomial) cut_at((m_low + m_high) * Exact(0.5));
  }

  // It narrows both. Equal ones become the same, with the simpler polynomial.
  friend Comparison_result compare(Real_root& a, Real_root& b) {
    constexpr int halvings_before_a_tie_is_tested = 40;
    for (int step = 0;; ++step) {
      if (!a.m_polynomial && !b.m_polynomial) return CGAL::compare(a.m_low, b.m_low);
      if (a.m_high <= b.m_low) return SMALLER;
      if (b.m_high <= a.m_low) return LARGER;
      if (a.m_polynomial == b.m_polynomial) return EQUAL;
      if (!a.m_polynomial || !b.m_polynomial) {
        a.m_polynomial ? a.cut_at(b.m_low) : b.cut_at(a.m_low);
      } else if (step == (a.degree() == 1 && b.degree() == 1 ? 0 : halvings_before_a_tie_is_tested) &&
                 are_equal(a, b)) {
        a.degree() <= b.degree() ? b = a : a = b;
        return EQUAL;
      } else {
        (a.m_high - a.m_low < b.m_high - b.m_low ? b : a).halve();
      }
    }
  }

private:
  Real_root(std::shared_ptr<const Polynomial> p, const Exact& low, const Exact& high)
      : m_polynomial(std::move(p)), m_low(low), m_high(high), m_sign_below(m_polynomial->sign_beside(low, POSITIVE)) {}

  int degree() const { return m_polynomial->degree(); }

  // `scaled` has the interval at (0, 1).
  static void isolate(const std::shared_ptr<const Polynomial>& p, const Polynomial& scaled, const Exact& low,
                      const Exact& high, std::vector<Real_root>& roots) {
    const int bound = scaled.root_bound();
    if (bound == 1) roots.push_back({p, low, high});
    if (bound <= 1) return;
    const Exact middle = (low + high) * Exact(0.5);
    const std::array<Polynomial, 2> halves = scaled.halves();
    if (sign_of(halves[1][0]) == ZERO) roots.emplace_back(middle);
    isolate(p, halves[0], low, middle, roots);
    isolate(p, halves[1], middle, high, roots);
  }

  static bool are_equal(const Real_root& a, const Real_root& b) {
    const Polynomial common = common_divisor(*a.m_polynomial, *b.m_polynomial);
    return common.sign_beside((std::max)(a.m_low, b.m_low), POSITIVE) !=
           common.sign_beside((std::min)(a.m_high, b.m_high), NEGATIVE);
  }

  void cut_at(const Exact& x) {
    const Sign sign = sign_of((*m_polynomial)(x));
    if (sign == ZERO)
      *this = Real_root(x);
    else
      (sign == m_sign_below ? m_low : m_high) = x;
  }

  std::shared_ptr<const Polynomial> m_polynomial;
  Exact m_low, m_high;
  Sign m_sign_below = ZERO;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_LAMPS_POLYNOMIAL_H
