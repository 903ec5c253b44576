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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_CONFIG_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_CONFIG_H

#include <CGAL/license/Lines_through_segments_3.h>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(_M_FP_FAST) ||  \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "The filters of Lines_through_segments_3 need IEEE arithmetic: compile without -ffast-math and its parts."
#endif

// Clang has no macro for most of those parts. It refuses this pragma if it may reorder arithmetic.
#if defined(__clang__) && __clang_major__ >= 12 && (defined(__x86_64__) || __clang_major__ >= 16)
#pragma float_control(except, on, push) // Lines_through_segments_3 needs IEEE arithmetic: drop -ffast-math's parts.
#pragma float_control(pop)
#endif

// If it may assume that there is no NaN or no infinity, its optimiser takes a sum with one for undefined, and so for a
// constant. Otherwise the call below is dead.
#if defined(__clang__) && defined(__OPTIMIZE__)
#if __has_attribute(error)
namespace CGAL::Lines_through_segments::internal {

__attribute__((error("Lines_through_segments_3 needs IEEE arithmetic: compile without -fno-honor-nans and "
                     "-fno-honor-infinities"))) void
refuse_finite_math();

__attribute__((used)) inline void probe_finite_math(double x, unsigned long long unknown) {
  const unsigned long long bits = unknown ^ __builtin_bit_cast(unsigned long long, x + __builtin_nan("")) ^
                                  __builtin_bit_cast(unsigned long long, x + __builtin_inf());
  if (__builtin_constant_p(bits)) refuse_finite_math();
}

} // namespace CGAL::Lines_through_segments::internal
#endif
#endif

// The package is header-only: each `*_impl.h` is included by the header that declares its functions. A project that
// defines CGAL_LTS_PRECOMPILED everywhere compiles each of them once instead, as src/library does.
#ifdef CGAL_LTS_PRECOMPILED
#define CGAL_LTS_FUNCTION
#else
#define CGAL_LTS_FUNCTION inline
#endif

// Inlines all that a function calls.
#ifdef __GNUC__
#define CGAL_LTS_FLATTEN __attribute__((flatten))
#else
#define CGAL_LTS_FLATTEN
#endif

// Keeps a rare path out of a flattened function.
#ifdef __GNUC__
#define CGAL_LTS_COLD __attribute__((noinline))
#else
#define CGAL_LTS_COLD
#endif

// A formula must be inlined into a vector kernel to take on that kernel's instruction set. GCC's `flatten` does that
// at any depth; Clang's does not.
#if defined(__clang__) && defined(__OPTIMIZE__)
#define CGAL_LTS_KERNEL_INLINE inline __attribute__((always_inline))
#else
#define CGAL_LTS_KERNEL_INLINE inline
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_CONFIG_H
