// Hulls, and the sides of their faces, on a lattice so coarse that most points share planes and lines.
#include <CGAL/Lines_through_segments_3/internal/scene/Scene_builder.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope_scene.h>

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace polytopes_test {

using namespace CGAL::Lines_through_segments;
using namespace CGAL::Lines_through_segments::internal;
using Points = std::vector<Rational_point>;
using Numbers = std::set<std::size_t>;
using Edges = std::set<std::array<std::size_t, 2>>;

// Distinct, and not in one plane. A step of a third leaves no coordinate that a double holds.
Points lattice_points(unsigned seed) {
  std::mt19937 random(seed);
  const auto at = [](unsigned x, unsigned y, unsigned z) {
    const auto third = [](unsigned k) { return Rational(static_cast<int>(k), 3); };
    return Rational_point(third(x), third(y), third(z));
  };
  std::set<Rational_point> distinct{at(1, 1, 1), at(2, 1, 1), at(1, 2, 1), at(1, 1, 2)};
  while (distinct.size() < 4 + seed % 12) {
    const unsigned code = random() % 64;
    distinct.insert(at(code % 4, code / 4 % 4, seed % 2 == 0 ? code / 16 : 1));
  }
  Points points(distinct.begin(), distinct.end());
  std::shuffle(points.begin(), points.end(), random);
  return points;
}

// The points in each plane that holds three, and has no point above it.
std::set<Numbers> faces_by_exhaustion(const Points& points) {
  std::set<Numbers> faces;
  for (std::size_t a = 0; a < points.size(); ++a)
    for (std::size_t b = 0; b < a; ++b)
      for (std::size_t c = 0; c < b; ++c) {
        const Rational_kernel::Plane_3 plane(points[a], points[b], points[c]);
        std::array<Numbers, 3> sides;
        for (std::size_t k = 0; k < points.size(); ++k) sides[1 + plane.oriented_side(points[k])].insert(k);
        if (sides[0].empty() != sides[2].empty()) faces.insert(sides[1]);
      }
  return faces;
}

TEST(Hulls, HaveTheEdgesThatExhaustionFinds) {
  for (unsigned seed = 0; seed < 240; ++seed) {
    const Points points = lattice_points(seed);
    const std::set<Numbers> faces = faces_by_exhaustion(points);
    const auto faces_at = [&](std::size_t a, std::size_t b) {
      return std::count_if(faces.begin(), faces.end(),
                           [&](const Numbers& on) { return on.count(a) + on.count(b) == 2; });
    };
    Edges expected, found;
    for (std::size_t b = 0; b < points.size(); ++b)
      for (std::size_t a = 0; a < b; ++a)
        if (faces_at(a, a) >= 3 && faces_at(b, b) >= 3 && faces_at(a, b) == 2) expected.insert({a, b});
    const Polytope hull = make_polytope(points, {}, true, "solid");
    for (const Polytope::Edge& edge : hull.edges) found.insert(edge.ends);
    EXPECT_EQ(found, expected) << "seed " << seed;
    EXPECT_EQ(hull.faces.size(), faces.size()) << "seed " << seed;
  }
}

TEST(Hulls, HaveTheSameSidesInTheTableAndBeyondIt) {
  std::vector<Polytope> polytopes;
  std::vector<std::array<Rational_point, 3>> faces;
  for (unsigned seed = 4; seed < 12; ++seed) {
    polytopes.push_back(make_polytope(lattice_points(seed), {}, true, "solid"));
    faces.insert(faces.end(), polytopes.back().faces.begin(), polytopes.back().faces.end());
  }
  const auto edges = Scene_builder::build(
      segments_of(polytopes), Query::at_least(4), [] { return true; }, Overlaps::KEPT);
  for (const std::size_t table_size : {0, 1000, 1000000}) {
    const Polytope_scene solids(polytopes, *edges, table_size);
    const auto& vertices = solids.scene().vertices;
    for (Index face = 0; face < faces.size(); ++face)
      for (Index vertex = 0; vertex < vertices.size(); ++vertex) {
        const auto& [p, q, r] = faces[face];
        ASSERT_EQ(solids.side(face, vertex), CGAL::orientation(p, q, r, vertices[vertex].point)) << table_size;
      }
  }
}

} // namespace polytopes_test
