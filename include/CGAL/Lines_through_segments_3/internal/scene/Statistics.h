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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Statistics.h>

namespace CGAL::Lines_through_segments::internal {
using Lines_through_segments::Statistics;
}

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SCENE_STATISTICS_H
