#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/mesh/Mesh_scene.h>

#include <gtest/gtest.h>

#include <random>

namespace CGAL::Lines_through_segments::internal {
namespace {

Polygon_soup lattice_triangles(const Rational& step) {
  std::mt19937 random(1);
  Polygon_soup soup;
  for (std::size_t k = 0; k < 600; ++k) {
    const auto coordinate = [&] { return step * static_cast<int>(random() % 3); };
    const Rational x = coordinate(), y = coordinate(), z = coordinate();
    soup.points.emplace_back(x + y, y - z, x + z * 2);
    if (k % 3 == 0) soup.faces.push_back({k, k + 1, k + 2});
  }
  return soup;
}

// The last two steps are multiples of the prime that planes are hashed by, and of its inverse.
TEST(MeshScene, TrianglesShareANumberJustIfTheyShareAPlane) {
  for (const Rational& step : {Rational(1, 7), Rational(4294967291.0), 1 / Rational(4294967291.0)}) {
    const Mesh_scene scene(lattice_triangles(step));
    const std::vector<Rational_point>& points = scene.vertices().points();
    EXPECT_LT(scene.plane_count(), scene.triangles().size());
    for (const Scene_triangle& t : scene.triangles()) {
      const Vec3<Rational> normal = face_normal(points, {t.corners.begin(), t.corners.end()});
      const auto side = [&](Index v) { return dot(normal, difference(points[v], points[t.corners[0]])).sign(); };
      std::vector<Sign> sides;
      for (Index v = 0; v < points.size(); ++v) {
        sides.push_back(side(v));
        ASSERT_EQ(scene.side_of(t, scene.vertices().exact(v)), sides[v]);
      }
      for (const Scene_triangle& u : scene.triangles())
        ASSERT_EQ(t.plane_number == u.plane_number,
                  std::all_of(u.corners.begin(), u.corners.end(), [&](Index v) { return sides[v] == ZERO; }));
    }
  }
}

// The fourth point is in the plane of the others, or one step of the grid off it. The widest scene has no grid.
TEST(MeshScene, OrientationsAreExactUpToTheWidthOfTheGridAndBeyond) {
  std::mt19937_64 random(1);
  for (const unsigned bits : {20U, 60U, 61U, 63U})
    for (int trial = 0; trial < 100; ++trial) {
      const auto number = [&] { return Rational(std::to_string(random() >> (64 - bits))) / 1000; };
      std::vector<Rational_point> points;
      while (points.size() < 3) points.emplace_back(number(), number(), number());
      points.push_back(points[1] + (points[2] - points[0]) +
                       Rational_kernel::Vector_3(0, 0, Rational(trial % 3 - 1, 1000)));
      std::vector<Index> v;
      const Vertex_set vertices(points, v);
      ASSERT_EQ(vertices.orientation(v[0], v[1], v[2], v[3]),
                CGAL::orientation(points[0], points[1], points[2], points[3]));
    }
}

TEST(MeshScene, TheSilhouetteOfATetrahedronBoundsTheFaceInView) {
  const Mesh_scene scene(
      {{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {{0, 2, 1}, {0, 1, 3}, {2, 3, 0}, {1, 2, 3}}, {}});
  const Point4<Exact> eye = exact_point({5, 5, 5});
  for (const Scene_triangle& t : scene.triangles())
    for (int k = 0; k < 3; ++k)
      EXPECT_EQ(scene.is_silhouette(t, k, [&](const Scene_triangle& u) { return scene.side_of(u, eye); }),
                t.face == 3 || scene.triangles()[t.neighbours[k]].face == 3);
}

TEST(Faces, GroupsAreChecked) {
  Faces faces(Polygon_soup{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {{0, 1, 2}, {2, 1, 0}}, {}});
  EXPECT_EQ(faces.group_names(), std::vector<std::string>{""});
  EXPECT_THROW(faces.set_groups({"a"}, {0}), std::invalid_argument);
  EXPECT_THROW(faces.set_groups({"a"}, {0, 1}), std::invalid_argument);
  faces.set_groups({"a", "b"}, {1, 0});
  const Mesh_scene scene(soup_of(faces));
  EXPECT_EQ(scene.group_names()[scene.group_of(0)], "b");
}

} // namespace
} // namespace CGAL::Lines_through_segments::internal
