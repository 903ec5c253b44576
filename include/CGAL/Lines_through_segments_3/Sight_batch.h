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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_SIGHT_BATCH_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_SIGHT_BATCH_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_pair.h>

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments {

namespace internal {

// A sight in a form that is cheap to make: a point in each of two triangles of the mesh scene.
struct Clear_sight {
  std::array<std::uint32_t, 2> triangles{};
  std::array<std::array<double, 3>, 2> weights{};
  std::shared_ptr<const Rational_segment> segment{}; // if set, it stands in place of the weights
};

} // namespace internal

/// \ingroup PkgLinesThroughSegments3Visibility
/// The pairs that a run judges. By default they are all pairs of faces.
struct Pair_choice {
  /// Whether the groups of `Faces` stand in place of the faces. Two groups are hidden from each other if all their
  /// pairs of faces are. Otherwise the verdict is `Verdict::FULL` if it is that for all those pairs that have sights.
  bool by_group = false;

  /// If there are any, only these, in this order.
  std::vector<std::array<std::size_t, 2>> pairs{};

  /// Checks `pairs` as a run does, against the number of faces or groups of the scene, and of the sources if there are
  /// any. \throws std::out_of_range if a number is out of range, or a pair names one face or group twice.
  void check(std::size_t count, std::optional<std::size_t> source_count = {}) const {
    const std::string thing = by_group ? "group" : "face";
    const auto check_number = [](const std::string& name, std::size_t number, std::size_t past) {
      if (number >= past)
        throw std::out_of_range("there is no " + name + ' ' + std::to_string(number) + ": the input has " +
                                std::to_string(past) + ", counted from 0");
    };
    for (const auto& [first, second] : pairs) {
      check_number(source_count ? "source" : thing, first, source_count.value_or(count));
      check_number(thing, second, count);
      if (!source_count && first == second) throw std::out_of_range("a pair needs two different " + thing + 's');
    }
  }
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// A pair that has sights, clear or not. Unless it is hidden, `Face_visibility_3::exact_sight()` and
/// `Face_visibility_3::rounded_sight()` give a clear one.
struct Sighting {
  std::size_t first = 0;              ///< The face or group that looks: a source, if there are sources.
  std::size_t second = 0;             ///< The face or group of the scene that it looks at.
  Verdict verdict = Verdict::HIDDEN;  ///< The verdict.
  std::array<std::size_t, 2> faces{}; ///< The two faces that the clear sight joins, unless the pair is hidden.
  /// \cond SKIP_IN_MANUAL
  internal::Clear_sight sight{};
  /// \endcond
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// The verdicts of some consecutive pairs.
struct Sight_batch {
  std::size_t pair_count = 0;      ///< The number of pairs. Those without sights are hidden, and are only counted.
  std::vector<Sighting> sightings; ///< The pairs that have sights, in order.
  std::string text;                ///< Left to the caller: see `Run::prepare`.

  /// Empties the batch.
  void clear() {
    pair_count = 0;
    sightings.clear();
    text.clear();
  }
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_SIGHT_BATCH_H
