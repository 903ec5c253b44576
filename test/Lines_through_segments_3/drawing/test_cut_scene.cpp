#include <CGAL/Lines_through_segments_3/visible_regions.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/cut_along_shadows_3.h>

#include <gtest/gtest.h>

#include <random>

namespace {

using namespace CGAL::Lines_through_segments;
using Point = Rational_point;
using Vector = Rational_kernel::Vector_3;
using Mesh = CGAL::Surface_mesh<Point>;

struct Soup {
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> polygons;

  void add(const std::vector<Point>& corners) {
    polygons.emplace_back(corners.size());
    std::iota(polygons.back().begin(), polygons.back().end(), points.size());
    points.insert(points.end(), corners.begin(), corners.end());
  }

  void add_square(int x, int y, int z, int size) {
    add({{x, y, z}, {x + size, y, z}, {x + size, y + size, z}, {x, y + size, z}});
  }

  void add_box(const Point& p, const Vector& u, const Vector& v, const Vector& w) {
    for (const auto& [a, b, c] : {std::array{u, v, w}, {v, w, u}, {w, u, v}}) {
      add({p, p + b, p + a + b, p + a});
      add({p + c, p + c + a, p + c + a + b, p + c + b});
    }
  }

  Faces faces() const { return {points, polygons}; }
};

struct Cut {
  Mesh mesh;
  Mesh::Property_map<Mesh::Face_index, Shade> shades = mesh.add_property_map<Mesh::Face_index, Shade>().first;
  Mesh::Property_map<Mesh::Face_index, std::size_t> origins =
      mesh.add_property_map<Mesh::Face_index, std::size_t>().first;

  Cut(const Soup& soup, const Light& light, const Shadow_options& options = {}) {
    EXPECT_TRUE(CGAL::cut_along_shadows_3(soup.faces(), light, mesh, shades, origins, options));
    EXPECT_TRUE(CGAL::is_valid_polygon_mesh(mesh));
  }

  // Twice the vector area of each face in each shade.
  std::map<std::pair<std::size_t, Shade>, Vector> areas() const {
    std::map<std::pair<std::size_t, Shade>, Vector> sums;
    for (const Mesh::Face_index f : mesh.faces()) {
      const auto h = mesh.halfedge(f);
      const Point& p = mesh.point(mesh.source(h));
      const Vector area = cross_product(mesh.point(mesh.target(h)) - p, mesh.point(mesh.target(mesh.next(h))) - p);
      EXPECT_NE(area, CGAL::NULL_VECTOR);
      sums.try_emplace({origins[f], shades[f]}, CGAL::NULL_VECTOR).first->second += area;
    }
    return sums;
  }

  long euler_number() const {
    return long(mesh.number_of_vertices()) - long(mesh.number_of_edges()) + long(mesh.number_of_faces());
  }
};

Vector area_of(const Shadow_region<Point>& region) {
  Vector sum = CGAL::NULL_VECTOR;
  for (const std::vector<Point>& ring : region.rings)
    for (std::size_t k = 2; k < ring.size(); ++k) sum += cross_product(ring[k - 1] - ring[0], ring[k] - ring[0]);
  return sum;
}

void expect_areas_of_regions(const Cut& cut, const Soup& soup, const Light& light, const Shadow_options& options = {}) {
  const CGAL::Shadows_3 shadows(soup.faces(), {light}, options);
  std::map<std::pair<std::size_t, Shade>, Vector> sums;
  for (std::size_t face = 0; face < soup.polygons.size(); ++face)
    for (const Shadow_region<Point>& region : shadows.regions(0, face))
      sums.try_emplace({face, region.shade}, CGAL::NULL_VECTOR).first->second += area_of(region);
  EXPECT_EQ(cut.areas(), sums);
}

// One of the holes touches another, and one the floor's rim.
TEST(Cut_scene, fills_regions_with_holes) {
  Soup soup;
  soup.add_square(0, 0, 0, 10);
  for (const int at : {1, 3, 7}) soup.add_square(at, at, 1, 2);
  soup.add({{6, 0, 1}, {7, 1, 1}, {5, 1, 1}});
  const Cut cut(soup, Light::direction(Vector(0, 0, 1)));
  EXPECT_EQ(cut.areas().at({0, Shade::UMBRA}), Vector(0, 0, 26));
  EXPECT_EQ(cut.areas().at({0, Shade::LIT}), Vector(0, 0, 174));
  EXPECT_EQ(cut.euler_number(), 5);
}

TEST(Cut_scene, keeps_closed_meshes_closed) {
  std::mt19937 random(1);
  const auto number = [&](int range) { return static_cast<int>(random() % (2 * range + 1)) - range; };
  for (int round = 0; round < 12; ++round) {
    Soup soup;
    for (int k = 0; k < 3; ++k)
      soup.add_box({number(400), number(400), number(400)}, {500, number(150), number(150)},
                   {number(150), 500, number(150)}, {number(150), number(150), 500});
    const Point place(number(2000), number(2000), 1500);
    const Light light = round % 2 == 0 ? Light::point(place) : Light::direction(place);
    const Cut cut(soup, light);
    EXPECT_TRUE(CGAL::is_closed(cut.mesh)) << round;
    EXPECT_EQ(cut.euler_number(), 6) << round;
    expect_areas_of_regions(cut, soup, light);
  }
}

TEST(Cut_scene, keeps_boxes_that_share_an_edge_closed) {
  Soup soup;
  for (const int at : {0, 1}) soup.add_box({at, at, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1});
  const Cut cut(soup, Light::direction(Vector(0, 0, 1)));
  EXPECT_TRUE(CGAL::is_closed(cut.mesh));
  EXPECT_EQ(cut.euler_number(), 4);
}

// On so small a grid, faces repeat, touch, fold, cross themselves and have no area.
TEST(Cut_scene, takes_any_soup) {
  std::mt19937 random(2);
  const auto number = [&] { return static_cast<int>(random() % 3); };
  Shadow_options options;
  options.sides = Sides::BOTH;
  for (int round = 0; round < 60; ++round) {
    Soup soup;
    for (int k = 0; k < 6; ++k) {
      std::vector<Point> corners(3 + number());
      for (Point& p : corners) p = {number(), number(), k < 2 ? 0 : number()};
      soup.add(corners);
    }
    const Light light = Light::point(Point(number(), number(), 4));
    expect_areas_of_regions(Cut(soup, light, options), soup, light, options);
  }
}

TEST(Cut_scene, has_three_shades_under_a_lamp) {
  Soup soup, lamp;
  soup.add_square(-10, -10, 0, 20);
  soup.add_square(-2, -2, 1, 4);
  lamp.add({{-1, -1, 2}, {-1, 1, 2}, {1, 1, 2}, {1, -1, 2}});
  const Cut cut(soup, Light::lamp(lamp.faces()));
  EXPECT_EQ(cut.areas().at({0, Shade::UMBRA}).z(), 2 * 36);
  EXPECT_EQ(cut.areas().at({0, Shade::PENUMBRA}).z(), 2 * 64);
  EXPECT_EQ(cut.euler_number(), 2);
}

TEST(Cut_scene, changes_nothing_if_cancelled_and_needs_regions) {
  Soup soup;
  soup.add_square(0, 0, 0, 3);
  soup.add_square(1, 1, 1, 1);
  const Light sun = Light::direction(Vector(0, 0, 1));
  Cut cut({}, sun);
  Run_options run;
  run.progress = [](double) { return false; };
  EXPECT_FALSE(CGAL::cut_along_shadows_3(soup.faces(), sun, cut.mesh, cut.shades, cut.origins, {}, run));
  EXPECT_TRUE(cut.mesh.is_empty());
  const Faces faces = soup.faces();
  EXPECT_THROW(Cut_scene(faces).add(CGAL::Shadows_3(faces, {sun})(0, 0)), std::invalid_argument);
}

// The roof's shadow is [2, 6] x [2, 6], and it hides [4, 8] x [2, 6] of the floor from the eye.
TEST(Visible_regions, are_the_regions_within_the_view) {
  Soup soup;
  soup.add_square(0, 0, 0, 10);
  soup.add_square(2, 2, 1, 4);
  const CGAL::Shadows_3 shadows(soup.faces(), {Light::direction(Vector(0, 0, 1)), Light::direction(Vector(-2, 0, 1))});
  const auto visible = visible_regions(shadows.regions(0, 0), shadows.regions(1, 0));
  ASSERT_EQ(visible.size(), 2U);
  EXPECT_EQ(area_of(visible[0]).z(), 2 * 76);
  EXPECT_EQ(visible[1].rings, (std::vector<std::vector<Point>>{{{2, 2, 0}, {4, 2, 0}, {4, 6, 0}, {2, 6, 0}}}));
  std::string kinds;
  for (const Outline& side : visible[1].sides) kinds += name_of(side.kind)[0];
  EXPECT_EQ(kinds, "frff");
}

} // namespace
