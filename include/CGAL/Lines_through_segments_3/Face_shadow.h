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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_FACE_SHADOW_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_FACE_SHADOW_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/Shadow_region.h>

#include <array>
#include <functional>
#include <string>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Shadows
/// What to compute.
struct Shadow_options {
  /// The sides of the faces that take light, and those of a lamp that give it.
  Sides sides = Sides::FRONT;

  /// Whether each `Face_shadow` gets its regions and its exact shares, which cost far more than the rounded shares.
  bool with_regions = false;

  /// Whether a face that has only one shade goes without them all the same, as it may in a picture.
  bool skips_plain_faces = false;

  /// How far the drawing of a curved side may be from the curve. By default a millionth of the scene's diagonal.
  std::optional<Rational> tolerance{};

  /// Under a lamp, the most triples of edges that may be tried for one triangle, and the most points that may be drawn.
  /// It also sets the other limits of \ref lts_shadows, in proportion.
  std::size_t max_outlines = 2000000;

  /// If set, a run leaves out each face for which it returns `false`, such as those out of sight. Many threads call it.
  std::function<bool(std::size_t)> wants_face{};
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// The light of one source on one face.
struct Face_shadow {
  std::size_t source = 0; ///< The number of the light.
  std::size_t face = 0;   ///< The number of the face.
  double area = 0;        ///< The face's area.

  /// The shares of that area, in the order of `Shade`, each off by at most \f$ 10^{-9} \f$. A share is 0 if and only if
  /// no part of the face has that shade.
  std::array<double, 3> shares{};

  /// The centroid of the lit part, if there is one.
  std::optional<Approximate_point> lit_centroid;

  /// With `Shadow_options::with_regions`, regions that tile the face. One that is not flat has regions for each
  /// triangle.
  std::vector<Shadow_region<Rational_point>> regions;

  /// With `Shadow_options::with_regions`, the shares as fractions whose sum is 1. If the umbra has a curved side, only
  /// the lit share is exact, and the rest is split as in `shares`. On a face that is not flat, the triangles' areas are
  /// square roots, and weigh in rounded.
  std::optional<std::array<Rational, 3>> exact_shares;

  /// The share of one shade.
  double share(Shade shade) const { return shares[static_cast<std::size_t>(shade)]; }
};

/// \ingroup PkgLinesThroughSegments3Shadows
/// Consecutive faces under one source, as a `Run` delivers them.
struct Shadow_batch {
  std::vector<Face_shadow> faces; ///< In ascending order.
  std::string text;               ///< For the caller.

  /// Empties it.
  void clear() {
    faces.clear();
    text.clear();
  }
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_FACE_SHADOW_H
