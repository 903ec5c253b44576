#include "scenes.h"

#include <CGAL/Lines_through_segments_3/internal/shadows/lamps/Untangler.h>

namespace shadow_tests {
namespace {

// The parabola y = 1 + x (8 - x) / 8 from x = 0 to 8, drawn coarsely beside some corners.
Ring parabola_beside(const Ring& corners) {
  using namespace internal::shadows;
  using internal::Exact;
  const std::array<Point, 3> triangle{{{0, 0, 0}, {16, 0, 0}, {0, 16, 0}}};
  const Fine_scene scene({{triangle.begin(), triangle.end()}, {{0, 1, 2}}, {}}, {});
  const Curve_set set(Node_set(scene), scene.triangles()[0].corners);
  const auto place = [](int x, int y) { return Place{Exact(16 - x - y), Exact(x), Exact(y)}; };
  const Curve curve({place(0, 1), place(4, 5), place(8, 1)}, {});
  Budget budget(0, 1000);
  Arc_drawer drawer(set, 100, budget);
  drawer.add({&curve, 0, Exact(0), Exact(1), {{0, 1, 0}, {8, 1, 0}}});
  std::vector<Drawn_arc> arcs = drawer.draw();
  Untangler(set, triangle, budget, arcs, corners).run();
  Ring points{arcs[0].points[0]};
  for (const Drawn_arc& arc : arcs) points.insert(points.end(), arc.points.begin() + 1, arc.points.end());
  for (const Point& p : points) EXPECT_EQ(p.y(), 1 + p.x() * (8 - p.x()) / 8);
  EXPECT_EQ(std::adjacent_find(points.begin(), points.end(), std::greater_equal<>()), points.end());
  return points;
}

Point on_parabola(const Rational& x, const Rational& lift = 0) { return {x, 1 + x * (8 - x) / 8 + lift, 0}; }

TEST(Drawn_arcs, LeaveEachCornerOnItsTrueSide) {
  const Rational hair = std::ldexp(1.0, -200);
  for (const Rational& x : {Rational(1, 3), Rational(22, 3), Rational(1e-20)}) {
    const Point under = on_parabola(x, -hair), over = on_parabola(x, hair);
    const Ring drawing = turned_over(parabola_beside({under, over}));
    EXPECT_EQ(winding({drawing}, under), 1);
    EXPECT_EQ(winding({drawing}, over), 0);
    EXPECT_EQ(parabola_beside({over}), parabola_beside({}));
  }
}

TEST(Drawn_arcs, PassThroughCornersThatTouchThemAndBendBetweenThese) {
  const Ring corners{on_parabola(0), on_parabola(Rational(1, 3)), on_parabola(Rational(2, 5))};
  const Ring drawing = parabola_beside(corners);
  const auto place = [&](int k) { return std::find(drawing.begin(), drawing.end(), corners[k]); };
  EXPECT_GT(place(1) - place(0), 1);
  EXPECT_GT(place(2) - place(1), 1);
  EXPECT_NE(place(2), drawing.end());
}

} // namespace
} // namespace shadow_tests
