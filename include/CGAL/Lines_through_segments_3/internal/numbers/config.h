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

// A formula must be inlined into a vector kernel to take on that kernel's instruction set. GCC's `flatten` does that
// at any depth; Clang's does not.
#if defined(__clang__) && defined(__OPTIMIZE__)
#define CGAL_LTS_KERNEL_INLINE inline __attribute__((always_inline))
#else
#define CGAL_LTS_KERNEL_INLINE inline
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_CONFIG_H
