// The predicates on a transversal, against CGAL's kernel on its exactly constructed points.
#include "scenes.h"

#include <CGAL/line_transversals_3.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

namespace {

namespace LT = CGAL::Line_transversals;
using CGAL::Lines_through_segments::Rational;
using LT::Algebraic;
using LT::Algebraic_point;
using LT::Transversal;
using scenes::from_rows;
using scenes::Point;
using scenes::Segment;
using scenes::Segments;
using Triangle = CGAL::Lines_through_segments::Rational_kernel::Triangle_3;
using Vector = CGAL::Simple_cartesian<Algebraic>::Vector_3;
using Range = std::pair<Algebraic, Algebraic>;
using Ends = std::array<Algebraic_point, 2>;

Algebraic_point lift(const Point& p) { return {Algebraic(p.x()), Algebraic(p.y()), Algebraic(p.z())}; }

std::vector<Transversal> finite_transversals(const Segments& segments) {
  return LT::transversals(segments).value_or(std::vector<Transversal>{});
}

// The places along a line of the points that it shares with the segment pq.
std::vector<Algebraic> hits(const Ends& line, const Point& p, const Point& q) {
  const Vector along = line[1] - line[0], to_p = lift(p) - line[0], to_q = lift(q) - line[0];
  const Vector off_p = CGAL::cross_product(along, to_p), off_q = CGAL::cross_product(along, to_q);
  if (off_p == off_q)
    return off_p == CGAL::NULL_VECTOR ? std::vector{to_p * along, to_q * along} : std::vector<Algebraic>{};
  const Algebraic s = off_p * (off_p - off_q) / (off_p - off_q).squared_length();
  if (s < Algebraic(0) || Algebraic(1) < s || off_p + (off_q - off_p) * s != CGAL::NULL_VECTOR) return {};
  return {(to_p + (to_q - to_p) * s) * along};
}

std::vector<Algebraic> hits(const Ends& line, const Triangle& triangle) {
  std::vector<Algebraic> places;
  for (int i = 0; i < 3; ++i)
    for (const Algebraic& place : hits(line, triangle[i], triangle[i + 1])) places.push_back(place);
  // Solves line[0] + t along = triangle[0] + a u + b v.
  const Vector along = line[1] - line[0], offset = line[0] - lift(triangle[0]);
  const Vector u = lift(triangle[1]) - lift(triangle[0]), v = lift(triangle[2]) - lift(triangle[0]);
  const Algebraic volume = CGAL::determinant(u, v, along), zero(0);
  if (volume == zero) return places;
  const Algebraic a = CGAL::determinant(offset, v, along) / volume, b = CGAL::determinant(u, offset, along) / volume;
  if (a >= zero && b >= zero && a + b <= Algebraic(1)) places.push_back((u * a + v * b - offset) * along);
  return places;
}

Range range_of(const std::vector<Algebraic>& places) {
  const auto [low, high] = std::minmax_element(places.begin(), places.end());
  return {*low, *high};
}

bool is_occluded(const Ends& line, const Segments& segments, const Range& triangle) {
  std::vector<Range> ranges;
  for (const Segment& s : segments) ranges.push_back(range_of(hits(line, s.source(), s.target())));
  for (const Range& before : ranges)
    for (const Range& after : ranges)
      if (before.second < after.first && before.second < triangle.second && triangle.first < after.first) return true;
  return false;
}

// Rises with the angle from the reference: the angle zero first, then minus its cotangent, up to a positive factor.
std::pair<bool, Algebraic> angle(const Segment& axis, const Point& reference, const Algebraic_point& p) {
  const Algebraic_point origin = lift(axis.source());
  const Vector along = lift(axis.target()) - origin, up = CGAL::cross_product(along, lift(reference) - origin);
  const Algebraic sine = up * (p - origin), cosine = CGAL::cross_product(up, along) * (p - origin);
  if (sine == Algebraic(0)) return {false, sine};
  return {true, -cosine / sine};
}

std::optional<Algebraic_point> point_off(const Segment& axis, const Ends& line) {
  for (const Algebraic_point& p : line)
    if (!CGAL::collinear(lift(axis.source()), lift(axis.target()), p)) return p;
  return std::nullopt;
}

TEST(Transversals, AreDistinctAndMeetEverySegment) {
  scenes::Generator random(5);
  int irrational = 0;
  for (int i = 0; i < scenes::number_of_cases(400); ++i) {
    const Segments segments = random.scene();
    SCOPED_TRACE(scenes::describe(segments));
    const auto found = LT::transversals(segments), by_pluecker = LT::transversals(segments, LT::Pluecker{});
    ASSERT_EQ(found ? std::optional(found->size()) : std::nullopt, LT::count(segments));
    ASSERT_EQ(by_pluecker ? std::optional(by_pluecker->size()) : std::nullopt, LT::count(segments));
    if (!found || !by_pluecker) continue;
    for (std::size_t k = 0; k < found->size(); ++k) {
      const Ends line = (*found)[k].points();
      ASSERT_EQ((*by_pluecker)[k].points(), line);
      ASSERT_LT(line[0], line[1]);
      for (std::size_t j = 0; j < k; ++j) ASSERT_NE((*found)[j].points(), line);
      std::vector<Algebraic> places;
      for (const Segment& s : segments) {
        const std::vector<Algebraic> on_segment = hits(line, s.source(), s.target());
        ASSERT_FALSE(on_segment.empty());
        places.insert(places.end(), on_segment.begin(), on_segment.end());
      }
      ASSERT_EQ(range_of(places), Range(Algebraic(0), (line[1] - line[0]).squared_length()));
      irrational += int(line[0].x().is_extended());
    }
  }
  EXPECT_GT(irrational, 0);
}

TEST(Triangles, MeetAndOccludeAsConstructed) {
  scenes::Generator random(6);
  std::map<std::pair<bool, bool>, int> seen;
  for (int i = 0; i < scenes::number_of_cases(400); ++i) {
    const Segments segments = random.scene();
    const auto corner = [&](int kind) {
      if (random.between(0, 3) >= kind) return random.point(kind == 0 ? 12 : 2);
      return segments[random.between(0, int(segments.size()) - 1)][random.between(0, 1)];
    };
    for (const Transversal& transversal : finite_transversals(segments)) {
      const Ends line = transversal.points();
      for (int kind = 0; kind < 5; ++kind) {
        const Triangle triangle{corner(kind), corner(kind), corner(kind)};
        SCOPED_TRACE(testing::Message() << scenes::describe(segments) << "triangle " << triangle);
        const std::vector<Algebraic> places = hits(line, triangle);
        const bool meets = !places.empty(), occluded = meets && is_occluded(line, segments, range_of(places));
        ++seen[{meets, occluded}];
        ASSERT_EQ(LT::do_intersect(transversal, triangle), meets);
        ASSERT_EQ(LT::do_intersect(transversal, triangle, LT::Pluecker{}), meets);
        ASSERT_EQ(LT::is_occluded(transversal, triangle), occluded);
        ASSERT_EQ(LT::is_occluded(transversal, triangle, LT::Pluecker{}), occluded);
      }
    }
  }
  EXPECT_EQ(seen.size(), 3U);
}

TEST(Triangles, OccludeOnlyStrictlyBetweenObjects) {
  const Transversal x_axis = finite_transversals(from_rows({{0, 0, 0, 1, 0, 0}, {3, 0, 0, 4, 0, 0}})).at(0);
  const auto wall = [](int x) { return Triangle({x, -1, -1}, {x, 1, -1}, {x, 0, 1}); };
  EXPECT_TRUE(LT::is_occluded(x_axis, wall(2)));
  EXPECT_FALSE(LT::is_occluded(x_axis, wall(1)));
  EXPECT_FALSE(LT::is_occluded(x_axis, wall(9)));
  EXPECT_TRUE(LT::do_intersect(x_axis, wall(9)));
  EXPECT_TRUE(LT::is_occluded(x_axis, Triangle({2, 0, 0}, {2, 0, 0}, {2, 0, 0})));
  EXPECT_TRUE(LT::is_occluded(x_axis, Triangle({-9, -1, 0}, {13, -1, 0}, {2, 1, 0})));
}

template <class First, class Second>
CGAL::Comparison_result compare_planes(const Segment& axis, const Point& reference, const First& a, const Second& b) {
  const CGAL::Comparison_result result = LT::compare_planes(axis, reference, a, b);
  EXPECT_EQ(LT::compare_planes(axis, reference, a, b, LT::Pluecker{}), result);
  EXPECT_EQ(LT::compare_planes(axis, reference, a, b, LT::internal::Pluecker_leftmost{}), result);
  EXPECT_EQ(LT::compare_planes(axis.supporting_line(), reference, b, a), -result);
  return result;
}

TEST(Planes, TurnCounterclockwiseFromTheReference) {
  const Segment z_axis({0, 0, 0}, {0, 0, 1});
  const Point east(1, 0, 0), north_east(1, 1, 5), north(0, 1, 0), south_east(1, -1, 0);
  EXPECT_EQ(compare_planes(z_axis, east, east, north_east), CGAL::SMALLER);
  EXPECT_EQ(compare_planes(z_axis, east, north_east, north), CGAL::SMALLER);
  EXPECT_EQ(compare_planes(z_axis, east, north, south_east), CGAL::SMALLER);
  EXPECT_EQ(compare_planes(z_axis, north, north_east, south_east), CGAL::LARGER);
  EXPECT_EQ(compare_planes(z_axis, east, north, Point(0, -7, 3)), CGAL::EQUAL);
}

TEST(Planes, AreOrderedAsConstructed) {
  scenes::Generator random(7);
  std::map<CGAL::Comparison_result, int> seen;
  for (int i = 0; i < scenes::number_of_cases(300); ++i) {
    Segments segments = random.scene();
    const Segment axis = segments[random.between(0, int(segments.size()) - 1)];
    const Point reference = random.point(2), point = random.point(2);
    if (CGAL::collinear(axis[0], axis[1], reference) || CGAL::collinear(axis[0], axis[1], point)) continue;

    // The same lines again in another order, for ties, and those of a scene with one segment moved.
    std::vector<Transversal> all = finite_transversals(segments);
    std::reverse(segments.begin(), segments.end());
    for (const Transversal& transversal : finite_transversals(segments)) all.push_back(transversal);
    if (segments[0] != axis) segments[0] = Segment(segments[0].source(), random.point(9));
    for (const Transversal& transversal : finite_transversals(segments)) all.push_back(transversal);

    SCOPED_TRACE(testing::Message() << "case " << i);
    const auto compare = [](const auto& a, const auto& b) {
      return a < b ? CGAL::SMALLER : b < a ? CGAL::LARGER : CGAL::EQUAL;
    };
    std::vector<std::pair<Transversal, std::pair<bool, Algebraic>>> planes;
    for (const Transversal& transversal : all) {
      const std::optional<Algebraic_point> off = point_off(axis, transversal.points());
      if (!off) {
        ASSERT_THROW(LT::compare_planes(axis, reference, transversal, point), std::invalid_argument);
        ASSERT_THROW(LT::compare_planes(axis, reference, point, transversal, LT::Pluecker{}), std::invalid_argument);
        continue;
      }
      const auto own = angle(axis, reference, *off);
      planes.emplace_back(transversal, own);
      ASSERT_EQ(compare_planes(axis, reference, transversal, point), compare(own, angle(axis, reference, lift(point))));
      for (const auto& [other, others] : planes) {
        ASSERT_EQ(compare_planes(axis, reference, transversal, other), compare(own, others));
        ++seen[compare(own, others)];
      }
    }
  }
  EXPECT_EQ(seen.size(), 3U);
}

// The lines y = sqrt(height) and y = -sqrt(height) on z = x y.
std::vector<Transversal> rulings(int height) {
  return finite_transversals(
      from_rows({{0, -3, 0, 0, 3, 0}, {1, -3, -3, 1, 3, 3}, {2, -3, -6, 2, 3, 6}, {-2, -2, height, 2, 2, height}}));
}

TEST(Planes, TakeAnyAxisThatIsCoplanarWithTheTransversals) {
  const std::vector<Transversal> lines = rulings(2);
  const Segment fifth_ruling({5, 0, 0}, {5, 1, 5}), skew({0, 0, 1}, {1, 0, 1});
  const Point reference(0, 0, 0);
  const auto angle_of = [&](int k) { return angle(fifth_ruling, reference, lines.at(k).points()[0]); };
  EXPECT_EQ(compare_planes(fifth_ruling, reference, lines.at(0), lines.at(1)),
            angle_of(0) < angle_of(1) ? CGAL::SMALLER : CGAL::LARGER);
  EXPECT_THROW(LT::compare_planes(skew, reference, lines.at(0), lines.at(1)), std::invalid_argument);
  EXPECT_THROW(LT::compare_planes(fifth_ruling, fifth_ruling[0], reference, reference), std::invalid_argument);
  EXPECT_THROW(LT::compare_planes(Segment(reference, reference), skew[0], skew[0], skew[1]), std::invalid_argument);
}

TEST(PlueckerLine, SideIsTheOrientationOfFourPoints) {
  scenes::Generator random(8);
  for (int i = 0; i < 100; ++i) {
    const Point p = random.point(2), q = random.point(2), r = random.point(2), s = random.point(2);
    if (p == q || r == s) continue;
    const LT::Pluecker_line a(p, q), b(Segment(r, s).supporting_line());
    EXPECT_EQ(LT::side(a, b), Algebraic(CGAL::determinant(q - p, r - p, s - p)));
    EXPECT_EQ(LT::side_sign(a, b), CGAL::orientation(p, q, r, s));
  }
  const LT::Pluecker_line line(Point(1, 0, 0), Point(1, 2, 0));
  EXPECT_EQ(line.direction(), (std::array{Algebraic(0), Algebraic(2), Algebraic(0)}));
  EXPECT_EQ(line.moment(), (std::array{Algebraic(0), Algebraic(0), Algebraic(2)}));
  EXPECT_THROW(LT::Pluecker_line(Point(1, 0, 0), Point(1, 0, 0)), std::invalid_argument);
}

TEST(PlueckerLine, TakesLinesWithDifferentRoots) {
  const LT::Pluecker_line a = rulings(2).at(0).pluecker_line(), b = rulings(3).at(1).pluecker_line();
  EXPECT_EQ(LT::side(a, LT::Pluecker_line(Segment({5, 0, 0}, {5, 1, 5}))), Algebraic(0));
  EXPECT_EQ(LT::side_sign(a, a), CGAL::ZERO);
  // Any two lines of one ruling, both towards rising x, turn about each other in the same sense.
  const CGAL::Sign sense = CGAL::orientation(Point(0, 0, 0), Point(1, 0, 0), Point(0, 1, 0), Point(1, 1, 1));
  EXPECT_EQ(LT::side_sign(a, b), sense);
  EXPECT_EQ(LT::side_sign(rulings(3).at(0).pluecker_line(), a), sense);
  EXPECT_THROW(LT::side(a, b), std::invalid_argument);
}

} // namespace
