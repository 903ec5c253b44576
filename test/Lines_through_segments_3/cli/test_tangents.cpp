#include "Program.h"

#include <array>

namespace {

class Tangents_command : public Program {
protected:
  // An OBJ file of cubes, each given by a corner and a side. Without `has_lids` they are open.
  void write_cubes(const std::string& name, const std::vector<std::array<int, 4>>& cubes, bool has_lids = true) const {
    std::string text;
    for (const auto& [x, y, z, side] : cubes) {
      for (int k = 0; k < 8; ++k)
        text += "v " + std::to_string(x + k % 2 * side) + ' ' + std::to_string(y + k / 2 % 2 * side) + ' ' +
                std::to_string(z + k / 4 * side) + '\n';
      text += "f -8 -6 -5 -7\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
      if (has_lids) text += "f -4 -3 -1 -2\n";
    }
    output_of("cat >" + name + " <<END\n" + text + "END\n");
  }

  // Four tetrahedra that each touch the x-axis with an edge, and a cube on the axis beyond them.
  void write_posts() const {
    std::string text;
    for (const auto& [x, y, z] : {std::array{0, 1, 0}, {10, 0, 1}, {20, 1, 1}, {30, 1, -2}}) {
      for (const auto& [a, b, c] : {std::array{x, y, z}, {x, -y, -z}, {x - 1, -z, y}, {x + 1, -z, y}})
        text += "v " + std::to_string(a) + ' ' + std::to_string(b) + ' ' + std::to_string(c) + '\n';
      text += "f -1 -2 -3\nf -1 -2 -4\nf -1 -3 -4\nf -2 -3 -4\n";
    }
    output_of("cat >posts.obj <<END\n" + text + "END\n");
    write_cubes("wall.obj", {{40, -1, -1, 2}});
  }
};

TEST_F(Tangents_command, SplitsAFileIntoPartsThatTouchOrRepeat) {
  write_cubes("block.obj", {{0, 0, 0, 1}, {1, 0, 0, 1}, {0, 1, 0, 1}, {1, 1, 0, 1}});
  EXPECT_EQ(output_of("lts tangents block.obj"), summary_of({0, 8, 0, 14, 0, 0, 0}));
  write_cubes("twins.obj", {{0, 0, 0, 1}, {0, 0, 0, 1}});
  EXPECT_EQ(output_of("lts tangents - --input-format obj --at-least 2 <twins.obj"), summary_of({0, 0, 0, 0, 0, 0, 12}));
  EXPECT_EQ(rows_of(output_of("lts tangents twins.obj --at-least 2 --format jsonl")).at(0),
            R"({"kind":"through_segment","segments":[0,12],"segment":[[0,0,0],[1,0,0]],)"
            R"("cones":[[[0,1,0],[0,0,-1]]],"polytopes":[0,1]})");
}

TEST_F(Tangents_command, RefusesAPartByNameUnlessItTakesTheHull) {
  write_cubes("row.obj", {{0, 0, 0, 1}, {2, 0, 0, 1}, {4, 0, 0, 1}, {6, 0, 0, 1}}, false);
  expect_failure("lts tangents row.obj", 2, "row.obj: part 1 of 4 is open");
  EXPECT_EQ(output_of("lts tangents row.obj --hull"), summary_of({0, 0, 0, 28, 0, 0, 0}));
  output_of("printf 'v 0 0 0\\nv 1 0 0\\nv 0 1 0\\nf 1 2 3\\n' >flat.obj");
  expect_failure("lts tangents flat.obj --hull", 2, "flat.obj: part 1 of 1 is flat");
  expect_failure("lts tangents row.obj --hull --max-segments 40", 2, "--max-segments");
  expect_failure("lts tangents row.obj --exactly 4", 2, "--exactly");
}

TEST_F(Tangents_command, AdvisesTheHullOnlyWhereItWorks) {
  write_cubes("room.obj", {{0, 0, 0, 9}}, false);
  output_of("printf 'v 4 4 8\\nv 5 4 8\\nv 4 5 8\\nf -3 -2 -1\\n' >lamp.obj; cat room.obj lamp.obj >both.obj");
  const Result result = run("lts tangents both.obj lamp.obj");
  EXPECT_EQ(result.status, 2);
  EXPECT_TRUE(contains(result.error, "both.obj: part 2 of 2 is flat"));
  EXPECT_TRUE(contains(result.error, "lamp.obj: part 1 of 1 is flat"));
  EXPECT_FALSE(contains(result.error, "--hull"));
  expect_failure("lts tangents room.obj", 2, "--hull takes its convex hull");
  EXPECT_EQ(output_of("lts tangents room.obj --hull"), summary_of({}));
}

TEST_F(Tangents_command, DropsNoPartThatHasNoFaces) {
  write_cubes("both.obj", {{0, 0, 0, 1}});
  output_of("printf 'v 5400001.5 0 0\\nv 6 0 0\\nv 5 1 0\\nv 5 0 1\\nl -4 -3 -2 -1\\n' >>both.obj");
  expect_failure("lts tangents both.obj", 2, "both.obj: part 2 of 2 is open");
  const Result hulls = run("lts tangents both.obj --hull --list-edges");
  EXPECT_EQ(rows_of(hulls.out).at(0), "18");
  EXPECT_TRUE(contains(hulls.error, "each of its 2 connected parts"));
  output_of("printf 'v 5400001.5 0 7\\nv 6 0 7\\nv 5 1 7\\nf -3 -2 -1\\n' >>both.obj");
  expect_failure("lts tangents both.obj --hull", 2, "part 2 of 3 is flat: its points, from (5400001.5, 0, 7) on");
}

TEST_F(Tangents_command, NamesWhatStopsAFreeStretch) {
  write_posts();
  const std::string command = "lts tangents posts.obj wall.obj --free --format ";
  const Result exact = run(command + "jsonl --exact");
  EXPECT_TRUE(contains(exact.error, "families of lines are left out"));
  EXPECT_TRUE(contains(exact.out, R"({"kind":"line","segments":[0,6,12,18],"points":[["0","0","0"],["30","0","0"]],)"
                                  R"("polytopes":[0,1,2,3],"stops":[null,{"polytope":4,"point":["40","0","0"]}]})"));
  const std::string csv = output_of(command + "csv -q");
  EXPECT_EQ(rows_of(csv).at(0), "x1,y1,z1,x2,y2,z2,segments,polytopes,stop1,stop2");
  EXPECT_TRUE(contains(csv, "\n0,0,0,30,0,0,0 6 12 18,0 1 2 3,,4\n"));
  EXPECT_TRUE(contains(output_of(command + "obj -q"), "v 0 0 0\nv 40 0 0\n"));
}

TEST_F(Tangents_command, ListsEdgesAndDividesTheWork) {
  write_posts();
  const std::string edges = output_of("lts tangents posts.obj wall.obj --list-edges");
  EXPECT_TRUE(contains(edges, "# polytope 1: posts.obj, part 2 of 4\n10 0 1 10 0 -1 # 6\n"));
  EXPECT_EQ(rows_of(edges).size(), 1U + 5 + 36);
  const std::string command = "lts tangents posts.obj wall.obj --at-least 3 --format jsonl ";
  const std::string whole = output_of(command + "--threads 1");
  EXPECT_TRUE(whole == output_of(command + "--threads 3"));
  EXPECT_TRUE(sorted(rows_of(whole)) ==
              sorted(rows_of(output_of(command + "--shard 0/2") + output_of(command + "--shard 1/2"))));
}

} // namespace
