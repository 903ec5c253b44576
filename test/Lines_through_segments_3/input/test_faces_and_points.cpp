#include "reading.h"

#include <CGAL/IO/read_faces_3.h>

namespace {

using Polygons = std::vector<std::vector<std::size_t>>;

lts::Faces faces_in(const std::string& obj, const lts::Read_options& options = {}) {
  std::istringstream in(obj);
  return lts::read_faces(in, "a.obj", options);
}

TEST(Read_faces, GivesPointsPolygonsAndGroups) {
  std::string told;
  lts::Read_options options;
  options.notice = [&](const std::string& text) { told += text; };
  const lts::Faces faces =
      faces_in("v 0 0 0\nv 0.1 0 0\nv 0 1 0\nv 0 0 1\nv 1/10 0 0\nf 1 2 3\ng lid\nf 5 1 4\nl 3 2 4 3\n", options);
  EXPECT_EQ(faces.points().at(1), lts::Rational_point(lts::Rational(1, 10), 0, 0));
  EXPECT_EQ(faces.polygons(), (Polygons{{0, 1, 2}, {1, 0, 3}}));
  EXPECT_EQ(faces.group_names(), (std::vector<std::string>{"a.obj", "lid"}));
  EXPECT_EQ(faces.group_of(1), 1U);
  EXPECT_EQ(told, "a.obj: lines and points block nothing, and are not numbered as faces: 1");
  EXPECT_THROW(faces_in("v 0 0 0\np 1\n"), lts::Input_error);
  EXPECT_THROW(lts::read_faces("no-such-file.obj"), lts::Input_error);
}

// A square in the plane 3 z = x + y, in four triangles around its centre, which is listed twice.
std::string rounded_square() {
  return "v 0 0 0\nv 2 0 0.666667\nv 2 2 1.333333\nv 0 2 0.666667\nv 1.1 0.7 0.6\nv 1.1 0.7 0.600001\n"
         "f 1 2 5\nf 2 3 5\nf 3 4 6\nf 4 1 6\n";
}

TEST(Snapping, ComesBeforeFeatureEdges) {
  std::string told;
  lts::Read_options options;
  options.notice = [&](const std::string& text) { told = text; };
  options.feature_edges = true;
  EXPECT_EQ(read("a.obj", rounded_square(), options).size(), 10U);
  EXPECT_NE(told.find("--snap"), std::string::npos);
  for (const char* distance : {"1e-4", "1/10000", "auto"}) {
    options.snap = distance;
    told.clear();
    EXPECT_EQ(read("a.obj", rounded_square(), options).size(), 4U) << distance;
    EXPECT_EQ(told.substr(0, 7), "a.obj: ");
  }
  options.feature_edges = false;
  EXPECT_EQ(read("a.obj", rounded_square(), options).size(), 8U);
  EXPECT_EQ(faces_in(rounded_square(), options).polygons(), (Polygons{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}));
}

TEST(Snapping, ComesBeforeCuts) {
  const std::string sunk = "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 1 1 -0.000001\nv 3 2 -0.000001\nv 2 1 4\nf 1 2 3\nf 4 5 6\n";
  lts::Read_options options;
  options.cuts = true;
  EXPECT_EQ(read("a.obj", sunk, options).size(), 7U);
  options.snap = "1e-4";
  EXPECT_EQ(read("a.obj", sunk, options).size(), 6U);
}

TEST(Snapping, TakesAllFilesForOneModel) {
  std::istringstream scene("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"), lamp("v 1.000001 0 0\nv 2 0 1\nv 2 1 1\nf 1 2 3\n");
  lts::Read_options options;
  options.snap = "1e-4";
  const auto soups = lts::internal::read_face_lists({{{"a.obj", &scene}}, {{"b.obj", &lamp}}}, options, {});
  EXPECT_EQ(soups.at(0).points.at(1), soups.at(1).points.at(0));
}

TEST(Snapping, RefusesABadDistance) {
  lts::Read_options options;
  for (const auto& [distance, message] : {std::pair{"-1e-3", "--snap: the distance -1e-3 is negative"},
                                          {"1mm", "--snap: '1mm' is neither a distance nor 'auto'"},
                                          {"1/0", "--snap: a fraction has a zero denominator"},
                                          {"100", "a.obj: "}}) {
    options.snap = distance;
    EXPECT_EQ(outcome("a.obj", rounded_square(), options).find(message), 0U) << distance;
  }
}

std::string points_in(const std::string& table) {
  std::istringstream in(table);
  const auto check = [](const lts::Rational_point& p) { return p == CGAL::ORIGIN ? "no direction" : ""; };
  try {
    std::ostringstream text;
    for (const lts::Rational_point& p : lts::internal::read_points({"a.csv", &in}, {}, check, {})) text << p << ';';
    return text.str();
  } catch (const lts::Input_error& error) {
    return error.what();
  }
}

TEST(Read_points, TakesTablesAsForSegments) {
  for (const char* table : {"1 2 3\n# noon\n0.5 5 6\n", "2\n1 2 3\n1/2 5 6\n", "Sun\nhour;Z;X;Y\n9;3;1;2\n10;6;0,5;5\n",
                            "# dx dy dz\n1\t2\t3\n.5\t5\t6\n", ",0,1,2\n0,1,2,3\n1,0.5,5,6\n", "a,1,2,3\nb,0.5,5,6\n",
                            "nx,ny,nz,x,y,z\n0,0,1,1,2,3\n0,0,1,0.5,5,6\n"})
    EXPECT_EQ(points_in(table), "1/1 2/1 3/1;1/2 5/1 6/1;") << table;
  EXPECT_EQ(points_in("1 2 3\n4 5\n"), "a.csv: row 2: a short row: 2 numbers, where 3 are expected");
  EXPECT_EQ(points_in("1 2 3\n4 5 6 7\n"), "a.csv: row 2: a long row: 4 cells, where 3 are expected");
  EXPECT_EQ(points_in("1 2 3\n\n0 0 0\n"), "a.csv: row 3: no direction");
  EXPECT_EQ(points_in("x y z\n"), "a.csv: the file has no points");
  EXPECT_EQ(points_in("1 2 3 4 5 6\n").find("a.csv: row 1: 6 numbers in 6 cells, where a point is three"), 0U);
}

} // namespace
