// A window in a wall that was turned by 30 degrees and saved with six decimals.
// Prints: before: apart.*snapped within 0.00002: .*after: in one plane
#include <CGAL/Simple_cartesian.h>
#include <CGAL/snap_faces_3.h>

#include <iostream>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using CGAL::Lines_through_segments::Faces;

const char* state_of(const Faces& faces) {
  const auto& p = faces.points();
  return CGAL::coplanar(p[0], p[1], p[2], p[4]) && CGAL::coplanar(p[0], p[1], p[2], p[5]) ? "in one plane" : "apart";
}

int main() {
  const std::vector<Point> points{{0, 0, 0},          {4.330127, 2.5, 0}, {4.330127, 2.5, 3}, {0, 0, 3},
                                  {0.866025, 0.5, 1}, {1.732051, 1, 1},   {1.732051, 1, 2},   {0.866025, 0.5, 2}};
  Faces faces(points, std::vector<std::vector<int>>{{0, 1, 2, 3}, {4, 5, 6, 7}});

  std::cout << "before: " << state_of(faces) << '\n' << CGAL::snap_advice_3(faces) << '\n';
  std::cout << CGAL::snap_faces_3(faces).text << '\n';
  std::cout << "after: " << state_of(faces) << '\n';
}
