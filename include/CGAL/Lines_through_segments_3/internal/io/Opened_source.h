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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_OPENED_SOURCE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_OPENED_SOURCE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Input_file.h>
#include <CGAL/Lines_through_segments_3/internal/io/Ply_reader.h>
#include <CGAL/Lines_through_segments_3/internal/io/Table_reader.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_obj.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_off.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_polylines.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_stl.h>

#include <cerrno>
#include <fstream>
#include <memory>
#include <system_error>

namespace CGAL::Lines_through_segments::internal::input {

inline std::optional<Input_format> format_called(std::string_view name) {
  if (is_one_of(name, {"table", "csv", "tsv", "txt"})) return Input_format::TABLE;
  if (is_keyword(name, "polylines")) return Input_format::POLYLINES;
  if (is_keyword(name, "obj")) return Input_format::OBJ;
  if (is_keyword(name, "off")) return Input_format::OFF;
  if (is_keyword(name, "ply")) return Input_format::PLY;
  if (is_keyword(name, "stl")) return Input_format::STL;
  if (is_one_of(name, {"gltf", "glb"})) return Input_format::GLTF;
  return {};
}

inline Input_format choose_format(const Input_file& file, const Read_options& options) {
  std::string name = lower_case(file.name);
  if (ends_with(name, ".gz")) name.resize(name.size() - 3);
  if (ends_with(name, ".polylines.txt")) name.resize(name.size() - 4);
  const std::size_t dot = name.rfind('.');
  const Input_format named =
      format_called(dot == std::string::npos ? "" : name.substr(dot + 1)).value_or(Input_format::TABLE);
  return file.trusts_extension && named != Input_format::TABLE ? named : options.format.value_or(named);
}

inline bool is_mesh(Input_format format) { return format != Input_format::TABLE && format != Input_format::POLYLINES; }

inline std::ifstream open_file(const std::string& path) {
  errno = 0;
  std::ifstream in(path, std::ios::binary);
  if (!in) throw Input_error(path, 0, "cannot be opened: " + std::generic_category().message(errno));
  return in;
}

inline bool is_gzip(std::string_view start) { return starts_with(start, "\x1F\x8B\x08"); }

// Names the files that are often mistaken for text.
inline void prepare(Source& source) {
  const std::string start(source.peek(8));
  if (starts_with(start, "PK\x03\x04") || starts_with(start, "\xD0\xCF\x11\xE0"))
    source.fail("this is a workbook or a ZIP archive; save the sheet as CSV, or unpack the archive");
  if (is_gzip(start)) source.fail("this file is compressed; unpack it with gunzip");
  if (starts_with(start, "\xFD\x37zXZ") || starts_with(start, "\x28\xB5\x2F\xFD") ||
      (starts_with(start, "BZh") && ends_with(start, "1AY&")))
    source.fail("this file is compressed by xz, zstd or bzip2; unpack it");
  if (const std::size_t mark = source.peek(262).rfind("ustar"); mark == 257 && source.peek(257).back() == '\0')
    source.fail("this is a tar archive; unpack it");
  if (starts_with(start, "\x93NUMPY")) source.fail("this is a binary NumPy array; save it with numpy.savetxt");
  source.detect_encoding();
}

// A source in a known format, with the file that it reads, if it is not given a stream.
class Opened_source {
public:
  Opened_source(const Input_file& input, const Read_options& options, const Added_readers& added, Totals& totals)
      : m_input(input), m_added(added), m_file(input.stream != nullptr ? std::ifstream() : open_file(input.name)),
        m_source(input.stream != nullptr ? *input.stream : m_file, input.name, options, totals),
        m_format(choose_format(input, options)) {
    if (added.gunzip != nullptr && is_gzip(m_source.peek(3))) m_source.unpack(added.gunzip);
    prepare(m_source);
    if (m_format != Input_format::TABLE) return;
    const std::string_view start = m_source.peek(4096);
    if (starts_with(start, "glTF\x02") && !options.format) m_format = Input_format::GLTF;
    if (starts_with(start, "{") && start.find('"') != std::string_view::npos)
      m_source.set_hint("if this is glTF, give --input-format gltf");
  }

  Source& source() { return m_source; }

  bool has_mesh() const { return is_mesh(m_format); }

  std::unique_ptr<Mesh_builder> read_mesh(Mesh_use use) {
    if (!is_mesh(m_format))
      m_source.fail_at({}, "a mesh is needed: an OBJ, OFF, PLY, STL or glTF file, known by its extension or by "
                           "--input-format");
    if (m_format == Input_format::GLTF && m_added.read_gltf == nullptr)
      m_source.fail("glTF is read by lts, but not by the library; turn it into a table with lts convert");
    auto builder = std::make_unique<Mesh_builder>(m_source, use);
    if (m_format == Input_format::OBJ) read_obj(m_source, *builder);
    if (m_format == Input_format::OFF) read_off(m_source, *builder);
    if (m_format == Input_format::PLY) Ply_reader(m_source, *builder).read();
    if (m_format == Input_format::STL) read_stl(m_source, *builder);
    if (m_format == Input_format::GLTF) m_added.read_gltf(m_source, *builder, m_input);
    close();
    builder->finish();
    return builder;
  }

  std::vector<Rational_point> read_points(const std::function<std::string(const Rational_point&)>& check) {
    if (m_format != Input_format::TABLE) m_source.fail_at({}, "a table is needed, with x, y and z in each row");
    return Table_reader(m_source, Table_item::point()).read_points(check);
  }

  // For a file that has no mesh.
  Coded_segments read_coded() {
    Coded_segments coded = m_format == Input_format::TABLE
                               ? Table_reader(m_source, Table_item::segment()).read_segments()
                               : read_polylines(m_source);
    close();
    return coded;
  }

private:
  void close() {
    m_source.close();
    m_file.close();
  }

  const Input_file& m_input;
  const Added_readers& m_added;
  std::ifstream m_file;
  Source m_source;
  Input_format m_format;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_OPENED_SOURCE_H
