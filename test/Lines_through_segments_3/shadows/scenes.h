// Scenes for the tests of shadows, and what must hold of any answer.
#ifndef LTS_TEST_SHADOWS_SCENES_H
#define LTS_TEST_SHADOWS_SCENES_H

#include <CGAL/Face_visibility_3.h>
#include <CGAL/Shadows_3.h>

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

namespace shadow_tests {

using namespace CGAL::Lines_through_segments;
using CGAL::Shadows_3;
using Point = Rational_point;
using Vector = Rational_kernel::Vector_3;
using Ring = std::vector<Point>;
using Rings = std::vector<Ring>;
using Region = Shadow_region<Point>;

// LTS_TEST_SCALE multiplies the number of seeded scenes.
inline int scaled(int count) {
  const char* scale = std::getenv("LTS_TEST_SCALE");
  return scale != nullptr ? count * std::atoi(scale) : count;
}

inline Faces faces_of(const Rings& rings) {
  Ring points;
  std::vector<std::vector<std::size_t>> polygons;
  for (const Ring& ring : rings) {
    polygons.emplace_back();
    for (const Point& p : ring) polygons.back().push_back(points.size()), points.push_back(p);
  }
  return {points, polygons};
}

// It faces up.
inline Ring rectangle(const Rational& x0, const Rational& x1, const Rational& y0, const Rational& y1,
                      const Rational& z) {
  return {{x0, y0, z}, {x1, y0, z}, {x1, y1, z}, {x0, y1, z}};
}

inline Ring turned_over(const Ring& ring) { return {ring.rbegin(), ring.rend()}; }

inline Shadow_options exactly(Sides sides = Sides::FRONT) {
  Shadow_options options;
  options.sides = sides;
  options.with_regions = true;
  return options;
}

struct Dice {
  std::mt19937 random;

  explicit Dice(int seed) : random(seed) {}
  int roll(int least, int most) { return least + static_cast<int>(random() % (most - least + 1)); }
  Point point(int reach) { return {roll(-reach, reach), roll(-reach, reach), roll(-reach, reach)}; }

  // On so small a lattice they touch, cross, repeat and line up.
  Rings soup(int count, int reach) {
    Rings triangles(count);
    for (Ring& t : triangles) t = {point(reach), point(reach), point(reach)};
    return triangles;
  }

  // On no line that such a scene has.
  Point inside(const Ring& triangle) {
    const Rational a = roll(1, 1000002), b = roll(1, 1000002), c = roll(1, 1000002);
    return triangle[0] + ((triangle[1] - triangle[0]) * b + (triangle[2] - triangle[0]) * c) / (a + b + c);
  }
};

inline Vector twice_area(const Ring& ring) {
  Vector sum = CGAL::NULL_VECTOR;
  for (std::size_t k = 2; k < ring.size(); ++k) sum = sum + cross_product(ring[k - 1] - ring[0], ring[k] - ring[0]);
  return sum;
}

inline int winding(const Rings& rings, const Point& x) {
  const Vector normal = twice_area(rings[0]), across = cross_product(normal, rings[0][1] - rings[0][0]);
  int sum = 0;
  for (const Ring& ring : rings)
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Vector p = ring[k] - x, q = ring[(k + 1) % ring.size()] - x;
      if ((across * p > 0) != (across * q > 0)) sum += int(CGAL::sign(normal * cross_product(p, q)));
    }
  return sum / 2;
}

inline std::optional<Shade> shade_at(const std::vector<Region>& regions, const Point& x) {
  for (const Region& region : regions)
    if (winding(region.rings, x) != 0) return region.shade;
  return {};
}

inline bool share_a_stretch(const Point& p, const Point& q, const Point& r, const Point& s) {
  return std::max(std::min(p, q), std::min(r, s)) < std::min(std::max(p, q), std::max(r, s)) && collinear(p, q, r) &&
         collinear(p, q, s);
}

// The regions tile the flat face; each is maximal, and each ring minimal and simple. `accuracy` is that of the
// areas that curved sides bound.
inline void expect_canonical(const Face_shadow& shadow, const Ring& face, double accuracy = 1e-9) {
  const Vector normal = twice_area(face);
  std::array<Vector, 3> areas{CGAL::NULL_VECTOR, CGAL::NULL_VECTOR, CGAL::NULL_VECTOR};
  std::vector<std::tuple<Shade, Point, Point>> sides;
  bool is_curved = false;
  for (const Region& region : shadow.regions) {
    std::size_t pieces = 0;
    for (const Outline& side : region.sides) pieces += side.count, is_curved |= side.count > 1;
    for (const Ring& ring : region.rings) {
      EXPECT_EQ(twice_area(ring) * normal > 0, &ring == &region.rings[0]);
      EXPECT_EQ(std::set<Point>(ring.begin(), ring.end()).size(), ring.size());
      areas[int(region.shade)] += twice_area(ring);
      pieces -= ring.size();
      for (std::size_t k = 0; k < ring.size(); ++k) {
        const Point &p = ring[k], &q = ring[(k + 1) % ring.size()];
        EXPECT_FALSE(collinear(p, q, ring[(k + 2) % ring.size()]));
        for (const auto& [shade, r, s] : sides) EXPECT_FALSE(shade == region.shade && share_a_stretch(p, q, r, s));
        sides.emplace_back(region.shade, p, q);
      }
    }
    EXPECT_EQ(pieces, 0U);
  }
  EXPECT_EQ(areas[0] + areas[1] + areas[2], normal);
  const std::array<Rational, 3>& exact = *shadow.exact_shares;
  EXPECT_EQ(exact[0] + exact[1] + exact[2], normal == CGAL::NULL_VECTOR ? 0 : 1);
  for (int k = 0; k < 3; ++k) {
    const Vector excess = areas[k] - normal * exact[k];
    EXPECT_LE(excess * excess, k > 0 && is_curved ? normal * normal * accuracy * accuracy : 0) << "shade " << k;
    EXPECT_NEAR(shadow.shares[k], CGAL::to_double(exact[k]), 1e-9);
    EXPECT_EQ(shadow.shares[k] == 0, exact[k] == 0) << "shade " << k;
  }
}

} // namespace shadow_tests

#endif // LTS_TEST_SHADOWS_SCENES_H
