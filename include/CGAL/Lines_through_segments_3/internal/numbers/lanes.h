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
#include <CGAL/Lines_through_segments_3/internal/numbers/Vector_path.h>

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#ifdef CGAL_LTS_HAS_X86_LANES
#include <immintrin.h>
#elif defined(__aarch64__) && defined(__GNUC__)
#include <arm_neon.h>
#endif

namespace CGAL::Lines_through_segments::internal {

// The lanes are written once, on the compiler's vector types. An attribute cannot depend on a template's argument, so
// the text is included for each instruction set.
namespace portable {
#define CGAL_LTS_TARGET
#ifdef __GNUC__
#define CGAL_LTS_WIDTH 2 // SSE2 or NEON
#else
#define CGAL_LTS_WIDTH 1
#endif
#include <CGAL/Lines_through_segments_3/internal/numbers/lanes_of_target.h>
} // namespace portable

#ifdef CGAL_LTS_HAS_X86_LANES
namespace avx2 {
#define CGAL_LTS_TARGET __attribute__((target("avx2,fma,bmi,popcnt")))
#define CGAL_LTS_WIDTH 4
#include <CGAL/Lines_through_segments_3/internal/numbers/lanes_of_target.h>
} // namespace avx2

namespace avx512 {
#define CGAL_LTS_TARGET __attribute__((target("avx512f,avx512dq,avx2,fma,bmi,popcnt")))
#define CGAL_LTS_WIDTH 8
#include <CGAL/Lines_through_segments_3/internal/numbers/lanes_of_target.h>
} // namespace avx512
#endif

constexpr std::size_t widest_lanes = 8;

// Calls `Kernel::run<Lanes>(arguments...)`, compiled as a whole for one instruction set.
template <class Kernel, class... Arguments>
void on_lanes([[maybe_unused]] Vector_path path, Arguments&&... arguments) {
#ifdef CGAL_LTS_HAS_X86_LANES
  if (path == Vector_path::AVX512) return avx512::run<Kernel>(arguments...);
  if (path == Vector_path::AVX2) return avx2::run<Kernel>(arguments...);
#endif
  portable::run<Kernel>(arguments...);
}

// Calls `visit(0)` to `visit(Count - 1)` with no loop, so that arrays of lanes stay in registers.
template <class Visitor, std::size_t... K>
CGAL_LTS_KERNEL_INLINE void unrolled(std::index_sequence<K...>, const Visitor& visit) {
  (visit(K), ...);
}
template <std::size_t Count, class Visitor>
CGAL_LTS_KERNEL_INLINE void unrolled(const Visitor& visit) {
  unrolled(std::make_index_sequence<Count>(), visit);
}

// The mask of the lanes that hold one of `count` items.
template <class L>
CGAL_LTS_KERNEL_INLINE unsigned first_lanes(std::size_t count) {
  return (1U << (count < L::width ? count : L::width)) - 1;
}

CGAL_LTS_KERNEL_INLINE std::size_t count_lanes(unsigned mask) { return std::bitset<widest_lanes>(mask).count(); }

// \pre bits != 0
CGAL_LTS_KERNEL_INLINE int lowest_bit(std::uint64_t bits) {
#ifdef __GNUC__
  return __builtin_ctzll(bits);
#else
  int position = 0;
  while ((bits >> position & 1U) == 0) ++position;
  return position;
#endif
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_LANES_H
