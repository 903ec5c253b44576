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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/driver/Cell_finder.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

// `Engine::ARRANGEMENT`: builds each arrangement from the images that the job's traits class gives.
CGAL_LTS_FUNCTION std::unique_ptr<Cell_finder> make_arrangement_engine(const Scene& scene, const Job& job);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/driver/arrangement_engine_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_ARRANGEMENT_ENGINE_H
