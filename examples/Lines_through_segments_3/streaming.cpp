// Prints: 2 reguli
#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/Simple_cartesian.h>

#include <boost/iterator/function_output_iterator.hpp>

#include <iostream>
#include <vector>

using Segment = CGAL::Simple_cartesian<double>::Segment_3;
namespace Lts = CGAL::Lines_through_segments;

int main() {
  // Five rulings of the saddle z = xy. The last is shorter than the others.
  std::vector<Segment> segments;
  for (const double x : {0, 1, 2, 3}) segments.push_back({{x, -2, -2 * x}, {x, 2, 2 * x}});
  segments.push_back({{4, -1, -4}, {4, 1, 4}});

  Lts::Options options;
  options.query = Lts::Query::exactly(4, Lts::Rule::SEGMENTS);
  options.dimensions = {false, true, false, false};
  options.progress = [](double share) {
    std::clog << '\r' << static_cast<int>(100 * share) << '%' << (share < 1 ? "" : "\n");
    return true; // false would cancel
  };

  std::size_t reguli = 0;
  const auto count = [&](const Lts::Element& element) { reguli += element.kind() == Lts::Kind::REGULUS ? 1 : 0; };
  CGAL::lines_through_segments_3<CGAL::Parallel_if_available_tag>(segments, boost::make_function_output_iterator(count),
                                                                  options);
  std::cout << reguli << " reguli\n";
}
