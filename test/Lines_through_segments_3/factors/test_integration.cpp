#include <CGAL/Lines_through_segments_3/internal/factors/Cover_sweep.h>
#include <CGAL/Lines_through_segments_3/internal/factors/Pair_integrator.h>

#include <gtest/gtest.h>

#include <random>

namespace {

using namespace CGAL::Lines_through_segments::internal;
using namespace factors;
using Corner = Cover_sweep::Corner;

const std::array<Corner, 4> unit_square{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};

TEST(Cubature, EachRuleHasItsDegree) {
  const Polygon whole{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, tip{{1, 0, 0}, {0.5, 0.5, 0}, {0.75, 0, 0.25}},
      rest{{0.5, 0.5, 0}, {0, 1, 0}, {0, 0, 1}, {0.75, 0, 0.25}};
  for (const auto& [rule, degree] : {std::pair{&Cubature::coarse, 2}, {&Cubature::medium, 5}, {&Cubature::fine, 7}})
    for (int i = 0; i <= degree; ++i)
      for (int j = 0; i + j <= degree; ++j) {
        const auto power = [&](const Vec& w) { return std::pow(w.y, i) * std::pow(w.z, j); };
        const double mean = 2 * std::tgamma(i + 1) * std::tgamma(j + 1) / std::tgamma(i + j + 3);
        EXPECT_NEAR(rule(3)(whole, power).value, mean, 1e-12);
        if (2 * (i + j) < degree) {
          EXPECT_NEAR(rule(3)(tip, power).value + rule(4)(rest, power).value, mean, 1e-12);
        }
      }
}

// In eighths.
struct Cover {
  int left, right, low, high;

  bool holds(const Corner& p) const { return left < 8 * p.u && 8 * p.u < right && low < 8 * p.v && 8 * p.v < high; }

  // Sides on the polygon's own are left out, as the hull leaves them out.
  void cut(Cover_sweep& sweep) const {
    const double a = left / 8.0, b = right / 8.0, c = low / 8.0, d = high / 8.0;
    if (low > 0) sweep.add_cut({a, c}, {b, c}, 1);
    if (right < 8) sweep.add_cut({b, c}, {b, d}, 1);
    if (high < 8) sweep.add_cut({b, d}, {a, d}, 1);
    if (left > 0) sweep.add_cut({a, d}, {a, c}, 1);
  }
};

// On so small a lattice the cuts overlap, and end on each other.
TEST(Cover_sweep, OutlinesWhatRectanglesLeaveUncovered) {
  std::mt19937 random(1);
  Cover_sweep sweep;
  sweep.set_polygon(unit_square);
  for (int round = 0; round < 2000; ++round) {
    std::vector<Cover> covers(1 + random() % 7);
    sweep.clear_cuts();
    for (Cover& cover : covers) {
      const auto after = [&](int from) { return from + static_cast<int>(random() % (8 - from)); };
      cover.left = after(0), cover.right = after(cover.left) + 1, cover.low = after(0),
      cover.high = after(cover.low) + 1;
      cover.cut(sweep);
    }
    const auto count_at = [&](const Corner& p) {
      return static_cast<int>(std::count_if(covers.begin(), covers.end(), [&](const Cover& c) { return c.holds(p); }));
    };
    int free_tiles = 0;
    for (int i = 0; i < 8; ++i)
      for (int j = 0; j < 8; ++j) free_tiles += int(count_at({(i + 0.5) / 8, (j + 0.5) / 8}) == 0);
    const std::optional<Corner> probe = sweep.sweep();
    ASSERT_TRUE(probe) << round;
    double area = 0;
    sweep.for_each_side(count_at(*probe),
                        [&](const Corner& p, const Corner& q) { area += (p.u * q.v - p.v * q.u) / 2; });
    EXPECT_NEAR(64 * area, free_tiles, 1e-10) << round;
  }
}

TEST(Cover_sweep, GivesUpOnAnOutlineThatDoesNotClose) {
  Cover_sweep sweep;
  sweep.set_polygon(unit_square);
  sweep.clear_cuts();
  sweep.add_cut({0, 0.5}, {0.5, 0.5}, 2);
  EXPECT_FALSE(sweep.sweep());
}

TEST(Pair_integrator, EachVectorPathGivesOneFactor) {
  Polygon_soup soup;
  soup.points = {{0, 0, 0}, {8, 0, 0}, {0, 8, 0}, {0, 0, 6}, {0, 8, 6}, {8, 0, 6}};
  for (int k = 0; k < 4; ++k) soup.points.insert(soup.points.end(), {{k, 1, 1 + k}, {k + 2, 0, 2}, {1, k + 2, 4}});
  for (std::size_t k = 0; k < soup.points.size(); k += 3) soup.faces.push_back({k, k + 1, k + 2});
  const Factor_scene scene(soup);
  const auto exchange = [&](Vector_path path, double accuracy) {
    return Pair_integrator(scene, path).partial(0, 1, {accuracy, 1}, [](Index) { return Vec{0.1, 0.8, 0.1}; });
  };
  const Estimate truth = exchange(Vector_path::PORTABLE, 1e-7);
  EXPECT_GT(truth.value, 0.01 * scene.area(0));
  for (const Vector_path path : available_vector_paths()) {
    const Estimate rough = exchange(path, 1e-4);
    EXPECT_NEAR(rough.value, truth.value, rough.error);
    EXPECT_LT(rough.error, 1e-4 * scene.area(0));
  }
}

} // namespace
