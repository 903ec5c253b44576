#include "arc_oracle.h"

#include <CGAL/Arr_hyperbolic_arc_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_rational.h>

#include <gtest/gtest.h>

#include <sstream>
#include <thread>

namespace {

using namespace arc_oracle;
using CGAL::EQUAL;
using CGAL::LARGER;
using CGAL::SMALLER;
using Traits = CGAL::Arr_hyperbolic_arc_traits_2<>;
using Point = Traits::Point_2;
using Arc = Traits::X_monotone_curve_2;
using Common_point = std::pair<Point, Traits::Multiplicity>;

#if CGAL_VERSION_MAJOR >= 6
using std::get;
using std::variant;
#else
using boost::get;
using boost::variant;
#endif

static_assert(std::is_same_v<decltype(Point().x()),
                             CGAL::Lazy_exact_nt<CGAL::Sqrt_extension<Rational, Rational, CGAL::Tag_true>>>);

const Traits traits;

Arc hyperbola(int product, const Rational& from, const Rational& to) { return {1, 0, 0, -product, from, to}; }
Arc segment(int x1, int y1, int x2, int y2) { return {Point(x1, y1), Point(x2, y2)}; }
Algebraic root(int x) { return Algebraic(0, 1, x); }

std::vector<variant<Common_point, Arc>> common(const Arc& first, const Arc& second) {
  std::vector<variant<Common_point, Arc>> result;
  traits.intersect_2_object()(first, second, std::back_inserter(result));
  return result;
}

std::vector<Common_point> common_points(const Arc& first, const Arc& second) {
  std::vector<Common_point> result;
  for (const auto& item : common(first, second)) result.push_back(get<Common_point>(item));
  return result;
}

// (sqrt(product), sqrt(product)), as a crossing.
Point diagonal_point(int product) { return common_points(hyperbola(product, 1, 9), segment(0, 0, 9, 9)).at(0).first; }

TEST(Arc, KeepsItsEndsAndDirection) {
  const Arc arc = hyperbola(6, 3, 1);
  EXPECT_EQ(arc.source(), Point(3, 2));
  EXPECT_EQ(arc.target(), Point(1, 6));
  EXPECT_FALSE(arc.is_linear());
  EXPECT_EQ(arc.bbox(), CGAL::Bbox_2(1, 2, 3, 6));
  std::ostringstream text;
  text << arc;
  EXPECT_EQ(text.str(), "1/1 0/1 0/1 -6/1 3 2 1 6");
}

TEST(Arc, TakesAProductOfLinesForTheHorizontalOne) {
  const Arc arc(1, -2, 1, -2, 0, 3); // (x + 1) (y - 2)
  EXPECT_TRUE(arc.is_linear());
  EXPECT_TRUE(traits.equal_2_object()(arc, segment(0, 2, 3, 2)));
}

TEST(Arc, RefusesBadInput) {
  EXPECT_THROW(hyperbola(1, -1, 1), CGAL::Precondition_exception);
  EXPECT_THROW(hyperbola(1, 0, 1), CGAL::Precondition_exception);
  EXPECT_THROW(hyperbola(1, 2, 2), CGAL::Precondition_exception);
  EXPECT_THROW(Arc(0, 0, 0, 1, 0, 1), CGAL::Precondition_exception);
  EXPECT_THROW(Arc(0, 1, 0, 1, 0, 1), CGAL::Precondition_exception);
  EXPECT_THROW(segment(1, 1, 1, 1), CGAL::Precondition_exception);
  EXPECT_THROW(Arc(Point(0, 0), diagonal_point(2)), CGAL::Precondition_exception);
}

TEST(Point, HasLazyExactCoordinates) {
  const Point p = diagonal_point(2);
  EXPECT_EQ(p.x().exact(), root(2));
  EXPECT_EQ(p.x() * p.y(), 2);
  EXPECT_LT(p.x_interval().second - p.x_interval().first, 1e-14);
  EXPECT_LT(p.y(), diagonal_point(3).y());
  EXPECT_FALSE(diagonal_point(4).x().exact().is_extended());
  EXPECT_FALSE(Point(root(4), root(2)).x().exact().is_extended());
}

TEST(Point, KeepsASmallRootBesideALargeOneAccurate) {
  const Arc line(0, 1, 1, Rational(-1e12), 0, 1); // x + y = 1e12
  const auto [low, high] = common_points(hyperbola(1, Rational(1e-13), 1), line).at(0).first.x_interval();
  EXPECT_NEAR(low, 1e-12, 1e-26);
  EXPECT_NEAR(high, 1e-12, 1e-26);
}

TEST(Point, CanBeSharedByThreads) {
  const Point p = diagonal_point(7);
  const auto check = [&] { EXPECT_EQ(p.y().exact(), root(7)); };
  std::thread other(check);
  check();
  other.join();
}

TEST(Point, WorksOverCgalsDefaultRationals) {
  using Other = CGAL::Arr_hyperbolic_arc_traits_2<CGAL::Exact_rational>;
  using Other_point = std::pair<Other::Point_2, Other::Multiplicity>;
  std::vector<variant<Other_point, Other::Curve_2>> found;
  for (const int product : {2, 4})
    Other().intersect_2_object()({1, 0, 0, -product, 1, 4}, {0, 1, -1, 0, 0, 3}, std::back_inserter(found));
  ASSERT_EQ(found.size(), 2U);
  EXPECT_TRUE(get<Other_point>(found[0]).first.y().exact() == Other::Algebraic(0, 1, 2));
  EXPECT_FALSE(get<Other_point>(found[1]).first.y().exact().is_extended());
}

TEST(Functor, CompareX) {
  const auto compare = traits.compare_x_2_object();
  EXPECT_EQ(compare(diagonal_point(2), diagonal_point(3)), SMALLER);
  EXPECT_EQ(compare(diagonal_point(2), Point(root(2), root(5))), EQUAL);
  EXPECT_EQ(compare(diagonal_point(2), Point(Algebraic(0, Rational(1, 2), 8), root(5))), EQUAL);
  EXPECT_EQ(compare(Point(root(2) + Rational(1e-40), root(2)), diagonal_point(2)), LARGER);
}

TEST(Functor, CompareXy) {
  const auto compare = traits.compare_xy_2_object();
  EXPECT_EQ(compare(Point(1, 5), Point(2, 0)), SMALLER);
  EXPECT_EQ(compare(Point(1, 5), Point(1, 0)), LARGER);
  EXPECT_EQ(compare(diagonal_point(2), diagonal_point(2)), EQUAL);
  EXPECT_EQ(compare(diagonal_point(2), Point(root(2), root(2) + Rational(1e-40))), SMALLER);
}

TEST(Functor, MinAndMaxVertexAndIsVertical) {
  EXPECT_EQ(traits.construct_min_vertex_2_object()(hyperbola(6, 3, 1)), Point(1, 6));
  EXPECT_EQ(traits.construct_max_vertex_2_object()(hyperbola(6, 3, 1)), Point(3, 2));
  EXPECT_EQ(traits.construct_min_vertex_2_object()(segment(1, 4, 1, 2)), Point(1, 2));
  EXPECT_TRUE(traits.is_vertical_2_object()(segment(1, 4, 1, 2)));
  EXPECT_FALSE(traits.is_vertical_2_object()(segment(1, 4, 2, 4)));
}

TEST(Functor, CompareYAtX) {
  const auto compare = traits.compare_y_at_x_2_object();
  EXPECT_EQ(compare(Point(2, 4), hyperbola(6, 1, 3)), LARGER);
  EXPECT_EQ(compare(Point(-2, -4), hyperbola(6, -3, -1)), SMALLER);
  EXPECT_EQ(compare(diagonal_point(2), hyperbola(2, 1, 3)), EQUAL);
  EXPECT_EQ(compare(Point(root(2), root(2) - Rational(1e-40)), hyperbola(2, 1, 3)), SMALLER);
  EXPECT_EQ(compare(Point(1, 0), segment(1, 1, 1, 3)), SMALLER);
  EXPECT_EQ(compare(Point(1, 3), segment(1, 1, 1, 3)), EQUAL);
  EXPECT_EQ(compare(Point(1, 4), segment(1, 1, 1, 3)), LARGER);
  EXPECT_THROW(compare(Point(4, 0), hyperbola(6, 1, 3)), CGAL::Precondition_exception);
}

TEST(Functor, CompareYAtXLeftAndRight) {
  const auto expect = [](const Arc& first, const Arc& second, const Point& p, CGAL::Sign left, CGAL::Sign right) {
    EXPECT_EQ(traits.compare_y_at_x_left_2_object()(first, second, p), left);
    EXPECT_EQ(traits.compare_y_at_x_left_2_object()(second, first, p), -left);
    EXPECT_EQ(traits.compare_y_at_x_right_2_object()(first, second, p), right);
    EXPECT_EQ(traits.compare_y_at_x_right_2_object()(second, first, p), -right);
  };
  const Arc arc = hyperbola(4, 1, 4), diagonal = segment(0, 0, 4, 4), vertical = segment(2, 0, 2, 4);
  expect(arc, diagonal, Point(2, 2), LARGER, SMALLER);
  expect(arc, diagonal, common_points(arc, diagonal).at(0).first, LARGER, SMALLER);
  expect(arc, segment(0, 4, 4, 0), Point(2, 2), LARGER, LARGER);
  expect(hyperbola(4, -4, -1), segment(0, -4, -4, 0), Point(-2, -2), SMALLER, SMALLER);
  expect(arc, Arc(-3, 0, 0, 12, 1, 3), Point(2, 2), EQUAL, EQUAL);
  expect(vertical, arc, Point(2, 2), SMALLER, LARGER);
  expect(vertical, segment(2, 1, 2, 3), Point(2, 2), EQUAL, EQUAL);
}

TEST(Functor, Equal) {
  const auto equal = traits.equal_2_object();
  EXPECT_TRUE(equal(diagonal_point(4), Point(2, 2)));
  EXPECT_FALSE(equal(Point(2, 3), Point(2, 2)));
  EXPECT_TRUE(equal(hyperbola(4, 1, 4), Arc(-3, 0, 0, 12, 4, 1)));
  EXPECT_FALSE(equal(hyperbola(4, 1, 4), hyperbola(4, 1, 2)));
  EXPECT_FALSE(equal(hyperbola(4, 1, 4), segment(1, 4, 4, 1)));
}

TEST(Functor, MakeXMonotone) {
  std::vector<variant<Point, Arc>> parts;
  traits.make_x_monotone_2_object()(hyperbola(4, 1, 4), std::back_inserter(parts));
  ASSERT_EQ(parts.size(), 1U);
  EXPECT_TRUE(traits.equal_2_object()(get<Arc>(parts[0]), hyperbola(4, 1, 4)));
}

TEST(Functor, SplitAndMerge) {
  Arc left = hyperbola(2, 2, 1), right, merged;
  traits.split_2_object()(left, diagonal_point(2), left, right);
  EXPECT_EQ(right.source(), Point(2, 1));
  EXPECT_EQ(right.target(), diagonal_point(2));
  EXPECT_EQ(left.source(), diagonal_point(2));
  EXPECT_EQ(left.target(), Point(1, 2));
  traits.merge_2_object()(right, left, merged);
  EXPECT_TRUE(traits.equal_2_object()(merged, hyperbola(2, 1, 2)));
  EXPECT_THROW(traits.split_2_object()(merged, Point(1, 2), left, right), CGAL::Precondition_exception);
}

TEST(Functor, AreMergeable) {
  const auto mergeable = traits.are_mergeable_2_object();
  EXPECT_TRUE(mergeable(hyperbola(2, 2, 3), hyperbola(2, 1, 2)));
  EXPECT_TRUE(mergeable(segment(1, 1, 1, 2), segment(1, 3, 1, 2)));
  EXPECT_FALSE(mergeable(hyperbola(2, 1, 2), hyperbola(2, 3, 4)));
  EXPECT_FALSE(mergeable(hyperbola(2, 1, 2), segment(2, 1, 3, 0)));
}

TEST(Functor, IntersectAtPoints) {
  using Points = std::vector<Common_point>;
  const Arc arc = hyperbola(4, 1, 4);
  EXPECT_EQ(common_points(arc, segment(0, 5, 5, 0)), (Points{{Point(1, 4), 1}, {Point(4, 1), 1}}));
  EXPECT_EQ(common_points(segment(0, 5, 5, 0), arc), (Points{{Point(1, 4), 1}, {Point(4, 1), 1}}));
  EXPECT_EQ(common_points(arc, segment(0, 4, 4, 0)), (Points{{Point(2, 2), 2}}));
  EXPECT_EQ(common_points(arc, segment(2, 2, 2, 9)), (Points{{Point(2, 2), 1}}));
  EXPECT_EQ(common_points(arc, hyperbola(4, 4, 5)), (Points{{Point(4, 1), 0}}));
  EXPECT_EQ(common_points(arc, Arc(1, -1, 0, -2, 1, 4)), (Points{{Point(2, 2), 1}})); // They share a pole.
  EXPECT_EQ(common_points(segment(1, 1, 1, 2), segment(1, 2, 1, 3)), (Points{{Point(1, 2), 0}}));
  EXPECT_EQ(common_points(arc, Arc(0, 1, 1, Rational(-4) - Rational(1e-60), 0, 4)).size(), 2U);
  EXPECT_TRUE(common(arc, Arc(0, 1, 1, Rational(-4) + Rational(1e-60), 0, 4)).empty());
  EXPECT_TRUE(common(arc, hyperbola(5, 1, 4)).empty());
  EXPECT_TRUE(common(arc, segment(2, 3, 2, 9)).empty());
}

TEST(Functor, IntersectInAnOverlap) {
  const auto equal = traits.equal_2_object();
  EXPECT_TRUE(equal(get<Arc>(common(hyperbola(4, 1, 3), Arc(2, 0, 0, -8, 4, 2)).at(0)), hyperbola(4, 2, 3)));
  EXPECT_TRUE(equal(get<Arc>(common(segment(1, 0, 1, 5), segment(1, 9, 1, 2)).at(0)), segment(1, 2, 1, 5)));
}

TEST(Functor, DoIntersect) {
  const auto meet = traits.do_intersect_2_object();
  EXPECT_TRUE(meet(hyperbola(4, 1, 2), segment(2, 2, 3, 3)));
  EXPECT_FALSE(meet(hyperbola(4, 1, 2), segment(2, 2, 3, 3), false));
  EXPECT_TRUE(meet(hyperbola(4, 1, 3), segment(2, 2, 3, 3), false));
  EXPECT_FALSE(meet(hyperbola(4, 1, 3), hyperbola(5, 1, 3)));
}

TEST(Functor, TrimOppositeAndCompareEndpoints) {
  const Arc arc = hyperbola(4, 1, 4), opposite = traits.construct_opposite_2_object()(arc);
  EXPECT_EQ(traits.compare_endpoints_xy_2_object()(arc), SMALLER);
  EXPECT_EQ(traits.compare_endpoints_xy_2_object()(opposite), LARGER);
  const Arc part = traits.trim_2_object()(opposite, Point(2, 2), Point(4, 1));
  EXPECT_EQ(part.source(), Point(4, 1));
  EXPECT_EQ(part.target(), Point(2, 2));
}

std::map<Place, std::size_t> degrees(CGAL::Arrangement_2<Traits>& arrangement) {
  std::map<Place, std::size_t> result;
  for (const auto& vertex : arrangement.vertex_handles())
    result[{vertex->point().x().exact(), vertex->point().y().exact()}] = vertex->degree();
  return result;
}

TEST(Arrangement, HasTheVerticesOfTheSchoolbookFormulaHoweverItIsBuilt) {
  for (int seed = 0; seed < rounds(15); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const std::vector<Graph> graphs = random_graphs(random, 9, false);
    std::vector<Arc> arcs;
    arcs.reserve(graphs.size());
    for (const Graph& f : graphs) arcs.emplace_back(f.a, f.b, f.c, f.d, f.x_min, f.x_max);
    std::map<Place, std::size_t> expected;
    for (const auto& [place, through] : vertices(graphs))
      for (const std::size_t i : through)
        expected[place] +=
            place.first == Algebraic(graphs[i].x_min) || place.first == Algebraic(graphs[i].x_max) ? 1 : 2;
    CGAL::Arrangement_2<Traits> swept, grown;
    CGAL::insert_empty(swept, arcs.begin(), arcs.end());
    EXPECT_EQ(degrees(swept), expected);

    for (int x = -1; x <= 1; ++x) arcs.push_back(segment(x, pick(random, -2, 0), x, pick(random, 1, 2)));
    swept.clear();
    CGAL::insert_empty(swept, arcs.begin(), arcs.end());
    // The second pass overlaps all that is there.
    for (int pass = 0; pass < 2; ++pass)
      for (const Arc& arc : arcs) CGAL::insert(grown, arc);
    EXPECT_TRUE(CGAL::is_valid(swept));
    EXPECT_EQ(degrees(grown), degrees(swept));
    EXPECT_EQ(grown.number_of_faces(), swept.number_of_faces());
  }
}

} // namespace
