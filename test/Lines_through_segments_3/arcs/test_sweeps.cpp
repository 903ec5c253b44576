#include "arc_oracle.h"

#include <CGAL/Lines_through_segments_3/internal/arrangements/arrange.h>

#include <gtest/gtest.h>

namespace {

using namespace arc_oracle;
using namespace CGAL::Lines_through_segments;
using namespace CGAL::Lines_through_segments::internal;
using Numbers = std::vector<std::size_t>;

auto swept(const std::vector<Graph>& graphs) {
  images::Numbered<Planar_image> images;
  for (const auto& [a, b, c, d, x_min, x_max] : graphs) {
    Planar_image& image = images.emplace_back(images.size(), Planar_image()).second;
    if (x_min == x_max)
      image.points.emplace_back(x_min, -(b * x_min + d) / (a * x_min + c));
    else
      image.arcs.emplace_back(a, b, c, d, x_min, x_max);
  }
  std::map<Place, Numbers> found;
  const auto arrangement = images::arrange(images);
  for (const auto& vertex : arrangement->vertex_handles())
    found[{vertex->point().x().exact(), vertex->point().y().exact()}] = vertex->data().generators;
  return found;
}

std::vector<Numbers> generators_in_order(const std::vector<Graph>& graphs) {
  std::vector<Numbers> all;
  for (const auto& vertex : swept(graphs)) all.push_back(vertex.second);
  return all;
}

TEST(Square, HasEachEndAndCrossingWithItsArcs) {
  for (int seed = 0; seed < rounds(60); ++seed) {
    std::mt19937 random(seed);
    const std::vector<Graph> graphs = random_graphs(random, 12, true);
    EXPECT_EQ(swept(graphs), vertices(graphs)) << "seed " << seed;
  }
}

// Intervals overflow, underflow or cancel on these images of the plane.
TEST(Square, IsUnchangedByExtremeScalesAndShifts) {
  const Rational huge = Rational(1e200) * Rational(1e200) / 3;
  const std::pair<Rational, Rational> maps[] = {
      {huge, 0}, {1 / huge, 0}, {Rational(1e200), 0}, {1, Rational(1e30) / 7}, {1 / huge, 1}};
  for (int seed = 0; seed < rounds(10); ++seed) {
    std::mt19937 random(seed);
    const std::vector<Graph> graphs = random_graphs(random, 10, true);
    for (const auto& [scale, shift] : maps) {
      std::vector<Graph> moved;
      for (const Graph& f : graphs) {
        const Rational b = f.b * scale, c = f.c * scale, d = f.d * scale * scale;
        moved.push_back({f.a, b - f.a * shift, c - f.a * shift, d + (f.a * shift - b - c) * shift,
                         f.x_min * scale + shift, f.x_max * scale + shift});
      }
      EXPECT_EQ(generators_in_order(moved), generators_in_order(graphs)) << "seed " << seed;
    }
  }
}

using Vector = Vec3<Rational>;
using Line = std::array<Rational, 3>;

// The lines through the origin and a segment.
struct Geodesic {
  Vector from, to;
};

Line line_along(const Vector& v) {
  const Rational& lead = v.x != 0 ? v.x : v.y != 0 ? v.y : v.z;
  return {v.x / lead, v.y / lead, v.z / lead};
}

bool is_null(const Vector& v) { return dot(v, v) == 0; }

bool holds(const Geodesic& arc, const Vector& v) {
  return dot(cross(arc.from, arc.to), v) == 0 && dot(cross(arc.from, v), cross(v, arc.to)) >= 0;
}

bool overlap(const Geodesic& f, const Geodesic& g) {
  const auto is_inside = [](const Geodesic& arc, const Vector& v) {
    return dot(cross(arc.from, v), cross(v, arc.to)) > 0;
  };
  return is_null(cross(cross(f.from, f.to), cross(g.from, g.to))) &&
         (is_inside(f, g.from) || is_inside(f, g.to) || is_inside(f, g.from + g.to) || is_inside(g, f.from + f.to));
}

void expect_all_shared_lines(const std::vector<Geodesic>& arcs) {
  std::map<Line, Numbers> expected, found;
  for (const Geodesic& f : arcs)
    for (const Geodesic& g : arcs)
      for (const Vector& v : {f.from, f.to, cross(cross(f.from, f.to), cross(g.from, g.to))}) {
        if (is_null(v) || !holds(f, v) || !holds(g, v) || &f == &g) continue;
        Numbers through;
        for (std::size_t i = 0; i < arcs.size(); ++i)
          if (holds(arcs[i], v)) through.push_back(i);
        expected[line_along(v)] = through;
      }
  images::Numbered<Spherical_image> images;
  for (const auto& [from, to] : arcs)
    images.emplace_back(images.size(),
                        images::spherical_image({0, 0, 0}, {{from.x, from.y, from.z}, {to.x, to.y, to.z}}));
  const auto arrangement = images::arrange(images);
  for (const auto& vertex : arrangement->vertex_handles()) {
    const Spherical_point& d = vertex->point();
    if (vertex->data().generators.size() < 2) continue;
    EXPECT_TRUE(found.emplace(line_along({d.dx(), d.dy(), d.dz()}), vertex->data().generators).second);
  }
  EXPECT_EQ(found, expected);
}

TEST(Hemisphere, HasEachSharedLineOnce) {
  for (int seed = 0; seed < rounds(60); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const auto coordinate = [&] { return Rational(pick(random, -1 - seed % 2, 1 + seed % 2), 3); };
    std::vector<Geodesic> arcs;
    while (arcs.size() < 10) {
      const Geodesic f{{coordinate(), coordinate(), coordinate()}, {coordinate(), coordinate(), coordinate()}};
      if (!is_null(cross(f.from, f.to)) &&
          std::none_of(arcs.begin(), arcs.end(), [&](const Geodesic& g) { return overlap(f, g); }))
        arcs.push_back(f);
    }
    expect_all_shared_lines(arcs);
  }
}

TEST(Hemisphere, HasVerticesOnTheRimAndAtThePole) {
  const Vector on_rim{0, -3, 1}, pole{0, 0, -3}, u{1, 0, 0}, v{1, 1, 0};
  for (const Vector& center : {on_rim, pole}) {
    expect_all_shared_lines({{center - u, center + u}, {center - v, center + v}});
    expect_all_shared_lines({{center, center + u}, {center, center + v}});
    expect_all_shared_lines({{center - u, center + u}, {center + u, center + v}});
  }
}

} // namespace
