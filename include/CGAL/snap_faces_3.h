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

#ifndef CGAL_SNAP_FACES_3_H
#define CGAL_SNAP_FACES_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/Snapping.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/snap/snap.h>

#include <string>
#include <utility>

namespace CGAL {

/// \ingroup PkgLinesThroughSegments3Snapping
/// Restores what rounding broke: points that nearly coincide, faces that are nearly in one plane, and points that are
/// nearly on such a plane or on an edge become so exactly. \ref lts_snapping has the guarantees.
///
/// Only points move, each by at most the distance. Points, faces and groups keep their numbers.
///
/// \throws std::invalid_argument if the distance is negative, would collapse the model or is less than
/// \f$ 2^{-42} \f$ times the largest coordinate, or if a polygon has an index that is out of range. The faces are then
/// as they were.
inline Lines_through_segments::Snap_report snap_faces_3(Lines_through_segments::Faces& faces,
                                                        const Lines_through_segments::Snap_options& options = {}) {
  Lines_through_segments::internal::Polygon_soup soup = soup_of(faces);
  Lines_through_segments::Snap_report report = snap_soup(soup, options);
  faces = Lines_through_segments::Faces(std::move(soup));
  return report;
}

/// \ingroup PkgLinesThroughSegments3Snapping
/// Tells why the faces would gain from `snap_faces_3()`, or is empty if no reason is found. It looks at a sample of the
/// largest faces, and so is quick for any model.
inline std::string snap_advice_3(const Lines_through_segments::Faces& faces) { return snap_advice(soup_of(faces)); }

} // namespace CGAL

#endif // CGAL_SNAP_FACES_3_H
