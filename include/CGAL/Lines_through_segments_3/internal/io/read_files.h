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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/polygons.h>
#include <CGAL/Lines_through_segments_3/internal/io/Source.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

// What the programs read beyond <CGAL/IO/read_segments_3.h>. All functions throw `Input_error`.
namespace CGAL::Lines_through_segments::internal {

namespace input {
class Mesh_builder;
}

struct Input_file {
  std::string name;
  std::istream* stream = nullptr; // If null, the name is a path.
  // If set, is told the path of each further file that this one needs, and may throw.
  std::function<void(const std::string&)> before_opening = {};
};

// The readers that need libraries, which a program may bring. Without them, such files are refused by name.
struct Added_readers {
  input::Byte_reader (*gunzip)(const input::Source&, input::Byte_reader) = nullptr;
  void (*read_gltf)(input::Source&, input::Mesh_builder&, const Input_file&) = nullptr;
};

// The segments of all files, in order. The limits are on their sum.
CGAL_LTS_FUNCTION std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files,
                                                            const Read_options& options, const Added_readers& added);

// The faces of all files, in order, with their groups. A file without faces is refused.
CGAL_LTS_FUNCTION Polygon_soup read_joined_faces(const std::vector<Input_file>& files, const Read_options& options,
                                                 const Added_readers& added);

// One file, with its wires and without groups.
CGAL_LTS_FUNCTION Polygon_soup read_polygon_soup(const Input_file& file, const Read_options& options,
                                                 const Added_readers& added);

} // namespace CGAL::Lines_through_segments::internal

#ifndef CGAL_LTS_PRECOMPILED
#include <CGAL/Lines_through_segments_3/internal/io/read_segments_impl.h>
#endif

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_FILES_H
