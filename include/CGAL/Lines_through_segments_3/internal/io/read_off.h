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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OFF_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OFF_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <string>

namespace CGAL::Lines_through_segments::internal::input {

// Big-endian integers and floats. `extras` counts the floats that follow each vertex.
inline void read_binary_off(Source& source, Mesh_builder& mesh, std::size_t extras) {
  const auto next = [&] { return static_cast<std::size_t>(source.read_bits(4, true)); };
  const std::size_t vertices = next(), faces = next();
  next();
  for (std::size_t i = 0; i < vertices; ++i) {
    source.set_place({i + 1, "vertex"});
    mesh.add_vertex(read_point_code(source, true));
    for (std::size_t k = 0; k < extras; ++k) next();
  }
  for (std::size_t i = 0; i < faces; ++i) {
    source.set_place({i + 1, "face"});
    for (std::size_t corners = next(); corners > 0; --corners) mesh.add_corner(next());
    mesh.end_face();
    for (std::size_t colours = next(); colours > 0; --colours) next();
  }
  expect_end_of_bytes(source);
}

inline void read_off(Source& source, Mesh_builder& mesh) {
  std::string_view row;
  if (!source.read_content(row)) return;
  // The keyword is optional, and the counts may follow it with or without a space.
  const std::size_t keyword = lower_case(row.substr(0, 10)).find("off");
  if (keyword != std::string::npos) {
    std::string_view prefix = row.substr(0, keyword);
    if (ends_with(prefix, "4") || ends_with(prefix, "n")) source.fail("only three-dimensional OFF files are read");
    std::size_t extras = take(prefix, 's') && take(prefix, 't') ? 2 : 0;
    if (take(prefix, 'c')) extras += 4;
    if (take(prefix, 'n')) extras += 3;
    if (!prefix.empty()) source.fail(excerpt(row) + " does not start an OFF file");
    row = trimmed(row.substr(keyword + 3));
    if (is_keyword(row, "binary")) return read_binary_off(source, mesh, extras);
    if (row.empty() && !source.read_content(row)) source.fail("the file ends before its counts");
  }
  const std::size_t vertices = read_size(source, take_word(row), "a count of vertices");
  const std::size_t faces = read_size(source, take_word(row), "a count of faces");
  take_word(row); // The count of edges, which few programs get right.
  if (!row.empty()) source.fail("more than three counts");

  for (std::size_t i = 0; i < vertices; ++i) {
    row = read_listed_row(source, i, vertices, "vertices");
    mesh.add_vertex(take_point_code(source, row));
    skip_numbers(source, row);
  }
  for (std::size_t i = 0; i < faces; ++i) {
    row = read_listed_row(source, i, faces, "faces");
    for (std::size_t corners = read_size(source, take_word(row), "a count of corners"); corners > 0; --corners)
      mesh.add_corner(read_size(source, take_word(row), "an index"));
    mesh.end_face();
    skip_numbers(source, row);
    for (int colour = 0; colour < 4; ++colour) take_word(row);
    if (!row.empty()) source.fail("a long row: more numbers than a face's corners and colour");
  }
  expect_end_of_text(source);
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OFF_H
