#ifndef LTS_TOOLKIT_PICTURES_DRAWING_H
#define LTS_TOOLKIT_PICTURES_DRAWING_H

#include <toolkit/pictures/Picture.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <vector>

// What any program needs to draw a `Picture`: polylines for a window at any zoom, and colours as 0xRRGGBB.
namespace CGAL::Lines_through_segments::internal {

// Within the window, a polyline is off by about `tolerance` at most. Outside, it is pushed onto a frame three times as
// large, so that deep zoom gives no huge coordinates, and a cycle still encloses the same part of the window.
class Tracer {
public:
  Tracer(const Picture& picture, const Picture_window& window, double tolerance)
      : m_picture(picture), m_window(window), m_size{window.max.x - window.min.x, window.max.y - window.min.y},
        m_tolerance(tolerance) {}

  std::vector<Picture_point> polyline(const Picture_edge& edge) const {
    const Picture_point &from = m_picture.vertices[edge.source].point, &to = m_picture.vertices[edge.target].point;
    std::vector<Picture_point> points{framed(from)};
    trace(from, edge.pull, edge.pull_weight, to, 0, points);
    return points;
  }

  std::vector<Picture_point> polygon(const std::vector<Picture_face::Side>& cycle) const {
    std::vector<Picture_point> points;
    for (const Picture_face::Side& side : cycle) {
      std::vector<Picture_point> part = polyline(m_picture.edges[side.edge]);
      if (side.is_reversed) std::reverse(part.begin(), part.end());
      points.insert(points.end(), part.begin(), part.end() - 1);
    }
    return points;
  }

private:
  static constexpr int deepest = 64; // Beyond it, doubles have no digits left.

  Picture_point framed(const Picture_point& p) const {
    return {std::clamp(p.x, m_window.min.x - m_size.x, m_window.max.x + m_size.x),
            std::clamp(p.y, m_window.min.y - m_size.y, m_window.max.y + m_size.y)};
  }

  // Halving gives two curves of the same form, each within the triangle of its ends and its control point.
  void trace(const Picture_point& from, const Picture_point& pull, double weight, const Picture_point& to, int depth,
             std::vector<Picture_point>& points) const {
    const auto control = [&](const Picture_point& end) {
      return Picture_point{(end.x + pull.x) / (1 + weight), (end.y + pull.y) / (1 + weight)};
    };
    const Picture_point early = control(from), late = control(to),
                        middle{(early.x + late.x) / 2, (early.y + late.y) / 2};
    const auto [left, right] = std::minmax({from.x, early.x, late.x, to.x});
    const auto [bottom, top] = std::minmax({from.y, early.y, late.y, to.y});
    const bool is_hidden =
        right < m_window.min.x || left > m_window.max.x || top < m_window.min.y || bottom > m_window.max.y;
    const double dx = to.x - from.x, dy = to.y - from.y;
    const bool is_flat =
        std::abs(dx * (middle.y - from.y) - dy * (middle.x - from.x)) <= m_tolerance * std::hypot(dx, dy);
    const bool is_small = (std::max)(right - left, top - bottom) <= m_tolerance;
    const bool is_short = right - left <= m_size.x && top - bottom <= m_size.y;
    if (is_hidden || is_small || (is_flat && is_short) || depth == deepest) {
      points.push_back(framed(to));
      return;
    }
    const double half = std::sqrt((1 + weight) / 2);
    trace(from, {early.x * half, early.y * half}, half, middle, depth + 1, points);
    trace(middle, {late.x * half, late.y * half}, half, to, depth + 1, points);
  }

  const Picture& m_picture;
  Picture_window m_window;
  Picture_point m_size;
  double m_tolerance;
};

// Hues a golden angle apart keep segments with close numbers distinct.
inline std::uint32_t segment_color(std::size_t segment) {
  const double hue = std::fmod(static_cast<double>(segment) * 0.381966011, 1.0) * 6,
               brightest = segment % 2 == 0 ? 215 : 165;
  std::uint32_t color = 0;
  for (const double offset : {5.0, 3.0, 1.0}) {
    const double phase = std::fmod(hue + offset, 6.0), dimming = std::clamp((std::min)(phase, 4 - phase), 0.0, 1.0);
    color = color << 8 | static_cast<std::uint32_t>(brightest * (1 - 0.88 * dimming));
  }
  return color;
}

// From white for the fewest generators to blue for the most.
inline std::uint32_t face_color(std::size_t generators, std::size_t fewest, std::size_t most) {
  const double share =
      most > fewest ? static_cast<double>(generators - fewest) / static_cast<double>(most - fewest) : 0;
  std::uint32_t color = 0;
  for (const double darkest : {96.0, 140.0, 190.0})
    color = color << 8 | static_cast<std::uint32_t>(255 + (darkest - 255) * share);
  return color;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_PICTURES_DRAWING_H
