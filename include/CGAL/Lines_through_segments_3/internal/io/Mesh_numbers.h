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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_NUMBERS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_NUMBERS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Cell_numbers.h>

#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// The coordinates of a mesh or of polylines, with a decimal point or a decimal comma. Unlike in a table, a number needs
// its value at once, to find equal points. So `1,234` is taken for a decimal, and some other number must bear that out.
class Mesh_numbers {
public:
  explicit Mesh_numbers(const Source& source) : m_source(&source) {}

  void append(std::string_view word, std::string& codes) {
    word = without_comma(word);
    if (const std::optional<Numeral> numeral = parse_numeral(word)) {
      if (m_mark != '.' && word.find('.') != std::string_view::npos) settle('.', word);
      return append_numeral(*m_source, *numeral, Fractions::REDUCED, codes);
    }
    const std::string with_point = plain_number(word, '.'), with_comma = plain_number(word, ',');
    if (with_point.empty() && with_comma.empty()) fail_for_number(*m_source, word);
    if (word[0] == ',' && m_mark == '\0' && given_decimal_mark(*m_source) != ',') { // As in `1 ,2 ,3`.
      if (!m_doubt) m_doubt = {m_source->place(), std::string(word)};
    } else if (with_point.empty() || with_comma.empty()) {
      settle(with_point.empty() ? ',' : '.', word);
    } else if (with_point != with_comma) {
      if (const char given = given_decimal_mark(*m_source))
        settle(given, word);
      else if (m_mark != ',' && !m_doubt)
        m_doubt = {m_source->place(), std::string(word)};
    }
    append_number(*m_source, m_mark == '.' ? with_point : with_comma, codes);
  }

  // Removes three words from `row`, and returns their codes.
  std::string take_point(std::string_view& row) {
    std::string code;
    for (int axis = 0; axis < 3; ++axis) append(take_word(row), code);
    return code;
  }

  void finish() const {
    if (m_doubt) fail_for_doubt(*m_source, *m_doubt);
  }

private:
  void settle(char mark, std::string_view word) {
    if (m_mark == mark) return;
    if (m_mark != '\0') m_source->stop(misfit_text(word, m_mark, m_evidence));
    m_mark = mark;
    m_evidence = {m_source->place(), std::string(word)};
    if (mark == ',') m_doubt.reset();
  }

  const Source* m_source;
  char m_mark = '\0';
  std::optional<Mark_witness> m_evidence, m_doubt;
};

// Whether the word is a number, be it NaN or infinite, as colours, normals and weights may be.
inline bool is_value(std::string_view word) {
  if (is_numeric(word)) return true;
  take_sign(word);
  return is_windows_nan(word);
}

// Returns how many there are.
inline std::size_t skip_values(const Source& source, std::string_view row) {
  std::size_t count = 0;
  for (std::string_view word = take_word(row); !word.empty(); word = take_word(row), ++count)
    if (!is_value(word)) fail_for_number(source, word);
  return count;
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_NUMBERS_H
