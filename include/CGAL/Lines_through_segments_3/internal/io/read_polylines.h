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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_POLYLINES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_POLYLINES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_numbers.h>

#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

inline std::vector<Rational_segment> decode_polylines(std::string_view codes, const std::vector<std::size_t>& sizes) {
  std::vector<Rational_segment> segments;
  for (const std::size_t size : sizes) {
    Rational_point previous = take_point(codes);
    if (size == 1) segments.emplace_back(previous, previous);
    for (std::size_t i = 1; i < size; ++i) {
      segments.emplace_back(previous, take_point(codes));
      previous = segments.back().target();
    }
  }
  return segments;
}

// A polyline is one row, or a count alone and then rows of points. A polyline of one point is a point segment.
inline Coded_segments read_polylines(Source& source) {
  Mesh_numbers numbers(source);
  std::string codes;
  std::vector<std::size_t> sizes;
  std::size_t segment_count = 0;
  for (std::string_view row; source.read_content(row);) {
    const Place start = source.place();
    const std::size_t size = read_size(source, without_comma(take_word(row)), "a count of points");
    const bool spans_rows = row.empty();
    for (std::size_t i = 0; i < size; ++i) {
      if (row.empty() && !(spans_rows && source.read_content(row)))
        source.fail_at(start, "the count is " + std::to_string(size) + ", but the polyline has " + counted(i, "point"));
      codes += numbers.take_point(row);
      if (i > 0 || size == 1) source.check_segment_count(++segment_count);
    }
    if (!row.empty()) source.fail("the count is " + std::to_string(size) + ", but the polyline has more points");
    if (size > 0) sizes.push_back(size);
  }
  numbers.finish();
  return {segment_count,
          [codes = std::move(codes), sizes = std::move(sizes)] { return decode_polylines(codes, sizes); }};
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_POLYLINES_H
