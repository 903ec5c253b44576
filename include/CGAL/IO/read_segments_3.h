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

#ifndef CGAL_IO_READ_SEGMENTS_3_H
#define CGAL_IO_READ_SEGMENTS_3_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Lines_through_segments {

/// \addtogroup PkgLinesThroughSegments3IO
/// @{

/// The format called `table`, `polylines`, `obj`, `off`, `ply`, `stl` or `gltf`, in any letter case; `csv`, `tsv` and
/// `txt` are other names of `table`, and `glb` of `gltf`. Empty for any other name.
CGAL_LTS_FUNCTION std::optional<Input_format> input_format_from_name(std::string_view name);

/// Reads the segments of a file, exactly. A table or a set of polylines gives its segments in order. A mesh gives each
/// distinct edge once, in order of first appearance.
/// \throws Input_error if the file is unreadable, malformed, ambiguous, beyond a limit, or gives no segment.
CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(const std::string& path,
                                                              const Read_options& options = {});

/// The same for a stream, opened in binary mode. `name` stands for the file in messages and in the choice of format.
CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(std::istream& in, const std::string& name,
                                                              const Read_options& options = {});

/// Writes a table that `read_segments()` reads back exactly. Each row ends in a comment with the segment's number.
CGAL_LTS_FUNCTION void write_segments(std::ostream& out, const std::vector<Rational_segment>& segments);

/// @}

} // namespace CGAL::Lines_through_segments

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/io/read_segments_impl.h>
#endif

#endif // CGAL_IO_READ_SEGMENTS_3_H
