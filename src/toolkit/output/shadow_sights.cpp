#include <CGAL/Lines_through_segments_3/internal/numbers/truncated_difference.h>
#include <toolkit/output/shadow_sights.h>

#include <algorithm>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

using Edge = std::array<Vector, 2>;

double length_of(const Vector& v) { return std::sqrt(v.squared_length()); }

// The ends are moved in a little, since a side may end on one of its edges, where the sight is not determined.
std::vector<Vector> even_points(const std::vector<Vector>& path, std::size_t count) {
  std::vector<double> lengths{0};
  for (std::size_t k = 1; k < path.size(); ++k) lengths.push_back(lengths.back() + length_of(path[k] - path[k - 1]));
  std::vector<Vector> points;
  for (std::size_t k = 0; k < count && lengths.back() > 0; ++k) {
    const double at = lengths.back() * std::clamp(double(k) / std::max(double(count) - 1, 1.0), 1e-3, 1 - 1e-3);
    const std::size_t i = std::lower_bound(lengths.begin() + 1, lengths.end() - 1, at) - lengths.begin();
    points.push_back(path[i] + (path[i - 1] - path[i]) * ((lengths[i] - at) / (lengths[i] - lengths[i - 1])));
  }
  return points;
}

// Of the line from `p` through the edges, in either sense: towards an apex, or where the two most distinct planes meet.
Vector direction_through(const Vector& p, const std::vector<Edge>& edges) {
  std::vector<Vector> normals;
  Vector best = NULL_VECTOR;
  for (const auto& [a, b] : edges) {
    if (a == b) return unit(a - p);
    const Vector normal = unit(cross_product(a - p, b - p));
    for (const Vector& other : normals)
      if (const Vector line = cross_product(normal, other); line.squared_length() > best.squared_length()) best = line;
    normals.push_back(normal);
  }
  return unit(best);
}

double distance_to(const Edge& edge, const Vector& p, const Vector& direction) {
  const Vector along = edge[1] - edge[0], normal = cross_product(direction, along);
  if (normal.squared_length() == 0) return (edge[0] - p) * direction;
  return cross_product(edge[0] - p, along) * normal / normal.squared_length();
}

// To the first face of the lamp that is not nearer than `least`, as seen along the sight. Its rim counts generously.
double distance_to_lamp(const Faces& lamp, const Unit_frame& frame, const Vector& p, const Vector& direction,
                        double least) {
  std::optional<double> nearest;
  for (const std::vector<std::size_t>& corners : lamp.polygons())
    for (std::size_t k = 2; k < corners.size(); ++k) {
      const Vector a = frame(lamp.points()[corners[0]]) - p, b = frame(lamp.points()[corners[k - 1]]) - p,
                   c = frame(lamp.points()[corners[k]]) - p;
      const double u = determinant(direction, b, c), v = determinant(direction, c, a), w = determinant(direction, a, b);
      const double sum = u + v + w;
      if (sum == 0 || std::min({u / sum, v / sum, w / sum}) < -1e-3) continue;
      const double distance = determinant(a, b, c) / sum;
      if (distance > 0.999 * least) nearest = std::min(nearest.value_or(distance), distance);
    }
  return nearest.value_or(least);
}

} // namespace

Unit_frame::Unit_frame(const std::vector<Rational_point>& points) {
  if (points.empty()) return;
  std::array<Rational, 3> centre;
  Rational radius = 0;
  for (int k = 0; k < 3; ++k) {
    const auto [low, high] =
        std::minmax_element(points.begin(), points.end(), [&](const auto& p, const auto& q) { return p[k] < q[k]; });
    centre[k] = ((*low)[k] + (*high)[k]) / 2;
    radius = std::max(radius, (*high)[k] - centre[k]);
  }
  m_centre = {centre[0], centre[1], centre[2]};
  if (radius > 0) m_radius = radius;
  m_exponent = -internal::binary_exponent(m_radius);
  m_scaled_radius = internal::truncated_difference(m_radius, 0, m_exponent);
}

Vector Unit_frame::operator()(const Rational_point& p) const {
  const auto local = [&](int k) {
    return internal::truncated_difference(p[k], m_centre[k], m_exponent) / m_scaled_radius;
  };
  return {local(0), local(1), local(2)};
}

Rational_point Unit_frame::point(const Vector& local) const {
  return m_centre + Rational_kernel::Vector_3(local.x(), local.y(), local.z()) * m_radius;
}

Vector Unit_frame::direction(const Rational_kernel::Vector_3& v) {
  const Rational size = std::max({abs(v.x()), abs(v.y()), abs(v.z())});
  if (size == 0) return NULL_VECTOR;
  return unit({to_double(v.x() / size), to_double(v.y() / size), to_double(v.z() / size)});
}

std::vector<Grazing_sight> sights_along(const Shadow_region<Rational_point>& region, const Outline& side,
                                        const Light& light, const Unit_frame& frame, std::size_t count) {
  if (side.edges.empty()) return {};
  const std::vector<Rational_point>& ring = region.rings[side.ring];
  std::vector<Vector> path;
  for (std::size_t k = 0; k <= side.count; ++k) path.push_back(frame(ring[(side.first + k) % ring.size()]));
  std::vector<Edge> edges;
  edges.reserve(side.edges.size());
  for (const Rational_segment& edge : side.edges) edges.push_back({frame(edge.source()), frame(edge.target())});

  const bool is_sun = light.kind() == Light::DIRECTION;
  std::vector<Grazing_sight> sights;
  for (const Vector& p : even_points(path, count)) {
    const Vector direction = is_sun ? Unit_frame::direction(light.position() - ORIGIN) : direction_through(p, edges);
    Grazing_sight sight{p, p, {}};
    double reach = 0;
    for (const Edge& edge : edges) {
      const double distance = distance_to(edge, p, direction);
      sight.contacts.push_back(p + direction * distance);
      if (std::abs(distance) > std::abs(reach)) reach = distance;
    }
    const Vector ahead = reach < 0 ? -direction : direction;
    reach = std::abs(reach) + (is_sun ? 0.25 : 0);
    if (light.kind() == Light::LAMP) reach = distance_to_lamp(light.faces(), frame, p, ahead, reach);
    sight.to = p + ahead * reach;
    if (reach > 0 && std::isfinite(sight.to.squared_length())) sights.push_back(std::move(sight));
  }
  return sights;
}

} // namespace CGAL::Lines_through_segments::toolkit
