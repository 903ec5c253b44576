#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/to_rational.h>
#include <CGAL/triangle_triangle_3.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <random>
#include <set>
#include <vector>

namespace {

namespace tt = CGAL::Triangle_triangle;
using CGAL::Epeck;
using CGAL::Epick;
using Exact = CGAL::Lines_through_segments::Rational_kernel;
using Kind = tt::Feature_kind;
using Coordinates = std::array<std::array<double, 3>, 6>;

int pair_count() {
  const char* count = std::getenv("LTS_TRIANGLE_PAIRS");
  return count != nullptr ? std::atoi(count) : 10000;
}

// Small lattices are full of degeneracies. Every third pair is put in one plane, which may be vertical.
Coordinates lattice_pair(std::mt19937& random) {
  const unsigned size = 2 + random() % 6, shape = random() % 9;
  Coordinates points{};
  for (auto& point : points) {
    for (double& x : point) x = random() % size;
    if (shape == 0) point[2] = point[0] - 2 * point[1];
    if (shape == 1) point[1] = point[0];
    if (shape == 2) point[0] = 1;
  }
  return points;
}

template <class K>
std::pair<typename K::Triangle_3, typename K::Triangle_3> in_space(const Coordinates& c) {
  const auto p = [&](int i) { return typename K::Point_3(c[i][0], c[i][1], c[i][2]); };
  return {{p(0), p(1), p(2)}, {p(3), p(4), p(5)}};
}

template <class K>
std::pair<typename K::Triangle_2, typename K::Triangle_2> in_plane(const Coordinates& c) {
  const auto p = [&](int i) { return typename K::Point_2(c[i][0], c[i][2]); };
  return {{p(0), p(1), p(2)}, {p(3), p(4), p(5)}};
}

// Calls `use` with the point, segment or proper triangle that `t` is, as CGAL's own tests require.
template <class Triangle, class Use>
bool as_proper(const Triangle& t, const Use& use) {
  if (!t.is_degenerate()) return use(t);
  const auto [least, greatest] = std::minmax({t[0], t[1], t[2]});
  using Segment = std::conditional_t<Triangle::Ambient_dimension::value == 2, Epick::Segment_2, Epick::Segment_3>;
  return least == greatest ? use(least) : use(Segment(least, greatest));
}

template <class Triangle>
bool by_cgal(const Triangle& a, const Triangle& b) {
  return as_proper(
      a, [&](const auto& x) { return as_proper(b, [&](const auto& y) -> bool { return CGAL::do_intersect(x, y); }); });
}

TEST(Triangles, AgreeWithCgalOnLatticePairs) {
  std::mt19937 random(1);
  int hits = 0;
  for (int i = 0; i < pair_count(); ++i) {
    const Coordinates c = lattice_pair(random);
    const auto [a, b] = in_space<Epick>(c);
    const auto [d, e] = in_plane<Epick>(c);
    const bool spatial = by_cgal(a, b), planar = by_cgal(d, e);
    ASSERT_EQ(tt::do_intersect(a, b), spatial) << a << ", " << b;
    ASSERT_EQ(tt::do_intersect(d, e), planar) << d << ", " << e;
    ASSERT_NE(tt::describe_intersection(a, b).empty(), spatial) << a << ", " << b;
    ASSERT_NE(tt::describe_intersection(d, e).empty(), planar) << d << ", " << e;
    hits += int(spatial);
  }
  EXPECT_GT(hits, pair_count() / 4);
  EXPECT_LT(hits, pair_count() * 3 / 4);
}

// Rounding turns each degeneracy into a near miss, at scales where products underflow or overflow too.
TEST(Triangles, StayExactOnRoundedLattices) {
  std::mt19937 random(2);
  for (const double scale : {0.1, 1e-310, 1e-108, 3e-61, 1e59, 1e104, 1e300})
    for (int i = 0; i < pair_count() / 30; ++i) {
      Coordinates c = lattice_pair(random);
      for (auto& point : c)
        point = {(point[0] + 0.3) * scale, (point[1] + point[0] / 3) * scale, (point[2] - 0.7) * scale};
      const auto [a, b] = in_space<Epick>(c);
      const auto [d, e] = in_plane<Epick>(c);
      const auto [exact_a, exact_b] = in_space<Exact>(c);
      ASSERT_EQ(tt::describe_intersection(a, b), tt::describe_intersection(exact_a, exact_b)) << scale << ", " << i;
      if (!a.is_degenerate() && !b.is_degenerate()) {
        ASSERT_EQ(tt::do_intersect(a, b), CGAL::do_intersect(a, b)) << scale << ", " << i;
      }
      if (!d.is_degenerate() && !e.is_degenerate()) {
        ASSERT_EQ(tt::do_intersect(d, e), CGAL::do_intersect(d, e)) << scale << ", " << i;
      }
    }
}

// Thirds are no doubles, so that the intervals leave each zero to exact arithmetic.
template <class K>
void expect_same_as_epick(const Coordinates& c) {
  using FT = typename K::FT;
  const auto p = [&](int i) { return typename K::Point_3(FT(c[i][0]) / 3, FT(c[i][1]) / 3, FT(c[i][2]) / 3); };
  const auto q = [&](int i) { return typename K::Point_2(p(i).x(), p(i).z()); };
  const typename K::Triangle_3 a(p(0), p(1), p(2)), b(p(3), p(4), p(5));
  const typename K::Triangle_2 d(q(0), q(1), q(2)), e(q(3), q(4), q(5));
  const auto [plain_a, plain_b] = in_space<Epick>(c);
  const auto [plain_d, plain_e] = in_plane<Epick>(c);
  const tt::Corners spatial = tt::describe_intersection(plain_a, plain_b),
                    planar = tt::describe_intersection(plain_d, plain_e);
  ASSERT_EQ(tt::describe_intersection(a, b), spatial);
  ASSERT_EQ(tt::describe_intersection(d, e), planar);
  ASSERT_NE(tt::do_intersect(a, b), spatial.empty());
  ASSERT_NE(tt::do_intersect(d, e), planar.empty());
  const auto thrice = [](const FT& x) { return CGAL::Lines_through_segments::internal::to_rational(FT(3 * x)); };
  for (const tt::Corner& corner : spatial)
    ASSERT_EQ(thrice(tt::construct_corner(a, b, corner).y()), tt::construct_corner(plain_a, plain_b, corner).y());
  for (const tt::Corner& corner : planar)
    ASSERT_EQ(thrice(tt::construct_corner(d, e, corner).y()), tt::construct_corner(plain_d, plain_e, corner).y());
}

TEST(Triangles, GiveOneAnswerOnEveryKernel) {
  std::mt19937 random(3);
  for (int i = 0; i < pair_count() / 30; ++i) {
    const Coordinates c = lattice_pair(random);
    expect_same_as_epick<Epeck>(c);
    expect_same_as_epick<Exact>(c);
  }
}

// The points x with (x - origin) . normal >= 0 for each entry make up the triangle, proper or not.
std::vector<std::pair<Exact::Point_3, Exact::Vector_3>> half_spaces(const Exact::Triangle_3& t) {
  std::vector<std::pair<Exact::Point_3, Exact::Vector_3>> result;
  const Exact::Vector_3 normal = CGAL::cross_product(t[1] - t[0], t[2] - t[0]);
  const auto add_plane = [&](const Exact::Vector_3& n) { result.insert(result.end(), {{t[0], n}, {t[0], -n}}); };
  if (normal != CGAL::NULL_VECTOR) {
    add_plane(normal);
    for (int i = 0; i < 3; ++i) result.emplace_back(t[i], CGAL::cross_product(normal, t[i + 1] - t[i]));
    return result;
  }
  const auto [p, q] = std::minmax({t[0], t[1], t[2]});
  result = {{p, q - p}, {q, p - q}};
  for (const Exact::Vector_3& axis : {Exact::Vector_3(1, 0, 0), Exact::Vector_3(0, 1, 0), Exact::Vector_3(0, 0, 1)})
    add_plane(p == q ? axis : CGAL::cross_product(axis, q - p));
  return result;
}

// The extreme points of the intersection, by clipping.
std::set<Exact::Point_3> clip(const Exact::Triangle_3& a, const Exact::Triangle_3& b) {
  std::vector<Exact::Point_3> ring = {a[0], a[1], a[2]};
  for (const auto& [origin, normal] : half_spaces(b)) {
    std::vector<Exact::Point_3> kept;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Exact::Point_3 &p = ring[i], &q = ring[(i + 1) % ring.size()];
      const Exact::FT at_p = (p - origin) * normal, at_q = (q - origin) * normal;
      if (at_p >= 0) kept.push_back(p);
      if (at_p * at_q < 0) kept.push_back(p + (q - p) * (at_p / (at_p - at_q)));
    }
    ring = kept;
  }
  std::set<Exact::Point_3> extreme(ring.begin(), ring.end());
  for (const Exact::Point_3& p : ring)
    for (const Exact::Point_3& q : ring)
      for (const Exact::Point_3& r : ring)
        if (p < q && q < r && CGAL::collinear(p, q, r)) extreme.erase(q);
  return extreme;
}

bool holds(const Exact::Triangle_3& t, const tt::Feature& f, const Exact::Point_3& p) {
  const auto on_edge = [&](int i) { return Exact::Segment_3(t[i + 1], t[i + 2]).has_on(p); };
  if (f.kind == Kind::VERTEX) return t[f.index] == p;
  if (f.kind == Kind::EDGE) return on_edge(f.index) && p != t[f.index + 1] && p != t[f.index + 2];
  return !t.is_degenerate() && !on_edge(0) && !on_edge(1) && !on_edge(2);
}

TEST(Triangles, HaveTheCornersThatClippingGives) {
  std::mt19937 random(4);
  std::set<std::size_t> sizes;
  for (int i = 0; i < pair_count() / 5; ++i) {
    const auto [a, b] = in_space<Exact>(lattice_pair(random));
    std::vector<Exact::Point_3> points;
    for (const tt::Corner& corner : tt::describe_intersection(a, b)) {
      points.push_back(tt::construct_corner(a, b, corner));
      ASSERT_TRUE(holds(a, corner.first, points.back()) && holds(b, corner.second, points.back())) << a << ", " << b;
    }
    const std::set<Exact::Point_3> expected = clip(a, b);
    const std::size_t n = points.size();
    ASSERT_TRUE(std::is_permutation(points.begin(), points.end(), expected.begin(), expected.end())) << a << ", " << b;
    for (std::size_t k = 1; k + 1 < n; ++k)
      ASSERT_GT(CGAL::normal(points[0], points[k], points[k + 1]) * CGAL::normal(a[0], a[1], a[2]), 0)
          << a << ", " << b;
    sizes.insert(n);
  }
  EXPECT_GE(sizes.size(), 6U);
}

TEST(Triangles, MeetInAHexagon) {
  const Epick::Triangle_2 up({0, 0}, {6, 0}, {3, 6}), down({0, 4}, {6, 4}, {3, -2});
  std::vector<Exact::Point_2> points;
  for (const tt::Corner& corner : tt::describe_intersection(up, down))
    points.push_back(tt::construct_corner(up, down, corner));
  std::rotate(points.begin(), std::min_element(points.begin(), points.end()), points.end());
  EXPECT_EQ(points, (std::vector<Exact::Point_2>{{1, 2}, {2, 0}, {4, 0}, {5, 2}, {4, 4}, {2, 4}}));
}

TEST(Triangles, NameTheFeaturesOfDegenerateTriangles) {
  const Epick::Triangle_3 floor({0, 0, 0}, {4, 0, 0}, {0, 4, 0}), needle({1, 1, -1}, {1, 1, 0}, {1, 1, 1});
  const Epick::Triangle_3 dot({2, 2, 0}, {2, 2, 0}, {2, 2, 0});
  EXPECT_EQ(tt::describe_intersection(floor, needle), (tt::Corners{{{Kind::FACE, 0}, {Kind::EDGE, 1}}}));
  EXPECT_EQ(tt::describe_intersection(dot, floor), (tt::Corners{{{Kind::VERTEX, 0}, {Kind::EDGE, 0}}}));
  EXPECT_THROW(tt::construct_corner(floor, needle, {{Kind::VERTEX, 0}, {Kind::EDGE, 1}}), CGAL::Precondition_exception);
}

template <class Triangle>
struct Counting_pair {
  tt::internal::Filtered_pair<Triangle> pair;
  mutable int tests = 0;

  CGAL::Sign orientation(int p, int q, int r, int s) const { return ++tests, pair.orientation(p, q, r, s); }
  CGAL::Sign turn(int axis, int p, int q, int r) const { return ++tests, pair.turn(axis, p, q, r); }
  tt::internal::Signs sides(int plane, int vertices) const { return tests += 3, pair.sides(plane, vertices); }
  CGAL::Sign compare(int p, int q) const { return ++tests, pair.compare(p, q); }
};

TEST(Triangles, TakeEightTestsInSpaceAndTenInThePlane) {
  std::mt19937 random(5);
  int most_in_space = 0, most_to_describe = 0, most_in_plane = 0;
  for (int i = 0; i < pair_count(); ++i) {
    const Coordinates c = lattice_pair(random);
    const auto [a, b] = in_space<Epick>(c);
    const auto [d, e] = in_plane<Epick>(c);
    const auto in_plane_of_a = [&t = a](const Epick::Point_3& p) { return CGAL::coplanar(t[0], t[1], t[2], p); };
    if (!b.is_degenerate() && !(in_plane_of_a(b[0]) && in_plane_of_a(b[1]) && in_plane_of_a(b[2]))) {
      const Counting_pair<Epick::Triangle_3> testing{{a, b}}, describing{{a, b}};
      tt::internal::spatial_intersect(testing);
      tt::internal::spatial_corners(describing);
      most_in_space = std::max(most_in_space, testing.tests);
      most_to_describe = std::max(most_to_describe, describing.tests);
    }
    if (!d.is_degenerate() && !e.is_degenerate()) {
      const Counting_pair<Epick::Triangle_2> testing{{d, e}};
      tt::internal::flat_intersect(testing, true);
      most_in_plane = std::max(most_in_plane, testing.tests);
    }
  }
  EXPECT_EQ(most_in_space, 8);
  EXPECT_EQ(most_to_describe, 10);
  EXPECT_EQ(most_in_plane, 10);
}

} // namespace
