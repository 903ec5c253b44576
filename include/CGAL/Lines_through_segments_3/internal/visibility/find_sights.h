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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// A sight in a form that is cheap to make: `exact_sight` and `rounded_sight` give its ends.
struct Clear_sight {
  std::array<std::uint32_t, 2> triangles;
  std::array<Vec3<double>, 2> weights;
  std::shared_ptr<const Rational_segment> segment; // if set, it stands in place of the above
};

// A pair that has sights, clear or not.
struct Sighting {
  std::size_t first, second;
  Verdict verdict;
  Clear_sight sight; // unless it is hidden
};

// What one task found, in ascending order. The pairs without sights are hidden, and are only counted.
struct Sight_batch {
  std::size_t pair_count = 0;
  std::vector<Sighting> sightings;
  std::string text; // for a consumer that formats in parallel

  void clear() {
    pair_count = 0;
    sightings.clear();
    text.clear();
  }
};

struct Sight_job : Run<Sight_batch> {
  std::vector<std::array<std::size_t, 2>> pairs; // if there are any, only these, in this order

  // Optional. Once another thread sets it, the tasks in hand stop short, so their batches lack pairs.
  const std::atomic<bool>* is_abandoned = nullptr;
};

// A scene, ready for queries from any number of threads.
class Sight_scene;

// Without `sources`, the pairs are the faces i < j of the scene. With them, they are each source and each face; a
// source with one corner is a point. Throws `std::invalid_argument` for a corner that is out of range.
CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene(const Polygon_soup& scene,
                                                                      const Polygon_soup* sources, Sides sides);

inline Polygon_soup point_source(const Rational_point& point) { return {{point}, {{0}}, {}}; }

// Throws `std::out_of_range` for a pair that names no face, or one face twice.
inline void check_pair(const std::array<std::size_t, 2>& pair, std::size_t face_count,
                       std::optional<std::size_t> source_count) {
  const auto check = [](const char* thing, std::size_t number, std::size_t count) {
    if (number >= count)
      throw std::out_of_range(std::string("there is no ") + thing + ' ' + std::to_string(number) + ": the input has " +
                              std::to_string(count) + ", counted from 0");
  };
  check(source_count ? "source" : "face", pair[0], source_count.value_or(face_count));
  check("face", pair[1], face_count);
  if (!source_count && pair[0] == pair[1]) throw std::out_of_range("a pair needs two different faces");
}

// Both check their pairs first.
CGAL_LTS_FUNCTION void find_sights(const Sight_scene& scene, const Sight_job& job);
CGAL_LTS_FUNCTION Face_pair judge_pair(const Sight_scene& scene, std::size_t first, std::size_t second);

CGAL_LTS_FUNCTION Rational_segment exact_sight(const Sight_scene& scene, const Clear_sight& sight);

// Not finite if the scene is beyond the range of doubles.
CGAL_LTS_FUNCTION Approximate_segment rounded_sight(const Sight_scene& scene, const Clear_sight& sight);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_H
