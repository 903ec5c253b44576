// Tangents to disjoint random polytopes: beside the solver on all their edges, and as their number grows. All times are
// CPU time on one thread. The arguments are the number of polytopes, and the percentage of space that their balls fill.
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <toolkit/generate.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <random>
#include <vector>

namespace {

using namespace CGAL::Lines_through_segments;
using namespace internal::generation;
using Polytopes = std::vector<internal::Polytope>;

// Each is the hull of 22 points on a unit sphere, and so has 60 edges. The spheres are disjoint, with centres in a
// cube.
Polytopes random_polytopes(const benchmark::State& state) {
  const auto count = static_cast<std::size_t>(state.range(0));
  const double volume = static_cast<double>(count) * 4 * CGAL_PI / 3 * 100 / static_cast<double>(state.range(1));
  std::mt19937_64 random(1);
  std::vector<Millionths> centres;
  Polytopes polytopes;
  while (polytopes.size() < count) {
    const Millionths centre = point_in_cube(random, to_millionths(std::cbrt(volume) / 2));
    const auto is_near = [&](const Millionths& other) {
      return squared_distance(to_point(centre), to_point(other)) <= 4;
    };
    if (std::any_of(centres.begin(), centres.end(), is_near)) continue;
    centres.push_back(centre);
    std::vector<Rational_point> points(22, to_point(centre));
    for (Rational_point& p : points) p += to_point(vector_of_length(random, million)) - CGAL::ORIGIN;
    polytopes.push_back(internal::make_polytope(points, {}, true, "a random polytope"));
  }
  return polytopes;
}

struct Measure {
  double seconds = 0, elements = 0;
};

template <class Compute>
Measure measure(std::size_t at_least, const Compute& compute) {
  Measure result;
  internal::Job job;
  job.options.query = Query::at_least(at_least);
  job.deliver = [&](const internal::Batch& batch) { batch.for_each([&](const Element&) { ++result.elements; }); };
  const std::clock_t start = std::clock();
  compute(job);
  result.seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  return result;
}

Measure measure_tangents(const Polytopes& polytopes, std::size_t at_least, bool is_free) {
  return measure(at_least, [&](const internal::Job& job) { internal::find_tangents(polytopes, is_free, job); });
}

void beside_solver(benchmark::State& state) {
  const Polytopes polytopes = random_polytopes(state);
  const std::vector<Rational_segment> edges = internal::segments_of(polytopes);
  while (state.KeepRunning()) {
    const Measure tangents = measure_tangents(polytopes, 4, false);
    const Measure solver = measure(4, [&](const internal::Job& job) { internal::solve(edges, job); });
    state.counters = {{"edges", static_cast<double>(edges.size())},
                      {"tangents", tangents.elements},
                      {"tangents_s", tangents.seconds},
                      {"solver_elements", solver.elements},
                      {"solver_s", solver.seconds},
                      {"speedup", solver.seconds / tangents.seconds}};
  }
}

void growth(benchmark::State& state, std::size_t at_least, bool is_free) {
  const Polytopes polytopes = random_polytopes(state);
  while (state.KeepRunning()) state.counters = {{"elements", measure_tangents(polytopes, at_least, is_free).elements}};
}

// Boxes with parallel sides and integer corners, one in each cell of a square grid, on a slab.
void boxes_on_a_floor(benchmark::State& state) {
  std::mt19937_64 random(1);
  const auto below = [&](unsigned end) { return static_cast<int>(random() % end); };
  Polytopes polytopes;
  const auto add_box = [&](const std::array<int, 3>& low, const std::array<int, 3>& high) {
    std::vector<Rational_point> corners;
    for (const int x : {low[0], high[0]})
      for (const int y : {low[1], high[1]})
        for (const int z : {low[2], high[2]}) corners.emplace_back(x, y, z);
    polytopes.push_back(internal::make_polytope(corners, {}, true, "a box"));
  };
  const int side = 10 * static_cast<int>(state.range(0));
  add_box({-5, -5, -1}, {side + 5, side + 5, 0});
  for (int x = 0; x < side; x += 10)
    for (int y = 0; y < side; y += 10)
      add_box({x + below(3), y + below(3), 0}, {x + 5 + below(4), y + 5 + below(4), 2 + below(20)});
  while (state.KeepRunning()) state.counters = {{"elements", measure_tangents(polytopes, 4, false).elements}};
}

void once(benchmark::internal::Benchmark* row) { row->Iterations(1)->Unit(benchmark::kMillisecond); }

} // namespace

BENCHMARK(beside_solver)->ArgsProduct({{20}, {2, 10, 30}})->Apply(once);
BENCHMARK_CAPTURE(growth, lines, 4, false)->ArgsProduct({{10, 20, 50, 100, 200}, {10}})->Apply(once);
BENCHMARK_CAPTURE(growth, free, 4, true)->ArgsProduct({{10, 20, 50, 100, 200}, {10}})->Apply(once);
BENCHMARK_CAPTURE(growth, reguli, 3, false)->ArgsProduct({{10, 20}, {10}})->Apply(once);
BENCHMARK(boxes_on_a_floor)->DenseRange(3, 5)->Apply(once);
BENCHMARK_MAIN();
