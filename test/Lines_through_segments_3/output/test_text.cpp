// What the programs write: numbers, users' text, coloured meshes and the time left.
#include <lts/Time_estimator.h>
#include <toolkit/output/coloured_mesh.h>
#include <toolkit/text.h>

#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <sstream>

namespace {

using namespace CGAL::Lines_through_segments;

TEST(Text, NumbersAreThoseOfToChars) {
  const auto check = [](auto x) {
    std::string text;
    toolkit::append_number(text, x);
    std::array<char, 32> expected{};
    std::to_chars(expected.data(), expected.data() + expected.size(), x);
    ASSERT_EQ(text, expected.data());
  };
  std::mt19937_64 random(1);
  for (int k = 0; k < 100000; ++k) {
    const auto significand = static_cast<double>(static_cast<std::int64_t>(random()) >> random() % 64);
    check(std::ldexp(significand, static_cast<int>(random() % 90) - 75));
    check(random() >> k % 64);
    check(significand / std::pow(10, random() % 23));
  }
  for (int exponent = -30; exponent <= 60; ++exponent)
    for (const double x : {std::pow(10, exponent), std::ldexp(1, exponent)})
      for (const double near : {std::nextafter(x, 0), x, std::nextafter(x, 2 * x)}) check(near), check(-near);
  for (const double x : {0.0, -0.0, 5e-324, 1.7e308}) check(x);
}

TEST(Text, NamesStayText) {
  EXPECT_EQ(toolkit::csv_text("north wall"), "north wall");
  EXPECT_EQ(toolkit::csv_text("a,\"b\"\nc"), "\"a,\"\"b\"\"\nc\"");
  EXPECT_EQ(toolkit::csv_text(" =1+1"), "\"' =1+1\"");
  EXPECT_EQ(toolkit::json_text("\"\\\n\xC3\xA9\xE9"), "\"\\\"\\\\\\u000a\xC3\xA9\\u00e9\"");
  EXPECT_EQ(toolkit::xml_text("<a&\1\xE9"), "&#60;a&#38;&#xFFFD;&#xFFFD;");
  EXPECT_EQ(toolkit::one_row_text("a\n\x1B[\xC3\xA9"), "a??[\xC3\xA9");
}

std::string coloured(toolkit::Output_format format, const std::vector<std::vector<std::size_t>>& faces) {
  const std::vector<Rational_point> points{{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}, {1, 1, 0}};
  std::ostringstream out;
  toolkit::write_coloured_mesh(out, format, points, faces,
                               {"", {{1, 2, 3}, {255, 0, 51}}, {{"n", true, {7, 8}}, {"share", false, {0.5, 0.25}}}});
  return out.str();
}

TEST(Coloured_mesh, KeepsEachFacesValuesWhenItIsCut) {
  using toolkit::Output_format;
  const auto has = [](const std::string& text, const char* part) { return text.find(part) != text.npos; };
  const std::vector<std::size_t> square{0, 1, 2, 3}, dart{1, 4, 3, 0}, triangle{0, 1, 2};
  EXPECT_PRED2(has, coloured(Output_format::PLY, {square, square}), "\n4 4 5 6 7 255 0 51 8 0.25 8\n");
  EXPECT_PRED2(has, coloured(Output_format::PLY, {square, triangle}),
               "\n3 3 4 5 1 2 3 7 0.5 0 7\n3 6 7 8 255 0 51 8 0.25 1 8\n");
  EXPECT_PRED2(has, coloured(Output_format::VTK, {square, dart}),
               "CELL_TYPES 3\n9\n5\n5\nCELL_DATA 3\nSCALARS n int 1\nLOOKUP_TABLE default\n7\n8\n8\nFIELD values 3\n"
               "share 1 3 double\n0.5\n0.25\n0.25\nface 1 3 int\n0\n1\n1\ncolour 3 3 unsigned_char\n1 2 3\n255 0 51\n");
  EXPECT_PRED2(has, coloured(Output_format::OBJ, {square, triangle}), "v 4 4 0 1 0 0.2\nf 5 6 7\n");
}

template <class Share>
std::optional<double> estimate_at(int seconds, const Share& share_at) {
  lts::Time_estimator estimator;
  for (int tick = 1; tick <= 100 * seconds; ++tick) estimator.add(tick / 100.0, share_at(tick / 100.0));
  return estimator.seconds_left();
}

TEST(Time_left, IsToldOnlyAtASteadyPace) {
  EXPECT_NEAR(estimate_at(10, [](double t) { return t / 100; }).value_or(0), 90, 5);
  EXPECT_NEAR(estimate_at(70, [](double t) { return std::max(0.0, t - 60) / 100; }).value_or(0), 90, 5);
  EXPECT_FALSE(estimate_at(3, [](double) { return 0.001; }));
  EXPECT_FALSE(estimate_at(3, [](double t) { return std::pow(t / 23, 4); }));
}

} // namespace
