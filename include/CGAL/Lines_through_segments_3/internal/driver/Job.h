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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JOB_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JOB_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Options.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <CGAL/Lines_through_segments_3/internal/filters/Filter_settings.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

namespace images {
struct Maps;
}

// A run in full: the public options, and the controls that the tests have beyond them.
struct Job : Run<Batch>, Filter_settings {
  Options options;
  std::shared_ptr<const images::Maps> maps; // of the traits class; null for those of the stock one
  bool may_filter = true;                   // whether filters may stand in for the maps

  bool wants(Kind kind) const { return options.dimensions[dimension_of(kind)]; }
  bool uses_arrangements() const { return options.engine == Engine::ARRANGEMENT || !may_filter; }
  bool goes_on(double share_done) const { return !progress || progress(share_done); }
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_JOB_H
