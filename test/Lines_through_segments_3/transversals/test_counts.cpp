#include "scenes.h"

#include <CGAL/line_transversals_3.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <list>
#include <map>
#include <variant>

namespace {

namespace LT = CGAL::Line_transversals;
using CGAL::Lines_through_segments::Rational;
using scenes::from_rows;
using scenes::Point;
using scenes::Segment;
using scenes::Segments;
using Line = CGAL::Lines_through_segments::Rational_kernel::Line_3;
using Mixed = std::vector<std::variant<Segment, Line, Point>>;
using Count = std::optional<std::size_t>;
constexpr Count infinite = std::nullopt;

template <class Range>
Count count(const Range& objects) {
  const Count result = LT::count(objects);
  EXPECT_EQ(LT::count(objects, LT::Pluecker{}), result);
  EXPECT_EQ(LT::count(objects, LT::internal::Pluecker_leftmost{}), result);
  return result;
}

Count projective_count(const std::vector<Line>& lines) {
  const Count result = LT::projective_count(lines);
  EXPECT_EQ(LT::projective_count(lines, LT::Pluecker{}), result);
  return result;
}

std::vector<Line> lines_of(const Segments& segments) {
  std::vector<Line> lines;
  for (const Segment& segment : segments)
    if (!segment.is_degenerate()) lines.push_back(segment.supporting_line());
  return lines;
}

// Three lines of one ruling of z = x y. Their transversals are the lines y = constant on it, and one at infinity.
Segments rulings_and(const std::vector<std::array<int, 6>>& more) {
  Segments segments = from_rows({{0, -3, 0, 0, 3, 0}, {1, -3, -3, 1, 3, 3}, {2, -3, -6, 2, 3, 6}});
  for (const Segment& segment : from_rows(more)) segments.push_back(segment);
  return segments;
}

TEST(Count, FewObjects) {
  EXPECT_EQ(count(Segments{}), infinite);
  EXPECT_EQ(count(rulings_and({})), infinite);
  EXPECT_EQ(count(std::list<Point>{{0, 0, 0}, {0, 0, 0}}), infinite);
  EXPECT_EQ(count(std::list<Point>{{0, 0, 0}, {1, 2, 3}, {2, 4, 6}}), 1U);
  EXPECT_EQ(count(std::list<Point>{{0, 0, 0}, {1, 2, 3}, {2, 4, 7}}), 0U);
}

TEST(Count, FourthSegmentAgainstAQuadric) {
  EXPECT_EQ(count(rulings_and({{-2, -2, 2, 2, 2, 2}})), 2U); // At y = sqrt(2) and y = -sqrt(2).
  EXPECT_EQ(count(rulings_and({{0, 0, 2, 2, 2, 2}})), 1U);
  EXPECT_EQ(count(rulings_and({{-2, -2, -1, 2, 2, -1}})), 0U);
  EXPECT_EQ(count(rulings_and({{4, -1, -5, 6, 1, 5}})), 1U); // Tangent at (5, 0, 0).
  EXPECT_EQ(count(rulings_and({{3, 2, 6, 3, 5, 15}})), infinite);
  EXPECT_EQ(count(rulings_and({{3, 3, 9, 3, 5, 15}})), 1U);
  EXPECT_EQ(count(rulings_and({{3, 4, 12, 3, 5, 15}})), 0U);
}

TEST(Count, CollinearSegments) {
  EXPECT_EQ(count(from_rows({{0, 0, 0, 1, 0, 0}, {2, 0, 0, 3, 0, 0}})), 1U);
  EXPECT_EQ(count(from_rows({{0, 0, 0, 1, 0, 0}, {1, 0, 0, 3, 0, 0}})), infinite);
  EXPECT_EQ(count(from_rows({{0, 0, 0, 2, 0, 0}, {1, 0, 0, 4, 0, 0}, {3, 0, 0, 5, 0, 0}})), 1U);
  EXPECT_EQ(count(from_rows({{0, 0, 0, 1, 0, 0}, {2, 0, 0, 3, 0, 0}, {0, 1, 0, 0, 2, 0}})), 0U);
}

TEST(Count, UpToFourOnAHyperboloid) {
  // Each segment meets three quarters of the other ruling, and they miss different quarters.
  using scenes::on_hyperboloid;
  Segments segments = {on_hyperboloid(5, 0, -2, 3), on_hyperboloid(0, 5, -2, 3), on_hyperboloid(-5, 0, -2, 3),
                       on_hyperboloid(0, -5, -2, 3)};
  EXPECT_EQ(count(segments), 4U);
  segments[3] = on_hyperboloid(0, -5, -2, 2);
  EXPECT_EQ(count(segments), 3U);
  segments[3] = on_hyperboloid(0, -5, -2, 4);
  EXPECT_EQ(count(segments), infinite);
}

TEST(Count, SidesOfASquare) {
  // Only the two diagonals meet all four sides.
  EXPECT_EQ(count(from_rows({{0, 0, 0, 1, 0, 0}, {1, 0, 0, 1, 1, 0}, {1, 1, 0, 0, 1, 0}, {0, 1, 0, 0, 0, 0}})), 2U);
}

TEST(Count, ParallelLinesMeetOnlyInProjectiveSpace) {
  const std::vector<Line> prism = lines_of(from_rows({{0, 0, 0, 0, 0, 1}, {1, 0, 0, 1, 0, 1}, {0, 1, 0, 0, 1, 1}}));
  EXPECT_EQ(count(prism), 0U);
  EXPECT_EQ(projective_count(prism), infinite);

  // All four are parallel to the plane x = 0, whose line at infinity is a transversal.
  const std::vector<Line> level = lines_of(rulings_and({{5, 1, 0, 5, 1, 1}}));
  EXPECT_EQ(count(level), 1U);
  EXPECT_EQ(projective_count(level), 2U);

  // The transversal y = 1 has the direction (1, 0, 1).
  const std::vector<Line> parallel = lines_of(rulings_and({{0, 1, 5, 1, 1, 6}}));
  EXPECT_EQ(count(parallel), 0U);
  EXPECT_EQ(projective_count(parallel), 1U);
}

TEST(Count, ManySegments) {
  Segments segments;
  for (int x = 0; x < 200; ++x) segments.emplace_back(Point(x, -2, -2 * x), Point(x, 2, 2 * x));
  EXPECT_EQ(count(segments), infinite);
  segments.emplace_back(Point(-2, -2, 2), Point(2, 2, 2));
  EXPECT_EQ(count(segments), 2U);
  segments.emplace_back(Point(7, 0, 0), Point(7, 2, 14));
  EXPECT_EQ(count(segments), 1U);
  segments.emplace_back(Point(8, 0, 0), Point(8, 1, 8));
  EXPECT_EQ(count(segments), 0U);
}

TEST(Count, IgnoresOrderAndOrientation) {
  scenes::Generator random(1);
  std::map<Count, int> seen;
  for (int i = 0; i < scenes::number_of_cases(1000); ++i) {
    Segments segments = random.scene();
    SCOPED_TRACE(scenes::describe(segments));
    const Count expected = count(segments);
    ++seen[expected];
    std::rotate(segments.begin(), segments.begin() + random.between(0, int(segments.size()) - 1), segments.end());
    std::swap(segments.front(), segments.back());
    segments.front() = segments.front().opposite();
    ASSERT_EQ(count(segments), expected);
  }
  for (const Count kind : {infinite, Count(0), Count(1), Count(2)}) EXPECT_GT(seen[kind], 0);
}

TEST(Count, ALineActsAsAVeryLongSegment) {
  scenes::Generator random(2);
  for (int i = 0; i < scenes::number_of_cases(500); ++i) {
    Segments segments = random.scene();
    Mixed mixed;
    for (Segment& s : segments) {
      if (s.is_degenerate()) {
        mixed.emplace_back(s.source());
      } else if (random.between(0, 2) == 0) {
        mixed.emplace_back(s);
      } else {
        mixed.emplace_back(s.supporting_line());
        const auto far = s.to_vector() * Rational(1e12);
        s = Segment(s.source() - far, s.source() + far);
      }
    }
    ASSERT_EQ(count(mixed), count(segments)) << scenes::describe(segments);
  }
}

TEST(Count, ProjectiveIsEuclideanUnderAGeneralProjectiveMap) {
  const auto map = [](const Point& p) {
    return Point(p.x(), p.y(), p.z(), p.x() * 1000003 + p.y() * 1009 + p.z() * Rational(1, 997) + Rational(1, 1000033));
  };
  scenes::Generator random(3);
  for (int i = 0; i < scenes::number_of_cases(500); ++i) {
    const Segments segments = random.scene();
    Segments images;
    for (const Segment& s : segments) images.emplace_back(map(s.source()), map(s.target()));
    ASSERT_EQ(projective_count(lines_of(segments)), count(lines_of(images))) << scenes::describe(segments);
  }
}

TEST(Count, SurvivesOverflowAndUnderflowOfIntervals) {
  const Rational huge = Rational(1e300) * Rational(1e300);
  scenes::Generator random(4);
  for (int i = 0; i < 30; ++i) {
    const Segments segments = random.scene();
    for (const Rational& factor : {Rational(1e40), Rational(1e-40), huge, 1 / huge}) {
      const auto map = [&](const Point& p) { return CGAL::ORIGIN + (p - CGAL::ORIGIN) * factor; };
      Segments scaled;
      for (const Segment& s : segments) scaled.emplace_back(map(s.source()), map(s.target()));
      ASSERT_EQ(count(scaled), count(segments)) << scenes::describe(segments);
    }
  }
}

TEST(Count, RejectsBadInput) {
  using Rounded = CGAL::Lines_through_segments::Approximate_point;
  for (const double bad : {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::quiet_NaN()})
    EXPECT_THROW(LT::count(std::vector<Rounded>{{0, bad, 0}}), std::invalid_argument);
  EXPECT_THROW(LT::count(std::vector<Line>{{Point(1, 1, 1), Point(1, 1, 1)}}), std::invalid_argument);
}

} // namespace
