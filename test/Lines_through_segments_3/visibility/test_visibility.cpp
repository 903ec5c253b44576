#include <CGAL/Face_visibility_3.h>
#include <CGAL/Intersections_3/Segment_3_Triangle_3.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <thread>

namespace {

using namespace CGAL::Lines_through_segments;
using CGAL::Face_visibility_3;
using Point = Rational_point;
using Vector = Rational_kernel::Vector_3;
using Polygon = std::vector<Point>;
using Polygons = std::vector<Polygon>;
using Verdicts = std::map<std::pair<std::size_t, std::size_t>, Verdict>; // of the pairs that are not hidden

Faces faces_of(const Polygons& polygons) {
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> faces;
  for (const Polygon& polygon : polygons) {
    std::vector<std::size_t>& face = faces.emplace_back(polygon.size());
    std::iota(face.begin(), face.end(), points.size());
    points.insert(points.end(), polygon.begin(), polygon.end());
  }
  return {points, faces};
}

template <class Tag = CGAL::Sequential_tag>
std::vector<Face_pair> all_pairs(const Face_visibility_3& visibility) {
  std::vector<Face_pair> pairs;
  CGAL::visible_face_pairs_3<Tag>(visibility, std::back_inserter(pairs));
  return pairs;
}

Verdicts verdicts_of(const Polygons& scene, Sides sides) {
  Verdicts verdicts;
  for (const Face_pair& pair : all_pairs(Face_visibility_3(faces_of(scene), sides)))
    verdicts[{pair.first, pair.second}] = pair.verdict;
  return verdicts;
}

Verdict verdict_in(const Verdicts& verdicts, std::size_t i, std::size_t j) {
  const auto found = verdicts.find(std::minmax(i, j));
  return found == verdicts.end() ? Verdict::HIDDEN : found->second;
}

Verdict first_two(const Polygons& scene, Sides sides = Sides::FRONT) {
  return Face_visibility_3(faces_of(scene), sides)(0, 1).verdict;
}

Polygon panel(const Rational& z, const Rational& x0, const Rational& x1, const Rational& y0, const Rational& y1) {
  return {{x0, y0, z}, {x1, y0, z}, {x1, y1, z}, {x0, y1, z}};
}

// Faces 0 and 1 face each other from z = 0 and z = 6.
Polygons between_windows(Polygons blockers) {
  blockers.insert(blockers.begin(), {{{-1, -1, 0}, {1, -1, 0}, {0, 1, 0}}, {{-1, -1, 6}, {0, 1, 6}, {1, -1, 6}}});
  return blockers;
}

Rational power_of_ten(std::size_t exponent) { return Rational('1' + std::string(exponent, '0')); }

struct Dice {
  std::mt19937 engine;

  explicit Dice(unsigned seed) : engine(seed) {}
  int between(int low, int high) { return low + static_cast<int>(engine() % (high - low + 1)); }
  Point point(int reach) { return {between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }
  Sides sides() { return between(0, 1) == 0 ? Sides::FRONT : Sides::BOTH; }

  // Triangles on so few points that they share corners and edges, cross, repeat and collapse.
  Polygons soup(std::size_t count) {
    Polygon points(9);
    for (Point& p : points) p = point(2);
    Polygons triangles(count);
    for (Polygon& t : triangles) t = {points[between(0, 8)], points[between(0, 8)], point(3)};
    return triangles;
  }

  Point inside(const Polygon& t) {
    return CGAL::barycenter(t[0], between(1, 9999), t[1], between(1, 9999), t[2], between(1, 9999));
  }
};

bool has_area(const Polygon& t) { return !CGAL::collinear(t[0], t[1], t[2]); }
CGAL::Sign side_of(const Polygon& t, const Point& p) { return CGAL::orientation(t[0], t[1], t[2], p); }
bool holds(const Polygon& t, const Polygon& other) {
  return std::all_of(other.begin(), other.end(), [&](const Point& p) { return side_of(t, p) == CGAL::ZERO; });
}

// The definitions, for triangles, in CGAL's own predicates.
bool is_sight(const Polygon& a, const Polygon& b, const Rational_segment& s, Sides sides) {
  const auto is_end = [&](const Polygon& t, const Point& own, const Point& other) {
    const CGAL::Sign side = side_of(t, other);
    bool is_inside = side_of(t, own) == CGAL::ZERO && (sides == Sides::BOTH ? side != 0 : side > 0);
    for (int k = 0; k < 3; ++k) is_inside = is_inside && CGAL::orientation(t[k], t[(k + 1) % 3], own, other) == side;
    return is_inside;
  };
  return is_end(a, s[0], s[1]) && is_end(b, s[1], s[0]);
}

bool is_clear(const Polygons& scene, const Polygon& a, const Polygon& b, const Rational_segment& s) {
  return std::none_of(scene.begin(), scene.end(), [&](const Polygon& t) {
    return has_area(t) && !holds(t, a) && !holds(t, b) &&
           CGAL::do_intersect(Rational_kernel::Triangle_3(t[0], t[1], t[2]), s);
  });
}

// A flat polygon like a bar chart, at the height z, and its bars.
std::pair<Polygon, Polygons> skyline(Dice& dice, int z) {
  Polygon outline{{-3, -3, z}, {3, -3, z}};
  Polygons bars;
  for (int x = 3; x > -3; --x) {
    const int top = dice.between(-2, 3);
    outline.insert(outline.end(), {{x, top, z}, {x - 1, top, z}});
    bars.push_back(panel(z, x - 1, x, -3, top));
  }
  std::rotate(outline.begin(), outline.begin() + dice.between(0, 13), outline.end());
  return {outline, bars};
}

// Replaces the last face by its parts. The others see what they saw, and the face sees what its parts see.
void expect_same_as_parts(Polygons scene, const Polygons& parts, Sides sides) {
  const std::size_t last = scene.size() - 1;
  const Verdicts whole = verdicts_of(scene, sides);
  scene.pop_back();
  scene.insert(scene.end(), parts.begin(), parts.end());
  const Verdicts cut = verdicts_of(scene, sides);
  for (std::size_t i = 0; i < last; ++i) {
    for (std::size_t j = 0; j < i; ++j) EXPECT_EQ(verdict_in(whole, i, j), verdict_in(cut, i, j)) << i << ' ' << j;
    bool is_seen = false, is_obstructed = false;
    for (std::size_t j = last; j < scene.size(); ++j) {
      const bool has_sights = first_two({scene[i], scene[j]}, sides) != Verdict::HIDDEN;
      is_seen |= verdict_in(cut, i, j) != Verdict::HIDDEN;
      is_obstructed |= has_sights && verdict_in(cut, i, j) != Verdict::FULL;
    }
    EXPECT_EQ(verdict_in(whole, i, last), !is_seen        ? Verdict::HIDDEN
                                          : is_obstructed ? Verdict::PARTIAL
                                                          : Verdict::FULL)
        << i;
  }
}

// Six faces that look outwards.
Polygons box(const Point& low, const Point& high) {
  const auto corner = [&](int k) {
    return Point((k % 2 == 0 ? low : high).x(), (k / 2 % 2 == 0 ? low : high).y(), (k / 4 == 0 ? low : high).z());
  };
  Polygons faces;
  for (const auto& [a, b, c, d] :
       {std::array{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}})
    faces.push_back({corner(a), corner(b), corner(c), corner(d)});
  return faces;
}

Polygons triangles_of(const Polygons& quads) {
  Polygons triangles;
  for (const Polygon& q : quads) triangles.insert(triangles.end(), {{q[0], q[1], q[2]}, {q[0], q[2], q[3]}});
  return triangles;
}

// A cube, which is faces 0 to 5, in a hut of six slabs that touch or cross, and share no edge. The roof is raised by
// `gap`.
Polygons hut(const Rational& gap) {
  Polygons faces;
  for (const Polygons& part :
       {box({-1, -1, -1}, {1, 1, 1}), box({-6, -6, -4}, {6, 6, -3}), box({-4, -5, -3}, {-3, 5, 3}),
        box({3, -5, Rational(-7, 2)}, {4, 5, 3}), box({-3, -4, -3}, {3, -3, 3}),
        box({Rational(-7, 2), 3, -3}, {3, 4, 3}), box({-7, -7, 3 + gap}, {7, 7, 4})})
    faces.insert(faces.end(), part.begin(), part.end());
  return faces;
}

std::vector<Sighting> sightings_of(const Face_visibility_3& visibility, const Pair_choice& choice = {},
                                   const Run_options& options = {}) {
  std::vector<Sighting> all;
  const auto gather = [&](const Sight_batch& batch) {
    all.insert(all.end(), batch.sightings.begin(), batch.sightings.end());
  };
  CGAL::visible_face_pairs_3(visibility, Run<Sight_batch>{options, {}, gather}, choice);
  return all;
}

TEST(Visibility, OnlyFrontsLookUnlessBothSidesDo) {
  Polygons scene = between_windows({});
  EXPECT_EQ(first_two(scene), Verdict::FULL);
  std::reverse(scene[1].begin(), scene[1].end());
  EXPECT_EQ(first_two(scene), Verdict::HIDDEN);
  EXPECT_EQ(first_two(scene, Sides::BOTH), Verdict::FULL);
  EXPECT_EQ(first_two({panel(0, 0, 1, 0, 1), panel(0, 2, 3, 0, 1)}, Sides::BOTH), Verdict::HIDDEN);
}

TEST(Visibility, SeamHidesAndAnyGapDoesNot) {
  EXPECT_EQ(first_two(between_windows({panel(3, -9, 0, -9, 9), panel(3, 0, 9, -8, 8)})), Verdict::HIDDEN);
  for (const std::size_t digits : {3, 25, 400}) {
    const Rational hair = 1 / power_of_ten(digits);
    const Face_pair pair =
        Face_visibility_3(faces_of(between_windows({panel(3, -9, 0, -9, 9), panel(3, hair, 9, -8, 8)})))(0, 1);
    ASSERT_EQ(pair.verdict, Verdict::PARTIAL) << digits;
    const Rational x = CGAL::midpoint(pair.sight->source(), pair.sight->target()).x();
    EXPECT_TRUE(0 < x && x < hair) << digits;
    // The side of the shaft is the plane y = -1.
    EXPECT_EQ(first_two(between_windows({panel(3, -9, 9, -9, hair - 1)})), Verdict::PARTIAL) << digits;
  }
  EXPECT_EQ(first_two(between_windows({panel(3, -9, 9, -9, -1)})), Verdict::FULL);
}

TEST(Visibility, FacesWithoutAreaOrInThePlaneOfAnEndDoNotBlock) {
  EXPECT_EQ(first_two(between_windows({panel(0, -9, 9, -9, 9), panel(6, -9, 9, -9, 9), panel(3, 0, 0, -9, 9), {}})),
            Verdict::FULL);
}

TEST(Visibility, SourcesBlockNothing) {
  const Polygon tile = panel(0, -1, 1, -1, 1);
  const Face_visibility_3 lights(faces_of({tile}), faces_of({panel(6, 1, -1, -1, 1), panel(3, 9, -9, -9, 9)}));
  EXPECT_EQ(lights(0, 0).verdict, Verdict::FULL);

  // The shadow of the last face reaches from x = 1 to x = 8.
  const Polygons scene{tile, panel(0, 1, 5, -1, 1), panel(0, 7, 9, -1, 1), panel(3, Rational(1, 2), 4, -9, 9)};
  const Face_visibility_3 eye(faces_of(scene), Faces::point(Point(0, 0, 6)));
  EXPECT_EQ(eye(0, 0).verdict, Verdict::FULL);
  EXPECT_EQ(eye(0, 1).verdict, Verdict::HIDDEN);
  EXPECT_EQ(eye(0, 2).verdict, Verdict::PARTIAL);
  EXPECT_EQ(eye(0, 2).sight->source(), Point(0, 0, 6));
  EXPECT_GT(eye(0, 2).sight->target().x(), 8);
}

TEST(Visibility, SightsAreClearAndNoRayContradictsAVerdict) {
  std::map<Verdict, int> rays;
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Polygons scene = dice.soup(10);
    const Sides sides = dice.sides();
    const Face_visibility_3 visibility(faces_of(scene), sides);
    for (std::size_t i = 0; i < scene.size(); ++i)
      for (std::size_t j = 0; j < i; ++j) {
        const Polygon &a = scene[i], &b = scene[j];
        const Face_pair pair = visibility(i, j);
        ASSERT_EQ(pair.verdict, visibility(j, i).verdict);
        ASSERT_EQ(pair.sight.has_value(), pair.verdict != Verdict::HIDDEN);
        ASSERT_TRUE(!pair.sight || (is_sight(a, b, *pair.sight, sides) && is_clear(scene, a, b, *pair.sight)));
        for (int k = 0; k < (pair.verdict == Verdict::HIDDEN ? 8 : 4) && pair.verdict != Verdict::PARTIAL; ++k) {
          const Rational_segment ray(dice.inside(a), dice.inside(b));
          if (!is_sight(a, b, ray, sides)) continue;
          ++rays[pair.verdict];
          ASSERT_EQ(is_clear(scene, a, b, ray), pair.verdict == Verdict::FULL) << i << ' ' << j;
        }
      }
  }
  EXPECT_GT(rays[Verdict::HIDDEN], 50);
  EXPECT_GT(rays[Verdict::FULL], 50);
}

TEST(Visibility, VerdictsSurviveAMoveAScaleAndANewOrder) {
  for (unsigned seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Polygons scene = dice.soup(12);
    const Sides sides = dice.sides();
    const Rational scale = std::array{Rational(1, 3), power_of_ten(400), 1 / power_of_ten(400)}[seed % 3];
    const Vector shift = (dice.point(9) - CGAL::ORIGIN) * scale * power_of_ten(seed % 4 * 10);
    const int shear = dice.between(-3, 3);
    std::vector<std::size_t> place(scene.size());
    std::iota(place.begin(), place.end(), 0);
    std::shuffle(place.begin(), place.end(), dice.engine);
    Polygons moved(scene.size());
    for (std::size_t i = 0; i < scene.size(); ++i) {
      Polygon& face = moved[place[i]];
      for (const Point& p : scene[i])
        face.push_back(CGAL::ORIGIN + shift + Vector(p.y() + shear * p.x(), p.z() / 7, p.x()) * scale);
      std::rotate(face.begin(), face.begin() + dice.between(0, 2), face.end());
    }
    Verdicts expected;
    for (const auto& [pair, verdict] : verdicts_of(scene, sides))
      expected[std::minmax(place[pair.first], place[pair.second])] = verdict;
    EXPECT_FALSE(expected.empty());
    EXPECT_EQ(verdicts_of(moved, sides), expected);
  }
}

TEST(Visibility, VerdictsSurviveAProjectiveMapThatSpreadsTheSizes) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Polygons scene = dice.soup(10);
    const Verdicts expected = verdicts_of(scene, Sides::BOTH);
    // The points with x = -3 go very far away.
    const Rational horizon = 3 + 1 / power_of_ten(10 + 10 * seed);
    for (Polygon& face : scene)
      for (Point& p : face) p = CGAL::ORIGIN + (p - CGAL::ORIGIN) / (p.x() + horizon);
    EXPECT_EQ(verdicts_of(scene, Sides::BOTH), expected);
  }
}

TEST(Visibility, FaceCutInTwoSeesAndHidesTheSame) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Polygons scene = dice.soup(9);
    const Polygon& t = scene.back();
    const Point cut = t[1] + (t[2] - t[1]) * Rational(dice.between(1, 5), 6);
    expect_same_as_parts(scene, {{t[0], t[1], cut}, {t[0], cut, t[2]}}, dice.sides());
  }
}

TEST(Visibility, FlatPolygonIsTheRegionThatItBounds) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto [outline, bars] = skyline(dice, dice.between(-1, 1));
    Polygons scene = dice.soup(7);
    scene.push_back(outline);
    expect_same_as_parts(scene, bars, dice.sides());
  }
}

TEST(Visibility, SeesThroughTheHoleOfAPolygonButNotThroughItsBridge) {
  const auto frame = [](int x) {
    return Polygon{{-9, -9, 3}, {9, -9, 3},    {9, 9, 3},         {-9, 9, 3},    {-9, -9, 3},
                   {x, x, 3},   {x, x + 1, 3}, {x + 1, x + 1, 3}, {x + 1, x, 3}, {x, x, 3}};
  };
  EXPECT_EQ(first_two(between_windows({frame(0)})), Verdict::PARTIAL);
  EXPECT_EQ(first_two(between_windows({frame(4)})), Verdict::HIDDEN);
}

TEST(Visibility, WarpedPolygonIsTheFanFromItsFirstVertex) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Polygon ring;
    for (const auto& [x, y] : {std::pair{-9, -9}, {9, -9}, {12, 0}, {9, 9}, {-9, 9}})
      ring.emplace_back(x, y, dice.between(-2, 2));
    Polygons scene = dice.soup(7);
    scene.push_back(ring);
    expect_same_as_parts(scene, {{ring[0], ring[1], ring[2]}, {ring[0], ring[2], ring[3]}, {ring[0], ring[3], ring[4]}},
                         dice.sides());
  }
}

TEST(Visibility, ThreadsGetTheSameVerdictsAndSights) {
  Polygons scene;
  Dice dice(1);
  while (scene.size() < 70) {
    const Point corner = dice.point(9);
    scene.push_back({corner, corner + (dice.point(4) - CGAL::ORIGIN), corner + (dice.point(4) - CGAL::ORIGIN)});
  }
  const Face_visibility_3 visibility(faces_of(scene));
  const std::vector<Face_pair> pairs = all_pairs(visibility);
  ASSERT_GT(pairs.size(), 100);
  const auto is_same = [](const Face_pair& a, const Face_pair& b) {
    return std::tie(a.first, a.second, a.verdict, a.sight) == std::tie(b.first, b.second, b.verdict, b.sight);
  };
  const std::vector<Face_pair> parallel = all_pairs<CGAL::Parallel_if_available_tag>(visibility);
  EXPECT_TRUE(std::equal(pairs.begin(), pairs.end(), parallel.begin(), parallel.end(), is_same));

  const auto ask_backwards = [&] {
    EXPECT_TRUE(std::all_of(pairs.rbegin(), pairs.rend(),
                            [&](const Face_pair& pair) { return is_same(pair, visibility(pair.first, pair.second)); }));
  };
  std::thread other(ask_backwards);
  ask_backwards();
  other.join();
}

TEST(Visibility, ProgressRisesToOneAndCanCancel) {
  Polygons floor, ceiling;
  for (int k = 0; k < 80; ++k) {
    floor.push_back({{k, 0, 0}, {k + 1, 0, 0}, {k, 1, 0}});
    ceiling.push_back({{k, 0, 1}, {k, 1, 1}, {k + 1, 0, 1}});
  }
  const Face_visibility_3 visibility(faces_of(floor), faces_of(ceiling));
  for (const bool goes_on : {true, false}) {
    std::vector<Face_pair> pairs;
    std::vector<double> shares;
    CGAL::visible_face_pairs_3(visibility, std::back_inserter(pairs), [&](double share) {
      shares.push_back(share);
      return goes_on;
    });
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
    EXPECT_EQ(shares.size() > 1, goes_on);
    EXPECT_EQ(shares.back() == 1, goes_on);
    EXPECT_EQ(pairs.size() == 6400, goes_on);
  }
}

TEST(Visibility, ProgressOfAShardIsItsOwnAndChangesNoAnswer) {
  Polygons scene;
  for (int k = 0; k < 150; ++k) {
    scene.push_back({{k, 0, 0}, {k + 1, 0, 0}, {k, 1, 0}});
    scene.push_back({{k, 0, 1}, {k, 1, 1}, {k + 1, 0, 1}});
  }
  const Face_visibility_3 visibility(faces_of(scene));
  std::vector<double> shares;
  const auto plain = sightings_of(visibility, {}, {1, 1, 2, {}});
  const auto watched =
      sightings_of(visibility, {}, {2, 1, 2, [&](double share) { return shares.push_back(share), true; }});
  EXPECT_TRUE(
      std::equal(plain.begin(), plain.end(), watched.begin(), watched.end(), [](const Sighting& a, const Sighting& b) {
        return a.first == b.first && a.second == b.second && a.verdict == b.verdict;
      }));
  EXPECT_GT(plain.size(), 10000);
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  // The shard has 44 tasks, and the first one that is done is one of them.
  EXPECT_DOUBLE_EQ(*std::find_if(shares.begin(), shares.end(), [](double share) { return share > 0; }), 1.0 / 44);
  EXPECT_EQ(shares.back(), 1);
}

TEST(Visibility, SlabsThatTouchOrCrossSealARoomAndAnyCrackOpensIt) {
  Polygons scene = hut(0);
  const Polygons post = box({-1, -1, 1}, {1, 1, Rational(7, 2)});
  scene.insert(scene.begin(), post.begin(), post.end());
  const auto inner_faces_seen = [](const Polygons& faces) {
    const Polygons triangles = triangles_of(faces);
    const Face_visibility_3 visibility = Face_visibility_3::from_outside(faces_of(triangles));
    std::size_t count = 0;
    for (const Sighting& pair : sightings_of(visibility)) {
      if (pair.verdict == Verdict::HIDDEN) continue;
      const Rational_segment sight = visibility.exact_sight(pair);
      EXPECT_TRUE(is_clear(triangles, triangles[pair.second], triangles[pair.second], sight));
      EXPECT_TRUE(abs(sight[0].x()) > 7 || abs(sight[0].y()) > 7 || abs(sight[0].z()) > 4);
      count += pair.second < 24 ? 1 : 0;
    }
    return count;
  };
  EXPECT_EQ(inner_faces_seen(scene), 0);
  const Polygons open = hut(1 / power_of_ten(17));
  std::copy(open.begin(), open.end(), scene.begin() + 6);
  EXPECT_EQ(inner_faces_seen(scene), 8); // the sides of the post
}

TEST(Visibility, FaceIsFullFromOutsideJustIfNothingIsInFrontOfIt) {
  for (unsigned seed = 0; seed < 15; ++seed) {
    Dice dice(seed);
    Polygons scene = dice.soup(6);
    scene.erase(std::remove_if(scene.begin(), scene.end(), [](const Polygon& t) { return !has_area(t); }), scene.end());
    const Face_visibility_3 visibility = Face_visibility_3::from_outside(faces_of(scene));
    for (std::size_t k = 0; k < scene.size(); ++k) {
      const bool is_foremost = std::all_of(scene.begin(), scene.end(), [&](const Polygon& t) {
        return std::none_of(t.begin(), t.end(), [&](const Point& p) { return side_of(scene[k], p) == CGAL::POSITIVE; });
      });
      EXPECT_EQ(visibility(0, k).verdict == Verdict::FULL, is_foremost) << seed << ' ' << k;
    }
  }
}

// Rounding leaves cracks and overlaps of a few units in the last place.
TEST(Visibility, TurnedSlabsInDoublesHaveClearSightsAndSymmetricVerdicts) {
  Polygons scene = triangles_of(hut(0));
  for (Polygon& face : scene)
    for (Point& p : face) {
      const double x = CGAL::to_double(p.x()), y = CGAL::to_double(p.y()), z = CGAL::to_double(p.z());
      p = Point(0.8 * x + 0.6 * z + 0.1, y, 0.8 * z - 0.6 * x);
    }
  const Face_visibility_3 visibility(faces_of(scene));
  for (std::size_t i = 0; i < scene.size(); i += 3)
    for (std::size_t j = 0; j < i; ++j) {
      const Face_pair pair = visibility(i, j);
      ASSERT_EQ(pair.verdict, visibility(j, i).verdict) << i << ' ' << j;
      ASSERT_TRUE(!pair.sight || (is_sight(scene[i], scene[j], *pair.sight, Sides::FRONT) &&
                                  is_clear(scene, scene[i], scene[j], *pair.sight)));
    }
}

TEST(Visibility, VerdictOfTwoGroupsFollowsFromThoseOfTheirFaces) {
  std::map<Verdict, int> counts;
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Faces faces = faces_of(dice.soup(9));
    std::vector<std::size_t> group_of(faces.size());
    for (std::size_t& group : group_of) group = dice.between(0, 4);
    faces.set_groups({"a", "b", "c", "d", "e"}, group_of);
    const Face_visibility_3 visibility(faces, dice.sides());
    Verdicts expected, found;
    for (const Sighting& pair : sightings_of(visibility)) {
      if (group_of[pair.first] == group_of[pair.second]) continue;
      Verdict& verdict =
          expected.try_emplace(std::minmax(group_of[pair.first], group_of[pair.second]), pair.verdict).first->second;
      if (verdict != pair.verdict) verdict = Verdict::PARTIAL;
    }
    for (const Sighting& pair : sightings_of(visibility, {true})) {
      ++counts[found[{pair.first, pair.second}] = pair.verdict];
      if (pair.verdict == Verdict::HIDDEN) {
        EXPECT_THROW(visibility.exact_sight(pair), std::invalid_argument);
        continue;
      }
      EXPECT_EQ(std::pair(group_of[pair.faces[0]], group_of[pair.faces[1]]), std::pair(pair.first, pair.second));
      EXPECT_NE(visibility(pair.faces[0], pair.faces[1]).verdict, Verdict::HIDDEN);
    }
    EXPECT_EQ(found, expected);
  }
  EXPECT_EQ(counts.size(), 3);
}

TEST(Visibility, RefusesBadNumbers) {
  const Faces scene = faces_of(between_windows({}));
  EXPECT_THROW(Face_visibility_3{scene}(0, 2), std::out_of_range);
  EXPECT_THROW(Face_visibility_3{scene}(1, 1), std::out_of_range);
  EXPECT_THROW(Face_visibility_3(scene, Faces::point(Point(0, 0, 1)))(1, 0), std::out_of_range);
  EXPECT_THROW(Face_visibility_3(Faces(Polygon(3, Point(0, 0, 0)), std::vector<std::vector<int>>{{0, 1, 3}})),
               std::invalid_argument);
  EXPECT_THROW(Faces::point(Approximate_point(0, 0, std::nan(""))), std::invalid_argument);
  EXPECT_TRUE(all_pairs(Face_visibility_3(faces_of({}))).empty());
}

} // namespace
