#include "scenes.h"

namespace shadow_tests {
namespace {

Shadows_3 under_lamp(const Rings& scene, const Rings& lamp, Sides sides = Sides::FRONT,
                     const Rational& tolerance = Rational(1, 1000)) {
  Shadow_options options = exactly(sides);
  options.tolerance = tolerance;
  return {faces_of(scene), {Light::lamp(faces_of(lamp))}, options};
}

const Ring wide_floor{{-30, -20, 0}, {30, -20, 0}, {0, 40, 0}};
const Ring small_lamp{{-1, -1, 6}, {0, 1, 6}, {1, -1, 6}};

Rings shards_over_a_floor(Dice& dice) {
  Rings scene{wide_floor};
  scene.resize(5);
  for (std::size_t k = 1; k < scene.size(); ++k)
    while (scene[k].size() < 3) scene[k].emplace_back(dice.roll(-4, 4), dice.roll(-4, 4), dice.roll(1, 4));
  return scene;
}

bool is_near_a_curved_side(const std::vector<Region>& regions, const Point& x, const Rational& distance) {
  for (const Region& region : regions)
    for (const Outline& side : region.sides)
      for (std::size_t k = side.first; k < side.first + side.count && side.kind == Outline_kind::REGULUS; ++k) {
        const Ring& ring = region.rings[side.ring];
        if (squared_distance(x, Rational_segment(ring[k], ring[(k + 1) % ring.size()])) < distance * distance)
          return true;
      }
  return false;
}

TEST(Lamp_shadows, OfASquareUnderASquareAreThreeSquares) {
  const Ring floor = rectangle(-10, 10, -10, 10, 0);
  const Face_shadow shadow =
      under_lamp({floor, rectangle(-2, 2, -2, 2, 1)}, {turned_over(rectangle(-1, 1, -1, 1, 2))})(0, 0);
  expect_canonical(shadow, floor);
  EXPECT_EQ(*shadow.exact_shares, (std::array<Rational, 3>{Rational(3, 4), Rational(16, 100), Rational(9, 100)}));
  ASSERT_EQ(shadow.regions.size(), 3U);
  EXPECT_EQ(shadow.regions[2].rings, Rings{rectangle(-3, 3, -3, 3, 0)});
}

TEST(Lamp_shadows, OfAWallThatPartsTheFloorHaveNoPenumbra) {
  const Ring floor = rectangle(-3, 1, -1, 1, 0), wall{{0, -9, 0}, {0, 9, 0}, {0, 9, 9}, {0, -9, 9}};
  const Face_shadow shadow = under_lamp({floor, wall}, {turned_over(rectangle(-2, -1, -1, 1, 2))})(0, 0);
  expect_canonical(shadow, floor);
  EXPECT_EQ(*shadow.exact_shares, (std::array<Rational, 3>{Rational(3, 4), 0, Rational(1, 4)}));
}

TEST(Lamp_shadows, FuseWhereNeitherBlockerHasAnUmbra) {
  const Rings lamp{turned_over(rectangle(-2, 2, -2, 2, 4))};
  const Ring low = rectangle(-1, Rational(1, 10), -9, 9, 1), high = rectangle(Rational(-1, 10), 2, -9, 9, 3);
  const Ring floor = rectangle(Rational(-1, 10), Rational(1, 10), -1, 1, 0);
  EXPECT_EQ(under_lamp({floor, low}, lamp)(0, 0).share(Shade::PENUMBRA), 1);
  EXPECT_EQ(under_lamp({floor, high}, lamp)(0, 0).share(Shade::PENUMBRA), 1);
  EXPECT_EQ(under_lamp({floor, low, high}, lamp)(0, 0).share(Shade::UMBRA), 1);
}

TEST(Lamp_shadows, HaveCurvedSidesThatLieOnTheirReguli) {
  int points = 0;
  for (int seed = 0; seed < scaled(10); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Face_shadow shadow = under_lamp(shards_over_a_floor(dice), {small_lamp})(0, 0);
    expect_canonical(shadow, wide_floor, 1e-4);
    for (const Region& region : shadow.regions)
      for (const Outline& side : region.sides)
        for (std::size_t k = 1; k < side.count; ++k, ++points) {
          const Point& x = region.rings[side.ring][side.first + k];
          const auto plane = [&](int e) {
            return cross_product(side.edges[e].source() - x, side.edges[e].target() - x);
          };
          const Vector sight = cross_product(plane(0), plane(1));
          EXPECT_EQ(sight * plane(2), 0);
          EXPECT_EQ(side.patch->kind(), Kind::REGULUS);
          EXPECT_TRUE(side.patch->has_on(Rational_kernel::Line_3(x, sight)));
        }
  }
  EXPECT_GT(points, 100);
}

TEST(Lamp_shadows, HaveSharesThatAFineDrawingApproaches) {
  Dice dice(1);
  const Rings scene = shards_over_a_floor(dice);
  const Face_shadow coarse = under_lamp(scene, {small_lamp})(0, 0),
                    fine = under_lamp(scene, {small_lamp}, Sides::FRONT, Rational(1, 10000000))(0, 0);
  const auto error = [](const Face_shadow& shadow) {
    double area = 0;
    for (const Region& region : shadow.regions)
      for (const Ring& ring : region.rings)
        for (std::size_t k = 2; k < ring.size() && region.shade == Shade::UMBRA; ++k)
          area += CGAL::to_double(twice_area({ring[0], ring[k - 1], ring[k]}).z()) / 2;
    return std::abs(shadow.share(Shade::UMBRA) - area / shadow.area);
  };
  EXPECT_EQ(coarse.shares, fine.shares);
  EXPECT_EQ(coarse.exact_shares, fine.exact_shares);
  EXPECT_GT(error(coarse), 1e-8);
  EXPECT_LT(error(fine), 1e-9);
}

// The points of a far finer drawing stand for the curves.
TEST(Lamp_shadows, AreDrawnWithinTheToleranceAndNoFiner) {
  const Rational tolerance(1, 500);
  int far_points = 0;
  for (int seed = 0; seed < scaled(6); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Rings scene = shards_over_a_floor(dice);
    const Face_shadow coarse = under_lamp(scene, {small_lamp}, Sides::FRONT, tolerance)(0, 0);
    for (const Region& region : under_lamp(scene, {small_lamp}, Sides::FRONT, tolerance / 200)(0, 0).regions)
      for (const Outline& side : region.sides)
        for (std::size_t k = 1; k < side.count && region.shade == Shade::UMBRA; ++k) {
          const Point& x = region.rings[side.ring][side.first + k];
          EXPECT_TRUE(is_near_a_curved_side(coarse.regions, x, tolerance));
          far_points += int(!is_near_a_curved_side(coarse.regions, x, tolerance / 2));
        }
  }
  EXPECT_GT(far_points, 20);
}

// For each region: its shade, and the numbers of its rings and sides.
std::multiset<std::tuple<Shade, std::size_t, std::size_t>> layout(const Rings& scene, const Ring& lamp,
                                                                  const Rational& tolerance) {
  std::multiset<std::tuple<Shade, std::size_t, std::size_t>> result;
  for (const Region& region : under_lamp(scene, {lamp}, Sides::FRONT, tolerance)(0, 0).regions)
    result.emplace(region.shade, region.rings.size(), region.sides.size());
  return result;
}

// Two arcs bend the same way from (8, 1/2, 0), where chords of like length cross.
TEST(Lamp_shadows, GetNoRegionFromChordsAtACusp) {
  const Rings scene{wide_floor,
                    {{4, -2, 2}, {4, 4, 2}, {3, 0, 4}},
                    {{4, 1, 3}, {4, 0, 4}, {4, -2, 3}},
                    {{3, 2, 3}, {-1, -4, 1}, {0, -1, 1}},
                    {{-3, -4, 3}, {0, -2, 3}, {-2, 4, 1}}};
  for (const double tolerance : {100.0, 1e-2, 1e-6, 1e-9})
    EXPECT_EQ(layout(scene, small_lamp, tolerance).size(), 7U) << tolerance;
}

// Under the smaller lamps, all the penumbra is thinner than the coarse tolerance.
TEST(Lamp_shadows, HaveTheSameRegionsAtAnyTolerance) {
  for (int seed = 0; seed < scaled(24); ++seed) {
    Dice dice(seed);
    const Rings scene = shards_over_a_floor(dice);
    const Rational size = std::ldexp(1.0, -4 * (seed % 3));
    const Ring lamp{{-size, -size, 6}, {0, size, 6}, {size, -size, 6}};
    EXPECT_EQ(layout(scene, lamp, 100), layout(scene, lamp, size / 10000000)) << seed;
  }
}

// A tiny tile around a point of a face takes the face's place, and `sees` judges it.
TEST(Lamp_shadows, HaveTheVerdictsOfSmallTiles) {
  std::array<int, 3> counts{};
  for (int seed = 0; seed < scaled(30); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Sides sides = seed % 4 < 2 ? Sides::BOTH : Sides::FRONT;
    const bool is_soup = seed % 3 != 0;
    const Rings scene = is_soup ? dice.soup(dice.roll(2, 5), 2) : shards_over_a_floor(dice);
    const Rings lamp = is_soup ? dice.soup(1 + seed % 2, 3) : Rings{small_lamp};

    const Shadows_3 shadows = under_lamp(scene, lamp, sides);
    for (std::size_t face = 0; face < scene.size(); ++face) {
      const Face_shadow shadow = shadows(0, face);
      expect_canonical(shadow, scene[face], 1e-2);
      Rings tiled = scene;
      for (int k = 0; k < 8 && shadow.area > 0; ++k) {
        const Point x = dice.inside(scene[face]);
        if (is_near_a_curved_side(shadow.regions, x, Rational(1, 500))) continue;
        Ring& tile = tiled.emplace_back();
        for (const Point& corner : scene[face]) tile.push_back(x + (corner - x) / 1e9);
      }
      const CGAL::Face_visibility_3 sees(faces_of(tiled), faces_of(lamp), sides);
      std::vector<std::set<Verdict>> verdicts(tiled.size());
      CGAL::Lines_through_segments::Run<Sight_batch> run;
      run.deliver = [&](const Sight_batch& batch) {
        for (const Sighting& pair : batch.sightings) verdicts[pair.second].insert(pair.verdict);
      };
      visible_face_pairs_3(sees, run);
      for (std::size_t tile = scene.size(); tile < tiled.size(); ++tile) {
        const Shade expected = verdicts[tile] == std::set{Verdict::FULL}                        ? Shade::LIT
                               : verdicts[tile].size() == verdicts[tile].count(Verdict::HIDDEN) ? Shade::UMBRA
                                                                                                : Shade::PENUMBRA;
        EXPECT_EQ(shade_at(shadow.regions, centroid(tiled[tile][0], tiled[tile][1], tiled[tile][2])), expected);
        ++counts[int(expected)];
      }
    }
  }
  for (const int count : counts) EXPECT_GT(count, 50);
}

TEST(Lamp_shadows, DropNoRegionHoweverSmall) {
  for (const int bits : {20, 70, 200}) {
    const Rational side = Rational(1, 2) + Rational(std::ldexp(1.0, -bits));
    const Ring floor = rectangle(-5, 6, -5, 7, 0);
    const Face_shadow shadow =
        under_lamp({floor, rectangle(-side, side, -side, side, 1)}, {turned_over(rectangle(-1, 1, -1, 1, 2))})(0, 0);
    expect_canonical(shadow, floor);
    const Rational reach = 2 * side - 1;
    EXPECT_EQ(shadow.regions.back().rings, Rings{rectangle(-reach, reach, -reach, reach, 0)});
  }
}

TEST(Lamp_shadows, PastTheLimitAreRefusedByFace) {
  Dice dice(1);
  Shadow_options options = exactly();
  const Faces scene = faces_of(shards_over_a_floor(dice));
  const auto message = [&]() -> std::string {
    try {
      Shadows_3(scene, {Light::lamp(faces_of({small_lamp}))}, options)(0, 0);
    } catch (const std::length_error& error) {
      return error.what();
    }
    return "";
  };
  options.max_outlines = 32;
  EXPECT_EQ(message(), "face 0: the outline of its umbra needs more than 2 blockers; --max-outlines raises the limit");
  options.max_outlines = 20000, options.tolerance = Rational(1e-40);
  EXPECT_NE(message().find("more than 20000 points"), std::string::npos);
  options.tolerance = 0;
  EXPECT_THROW(message(), std::invalid_argument);
}

TEST(Lamp_shadows, OfThickFoliageAreRefusedAtTheDefaultLimit) {
  Dice dice(1);
  Rings scene{rectangle(-900, 900, -900, 900, -200)};
  for (int k = 0; k < 4000; ++k) {
    const Vector centre = dice.point(60) - CGAL::ORIGIN;
    scene.push_back({dice.point(9) + centre, dice.point(9) + centre, dice.point(9) + centre});
  }
  const Shadows_3 shadows(faces_of(scene), {Light::lamp(faces_of({turned_over(rectangle(-80, 80, -80, 80, 200))}))});
  try {
    shadows(0, 0);
    ADD_FAILURE() << "not refused";
  } catch (const std::length_error& error) {
    EXPECT_NE(std::string(error.what()).find("more than 8000000 pairs of edges"), std::string::npos) << error.what();
  }
}

} // namespace
} // namespace shadow_tests
