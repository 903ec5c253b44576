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
#include <CGAL/Lines_through_segments_3/internal/io/Row_widths.h>

#include <algorithm>
#include <bitset>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

// The vertex of `v`, `v/vt`, `v//vn` or `v/vt/vn`. A negative index counts back from the last vertex so far.
inline std::size_t obj_vertex(const Source& source, std::string_view word, std::size_t vertex_count) {
  std::string_view digits = without_comma(word.substr(0, word.find('/')));
  const bool relative = take(digits, '-');
  const std::optional<std::size_t> index = parse_size(digits);
  if (!index || std::count(word.begin(), word.end(), '/') > 2) source.fail(excerpt(word) + " is not an index");
  if (*index == 0) source.fail("the index 0 is out of range: vertices are numbered from 1");
  if (relative && *index > vertex_count)
    source.fail("the index " + excerpt(word) + " is out of range: " + std::to_string(vertex_count) +
                " vertices precede it");
  return relative ? vertex_count - *index : *index - 1;
}

inline bool is_obj_geometry(std::string_view keyword) { return is_one_of(keyword, {"v", "f", "fo", "l", "p"}); }

// A face of two vertices is an edge.
inline void read_obj_element(const Source& source, Mesh_builder& mesh, std::string_view keyword, std::string_view row) {
  const bool points = is_keyword(keyword, "p"), line = is_keyword(keyword, "l");
  std::size_t count = 0;
  std::bitset<3> forms; // By the count of slashes. A lost or stray space mixes them.
  for (std::string_view word = take_word(row); !word.empty(); word = take_word(row), ++count) {
    mesh.add_corner(obj_vertex(source, word, mesh.vertex_count()));
    forms.set(std::count(word.begin(), word.end(), '/'));
    if (points) mesh.end_line();
  }
  if (forms.count() > 1) source.notice("the corners in this row are not all written alike");
  if (count < (points ? 1 : 2)) source.fail("a short row: " + excerpt(keyword) + " has too few vertices");
  if (count == 2 && !points && !line && !source.row_is_ended())
    source.fail("the file may be cut off: it ends in a face of two vertices; add a line ending if that is an edge");
  if (!points) line ? mesh.end_line() : mesh.end_face();
}

// Whether the row can be a statement of some exporter's own, or a remark. The rest of a row of geometry cannot, nor can
// one with a damaged keyword, such as `v-1 0 0`: leaving out a vertex would renumber all later ones.
inline bool is_private_obj_row(std::string_view keyword) {
  if (!is_letter(keyword[0]))
    return std::string_view("_!$%*;").find(keyword[0]) != std::string_view::npos || starts_with(keyword, "//");
  if (keyword.size() > 1 && is_obj_geometry(keyword.substr(0, 1)) && !is_letter(keyword[1]) && keyword[1] != '_')
    return false;
  return !is_value(keyword) && !is_one_of(keyword, {"vertex", "face", "line"});
}

// Some dialects list the vertices of triangles, quadrangles or their strips after `t` and `q`.
inline bool is_obj_strip(std::string_view keyword, std::string_view row) {
  if (!is_one_of(keyword, {"t", "q"})) return false;
  std::size_t count = 0;
  for (std::string_view word = take_word(row); !word.empty(); word = take_word(row), ++count) {
    take(word, '-');
    if (!parse_size(word.substr(0, word.find('/')))) return false;
  }
  return count > 2;
}

inline void skip_obj_row(Source& source, std::string_view keyword, std::string_view row) {
  if (is_one_of(keyword, {"vn", "vt", "vp", "vc", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap", "maplib", "lod",
                          "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj"}))
    return;
  if (is_one_of(keyword, {"cstype", "curv", "curv2", "surf", "bsp", "bzp", "cdc", "cdp"}))
    source.fail("free-form curves and surfaces are not read; export them as a mesh");
  if (is_one_of(keyword, {"call", "csh"}))
    source.fail(excerpt(keyword) + " may bring in other geometry, and is not carried out; export the whole mesh");
  if (is_obj_strip(keyword, row)) source.fail(excerpt(keyword) + " rows of vertices are not read; export 'f' rows");
  if (!is_private_obj_row(keyword)) source.fail(excerpt(keyword) + " does not start a row of an OBJ file");
  source.pass_over(excerpt(keyword) + " rows");
}

inline void read_obj(Source& source, Mesh_builder& mesh) {
  mesh.count_from(1);
  std::string joined, object;
  bool skipped_row_goes_on = false;
  Row_widths widths;
  for (std::string_view row; source.read_content(row);) {
    std::string_view rest = row;
    // A backslash may also end the name of a folder, so it does not hide a row of geometry.
    if (const std::string_view keyword = take_word(rest); !is_obj_geometry(keyword.substr(0, keyword.find('\\')))) {
      if (!skipped_row_goes_on && is_one_of(keyword, {"g", "o"})) {
        const std::string_view name = source.name_after(keyword);
        if (is_keyword(keyword, "o")) object = name;
        mesh.groups().start(name.empty() ? object : name);
      }
      if (!skipped_row_goes_on) skip_obj_row(source, keyword.substr(0, keyword.find('\\', 1)), rest);
      skipped_row_goes_on = row.back() == '\\';
      continue;
    }
    skipped_row_goes_on = false;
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
    if (!is_obj_geometry(keyword)) source.fail(excerpt(keyword) + " does not start a row of an OBJ file");
    if (is_keyword(keyword, "v")) {
      mesh.add_vertex(mesh.numbers().take_point(row));
      widths.add(source.place(), skip_values(source, row));
    } else {
      read_obj_element(source, mesh, keyword, row);
    }
  }
  if (skipped_row_goes_on && !source.row_is_ended()) source.fail("the file ends after a backslash");
  // Any vertex may have a weight, a colour, or both.
  if (const std::optional<Row_widths::Odd_row> odd = widths.odd_row()) {
    if (odd->is_slip && (odd->spare == 2 || odd->spare > 4)) source.fail_at(odd->place, odd->text("vertex"));
    source.notice_at(odd->place, odd->text("vertex"));
  }
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_OBJ_H
