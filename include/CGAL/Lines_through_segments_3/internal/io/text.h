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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/unicode.h>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

// Helpers for text. None depends on the locale.
namespace CGAL::Lines_through_segments::internal::input {

using Words = std::vector<std::string_view>;

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }
inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
inline char lower_case(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
inline bool is_letter(char c) { return lower_case(c) >= 'a' && lower_case(c) <= 'z'; }

inline std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower_case(c);
  return result;
}

inline bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

inline bool ends_with(std::string_view text, std::string_view end) {
  return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}

// Whether `word`, in any letter case, is `keyword`, which is in lower case.
inline bool is_keyword(std::string_view word, std::string_view keyword) {
  if (word.size() != keyword.size()) return false;
  for (std::size_t i = 0; i < word.size(); ++i)
    if (lower_case(word[i]) != keyword[i]) return false;
  return true;
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> keywords) {
  for (const std::string_view keyword : keywords)
    if (is_keyword(word, keyword)) return true;
  return false;
}

inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// A comma at the end of a word parts it from the next, as in `1.500, 2.250, 0`. It is never a decimal mark.
inline std::string_view without_comma(std::string_view word) {
  return word.size() > 1 && word.back() == ',' ? word.substr(0, word.size() - 1) : word;
}

inline std::string_view without_comment(std::string_view row) { return row.substr(0, row.find('#')); }

// A name that takes the rest of a row. Names such as `Room #2` are common, so only a `#` that is a word starts a
// comment.
inline std::string_view name_in(std::string_view rest) {
  for (std::size_t at = 0; (at = rest.find('#', at)) != std::string_view::npos; ++at)
    if ((at == 0 || is_blank(rest[at - 1])) && (at + 1 == rest.size() || is_blank(rest[at + 1])))
      return trimmed(rest.substr(0, at));
  return trimmed(rest);
}

// Whether the text starts with infinity or NaN as Microsoft's C library used to print them.
inline bool is_windows_nan(std::string_view text) {
  return (starts_with(text, "1.#") || starts_with(text, "1,#")) &&
         is_one_of(text.substr(3, 3), {"inf", "ind", "qna", "sna"});
}

// Removes the first word from `text` and returns it. Empty if there is none.
inline std::string_view take_word(std::string_view& text) {
  std::size_t begin = 0;
  while (begin < text.size() && is_blank(text[begin])) ++begin;
  std::size_t end = begin;
  while (end < text.size() && !is_blank(text[end])) ++end;
  const std::string_view word = text.substr(begin, end - begin);
  text.remove_prefix(end);
  return word;
}

// The length of the printable UTF-8 character at the start of `text`, or 0.
inline std::size_t printable_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= 0x20 && lead != 0x7F ? 1 : 0;
  const std::size_t length = utf8_length(text);
  return length == 2 && lead == 0xC2 && static_cast<unsigned char>(text[1]) < 0xA0 ? 0 : length;
}

// A piece of a file, fit for a message: short, and with nothing that a terminal would obey.
inline std::string excerpt(std::string_view text) {
  std::string result = "'";
  while (!text.empty() && result.size() < 48) {
    const std::size_t length = printable_length(text);
    const auto byte = static_cast<unsigned char>(text[0]);
    if (length > 0)
      result += text.substr(0, length);
    else if (byte == '\t')
      result += ' ';
    else
      result += {'\\', 'x', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result + (text.empty() ? "'" : "...'");
}

inline std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_TEXT_H
