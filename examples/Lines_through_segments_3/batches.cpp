// Prints: [1-9][0-9]* lines, from [1-9][0-9]* pairs
#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <sstream>
#include <vector>

using Segment = CGAL::Simple_cartesian<double>::Segment_3;
namespace Lts = CGAL::Lines_through_segments;

int main() {
  std::vector<Segment> segments;
  segments.reserve(8);
  for (int k = 0; k < 8; ++k) segments.push_back({{k, -9 + k * k % 5, -9 + k * k}, {k, 9, 9 - k * k * k % 11}});

  Lts::Run<Lts::Element_batch> run;
  run.threads = 0; // all

  // On many threads at once.
  run.prepare = [](Lts::Element_batch& batch) {
    std::ostringstream rows;
    batch.for_each([&](const Lts::Element& element) {
      if (element.kind() != Lts::Kind::LINE) return;
      const auto [first, last] = element.approximate_ends();
      rows << first << ' ' << last << '\n';
    });
    batch.text = rows.str();
  };

  // One at a time, in order.
  std::size_t lines = 0;
  Lts::Statistics work;
  run.deliver = [&](const Lts::Element_batch& batch) {
    std::cout << batch.text;
    lines += batch.counts()[static_cast<std::size_t>(Lts::Kind::LINE)];
    work += batch.statistics;
  };

  CGAL::lines_through_segments_3(segments, run);
  std::cout << lines << " lines, from " << work.pairs << " pairs\n";
}
