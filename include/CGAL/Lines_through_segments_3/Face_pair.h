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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_FACE_PAIR_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_FACE_PAIR_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <cstddef>
#include <optional>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Visibility
/// The sides from which a face looks and is seen. Faces block from both sides in either case.
enum class Sides {
  FRONT, ///< The side from which its vertices run counterclockwise.
  BOTH   ///< Either side.
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// How well two faces see each other.
enum class Verdict {
  HIDDEN,  ///< No sight is clear.
  PARTIAL, ///< Some sight is clear, and the verdict is not `FULL`.
  FULL     ///< There are sights, and all are clear but for a set of measure zero.
};

/// \ingroup PkgLinesThroughSegments3Visibility
/// What one face sees of another.
struct Face_pair {
  std::size_t first = 0;             ///< The number of the face that looks: a source, if there are sources.
  std::size_t second = 0;            ///< The number of the face of the scene that it looks at.
  Verdict verdict = Verdict::HIDDEN; ///< The verdict.
  /// A clear sight from the first face to the second. It is empty if and only if the verdict is `Verdict::HIDDEN`.
  std::optional<Rational_segment> sight;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_FACE_PAIR_H
