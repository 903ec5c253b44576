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

#ifndef CGAL_LICENSE_LINES_THROUGH_SEGMENTS_3_H
#define CGAL_LICENSE_LINES_THROUGH_SEGMENTS_3_H

#include <CGAL/config.h>

// The package is offered under the GPL alone, so there is no commercial licence to check for.
#if defined(CGAL_LICENSE_ERROR)
#error "Lines_through_segments_3 is used under the terms of the GPLv3+, and CGAL_LICENSE_ERROR is defined."
#elif defined(CGAL_LICENSE_WARNING)
CGAL_pragma_warning("Lines_through_segments_3 is used under the terms of the GPLv3+.")
#endif

#endif // CGAL_LICENSE_LINES_THROUGH_SEGMENTS_3_H
