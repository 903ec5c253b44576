#include "../cli/Program.h"

#include <sstream>

namespace {

// A floor of 4 by 4 in two halves, under a screen of 2 by 1 that faces up.
class Shadows_command : public Program {
protected:
  void SetUp() override {
    Program::SetUp();
    output_of("cat >yard.obj <<'END'\ng =floor, \"old\"\n" + rectangle(0, 2, 0, 4, 0) + rectangle(2, 4, 0, 4, 0) +
              "g screen\n" + rectangle(1, 3, 1, 2, 1) + "END\n");
    output_of("printf 'v 1 1 4\\nv 1 2 4\\nv 2 1 4\\nf 1 2 3\\n' >lamp.obj");
  }

  static std::string rectangle(int x0, int x1, int y0, int y1, int z) {
    std::ostringstream text;
    for (const auto& [x, y] : {std::pair{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}})
      text << "v " << x << ' ' << y << ' ' << z << '\n';
    return text.str() + "f -4 -3 -2 -1\n";
  }

  static std::vector<double> last_numbers(std::string row, std::size_t count) {
    std::vector<double> numbers(count);
    for (; count > 0; row.resize(row.find_last_of(", ")))
      numbers[--count] = std::stod(row.substr(row.find_last_of(", ") + 1));
    return numbers;
  }

  static void expect_ending(const std::string& row, const std::vector<double>& expected) {
    const std::vector<double> numbers = last_numbers(row, expected.size());
    for (std::size_t k = 0; k < expected.size(); ++k) EXPECT_NEAR(numbers[k], expected[k], 1e-9) << row;
  }

  const std::string noon = "lts shadows yard.obj --from-direction 0 0 1 ";
};

TEST_F(Shadows_command, SumsTheAreas) {
  const Rows rows = rows_of(output_of(noon));
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_EQ(rows[0].substr(0, 4) + rows[1] + rows[2].substr(0, 6), "lit penumbra 0umbra ");
  expect_ending(rows[0], {16});
  expect_ending(rows[2], {2});
}

TEST_F(Shadows_command, WritesSharesByFaceAndByGroup) {
  const Rows faces = rows_of(output_of(noon + "--format csv")),
             groups = rows_of(output_of(noon + "--format csv --by group"));
  ASSERT_EQ(faces.size(), 4U);
  EXPECT_EQ(faces[0], "source,face,area,lit,penumbra,umbra,lit_x,lit_y,lit_z");
  expect_ending(faces[2], {1, 8, 0.875, 0, 0.125, 21.5 / 7, 14.5 / 7, 0});
  EXPECT_TRUE(contains(output_of(noon + "--format csv --exact"), "\n0,1,8,7/8,0,1/8,"));
  ASSERT_EQ(groups.size(), 3U);
  EXPECT_EQ(groups[1].find(R"(0,"'=floor, ""old""",)"), 0U) << groups[1];
  expect_ending(groups[1], {16, 0.875, 0, 0.125, 2, 29.0 / 14, 0});
  EXPECT_EQ(rows_of(output_of("lts shadows yard.obj --from-point 0 0 -1 --format csv -q"))[1], "0,0,8,0,0,1,,,");
}

TEST_F(Shadows_command, WritesRegionsAndTheEdgesOfALampsOutlines) {
  EXPECT_EQ(rows_of(output_of(noon + "--format jsonl"))[1],
            R"({"source":0,"face":0,"shade":"umbra","rings":[[[1,1,0],[2,1,0],[2,2,0],[1,2,0]]]})");
  EXPECT_TRUE(contains(output_of(noon + "--format jsonl --by group"), R"("face":0,"group":"=floor, \"old\"","shade")"));
  const std::string rows = output_of("lts shadows yard.obj --from lamp.obj --format jsonl --exact");
  EXPECT_TRUE(contains(
      rows,
      R"("face":0,"shade":"umbra","rings":[[["1","1","0"],["2","1","0"],["2","2","0"],["1","2","0"]]],"sides":[{"ring":0,"first":0,"count":1,"kind":"fan","edges":[[[")"));
  EXPECT_TRUE(contains(rows, R"("shade":"penumbra")"));
}

TEST_F(Shadows_command, TableEqualsItsRowsRunSingly) {
  output_of("printf 'x,y,z\\n1,2,3\\n# dusk\\n-1/3,0.5,2\\n' >table.csv");
  for (const std::string flags : {"--from-point", "--from-direction", "--aim 0 1 -3 --angles 70 50 --from-point"})
    for (const std::string format : {" --format jsonl --exact", " --format csv", " --format csv --by group"}) {
      const std::string command = "lts shadows yard.obj " + flags;
      const auto rows = [&](const std::string& source, const std::string& filter) {
        return output_of((command + source).append(format).append(filter));
      };
      EXPECT_EQ(rows("s table.csv", ""), rows(" 1 2 3", "") + rows(" -1/3 0.5 2", " | sed '/^source/d; s/0,/1,/'"));
    }
}

TEST_F(Shadows_command, TellsOfALampWithNoArea) {
  const Result result =
      run(R"(printf 'v 0 0 5\nv 1 0 5\nv 2 0 5\nf 1 2 3\n' >flat.obj; lts shadows yard.obj --from flat.obj)");
  EXPECT_EQ(result.out, "lit 0\npenumbra 0\numbra 18\n");
  EXPECT_TRUE(contains(result.error, "flat.obj: the lamp has no area"));
}

TEST_F(Shadows_command, RefusesBadInputAndLosesNothing) {
  output_of("echo old >out.csv; printf '1 2 3\\n4 5\\n' >short.txt; printf '1 2 3\\n0 0 0\\n' >zero.txt");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "there is no source"},
      {"--from-point 1 1 5 --from lamp.obj", "more than one source"},
      {"--from-direction 0 0 0", "the direction is zero"},
      {"--from-points short.txt", "short.txt: row 2"},
      {"--from-directions zero.txt", "zero.txt: row 2: the direction is zero"},
      {"--from-point 1 1 5 --aim 0 0 -1 --angles 0 30", "the camera is empty"},
      {"--from-point 1 1 5 --aim 0 0 -1", "--angles"},
      {"--from-direction 1 1 5 --aim 0 0 -1 --angles 30 30", "a camera needs --from-point"},

      {"--from lamp.obj --tolerance 0", "--tolerance"},
      {"--from lamp.obj --max-outlines 1", "face 0: the outline of its umbra needs more than 1 "},
      {"--from lamp.obj --exact --by group", "--by face"}};
  for (const auto& [flags, cause] : cases) expect_failure("lts shadows yard.obj -o out.csv " + flags, 2, cause);
  EXPECT_EQ(read("out.csv"), "old\n");
}

} // namespace
