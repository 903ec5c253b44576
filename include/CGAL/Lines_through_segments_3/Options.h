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
/// What to compute, and how.
struct Options {
  /// Which lines are wanted.
  Query query;

  /// Whether the elements of dimension 0, 1, 2 and 3 are reported. Leaving some out does not change the others.
  std::array<bool, 4> dimensions{true, true, true, true};

  /// The way to the answer.
  Engine engine = Engine::AUTOMATIC;

  /// If set, it is called often, never by two threads at once, with an estimate of the share of the work that is done.
  /// The share never falls, and ends at 1. Returning `false` cancels: no more elements are written.
  std::function<bool(double)> progress;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_OPTIONS_H
