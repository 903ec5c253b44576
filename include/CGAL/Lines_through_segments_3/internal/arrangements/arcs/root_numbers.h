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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ROOT_NUMBERS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ROOT_NUMBERS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Fraction_traits.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Interval_nt.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Sqrt_extension.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <memory>
#include <optional>

// Numbers a + b sqrt(c) over any rational type Q, and the intervals that filter them.
namespace CGAL::Lines_through_segments::internal::arcs {

template <class Q>
using Root_number = Sqrt_extension<Q, Q, Tag_true>;

// Its arithmetic needs a `Rounding_guard` in scope. Reading its bounds does not.
using Bounds = Interval_nt<false>;
using Rounding_guard = Protect_FPU_rounding<true>;

inline std::optional<Sign> certain_sign(const Bounds& x) {
  if (x.inf() > 0) return POSITIVE;
  if (x.sup() < 0) return NEGATIVE;
  if (x.inf() == 0 && x.sup() == 0) return ZERO;
  return std::nullopt;
}

inline std::optional<Comparison_result> certain_order(const Bounds& x, const Bounds& y) {
  if (x.sup() < y.inf()) return SMALLER;
  if (x.inf() > y.sup()) return LARGER;
  if (x.inf() == y.sup() && x.sup() == y.inf()) return EQUAL;
  return std::nullopt;
}

// Both must enclose one number.
inline Bounds narrower(const Bounds& x, const Bounds& y) {
  return {(std::max)(x.inf(), y.inf()), (std::min)(x.sup(), y.sup())};
}

template <class Q>
Bounds enclose(const Q& x) {
  return CGAL::to_interval(x);
}

// The same bounds, but quicker than by way of MPFR. GMP truncates.
inline Bounds enclose(const Gmpq& x) {
  const mpz_srcptr top = mpq_numref(x.mpq()), bottom = mpq_denref(x.mpq());
  if (mpz_sgn(top) == 0) return 0;
  if (mpz_size(top) * GMP_NUMB_BITS > 960 || mpz_size(bottom) * GMP_NUMB_BITS > 960) return CGAL::to_interval(x);
  const double inner = mpq_get_d(x.mpq());
  if (mpz_popcount(bottom) == 1 && mpz_sizeinbase(top, 2) - mpz_scan1(top, 0) <= 53) return inner;
  return inner > 0 ? Bounds(inner, std::nextafter(inner, HUGE_VAL)) : Bounds(std::nextafter(inner, -HUGE_VAL), inner);
}

// A few ulps wide: where the two terms would cancel, the conjugate takes their place.
template <class Q>
Bounds enclose(const Root_number<Q>& x) {
  const Bounds rational_part = enclose(x.a0());
  if (!x.is_extended()) return rational_part;
  const Q square = x.a1() * x.a1() * x.root();
  const bool cancels = CGAL::sign(x.a0()) * CGAL::sign(x.a1()) == NEGATIVE;
  const Bounds radicand = enclose(square), norm = cancels ? enclose(Q(x.a0() * x.a0() - square)) : Bounds(0);
  const Rounding_guard guard;
  const Bounds root_part = CGAL::sign(x.a1()) == NEGATIVE ? -CGAL::sqrt(radicand) : CGAL::sqrt(radicand);
  return cancels ? norm / (rational_part - root_part) : rational_part + root_part;
}

// a + b sqrt(c), for c >= 0. A rational value is not extended, which `Sqrt_extension` would not see to.
template <class Q>
Root_number<Q> make_root_number(const Q& a, const Q& b, const Q& c) {
  if (CGAL::is_zero(b) || CGAL::is_zero(c)) return Root_number<Q>(a);
  using Fraction = Fraction_traits<Q>;
  typename Fraction::Numerator_type numerator;
  typename Fraction::Denominator_type denominator;
  typename Fraction::Decompose()(c, numerator, denominator);
  numerator *= denominator;
  const typename Fraction::Numerator_type numerator_root = CGAL::sqrt(numerator);
  if (numerator_root * numerator_root != numerator) return Root_number<Q>(a, b, c);
  return Root_number<Q>(Q(a + b * typename Fraction::Compose()(numerator_root, denominator)));
}

// A value that is computed when it is first read. Threads that race each compute it, and one result is kept.
template <class T>
class On_demand {
public:
  On_demand() = default;
  On_demand(const On_demand&) = delete;
  On_demand& operator=(const On_demand&) = delete;
  ~On_demand() { delete m_value.load(std::memory_order_acquire); }

  template <class Compute>
  const T& get(const Compute& compute) const {
    const T* known = m_value.load(std::memory_order_acquire);
    if (known != nullptr) return *known;
    auto fresh = std::make_unique<const T>(compute());
    return m_value.compare_exchange_strong(known, fresh.get(), std::memory_order_acq_rel) ? *fresh.release() : *known;
  }

private:
  mutable std::atomic<const T*> m_value{nullptr};
};

} // namespace CGAL::Lines_through_segments::internal::arcs

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARCS_ROOT_NUMBERS_H
