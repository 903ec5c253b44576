// Small scenes whose answers follow from their construction.
#include "support.h"

namespace solver_test {

namespace {

Segment dot(const Point& p) { return {p, p}; }

Algebraic_point lifted(const Point& p) { return {Algebraic(p.x()), Algebraic(p.y()), Algebraic(p.z())}; }

// The transversals of these are the lines of the saddle z = xy with y in [-3, 3].
Segments saddle_and(const Segment& fourth) { return {ruling(0, -3, 3), ruling(1, -3, 3), ruling(2, -3, 3), fourth}; }

// The part of a ruling of the hyperboloid x^2 + y^2 - z^2 = 1 through (c, s, 0), between two heights.
Segment hyperboloid_ruling(int c, int s, const Rational& from, const Rational& to) {
  return {{c - s * from, s + c * from, from}, {c - s * to, s + c * to, to}};
}

} // namespace

TEST(Four_segments, have_no_transversal) { EXPECT_TRUE(answer_of(saddle_and({{-1, -1, 2}, {1, 1, 2}})).empty()); }

TEST(Four_segments, have_one_transversal) {
  const Elements answer = answer_of(saddle_and({{3, 1, 0}, {3, 1, 5}}));
  ASSERT_EQ(counts_of(answer), (Counts{1}));
  EXPECT_EQ(answer[0].points()[0], lifted({0, 1, 0}));
  EXPECT_EQ(answer[0].points()[1], lifted({3, 1, 3}));
  EXPECT_TRUE(answer[0].has_on(Line(Point(7, 1, 7), Point(-1, 1, -1))));
  EXPECT_FALSE(answer[0].has_on(Line(Point(0, 1, 0), Point(3, 1, 4))));
}

TEST(Four_segments, have_one_transversal_where_the_fourth_touches_the_quadric) {
  EXPECT_EQ(counts_of(answer_of(saddle_and({{3, -1, -4}, {5, 1, 4}}))), (Counts{1}));
}

TEST(Four_segments, have_two_irrational_transversals) {
  const Elements answer = answer_of(saddle_and({{-2, -2, 2}, {2, 2, 2}}));
  ASSERT_EQ(counts_of(answer), (Counts{2}));
  const Algebraic root(Rational(0), Rational(1), Rational(2)), two(2), zero(0);
  const std::array<Algebraic_point, 2> upper{{{zero, root, zero}, {two, root, two * root}}};
  const std::array<Algebraic_point, 2> lower{{{-root, -root, two}, {two, -root, -two * root}}};
  const std::size_t first = answer[0].approximate_points()[0].y() > 0 ? 0 : 1;
  EXPECT_EQ(answer[first].points(), upper);
  EXPECT_EQ(answer[1 - first].points(), lower);
  EXPECT_EQ(answer[first].generators(), (Numbers{0, 1, 2, 3}));
  EXPECT_NEAR(answer[first].approximate_points()[1].z(), std::sqrt(8.0), 1e-9);
  EXPECT_FALSE(answer[first].has_on(Line(Point(0, 0, 0), Point(1, 0, 0))));
}

TEST(Four_segments, have_three_transversals) {
  // In the plane, a line that meets all sides of a triangle passes through a corner; the fourth segment pierces inside.
  const Point a(0, 0, 0), b(6, 0, 0), c(0, 6, 0);
  const Segments segments{{a, b}, {b, c}, {c, a}, {{1, 2, -1}, {1, 2, 1}}};
  Elements in_plane = answer_of(segments, Query::all());
  EXPECT_EQ(counts_of(in_plane), (Counts{3}));
}

// Each segment misses an open quarter of the opposite rulings, so only the four between the quarters meet all.
TEST(Four_segments, have_four_transversals) {
  // The opposite ruling at angle a from a segment's foot meets it at height tan(a / 2). Half angles of arctan 2 and
  // arctan 3 add up to 135 degrees.
  const Segments segments{hyperboloid_ruling(1, 0, -2, 3), hyperboloid_ruling(0, 1, -2, 3),
                          hyperboloid_ruling(-1, 0, -2, 3), hyperboloid_ruling(0, -1, -2, 3)};
  EXPECT_EQ(counts_of(answer_of(segments)), (Counts{4}));
  const Segments longer{hyperboloid_ruling(1, 0, -3, 3), hyperboloid_ruling(0, 1, -3, 3),
                        hyperboloid_ruling(-1, 0, -3, 3), hyperboloid_ruling(0, -1, -3, 3)};
  EXPECT_EQ(counts_of(answer_of(longer)), (Counts{0, 0, 4}));
}

TEST(Kinds, regulus) {
  const Elements answer = answer_of(saddle_and(ruling(3, 1, 5)));
  ASSERT_EQ(counts_of(answer), (Counts{0, 0, 1}));
  EXPECT_EQ(answer[0].rails(), (Segments{ruling(0, 1, 3), ruling(1, 1, 3), ruling(2, 1, 3)}));
  EXPECT_TRUE(answer[0].has_on(Line(Point(0, 2, 0), Point(1, 2, 2))));
  EXPECT_FALSE(answer[0].has_on(Line(Point(0, 0, 0), Point(1, 0, 0))));
  const std::vector<Approximate_segment> samples = answer[0].sample_lines(3);
  ASSERT_EQ(samples.size(), 3U);
  EXPECT_EQ(samples[1], Approximate_segment({0, 2, 0}, {2, 2, 4}));
}

TEST(Kinds, a_line_that_meets_one_more_segment_does_not_cut_a_regulus) {
  Segments segments = saddle_and(ruling(3, 1, 5));
  segments.push_back({{5, 2, 9}, {5, 2, 11}});
  EXPECT_EQ(counts_of(answer_of(segments)), (Counts{0, 0, 1}));
  EXPECT_EQ(counts_of(answer_of(segments, Query::at_least(5))), (Counts{1}));
}

TEST(Kinds, fan) {
  const Elements answer = answer_of({dot({0, 0, 0}), {{-1, 1, 0}, {2, 1, 0}}, {{0, 2, 0}, {8, 2, 0}}});
  ASSERT_EQ(counts_of(answer), (Counts{0, 1}));
  EXPECT_EQ(answer[0].apex(), Point(0, 0, 0));
  EXPECT_EQ(answer[0].base(), Segment({0, 1, 0}, {2, 1, 0}));
  EXPECT_EQ(answer[0].generators(), (Numbers{0, 1, 2}));
  EXPECT_TRUE(answer[0].has_on(Line(Point(0, 0, 0), Point(1, 1, 0))));
  EXPECT_FALSE(answer[0].has_on(Line(Point(0, 0, 0), Point(-1, 1, 0))));
}

TEST(Kinds, planar) {
  Segments rungs;
  for (int x = 0; x < 4; ++x) rungs.push_back({{x, 0, 0}, {x, 1, 0}});
  const Elements answer = answer_of(rungs);
  ASSERT_EQ(counts_of(answer), (Counts{0, 0, 0, 1}));
  EXPECT_EQ(answer[0].left(), (std::vector<Point>{{0, 0, 0}, {3, 0, 0}}));
  EXPECT_EQ(answer[0].right(), (std::vector<Point>{{0, 1, 0}, {3, 1, 0}}));
  EXPECT_TRUE(answer[0].has_on(Line(Point(0, 0, 0), Point(3, 1, 0))));
  EXPECT_FALSE(answer[0].has_on(Line(Point(0, 0, 0), Point(2, 1, 0))));
  EXPECT_FALSE(answer[0].has_on(Line(Point(0, 0, 1), Point(3, 1, 1))));
}

TEST(Kinds, bridge) {
  const Segment a({0, 0, 0}, {2, 0, 0}), b({0, 0, 1}, {0, 1, 1});
  const Elements answer = answer_of({a, b, {{1, 0, 0}, {3, 0, 0}}, b}, Query::all());
  ASSERT_EQ(counts_of(answer), (Counts{0, 0, 0, 0, 1}));
  EXPECT_EQ(answer[0].rails(), (Segments{{{1, 0, 0}, {2, 0, 0}}, b}));
}

TEST(Kinds, through_point) {
  const Point centre(1, 2, 3);
  const Segments star{{centre, {0, 0, 0}}, {centre, {5, 0, 0}}, {centre, {0, 5, 0}}, {{1, 2, 0}, {1, 2, 9}}};
  const Elements answer = answer_of(star, Query::all());
  ASSERT_EQ(counts_of(answer), (Counts{0, 0, 0, 0, 0, 1}));
  EXPECT_EQ(answer[0].point(), centre);
  EXPECT_TRUE(answer_of(star).empty()) << "by constraints, a junction weighs 2";
}

TEST(Kinds, through_segment) {
  Segments staggered;
  for (int x = 0; x < 4; ++x) staggered.push_back({{x, 0, 0}, {x + 5, 0, 0}});
  const Elements answer = answer_of(staggered, Query::all());
  ASSERT_EQ(counts_of(answer), (Counts{0, 0, 0, 0, 0, 0, 1}));
  EXPECT_EQ(answer[0].segment(), Segment({3, 0, 0}, {5, 0, 0}));
  EXPECT_EQ(answer[0].dimension(), 3);
}

TEST(Weights, collinear_segments_count_by_pieces_and_junctions) {
  // Two overlap, one piece; two touch, a junction; one stands alone.
  const Segments row{{{0, 0, 0}, {2, 0, 0}},
                     {{1, 0, 0}, {3, 0, 0}},
                     {{4, 0, 0}, {5, 0, 0}},
                     {{5, 0, 0}, {6, 0, 0}},
                     {{7, 0, 0}, {8, 0, 0}}};
  const Elements answer = answer_of(row, Query::exactly(4));
  ASSERT_EQ(counts_of(answer), (Counts{1}));
  EXPECT_EQ(answer[0].points()[1], lifted({8, 0, 0}));
  EXPECT_TRUE(answer_of(row, Query::at_least(5)).empty());
  EXPECT_EQ(counts_of(answer_of(row, Query::all())), (Counts{1}));
}

TEST(Weights, two_grids_give_a_line_for_each_pair_of_crossings) {
  Segments grids;
  for (int z = 0; z < 2; ++z)
    for (int k = 1; k <= 3; ++k) grids.insert(grids.end(), {{{0, k, z}, {4, k, z}}, {{k, 0, z}, {k, 4, z}}});
  EXPECT_EQ(counts_of(answer_of(grids))[0], 81U);
}

TEST(Interface, refuses_bad_input) {
  Elements elements;
  const std::vector<Approximate_segment> not_finite{{{0, 0, 0}, {1, std::nan(""), 0}}};
  EXPECT_THROW(CGAL::lines_through_segments_3(not_finite, std::back_inserter(elements)), std::invalid_argument);
  EXPECT_THROW(answer_of({dot({0, 0, 0})}, Query::at_least(0)), std::invalid_argument);
  EXPECT_TRUE(answer_of({}).empty());
  EXPECT_THROW(answer_of(saddle_and(ruling(3, 1, 5)))[0].apex(), CGAL::Precondition_exception);
}

TEST(Interface, reports_progress_and_cancels) {
  const Segments segments = Dice(1).random(20, 1000);
  std::vector<double> shares;
  Options options;
  options.progress = [&](double share) { return shares.push_back(share), true; };
  Elements all, some;
  CGAL::lines_through_segments_3(segments, std::back_inserter(all), options);
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  EXPECT_EQ(shares.back(), 1);

  std::size_t size_at_cancel = 0;
  options.progress = [&](double) { return (size_at_cancel = some.size()) == 0; };
  CGAL::lines_through_segments_3<CGAL::Parallel_if_available_tag>(segments, std::back_inserter(some), options);
  EXPECT_EQ(some.size(), size_at_cancel);
  EXPECT_GT(some.size(), 0U);
  EXPECT_LT(some.size(), all.size());
}

} // namespace solver_test
