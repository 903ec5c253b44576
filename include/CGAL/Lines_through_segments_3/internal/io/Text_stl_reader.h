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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_STL_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_STL_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// Reads any number of solids. A facet may be any polygon.
class Text_stl_reader {
public:
  Text_stl_reader(Source& source, Mesh_builder& mesh) : m_source(source), m_mesh(mesh) {}

  void read() {
    m_source.allow_zero_bytes();
    bool is_open = false;
    for (bool is_first = true;; is_first = false) {
      const bool starts_row = m_row.empty();
      if (starts_row && !m_source.read_content(m_row)) break;
      const std::string_view start = m_row.substr(0, starts_row ? 5 : 0);
      const std::string word = keyword();
      if (word == "facet") {
        is_open = true;
        read_facet();
        continue;
      }
      if (starts_with(word, "solid") && !is_open) {
        is_open = true;
        start_solid(start);
        continue;
      }
      if (starts_with(word, "endsolid"))
        is_open = false;
      else if (is_first || is_geometry(word) || starts_with(word, "solid"))
        refuse(word, is_open ? "facet" : "solid");
      else if (starts_with("solid", word) && !m_source.row_is_ended())
        is_open = true; // All that is left of another solid.
      else
        m_source.pass_over(is_open ? excerpt(word) + " rows" : "text after 'endsolid'");
      skip_name();
    }
    if (is_open) fail_for_end();
  }

private:
  static bool is_geometry(std::string_view word) {
    return is_value(word) || starts_with(word, "facet") || starts_with(word, "vertex") ||
           is_one_of(word, {"normal", "outerloop", "endloop", "endfacet"});
  }

  [[noreturn]] void fail_for_end() const { m_source.fail("the file is cut off: it ends before 'endsolid'"); }

  [[noreturn]] void refuse(std::string_view word, std::string_view expected) const {
    if (m_row.empty() && !m_source.row_is_ended() && m_mesh.vertex_count() > 0) fail_for_end();
    m_source.fail(excerpt(word) + " stands where " + excerpt(expected) + " is expected");
  }

  std::string_view word() {
    if (m_row.empty() && !m_source.read_content(m_row)) fail_for_end();
    return take_word(m_row);
  }

  // In lower case and as one word, however it is written: `end loop`, `END_LOOP` or `endloop`.
  std::string keyword() {
    std::string text = lower_case(word());
    if (text == "end" || text == "outer") text += lower_case(take_word(m_row));
    if (text == "outer") text += lower_case(word());
    if (starts_with(text, "end_")) text.erase(3, 1);
    return text;
  }

  // `keyword` is `solid` as it is written, if it starts its row.
  void start_solid(std::string_view keyword) {
    const std::string_view rest = m_row;
    skip_name();
    std::string_view name = trimmed(rest.substr(0, rest.size() - m_row.size()));
    if (m_row.empty() && !keyword.empty()) name = m_source.name_after(keyword);
    ++m_solid_count;
    m_mesh.groups().start(name, m_solid_count == 1 ? "" : " solid " + std::to_string(m_solid_count));
  }

  // A name takes the rest of its row, unless a facet starts there.
  void skip_name() {
    for (; !m_row.empty(); take_word(m_row))
      if (std::string_view rest = m_row;
          is_keyword(take_word(rest), "facet") && is_keyword(take_word(rest), "normal") && is_value(take_word(rest)))
        return;
  }

  // The next keyword that is not an exporter's own, such as `color`.
  std::string geometric_keyword() {
    for (;; m_row = {}) {
      std::string word = keyword();
      if (is_geometry(word) || !is_letter(word[0]) || starts_with(word, "end") || starts_with(word, "solid"))
        return word;
      for (std::string_view rest = m_row; !rest.empty();)
        if (!is_value(take_word(rest))) return word;
      m_source.pass_over(excerpt(word) + " rows");
    }
  }

  void read_facet() {
    // The normal may be missing, or hold any spelling of NaN.
    std::string word = keyword();
    for (int i = 0; i < 4 && word != "outerloop"; ++i) word = i < 3 ? keyword() : geometric_keyword();
    if (word != "outerloop") refuse(word, "outer loop");
    while ((word = keyword()) == "vertex") m_mesh.add_new_corner(read_point());
    if (word != "endloop") refuse(word, m_mesh.corners_in_hand().size() < 3 ? "vertex" : "endloop");
    if (m_mesh.corners_in_hand().size() < 3) refuse(word, "vertex");
    m_mesh.end_face();
    if ((word = geometric_keyword()) != "endfacet") refuse(word, "endfacet");
  }

  std::string read_point() {
    std::string code;
    for (int axis = 0; axis < 3; ++axis) m_mesh.numbers().append(word(), code);
    return code;
  }

  Source& m_source;
  Mesh_builder& m_mesh;
  std::string_view m_row;
  std::size_t m_solid_count = 0;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_STL_READER_H
