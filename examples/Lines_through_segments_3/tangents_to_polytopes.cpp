// Prints: ^fan: [^a-z]*, at the edges .*line: .*line: .*line: .*line:
#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <iterator>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
namespace Lts = CGAL::Lines_through_segments;

int main() {
  std::vector<CGAL::Polyhedron_3<Kernel>> posts(4);
  posts[0].make_tetrahedron({0, 0, 0}, {3, 1, 0}, {1, 4, 0}, {1, 1, 7});
  posts[1].make_tetrahedron({6, 2, 0}, {9, 1, 1}, {7, 6, 0}, {8, 4, 6});
  posts[2].make_tetrahedron({12, -1, 1}, {15, 0, 0}, {13, 4, 0}, {13, 0, 8});
  posts[3].make_tetrahedron({18, 1, 0}, {21, 2, 1}, {19, 6, 2}, {20, 3, 7});

  std::vector<Lts::Tangent_element> tangents;
  CGAL::lines_tangent_to_polytopes_3(posts, std::back_inserter(tangents));

  // Four isolated lines touch all the posts, and so does a fan of lines in the floor.
  for (const Lts::Tangent_element& tangent : tangents) {
    std::cout << name_of(tangent.kind()) << ": " << tangent.sample_lines(1).front() << ", at the edges";
    for (const Lts::Polytope_edge& edge : tangent.edges())
      std::cout << ' ' << edge.polytope << ':' << edge.source << '-' << edge.target;
    std::cout << '\n';
  }
}
