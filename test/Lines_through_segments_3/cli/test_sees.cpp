#include "Program.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <map>
#include <sstream>

namespace {

using Words = std::vector<std::string>;
using Verdicts = std::map<std::pair<int, int>, std::string>;

Words words_of(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return std::string("{}[]\":,").find(c) != std::string::npos; }, ' ');
  std::istringstream in(text);
  Words words;
  for (std::string word; in >> word;) words.push_back(word);
  return words;
}

double value_of(const std::string& number) {
  const std::size_t bar = number.find('/');
  return std::stod(number) / (bar == std::string::npos ? 1 : std::stod(number.substr(bar + 1)));
}

Rows rows_after(const Rows& rows, const std::string& mark, std::size_t skipped, std::size_t count) {
  const std::size_t first = std::find(rows.begin(), rows.end(), mark) - rows.begin() + 1 + skipped;
  return first + count <= rows.size() ? Rows(rows.begin() + first, rows.begin() + first + count) : Rows(count, "?");
}

// room.obj has a floor of 36 tiles, then a ceiling like it, then a screen between them that faces up.
class Sees_command : public Program {
protected:
  static constexpr int face_count = 73;

  void SetUp() override {
    Program::SetUp();
    std::string room;
    for (int k = 0; k < 72; ++k) room += square(k % 6, k / 6 % 6, k / 36 * 4, 1, k < 36);
    output_of("cat >room.obj <<END\n" + room + square(0, 0, 2, 3, true) + "END\n");
    output_of("cat >lamp.obj <<END\n" + square(0, 0, 3, 1, false) + square(1, 0, 3, 1, false) + "END\n");
  }

  static std::string square(int x, int y, int z, int side, bool faces_up) {
    std::string text;
    for (const auto& [u, v] : {std::pair{0, 0}, {side, 0}, {side, side}, {0, side}})
      text += "v " + std::to_string(x + u) + ' ' + std::to_string(y + v) + ' ' + std::to_string(z) + '\n';
    return text + (faces_up ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n");
  }

  Verdicts verdicts_of(const std::string& command) const {
    Verdicts verdicts;
    for (const std::string& row : rows_of(output_of(command + " --format jsonl"))) {
      const Words words = words_of(row);
      const std::pair pair{std::stoi(words.at(1)), std::stoi(words.at(2))};
      EXPECT_TRUE(verdicts.empty() || verdicts.rbegin()->first < pair);
      verdicts[pair] = words.at(4);
    }
    return verdicts;
  }
};

const std::string in_room = "lts sees room.obj ", from_lamp = in_room + "--from lamp.obj ";

TEST_F(Sees_command, SummaryCountsTheRows) {
  const Verdicts verdicts = verdicts_of(in_room);
  const auto full = std::count_if(verdicts.begin(), verdicts.end(), [](const auto& v) { return v.second == "full"; });
  EXPECT_EQ(output_of(in_room), "hidden " + std::to_string(face_count * 36 - verdicts.size()) + "\npartial " +
                                    std::to_string(verdicts.size() - full) + "\nfull " + std::to_string(full) + '\n');
  // Two tiles are hidden if x + x' <= 4 and y + y' <= 4, and full if x + x' >= 6 or y + y' >= 6.
  EXPECT_EQ(verdicts.size(), 36 * 36 - 15 * 15 + 36);
  EXPECT_EQ(full, 36 * 36 - 21 * 21 + 36);
}

TEST_F(Sees_command, CsvAndRoundedRowsHoldTheSameSights) {
  const Rows exact = rows_of(output_of(in_room + "--format jsonl --exact"));
  const Rows rounded = rows_of(output_of(in_room + "--format jsonl"));
  output_of(in_room + "--exact -o a.CSV");
  const Rows csv = rows_of(read("a.CSV"));
  ASSERT_EQ(rounded.size(), exact.size());
  ASSERT_EQ(csv.size(), exact.size() + 1);
  EXPECT_EQ(csv[0], "i,j,verdict,x1,y1,z1,x2,y2,z2");
  for (std::size_t k = 0; k < exact.size(); ++k) {
    const Words w = words_of(exact[k]), near = words_of(rounded[k]);
    ASSERT_EQ(w.size(), 12);
    EXPECT_EQ(words_of(csv[k + 1]), (Words{w[1], w[2], w[4], w[6], w[7], w[8], w[9], w[10], w[11]}));
    for (std::size_t c = 6; c < 12; ++c) EXPECT_NEAR(std::stod(near.at(c)), value_of(w[c]), 1e-14);
  }
}

TEST_F(Sees_command, MatrixHoldsTheVerdicts) {
  for (const bool is_mutual : {true, false}) {
    const std::string& command = is_mutual ? in_room : from_lamp;
    const Rows rows = rows_of(output_of(command + "--format mtx"));
    EXPECT_EQ(rows.at(0),
              std::string("%%MatrixMarket matrix coordinate integer ") + (is_mutual ? "symmetric" : "general"));
    EXPECT_EQ(rows.at(2), (is_mutual ? "73 73 " : "2 73 ") + std::to_string(rows.size() - 3));
    Verdicts verdicts;
    for (std::size_t k = 3; k < rows.size(); ++k) {
      const Words w = words_of(rows[k]);
      verdicts[{std::stoi(w.at(is_mutual ? 1 : 0)) - 1, std::stoi(w.at(is_mutual ? 0 : 1)) - 1}] =
          std::array{"hidden", "partial", "full"}.at(std::stoi(w.at(2)));
    }
    EXPECT_EQ(verdicts, verdicts_of(command));
  }
}

TEST_F(Sees_command, MeshesHoldTheSceneAndItsValues) {
  for (const bool is_mutual : {true, false}) {
    const std::string& command = is_mutual ? in_room : from_lamp;
    std::array<int, face_count> seen{}, full{};
    for (const auto& [pair, verdict] : verdicts_of(command)) {
      ++seen.at(pair.second);
      full.at(pair.second) += verdict == "full";
      seen.at(pair.first) += is_mutual;
    }
    for (const char* flag : {"-o a.ply", "-o a.vtk"}) output_of(command + flag);
    EXPECT_EQ(output_of("lts sees a.ply --format csv"), output_of(in_room + "--format csv"));
    const Rows ply = rows_of(read("a.ply")), vtk = rows_of(read("a.vtk"));
    const Rows faces = rows_after(ply, "end_header", std::size_t{4} * face_count, face_count);
    const Rows colours = rows_after(vtk, "colour 3 73 unsigned_char", 0, face_count);
    const Rows shades = rows_after(vtk, "SCALARS shade int 1", 1, face_count);
    const Rows sees = is_mutual ? rows_after(vtk, "SCALARS sees int 1", 1, face_count)
                                : rows_after(vtk, "sees 1 73 int", 0, face_count);
    const Rows points = rows_after(vtk, "POINTS 102 double", 0, 102),
               cells = rows_after(vtk, "CELLS 73 365", 0, face_count);
    const Rows corners = rows_after(ply, "end_header", 0, std::size_t{4} * face_count);
    std::map<std::string, std::string> shade_of_colour;
    for (int face = 0; face < face_count; ++face) {
      const Words cell = words_of(cells[face]), row = words_of(faces[face]);
      for (int k = 0; k < 4; ++k)
        EXPECT_EQ(corners.at(std::stoi(row.at(k + 1))), points.at(std::stoi(cell.at(k + 1))) + ' ' + colours[face]);
      const std::string values =
          is_mutual ? sees[face] + ' ' + sees[face] : shades[face] + ' ' + sees[face] + ' ' + shades[face];
      EXPECT_EQ(Words(row.begin() + 5, row.end()), words_of(colours[face] + ' ' + values));
      EXPECT_EQ(sees[face], std::to_string(seen[face]));
      if (is_mutual) continue;
      EXPECT_EQ(shades[face], seen[face] == 0 ? "0" : full[face] == 2 ? "2" : "1") << face;
      shade_of_colour[colours[face]] = shades[face];
    }
    EXPECT_EQ(shade_of_colour.size(), is_mutual ? 0 : 3);
  }
}

TEST_F(Sees_command, NumbersFacesAcrossFilesAndPicksPairs) {
  EXPECT_EQ(verdicts_of(in_room + "--pair 71 35 --pair 0 36 --pair 5 36 --pair 35 71"),
            (Verdicts{{{5, 36}, "partial"}, {{35, 71}, "full"}}));
  EXPECT_EQ(output_of(in_room + "--pair 0 36 --pair 5 36"), "hidden 1\npartial 1\nfull 0\n");
  output_of("printf 'v 0 0 0\\nv 1 1 1\\nf 1 2 2\\n' >thin.obj");
  EXPECT_EQ(verdicts_of("lts sees thin.obj - --input-format obj --pair 36 72 <room.obj"),
            (Verdicts{{{36, 72}, "full"}}));
  const std::string from_point = in_room + "--from-point -1/3 .5 -1e1 --pair 0 0 --pair 0 72 --format csv --exact ";
  EXPECT_EQ(rows_of(output_of(from_point)).size(), 1);
  EXPECT_TRUE(contains(output_of(from_point + "--sides both"), "\n0,0,full,-1/3,1/2,-10,"));
}

TEST_F(Sees_command, GroupsKeepTheirNamesAsText) {
  output_of("cat >named.obj <<'END'\ng =floor\n" + square(0, 0, 0, 1, true) + square(5, 0, 0, 1, true) +
            "g \"top\",left\n" + square(0, 0, 4, 1, false) + "g screen\n" + square(-1, -1, 2, 3, true) + "END\n");
  const std::string command = "lts sees named.obj --by group ";
  EXPECT_EQ(output_of(command), "hidden 1\npartial 1\nfull 1\n");
  EXPECT_TRUE(
      contains(output_of(command + "--format jsonl"),
               R"({"groups":[0,1],"names":["=floor","\"top\",left"],"faces":[1,2],"verdict":"partial","sight":)"));
  const Rows csv = rows_of(output_of(command + "--format csv --pair 1 0"));
  ASSERT_EQ(csv.size(), 2);
  EXPECT_EQ(csv[0], "i,j,verdict,x1,y1,z1,x2,y2,z2,name_i,name_j,face_i,face_j");
  EXPECT_TRUE(contains(csv[1], R"('=floor)"));
  EXPECT_TRUE(contains(csv[1], R"(,"""top"",left",1,2)"));
  EXPECT_TRUE(contains(output_of(command + "--format mtx"), "% column 3: \"screen\"\n3 3 2\n2 1 1\n3 2 2\n"));
  EXPECT_EQ(rows_after(rows_of(output_of(command + "--format vtk")), "SCALARS sees int 1", 1, 4),
            (Rows{"1", "1", "2", "1"}));
  EXPECT_TRUE(contains(output_of(command + "--from lamp.obj --format jsonl"), R"("groups":[0,2],"names":["lamp)"));
  expect_failure(command + "--pair 0 3", 2, "there is no group 3");
  EXPECT_TRUE(contains(run(in_room + "--by group").error, "the scene is one group"));
}

// The floor and the screen look up at the ceiling, which looks down at them. Nothing is behind the floor or the
// ceiling.
TEST_F(Sees_command, LooksFromOutside) {
  EXPECT_EQ(output_of(in_room + "--from-outside"), "hidden 0\npartial 73\nfull 0\n");
  output_of("cat >two.obj <<END\n" + square(0, 0, 0, 1, true) + square(0, 0, 1, 1, true) + "END\n");
  EXPECT_EQ(verdicts_of("lts sees two.obj --from-outside"), (Verdicts{{{0, 0}, "partial"}, {{0, 1}, "full"}}));
  EXPECT_TRUE(
      contains(output_of("lts sees two.obj --from-outside --by group --format jsonl"), R"("names":["outside",)"));
  expect_failure(from_lamp + "--from-outside", 2, "excludes");
}

TEST_F(Sees_command, ThreadsAndShardsGiveTheSameRows) {
  const std::string command = in_room + "--sides both --format jsonl --exact ";
  const std::string whole = output_of(command + "--threads 1");
  EXPECT_TRUE(output_of(command + "--threads 3") == whole);
  std::string parts;
  for (const char* shard : {"--shard 0/3", "--shard 1/3", "--shard 2/3"}) {
    const std::string part = output_of(command + shard);
    EXPECT_FALSE(part.empty());
    parts += part;
  }
  EXPECT_TRUE(sorted(rows_of(parts)) == sorted(rows_of(whole)));
}

TEST_F(Sees_command, SuggestsBothSidesIfTheNormalsSeemWrong) {
  output_of("cat >out.obj <<END\n" + square(0, 0, 0, 1, false) + square(0, 0, 1, 1, true) + "END\n");
  EXPECT_TRUE(contains(run("lts sees out.obj").error, "0 of 1 pairs face each other; if the normals"));
  EXPECT_TRUE(contains(run("lts sees out.obj lamp.obj --from-point .5 .5 .5").error, "all pairs are hidden; if"));
  for (const std::string& quiet : Rows{"lts sees out.obj --sides both", "lts sees out.obj -q", in_room, from_lamp})
    EXPECT_EQ(run(quiet).error, "");
}

TEST_F(Sees_command, BadInputIsNamedAndLosesNothing) {
  output_of("echo old >a.csv; printf 'v 0 0 0\\nv 1 0 0\\nl 1 2\\n' >wire.obj; cp lamp.obj lamp.old");
  const Rows before = files();
  for (const auto& [arguments, cause] :
       std::map<std::string, std::string>{{"wire.obj", "wire.obj: the file has no faces"},
                                          {"grid.txt", "grid.txt: a mesh is needed"},
                                          {"--from wire.obj", "wire.obj: the file has no faces"},
                                          {"--pair 0 73", "there is no face 73"},
                                          {"--pair 4 4", "two different faces"},
                                          {"--from lamp.obj --pair 2 0", "there is no source 2"},
                                          {"--from-point 0 0 nan", "'nan' is not a number"},
                                          {"--from-point 0 0 1/0", "zero denominator"},
                                          {"--from-point 0 0 1 --from lamp.obj", "excludes"},
                                          {"--max-segments 99", "--max-segments lifts this limit"},
                                          {"--format ply --exact", "--exact"},
                                          {"--format obj", "summary|jsonl|csv|mtx|ply|vtk"}})
    expect_failure("lts sees -o a.csv room.obj " + arguments, 2, cause);
  expect_failure(in_room + "-o a.stl", 2, "that format is not written");
  expect_failure(from_lamp + "--format ply -o lamp.obj", 2, "lamp.obj");
  EXPECT_EQ(read("a.csv"), "old\n");
  EXPECT_EQ(read("lamp.obj"), read("lamp.old"));
  EXPECT_EQ(files(), before);
}

TEST_F(Sees_command, LongRunTellsTheTimeLeftAndCanBeInterrupted) {
  output_of("echo old >a.mtx; for k in $(seq 600); do cat room.obj; done >many.obj");
  const Rows before = files();
  const int process = start("exec lts sees many.obj --threads 2 -o a.mtx");
  EXPECT_TRUE(eventually([&] { return contains(read("../error"), " left"); }));
  kill(process, SIGINT);
  EXPECT_EQ(wait_for(process).status, 128 + SIGINT);
  EXPECT_EQ(read("a.mtx"), "old\n");
  EXPECT_EQ(files(), before);
}

} // namespace
