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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INPUT_FILE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INPUT_FILE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

#include <functional>
#include <iosfwd>
#include <string>

namespace CGAL::Lines_through_segments::internal {

namespace input {
class Mesh_builder;
}

struct Input_file {
  std::string name;
  std::istream* stream = nullptr; // If null, the name is a path.
  // If set, is told the path of each further file that this one needs, and may throw.
  std::function<void(const std::string&)> before_opening = {};
  bool trusts_extension = false; // An extension that names a format overrules `Read_options::format`.
};

// The readers that need libraries, which a program may bring. Without them, such files are refused by name.
struct Added_readers {
  input::Byte_reader (*gunzip)(const input::Source&, input::Byte_reader) = nullptr;
  void (*read_gltf)(input::Source&, input::Mesh_builder&, const Input_file&) = nullptr;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_INPUT_FILE_H
