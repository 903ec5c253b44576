#include "scenes.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace shadow_tests {
namespace {

// By the definition, for a point in general position.
bool is_lit(const Rings& scene, const Ring& face, const Point& x, const Light& light, Sides sides) {
  const Vector way = light.position() - (light.kind() == Light::DIRECTION ? CGAL::ORIGIN + Vector(0, 0, 0) : x);
  const Rational height = twice_area(face) * way;
  if (height == 0 || (height < 0 && sides == Sides::FRONT)) return false;
  return std::none_of(scene.begin(), scene.end(), [&](const Ring& t) {
    const Vector normal = twice_area(t);
    if (normal * way == 0) return false;
    const Rational along = normal * (t[0] - x) / (normal * way);
    return along > 0 && (along < 1 || light.kind() == Light::DIRECTION) && winding({t}, x + way * along) != 0;
  });
}

std::vector<Face_shadow> all_shadows(const Shadows_3& shadows, const Run_options& options = {}) {
  std::vector<Face_shadow> all;
  face_shadows_3(shadows, {options, {}, [&](const Shadow_batch& batch) {
                             all.insert(all.end(), batch.faces.begin(), batch.faces.end());
                           }});
  return all;
}

Rings city(int side) {
  Dice dice(side);
  Rings scene{rectangle(0, side, 0, side, 0)};
  for (int k = 0; k < side * side; ++k)
    scene.push_back(rectangle(k % side, k % side + 1, k / side, k / side + 1, Rational(dice.roll(1, 30), 7)));
  return scene;
}

TEST(Point_shadows, OfASquareAreAHoleAndItsFilling) {
  const Shadows_3 shadows(faces_of({rectangle(0, 10, 0, 10, 0), rectangle(1, 2, 1, 3, 1)}),
                          {Light::point(Point(0, 0, 2))}, exactly());
  const Face_shadow floor = shadows(0, 0);
  EXPECT_EQ(floor.area, 100);
  EXPECT_EQ(*floor.exact_shares, (std::array<Rational, 3>{Rational(23, 25), 0, Rational(2, 25)}));
  EXPECT_NEAR(floor.lit_centroid->x(), (500 - 8 * 3) / 92.0, 1e-12);
  EXPECT_NEAR(floor.lit_centroid->y(), (500 - 8 * 4) / 92.0, 1e-12);
  ASSERT_EQ(floor.regions.size(), 2U);
  EXPECT_EQ(floor.regions[0].rings.size(), 2U);
  EXPECT_EQ(std::set<Point>(floor.regions[1].rings[0].begin(), floor.regions[1].rings[0].end()),
            (std::set<Point>{{2, 2, 0}, {4, 2, 0}, {4, 6, 0}, {2, 6, 0}}));
  for (const Outline& side : floor.regions[1].sides) EXPECT_EQ(side.patch->apex(), Point(0, 0, 2));
  EXPECT_EQ(shadows.regions<CGAL::Epick>(0, 0)[1].rings[0][0], CGAL::Epick::Point_3(2, 2, 0));
}

TEST(Point_shadows, FollowTheDefinitionAndTheVerdicts) {
  int cut_faces = 0;
  for (int seed = 0; seed < scaled(60); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Rings scene = dice.soup(dice.roll(2, 9), dice.roll(1, 3));
    const Point place = dice.point(3);
    const Sides sides = seed % 3 == 0 ? Sides::FRONT : Sides::BOTH;
    const Light light = seed % 2 == 0 || place == CGAL::ORIGIN ? Light::point(place) : Light::direction(place);
    const CGAL::Face_visibility_3 sees(faces_of(scene), Faces::point(place), sides);
    for (const Face_shadow& shadow : all_shadows(Shadows_3(faces_of(scene), {light}, exactly(sides)))) {
      const Ring& face = scene[shadow.face];
      expect_canonical(shadow, face);
      cut_faces += int(shadow.regions.size() > 1);
      for (int k = 0; k < 6 && shadow.area > 0; ++k) {
        const Point x = dice.inside(face);
        EXPECT_EQ(shade_at(shadow.regions, x), is_lit(scene, face, x, light, sides) ? Shade::LIT : Shade::UMBRA);
      }
      if (light.kind() != Light::POINT) continue;
      const Verdict verdict = sees(0, shadow.face).verdict;
      EXPECT_EQ(shadow.share(Shade::LIT) == 0, verdict == Verdict::HIDDEN);
      EXPECT_EQ(shadow.share(Shade::LIT) == 1, verdict == Verdict::FULL);
    }
  }
  EXPECT_GT(cut_faces, 60);
}

// Two bumpy sheets on a lattice, which cross, with holes and with faces turned over.
TEST(Point_shadows, BehindSheetsFollowTheVerdicts) {
  int hidden = 0;
  for (int seed = 0; seed < scaled(12); ++seed) {
    Dice dice(seed);
    Rings scene;
    for (const int step : {2, 3}) {
      std::array<std::array<Point, 6>, 6> grid;
      for (int k = 0; k < 36; ++k)
        grid[k / 6][k % 6] = {k / 6 * step - step * 2, k % 6 * step - 5, dice.roll(0, 3) + 2 * step};
      for (int k = 0; k < 50; ++k) {
        const int i = k / 10, j = k / 2 % 5;
        const Ring t{grid[i][j], grid[i + k % 2][j + 1 - k % 2], grid[i + 1][j + 1]};
        if (dice.roll(0, 15) > 0) scene.push_back(dice.roll(0, 2) > 0 ? t : turned_over(t));
      }
    }
    const Point place = dice.point(12) + Vector(0, 0, 14);
    const CGAL::Face_visibility_3 sees(faces_of(scene), Faces::point(place), Sides::BOTH);
    for (const Face_shadow& shadow :
         all_shadows(Shadows_3(faces_of(scene), {Light::point(place)}, exactly(Sides::BOTH)))) {
      EXPECT_EQ(shadow.share(Shade::LIT) == 0, sees(0, shadow.face).verdict == Verdict::HIDDEN)
          << seed << ' ' << shadow.face;
      hidden += int(shadow.share(Shade::LIT) == 0);
    }
  }
  EXPECT_GT(hidden, 200);
}

// Slivers, far from the origin and beside a stray face, whose sides nearly line up.
TEST(Point_shadows, KeepTheirAccuracyWhenIllConditioned) {
  for (int seed = 0; seed < scaled(24); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Rings scene = dice.soup(6, 2);
    const Rational hair(std::ldexp(1.0, -10 - 7 * (seed % 8))), thin(std::ldexp(1.0, -12 * (seed % 3)));
    for (Ring& t : scene)
      for (Point& p : t)
        p = Point(p.x() + p.y() * thin, p.x() + 1000000, p.z() + p.x() / 3) + (dice.point(9) - CGAL::ORIGIN) * hair;
    scene.push_back({{0, 0, 0}, {1e15, 0, 0}, {0, 1, 0}});
    for (const Face_shadow& shadow :
         all_shadows(Shadows_3(faces_of(scene), {Light::direction(Vector(thin, 0, 1))}, exactly(Sides::BOTH))))
      expect_canonical(shadow, scene[shadow.face]);
  }
}

TEST(Point_shadows, OnAFaceThatIsNotConvexIgnoreItsTriangles) {
  const Ring comb{{0, 0, 0}, {3, 0, 0}, {5, 0, 0}, {5, 4, 0}, {4, 4, 0}, {4, 1, 0}, {1, 1, 0}, {1, 4, 0}, {0, 4, 0}};
  const Shadows_3 shadows(faces_of({comb, rectangle(-1, 6, 2, 3, 1)}),
                          {Light::direction(Vector(0, 0, 1)), Light::direction(Vector(0, 9, 1))}, exactly());
  expect_canonical(shadows(0, 0), comb);
  EXPECT_EQ(shadows(0, 0).regions.size(), 5U);
  EXPECT_EQ((*shadows(0, 0).exact_shares)[0], Rational(9, 11));
  ASSERT_EQ(shadows(1, 0).regions.size(), 1U);
  EXPECT_EQ(shadows(1, 0).regions[0].rings[0].size(), 8U);
}

TEST(Point_shadows, OnAFaceThatIsNotFlatAreThoseOfItsTriangles) {
  const Ring bent{{0, 0, 0}, {4, 0, 0}, {4, 4, 3}, {0, 4, 0}};
  const Ring screen = rectangle(1, 3, -1, 2, 9), first{bent[0], bent[1], bent[2]}, second{bent[0], bent[2], bent[3]};
  const std::vector sun{Light::direction(Vector(0, 0, 1))};
  const Shadows_3 whole(faces_of({bent, screen}), sun, exactly()),
      parts(faces_of({first, second, screen}), sun, exactly());
  std::vector<Rings> got, expected;
  for (const Region& region : whole(0, 0).regions) got.push_back(region.rings);
  for (const std::size_t face : {0, 1})
    for (const Region& region : parts(0, face).regions) expected.push_back(region.rings);
  EXPECT_EQ(got, expected);
  EXPECT_EQ(whole(0, 0).area, 20);
  EXPECT_NEAR(whole(0, 0).share(Shade::LIT), 0.75, 1e-9);
}

TEST(Point_shadows, ThatTouchAtAPointAreSeparateRegions) {
  const Rings scene{rectangle(0, 4, 0, 4, 0),
                    rectangle(1, 2, 1, 2, 1),
                    rectangle(2, 3, 2, 3, 2),
                    {{2, 0, 1}, {3, 1, 1}, {Rational(5, 2), 1, 1}}};
  const Face_shadow floor = Shadows_3(faces_of(scene), {Light::direction(Vector(0, 0, 1))}, exactly())(0, 0);
  expect_canonical(floor, scene[0]);
  ASSERT_EQ(floor.regions.size(), 4U);
  EXPECT_EQ(floor.regions[0].rings.size(), 4U);
  EXPECT_EQ(floor.regions[0].rings[0].size(), 4U);
}

TEST(Point_shadows, OfACameraEndAtItsPyramid) {
  const Faces scene =
      faces_of({rectangle(-9, 9, -9, 9, 0), rectangle(0, 5, 0, 5, 1), turned_over(rectangle(-9, 9, -9, 9, 3))});
  const Vector down(0, 0, -7), north(0, 1, 5);
  const double narrow = 2 * std::atan(0.5) * 180 / CGAL_PI;
  const Shadows_3 shadows(scene, {Light::camera(Point(0, 0, 2), down, north, 90, narrow)}, exactly());
  ASSERT_EQ(shadows(0, 0).regions[0].shade, Shade::LIT);
  EXPECT_EQ(shadows(0, 0).regions[0].rings,
            (Rings{{{-2, -1, 0}, {2, -1, 0}, {2, 0, 0}, {0, 0, 0}, {0, 1, 0}, {-2, 1, 0}}}));
  EXPECT_EQ((*shadows(0, 1).exact_shares)[0], Rational(1, 50));
  EXPECT_EQ(shadows(0, 2).share(Shade::UMBRA), 1);
}

TEST(Point_shadows, DoNotDependOnTheOtherSourcesTheThreadsOrTheShards) {
  const Faces scene = faces_of(city(13));
  const std::vector lights{Light::direction(Vector(1, 2, 3)), Light::point(Point(3, 4, 9)),
                           Light::direction(Vector(-5, 1, 1))};
  const Shadows_3 table(scene, lights);
  const std::vector<Face_shadow> all = all_shadows(table);
  ASSERT_EQ(all.size(), 3 * scene.size());
  std::size_t count = 0;
  const auto expect_among_all = [&](const std::vector<Face_shadow>& some, std::size_t first_source) {
    for (const Face_shadow& shadow : some) {
      const Face_shadow& expected = all[(first_source + shadow.source) * scene.size() + shadow.face];
      EXPECT_TRUE(shadow.shares == expected.shares && shadow.lit_centroid == expected.lit_centroid);
    }
    count += some.size();
  };
  for (std::size_t k = 0; k < 3; ++k) expect_among_all(all_shadows(Shadows_3(table, {lights[k]})), k);
  for (std::size_t shard = 0; shard < 4; ++shard) expect_among_all(all_shadows(table, {3, shard, 4, {}}), 0);
  EXPECT_EQ(count, 2 * all.size());
  EXPECT_TRUE(all_shadows(table, {1, 0, 1, [](double) { return false; }}).size() < all.size());
}

TEST(Point_shadows, RefuseBadInput) {
  const Faces scene = faces_of({rectangle(0, 1, 0, 1, 0)});
  const Point p(0, 0, 1);
  const Vector x(1, 0, 0), z(0, 0, 1), zero(0, 0, 0);
  EXPECT_THROW(Light::direction(zero), std::invalid_argument);
  EXPECT_THROW(Light::camera(p, zero, z, 60, 60), std::invalid_argument);
  EXPECT_THROW(Light::camera(p, z, z, 60, 60), std::invalid_argument);
  for (const double angle : {0.0, -1.0, 180.0, std::nan("")})
    EXPECT_THROW(Light::camera(p, x, z, 60, angle), std::invalid_argument);
  const Shadows_3 shadows(scene, {Light::point(p)});
  EXPECT_THROW(shadows(1, 0), std::out_of_range);
  EXPECT_THROW(shadows(0, 1), std::out_of_range);
  EXPECT_THROW(Shadows_3(shadows, {Light::lamp(scene)}), std::invalid_argument);
}

} // namespace
} // namespace shadow_tests
