// From a mesh to lines in its own exact kernel, with the edges that each meets.
// Prints: lines; [1-9][0-9]* meet all their edges exactly.*a mesh of [1-9][0-9]* triangles
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/Lines_through_segments_3/add_patch.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <algorithm>
#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace Lts = CGAL::Lines_through_segments;

int main() {
  Mesh mesh;
  CGAL::make_tetrahedron(Point(0, 0, 0), Point(4, 0, 1), Point(1, 5, 0), Point(1, 1, 4), mesh);
  CGAL::make_tetrahedron(Point(9, 1, 2), Point(12, 0, 5), Point(10, 6, 3), Point(11, 2, -3), mesh);

  std::vector<Lts::Element_3<Kernel>> elements;
  CGAL::lines_through_segments_3(mesh, std::back_inserter(elements));

  // A line with a square root is rounded in this kernel, and so just misses its edges.
  const Lts::Edge_segments segments(mesh);
  std::size_t lines = 0, exact_lines = 0;
  for (const auto& element : elements) {
    if (element.kind() != Lts::Kind::LINE) continue;
    const Kernel::Line_3 line = element.line();
    const std::vector<Mesh::Edge_index> edges = segments.edges_of(element.generators());
    ++lines;
    exact_lines += std::all_of(edges.begin(), edges.end(), [&](Mesh::Edge_index edge) {
      return CGAL::do_intersect(line,
                                Kernel::Segment_3(mesh.point(mesh.vertex(edge, 0)), mesh.point(mesh.vertex(edge, 1))));
    });
  }
  std::cout << lines << " lines; " << exact_lines << " meet all their edges exactly\n";

  // The lines of weight 3 sweep fans and reguli.
  Lts::Options options;
  options.query = Lts::Query::at_least(3);
  options.dimensions = {false, true, false, false};
  std::vector<Lts::Element> patches;
  CGAL::lines_through_segments_3(mesh, std::back_inserter(patches), options);
  Mesh swept;
  for (const Lts::Element& patch : patches) Lts::add_patch(patch, swept, 2);
  std::cout << patches.size() << " patches give a mesh of " << swept.number_of_faces() << " triangles\n";
}
