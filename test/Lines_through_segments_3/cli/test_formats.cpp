#include "Program.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <sstream>

namespace {

using Point = std::array<double, 3>;
using Cell = std::vector<Point>;
using Groups = std::map<std::string, std::vector<Cell>>;

const Rows group_names{"line", "fan", "regulus", "planar", "bridge", "through_point", "through_segment", "input"};
const std::string solve_mixed = "lts solve mixed.txt --rule segments --at-least 3 ";

template <class Value>
Value next(std::istream& in) {
  Value value{};
  EXPECT_TRUE(in >> value);
  return value;
}

std::size_t number_after(std::istream& in, const std::string& keyword) {
  for (std::string word; in >> word && word != keyword;) continue;
  return next<std::size_t>(in);
}

Point next_point(std::istream& in) { return {next<double>(in), next<double>(in), next<double>(in)}; }

Cell next_cell(std::istream& in, std::size_t size, const std::vector<Point>& points, std::size_t first = 0) {
  Cell cell(size);
  for (Point& corner : cell) corner = points.at(next<std::size_t>(in) - first);
  return cell;
}

Groups parse_obj(const std::string& text) {
  Groups groups;
  std::vector<Point> points;
  std::istringstream in(text);
  for (std::string key, name; in >> key;)
    if (key == "v")
      points.push_back(next_point(in));
    else if (key == "o" || key == "g")
      in >> name;
    else
      groups[name].push_back(next_cell(in, key == "l" ? 2 : 3, points, 1));
  return groups;
}

Groups parse_vtk(const std::string& text) {
  std::istringstream in(text);
  std::vector<Point> points(number_after(in, "POINTS"));
  EXPECT_EQ(next<std::string>(in), "double");
  for (Point& p : points) p = next_point(in);
  std::vector<Cell> cells(number_after(in, "CELLS"));
  auto numbers = next<std::size_t>(in);
  for (Cell& cell : cells) {
    cell = next_cell(in, next<std::size_t>(in), points);
    numbers -= 1 + cell.size();
  }
  EXPECT_EQ(numbers, 0U);
  EXPECT_EQ(number_after(in, "CELL_TYPES"), cells.size());
  for (const Cell& cell : cells) EXPECT_EQ(next<int>(in), cell.size() == 2 ? 3 : 5);
  Groups groups;
  for (std::size_t k = 0; k < cells.size(); ++k)
    groups[group_names.at(k == 0 ? number_after(in, "default") : next<std::size_t>(in))].push_back(cells[k]);
  EXPECT_TRUE((in >> std::ws).eof());
  return groups;
}

// The groups are named by their colours.
Groups parse_ply(const std::string& text) {
  std::istringstream in(text);
  std::vector<Point> points(number_after(in, "vertex"));
  const std::size_t faces = number_after(in, "face"), edges = number_after(in, "edge");
  for (std::string word; in >> word && word != "end_header";) continue;
  Rows colours(points.size());
  for (std::size_t k = 0; k < points.size(); ++k) {
    points[k] = next_point(in);
    std::getline(in, colours[k]);
  }
  Groups groups;
  for (std::size_t k = 0; k < faces + edges; ++k) {
    const std::size_t size = k < faces ? next<std::size_t>(in) : 2, first = next<std::size_t>(in);
    Cell cell = next_cell(in, size - 1, points);
    cell.insert(cell.begin(), points.at(first));
    groups[colours[first]].push_back(cell);
  }
  EXPECT_TRUE((in >> std::ws).eof());
  return groups;
}

} // namespace

using Formats = Program;

TEST_F(Formats, ExtensionChoosesAndTheFlagOverrides) {
  for (const std::string format : {"jsonl", "csv", "obj", "ply", "vtk"}) {
    output_of("lts solve grid.txt -o a." + format);
    EXPECT_EQ(read("a." + format), output_of("lts solve grid.txt --format " + format));
  }
  EXPECT_EQ(output_of("lts solve grid.txt -o A.CSV && cat A.CSV"), read("a.csv"));
  EXPECT_EQ(output_of("lts solve grid.txt -o a.obj --format csv && cat a.obj"), read("a.csv"));
  EXPECT_EQ(output_of("lts solve grid.txt -o a.txt && cat a.txt"), output_of("lts solve grid.txt"));
}

TEST_F(Formats, CsvHasTheIsolatedLinesAndTellsOfTheRest) {
  const Result result = run("lts solve grid.txt --format csv");
  EXPECT_EQ(rows_of(result.out).size(), 25U);
  EXPECT_EQ(rows_of(result.out).at(0), "x1,y1,z1,x2,y2,z2,segments");
  EXPECT_TRUE(contains(result.out, "\n0,1,1,3,2,2,0 1 6 7\n"));
  EXPECT_TRUE(contains(result.error, "families left out"));
  EXPECT_EQ(rows_of(output_of("lts solve grid.txt --format csv | lts convert -")).at(0), "24");
  output_of(R"(printf '0 0 0 0 0 0\n1/3 0 1 1/3 0 1\n' >dots.txt)");
  EXPECT_TRUE(contains(output_of("lts solve dots.txt --format csv --exact"), "\n0,0,0,1/3,0,1,0 1\n"));
}

TEST_F(Formats, NumbersBeyondDoublesAreStillWritten) {
  output_of(R"(printf '0 0 0 0 0 0\n1e400 0 0 1e400 0 0\n' >far.txt)");
  EXPECT_TRUE(contains(output_of("lts solve far.txt --format jsonl"), "[[0,0,0],[10000000000000000e384,0,0]]"));
  EXPECT_TRUE(contains(output_of("lts solve far.txt --format csv"), "\n0,0,0,10000000000000000e384,0,0,0 1\n"));
}

TEST_F(Formats, MeshFormatsShowTheSameCellsByKind) {
  const Groups obj = parse_obj(output_of(solve_mixed + "--format obj"));
  ASSERT_EQ(obj.size(), 8U);
  EXPECT_TRUE(parse_vtk(output_of(solve_mixed + "--format vtk")) == obj);
  const Groups ply = parse_ply(output_of(solve_mixed + "--format ply"));
  EXPECT_EQ(ply.size(), 8U);
  for (const auto& group : obj)
    EXPECT_TRUE(std::any_of(ply.begin(), ply.end(), [&](const auto& other) { return other.second == group.second; }))
        << group.first;

  const std::string summary = output_of(solve_mixed);
  const std::map<std::string, std::size_t> cells_of_one{{"line", 1},   {"fan", 1},           {"regulus", 96},
                                                        {"bridge", 6}, {"through_point", 3}, {"through_segment", 7}};
  for (const auto& [kind, cells] : cells_of_one)
    EXPECT_TRUE(contains(summary, kind + ' ' + std::to_string(obj.at(kind).size() / cells) + '\n'));
  EXPECT_EQ(obj.at("input").size(), 14U);
  EXPECT_EQ(obj.at("input")[3], (Cell{{0, 9, 1}, {1, 13, 2}}));
}

TEST_F(Formats, RegulusLiesOnItsQuadric) {
  Groups groups =
      parse_obj(output_of(R"(printf '0 0 0 0 1 0\n1 0 0 1 1 1\n2 0 0 2 1 2\n' | lts solve - --all --format obj)"));
  double area = 0;
  for (const Cell& c : groups["regulus"]) {
    for (const auto& [x, y, z] : c) EXPECT_NEAR(z, x * y, 1e-12);
    area += ((c[1][0] - c[0][0]) * (c[2][1] - c[0][1]) - (c[2][0] - c[0][0]) * (c[1][1] - c[0][1])) / 2;
  }
  EXPECT_NEAR(std::abs(area), 2, 1e-12); // of its shadow, which the triangles cover once, with one orientation
}

TEST_F(Formats, PlanarFamilyIsOutlined) {
  Groups groups = parse_obj(output_of(R"(printf '0 0 5 3 0 5\n0 4 5 3 4 5\n' | lts solve - --all --format obj)"));
  double length = 0;
  for (const Cell& c : groups["planar"]) length += std::hypot(c[1][0] - c[0][0], c[1][1] - c[0][1], c[1][2] - 5);
  EXPECT_EQ(length, 14);
}

TEST_F(Formats, LargeMeshPassesThroughTheSpoolInOrder) {
  output_of("lts generate random -n 50 --length 2 -o random.txt");
  const Rows csv = rows_of(output_of("lts solve random.txt --format csv --threads 1"));
  const std::vector<Cell> lines =
      parse_obj(output_of("TMPDIR=. lts solve random.txt --format obj --threads 3")).at("line");
  ASSERT_GT(lines.size(), 16000U);
  ASSERT_EQ(lines.size() + 1, csv.size());
  for (std::size_t k = 0; k < lines.size(); ++k) ASSERT_EQ(lines[k][0][0], std::stod(csv[k + 1]));
  EXPECT_EQ(files(), (Rows{"grid.txt", "mixed.txt", "random.txt"}));
}
