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
#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_obj.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_off.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_polylines.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_stl.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>

#include <cerrno>
#include <deque>
#include <fstream>
#include <iterator>
#include <map>
#include <memory>
#include <ostream>
#include <system_error>

namespace CGAL::Lines_through_segments {
namespace internal::input {

inline Input_format choose_format(const std::string& name, const Read_options& options) {
  if (options.format) return *options.format;
  std::string lower = lower_case(name);
  if (ends_with(lower, ".gz")) lower.resize(lower.size() - 3);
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

inline Polygon_soup to_soup(Indexed_mesh mesh) {
  Polygon_soup soup{std::move(mesh.points), std::move(mesh.faces), {}};
  std::vector<bool> is_side(mesh.edges.size());
  for (const std::size_t edge : mesh.sides) is_side[edge] = true;
  for (std::size_t edge = 0; edge < mesh.edges.size(); ++edge)
    if (!is_side[edge]) soup.wires.push_back({mesh.edges[edge].source, mesh.edges[edge].target});
  return soup;
}

// What faces without a name are called: the name of their file, with its folders only if another file has it too.
inline std::vector<std::string_view> labels_of(const std::vector<Input_file>& files) {
  const auto base = [](std::string_view path) { return path.substr(path.find_last_of("/\\") + 1); };
  std::map<std::string_view, std::size_t> uses;
  for (const Input_file& file : files) ++uses[base(file.name)];
  std::vector<std::string_view> labels;
  labels.reserve(files.size());
  for (const Input_file& file : files) {
    const std::string_view name = base(file.name);
    labels.push_back(uses[name] == 1 && !name.empty() ? name
                     : file.name.empty()              ? "input"
                                                      : std::string_view(file.name));
  }
  return labels;
}

// A source in a known format, with the file that it reads, if it is not given a stream.
class Opened_source {
public:
  Opened_source(const Input_file& input, const Read_options& options, const Added_readers& added, Totals& totals)
      : m_input(input), m_added(added), m_file(input.stream != nullptr ? std::ifstream() : open_file(input.name)),
        m_source(input.stream != nullptr ? *input.stream : m_file, input.name, options, totals),
        m_format(choose_format(input.name, options)) {
    if (added.gunzip != nullptr && is_gzip(m_source.peek(3))) m_source.unpack(added.gunzip);
    prepare(m_source);
    if (m_format != Input_format::TABLE) return;
    const std::string_view start = m_source.peek(4096);
    if (starts_with(start, "glTF\x02") && !options.format) m_format = Input_format::GLTF;
    if (starts_with(start, "{") && start.find('"') != std::string_view::npos)
      m_source.set_hint("if this is glTF, give --input-format gltf");
  }

  Source& source() { return m_source; }

  std::shared_ptr<Mesh_builder> read_mesh() {
    if (!is_mesh(m_format))
      m_source.fail_at({}, "a mesh is needed: an OBJ, OFF, PLY, STL or glTF file, known by its extension or by "
                           "--input-format");
    if (m_format == Input_format::GLTF && m_added.read_gltf == nullptr)
      m_source.fail("glTF is read by lts, but not by the library; turn it into a table with lts convert");
    auto builder = std::make_shared<Mesh_builder>(m_source);
    if (m_format == Input_format::OBJ) read_obj(m_source, *builder);
    if (m_format == Input_format::OFF) read_off(m_source, *builder);
    if (m_format == Input_format::PLY) Ply_reader(m_source, *builder).read();
    if (m_format == Input_format::STL) read_stl(m_source, *builder);
    if (m_format == Input_format::GLTF) m_added.read_gltf(m_source, *builder, m_input);
    close();
    builder->finish();
    return builder;
  }

  Coded_segments read_coded() {
    if (is_mesh(m_format)) {
      const std::shared_ptr<Mesh_builder> mesh = read_mesh();
      return {mesh->edge_count(), [this, mesh] { return mesh_segments(m_source, mesh->decode()); }};
    }
    Coded_segments coded = m_format == Input_format::TABLE ? Table_reader(m_source).read() : read_polylines(m_source);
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

} // namespace internal::input

namespace internal {

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files,
                                                            const Read_options& options, const Added_readers& added) {
  const Floating_point_guard guard;
  input::Totals totals;
  std::deque<input::Opened_source> sources;
  std::vector<input::Coded_segments> coded;
  for (const Input_file& file : files) {
    coded.push_back(sources.emplace_back(file, options, added, totals).read_coded());
    totals.segments += coded.back().count;
  }
  std::vector<Rational_segment> joined;
  for (std::size_t k = 0; k < files.size(); ++k) {
    totals.segments = joined.size();
    std::vector<Rational_segment> segments = std::exchange(coded[k].decode, nullptr)();
    sources[k].source().set_place({});
    if (segments.empty()) sources[k].source().fail("the file has no segments");
    sources[k].source().check_segment_count(segments.size()); // Cuts add to the count.
    joined.insert(joined.end(), std::make_move_iterator(segments.begin()), std::make_move_iterator(segments.end()));
  }
  return joined;
}

CGAL_LTS_FUNCTION Polygon_soup read_polygon_soup(const Input_file& file, const Read_options& options,
                                                 const Added_readers& added) {
  const Floating_point_guard guard;
  input::Totals totals;
  input::Opened_source opened(file, options, added, totals);
  return input::to_soup(opened.read_mesh()->decode());
}

CGAL_LTS_FUNCTION Polygon_soup read_joined_faces(const std::vector<Input_file>& files, const Read_options& options,
                                                 const Added_readers& added) {
  const Floating_point_guard guard;
  Polygon_soup joined;
  input::Numbering names;
  const std::vector<std::string_view> labels = input::labels_of(files);
  for (std::size_t k = 0; k < files.size(); ++k) {
    input::Totals totals;
    input::Opened_source opened(files[k], options, added, totals);
    const std::shared_ptr<input::Mesh_builder> mesh = opened.read_mesh();
    Polygon_soup soup = input::to_soup(mesh->decode());
    if (soup.faces.empty()) opened.source().fail("the file has no faces");
    if (!soup.wires.empty())
      opened.source().notice("lines and points block nothing, and are not numbered as faces: " +
                             std::to_string(soup.wires.size()));
    mesh->groups().append_to(names, joined.group_of, labels[k]);
    for (std::vector<std::size_t>& face : soup.faces) {
      for (std::size_t& corner : face) corner += joined.points.size();
      joined.faces.push_back(std::move(face));
    }
    joined.points.insert(joined.points.end(), soup.points.begin(), soup.points.end());
  }
  for (std::size_t group = 0; group < names.size(); ++group) joined.group_names.emplace_back(names.key(group));
  return joined;
}

inline std::vector<Rational_segment> read_for_user(const Input_file& file, Read_options options) {
  if (options.notice) options.notice = in_callers_state(options.notice);
  return read_joined({file}, options, {});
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
  if (internal::input::is_one_of(name, {"gltf", "glb"})) return Input_format::GLTF;
  return {};
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(std::istream& in, const std::string& name,
                                                              const Read_options& options) {
  return internal::read_for_user({name, &in}, options);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(const std::string& path, const Read_options& options) {
  return internal::read_for_user({path}, options);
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
