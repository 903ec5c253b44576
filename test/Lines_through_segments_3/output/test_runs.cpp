// The public way to run the lines' and the tangents' jobs.
#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Lines_through_segments_3.h>
#include <toolkit/generate.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

namespace {

using namespace CGAL::Lines_through_segments;

// Holds the batches to their promises, and returns their elements.
template <class Batch, class Find>
auto elements_of(const Run_options& how, const Find& find) {
  std::vector<typename Batch::value_type> elements;
  const auto count_of = [](const Batch& batch) {
    const Kind_counts counts = batch.counts();
    return std::to_string(std::accumulate(counts.begin(), counts.end(), std::size_t{0}));
  };
  Run<Batch> run{how, {}, {}};
  run.prepare = [&](Batch& batch) { batch.text += count_of(batch); };
  run.deliver = [&](const Batch& batch) {
    const std::size_t before = elements.size();
    batch.for_each([&](const auto& element) { elements.push_back(element); });
    EXPECT_EQ(batch.text, std::to_string(elements.size() - before));
  };
  find(run);
  return elements;
}

template <class Batch, class Find>
void check_threads_and_shards(const std::vector<typename Batch::value_type>& whole, const Find& find) {
  ASSERT_GT(whole.size(), 5U);
  EXPECT_TRUE(elements_of<Batch>({3, 0, 1, {}}, find) == whole);
  std::vector<typename Batch::value_type> joined;
  for (std::size_t shard = 0; shard < 3; ++shard) {
    const auto part = elements_of<Batch>({1, shard, 3, {}}, find);
    EXPECT_LT(part.size(), whole.size());
    joined.insert(joined.end(), part.begin(), part.end());
  }
  EXPECT_TRUE(std::is_permutation(joined.begin(), joined.end(), whole.begin(), whole.end()));
  EXPECT_LT(elements_of<Batch>({1, 0, 1, [](double) { return false; }}, find).size(), whole.size());
  EXPECT_THROW(elements_of<Batch>({1, 3, 3, {}}, find), std::invalid_argument);
}

// Tall, thin tetrahedra near a line, as one soup.
Faces spikes(std::size_t count) {
  std::vector<Rational_point> points;
  std::vector<std::vector<std::size_t>> polygons;
  for (int k = 0; k < static_cast<int>(count); ++k) {
    const std::size_t p = points.size();
    points.insert(points.end(),
                  {{20 * k, -9, k}, {20 * k + 3, 8 + k, -7}, {20 * k + 1, k * k, 11}, {20 * k + 7, 1, k}});
    polygons.insert(polygons.end(), {{p, p + 1, p + 2}, {p, p + 3, p + 1}, {p + 1, p + 3, p + 2}, {p + 2, p + 3, p}});
  }
  return {points, polygons};
}

TEST(Runs, LinesComeInBatchesAsTheyDoOneByOne) {
  const std::vector<Rational_segment> segments = internal::random_scene(14, 2, 1);
  std::vector<Element> whole;
  CGAL::lines_through_segments_3(segments, std::back_inserter(whole));
  check_threads_and_shards<Element_batch>(whole,
                                          [&](const auto& run) { CGAL::lines_through_segments_3(segments, run); });

  Options options;
  options.tuning.rounds_lines = false;
  EXPECT_TRUE(elements_of<Element_batch>(
                  {}, [&](const auto& run) { CGAL::lines_through_segments_3(segments, run, options); }) == whole);
}

TEST(Runs, StatisticsTellTheEngine) {
  for (const Engine engine : {Engine::AUTOMATIC, Engine::ARRANGEMENT}) {
    Statistics sum;
    CGAL::Lines_through_segments::Run<Element_batch> run;
    run.deliver = [&](const Element_batch& batch) { sum += batch.statistics; };
    CGAL::lines_through_segments_3(internal::random_scene(7, 2, 1), run, {{}, {true, true, true, true}, engine, {}});
    EXPECT_EQ(sum.images_discarded + sum.crossings_certified > 0, engine == Engine::AUTOMATIC);
    EXPECT_EQ(sum.arrangements_built > 0, engine == Engine::ARRANGEMENT);
  }
}

TEST(Runs, TangentsComeFromASoup) {
  const Faces soup = spikes(4);
  const Polytopes polytopes(soup);
  ASSERT_EQ(polytopes.size(), 4U);
  EXPECT_EQ(polytopes.faces(3).size(), 4U);
  EXPECT_EQ(polytopes.segments().size(), 24U);
  std::vector<Tangent_element> whole;
  CGAL::lines_tangent_to_polytopes_3(soup, std::back_inserter(whole));
  check_threads_and_shards<Tangent_batch>(whole,
                                          [&](const auto& run) { CGAL::lines_tangent_to_polytopes_3(polytopes, run); });
  for (const Tangent_element& tangent : whole) EXPECT_EQ(tangent.polytopes(), (std::vector<std::size_t>{0, 1, 2, 3}));
}

TEST(Runs, BadPolytopesAreRefused) {
  const Faces soup = spikes(1);
  const Polytopes::Part open(soup.polygons().begin() + 1, soup.polygons().end());
  Polytopes polytopes;
  EXPECT_THROW(polytopes.add(soup.points(), open), std::invalid_argument);
  EXPECT_THROW(polytopes.add(soup.points(), {{0, 1, 4}}, true), std::invalid_argument);
  EXPECT_THROW(polytopes.add(soup.points(), {{0, 1, 2}}, true), Flat_polytope);
  EXPECT_EQ(polytopes.size(), 0U);
  polytopes.add(soup.points(), open, true);
  EXPECT_EQ(polytopes.edge_count(0), 6U);
}

} // namespace
