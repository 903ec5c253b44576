// Tangents to disjoint random polytopes: beside the solver on all their edges, and as their number grows. All times are
// CPU time on one thread. The arguments are the number of polytopes, and the percentage of space that their balls fill.
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <toolkit/generate.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <map>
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

// As a voxel-based convex decomposition leaves them: the hulls of the voxels of a tilted ring in each block of a grid,
// with six decimals. The pieces touch, and their edges line up.
Polytopes ring_in_pieces(int radius) {
  constexpr int block = 5;
  const int reach = radius + block;
  std::map<std::array<int, 3>, std::vector<Rational_point>> corners;
  const auto decimal = [](int k) { return Rational(static_cast<int>(std::lround(k * 1e6 / 97)), 1000000); };
  for (int x = -reach; x < reach; ++x)
    for (int y = -reach; y < reach; ++y)
      for (int z = -reach; z < reach; ++z) {
        if (std::hypot(std::hypot(x + 0.3, y + 0.6) - radius, z - 0.2 * x) > 2.2) continue;
        std::vector<Rational_point>& piece = corners[{(x + reach) / block, (y + reach) / block, (z + reach) / block}];
        for (int k = 0; k < 8; ++k) piece.emplace_back(decimal(x + k % 2), decimal(y + k / 2 % 2), decimal(z + k / 4));
      }
  Polytopes pieces;
  for (const auto& entry : corners) pieces.push_back(internal::make_polytope(entry.second, {}, true, "a piece"));
  return pieces;
}

struct Measure {
  double seconds = 0, elements = 0;
  double estimate_error = 1; // the largest factor by which the estimate of the whole time is off, from a tenth on
};

template <class Compute>
Measure measure(std::size_t at_least, const Compute& compute) {
  Measure result;
  internal::Job job;
  job.options.query = Query::at_least(at_least);
  job.deliver = [&](const internal::Batch& batch) { batch.for_each([&](const Element&) { ++result.elements; }); };
  const auto now = [start = std::clock()] { return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC; };
  std::vector<std::pair<double, double>> reports; // share and time
  double prepared = 0;
  job.progress = [&](double share) {
    if (share == 0) prepared = now();
    if (share > (reports.empty() ? 0 : reports.back().first + 0.01)) reports.emplace_back(share, now());
    return true;
  };
  compute(job);
  result.seconds = now();
  for (const auto& [share, time] : reports)
    if (const double ratio = (time - prepared) / share / (result.seconds - prepared); share >= 0.1)
      result.estimate_error = (std::max)({result.estimate_error, ratio, 1 / ratio});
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

void convex_pieces(benchmark::State& state) {
  const Polytopes pieces = ring_in_pieces(static_cast<int>(state.range(0)));
  while (state.KeepRunning()) {
    const Measure tangents = measure_tangents(pieces, 4, false);
    state.counters = {{"pieces", static_cast<double>(pieces.size())},
                      {"edges", static_cast<double>(internal::segments_of(pieces).size())},
                      {"elements", tangents.elements},
                      {"estimate_error", tangents.estimate_error}};
  }
}

void once(benchmark::internal::Benchmark* row) { row->Iterations(1)->Unit(benchmark::kMillisecond); }

} // namespace

BENCHMARK(beside_solver)->ArgsProduct({{20}, {2, 10, 30}})->Apply(once);
BENCHMARK_CAPTURE(growth, lines, 4, false)->ArgsProduct({{10, 20, 50, 100, 200}, {10}})->Apply(once);
BENCHMARK_CAPTURE(growth, free, 4, true)->ArgsProduct({{10, 20, 50, 100, 200}, {10}})->Apply(once);
BENCHMARK_CAPTURE(growth, reguli, 3, false)->ArgsProduct({{10, 20}, {10}})->Apply(once);
BENCHMARK(boxes_on_a_floor)->DenseRange(3, 5)->Apply(once);
BENCHMARK(convex_pieces)->DenseRange(5, 13, 4)->Apply(once);
BENCHMARK_MAIN();
