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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PLY_READER_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PLY_READER_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/io/Mesh_builder.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// Reads the vertices, faces and edges of a PLY file, and passes over its other elements and properties.
class Ply_reader {
public:
  Ply_reader(Source& source, Mesh_builder& mesh) : m_source(source), m_mesh(mesh) {}

  void read() {
    read_header();
    for (const Element& element : m_elements)
      for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i) read_record(element, i);
    m_binary ? expect_end_of_bytes(m_source) : expect_end_of_text(m_source);
  }

private:
  enum Role : std::uint8_t { X, Y, Z, CORNERS, FIRST_END, SECOND_END, OTHER };

  struct Type {
    std::size_t size;
    bool is_signed, is_real;
  };

  struct Property {
    Type type;
    std::optional<Type> count_type; // Set for a list.
    Role role;
  };

  struct Element {
    std::string name;
    std::size_t count;
    Place place;
    std::vector<Property> properties;
  };

  Type parse_type(std::string_view word) const {
    if (is_one_of(word, {"float", "float32"})) return {4, true, true};
    if (is_one_of(word, {"double", "float64"})) return {8, true, true};
    std::string_view rest = word;
    const bool is_signed = !take(rest, 'u');
    if (is_one_of(rest, {"char", "int8"})) return {1, is_signed, false};
    if (is_one_of(rest, {"short", "int16"})) return {2, is_signed, false};
    if (is_one_of(rest, {"int", "int32"})) return {4, is_signed, false};
    m_source.fail(excerpt(word) + " is not a PLY type");
  }

  static Role role_of(const std::string& element, std::string_view name, bool is_list) {
    if (is_list)
      return (element == "face" || element == "edge") && is_one_of(name, {"vertex_indices", "vertex_index"}) ? CORNERS
                                                                                                             : OTHER;
    if (element == "vertex" && is_one_of(name, {"x", "y", "z"})) return static_cast<Role>(lower_case(name[0]) - 'x');
    if (element != "edge") return OTHER;
    return is_one_of(name, {"vertex1", "v0", "source"})   ? FIRST_END
           : is_one_of(name, {"vertex2", "v1", "target"}) ? SECOND_END
                                                          : OTHER;
  }

  void read_header() {
    std::string_view row;
    if (!m_source.read_content(row) || !is_keyword(row, "ply")) m_source.fail("a PLY file starts with 'ply'");
    bool has_format = false;
    for (;;) {
      if (!m_source.read_content(row)) m_source.fail("the file is cut off: it ends before 'end_header'");
      const std::string_view keyword = take_word(row), word = take_word(row);
      if (is_keyword(keyword, "end_header")) break;
      if (is_keyword(keyword, "format")) {
        m_big_endian = is_keyword(word, "binary_big_endian");
        m_binary = m_big_endian || is_keyword(word, "binary_little_endian");
        if (!m_binary && !is_keyword(word, "ascii")) m_source.fail(excerpt(word) + " is not a PLY format");
        has_format = true;
      } else if (is_keyword(keyword, "element")) {
        m_elements.push_back({lower_case(word), read_size(m_source, take_word(row), "a count"), m_source.place(), {}});
      } else if (is_keyword(keyword, "property") && !m_elements.empty()) {
        const bool is_list = is_keyword(word, "list");
        const std::optional<Type> count_type = is_list ? std::optional(parse_type(take_word(row))) : std::nullopt;
        const Type type = parse_type(is_list ? take_word(row) : word);
        m_elements.back().properties.push_back(
            {type, count_type, role_of(m_elements.back().name, take_word(row), is_list)});
      } else if (!is_one_of(keyword, {"comment", "obj_info"})) {
        m_source.fail(excerpt(keyword) + " does not belong in a PLY header");
      }
    }
    if (!has_format) m_source.fail("the header has no 'format' row");
    for (const Element& element : m_elements)
      if (element.count > 0) check_roles(element);
  }

  void check_roles(const Element& element) const {
    std::array<std::size_t, OTHER + 1> uses{};
    for (const Property& property : element.properties) ++uses[property.role];
    const bool has_list = uses[CORNERS] == 1 && uses[FIRST_END] + uses[SECOND_END] == 0;
    const bool has_ends = uses[CORNERS] == 0 && uses[FIRST_END] == 1 && uses[SECOND_END] == 1;
    if (element.name == "vertex" && (uses[X] != 1 || uses[Y] != 1 || uses[Z] != 1))
      m_source.fail_at(element.place, "a vertex needs the properties x, y and z, once each");
    if (element.name == "face" && !has_list) m_source.fail_at(element.place, "a face needs one list 'vertex_indices'");
    if (element.name == "edge" && !has_list && !has_ends)
      m_source.fail_at(element.place, "an edge needs the properties vertex1 and vertex2");
    if (element.name == "tristrips") m_source.fail_at(element.place, "triangle strips are not read; export faces");
  }

  double read_binary(const Type& type) {
    if (type.is_real) return m_source.read_real(type.size, m_big_endian);
    const auto value = static_cast<std::int64_t>(m_source.read_bits(type.size, m_big_endian));
    const std::int64_t range = std::int64_t(1) << (8 * type.size);
    return static_cast<double>(type.is_signed && 2 * value >= range ? value - range : value);
  }

  std::size_t read_whole(const Type& type, const char* what) {
    if (!m_binary) return read_size(m_source, take_word(m_row), what);
    const double value = read_binary(type);
    if (!(value >= 0 && value <= UINT32_MAX) || value != std::floor(value))
      m_source.fail(std::string(what) + " is out of range");
    return static_cast<std::size_t>(value);
  }

  void read_value(const Property& property) {
    if (property.role <= Z) {
      std::string& code = m_coordinates[property.role];
      code.clear();
      m_binary ? append_double(m_source, read_binary(property.type), code)
               : append_number(m_source, take_word(m_row), code);
    } else if (property.role != OTHER) {
      m_mesh.add_corner(read_whole(property.type, "an index"));
    } else if (m_binary) {
      read_binary(property.type);
    } else if (take_word(m_row).empty()) {
      m_source.fail("a short row: fewer values than the header lists");
    }
  }

  void read_record(const Element& element, std::size_t i) {
    const bool vertex = element.name == "vertex", face = element.name == "face", edge = element.name == "edge";
    if (m_binary)
      m_source.set_place({i + 1, vertex ? "vertex" : face ? "face" : edge ? "edge" : "record"});
    else
      m_row = read_listed_row(m_source, i, element.count,
                              vertex ? "vertices"
                              : face ? "faces"
                              : edge ? "edges"
                                     : "records");
    for (const Property& property : element.properties)
      for (std::size_t n = property.count_type ? read_whole(*property.count_type, "a count") : 1; n > 0; --n)
        read_value(property);
    if (!m_row.empty()) m_source.fail("a long row: more values than the header lists");
    if (vertex) m_mesh.add_vertex(m_coordinates[X] + m_coordinates[Y] + m_coordinates[Z]);
    if (face) m_mesh.end_face();
    if (edge) m_mesh.end_line();
  }

  Source& m_source;
  Mesh_builder& m_mesh;
  std::vector<Element> m_elements;
  bool m_binary = false, m_big_endian = false;
  std::string_view m_row;
  std::array<std::string, 3> m_coordinates;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PLY_READER_H
