// The floating-point stage: its error bounds, its vector paths and its sweep.
#include "support.h"

#include <CGAL/Lines_through_segments_3/internal/numbers/Exact.h>

namespace solver_test {

namespace {

using internal::Ball;

bool holds(const Ball& ball, const Rational& value) {
  return CGAL::abs(value - Rational(ball.mid)) < Rational(ball.bound());
}

} // namespace

TEST(Ball, holds_the_true_result_at_the_rims_of_its_operands) {
  Dice dice(0);
  const auto draw = [&] {
    const double mid = std::ldexp(dice.between(-1000000, 1000000) / 7.0, dice.between(0, 1) * dice.between(-600, 400));
    const Ball ball{mid, std::ldexp(std::abs(mid), -dice.between(1, 70))};
    return std::make_pair(ball, Rational(ball.mid) + Rational(ball.radius) * dice.between(-1, 1));
  };
  for (int round = 0; round < 5000; ++round) {
    const auto [a, true_a] = draw();
    const auto [b, true_b] = draw();
    EXPECT_TRUE(holds(a + b, true_a + true_b));
    EXPECT_TRUE(holds(a * b - b, true_a * true_b - true_b));
    if (const Ball quotient = a / b; std::isfinite(quotient.bound())) {
      EXPECT_TRUE(holds(quotient, true_a / true_b));
    }
    if (const Ball root = ball_sqrt(a * a); std::isfinite(root.bound())) {
      EXPECT_TRUE(holds(root, CGAL::abs(true_a)));
    }
  }
}

TEST(Ball, doubts_what_it_cannot_know) {
  EXPECT_EQ(sure_sign(Ball{1, 0} / Ball{1e-20, 1e-19}), CGAL::ZERO);
  EXPECT_EQ(sure_sign(Ball{1e200, 0} * Ball{1e200, 0}), CGAL::ZERO);
  EXPECT_EQ(sure_sign(Ball{0.1, 0} * Ball{3, 0} - Ball{0.3, 0}), CGAL::ZERO);
  EXPECT_EQ(sure_sign(Ball{0.1, 0} * Ball{3, 0} - Ball{0.4, 0}), CGAL::NEGATIVE);
}

// Scenes that fill whole vectors, most of them degenerate or a hair from it.
TEST(Vector_paths, agree_with_the_arrangements) {
  for (unsigned seed = 0; seed < scene_count(4); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const int size = dice.between(30, 60);
    Segments segments = seed % 4 == 0 ? dice.random(size, 6) : dice.degenerate(size, 4);
    const Rational hair = power_of_ten(-dice.between(9, 20));
    if (seed % 2 == 1)
      segments = mapped(segments, [&](const Point& p) { return p + (dice.point(1) - CGAL::ORIGIN) * hair; });
    const auto expected = outline_of(answer_of(segments, unfiltered_job()));
    EXPECT_GT(expected.size(), 100U);
    for (const internal::Vector_path path : internal::available_vector_paths()) {
      internal::Job job;
      job.vector_path = path;
      EXPECT_TRUE(outline_of(answer_of(segments, job)) == expected) << static_cast<int>(path);
    }
  }
}

TEST(Arrangements, leave_out_only_images_that_have_no_part_in_the_answer) {
  Statistics screened, whole;
  for (unsigned seed = 0; seed < scene_count(20); ++seed) {
    Dice dice(seed);
    const Segments segments = dice.degenerate(16, 4);
    const Query query = dice.query();
    EXPECT_TRUE(outline_of(answer_of(segments, job_for(query, Engine::ARRANGEMENT), &screened)) ==
                outline_of(answer_of(segments, unfiltered_job(query), &whole)))
        << seed;
  }
  EXPECT_LT(screened.arrangements_built, whole.arrangements_built);
}

TEST(Arc_sweep, loses_no_crossing) {
  Statistics statistics;
  for (unsigned seed = 0; seed < scene_count(30); ++seed) {
    Dice dice(seed);
    // Rulings of stacked saddles seldom cross in a square.
    Segments segments = dice.degenerate(6, 3);
    for (int k = 0; k < 12; ++k) {
      const Segment s = ruling(k, -dice.between(1, 9), dice.between(1, 9));
      const Rational_kernel::Vector_3 lift(0, 0, Rational(k * k * k, 500));
      segments.push_back({s.source() + lift, s.target() + lift});
    }
    internal::Job job;
    const auto expected = outline_of(answer_of(segments, job));
    job.sweep_threshold = 2;
    EXPECT_TRUE(outline_of(answer_of(segments, job, &statistics)) == expected) << seed;
  }
  EXPECT_GT(statistics.sweeps, 1000U);
}

// Rounding towards zero turns an overflow into the largest double.
TEST(Filter, rounds_huge_coordinates_in_any_rounding_mode) {
  const Rational scale(0x1p1020);
  const Segments segments =
      mapped(Dice(1).random(16, 15), [&](const Point& p) { return CGAL::ORIGIN + (p - CGAL::ORIGIN) * scale; });
  const Elements expected = answer_of(segments, internal::Job());
  ASSERT_FALSE(expected.empty());
  for (const auto mode : {CGAL_FE_TOWARDZERO, CGAL_FE_DOWNWARD, CGAL_FE_UPWARD}) {
    std::vector<std::vector<Approximate_point>> found;
    {
      const CGAL::Protect_FPU_rounding<true> directed(mode);
      for (const Element& element : answer_of(segments, internal::Job()))
        found.emplace_back(element.approximate_points());
    }
    ASSERT_EQ(found.size(), expected.size());
    for (std::size_t k = 0; k < found.size(); ++k)
      for (int axis = 0; axis < 3; ++axis)
        EXPECT_NEAR(found[k][0][axis], expected[k].approximate_points()[0][axis], 2e-9 * 15 * 0x1p1020);
  }
}

TEST(Filter, settles_general_position_without_exact_arithmetic) {
  Statistics statistics;
  const Elements answer = answer_of(Dice(5).random(30, 1000000), internal::Job(), &statistics);
  EXPECT_GT(answer.size(), 1000U);
  EXPECT_EQ(statistics.crossings_certified, answer.size());
  EXPECT_EQ(statistics.exact_fallbacks, 0U);
}

} // namespace solver_test
