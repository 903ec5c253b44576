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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_IMAGE_TYPES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_IMAGE_TYPES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Arr_hyperbolic_arc_traits_2.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \addtogroup PkgLinesThroughSegments3Traits
/// @{

/// The point \f$ (s, t) \f$, which stands for the line through \f$ S_1(s) \f$ and \f$ S_2(t) \f$.
using Planar_point = Hyperbolic_arc_point_2<Rational>;

/// An arc or a segment in the plane of \f$ (s, t) \f$.
using Planar_arc = Hyperbolic_arc_2<Rational>;

/// A point of the sphere, which stands for the line through the center in that direction.
using Spherical_point = Rational_kernel::Direction_3;

/// The ends of a great arc that is shorter than a half circle.
using Spherical_arc = std::array<Spherical_point, 2>;

/// Two distinct points of a line. Each has one root, which the other need not share.
using Algebraic_line = std::array<Algebraic_point, 2>;

/// The image \f$ \Psi \f$ of a segment: a closed subset of the unit square. All its points and ends are rational.
struct Planar_image {
  std::vector<Planar_point> points; ///< Its isolated points.
  std::vector<Planar_arc> arcs;     ///< Its curves outside the region, directed to the right or upwards.
  std::vector<Planar_arc> boundary; ///< The boundary of its two-dimensional region, which lies left of each arc.

  /// The dimension of its largest part, or -1 if it is empty.
  int dimension() const { return !boundary.empty() ? 2 : !arcs.empty() ? 1 : !points.empty() ? 0 : -1; }
};

/// The image \f$ \Xi \f$ of a segment: a subset of the hemisphere \f$ \mathbb{H}^2 \f$ of the directions that are
/// lexicographically positive.
struct Spherical_image {
  std::vector<Spherical_point> points; ///< Its isolated points: at most one.
  std::vector<Spherical_arc>
      arcs;              ///< At most two arcs in \f$ x \geq 0 \f$. An end may lie outside \f$ \mathbb{H}^2 \f$.
  bool is_whole = false; ///< Whether it is all of \f$ \mathbb{H}^2 \f$: the segment holds the center.

  /// The dimension of its largest part.
  int dimension() const { return is_whole ? 2 : !arcs.empty() ? 1 : 0; }
};

/// @}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_IMAGE_TYPES_H
