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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELLS_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELLS_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Cell_numbers.h>

#include <algorithm>
#include <array>
#include <string_view>

// Cuts the rows of a table into cells, and tells titles from data.
namespace CGAL::Lines_through_segments::internal::input {

// In order of preference. A space stands for any run of blanks.
inline constexpr std::array<char, 5> delimiters = {';', ',', '|', '\t', ' '};

// A spreadsheet has no more. The bound keeps a row's cells from taking more room than its text.
inline constexpr std::size_t most_columns = 16384;

struct Cells {
  Words words;             // Trimmed and unquoted. The empty ones at the end are left out.
  std::size_t written = 0; // The count of all, the empty ones too.
  bool open_quote = false; // The last cell goes on in the next row.

  std::size_t count_numeric() const { return std::count_if(words.begin(), words.end(), is_numeric); }
};

// The position of the quote that closes the one at the start of `text`. Two in a row stand for one.
inline std::size_t closing_quote(std::string_view text) {
  std::size_t end = text.find('"', 1);
  while (end != std::string_view::npos && starts_with(text.substr(end), "\"\"")) end = text.find('"', end + 2);
  return end;
}

inline void split_cells(std::string_view row, char delimiter, bool comments, Cells& cells) {
  const auto is_delimiter = [&](char c) { return delimiter == ' ' ? is_blank(c) : c == delimiter; };
  cells.words.clear();
  cells.open_quote = false;
  while (!row.empty() && cells.words.size() <= most_columns) {
    while (!row.empty() && is_blank(row[0]) && (delimiter == ' ' || row[0] != delimiter)) row.remove_prefix(1);
    const std::size_t quote = !row.empty() && row[0] == '"' ? closing_quote(row) : 0;
    cells.open_quote = quote == std::string_view::npos;
    std::size_t end = cells.open_quote ? row.size() : quote;
    while (end < row.size() && !is_delimiter(row[end]) && !(comments && row[end] == '#')) ++end;
    std::string_view cell = trimmed(row.substr(0, end));
    if (quote != 0 && quote == cell.size() - 1) cell = trimmed(cell.substr(1, quote - 1));
    cells.words.push_back(cell);
    if (end == row.size() || row[end] == '#') break;
    row.remove_prefix(end + 1);
  }
  cells.written = cells.words.size() + (row.empty() && !cells.words.empty() ? 1 : 0);
  if (cells.words.size() > most_columns) return;
  while (!cells.words.empty() && cells.words.back().empty()) cells.words.pop_back();
  if (delimiter == ' ') cells.written = cells.words.size();
}

// A `#` starts a comment, unless the row needs it as text to have its `size` numbers: `Beam #3,0,0,0,1,1,1`, or `#N/A`.
inline void split_row(std::string_view row, char delimiter, std::size_t size, Cells& cells) {
  split_cells(row, delimiter, true, cells);
  if (delimiter == ' ' || row.find('#') == std::string_view::npos || cells.count_numeric() >= size) return;
  Cells whole;
  split_cells(row, delimiter, false, whole);
  if (whole.count_numeric() >= size && (trimmed(row)[0] != '#' || is_missing_value(whole.words[0]))) cells = whole;
}

// The delimiter that gives the row the most numbers. Tabs and spaces may be mixed.
inline char best_delimiter(std::string_view row, std::size_t size) {
  Cells cells;
  char best = ' ';
  std::size_t most = 0;
  for (const char delimiter : delimiters) {
    if (delimiter != ' ' && row.find(delimiter) == std::string_view::npos) continue;
    split_row(row, delimiter, size, cells);
    // Words in a name, as in `beam 7`, must not make spaces win over a delimiter that works.
    const std::size_t count = std::min(cells.count_numeric(), size);
    if (count > most) {
      best = delimiter;
      most = count;
    }
  }
  return best;
}

// The first words of a row, under any delimiter and without brackets and quotes.
inline Words loose_words(std::string_view row) {
  constexpr std::string_view separators = " \t\f\v,;|\"'()[]{}";
  Words words;
  for (std::size_t begin = row.find_first_not_of(separators); begin < row.size() && words.size() < most_columns;) {
    const std::size_t end = std::min(row.find_first_of(separators, begin), row.size());
    words.push_back(row.substr(begin, end - begin));
    begin = row.find_first_not_of(separators, end);
  }
  return words;
}

// Whether the row is text rather than a segment, even a damaged one: `Survey 3 of 2024`, but not `A 1 2` or `1m 2m 3m
// 4m`.
inline bool is_title(std::string_view row) {
  const Words words = loose_words(row);
  std::size_t numbers = 0, like_numbers = 0;
  for (std::string_view word : words) {
    const bool numeric = is_numeric(word);
    take_sign(word);
    take(word, '.');
    if (numeric) ++numbers;
    if (numeric || !take_digits(word).empty()) ++like_numbers;
  }
  const bool has_letter = std::any_of(row.begin(), row.end(), [](char c) { return is_letter(c) || !is_ascii(c); });
  if (!has_letter) return std::none_of(row.begin(), row.end(), is_digit);
  return 2 * numbers <= words.size() && (like_numbers <= 3 || (like_numbers <= 5 && 2 * like_numbers < words.size()));
}

// Whether the row can only belong to the header above it: a rule, or units.
inline bool is_header_trim(std::string_view row) {
  const Words words = loose_words(row);
  return std::all_of(words.begin(), words.end(), [](std::string_view word) {
    return word.find_first_not_of("-=:+_") == std::string_view::npos ||
           is_one_of(word,
                     {"nm", "um", "\xC2\xB5m", "\xB5m", "mm", "cm", "m", "km", "in", "ft", "px", "unit", "units"});
  });
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_CELLS_H
