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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LANES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LANES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Ball.h>

#include <array>
#include <cstddef>
#include <cstdint>

#if defined(__x86_64__) && defined(__GNUC__)
#define CGAL_LTS_HAS_X86_LANES
#include <immintrin.h>
#endif

// A few doubles that are computed on at once. Only these operations depend on the instruction set: the formulas above
// them are plain templates, and the compiler's function multiversioning builds each kernel once for each type.
//
// `less` returns one bit a lane. `append` packs the lanes of a mask at `to`, and may write up to `width` doubles.
namespace CGAL::Lines_through_segments::internal {

struct Portable_lanes {
  using L = Portable_lanes;
  static constexpr std::size_t width = 2;
  double low, high;

  Portable_lanes(double x = 0) : low(x), high(x) {}
  Portable_lanes(double first, double second) : low(first), high(second) {}
  static L load(const double* from) { return {from[0], from[1]}; }
  void store(double* to) const { to[0] = low, to[1] = high; }
  void append(double* to, unsigned mask) const { to[0] = low, to[mask & 1U] = high; }
  friend L operator+(const L& a, const L& b) { return {a.low + b.low, a.high + b.high}; }
  friend L operator-(const L& a, const L& b) { return {a.low - b.low, a.high - b.high}; }
  friend L operator*(const L& a, const L& b) { return {a.low * b.low, a.high * b.high}; }
  friend L operator/(const L& a, const L& b) { return {a.low / b.low, a.high / b.high}; }
  friend L magnitude(const L& a) { return {magnitude(a.low), magnitude(a.high)}; }
  friend L root(const L& a) { return {root(a.low), root(a.high)}; }
  friend L larger(const L& a, const L& b) { return {larger(a.low, b.low), larger(a.high, b.high)}; }
  friend L smaller(const L& a, const L& b) { return {smaller(a.low, b.low), smaller(a.high, b.high)}; }
  friend L multiply_add(const L& a, const L& b, const L& c) { return a * b + c; }
  friend unsigned less(const L& a, const L& b) { return unsigned(a.low < b.low) | unsigned(a.high < b.high) << 1U; }
  friend L if_less(const L& a, const L& b, const L& yes, const L& no) {
    return {if_less(a.low, b.low, yes.low, no.low), if_less(a.high, b.high, yes.high, no.high)};
  }
};

#ifdef CGAL_LTS_HAS_X86_LANES
#define CGAL_LTS_AVX2 __attribute__((target("avx2,fma,bmi,popcnt")))
#define CGAL_LTS_AVX512 __attribute__((target("avx512f,avx512dq,avx2,fma,bmi,popcnt")))

// The copy constructors below make the types travel through memory in a call that is not inlined. Functions built for
// different instruction sets would not agree on a register.

struct Avx2_lanes {
  using L = Avx2_lanes;
  static constexpr std::size_t width = 4;
  __m256d v;

  CGAL_LTS_AVX2 Avx2_lanes(double x = 0) : v(_mm256_set1_pd(x)) {}
  CGAL_LTS_AVX2 Avx2_lanes(const __m256d& x) : v(x) {}
  CGAL_LTS_AVX2 Avx2_lanes(const L& other) : v(other.v) {}
  L& operator=(const L&) = default;
  CGAL_LTS_AVX2 static L load(const double* from) { return _mm256_loadu_pd(from); }
  CGAL_LTS_AVX2 void store(double* to) const { _mm256_storeu_pd(to, v); }
  CGAL_LTS_AVX2 void append(double* to, unsigned mask) const {
    static constexpr auto orders = [] {
      std::array<std::array<std::int32_t, 8>, 16> table{};
      for (int kept = 0; kept < 16; ++kept)
        for (int half = 0, count = 0; half < 8; ++half)
          if ((kept >> (half / 2) & 1) != 0) table[kept][count++] = half;
      return table;
    }();
    const __m256i order = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(orders[mask].data()));
    _mm256_storeu_pd(to, _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(v), order)));
  }
  CGAL_LTS_AVX2 friend L operator+(const L& a, const L& b) { return a.v + b.v; }
  CGAL_LTS_AVX2 friend L operator-(const L& a, const L& b) { return a.v - b.v; }
  CGAL_LTS_AVX2 friend L operator*(const L& a, const L& b) { return a.v * b.v; }
  CGAL_LTS_AVX2 friend L operator/(const L& a, const L& b) { return a.v / b.v; }
  CGAL_LTS_AVX2 friend L magnitude(const L& a) { return _mm256_andnot_pd(_mm256_set1_pd(-0.0), a.v); }
  CGAL_LTS_AVX2 friend L root(const L& a) { return _mm256_sqrt_pd(a.v); }
  CGAL_LTS_AVX2 friend L larger(const L& a, const L& b) { return _mm256_max_pd(a.v, b.v); }
  CGAL_LTS_AVX2 friend L smaller(const L& a, const L& b) { return _mm256_min_pd(a.v, b.v); }
  CGAL_LTS_AVX2 friend L multiply_add(const L& a, const L& b, const L& c) { return _mm256_fmadd_pd(a.v, b.v, c.v); }
  CGAL_LTS_AVX2 friend unsigned less(const L& a, const L& b) {
    return _mm256_movemask_pd(_mm256_cmp_pd(a.v, b.v, _CMP_LT_OQ));
  }
  CGAL_LTS_AVX2 friend L if_less(const L& a, const L& b, const L& yes, const L& no) {
    return _mm256_blendv_pd(no.v, yes.v, _mm256_cmp_pd(a.v, b.v, _CMP_LT_OQ));
  }
};

// The masked forms of some intrinsics stand in for plain ones, which make GCC 12 warn of an uninitialised value.
struct Avx512_lanes {
  using L = Avx512_lanes;
  static constexpr std::size_t width = 8;
  __m512d v;

  CGAL_LTS_AVX512 Avx512_lanes(double x = 0) : v(_mm512_set1_pd(x)) {}
  CGAL_LTS_AVX512 Avx512_lanes(const __m512d& x) : v(x) {}
  CGAL_LTS_AVX512 Avx512_lanes(const L& other) : v(other.v) {}
  L& operator=(const L&) = default;
  CGAL_LTS_AVX512 static L load(const double* from) { return _mm512_loadu_pd(from); }
  CGAL_LTS_AVX512 void store(double* to) const { _mm512_storeu_pd(to, v); }
  CGAL_LTS_AVX512 void append(double* to, unsigned mask) const {
    _mm512_storeu_pd(to, _mm512_mask_compress_pd(v, static_cast<__mmask8>(mask), v));
  }
  CGAL_LTS_AVX512 friend L operator+(const L& a, const L& b) { return a.v + b.v; }
  CGAL_LTS_AVX512 friend L operator-(const L& a, const L& b) { return a.v - b.v; }
  CGAL_LTS_AVX512 friend L operator*(const L& a, const L& b) { return a.v * b.v; }
  CGAL_LTS_AVX512 friend L operator/(const L& a, const L& b) { return a.v / b.v; }
  CGAL_LTS_AVX512 friend L magnitude(const L& a) { return _mm512_abs_pd(a.v); }
  CGAL_LTS_AVX512 friend L root(const L& a) { return _mm512_mask_sqrt_pd(a.v, 0xFF, a.v); }
  CGAL_LTS_AVX512 friend L larger(const L& a, const L& b) { return _mm512_mask_max_pd(a.v, 0xFF, a.v, b.v); }
  CGAL_LTS_AVX512 friend L smaller(const L& a, const L& b) { return _mm512_mask_min_pd(a.v, 0xFF, a.v, b.v); }
  CGAL_LTS_AVX512 friend L multiply_add(const L& a, const L& b, const L& c) { return _mm512_fmadd_pd(a.v, b.v, c.v); }
  CGAL_LTS_AVX512 friend unsigned less(const L& a, const L& b) { return _mm512_cmp_pd_mask(a.v, b.v, _CMP_LT_OQ); }
  CGAL_LTS_AVX512 friend L if_less(const L& a, const L& b, const L& yes, const L& no) {
    return _mm512_mask_blend_pd(_mm512_cmp_pd_mask(a.v, b.v, _CMP_LT_OQ), no.v, yes.v);
  }
};
#endif

constexpr std::size_t widest_lanes = 8;

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LANES_H
