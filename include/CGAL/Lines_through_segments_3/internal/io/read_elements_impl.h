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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_ELEMENTS_IMPL_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_ELEMENTS_IMPL_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/IO/read_elements_3.h>
#include <CGAL/Lines_through_segments_3/internal/io/element_faults.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <nlohmann/json.hpp>

#include <optional>
#include <string_view>

namespace CGAL::Lines_through_segments::internal {

// Turns one row of exact JSON Lines into an element.
class Element_parser {
public:
  Element_parser(const std::string& file, std::size_t row) : m_file(file), m_row(row) {}

  Element parse(const std::string& text) {
    const Json object = parse_object(text);
    const Kind kind = read_kind(field(object, "kind"));
    read_generators(field(object, "segments"));
    if (object.contains("cones")) fail("tangents that 'cones' restrict cannot be read back");
    read_fields(kind, object);
    if (kind == Kind::LINE) {
      if (m_points[0] == m_points[1]) fail("the two points of a line are equal");
      if (m_points[1] < m_points[0]) std::swap(m_points[0], m_points[1]);
    } else if (m_radicand) {
      fail("only a line can have irrational coordinates");
    }
    if (m_radicand)
      m_data.irrational_points = m_points;
    else
      for (const Algebraic_point& p : m_points) m_data.points.emplace_back(p.x().a0(), p.y().a0(), p.z().a0());
    if (const char* fault = fault_of_family(kind, m_data))
      fail(std::string("no valid ") + name_of(kind) + ": " + fault);
    return Element_access::make(kind, std::move(m_data));
  }

private:
  using Json = nlohmann::json;

  [[noreturn]] void fail(const std::string& cause) const { throw Input_error(m_file, m_row, cause); }
  [[noreturn]] void fail_in_field(const std::string& cause) const { fail("'" + m_field + "' " + cause); }

  Json parse_object(const std::string& text) const {
    // The library would stop at a null byte, and keep only the last of two equal keys.
    if (text.find('\0') != std::string::npos) fail("not JSON: the row has a null byte");
    std::size_t keys = 0;
    const auto count_keys = [&](int depth, Json::parse_event_t event, const Json&) {
      if (depth > 16) fail("the row is nested too deeply");
      if (depth == 1 && event == Json::parse_event_t::key) ++keys;
      return true;
    };
    try {
      Json object = Json::parse(text, count_keys);
      if (!object.is_object()) fail("the row is not a JSON object");
      if (object.size() != keys) fail("a field is given twice");
      return object;
    } catch (const Json::parse_error& error) {
      fail(error.byte > text.size() ? "not JSON: the row is cut off"
                                    : "not JSON, at byte " + std::to_string(error.byte));
    } catch (const Json::out_of_range&) {
      fail("a number is too large; coordinates must be strings, as --exact writes them");
    }
  }

  const Json& field(const Json& object, const char* name) {
    m_field = name;
    const auto found = object.find(name);
    if (found == object.end()) fail_in_field("is missing");
    return *found;
  }

  Kind read_kind(const Json& name) const {
    for (std::size_t k = 0; k < kind_count && name.is_string(); ++k)
      if (name.get_ref<const std::string&>() == name_of(static_cast<Kind>(k))) return static_cast<Kind>(k);
    fail_in_field("is none of the seven kinds");
  }

  void read_generators(const Json& numbers) {
    if (!numbers.is_array() || numbers.empty()) fail_in_field("must be a list of the numbers of segments");
    for (const Json& number : numbers) {
      if (!number.is_number_unsigned()) fail_in_field("must hold whole numbers from 0");
      const auto generator = number.get<std::size_t>();
      if (!m_data.generators.empty() && generator <= m_data.generators.back()) fail_in_field("must ascend");
      m_data.generators.push_back(generator);
    }
  }

  void read_fields(Kind kind, const Json& object) {
    switch (kind) {
    case Kind::LINE:
      return read_points(field(object, "points"), 2);
    case Kind::FAN:
      read_point(field(object, "apex"));
      return read_points(field(object, "base"), 2);
    case Kind::REGULUS:
    case Kind::BRIDGE:
      for (const Json& rail : list(field(object, "rails"), kind == Kind::BRIDGE ? 2 : 3, "segments"))
        read_points(rail, 2);
      return;
    case Kind::PLANAR:
      read_points(field(object, "left"), {});
      m_data.left_count = m_points.size();
      return read_points(field(object, "right"), {});
    case Kind::THROUGH_POINT:
      return read_point(field(object, "point"));
    case Kind::THROUGH_SEGMENT:
      return read_points(field(object, "segment"), 2);
    }
  }

  const Json& list(const Json& value, std::optional<std::size_t> size, const char* items) const {
    if (!value.is_array() || (size && value.size() != *size))
      fail_in_field("needs a list of " + (size ? std::to_string(*size) + " " : "") + items);
    return value;
  }

  void read_points(const Json& points, std::optional<std::size_t> count) {
    for (const Json& point : list(points, count, "points")) read_point(point);
  }

  void read_point(const Json& point) {
    list(point, 3, "coordinates for a point");
    m_points.push_back({coordinate(point[0]), coordinate(point[1]), coordinate(point[2])});
  }

  Algebraic coordinate(const Json& value) {
    if (value.is_number()) fail_in_field("has a rounded coordinate; only strings, as --exact writes them, can be read");
    if (!value.is_string()) fail_for_form();
    std::string_view rest = value.get_ref<const std::string&>();
    const Rational a = take(rest, "-") ? -take_fraction(rest) : take_fraction(rest);
    if (rest.empty()) return Algebraic(a);
    const bool subtracts = take(rest, "-");
    if (!subtracts && !take(rest, "+")) fail_for_form();
    const Rational b = subtracts ? -take_fraction(rest) : take_fraction(rest);
    if (!take(rest, "*sqrt(")) fail_for_form();
    const Rational c = take_fraction(rest);
    if (rest != ")") fail_for_form();
    if (CGAL::is_zero(b)) return Algebraic(a);
    if (mpz_perfect_square_p(mpq_numref(c.mpq())) != 0 && mpz_perfect_square_p(mpq_denref(c.mpq())) != 0)
      return Algebraic(a + b * Rational(CGAL::sqrt(c.numerator()), CGAL::sqrt(c.denominator())));
    if (m_radicand && *m_radicand != c) fail_in_field("has two different square roots");
    m_radicand = c;
    return Algebraic(a, b, c);
  }

  [[noreturn]] void fail_for_form() const {
    fail_in_field("has a coordinate that is not \"A\", \"A+B*sqrt(C)\" or \"A-B*sqrt(C)\", with integers or fractions");
  }

  static bool take(std::string_view& rest, std::string_view start) {
    if (rest.substr(0, start.size()) != start) return false;
    rest.remove_prefix(start.size());
    return true;
  }

  Gmpz take_digits(std::string_view& rest) const {
    const std::string digits(rest.substr(0, rest.find_first_not_of("0123456789")));
    if (digits.empty()) fail_for_form();
    rest.remove_prefix(digits.size());
    return {digits, 10};
  }

  Rational take_fraction(std::string_view& rest) const {
    const Gmpz numerator = take_digits(rest), denominator = take(rest, "/") ? take_digits(rest) : Gmpz(1);
    if (CGAL::is_zero(denominator)) fail_in_field("has a zero denominator");
    return {numerator, denominator};
  }

  const std::string& m_file;
  std::size_t m_row;
  std::string m_field; // the one being read
  std::vector<Algebraic_point> m_points;
  std::optional<Rational> m_radicand;
  Element_data m_data;
};

CGAL_LTS_FUNCTION Element parse_element(const std::string& text, const std::string& file, std::size_t row) {
  const Floating_point_guard guard;
  return Element_parser(file, row).parse(text);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_READ_ELEMENTS_IMPL_H
