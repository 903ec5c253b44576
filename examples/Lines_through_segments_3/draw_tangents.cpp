// Prints: <polygon.*<polyline.*<circle.*</svg>
#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/boost/graph/generators.h>

#include <iostream>
#include <iterator>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
namespace Lts = CGAL::Lines_through_segments;

Kernel::Point_2 on_page(const Point& p) {
  return {200 + 18 * p.x() + 9 * p.y(), 235 + 4 * p.x() - 7 * p.y() - 19 * p.z()};
}

Point rounded(const Lts::Algebraic_point& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())};
}

void draw(const Lts::Tangent_element& stretch) {
  const auto contacts = stretch.approximate_points();
  const auto stops = stretch.stops();
  std::cout << "<polyline stroke='#0072b2' stroke-width='1.6' points='";
  for (const int end : {0, 1}) {
    const Point far = contacts[end] + 0.4 * (contacts[end] - contacts[1 - end]);
    std::cout << on_page(stops[end] ? rounded(stops[end]->point) : far) << ' ';
  }
  std::cout << "'/>\n";
  for (const auto& stop : stops)
    if (stop)
      std::cout << "<circle r='4' fill='#d55e00' transform='translate(" << on_page(rounded(stop->point)) << ")'/>\n";
}

int main() {
  std::vector<CGAL::Polyhedron_3<Kernel>> solids(5);
  solids[0].make_tetrahedron({0, 0, 0}, {3, 1, 0}, {1, 4, 0}, {1, 1, 7});
  solids[1].make_tetrahedron({6, 2, 0}, {9, 1, 1}, {7, 6, 0}, {8, 4, 6});
  solids[2].make_tetrahedron({12, -1, 1}, {15, 0, 0}, {13, 4, 0}, {13, 0, 8});
  solids[3].make_tetrahedron({18, 1, 0}, {21, 2, 1}, {19, 6, 2}, {20, 3, 7});
  CGAL::make_hexahedron(Point(-6, -3, -3), Point(-5, -3, -3), Point(-5, 9, -3), Point(-6, 9, -3), Point(-6, 9, 6),
                        Point(-6, -3, 6), Point(-5, -3, 6), Point(-5, 9, 6), solids[4]);

  Lts::Tangent_options options;
  options.free = true;
  std::vector<Lts::Tangent_element> stretches;
  CGAL::lines_tangent_to_polytopes_3(solids, std::back_inserter(stretches), options);

  std::cout << "<svg xmlns='http://www.w3.org/2000/svg' width='730' height='380'>\n"
            << "<rect width='730' height='380' fill='white'/>\n";
  for (const auto& solid : solids)
    for (const auto face : faces(solid)) {
      std::cout << "<polygon fill='grey' fill-opacity='0.15' stroke='#555' stroke-width='0.6' points='";
      for (const auto vertex : vertices_around_face(halfedge(face, solid), solid))
        std::cout << on_page(vertex->point()) << ' ';
      std::cout << "'/>\n";
    }
  // Only those that touch the four tetrahedra, and so not the wall.
  for (const Lts::Tangent_element& stretch : stretches)
    if (stretch.polytopes().back() == 3) draw(stretch);
  std::cout << "</svg>\n";
}
