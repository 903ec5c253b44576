#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/line_transversals_3.h>

#include <gtest/gtest.h>

#include <cmath>
#include <variant>
#include <vector>

namespace {

namespace LT = CGAL::Line_transversals;

// Three rulings of z = x y, and a segment at height z above the diagonal, where the quadric's height is x^2.
template <class K>
std::vector<typename K::Segment_3> scene(const typename K::FT& z) {
  using P = typename K::Point_3;
  return {
      {P(0, -3, 0), P(0, 3, 0)}, {P(1, -3, -3), P(1, 3, 3)}, {P(2, -3, -6), P(2, 3, 6)}, {P(-2, -2, z), P(2, 2, z)}};
}

template <class K, class Method>
void check(Method method) {
  using P = typename K::Point_3;
  // The last bit decides whether the fourth segment's ends reach the quadric.
  EXPECT_EQ(LT::count(scene<K>(4), method), 2U);
  EXPECT_EQ(LT::count(scene<K>(std::nextafter(4.0, 5.0)), method), 0U);
  EXPECT_EQ(LT::count(scene<K>(std::ldexp(1.0, -1000)), method), 2U);
  EXPECT_EQ(LT::count(scene<K>(0), method), 1U);
  EXPECT_EQ(LT::count(scene<K>(-std::ldexp(1.0, -1000)), method), 0U);

  std::vector<typename K::Line_3> lines;
  for (const auto& segment : scene<K>(100)) lines.push_back(segment.supporting_line());
  EXPECT_EQ(LT::projective_count(lines, method), 2U);
  const std::vector<std::variant<typename K::Line_3, typename K::Segment_3>> mixed = {lines[0], lines[1], lines[2],
                                                                                      scene<K>(4)[3]};
  EXPECT_EQ(LT::count(mixed, method), 2U);

  // The transversals outlive their input.
  const auto found = LT::transversals(scene<K>(2), method).value_or(std::vector<LT::Transversal>{});
  ASSERT_EQ(found.size(), 2U);
  const bool first_is_upper = found[0].points()[0].y() > LT::Algebraic(0);
  const LT::Transversal &upper = found[first_is_upper ? 0 : 1], &lower = found[first_is_upper ? 1 : 0];
  EXPECT_EQ(CGAL::square(upper.points()[0].y()), LT::Algebraic(2));
  EXPECT_EQ(LT::side_sign(upper.pluecker_line(), LT::Pluecker_line(lines[2])), CGAL::ZERO);

  const typename K::Triangle_3 wall(P(0.5, 0, -9), P(0.5, 0, 9), P(0.5, 9, 0));
  EXPECT_TRUE(LT::is_occluded(upper, wall, method));
  EXPECT_FALSE(LT::do_intersect(lower, wall, method));
  EXPECT_EQ(LT::compare_planes(lines[0], P(1, 0, 0), lower, upper, method), CGAL::SMALLER);
  EXPECT_EQ(LT::compare_planes(lines[0], P(1, 0, 0), P(1, 0, 1), upper, method), CGAL::LARGER);
}

template <class K>
void check_both_methods() {
  check<K>(LT::Low_degree{});
  check<K>(LT::Pluecker{});
}

TEST(Kernels, Epick) { check_both_methods<CGAL::Epick>(); }

TEST(Kernels, Epeck) { check_both_methods<CGAL::Epeck>(); }

TEST(Kernels, Rational) { check_both_methods<CGAL::Simple_cartesian<CGAL::Exact_rational>>(); }

TEST(Kernels, EpeckIsReadExactly) {
  const CGAL::Epeck::FT third = CGAL::Epeck::FT(1) / 3;
  EXPECT_EQ(LT::count(scene<CGAL::Epeck>(third * 3 - 1)), 1U);
}

} // namespace
