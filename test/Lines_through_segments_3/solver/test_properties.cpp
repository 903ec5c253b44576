// Seeded properties of the answer.
#include "support.h"

#include <CGAL/Lines_through_segments_3/internal/elements/families.h>

namespace solver_test {

namespace {

Numbers segments_met_by(const Segment& line, const Segments& segments) {
  Numbers met;
  for (std::size_t k = 0; k < segments.size(); ++k)
    if (internal::line_meets(line.source(), line.to_vector(), segments[k])) met.push_back(k);
  return met;
}

std::size_t count_holding(const Elements& elements, const Segment& line, const Numbers& met) {
  return std::count_if(elements.begin(), elements.end(), [&](const Element& element) {
    const Numbers generators = element.generators();
    return std::includes(met.begin(), met.end(), generators.begin(), generators.end()) &&
           element.has_on(line.supporting_line());
  });
}

} // namespace

TEST(Properties, engines_agree_on_every_kind) {
  Counts seen{};
  for (unsigned seed = 0; seed < scene_count(300); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Segments segments = dice.degenerate(dice.between(2, 9), 2);
    const Counts counts = counts_of(answer_of(segments, dice.query()));
    for (std::size_t kind = 0; kind < seen.size(); ++kind) seen[kind] += counts[kind];
  }
  EXPECT_EQ(std::count(seen.begin(), seen.end(), 0), 0);
}

TEST(Properties, families_are_sound_and_lean_and_hold_all_accepted_probes) {
  for (unsigned seed = 0; seed < scene_count(40); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Segments segments = dice.degenerate(6, 2);
    const Query query = Query::at_least(dice.between(2, 4), Rule::SEGMENTS);
    const Elements answer = answer_of(segments, job_for(query));
    for (const Element& element : answer) {
      if (element.kind() == Kind::LINE) continue;
      // A sample may happen to be special, but not all of them.
      const Segments samples = internal::exact_sample_lines(element, 12);
      EXPECT_TRUE(element.has_on(samples.front().supporting_line()));
      EXPECT_TRUE(std::any_of(samples.rbegin() + 1, samples.rend(), [&](const Segment& line) {
        const Numbers met = segments_met_by(line, segments);
        return met == element.generators() && count_holding(answer, line, met) == 1;
      }));
    }
    for (int probe = 0; probe < 60; ++probe) {
      const auto on_input = [&] {
        return internal::along(segments[dice.between(0, 5)], Rational(dice.between(0, 2), 2));
      };
      const Segment line{on_input(), on_input()};
      if (line.is_degenerate()) continue;
      const Numbers met = segments_met_by(line, segments);
      EXPECT_EQ(count_holding(answer, line, met) > 0, query.accepts(met.size(), segments.size()));
    }
  }
}

TEST(Properties, reordering_and_affine_maps_change_no_count) {
  const auto shear = [](const Point& p) {
    return Point(p.y() * 3 - p.z() + 5, p.x() / 7 + p.y() + p.z() * 2, p.z() - p.x() * Rational(2, 3));
  };
  for (unsigned seed = 0; seed < scene_count(200); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Segments segments = dice.degenerate(dice.between(4, 12), 2);
    const internal::Job job = job_for(dice.query());
    const Counts counts = counts_of(answer_of(segments, job));
    EXPECT_EQ(counts_of(answer_of(mapped(segments, shear), job)), counts);
    std::shuffle(segments.begin(), segments.end(), std::mt19937(seed));
    segments.front() = segments.front().opposite();
    EXPECT_EQ(counts_of(answer_of(segments, job)), counts);
  }
}

TEST(Properties, extreme_coordinates_change_no_count) {
  const Rational tiny = power_of_ten(-200), huge = power_of_ten(200);
  const Rational_kernel::Vector_3 far(power_of_ten(30), -power_of_ten(17), huge);
  for (unsigned seed = 0; seed < scene_count(12); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Segments segments = seed % 2 == 0 ? dice.random(8, 100) : dice.degenerate(8, 2);
    const Counts counts = counts_of(answer_of(segments));
    for (const Rational& scale : {tiny, huge})
      EXPECT_EQ(counts_of(answer_of(
                    mapped(segments, [&](const Point& p) { return CGAL::ORIGIN + (p - CGAL::ORIGIN) * scale; }))),
                counts);
    EXPECT_EQ(counts_of(answer_of(mapped(segments, [&](const Point& p) { return p + far; }))), counts);
    // No scaling of axes undoes this map, so the filters see a flat scene.
    const auto flatten = [&](const Point& p) { return Point(p.x(), p.y(), p.x() + p.y() + p.z() * tiny); };
    EXPECT_EQ(counts_of(answer_of(mapped(segments, flatten))), counts);
    // One far segment makes all others underflow. No line meets it and two others.
    Segments with_outlier = segments;
    with_outlier.push_back({{huge, huge * 3 / 7, huge * 11 / 13}, {huge + 1, huge * 3 / 7, huge * 11 / 13 + tiny}});
    if (seed % 2 == 0) {
      EXPECT_EQ(counts_of(answer_of(with_outlier)), counts);
    }
  }
}

TEST(Properties, each_dimension_alone_gives_its_part_of_the_answer) {
  for (unsigned seed = 0; seed < scene_count(60); ++seed) {
    Dice dice(seed);
    const Segments segments = dice.degenerate(8, 2);
    internal::Job job = job_for(dice.query(), seed % 2 == 0 ? Engine::AUTOMATIC : Engine::ARRANGEMENT);
    const Elements whole = answer_of(segments, job);
    Elements joined;
    for (int dimension = 0; dimension < 4; ++dimension) {
      job.options.dimensions = {};
      job.options.dimensions[dimension] = true;
      for (const Element& element : answer_of(segments, job)) {
        EXPECT_EQ(element.dimension(), dimension);
        joined.push_back(element);
      }
    }
    EXPECT_TRUE(are_same_set(joined, whole)) << seed;
  }
}

TEST(Properties, threads_keep_the_order_and_shards_add_up) {
  const Segments segments = Dice(3).degenerate(24, 3);
  internal::Job job;
  const Elements whole = answer_of(segments, job);
  job.threads = 0;
  EXPECT_TRUE(answer_of(segments, job) == whole);
  Elements joined;
  for (job.shard_count = 3; job.shard < 3; ++job.shard)
    for (const Element& element : answer_of(segments, job)) joined.push_back(element);
  EXPECT_TRUE(are_same_set(joined, whole));
}

} // namespace solver_test
