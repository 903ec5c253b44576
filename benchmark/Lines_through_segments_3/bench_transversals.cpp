// The transversal predicates: time for each method, and the experiments of Everett, Lazard, Lenhart and Zhang.
#include <CGAL/Lines_through_segments_3/internal/transversals/Low_degree_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/Pluecker_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/predicates.h>
#include <CGAL/line_transversals_3.h>

#include <benchmark/benchmark.h>

#include <array>
#include <cmath>
#include <ctime>
#include <random>
#include <string>
#include <vector>

namespace {

namespace LT = CGAL::Line_transversals;
namespace internal = LT::internal;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Vector = Kernel::Vector_3;
using Segment = Kernel::Segment_3;
using Segments = std::vector<Segment>;
using Lines = std::vector<Kernel::Line_3>;

class Random {
public:
  double number() { return std::uniform_real_distribution<double>(-1, 1)(engine_); }
  Vector vector() { return {number(), number(), number()}; }
  Point point() { return CGAL::ORIGIN + vector() * 5000; }

  Point near(const Point& p, double radius) {
    for (;;)
      if (const Vector offset = vector(); offset.squared_length() <= 1) return p + offset * radius;
  }

  Segments segments(int size) {
    Segments result(size);
    for (Segment& segment : result) segment = {point(), point()};
    return result;
  }

  Lines lines(int size) {
    Lines result;
    for (const Segment& segment : segments(size)) result.push_back(segment.supporting_line());
    return result;
  }

  // Three random segments are drawn for a given first one, until the four have a transversal.
  Segments stabbed(const Segment& first) {
    for (;;) {
      Segments result = segments(4);
      result[0] = first;
      if (LT::count(result).value_or(0) > 0) return result;
    }
  }

  LT::Transversal transversal(const Segment& first) {
    return LT::transversals(stabbed(first)).value_or(std::vector<LT::Transversal>{}).at(0);
  }

  Segments lattice() {
    const auto corner = [&] {
      return Point{std::round(1.5 * number()), std::round(1.5 * number()), std::round(1.5 * number())};
    };
    return {{corner(), corner()}, {corner(), corner()}, {corner(), corner()}, {corner(), corner()}};
  }

private:
  std::mt19937_64 engine_{1};
};

// The methods take turns on the same cases, so that a change in the machine's load touches all alike.
template <class Make, class Predicate>
void time_methods(benchmark::State& state, const Make& make, const Predicate& predicate) {
  Random random;
  std::vector<decltype(make(random))> cases;
  while (cases.size() < 5000) cases.push_back(make(random));
  const auto nanoseconds = [&](auto method) {
    const std::clock_t start = std::clock();
    for (const auto& each : cases) benchmark::DoNotOptimize(predicate(each, method));
    return 1e9 * double(std::clock() - start) / CLOCKS_PER_SEC / double(cases.size());
  };
  double low_degree = 0, pluecker = 0, leftmost = 0;
  while (state.KeepRunning()) {
    low_degree += nanoseconds(LT::Low_degree{});
    pluecker += nanoseconds(LT::Pluecker{});
    leftmost += nanoseconds(internal::Pluecker_leftmost{});
  }
  state.counters["low_degree_ns"] = {low_degree, benchmark::Counter::kAvgIterations};
  state.counters["pluecker_ns"] = {pluecker, benchmark::Counter::kAvgIterations};
  state.counters["leftmost_ns"] = {leftmost, benchmark::Counter::kAvgIterations};
  state.counters["ratio"] = pluecker / low_degree;
}

const auto count = [](const auto& objects, auto method) { return LT::count(objects, method); };
const auto projective_count = [](const Lines& lines, auto method) { return LT::projective_count(lines, method); };

void time_four_segments(benchmark::State& state) {
  time_methods(
      state, [](Random& random) { return random.segments(4); }, count);
}

void time_four_stabbed_segments(benchmark::State& state) {
  time_methods(
      state, [](Random& random) { return random.stabbed(random.segments(1)[0]); }, count);
}

void time_four_lattice_segments(benchmark::State& state) {
  time_methods(
      state, [](Random& random) { return random.lattice(); }, count);
}

void time_four_lines(benchmark::State& state) {
  time_methods(
      state, [](Random& random) { return random.lines(4); }, projective_count);
}

void time_five_lines(benchmark::State& state) {
  time_methods(
      state, [](Random& random) { return random.lines(5); }, projective_count);
}

void time_occlusion(benchmark::State& state) {
  const auto make = [](Random& random) {
    return std::pair{random.transversal(random.segments(1)[0]),
                     Kernel::Triangle_3{random.point(), random.point(), random.point()}};
  };
  time_methods(state, make,
               [](const auto& pair, auto method) { return LT::is_occluded(pair.first, pair.second, method); });
}

void time_order(benchmark::State& state) {
  struct Case {
    Segment axis;
    Point reference;
    LT::Transversal first, second;
  };
  const auto make = [](Random& random) {
    const Segment axis = random.segments(1)[0];
    return Case{axis, random.point(), random.transversal(axis), random.transversal(axis)};
  };
  time_methods(state, make, [](const Case& each, auto method) {
    return LT::compare_planes(each.axis, each.reference, each.first, each.second, method);
  });
}

BENCHMARK(time_four_segments);
BENCHMARK(time_four_stabbed_segments);
BENCHMARK(time_four_lattice_segments);
BENCHMARK(time_four_lines);
BENCHMARK(time_five_lines);
BENCHMARK(time_occlusion);
BENCHMARK(time_order);

void lines_without_transversal(benchmark::State& state) {
  Random random;
  double first = 0, either = 0;
  while (state.KeepRunning()) {
    const bool in_first = LT::projective_count(random.lines(4)) == 0U,
               in_second = LT::projective_count(random.lines(4)) == 0U;
    first += in_first;
    either += in_first || in_second;
  }
  state.counters["percent_of_one"] = {100 * first, benchmark::Counter::kAvgIterations};
  state.counters["percent_of_either_of_two"] = {100 * either, benchmark::Counter::kAvgIterations};
}

BENCHMARK(lines_without_transversal)->Iterations(1000000);

using Enclosures = internal::Objects<internal::Interval>;

template <class Predicate>
bool intervals_fail(const Predicate& predicate) {
  const CGAL::Protect_FPU_rounding<true> rounding;
  try {
    benchmark::DoNotOptimize(predicate());
    return false;
  } catch (const CGAL::Uncertain_conversion_exception&) {
    return true;
  }
}

bool has_two_transversals(const Enclosures& lines) {
  bool result = false;
  return !intervals_fail([&] {
    return result = internal::stab(internal::Low_degree_method{}, lines, internal::Space::PROJECTIVE) ==
                    internal::Kept{true, true};
  }) && result;
}

// Table 1. Two quadruples share their first line, and the points of the others differ by at most 10^-argument.
void interval_failures(benchmark::State& state) {
  const double epsilon = std::pow(10.0, -double(state.range(0)));
  const auto enclose = [](const Point& p) { return internal::to_vec3<internal::Interval>(p); };
  Random random;
  std::array<double, 4> failures{};
  while (state.KeepRunning()) {
    Enclosures first, second;
    do {
      Segments segments = random.segments(4);
      first = internal::to_objects<internal::Interval>(segments);
      for (int i = 1; i < 4; ++i)
        segments[i] = {random.near(segments[i][0], epsilon), random.near(segments[i][1], epsilon)};
      second = internal::to_objects<internal::Interval>(segments);
    } while (!has_two_transversals(first) || !has_two_transversals(second));

    const CGAL::Sign label = random.number() < 0 ? CGAL::NEGATIVE : CGAL::POSITIVE;
    const Point reference = random.point(), point = random.point(), moved = random.near(point, epsilon);
    const auto& axis = first[0];
    const auto fails = [&](const auto& method) {
      return intervals_fail([&] {
        return internal::compare_about(axis, method.point(enclose(reference)),
                                       method.transversal(first, label).point_off(axis),
                                       method.transversal(second, label).point_off(axis));
      });
    };
    const internal::Low_degree_method low_degree;
    failures[0] += fails(internal::Pluecker_method{internal::Minor_choice::LEFTMOST});
    failures[1] += fails(internal::Pluecker_method{internal::Minor_choice::LOWEST_DEGREE});
    failures[2] += fails(low_degree);
    failures[3] += intervals_fail([&] {
      return internal::compare_about(axis, low_degree.point(enclose(reference)), low_degree.point(enclose(point)),
                                     low_degree.point(enclose(moved)));
    });
  }
  const std::array<std::string, 4> degrees = {"168", "144", "36", "3"};
  for (std::size_t i = 0; i < degrees.size(); ++i)
    state.counters["percent_" + degrees[i]] = {100 * failures[i], benchmark::Counter::kAvgIterations};
}

// Rare failures need more trials.
BENCHMARK(interval_failures)->Arg(12)->Arg(10)->Arg(8)->Iterations(100000);
BENCHMARK(interval_failures)->Arg(6)->Arg(4)->Arg(2)->Iterations(1000000);

} // namespace

BENCHMARK_MAIN();
