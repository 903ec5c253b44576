// Finds the lines through four segments, and asks which of them a triangle occludes.
// Prints: 2 transversals.*y = -1.41421, free.*y = 1.41421, occluded
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/line_transversals_3.h>

#include <algorithm>
#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
namespace LT = CGAL::Line_transversals;

int main() {
  const std::vector<Kernel::Segment_3> segments = {{Point(0, -3, 0), Point(0, 3, 0)},
                                                   {Point(1, -3, -3), Point(1, 3, 3)},
                                                   {Point(2, -3, -6), Point(2, 3, 6)},
                                                   {Point(-2, -2, 2), Point(2, 2, 2)}};
  const Kernel::Triangle_3 wall(Point(0.5, 0, -9), Point(0.5, 0, 9), Point(0.5, 9, 0));

  if (const auto count = LT::count(segments, LT::Pluecker{})) std::cout << *count << " transversals\n";

  auto lines = LT::transversals(segments);
  if (!lines) return 1; // There are infinitely many.

  // The order in which a plane that turns about the first segment reaches them.
  std::sort(lines->begin(), lines->end(), [&](const LT::Transversal& a, const LT::Transversal& b) {
    return LT::compare_planes(segments[0], Point(1, 0, 0), a, b) == CGAL::SMALLER;
  });
  for (const LT::Transversal& line : *lines)
    std::cout << "y = " << CGAL::to_double(line.points()[0].y())
              << (LT::is_occluded(line, wall) ? ", occluded\n" : ", free\n");
}
