// The triangle test beside CGAL's and Möller's. Each row times all three on the same pairs, turn by turn, in CPU time.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/triangle_triangle_3.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <optional>
#include <random>
#include <utility>
#include <vector>

namespace {

using Point = CGAL::Epick::Point_3;
using Vector = CGAL::Epick::Vector_3;
using Triangle = CGAL::Epick::Triangle_3;
using Pair = std::pair<Triangle, Triangle>;
using Random = std::mt19937_64;

// Möller's interval (Journal of Graphics Tools 2(2), 1997), in doubles with no tolerance. Empty if `t` misses the
// plane.
std::optional<std::pair<double, double>> moeller_interval(const Triangle& t, const std::array<double, 3>& height,
                                                          int axis) {
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3, k = (i + 2) % 3;
    const bool alone =
        height[i] == 0 ? height[j] * height[k] > 0 : height[i] * height[j] <= 0 && height[i] * height[k] <= 0;
    const auto end = [&](int to) {
      return t[i][axis] + (t[to][axis] - t[i][axis]) * height[i] / (height[i] - height[to]);
    };
    if (alone) return std::minmax({end(j), end(k)});
  }
  return {};
}

// Without the coplanar case, which none of these pairs is in.
bool moeller(const Triangle& a, const Triangle& b) {
  const auto normal = [](const Triangle& t) { return CGAL::cross_product(t[1] - t[0], t[2] - t[0]); };
  const auto heights = [](const Triangle& t, const Vector& n, const Point& origin) {
    const double offset = n * (origin - CGAL::ORIGIN);
    const auto height = [&](int i) { return n * (t[i] - CGAL::ORIGIN) - offset; };
    return std::array{height(0), height(1), height(2)};
  };
  const auto is_apart = [](const std::array<double, 3>& h) { return h[0] * h[1] > 0 && h[0] * h[2] > 0; };
  const Vector of_b = normal(b);
  const std::array<double, 3> heights_of_a = heights(a, of_b, b[0]);
  if (is_apart(heights_of_a)) return false;
  const Vector of_a = normal(a);
  const std::array<double, 3> heights_of_b = heights(b, of_a, a[0]);
  if (is_apart(heights_of_b)) return false;
  const Vector line = CGAL::cross_product(of_a, of_b);
  int axis = std::abs(line.y()) > std::abs(line.x()) ? 1 : 0;
  if (std::abs(line.z()) > std::abs(line[axis])) axis = 2;
  const auto first = moeller_interval(a, heights_of_a, axis), second = moeller_interval(b, heights_of_b, axis);
  return first && second && first->first <= second->second && second->first <= first->second;
}

double unit(Random& random) { return std::ldexp(static_cast<double>(random() >> 11), -53); }
Point point(Random& random) { return {unit(random), unit(random), unit(random)}; }
Triangle triangle(Random& random) { return {point(random), point(random), point(random)}; }

Pair random_pair(Random& random) { return {triangle(random), triangle(random)}; }

// Two edges cross, but for rounding, and the third vertices are on opposite sides of their plane.
Pair grazing_pair(Random& random) {
  const Triangle t = triangle(random);
  const Point crossing = t[0] + (t[1] - t[0]) * unit(random), beyond = crossing + (crossing - t[2]) * unit(random);
  const Vector normal = CGAL::cross_product(t[1] - t[0], t[2] - t[0]);
  const auto off_plane = [&](double side) {
    const Vector offset = point(random) - t[0];
    return t[0] + offset * std::copysign(1.0, side * (offset * normal));
  };
  return {{t[0], t[1], off_plane(1)}, {t[2], beyond, off_plane(-1)}};
}

// A vertex lies in the other triangle, but for rounding.
Pair vertex_on_face(Random& random) {
  const Triangle t = triangle(random);
  const Point on_edge = t[0] + (t[1] - t[0]) * unit(random), inside = on_edge + (t[2] - on_edge) * unit(random);
  return {t, {point(random), inside, point(random)}};
}

Pair shared_vertex(Random& random) {
  const Triangle t = triangle(random);
  return {t, {point(random), t[static_cast<int>(random() % 3)], point(random)}};
}

bool ours(const Triangle& a, const Triangle& b) { return CGAL::Triangle_triangle::do_intersect(a, b); }
bool cgal(const Triangle& a, const Triangle& b) { return CGAL::do_intersect(a, b); }

void triangles(benchmark::State& state, Pair (*make_pair)(Random&)) {
  Random random(1);
  std::vector<Pair> pairs(100000);
  double wrong = 0, hits = 0;
  for (Pair& pair : pairs) {
    pair = make_pair(random);
    const bool truth = cgal(pair.first, pair.second);
    if (ours(pair.first, pair.second) != truth) return state.SkipWithError("the exact tests disagree");
    wrong += moeller(pair.first, pair.second) != truth ? 1 : 0;
    hits += truth ? 1 : 0;
  }

  const std::array tests = {ours, cgal, moeller};
  std::array<double, 3> seconds{};
  while (state.KeepRunning())
    for (std::size_t i = 0; i < tests.size(); ++i) {
      const std::clock_t start = std::clock();
      for (const Pair& pair : pairs) benchmark::DoNotOptimize(tests[i](pair.first, pair.second));
      seconds[i] += static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
  const auto count = static_cast<double>(pairs.size());
  const double to_nanoseconds = 1e9 / count / static_cast<double>(state.iterations());
  state.counters = {{"ours_ns", seconds[0] * to_nanoseconds},    {"cgal_ns", seconds[1] * to_nanoseconds},
                    {"moeller_ns", seconds[2] * to_nanoseconds}, {"speedup", seconds[1] / seconds[0]},
                    {"moeller_wrong_%", 100 * wrong / count},    {"meet_%", 100 * hits / count}};
}

} // namespace

BENCHMARK_CAPTURE(triangles, random, random_pair);
BENCHMARK_CAPTURE(triangles, grazing, grazing_pair);
BENCHMARK_CAPTURE(triangles, vertex_on_face, vertex_on_face);
BENCHMARK_CAPTURE(triangles, shared_vertex, shared_vertex);
BENCHMARK_MAIN();
