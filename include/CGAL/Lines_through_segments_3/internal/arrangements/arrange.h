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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Line_arrangement.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::images {

// The one way from images to an arrangement, for users and for the solver. Each image comes with the number of its
// segment. Every cell gets its generators and its inducers, and is left unweighed.

template <class Image>
using Numbered = std::vector<std::pair<std::size_t, Image>>;

// Edges and vertices with fewer than `fewest` generators are left blank.
CGAL_LTS_FUNCTION std::shared_ptr<Planar_arrangement> arrange(const Numbered<Planar_image>& images,
                                                              std::size_t fewest = 1);

CGAL_LTS_FUNCTION std::shared_ptr<Spherical_arrangement> arrange(const Numbered<Spherical_image>& images);

} // namespace CGAL::Lines_through_segments::internal::images

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/arrangements/hemisphere_impl.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/square_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_ARRANGEMENTS_ARRANGE_H
