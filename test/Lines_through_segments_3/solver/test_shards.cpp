// Shards may run on different processors.
#include "support.h"

namespace solver_test {

namespace {

// Enough stretches for their images to be sampled, and a plane that has several parts. The ends that are a hair from
// that plane leave the filters in doubt about its piercings.
Segments scene_to_shard() {
  Dice dice(11);
  Segments segments;
  for (int k = 0; k < 80; ++k) {
    const Point p = dice.point(40), q = p + (dice.point(k < 24 ? 5 : 30) - CGAL::ORIGIN);
    const Rational height = k < 24 ? Rational(0) : k < 40 ? power_of_ten(-15) : Rational(1);
    segments.push_back(Segment{{p.x(), p.y(), p.z() * height + p.x() / 3}, {q.x(), q.y(), q.z() * height + q.x() / 3}});
  }
  return segments;
}

// The number of elements of each task.
std::vector<std::size_t> sizes_of_tasks(const Segments& segments, internal::Vector_path path) {
  std::vector<std::size_t> sizes;
  internal::Job job;
  job.vector_path = path;
  job.rounds_lines = false;
  job.deliver = [&](const internal::Batch& batch) { sizes.push_back(batch.crossings.size() + batch.elements.size()); };
  internal::solve(segments, job);
  return sizes;
}

} // namespace

// The two numbers pin the cut, for a run on another architecture. A change to the costs of tasks changes them.
TEST(Shards, are_cut_alike_on_every_processor) {
  const Segments segments = scene_to_shard();
  for (const internal::Vector_path path : internal::available_vector_paths()) {
    const std::vector<std::size_t> sizes = sizes_of_tasks(segments, path);
    std::uint32_t digest = 0;
    for (const std::size_t size : sizes) digest = digest * 1000003U + static_cast<std::uint32_t>(size);
    EXPECT_EQ(sizes.size(), 164U) << static_cast<int>(path);
    EXPECT_EQ(digest, 1756669899U) << static_cast<int>(path);
  }
}

TEST(Shards, on_mixed_vector_paths_give_the_whole_answer) {
  const Segments segments = scene_to_shard();
  const std::vector<internal::Vector_path> paths = internal::available_vector_paths();
  Elements joined;
  internal::Job job;
  job.rounds_lines = false;
  const auto whole = outline_of(answer_of(segments, job));
  for (job.shard_count = 3; job.shard < job.shard_count; ++job.shard) {
    job.vector_path = paths[job.shard % paths.size()];
    const Elements part = answer_of(segments, job);
    joined.insert(joined.end(), part.begin(), part.end());
  }
  EXPECT_TRUE(outline_of(joined) == whole);
}

} // namespace solver_test
