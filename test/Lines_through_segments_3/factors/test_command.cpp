#include "../cli/Program.h"

#include <algorithm>
#include <sstream>

namespace {

constexpr double opposed = 0.1998248957, adjacent = 0.2000437761; // Howell's catalogue, C-11 and C-14

// box.obj has no lid, and its faces point outwards.
class Factors_command : public Program {
protected:
  void SetUp() override {
    Program::SetUp();
    output_of(R"(for z in 0 2; do for y in 0 2; do printf "v 0 $y $z\nv 2 $y $z\n"; done; done >box.obj; )"
              R"(printf 'g floor\nf 1 3 4 2\ng =walls\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n' >>box.obj)");
  }

  // The row starts with `head`, and goes on with these numbers.
  static void expect_row(std::string row, const std::string& head, const std::vector<double>& numbers) {
    ASSERT_EQ(row.substr(0, head.size()), head);
    std::replace(row.begin(), row.end(), ',', ' ');
    std::istringstream in(row.substr(head.size()));
    for (const double expected : numbers) {
      double found = -1;
      in >> found;
      EXPECT_NEAR(found, expected, 1e-7) << row;
    }
  }

  Rows inside(const std::string& flags) const {
    return rows_of(output_of("lts factors box.obj --flip --accuracy 1e-7 " + flags));
  }
};

TEST_F(Factors_command, WritesEachFormat) {
  const Rows summary = inside(""), table = inside("--format csv"), matrix = inside("--format mtx");
  EXPECT_EQ(summary.at(0), "pairs 10");
  expect_row(summary.at(1), "least", {1 - adjacent});
  expect_row(summary.at(2), "greatest", {1 - opposed});
  EXPECT_EQ(table.at(0), "face,area,sum,sky,sum_error,sky_error");
  expect_row(table.at(1), "0,", {4, 1 - opposed, opposed, 0, 0});
  EXPECT_EQ(matrix.at(0), "%%MatrixMarket matrix coordinate real general");
  EXPECT_EQ(matrix.at(2), "5 5 20");
  EXPECT_EQ(matrix.size(), 23U);
  expect_row(matrix.at(4), "2 1", {adjacent});
  expect_row(inside("--format jsonl").at(4), R"({"faces":[1,2],"factors":[)", {opposed, opposed});
  EXPECT_TRUE(contains(output_of("lts factors box.obj --flip --format vtk"), "SCALARS sky double"));
  EXPECT_TRUE(contains(output_of("lts factors box.obj --flip --format ply"), " sum\n"));
}

TEST_F(Factors_command, SumsGroups) {
  expect_row(inside("--by group --format csv").at(2), R"("'=walls",)", {16, 1 - adjacent, adjacent});
  expect_row(inside("--by group --format jsonl").at(0), R"({"groups":[0,1],"names":["floor","=walls"],"factors":[)",
             {4 * adjacent, adjacent});
  expect_row(inside("--by group --format mtx").back(), "2 2", {opposed + 2 * adjacent});
}

TEST_F(Factors_command, ExplainsSumsThatSurprise) {
  EXPECT_EQ(run("lts factors box.obj --flip").error, "");
  const std::string outwards = run("lts factors box.obj").error;
  EXPECT_TRUE(contains(outwards, "far below 1 for faces 0, 1, 2, 3, 4"));
  EXPECT_TRUE(contains(outwards, "try --flip"));
  EXPECT_TRUE(contains(run("echo 'f 5 6 8 7\nf 5 6 8' >>box.obj; lts factors box.obj --flip").error,
                       "above 1 for faces 0, 1, 2, 3, 4:"));
  EXPECT_TRUE(contains(run("lts factors box.obj --flip --shard 0/2").error, "add up"));
}

TEST_F(Factors_command, NamesASliverThatItCannotResolve) {
  output_of(R"(printf 'v 1 1e-20 1e-20\nf 1 9 2\n' >>box.obj)");
  EXPECT_TRUE(contains(run("lts factors box.obj --flip").error, "the accuracy was not reached for face 5"));
}

TEST_F(Factors_command, RefusesBadInput) {
  for (const char* accuracy : {"0", "1e-8", "1", "nan", "fine"})
    expect_failure(std::string("lts factors box.obj --accuracy ") + accuracy, 2, "--accuracy");
  expect_failure(R"(printf 'v 0 0 0\nv 1 1 1\nv 2 2 2\nf 1 2 3\n' >flat.obj; lts factors flat.obj)", 2,
                 "no face has an area");
  expect_failure("lts factors box.obj --format svg", 2, "--format");
}

} // namespace
