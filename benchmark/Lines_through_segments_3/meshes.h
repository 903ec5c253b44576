// The edges of two triangle meshes, with coordinates rounded to six decimals as in a file.

#ifndef LTS_BENCHMARK_MESHES_H
#define LTS_BENCHMARK_MESHES_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <cmath>
#include <vector>

namespace meshes {

using namespace CGAL::Lines_through_segments;

// Turns a closed profile about the z-axis. `profile(corner, angle)` gives the radius and the height.
template <class Profile>
std::vector<Rational_segment> revolved(int corners, int steps, const Profile& profile) {
  const auto vertex = [&](int corner, int step) {
    const auto decimal = [](double x) { return Rational(std::round(x * 1e6)) / 1000000; };
    const double angle = 2 * CGAL_PI * (step % steps) / steps;
    const auto [radius, height] = profile(corner % corners, angle);
    return Rational_point(decimal(radius * std::cos(angle)), decimal(radius * std::sin(angle)), decimal(height));
  };
  std::vector<Rational_segment> edges;
  for (int step = 0; step < steps; ++step)
    for (int corner = 0; corner < corners; ++corner)
      for (const auto& [up, along] : {std::array{1, 0}, std::array{0, 1}, std::array{1, 1}})
        edges.emplace_back(vertex(corner, step), vertex(corner + up, step + along));
  return edges;
}

// A lumpy ring, with no symmetry.
inline std::vector<Rational_segment> smooth(int edges) {
  return revolved(9, edges / 27, [](int corner, double angle) {
    const double turn = 2 * CGAL_PI * corner / 9 + 0.3 * std::sin(angle + 1),
                 girth = 0.4 + 0.1 * std::sin(3 * angle + corner);
    return std::array{1 + girth * std::cos(turn), girth * std::sin(turn) + 0.2 * std::cos(2 * angle + 0.5)};
  });
}

// A flanged bush: flat faces, rings and parallel edges.
inline std::vector<Rational_segment> machined(int edges) {
  constexpr std::array<std::array<double, 2>, 6> profile{
      {{0.5, 0}, {1.2, 0}, {1.2, 0.25}, {0.75, 0.25}, {0.75, 1}, {0.5, 1}}};
  return revolved(6, edges / 18, [&](int corner, double) { return profile[corner]; });
}

} // namespace meshes

#endif // LTS_BENCHMARK_MESHES_H
