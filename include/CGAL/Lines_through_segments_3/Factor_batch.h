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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_FACTOR_BATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_FACTOR_BATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Factors
/// Which view factors are wanted, and how accurately.
struct Factor_options {
  static constexpr double finest_accuracy = 1e-7;  ///< The least `accuracy`.
  static constexpr double coarsest_accuracy = 0.1; ///< The greatest.

  /// The aim for the absolute error of each factor, and of the sum of each face's factors.
  double accuracy = 1e-4;

  /// Whether all faces are turned over, as for the inside of a closed mesh.
  bool flip = false;

  /// Whether the groups of `Faces` stand in place of the faces.
  bool by_group = false;

  /// Whether the sky factors are found too, as pairs whose `second` is `Factor_pair::sky`.
  bool with_sky = false;
};

/// \ingroup PkgLinesThroughSegments3Factors
/// A share of the light that leaves a face or a group.
struct Factor {
  double value = 0; ///< The share.
  /// An estimate, and no bound, of its absolute error. For the sum of a face's factors, take the root of the sum of the
  /// squares.
  double error = 0;
};

/// \ingroup PkgLinesThroughSegments3Factors
/// Two faces or groups that see each other. A group, or a face that is not flat, can see itself.
struct Factor_pair {
  /// Stands for all directions that meet no face.
  static constexpr std::size_t sky = (std::numeric_limits<std::size_t>::max)();

  std::size_t first = 0;  ///< A face or group.
  std::size_t second = 0; ///< The same or a later one, or `sky`.
  Factor forward{};       ///< From `first` to `second`.
  Factor backward{};      ///< From `second` to `first`; zero from the sky.
};

/// \ingroup PkgLinesThroughSegments3Factors
/// Some consecutive pairs.
struct Factor_batch {
  std::vector<Factor_pair> pairs; ///< In ascending order.
  std::string text;               ///< Left to the caller: see `Run::prepare`.

  /// Empties the batch.
  void clear() {
    pairs.clear();
    text.clear();
  }
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_FACTOR_BATCH_H
