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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_OPTIONS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_OPTIONS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Vector_path.h>

#include <array>
#include <functional>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Solver
/// The way to the answer. Both give the same elements.
enum class Engine {
  AUTOMATIC,  ///< Certified floating-point filters settle what they can, and exact arithmetic the rest.
  ARRANGEMENT ///< The traits' images are swept into CGAL arrangements, whose eligible cells give the elements.
};

/// \ingroup PkgLinesThroughSegments3Solver
/// The vector instructions of the filters.
enum class Instructions {
  AUTOMATIC, ///< The widest that the processor has.
  PORTABLE,  ///< Those that the compiler was told to use.
  AVX2,      ///< AVX2 with FMA, on x86-64.
  AVX512     ///< AVX-512, on x86-64.
};

/// \ingroup PkgLinesThroughSegments3Solver
/// Returns whether this processor has the instructions.
inline bool is_available(Instructions instructions) {
  return static_cast<std::size_t>(instructions) <= internal::available_vector_paths().size();
}

/// \ingroup PkgLinesThroughSegments3Solver
/// Choices that change the speed, and never the elements.
struct Tuning {
  /// Whether each line gets its `Element::approximate_ends()` as it is found, which is by far the fastest way to them.
  /// Clear it if you only count the lines, or want only exact points.
  bool rounds_lines = true;

  /// A job throws `std::invalid_argument` unless `is_available(instructions)`.
  Instructions instructions = Instructions::AUTOMATIC;
};

/// \ingroup PkgLinesThroughSegments3Solver
/// What to compute, and how.
struct Options {
  /// Which lines are wanted.
  Query query;

  /// Whether the elements of dimension 0, 1, 2 and 3 are reported. Leaving some out does not change the others.
  std::array<bool, 4> dimensions{true, true, true, true};

  /// The way to the answer.
  Engine engine = Engine::AUTOMATIC;

  /// As `Run_options::progress`, which takes its place if both are set. Returning `false` cancels.
  std::function<bool(double)> progress;

  /// Choices of speed.
  Tuning tuning{};
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_OPTIONS_H
