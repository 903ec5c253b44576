// The rounded points of lines, against the exact ones.
#include "checked_solver.h"
#include "support.h"

namespace solver_test {

namespace {

using Offset = Rational_kernel::Vector_3;

// Segments that pass through a small box, and are `length` times as long.
Segments needles(Dice& dice, int count, int length) {
  Segments segments;
  for (const Segment& s : dice.random(count, 100000)) {
    const Offset half = (s.target() - CGAL::ORIGIN) * length;
    segments.push_back(Segment{s.source() - half, s.source() + half});
  }
  return segments;
}

// A mesh whose corners have few values of x, so that many lines have just one.
Segments terraces(Dice& dice, int count) {
  std::vector<Point> corners;
  Segments segments;
  while (static_cast<int>(segments.size()) < count) {
    const Point p = dice.point(1000);
    corners.emplace_back(Rational(dice.between(0, 2), 10), p.y() / 1000, p.z() / 1000);
    if (corners.size() > 2)
      segments.insert(segments.end(), {{corners.end()[-3], corners.back()}, {corners.end()[-2], corners.back()}});
  }
  return segments;
}

std::vector<Segments> scenes_to_round(unsigned seed) {
  Dice dice(seed);
  const auto shaken = [&](const Segments& segments, int exponent) {
    return mapped(segments,
                  [&](const Point& p) { return p + (dice.point(9) - CGAL::ORIGIN) * power_of_ten(exponent); });
  };
  const auto scaled = [](const Segments& segments, int of_x, int of_rest) {
    return mapped(segments, [&](const Point& p) {
      return Point(p.x() * power_of_ten(of_x), p.y() * power_of_ten(of_rest), p.z() * power_of_ten(of_rest));
    });
  };
  const auto moved = [](const Segments& segments, int exponent) {
    return mapped(segments, [&](const Point& p) { return p + Offset(Rational(1, 3), 5, -7) * power_of_ten(exponent); });
  };
  Segments with_outlier = dice.random(13, 1000);
  with_outlier.push_back(Segment{{0, 1, 2}, {3e9, 1e9, -2e9}});
  return {dice.random(14, 1000),
          needles(dice, 12, 100),
          needles(dice, 12, 100000),
          with_outlier,
          rounded_gear(6),
          terraces(dice, 20),
          moved(terraces(dice, 20), dice.between(6, 16)),
          moved(dice.random(14, 1000), dice.between(3, 19)),
          shaken(terraces(dice, 16), -dice.between(8, 20)),
          shaken(dice.degenerate(16, 3), -dice.between(4, 8)),
          shaken(dice.degenerate(16, 3), -dice.between(9, 16)),
          dice.degenerate(24, 4),
          scaled(terraces(dice, 20), -dice.between(10, 30), 0),
          scaled(terraces(dice, 20), 308, 308),
          scaled(dice.random(14, 1000), -305, -305)};
}

// The documented one, less the rounding of the exact points.
double allowed_error(const Segments& segments) {
  double largest = 0;
  for (const Segment& s : segments)
    for (int k = 0; k < 6; ++k) largest = (std::max)(largest, std::abs(CGAL::to_double(s[k / 3][k % 3])));
  return 0.999e-9 * largest;
}

} // namespace

TEST(Rounding, keeps_the_documented_bound) {
  std::vector<internal::Job> jobs(2);
  jobs[0].rounds_lines = false;
  jobs[1].options.engine = Engine::ARRANGEMENT;
  for (const internal::Vector_path path : internal::available_vector_paths()) jobs.emplace_back().vector_path = path;
  for (unsigned seed = 0; seed < scene_count(1); ++seed) {
    const std::vector<Segments> scenes = scenes_to_round(seed);
    for (std::size_t scene = 0; scene < scenes.size(); ++scene)
      for (const internal::Job& job : jobs) {
        const double allowed = allowed_error(scenes[scene]);
        std::size_t lines = 0;
        for (const Element& element : answer_of(scenes[scene], job)) {
          if (element.kind() != Kind::LINE) continue;
          ++lines;
          const std::array<Algebraic_point, 2> exact = element.points();
          const std::array<Approximate_point, 2> ends = element.approximate_ends();
          ASSERT_EQ(element.approximate_points(), std::vector(ends.begin(), ends.end()));
          for (int k = 0; k < 6; ++k)
            ASSERT_NEAR(ends[k / 3][k % 3], internal::nearest_double(exact[k / 3][k % 3]), allowed)
                << "seed " << seed << ", scene " << scene << ", job " << &job - jobs.data();
        }
        EXPECT_GT(lines, 0U) << "seed " << seed << ", scene " << scene;
      }
  }
}

TEST(Rounding, is_done_by_the_filter_that_finds_the_line) {
  Dice dice(1);
  for (const Rounding_tally& tally : rounding_by_filters(terraces(dice, 50))) {
    EXPECT_GT(tally.lines, 50U);
    EXPECT_GT(tally.rounded, tally.lines * 98 / 100);
  }
  for (const Segments& segments : {needles(dice, 22, 100), rounded_gear(18)}) {
    const Rounding_tally tally = rounding_by_filters(segments)[internal::Crossing::FOUR_SKEW];
    EXPECT_GT(tally.lines, 1000U);
    EXPECT_GT(tally.rounded, tally.lines * 95 / 100);
  }
}

TEST(Rounding, is_left_out_of_a_count) {
  internal::Job job;
  job.rounds_lines = false;
  Counts counts{};
  job.deliver = [&](const internal::Batch& batch) {
    EXPECT_TRUE(batch.ends.empty());
    for (std::size_t kind = 0; kind < counts.size(); ++kind) counts[kind] += batch.counts()[kind];
  };
  const Segments segments = Dice(2).degenerate(30, 4);
  internal::solve(segments, job);
  EXPECT_EQ(counts, counts_of(answer_of(segments, internal::Job())));
}

} // namespace solver_test
