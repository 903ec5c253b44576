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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_COLUMN_NAMES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_COLUMN_NAMES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/text.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Finds the coordinates among the names in a header.
namespace CGAL::Lines_through_segments::internal::input {

// Where x1, y1, z1, x2, y2 and z2 are, or x, y and z.
using Columns = std::vector<std::size_t>;

// The axis that a name stands for, and the rest of the name: `Start X (mm)` has axis 0 and end `start`.
struct Coordinate_name {
  std::size_t column, axis;
  std::string end;
};

// The runs of letters and of digits, in lower case, without units and filler. `StartX` is two runs.
inline std::vector<std::string> name_parts(std::string_view name) {
  const auto is_capital = [](char c) { return c != lower_case(c); };
  const auto is_small = [&](char c) { return is_letter(c) && !is_capital(c); };
  std::vector<std::string> parts;
  for (std::size_t begin = 0, end = 1; begin < name.size(); begin = end++) {
    const char first = name[begin];
    for (const char* delta : {"\xCE\x94", "\xCE\xB4", "\xE2\x88\x86"})
      if (starts_with(name.substr(begin), delta)) parts.emplace_back("delta");
    if (!is_digit(first) && !is_letter(first)) continue;
    const auto goes_on = [&](char c) {
      return is_digit(first) ? is_digit(c) : is_small(c) || (is_capital(c) && is_capital(name[end - 1]));
    };
    while (end < name.size() && goes_on(name[end])) ++end;
    const std::string_view part = name.substr(begin, end - begin);
    if (!is_one_of(part, {"point", "pt", "vertex", "coord", "coordinate", "pos", "position", "mm", "cm", "m", "km",
                          "in", "ft"}))
      parts.push_back(lower_case(part));
  }
  return parts;
}

// What the two ends of a segment are called.
inline constexpr std::array<std::array<std::string_view, 2>, 23> end_names = {
    {{"1", "2"},          {"0", "1"},       {"p1", "p2"},   {"p0", "p1"},         {"v1", "v2"},   {"v0", "v1"},
     {"a", "b"},          {"p", "q"},       {"i", "j"},     {"s", "e"},           {"s", "t"},     {"start", "end"},
     {"start", "stop"},   {"begin", "end"}, {"from", "to"}, {"source", "target"}, {"src", "dst"}, {"src", "tgt"},
     {"first", "second"}, {"", "1"},        {"", "2"},      {"", "end"},          {"", ""}}};

inline bool is_direction(std::string_view end) {
  return is_one_of(end, {"d", "n", "u", "v", "dir", "direction", "delta", "normal", "vec", "vector", "size", "length",
                         "offset", "extent", "shift", "displacement", "center", "centre", "mid"});
}

inline std::optional<Coordinate_name> coordinate_name(std::string_view name, std::size_t column) {
  if (name.size() > 100) return {};
  const auto is_axis = [](char c) { return c >= 'x' && c <= 'z'; };
  const auto is_known = [](std::string_view end) {
    for (const auto& pair : end_names)
      if (end == pair[0] || end == pair[1]) return true;
    return is_direction(end);
  };
  std::string rest;
  std::optional<std::size_t> axis;
  for (const std::string& part : name_parts(name)) {
    if (!axis && part.size() == 1 && is_axis(part[0]))
      axis = part[0] - 'x';
    else
      rest += part;
  }
  if (axis) return Coordinate_name{column, *axis, rest};
  if (rest.empty()) return {};
  const std::string tail = rest.substr(1), head = rest.substr(0, rest.size() - 1);
  if (is_axis(rest.front()) && is_known(tail)) return Coordinate_name{column, std::size_t(rest.front() - 'x'), tail};
  if (is_axis(rest.back()) && is_known(head)) return Coordinate_name{column, std::size_t(rest.back() - 'x'), head};
  return {};
}

inline std::vector<Coordinate_name> coordinate_names(const Words& cells) {
  std::vector<Coordinate_name> names;
  for (std::size_t column = 0; column < cells.size(); ++column)
    if (std::optional<Coordinate_name> name = coordinate_name(cells[column], column)) names.push_back(std::move(*name));
  return names;
}

// Empty unless each of the six names is there exactly once. Equal ends are told apart by their order.
inline std::optional<Columns> columns_of_ends(const std::vector<Coordinate_name>& names, std::string_view first,
                                              std::string_view second) {
  std::array<std::optional<std::size_t>, 6> found;
  for (const Coordinate_name& name : names) {
    if (name.end != first && name.end != second) continue;
    const bool is_first = name.end == first && (first != second || !found[name.axis]);
    std::optional<std::size_t>& column = found[name.axis + (is_first ? 0 : 3)];
    if (column) return {};
    column = name.column;
  }
  Columns columns(6);
  for (std::size_t i = 0; i < 6; ++i) {
    const std::optional<std::size_t> column = found[i];
    if (!column) return {};
    columns[i] = *column;
  }
  return columns;
}

// Empty unless the names give exactly one pair of points.
inline std::optional<Columns> find_columns(const std::vector<Coordinate_name>& names) {
  std::optional<Columns> result;
  for (const auto& ends : end_names) {
    const std::optional<Columns> columns = columns_of_ends(names, ends[0], ends[1]);
    if (columns && result) return {};
    if (columns) result = columns;
  }
  if (result || names.size() != 6) return result;

  // Two ends in another language.
  const std::string& first = names[0].end;
  for (const Coordinate_name& name : names)
    if (name.end != first && !first.empty() && !name.end.empty() && !is_direction(first) && !is_direction(name.end))
      return columns_of_ends(names, first, name.end);
  return {};
}

// Empty unless the names give one point. Of several, `x`, `y` and `z` with nothing more to their names are taken.
inline std::optional<Columns> find_point_columns(std::vector<Coordinate_name> names) {
  if (names.size() > 3)
    names.erase(
        std::remove_if(names.begin(), names.end(), [](const Coordinate_name& name) { return !name.end.empty(); }),
        names.end());
  std::sort(names.begin(), names.end(), [](const auto& a, const auto& b) { return a.axis < b.axis; });
  Columns columns;
  for (const Coordinate_name& name : names) {
    if (name.axis != columns.size() || name.end != names[0].end) return {};
    columns.push_back(name.column);
  }
  return columns.size() == 3 ? std::optional(columns) : std::nullopt;
}

// What each row of a table holds, and how messages speak of it.
struct Table_item {
  std::size_t size;
  std::string noun, size_in_words, names, names_in_words;

  static Table_item segment() { return {6, "segment", "six", "x1,y1,z1,x2,y2,z2", "x1, y1, z1, x2, y2 and z2"}; }
  static Table_item point() { return {3, "point", "three", "x,y,z", "x, y and z"}; }

  std::optional<Columns> columns_in(const Words& cells) const {
    return size == 6 ? find_columns(coordinate_names(cells)) : find_point_columns(coordinate_names(cells));
  }
};

// Whether six names that give no axes may still be two points, one after the other: `east1,north1,up1,east2,...`, or
// placeholders such as `V1` to `V6` and `a` to `f`.
inline bool may_name_two_points(const Words& names) {
  const auto share_a_part = [&](std::size_t first) {
    const std::vector<std::string> parts = name_parts(names[first]);
    return std::any_of(parts.begin(), parts.end(), [&](const std::string& part) {
      const auto has_part = [&](std::string_view name) {
        const std::vector<std::string> own = name_parts(name);
        return std::count(own.begin(), own.end(), part) > 0;
      };
      return (part.size() == 1 || !is_direction(part)) && has_part(names[first + 1]) && has_part(names[first + 2]);
    });
  };
  const auto breaks_alphabet = [](std::string_view a, std::string_view b) {
    return a.size() != 1 || b.size() != 1 || b[0] != a[0] + 1;
  };
  return (share_a_part(0) && share_a_part(3)) ||
         std::adjacent_find(names.begin(), names.end(), breaks_alphabet) == names.end();
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_COLUMN_NAMES_H
