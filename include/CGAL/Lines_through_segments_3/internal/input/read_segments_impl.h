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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_INPUT_READ_SEGMENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_INPUT_READ_SEGMENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/input/Ply_reader.h>
#include <CGAL/Lines_through_segments_3/internal/input/Table_reader.h>
#include <CGAL/Lines_through_segments_3/internal/input/cuts.h>
#include <CGAL/Lines_through_segments_3/internal/input/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/input/read_obj.h>
#include <CGAL/Lines_through_segments_3/internal/input/read_off.h>
#include <CGAL/Lines_through_segments_3/internal/input/read_polylines.h>
#include <CGAL/Lines_through_segments_3/internal/input/read_stl.h>

#include <cerrno>
#include <fstream>
#include <ostream>
#include <system_error>

namespace CGAL::Lines_through_segments {
namespace internal::input {

inline Input_format choose_format(const std::string& name, const Read_options& options) {
  if (options.format) return *options.format;
  const std::string lower = lower_case(name);
  if (ends_with(lower, ".polylines.txt")) return Input_format::POLYLINES;
  const std::size_t dot = lower.rfind('.');
  return input_format_from_name(dot == std::string::npos ? "" : lower.substr(dot + 1)).value_or(Input_format::TABLE);
}

inline bool is_mesh(Input_format format) { return format != Input_format::TABLE && format != Input_format::POLYLINES; }

inline std::ifstream open_file(const std::string& path) {
  errno = 0;
  std::ifstream in(path, std::ios::binary);
  if (!in) throw Input_error(path, 0, "cannot be opened: " + std::generic_category().message(errno));
  return in;
}

// Names the files that are often mistaken for text.
inline void prepare(Source& source) {
  const std::string_view start = source.peek(8);
  if (starts_with(start, "PK\x03\x04") || starts_with(start, "\xD0\xCF\x11\xE0"))
    source.fail("this is a workbook or a ZIP archive; save the sheet as CSV, or unpack the archive");
  if (starts_with(start, "\x1F\x8B\x08")) source.fail("this file is compressed; unpack it with gunzip");
  if (starts_with(start, "\x93NUMPY")) source.fail("this is a binary NumPy array; save it with numpy.savetxt");
  source.detect_encoding();
}

inline Indexed_mesh read_indexed_mesh(Source& source, Input_format format) {
  Mesh_builder builder(source);
  if (format == Input_format::OBJ) read_obj(source, builder);
  if (format == Input_format::OFF) read_off(source, builder);
  if (format == Input_format::PLY) Ply_reader(source, builder).read();
  if (format == Input_format::STL) read_stl(source, builder);
  Indexed_mesh mesh = builder.finish();
  source.set_place({});
  if (mesh.points.empty()) source.fail("the file has no points");
  return mesh;
}

inline std::vector<Rational_segment> mesh_segments(const Source& source, const Indexed_mesh& mesh) {
  if (mesh.edges.empty())
    source.fail("no segments: the file has " + counted(mesh.points.size(), "point") + ", but no face or line");
  const std::vector<bool> stays =
      source.options().feature_edges ? find_feature_edges(mesh) : std::vector<bool>(mesh.edges.size(), true);
  std::vector<Rational_segment> segments;
  for (std::size_t i = 0; i < stays.size(); ++i)
    if (stays[i]) segments.emplace_back(mesh.points[mesh.edges[i].source], mesh.points[mesh.edges[i].target]);
  if (source.options().cuts) append_cuts(source, mesh, stays, segments);
  return segments;
}

} // namespace internal::input

CGAL_LTS_FUNCTION std::optional<Input_format> input_format_from_name(std::string_view name) {
  using internal::input::is_keyword;
  if (internal::input::is_one_of(name, {"table", "csv", "tsv", "txt"})) return Input_format::TABLE;
  if (is_keyword(name, "polylines")) return Input_format::POLYLINES;
  if (is_keyword(name, "obj")) return Input_format::OBJ;
  if (is_keyword(name, "off")) return Input_format::OFF;
  if (is_keyword(name, "ply")) return Input_format::PLY;
  if (is_keyword(name, "stl")) return Input_format::STL;
  return {};
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(std::istream& in, const std::string& name,
                                                              const Read_options& options) {
  using namespace internal::input;
  const Input_format format = choose_format(name, options);
  Source source(in, name, options);
  prepare(source);
  std::vector<Rational_segment> segments = is_mesh(format) ? mesh_segments(source, read_indexed_mesh(source, format))
                                           : format == Input_format::TABLE ? Table_reader(source).read()
                                                                           : read_polylines(source);
  if (segments.empty()) source.fail_at({}, "the file has no segments");
  return segments;
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(const std::string& path, const Read_options& options) {
  std::ifstream in = internal::input::open_file(path);
  return read_segments(in, path, options);
}

CGAL_LTS_FUNCTION Rational_mesh read_mesh(std::istream& in, const std::string& name, const Read_options& options) {
  using namespace internal::input;
  const Input_format format = choose_format(name, options);
  if (!is_mesh(format))
    throw Input_error(name, 0,
                      "a mesh is needed: an OBJ, OFF, PLY or STL file, known by its extension or by --input-format");
  Source source(in, name, options);
  prepare(source);
  Indexed_mesh mesh = read_indexed_mesh(source, format);
  return {std::move(mesh.points), std::move(mesh.faces)};
}

CGAL_LTS_FUNCTION Rational_mesh read_mesh(const std::string& path, const Read_options& options) {
  std::ifstream in = internal::input::open_file(path);
  return read_mesh(in, path, options);
}

CGAL_LTS_FUNCTION void write_segments(std::ostream& out, const std::vector<Rational_segment>& segments) {
  out << std::to_string(segments.size()) << '\n';
  for (std::size_t i = 0; i < segments.size() && out; ++i) {
    std::string row;
    for (int k = 0; k < 6; ++k) row.append(internal::input::number_text(segments[i][k / 3][k % 3])).append(" ");
    out << row.append("# ").append(std::to_string(i)).append("\n");
  }
}

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_INPUT_READ_SEGMENTS_IMPL_H
