// bench_calls solve|sees FILE: prints the CPU seconds of the job that bench_calls.py gives to Python, and the size
// of its answer. It takes the fastest way that C++ has, on one thread, from input in memory to rounded points in
// vectors.

#include <CGAL/Face_visibility_3.h>
#include <CGAL/Lines_through_segments_3.h>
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
  std::vector<std::size_t> generators;
  Run<Element_batch> run;
  run.deliver = [&](const Element_batch& batch) {
    batch.for_each([&](const Element& element) {
      if (element.kind() != Kind::LINE) return;
      const auto [first, last] = element.approximate_ends();
      answer.ends.emplace_back(first, last);
      element.copy_generators(generators);
      answer.numbers.insert(answer.numbers.end(), generators.begin(), generators.end());
    });
  };
  CGAL::lines_through_segments_3(segments, run);
}

void sees(const Faces& faces, Answer& answer) {
  const CGAL::Face_visibility_3 visibility(faces);
  Run<Sight_batch> run;
  run.deliver = [&](const Sight_batch& batch) {
    for (const Sighting& pair : batch.sightings) {
      if (pair.verdict == Verdict::HIDDEN) continue;
      answer.ends.push_back(visibility.rounded_sight(pair));
      answer.numbers.insert(answer.numbers.end(), {pair.first, pair.second, static_cast<std::size_t>(pair.verdict)});
    }
  };
  CGAL::visible_face_pairs_3(visibility, run);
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
    report(sees, Faces(internal::read_faces({{argv[2]}}, options)));
}
