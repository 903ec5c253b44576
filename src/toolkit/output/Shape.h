#ifndef LTS_TOOLKIT_OUTPUT_SHAPE_H
#define LTS_TOOLKIT_OUTPUT_SHAPE_H

#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <CGAL/ch_graham_andrew.h>

#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::toolkit {

// What a mesh file shows of one element or one input segment.
class Shape {
public:
  // Groups are the kinds, and then the input.
  static constexpr std::uint32_t input_group = std::tuple_size_v<Kind_counts>, group_count = input_group + 1;

  std::uint32_t group = 0;
  std::vector<std::array<double, 3>> vertices;
  std::vector<std::array<std::uint32_t, 2>> edges;
  std::vector<std::array<std::uint32_t, 3>> triangles;

  void draw_input(const Rational_segment& segment) {
    start(input_group);
    add_edge(internal::rounded(segment.source()), internal::rounded(segment.target()));
  }

  // A cross with arms of length `arm` marks a point that lines pass in all directions.
  void draw(const Element& element, double arm) {
    start(static_cast<std::uint32_t>(element.kind()));
    if (element.kind() == Kind::LINE) {
      const auto [first, last] = element.approximate_ends();
      return add_edge(first, last);
    }
    if (element.kind() == Kind::REGULUS) return add_surface(element.sample_lines(13));
    if (element.kind() == Kind::PLANAR) return add_hull(element.left(), element.right());
    const std::vector<Approximate_point> points = element.approximate_points();
    if (element.kind() == Kind::THROUGH_SEGMENT) add_edge(points[0], points[1]);
    if (element.kind() == Kind::FAN || element.kind() == Kind::BRIDGE)
      for (const Approximate_point& p : points) add_vertex(p);
    if (element.kind() == Kind::FAN) triangles = {{0, 1, 2}};
    if (element.kind() == Kind::BRIDGE) edges = {{0, 1}, {2, 3}, {0, 2}, {0, 3}, {1, 2}, {1, 3}};
    if (element.kind() == Kind::THROUGH_POINT || element.kind() == Kind::THROUGH_SEGMENT)
      for (const Approximate_point& p : points) add_cross(p, arm);
  }

  // A free stretch reaches its stops, and the edges of cones take the place of a cross.
  void draw(const Tangent_element& tangent, double arm) {
    const auto cones = tangent.cones();
    if (tangent.kind() != Kind::LINE && cones.empty()) return draw(static_cast<const Element&>(tangent), arm);
    start(static_cast<std::uint32_t>(tangent.kind()));
    std::vector<Approximate_point> points = tangent.approximate_points();
    const auto stops = tangent.stops();
    for (const int end : {0, 1})
      if (const auto& stop = stops[end]) points[end] = internal::rounded(stop->point);
    if (points.size() == 2) add_edge(points[0], points[1]);
    for (const auto& cone : cones)
      for (const Rational_kernel::Vector_3& ray : cone) {
        const Vector reach = (internal::rounded(ORIGIN + ray) - ORIGIN) * arm;
        for (const Approximate_point& p : points) add_edge(p - reach, p + reach);
      }
  }

  void append_to(std::string& bytes) const {
    const Header header{group, size_of(vertices), size_of(edges), size_of(triangles)};
    const auto append = [&](const auto& items) {
      if (!items.empty()) bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof items[0]);
    };
    append(header), append(vertices), append(edges), append(triangles);
  }

  // Undoes one `append_to`, and returns the bytes that it took from the front.
  std::string_view take_from(std::string_view& bytes) {
    const std::string_view all = bytes;
    const auto take = [&](auto& items) {
      if (!items.empty()) std::memcpy(items.data(), bytes.data(), items.size() * sizeof items[0]);
      bytes.remove_prefix(items.size() * sizeof items[0]);
    };
    Header header{};
    take(header);
    group = header[0];
    vertices.resize(header[1]), edges.resize(header[2]), triangles.resize(header[3]);
    take(vertices), take(edges), take(triangles);
    return all.substr(0, all.size() - bytes.size());
  }

private:
  using Header = std::array<std::uint32_t, 4>;
  using Vector = Simple_cartesian<double>::Vector_3;

  template <class Items>
  static std::uint32_t size_of(const Items& items) {
    return static_cast<std::uint32_t>(items.size());
  }

  void start(std::uint32_t new_group) {
    group = new_group;
    vertices.clear(), edges.clear(), triangles.clear();
  }

  std::uint32_t add_vertex(const Approximate_point& p) {
    if (!std::isfinite(p.x()) || !std::isfinite(p.y()) || !std::isfinite(p.z()))
      throw std::range_error("a coordinate is too large for a mesh file; JSON Lines and CSV have no such limit");
    vertices.push_back({p.x(), p.y(), p.z()});
    return size_of(vertices) - 1;
  }

  void add_edge(const Approximate_point& p, const Approximate_point& q) {
    edges.push_back({add_vertex(p), add_vertex(q)});
  }

  void add_cross(const Approximate_point& p, double arm) {
    for (const Vector& v : {Vector(arm, 0, 0), Vector(0, arm, 0), Vector(0, 0, arm)}) add_edge(p - v, p + v);
  }

  // The rulings are cut too, since the strip between two of them is twisted.
  void add_surface(const std::vector<Approximate_segment>& rulings) {
    constexpr std::uint32_t cuts = 4;
    for (std::size_t k = 0; k < rulings.size(); ++k)
      for (std::uint32_t cut = 0; cut <= cuts; ++cut) {
        const double t = static_cast<double>(cut) / cuts;
        const std::uint32_t here =
            add_vertex(ORIGIN + (rulings[k].source() - ORIGIN) * (1 - t) + (rulings[k].target() - ORIGIN) * t);
        if (k == 0 || cut == 0) continue;
        const std::uint32_t beside = here - cuts - 1;
        triangles.push_back({beside - 1, beside, here});
        triangles.push_back({beside - 1, here, here - 1});
      }
  }

  void add_hull(std::vector<Rational_point> coplanar, const std::vector<Rational_point>& more) {
    coplanar.insert(coplanar.end(), more.begin(), more.end());
    Rational_kernel::Vector_3 normal = NULL_VECTOR;
    for (auto p = coplanar.begin(); p != coplanar.end() && normal == NULL_VECTOR; ++p)
      normal = cross_product(coplanar.back() - coplanar.front(), *p - coplanar.front());
    const int axis = !CGAL::is_zero(normal.x()) ? 0 : !CGAL::is_zero(normal.y()) ? 1 : 2;
    std::vector<Rational_kernel::Point_2> flat, hull;
    flat.reserve(coplanar.size());
    for (const Rational_point& p : coplanar) flat.emplace_back(p[(axis + 1) % 3], p[(axis + 2) % 3]);
    ch_graham_andrew(flat.begin(), flat.end(), std::back_inserter(hull));
    for (const Rational_kernel::Point_2& corner : hull) {
      const std::uint32_t k =
          add_vertex(internal::rounded(coplanar[std::find(flat.begin(), flat.end(), corner) - flat.begin()]));
      edges.push_back({k, (k + 1) % size_of(hull)});
    }
  }
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHAPE_H
