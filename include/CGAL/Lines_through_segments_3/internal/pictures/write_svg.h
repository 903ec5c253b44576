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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_PICTURES_WRITE_SVG_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_PICTURES_WRITE_SVG_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/pictures/Picture.h>

#include <iosfwd>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal {

// Writes a whole SVG document, with axes and a legend. The title may be any bytes. By default the window shows all.
// Throws `std::invalid_argument`, before writing anything, if the window is empty or not finite.
CGAL_LTS_FUNCTION void write_svg(std::ostream& out, const Picture& picture, const std::string& title,
                                 const std::optional<Picture_window>& window = std::nullopt);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/pictures/write_svg_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_PICTURES_WRITE_SVG_H
