// The solver beside exhaustion, and its growth. Names end in /SEGMENTS/LENGTH, the length in hundredths of the scene.
#include "exhaustion.h"
#include "meshes.h"

#include <CGAL/Arr_hyperbolic_arc_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Lines_through_segments_3.h>
#include <toolkit/generate.h>

#include <benchmark/benchmark.h>

namespace {

using namespace CGAL::Lines_through_segments;
using Segments = std::vector<Rational_segment>;

Segments random_input(const benchmark::State& state) {
  return internal::random_scene(state.range(0), static_cast<double>(state.range(1)) / 100, 1);
}

Statistics time_solver(benchmark::State& state, const Segments& segments, internal::Job job,
                       bool takes_points = false) {
  std::size_t lines = 0;
  job.rounds_lines = takes_points;
  Statistics statistics;
  job.deliver = [&](const internal::Batch& batch) {
    lines += batch.counts()[static_cast<std::size_t>(Kind::LINE)];
    if (takes_points)
      batch.for_each([](const Element& element) {
        if (element.kind() == Kind::LINE) benchmark::DoNotOptimize(element.approximate_ends());
      });
    statistics += batch.statistics;
  };
  for ([[maybe_unused]] const auto round : state) {
    lines = 0;
    statistics = {};
    internal::solve(segments, job);
  }
  state.counters["lines"] = static_cast<double>(lines);
  return statistics;
}

void automatic(benchmark::State& state) { time_solver(state, random_input(state), {}); }

void mesh(benchmark::State& state, Segments (*make)(int)) {
  const Statistics statistics = time_solver(state, make(static_cast<int>(state.range(0))), {});
  state.counters["fallbacks"] = static_cast<double>(statistics.exact_fallbacks);
}

void with_points(benchmark::State& state) { time_solver(state, random_input(state), {}, true); }

void mesh_with_points(benchmark::State& state, Segments (*make)(int)) {
  time_solver(state, make(static_cast<int>(state.range(0))), {}, true);
}

void mesh_by_doubles(benchmark::State& state, Segments (*make)(int)) {
  const Segments edges = make(static_cast<int>(state.range(0)));
  for ([[maybe_unused]] const auto round : state)
    state.counters["lines"] = static_cast<double>(exhaustion::count_lines<double>(edges, true));
}

void arrangement(benchmark::State& state) {
  internal::Job job;
  job.options.engine = Engine::ARRANGEMENT;
  time_solver(state, random_input(state), job);
}

void vector_path(benchmark::State& state) {
  const std::vector<internal::Vector_path> paths = internal::available_vector_paths();
  if (static_cast<std::size_t>(state.range(2)) >= paths.size())
    return state.SkipWithError("this processor lacks the path");
  internal::Job job;
  job.vector_path = paths[state.range(2)];
  time_solver(state, random_input(state), job);
}

template <class T, bool shares_images>
void exhaustive(benchmark::State& state) {
  const Segments segments = random_input(state);
  std::size_t lines = 0;
  for ([[maybe_unused]] const auto round : state) lines = exhaustion::count_lines<T>(segments, shares_images);
  state.counters["lines"] = static_cast<double>(lines);
}

// A grid of 40 segments whose coordinates are doubles, moved by up to 2^-range(0).
void wrong_counts_of_doubles(benchmark::State& state) {
  std::mt19937_64 random(1);
  const auto moved = [&](const Rational_point& p) {
    const auto coordinate = [&](int axis) {
      const double noise =
          std::ldexp(static_cast<double>(random() % 2001) / 1000 - 1, -static_cast<int>(state.range(0)));
      return Rational(CGAL::to_double(p[axis]) + 12 + noise);
    };
    return Rational_point{coordinate(0), coordinate(1), coordinate(2)};
  };
  Segments segments;
  for (const Rational_segment& s : internal::grid_scene(40))
    segments.push_back(Rational_segment{moved(s.source()), moved(s.target())});
  time_solver(state, segments, {});
  state.counters["by_doubles"] = static_cast<double>(exhaustion::count_lines<double>(segments, true));
}

// Segment k lies on z = xy + x^3 / 100 at x = k / n. Any three have transversals, and no four do: a cubic has three
// roots. So each square has an arc for every later segment, and no crossing. A sample of the squares is timed.
void arcs_without_crossings(benchmark::State& state) {
  const int count = static_cast<int>(state.range(0));
  Segments segments;
  for (int k = 0; k < count; ++k) {
    const Rational x(k, count), lift = x * x * x / 100;
    segments.push_back({{x, -1, lift - x}, {x, 1, lift + x}});
  }
  internal::Job job;
  job.sweep_threshold = state.range(1) == 0 ? segments.size() * 4 : 2;
  job.shard_count = static_cast<std::size_t>(std::pow(count / 250.0, 2)) * 8 + 1;
  const auto pairs = static_cast<double>(time_solver(state, segments, job).pairs);
  state.counters["per_square"] = {pairs, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

using Lazy_traits = CGAL::Arr_hyperbolic_arc_traits_2<>;

// Orders points by their exact coordinates, as traits on a plain number type do.
struct Plain_traits : Lazy_traits {
  struct Compare_xy_2 {
    CGAL::Comparison_result operator()(const Point_2& p, const Point_2& q) const {
      return CGAL::compare_lexicographically_xyC2(p.x().exact(), p.y().exact(), q.x().exact(), q.y().exact());
    }
  };
  Compare_xy_2 compare_xy_2_object() const { return {}; }
};

// Random arcs from one side of the unit square to the other.
template <class Traits>
void coordinates(benchmark::State& state) {
  std::mt19937_64 random(1);
  const auto draw = [&] { return Rational(static_cast<double>(random() >> 24U) + 1); };
  std::vector<std::array<Rational, 4>> curves(state.range(0));
  for (auto& curve : curves) {
    const Rational below_left = draw(), above_left = draw(), below_right = draw(), above_right = draw();
    curve = {below_left + above_left - below_right - above_right, below_right - below_left, -below_left - above_left,
             below_left};
  }
  for ([[maybe_unused]] const auto round : state) {
    std::vector<typename Traits::X_monotone_curve_2> arcs;
    arcs.reserve(curves.size());
    for (const auto& [a, b, c, d] : curves) arcs.emplace_back(a, b, c, d, Rational(0), Rational(1));
    CGAL::Arrangement_2<Traits> result;
    CGAL::insert(result, arcs.begin(), arcs.end());
    state.counters["vertices"] = static_cast<double>(result.number_of_vertices());
  }
}

void by_output_size(benchmark::internal::Benchmark* b) { b->ArgsProduct({{50}, {1, 30, 100, 300, 10000}}); }

BENCHMARK_CAPTURE(mesh, smooth, meshes::smooth)->Arg(432)->Arg(1296);
BENCHMARK_CAPTURE(mesh, machined, meshes::machined)->Arg(432)->Arg(1296);
BENCHMARK_CAPTURE(mesh_with_points, smooth, meshes::smooth)->Arg(432)->Arg(1296);
BENCHMARK_CAPTURE(mesh_with_points, machined, meshes::machined)->Arg(432)->Arg(1296);
BENCHMARK_CAPTURE(mesh_by_doubles, smooth, meshes::smooth)->Arg(432);
BENCHMARK_CAPTURE(mesh_by_doubles, machined, meshes::machined)->Arg(432);
BENCHMARK(automatic)->Apply(by_output_size);
BENCHMARK(with_points)->Apply(by_output_size);
BENCHMARK(with_points)->Args({200, 300})->Args({5000, 1});
BENCHMARK(arrangement)->Apply(by_output_size);
BENCHMARK(exhaustive<internal::Exact, false>)->Apply(by_output_size);
BENCHMARK(exhaustive<double, true>)->Apply(by_output_size);
BENCHMARK(automatic)->Name("growth/long")->ArgsProduct({{25, 50, 100, 200, 400}, {300}});
BENCHMARK(automatic)->Name("growth/short")->ArgsProduct({{125, 250, 500, 1000, 2000, 5000}, {1}});
BENCHMARK(arrangement)->Name("growth/long_by_arrangements")->ArgsProduct({{25, 50, 100}, {300}});
BENCHMARK(exhaustive<double, true>)
    ->Name("growth/long_by_inexact_exhaustion")
    ->ArgsProduct({{25, 50, 100, 200}, {300}});
BENCHMARK(vector_path)->ArgsProduct({{200}, {300}, {0, 1, 2}});
BENCHMARK(wrong_counts_of_doubles)->DenseRange(10, 40, 10);
BENCHMARK(arcs_without_crossings)->ArgsProduct({{500, 1000, 2000, 4000}, {0, 1}})->ArgNames({"n", "sweep"});
BENCHMARK(coordinates<Lazy_traits>)->Arg(50);
BENCHMARK(coordinates<Plain_traits>)->Arg(50);

} // namespace

BENCHMARK_MAIN();
