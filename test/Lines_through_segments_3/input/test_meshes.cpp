#include "reading.h"

#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>

#include <limits>

std::vector<lts::Rational_segment> read(const std::string& name, const std::string& bytes,
                                        const lts::Read_options& options) {
  std::istringstream in(bytes);
  return lts::read_segments(in, name, options);
}

namespace {

TEST(Polylines, GiveTheirSegmentsInOrder) {
  EXPECT_EQ(outcome("a.Polylines.TXT", "3 0 0 0 0.1 0 0 0 0 0\n2\n1 1 1\n2 2 2\n1 5 5 5\n"),
            "0 0 0 1/10 0 0;1/10 0 0 0 0 0;1 1 1 2 2 2;5 5 5 5 5 5;");
  expect_refusals("a.polylines.txt", {{"99999999999 0 0 0\n2 0 0 0 1 1 1\n",
                                       "row 1: the count is 99999999999, but the polyline has 1 point"},
                                      {"1 0 0 0 1 1 1\n", "row 1: the count is 1"},
                                      {"2 0 0 0 1 1\n", "row 1: a short row"}});
}

TEST(Obj, GivesEachDistinctEdgeOnce) {
  const std::string vertices = "o a\nv 0 0 0\nv 1 0 0 1\nv 1 .5 0\nv 0 0.5 0 1 0 0\nvn 0 0 1\n";
  EXPECT_EQ(outcome("a.obj", vertices + "f 1/1/1 2//1 3/2\nv -0.0 0/3 0e5\nv 10e-1 1/2 0\nf -2 -1 \\\n4\n"), square);
  EXPECT_EQ(outcome("a.obj", "l 1 2 3 1\n" + vertices + "l 3 4 1 2\n"), square);
  EXPECT_EQ(outcome("a.obj", "v 0.1 0 0\np 1\n"), "1/10 0 0 1/10 0 0;");
  expect_refusals("a.obj", {{vertices + "f 1 2 5\n\n", "row 7: the index 5 is out of range"},
                            {vertices + "l 0 1\n", "row 7: the index 0"},
                            {vertices + "l -5 1\n", "row 7: the index '-5'"},
                            {vertices + "f 1\n", "row 7: a short row"},
                            {"v 1 2\n", "row 1: a short row"},
                            {"v 1 2 nan\n", "row 1: 'nan'"},
                            {"curv 0 1 1 2\n", "row 1: free-form"},
                            {"1 2 3\n", "row 1: '1' does not start"},
                            {vertices, "no segments: the file has 4 points"}});
}

TEST(Off, IsReadAsTextAndAsBinary) {
  const std::string vertices = "0 0 0\n1 0 0\n1 0.5 0\n0 1/2 0\n", faces = "3 0 1 2\n3 0 2 3 255 0 0\n",
                    body = vertices + faces;
  for (const char* header : {"OFF\n4 2 0\n", "# made\nCOFF 4 2 5\n", "OFF4 2\n", "4 2 0\n"})
    EXPECT_EQ(outcome("a.off", header + body), square);
  const std::string bytes = "OFF BINARY\n" + integers({4, 2, 0}, true) +
                            floats({0, 0, 0, 1, 0, 0, 1, .5, 0, 0, .5, 0}, true) +
                            integers({3, 0, 1, 2, 0, 3, 0, 2, 3, 1, 7}, true);
  EXPECT_EQ(outcome("a.off", bytes), square);
  expect_every_cut_refused("a.off", bytes);
  expect_refusals("a.off", {{"OFF\n4 1 0\n" + body, "row 8: the file has more rows"},
                            {"OFF\n4 3 0\n" + body, "row 8: the file ends after 2 of the 3 faces"},
                            {"OFF\n999999999999 1 0\n" + vertices, "row 6: the file ends after 4"},
                            {"OFF\n4 1 0\n" + vertices + "3 0 1 4\n", "row 7: the index 4 is out of range"},
                            {"OFF\n4 1 0\n" + vertices + "4 0 1 2\n", "row 7: a short row"},
                            {"4OFF\n", "row 1: only three"}});
}

std::string ply_header(const std::string& format) {
  return "ply\nformat " + format +
         " 1.0\ncomment x\nelement vertex 4\nproperty float y\nproperty float x\nproperty float z\n"
         "element face 1\nproperty list uchar int vertex_indices\nproperty uchar red\nelement nothing 99999999999\n"
         "element edge 2\nproperty int vertex1\nproperty int vertex2\nend_header\n";
}

TEST(Ply, IsReadAsTextAndInBothByteOrders) {
  const std::string text = ply_header("ascii") + "0 0 0\n0 1 0\n.5 1 0\n.5 0 0\n3 0 1 2 9\n2 3\n";
  EXPECT_EQ(outcome("a.ply", text + "3 0\n"), square);
  for (const bool big : {false, true}) {
    const std::string bytes = ply_header(big ? "binary_big_endian" : "binary_little_endian") +
                              floats({0, 0, 0, 0, 1, 0, .5, 1, 0, .5, 0, 0}, big) + "\3" + integers({0, 1, 2}, big) +
                              "\7" + integers({2, 3, 3}, big);
    EXPECT_EQ(outcome("a.ply", bytes + integers({0}, big)), square);
    expect_every_cut_refused("a.ply", bytes + integers({0}, big));
    expect_refusals("a.ply", {{bytes, "edge 2: the file is cut off"},
                              {bytes + integers({-1}, big), "edge 2: an index is out of range"},
                              {bytes + integers({0, 1, 2}, big), "the file has more data"}});
  }
  expect_refusals(
      "a.ply", {{text + "3 4\n", "row 22: the index 4"},
                {text + "3 0\n0 1\n", "row 23: the file has more rows"},
                {text, "row 21: the file ends after 1 of the 2 edges"},
                {"ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nend_header\n", "row 3: a vertex needs"}});
}

std::string binary_stl(float height, int count) {
  const std::string attribute(2, '\0');
  return "solid" + std::string(75, ' ') + integers({count}, false) +
         floats({0, 0, 1, 0, 0, 0, 1, 0, 0, 1, height, 0}, false) + attribute +
         floats({0, 0, 1, -0.F, 0, 0, 1, height, 0, 0, height, 0}, false) + attribute;
}

TEST(Stl, IsReadAsTextAndAsBinary) {
  const std::string first =
      "solid a b\nfacet normal nan 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 1 5e-1 0\nendloop\nendfacet\n";
  const std::string text = first + "endsolid\nSOLID\nFACET NORMAL 0 0 1 OUTER LOOP VERTEX 0 0 0 VERTEX 1 .5 0 VERTEX 0 "
                                   ".5 0 ENDLOOP ENDFACET ENDSOLID";
  for (const std::string& bytes : {text, widened(text, 2, false), binary_stl(.5, 2)})
    EXPECT_EQ(outcome("a.stl", bytes), square);
  EXPECT_EQ(read("a.stl", binary_stl(.1F, 2))[1].target().y(), lts::Rational(13421773, 134217728));
  expect_every_cut_refused("a.stl", binary_stl(.5, 2));
  expect_refusals("a.stl",
                  {{first, "row 8: the file is cut off"},
                   {binary_stl(.5, -1), "triangle 3: the file is cut off"},
                   {binary_stl(std::numeric_limits<float>::quiet_NaN(), 2), "triangle 1: a coordinate is not a number"},
                   {binary_stl(std::numeric_limits<float>::infinity(), 2), "triangle 1: a coordinate is infinite"}});
  lts::Read_options options;
  options.max_segments = 4;
  expect_refusals("a.stl", {{binary_stl(.5, 2), "triangle 2: more than 4 segments"}}, options);
}

TEST(Mesh, MergesEqualPoints) {
  const std::string text = "v 0.1 0 0\nv 1 0 0\nv 1/10 0 0\nv 0 1 0\nv 0.10000000000000000001 0 0\nf 3 2 4 5\n";
  std::istringstream exact(text), rounded(text), table(text);
  const auto mesh = lts::internal::read_joined_faces({{"a.obj", &exact}}, {}, {});
  EXPECT_EQ(mesh.points[0].x(), lts::Rational(1, 10));
  EXPECT_EQ(mesh.faces.at(0), (std::vector<std::size_t>{0, 1, 2, 3}));
  lts::Read_options options;
  options.round_to_double = true;
  EXPECT_EQ(lts::internal::read_joined_faces({{"a.obj", &rounded}}, options, {}).points.size(), 3U);
  EXPECT_THROW(lts::internal::read_joined_faces({{"a.csv", &table}}, {}, {}), lts::Input_error);
}

TEST(Mesh, NamesWhatTheLibraryDoesNotRead) {
  expect_refusals("a.gltf", {{"{}", "glTF is read by lts, but not by the library"}});
  expect_refusals("a.obj.gz", {{"\x1F\x8B\x08", "this file is compressed"},
                               {"BZh91AY&SY", "this file is compressed by xz, zstd or bzip2"},
                               {"a.obj" + std::string(252, '\0') + "ustar", "this is a tar archive"}});
}

TEST(Feature_edges, DropOnlyEdgesBetweenCoplanarFaces) {
  lts::Read_options options;
  options.feature_edges = true;
  const auto count = [&](const std::string& faces) {
    return read("a.obj", "v 0 0 0\nv 1 0 .1\nv 1 1 .3\nv 0 1 .2\nv 0 1 .2000000000000000001\nv -1 0 5\n" + faces,
                options)
        .size();
  };
  EXPECT_EQ(count("f 1 2 3\nf 1 3 4\n"), 4U);
  EXPECT_EQ(count("f 1 2 3\nf 4 3 1\n"), 4U);          // Orientation does not matter.
  EXPECT_EQ(count("f 1 2 3 3\nf 1 3 4\n"), 4U);        // Nor does a repeated corner.
  EXPECT_EQ(count("f 1 2 3\nf 1 3 5\n"), 5U);          // The slightest crease.
  EXPECT_EQ(count("f 1 2 3\nf 3 2 1\n"), 3U);          // The rim of a two-sided sheet.
  EXPECT_EQ(count("f 1 2 3\nf 1 3 4\nl 1 3\n"), 5U);   // A drawn line.
  EXPECT_EQ(count("f 1 2 3\nf 1 3 4\nf 1 3 6\n"), 7U); // A fin.
  EXPECT_EQ(count("f 1 2 3\nf 1 3 4 6\n"), 6U);        // A warped face.
}

std::string cuts(const std::string& obj, bool feature_edges = false) {
  lts::Read_options options;
  options.feature_edges = feature_edges;
  const std::size_t edges = outcome("a.obj", obj, options).size();
  options.cuts = true;
  return outcome("a.obj", obj, options).substr(edges);
}

TEST(Cuts, AreWhereFacesPassThroughEachOther) {
  const std::string floor = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\n", quad = floor + "f 1 2 3 4\n",
                    halves = floor + "f 1 2 3\nf 1 3 4\n";
  const std::string wall = "v -5 1 -1\nv 9 1 -1\nv 2 1 9\nf -1 -2 -3\n",
                    diagonal = "v 1 1 -1\nv 2 2 2\nv 3 3 -1\nf -1 -2 -3\n";
  EXPECT_EQ(cuts(quad + wall), "0 1 0 4 1 0;");
  EXPECT_EQ(cuts(halves + wall), "1 1 0 4 1 0;0 1 0 1 1 0;");
  EXPECT_EQ(cuts(halves + wall, true), "0 1 0 4 1 0;");
  EXPECT_EQ(cuts(quad + wall + wall), "0 1 0 4 1 0;");
  EXPECT_EQ(cuts(halves + diagonal), "");
  EXPECT_EQ(cuts(halves + diagonal, true), "4/3 4/3 0 8/3 8/3 0;");
  EXPECT_EQ(cuts(quad + diagonal), "4/3 4/3 0 8/3 8/3 0;");
  EXPECT_EQ(cuts(quad + "v 2 1 1\nv 2 1 -1\nf 1 5 6\n"), "0 0 0 2 1 0;"); // From a shared vertex.
  EXPECT_EQ(cuts(quad + "v 1 1 0\nv 2 1 0\nv 1 2 0\nv 1 1 1\nf 5 6 7\nf 5 6 8\n"),
            ""); // Faces that lie or stand on it.
  EXPECT_EQ(cuts("v 0 0 0\nv 1e400 0 0\nv 0 1e400 0\nf 1 2 3\n" + diagonal), "4/3 4/3 0 8/3 8/3 0;");
}

TEST(Cuts, FollowFacesWithNotchesAndHoles) {
  const std::string wall = "v -9 2 -1\nv 19 2 -1\nv 2 2 9\nf -1 -2 -3\n",
                    frame = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nv 1 1 0\nv 3 1 0\nv 3 3 0\nv 1 3 0\n";
  for (const char* face : {"f 1 2 3 7 6 5 8 4\n", "f 4 8 5 6 7 3 2 1\n", "f 1 2 3 4 1 5 8 7 6 5\n"})
    EXPECT_EQ(cuts(std::string(frame).append(face).append(wall)), "0 2 0 1 2 0;3 2 0 4 2 0;") << face;
  for (const char* slit : {"f 7 6 7 4 1 2 3\n", "f 4 1 2 3 7 6 7\n"})
    EXPECT_EQ(cuts(std::string(frame).append(slit).append("v -9 7/2 -1\nv 19 7/2 -1\nv 2 7/2 9\nf -1 -2 -3\n")),
              "0 7/2 0 3/2 7/2 0;7/2 7/2 0 4 7/2 0;");
  EXPECT_EQ(cuts(frame + "f 1 2 4 3\nv -9 1 -1\nv 19 1 -1\nv 2 1 9\nf -1 -2 -3\n"), "1 1 0 3 1 0;"); // A bow tie.
}

} // namespace
