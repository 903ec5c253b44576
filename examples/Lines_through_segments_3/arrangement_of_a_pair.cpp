// The arrangement of a pair of segments, and the lines that its eligible vertices stand for.
// Prints: 2 eligible vertices.*meets 0 1 2 3
#include <CGAL/Lines_through_segments_arrangements_3.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <vector>

using Segment = CGAL::Simple_cartesian<double>::Segment_3;

int main() {
  const std::vector<Segment> segments{
      {{1, -3, -3}, {1, 3, 3}}, {{3, 1, -3}, {-3, 1, 3}}, {{-1, 9, -9}, {-1, -9, 9}}, {{-2, -2, 0}, {2, 2, 0}}};
  const CGAL::Lines_through_segments_arrangements_3 arrangements(segments);
  const auto pair = arrangements.of_pair(0, 1);

  std::cout << pair.arrangement().number_of_edges() << " edges, " << pair.eligible_vertices().size()
            << " eligible vertices\n";
  for (const auto& vertex : pair.eligible_vertices()) {
    std::cout << "the line at (s, t) = (" << vertex->point() << ") meets";
    for (const std::size_t number : vertex->data().generators) std::cout << ' ' << number;
    if (const auto line = pair.line(vertex)) std::cout << ", and starts at z = " << CGAL::to_double(line->front().z());
    std::cout << '\n';
  }
}
