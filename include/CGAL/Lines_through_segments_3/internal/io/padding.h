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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PADDING_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PADDING_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

#include <algorithm>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// Programs fill a file up to a block with these, or end it with a line ending.
inline constexpr std::string_view filling("\0\x1A\xFF \t\r\n", 7);

inline bool is_filling(std::string_view bytes) { return bytes.find_first_not_of(filling) == std::string_view::npos; }

// Filling, perhaps after some words such as `endsolid`. Binary records are not like this: they have zero bytes inside.
inline bool is_padding(std::string_view bytes) {
  bytes = bytes.substr(0, bytes.find_last_not_of(filling) + 1);
  return std::all_of(bytes.begin(), bytes.end(),
                     [](char c) { return (c >= ' ' && c <= '~') || c == '\t' || c == '\r' || c == '\n'; });
}

inline void expect_end_of_bytes(Source& source) {
  source.set_place({});
  std::size_t size = 0;
  for (std::string_view bytes; !(bytes = source.take_bytes(4096)).empty();) {
    if (!(size == 0 ? is_padding(bytes) : is_filling(bytes)))
      source.fail("the file has more data than its header counts");
    source.check_size(size += bytes.size(), 256, "bytes of padding");
    if (bytes != "\n" && bytes != "\r\n") source.pass_over("padding after the last record");
  }
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PADDING_H
