#include "reading.h"

#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>

#include <deque>

namespace {

using Names = std::vector<std::string>;

// The group of each face, for files given as name, bytes, name, bytes...
Names groups(const Names& names_and_bytes, std::size_t count) {
  std::deque<std::istringstream> streams;
  std::vector<lts::internal::Input_file> files;
  for (std::size_t k = 0; k < names_and_bytes.size(); k += 2)
    files.push_back({names_and_bytes[k], &streams.emplace_back(names_and_bytes[k + 1])});
  const lts::internal::Polygon_soup soup = lts::internal::read_joined_faces(files, {}, {});
  EXPECT_EQ(soup.group_names.size(), count);
  EXPECT_EQ(soup.group_of.size(), soup.faces.size());
  Names result;
  result.reserve(soup.faces.size());
  for (const std::size_t group : soup.group_of) result.push_back(soup.group_names.at(group));
  return result;
}

// Each row is followed by a face. The vertices come last, so that the faces must wait for them.
std::string obj_with(const Names& rows) {
  std::string text;
  for (const std::string& row : rows) text.append(row).append("\nf 1 2 3\n");
  return text + "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
}

TEST(Groups, FollowTheLastNameInObj) {
  EXPECT_EQ(groups({"models/a.obj", obj_with({"", "g unused\nl 1 2\no chair", "g leg", "g", "G  leg ", "o"})}, 3),
            (Names{"a.obj", "chair", "leg", "chair", "leg", "a.obj"}));
}

TEST(Groups, KeepTheirNamesAsText) {
  EXPECT_EQ(groups({"a.obj", obj_with({"g North \"wall\", 2", "g Room #1", "g #7 # note",
                                       "g T\xC3\xBCr\xC2\xA0\xE2\x88\x92", "g T\xFCr\xA0\x80", "g \xED\xA0\x80"})},
                   6),
            (Names{"North \"wall\", 2", "Room #1", "#7", "T\xC3\xBCr\xC2\xA0\xE2\x88\x92",
                   "T\xC3\xBCr\xC2\xA0\xE2\x82\xAC", "\xC3\xAD\xC2\xA0\xE2\x82\xAC"}));
  std::string wide = widened(obj_with({"g **"}), 2, false);
  wide.replace(4, 4, "\x3C\xD8\xE0\xDF");
  EXPECT_EQ(groups({"a.obj", wide}, 1), Names{"\xF0\x9F\x8F\xA0"});
}

TEST(Groups, AreTheSolidsOfStl) {
  const std::string facet = "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endfacet\n";
  const std::string end = facet + "endsolid\n";
  EXPECT_EQ(
      groups({"a.stl", "solid\n" + end + "SOLID Lid #2\n" + facet + end + "solid\n" + end + "solid a b " + end}, 4),
      (Names{"a.stl", "Lid #2", "Lid #2", "a.stl solid 3", "a b"}));
}

TEST(Groups, AreJoinedOverFiles) {
  const std::string off = "OFF 3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n";
  EXPECT_EQ(
      groups({"a.obj", obj_with({"g x", "g y"}), "one/b.off", off, "c.obj", obj_with({"", "g y"}), "two/b.off", off},
             5),
      (Names{"x", "y", "one/b.off", "c.obj", "y", "two/b.off"}));
}

} // namespace
