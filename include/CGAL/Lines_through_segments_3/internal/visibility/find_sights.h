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

#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/Sight_batch.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

// A scene, ready for queries from any number of threads.
class Sight_scene;

// Without `sources`, the pairs are the faces i < j of the scene. With them, they are each source and each face; a
// source with one corner is a point. Throws `std::invalid_argument` for a corner that is out of range.
CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene(const Polygon_soup& scene,
                                                                      const Polygon_soup* sources, Sides sides);

// The one source is all that lies beyond the scene's convex hull.
CGAL_LTS_FUNCTION std::shared_ptr<const Sight_scene> make_sight_scene_from_outside(const Polygon_soup& scene,
                                                                                   Sides sides);

// Both check their pairs first.
CGAL_LTS_FUNCTION void find_sights(const Sight_scene& scene, const Run<Sight_batch>& run, const Pair_choice& choice);
CGAL_LTS_FUNCTION Face_pair judge_pair(const Sight_scene& scene, std::size_t first, std::size_t second);

CGAL_LTS_FUNCTION Rational_segment exact_sight(const Sight_scene& scene, const Clear_sight& sight);

// Not finite if the scene is beyond the range of doubles.
CGAL_LTS_FUNCTION Approximate_segment rounded_sight(const Sight_scene& scene, const Clear_sight& sight);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_FIND_SIGHTS_H
