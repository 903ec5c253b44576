// The same scene in each kind of kernel.
#include "support.h"

#include <CGAL/Cartesian.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Exact_rational.h>

#include <list>

namespace solver_test {

template <class Kernel>
struct Kernels : testing::Test {};
using All_kernels = testing::Types<CGAL::Epeck, CGAL::Epick, CGAL::Cartesian<CGAL::Exact_rational>>;
TYPED_TEST_SUITE(Kernels, All_kernels, );

TYPED_TEST(Kernels, convert_their_input_exactly) {
  using P = typename TypeParam::Point_3;
  const typename TypeParam::FT third = typename TypeParam::FT(1) / 3;
  const std::list<typename TypeParam::Segment_3> dots{{P(0, 0, 0), P(0, 0, 0)}, {P(third, 1, -2), P(third, 1, -2)}};
  Elements answer;
  CGAL::lines_through_segments_3(dots, std::back_inserter(answer));
  ASSERT_EQ(counts_of(answer), (Counts{1}));
  constexpr bool rounds = std::is_same_v<TypeParam, CGAL::Epick>;
  EXPECT_EQ(answer[0].points()[1].x(), Algebraic(rounds ? Rational(1.0 / 3) : Rational(1, 3)));
  EXPECT_TRUE(answer[0].has_on(typename TypeParam::Line_3(P(0, 0, 0), P(third, 1, -2))));
  EXPECT_EQ(answer[0].has_on(typename TypeParam::Line_3(P(0, 0, 0), P(1, 3, -6))), !rounds);
}

TEST(Concept, a_minimal_segment_type_will_do) {
  struct Place {
    float height;
    float x() const { return 1; }
    float y() const { return 2; }
    float z() const { return height; }
  };
  struct Post {
    Place source() const { return {0}; }
    Place target() const { return {0.5}; }
  };
  Options options;
  options.query = Query::all();
  Elements answer;
  CGAL::lines_through_segments_3(std::array<Post, 2>{}, std::back_inserter(answer), options);
  ASSERT_EQ(answer.size(), 1U);
  EXPECT_EQ(answer[0].segment(), Segment({1, 2, 0}, {1, 2, Rational(1, 2)}));
}

} // namespace solver_test
