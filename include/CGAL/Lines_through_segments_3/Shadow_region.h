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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_SHADOW_REGION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_SHADOW_REGION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Shadows
/// How much of a light reaches a point.
enum class Shade : std::uint8_t {
  LIT,      ///< It has sights, and all are clear but for a set of measure zero.
  PENUMBRA, ///< Some sights are clear, and it is not lit. Only a lamp casts one.
  UMBRA     ///< No sight is clear.
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// Returns `"lit"`, `"penumbra"` or `"umbra"`.
inline const char* name_of(Shade shade) {
  return shade == Shade::LIT ? "lit" : shade == Shade::PENUMBRA ? "penumbra" : "umbra";
}

/// \ingroup PkgLinesThroughSegments3Shadows
/// What makes a side of a region.
enum class Outline_kind : std::uint8_t {
  RIM,    ///< The face ends here. The side is straight.
  CUT,    ///< The plane of another face, of a lamp or of a camera's side meets the face here. The side is straight.
  FAN,    ///< The lines through an apex and an edge cast it. The side is straight.
  REGULUS ///< The lines through three edges cast it. The side is an arc of a conic.
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// Returns the name of a kind in lower case, such as `"regulus"`.
inline const char* name_of(Outline_kind kind) {
  constexpr std::array<const char*, 4> names{"rim", "cut", "fan", "regulus"};
  return names[static_cast<std::size_t>(kind)];
}

/// \ingroup PkgLinesThroughSegments3Shadows
/// A side of a region, with what casts it. Where several things cast one straight side, it names one of them.
struct Outline {
  std::size_t ring = 0;  ///< The ring that it is part of.
  std::size_t first = 0; ///< The point of that ring at which it starts.
  std::size_t count = 1; ///< The number of pieces in which it is drawn: 1 unless it is curved.

  Outline_kind kind = Outline_kind::RIM; ///< What makes it.

  /// The edges that all its sights touch: three, or for a fan an edge and an apex, which is a segment of length zero.
  /// The sun is no apex, and a rim or a cut has no edges.
  std::vector<Rational_segment> edges{};

  /// The fan or the regulus of the lines through those edges, unless the apex is the sun.
  std::optional<Element> patch{};
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// A connected part of a face that has one shade, and is as large as can be.
///
/// \tparam Point_3 the type of its points.
template <class Point_3>
struct Shadow_region {
  Shade shade = Shade::LIT; ///< Its shade.

  /// The outline, counterclockwise from the front of the face, and then the holes, clockwise. Each ring is simple, and
  /// has no point that it does not need. Rings may touch at points.
  std::vector<std::vector<Point_3>> rings;

  /// The sides of all rings, in order. The points inside a curved side are exactly on its conic. Its ends
  /// are rounded.
  std::vector<Outline> sides;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_SHADOW_REGION_H
