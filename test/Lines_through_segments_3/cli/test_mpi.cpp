#include "Program.h"

namespace {

// Two ranks on this machine, over shared memory and the loopback interface, even as root and on one core.
const std::string two_ranks =
    "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 "
    "PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe OMPI_MCA_pml=ob1 OMPI_MCA_btl=self,vader "
    "OMPI_MCA_oob_tcp_if_include=127.0.0.1/8 '" LTS_MPIEXEC "' -n 2 lts-mpi ";

} // namespace

using Mpi = Program;

TEST_F(Mpi, PrintsTheSameSummaryAndStatistics) {
  const std::string arguments = "solve - grid.txt --at-least 3 --stats <mixed.txt";
  const Result alone = run("lts " + arguments), shared = run(two_ranks + arguments);
  EXPECT_EQ(shared.status, 0);
  EXPECT_EQ(shared.out, alone.out);
  EXPECT_TRUE(contains(shared.error, rows_of(alone.error).at(0) + '\n'));
}

TEST_F(Mpi, PartsAddUpToTheWholeAndEqualShards) {
  output_of("lts generate random -n 12 --length 2 -o random.txt");
  const std::string arguments = "solve mixed.txt random.txt --round-to-double --exact ",
                    jsonl = "lts " + arguments + "--format jsonl";
  EXPECT_EQ(output_of(two_ranks + arguments + "-o a.jsonl"), output_of("lts " + arguments));
  const std::string first = read("a.part-0-of-2.jsonl"), second = read("a.part-1-of-2.jsonl");
  EXPECT_TRUE(!first.empty() && !second.empty());
  EXPECT_TRUE(sorted(rows_of(first + second)) == sorted(rows_of(output_of(jsonl))));
  EXPECT_TRUE(second == output_of(jsonl + " --shard 1/2"));

  output_of(two_ranks + arguments + "--shard 1/3 -o b.jsonl");
  EXPECT_TRUE(sorted(rows_of(read("b.part-1-of-6.jsonl") + read("b.part-4-of-6.jsonl"))) ==
              sorted(rows_of(output_of(jsonl + " --shard 1/3"))));
}

TEST_F(Mpi, MistakeIsReportedOnce) {
  for (const std::string arguments :
       {"solve absent.txt", "solve grid.txt --threads 0", "solve grid.txt --format jsonl"}) {
    const Result result = run(two_ranks + arguments);
    EXPECT_EQ(result.status, 2) << arguments;
    EXPECT_TRUE(contains(result.error, "lts-mpi: "));
    EXPECT_EQ(result.error.find("lts-mpi: "), result.error.rfind("lts-mpi: ")) << result.error;
  }
}

TEST_F(Mpi, FailureOfOneRankStopsAllAndReplacesNothing) {
  output_of("echo old >a.part-0-of-2.jsonl; mkdir a.part-1-of-2.jsonl");
  expect_failure(two_ranks + "solve grid.txt -o a.jsonl", 1, "rank 1: a.part-1-of-2.jsonl: cannot be written");
  EXPECT_EQ(read("a.part-0-of-2.jsonl"), "old\n");
  EXPECT_EQ(files(), (Rows{"a.part-0-of-2.jsonl", "a.part-1-of-2.jsonl", "grid.txt", "mixed.txt"}));
}

TEST_F(Mpi, SendsThePolytopesToAllRanks) {
  output_of("printf 'v 0 0 0\\nv -1/3 0 0\\nv 0 1 0\\nv 0 0 1\\n' >a.obj; "
            "printf 'v 3 1 0\\nv 4.5 0 1\\nv 3 2 1\\nv 4 1 3\\n' >b.obj");
  const std::string arguments = "tangents a.obj b.obj --hull --at-least 2 --exact ";
  output_of(two_ranks + arguments + "-o a.jsonl");
  const Rows parts = sorted(rows_of(read("a.part-0-of-2.jsonl") + read("a.part-1-of-2.jsonl")));
  EXPECT_FALSE(parts.empty());
  EXPECT_TRUE(parts == sorted(rows_of(output_of("lts " + arguments + "--format jsonl"))));
}

TEST_F(Mpi, SendsTheFacesAndTheSourceToAllRanks) {
  output_of(
      R"(for k in $(seq 1200); do printf "v $k/3 0 0\nv $k/3 1 $((k % 5))\nv $k/3 2 0\nf -3 -2 -1\n"; done >a.obj)");
  const std::string arguments = "sees - --input-format obj --sides both --from-point 200 1/7 900 <a.obj ";
  EXPECT_TRUE(output_of(two_ranks + arguments + "--format ply") == output_of("lts " + arguments + "--format ply"));
  EXPECT_EQ(output_of(two_ranks + arguments + "--exact -o a.jsonl"), output_of("lts " + arguments));
  output_of("lts " + arguments + "--exact -o a.jsonl");
  const std::string first = read("a.part-0-of-2.jsonl"), second = read("a.part-1-of-2.jsonl");
  EXPECT_TRUE(!first.empty() && !second.empty());
  EXPECT_TRUE(sorted(rows_of(first + second)) == sorted(rows_of(read("a.jsonl"))));
}

TEST_F(Mpi, AddsUpTheFactorsOfAllRanks) {
  output_of(R"(for k in $(seq 40); do printf "v 0 0 $k\nv $k 0 $k\nv 0 1 $k\n"; )"
            R"sh(echo "f -3 -$((1 + k % 2)) -$((2 - k % 2))"; done >a.obj)sh");
  EXPECT_EQ(rows_of(output_of(two_ranks + "factors a.obj -o a.jsonl")).at(0),
            rows_of(output_of("lts factors a.obj")).at(0));
  const std::string first = read("a.part-0-of-2.jsonl"), second = read("a.part-1-of-2.jsonl");
  EXPECT_TRUE(!first.empty() && !second.empty());
  EXPECT_TRUE(sorted(rows_of(first + second)) == sorted(rows_of(output_of("lts factors a.obj --format jsonl"))));
}

TEST_F(Mpi, SharesTheSourcesOfShadows) {
  output_of(R"(printf 'v 0 0 0\nv 8 0 0\nv 0 8 0\nv 1 1 1\nv 3 1 1\nv 1 3 1\nf 1 2 3\nf 4 5 6\n' >a.obj)");
  output_of("printf '0 0 1\\n1/3 0 1\\n0 -1 2\\n' >suns.txt");
  const std::string arguments = "shadows a.obj --from-directions - <suns.txt ";
  const auto lit = [](const std::string& summary) { return std::stod(summary.substr(4)); };
  EXPECT_NEAR(lit(output_of(two_ranks + arguments + "--exact -o a.jsonl")), 96, 1e-9);
  const std::string first = read("a.part-0-of-2.jsonl"), second = read("a.part-1-of-2.jsonl");
  EXPECT_TRUE(!first.empty() && !second.empty());
  EXPECT_EQ(sorted(rows_of(first + second)), sorted(rows_of(output_of("lts " + arguments + "--exact --format jsonl"))));
  const std::string picture = "shadows a.obj --from-point 0 0 3 --format svg";
  EXPECT_EQ(output_of(two_ranks + picture), output_of("lts " + picture));
}
