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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_JSON_TEXT_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_JSON_TEXT_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>

#include <charconv>
#include <string>

namespace CGAL::Lines_through_segments::internal {

// The shortest text that reads back as the same number, in any locale.
template <class Number>
void append_number(std::string& text, Number x) {
  std::array<char, 32> digits;
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), x).ptr - digits.data());
}

inline void append_exact(std::string& text, const Rational& x) {
  const std::size_t start = text.size();
  text.resize(start + mpz_sizeinbase(mpq_numref(x.mpq()), 10) + mpz_sizeinbase(mpq_denref(x.mpq()), 10) + 3);
  mpq_get_str(&text[start], 10, x.mpq());
  text.resize(text.find('\0', start));
}

inline void append_exact(std::string& text, const Algebraic& x) {
  append_exact(text, x.a0());
  if (!x.is_extended()) return;
  if (CGAL::is_positive(x.a1())) text += '+';
  append_exact(text, x.a1());
  text += "*sqrt(";
  append_exact(text, x.root());
  text += ')';
}

// Seventeen digits, at any magnitude.
inline void append_decimal(std::string& text, const Algebraic& x) {
  constexpr long digit_count = 17;
  std::array<char, digit_count + 2> digits{};
  mpfr_exp_t exponent = 0;
  mpfr_get_str(digits.data(), &exponent, 10, digit_count, to_big_float(x).fr(), MPFR_RNDN);
  text += CGAL::is_zero(x) ? "0" : std::string(digits.data()) + 'e' + std::to_string(exponent - digit_count);
}

// In the order of `approximate_points()`.
inline std::vector<Algebraic_point> exact_points_of(const Element& element) {
  if (element.kind() == Kind::LINE) {
    const std::array<Algebraic_point, 2> points = element.points();
    return {points.begin(), points.end()};
  }
  std::vector<Algebraic_point> points;
  for (const Rational_point& p : Element_access::data(element)->points)
    points.emplace_back(Algebraic(p.x()), Algebraic(p.y()), Algebraic(p.z()));
  return points;
}

template <class Approximate_points>
bool is_within_range_of_doubles(const Approximate_points& points) {
  double size = 0;
  for (const Approximate_point& p : points) size += std::abs(p.x()) + std::abs(p.y()) + std::abs(p.z());
  return std::isfinite(size) && size > 0x1p-900;
}

template <class Point, class Append>
void append_json_fields(std::string& text, const Element& element, const std::vector<Point>& points,
                        const Append& append) {
  const auto point = [&](std::size_t k) {
    for (int axis = 0; axis < 3; ++axis) {
      text += axis == 0 ? '[' : ',';
      append(points[k][axis]);
    }
    text += ']';
  };
  const auto list = [&](const char* before, std::size_t first, std::size_t end) {
    text += before;
    for (std::size_t k = first; k < end; ++k) {
      text += k == first ? '[' : ',';
      point(k);
    }
    text += ']';
  };
  switch (element.kind()) {
  case Kind::LINE:
    return list("\"points\":", 0, 2);
  case Kind::FAN:
    text += "\"apex\":";
    point(0);
    return list(",\"base\":", 1, 3);
  case Kind::REGULUS:
  case Kind::BRIDGE:
    for (std::size_t k = 0; k < points.size(); k += 2) list(k == 0 ? "\"rails\":[" : ",", k, k + 2);
    text += ']';
    return;
  case Kind::PLANAR:
    list("\"left\":", 0, Element_access::data(element)->left_count);
    return list(",\"right\":", Element_access::data(element)->left_count, points.size());
  case Kind::THROUGH_POINT:
    text += "\"point\":";
    return point(0);
  case Kind::THROUGH_SEGMENT:
    return list("\"segment\":", 0, 2);
  }
}

template <class Items, class Append>
void append_joined(std::string& text, const Items& items, char separator, const Append& append) {
  for (auto item = items.begin(); item != items.end(); ++item) {
    if (item != items.begin()) text += separator;
    append(*item);
  }
}

template <class Items, class Append>
void append_json_list(std::string& text, const Items& items, const Append& append) {
  text += '[';
  append_joined(text, items, ',', append);
  text += ']';
}

template <class Point>
void append_json_point(std::string& text, const Point& p, bool is_exact) {
  const std::array<Algebraic, 3> coordinates{Algebraic(p.x()), Algebraic(p.y()), Algebraic(p.z())};
  const std::vector<Approximate_point> near{rounded(Algebraic_point(coordinates[0], coordinates[1], coordinates[2]))};
  append_json_list(text, std::array{0, 1, 2}, [&](int axis) {
    if (is_exact) {
      append_exact(text += '"', coordinates[axis]);
      text += '"';
    } else if (is_within_range_of_doubles(near)) {
      append_number(text, near[0][axis]);
    } else {
      append_decimal(text, coordinates[axis]);
    }
  });
}

// One row of JSON Lines, with its line break. `rounded` has the approximate points, or is empty to ask for exact ones.
// `append_double(x)` may stand in for `append_number`.
template <class Append_double>
void append_json(std::string& text, const Element& element, const std::vector<std::size_t>& generators,
                 const std::vector<Approximate_point>& rounded, const Append_double& append_double) {
  text += "{\"kind\":\"";
  text += name_of(element.kind());
  append_json_list(text += "\",\"segments\":", generators, [&](std::size_t k) { append_number(text, k); });
  text += ',';
  if (!rounded.empty() && is_within_range_of_doubles(rounded))
    append_json_fields(text, element, rounded, append_double);
  else
    append_json_fields(text, element, exact_points_of(element), [&](const Algebraic& x) {
      if (!rounded.empty()) return append_decimal(text, x);
      append_exact(text += '"', x);
      text += '"';
    });
  if (const Element_data* data = Element_access::data(element);
      data != nullptr && data->tangent && !data->tangent->cones.empty())
    append_json_list(text += ",\"cones\":", data->tangent->cones, [&](const Cone& cone) {
      append_json_list(text, cone, [&](const auto& ray) { append_json_point(text, ray, rounded.empty()); });
    });
  text += "}\n";
}

inline void append_json(std::string& text, const Element& element, bool is_exact) {
  append_json(text, element, element.generators(),
              is_exact ? std::vector<Approximate_point>() : element.approximate_points(),
              [&](double x) { append_number(text, x); });
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_IO_JSON_TEXT_H
