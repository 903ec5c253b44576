#include "scenes.h"

#include <sstream>
#include <utility>

namespace viewer {

namespace {

// Segments 0 to 3 lie on z = -xy/8. Segments 4 and 5 cross at a point in the plane of segments 0 and 6.
constexpr const char* tour = R"(
-8 -4 -4     -8 4 4
8 -4 4       8 4 -4
-4 -4 -2     -4 0 0
4 -4 2       4 -1 0.5
1 2 -2       7 -2 -2
6 4 -2       2 -4 -2
-2 0.5 -0.5  -2 2 1
0 3 -3       3 2 5
)";

// Segments of one ruling of a hyperboloid about the z-axis: through the points (c, s, 0) of its waist and their three
// quarter turns. A step of (-s, c, rise) leads along one; its ends are `low` and `high` steps from the waist.
std::string rulings(std::vector<std::pair<int, int>> waist, int rise, double low, double high) {
  std::ostringstream table;
  for (int turn = 0; turn < 4; ++turn)
    for (std::pair<int, int>& point : waist) {
      const auto [c, s] = point;
      for (const double steps : {low, high})
        table << c - steps * s << ' ' << s + steps * c << ' ' << steps * rise << ' ';
      table << '\n';
      point = {-s, c};
    }
  return table.str();
}

// Rulings of z = xy/4, of different lengths.
constexpr const char* paraboloid = R"(
-4 -4 4     -4 4 -4
-2 -4 2     -2 2 -1
0 -3 0      0 4 0
2 -2 -1     2 3 3/2
4 -4 -4     4 4 4
)";

// Three by three segments, in each of two parallel planes.
std::string grid() {
  std::ostringstream table;
  for (const int z : {0, 7})
    for (const bool is_along_x : {true, false})
      for (const int k : {-3, 0, 3}) {
        for (const int end : {-5, 5})
          table << (is_along_x ? end : k) << ' ' << (is_along_x ? k : end) << ' ' << z << ' ';
        table << '\n';
      }
  return table.str();
}

constexpr const char* polytopes = R"(
v -9 -1 -2
v -6 2 -1
v -7 -2 2
v -9 2 2
f 1 2 3
f 1 2 4
f 1 3 4
f 2 3 4
v -1 1 0
v -5 1 1
v -3 3 1
v -3 -1 0
v -3 0 3
v -3 2 -2
f 5 7 9
f 7 6 9
f 6 8 9
f 8 5 9
f 5 7 10
f 7 6 10
f 6 8 10
f 8 5 10
v 1 -2 -2
v 4 -2 -2
v 4 1 -2
v 1 1 -2
v 1 -2 1
v 4 -2 1
v 4 1 1
v 1 1 1
f 11 12 13 14
f 15 16 17 18
f 11 12 16 15
f 12 13 17 16
f 13 14 18 17
f 14 11 15 18
v 6 -1 -1
v 9 -2 0
v 8 3 -2
v 7 1 3
f 19 20 21
f 19 20 22
f 19 21 22
f 20 21 22
)";

Scene scene(const char* key, const char* title, const std::string& text, const Numbers& pair, double yaw, double pitch,
            const char* caption) {
  return {key, title, caption, {{key, text}}, {}, Question(), pair, yaw, pitch};
}

} // namespace

std::vector<Scene> built_in_scenes() {
  std::vector<Scene> scenes{
      scene("tour", "A first look", tour, {0, 1}, -2.0, 0.2,
            "A line through segments 0 and 1 is a point of the square Ψ. Each other segment traces an arc there, so "
            "where "
            "two arcs cross, a line meets four segments. Where arcs overlap, a whole surface of lines does."),
      scene("hyperboloid", "Hyperboloid", rulings({{18, 4}, {14, 12}, {4, 18}}, 20, -1.5, 1.5), {0, 2}, 0.5, 0.3,
            "Twelve segments lie on one ruling of a hyperboloid. Each line of its other ruling meets many of them, "
            "so their arcs in Ψ overlap, and the answer is a ring of reguli."),
      scene("paraboloid", "Paraboloid", paraboloid, {0, 4}, -1.2, 0.45,
            "Five segments lie on a saddle. Their arcs in Ψ lie on one straight line, and a new regulus starts "
            "wherever a "
            "segment starts or ends."),
      scene("grid", "Grid", grid(), {0, 2}, 0.45, 0.4,
            "Segments 0 and 2 share a plane, so the others in it cover whole faces of Ψ. Each junction counts 2, so "
            "Ξ finds the 81 lines that join a junction below to one above."),
      scene(
          "four", "Four segments with four transversals", rulings({{1, 0}}, 1, -2, 3), {0, 2}, 0.8, 0.15,
          "Four lines have at most two transversals, or infinitely many. These four segments lie on a hyperboloid, and "
          "are just so long that four single lines meet them all."),
      scene(
          "tangents", "Tangents to polytopes", polytopes, {1, 34}, -1.3, 0.4,
          "These lines touch four convex polytopes and enter none. Ψ and Ξ show all lines through the edges, and mark "
          "the tangents among them in yellow.")};
  scenes.back().reading.format = "obj";
  scenes.back().reading.as_polytopes = true;
  return scenes;
}

} // namespace viewer
