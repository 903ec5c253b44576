#include "line_oracle.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Lines_through_segments_traits_3.h>

#include <gtest/gtest.h>

#include <limits>

namespace {

using namespace line_oracle;
using Traits = CGAL::Lines_through_segments_traits_3<Rational_kernel>;
using Shape = std::array<std::size_t, 3>; // points, arcs, and arcs of the boundary

Shape shape_of(const Planar_image& image) { return {image.points.size(), image.arcs.size(), image.boundary.size()}; }

Planar_image psi(const Rational_segment& first, const Rational_segment& second, const Rational_segment& segment) {
  return Traits().construct_planar_image_3_object()(first, second, segment);
}

bool contains(const Planar_image& image, const Planar_point& p) {
  const Traits::Planar_traits_2 traits;
  const auto compare_x = traits.compare_x_2_object();
  int winding = 0;
  for (const auto* arcs : {&image.arcs, &image.boundary})
    for (const Planar_arc& arc : *arcs) {
      if (compare_x(p, arc.left()) == CGAL::SMALLER || compare_x(p, arc.right()) == CGAL::LARGER) continue;
      const CGAL::Comparison_result side = traits.compare_y_at_x_2_object()(p, arc);
      if (side == CGAL::EQUAL) return true;
      if (arcs == &image.boundary && side == CGAL::LARGER && compare_x(p, arc.right()) == CGAL::SMALLER)
        winding += arc.is_directed_right() ? 1 : -1;
    }
  return winding == 1 || std::count(image.points.begin(), image.points.end(), p) == 1;
}

TEST(Psi, HasTheShapesThatTheManualLists) {
  const Rational_segment axis({-4, 0, 0}, {4, 0, 0}), skew({0, -4, 2}, {0, 4, 2}), crossing({0, -4, 0}, {0, 4, 0}),
      parallel({-4, 2, 0}, {4, 2, 0}), beyond({5, 0, 0}, {6, 0, 0}), dot({0, 2, 0}, {0, 2, 0});
  const std::vector<std::tuple<Rational_segment, Rational_segment, Shape>> cases{
      {skew, {{1, 0, 1}, {0, 1, 1}}, {0, 1, 0}},      // a line, as all three are parallel to a plane
      {skew, {{1, 1, 1}, {1, 1, 1}}, {1, 0, 0}},      // a point off both lines
      {skew, {{1, 0, 0}, {1, 0, 0}}, {0, 1, 0}},      // a point on the first
      {skew, {{1, 0, 0}, {0, 1, 2}}, {0, 2, 0}},      // a cross
      {skew, {{1, 0, 0}, {2, 0, 0}}, {0, 0, 4}},      // a strip
      {skew, {{9, 9, 1}, {9, 8, 1}}, {0, 0, 0}},      // nothing
      {crossing, {{1, 1, -1}, {1, 1, 1}}, {0, 2, 0}}, // both branches of a hyperbola
      {crossing, {{1, 1, 1}, {1, 2, 3}}, {1, 0, 0}},  // only the crossing
      {crossing, {{0, 0, -1}, {0, 0, 1}}, {0, 2, 0}}, // a cross
      {parallel, {{0, 1, -1}, {0, 1, 1}}, {0, 1, 0}}, // a diagonal
      {parallel, {{-1, 1, 0}, {1, 1, 0}}, {0, 0, 6}}, // a band
      {parallel, {{-2, 1, 0}, {1, 3, 0}}, {0, 0, 7}}, // a double wedge: a triangle and a quadrilateral
      {beyond, {{9, -1, 0}, {9, 1, 0}}, {0, 0, 4}},   // all
      {axis, {{9, 1, 0}, {9, 2, 0}}, {0, 1, 0}},      // only the overlap
      {dot, {{-1, 1, 0}, {1, 1, 0}}, {0, 0, 4}},      // a strip
      {dot, {{0, 1, -1}, {0, 1, 1}}, {0, 1, 0}}};     // a vertical segment
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const auto& [second, segment, shape] = cases[i];
    EXPECT_EQ(shape_of(psi(axis, second, segment)), shape) << "case " << i;
  }
}

// The segments lie in the plane of the pair, or end in it, or pierce it.
TEST(Psi, OfAParallelPairHoldsJustThePointsWhoseLinesMeetTheSegment) {
  const auto place = [](const Rational& u, const Rational& v, int height) {
    return Rational_point(u + v / 3, v - u / 2, u + v + height);
  };
  const Rational_segment first(place(-1, -2, 0), place(-1, 3, 0));
  for (int seed = 0; seed < rounds(100); ++seed) {
    std::mt19937 random(seed);
    const auto draw = [&] {
      const Rational u(static_cast<int>(random() % 29) - 14, 7), v(static_cast<int>(random() % 29) - 14, 5);
      return place(u, v, seed % 3 == 0 ? static_cast<int>(random() % 3) - 1 : 0);
    };
    const Rational_segment segment{draw(), draw()}, rail(place(1, -1, 0), place(1, 2, 0));
    const Rational_segment second = seed % 2 == 0 ? rail : rail.opposite();
    const Planar_image image = psi(first, second, segment);
    for (int i = 0; i <= 6; ++i)
      for (int j = 0; j <= 6; ++j) {
        const Rational x(i, 6), y(j, 6);
        ASSERT_EQ(contains(image, Planar_point(x, y)), meets(as<Rational>(first[0] + first.to_vector() * x),
                                                             as<Rational>(second[0] + second.to_vector() * y), segment))
            << "seed " << seed << " at " << x << ", " << y;
      }
  }
}

TEST(Psi, HoldsJustThePointsWhoseLinesMeetTheSegment) {
  for (int seed = 0; seed < rounds(100); ++seed) {
    const Segments s = random_scene(seed, 3);
    const Planar_image image = psi(s[0], s[1], s[2]);
    for (int i = 0; i <= 6; ++i)
      for (int j = 0; j <= 6; ++j) {
        const Rational x(i, 6), y(j, 6);
        const bool expected =
            meets(as<Rational>(s[0][0] + s[0].to_vector() * x), as<Rational>(s[1][0] + s[1].to_vector() * y), s[2]);
        ASSERT_EQ(contains(image, Planar_point(x, y)), expected) << "seed " << seed << " at " << x << ", " << y;
      }
    for (const Planar_arc& arc : image.arcs)
      for (const Rational_segment& line : Traits().construct_sample_lines_3_object()(s[0], s[1], arc, 3))
        EXPECT_EQ(generators<Rational>(line[0], line[1], s).size(), 3U) << "seed " << seed;
  }
}

TEST(Xi, FoldsIntoTheHemisphere) {
  const auto xi = [](const Rational_segment& s) { return Traits().construct_spherical_image_3_object()({0, 0, 0}, s); };
  using Arcs = std::vector<Spherical_arc>;
  using Points = std::vector<Spherical_point>;
  const auto arc = [](const Spherical_point& from, const Spherical_point& to) { return Spherical_arc{from, to}; };
  EXPECT_EQ(xi({{-1, 0, 0}, {2, 0, 0}}).dimension(), 2);
  EXPECT_EQ(xi({{0, 0, 0}, {0, 0, 0}}).dimension(), 2);
  EXPECT_TRUE((xi({{0, -1, 1}, {0, -2, 2}}).points == Points{{0, 1, -1}}));
  EXPECT_TRUE((xi({{-1, 0, 1}, {-1, 1, 0}}).arcs == Arcs{arc({1, 0, -1}, {1, -1, 0})}));
  EXPECT_TRUE((xi({{-1, 1, 0}, {1, 1, 0}}).arcs == Arcs{arc({1, 1, 0}, {0, 1, 0}), arc({0, -1, 0}, {1, -1, 0})}));
  EXPECT_TRUE((xi({{0, 1, 1}, {0, -1, 1}}).arcs == Arcs{arc({0, 1, 1}, {0, 0, 1}), arc({0, 0, -1}, {0, 1, -1})}));
  EXPECT_TRUE((xi({{1, 0, 0}, {0, -1, 0}}).points == Points{{0, 1, 0}}));
}

TEST(Lines, AreSampledBetweenIrrationalEndsThatDoublesCannotPart) {
  const Rational_segment first({0, 0, 0}, {1, 0, 0}), second({0, 0, 1}, {0, 1, 1});
  const Algebraic low(0, Rational(1, 2), 2), high = low + Rational(1e-40);
  const Planar_arc arc =
      Traits::Planar_traits_2().trim_2_object()(Planar_arc(0, 1, -1, 0, 0, 1), {low, low}, {high, high});
  Algebraic previous = low;
  const Segments lines = Traits().construct_sample_lines_3_object()(first, second, arc, 3);
  ASSERT_EQ(lines.size(), 3U);
  for (const Rational_segment& line : lines) {
    EXPECT_LT(previous, Algebraic(line.source().x()));
    previous = Algebraic(line.source().x());
  }
  EXPECT_LT(previous, high);
}

template <class Kernel>
class Kernels : public testing::Test {};
using Kernel_list = testing::Types<Rational_kernel, CGAL::Epick, CGAL::Epeck>;
TYPED_TEST_SUITE(Kernels, Kernel_list, );

TYPED_TEST(Kernels, ConvertExactlyAndMapBack) {
  using Point = typename TypeParam::Point_3;
  using Segment = typename TypeParam::Segment_3;
  const CGAL::Lines_through_segments_traits_3<TypeParam> traits;
  const Point middle(0.1, 0.3, 1.0);
  const Segment first(Point(0, 0, 0), Point(1, 0, 0)), second(Point(0, 0, 2), Point(0, 1, 2));

  const Planar_image image = traits.construct_planar_image_3_object()(first, second, Segment(middle, middle));
  ASSERT_EQ(image.dimension(), 0);
  EXPECT_EQ(image.points[0], Planar_point(Rational(0.2), Rational(0.6)));
  const auto line = traits.construct_line_3_object()(first, second, image.points[0]);
  EXPECT_TRUE(line && (*line)[1].y() == Algebraic(Rational(0.6)) && (*line)[1].z() == Algebraic(2));
  EXPECT_FALSE(traits.construct_line_3_object()(first, first, Planar_point(1, 1)));

  const Spherical_image fan = traits.construct_spherical_image_3_object()(middle, second);
  ASSERT_EQ(fan.arcs.size(), 1U);
  Segments lines = traits.construct_sample_lines_3_object()(middle, fan.arcs[0], 2);
  lines.push_back(traits.construct_line_3_object()(middle, fan.arcs[0][0]));
  ASSERT_EQ(lines.size(), 3U);
  for (const Rational_segment& sample : lines)
    EXPECT_TRUE(meets(as<Rational>(sample[0]), as<Rational>(sample[1]), {{0, 0, 2}, {0, 1, 2}}));
}

TEST(Doubles, MustBeFinite) {
  const CGAL::Epick::Point_3 origin(0, 0, 0), far(std::numeric_limits<double>::infinity(), 0, 0);
  const auto xi = CGAL::Lines_through_segments_traits_3<CGAL::Epick>().construct_spherical_image_3_object();
  EXPECT_THROW(xi(origin, {origin, far}), std::invalid_argument);
}

} // namespace
