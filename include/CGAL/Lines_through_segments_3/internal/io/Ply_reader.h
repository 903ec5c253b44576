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

#include <CGAL/Lines_through_segments_3/internal/io/Text_records.h>
#include <CGAL/Lines_through_segments_3/internal/io/padding.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal::input {

// Reads the vertices, faces, triangle strips and edges of a PLY file, and passes over its other elements and
// properties.
class Ply_reader {
public:
  Ply_reader(Source& source, Mesh_builder& mesh) : m_source(source), m_mesh(mesh) {}

  void read() {
    const std::string rest_of_row(read_header());
    if (m_binary) {
      read_elements();
      return expect_end_of_bytes(m_source);
    }
    Text_records::read(m_source, m_mesh, rest_of_row, [&](Text_records& records) {
      m_text = &records;
      for (const Element& element : m_elements)
        if (!element.properties.empty()) records.expect(section_of(element));
      read_elements();
    });
  }

private:
  enum Role : std::uint8_t { X, Y, Z, CORNERS, STRIPS, FIRST_END, SECOND_END, OTHER };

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

  static std::optional<Type> type_called(std::string_view word) {
    if (is_one_of(word, {"float", "float32"})) return Type{4, true, true};
    if (is_one_of(word, {"double", "float64"})) return Type{8, true, true};
    std::string_view rest = word;
    const bool is_signed = !take(rest, 'u');
    if (is_one_of(rest, {"char", "int8"})) return Type{1, is_signed, false};
    if (is_one_of(rest, {"short", "int16"})) return Type{2, is_signed, false};
    if (is_one_of(rest, {"int", "int32"})) return Type{4, is_signed, false};
    return {};
  }

  Type parse_type(std::string_view word) const {
    const std::optional<Type> type = type_called(word);
    if (!type) m_source.fail(excerpt(word) + " is not a PLY type");
    return *type;
  }

  static bool is_geometry(std::string_view element) {
    return is_one_of(element, {"vertex", "face", "edge", "tristrips"});
  }

  static Role role_of(const std::string& element, std::string_view name, bool is_list) {
    if (is_list && !is_one_of(name, {"vertex_indices", "vertex_index"})) return OTHER;
    if (is_list) return element == "tristrips" ? STRIPS : element == "face" || element == "edge" ? CORNERS : OTHER;
    if (element == "vertex" && is_one_of(name, {"x", "y", "z"})) return static_cast<Role>(lower_case(name[0]) - 'x');
    if (element != "edge") return OTHER;
    return is_one_of(name, {"vertex1", "v0", "source"})   ? FIRST_END
           : is_one_of(name, {"vertex2", "v1", "target"}) ? SECOND_END
                                                          : OTHER;
  }

  // Returns the data that follows `end_header` on its row, if any.
  std::string_view read_header() {
    std::string_view row;
    if (!m_source.read_content(row) || !is_keyword(row, "ply")) m_source.fail("a PLY file starts with 'ply'");
    m_source.allow_zero_bytes();
    for (;;) {
      if (!m_source.read_content(row)) m_source.fail("the file is cut off: it ends before 'end_header'");
      const std::string_view keyword = take_word(row);
      if (is_keyword(keyword, "end_header")) break;
      read_header_row(keyword, row);
    }
    if (!m_has_format) m_source.fail("the header has no 'format' row");
    for (const Element& element : m_elements)
      if (element.count > 0) check_roles(element);
    std::string_view rest = row;
    return is_value(take_word(rest)) ? row : std::string_view();
  }

  void read_header_row(std::string_view keyword, std::string_view row) {
    if (is_one_of(keyword, {"comment", "obj_info"})) return;
    const std::string_view word = take_word(row);
    const bool is_format = is_one_of(word, {"ascii", "binary_big_endian", "binary_little_endian"});
    if (is_keyword(keyword, "format") && (is_format || !m_has_format)) {
      if (!is_format) m_source.fail(excerpt(word) + " is not a PLY format");
      m_big_endian = is_keyword(word, "binary_big_endian");
      m_binary = !is_keyword(word, "ascii");
      m_has_format = true;
    } else if (is_keyword(keyword, "element")) {
      m_elements.push_back({lower_case(word), read_size(m_source, take_word(row), "a count"), m_source.place(), {}});
      m_source.check_size(++m_declarations, 1, "elements and properties");
    } else if (is_keyword(keyword, "property") && !m_elements.empty()) {
      read_property(word, row);
      m_source.check_size(++m_declarations, 1, "elements and properties");
    } else if (is_like_a_declaration(word, row)) {
      m_source.fail(excerpt(keyword) + " does not belong in a PLY header");
    } else {
      m_source.pass_over("free text in the header");
    }
  }

  // A misspelt `property` or `element` is no free text: without it, the values would shift.
  static bool is_like_a_declaration(std::string_view second_word, std::string_view rest) {
    const std::string_view third_word = take_word(rest);
    if (is_keyword(second_word, "list")) return type_called(third_word).has_value();
    return rest.empty() && (is_geometry(second_word) ? parse_size(third_word).has_value()
                                                     : type_called(second_word) && !third_word.empty());
  }

  void read_property(std::string_view word, std::string_view row) {
    Element& element = m_elements.back();
    const bool is_list = is_keyword(word, "list");
    const std::optional<Type> count_type = is_list ? std::optional(parse_type(take_word(row))) : std::nullopt;
    const Type type = parse_type(is_list ? take_word(row) : word);
    const std::string_view name = take_word(row);
    element.properties.push_back({type, count_type, role_of(element.name, name, is_list)});
    if (element.count > 0 && !is_geometry(element.name) &&
        (role_of("edge", name, is_list) == CORNERS || is_keyword(name, "vertex1")))
      m_source.notice("the element " + excerpt(element.name) + " lists vertices, but gives no segments");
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
    if (element.name == "tristrips" && uses[STRIPS] != 1)
      m_source.fail_at(element.place, "a triangle strip needs one list 'vertex_indices'");
  }

  double read_binary(const Type& type) {
    if (type.is_real) return m_source.read_real(type.size, m_big_endian);
    const std::uint64_t bits = m_source.read_bits(type.size, m_big_endian);
    return type.is_signed ? static_cast<double>(to_signed(bits, type.size)) : static_cast<double>(bits);
  }

  std::size_t to_whole(double value, const char* what) const {
    if (!(value >= 0 && value <= UINT32_MAX) || value != std::floor(value))
      m_source.fail(std::string(what) + " is out of range");
    return static_cast<std::size_t>(value);
  }

  std::size_t read_whole(const Type& type, const char* what) {
    return m_binary ? to_whole(read_binary(type), what) : m_text->whole(what);
  }

  // The index -1, which may be stored unsigned, ends one strip and starts the next.
  void read_strip_index(const Type& type) {
    std::size_t index = UINT32_MAX;
    if (!m_binary) {
      if (const std::string_view word = m_text->word(); word != "-1") index = read_size(m_source, word, "an index");
    } else if (const double value = read_binary(type); value != -1) {
      index = to_whole(value, "an index");
    }
    index == UINT32_MAX ? m_mesh.end_strip() : m_mesh.add_corner(index);
  }

  void read_value(const Property& property) {
    if (property.role <= Z) {
      std::string& code = m_coordinates[property.role];
      code.clear();
      m_binary ? append_double(m_source, read_binary(property.type), code)
               : m_mesh.numbers().append(m_text->word(), code);
    } else if (property.role == STRIPS) {
      read_strip_index(property.type);
    } else if (property.role != OTHER) {
      m_mesh.add_corner(read_whole(property.type, "an index"));
    } else if (m_binary) {
      read_binary(property.type);
    } else {
      m_text->word();
    }
  }

  static Text_records::Section section_of(const Element& element) {
    if (element.name == "vertex") return {Text_records::VERTICES, element.count, "vertex", "vertices"};
    if (element.name == "face") return {Text_records::OTHERS, element.count, "face", "faces"};
    if (element.name == "edge") return {Text_records::OTHERS, element.count, "edge", "edges"};
    return {Text_records::OTHERS, element.count, "record", "records"};
  }

  void read_elements() {
    for (const Element& element : m_elements)
      for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i) read_record(element, i);
  }

  void read_record(const Element& element, std::size_t i) {
    const bool vertex = element.name == "vertex", face = element.name == "face", edge = element.name == "edge";
    if (m_binary)
      m_source.set_place({i + 1, vertex ? "vertex" : face ? "face" : edge ? "edge" : "record"});
    else
      m_text->begin();
    for (const Property& property : element.properties)
      for (std::size_t n = property.count_type ? read_whole(*property.count_type, "a count") : 1; n > 0; --n)
        read_value(property);
    if (!m_binary && face) m_text->check_face();
    if (!m_binary && m_text->end() > 0) m_source.pass_over("values after those that the header lists");
    if (vertex) m_mesh.add_vertex(m_coordinates[X] + m_coordinates[Y] + m_coordinates[Z]);
    if (face) m_mesh.end_face();
    if (edge) m_mesh.end_line();
    if (element.name == "tristrips") m_mesh.end_strip();
  }

  Source& m_source;
  Mesh_builder& m_mesh;
  std::vector<Element> m_elements;
  std::size_t m_declarations = 0;
  bool m_has_format = false, m_binary = false, m_big_endian = false;
  Text_records* m_text = nullptr;
  std::array<std::string, 3> m_coordinates;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_PLY_READER_H
