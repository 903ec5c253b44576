#ifndef LTS_TOOLKIT_PICTURES_PICTURE_H
#define LTS_TOOLKIT_PICTURES_PICTURE_H

#include <CGAL/Lines_through_segments_3/Cell_data.h>
#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace CGAL {
class Lines_through_segments_arrangements_3;
}

// An arrangement as plain rounded data, for drawing. Nothing here decides anything about the answer.
namespace CGAL::Lines_through_segments::internal {

struct Picture_point {
  double x, y;
};

struct Picture_window {
  Picture_point min, max;
};

// One that has no generators stands for no line, and is drawn only as a frame.
struct Picture_cell : Cell_data {
  // Samples in space, each from its first to its last point on a generator.
  std::vector<Approximate_segment> lines;
};

struct Picture_vertex : Picture_cell {
  Picture_point point;
};

// A conic arc, as a rational quadratic Bezier curve: its point at u in [0, 1] is
//   ((1-u)^2 source + 2u(1-u) pull + u^2 target) / ((1-u)^2 + 2u(1-u) pull_weight + u^2).
struct Picture_edge : Picture_cell {
  std::size_t source, target; // vertices
  Picture_point pull;         // The control point, times its weight.
  double pull_weight;
};

struct Picture_face : Picture_cell {
  struct Side {
    std::size_t edge;
    bool is_reversed;
  };

  std::vector<std::vector<Side>> cycles; // To be filled by the even-odd rule.
};

// A pair's picture is the square [0, 1]^2 of (s, t). A junction's is the unit disc: the (y, z) of the unit vectors with
// x >= 0. It has only the faces that stand for lines.
struct Picture {
  bool is_spherical = false;
  std::vector<std::size_t> segments; // The pair, as it was asked for, or those through the junction.
  std::vector<Picture_vertex> vertices;
  std::vector<Picture_edge> edges;
  std::vector<Picture_face> faces;

  Picture_window extent() const { return {is_spherical ? Picture_point{-1, -1} : Picture_point{0, 0}, {1, 1}}; }
};

// Hides `Lines_through_segments_arrangements_3`, whose numbering and exceptions it shares.
class Picture_source {
public:
  explicit Picture_source(std::vector<Rational_segment> segments, const Query& query = {});

  const std::vector<Junction>& junctions() const;

  // An edge or a face gets `samples` lines, and a vertex one. With 0, which is much faster, no cell gets any.
  Picture of_pair(std::size_t first, std::size_t second, std::size_t samples = 3) const;
  Picture of_junction(std::size_t junction, std::size_t samples = 3) const;

private:
  std::vector<Rational_segment> m_segments;
  std::shared_ptr<const Lines_through_segments_arrangements_3> m_arrangements;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_PICTURES_PICTURE_H
