#include "Program.h"

#include <csignal>

using Faults = Program;

TEST_F(Faults, BadInputNamesTheFileAndTheRow) {
  expect_failure("echo 1 2 3 | cat mixed.txt - >bad.txt; lts solve grid.txt bad.txt", 2, "bad.txt: row 15: ");
  expect_failure("lts solve absent.txt", 2, "absent.txt: cannot be opened");
  expect_failure("lts solve -", 2, "standard input: ");
  expect_failure("lts solve .", 2, "lts: .: ");
}

TEST_F(Faults, FailureKeepsTheOldFile) {
  output_of("echo old >a.obj");
  expect_failure("lts solve absent.txt -o a.obj", 2, "absent.txt");
  expect_failure("lts convert absent.txt -o mixed.txt", 2, "absent.txt");
  expect_failure("echo 1e400 0 0 0 0 0 | lts solve - -o a.obj", 1, "too large");
  expect_failure("ulimit -f 1; lts solve mixed.txt -o a.obj", 1, "a.obj: cannot be written: File too large");
  EXPECT_EQ(read("a.obj"), "old\n");
  EXPECT_EQ(files(), (Rows{"a.obj", "grid.txt", "mixed.txt"}));
}

TEST_F(Faults, InputIsNeverOverwritten) {
  const std::string grid = read("grid.txt");
  output_of("ln -s grid.txt soft; ln grid.txt hard");
  for (const char* command :
       {"lts solve mixed.txt grid.txt -o ./grid.txt", "lts solve grid.txt -o soft", "lts solve soft -o grid.txt",
        "lts solve grid.txt -o hard", "lts solve - -o grid.txt <grid.txt", "lts solve grid.txt >>grid.txt",
        "lts convert grid.txt -o grid.txt", "ln -s grid.txt a.svg; lts plot grid.txt --pair 0 1 -o a.svg"})
    expect_failure(command, 2, "would overwrite");
  EXPECT_EQ(read("grid.txt"), grid);
}

TEST_F(Faults, LinksAndModesSurvive) {
  EXPECT_EQ(
      output_of("mkdir d; ln -s new d/link; umask 027; lts solve grid.txt -o d/link; test -L d/link && ls -l d/new")
          .substr(0, 10),
      "-rw-r-----");
  EXPECT_EQ(output_of("chmod 604 d/new; lts solve mixed.txt -o d/link; test -L d/link && ls -l d/new").substr(0, 10),
            "-rw----r--");
  EXPECT_EQ(read("d/new"), output_of("lts solve mixed.txt"));
}

TEST_F(Faults, DevicesAndPipesAreWrittenInPlace) {
  const std::string summary = output_of("lts solve grid.txt");
  EXPECT_EQ(output_of("lts solve grid.txt -o /dev/null && test -c /dev/null"), "");
  EXPECT_EQ(output_of("echo before; lts solve grid.txt -o /dev/stdout; echo after"), "before\n" + summary + "after\n");
  EXPECT_EQ(output_of("lts solve grid.txt -o /dev/stdout | cat"), summary);
  EXPECT_EQ(output_of("mkfifo pipe; cat pipe & lts solve grid.txt -o pipe; wait; test -p pipe"), summary);
}

TEST_F(Faults, UnwritableOutputIsReported) {
  expect_failure("lts solve grid.txt -o absent/a.jsonl", 1, "absent/a.jsonl: cannot be written: No such file");
  expect_failure("lts solve grid.txt -o .", 1, "Is a directory");
  expect_failure("ln -s loop loop; lts solve grid.txt -o loop", 1, "loop: cannot be written");
  expect_failure("lts solve grid.txt >&-", 1, "standard output: cannot be written");
  expect_failure("lts generate random -n 70 --length 2 | TMPDIR=absent lts solve - -o a.ply", 1, "TMPDIR");
}

#ifdef __linux__
TEST_F(Faults, FullDiskIsReported) {
  for (const std::string command :
       {"lts solve grid.txt", "lts generate grid | lts solve - --format jsonl --threads 2",
        "lts solve grid.txt --format vtk", "lts convert grid.txt", "lts generate grid", "lts --help"})
    expect_failure(command + " >/dev/full", 1, "No space left on device");
}
#endif

TEST_F(Faults, ClosedPipeEndsQuietly) {
  for (const std::string start : {"", "trap '' PIPE; "}) {
    const Result result =
        run(start + "lts generate random -n 100 --length 2 | lts solve - --format jsonl -q | head -n 1");
    EXPECT_EQ(rows_of(result.out).size(), 1U);
    EXPECT_EQ(result.error, "");
  }
}

TEST_F(Faults, InterruptLeavesNoPartialFile) {
  output_of("lts generate random -n 1500 --length 2 -o grid.txt");
  const int process = start("exec lts solve grid.txt --threads 2 -o a.csv");
  EXPECT_TRUE(eventually([&] { return contains(read("../error"), " left"); }));
  kill(process, SIGINT);
  EXPECT_EQ(wait_for(process).status, 128 + SIGINT);
  EXPECT_EQ(files(), (Rows{"grid.txt", "mixed.txt"}));
}

TEST_F(Faults, SignalKeepsTheOldFile) {
  output_of("mkfifo pipe; echo old >a.txt");
  for (const std::string signal : {"TERM", "HUP"}) {
    // Opening the pipe waits until the program has opened its output and turned to its input.
    EXPECT_GT(run("lts convert pipe -o a.txt & exec 3>pipe; kill -" + signal + " $!; wait $!").status, 128);
    EXPECT_EQ(read("a.txt"), "old\n");
    EXPECT_EQ(files(), (Rows{"a.txt", "grid.txt", "mixed.txt", "pipe"}));
  }
}
