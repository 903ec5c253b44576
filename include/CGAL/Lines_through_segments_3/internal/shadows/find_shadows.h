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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/Light.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <memory>

namespace CGAL::Lines_through_segments::internal {

// A scene with its lights, ready for queries from any number of threads.
struct Shadow_job;

CGAL_LTS_FUNCTION std::shared_ptr<const Shadow_job> make_shadow_job(const Faces& scene, std::vector<Light> lights,
                                                                    const Shadow_options& options);
CGAL_LTS_FUNCTION std::shared_ptr<const Shadow_job> with_other_lights(const Shadow_job& job, std::vector<Light> lights,
                                                                      const Shadow_options& options);

CGAL_LTS_FUNCTION Face_shadow shadow_on(const Shadow_job& job, std::size_t source, std::size_t face,
                                        bool needs_regions);
CGAL_LTS_FUNCTION void find_shadows(const Shadow_job& job, const Run<Shadow_batch>& run);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/shadows/find_shadows_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_FIND_SHADOWS_H
