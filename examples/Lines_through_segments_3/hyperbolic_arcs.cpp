// The traits alone: an arrangement of an arc of a hyperbola and three segments.
// Prints: 7 vertices, 8 edges, 3 faces.*1.41421 1.41421 is irrational
#include <CGAL/Arr_hyperbolic_arc_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <iostream>

using Traits = CGAL::Arr_hyperbolic_arc_traits_2<>;
using Point = Traits::Point_2;
using Arc = Traits::Curve_2;

int main() {
  CGAL::Arrangement_2<Traits> arrangement;
  CGAL::insert(arrangement, Arc(1, 0, 0, -2, 1, 4));        // xy - 2 = 0, for x from 1 to 4
  CGAL::insert(arrangement, Arc(0, 1, -1, 0, 0, 3));        // x - y = 0, for x from 0 to 3
  CGAL::insert(arrangement, Arc(Point(3, 0), Point(3, 3))); // a vertical segment
  CGAL::insert(arrangement, Arc(Point(0, 0), Point(3, 0)));

  std::cout << arrangement.number_of_vertices() << " vertices, " << arrangement.number_of_edges() << " edges, "
            << arrangement.number_of_faces() << " faces\n";
  for (const auto& vertex : arrangement.vertex_handles())
    if (vertex->point().x().exact().is_extended()) std::cout << vertex->point() << " is irrational\n";
}
