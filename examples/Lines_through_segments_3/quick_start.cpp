// Prints: line through segments 0 1 2 3.*line through segments 0 1 2 3
#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <vector>

using Segment = CGAL::Simple_cartesian<double>::Segment_3;
namespace Lts = CGAL::Lines_through_segments;

int main() {
  const std::vector<Segment> segments{
      {{0, -3, 0}, {0, 3, 0}}, {{1, -3, -3}, {1, 3, 3}}, {{2, -3, -6}, {2, 3, 6}}, {{-2, -2, 2}, {2, 2, 2}}};
  std::vector<Lts::Element> elements;
  CGAL::lines_through_segments_3(segments, std::back_inserter(elements));

  for (const Lts::Element& element : elements) {
    std::cout << name_of(element.kind()) << " through segments";
    for (const std::size_t number : element.generators()) std::cout << ' ' << number;
    std::cout << ", from " << element.approximate_points().front() << " to " << element.approximate_points().back()
              << '\n';
  }
}
