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

TEST_F(Faults, PlyWarnsOfReadersThatDropItsLines) {
  for (const char* command : {"lts solve grid.txt -o a.ply 2>&1", "lts solve --help"})
    EXPECT_TRUE(contains(output_of(command), "meshio"));
  EXPECT_EQ(output_of("lts solve grid.txt -o a.ply -q 2>&1; lts solve grid.txt -o a.obj 2>&1"), "");
}

TEST_F(Faults, ClosedStreamsDoNotBecomeTheOutput) {
  output_of("(echo A title; cat mixed.txt) >titled.txt");
  const std::string table = output_of("lts convert mixed.txt"), summary = output_of("lts solve mixed.txt");
  for (const std::string closed : {" 2>&-", " >&- 2>&-", " <&- >&- 2>&-"}) {
    output_of("lts convert titled.txt -o a.txt" + closed);
    EXPECT_EQ(read("a.txt"), table);
    output_of("lts solve titled.txt --stats -o a.txt" + closed);
    EXPECT_EQ(read("a.txt"), summary);
  }
  expect_failure("lts convert - -o a.txt <&-", 2, "standard input: ");
  EXPECT_EQ(read("a.txt"), summary);
}

TEST_F(Faults, BuffersOfAGltfFileAreNeverOverwritten) {
  output_of(R"(printf 'aaabbb' >a.bin; echo '{"asset":{"version":"2.0"},"buffers":[{"uri":"a.bin","byteLength":6}],
    "bufferViews":[{"buffer":0,"byteLength":6}],"meshes":[{"primitives":[{"attributes":{"POSITION":0},"mode":1}]}],
    "accessors":[{"bufferView":0,"componentType":5121,"count":2,"type":"VEC3"}]}' >a.gltf)");
  expect_failure("lts convert a.gltf -o a.bin", 2, "would overwrite the input a.bin");
  EXPECT_EQ(output_of("gzip a.gltf; lts convert a.gltf.gz"), "1\n97 97 97 98 98 98 # 0\n");
}

// The sanitizers reserve terabytes of addresses, and must be the first library that is loaded.
#if defined(__linux__) && !defined(LTS_SANITIZED)
TEST_F(Faults, LackOfMemoryIsReported) {
  output_of("echo old >a.txt; echo 1e900000000 0 0 0 0 0 >huge.txt");
  expect_failure("ulimit -v 100000; lts convert huge.txt --max-exponent 900000000 -o a.txt", 1, "lts: out of memory");
  // Either a thread that starts or one that has started is the first to find no room.
  const std::string scene = "lts generate random -n 400 --length 2 | ";
  expect_failure("ulimit -v 100000; " + scene + "lts solve - --threads 400 -o a.txt", 1, "of memory");
  expect_failure(scene + "LD_PRELOAD='" LTS_NO_THREADS "' lts solve - --threads 2 -o a.txt", 1,
                 "lts: a thread cannot start");
  EXPECT_EQ(read("a.txt"), "old\n");
  EXPECT_EQ(files(), (Rows{"a.txt", "grid.txt", "huge.txt", "mixed.txt"}));
}

TEST_F(Faults, OversizedFilesAreRefusedInLittleMemory) {
  // 64 members of 8 MB each, which is quicker than packing them all.
  output_of(
      "yes \"# $(seq -s ' ' 999)\" | head -c 8000000 | gzip >part; for k in $(seq 64); do cat part; done >a.obj.gz");
  expect_failure("ulimit -v 100000; lts convert a.obj.gz", 2, "more than 384000000 bytes when unpacked");
  output_of(R"(printf 'glTF\2\0\0\0\377\377\377\377' >a.glb; printf 'glTF\2\0\0\0\0\0\0\17' >b.glb)");
  expect_failure("ulimit -v 100000; lts convert a.glb", 2, "a.glb: more than 256000000 bytes");
  expect_failure("ulimit -v 100000; lts convert b.glb", 2, "b.glb: the file is cut off");
}

TEST_F(Faults, OutputReachesTheDiskBeforeItReplacesTheOldFile) {
  const std::string spy = "LD_PRELOAD='" LTS_DISK_SPY "' ";
  output_of("echo old >a.txt");
  expect_failure(spy + "DISK_FAILS=1 lts convert grid.txt -o a.txt", 1, "a.txt: cannot be written: Input/output error");
  EXPECT_EQ(read("a.txt"), "old\n");
  const std::string calls = run(spy + "lts convert grid.txt -o a.txt").error;
  EXPECT_EQ(calls, "fsync of " + std::to_string(read("a.txt").size()) + " bytes\nrename\nfsync of a folder\n");
  EXPECT_EQ(run(spy + "lts convert grid.txt").error, "");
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
