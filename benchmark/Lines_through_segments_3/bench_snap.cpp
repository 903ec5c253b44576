// Snapping, and the check for whether it is needed, on a town of boxes that was turned and saved with six decimals.
#include <CGAL/snap_faces_3.h>

#include <benchmark/benchmark.h>

#include <array>
#include <cmath>
#include <random>
#include <vector>

namespace {

namespace Lts = CGAL::Lines_through_segments;

Lts::Rational_point turned_and_saved(double x, double y, double z) {
  const auto saved = [](double value) { return Lts::Rational(std::round(value * 1e6)) / 1000000; };
  const double across = 0.28 * x + 0.96 * y;
  return {saved(0.96 * x - 0.28 * y), saved(0.8 * across - 0.6 * z), saved(0.6 * across + 0.8 * z)};
}

Lts::Faces town(std::size_t face_count) {
  constexpr std::array<std::array<std::size_t, 4>, 6> sides{
      {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}};
  std::mt19937 random(1);
  std::uniform_real_distribution<double> size(0.5, 1.5);
  std::vector<Lts::Rational_point> points;
  std::vector<std::array<std::size_t, 3>> triangles;
  for (int box = 0; triangles.size() < face_count; ++box) {
    for (const auto& [a, b, c, d] : sides) {
      const std::size_t first = points.size();
      triangles.insert(triangles.end(), {{first + a, first + b, first + c}, {first + a, first + c, first + d}});
    }
    const int row = box / 300;
    const double x = 3 * (box % 300) + size(random), y = 3 * row + size(random);
    const double width = size(random), depth = size(random), height = 4 * size(random);
    for (const double up : {0.0, height})
      for (const double back : {0.0, depth})
        for (const double right : {0.0, width}) points.push_back(turned_and_saved(x + right, y + back, up));
  }
  return {points, triangles};
}

void snap(benchmark::State& state) {
  const Lts::Faces given = town(state.range(0));
  for ([[maybe_unused]] auto step : state) {
    Lts::Faces faces = given;
    state.counters["unmended"] = static_cast<double>(CGAL::snap_faces_3(faces).unmended);
  }
}

void advise(benchmark::State& state) {
  const Lts::Faces given = town(state.range(0));
  for ([[maybe_unused]] auto step : state) benchmark::DoNotOptimize(CGAL::snap_advice_3(given));
}

BENCHMARK(snap)->RangeMultiplier(10)->Range(10000, 1000000)->Unit(benchmark::kMillisecond);
BENCHMARK(advise)->RangeMultiplier(10)->Range(10000, 1000000)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
