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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PRECISION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PRECISION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/mesh/snap/integer_planes.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>

#include <array>
#include <charconv>
#include <limits>
#include <string>
#include <vector>

// Tells from the coordinates how they were saved: with so many decimals or digits, as floats, or as doubles.
namespace CGAL::Lines_through_segments::internal::snapping {

// Every so many of the items give a sample of about this size. It is odd, as models repeat themselves in even steps.
inline std::size_t stride_for(std::size_t count, std::size_t sample_size) { return count / sample_size | 1U; }

// The shortest decimal that gives a double.
struct Numeral {
  int digits, last_place; // the exponent of the last digit

  explicit Numeral(double x) {
    std::array<char, 32> text{};
    char* const end = std::to_chars(text.data(), text.data() + text.size(), x, std::chars_format::scientific).ptr;
    char* const e = std::find(text.data(), end, 'e');
    digits = static_cast<int>(std::count_if(text.data(), e, [](char c) { return c >= '0' && c <= '9'; }));
    last_place = std::stoi(std::string(e + 1, end)) + 1 - digits;
  }
};

// How far saving may have moved a coordinate; 0 if they are doubles, or were never rounded.
class Rounding_guess {
public:
  explicit Rounding_guess(const std::vector<Rational_point>& points) {
    for (std::size_t k = 0, stride = stride_for(points.size(), 256); k < points.size(); k += stride)
      for (int axis = 0; axis < 3; ++axis) add(axis, points[k][axis]);
    for (std::vector<double>& values : m_values) sort_unique(values);
  }

  Real error() const {
    const bool are_floats = m_could_be_floats && m_digits > 6;
    return greatest(are_floats ? 0x1p-24 * m_largest : 0, m_digits < 15 ? 0.5 * last_place_in_use() : 0);
  }

private:
  void add(int axis, const Rational& exact) {
    const double x = std::fabs(nearest_double(exact));
    if (!std::isnormal(x)) return;
    const Numeral numeral(x);
    m_values[axis].push_back(x);
    m_largest = greatest(m_largest, x);
    m_digits = (std::max)(m_digits, numeral.digits);
    m_last_place = (std::min)(m_last_place, numeral.last_place);
    m_could_be_floats = m_could_be_floats && x <= (std::numeric_limits<float>::max)() &&
                        absolute(x - static_cast<float>(x)) <= 0.51 * power_of_ten(numeral.last_place);
  }

  // Most rounded numbers use all the decimals or all the digits that they may. Most drawn ones do not.
  Real last_place_in_use() const {
    int place = m_last_place;
    bool is_in_use = false;
    for (const std::vector<double>& values : m_values) {
      std::size_t full = 0;
      for (const double x : values) {
        const Numeral numeral(x);
        if (numeral.digits == m_digits) place = (std::max)(place, numeral.last_place);
        if (numeral.digits == m_digits || numeral.last_place == m_last_place) ++full;
      }
      is_in_use |= 2 * full > values.size();
    }
    return is_in_use ? power_of_ten(place) : 0;
  }

  std::array<std::vector<double>, 3> m_values;
  Real m_largest;
  int m_digits = 0, m_last_place = (std::numeric_limits<int>::max)();
  bool m_could_be_floats = true;
};

struct Model_size {
  Real largest, extent; // the largest coordinate, and the longest side of the bounding box

  explicit Model_size(const std::vector<Rational_point>& points) {
    Range<3> box = range_around(points.empty() ? Vector{} : vector_of(points.front()));
    for (const Rational_point& point : points) box.add(range_around(vector_of(point)));
    for (int axis = 0; axis < 3; ++axis) {
      largest = greatest(largest, greatest(-box.low[axis], box.high[axis]));
      extent = greatest(extent, box.high[axis] - box.low[axis]);
    }
  }

  // Beyond this, squares of areas would leave the range of doubles.
  bool is_moderate() const { return largest < 1e60 && (largest > 1e-60 || largest <= 0); }
};

// Nine in ten edges are longer; 0 if there is none.
inline Real short_edge(const Polygon_soup& soup) {
  std::vector<Real> lengths;
  for (std::size_t k = 0, stride = stride_for(soup.faces.size(), 256); k < soup.faces.size(); k += stride) {
    const std::vector<std::size_t>& face = soup.faces[k];
    for (std::size_t i = 0; i < face.size() && i < 4; ++i) {
      const Real size = length(vector_of(soup.points[face[i]]) - vector_of(soup.points[face[(i + 1) % face.size()]]));
      if (size > 0) lengths.push_back(size);
    }
  }
  std::sort(lengths.begin(), lengths.end());
  return lengths.empty() ? 0 : lengths[lengths.size() / 10];
}

// Twenty times the error of a point, rounded up to 1, 2 or 5 times a power of ten. Numbers that are coarse beside the
// edges were drawn, not rounded. Doubles carry the errors of a long computation, and are trusted to ten digits of
// the model's extent, and to twelve of a coordinate. \pre The size is moderate.
inline Rational automatic_distance(const Polygon_soup& soup, const Model_size& size, Real known_rounding) {
  const Real error = 1.75 * greatest(Rounding_guess(soup.points).error(), known_rounding), most = short_edge(soup) / 20;
  const Real for_doubles = size.largest > 0 ? greatest(1e-10 * size.extent, 1e-12 * size.largest) : 1e-12;
  const Real wanted = greatest(4 * error <= most ? least(20 * error, most) : 0, for_doubles);
  const int exponent = decimal_exponent(wanted);
  const Real lead = wanted / power_of_ten(exponent);
  const Rational digit(lead > 5   ? 10
                       : lead > 2 ? 5
                       : lead > 1 ? 2
                                  : 1),
      power(integer_power_of_ten(std::abs(exponent)));
  return exponent < 0 ? digit / power : digit * power;
}

} // namespace CGAL::Lines_through_segments::internal::snapping

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_MESH_SNAP_PRECISION_H
