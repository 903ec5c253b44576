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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_LAYOUT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_LAYOUT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/cells.h>
#include <CGAL/Lines_through_segments_3/internal/io/column_names.h>

#include <algorithm>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

inline constexpr const char* name_the_columns =
    "name the columns in a header or with --columns, as in id,x1,y1,z1,x2,y2,z2";

struct Table_header {
  Columns columns;
  std::size_t width;
  bool binding; // If not, data of another width takes only the order of the coordinates from it.
};

// Which cells of a table's rows are the coordinates. The first row of data fixes it, and every row is held to it.
class Table_layout {
public:
  Table_layout(const Source& source, const std::optional<Table_header>& header, const Words& first_row)
      : m_source(source), m_first_place(source.place()), m_width(first_row.size()) {
    if (header && (header->binding || header->width == m_width)) {
      m_columns = header->columns;
      m_width = header->width;
      m_named = true;
      return;
    }
    const std::size_t start = find_start(first_row);
    // A header that starts with a coordinate, and has names to spare, leaves no place for an index.
    if (m_next_index && header && header->width > m_width &&
        *std::min_element(header->columns.begin(), header->columns.end()) == 0)
      fail_for_seven_numbers();
    for (std::size_t i = 0; i < 6; ++i) m_columns[i] = start + (header ? rank(header->columns, i) : i);
    m_end = start + 6;
  }

  const Columns& columns() const { return m_columns; }

  // Whether the rows hold the six coordinates and nothing else.
  bool is_plain() const { return m_width == 6; }

  void check(const Words& row) {
    const std::size_t needed = *std::max_element(m_columns.begin(), m_columns.end()) + 1;
    if (row.size() < needed) fail_for_short_row(row, needed);
    if (row.size() > m_width && (m_named || is_plain()))
      m_source.fail("a long row: " + counted(row.size(), "cell") + ", where " + std::to_string(m_width) +
                    " are expected");
    for (const std::size_t column : m_columns)
      if (row[column].empty()) m_source.fail("cell " + std::to_string(column + 1) + " is empty");
    check_for_total(row);
    if (m_named) return;
    if (row.size() > m_end && is_numeric(row[m_end]))
      m_source.fail("a number follows the six coordinates, unlike in row " + std::to_string(m_first_place.number) +
                    "; " + name_the_columns);
    if (!m_next_index) return;
    if (to_index(row[m_end - 7]) != m_next_index) fail_for_seven_numbers();
    m_next_index = *m_next_index + 1;
    const std::optional<std::size_t> last = to_index(row[m_end - 1]);
    m_last_counts_too = m_last_counts_too && last && (m_last ? *last == *m_last + 1 : *last <= 1);
    m_last = last;
  }

  // One row cannot show that a column counts, and two columns that count leave the index in doubt.
  void finish(std::size_t rows) const {
    if (m_next_index && (rows == 1 || m_last_counts_too)) fail_for_seven_numbers();
  }

private:
  static std::size_t rank(const Columns& columns, std::size_t i) {
    return std::count_if(columns.begin(), columns.end(), [&](std::size_t column) { return column < columns[i]; });
  }

  // A spreadsheet's sums look just like a named segment.
  void check_for_total(const Words& row) const {
    std::string_view label = row[0];
    if (is_plain() || !m_source.options().columns.empty()) return;
    if (ends_with(label, ":")) label.remove_suffix(1);
    if (is_one_of(label, {"total", "totals", "subtotal", "grand total", "sum", "summe", "mean", "average"}))
      m_source.fail(excerpt(row[0]) +
                    " is ambiguous: it may name a segment or a summary; delete the row, or give --columns to keep it");
  }

  // NumPy writes an index as it writes any number: 1.000e+00.
  static std::optional<std::size_t> to_index(std::string_view cell) {
    if (const std::optional<std::size_t> index = parse_size(cell)) return index;
    const std::string plain = plain_number(cell, cell.find(',') == std::string_view::npos ? '.' : ',');
    const std::optional<Numeral> numeral = parse_numeral(plain);
    if (!numeral || numeral->negative || numeral->negative_exponent || !numeral->denominator.empty()) return {};
    const std::size_t shift = digits_to_size(numeral->exponent);
    if (shift > 18 || numeral->decimals.find_first_not_of('0', shift) != std::string_view::npos) return {};
    std::string digits = std::string(numeral->whole).append(numeral->decimals);
    digits.resize(numeral->whole.size() + shift, '0');
    return digits_to_size(digits);
  }

  // With no names to go by, the coordinates are the row's only run of six numbers, or follow an index.
  std::size_t find_start(const Words& row) {
    const std::size_t numbers = std::count_if(row.begin(), row.end(), is_numeric);
    if (row.size() < 6) fail_for_short_row(row, 6);
    if (row.size() == 6) return 0;
    const std::size_t start = std::find_if(row.begin(), row.end(), is_numeric) - row.begin();
    const std::size_t end = std::find_if_not(row.begin() + start, row.end(), is_numeric) - row.begin();
    if (numbers == 7 && end == start + 7) {
      m_next_index = to_index(row[start]);
      if (!m_next_index || *m_next_index > 1) fail_for_seven_numbers();
      m_source.notice("column " + std::to_string(start + 1) + " is taken for an index");
      return start + 1;
    }
    if (numbers == 6 && end == start + 6) return start;
    // An index, a name, and then the coordinates.
    if (numbers == 7 && end == start + 1 && std::all_of(row.end() - 6, row.end(), is_numeric) && !row[end].empty())
      return row.size() - 6;
    m_source.fail(counted(numbers, "number") + " in " + counted(row.size(), "cell") +
                  ", where a segment is six numbers side by side; " + name_the_columns);
  }

  [[noreturn]] void fail_for_short_row(const Words& row, std::size_t needed) const {
    if (!row.empty() && std::none_of(row.begin(), row.end(), is_numeric))
      m_source.fail("text where a segment is expected: " + excerpt(row[0]) + "; a comment starts with #");
    m_source.fail("a short row: " + counted(row.size(), needed == 6 ? "number" : "cell") + ", where " +
                  std::to_string(needed) + " are expected");
  }

  [[noreturn]] void fail_for_seven_numbers() const {
    m_source.fail_at(m_first_place,
                     std::string("7 numbers, where 6 are expected, and no column is clearly an index; ") +
                         name_the_columns);
  }

  const Source& m_source;
  Place m_first_place;
  Columns m_columns{};
  std::size_t m_width, m_end = 0;
  bool m_named = false, m_last_counts_too = true;
  std::optional<std::size_t> m_next_index, m_last;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_LAYOUT_H
