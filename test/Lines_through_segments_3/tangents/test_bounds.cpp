// The tangents' filters, at the edges of their error bounds.
#include <CGAL/Lines_through_segments_3/internal/geometry/Vector_ball.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Switch.h>

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace bounds_test {

using namespace CGAL::Lines_through_segments::internal;

// The largest share of its bound that an operation uses, for operands that are off by all of a relative error.
double largest_share(double relative_error) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> coordinate(-1, 1);
  const auto operand = [&] {
    const double scale = std::ldexp(1, static_cast<int>(random() % 200) - 100), error = scale * relative_error;
    const Vec3<double> mid = Vec3<double>{coordinate(random), coordinate(random), coordinate(random)} * scale;
    const auto off = [&](double x) { return Exact(x) + Exact(random() % 2 == 0 ? error : -error); };
    return std::pair(Vector_ball(mid, error), Vec3<Exact>{off(mid.x), off(mid.y), off(mid.z)});
  };
  double largest = 0;
  const auto check = [&](const Ball& ball, const Exact& value) {
    const Exact error = CGAL::abs(value - Exact(ball.mid));
    EXPECT_TRUE(error < Exact(ball.bound()));
    return CGAL::to_double(error) / ball.bound();
  };
  const auto check_vector = [&](const Vector_ball& ball, const Vec3<Exact>& value) {
    for (int axis = 0; axis < 3; ++axis) check({ball.mid[axis], ball.radius}, value[axis]);
  };
  for (int trial = 0; trial < 5000; ++trial) {
    const auto [a, exact_a] = operand();
    const auto [b, exact_b] = operand();
    largest = larger(largest, check(dot(a, b), dot(exact_a, exact_b)));
    check_vector(a + b, exact_a + exact_b);
    check_vector(a - b, exact_a - exact_b);
    check_vector(cross(a, b), cross(exact_a, exact_b));
    check(dot(cross(a, b), a - b), Exact(0));
  }
  return largest;
}

TEST(Tangent_filters, VectorsReachTheirBoundsAndStayInThem) {
  EXPECT_GT(largest_share(0x1p-30), 0.99);
  // Rounding alone. The bound has room for every rounding to be by a whole unit, twice over.
  EXPECT_GT(largest_share(0), 1.0 / 32);
}

TEST(Tangent_filters, OverflowAndUnderflowLeaveDoubt) {
  // Each product is negative, but its first term overflows, or all are lost.
  const Vector_ball a({0x1p512, 0x1.8p511, 0x1.8p511}, 0), b({0x1p512, -0x1p512, -0x1p512}, 0);
  EXPECT_EQ(sure_sign(dot(a, b)), CGAL::ZERO);
  const Vector_ball c({0x1p-537, 0x1p-538, 0x1p-538}, 0), d({0x1.2p-538, -0x1.8p-538, -0x1.8p-538}, 0);
  EXPECT_EQ(sure_sign(dot(c, d)), CGAL::ZERO);
}

TEST(Tangent_filters, NoPieceIsLostBetweenNearRoots) {
  const auto has_open_piece = [](double gap, Index cause) {
    const Gate gate{Switch::between({1, 0}, {-2, 0}, 2), Switch::between({1 + gap, 0}, {-2, 0}, cause)};
    Pieces pieces;
    pieces.start(0, 1);
    pieces.cut(gate);
    return pieces.has([&](const Parameters& range) { return gate.product_in(range) != CGAL::POSITIVE; });
  };
  for (int bits = 1; bits <= 52; ++bits) EXPECT_TRUE(has_open_piece(std::ldexp(1, -bits), 3)) << bits;
  EXPECT_FALSE(has_open_piece(0, 2));
}

} // namespace bounds_test
