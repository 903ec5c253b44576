// What touched or lined up in a drawing does so again, after it was turned, saved and snapped.
#include "models.h"

#include <CGAL/snap_faces_3.h>

#include <gtest/gtest.h>

#include <cfenv>
#include <map>
#include <set>
#include <sstream>

namespace snap_test {

using CGAL::Lines_through_segments::Snap_report;
using Kernel = CGAL::Lines_through_segments::Rational_kernel;

Rational tenth_of_a_millimetre() { return {1, 10000}; }

struct Snapped {
  std::vector<Point> points;
  Snap_report report;
};

// Checks what holds for any model.
Snapped snapped(const Model& model, const std::optional<Rational>& distance = tenth_of_a_millimetre()) {
  Faces faces = model.faces();
  const Snap_report report = CGAL::snap_faces_3(faces, {distance});
  EXPECT_EQ(faces.polygons(), model.polygons);
  std::size_t moved = 0;
  Rational largest(0);
  for (std::size_t k = 0; k < model.points.size(); ++k) {
    moved += faces.points()[k] != model.points[k] ? 1 : 0;
    largest = (std::max)(largest, CGAL::squared_distance(faces.points()[k], model.points[k]));
  }
  EXPECT_LE(largest, report.distance * report.distance);
  EXPECT_EQ(report.moved, moved);
  EXPECT_NEAR(report.largest_move, std::sqrt(largest.to_double()), 1e-3 * report.largest_move);
  return {faces.points(), report};
}

// The first thing that was drawn and does not hold for the points.
std::string fault_of(const Model& drawn, const std::vector<Point>& points) {
  std::map<Point, Point> image;
  for (std::size_t k = 0; k < points.size(); ++k)
    if (image.emplace(drawn.points[k], points[k]).first->second != points[k]) return "two copies of a point are apart";
  for (const auto& face : drawn.polygons) {
    const Kernel::Plane_3 before(drawn.points[face[0]], drawn.points[face[1]], drawn.points[face[2]]);
    const Kernel::Plane_3 after(points[face[0]], points[face[1]], points[face[2]]);
    if (after.is_degenerate()) return "a face has collapsed";
    for (const auto& [was, is] : image) {
      if (!before.has_on(was)) continue;
      if (!after.has_on(is)) return "a point is off the plane of face " + std::to_string(&face - drawn.polygons.data());
      for (std::size_t k = 0, last = face.back(); k < face.size(); last = face[k++])
        if (Kernel::Segment_3(drawn.points[last], drawn.points[face[k]]).has_on(was) &&
            !CGAL::collinear(points[last], points[face[k]], is))
          return "a point is off an edge of face " + std::to_string(&face - drawn.polygons.data());
    }
  }
  return {};
}

void expect_restored(const Model& drawn, unsigned seed,
                     const std::optional<Rational>& distance = tenth_of_a_millimetre()) {
  SCOPED_TRACE(seed);
  const Model given = saved(turned(drawn, seed), static_cast<Saving>(seed % 4));
  const Snapped result = snapped(given, distance);
  EXPECT_EQ(fault_of(drawn, result.points), "");
  EXPECT_EQ(result.report.unmended, 0U);
}

unsigned seed_count(unsigned least) {
  const char* scale = std::getenv("LTS_TEST_SCALE");
  return least * (scale == nullptr ? 1 : std::stoi(scale));
}

std::string refusal_of(Faces faces, const Rational& distance) {
  const std::vector<Point> before = faces.points();
  try {
    CGAL::snap_faces_3(faces, {distance});
  } catch (const std::invalid_argument& error) {
    EXPECT_EQ(faces.points(), before);
    return error.what();
  }
  return "none";
}

Model unit_box() {
  Model box;
  box.add_box({0, 0, 0}, {1, 1, 1});
  return box;
}

TEST(Snapping, RestoresRooms) {
  EXPECT_NE(fault_of(room(1), saved(turned(room(1), 1), Saving::DOUBLES).points), "");
  for (unsigned seed = 0; seed < seed_count(12); ++seed) expect_restored(room(seed), seed);
}

TEST(Snapping, RestoresRoomsAtTheDistanceThatItChooses) {
  for (unsigned seed = 0; seed < seed_count(8); ++seed)
    if (seed % 4 != 3) expect_restored(room(seed), seed, {});
}

TEST(Snapping, FlattensFacesThatAreCutIntoTriangles) {
  Model boxes = unit_box();
  boxes.add_box({3, 0, 0}, {2, 1, 3});
  for (unsigned seed = 0; seed < seed_count(8); ++seed) expect_restored(boxes.in_triangles(), seed);
}

TEST(Snapping, JoinsFarFacesThatFaceEitherWayAndPointsThatLineUp) {
  Model drawn;
  const Rational side(1, 20);
  drawn.add({{0, 0, 0}, {side, 0, 0}, {0, side, 0}});
  drawn.add({{6, 1, 0}, {6, 1 + side, 0}, {6 + side, 1, 0}});
  drawn.add({{3, 5, 0}, {3, 4, 1}, {4, 4, 2}});
  for (unsigned seed = 0; seed < seed_count(12); ++seed) expect_restored(drawn, seed);
}

TEST(Snapping, PutsPointsOnLoneTrianglesAndTheirEdges) {
  Model drawn;
  drawn.add({{0, 0, 0}, {4, 0, 0}, {0, 4, 0}});
  drawn.add({{1, 1, 0}, {1, 2, 7}, {3, 1, 2}});
  drawn.add({{0, 0, 0}, {2, -3, 1}, {1, 0, 0}});
  drawn.add({{7, 0, 1}, {7, 4, 3}, {9, 1, 7}});
  drawn.add({{7, 2, 2}, {5, 1, 5}, {6, 5, 4}});
  for (unsigned seed = 0; seed < seed_count(12); ++seed) expect_restored(drawn, seed);
}

TEST(Snapping, MendsTilesThatHoldEachOtherInACircle) {
  Model pinwheel;
  pinwheel.add_tile({0, 0, 0}, {2, 0, 0}, {0, 1, 0});
  pinwheel.add_tile({2, 0, 0}, {1, 0, 0}, {0, 2, 0});
  pinwheel.add_tile({1, 2, 0}, {2, 0, 0}, {0, 1, 0});
  pinwheel.add_tile({0, 1, 0}, {1, 0, 0}, {0, 2, 0});
  for (unsigned seed = 0; seed < seed_count(8); ++seed) expect_restored(pinwheel, seed);
}

TEST(Snapping, MendsPlanesThatMeetAtShallowAngles) {
  for (unsigned seed = 0; seed < seed_count(4); ++seed) expect_restored(prism(seed % 4 == 3 ? 12 : 45), seed);
  for (const int rise : {20, 100, 300}) {
    Model roof;
    roof.add_tile({0, 0, 0}, {4, 0, 0}, {0, 6, Rational(6, rise)});
    roof.add_tile({0, 0, 0}, {4, 0, 0}, {0, -6, 0});
    for (unsigned seed = 0; seed < seed_count(4); ++seed) expect_restored(roof, seed);
  }
}

TEST(Snapping, MendsCornersOfMoreThanThreePlanes) {
  Model house;
  house.add_box({0, 0, 0}, {6, 4, 3});
  house.add({{0, 0, 3}, {6, 0, 3}, {5, 2, 5}, {1, 2, 5}});
  house.add({{6, 4, 3}, {0, 4, 3}, {1, 2, 5}, {5, 2, 5}});
  house.add_tile({0, 0, 0}, {-2, -3, 0}, {0, 0, 3}); // a third wall through one corner
  for (unsigned seed = 0; seed < seed_count(12); ++seed) expect_restored(house, seed);
}

TEST(Snapping, LeavesExactModelsAlone) {
  for (unsigned seed = 0; seed < seed_count(6); ++seed)
    for (const Model& model : {room(seed), turned(room(seed), seed), turned(prism(20), seed).in_triangles()}) {
      EXPECT_EQ(snapped(model).report.text, "snapped within 0.0001: nothing moved");
      EXPECT_EQ(snapped(model, {}).report.moved, 0U);
      EXPECT_EQ(CGAL::snap_advice_3(model.faces()), "");
    }
}

TEST(Snapping, ClosesGapsOfNearlyTheDistanceAndNoWider) {
  for (const int percent : {80, 110}) {
    Model model = unit_box();
    model.add_box({1 + tenth_of_a_millimetre() * percent / 100, 0, 0}, {1, 1, 1});
    const Snapped result = snapped(model);
    EXPECT_EQ(std::set<Point>(result.points.begin(), result.points.end()).size(), percent < 100 ? 12U : 16U);
    EXPECT_EQ(result.report.merged, percent < 100 ? 12U : 0U);
  }
}

TEST(Snapping, StaysWithinTheDistanceAmongFeaturesOfItsSize) {
  std::size_t unmended = 0;
  for (unsigned seed = 0; seed < seed_count(30); ++seed) {
    std::mt19937 random(seed);
    const auto draw = [&] { return Rational(static_cast<int>(random() % 3 * 1000 + random() % 40), 1000); };
    Model junk;
    for (int face = 0; face < 30; ++face) {
      std::vector<Point> corners(1 + random() % 5);
      for (Point& p : corners) p = {draw(), draw(), draw()};
      junk.add(corners);
    }
    unmended += snapped(junk, Rational(1 + static_cast<int>(seed % 8), 100)).report.unmended;
  }
  EXPECT_GT(unmended, 0U);
}

TEST(Snapping, TellsWhatItCannotMend) {
  const Snap_report report = snapped(saved(turned(torus(8), 1), Saving::SIX_DECIMALS)).report;
  EXPECT_GT(report.unmended, 0U);
  EXPECT_NE(report.text.find(std::to_string(report.unmended) + " points could not"), std::string::npos);
}

TEST(Snapping, CutsNoFacetsIntoAFineSmoothSurface) {
  Model dome;
  const auto at = [](int i, int j) {
    return Point(Rational(i, 100), Rational(j, 100), Rational(i * i + j * j, 200000));
  };
  for (int i = 0; i < 20; ++i)
    for (int j = 0; j < 20; ++j) dome.add({at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
  EXPECT_EQ(snapped(dome.in_triangles()).report.moved, 0U);
}

TEST(Snapping, GivesShortNumbersThatDoNotDependOnTheMachine) {
  const Model given = saved(turned(room(1), 1), Saving::DOUBLES);
  const std::vector<Point> points = snapped(given).points;
  std::ostringstream text;
  for (const Point& p : points) text << p << '\n';
  std::uint32_t digest = 0;
  for (const char c : text.str()) digest = digest * 31 + static_cast<std::uint32_t>(c);
  EXPECT_EQ(digest, 36893443U);
  for (const Point& corner : snapped(saved(turned(unit_box(), 2), Saving::DOUBLES)).points)
    EXPECT_LT(corner.x().denominator().bit_size(), 48U);
  Faces faces = given.faces();
  std::fesetround(FE_UPWARD);
  CGAL::snap_faces_3(faces, {tenth_of_a_millimetre()});
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(faces.points(), points);
}

TEST(Snapping, TakesItsDistanceFromThePrecision) {
  const Model exact = turned(room(1), 1);
  const auto chosen = [](const Model& model) { return snapped(model, {}).report.distance.to_double(); };
  EXPECT_DOUBLE_EQ(chosen(saved(exact, Saving::SIX_DECIMALS)), 2e-5);
  EXPECT_DOUBLE_EQ(chosen(saved(saved(exact, Saving::SIX_DECIMALS), Saving::DOUBLES)), 2e-5);
  EXPECT_DOUBLE_EQ(chosen(saved(exact, Saving::DOUBLES)), 1e-9);
  const Model large = exact.mapped([](const Point& p) { return p + Vector(1000, 0, 0); });
  EXPECT_DOUBLE_EQ(chosen(saved(large, Saving::FLOATS)), 5e-3);
  EXPECT_DOUBLE_EQ(chosen(unit_box()), 1e-10);
}

TEST(Snapping, IsAdvisedWhereRoundingBrokeSomething) {
  for (unsigned seed = 0; seed < 6; ++seed)
    for (const Model& drawn : {room(seed), unit_box().in_triangles()}) {
      const Model given = saved(turned(drawn, seed + 100), static_cast<Saving>(seed % 3));
      const bool is_broken = !fault_of(drawn, given.points).empty();
      EXPECT_EQ(CGAL::snap_advice_3(given.faces()).find("--snap auto") != std::string::npos, is_broken) << seed;
      EXPECT_EQ(CGAL::snap_advice_3({snapped(given, {}).points, given.polygons}), "") << seed;
    }
  Model cracked;
  cracked.add({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  cracked.add({{1, 0, 1e-13}, {2, 1, 1}, {3, 0, 5}});
  EXPECT_EQ(CGAL::snap_advice_3(cracked.faces()).rfind("two corners of faces are only 1e-13 apart", 0), 0U);
}

TEST(Snapping, IsNotAdvisedForSmoothMeshes) {
  for (const int steps : {7, 51}) {
    const Model ring = saved(turned(torus(steps), 1), Saving::SIX_DECIMALS);
    EXPECT_EQ(CGAL::snap_advice_3(ring.faces()), "") << steps;
    EXPECT_EQ(CGAL::snap_advice_3(ring.in_triangles().faces()), "") << steps;
  }
}

TEST(Snapping, RefusesBadInput) {
  const Faces box = unit_box().faces();
  EXPECT_EQ(refusal_of(box, Rational(-1, 2)), "the snapping distance -0.5 is negative");
  EXPECT_EQ(refusal_of(box, 2),
            "the snapping distance 2 would collapse the model: many of its faces would lose their shape");
  Model wedge;
  wedge.add({{0, 0, 0}, {9, 0, 0}, {9, 1, 0}, {0, Rational(3, 2), 0}});
  EXPECT_EQ(refusal_of(wedge.faces(), Rational(9, 10)), "none");
  EXPECT_NE(refusal_of(wedge.faces(), Rational(11, 10)).find("collapse"), std::string::npos);
  EXPECT_EQ(refusal_of(box, Rational(1, 1000000) / 1000000000),
            "the snapping distance 1e-15 is too small beside the coordinate 1; take at least 2.5e-13");
  EXPECT_EQ(refusal_of({unit_box().points, std::vector<std::vector<int>>{{0, 1, 24}}}, 1),
            "face 0 has the point 24, but there are 24");
  for (const Faces& faces : {box, Faces(), Faces::point(Point(0, 0, 0))}) {
    EXPECT_EQ(refusal_of(faces, 0), "none");
    EXPECT_EQ(refusal_of(faces, Rational(1, 2)), "none");
    EXPECT_EQ(CGAL::snap_advice_3(faces), "");
  }
}

TEST(Snapping, KeepsTheGroups) {
  Faces faces = saved(turned(unit_box(), 1), Saving::FLOATS).faces();
  faces.set_groups({"walls", "lid"}, {0, 0, 0, 1, 0, 0});
  EXPECT_GT(CGAL::snap_faces_3(faces).moved, 0U);
  EXPECT_EQ(faces.group_names()[faces.group_of(3)], "lid");
}

} // namespace snap_test
