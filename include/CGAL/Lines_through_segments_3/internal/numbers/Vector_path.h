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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_VECTOR_PATH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_VECTOR_PATH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

#if defined(__x86_64__) && defined(__GNUC__)
#define CGAL_LTS_HAS_X86_LANES
#endif

enum class Vector_path { PORTABLE, AVX2, AVX512 };

// Those that this processor runs, the fastest last.
inline std::vector<Vector_path> available_vector_paths() {
  std::vector<Vector_path> paths{Vector_path::PORTABLE};
#ifdef CGAL_LTS_HAS_X86_LANES
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi")) {
    paths.push_back(Vector_path::AVX2);
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) paths.push_back(Vector_path::AVX512);
  }
#endif
  return paths;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_VECTOR_PATH_H
