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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Shadow_region.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/sets.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// Closed chains of segments in one plane. A point is in a layer if it is behind an odd number of that layer's segments.
// In the face, it is lit if it is in that layer, else in umbra if it is in that one, and else in penumbra.
struct Layers {
  enum : unsigned { FACE = 1, LIT = 2, UMBRA = 4 };

  struct Stroke {
    Rational_point from, to;
    unsigned layers;
    Index outline;
    std::vector<Rational_point> inner{}; // between the ends of a curved one

    std::size_t size() const { return inner.size() + 2; }
    const Rational_point& operator[](std::size_t k) const {
      return k == 0 ? from : k > inner.size() ? to : inner[k - 1];
    }
  };

  Vec3<Rational> normal;
  std::vector<Stroke> strokes;
  std::vector<Outline> outlines{Outline{}}; // only their kinds, edges and patches count; the first is the rim

  // \pre They lie in the same plane.
  void take(Layers other) {
    for (Stroke& stroke : other.strokes) {
      if (stroke.outline != 0) stroke.outline += Index(outlines.size() - 1);
      strokes.push_back(std::move(stroke));
    }
    outlines.insert(outlines.end(), other.outlines.begin() + 1, other.outlines.end());
  }
};

// The regions, by shade and then by their rings. Each ring starts with the first side that begins at or after its least
// point.
CGAL_LTS_FUNCTION std::vector<Shadow_region<Rational_point>> tile(const Layers& layers);

} // namespace CGAL::Lines_through_segments::internal::shadows

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_TILING_H
