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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OBJ_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OBJ_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <string>

namespace CGAL::Lines_through_segments::internal::input {

// The vertex of `v`, `v/vt`, `v//vn` or `v/vt/vn`. A negative index counts back from the last vertex so far.
inline std::size_t obj_vertex(const Source& source, std::string_view word, std::size_t vertex_count) {
  std::string_view digits = word.substr(0, word.find('/'));
  const bool relative = take(digits, '-');
  const std::optional<std::size_t> index = parse_size(digits);
  if (!index) source.fail(excerpt(word) + " is not an index");
  if (*index == 0) source.fail("the index 0 is out of range: vertices are numbered from 1");
  if (relative && *index > vertex_count)
    source.fail("the index " + excerpt(word) + " is out of range: " + std::to_string(vertex_count) +
                " vertices precede it");
  return relative ? vertex_count - *index : *index - 1;
}

inline void read_obj(Source& source, Mesh_builder& mesh) {
  mesh.count_from(1);
  std::string joined;
  for (std::string_view row; source.read_content(row);) {
    if (row.back() == '\\') {
      joined.clear();
      do {
        joined.append(row.substr(0, row.size() - 1)).append(" ");
        source.check_size(joined.size(), 256, "bytes in a row");
        if (!source.read_content(row)) source.fail("the file ends after a backslash");
      } while (row.back() == '\\');
      row = joined.append(row);
    }
    const std::string_view keyword = take_word(row);
    if (is_keyword(keyword, "v")) {
      mesh.add_vertex(take_point_code(source, row));
      skip_numbers(source, row);
    } else if (is_one_of(keyword, {"f", "fo", "l", "p"})) {
      const bool points = is_keyword(keyword, "p"), line = is_keyword(keyword, "l");
      std::size_t count = 0;
      for (std::string_view word = take_word(row); !word.empty(); word = take_word(row), ++count) {
        mesh.add_corner(obj_vertex(source, word, mesh.vertex_count()));
        if (points) mesh.end_line();
      }
      if (count < (points ? 1 : line ? 2 : 3))
        source.fail("a short row: " + excerpt(keyword) + " has too few vertices");
      if (!points) line ? mesh.end_line() : mesh.end_face();
    } else if (is_one_of(keyword, {"cstype", "curv", "curv2", "surf"})) {
      source.fail("free-form curves and surfaces are not read; export them as a mesh");
    } else if (!is_one_of(keyword, {"vn", "vt", "vp", "vc", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap", "maplib",
                                    "lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj"})) {
      source.fail(excerpt(keyword) + " does not start a row of an OBJ file");
    }
  }
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OBJ_H
