// What real exporters write beside the letter of each format.
#include "reading.h"

namespace {

using namespace std::string_literals;

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

// The same words, `count` to a row.
std::string reflowed(const std::string& text, std::size_t count) {
  std::istringstream in(text);
  std::string result;
  std::size_t k = 0;
  for (std::string word; in >> word;) result += word + (++k % count == 0 ? '\n' : ' ');
  return result;
}

std::string vertices() { return "0 0 0\n1 0 0\n1 0.5 0\n0 0.5 0\n"; }
std::string faces() { return "3 0 1 2\n3 0 2 3\n"; }
std::string obj_vertices() { return "v 0 0 0\nv 1 0 0\nv 1 0.5 0\nv 0 0.5 0\n"; }
std::string obj() { return obj_vertices() + "f 1 2 3\nf 1 3 4\n"; }

std::string ply(const std::string& format = "ascii",
                const std::string& rest = "element face 2\nproperty list uchar int vertex_indices\n") {
  return "ply\nformat " + format + " 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n" +
         rest + "end_header\n";
}

std::string binary_vertices() { return floats({0, 0, 0, 1, 0, 0, 1, .5, 0, 0, .5, 0}, false); }

std::string text_stl() {
  return "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 1 0.5 0\nendloop\nendfacet\n"
         "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0.5 0\nvertex 0 0.5 0\nendloop\nendfacet\nendsolid "
         "a\n";
}

std::string binary_stl(int count, const std::string& between = "") {
  return std::string(80, ' ') + integers({count}, false) + floats({0, 0, 1, 0, 0, 0, 1, 0, 0, 1, .5, 0}, false) +
         "\0\0"s + between + floats({0, 0, 1, 0, 0, 0, 1, .5, 0, 0, .5, 0}, false) + "\0\0"s;
}

TEST(Obj, PassesOverPrivateRowsWithOneNotice) {
  EXPECT_EQ(notices("a.obj", obj() + "vw 0 1 1\nt corner 1/1/0 2 9\nvw 1 1 1\nshader \\\n1 2\n// note\n"),
            "a.obj: row 7: passed over 'vw' rows, 't' rows, 'shader' rows, '//' rows\n");
  EXPECT_EQ(notices("a.obj", "mtllib C:\\models\\\n" + obj() + "vn 1.#QNAN 0 0\n"), "");
}

TEST(Obj, RefusesRowsThatMayHoldGeometry) {
  expect_refusals("a.obj", {{obj() + "call more.obj\n", "row 7: 'call' may bring in"},
                            {obj() + "bzp 1 2 3 4\n", "row 7: free-form"},
                            {obj() + "q 1 2 3 4\n", "row 7: 'q' rows of vertices"},
                            {obj() + "t 1/1 2/2 3/3\n", "row 7: 't' rows of vertices"},
                            {obj() + "f1 2 4\n", "row 7: 'f1' does not start"},
                            {"v-1 0 0\n" + obj(), "row 1: 'v-1' does not start"},
                            {"v 0 0 1.#INF\n" + obj(), "row 1: '1.#INF' is infinite"}});
}

TEST(Obj, TakesAFaceOfTwoVerticesForAnEdge) {
  EXPECT_EQ(outcome("a.obj", obj_vertices() + "f 1 2 3\nf 3/1 4/2\nf -1 1\n"), square);
  expect_refusals("a.obj", {{obj_vertices() + "f 1 2 3\nf 1 3", "row 6: the file may be cut off"}});
}

TEST(Text_meshes, MayHaveDecimalCommas) {
  const auto german = [](const std::string& text) { return replaced(text, "0.5", "5,0E-01"); };
  EXPECT_EQ(outcome("a.obj", german(obj() + "v 1 1 1 0.5 0.5 0.5\n")), square);
  EXPECT_EQ(outcome("a.off", german("OFF 4 2 0\n" + vertices() + "3 0 1 2 0.5 0.5 0.5\n3 0 2 3\n")), square);
  EXPECT_EQ(outcome("a.ply", german(ply() + vertices() + faces())), square);
  EXPECT_EQ(outcome("a.stl", german(text_stl())), square);
  EXPECT_EQ(outcome("a.polylines", "2 1,250 -,5 1.000,5 0,000 0 0\n"), "5/4 -1/2 2001/2 0 0 0;");
}

TEST(Text_meshes, LeaveNoDoubtAboutTheDecimalMark) {
  const std::string doubtful = "v 1,250 0 0\np 1\n";
  expect_refusals("a.obj", {{doubtful, "row 1: '1,250' is ambiguous"},
                            {"v 0.5 0 0\n" + doubtful, "row 2: '1,250' is ambiguous"},
                            {"v 1.250 0 0\nv 0,5 0 0\n", "row 2: '0,5' does not fit the decimal point of '1.250'"},
                            {"v 1,2,3\n", "row 1: '1,2,3' is not a number"}});
  lts::Read_options options;
  options.decimal_mark = ',';
  EXPECT_EQ(outcome("a.obj", doubtful, options), "5/4 0 0 5/4 0 0;");
  EXPECT_EQ(outcome("a.obj", obj(), options), square); // The option may be meant for a table beside it.
  options.decimal_mark = '.';
  EXPECT_EQ(outcome("a.obj", doubtful, options), "1250 0 0 1250 0 0;");
}

TEST(Records, NeedNotBeOneToARow) {
  for (std::size_t count = 1; count <= 24; ++count) {
    const std::string body = vertices() + faces();
    for (const std::string& told :
         {notices("a.off", reflowed("OFF 4 2 0 " + body, count)),
          notices("a.off", "OFF\n" + reflowed("4 2 0 " + body, count)), notices("a.ply", ply() + reflowed(body, count)),
          notices("a.off", "NOFF\n4 2 0\n" + reflowed(replaced(vertices(), "\n", " 0 0 1 ") + faces(), count))})
      EXPECT_TRUE(count == 1 || told.find("were read as a flow of words") != std::string::npos) << count << told;
    EXPECT_THROW(read("a.ply", ply() + reflowed(vertices() + "3 0 1 2 3 0 2", count)), lts::Input_error) << count;
  }
  EXPECT_EQ(outcome("a.off", "OFF 4 2 0\n" + reflowed(vertices(), 6) + "3\n0 1 2 9 9 9\n3 0 2 3 9\n"), square);
  EXPECT_EQ(outcome("a.off", "OFF 4 2 0\n" + replaced(vertices(), "\n", " 9 9 9\n") + reflowed(faces(), 8)), square);
  EXPECT_EQ(outcome("a.ply", replaced(ply() + vertices(), "end_header\n", "end_header ") + faces()), square);
}

TEST(Records, AreNotMadeUpFromWhatACutLeaves) {
  expect_refusals("a.ply",
                  {{ply() + vertices() + "3 0 1 2 6 0 0 1 0 1 1\n", "row 14: the file ends after 1 of the 2 faces"},
                   {ply() + "0 0 0\n1 0\n1 1 0\n0 1 0\n" + faces(), "row 11: a short row"}});
  expect_refusals("a.off", {{"OFF 4 2 0\n" + vertices() + "3 0 1 2 2 0 1\n", "row 6: the file ends after 1"},
                            {"OFF 4 2 0\n" + vertices() + "4 0 1 2\n3 2 1 3\n", "row 6: a short row"}});
  const std::string message = outcome("a.off", "OFF 4 2 0\n" + reflowed(vertices() + "3 0 1 2 3 0 2 7", 99));
  EXPECT_NE(message.find("not one to a row: row 2: the index 7 is out of range"), std::string::npos) << message;
}

TEST(Records, MayBeFollowedByPadding) {
  EXPECT_EQ(notices("a.off", "OFF 4 2 0\n" + vertices() + faces() + "END\n\0\0"s),
            "a.off: row 8: passed over text after the last record\n");
  const std::string bytes = ply("binary_little_endian") + binary_vertices() + "\3" + integers({0, 1, 2}, false) + "\3" +
                            integers({0, 2, 3}, false);
  EXPECT_EQ(notices("a.ply", bytes + std::string(5000, '\0')), "a.ply: passed over padding after the last record\n");
  expect_refusals("a.ply", {{bytes + std::string(5000, '\0') + "\3", "the file has more data"}});
}

TEST(Ply, PassesOverFreeTextAndUnlistedValues) {
  const std::string header = replaced(ply(), "element v", "Made with care, 2001\nFormat by hand\nelement v");
  EXPECT_EQ(notices("a.ply", header + replaced(vertices() + faces(), "\n", " 2 0.5 nan\n")),
            "a.ply: row 3: passed over free text in the header, values after those that the header lists\n");
  expect_refusals("a.ply", {{replaced(ply(), "property float x", "propety int id"), "row 4: 'propety' does not belong"},
                            {replaced(ply(), "element face", "elemnt face"), "row 7: 'elemnt' does not belong"}});
}

TEST(Ply, ReadsTriangleStrips) {
  const auto strips = [](const std::string& type) {
    return "element tristrips 1\nproperty list int " + type + " vertex_indices\n";
  };
  const std::string start = ply("ascii", strips("int")) + vertices();
  EXPECT_EQ(outcome("a.ply", start + "8 0 1 2 -1 0 2 3 -1\n"), square);
  EXPECT_EQ(outcome("a.ply", start + "9 0 1 2 2 0 0 0 2 3\n"), square); // Stitched by repeated vertices.
  EXPECT_EQ(outcome("a.ply", start + "4 1 2 0 3\n"),
            "1 0 0 1 1/2 0;1 1/2 0 0 0 0;0 0 0 1 0 0;1 1/2 0 0 1/2 0;0 1/2 0 0 0 0;");
  for (const char* type : {"int", "uint"}) {
    const std::string bytes =
        ply("binary_little_endian", strips(type)) + binary_vertices() + integers({7, 0, 1, 2, -1, 0, 2, 3}, false);
    EXPECT_EQ(outcome("a.ply", bytes), square);
    expect_every_cut_refused("a.ply", bytes);
  }
  expect_refusals(
      "a.ply", {{start + "3 0 1 -2\n", "row 14: '-2' is not an index"}, {start + "3 0 1 4\n", "row 14: the index 4"}});
}

TEST(Stl, ReadsTheSpellingsOfText) {
  const std::string text = text_stl();
  for (const std::string& variant :
       {replaced(text, "end", "end "), replaced(text, "end", "END_"), replaced(text, "outer ", "outer"),
        replaced(text, "\n", " "), replaced(text, "normal 0 0 1", "normal -1.#IND -1.#IND -1.#IND"),
        replaced(text, " a\n", " a\0\0\0\n"s), text + std::string(99, '\0'), text.substr(8)})
    EXPECT_EQ(notices("a.stl", variant), "");
  EXPECT_EQ(notices("a.stl", replaced(text, "outer", "color 1 0 0\nouter") + "Saved on Monday\n"),
            "a.stl: row 3: passed over 'color' rows, text after 'endsolid'\n");
  EXPECT_EQ(read("a.stl", replaced(text, "vertex 1 0 0", "vertex 1 0 0\nvertex 2 0 0")).size(), 6U);
  expect_every_cut_refused("a.stl", text.substr(0, text.size() - 3));
  expect_refusals("a.stl", {{text + "sol", "row 17: the file is cut off"},
                            {text + "vertex 0 0 0\n", "row 17: 'vertex' stands where 'solid'"},
                            {replaced(text, "vertex 1 0 0\n", ""), "row 6: 'endloop' stands where 'vertex'"}});
}

TEST(Stl, PassesOverPadding) {
  for (const std::string& padding : {"\0\0"s, std::string(50, '\0'), std::string(328, '\0'), std::string(72, '\x1A'),
                                     std::string(100, ' '), "endsolid of a name\r\n"s, "\x01\x80\x02"s})
    EXPECT_EQ(notices("a.stl", binary_stl(2) + padding), "a.stl: passed over padding after the last record\n");
}

TEST(Stl, TakesTheCountFromTheSize) {
  EXPECT_EQ(notices("a.stl", binary_stl(0)),
            "a.stl: the header counts 0 triangles, but the file has 2; all are read\n");
  EXPECT_EQ(outcome("a.stl", binary_stl(1)), square);
  EXPECT_EQ(outcome("a.stl", binary_stl(0, std::string(50, '\0'))),
            outcome("a.stl", binary_stl(3, std::string(50, '\0'))));
  for (std::size_t size = 85; size < 184; ++size)
    if (size != 134) {
      EXPECT_NE(outcome("a.stl", binary_stl(0).substr(0, size)).find("cut off"), std::string::npos) << size;
    }
  expect_refusals("a.stl", {{binary_stl(1).substr(0, 170), "the file has more data"}});
}

} // namespace
