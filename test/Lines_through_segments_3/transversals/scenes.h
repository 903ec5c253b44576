// Seeded scenes on a small lattice, rich in every kind of degeneracy.
#ifndef LTS_TEST_TRANSVERSALS_SCENES_H
#define LTS_TEST_TRANSVERSALS_SCENES_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <cstddef>
#include <cstdlib>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace scenes {

using Point = CGAL::Lines_through_segments::Rational_point;
using Segment = CGAL::Lines_through_segments::Rational_segment;
using Segments = std::vector<Segment>;

// The size of a seeded run: LTS_TRANSVERSAL_CASES, if it is set.
inline int number_of_cases(int by_default) {
  const char* text = std::getenv("LTS_TRANSVERSAL_CASES");
  return text == nullptr ? by_default : std::stoi(text);
}

inline Segments from_rows(const std::vector<std::array<int, 6>>& rows) {
  Segments segments;
  segments.reserve(rows.size());
  for (const auto& row : rows) segments.emplace_back(Point(row[0], row[1], row[2]), Point(row[3], row[4], row[5]));
  return segments;
}

// The part with 5 from <= z <= 5 to of the ruling of x^2 + y^2 - z^2 = 25 through (x, y, 0).
inline Segment on_hyperboloid(int x, int y, int from, int to) {
  return {{x - y * from, y + x * from, 5 * from}, {x - y * to, y + x * to, 5 * to}};
}

inline std::string describe(const Segments& segments) {
  std::ostringstream text;
  for (const Segment& segment : segments) text << segment << '\n';
  return text.str();
}

class Generator {
public:
  explicit Generator(unsigned seed) : engine_(seed) {}

  // The standard distributions differ between libraries.
  int between(int low, int high) { return low + int(engine_() % unsigned(high - low + 1)); }

  Point point(int radius) { return {between(-radius, radius), between(-radius, radius), between(-radius, radius)}; }

  Segments scene() {
    const int size = between(0, 2) == 0 ? between(1, 7) : 4, kind = between(0, 8);
    Segments segments;
    for (int i = 0; i < size; ++i) segments.push_back(segment(between(0, 11) == 0 ? between(0, 8) : kind, i));
    return sheared(segments);
  }

private:
  Segment segment(int kind, int index) {
    switch (kind) {
    case 0:
      return {point(1), point(1)};
    case 1:
      return {point(4), point(4)};
    case 2: // In one plane.
      return {{between(-2, 2), between(-2, 2), 0}, {between(-2, 2), between(-2, 2), 0}};
    case 3: { // On one ruling of z = x y.
      const int x = between(-3, 3), from = between(-2, 1), to = between(-1, 2);
      return {{x, from, x * from}, {x, to, x * to}};
    }
    case 4: // On a line through the origin.
      return around({0, 0, 0}, 1, between(-2, 1), between(1, 2));
    case 5: // On a line that meets the x-axis.
      return around({between(-3, 3), 0, 0}, 1, between(-1, 0), between(0, 1));
    case 6: // Across the x-axis.
      return around({between(-6, 6), 0, 0}, 5, -1, 1);
    case 7: { // On one ruling of a hyperboloid, where the transversals can fall into several parts.
      constexpr std::array<int, 12> cosines = {5, 4, 3, 0, -3, -4, -5, -4, -3, 0, 3, 4};
      const int turn = between(0, 3) == 0 ? between(0, 11) : 3 * index % 12;
      return on_hyperboloid(cosines[turn], cosines[(turn + 9) % 12], between(0, 3) == 0 ? between(-3, -1) : -2,
                            between(2, 3));
    }
    default: // Long and near the x-axis, so that irrational transversals are common.
      return around({between(-9, 9), between(-1, 1), between(-1, 1)}, 3, -3, 3);
    }
  }

  Segment around(const Point& centre, int radius, int from, int to) {
    const auto along = point(radius) - CGAL::ORIGIN;
    return {centre + along * from, centre + along * to};
  }

  // Half of the scenes leave the coordinate planes, by a map that keeps the lattice.
  Segments sheared(Segments segments) {
    if (between(0, 1) == 0) return segments;
    const Point shear = point(1), shift = point(2);
    const auto map = [&](const Point& p) {
      return Point(p.z() + shear.x() * p.x() + shear.y() * p.y() + shift.x(), p.x() + shift.y(),
                   p.y() + shear.z() * p.x() + shift.z());
    };
    for (Segment& s : segments) s = Segment(map(s.source()), map(s.target()));
    return segments;
  }

  std::mt19937 engine_;
};

} // namespace scenes

#endif
