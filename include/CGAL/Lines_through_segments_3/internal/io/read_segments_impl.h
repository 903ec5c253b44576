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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_SEGMENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_SEGMENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/io/Ply_reader.h>
#include <CGAL/Lines_through_segments_3/internal/io/Table_reader.h>
#include <CGAL/Lines_through_segments_3/internal/io/cuts.h>
#include <CGAL/Lines_through_segments_3/internal/io/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_obj.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_off.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_polylines.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_stl.h>

#include <cerrno>
#include <deque>
#include <fstream>
#include <iterator>
#include <memory>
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

inline std::shared_ptr<Mesh_builder> read_mesh(Source& source, Input_format format) {
  auto builder = std::make_shared<Mesh_builder>(source);
  if (format == Input_format::OBJ) read_obj(source, *builder);
  if (format == Input_format::OFF) read_off(source, *builder);
  if (format == Input_format::PLY) Ply_reader(source, *builder).read();
  if (format == Input_format::STL) read_stl(source, *builder);
  builder->finish();
  return builder;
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

inline Coded_segments read_coded(Source& source, Input_format format) {
  if (format == Input_format::TABLE) return Table_reader(source).read();
  if (format == Input_format::POLYLINES) return read_polylines(source);
  const std::shared_ptr<Mesh_builder> mesh = read_mesh(source, format);
  return {mesh->edge_count(), [&source, mesh] { return mesh_segments(source, mesh->decode()); }};
}

// A source with the file that it reads, if it is not given a stream.
struct Opened_source {
  Opened_source(const Input_file& input, const Read_options& options, Totals& totals)
      : file(input.stream != nullptr ? std::ifstream() : open_file(input.name)),
        source(input.stream != nullptr ? *input.stream : file, input.name, options, totals) {
    prepare(source);
  }

  std::ifstream file;
  Source source;
};

} // namespace internal::input

namespace internal {

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files,
                                                            const Read_options& options) {
  input::Totals totals;
  std::deque<input::Opened_source> sources;
  std::vector<input::Coded_segments> coded;
  for (const Input_file& file : files) {
    input::Opened_source& opened = sources.emplace_back(file, options, totals);
    coded.push_back(read_coded(opened.source, input::choose_format(file.name, options)));
    opened.file.close();
    totals.segments += coded.back().count;
  }
  std::vector<Rational_segment> joined;
  for (std::size_t k = 0; k < files.size(); ++k) {
    totals.segments = joined.size();
    std::vector<Rational_segment> segments = std::exchange(coded[k].decode, nullptr)();
    sources[k].source.set_place({});
    if (segments.empty()) sources[k].source.fail("the file has no segments");
    sources[k].source.check_segment_count(segments.size()); // Cuts add to the count.
    joined.insert(joined.end(), std::make_move_iterator(segments.begin()), std::make_move_iterator(segments.end()));
  }
  return joined;
}

CGAL_LTS_FUNCTION Polygon_soup read_polygon_soup(const Input_file& file, const Read_options& options) {
  const Input_format format = input::choose_format(file.name, options);
  if (!input::is_mesh(format))
    throw Input_error(file.name, 0,
                      "a mesh is needed: an OBJ, OFF, PLY or STL file, known by its extension or by --input-format");
  input::Totals totals;
  input::Opened_source opened(file, options, totals);
  input::Indexed_mesh mesh = read_mesh(opened.source, format)->decode();
  Polygon_soup soup{std::move(mesh.points), std::move(mesh.faces), {}};
  std::vector<bool> is_side(mesh.edges.size());
  for (const std::size_t edge : mesh.sides) is_side[edge] = true;
  for (std::size_t edge = 0; edge < mesh.edges.size(); ++edge)
    if (!is_side[edge]) soup.wires.push_back({mesh.edges[edge].source, mesh.edges[edge].target});
  return soup;
}

} // namespace internal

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
  return internal::read_joined({{name, &in}}, options);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(const std::string& path, const Read_options& options) {
  return internal::read_joined({{path}}, options);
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

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_SEGMENTS_IMPL_H
