#include "Chart.h"

#include "exact_input.h"

#include <toolkit/pictures/drawing.h>

namespace viewer {

using Lts::internal::Picture_point;
using Lts::internal::Tracer;

struct Chart::Exact {
  Lts::internal::Picture picture;
};

struct Atlas::Exact {
  Lts::internal::Picture_source source;
};

namespace {

constexpr Chart::Window whole{{-1, -1}, {1, 1}, 2e-4};

Spots to_spots(const std::vector<Picture_point>& points) {
  Spots spots;
  for (const Picture_point& p : points) spots.push_back({p.x, p.y});
  return spots;
}

Tracer tracer_of(const Lts::internal::Picture& picture, const Chart::Window& window) {
  return {picture, {{window.min.x, window.min.y}, {window.max.x, window.max.y}}, window.tolerance};
}

// The ascending x at which the cycles cross a horizontal line.
std::vector<double> crossings(const std::vector<Spots>& cycles, double y) {
  std::vector<double> xs;
  for (const Spots& cycle : cycles)
    for (std::size_t k = 0; k < cycle.size(); ++k)
      if (const Spot& p = cycle[k], &q = cycle[(k + 1) % cycle.size()]; (p.y > y) != (q.y > y))
        xs.push_back(p.x + (q.x - p.x) * (y - p.y) / (q.y - p.y));
  std::sort(xs.begin(), xs.end());
  return xs;
}

bool passes_through(const Shape& shape, const Vec& point) {
  return std::all_of(shape.lines.begin(), shape.lines.end(),
                     [&](const Stick& line) { return line.distance_of_line_to(point) < 1e-7; });
}

bool has_all(const Numbers& numbers, const Numbers& some) {
  return std::all_of(some.begin(), some.end(), [&](std::size_t number) { return has(numbers, number); });
}

} // namespace

std::uint32_t segment_rgb(std::size_t segment) { return Lts::internal::segment_color(segment); }

std::uint32_t face_rgb(std::size_t generators, std::size_t fewest, std::size_t most) {
  return Lts::internal::face_color(generators, fewest, most);
}

Chart::Chart(std::shared_ptr<const Exact> exact, std::shared_ptr<const Input> input, std::optional<Vec> center)
    : m_exact(std::move(exact)), m_input(std::move(input)), m_center(center) {
  const auto add = [&](int dimension, const Lts::Cell_data& data) {
    // An arrangement counts edges, and does not know which lines are tangent.
    const bool is_weighed = m_input->polytopes().empty();
    Cell cell{data.generators, {}, is_weighed ? data.weight : 0, is_weighed && data.is_eligible};
    for (const std::size_t inducer : data.inducers)
      if (!has(segments(), inducer)) cell.inducers.push_back(inducer);
    m_cells[dimension].push_back(std::move(cell));
  };
  for (const auto& cell : m_exact->picture.vertices) add(0, cell);
  for (const auto& cell : m_exact->picture.edges) add(1, cell);
  for (const auto& cell : m_exact->picture.faces) add(2, cell);
}

const Numbers& Chart::segments() const { return m_exact->picture.segments; }

bool Chart::is_blank() const {
  for (const std::vector<Cell>& cells : m_cells)
    for (const Cell& cell : cells)
      if (cell.generators.size() > segments().size()) return false;
  return true;
}

Spot Chart::vertex(std::size_t index) const {
  const Picture_point& p = m_exact->picture.vertices[index].point;
  return {p.x, p.y};
}

Spots Chart::edge(std::size_t index, const Window& window) const {
  const Lts::internal::Picture_edge& edge = m_exact->picture.edges[index];
  if (!is_spherical()) return to_spots(tracer_of(m_exact->picture, window).polyline(edge));
  // An arc that is straight on the disc is curved once the hemisphere turns, so it gets even steps.
  const Vec from = on_hemisphere(vertex(edge.source)), to = on_hemisphere(vertex(edge.target));
  const Vec middle = on_hemisphere({edge.pull.x, edge.pull.y});
  const int steps = static_cast<int>(std::clamp(length(middle - from) / std::sqrt(window.tolerance), 1.0, 400.0));
  Spots spots;
  for (int k = -steps; k <= steps; ++k) {
    const Vec p = unit(Stick{middle, k < 0 ? from : to}.at(std::abs(k) / static_cast<double>(steps)));
    spots.push_back({p.y, p.z});
  }
  return spots;
}

std::vector<Spots> Chart::face(std::size_t index, const Window& window) const {
  std::vector<Spots> cycles;
  for (const auto& sides : m_exact->picture.faces[index].cycles) {
    Spots& cycle = cycles.emplace_back();
    for (const auto& side : sides) {
      Spots part = edge(side.edge, window);
      if (side.is_reversed) std::reverse(part.begin(), part.end());
      cycle.insert(cycle.end(), part.begin(), part.end());
    }
  }
  return cycles;
}

std::optional<std::size_t> Chart::face_at(const Spot& spot) const {
  constexpr double reach = 1e-13;
  const Tracer tracer =
      tracer_of(m_exact->picture, {{spot.x - reach, spot.y - reach}, {spot.x + reach, spot.y + reach}, reach / 100});
  for (std::size_t index = 0; index < cells(2).size(); ++index) {
    std::vector<Spots> cycles;
    for (const auto& sides : m_exact->picture.faces[index].cycles) cycles.push_back(to_spots(tracer.polygon(sides)));
    const std::vector<double> xs = crossings(cycles, spot.y);
    if ((std::lower_bound(xs.begin(), xs.end(), spot.x) - xs.begin()) % 2 == 1) return index;
  }
  return {};
}

Stick Chart::line_at(const Spot& spot, const Numbers& generators) const {
  const std::vector<Stick>& all = m_input->segments();
  return spanning(m_center ? Stick{*m_center, *m_center + on_hemisphere(spot)}
                           : Stick{all[segments()[0]].at(spot.x), all[segments()[1]].at(spot.y)},
                  generators, all);
}

Spots Chart::spots_inside(std::size_t face_index) const {
  const std::vector<Spots> cycles = face(face_index, whole);
  double bottom = 1, top = -1;
  for (const Spots& cycle : cycles)
    for (const Spot& p : cycle) {
      bottom = std::min(bottom, p.y);
      top = std::max(top, p.y);
    }
  Spots spots;
  constexpr int rows = 30;
  for (int row = 0; row < rows; ++row) {
    const double y = bottom + (top - bottom) * (row + 0.5) / rows, share = std::fmod(0.3 + row * 0.618034, 1.0);
    const std::vector<double> xs = crossings(cycles, y);
    for (std::size_t k = 0; k + 1 < xs.size(); k += 2) spots.push_back({xs[k] + (xs[k + 1] - xs[k]) * share, y});
  }
  return spots;
}

Shape Chart::shape_of(const Cell_id& id) const {
  Spots spots;
  if (id.dimension == 0) spots = {vertex(id.index)};
  if (id.dimension == 2) spots = spots_inside(id.index);
  if (id.dimension == 1) {
    const Spots curve = edge(id.index, whole);
    constexpr int steps = 24;
    for (int k = 0; k <= steps; ++k) {
      const double position = static_cast<double>(curve.size() - 1) * k / steps;
      const std::size_t before = std::min(static_cast<std::size_t>(position), curve.size() - 2);
      const Spot &p = curve[before], &q = curve[before + 1];
      const double share = position - static_cast<double>(before);
      spots.push_back({p.x + (q.x - p.x) * share, p.y + (q.y - p.y) * share});
    }
  }
  Shape shape;
  shape.is_ruled = id.dimension == 1;
  if (m_center) shape.apex = {*m_center};
  if (!cell(id).generators.empty())
    for (const Spot& spot : spots) shape.lines.push_back(line_at(spot, cell(id).generators));
  return shape;
}

bool Chart::is_met_by(const Numbers& generators) const { return has_all(generators, segments()); }

Trace Chart::trace_of(const Shape& shape, const Numbers& generators) const {
  if (!is_met_by(generators) || (m_center && !passes_through(shape, *m_center))) return {};
  Spots spots;
  for (const Stick& line : shape.lines) {
    const Vec direction = unit(line.step());
    const double side = std::tuple(direction.x, direction.y, direction.z) < std::tuple(0.0, 0.0, 0.0) ? -1 : 1;
    const auto parameter = [&](int k) { return contact(line, m_input->segments()[segments()[k]]); };
    spots.push_back(m_center ? Spot{direction.y * side, direction.z * side} : Spot{parameter(0), parameter(1)});
  }
  return {spots, shape.is_ruled};
}

Atlas::Atlas(std::shared_ptr<const Input> input, const Question& question)
    : m_exact(std::make_shared<const Exact>(
          Exact{Lts::internal::Picture_source(input->exact().segments, query_of(question))})),
      m_input(std::move(input)) {
  for (const Lts::Junction& junction : m_exact->source.junctions())
    m_junctions.push_back({m_input->exact().place(junction.point), junction.segments});
}

Chart Atlas::of_pair(std::size_t first, std::size_t second) const {
  return {std::make_shared<const Chart::Exact>(Chart::Exact{m_exact->source.of_pair(first, second, 0)}), m_input, {}};
}

Chart Atlas::of_junction(std::size_t junction) const {
  return {std::make_shared<const Chart::Exact>(Chart::Exact{m_exact->source.of_junction(junction, 0)}), m_input,
          m_junctions.at(junction).point};
}

std::optional<std::size_t> Atlas::junction_on(const Shape& shape, const Numbers& generators,
                                              std::optional<std::size_t> preferred) const {
  std::optional<std::size_t> found;
  for (std::size_t k = 0; k < m_junctions.size(); ++k)
    if ((!found || k == preferred) && has_all(generators, m_junctions[k].segments) &&
        passes_through(shape, m_junctions[k].point))
      found = k;
  return found;
}

} // namespace viewer
