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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Table_layout.h>

#include <functional>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// Reads a table: titles, a count and a header, any of which may be missing, and then one item a row.
class Table_reader {
public:
  Table_reader(Source& source, Table_item item) : m_source(source), m_item(std::move(item)), m_numbers(source) {
    const std::vector<std::string>& names = source.options().columns;
    if (names.empty()) return;
    const std::optional<Columns> columns = m_item.columns_in(Words(names.begin(), names.end()));
    if (!columns) source.fail_at({}, "--columns must name each of " + m_item.names_in_words + " once");
    m_header = {*columns, names.size(), true};
  }

  Coded_segments read_segments() {
    Coded_points points = read_rows();
    return {m_count, [count = m_count, points = std::move(points)]() mutable {
              std::vector<Rational_segment> segments;
              segments.reserve(count);
              while (segments.size() < count) segments.push_back(Rational_segment{points.take(), points.take()});
              return segments;
            }};
  }

  // `check`, if set, returns what is wrong with a point, or nothing.
  std::vector<Rational_point> read_points(const std::function<std::string(const Rational_point&)>& check) {
    Coded_points coded = read_rows();
    m_source.close();
    if (m_count == 0) m_source.fail_at({}, "the file has no points");
    std::vector<Rational_point> points;
    points.reserve(m_count);
    for (const std::size_t row : m_rows_of_points) {
      points.push_back(coded.take());
      if (const std::string fault = check ? check(points.back()) : ""; !fault.empty()) m_source.fail_at({row}, fault);
    }
    return points;
  }

private:
  static constexpr const char* hidden_row = "skipped as a comment; a name that starts with # needs quotes";

  Coded_points read_rows() {
    for (std::string_view row; m_source.read_row(row) && !is_end(row);) {
      if (!m_layout && read_preamble(row)) continue;
      read_data(row);
    }
    if (m_declared && *m_declared != m_count)
      m_source.fail_at(m_count_place, "the count is " + std::to_string(*m_declared) + ", but the file has " +
                                          counted(m_count, m_item.noun));
    if (m_layout) m_layout->finish(m_count);
    return m_numbers.finish(m_delimiter);
  }

  static bool is_end(std::string_view row) {
    return row.find("OUTPUT:") != std::string_view::npos && loose_words(without_comment(row)) == Words{"OUTPUT:"};
  }

  // Splits a row, with those after it that a quoted cell runs into.
  void split(std::string_view& row) {
    split_row(row, m_delimiter, m_item.size, m_cells);
    if (!m_cells.open_quote) return;
    const Place start = m_source.place();
    m_joined = std::string(row);
    for (std::size_t rows = 1; m_cells.open_quote; ++rows) {
      if (rows == 100 || !m_source.read_row(row)) m_source.fail_at(start, "a quote is not closed");
      split_cells(row.substr(0, row.find('"')), m_delimiter, false, m_cells);
      if (m_cells.count_numeric() >= m_item.size)
        m_source.fail_at(start, "a quote is not closed before the next " + m_item.noun);
      split_row(m_joined.append(" ").append(row), m_delimiter, m_item.size, m_cells);
    }
    row = m_joined;
  }

  // Returns false for the first row of data.
  bool read_preamble(std::string_view& row) {
    m_delimiter = best_delimiter(row, m_item.size);
    if (m_delimiter == ' ' && std::count(row.begin(), row.end(), '"') % 2 == 1)
      m_delimiter = delimiter_before_quote(row);
    split(row);
    if (row.data() == m_joined.data())
      split_row(row, m_delimiter = best_delimiter(row, m_item.size), m_item.size, m_cells);
    if (is_pandas_header()) return true;
    if (m_cells.count_numeric() >= m_item.size) return false;

    const std::string_view content = trimmed(without_comment(row));
    const Words words = loose_words(content);
    if (words.empty()) {
      read_comment(trimmed(row).substr(content.size()));
      return true;
    }
    if (words.size() == 1 && !m_declared && parse_numeral(words[0])) return read_count(words[0]);
    suggest_format(words);
    if (!m_has_header_row && (read_header(content, false) || read_header(row, false))) {
      m_has_header_row = true;
      m_header_text = row;
      return true;
    }
    if (m_has_header_row ? !is_header_trim(content) && row != m_header_text : !is_title(content)) return false;
    m_title = content;
    m_title_place = m_source.place();
    if (coordinate_names(loose_words(content)).size() > m_item.size / 2) refuse_title_as_header();
    m_source.notice("skipped the title " + excerpt(content));
    return true;
  }

  static char delimiter_before_quote(std::string_view row) {
    const std::size_t quote = row.rfind('"');
    return quote > 0 && std::count(delimiters.begin(), delimiters.end(), row[quote - 1]) > 0 ? row[quote - 1] : ' ';
  }

  bool read_count(std::string_view word) {
    if (m_has_header_row && m_cells.words.size() == 1 && m_delimiter != ' ') return false; // An index and no more.
    const std::size_t count = read_size(m_source, word, ("a count of " + m_item.noun + "s").c_str());
    m_source.check_segment_count(count);
    m_declared = count;
    m_count_place = m_source.place();
    return true;
  }

  // NumPy writes its header as a comment, and `#` is a common name for an index column.
  void read_comment(std::string_view comment) {
    if (comment.empty()) return;
    const std::string_view text = trimmed(comment.substr(1));
    if (is_hidden_row(comment, best_delimiter(text, m_item.size))) m_source.notice(hidden_row);
    if (m_has_header_row || read_header(text.substr(text.find(':') + 1), true)) return;
    if (m_source.options().columns.empty() && coordinate_names(loose_words(text)).size() == m_item.size)
      m_source.notice("this comment speaks of coordinates, but is not taken for a header");
  }

  bool read_header(std::string_view row, bool in_comment) {
    Cells cells;
    for (const char delimiter : delimiters) {
      split_cells(row, delimiter, false, cells);
      if (delimiter == ' ')
        cells.words.erase(std::remove_if(cells.words.begin(), cells.words.end(), is_bracketed), cells.words.end());
      const std::optional<Columns> columns = m_item.columns_in(cells.words);
      if (!columns || cells.count_numeric() > 0) continue;
      if (!m_source.options().columns.empty()) return true;
      // R and pandas leave the index column out of a header.
      m_header = {*columns, cells.words.size(), !in_comment && delimiter != ' ' && cells.words.size() > m_item.size};
      if (in_comment && !std::is_sorted(columns->begin(), columns->end()))
        m_source.notice("the order of the columns is taken from this comment");
      return true;
    }
    return false;
  }

  static bool is_bracketed(std::string_view word) { return starts_with(word, "(") || starts_with(word, "["); }

  // A header that speaks of coordinates must not be passed over: its columns may be in any order.
  void refuse_title_as_header() const {
    if (m_source.options().columns.empty() && !m_has_header_row)
      m_source.fail_at(m_title_place, "the header " + excerpt(m_title) + " does not name x, y and z " +
                                          (m_item.size == 6 ? "of two ends " : "") +
                                          "once each; rename the columns or give --columns");
  }

  // A title with a cell for each column is a header too. Between spaces it may also be a sentence.
  void check_last_title(const Columns& columns) const {
    Cells cells;
    split_cells(m_title, m_delimiter, false, cells);
    if (m_header || cells.words.size() != m_cells.words.size()) return;
    Words names;
    for (const std::size_t column : columns) names.push_back(cells.words[column]);
    const auto is_like_a_name = [&](std::string_view name) {
      if (name.empty() || m_delimiter != ' ') return !name.empty();
      return std::string_view("xyz").find(lower_case(name[0])) != std::string_view::npos ||
             name.find('_') != std::string_view::npos;
    };
    if (std::count_if(names.begin(), names.end(), is_like_a_name) >= (m_delimiter == ' ' ? 3 : 6) && m_item.size == 6 &&
        !may_name_two_points(names))
      refuse_title_as_header();
  }

  // pandas numbers the columns that have no names.
  bool is_pandas_header() {
    if (m_delimiter == ' ' || m_has_header_row) return false;
    Words numbers{"0", "1", "2", "3", "4", "5"};
    numbers.resize(m_item.size);
    if (m_cells.words == numbers && !m_header && !m_declared)
      m_source.fail(std::string("0 1 2 3 4 5", 2 * m_item.size - 1) + " is ambiguous: it may be a " + m_item.noun +
                    ", or the header that pandas writes; delete the row, or give --columns " + m_item.names +
                    " to keep it");
    numbers.insert(numbers.begin(), "");
    if (m_cells.words != numbers) return false;
    m_source.notice("skipped a header that numbers the columns");
    Columns columns(m_item.size);
    std::iota(columns.begin(), columns.end(), 1);
    if (m_source.options().columns.empty()) m_header = {columns, numbers.size(), true};
    m_has_header_row = true;
    return true;
  }

  void suggest_format(const Words& words) {
    const bool obj = words[0] == "mtllib" || (words[0] == "v" && words.size() == 4);
    const char* format = words[0] == "ply"            ? "ply"
                         : ends_with(words[0], "OFF") ? "off"
                         : words[0] == "facet"        ? "stl"
                         : obj                        ? "obj"
                                                      : nullptr;
    if (format != nullptr) m_source.set_hint(std::string("if this is a mesh, give --input-format ") + format);
  }

  // Whether a comment may also be a row whose name starts with `#`.
  bool is_hidden_row(std::string_view row, char delimiter) const {
    Cells cells;
    split_cells(row, delimiter, false, cells);
    return delimiter != ' ' && cells.words.size() > m_item.size && cells.count_numeric() >= m_item.size;
  }

  void read_data(std::string_view row) {
    split(row);
    Words& words = m_cells.words;
    if (words.size() > most_columns) m_source.fail("more than " + counted(most_columns, "cell"));
    if (words.empty() && m_layout) {
      if (is_hidden_row(row, m_delimiter)) m_source.notice(hidden_row);
      return;
    }
    if (m_has_header_row && row == m_header_text) return m_source.notice("skipped a repeated header");
    if (trimmed(row) == "```") return m_source.notice("skipped the end of a Markdown block");
    if (!m_layout) start_data(row);
    // Editors mix tabs and spaces, and align with several tabs. Cells that are all coordinates leave no doubt about
    // which is which.
    if (m_delimiter == '\t' && m_layout->is_plain() && words.size() != m_item.size)
      split_row(row, ' ', m_item.size, m_cells);
    if (words.empty()) return;
    m_layout->check(m_cells);
    if (m_item.size == 3) m_rows_of_points.push_back(m_source.place().number);
    m_source.check_segment_count(++m_count);
    for (const std::size_t column : m_layout->columns()) m_numbers.append(words[column], m_delimiter);
  }

  void start_data(std::string_view row) {
    Words& words = m_cells.words;

    if (m_delimiter == '\t' && !(m_header && m_header->binding) &&
        words.size() - std::count(words.begin(), words.end(), std::string_view()) == m_item.size)
      split_row(row, ' ', m_item.size, m_cells);
    if (words.size() % 3 == 1 && m_item.size == 6 && words.size() > 6 && parse_size(words[0]) == words.size() / 3 &&
        !m_header)
      m_source.set_hint("if these are polylines, give --input-format polylines");
    check_last_title(m_layout.emplace(m_source, m_item, m_header, words).columns());
  }

  Source& m_source;
  Table_item m_item;
  Cell_numbers m_numbers;
  Cells m_cells;
  char m_delimiter = ' ';
  std::string m_joined, m_header_text, m_title;
  std::optional<Table_header> m_header;
  std::optional<Table_layout> m_layout;
  bool m_has_header_row = false;
  std::optional<std::size_t> m_declared;
  Place m_count_place, m_title_place;
  std::size_t m_count = 0;
  std::vector<std::size_t> m_rows_of_points;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TABLE_READER_H
