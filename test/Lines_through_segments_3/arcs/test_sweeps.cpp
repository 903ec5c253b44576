#include "arc_oracle.h"

#include <CGAL/Lines_through_segments_3/internal/arrangements/sweep_geodesics.h>

#include <gtest/gtest.h>

namespace {

using namespace arc_oracle;
using namespace CGAL::Lines_through_segments::internal;
using Numbers = std::vector<std::size_t>;

bool holds(const std::pair<double, double>& bounds, const Algebraic& x) {
  return Algebraic(Rational(bounds.first)) <= x && x <= Algebraic(Rational(bounds.second));
}

std::multiset<Numbers> swept(const std::vector<Graph>& graphs) {
  std::multiset<Numbers> found;
  sweep_arcs(graphs, [&](const Sweep_vertex& vertex) { found.insert(vertex.arcs); });
  return found;
}

TEST(Sweep_arcs, ReportsEachSharedVertexWithItsArcsAndBounds) {
  for (int seed = 0; seed < rounds(60); ++seed) {
    std::mt19937 random(seed);
    const std::vector<Graph> graphs = random_graphs(random, 12, true);
    auto expected = vertices(graphs);
    sweep_arcs(graphs, [&](const Sweep_vertex& vertex) {
      const auto match = std::find_if(expected.begin(), expected.end(), [&](const auto& entry) {
        return entry.second == vertex.arcs && holds(vertex.x, entry.first.first) && holds(vertex.y, entry.first.second);
      });
      ASSERT_TRUE(match != expected.end()) << "seed " << seed;
      EXPECT_GE(vertex.arcs.size(), 2U);
      expected.erase(match);
    });
    for (const auto& missed : expected) EXPECT_EQ(missed.second.size(), 1U) << "seed " << seed;
  }
}

// Intervals overflow, underflow or cancel on these images of the plane.
TEST(Sweep_arcs, IsUnchangedByExtremeScalesAndShifts) {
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
      EXPECT_EQ(swept(moved), swept(graphs)) << "seed " << seed;
    }
  }
}

using Vector = Vec3<Rational>;
using Line = std::array<Rational, 3>;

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
  sweep_geodesics(arcs, [&](const Numbers& through, const Vector& v) {
    EXPECT_TRUE(found.emplace(line_along(v), through).second);
  });
  EXPECT_EQ(found, expected);
}

TEST(Sweep_geodesics, ReportsEachSharedLineOnce) {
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

TEST(Sweep_geodesics, LeavesAShearThatPutsAVertexOnTheRim) {
  const Vector on_rim{-1009, 1, 0}, pole{-2 * 1009 * 1009, 1009, 1}, u{1, 0, 0}, v{0, 0, 1};
  for (const Vector& center : {on_rim, pole}) {
    expect_all_shared_lines({{center - u, center + u}, {center - v, center + v}});
    expect_all_shared_lines({{center, center + u}, {center, center + v}});
    expect_all_shared_lines({{center - u, center + u}, {center + u, center + v}});
  }
}

} // namespace
