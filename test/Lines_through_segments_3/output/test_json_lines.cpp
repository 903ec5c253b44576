#include <CGAL/IO/read_elements_3.h>
#include <CGAL/IO/write_elements_3.h>
#include <CGAL/Lines_through_segments_3.h>
#include <toolkit/generate.h>
#include <toolkit/output/Element_rows.h>
#include <toolkit/output/Element_writer.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <sstream>

namespace {

using namespace CGAL::Lines_through_segments;
using Elements = std::vector<Element>;

Elements read(const std::string& text) {
  std::istringstream in(text);
  Elements elements;
  read_elements(in, "a.jsonl", std::back_inserter(elements));
  return elements;
}

// In the rows of these tests ' stands for ", and a digit alone for a coordinate of that value.
std::string row(const std::string& kind, const std::string& fields) {
  std::string text = "{'kind':'" + kind + "','segments':[0,1],";
  bool is_quoted = false;
  for (const char c : fields) {
    is_quoted = is_quoted != (c == '\'');
    text += !is_quoted && c >= '0' && c <= '9' ? std::string{'\'', c, '\''} : std::string{c};
  }
  std::replace(text.begin(), text.end(), '\'', '"');
  return text + "}\n";
}

void expect_refusal(const std::string& text, const std::string& cause) {
  try {
    read(row("through_point", "'point':[0,0,0]") + "\n" + text);
    ADD_FAILURE() << "accepted: " << text;
  } catch (const Input_error& error) {
    EXPECT_EQ(std::string(error.what()).rfind("a.jsonl: row 3: ", 0), 0U) << error.what();
    EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
  }
}

} // namespace

TEST(Json_lines, EveryKindComesBackEqual) {
  std::mt19937 random(1);
  const auto point = [&] {
    const auto coordinate = [&] { return Rational(static_cast<int>(random() % 4) - 1, 2); };
    return Rational_point{coordinate(), coordinate(), coordinate()};
  };
  std::set<Kind> kinds;
  bool has_root = false;
  for (std::size_t scene = 0; scene < 60; ++scene) {
    std::vector<Rational_segment> segments = internal::random_scene(scene % 5 == 3 ? 6 : 0, 2, scene);
    while (segments.size() < 7) segments.push_back({point(), point()});
    Options options;
    options.query = Query::at_least(1 + scene % 5 % 4, scene % 2 == 0 ? Rule::SEGMENTS : Rule::CONSTRAINTS);
    Elements elements;
    CGAL::lines_through_segments_3(segments, std::back_inserter(elements), options);
    std::ostringstream text;
    write_elements(text << std::hex << std::showpos, elements);
    ASSERT_TRUE(read(text.str()) == elements) << "scene " << scene;
    for (const Element& element : elements) kinds.insert(element.kind());
    has_root = has_root || text.str().find("sqrt") != std::string::npos;
  }
  EXPECT_EQ(kinds.size(), 7U);
  EXPECT_TRUE(has_root);
}

// The nearer a grid is to degenerate, the more of its lines need the later stages of rounding.
TEST(Element_writer, RoundedLinesAreWithinTheStatedError) {
  for (const auto& segments :
       {internal::random_scene(24, 2, 1), internal::perturbed_grid_scene(12, 1e-1, 1),
        internal::perturbed_grid_scene(12, 1e-3, 2), internal::perturbed_grid_scene(12, 1e-5, 3)}) {
    std::stringstream table;
    toolkit::Element_writer writer(table, toolkit::Output_format::CSV, segments);
    CGAL::Lines_through_segments::Run<Element_batch> run;
    writer.attach(run);
    Options options;
    options.dimensions = {true, false, false, false};
    CGAL::lines_through_segments_3(segments, run, options);
    writer.finish();
    Elements lines;
    CGAL::lines_through_segments_3(segments, std::back_inserter(lines), options);
    ASSERT_GT(lines.size(), 50U);
    std::string text;
    std::getline(table, text);
    for (const Element& line : lines) {
      for (const Algebraic_point& p : line.points())
        for (int axis = 0; axis < 3; ++axis) {
          ASSERT_TRUE(std::getline(table, text, ','));
          ASSERT_NEAR(std::stod(text), internal::nearest_double(p[axis]), 1e-9); // Some input coordinate exceeds 1.
        }
      std::getline(table, text);
    }
  }
}

TEST(Element_rows, TakeElementsOneByOne) {
  const std::string rows = row("line", "'points':[[0,0,0],[1,2,8]]") + row("through_point", "'point':[0,0,0]");
  std::string text;
  toolkit::Element_rows writer(text, toolkit::Element_source::SEGMENTS, true);
  for (const Element& element : read(rows)) writer.add_json(element);
  EXPECT_EQ(text, rows);
}

TEST(Json_lines, OtherSpellingsGiveTheSameElement) {
  const Elements plain = read(row("line", "'points':[[0,0,0],[1,2,8]]"));
  EXPECT_TRUE(read("\xEF\xBB\xBF" + row("line", " 'note':null, 'points': [[1,2,8], [0,0,0]]") + " \r\n") == plain);
  EXPECT_TRUE(read(row("line", "'points':[['-0','0+0*sqrt(2)','0+5*sqrt(0)'],['3/3','3-2*sqrt(1/4)','008']]")) ==
              plain);
  EXPECT_TRUE(read("").empty());
}

TEST(Json_lines, ApproximateCoordinatesAreNumbers) {
  std::ostringstream text;
  write_element(text, read(row("line", "'points':[[0,0,0],['1/4','0-1*sqrt(2)',3]]")).at(0), Coordinates::APPROXIMATE);
  EXPECT_EQ(text.str(), R"({"kind":"line","segments":[0,1],"points":[[0,0,0],[0.25,-1.4142135623730951,3]]})"
                        "\n");
  expect_refusal(text.str(), "--exact");
}

TEST(Json_lines, MalformedRowsAreRefused) {
  expect_refusal(R"({"kind":"line")", "cut off");
  expect_refusal("line 12", "not JSON");
  expect_refusal(std::string("{}\0x", 4), "null byte");
  expect_refusal(std::string(100000, '['), "nested");
  expect_refusal("[]", "not a JSON object");
  expect_refusal("[1e999]", "too large");
  expect_refusal(row("cone", "'apex':[]"), "'kind'");
  expect_refusal(row("line", "'kind':'fan'"), "twice");
  expect_refusal(row("fan", "'apex':[0,0,0]"), "'base' is missing");
  expect_refusal(row("line", "'points':[[0,0,0]]"), "2 points");
  expect_refusal(row("regulus", "'rails':[[],[]]"), "3 segments");
  expect_refusal(row("through_point", "'point':[0,0]"), "3 coordinates");
  expect_refusal(row("through_point", "'point':[0,0,'1/0']"), "zero denominator");
  for (const std::string numbers : {"[]", "[-1]", "[1.5]", "[2,1]", "[1,1]", "3"})
    expect_refusal(R"({"kind":"line","segments":)" + numbers + "}", "'segments'");
  for (const std::string number :
       {"''", "'1.5'", "'1/-2'", "'1 '", "'sqrt(2)'", "'1+1*sqrt(-2)'", "'1+1*sqrt(2)x'", "null"})
    expect_refusal(row("line", "'points':[[0,0,0],[1,1," + number + "]]"), "A+B*sqrt(C)");
  std::istringstream failed;
  failed.setstate(std::ios::failbit);
  Elements none;
  EXPECT_THROW(read_elements(failed, "a.jsonl", std::back_inserter(none)), Input_error);
}

TEST(Json_lines, ImpossibleGeometryIsRefused) {
  expect_refusal(row("line", "'points':[[1,1,1],[1,1,1]]"), "equal");
  expect_refusal(row("line", "'points':[[1,1,'0+1*sqrt(2)'],[1,1,'0+1*sqrt(3)']]"), "two different square roots");
  expect_refusal(row("through_point", "'point':[1,1,'0+1*sqrt(2)']"), "irrational");
  expect_refusal(row("through_segment", "'segment':[[1,1,1],[1,1,1]]"), "is a point");
  expect_refusal(row("fan", "'apex':[0,0,0],'base':[[1,1,1],[2,2,2]]"), "collinear");
  expect_refusal(row("bridge", "'rails':[[[0,0,0],[1,0,0]],[[0,1,0],[1,2,0]]]"), "not skew");
  const std::string two_rails = "'rails':[[[0,0,0],[0,1,0]],[[2,0,0],[2,1,2]],";
  EXPECT_EQ(read(row("regulus", two_rails + "[[4,0,0],[4,1,4]]]")).size(), 1U);
  expect_refusal(row("regulus", two_rails + "[[4,0,0],[4,1,0]]]"), "skew");
  expect_refusal(row("regulus", two_rails + "[[4,0,0],[4,1,5]]]"), "two lines");
  expect_refusal(row("regulus", two_rails + "[[1,0,0],[4,1,4]]]"), "miss a rail");
  expect_refusal(row("planar", "'left':[],'right':[[0,0,0],[1,0,0],[0,1,0]]"), "need a point");
  expect_refusal(row("planar", "'left':[[0,0,0]],'right':[[1,0,0],[2,0,0]]"), "collinear");
  expect_refusal(row("planar", "'left':[[0,0,0]],'right':[[1,0,0],[0,1,0],[0,0,1]]"), "not coplanar");
  expect_refusal(row("planar", "'left':[[0,0,0],[2,2,0]],'right':[[2,0,0],[0,2,0]]"), "no line parts");
  expect_refusal(row("planar", "'left':[[0,0,0],[2,0,0]],'right':[[1,0,0],[0,2,0]]"), "no line parts");
  expect_refusal(row("planar", "'left':[[1,1,0]],'right':[[0,0,0],[4,0,0],[0,4,0]]"), "no line parts");
}
