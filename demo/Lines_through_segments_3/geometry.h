#ifndef LTS_VIEWER_GEOMETRY_H
#define LTS_VIEWER_GEOMETRY_H

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

// Rounded geometry, for drawing and picking. Nothing here decides anything about the answer.
namespace viewer {

using Numbers = std::vector<std::size_t>;

inline bool has(const Numbers& numbers, std::size_t number) {
  return std::find(numbers.begin(), numbers.end(), number) != numbers.end();
}

struct Vec {
  double x = 0, y = 0, z = 0;

  Vec operator+(const Vec& v) const { return {x + v.x, y + v.y, z + v.z}; }
  Vec operator-(const Vec& v) const { return {x - v.x, y - v.y, z - v.z}; }
  Vec operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
};

inline double dot(const Vec& u, const Vec& v) { return u.x * v.x + u.y * v.y + u.z * v.z; }
inline double length(const Vec& v) { return std::sqrt(dot(v, v)); }
inline Vec unit(const Vec& v) { return length(v) > 0 ? v * (1 / length(v)) : v; }
inline Vec cross(const Vec& u, const Vec& v) {
  return {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
}

// A segment, or the part of a line that is drawn.
struct Stick {
  Vec from, to;

  Vec step() const { return to - from; }
  Vec at(double t) const { return from + step() * t; }
  Stick lengthened(double margin) const { return {from - unit(step()) * margin, to + unit(step()) * margin}; }
  double distance_of_line_to(const Vec& p) const { return length(cross(unit(step()), p - from)); }
};

// The parameter of the point of `segment` that is nearest to `line`.
inline double contact(const Stick& line, const Stick& segment) {
  const Vec normal = cross(unit(line.step()), segment.step());
  const double size = dot(normal, normal);
  if (size <= 1e-24 * dot(segment.step(), segment.step())) return 0.5;
  return std::clamp(dot(cross(unit(line.step()), line.from - segment.from), normal) / size, 0.0, 1.0);
}

// The part of a line from its first to its last contact with the generators, or a short piece around a single contact.
inline Stick spanning(const Stick& line, const Numbers& generators, const std::vector<Stick>& segments) {
  const Vec direction = unit(line.step());
  double low = HUGE_VAL, high = -HUGE_VAL;
  for (const std::size_t number : generators) {
    const double position = dot(segments[number].at(contact(line, segments[number])) - line.from, direction);
    low = std::min(low, position);
    high = std::max(high, position);
  }
  if (generators.empty()) return line;
  const double margin = high - low < 1e-6 ? 0.2 : 0;
  return {line.from + direction * (low - margin), line.from + direction * (high + margin)};
}

// Coplanar points, in order around their centroid.
inline std::vector<Vec> in_circular_order(std::vector<Vec> points) {
  Vec center, first, normal;
  for (const Vec& p : points) center = center + p * (1.0 / static_cast<double>(points.size()));
  for (const Vec& p : points)
    if (length(p - center) > length(first)) first = p - center;
  for (const Vec& p : points)
    if (length(cross(first, p - center)) > length(normal)) normal = cross(first, p - center);
  const Vec second = cross(unit(normal), first);
  const auto angle = [&](const Vec& p) { return std::atan2(dot(p - center, second), dot(p - center, first)); };
  std::sort(points.begin(), points.end(), [&](const Vec& p, const Vec& q) { return angle(p) < angle(q); });
  return points;
}

// A set of lines, as it is drawn.
struct Shape {
  std::vector<Stick> lines;
  bool is_ruled = false;                  // The lines are in order, and sweep a surface.
  std::vector<Vec> apex;                  // The point that all of them pass through, if there is one.
  std::vector<std::vector<Vec>> polygons; // The outline of a wider family.
};

} // namespace viewer

#endif // LTS_VIEWER_GEOMETRY_H
