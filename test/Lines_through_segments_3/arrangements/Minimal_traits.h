#ifndef LTS_TEST_MINIMAL_TRAITS_H
#define LTS_TEST_MINIMAL_TRAITS_H

// A model of `LinesThroughSegmentsTraits_3` with what the concept asks and no more. It shares no formula with the stock
// class. It knows the images that scenes of triangles and loose segments need, where nothing else coincides.

#include <CGAL/Lines_through_segments_3/image_types.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

namespace minimal {

using namespace CGAL::Lines_through_segments;
using Point = Rational_point;
using Segment = Rational_segment;
using Point_2 = Rational_kernel::Point_2;
using Line_2 = Rational_kernel::Line_2;

inline Point at(const Segment& segment, const Rational& share) { return segment[0] + segment.to_vector() * share; }

class Psi {
public:
  Planar_image operator()(const Segment& first, const Segment& second, const Segment& segment) const {
    const auto volume = [&](int s, int t) { return CGAL::volume(first[s], second[t], segment[0], segment[1]); };
    const Rational d = volume(0, 0), b = volume(1, 0) - d, c = volume(0, 1) - d, a = volume(1, 1) - b - c - d;
    if (a == 0 && b == 0 && c == 0 && d == 0) return wedge(first, second, segment);

    // The image can end only at a side of the square, or where the line passes through an end of the segment.
    std::set<Rational> cuts{0, 1};
    const auto cut_at_root = [&](const Rational& at_0, const Rational& at_1) {
      if (at_0 * at_1 < 0) cuts.insert(at_0 / (at_0 - at_1));
    };
    for (const int k : {0, 1}) {
      cut_at_root(volume(0, k), volume(1, k));
      cut_at_root(CGAL::volume(first[0], second[0], second[1], segment[k]),
                  CGAL::volume(first[1], second[0], second[1], segment[k]));
    }
    Planar_image image;
    for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
      const Rational s = (*from + *to) / 2, top = -(b * s + d), bottom = a * s + c;
      if (bottom == 0 || top / bottom < 0 || top / bottom > 1) continue;
      const Point p = at(first, s), q = at(second, top / bottom);
      if (CGAL::cross_product(q - p, segment[0] - p) * CGAL::cross_product(q - p, segment[1] - p) <= 0)
        image.arcs.emplace_back(a, b, c, d, *from, *to);
    }
    return image;
  }

private:
  // For a parallel pair and a segment between them: the part of the square between the images of its ends.
  static Planar_image wedge(const Segment& first, const Segment& second, const Segment& segment) {
    std::vector<Line_2> lines{{1, 0, 0}, {-1, 0, 1}, {0, 1, 0}, {0, -1, 1}}; // The square is on their left.
    const auto normal = CGAL::normal(first[0], first[1], second[0]);
    for (const Point& end : {segment[0], segment[1]}) {
      const auto side = [&](int s, int t) { return CGAL::cross_product(first[s] - end, second[t] - end) * normal; };
      lines.emplace_back(side(1, 0) - side(0, 0), side(0, 1) - side(0, 0), side(0, 0));
    }
    Planar_image image;
    for (std::size_t k = 0; k < lines.size(); ++k) {
      const Line_2& line = lines[k];
      std::set<Point_2> cuts;
      for (const Line_2& other : lines)
        if (const Rational w = line.a() * other.b() - other.a() * line.b(); w != 0)
          cuts.emplace((line.b() * other.c() - other.b() * line.c()) / w,
                       (other.a() * line.c() - line.a() * other.c()) / w);
      for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
        const auto is_inside = [&](CGAL::Sign side) {
          std::array<CGAL::Sign, 6> signs{};
          for (std::size_t i = 0; i < 6; ++i)
            signs[i] = i == k ? side : lines[i].oriented_side(CGAL::midpoint(*from, *to));
          return std::count(signs.begin(), signs.begin() + 4, CGAL::POSITIVE) == 4 && signs[4] != signs[5];
        };
        if (is_inside(CGAL::POSITIVE) == is_inside(CGAL::NEGATIVE)) continue;
        std::array<Planar_point, 2> ends{{{from->x(), from->y()}, {to->x(), to->y()}}};
        if (is_inside(CGAL::POSITIVE) != ((*to - *from) * line.to_vector() > 0)) std::swap(ends[0], ends[1]);
        image.boundary.emplace_back(ends[0], ends[1]);
      }
    }
    return image;
  }
};

struct Xi {
  Spherical_image operator()(const Point& center, const Segment& segment) const {
    Spherical_image image;
    image.is_whole = segment.has_on(center);
    if (image.is_whole) return image;
    const auto from = segment[0] - center, to = segment[1] - center;
    const auto folded = [](const auto& v) { return (v.x() > 0 ? v : -v).direction(); };
    if (from.x() * to.x() > 0) {
      image.arcs = {{folded(from), folded(to)}};
    } else {
      const auto on_rim = from * CGAL::abs(to.x()) + to * CGAL::abs(from.x()),
                 beside_from = from.x() > 0 ? on_rim : -on_rim;
      image.arcs = {{folded(from), beside_from.direction()}, {-beside_from.direction(), folded(to)}};
    }
    return image;
  }
};

struct Traits {
  using Construct_planar_image_3 = Psi;
  using Construct_spherical_image_3 = Xi;

  Psi construct_planar_image_3_object() const { return {}; }
  Xi construct_spherical_image_3_object() const { return {}; }
};

} // namespace minimal

#endif
