// The view factors inside a lumpy ring, where each row sums to 1: time, true error and estimated error, by accuracy.
// The verdicts alone are timed too, as the part that no accuracy avoids.

#include <CGAL/Face_visibility_3.h>
#include <CGAL/View_factors_3.h>

#include "meshes.h"

#include <benchmark/benchmark.h>

namespace {

namespace Lts = CGAL::Lines_through_segments;

// Each corner of the ring starts three edges, which span two triangles. They face inwards.
Lts::Faces ring() {
  const std::vector<Lts::Rational_segment> edges = meshes::smooth(540);
  std::vector<Lts::Rational_point> points;
  std::vector<std::array<std::size_t, 3>> triangles;
  for (std::size_t k = 0; k < edges.size(); k += 3) {
    const std::size_t first = points.size();
    points.insert(points.end(), {edges[k].source(), edges[k].target(), edges[k + 1].target(), edges[k + 2].target()});
    triangles.insert(triangles.end(), {{first, first + 1, first + 3}, {first, first + 3, first + 2}});
  }
  return {points, triangles};
}

void verdicts(benchmark::State& state) {
  const Lts::Faces faces = ring();
  for ([[maybe_unused]] auto step : state)
    visible_face_pairs_3(CGAL::Face_visibility_3(faces), Lts::Run<Lts::Sight_batch>());
}

void factors_to_decimals(benchmark::State& state) {
  const Lts::Faces faces = ring();
  const double accuracy = 1 / std::pow(10.0, static_cast<double>(state.range(0)));
  std::vector<Lts::Factor> sums;
  const auto add = [&](std::size_t face, const Lts::Factor& factor) {
    sums[face].value += factor.value;
    sums[face].error += factor.error * factor.error;
  };
  Lts::Run<Lts::Factor_batch> run;
  run.deliver = [&](const Lts::Factor_batch& batch) {
    for (const Lts::Factor_pair& pair : batch.pairs) add(pair.first, pair.forward), add(pair.second, pair.backward);
  };
  for ([[maybe_unused]] auto step : state) {
    sums.assign(faces.size(), {});
    view_factors_3(CGAL::View_factors_3(faces, {accuracy}), run);
  }
  double worst = 0, estimate = 0;
  for (const Lts::Factor& sum : sums) {
    worst = std::max(worst, std::abs(sum.value - 1));
    estimate = std::max(estimate, std::sqrt(sum.error));
  }
  state.counters["worst_row"] = worst;
  state.counters["estimate"] = estimate;
}

BENCHMARK(verdicts)->Unit(benchmark::kMillisecond);
BENCHMARK(factors_to_decimals)->DenseRange(2, 7)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
