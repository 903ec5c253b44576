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

#include <CGAL/Lines_through_segments_3/internal/io/Text_records.h>
#include <CGAL/Lines_through_segments_3/internal/io/padding.h>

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

// `extras` counts the values that the keyword promises after each vertex.
inline void read_text_off(const Source& source, Text_records& records, Mesh_builder& mesh, std::size_t extras) {
  const std::size_t vertices = records.whole("a count of vertices");
  const bool counts_share_a_row = records.row_has_more(), vertices_flow = records.flows(Text_records::VERTICES);
  const std::size_t faces = records.whole("a count of faces");
  // Few programs get the count of edges right, and some leave it out.
  const bool may_lack_edges = counts_share_a_row && !records.row_has_more();
  if (!may_lack_edges || records.flows(Text_records::HEADER)) records.word();
  if (extras > 0 || may_lack_edges) records.doubt_rows();

  records.expect({Text_records::VERTICES, vertices, "vertex", "vertices"});
  records.expect({Text_records::OTHERS, faces, "face", "faces", true});
  std::string code;
  for (std::size_t i = 0; i < vertices; ++i, code.clear()) {
    records.begin();
    for (int axis = 0; axis < 3; ++axis) mesh.numbers().append(records.word(), code);
    for (std::size_t k = 0; k < extras && vertices_flow; ++k) skip_values(source, records.word());
    mesh.add_vertex(code);
    records.end();
  }
  for (std::size_t i = 0; i < faces; ++i) {
    records.begin();
    for (std::size_t corners = records.whole("a count of corners"); corners > 0; --corners)
      mesh.add_corner(records.whole("an index"));
    records.check_face();
    mesh.end_face();
    if (records.end() > 4) source.fail("a long row: more numbers than a face's corners and colour");
  }
}

inline void read_off(Source& source, Mesh_builder& mesh) {
  std::string_view row;
  if (!source.read_content(row)) return;
  // The keyword is optional, and the counts may follow it with or without a space.
  const std::size_t keyword = lower_case(row.substr(0, 10)).find("off");
  std::size_t extras = 0;
  if (keyword != std::string::npos) {
    std::string_view prefix = row.substr(0, keyword);
    if (ends_with(prefix, "4") || ends_with(prefix, "n")) source.fail("only three-dimensional OFF files are read");
    if (take(prefix, 's') && take(prefix, 't')) extras += 2;
    if (take(prefix, 'c')) extras += 4;
    if (take(prefix, 'n')) extras += 3;
    if (!prefix.empty()) source.fail(excerpt(row) + " does not start an OFF file");
    row = trimmed(row.substr(keyword + 3));
    if (is_keyword(row, "binary")) return read_binary_off(source, mesh, extras);
    if (row.empty() && !source.read_content(row)) source.fail("the file ends before its counts");
  }
  Text_records::read(source, mesh, std::string(row),
                     [&](Text_records& records) { read_text_off(source, records, mesh, extras); });
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OFF_H
