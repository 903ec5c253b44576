// Faces of every shape are held to their winding numbers.
#include "reading.h"

#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>

#include <numeric>
#include <random>
#include <set>

namespace {

using lts::Rational;
using lts::Rational_point;
using lts::internal::Triangulation;
using Path = std::vector<std::array<int, 2>>;
using Triangles = std::vector<std::array<std::size_t, 3>>;

int winding_number(const Path& path, double x, double y) {
  int winding = 0;
  for (std::size_t k = 0; k < path.size(); ++k) {
    const auto &a = path[k], &b = path[(k + 1) % path.size()];
    const double side = (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
    if (a[1] <= y && b[1] > y && side > 0) ++winding;
    if (a[1] > y && b[1] <= y && side < 0) --winding;
  }
  return winding;
}

// The path lies in one of three planes, in which two axes keep its coordinates. Returns the count of crossings.
std::size_t expect_the_region_of(const Path& path, int plane) {
  std::vector<Rational_point> points;
  std::vector<std::size_t> corners(path.size());
  std::iota(corners.begin(), corners.end(), 0);
  int twice_the_area = 0;
  for (std::size_t k = 0; k < path.size(); ++k) {
    const auto [x, y] = path[k];
    const std::array<Rational, 3> p = {x, y, Rational(plane * x - (plane % 2) * 5 * y + 1, 3)};
    points.emplace_back(p[plane], p[(plane + 1) % 3], p[(plane + 2) % 3]);
    twice_the_area += x * path[(k + 1) % path.size()][1] - y * path[(k + 1) % path.size()][0];
  }
  Triangulation result;
  lts::internal::triangulate_face(points, corners, result);
  points.insert(points.end(), result.crossings.begin(), result.crossings.end());

  std::vector<std::array<double, 2>> flat;
  flat.reserve(points.size());
  for (const Rational_point& p : points) {
    const Rational &x = p[(3 - plane) % 3], &y = p[(4 - plane) % 3];
    EXPECT_EQ(3 * p[(5 - plane) % 3], plane * x - (plane % 2) * 5 * y + 1);
    flat.push_back({CGAL::to_double(x), CGAL::to_double(y)});
  }
  const auto turn = [&](std::size_t i, std::size_t k, const std::array<double, 2>& p) {
    return (flat[k][0] - flat[i][0]) * (p[1] - flat[i][1]) - (flat[k][1] - flat[i][1]) * (p[0] - flat[i][0]);
  };
  std::set<bool> senses;
  if (twice_the_area != 0) senses.insert(twice_the_area > 0);
  for (const auto& [a, b, c] : result.triangles) {
    EXPECT_FALSE(is_null(lts::internal::face_normal(points, {a, b, c})));
    senses.insert(turn(a, b, flat[c]) > 0);
  }
  EXPECT_LE(senses.size(), 1U) << testing::PrintToString(path);

  // The samples keep off the lines of the small lattice by far more than doubles err.
  for (int sample = 0; sample < 17 * 17; ++sample) {
    const int column = sample % 17, row = sample / 17;
    const std::array<double, 2> p = {column * 0.5 - 0.2718281828, row * 0.5 - 0.3141592654};
    int cover = 0;
    for (const auto& [a, b, c] : result.triangles)
      if (const bool left = turn(a, b, p) > 0; left == (turn(b, c, p) > 0) && left == (turn(c, a, p) > 0)) ++cover;
    if (cover == (winding_number(path, p[0], p[1]) != 0 ? 1 : 0)) continue;
    ADD_FAILURE() << cover << " triangles cover " << p[0] << ' ' << p[1] << " in " << testing::PrintToString(path);
    break;
  }
  return result.crossings.size();
}

TEST(Triangulation, CoversWhatAnyPathWindsAround) {
  std::mt19937 random(19);
  std::size_t crossings = 0;
  for (int round = 0; round < 450; ++round) {
    Path path(3 + random() % 9);
    const unsigned size = 3 + random() % 6;
    for (auto& corner : path) corner = {static_cast<int>(random() % size), static_cast<int>(random() % size)};
    crossings += expect_the_region_of(path, round % 3);
  }
  EXPECT_GT(crossings, 450U);
}

TEST(Triangulation, FollowsSlitsBridgesAndRepeatedCorners) {
  const Path frame = {{0, 0}, {4, 0}, {8, 0}, {8, 8}, {4, 7}, {0, 8}, {0, 4}};
  std::mt19937 random(21);
  for (int round = 0; round < 450; ++round) {
    Path path = frame;
    for (int step = 0; step < 3; ++step) {
      const std::size_t at = random() % path.size();
      const int x = 1 + static_cast<int>(random() % 5), y = 1 + static_cast<int>(random() % 5);
      const std::array<Path, 3> detours = {Path{}, Path{{x, y}},
                                           Path{{x, y}, {x, y + 1}, {x + 2, y + 1}, {x + 1, y}, {x, y}}};
      Path detour = detours[random() % 3];
      detour.insert(detour.begin(), path[at]);
      path.insert(path.begin() + static_cast<std::ptrdiff_t>(at), detour.begin(), detour.end());
    }
    std::rotate(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(random() % path.size()), path.end());
    if (round % 2 == 1) std::reverse(path.begin(), path.end());
    expect_the_region_of(path, round % 3);
  }
}

TEST(Triangulation, TellsWhetherTheRimIsSimple) {
  const std::vector<Rational_point> points = {{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0},
                                              {1, 1, 0}, {2, 1, 0}, {1, 2, 0}};
  Triangulation result;
  EXPECT_TRUE(lts::internal::triangulate_face(points, {0, 4, 6, 5, 4, 0, 1, 2, 3}, result));
  EXPECT_FALSE(lts::internal::triangulate_face(points, {0, 4, 5, 6, 4, 0, 1, 2, 3}, result));
  EXPECT_TRUE(result.crossings.empty());
  EXPECT_FALSE(lts::internal::triangulate_face(points, {0, 2, 1, 3}, result));
  EXPECT_EQ(result.crossings, (std::vector<Rational_point>{{2, 2, 0}}));
}

TEST(Triangulation, TakesTheFanOfAWarpedFaceUnlessItFolds) {
  const std::vector<Rational_point> points = {{0, 0, 0}, {4, 0, 0}, {3, 1, 1}, {0, 4, 0}, {1, 1, Rational(1, 10)}};
  const auto triangles = [&](const std::vector<std::size_t>& corners) {
    Triangulation result;
    lts::internal::triangulate_face(points, corners, result);
    return result.triangles;
  };
  EXPECT_EQ(triangles({0, 1, 2, 3}), (Triangles{{0, 1, 2}, {0, 2, 3}}));
  EXPECT_EQ(triangles({0, 0, 1, 2, 3}), (Triangles{{0, 1, 2}, {0, 2, 3}}));
  EXPECT_EQ(triangles({4, 3, 0, 1}), (Triangles{{4, 3, 0}, {4, 0, 1}}));
  for (const auto& triangle : triangles({3, 0, 1, 4})) EXPECT_EQ(std::count(triangle.begin(), triangle.end(), 4), 1);
  EXPECT_TRUE(triangles({0, 1, 0, 3}).empty());
}

} // namespace
