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

#ifndef CGAL_TRIANGLE_TRIANGLE_3_H
#define CGAL_TRIANGLE_TRIANGLE_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Triangle_corner.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/classify.h>
#include <CGAL/Lines_through_segments_3/internal/triangles/construct_corner.h>

#include <type_traits>

/// Exact intersection of two closed triangles, which may be segments or points. Coordinates must be finite.
namespace CGAL::Triangle_triangle {

/// \addtogroup PkgLinesThroughSegments3Triangles
/// @{

/// The kernel of constructed points: `Kernel` itself, or a rational kernel if `Kernel` has floating-point coordinates.
template <class Kernel>
using Construction_kernel =
    std::conditional_t<std::is_floating_point_v<typename Kernel::FT>, Lines_through_segments::Rational_kernel, Kernel>;

/// Whether `a` and `b` have a common point. Takes at most eight orientation tests, unless the triangles are coplanar or
/// one is degenerate.
template <class Kernel>
bool do_intersect(const Triangle_3<Kernel>& a, const Triangle_3<Kernel>& b) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::spatial_intersect(internal::Filtered_pair<Triangle_3<Kernel>>(a, b));
}

/// Whether `a` and `b` have a common point. Takes at most ten orientation tests, unless one is degenerate.
template <class Kernel>
bool do_intersect(const Triangle_2<Kernel>& a, const Triangle_2<Kernel>& b) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::flat_intersect(internal::Filtered_pair<Triangle_2<Kernel>>(a, b), true);
}

/// The intersection of `a` and `b`, by the features that make its corners. Constructs nothing, and takes at most ten
/// orientation tests, unless the triangles are coplanar or one is degenerate.
template <class Kernel>
Corners describe_intersection(const Triangle_3<Kernel>& a, const Triangle_3<Kernel>& b) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::spatial_corners(internal::Filtered_pair<Triangle_3<Kernel>>(a, b));
}

/// The intersection of `a` and `b`, by the features that make its corners. Constructs nothing.
template <class Kernel>
Corners describe_intersection(const Triangle_2<Kernel>& a, const Triangle_2<Kernel>& b) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  return internal::flat_corners(internal::Filtered_pair<Triangle_2<Kernel>>(a, b), true);
}

/// The exact point of a corner.
/// \pre `corner` is in `describe_intersection(a, b)`.
template <class Kernel>
Point_3<Construction_kernel<Kernel>> construct_corner(const Triangle_3<Kernel>& a, const Triangle_3<Kernel>& b,
                                                      const Corner& corner) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  CGAL_precondition(internal::contains(describe_intersection(a, b), corner));
  const auto point = internal::corner_coordinates<typename Construction_kernel<Kernel>::FT>(a, b, corner);
  return {point.x, point.y, point.z};
}

/// The exact point of a corner.
/// \pre `corner` is in `describe_intersection(a, b)`.
template <class Kernel>
Point_2<Construction_kernel<Kernel>> construct_corner(const Triangle_2<Kernel>& a, const Triangle_2<Kernel>& b,
                                                      const Corner& corner) {
  const Lines_through_segments::internal::Floating_point_guard guard;
  CGAL_precondition(internal::contains(describe_intersection(a, b), corner));
  const auto point = internal::corner_coordinates<typename Construction_kernel<Kernel>::FT>(a, b, corner);
  return {point.x, point.y};
}

/// @}

} // namespace CGAL::Triangle_triangle

#endif // CGAL_TRIANGLE_TRIANGLE_3_H
