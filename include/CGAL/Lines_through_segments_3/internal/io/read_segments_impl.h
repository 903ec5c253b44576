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
#include <CGAL/Lines_through_segments_3/internal/io/Mesh_snapper.h>
#include <CGAL/Lines_through_segments_3/internal/io/Opened_source.h>
#include <CGAL/Lines_through_segments_3/internal/io/cuts.h>
#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>

#include <deque>
#include <iterator>
#include <map>
#include <memory>
#include <ostream>

namespace CGAL::Lines_through_segments {
namespace internal::input {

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

// The mesh of a file, and its groups.
inline std::pair<Indexed_mesh, Face_groups> read_for_faces(const Input_file& file, const Read_options& options,
                                                           const Added_readers& added) {
  Totals totals;
  Opened_source opened(file, options, added, totals);
  const std::unique_ptr<Mesh_builder> builder = opened.read_mesh(Mesh_use::FACES);
  return {builder->decode(), std::move(builder->groups())};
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

} // namespace internal::input

namespace internal {

CGAL_LTS_FUNCTION Read_options for_user(Read_options options) {
  if (options.notice) options.notice = in_callers_state(options.notice);
  return options;
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files,
                                                            const Read_options& options, const Added_readers& added) {
  const Floating_point_guard guard;
  input::Mesh_snapper snapper(options);
  input::Totals totals;
  std::deque<input::Opened_source> sources;
  std::vector<input::Coded_segments> coded(files.size());
  std::vector<std::unique_ptr<input::Mesh_builder>> builders(files.size());
  for (std::size_t k = 0; k < files.size(); ++k) {
    input::Opened_source& opened = sources.emplace_back(files[k], options, added, totals);
    if (opened.has_mesh())
      builders[k] = opened.read_mesh(input::Mesh_use::SEGMENTS);
    else
      coded[k] = opened.read_coded();
    totals.segments += builders[k] ? builders[k]->edge_count() : coded[k].count;
  }
  for (std::size_t k = 0; k < files.size(); ++k)
    if (builders[k]) snapper.add(std::exchange(builders[k], nullptr)->decode(), files[k].name);
  std::vector<input::Indexed_mesh> meshes = snapper.finish();

  std::vector<Rational_segment> joined;
  for (std::size_t k = 0, mesh = 0; k < files.size(); ++k) {
    input::Source& source = sources[k].source();
    totals.segments = joined.size();
    std::vector<Rational_segment> segments = sources[k].has_mesh()
                                                 ? input::mesh_segments(source, std::exchange(meshes[mesh++], {}))
                                                 : std::exchange(coded[k].decode, nullptr)();
    source.set_place({});
    if (segments.empty()) source.fail("the file has no segments");
    source.check_segment_count(segments.size()); // Cuts add to the count.
    joined.insert(joined.end(), std::make_move_iterator(segments.begin()), std::make_move_iterator(segments.end()));
  }
  return joined;
}

CGAL_LTS_FUNCTION std::vector<Polygon_soup>
read_polygon_soups(const std::vector<Input_file>& files, const Read_options& options, const Added_readers& added) {
  const Floating_point_guard guard;
  input::Mesh_snapper snapper(options);
  for (const Input_file& file : files) snapper.add(input::read_for_faces(file, options, added).first, file.name);
  std::vector<input::Indexed_mesh> meshes = snapper.finish();
  return {std::make_move_iterator(meshes.begin()), std::make_move_iterator(meshes.end())};
}

CGAL_LTS_FUNCTION std::vector<Polygon_soup> read_face_lists(const std::vector<std::vector<Input_file>>& lists,
                                                            const Read_options& options, const Added_readers& added) {
  const Floating_point_guard guard;
  std::vector<Polygon_soup> joined(lists.size());
  input::Mesh_snapper snapper(options);
  for (std::size_t list = 0; list < lists.size(); ++list) {
    input::Numbering names;
    const std::vector<std::string_view> labels = input::labels_of(lists[list]);
    for (std::size_t k = 0; k < labels.size(); ++k) {
      const Input_file& file = lists[list][k];
      auto [mesh, groups] = input::read_for_faces(file, options, added);
      if (mesh.faces.empty()) throw Input_error(file.name, 0, "the file has no faces");
      if (!mesh.wires.empty() && options.notice)
        options.notice(file.name + ": lines and points block nothing, and are not numbered as faces: " +
                       std::to_string(mesh.wires.size()));
      groups.append_to(names, joined[list].group_of, labels[k]);
      snapper.add(std::move(mesh), file.name);
    }
    for (std::size_t group = 0; group < names.size(); ++group) joined[list].group_names.emplace_back(names.key(group));
  }
  std::vector<input::Indexed_mesh> meshes = snapper.finish();
  for (std::size_t list = 0, mesh = 0; list < lists.size(); ++list)
    for (std::size_t k = 0; k < lists[list].size(); ++k) input::append_faces(joined[list], std::move(meshes[mesh++]));
  return joined;
}

CGAL_LTS_FUNCTION std::vector<Rational_point> read_points(const Input_file& file, const Read_options& options,
                                                          const Point_check& check, const Added_readers& added) {
  const Floating_point_guard guard;
  input::Totals totals;
  return input::Opened_source(file, options, added, totals).read_points(check);
}

} // namespace internal

CGAL_LTS_FUNCTION std::optional<Input_format> input_format_from_name(std::string_view name) {
  return internal::input::format_called(name);
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(std::istream& in, const std::string& name,
                                                              const Read_options& options) {
  return internal::read_joined({{name, &in}}, internal::for_user(options), {});
}

CGAL_LTS_FUNCTION std::vector<Rational_segment> read_segments(const std::string& path, const Read_options& options) {
  return internal::read_joined({{path}}, internal::for_user(options), {});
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
