// Scenes whose answers follow from a short argument, through the public function.
#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

namespace known_scenes_test {

using namespace CGAL::Lines_through_segments;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
using Meshes = std::vector<Mesh>;
using Elements = std::vector<Tangent_element>;
using Numbers = std::vector<std::size_t>;
using Counts = std::map<std::string, int>;

const internal::Polygons box_faces{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}};

Mesh mesh_of(const std::vector<Point>& points, const internal::Polygons& faces) {
  Mesh mesh;
  for (const Point& p : points) mesh.add_vertex(p);
  for (const Numbers& face : faces) mesh.add_face(std::vector<Mesh::Vertex_index>(face.begin(), face.end()));
  return mesh;
}

std::vector<Point> cube_corners(double x, double y, double z, double side = 1) {
  std::vector<Point> corners;
  for (const double up : {z, z + side})
    for (const double back : {y, y + side})
      for (const double right : {x, x + side}) corners.emplace_back(right, back, up);
  return corners;
}

Mesh cube(double x, double y, double z = 0, double side = 1) { return mesh_of(cube_corners(x, y, z, side), box_faces); }

template <class Tag = CGAL::Sequential_tag>
Elements tangents(const Meshes& meshes, const Tangent_options& options) {
  Elements elements;
  CGAL::lines_tangent_to_polytopes_3<Tag>(meshes, std::back_inserter(elements), options);
  return elements;
}

Tangent_options at_least(std::size_t count, bool is_free = false, bool takes_hull = false) {
  Tangent_options options;
  options.at_least = count;
  options.free = is_free;
  options.hull = takes_hull;
  return options;
}

Counts counts_of(const Elements& elements) {
  Counts counts;
  for (const Tangent_element& element : elements) ++counts[name_of(element.kind())];
  return counts;
}

Elements holders(const Elements& elements, const Point& p, const Point& q) {
  Elements found;
  std::copy_if(elements.begin(), elements.end(), std::back_inserter(found),
               [&](const Tangent_element& element) { return element.has_on(Kernel::Line_3(p, q)); });
  return found;
}

// Each line must be in one element, of this kind, and no two in the same.
void expect_one_each(const Elements& elements, Kind kind, const std::vector<std::array<Point, 2>>& lines,
                     std::size_t polytopes) {
  std::set<Numbers> seen;
  for (const auto& [p, q] : lines) {
    const Elements found = holders(elements, p, q);
    ASSERT_EQ(found.size(), 1U) << p << ", " << q;
    EXPECT_EQ(found[0].kind(), kind);
    EXPECT_EQ(found[0].polytopes().size(), polytopes);
    EXPECT_TRUE(seen.insert(found[0].generators()).second);
  }
}

// The heights, at both ends of a row of unit squares, of seven lines that cross them all. Each enters by the left side,
// the top or the bottom, and leaves likewise; but none does both by the top, or both by the bottom.
const std::vector<std::array<double, 2>> seven_ways{{0.5, 0.5},   {0.5, 1.02},   {0.5, -0.02}, {1.02, 0.5},
                                                    {-0.02, 0.5}, {1.02, -0.02}, {-0.02, 1.02}};

// A line from the first cube to the last enters the two between, unless it is in one of the four planes that all share.
TEST(Tangents, FourCubesInARow) {
  const Elements elements = tangents({cube(0, 0), cube(2, 0), cube(4, 0), cube(6, 0)}, {});
  EXPECT_EQ(counts_of(elements), (Counts{{"planar", 28}}));
  std::vector<std::array<Point, 2>> lines;
  for (const auto& [start, end] : seven_ways)
    for (const double side : {0, 1})
      lines.insert(lines.end(),
                   {{Point(0, side, start), Point(7, side, end)}, {Point(0, start, side), Point(7, end, side)}});
  expect_one_each(elements, Kind::PLANAR, lines, 4);
  for (const Tangent_element& element : elements) EXPECT_EQ(element.edges().size(), 8U);
}

// From above, a line meets at most three of the squares, and then only at three corners in a row. So it crosses three
// upright edges, in one of four planes.
TEST(Tangents, FourCubesInASquareWithGaps) {
  const Meshes cubes{cube(0, 0), cube(2, 0), cube(0, 2), cube(2, 2)};
  EXPECT_EQ(counts_of(tangents(cubes, {})), Counts());
  const Elements elements = tangents(cubes, at_least(3));
  EXPECT_EQ(counts_of(elements), (Counts{{"planar", 4}}));
  expect_one_each(elements, Kind::PLANAR,
                  {{Point(1, 0, 0.2), Point(3, 2, 0.7)},
                   {Point(0, 1, 0.2), Point(2, 3, 0.7)},
                   {Point(2, 0, 0.2), Point(0, 2, 0.7)},
                   {Point(3, 1, 0.2), Point(1, 3, 0.7)}},
                  3);
}

// A line that meets all four meets their common edge. It enters none if it is in one of the two inner walls, which it
// crosses in seven ways; or in the top or the bottom, where it turns over four pairs of outer edges.
TEST(Tangents, FourCubesInASquareThatTouch) {
  const Elements elements = tangents({cube(0, 0), cube(1, 0), cube(0, 1), cube(1, 1)}, {});
  EXPECT_EQ(counts_of(elements), (Counts{{"planar", 14}, {"fan", 8}}));
  std::vector<std::array<Point, 2>> in_walls, in_fans;
  for (const auto& [start, end] : seven_ways)
    in_walls.insert(in_walls.end(), {{Point(0, 1, start), Point(2, 1, end)}, {Point(1, 0, start), Point(1, 2, end)}});
  for (const double z : {0, 1})
    for (const double t : {0.5, 1.5})
      in_fans.insert(in_fans.end(), {{Point(1, 1, z), Point(t, 0, z)}, {Point(1, 1, z), Point(0, t, z)}});
  expect_one_each(elements, Kind::PLANAR, in_walls, 4);
  expect_one_each(elements, Kind::FAN, in_fans, 4);
}

TEST(Tangents, ThroughAnEdgeHoldOnlyTheTangentDirections) {
  const Elements elements = tangents({cube(0, 0), cube(0, 0)}, at_least(2));
  EXPECT_EQ(counts_of(elements), (Counts{{"through_segment", 12}}));
  EXPECT_EQ(holders(elements, {0, 0, 0.5}, {1, -2, 5}).size(), 1U);
  EXPECT_EQ(holders(elements, {0, 0, 0.5}, {1, 2, 5}).size(), 0U);
}

// The two cubes have no edge in common, and the lines through their corner enter them only in two opposite octants.
TEST(Tangents, ThroughASharedCornerHoldOnlyTheTangentDirections) {
  Tangent_options options = at_least(2);
  options.dimensions = {false, false, true, false};
  const Elements elements = tangents({cube(0, 0, 0), cube(1, 1, 1)}, options);
  const Elements found = holders(elements, {1, 1, 1}, {2, 3, -4});
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].point(), Rational_point(1, 1, 1));
  EXPECT_EQ(found[0].cones().size(), 3U);
  EXPECT_EQ(holders(elements, {1, 1, 1}, {2, 3, 4}).size(), 0U);
}

TEST(Tangents, IgnoreEdgesInsideFacesAndTheWayThatFacesTurn) {
  internal::Polygons triangles;
  for (const Numbers& f : box_faces) triangles.insert(triangles.end(), {{f[2], f[1], f[0]}, {f[3], f[2], f[0]}});
  const Elements elements = tangents({mesh_of(cube_corners(0, 0, 0), triangles)}, at_least(1));
  EXPECT_EQ(elements.size(), 12U);
  EXPECT_TRUE(elements == tangents({cube(0, 0)}, at_least(1)));
  for (const Tangent_element& element : elements) {
    const Polytope_edge edge = element.edges().at(0);
    EXPECT_EQ((Numbers{1, 2, 4}.at((edge.source ^ edge.target) / 2)), edge.target - edge.source);
  }
}

// Each tetrahedron touches the x-axis with one edge, and these edges are not on one regulus.
Meshes posts_along_axis() {
  Meshes posts;
  for (const auto& [x, y, z] : {std::array<double, 3>{0, 1, 0}, {10, 0, 1}, {20, 1, 1}, {30, 1, -2}})
    posts.push_back(mesh_of({{x, y, z}, {x, -y, -z}, {x - 1, -z, y}, {x + 1, -z, y}}, {}));
  return posts;
}

TEST(Tangents, FreeStretchesEndAtTheNearestPolytopes) {
  const auto on_axis = [](const Meshes& others) {
    Meshes meshes = posts_along_axis();
    meshes.insert(meshes.end(), others.begin(), others.end());
    return holders(tangents(meshes, at_least(4, true, true)), {0, 0, 0}, {1, 0, 0});
  };
  EXPECT_EQ(on_axis({cube(14, -1, -1, 2)}).size(), 0U);
  const Elements found = on_axis({cube(50, -1, -1, 2), cube(40, -1, -1, 2)});
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].polytopes(), (Numbers{0, 1, 2, 3}));
  EXPECT_EQ(found[0].approximate_points(), (std::vector<Approximate_point>{{0, 0, 0}, {30, 0, 0}}));
  const auto [before, after] = found[0].stops();
  EXPECT_FALSE(before);
  EXPECT_TRUE(after && after->polytope == 5 && after->point == Algebraic_point(40, 0, 0));
}

// A crowd, scaled by a power of two. Its charts hold many arcs.
Meshes crowd(int exponent) {
  std::mt19937 random(7);
  Meshes meshes;
  for (int k = 0; k < 9; ++k) {
    const auto near = [&](int centre) { return std::ldexp(centre + static_cast<int>(random() % 1000), exponent); };
    std::vector<Point> points(6);
    for (Point& p : points) p = {near(500 * k), near(k % 2 * 200), near(0)};
    meshes.push_back(mesh_of(points, {}));
  }
  return meshes;
}

std::multiset<Numbers> generators_of(const Elements& elements) {
  std::multiset<Numbers> all;
  for (const Tangent_element& element : elements) all.insert(element.generators());
  return all;
}

TEST(Tangents, DoNotDependOnOrderScaleThreadsOrInstructions) {
  const Tangent_options options = at_least(4, false, true);
  const Meshes meshes = crowd(0);
  const Elements elements = tangents(meshes, options);
  ASSERT_GT(elements.size(), 100U);
  EXPECT_TRUE(tangents<CGAL::Parallel_if_available_tag>(meshes, options) == elements);
  EXPECT_EQ(counts_of(tangents({meshes.rbegin(), meshes.rend()}, options)), counts_of(elements));
  for (const int exponent : {-900, 900})
    EXPECT_EQ(generators_of(tangents(crowd(exponent), options)), generators_of(elements));

  const std::vector<internal::Polytope> polytopes = list_of(internal::polytopes_of(meshes, true));
  for (const internal::Vector_path path : internal::available_vector_paths()) {
    std::multiset<Numbers> swept;
    internal::Job job;
    job.vector_path = path;
    job.sweep_threshold = 2;
    job.deliver = [&](const internal::Batch& batch) {
      batch.for_each([&](const Element& e) { swept.insert(e.generators()); });
    };
    internal::find_tangents(polytopes, false, job);
    EXPECT_EQ(swept, generators_of(elements));
  }
}

// A crossing lies 1e-157 from a corner of its chart, so the product of its two coordinates overflows.
TEST(Tangents, DoNotDependOnTheRoundingMode) {
  const internal::Polygons faces{{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {0, 2, 3}};
  const Meshes meshes{mesh_of({{0, 0, 0}, {-3, 1, 3}, {1, 0, 0}, {3, 1, 0}}, faces),
                      mesh_of({{40, 10, 0}, {39, 13, 1}, {38, 14, -5}, {41, 8, -3}}, faces),
                      mesh_of({{15, -1, 9e-157}, {11, 7, -5e-157}, {13, 4, 2}, {11, 1, 3}}, faces),
                      mesh_of({{27, 3, 9e-157}, {26, 11, -3e-157}, {26, 6, 1}, {26, 4, 1}}, faces)};
  for (const auto mode : {CGAL_FE_TONEAREST, CGAL_FE_TOWARDZERO, CGAL_FE_DOWNWARD, CGAL_FE_UPWARD}) {
    const CGAL::Protect_FPU_rounding<true> rounding(mode);
    EXPECT_EQ(counts_of(tangents(meshes, {}))["line"], 8);
  }
}

TEST(Tangents, ReportProgressAndCanBeCancelled) {
  Tangent_options options = at_least(4, false, true);
  std::vector<double> shares;
  options.progress = [&](double share) { return shares.push_back(share), true; };
  const std::size_t all = tangents(crowd(0), options).size();
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  EXPECT_EQ(shares.back(), 1);
  options.progress = [](double share) { return share < 0.1; };
  EXPECT_LT(tangents(crowd(0), options).size(), all);
}

std::string refusal_of(const Mesh& mesh, const Tangent_options& options = {}) {
  try {
    tangents({cube(5, 5), mesh}, options);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "none";
}

TEST(Tangents, RefuseWhatIsNoPolytope) {
  std::vector<Point> corners = cube_corners(0, 0, 0);
  const Mesh open = mesh_of(corners, {box_faces.begin() + 1, box_faces.end()}), flat = mesh_of(corners, {box_faces[0]});
  corners[7] = {1, 1, 2};
  const Mesh warped = mesh_of(corners, box_faces);
  const Mesh dented = mesh_of({{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}, {1, 1, 1}},
                              {{0, 1, 3}, {1, 2, 3}, {2, 0, 3}, {1, 0, 4}, {2, 1, 4}, {0, 2, 4}});
  EXPECT_EQ(refusal_of(Mesh()), "polytope 1 is empty");
  EXPECT_EQ(
      refusal_of(flat),
      "polytope 1 is flat: its points, from (0, 0, 0) on, lie in one plane; give it a thickness, or leave it out");
  EXPECT_EQ(refusal_of(open), "polytope 1 is open: the edge from (0, 0, 0) to (1, 0, 0) is on a border");
  EXPECT_EQ(refusal_of(warped),
            "polytope 1 is not convex: the face through (0, 0, 1), (1, 0, 1) and (1, 1, 2) is not planar");
  EXPECT_EQ(refusal_of(dented).rfind("polytope 1 is not convex: it has points on both sides of the face", 0), 0U);
  for (const Mesh* mesh : {&open, &warped, &dented}) EXPECT_EQ(refusal_of(*mesh, at_least(4, false, true)), "none");
  EXPECT_EQ(refusal_of(cube(0, 0), at_least(0)), "the count of polytopes must be at least 1");
}

TEST(Tangents, RefuseASheetThatIsGivenTwice) {
  std::vector<Rational_point> corners;
  for (const Point& p : cube_corners(0, 0, 0)) corners.push_back(internal::to_rational_point(p));
  internal::Polygons twice(box_faces.begin() + 1, box_faces.end());
  twice.insert(twice.end(), box_faces.begin() + 1, box_faces.end());
  EXPECT_THROW(internal::make_polytope(corners, twice, false, "it"), std::invalid_argument);
}

} // namespace known_scenes_test
