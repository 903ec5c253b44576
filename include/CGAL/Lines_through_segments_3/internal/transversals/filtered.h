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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/objects.h>

#include <array>
#include <memory>
#include <optional>
#include <vector>

// The predicates with their stages put together: intervals, then exact signs, then exact constructions.
namespace CGAL::Line_transversals::internal {

enum class Method_name { LOW_DEGREE, PLUECKER, PLUECKER_LEFTMOST };

// With a label, one of the two transversals of the first four objects of `support`. With the label ZERO, `support` is
// the line itself.
struct Transversal_rep {
  std::shared_ptr<const Input> objects, support;
  Sign label;
};

// What spans a plane with an axis: a transversal, or with no `objects` the point `support`.
struct Plane_rep {
  const Input *objects, *support;
  Sign label;
};

CGAL_LTS_FUNCTION std::optional<std::size_t> filtered_count(const Input& input, Method_name name);

CGAL_LTS_FUNCTION std::optional<std::size_t> filtered_projective_count(const Input& lines, Method_name name);

CGAL_LTS_FUNCTION std::optional<std::vector<Transversal_rep>>
filtered_transversals(const std::shared_ptr<const Input>& input, Method_name name);

CGAL_LTS_FUNCTION bool filtered_do_intersect(const Transversal_rep& transversal, const Input& edges, Method_name name);

CGAL_LTS_FUNCTION bool filtered_is_occluded(const Transversal_rep& transversal, const Input& edges, Method_name name);

CGAL_LTS_FUNCTION Comparison_result filtered_compare_planes(const Input& axis, const Input& reference,
                                                            const Plane_rep& first, const Plane_rep& second,
                                                            Method_name name);

// The lexicographically first and last point that a transversal shares with its objects.
CGAL_LTS_FUNCTION std::array<Vec3<Algebraic>, 2> extreme_points(const Transversal_rep& transversal);

// The sign of the side product of two lines, each with a root of its own.
CGAL_LTS_FUNCTION Sign sign_of_side(const Pluecker_coordinates<Algebraic>& a, const Pluecker_coordinates<Algebraic>& b);

} // namespace CGAL::Line_transversals::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/transversals/filtered_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TRANSVERSALS_FILTERED_H
