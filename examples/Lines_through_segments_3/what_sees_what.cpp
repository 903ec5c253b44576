// Prints: ^0 and 1: partial, along .*0 and 1: .*1 and 2: .*1 and 3: .*From the point, 2 of 4 faces are seen
#include <CGAL/Face_visibility_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>
#include <iterator>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
using Visibility = CGAL::Face_visibility_3;

// A rectangle at the height z. It faces up if x0 < x1.
void add_panel(Mesh& mesh, double x0, double x1, double z) {
  const std::vector corners{mesh.add_vertex({x0, 0, z}), mesh.add_vertex({x1, 0, z}), mesh.add_vertex({x1, 1, z}),
                            mesh.add_vertex({x0, 1, z})};
  mesh.add_face(corners);
}

int main() {
  Mesh mesh;
  add_panel(mesh, -1, 1, 0); // the floor
  add_panel(mesh, 1, -1, 2); // the ceiling
  add_panel(mesh, -1, 0, 1); // two shutters, with a gap that no random ray would find
  add_panel(mesh, 1e-30, 1, 1);

  const Visibility visibility(mesh);
  const Visibility::Face_pair pair = visibility(0, 1);
  if (pair.verdict == Visibility::Verdict::PARTIAL) std::cout << "0 and 1: partial, along " << *pair.sight << '\n';

  std::vector<Visibility::Face_pair> pairs;
  CGAL::visible_face_pairs_3(visibility, std::back_inserter(pairs));
  for (const Visibility::Face_pair& seen : pairs)
    std::cout << seen.first << " and " << seen.second << ": "
              << (seen.verdict == Visibility::Verdict::FULL ? "full" : "partial") << '\n';

  pairs.clear();
  CGAL::visible_face_pairs_3(Visibility(mesh, Visibility::Faces::point(Point(0.5, 0.5, 0.5))),
                             std::back_inserter(pairs));
  std::cout << "From the point, " << pairs.size() << " of " << mesh.number_of_faces() << " faces are seen\n";
}
