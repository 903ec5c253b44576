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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELL_NUMBERS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELL_NUMBERS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/numbers.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>

// Numbers as spreadsheets write them: with either decimal mark, and perhaps with their thousands in groups.
namespace CGAL::Lines_through_segments::internal::input {

// The cell in plain notation, if `mark` is its decimal mark. Empty if it then is no number.
inline std::string plain_number(std::string_view cell, char mark) {
  if (ends_with(cell, ",")) return {};
  std::string plain = take_sign(cell) ? "-" : "";
  const std::string_view first_group = take_digits(cell);
  plain += first_group;
  const char separator = cell.empty() ? mark : cell[0];
  if (separator != mark && std::string_view(".,' ").find(separator) != std::string_view::npos) {
    if (first_group.empty() || first_group.size() > 3 || first_group[0] == '0') return {};
    while (take(cell, separator)) {
      const std::string_view group = take_digits(cell);
      if (group.size() != 3) return {};
      plain += group;
    }
    if (!cell.empty() && cell[0] != mark) return {};
  }
  if (!cell.empty() && cell[0] == '.' && mark != '.') return {};
  if (take(cell, mark)) plain += '.';
  plain += cell;
  return parse_numeral(plain) ? plain : std::string();
}

inline bool is_cell_number(std::string_view cell) {
  cell = without_comma(cell);
  return parse_numeral(cell) || !plain_number(cell, '.').empty() || !plain_number(cell, ',').empty();
}

// Whether the cell is meant as a number, be it a bad one.
inline bool is_numeric(std::string_view cell) {
  return is_cell_number(cell) || is_infinity(cell) || is_missing_value(cell);
}

// A number that bears on the decimal mark of its file.
struct Mark_witness {
  Place place;
  std::string word;

  std::string text() const { return excerpt(word) + " in row " + std::to_string(place.number); }
};

inline char given_decimal_mark(const Source& source) {
  const std::optional<char> mark = source.options().decimal_mark;
  if (mark && mark != '.' && mark != ',') source.fail_at({}, "--decimal-mark must be a point or a comma");
  return mark.value_or('\0');
}

inline std::string misfit_text(std::string_view word, char mark, const std::optional<Mark_witness>& evidence) {
  return excerpt(word) + " does not fit the decimal " + (mark == ',' ? "comma" : "point") + " of " +
         (evidence ? evidence->text() : "--decimal-mark");
}

[[noreturn]] inline void fail_for_doubt(const Source& source, const Mark_witness& doubt) {
  source.fail_at(doubt.place, excerpt(doubt.word) + " is ambiguous: its mark may start decimals or " +
                                  (doubt.word[0] == ',' ? "part two numbers" : "group thousands") +
                                  "; give --decimal-mark . or --decimal-mark ,");
}

// The points of a table. After a `?` come the two readings of a cell, with a decimal point and with a comma.
class Coded_points {
public:
  Coded_points(std::string codes, char mark) : m_codes(std::move(codes)), m_mark(mark) {}

  Rational_point take() {
    std::string_view rest = std::string_view(m_codes).substr(m_next);
    Rational_point point{take_cell(rest), take_cell(rest), take_cell(rest)};
    m_next = m_codes.size() - rest.size();
    return point;
  }

private:
  Rational take_cell(std::string_view& codes) const {
    if (!input::take(codes, '?')) return take_number(codes);
    const Rational with_point = take_number(codes), with_comma = take_number(codes);
    return m_mark == '.' ? with_point : with_comma;
  }

  std::string m_codes;
  char m_mark;
  std::size_t m_next = 0;
};

// The coordinates of a table. One decimal mark holds for all, and a late cell may be the first that tells which.
class Cell_numbers {
public:
  explicit Cell_numbers(const Source& source) : m_source(source), m_mark(given_decimal_mark(source)) {}

  void append(std::string_view cell, char delimiter) {
    cell = without_comma(cell);
    const std::optional<Numeral> numeral = parse_numeral(cell);
    if (numeral && (m_mark == '.' || cell.find('.') == std::string_view::npos))
      return append_numeral(m_source, *numeral, Fractions::AS_WRITTEN, m_codes);

    const std::string with_point = plain_number(cell, '.'), with_comma = plain_number(cell, ',');
    if (with_point.empty() && with_comma.empty()) fail_for_number(m_source, cell);
    if (with_point != with_comma && m_mark == '\0') {
      if (!with_point.empty() && !with_comma.empty()) return append_both(cell, with_point, with_comma);
      if (cell[0] == ',' && delimiter == ' ') fail_for_doubt(m_source, {m_source.place(), std::string(cell)});
      m_mark = with_point.empty() ? ',' : '.';
      m_evidence = {m_source.place(), std::string(cell)};
    }
    const std::string& plain = m_mark == ',' ? with_comma : with_point;
    if (plain.empty()) m_source.fail(misfit_text(cell, m_mark, m_evidence));
    append_number(m_source, plain, m_codes);
  }

  // If no cell tells the mark, custom does: a comma between semicolons, and otherwise a point.
  Coded_points finish(char delimiter) {
    if (m_mark == '\0') {
      m_mark = delimiter == ';' ? ',' : '.';
      if (const std::optional<Mark_witness>& doubt = m_mark == ',' ? m_doubtful_point : m_doubtful_comma)
        fail_for_doubt(m_source, *doubt);
    }
    if (const std::optional<Mark_witness>& grouped = m_mark == ',' ? m_doubtful_point : m_doubtful_comma)
      m_source.notice_at(grouped->place, "the mark in " + excerpt(grouped->word) + " is taken to group thousands");
    return {std::move(m_codes), m_mark};
  }

private:
  void append_both(std::string_view cell, const std::string& with_point, const std::string& with_comma) {
    std::optional<Mark_witness>& first = cell.find(',') == std::string_view::npos ? m_doubtful_point : m_doubtful_comma;
    if (!first) first = {m_source.place(), std::string(cell)};
    m_codes += '?';
    append_number(m_source, with_point, m_codes);
    append_number(m_source, with_comma, m_codes);
  }

  const Source& m_source;
  char m_mark;
  std::optional<Mark_witness> m_evidence, m_doubtful_point, m_doubtful_comma;
  std::string m_codes;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELL_NUMBERS_H
