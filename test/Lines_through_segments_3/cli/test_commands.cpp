#include "Program.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>
#include <cstdlib>
#include <sstream>

#include <fcntl.h>
#include <unistd.h>

using Commands = Program;

TEST_F(Commands, SummaryIsSevenRowsAndNothingElse) {
  const Result result = run("lts solve grid.txt --dimensions 0");
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.out, summary_of({24}));
  EXPECT_EQ(result.error, "");
}

TEST_F(Commands, QueryFlags) {
  // Three segments through one point: the junction weighs 2, or 3 by the rule of segments.
  output_of(R"(printf '0 0 0 1 0 0\n0 0 0 0 1 0\n0 0 0 0 0 1\n' >star.txt)");
  const std::string point = summary_of({0, 0, 0, 0, 0, 1});
  EXPECT_EQ(output_of("lts solve star.txt"), summary_of({}));
  EXPECT_EQ(output_of("lts solve star.txt --at-least 3"), summary_of({}));
  EXPECT_EQ(output_of("lts solve star.txt --at-least 3 --rule segments"), point);
  EXPECT_EQ(output_of("lts solve star.txt --all"), point);
  EXPECT_EQ(output_of("lts solve star.txt --at-least 2 --rule segments"), summary_of({0, 0, 0, 3, 0, 1}));
  EXPECT_EQ(output_of("lts solve star.txt --exactly 2 --rule segments"), summary_of({0, 0, 0, 3}));
}

TEST_F(Commands, DecimalsAreExactUnlessRounded) {
  output_of(R"(printf '0.1 0 0 0.1 0 0\n' >dot.txt)");
  EXPECT_EQ(output_of("lts solve dot.txt --all --format jsonl --exact"),
            R"({"kind":"through_point","segments":[0],"point":["1/10","0","0"]})"
            "\n");
  EXPECT_TRUE(contains(output_of("lts solve dot.txt --all --format jsonl --exact --round-to-double"),
                       "3602879701896397/36028797018963968"));
}

TEST_F(Commands, ThreadsChangeNoByte) {
  output_of("lts generate random -n 24 --length 2 -o random.txt");
  const std::string solve = "lts solve random.txt grid.txt --format jsonl ",
                    expected = output_of(solve + "--threads 1");
  EXPECT_GT(rows_of(expected).size(), 100U);
  for (const char* flags : {"", "--threads 2", "--threads 7"})
    EXPECT_TRUE(output_of(solve + flags) == expected) << flags;
}

TEST_F(Commands, VectorPathGivesTheSameElementsOrIsRefused) {
  const std::string solve = "lts generate random -n 20 --length 2 | lts solve - --format jsonl --exact --vector-path ";
  const Rows expected = sorted(rows_of(output_of(solve + "portable")));
  EXPECT_GT(expected.size(), 100U);
  for (const char* path : {"auto", "avx2", "avx512"}) {
    const Result result = run(solve + path);
    EXPECT_TRUE(result.status == 0 ? sorted(rows_of(result.out)) == expected
                                   : result.status == 2 && contains(result.error, "lacks"))
        << path;
  }
}

TEST_F(Commands, StatisticsShowTheEngine) {
  const std::string solve = "lts generate random -n 12 --length 2 | lts solve - --stats";
  const Result automatic = run(solve), arrangement = run(solve + " --engine arrangement");
  EXPECT_EQ(automatic.out, arrangement.out);
  EXPECT_TRUE(contains(automatic.error, "arrangements_built 0\n"));
  EXPECT_TRUE(contains(automatic.error, "crossings_certified " + rows_of(automatic.out).at(0).substr(5)));
  EXPECT_TRUE(contains(arrangement.error, "arrangements_built "));
  EXPECT_FALSE(contains(arrangement.error, "arrangements_built 0\n"));
}

TEST_F(Commands, ShardsAddUpToTheWhole) {
  const std::string solve = "lts solve mixed.txt grid.txt --at-least 3 --format jsonl --exact";
  const Rows whole = sorted(rows_of(output_of(solve)));
  EXPECT_EQ(std::adjacent_find(whole.begin(), whole.end()), whole.end());
  std::string parts;
  for (const char* shard : {" --shard 0/3", " --shard 1/3 --threads 1", " --shard 2/3 --threads 3"}) {
    const std::string part = output_of(solve + shard);
    EXPECT_NE(part, "");
    parts += part;
  }
  EXPECT_TRUE(sorted(rows_of(parts)) == whole);
  EXPECT_EQ(output_of("lts solve grid.txt --shard 99999/100000"), summary_of({}));
}

TEST_F(Commands, ConvertJoinsAndNumbers) {
  EXPECT_EQ(output_of("echo 1 2 3 4 5 1/3 >a.txt; echo 0.50 0 0 0 0 1e1 | lts convert a.txt - a.txt"),
            "3\n1 2 3 4 5 1/3 # 0\n0.5 0 0 0 0 10 # 1\n1 2 3 4 5 1/3 # 2\n");
}

TEST_F(Commands, InputFlagsReachTheReaders) {
  output_of(R"(printf 'v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 2 3\nf 1 3 4\n' >square)");
  const auto count = [&](const std::string& flags) { return rows_of(output_of("lts convert " + flags)).at(0); };
  EXPECT_EQ(count("square --input-format OBJ"), "5");
  EXPECT_EQ(count("square --input-format obj --feature-edges"), "4");
  output_of(R"(printf 'v 1 0.2 -1\nv 1 0.2 1\nv 1.5 0.2 1\nf 5 6 7\n' | cat square - >cut.obj)");
  EXPECT_EQ(count("cut.obj --cuts"), "9");
  EXPECT_EQ(output_of("echo 9 1 2 3 4 5 6 | lts convert - --columns id,x1,x2,y1,y2,z1,z2"), "1\n1 3 5 2 4 6 # 0\n");
  EXPECT_EQ(output_of("echo '1.234;0;0;0;0;0' | lts convert - --decimal-mark ,"), "1\n1234 0 0 0 0 0 # 0\n");
  EXPECT_TRUE(contains(run("echo Beams | cat - mixed.txt | lts convert -").error, "standard input"));
  EXPECT_EQ(run("echo Beams | cat - mixed.txt | lts convert - --quiet").error, "");
}

TEST_F(Commands, LimitsAndTheirFlags) {
  expect_failure("lts solve grid.txt grid.txt --max-segments 15", 2, "with the files before it, more than 15 segments");
  expect_failure("lts solve grid.txt grid.txt --max-segments 8", 2, "with the files before it, more than 8 segments");
  EXPECT_EQ(rows_of(output_of("lts convert grid.txt grid.txt --max-segments 16")).size(), 17U);
  expect_failure("echo 1e1001 0 0 0 0 0 | lts solve -", 2, "--max-exponent");
  EXPECT_EQ(output_of("echo 1e1001 0 0 0 0 0 | lts solve - --max-exponent 1001"), summary_of({}));
  expect_failure("echo 1234 0 0 0 0 0 | lts solve - --max-digits 3", 2, "--max-digits");
}

TEST_F(Commands, WriteNoFormatButTheOneThatTheNamePromises) {
  const Rows before = files();
  expect_failure("lts convert grid.txt -o a.obj", 2, "a.obj: this command writes a table");
  expect_failure("lts generate grid -o a.PLY", 2, "a.PLY: this command writes a table");
  expect_failure("lts solve grid.txt -o a.stl", 2, "a.stl: that format is not written");
  EXPECT_EQ(files(), before);
  output_of("echo 0.1 1/3 1.234 4 5 6 | lts convert - -o a.csv");
  EXPECT_EQ(read("a.csv"), "segment,x1,y1,z1,x2,y2,z2\n0,0.1,1/3,1.234,4,5,6\n");
  EXPECT_EQ(output_of("lts convert a.csv"), "1\n0.1 1/3 1.234 4 5 6 # 0\n");
}

TEST_F(Commands, GeneratedGridHasAllItsLines) {
  EXPECT_EQ(output_of("lts generate grid | lts solve - --dimensions 0"), summary_of({10000}));
  EXPECT_EQ(output_of("lts generate perturbed-grid -n 8 --noise 0"), read("grid.txt"));
  EXPECT_TRUE(contains(output_of("lts generate perturbed-grid -n 8 | lts solve -"), "fan 0\nregulus 0\nplanar 0\n"));
}

TEST_F(Commands, SeedGivesTheSameSceneOnAnyPlatform) {
  EXPECT_EQ(output_of("lts generate random -n 1 --seed 7"),
            "1\n0.298447 -0.508307 -0.34665 -0.12189 0.320556 0.02254 # 0\n");
  EXPECT_EQ(output_of("lts generate perturbed-grid -n 1 --seed 7"),
            "1\n0.00944 -0.005995 1.000017 0.002588 1.998959 1.002159 # 0\n");
  EXPECT_NE(output_of("lts generate random --seed 7"), output_of("lts generate random --seed 8"));
}

TEST_F(Commands, RandomSegmentsHaveTheGivenLength) {
  const Rows rows = rows_of(output_of("lts generate random -n 50 --length 0.25"));
  ASSERT_EQ(rows.size(), 51U);
  for (std::size_t k = 1; k < rows.size(); ++k) {
    std::istringstream in(rows[k]);
    std::array<double, 6> x{};
    for (double& coordinate : x) in >> coordinate;
    EXPECT_NEAR(std::hypot(x[3] - x[0], x[4] - x[1], x[5] - x[2]), 0.25, 1e-5);
  }
}

TEST_F(Commands, PlotWritesSvg) {
  output_of("cp grid.txt 'a<&>.txt'; lts plot 'a<&>.txt' --pair 0 2 -o pair.svg");
  EXPECT_TRUE(contains(read("pair.svg"), "<title>a&#60;&#38;&#62;.txt"));
  EXPECT_TRUE(contains(output_of("lts plot grid.txt --junction 7"), "</svg>"));
  EXPECT_NE(output_of("lts plot grid.txt --pair 0 4 --at-least 3"), output_of("lts plot grid.txt --pair 0 4"));
  EXPECT_NE(output_of("lts plot grid.txt --pair 0 4 --window 0 0 0.5 0.5"), output_of("lts plot grid.txt --pair 0 4"));
  expect_failure("lts plot grid.txt", 2, "--pair I J or --junction K");
  expect_failure("lts plot grid.txt --pair 0 8", 2, "no segment 8: the input has 8");
  expect_failure("lts plot grid.txt --pair 1 1", 2, "different");
  expect_failure("lts plot grid.txt --pair 1", 2, "--pair");
  expect_failure("lts plot grid.txt --junction 8", 2, "no junction 8: the input has 8");
  expect_failure("lts plot grid.txt --pair 0 1 --window 1 0 0 1", 2, "--window");
  expect_failure("lts plot grid.txt --pair 0 1 -o a.png", 2, "only SVG");
}

TEST_F(Commands, HelpAndVersion) {
  EXPECT_EQ(output_of("lts --version").rfind("lts ", 0), 0U);
  EXPECT_TRUE(contains(output_of("lts --help"), "generate"));
  EXPECT_TRUE(contains(output_of("lts solve --help"), "--at-least"));
}

TEST_F(Commands, WrongUsageHasStatus2AndNamesTheFlag) {
  for (const std::string flags : {"--at-least 0",
                                  "--at-least -1",
                                  "--at-least 1.5",
                                  "--exactly 18446744073709551615",
                                  "--all --at-least 3",
                                  "--at-least 3 --exactly 3",
                                  "--all --rule constraints",
                                  "--rule none",
                                  "--format png",
                                  "--engine fast",
                                  "--threads 0",
                                  "--shard 2/2",
                                  "--shard 1",
                                  "--shard 0/0",
                                  "--vector-path sse",
                                  "--dimensions 4",
                                  "--input-format dxf",
                                  "--decimal-mark x",
                                  "--exact --format obj",
                                  "--unknown",
                                  "--threads"})
    expect_failure("lts solve grid.txt " + flags, 2, flags.substr(0, flags.find(' ')));
  expect_failure("lts", 2, "solve");
  expect_failure("lts slove", 2, "slove");
  expect_failure("lts solve", 2, "FILE");
  expect_failure("lts generate cube", 2, "grid|perturbed-grid|random");
  expect_failure("lts generate random --length nan", 2, "--length");
  expect_failure("lts generate grid --length 2", 2, "--length");
}

TEST_F(Commands, LongJobShowsTheTimeLeft) {
  output_of("lts generate random -n 1500 --length 2 -o long.txt");
  const int logged = start("exec lts solve long.txt --threads 1");
  EXPECT_TRUE(eventually([&] { return contains(read("../error"), " left\n"); }));
  kill(logged, SIGTERM);
  EXPECT_FALSE(contains(wait_for(logged).error, "\r"));

  const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  const int drawn = start("exec lts solve long.txt --threads 1", ptsname(terminal));
  std::string shown;
  EXPECT_TRUE(eventually([&] {
    for (char c = 0; ::read(terminal, &c, 1) == 1;) shown += c;
    return contains(shown, "-] ") && contains(shown, "% done, about ");
  }));
  kill(drawn, SIGTERM);
  wait_for(drawn);
  close(terminal);
}

TEST_F(Commands, SnapsAndWritesFaces) {
  output_of(R"(printf 'v 0 0 0\nv 1/3 0 0\nv 0 9 0\nv 0 0 7\nf 1 2 3\nf 4 3 1\n' >exact.obj)");
  const std::string exact = "OFF\n4 2 0\n0 0 0\n1/3 0 0\n0 9 0\n0 0 7\n3 0 1 2\n3 3 2 0\n";
  EXPECT_EQ(output_of("lts convert exact.obj --faces --snap 1e-4 -o a.off && lts convert a.off --faces"), exact);

  // The last vertex is the first, but for its rounding.
  output_of(R"(printf 'v 0 0 0\nv 5 0 0\nv 0 9 0\nv 0 0 7\nv 0.000001 0 0\nf 1 2 3\nf 4 3 5\n' >cracked.obj)");
  EXPECT_EQ(rows_of(output_of("lts convert cracked.obj --faces")).at(1), "5 2 0");
  EXPECT_EQ(rows_of(output_of("lts convert cracked.obj --faces --snap 1e-4")).at(1), "4 2 0");
  for (const std::string command : {"solve", "tangents", "sees", "convert", "plot --pair 0 1"})
    for (const std::string distance : {"-1", "fine", "''", "1000"})
      expect_failure(("lts " + command).append(" cracked.obj --snap ").append(distance), 2, "snap");
  expect_failure("lts convert exact.obj --faces -o a.obj", 2, "only OFF");
  expect_failure("lts convert exact.obj --faces --cuts", 2, "--cuts");
  expect_failure("lts convert grid.txt --faces", 2, "grid.txt");
}
