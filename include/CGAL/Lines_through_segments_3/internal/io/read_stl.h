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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Text_stl_reader.h>
#include <CGAL/Lines_through_segments_3/internal/io/padding.h>

#include <string>

namespace CGAL::Lines_through_segments::internal::input {

inline constexpr std::size_t stl_record_size = 50;

inline void read_stl_record(Source& source, Mesh_builder& mesh, std::size_t number) {
  source.set_place({number, "triangle"});
  for (int axis = 0; axis < 3; ++axis) source.read_bits(4, false); // The normal.
  for (int corner = 0; corner < 3; ++corner) mesh.add_new_corner(read_point_code(source, false));
  source.read_bits(2, false);
  mesh.end_face();
}

// Programs that write in one pass leave the count at 0, or too low. Whole records after the `count` first are read, and
// the size of the file must then come out even. Returns the true count.
inline std::size_t read_uncounted_stl_records(Source& source, Mesh_builder& mesh, std::size_t count) {
  std::size_t total = count, zero_records = 0; // These are triangles if a proper one follows, and else padding.
  for (std::string_view record; (record = source.peek(stl_record_size)).size() == stl_record_size;) {
    if (record.find_first_not_of('\0') == std::string_view::npos) {
      source.take_bytes(stl_record_size);
      source.check_size(++zero_records * stl_record_size, 256, "bytes of padding");
      continue;
    }
    if (is_padding(record)) break;
    for (; zero_records > 0; --zero_records, ++total) {
      std::string origin;
      for (int axis = 0; axis < 3; ++axis) append_double(source, 0, origin);
      for (int corner = 0; corner < 3; ++corner) mesh.add_new_corner(origin);
      mesh.end_face();
    }
    read_stl_record(source, mesh, ++total);
  }
  if (zero_records > 0) source.pass_over("padding after the last record");
  const std::string_view rest = source.peek(stl_record_size);
  if ((total > count || count == 0) && rest.size() < stl_record_size && !rest.empty() && rest != "\n" && rest != "\r\n")
    source.fail_at({total + zero_records + 1, "triangle"},
                   "the file is cut off; its header counts " + counted(count, "triangle"));
  return total;
}

inline void read_binary_stl(Source& source, Mesh_builder& mesh) {
  if (source.peek(84).size() < 84) source.fail("the file is cut off inside its header");
  source.take_bytes(80);
  const std::size_t count = source.read_bits(4, false);
  for (std::size_t i = 0; i < count; ++i) read_stl_record(source, mesh, i + 1);
  if (const std::size_t total = read_uncounted_stl_records(source, mesh, count); total > count)
    source.notice_at({}, "the header counts " + counted(count, "triangle") + ", but the file has " +
                             std::to_string(total) + "; all are read");
  // Bytes too few to reach a vertex can be anything.
  if (const std::size_t size = source.peek(13).size(); size < 13 && !is_padding(source.peek(size))) {
    source.take_bytes(size);
    source.pass_over("padding after the last record");
  }
  expect_end_of_bytes(source);
}

// A binary file may start with `solid` too, but its count or its first triangle has a control byte. So has a text file
// whose name is padded with zeros; but that has a facet in words after the 84 bytes of a binary header.
inline void read_stl(Source& source, Mesh_builder& mesh) {
  const std::string start = lower_case(source.peek(1024));
  const auto is_control = [](char c) { return static_cast<unsigned char>(c) < '\t'; };
  const bool has_control =
      std::any_of(start.begin(), start.begin() + std::min<std::size_t>(start.size(), 134), is_control);
  const auto has = [&](const char* word, std::size_t from) { return start.find(word, from) != std::string::npos; };
  if (has_control && !(has("vertex", 0) && has("loop", 0) && (has("facet", 84) || has("solid", 84))))
    read_binary_stl(source, mesh);
  else
    Text_stl_reader(source, mesh).read();
}

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_STL_H
