// bench_calls solve|sees FILE: prints the CPU seconds of the job that bench_calls.py gives to Python, and the size
// of its answer. It takes the fastest way that C++ has, on one thread, from input in memory to rounded points in
// vectors.

#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/elements/Line_rounder.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/find_sights.h>
#include <toolkit/read_faces.h>

#include <ctime>
#include <iostream>

namespace {

using namespace CGAL::Lines_through_segments;

struct Answer {
  std::vector<Approximate_segment> ends;
  std::vector<std::size_t> numbers;
};

void solve(const std::vector<Rational_segment>& segments, Answer& answer) {
  internal::Job job;
  job.deliver = [&](const internal::Batch& batch) {
    internal::Line_rounder::for_each(batch, [&](const Element& element, const internal::Line_rounder::Points& points) {
      if (element.kind() != Kind::LINE) return;
      answer.ends.emplace_back(points[0], points[1]);
      for (const std::size_t generator : element.generators()) answer.numbers.push_back(generator);
    });
  };
  internal::solve(segments, job);
}

void sees(const internal::Polygon_soup& soup, Answer& answer) {
  const auto scene = make_sight_scene(soup, nullptr, Sides::FRONT);
  internal::Sight_job job;
  job.deliver = [&](const internal::Sight_batch& batch) {
    for (const internal::Sighting& pair : batch.sightings) {
      if (pair.verdict == Verdict::HIDDEN) continue;
      answer.ends.push_back(rounded_sight(*scene, pair.sight));
      answer.numbers.insert(answer.numbers.end(), {pair.first, pair.second, static_cast<std::size_t>(pair.verdict)});
    }
  };
  find_sights(*scene, job);
}

template <class Input>
void report(void (*job)(const Input&, Answer&), const Input& input) {
  Answer answer;
  const std::clock_t start = std::clock();
  job(input, answer);
  std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC << ' ' << answer.ends.size() << '\n';
}

} // namespace

int main(int argc, char** argv) {
  const std::string job = argc == 3 ? argv[1] : "";
  if (job != "solve" && job != "sees") {
    std::cerr << "usage: bench_calls solve|sees FILE\n";
    return 2;
  }
  Read_options options;
  options.round_to_double = true;
  if (job == "solve")
    report(solve, internal::read_joined({{argv[2]}}, options));
  else
    report(sees, internal::read_faces({{argv[2]}}, options));
}
