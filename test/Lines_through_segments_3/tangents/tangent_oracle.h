// Tangency from its definition, by clipping a line with every face. It shares no code with the package.
#ifndef LTS_TEST_TANGENT_ORACLE_H
#define LTS_TEST_TANGENT_ORACLE_H

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace oracle {

template <class T>
struct Vector {
  T x, y, z;

  Vector operator+(const Vector& v) const { return {x + v.x, y + v.y, z + v.z}; }
  Vector operator-(const Vector& v) const { return {x - v.x, y - v.y, z - v.z}; }
  Vector operator*(const T& factor) const { return {x * factor, y * factor, z * factor}; }
  T dot(const Vector& v) const { return x * v.x + y * v.y + z * v.z; }
  Vector cross(const Vector& v) const { return {y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x}; }
  bool is_zero() const { return x == T(0) && y == T(0) && z == T(0); }
};

__extension__ using Integer = __int128;
using Point = Vector<Integer>;

// The points from + t direction.
template <class T>
struct Line {
  Vector<T> from, direction;

  bool meets(const Vector<T>& p, const Vector<T>& q) const {
    const Vector<T> u = direction.cross(p - from);
    if (u.dot(q - p) != T(0)) return false;
    const Vector<T> v = direction.cross(q - from);
    return u.cross(v).is_zero() && u.dot(v) <= T(0);
  }
};

// A value of t. Its bottom is positive.
template <class T>
struct Fraction {
  T top, bottom;

  bool operator<(const Fraction& other) const { return top * other.bottom < other.top * bottom; }
};

template <class T>
struct Chord {
  Fraction<T> first, last;
  bool is_tangent;
};

template <class T>
struct Solid {
  std::vector<Vector<T>> points;
  std::vector<std::pair<Vector<T>, T>> faces; // inside, normal . p <= offset
  std::vector<std::pair<std::size_t, std::size_t>> edges;

  template <class U>
  Solid<U> as() const {
    const auto convert = [](const Vector<T>& v) { return Vector<U>{U(int(v.x)), U(int(v.y)), U(int(v.z))}; };
    Solid<U> result{{}, {}, edges};
    for (const Vector<T>& p : points) result.points.push_back(convert(p));
    for (const auto& [normal, offset] : faces) result.faces.emplace_back(convert(normal), U(int(offset)));
    return result;
  }

  std::optional<Chord<T>> clip(const Line<T>& line) const {
    std::optional<Fraction<T>> first, last;
    bool is_in_face = false;
    for (const auto& [normal, offset] : faces) {
      const T room = offset - normal.dot(line.from), speed = normal.dot(line.direction);
      if (speed == T(0)) {
        if (room < T(0)) return {};
        is_in_face = is_in_face || room == T(0);
      } else if (speed > T(0)) {
        if (const Fraction<T> t{room, speed}; !last || t < *last) last = t;
      } else if (const Fraction<T> t{-room, -speed}; !first || *first < t) {
        first = t;
      }
      if (first && last && *last < *first) return {};
    }
    if (!first || !last) return {};
    return Chord<T>{*first, *last, is_in_face || !(*first < *last)};
  }
};

// The convex hull of distinct points, by trying every triple. It has no edges if it is flat.
inline Solid<Integer> hull_of(const std::vector<Point>& points) {
  Solid<Integer> solid{points, {}, {}};
  std::vector<std::set<std::size_t>> faces_at(points.size());
  std::set<std::vector<std::size_t>> known;
  for (const Point& a : points)
    for (const Point& b : points)
      for (const Point& c : points) {
        const Point normal = (b - a).cross(c - a);
        const Integer offset = normal.dot(a);
        if (std::any_of(points.begin(), points.end(), [&](const Point& p) { return normal.dot(p) > offset; })) continue;
        std::vector<std::size_t> on;
        for (std::size_t k = 0; k < points.size(); ++k)
          if (normal.dot(points[k]) == offset) on.push_back(k);
        if (on.size() == points.size() || !known.insert(on).second) continue;
        for (const std::size_t k : on) faces_at[k].insert(solid.faces.size());
        solid.faces.emplace_back(normal, offset);
      }
  for (std::size_t a = 0; a < points.size(); ++a)
    for (std::size_t b = a + 1; b < points.size(); ++b)
      if (faces_at[a].size() >= 3 && faces_at[b].size() >= 3 &&
          std::count_if(faces_at[a].begin(), faces_at[a].end(), [&](auto f) { return faces_at[b].count(f); }) == 2)
        solid.edges.emplace_back(a, b);
  return solid;
}

// The numbers of the edges that the line meets of the solids that it is tangent to, or none if these are too few.
template <class T>
std::vector<std::size_t> tangent_edges(const std::vector<Solid<T>>& solids, const Line<T>& line, std::size_t at_least) {
  std::vector<bool> is_tangent;
  std::size_t missed = 0;
  for (const Solid<T>& solid : solids) {
    const std::optional<Chord<T>> chord = solid.clip(line);
    is_tangent.push_back(chord && chord->is_tangent);
    if (!is_tangent.back() && ++missed + at_least > solids.size()) return {};
  }
  std::vector<std::size_t> met;
  for (std::size_t k = 0, number = 0; k < solids.size(); ++k)
    for (const auto& [a, b] : solids[k].edges) {
      if (is_tangent[k] && line.meets(solids[k].points[a], solids[k].points[b])) met.push_back(number);
      ++number;
    }
  return met;
}

} // namespace oracle

#endif // LTS_TEST_TANGENT_ORACLE_H
