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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <string>

namespace CGAL::Lines_through_segments::internal::input {

inline void add_stl_corner(Mesh_builder& mesh, std::string_view code) {
  mesh.add_corner(mesh.vertex_count());
  mesh.add_vertex(code);
}

inline void read_binary_stl(Source& source, Mesh_builder& mesh) {
  if (source.peek(84).size() < 84) source.fail("the file is cut off inside its header");
  for (int i = 0; i < 10; ++i) source.read_bits(8, false);
  const std::size_t count = source.read_bits(4, false);
  for (std::size_t i = 0; i < count; ++i) {
    source.set_place({i + 1, "triangle"});
    for (int axis = 0; axis < 3; ++axis) source.read_bits(4, false); // The normal.
    for (int corner = 0; corner < 3; ++corner) add_stl_corner(mesh, read_point_code(source, false));
    source.read_bits(2, false);
    mesh.end_face();
  }
  expect_end_of_bytes(source);
}

inline void read_text_stl(Source& source, Mesh_builder& mesh) {
  std::string_view row;
  const auto next_word = [&] {
    if (row.empty() && !source.read_content(row)) source.fail("the file is cut off: it ends before 'endsolid'");
    return take_word(row);
  };
  const auto expect = [&](std::string_view word, std::string_view keyword) {
    if (!is_keyword(word, keyword)) source.fail(excerpt(word) + " stands where " + excerpt(keyword) + " is expected");
  };
  while (source.read_content(row)) {
    expect(take_word(row).substr(0, 5), "solid");
    row = {};
    for (std::string_view word = next_word(); !is_keyword(word.substr(0, 8), "endsolid"); word = next_word()) {
      expect(word, "facet");
      // The normal may be missing, or hold any spelling of NaN, even 1.#IND.
      for (int i = 0; i < 5 && !is_keyword(word, "outer"); ++i) word = next_word();
      expect(word, "outer");
      expect(next_word(), "loop");
      for (int corner = 0; corner < 3; ++corner) {
        expect(next_word(), "vertex");
        add_stl_corner(mesh, take_point_code(source, row));
      }
      mesh.end_face();
      expect(next_word(), "endloop");
      expect(next_word(), "endfacet");
    }
  }
}

// A binary file may start with `solid` too. But its count or its first triangle has a byte that no text has.
inline void read_stl(Source& source, Mesh_builder& mesh) {
  const std::string_view start = source.peek(134);
  if (std::any_of(start.begin(), start.end(), [](char c) { return static_cast<unsigned char>(c) < '\t'; }))
    read_binary_stl(source, mesh);
  else
    read_text_stl(source, mesh);
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H
