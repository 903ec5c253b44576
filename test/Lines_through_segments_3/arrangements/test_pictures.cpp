#include "line_oracle.h"

#include <toolkit/pictures/drawing.h>
#include <toolkit/pictures/write_svg.h>

#include <gtest/gtest.h>

#include <sstream>

namespace {

using namespace line_oracle;
using namespace CGAL::Lines_through_segments::internal;

// Three lines of one ruling of x^2 + y^2 = z^2 + 1.
Segments skew_triple() { return {{{1, -3, -3}, {1, 3, 3}}, {{3, 1, -3}, {-3, 1, 3}}, {{-1, 9, -9}, {-1, -9, 9}}}; }

Vec3<double> at(const Rational_segment& s, double share) {
  const auto rounded = [](const Rational_point& p) {
    return Vec3<double>{p.x().to_double(), p.y().to_double(), p.z().to_double()};
  };
  return rounded(s[0]) * (1 - share) + rounded(s[1]) * share;
}

double distance(const Vec3<double>& p, const Vec3<double>& q, const Rational_segment& s) {
  const Vec3<double> normal = cross(q - p, at(s, 1) - at(s, 0));
  return std::abs(dot(at(s, 0) - p, normal)) / std::sqrt(dot(normal, normal));
}

double area(const Picture& picture, const Picture_window& window) {
  const Tracer tracer(picture, window, 1e-5);
  double sum = 0;
  for (const Picture_face& face : picture.faces)
    for (const auto& cycle : face.cycles) {
      const std::vector<Picture_point> points = tracer.polygon(cycle);
      for (std::size_t i = 0, j = points.size() - 1; i < points.size(); j = i++)
        sum += points[j].x * points[i].y - points[i].x * points[j].y;
    }
  return sum / 2;
}

std::string svg(const Picture& picture, const std::string& title,
                const std::optional<Picture_window>& window = std::nullopt) {
  std::ostringstream out;
  write_svg(out, picture, title, window);
  return out.str();
}

TEST(Picture, TracesTheHyperbolaOfASegment) {
  const Segments segments = skew_triple();
  const Picture picture = Picture_source(segments).of_pair(0, 1);
  std::size_t traced = 0;
  for (const Picture_edge& edge : picture.edges) {
    if (edge.inducers != Numbers{2}) continue;
    for (const Picture_point& p : Tracer(picture, picture.extent(), 1e-4).polyline(edge)) {
      EXPECT_LT(distance(at(segments[0], p.x), at(segments[1], p.y), segments[2]), 1e-12);
      ++traced;
    }
    ASSERT_EQ(edge.lines.size(), 3U);
    for (const Approximate_segment& line : edge.lines)
      for (const Approximate_point& p : {line[0], line[1]})
        EXPECT_NEAR(p.x() * p.x() + p.y() * p.y(), p.z() * p.z() + 1, 1e-12);
  }
  EXPECT_GT(traced, 30U);
}

TEST(Picture, HasFacesThatTileTheSquareOrTheDisc) {
  for (int seed = 0; seed < rounds(10); ++seed) {
    const Picture_source source(random_scene(seed, 8));
    const Picture square = source.of_pair(0, 1, 1);
    if (!square.faces.empty()) {
      EXPECT_NEAR(area(square, square.extent()), 1, 1e-9) << "seed " << seed;
    }
    if (source.junctions().empty()) continue;
    const Picture disc = source.of_junction(0, 1);
    EXPECT_NEAR(area(disc, disc.extent()), std::acos(-1.0), 1e-3) << "seed " << seed;
  }
}

TEST(Picture, StaysSmallAndNearUnderDeepZoom) {
  const Picture picture = Picture_source(skew_triple()).of_pair(0, 1, 0);
  const auto arc = std::find_if(picture.edges.begin(), picture.edges.end(),
                                [](const auto& edge) { return edge.inducers == Numbers{2}; });
  const Picture_point center = Tracer(picture, picture.extent(), 1e-4).polyline(*arc).at(5);
  const Picture_window window{{center.x - 1e-11, center.y - 1e-11}, {center.x + 1e-11, center.y + 1e-11}};
  const std::vector<Picture_point> points = Tracer(picture, window, 1e-14).polyline(*arc);
  EXPECT_LT(points.size(), 200U);
  for (const Picture_point& p : points) EXPECT_LT(std::hypot(p.x - center.x, p.y - center.y), 5e-11);
  EXPECT_NE(svg(picture, "", window).find("segment 2<"), std::string::npos);
}

TEST(Svg, KeepsATitleAsText) {
  const std::string document = svg(Picture_source(skew_triple()).of_pair(0, 1, 0), "<b a=\"&\">\x01\xC3(\xC3\xA9");
  EXPECT_NE(document.find("<title>&#60;b a=&#34;&#38;&#34;&#62;&#xFFFD;&#xFFFD;(\xC3\xA9</title>"), std::string::npos);
  EXPECT_EQ(document.find("<b"), std::string::npos);
}

TEST(Svg, RefusesAnEmptyWindow) {
  const Picture picture = Picture_source(skew_triple()).of_pair(0, 1, 0);
  EXPECT_THROW(svg(picture, "", Picture_window{{0, 0}, {0, 1}}), std::invalid_argument);
  EXPECT_THROW(svg(picture, "", Picture_window{{0, 1}, {1, 0}}), std::invalid_argument);
  EXPECT_THROW(svg(picture, "", Picture_window{{0, 0}, {1, std::nan("")}}), std::invalid_argument);
}

} // namespace
