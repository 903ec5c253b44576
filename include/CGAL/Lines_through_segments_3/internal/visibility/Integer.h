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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_INTEGER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_INTEGER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Gmpz.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// An integer of GMP whose memory goes to the next one of its thread. With `Gmpz`, half the time of a cone is
// allocation.
class Integer {
public:
  Integer(int x = 0) {
    Spares& spare = spares();
    if (spare.count > 0)
      m_value = spare.values[--spare.count];
    else
      mpz_init2(&m_value, 512);
    mpz_set_si(&m_value, x);
  }
  explicit Integer(const Gmpz& x) : Integer() { mpz_set(mpz(), x.mpz()); }
  Integer(const Integer& x) : Integer() { mpz_set(mpz(), x.mpz()); }
  Integer(Integer&& x) noexcept : m_value(x.m_value), m_is_moved(std::exchange(x.m_is_moved, true)) {}
  Integer& operator=(Integer x) noexcept {
    return std::swap(m_value, x.m_value), std::swap(m_is_moved, x.m_is_moved), *this;
  }
  ~Integer() {
    if (m_is_moved) return;
    Spares& spare = spares();
    if (spare.count < spare.values.size())
      spare.values[spare.count++] = m_value;
    else
      mpz_clear(&m_value);
  }

  mpz_ptr mpz() { return &m_value; }
  mpz_srcptr mpz() const { return &m_value; }
  Gmpz as_gmpz() const { return {mpz()}; }
  Sign sign() const { return static_cast<Sign>(mpz_sgn(mpz())); }
  std::size_t bit_size() const { return mpz_sizeinbase(mpz(), 2); }

  Integer operator-() const { return result_of(mpz_neg, mpz()); }
  Integer operator<<(std::size_t bits) const { return result_of(mpz_mul_2exp, mpz(), bits); }
  Integer operator>>(std::size_t bits) const { return result_of(mpz_tdiv_q_2exp, mpz(), bits); }
  friend Integer operator+(const Integer& a, const Integer& b) { return result_of(mpz_add, a.mpz(), b.mpz()); }
  friend Integer operator-(const Integer& a, const Integer& b) { return result_of(mpz_sub, a.mpz(), b.mpz()); }
  friend Integer operator*(const Integer& a, const Integer& b) { return result_of(mpz_mul, a.mpz(), b.mpz()); }
  friend bool operator>(const Integer& a, const Integer& b) { return mpz_cmp(a.mpz(), b.mpz()) > 0; }
  friend bool operator>(const Integer& a, int b) { return mpz_cmp_si(a.mpz(), b) > 0; }

private:
  struct Spares {
    std::vector<__mpz_struct> values = std::vector<__mpz_struct>(4096);
    std::size_t count = 0;
    ~Spares() {
      while (count > 0) mpz_clear(&values[--count]);
    }
  };

  static Spares& spares() {
    static thread_local Spares of_this_thread;
    return of_this_thread;
  }

  template <class Operation, class... Operands>
  static Integer result_of(const Operation& operation, Operands... operands) {
    Integer result;
    operation(result.mpz(), operands...);
    return result;
  }

  __mpz_struct m_value;
  bool m_is_moved = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_INTEGER_H
