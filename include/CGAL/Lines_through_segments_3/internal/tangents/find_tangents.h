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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// Delivers the lines that are tangent to at least the count of the job's query, or just the free stretches of the
// isolated ones. `Tangent_element(element, number_edges(polytopes))` gives the polytopes and edges of an element.
CGAL_LTS_FUNCTION void find_tangents(const std::vector<Polytope>& polytopes, bool keeps_free_stretches, const Job& job);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_TANGENTS_FIND_TANGENTS_H
