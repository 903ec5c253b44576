// Reads back the cut meshes and the drawings of `lts shadows`.
#include "../cli/Program.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <sstream>

namespace {

using Point = std::array<double, 3>;
using Areas = std::array<double, 3>; // umbra, penumbra and lit
using Path = std::vector<std::array<double, 2>>;

double area_of(const Point& p, const Point& q, const Point& r) {
  const auto minor = [&](int i, int j) { return (q[i] - p[i]) * (r[j] - p[j]) - (q[j] - p[j]) * (r[i] - p[i]); };
  return std::hypot(minor(0, 1), minor(1, 2), minor(2, 0)) / 2;
}

std::istringstream after(const std::string& text, const std::string& mark) {
  return std::istringstream(text.substr(text.find(mark) + mark.size()));
}

std::vector<double> numbers_after(const std::string& text, const std::string& mark) {
  std::istringstream in = after(text, mark);
  return {std::istream_iterator<double>(in), {}};
}

// Each triangle has three vertices of its own, whose red tells the shade.
Areas areas_of_obj(const std::string& text) {
  Areas areas{};
  std::vector<Point> points;
  double red = 0;
  for (const std::string& row : rows_of(text)) {
    const std::vector<double> n = numbers_after(row, " ");
    const auto corner = [&](int k) { return points.at(std::lround(n.at(k)) - 1); };
    if (row[0] == 'v') points.push_back({n.at(0), n.at(1), n.at(2)}), red = n.at(3);
    if (row[0] == 'f') areas[red < 0.5 ? 0 : red < 0.9 ? 1 : 2] += area_of(corner(0), corner(1), corner(2));
  }
  return areas;
}

Areas areas_of_ply(const std::string& text) {
  const std::vector<double> n = numbers_after(text, "end_header");
  Areas areas{};
  for (std::size_t at = 6 * std::lround(numbers_after(text, "element vertex").at(0)); at < n.size(); at += 11) {
    const auto corner = [&](int k) {
      const std::size_t first = 6 * std::lround(n.at(at + k));
      return Point{n.at(first), n.at(first + 1), n.at(first + 2)};
    };
    areas.at(std::lround(n.at(at + 7))) += area_of(corner(1), corner(2), corner(3));
  }
  return areas;
}

Areas areas_of_vtk(const std::string& text) {
  const std::vector<double> points = numbers_after(text, " double\n"), cells = numbers_after(text, "CELLS"),
                            shades = numbers_after(text, "SCALARS shade int 1\nLOOKUP_TABLE default");
  Areas areas{};
  for (std::size_t cell = 0; cell < shades.size(); ++cell) {
    const auto corner = [&](int k) {
      const std::size_t first = 3 * std::lround(cells.at(3 + 4 * cell + k));
      return Point{points.at(first), points.at(first + 1), points.at(first + 2)};
    };
    areas.at(std::lround(shades[cell])) += area_of(corner(0), corner(1), corner(2));
  }
  return areas;
}

// Of all groups that have the attribute, in pixels.
std::vector<Path> paths_of(const std::string& svg, const std::string& attribute) {
  std::vector<Path> paths;
  for (std::size_t at = svg.find(attribute); at != std::string::npos; at = svg.find(attribute, at + 1)) {
    const std::size_t start = svg.find("<path", at);
    std::istringstream in(svg.substr(start, svg.find("</g>", at) - start));
    for (char c = 0; in >> c;) {
      if (c != 'M') continue;
      paths.emplace_back();
      for (long x = 0, y = 0; in >> x >> y;) paths.back().push_back({double(x) / 20, double(y) / 20});
      in.clear();
    }
  }
  return paths;
}

double painted(const std::string& svg, const std::string& shade) {
  double area = 0;
  for (const Path& ring : paths_of(svg, "class=\"" + shade + '"'))
    for (std::size_t k = 0; k < ring.size(); ++k)
      area += ring[k][1] * (ring[(k + 1) % ring.size()][0] - ring[(k + ring.size() - 1) % ring.size()][0]) / 2;
  return area;
}

// Two faces may stroke the same edge.
double stroked(const std::string& svg) {
  std::map<Path, double> lengths;
  for (Path path : paths_of(svg, "id=\"edges\"")) {
    std::sort(path.begin(), path.end());
    lengths[path] = std::hypot(path.back()[0] - path[0][0], path.back()[1] - path[0][1]);
  }
  double sum = 0;
  for (const auto& entry : lengths) sum += entry.second;
  return sum;
}

const std::string room = "lts shadows '" LTS_DATA "room.obj' ", lamp = "--from '" LTS_DATA "lamp.obj' --tolerance 0.1 ";
const std::string yard = "lts shadows yard.obj --from-direction 1 0 1 --format svg ";
constexpr double width = 976; // of the scene in a drawing

class Shadow_pictures : public Program {
protected:
  // A floor of 8 by 8 in two triangles, a roof of 2 by 2 at the height 1, and a tile under the floor.
  void SetUp() override {
    Program::SetUp();
    output_of(
        "cat >yard.obj <<'END'\nv 0 0 0\nv 8 0 0\nv 8 8 0\nv 0 8 0\nv 3 3 1\nv 5 3 1\nv 5 5 1\nv 3 5 1\n"
        "v 1 1 -1\nv 2 1 -1\nv 1 2 -1\ng floor\nf 1 2 3\nf 1 3 4\ng <b>&\"roof\nf 5 6 7 8\ng cellar\nf 9 10 11\nEND\n");
  }
};

TEST_F(Shadow_pictures, meshes_have_the_areas_of_the_summary) {
  for (const std::string& command : {room + "--from-point 150 300 200 ", room + lamp}) {
    const std::string summary = output_of(command);
    for (const Areas& areas :
         {areas_of_obj(output_of(command + "--format obj")), areas_of_ply(output_of(command + "--format ply")),
          areas_of_vtk(output_of(command + "--format vtk"))}) {
      EXPECT_NEAR(areas[2], numbers_after(summary, "lit").at(0), 1e-3);
      EXPECT_NEAR(areas[1], numbers_after(summary, "penumbra").at(0), 50); // the tolerance along the curved sides
      EXPECT_NEAR(areas[0], numbers_after(summary, "\numbra").at(0), 50);
    }
  }
}

TEST_F(Shadow_pictures, shards_of_a_mesh_add_up_and_threads_change_nothing) {
  const std::string command = room + "--from-point 150 300 200 --format ";
  const auto lit = [&](const std::string& flags) { return areas_of_obj(output_of(command + "obj " + flags))[2]; };
  EXPECT_NEAR(lit("--shard 0/2") + lit("--shard 1/2"), lit(""), 1e-3);
  for (const std::string format : {"vtk", "svg"})
    EXPECT_EQ(output_of(command + format + " --threads 1"), output_of(command + format + " --threads 3"));
}

TEST_F(Shadow_pictures, a_plan_has_only_what_is_visible) {
  const std::string svg = output_of(yard + "--view 0 0 1");
  const double unit = width / 8;
  EXPECT_NEAR(painted(svg, "umbra") / (unit * unit), 2, 1e-3); // The roof hides half of its shadow.
  EXPECT_NEAR(painted(svg, "lit") / (unit * unit), 62, 1e-3);
  EXPECT_NEAR(stroked(svg) / unit, 32 + 8, 1e-3); // not the floor's diagonal
  EXPECT_TRUE(contains(svg, "<title>&#60;b&#62;&#38;&#34;roof</title>"));
  EXPECT_FALSE(contains(svg, "cellar"));
  for (const Path& ring : paths_of(svg, "class=\"umbra\""))
    for (const auto& p : ring) EXPECT_LT(p[0], 500);
}

TEST_F(Shadow_pictures, a_perspective_enlarges_what_is_near) {
  const std::string svg = output_of(yard + "--eye 4 4 9");
  const double unit = width / 8, roof = 2 * 9.0 / 8;
  EXPECT_NEAR(stroked(svg) / unit, 32 + 4 * roof, 1e-2);
  EXPECT_NEAR(painted(svg, "umbra") / (unit * unit), 2 * (2 - roof / 2), 1e-2);
}

TEST_F(Shadow_pictures, looks_into_a_room_but_not_through_a_sheet) {
  const std::string command = room + "--from-direction 0 0 1 --format svg ";
  EXPECT_TRUE(contains(output_of(command), "<title>desk</title>"));
  EXPECT_FALSE(contains(output_of(command), "<title>ceiling</title>"));
  EXPECT_FALSE(contains(output_of(command + "--backs draw"), "<title>desk</title>"));
  EXPECT_TRUE(contains(output_of(yard + "--view 0 0 -1"), "cellar"));
  EXPECT_TRUE(contains(run(yard + "--view 0 0 -1 --backs skip").error, "no face is in view"));
}

TEST_F(Shadow_pictures, a_sky_does_not_veil_the_scene) {
  const auto under_a_lamp_up_to = [&](const std::string& x) {
    output_of("printf 'v 0 0 3\\nv 0 " + x + " 3\\nv " + x + " 0 3\\nf 1 2 3\\n' >lamp.obj");
    return output_of("lts shadows yard.obj --from lamp.obj --format svg");
  };
  EXPECT_EQ(paths_of(under_a_lamp_up_to("1"), "id=\"lamp\"").size(), 1U);
  EXPECT_TRUE(paths_of(under_a_lamp_up_to("99"), "id=\"lamp\"").empty());
}

// In a plan, each ruling runs from the lamp's near edge at y = 340, past the screen's upright at x = 250.
TEST_F(Shadow_pictures, the_regulus_touches_its_three_edges) {
  const std::string svg = output_of(room + lamp + "--format svg --view 0 0 1 --reguli 1");
  const std::vector<Path> rails = paths_of(svg, "id=\"rails\"");
  ASSERT_EQ(rails.size(), 3U);
  const auto lies_at = [&](int axis, double pixel) {
    return std::count_if(rails.begin(), rails.end(), [&](const Path& rail) {
      return std::abs(rail[0][axis] - pixel) + std::abs(rail.back()[axis] - pixel) < 0.5;
    });
  };
  EXPECT_EQ(lies_at(1, 12 + 100 * width / 440), 1);
  EXPECT_EQ(lies_at(0, 12 + 250 * width / 440), 1);
  EXPECT_EQ(lies_at(0, 12 + 275 * width / 440), 1); // the desk's edge
  EXPECT_GT(paths_of(svg, "id=\"rulings\"").size(), 100U);
}

// As the manual says. Each leg has a speck of umbra at its foot.
TEST_F(Shadow_pictures, the_two_stands_cast_an_umbra_only_together) {
  const auto umbra_on_floor = [&](const std::string& parts) {
    const std::string rows = output_of("awk '/^g/ {part = $2} /^v/ || part ~ /floor|" + parts +
                                       "/' '" LTS_DATA "room.obj' | "
                                       "lts shadows - --input-format obj --format csv " +
                                       lamp + "| cut -d, -f6");
    return 440 * 440 * std::stod(rows_of(rows).at(1));
  };
  EXPECT_LT(umbra_on_floor("low_stand") + umbra_on_floor("high_stand"), 100);
  EXPECT_GT(umbra_on_floor("stand"), 600);
}

TEST_F(Shadow_pictures, bad_flags_lose_nothing) {
  output_of("echo old >a.svg; printf '0 0 1\\n1 0 1\\n' >suns.txt");
  const std::string sun = "--from-direction 0 0 1 ";
  for (const auto& [flags, cause] :
       std::map<std::string, std::string>{{sun + "--view 0 0 0", "the direction of the view is zero"},
                                          {sun + "--view 0 1 0 --view-up 0 2 0", "parallel"},
                                          {sun + "--eye 0 0 1e300", "too far"},
                                          {sun + "--reguli 1", "only a lamp"},
                                          {sun + "--shard 0/2", "a drawing is made whole"},
                                          {sun + "--exact", "only rounded coordinates"},
                                          {sun + "--view 1 1 1 --format ply", "--view is for a drawing"},
                                          {"--from-directions suns.txt", "svg shows one source"}})
    expect_failure("lts shadows yard.obj -o a.svg " + flags, 2, cause);
  EXPECT_EQ(read("a.svg"), "old\n");
}

} // namespace
