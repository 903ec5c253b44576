#ifndef LTS_VIEWER_CHART_H
#define LTS_VIEWER_CHART_H

#include "Input.h"

#include <cstdint>
#include <optional>

namespace viewer {

// The colours of `lts plot`, as 0xRRGGBB.
std::uint32_t segment_rgb(std::size_t segment);
std::uint32_t face_rgb(std::size_t generators, std::size_t fewest, std::size_t most);

// A line of a chart: (s, t) on the square, or on the hemisphere the (y, z) of its unit direction.
struct Spot {
  double x = 0, y = 0;
};

using Spots = std::vector<Spot>;

// The lines of a shape, in a chart.
struct Trace {
  Spots spots;
  bool is_curve = false;
};

inline Vec on_hemisphere(const Spot& p) { return {std::sqrt(std::max(0.0, 1 - p.x * p.x - p.y * p.y)), p.x, p.y}; }

struct Cell {
  Numbers generators;
  Numbers inducers;       // The segments whose images run along it, apart from the chart's own.
  std::size_t weight = 0; // 0 among polytopes
  bool is_eligible = false;
};

struct Cell_id {
  int dimension = 0;
  std::size_t index = 0;
};

// The arrangement of a pair or of a junction, rounded.
class Chart {
public:
  struct Exact;

  // What is in sight, and the size of a pixel.
  struct Window {
    Spot min, max;
    double tolerance;
  };

  Chart(std::shared_ptr<const Exact> exact, std::shared_ptr<const Input> input, std::optional<Vec> center);

  // The pair, or those through the junction.
  const Numbers& segments() const;
  const std::vector<Cell>& cells(int dimension) const { return m_cells[dimension]; }
  const Cell& cell(const Cell_id& id) const { return m_cells[id.dimension][id.index]; }
  bool is_spherical() const { return m_center.has_value(); }

  // Whether no other segment has an image.
  bool is_blank() const;

  Spot vertex(std::size_t index) const;
  Spots edge(std::size_t index, const Window& window) const;
  std::vector<Spots> face(std::size_t index, const Window& window) const;
  std::optional<std::size_t> face_at(const Spot& spot) const;

  Stick line_at(const Spot& spot, const Numbers& generators) const;
  Shape shape_of(const Cell_id& id) const;

  // Whether its own segments are among the generators.
  bool is_met_by(const Numbers& generators) const;

  // Where the lines of a shape lie; nowhere unless they meet the pair or pass through the junction.
  Trace trace_of(const Shape& shape, const Numbers& generators) const;

private:
  Spots spots_inside(std::size_t face_index) const;

  std::shared_ptr<const Exact> m_exact;
  std::shared_ptr<const Input> m_input;
  std::optional<Vec> m_center;
  std::array<std::vector<Cell>, 3> m_cells;
};

// The junctions of an input, and its charts on request. Threads may share it.
class Atlas {
public:
  struct Junction {
    Vec point;
    Numbers segments;
  };

  Atlas(std::shared_ptr<const Input> input, const Question& question);

  const std::vector<Junction>& junctions() const { return m_junctions; }
  Chart of_pair(std::size_t first, std::size_t second) const;
  Chart of_junction(std::size_t junction) const;

  // A junction that all lines of the shape pass through: `preferred`, if that is one.
  std::optional<std::size_t> junction_on(const Shape& shape, const Numbers& generators,
                                         std::optional<std::size_t> preferred) const;

private:
  struct Exact;

  std::shared_ptr<const Exact> m_exact;
  std::shared_ptr<const Input> m_input;
  std::vector<Junction> m_junctions;
};

} // namespace viewer

#endif // LTS_VIEWER_CHART_H
