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

#include <CGAL/Lines_through_segments_3/internal/io/Row_widths.h>
#include <CGAL/Lines_through_segments_3/internal/io/cells.h>
#include <CGAL/Lines_through_segments_3/internal/io/column_names.h>

#include <algorithm>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal::input {

struct Table_header {
  Columns columns;
  std::size_t width;
  bool binding; // If not, data of another width takes only the order of the coordinates from it.
};

// Which cells of a table's rows are the coordinates. The first row of data fixes it, and every row is held to it.
class Table_layout {
public:
  Table_layout(const Source& source, const Table_item& item, const std::optional<Table_header>& header,
               const Words& first_row)
      : m_source(source), m_item(item), m_size(item.size), m_first_place(source.place()), m_width(first_row.size()) {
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
      fail_for_spare_number();
    for (std::size_t i = 0; i < m_size; ++i) m_columns.push_back(start + (header ? rank(header->columns, i) : i));
    m_end = start + m_size;
  }

  const Columns& columns() const { return m_columns; }

  // Whether the rows hold the coordinates and nothing else.
  bool is_plain() const { return m_width == m_size; }

  void check(const Cells& cells) {
    const Words& row = cells.words;
    const std::size_t needed = *std::max_element(m_columns.begin(), m_columns.end()) + 1;
    if (row.size() < needed) fail_for_short_row(row, needed);
    if (row.size() > m_width && (m_named || is_plain()))
      m_source.fail("a long row: " + counted(row.size(), "cell") + ", where " + std::to_string(m_width) +
                    " are expected");
    for (const std::size_t column : m_columns)
      if (row[column].empty()) m_source.fail("cell " + std::to_string(column + 1) + " is empty");
    check_for_total(row);
    // Columns after the coordinates hide a value that is lost or doubled.
    if (m_named && m_width > needed) m_widths.add(m_source.place(), cells.written);
    if (m_named) return;
    if (row.size() > m_end && is_numeric(row[m_end]))
      m_source.fail("a number follows the " + m_item.size_in_words + " coordinates, unlike in row " +
                    std::to_string(m_first_place.number) + "; " + name_the_columns());
    if (!m_next_index) return;
    if (to_index(row[m_end - m_size - 1]) != m_next_index) fail_for_spare_number();
    m_next_index = *m_next_index + 1;
    const std::optional<std::size_t> last = to_index(row[m_end - 1]);
    m_last_counts_too = m_last_counts_too && last && (m_last ? *last == *m_last + 1 : *last <= 1);
    m_last = last;
  }

  // One row cannot show that a column counts, and two columns that count leave the index in doubt.
  void finish(std::size_t rows) const {
    if (m_next_index && (rows == 1 || m_last_counts_too)) fail_for_spare_number();
    if (const std::optional<Row_widths::Odd_row> odd = m_widths.odd_row())
      m_source.notice_at(odd->place, odd->text("row"));
    else if (m_named && !m_widths.empty() && m_widths.least() < m_width)
      m_source.notice_at(m_first_place, "the rows have fewer cells than the header names; the last are taken as empty");
  }

private:
  std::string name_the_columns() const {
    return "name the columns in a header or with --columns, as in id," + m_item.names;
  }

  static std::size_t rank(const Columns& columns, std::size_t i) {
    return std::count_if(columns.begin(), columns.end(), [&](std::size_t column) { return column < columns[i]; });
  }

  // A spreadsheet's sums look just like a named segment.
  void check_for_total(const Words& row) const {
    std::string_view label = row[0];
    if (is_plain() || !m_source.options().columns.empty()) return;
    if (ends_with(label, ":")) label.remove_suffix(1);
    if (is_one_of(label, {"total", "totals", "subtotal", "grand total", "sum", "summe", "mean", "average"}))
      m_source.fail(excerpt(row[0]) + " is ambiguous: it may name a " + m_item.noun +
                    " or a summary; delete the row, or give --columns to keep it");
  }

  // NumPy writes an index as it writes any number: 1.000e+00.
  static std::optional<std::size_t> to_index(std::string_view cell) {
    cell = without_comma(cell);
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

  // With no names to go by, the coordinates are the row's only full run of numbers, or follow an index.
  std::size_t find_start(const Words& row) {
    const std::size_t numbers = std::count_if(row.begin(), row.end(), is_numeric);
    if (row.size() < m_size) fail_for_short_row(row, m_size);
    if (row.size() == m_size) return 0;
    const std::size_t start = std::find_if(row.begin(), row.end(), is_numeric) - row.begin();
    const std::size_t end = std::find_if_not(row.begin() + start, row.end(), is_numeric) - row.begin();
    if (numbers == m_size + 1 && end == start + m_size + 1) {
      m_next_index = to_index(row[start]);
      if (!m_next_index || *m_next_index > 1) fail_for_spare_number();
      m_source.notice("column " + std::to_string(start + 1) + " is taken for an index");
      return start + 1;
    }
    if (numbers == m_size && end == start + m_size) return start;
    // An index, a name, and then the coordinates.
    if (numbers == m_size + 1 && end == start + 1 && std::all_of(row.end() - m_size, row.end(), is_numeric) &&
        !row[end].empty())
      return row.size() - m_size;
    m_source.fail(counted(numbers, "number") + " in " + counted(row.size(), "cell") + ", where a " + m_item.noun +
                  " is " + m_item.size_in_words + " numbers side by side; " + name_the_columns());
  }

  [[noreturn]] void fail_for_short_row(const Words& row, std::size_t needed) const {
    if (!row.empty() && std::none_of(row.begin(), row.end(), is_numeric))
      m_source.fail("text where a " + m_item.noun + " is expected: " + excerpt(row[0]) + "; a comment starts with #");
    m_source.fail("a short row: " + counted(row.size(), needed == m_size ? "number" : "cell") + ", where " +
                  std::to_string(needed) + " are expected");
  }

  [[noreturn]] void fail_for_spare_number() const {
    m_source.fail_at(m_first_place, std::to_string(m_size + 1) +
                                        (" numbers, where " + std::to_string(m_size) +
                                         " are expected, and no column is clearly an index; ") +
                                        name_the_columns());
  }

  const Source& m_source;
  const Table_item& m_item;
  std::size_t m_size;
  Place m_first_place;
  Columns m_columns;
  std::size_t m_width, m_end = 0;
  Row_widths m_widths;
  bool m_named = false, m_last_counts_too = true;
  std::optional<std::size_t> m_next_index, m_last;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_LAYOUT_H
