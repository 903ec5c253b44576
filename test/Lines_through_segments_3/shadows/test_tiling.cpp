#include "scenes.h"

#include <CGAL/Lines_through_segments_3/Cut_scene.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/Shortcuts.h>

namespace shadow_tests {
namespace {

using internal::shadows::Layers;
using internal::shadows::Shortcuts;

Layers square(int reach) {
  Layers layers;
  layers.normal = {0, 0, 1};
  layers.outlines.push_back({0, 0, 1, Outline_kind::REGULUS});
  const Ring rim = rectangle(-reach, reach, -reach, reach, 0);
  for (std::size_t k = 0; k < 4; ++k) layers.strokes.push_back({rim[k], rim[(k + 1) % 4], Layers::FACE, 0});
  return layers;
}

// A parabola from p to q, closed by its chord. It is straight if the control point is on that line.
void add_bow(const Point& p, const Point& control, const Point& q, int pieces, Layers& layers) {
  layers.strokes.push_back({q, p, Layers::UMBRA, 1});
  layers.strokes.push_back({p, q, Layers::UMBRA, 1});
  for (int k = 1; k < pieces; ++k) {
    const Rational t(k, pieces);
    layers.strokes.back().inner.push_back(p + (control - p) * (2 * t * (1 - t)) + (q - p) * (t * t));
  }
}

// On a small lattice, they cross, touch, overlap and nest.
Layers bows(Dice& dice) {
  Layers layers = square(3);
  const auto point = [&] { return Point(dice.roll(-3, 3), dice.roll(-3, 3), 0); };
  for (int k = dice.roll(1, 3); k > 0; --k) {
    const Point p = point(), control = point(), q = point();
    add_bow(p, control, q, 8 * dice.roll(1, 5), layers);
    if (dice.roll(0, 2) == 0) add_bow(p, control + Vector(0, Rational(dice.roll(0, 1), 50), 0), q, 24, layers);
  }
  return layers;
}

Layers piece_by_piece(Layers layers) {
  for (const Layers::Stroke& stroke : std::exchange(layers.strokes, {}))
    for (std::size_t k = 1; k < stroke.size(); ++k)
      layers.strokes.push_back({stroke[k - 1], stroke[k], stroke.layers, stroke.outline});
  return layers;
}

void expect_the_tiles_of_its_pieces(const Layers& layers) {
  const std::vector<Region> found = tile(layers), expected = tile(piece_by_piece(layers));
  ASSERT_EQ(found.size(), expected.size());
  for (std::size_t k = 0; k < found.size(); ++k) {
    EXPECT_EQ(found[k].shade, expected[k].shade);
    EXPECT_EQ(found[k].rings, expected[k].rings);
    EXPECT_EQ(found[k].sides.size(), expected[k].sides.size());
  }
}

TEST(Shortcuts, ChangeNoRegion) {
  std::size_t spans = 0, pieces = 0;
  for (int seed = 0; seed < scaled(200); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Layers layers = bows(dice);
    expect_the_tiles_of_its_pieces(layers);
    spans += Shortcuts::find(layers.strokes, 0, 1).size(), pieces += piece_by_piece(layers).strokes.size();
  }
  EXPECT_LT(spans, pieces * 3 / 4);
}

Layers moved(Layers layers, const Rational& scale, const Rational& shift) {
  const Rational_kernel::Aff_transformation_3 move(scale, 0, 0, shift, 0, scale, 0, shift, 0, 0, 1, 0);
  for (Layers::Stroke& stroke : layers.strokes) {
    stroke.from = move(stroke.from), stroke.to = move(stroke.to);
    for (Point& p : stroke.inner) p = move(p);
  }
  return layers;
}

TEST(Shortcuts, ChangeNoRegionWhereDoublesTellNothing) {
  Dice dice(1);
  const Layers layers = bows(dice);
  const Rational huge = Rational(1e300) * 1e300;
  for (const Rational& scale : {huge, 1 / huge}) expect_the_tiles_of_its_pieces(moved(layers, scale, 0));
  for (const double size : {1e-12, 1e-14, 1e-30}) {
    Layers speck = moved(layers, size, 0);
    std::copy_n(layers.strokes.begin(), 4, speck.strokes.begin());
    expect_the_tiles_of_its_pieces(speck);
  }
}

TEST(Shortcuts, AreAsFewForAFineDrawingAnywhere) {
  for (const int pieces : {100, 10000}) {
    Layers layers = square(9);
    add_bow({-3, 0, 0}, {0, 5, 0}, {3, 1, 0}, pieces, layers);
    for (const double shift : {0.0, 1e30}) EXPECT_EQ(Shortcuts::find(moved(layers, 1, shift).strokes, 0, 1).size(), 8U);
  }
}

TEST(Fine_regions, AreCutIntoTrianglesThatKeepTheirShades) {
  Layers layers = square(9);
  add_bow({-9, 0, 0}, {0, 9, 0}, {9, 0, 0}, 3000, layers);
  Face_shadow shadow;
  shadow.shares = {0, 5.0 / 6, 1.0 / 6};
  shadow.regions = tile(layers);
  const Faces scene = faces_of({rectangle(-9, 9, -9, 9, 0)});
  Cut_scene cut(scene);
  cut.add(shadow);
  std::array<Rational, 3> areas;
  for (const auto& [corners, face, shade] : cut.pieces()) {
    const Rational area =
        twice_area({cut.points()[corners[0]], cut.points()[corners[1]], cut.points()[corners[2]]}).z() / 2;
    EXPECT_GT(area, 0);
    areas[int(shade)] += area;
  }
  const Rational under_the_chords = 54 * (1 - Rational(1, 3000 * 3000));
  EXPECT_EQ(areas, (std::array<Rational, 3>{0, 324 - under_the_chords, under_the_chords}));
}

} // namespace
} // namespace shadow_tests
