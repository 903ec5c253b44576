#include <CGAL/Lines_through_segments_3/internal/arrangements/boundaries.h>
#include <CGAL/Lines_through_segments_3/internal/arrangements/rational_geometry.h>
#include <CGAL/Lines_through_segments_arrangements_3.h>
#include <toolkit/pictures/Picture.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace CGAL::Lines_through_segments::internal {

namespace pictures {

using images::Vector;

inline double rounded(const Algebraic& x) { return CGAL::to_double(arcs::enclose(x)); }

inline Vec3<double> unit_vector(const Vector& v) {
  const Vector u = images::normalized(v);
  const Vec3<double> w{u.x.to_double(), u.y.to_double(), u.z.to_double()};
  return w * (1 / std::sqrt(dot(w, w)));
}

inline Picture_point place_of(const Planar_point& p) {
  return {rounded(p.rep().exact_x()), rounded(p.rep().exact_y())};
}

inline Picture_point place_of(const Spherical_point& p) {
  const Vec3<double> u = unit_vector(images::vector_of(p));
  return {u.y, u.z};
}

// In the box of its ends, an arc is v / (1 - v) = k u / (1 - u), where k is the ratio of a x + c at the two ends. The
// tangents at the ends meet at (u, v) = (1, k) / (1 + k).
inline void bend(Picture_edge& edge, Planar_arrangement::Halfedge_const_handle halfedge, const Picture_point& from,
                 const Picture_point& to) {
  const Planar_arc& arc = halfedge->curve();
  const auto denominator = [&](const Planar_point& p) { return rounded(p.rep().exact_x() * arc.a() + arc.c()); };
  const double ratio =
      arc.is_linear() ? 1 : denominator(halfedge->target()->point()) / denominator(halfedge->source()->point());
  const double k = std::isnan(ratio) ? 1 : std::clamp(std::abs(ratio), 1e-100, 1e100), scale = 0.5 / std::sqrt(k);
  edge.pull = {(k * from.x + to.x) * scale, (from.y + k * to.y) * scale};
  edge.pull_weight = (1 + k) * scale;
}

// A circular arc is pulled by its midpoint, with the cosine of half its angle.
inline void bend(Picture_edge& edge, Spherical_arrangement::Halfedge_const_handle halfedge, const Picture_point&,
                 const Picture_point&) {
  const Vector from = images::vector_of(halfedge->source()->point()),
               to = images::vector_of(halfedge->target()->point());
  const Vec3<double> u = unit_vector(from), v = unit_vector(to);
  const Vec3<double> bisector = dot(u, v) > 0 ? u + v : cross(unit_vector(cross(from, to)), u - v);
  const Vec3<double> middle = bisector * (1 / std::sqrt(dot(bisector, bisector)));
  edge.pull = {middle.y, middle.z};
  edge.pull_weight = (std::max)(0.0, dot(middle, u));
}

inline Vec3<double> rounded(const Rational_point& p) {
  return {p.x().to_double(), p.y().to_double(), p.z().to_double()};
}

inline Vec3<double> rounded(const Algebraic_point& p) { return {rounded(p.x()), rounded(p.y()), rounded(p.z())}; }

inline double length(const Vec3<double>& v) { return std::hypot(v.x, v.y, v.z); }

struct Rounded_line {
  Vec3<double> origin, direction; // A unit vector, or null if doubles cannot tell it.
};

inline Rounded_line rounded(const Rational_segment& line) {
  return {rounded(line.source()), unit_vector(images::along(line))};
}

inline Rounded_line rounded(const Algebraic_line& line) {
  const auto is_rational = [](const Algebraic_point& p) {
    return !p.x().is_extended() && !p.y().is_extended() && !p.z().is_extended();
  };
  const auto exact = [](const Algebraic_point& p) { return Rational_point(p.x().a0(), p.y().a0(), p.z().a0()); };
  if (is_rational(line[0]) && is_rational(line[1])) return rounded(Rational_segment(exact(line[0]), exact(line[1])));
  const Vec3<double> origin = rounded(line[0]), step = rounded(line[1]) - origin;
  return {origin, step * (std::isnormal(length(step)) ? 1 / length(step) : 0.0)};
}

// The part of a line that spans its contacts. If they are one point, it is as long as the longest generator.
inline Approximate_segment spanning(const Rounded_line& line, const std::vector<std::size_t>& generators,
                                    const std::vector<Rational_segment>& segments) {
  constexpr double invisible = 1e-9;
  const Vec3<double>& direction = line.direction;
  double low = 0, high = 0, longest = 0;
  const auto cover = [&](const Vec3<double>& offset) {
    low = (std::min)(low, dot(offset, direction));
    high = (std::max)(high, dot(offset, direction));
  };
  for (const std::size_t number : generators) {
    const Vec3<double> from = rounded(segments[number].source()) - line.origin,
                       to = rounded(segments[number].target()) - line.origin;
    const double from_distance = length(cross(from, direction)), to_distance = length(cross(to, direction));
    longest = (std::max)(longest, length(to - from));
    if (from_distance + to_distance > invisible * length(to - from)) {
      cover(from + (to - from) * (from_distance / (from_distance + to_distance)));
    } else {
      cover(from);
      cover(to);
    }
  }
  if (high - low <= invisible * longest) {
    high = longest > 0 ? longest / 2 : 1;
    low = -high;
  }
  const Vec3<double> first = line.origin + direction * low, last = line.origin + direction * high;
  return {{first.x, first.y, first.z}, {last.x, last.y, last.z}};
}

template <class Cells>
Picture picture_of(const Cells& cells, const std::vector<Rational_segment>& segments, std::size_t samples) {
  using Halfedge = typename Cells::Halfedge_const_handle;
  const auto& arrangement = cells.arrangement();
  const auto sampled = [&](const auto& cell) {
    Picture_cell result{cell->data(), {}};
    for (const Rational_segment& line : cells.sample_lines(cell, samples))
      result.lines.push_back(spanning(rounded(line), result.generators, segments));
    return result;
  };
  Picture picture;
  std::unordered_map<const void*, std::size_t> vertex_numbers;
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
    vertex_numbers[&*vertex] = picture.vertices.size();
    Picture_cell cell{vertex->data(), {}};
    if (samples > 0)
      if (const auto line = cells.line(vertex))
        cell.lines.push_back(spanning(rounded(*line), cell.generators, segments));
    picture.vertices.push_back({std::move(cell), place_of(vertex->point())});
  }
  std::unordered_map<const void*, Picture_face::Side> sides;
  for (auto next = arrangement.edges_begin(); next != arrangement.edges_end(); ++next) {
    const Halfedge halfedge(next);
    sides[&*halfedge] = {picture.edges.size(), false};
    sides[&*halfedge->twin()] = {picture.edges.size(), true};
    Picture_edge edge{
        sampled(halfedge), vertex_numbers[&*halfedge->source()], vertex_numbers[&*halfedge->target()], {0, 0}, 1};
    bend(edge, halfedge, picture.vertices[edge.source].point, picture.vertices[edge.target].point);
    picture.edges.push_back(std::move(edge));
  }
  for (auto next = arrangement.faces_begin(); next != arrangement.faces_end(); ++next) {
    const typename Cells::Face_const_handle face(next);
    if (face->data().generators.empty()) continue;
    picture.faces.push_back({sampled(face), {}});
    for (const auto& cycle : images::boundary_cycles<Halfedge>(face)) {
      auto& drawn = picture.faces.back().cycles.emplace_back();
      for (const Halfedge& halfedge : cycle) drawn.push_back(sides[&*halfedge]);
    }
  }
  return picture;
}

} // namespace pictures

Picture_source::Picture_source(std::vector<Rational_segment> segments, const Query& query)
    : m_segments(std::move(segments)),
      m_arrangements(std::make_shared<const Lines_through_segments_arrangements_3>(m_segments, query)) {}

const std::vector<Junction>& Picture_source::junctions() const { return m_arrangements->junctions(); }

Picture Picture_source::of_pair(std::size_t first, std::size_t second, std::size_t samples) const {
  Picture picture = pictures::picture_of(m_arrangements->of_pair(first, second), m_segments, samples);
  picture.segments = {first, second};
  return picture;
}

Picture Picture_source::of_junction(std::size_t junction, std::size_t samples) const {
  Picture picture = pictures::picture_of(m_arrangements->of_junction(junction), m_segments, samples);
  picture.is_spherical = true;
  picture.segments = junctions()[junction].segments;
  return picture;
}

} // namespace CGAL::Lines_through_segments::internal
