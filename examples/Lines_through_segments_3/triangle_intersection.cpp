// Where do two triangles meet, and which of their vertices and edges bound the intersection?
// Prints: face of a, edge 2 of b: 4/3 1/1 0/1
#include <CGAL/Simple_cartesian.h>
#include <CGAL/triangle_triangle_3.h>

#include <iostream>
#include <string>

namespace tt = CGAL::Triangle_triangle;
using Triangle = CGAL::Simple_cartesian<double>::Triangle_3; // The answers are exact on this kernel too.

std::string name(const tt::Feature& feature) {
  if (feature.kind == tt::Feature_kind::FACE) return "face";
  return (feature.kind == tt::Feature_kind::VERTEX ? "vertex " : "edge ") + std::to_string(feature.index);
}

int main() {
  const Triangle a({0, 0, 0}, {4, 0, 0}, {0, 4, 0}), b({1, 1, -1}, {2, 1, 2}, {6, 1, -1});
  std::cout << (tt::do_intersect(a, b) ? "They meet.\n" : "They are apart.\n");
  for (const tt::Corner& corner : tt::describe_intersection(a, b))
    std::cout << name(corner.first) << " of a, " << name(corner.second)
              << " of b: " << tt::construct_corner(a, b, corner) << "\n";
}
