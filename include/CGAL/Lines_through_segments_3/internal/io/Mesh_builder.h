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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_BUILDER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_BUILDER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Face_groups.h>
#include <CGAL/Lines_through_segments_3/internal/io/Indexed_mesh.h>
#include <CGAL/Lines_through_segments_3/internal/io/Mesh_numbers.h>
#include <CGAL/Lines_through_segments_3/internal/io/Numbering.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

enum class Mesh_use : std::uint8_t { SEGMENTS, FACES };

// Takes vertices, faces and lines as a file lists them. Edges are counted at once, so that the limit stops a reader
// early.
class Mesh_builder {
public:
  // Who wants faces needs no list of their sides, and the limits on points and corners bound them. Only a lowered
  // limit on segments makes the sides count.
  Mesh_builder(Source& source, Mesh_use use)
      : m_source(&source), m_numbers(source),
        m_lists_sides(use == Mesh_use::SEGMENTS || source.options().max_segments < Read_options().max_segments) {}

  void clear() { *this = Mesh_builder(*m_source, m_lists_sides ? Mesh_use::SEGMENTS : Mesh_use::FACES); }

  void note_rounding(double error) { m_mesh.rounding = std::max(m_mesh.rounding, error); }

  Mesh_numbers& numbers() { return m_numbers; }
  Face_groups& groups() { return m_groups; }

  std::size_t vertex_count() const { return m_point_of_vertex.size(); }

  // What the file calls its first vertex, for messages.
  void count_from(std::size_t first) { m_first_index = first; }

  void add_vertex(std::string_view code) {
    m_point_of_vertex.push_back(m_points.number_of(code));
    m_source->check_size(m_points.size(), 2, "points");
    m_source->check_size(vertex_count(), 16, "vertices");
  }

  // Adds a vertex to the face or line in hand. It may be one that the file has yet to list.
  void add_corner(std::size_t vertex) {
    m_corners.push_back(vertex);
    m_source->check_size(++m_corner_count, 8, "corners");
  }

  void add_new_corner(std::string_view code) {
    add_corner(vertex_count());
    add_vertex(code);
  }

  const Indices& corners_in_hand() const { return m_corners; }

  // A face of one or two corners is a point or a line, as in Geomview.
  void end_face() {
    if (m_corners.size() < 3 && !m_first_thin_face) m_first_thin_face = m_source->place();
    end_element(m_corners.size() > 2);
  }

  void end_line() { end_element(false); }

  // Every other triangle of a strip turns the other way. One that repeats a vertex only stitches two strips together.
  void end_strip() {
    const Indices strip = std::exchange(m_corners, {});
    for (std::size_t i = 0; i + 2 < strip.size(); ++i) {
      if (strip[i] == strip[i + 1] || strip[i] == strip[i + 2] || strip[i + 1] == strip[i + 2]) continue;
      for (const std::size_t k : {i, i + 1 + i % 2, i + 2 - i % 2}) add_corner(strip[k]);
      end_face();
    }
  }

  std::size_t edge_count() const { return m_mesh.edges.size(); }

  // Adds the faces and lines that came before their vertices.
  void resolve_indices() {
    for (Element& element : std::exchange(m_waiting, {})) {
      m_source->set_place(element.place);
      const std::size_t last = *std::max_element(element.corners.begin(), element.corners.end());
      if (last >= vertex_count())
        m_source->fail("the index " + std::to_string(last + m_first_index) + " is out of range: the file has " +
                       std::to_string(vertex_count()) + " vertices, numbered from " + std::to_string(m_first_index));
      add(element.corners, element.is_face);
    }
  }

  void finish() {
    resolve_indices();
    m_numbers.finish();
    m_source->set_place({});
    if (m_points.size() == 0) m_source->fail("the file has no points");
    if (m_first_thin_face)
      m_source->notice_at(m_first_thin_face->record == nullptr ? *m_first_thin_face : Place(),
                          "a face has fewer than three corners; each such face is read as an edge or a point");
    m_source->tell_what_was_passed_over();
  }

  // Call it once, after `finish`.
  Indexed_mesh decode() {
    m_mesh.points.reserve(m_points.size());
    for (std::size_t i = 0; i < m_points.size(); ++i) {
      std::string_view rest = m_points.key(i);
      m_mesh.points.push_back(take_point(rest));
    }
    m_mesh.find_wires();
    return std::move(m_mesh);
  }

private:
  struct Element {
    Indices corners;
    bool is_face;
    Place place;
  };

  void end_element(bool is_face) {
    if (m_corners.empty()) m_source->fail("a face or line has no vertices");
    if (is_face) m_groups.add_face();
    if (m_waiting.empty() && *std::max_element(m_corners.begin(), m_corners.end()) < vertex_count())
      add(m_corners, is_face);
    else
      m_waiting.push_back({m_corners, is_face, m_source->place()});
    m_corners.clear();
  }

  void add(Indices& corners, bool is_face) {
    for (std::size_t& corner : corners) corner = m_point_of_vertex[corner];
    const std::size_t size = corners.size(), sides = is_face || size == 1 ? size : size - 1;
    for (std::size_t i = 0; i < sides && (m_lists_sides || !is_face); ++i) {
      const std::size_t edge = m_edges.add({corners[i], corners[(i + 1) % size], !is_face}, m_mesh.edges);
      m_source->check_segment_count(m_mesh.edges.size());
      if (is_face) m_mesh.sides.push_back(edge);
    }
    if (is_face) m_mesh.faces.push_back(corners);
  }

  Source* m_source;
  Mesh_numbers m_numbers;
  bool m_lists_sides;
  Face_groups m_groups;
  Indexed_mesh m_mesh;
  Numbering m_points;
  Edge_numbering m_edges;
  Indices m_point_of_vertex, m_corners;
  std::vector<Element> m_waiting;
  std::optional<Place> m_first_thin_face;
  std::size_t m_corner_count = 0, m_first_index = 0;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_MESH_BUILDER_H
