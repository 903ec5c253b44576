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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Factor_batch.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal::factors {

// A scene with its options, ready for any number of runs.
struct Job;

// Throws `std::invalid_argument` for bad input.
CGAL_LTS_FUNCTION std::shared_ptr<const Job> make_job(const Polygon_soup& soup, const Factor_options& options);

CGAL_LTS_FUNCTION std::vector<double> areas_of(const Job& job);
CGAL_LTS_FUNCTION void find_factors(const Job& job, const Run<Factor_batch>& run);

} // namespace CGAL::Lines_through_segments::internal::factors

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/factors/find_factors_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_FIND_FACTORS_H
