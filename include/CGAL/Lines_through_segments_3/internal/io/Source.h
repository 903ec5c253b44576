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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_SOURCE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_SOURCE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <CGAL/Lines_through_segments_3/internal/io/bytes.h>
#include <CGAL/Lines_through_segments_3/internal/io/text.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// A row of a text file, or a record of a binary one. Both count from 1.
struct Place {
  std::size_t number = 0;
  const char* record = nullptr;
};

// What the files of one command have used of the limits.
struct Totals {
  std::size_t segments = 0, digits = 0;
};

// An error that no other reading of the same text would avoid, such as a limit.
struct Final_error : Input_error {
  explicit Final_error(const Input_error& error) : Input_error(error) {}
};

// Fills a buffer of the given size and returns how much of it, which is less only at the end of the file.
using Byte_reader = std::function<std::size_t(char*, std::size_t)>;

// A file as bytes or as rows of text, read piece by piece so that a limit stops it early. It knows the current place.
class Source {
public:
  Source(std::istream& in, std::string name, const Read_options& options, Totals& totals)
      : m_name(std::move(name)), m_options(options), m_totals(totals) {
    if (!in) fail_at({}, "cannot be read");
    // The buffer is read directly, since the stream may be set to throw at its end.
    m_read = [&in](char* bytes, std::size_t size) { return in.rdbuf()->sgetn(bytes, size); };
    if (peek(1).empty()) fail_at({}, "the file is empty");
  }

  // Puts a filter in front of the bytes. Call it before any is consumed.
  void unpack(Byte_reader (*filter)(const Source&, Byte_reader)) {
    m_read = filter(*this, [start = std::exchange(m_buffer, {}), rest = m_read](char* bytes, std::size_t size) mutable {
      const std::size_t count = start.copy(bytes, size);
      start.erase(0, count);
      return count + (rest && count < size ? rest(bytes + count, size - count) : 0);
    });
    m_is_packed = true;
    if (peek(1).empty()) fail_at({}, "the file is empty");
  }

  const std::string& name() const { return m_name; }
  const Read_options& options() const { return m_options; }
  Place place() const { return m_place; }
  void set_place(Place place) { m_place = place; }

  // Advice that ends every later error message.
  void set_hint(const std::string& hint) { m_hint = "; " + hint; }
  void clear_hint() { m_hint.clear(); }

  [[noreturn]] void fail_at(Place place, const std::string& cause) const { throw error_at(place, cause); }
  [[noreturn]] void fail(const std::string& cause) const { fail_at(m_place, cause); }
  [[noreturn]] void stop(const std::string& cause) const { throw Final_error(error_at(m_place, cause)); }

  void notice_at(Place place, const std::string& text) const {
    constexpr std::size_t most = 100;
    if (!m_options.notice || ++m_notice_count > most + 1) return;
    m_options.notice(
        Input_error(m_name, place.number, m_notice_count > most ? "from here on, notices are left out" : text).what());
  }

  void notice(const std::string& text) const { notice_at(m_place, text); }

  // Records something that cannot change the geometry, for the file's one notice on all such things.
  void pass_over(std::string_view thing) {
    constexpr std::size_t most = 8;
    if (m_passed.size() > most || std::find(m_passed.begin(), m_passed.end(), thing) != m_passed.end()) return;
    if (m_passed.empty()) m_first_passed = m_place.record == nullptr ? m_place : Place();
    m_passed.emplace_back(m_passed.size() < most ? thing : "and more");
  }

  void tell_what_was_passed_over() const {
    std::string list;
    for (const std::string& thing : m_passed) list.append(list.empty() ? "" : ", ").append(thing);
    if (!list.empty()) notice_at(m_first_passed, "passed over " + list);
  }

  // `count` is for this file alone.
  void check_segment_count(std::size_t count) const {
    if (m_totals.segments + count > m_options.max_segments)
      stop((m_totals.segments == 0 ? "more than " : "with the files before it, more than ") +
           counted(m_options.max_segments, "segment") + "; --max-segments lifts this limit");
  }

  void count_digits(std::size_t count) const { check_size(m_totals.digits += count, 300, "digits in all"); }

  // Bounds something that is stored beside the segments. A lower limit on segments leaves this one as it is.
  void check_size(std::size_t size, std::size_t for_each_segment, const char* things) const {
    if (size > most_of(for_each_segment))
      stop("more than " + std::to_string(most_of(for_each_segment)) + " " + things +
           "; --max-segments lifts this limit");
  }

  [[noreturn]] void fail_for_digits() const {
    stop("a number has more than " + counted(m_options.max_digits, "digit") + "; --max-digits lifts this limit");
  }

  // Keeps the rows from here on, so that `rewind()` can return to them.
  void mark() { m_mark = {m_next, m_rows, m_totals.digits, m_passed.size(), m_place}; }

  // Returns false if the rows were too many to keep.
  bool rewind() {
    if (!m_mark) return false;
    m_next = m_mark->next;
    m_rows = m_mark->rows;
    m_totals.digits = m_mark->digits;
    m_passed.resize(m_mark->passed);
    m_place = m_mark->place;
    m_hint.clear();
    return true;
  }

  // Frees the text. Places and messages still work.
  void close() {
    m_mark.reset();
    // A packed file is known to be whole only at its end, which a reader may have stopped short of.
    while (m_is_packed && !take_bytes(piece_size).empty()) {
    }
    m_read = nullptr;
    m_next = 0;
    std::string().swap(m_buffer);
    std::string().swap(m_row);
    std::string().swap(m_written_row);
  }

  // The next `count` bytes, or all that are left.
  std::string_view peek(std::size_t count) {
    while (m_buffer.size() - m_next < count && refill()) {
    }
    return std::string_view(m_buffer).substr(m_next, count);
  }

  // The same, and moves past them. They are valid until the next call.
  std::string_view take_bytes(std::size_t count) {
    const std::string_view bytes = peek(count);
    m_next += bytes.size();
    return bytes;
  }

  // An unsigned integer of at most 8 bytes.
  std::uint64_t read_bits(std::size_t size, bool big_endian) {
    const std::string_view bytes = take_bytes(size);
    if (bytes.size() < size) fail("the file is cut off");
    return to_bits(bytes, big_endian);
  }

  // An IEEE 754 number of 4 or 8 bytes.
  double read_real(std::size_t size, bool big_endian) { return to_real(read_bits(size, big_endian), size); }

  // Turns UTF-16 and UTF-32 into UTF-8 from here on. Code pages need no decoding: they agree on the digits.
  void detect_encoding() {
    using namespace std::string_view_literals;
    const std::string_view start = peek(256);
    if (starts_with(start, "\xFF\xFE\0\0"sv) || starts_with(start, "\0\0\xFE\xFF"sv)) {
      m_unit_size = 4;
      m_big_endian = start[0] == '\0';
    } else if (starts_with(start, "\xFF\xFE") || is_mostly_ascii_in_utf16(start, false)) {
      m_unit_size = 2;
    } else if (starts_with(start, "\xFE\xFF") || is_mostly_ascii_in_utf16(start, true)) {
      m_unit_size = 2;
      m_big_endian = true;
    } else {
      return;
    }
    m_undecoded = m_buffer.substr(m_next);
    m_buffer.clear();
    m_next = 0;
    decode();
  }

  // Zero bytes pad names and files. They are safe to let through in a format that tells where its data ends.
  void allow_zero_bytes() { m_allows_zero_bytes = true; }

  // Whether the last row had a line ending. Without one, it may be cut off.
  bool row_is_ended() const { return m_row_is_ended; }

  // The next row without its ending, valid until the next call. Returns false at the end of the file.
  bool read_row(std::string_view& row) {
    if (peek(1).empty()) return false;
    m_place = {++m_rows};
    if (m_is_packed) check_size(m_rows, 32, "rows when unpacked");
    m_row.clear();
    m_row_is_ended = false;
    unsigned char all_bits = 0;
    while (!peek(1).empty()) {
      std::size_t end = m_next;
      for (; end < m_buffer.size() && m_buffer[end] != '\n' && m_buffer[end] != '\r'; ++end) all_bits |= m_buffer[end];
      take_text(end);
      if (end == m_buffer.size()) continue;
      m_next += peek(2) == "\r\n" ? 2 : 1;
      m_row_is_ended = true;
      break;
    }
    if (m_allows_zero_bytes) m_row.erase(m_row.find_last_not_of(std::string_view("\0\x1A", 2)) + 1);
    m_row_is_plain = all_bits < 0x80;
    if (!m_row_is_plain) replace_typography();
    if (m_row == "\x1A") m_row.clear(); // The end-of-file mark of DOS.
    row = m_row;
    return true;
  }

  // The name that follows `keyword`, the first word of the last row, with its characters as the file has them.
  std::string_view name_after(std::string_view keyword) const {
    const std::string_view row = m_row_is_plain ? m_row : m_written_row;
    const std::size_t start = row.find(keyword);
    return start == std::string_view::npos ? std::string_view() : name_in(row.substr(start + keyword.size()));
  }

  // The next row that holds more than a comment, without the comment.
  bool read_content(std::string_view& row) {
    while (read_row(row)) {
      row = trimmed(row.substr(0, comment_start(row)));
      if (!row.empty()) return true;
    }
    return false;
  }

private:
  static constexpr std::size_t piece_size = 16384;

  struct Mark {
    std::size_t next, rows, digits, passed;
    Place place;
  };

  Input_error error_at(Place place, const std::string& cause) const {
    if (place.record == nullptr) return {m_name, place.number, cause + m_hint};
    return {m_name, 0, std::string(place.record) + " " + std::to_string(place.number) + ": " + cause};
  }

  std::size_t most_of(std::size_t for_each_segment) const {
    const std::size_t segments = std::max<std::size_t>(m_options.max_segments, 1000000);
    return std::min(segments, SIZE_MAX / for_each_segment) * for_each_segment;
  }

  // A `#` inside a number is part of it: `0 0 1.#INF` must not become `0 0 1.`.
  static std::size_t comment_start(std::string_view row) {
    std::size_t start = row.find('#');
    while (start >= 2 && start < row.size() && is_windows_nan(row.substr(start - 2))) start = row.find('#', start + 1);
    return start;
  }

  static bool is_mostly_ascii_in_utf16(std::string_view bytes, bool big_endian) {
    std::size_t ascii = 0;
    for (std::size_t i = 0; i + 2 <= bytes.size(); i += 2) {
      const std::uint64_t unit = to_bits(bytes.substr(i, 2), big_endian);
      if (unit < '\t') return false;
      if (unit < 0x80) ++ascii;
    }
    return 4 * ascii > bytes.size();
  }

  bool refill() {
    if (m_mark && m_next > most_of(128)) m_mark.reset();
    const std::size_t used = m_mark ? std::exchange(m_mark->next, 0) : m_next;
    m_buffer.erase(0, used);
    m_next -= used;
    std::string& target = m_unit_size == 1 ? m_buffer : m_undecoded;
    const std::size_t old_size = target.size();
    target.resize(old_size + piece_size);
    std::size_t count = 0;
    try {
      if (m_read) count = m_read(&target[old_size], piece_size);
    } catch (const std::ios_base::failure& failure) {
      stop("cannot be read: " + failure.code().message());
    }
    target.resize(old_size + count);
    if (count < piece_size) m_read = nullptr;
    if (m_is_packed) check_size(m_unpacked_size += count, 384, "bytes when unpacked");
    if (m_unit_size > 1) decode();
    if (count == 0 && m_next == m_buffer.size() && !m_undecoded.empty()) stop("the file is cut off inside a character");
    return count > 0;
  }

  void decode() {
    const auto unit = [&](std::size_t at) {
      return static_cast<std::uint32_t>(to_bits(std::string_view(m_undecoded).substr(at, m_unit_size), m_big_endian));
    };
    std::size_t next = 0;
    for (; next + m_unit_size <= m_undecoded.size(); next += m_unit_size) {
      std::uint32_t code = unit(next);
      if (m_unit_size == 2 && code >> 10 == 0xD800 >> 10) {
        if (next + 4 > m_undecoded.size()) break;
        if (unit(next + 2) >> 10 == 0xDC00 >> 10) code = 0x10000 + ((code & 0x3FF) << 10 | (unit(next += 2) & 0x3FF));
      }
      append_utf8(code, m_buffer);
    }
    m_undecoded.erase(0, next);
  }

  void take_text(std::size_t end) {
    const std::string_view text = std::string_view(m_buffer).substr(m_next, end - m_next);
    m_next = end;
    if (!m_allows_zero_bytes && text.find('\0') != std::string_view::npos) fail("a zero byte: this is not a text file");
    m_row += text;
    if (m_row.size() <= piece_size) return;
    check_size(m_row.size(), 256, "bytes in a row");
    // An endless number is named for what it is. Shorter ones are checked when they are parsed.
    if (text.size() > std::max(m_options.max_digits, piece_size / 2) && std::all_of(text.begin(), text.end(), is_digit))
      fail_for_digits();
  }

  // Byte-order marks, and the spaces and minus signs that come with text copied from a document.
  void replace_typography() {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> replacements = {
        {{"\xEF\xBB\xBF", ""},
         {"\xE2\x80\x8B", ""},
         {"\xE2\x88\x92", "-"},
         {"\xC2\xA0", " "},
         {"\xE2\x80\xAF", " "},
         {"\xE2\x80\x89", " "},
         {"\xE3\x80\x80", " "},
         {"\xA0", " "}}};
    std::string plain;
    for (std::string_view rest = m_row; !rest.empty();) {
      std::string_view from = rest.substr(0, std::max<std::size_t>(printable_length(rest), 1)), to = from;
      if (!is_ascii(from[0]))
        for (const auto& replacement : replacements)
          if (from == replacement.first) to = replacement.second;
      plain += to;
      rest.remove_prefix(from.size());
    }
    m_written_row = std::exchange(m_row, std::move(plain));
  }

  Byte_reader m_read; // Empty at the end of the file.
  std::string m_name, m_hint;
  const Read_options& m_options;
  Totals& m_totals;
  mutable std::size_t m_notice_count = 0;
  std::string m_buffer, m_undecoded, m_row, m_written_row;
  std::size_t m_next = 0, m_rows = 0, m_unit_size = 1, m_unpacked_size = 0;
  bool m_big_endian = false, m_is_packed = false, m_allows_zero_bytes = false, m_row_is_ended = false;
  bool m_row_is_plain = true;
  Place m_place, m_first_passed;
  std::vector<std::string> m_passed;
  std::optional<Mark> m_mark;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_SOURCE_H
