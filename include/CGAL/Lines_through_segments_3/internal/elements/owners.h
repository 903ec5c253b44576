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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_OWNERS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_OWNERS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Incidence.h>

#include <utility>

namespace CGAL::Lines_through_segments::internal {

// Each line has one owner, so that no record of past output is needed: itself if it is a support; else its first
// junction; else a plane that holds it and two of its supports; else its first two stretches.

inline bool is_owned_by_junction(const Incidence& line, Index junction) {
  return !line.is_support && line.first_junction() == junction;
}

inline bool is_owned_by_plane(const Scene& scene, const Incidence& line, const Plane& plane) {
  if (!is_owned_by_junction(line, no_index)) return false;
  const auto [a, b] = line.owning_plane(scene);
  return contains(plane.supports, a) && contains(plane.supports, b);
}

// The two stretches that pierce the plane of a crossing may span a plane of their own.
inline bool is_owned_by_its_plane(const Scene& scene, const Crossing& in_plane) {
  const auto [a, b, c, d] = in_plane.stretches;
  return scene.are_skew(c, d) || (std::min)(a, b) < (std::min)(c, d);
}

inline bool is_owned_by_pair(const Scene& scene, const Incidence& line, const std::pair<Index, Index>& pair) {
  return is_owned_by_junction(line, no_index) && line.owning_plane(scene).first == no_index &&
         line.owning_pair() == pair;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ELEMENTS_OWNERS_H
