// Between NumPy's arrays and the package's numbers. The Python side has checked shapes, ranges and finiteness.
#ifndef LTS_PYTHON_ARRAYS_H
#define LTS_PYTHON_ARRAYS_H

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

namespace lts::python {

namespace py = pybind11;
using namespace CGAL::Lines_through_segments;

template <class T>
using Array = py::array_t<T, py::array::c_style>;

// Takes over the vector's memory.
template <class T>
Array<T> to_array(std::vector<T>&& items) {
  auto owned = std::make_unique<std::vector<T>>(std::move(items));
  const py::capsule owner(owned.get(), [](void* vector) { delete static_cast<std::vector<T>*>(vector); });
  const std::vector<T>& kept = *owned.release();
  return Array<T>(static_cast<py::ssize_t>(kept.size()), kept.data(), owner);
}

// Doubles, or else fractions in hexadecimal, of which Python converts any length in linear time.
using Numbers = std::variant<Array<double>, std::vector<std::string>>;

inline Rational from_hexadecimal(const std::string& text) {
  Rational x;
  mpq_set_str(x.mpq(), text.c_str(), 16);
  mpq_canonicalize(x.mpq());
  return x;
}

// Needs no GIL.
inline std::vector<Rational_point> to_points(const Numbers& numbers) {
  const auto* doubles = std::get_if<0>(&numbers);
  const auto number = [&](std::size_t k) {
    return doubles != nullptr ? internal::to_rational(doubles->data()[k]) : from_hexadecimal(std::get<1>(numbers)[k]);
  };
  const std::size_t count = doubles != nullptr ? doubles->size() : std::get<1>(numbers).size();
  std::vector<Rational_point> points;
  for (std::size_t k = 0; k + 2 < count; k += 3) points.emplace_back(number(k), number(k + 1), number(k + 2));
  return points;
}

inline std::string hexadecimal(const Rational& x) {
  std::string text(mpz_sizeinbase(mpq_numref(x.mpq()), 16) + mpz_sizeinbase(mpq_denref(x.mpq()), 16) + 3, '\0');
  return mpq_get_str(text.data(), 16, x.mpq());
}

inline Numbers to_numbers(const std::vector<Rational_point>& points) {
  const internal::Floating_point_guard guard;
  std::vector<double> doubles;
  const auto is_double = [&](const Rational& x) {
    doubles.push_back(internal::nearest_double(x));
    return std::isfinite(doubles.back()) && Rational(doubles.back()) == x;
  };
  if (std::all_of(points.begin(), points.end(),
                  [&](const Rational_point& p) { return is_double(p.x()) && is_double(p.y()) && is_double(p.z()); }))
    return to_array(std::move(doubles));
  std::vector<std::string> fractions;
  for (const Rational_point& p : points)
    for (int axis = 0; axis < 3; ++axis) fractions.push_back(hexadecimal(p[axis]));
  return fractions;
}

// The vertices; where each face starts among the corners, with the end of the last; and the corners.
using Mesh = std::tuple<Numbers, Array<std::int64_t>, Array<std::int64_t>>;

// The group of each face, counted from 0. The names stay in Python.
using Groups = std::optional<Array<std::int64_t>>;

// Needs no GIL.
inline Faces to_faces(const Mesh& mesh, const Groups& groups = {}) {
  const auto& [vertices, starts, corners] = mesh;
  std::vector<std::vector<std::size_t>> polygons;
  for (py::ssize_t k = 1; k < starts.size(); ++k)
    polygons.emplace_back(corners.data() + starts.data()[k - 1], corners.data() + starts.data()[k]);
  Faces faces(to_points(vertices), polygons);
  if (groups) {
    const std::vector<std::size_t> group_of(groups->data(), groups->data() + groups->size());
    faces.set_groups(std::vector<std::string>(1 + *std::max_element(group_of.begin(), group_of.end())), group_of);
  }
  return faces;
}

// Records pass from the threads that prepare a batch to the one that delivers it as bytes in the batch's text.
template <class T>
void append_bytes(std::string& text, const T& value) {
  text.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <class T>
T take_bytes(const char*& next) {
  T value;
  std::memcpy(&value, std::exchange(next, next + sizeof value), sizeof value);
  return value;
}

} // namespace lts::python

#endif // LTS_PYTHON_ARRAYS_H
