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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/image_types.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

// The maps from segments to the square and the sphere, and back. `Lines_through_segments_traits_3` documents them.
namespace CGAL::Lines_through_segments::internal::images {

struct Segment_pair {
  Rational_segment first, second;
};

// A segment with what the stock Psi reads of it, for a caller that maps it into many squares.
struct Prepared_segment : Rational_segment {
  CGAL_LTS_FUNCTION Prepared_segment(const Rational_segment& segment);

  std::array<Point4<Exact>, 2> ends;
  Line6<Exact> line;
};

// Psi of one pair.
using Psi = std::function<Planar_image(const Prepared_segment&)>;

CGAL_LTS_FUNCTION Psi psi_of(const Segment_pair& pair);

// The points (s, t) at which the two segments meet, and which therefore stand for no line.
CGAL_LTS_FUNCTION Planar_image singular_set(const Segment_pair& pair);

CGAL_LTS_FUNCTION Spherical_image spherical_image(const Rational_point& center, const Rational_segment& segment);

// A traits class with its type erased, so that the arrangements are compiled once. The default is the stock class.
struct Maps {
  std::function<Psi(const Segment_pair&)> psi_of = images::psi_of;
  std::function<Spherical_image(const Rational_point&, const Rational_segment&)> xi = spherical_image;
};

CGAL_LTS_FUNCTION std::optional<Algebraic_line> line_at(const Segment_pair& pair, const Planar_point& point);

CGAL_LTS_FUNCTION std::optional<Rational_segment> line_at(const Segment_pair& pair, const Rational& s,
                                                          const Rational& t);

CGAL_LTS_FUNCTION Rational_segment line_at(const Rational_point& center, const Spherical_point& point);

// The lines of `count` distinct interior points of an arc, from its source to its target, but for singular points.
CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(const Segment_pair& pair, const Planar_arc& arc,
                                                             std::size_t count);

CGAL_LTS_FUNCTION std::vector<Rational_segment> sample_lines(const Rational_point& center, const Spherical_arc& arc,
                                                             std::size_t count);

} // namespace CGAL::Lines_through_segments::internal::images

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/arrangements/images_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_IMAGES_H
