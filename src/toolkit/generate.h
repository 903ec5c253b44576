#ifndef LTS_TOOLKIT_GENERATE_H
#define LTS_TOOLKIT_GENERATE_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <vector>

// The kinds of input of Fogel, Hemmer, Porat and Halperin. Coordinates are whole millionths, drawn from the raw output
// of `std::mt19937_64` with integer arithmetic, so a seed gives the same scene on any platform.
namespace CGAL::Lines_through_segments::internal {

namespace generation {

using Millionths = std::array<std::int64_t, 3>;

constexpr std::int64_t million = 1000000;

inline std::int64_t to_millionths(double distance) {
  if (!(distance >= 0 && distance <= million)) throw std::invalid_argument("a distance must be from 0 to 1000000");
  return std::llround(distance * million);
}

inline Rational_point to_point(const Millionths& p) {
  const auto exact = [&](int axis) { return Rational(static_cast<double>(p[axis])) / static_cast<int>(million); };
  return {exact(0), exact(1), exact(2)};
}

inline Millionths point_in_cube(std::mt19937_64& random, std::int64_t half_side) {
  Millionths p{};
  for (std::int64_t& x : p) x = static_cast<std::int64_t>(random() % (2 * half_side + 1)) - half_side;
  return p;
}

// A vector of uniform direction.
inline Millionths vector_of_length(std::mt19937_64& random, std::int64_t length) {
  constexpr std::int64_t radius = 1 << 22;
  for (;;) {
    Millionths v = point_in_cube(random, radius);
    const std::int64_t square = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    if (square > radius * radius || 4 * square < radius * radius) continue;
    const auto norm = static_cast<std::int64_t>(std::sqrt(static_cast<double>(square))); // exact below 2^52
    for (std::int64_t& x : v) x = x * length / norm;
    return v;
  }
}

} // namespace generation

// The grid below, with each coordinate moved by at most `noise`.
inline std::vector<Rational_segment> perturbed_grid_scene(std::size_t count, double noise, std::uint64_t seed) {
  using namespace generation;
  std::mt19937_64 random(seed);
  const std::int64_t reach = to_millionths(noise), side = static_cast<std::int64_t>((count + 3) / 4 + 1) * million;
  std::vector<Rational_segment> segments;
  for (std::size_t k = 0; k < count; ++k) {
    const auto end = [&](std::int64_t along) {
      Millionths p = point_in_cube(random, reach);
      p[0] += k % 4 < 2 ? 0 : side;
      p[1 + k % 2] += along;
      p[2 - k % 2] += static_cast<std::int64_t>(k / 4 + 1) * million;
      return to_point(p);
    };
    const Rational_point source = end(0);
    segments.emplace_back(source, end(side));
  }
  return segments;
}

// Two square grids of unit spacing, in planes parallel to the yz-plane. With 4m segments, m^4 lines join their
// crossings.
inline std::vector<Rational_segment> grid_scene(std::size_t count) { return perturbed_grid_scene(count, 0, 0); }

// Segments of about the given length, of uniform direction, with their midpoints uniform in [-1/2, 1/2]^3.
inline std::vector<Rational_segment> random_scene(std::size_t count, double length, std::uint64_t seed) {
  using namespace generation;
  std::mt19937_64 random(seed);
  const std::int64_t whole_length = to_millionths(length);
  std::vector<Rational_segment> segments;
  for (std::size_t k = 0; k < count; ++k) {
    Millionths source = point_in_cube(random, million / 2), target = vector_of_length(random, whole_length);
    for (int axis = 0; axis < 3; ++axis) {
      source[axis] -= target[axis] / 2;
      target[axis] += source[axis];
    }
    segments.emplace_back(to_point(source), to_point(target));
  }
  return segments;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_GENERATE_H
