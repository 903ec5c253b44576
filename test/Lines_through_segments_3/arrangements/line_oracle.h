// Seeded degenerate scenes, and the generators and the weight of one line, straight from their definitions.
#ifndef LTS_TEST_LINE_ORACLE_H
#define LTS_TEST_LINE_ORACLE_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/algebra.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <set>
#include <vector>

namespace line_oracle {

using namespace CGAL::Lines_through_segments;
using internal::Vec3;
using Segments = std::vector<Rational_segment>;
using Numbers = std::vector<std::size_t>;

inline int rounds(int usual) {
  const char* factor = std::getenv("LTS_TEST_SCALE");
  return factor == nullptr ? usual : usual * std::atoi(factor);
}

// Segments on a small lattice, by turns in space, in two planes, in one, and mostly on one line. Some are points.
inline Segments random_scene(int seed, std::size_t count) {
  std::mt19937 random(seed);
  const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
  const int style = seed % 5, turn = below(3);
  Segments segments;
  while (segments.size() < count) {
    const int level = below(2);
    const bool is_on_axis = style == 4 && below(3) != 0;
    const auto point = [&] {
      std::array<int, 3> p{below(style == 0 ? 9 : 4), below(style == 0 ? 9 : 3),
                           style == 2   ? level
                           : style == 3 ? 0
                                        : below(3)};
      if (is_on_axis) p[1] = p[2] = 1;
      return Rational_point(p[turn], p[(turn + 1) % 3], p[(turn + 2) % 3]);
    };
    const Rational_point source = point();
    segments.emplace_back(source, below(10) == 0 ? source : point());
  }
  return segments;
}

template <class T, class Point>
Vec3<T> as(const Point& p) {
  return {T(p.x()), T(p.y()), T(p.z())};
}

// Whether p, q and some point of the segment are collinear: the point of the segment that is nearest to the line is on
// it.
template <class T>
bool meets(const Vec3<T>& p, const Vec3<T>& q, const Rational_segment& segment) {
  const Vec3<T> from = as<T>(segment.source()), offset = cross(from - p, q - p),
                drift = cross(as<T>(segment.target()) - from, q - p);
  const T zero(0), speed = dot(drift, drift);
  if (speed == zero) return dot(offset, offset) == zero;
  const T time = std::clamp(T(-dot(offset, drift)), zero, speed);
  const Vec3<T> nearest = offset * speed + drift * time;
  return dot(nearest, nearest) == zero;
}

template <class T, class Point>
Numbers generators(const Point& p, const Point& q, const Segments& segments) {
  Numbers met;
  for (std::size_t i = 0; i < segments.size(); ++i)
    if (meets(as<T>(p), as<T>(q), segments[i])) met.push_back(i);
  return met;
}

inline bool holds(const Rational_segment& segment, const Rational_point& p) {
  return CGAL::collinear(segment[0], p, segment[1]) && (segment[0] - p) * (segment[1] - p) <= 0;
}

// The ends of the segments and the points where two of their lines come nearest: all places where something can happen.
inline std::set<Rational_point> places(const Segments& segments, const Segments& others) {
  std::set<Rational_point> result;
  for (const Rational_segment& s : segments) {
    result.insert({s[0], s[1]});
    for (const Rational_segment& other : others) {
      const auto normal = CGAL::cross_product(s.to_vector(), other.to_vector());
      if (normal == CGAL::NULL_VECTOR) continue;
      result.insert(s[0] + s.to_vector() *
                               (CGAL::cross_product(other[0] - s[0], other.to_vector()) * normal / (normal * normal)));
    }
  }
  return result;
}

// A point is a junction if no step towards an end stays within all segments that hold it.
inline std::vector<Rational_point> junctions(const Segments& segments) {
  std::vector<Rational_point> result;
  for (const Rational_point& p : places(segments, segments)) {
    Segments through;
    std::copy_if(segments.begin(), segments.end(), std::back_inserter(through),
                 [&](const auto& s) { return holds(s, p); });
    const auto is_shared = [&](const Rational_point& end) {
      return end != p && std::all_of(through.begin(), through.end(), [&](const auto& s) { return holds(s, end); });
    };
    if (!through.empty() &&
        std::none_of(through.begin(), through.end(), [&](const auto& s) { return is_shared(s[0]) || is_shared(s[1]); }))
      result.push_back(p);
  }
  return result;
}

inline std::size_t constraints(const Rational_segment& line, const Segments& segments,
                               const std::vector<Rational_point>& all_junctions) {
  const auto is_covered = [&](const Rational_point& p) {
    return std::any_of(segments.begin(), segments.end(), [&](const auto& s) { return holds(s, p); });
  };
  std::vector<std::size_t> junctions_by_piece;
  Rational_point previous;
  for (const Rational_point& p : places(segments, {line})) {
    if (!CGAL::collinear(line[0], line[1], p) || !is_covered(p)) continue;
    const auto bridges = [&](const auto& s) { return holds(s, previous) && holds(s, p); };
    if (junctions_by_piece.empty() || std::none_of(segments.begin(), segments.end(), bridges))
      junctions_by_piece.push_back(0);
    junctions_by_piece.back() += std::count(all_junctions.begin(), all_junctions.end(), p);
    previous = p;
  }
  std::size_t weight = 0;
  for (const std::size_t count : junctions_by_piece) weight += std::max<std::size_t>(1, 2 * count);
  return weight;
}

} // namespace line_oracle

#endif
