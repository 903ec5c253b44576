// A file with one value lost, doubled or damaged must not become another mesh in silence.
#include "reading.h"

#include <functional>
#include <random>

namespace {

using Row = std::vector<std::string>;

struct Sample {
  std::string name, text; // In the text, `@` stands for a seeded number.
  char delimiter = ' ';
  // Whether the format allows a row that has slipped to this.
  std::function<bool(const Row&)> allows = [](const Row&) { return false; };
};

Row split(const std::string& text, char delimiter) {
  Row parts;
  std::istringstream in(text);
  for (std::string part; std::getline(in, part, delimiter);) parts.push_back(part);
  return parts;
}

std::string joined(const Row& parts, char delimiter) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? 0 : 1, delimiter).append(part);
  return text;
}

std::vector<Row> slips_of(const Row& row, std::mt19937& random) {
  std::vector<Row> slips;
  for (std::size_t k = 0; k < row.size(); ++k) {
    const auto put = [&](std::ptrdiff_t count, const Row& words) {
      Row& slip = slips.emplace_back(row);
      const auto at = slip.begin() + static_cast<std::ptrdiff_t>(k);
      slip.insert(slip.erase(at, at + count), words.begin(), words.end());
    };
    put(1, {});
    put(0, {row[k]});
    put(0, {std::to_string(random() % 5)});
    put(1, {row[k] + "?"});
    put(1, {"\n" + row[k]});
    if (k + 1 < row.size()) put(2, {row[k] + row[k + 1]});
    if (const std::size_t mark = row[k].find_first_of("./"); mark != std::string::npos)
      put(1, {row[k].substr(0, mark), row[k].substr(mark + 1)});
  }
  return slips;
}

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int k = 0; k < count; ++k) all += text;
  return all;
}

bool is_a_list(const Row& row, std::size_t width = 1, std::size_t spare = 0) {
  return !row.empty() && (row.size() - 1 - spare) % width == 0 &&
         row[0] == std::to_string((row.size() - 1 - spare) / width);
}

std::vector<Sample> samples() {
  const std::string points = repeated("@ @ @\n", 6), triangles = "3 0 1 2\n3 3 4 5\n3 5 1 4\n",
                    polygons = "4 0 1 2 3\n4 3 4 5 2\n5 5 4 0 1 2\n", obj = repeated("v @ @ @\n", 6);
  const auto ply = [](const std::string& of_vertex, const std::string& rest) {
    return "ply\nformat ascii 1.0\nelement vertex 6\nproperty float x\nproperty float y\nproperty float z\n" +
           of_vertex + "element face 3\nproperty list uchar int vertex_indices\n" + rest + "end_header\n";
  };
  const auto face = [](const Row& row) { return is_a_list(row); };
  const auto off_face = [](const Row& row) { return is_a_list(row) || is_a_list(row, 1, 3) || is_a_list(row, 1, 4); };
  const auto obj_list = [](const Row& row) {
    return (row[0] == "f" && row.size() > 3) || (row[0] == "l" && row.size() > 2);
  };
  const auto obj_pairs = [](const Row& row) {
    return row[0] == "f" && row.size() > 3 && std::all_of(row.begin() + 1, row.end(), [](const std::string& word) {
             return std::count(word.begin(), word.end(), '/') == 1;
           });
  };
  const std::string facet = "facet normal 0 0 1\nouter loop\n" + repeated("vertex @ @ @\n", 3) + "endloop\nendfacet\n";
  return {{"a.off", "OFF\n6 3 0\n" + points + triangles, ' ', off_face},
          {"a.off", "OFF\n6 3 9\n" + points + polygons, ' ', off_face},
          {"a.off", "OFF\n4 1 0\n" + repeated("@ @ @\n", 4) + "4 3 2 1 0\n", ' ',
           [&](const Row& row) { return off_face(row) || is_a_list(row, 1, 1); }},
          {"a.off", "COFF\n6 3 0\n" + repeated("@ @ @ 1 0 0 1\n", 6) + polygons, ' ', off_face},
          {"a.off", "OFF\n6 3 0\n" + points + "3 0 1 2 1 0 0\n3 3 4 5 0 1 0\n4 5 1 4 2 0 0 1\n", ' ', off_face},
          {"a.ply", ply("", "") + points + triangles, ' ', face},
          {"a.ply", ply("", "") + points + polygons, ' ', face},
          {"a.ply",
           ply("property float nx\n", "element edge 2\nproperty int vertex1\nproperty int vertex2\n") +
               repeated("@ @ @ 1\n", 6) + polygons + "0 4\n1 3\n",
           ' ', face},
          {"a.obj", obj + "f 1 2 3\nf 3 4 5 6\nl 1 6 2\n", ' ', obj_list},
          {"a.obj", repeated("v @ @ @ 1 0 0.5\n", 4) + "f 1/1 2/2 3/3 4/4\n", ' ', obj_pairs},
          {"a.obj", obj + "f 1//1 2//1 3//1 4//1\n", ' ',
           [](const Row& row) {
             return row.size() != 4 ? row[0] == "f" && row[1] != "f" && joined(row, ' ').size() == 26
                                    : joined(row, ' ').size() == 16;
           }},
          {"a.stl", "solid a\n" + facet + facet + "endsolid a\n"},
          {"a.polylines.txt", "3 @ @ @ @ @ @ @ @ @\n2 @ @ @ @ @ @\n"},
          {"a.polylines.txt", "3\n@ @ @\n@ @ @\n@ @ @\n2\n@ @ @\n@ @ @\n"},
          {"a.txt", repeated("@ @ @ @ @ @\n", 3)},
          {"a.txt", "3\n" + repeated("@ @ @ @ @ @\n", 3)},
          {"a.txt", "x1 x2 y1 y2 z1 z2 weight\n" + repeated("@ @ @ @ @ @ 2\n", 3)},
          {"a.csv", "0,@,@,@,@,@,@\n1,@,@,@,@,@,@\n2,@,@,@,@,@,@\n", ','},
          {"a.csv", "name,x1,x2,y1,y2,z1,z2,weight\n" + repeated("beam,@,@,@,@,@,@,2\n", 3), ','}};
}

// The segments of a file, or nothing if it gets an error or a notice on how it was read.
std::string silent_outcome(const std::string& name, const std::string& text, const std::string& usual_notices,
                           std::string& notices) {
  lts::Read_options options;
  notices.clear();
  options.notice = [&](const std::string& notice) {
    if (notice.find("--snap") == std::string::npos) notices += notice;
  };
  const std::string result = outcome(name, text, options);
  return result.find(name) == 0 || notices != usual_notices ? "" : result;
}

TEST(Slips, NeverGiveAnotherMeshInSilence) {
  std::mt19937 random(19);
  for (int round = 0; round < 4; ++round)
    for (Sample sample : samples()) {
      // Small whole numbers can be taken for counts and indices.
      for (std::size_t at = 0; (at = sample.text.find('@')) != std::string::npos;)
        sample.text.replace(at, 1, std::to_string(random() % 5) + (round == 0 ? ".25" : ""));
      std::string usual, notices;
      silent_outcome(sample.name, sample.text, "", usual);
      const std::string right = silent_outcome(sample.name, sample.text, usual, notices);
      ASSERT_NE(right, "") << sample.text;
      Row rows = split(sample.text, '\n');
      for (std::string& row : rows) {
        const std::string whole = row;
        for (const Row& slip : slips_of(split(whole, sample.delimiter), random)) {
          row = joined(slip, sample.delimiter);
          const std::string text = joined(rows, '\n') + '\n',
                            result = silent_outcome(sample.name, text, usual, notices);
          EXPECT_TRUE(result.empty() || result == right || (!slip.empty() && sample.allows(slip))) << text;
        }
        row = whole;
      }
    }
}

TEST(Slips, AreRefusedInRegularRows) {
  const std::string ply = "ply\nformat ascii 1.0\nelement vertex 4\nproperty int x\nproperty int y\nproperty int z\n"
                          "element face 2\nproperty list uchar int vertex_indices\nend_header\n",
                    points = "0 0 0\n3 0 0\n3 2 0\n0 2 0\n";
  expect_refusals(
      "a.off",
      {{"OFF\n4 1 0\n0 0 5\n3 0\n3 2 5\n0 2 5\n4 3 2 1 0\n", "row 4: a short row: a value of this vertex"},
       {"OFF\n4 1 0\n0 0 5\n3 3 0 5\n3 2 5\n0 2 5\n3 2 1 0\n", "row 4: this vertex has 1 value more"},
       {"COFF\n3 1 0\n0 0 5 1 1 1 1\n3 0 5 1 1 1 1\n3 5 1 1 1 1\n3 2 1 0\n", "row 5: this vertex has 1 value fewer"},
       {"OFF 4 3 0\n" + points + "3 0 1 2 1 1 1\n3 0 3 1 1 1\n3 1 2 3 1 1 1\n", "row 7: this face has 1 value fewer"}});
  expect_refusals("a.ply", {{ply + points + "4 0 1 2\n4 3 2 1 0\n", "row 14: a short row: a value of this face"},
                            {ply + points + "3 0 1 2\n3 0 2 2 3\n", "row 15: this face has 1 value more"}});
  expect_refusals("a.obj",
                  {{"v 0 0 0 1 1 1\nv 1 0 1 1 1\nv 1 1 0 1 1 1\nf 1 2 3\n", "row 2: this vertex has 1 value fewer"}});
}

TEST(Commas, BetweenNumbersAreNoDecimalMarks) {
  const std::string line = "3/2 9/4 0 4 1 -1/8;", first = "1.500, 2.250, 0", second = "4.000, 1.000, -0.125";
  EXPECT_EQ(outcome("a.obj", "v " + first + "\nv " + second + "\nl 1, 2\n"), line);
  EXPECT_EQ(outcome("a.off", "OFF\n2, 1, 0\n" + first + ",\n" + second + ",\n2, 0, 1,\n"), line);
  EXPECT_EQ(
      outcome("a.ply", "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\n"
                       "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n" +
                           first + "\n" + second + "\n0, 1\n"),
      line);
  EXPECT_EQ(outcome("a.polylines", "2, " + first + " " + second + "\n"), line);
  EXPECT_EQ(outcome("a.stl", "solid\nfacet normal 0, 0, 1\nouter loop\nvertex " + first + "\nvertex " + second +
                                 "\nvertex 0, 0, 0\nendloop\nendfacet\nendsolid\n")
                .substr(0, line.size()),
            line);
  EXPECT_EQ(outcome("a.txt", first + "  " + second + "\n"), line);
  EXPECT_EQ(outcome("a.txt", "1.500, 2.250, 0\t4.000, 1.000, 0\n"), "3/2 9/4 0 4 1 0;");
  EXPECT_EQ(outcome("a.obj", "v 1,5, 2,25, 0\nv 4, 1, -0,125\nl 1 2\n"), line);
  expect_refusals("a.obj", {{"v 1 ,2 ,3\np 1\n", "row 1: ',2' is ambiguous"},
                            {"v 1.500,2.250, 0\np 1\n", "row 1: '1.500,2.250' is not a number"},
                            {"v 1.500,, 2 0\np 1\n", "row 1: '1.500,' is not a number"},
                            {"v 1.500; 2.250; 0\np 1\n", "row 1: '1.500;' is not a number"}});
  expect_refusals("a.txt", {{"1 ,2 ,3  4 ,5 ,6\n", "row 1: ',2' is ambiguous"}});
}

} // namespace
