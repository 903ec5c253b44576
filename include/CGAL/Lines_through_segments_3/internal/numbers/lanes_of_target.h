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

// Only lanes.h includes this, once for each instruction set.
#ifdef CGAL_LTS_WIDTH

// A few doubles that are computed on at once. Only a few operations name an instruction, as the vector types lack them.
struct Lanes {
  using L = Lanes;
  static constexpr std::size_t width = CGAL_LTS_WIDTH;
  using Each = std::make_index_sequence<width>;
#if CGAL_LTS_WIDTH == 1
  using Vector = double;
#else
  using Vector = double __attribute__((vector_size(8 * CGAL_LTS_WIDTH)));
  using Bits = std::int64_t __attribute__((vector_size(8 * CGAL_LTS_WIDTH)));
#endif
  Vector v;

  Lanes() = default;
  CGAL_LTS_TARGET Lanes(double x) : Lanes(x, Each()) {}
  template <std::size_t... K>
  CGAL_LTS_TARGET Lanes(double x, std::index_sequence<K...>) : v{(void(K), x)...} {}
#if CGAL_LTS_WIDTH > 1
  CGAL_LTS_TARGET Lanes(const Vector& x) : v(x) {}
#endif
  // This makes lanes travel through memory in a call that is not inlined. Functions that are built for different
  // instruction sets would not agree on a register.
  CGAL_LTS_TARGET Lanes(const L& other) : v(other.v) {}
  L& operator=(const L&) = default;

  CGAL_LTS_TARGET static L load(const double* from) {
    L result;
    std::memcpy(&result.v, from, sizeof(Vector));
    return result;
  }

  CGAL_LTS_TARGET void store(double* to) const { std::memcpy(to, &v, sizeof(Vector)); }

  template <std::size_t... K>
  CGAL_LTS_TARGET static L gather(const double* from, const std::size_t* at, std::index_sequence<K...>) {
    return Vector{from[at[K]]...};
  }

  // Transposes `width` lanes, as the rows of a matrix.
  template <std::size_t Block = 1, std::size_t... K>
  CGAL_LTS_TARGET static void transpose([[maybe_unused]] L* rows, [[maybe_unused]] std::index_sequence<K...> each) {
    if constexpr (Block < width) {
      (((K & Block) == 0 ? swap_blocks<Block>(rows[K], rows[K | Block], each) : void()), ...);
      transpose<2 * Block>(rows, each);
    }
  }
  template <std::size_t Block, class Row, std::size_t... K>
  CGAL_LTS_TARGET static void swap_blocks(Row& upper, Row& lower, std::index_sequence<K...>) {
    const auto a = upper.v, b = lower.v;
    upper.v = Vector{((K & Block) != 0 ? b[K ^ Block] : a[K])...};
    lower.v = Vector{((K & Block) != 0 ? b[K] : a[K ^ Block])...};
  }

  CGAL_LTS_TARGET friend L operator-(const L& a) { return -a.v; }
  CGAL_LTS_TARGET friend L operator+(const L& a, const L& b) { return a.v + b.v; }
  CGAL_LTS_TARGET friend L operator-(const L& a, const L& b) { return a.v - b.v; }
  CGAL_LTS_TARGET friend L operator*(const L& a, const L& b) { return a.v * b.v; }
  CGAL_LTS_TARGET friend L operator/(const L& a, const L& b) { return a.v / b.v; }
  CGAL_LTS_TARGET friend L multiply_add(const L& a, const L& b, const L& c) { return a.v * b.v + c.v; }
  CGAL_LTS_TARGET friend L larger(const L& a, const L& b) { return a.v > b.v ? a.v : b.v; }
  CGAL_LTS_TARGET friend L smaller(const L& a, const L& b) { return a.v < b.v ? a.v : b.v; }
  CGAL_LTS_TARGET friend L if_less(const L& a, const L& b, const L& yes, const L& no) {
    return a.v < b.v ? yes.v : no.v;
  }

  CGAL_LTS_TARGET friend L magnitude(const L& a) {
#if CGAL_LTS_WIDTH == 1
    return std::fabs(a.v);
#else
    return reinterpret_cast<Vector>(reinterpret_cast<Bits>(a.v) & INT64_MAX);
#endif
  }

  CGAL_LTS_TARGET friend L root(const L& a) {
#if CGAL_LTS_WIDTH == 8
    return _mm512_mask_sqrt_pd(a.v, 0xFF, a.v); // the plain form makes GCC 12 warn of an uninitialised value
#elif CGAL_LTS_WIDTH == 4
    return _mm256_sqrt_pd(a.v);
#elif CGAL_LTS_WIDTH == 1
    return std::sqrt(a.v);
#elif defined(__aarch64__)
    return vsqrtq_f64(a.v);
#else
    return Vector{std::sqrt(a.v[0]), std::sqrt(a.v[1])};
#endif
  }

  // a b + c, rounded once. Unlike `multiply_add`, it is so on any processor.
  CGAL_LTS_TARGET friend L fused(const L& a, const L& b, const L& c) {
#if CGAL_LTS_WIDTH == 8
    return _mm512_fmadd_pd(a.v, b.v, c.v);
#elif CGAL_LTS_WIDTH == 4
    return _mm256_fmadd_pd(a.v, b.v, c.v);
#elif CGAL_LTS_WIDTH == 2
    return Vector{std::fma(a.v[0], b.v[0], c.v[0]), std::fma(a.v[1], b.v[1], c.v[1])};
#else
    return std::fma(a.v, b.v, c.v);
#endif
  }

  // One bit a lane.
  CGAL_LTS_TARGET friend unsigned less(const L& a, const L& b) {
#if CGAL_LTS_WIDTH == 8
    return _mm512_cmp_pd_mask(a.v, b.v, _CMP_LT_OQ);
#elif CGAL_LTS_WIDTH == 4
    return _mm256_movemask_pd(_mm256_cmp_pd(a.v, b.v, _CMP_LT_OQ));
#elif CGAL_LTS_WIDTH == 2
    const auto bits = a.v < b.v;
    return static_cast<unsigned>((bits[0] & 1) | (bits[1] & 2));
#else
    return a.v < b.v ? 1 : 0;
#endif
  }

  // Packs the lanes of a mask at `to`. It may write up to `width` doubles.
  CGAL_LTS_TARGET void append(double* to, [[maybe_unused]] unsigned mask) const {
#if CGAL_LTS_WIDTH == 8
    const __m512i order = _mm512_maskz_compress_epi64(static_cast<__mmask8>(mask), __m512i{0, 1, 2, 3, 4, 5, 6, 7});
    _mm512_storeu_pd(to, _mm512_mask_permutexvar_pd(v, 0xFF, order, v));
#elif CGAL_LTS_WIDTH == 4
    static constexpr auto orders = [] {
      std::array<std::array<std::int32_t, 8>, 16> table{};
      for (int kept = 0; kept < 16; ++kept)
        for (int half = 0, count = 0; half < 8; ++half)
          if ((kept >> (half / 2) & 1) != 0) table[kept][count++] = half;
      return table;
    }();
    const __m256i order = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(orders[mask].data()));
    _mm256_storeu_pd(to, _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(v), order)));
#elif CGAL_LTS_WIDTH == 2
    to[0] = v[0], to[mask & 1U] = v[1];
#else
    to[0] = v;
#endif
  }
};

template <class Kernel, class... Arguments>
CGAL_LTS_TARGET CGAL_LTS_FLATTEN void run(Arguments&... arguments) {
  Kernel::template run<Lanes>(arguments...);
}

#undef CGAL_LTS_TARGET
#undef CGAL_LTS_WIDTH
#endif
