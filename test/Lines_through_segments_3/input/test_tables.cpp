#include "reading.h"

#include <cmath>
#include <cstdlib>
#include <random>

namespace {

using namespace std::string_literals;

constexpr const char* clean = "1/10 2 3 4 5 -6;7 8 9 10 11 25/2;";

void expect_clean(const std::vector<std::string>& files, const lts::Read_options& options = {}) {
  for (const std::string& file : files) EXPECT_EQ(outcome("t", file, options), clean) << file;
}

lts::Rational number(const std::string& text, const lts::Read_options& options = {}) {
  return read("t", text + " 0 0 0 0 0", options)[0].source().x();
}

TEST(Table, ReadsTheSegmentFile) {
  expect_clean({"0.1 2 3 4 5 -6\n7 8 9 10 11 12.5",
                "2 # count\n\n1/10 +2 3. 4e0 .5E+1 -60e-1 # first\n# none\n14/2 8 9 1D1 11 -25/-2\n",
                "2\n0.1 2 3 4 5 -6\n7 8 9 10 11 12.5\nOUTPUT:\n1 2 3\n"});
  EXPECT_EQ(outcome("t", "0 1 2 3 4 5\n0 1 2 3 4 5\n"), "0 1 2 3 4 5;0 1 2 3 4 5;");
}

TEST(Table, TakesAnyDelimiter) {
  expect_clean({"0.1\t2\t3\t4\t5\t-6\n7 8\t\t9  10 11 12.5\n", "0.1\t\t2\t3\t4\t5\t-6\n7\t8\t9\t10\t11\t12.5\n",
                "0.1, 2, 3, 4, 5, -6,\n,,,,,\n7,8,9,10,11,12.5\n", "sep=;\n0,1;2;3;4;5;-6\n7;8;9;10;11;12,5\n",
                "0,1 2 3 4 5 -6\n7 8 9 10 11 12,5\n", "2,,,,,\n\"0,1\",2,3,4,5,\"-6\"\n7,8,9,10,11,\"12,5\"\n",
                "|x1|y1|z1|x2|y2|z2|\n|-|-|-|-|-|-|\n|0.1|2|3|4|5|-6|\n|7|8|9|10|11|12.5|\n"});
}

TEST(Table, TakesAnyEncodingAndLineEnding) {
  const std::string text = "0.1 2 3 4 5 -6\r\n7 8 9 10 11 12.5\r\n";
  expect_clean({text, "0.1 2 3 4 5 -6\r7 8 9 10 11 12.5\r\x1A", "\xEF\xBB\xBF" + text,
                "\xFF\xFE" + widened(text, 2, false), "\xFE\xFF" + widened(text, 2, true), widened(text, 2, false),
                widened(text, 2, true), "\xFF\xFE\0\0"s + widened(text, 4, false),
                "Tr\xE4ger;0,1;2;3;4;5;-6\nSt\xFCtze;7;8;9;10;11;12,5\xA0\n",
                "0.1\u00A02 3 4 5 \u22126\n7 8 9 10 11 12.5\n", widened(std::string(20000, '\n') + text, 2, false)});
}

TEST(Table, FollowsItsHeader) {
  const std::string data = "\n0.1,4,2,5,3,-6\n7,10,8,11,9,12.5\n";
  for (const char* header :
       {"x1,x2,y1,y2,z1,z2", "X0 (mm),X1 (mm),Y0 (mm),Y1 (mm),Z0 (mm),Z1 (mm)\nmm,mm,mm,mm,mm,mm",
        "StartX,EndX,StartY,EndY,StartZ,EndZ", "ax,bx,ay,by,az,bz", "p1_x,p2_x,p1_y,p2_y,p1_z,p2_z",
        "x,x.1,y,y.1,z,z.1", "x,x,y,y,z,z", "x von,x bis,y von,y bis,z von,z bis", "# x1 x2 y1 y2 z1 z2",
        "# columns: x1, x2, y1, y2, z1, z2", "Survey 3 of 2024,,,,,\n\n\"x1\",\"x2\",\"y1\",\"y2\",\"z1\",\"z2\""})
    expect_clean({header + data});
  expect_clean({"x2 y2 z2 x1 y1 z1\n4 5 -6 0.1 2 3\nx2 y2 z2 x1 y1 z1\n10 11 12.5 7 8 9\n",
                "#,x1,y1,z1,load,x2,y2,z2\n5,0.1,2,3,9,4,5,-6\n3,7,8,9,,10,11,12.5\n",
                "x1,y1,z1,x2,y2,z2,note\n0.1,2,3,4,5,-6,\"a, \"\"b\"\"\nc\"\n7,8,9,10,11,12.5\n",
                "Part #,x1,y1,z1,x2,y2,z2\nBeam #1,0.1,2,3,4,5,-6\n\"#2\",7,8,9,10,11,12.5\n"});
}

TEST(Table, PassesOverAnIndexOrNames) {
  expect_clean({",x1,y1,z1,x2,y2,z2\n8,0.1,2,3,4,5,-6\n3,7,8,9,10,11,12.5\n",
                ",0,1,2,3,4,5\n0,0.1,2,3,4,5,-6\n1,7,8,9,10,11,12.5\n",
                "x1 y1 z1 x2 y2 z2\n\"1\" 0.1 2 3 4 5 -6\n\"2\" 7 8 9 10 11 12.5\n",
                "0.0e+00 0.1 2 3 4 5 -6\n1.0e+00 7 8 9 10 11 12.5\n",
                "beam 1\t0.1\t2\t3\t4\t5\t-6\n17\t7\t8\t9\t10\t11\t12.5\n", "0.1,2,3,4,5,-6,a\n7,8,9,10,11,12.5,b\n",
                "4,a,0.1,2,3,4,5,-6\n9,b,7,8,9,10,11,12.5\n", "\"a\nb\",0.1,2,3,4,5,-6\nc,7,8,9,10,11,12.5\n"});
}

TEST(Table, TellsOfWhatItSkips) {
  std::string notices;
  lts::Read_options options;
  options.notice = [&](const std::string& text) { notices += text + "\n"; };
  expect_clean({"Roof\x1B[2J\na,0.1,2,3,4,5,-6\n#b,1,1,1,1,1,1\nc,7,8,9,10,11,12.5\n"}, options);
  EXPECT_EQ(notices, "t: row 1: skipped the title 'Roof\\x1B[2J'\nt: row 3: skipped as a comment; a name that starts "
                     "with # needs quotes\n");
}

TEST(Table, TellsOfARowThatLooksLikeACommentUnderTheHeader) {
  std::vector<std::string> notices;
  lts::Read_options options;
  options.notice = [&](const std::string& text) { notices.push_back(text); };
  std::string text = "name,x1,y1,z1,x2,y2,z2\n";
  for (int row = 0; row < 500; ++row) text += "#1,1,1,1,1,1,1\n";
  expect_clean({text + "a,0.1,2,3,4,5,-6\nc,7,8,9,10,11,12.5\n"}, options);
  ASSERT_EQ(notices.size(), 101U);
  EXPECT_EQ(notices.front(), "t: row 2: skipped as a comment; a name that starts with # needs quotes");
  EXPECT_EQ(notices.back(), "t: row 102: from here on, notices are left out");
}

TEST(Table, RefusesAHeaderThatMayNotNameTwoPointsInOrder) {
  for (const std::string header :
       {"x,y,z,\u0394x,\u0394y,\u0394z", "x,y,z,x_shear,y_shear,z_shear", "x,y,z,u,v,w", "x,y,z,theta,phi,length",
        "center_x,center_y,center_z,extent_x,extent_y,extent_z", "xmin,xmax,ymin,ymax,zmin,zmax",
        "east_from,east_to,north_from,north_to,up_from,up_to"})
    expect_refusals("t", {{header + "\n0,1,2,3,4,6\n", "row 1: the header"}});
  expect_refusals("t", {{"xmin xmax ymin ymax zmin zmax\n0 1 2 3 4 6\n", "row 1: the header"},
                        {"x1 y1 z1 x2 y2 z2 line width\n0 6 7 8 9 10 3\n1 6 7 8 9 11 3\n", "row 2: 7 numbers"}});
  for (const std::string header :
       {"V1,V2,V3,V4,V5,V6", "a,b,c,d,e,f", "east1,north1,up1,east2,north2,up2", "Roof,,,,,"})
    expect_clean({header + "\n0.1,2,3,4,5,-6\n7,8,9,10,11,12.5\n"});
  expect_clean({"The beams of the old roof\n0.1 2 3 4 5 -6\n7 8 9 10 11 12.5\n"});
}

TEST(Table, LetsAnyCellTellTheDecimalMark) {
  EXPECT_EQ(outcome("t", "1.234;0;0;0;0;0\n1,5;1.234.567;1 234,5;0;0;0\n"), "1234 0 0 0 0 0;3/2 1234567 2469/2 0 0 0;");
  EXPECT_EQ(outcome("t", "\"1,234\",1.250,0.5,0,0,0\n"), "1234 5/4 1/2 0 0 0;");
  EXPECT_EQ(outcome("t", "1,250;0;0;0;0;0\n"), "5/4 0 0 0 0 0;");
  EXPECT_EQ(outcome("t", "1.250 0 0 0 0 0\n"), "5/4 0 0 0 0 0;");
}

TEST(Table, RefusesAmbiguityUntilAnOptionSettlesIt) {
  const std::string grouped = "1.250;0;0;0;0;0\n", seven = "5 0.1 2 3 4 5 -6\n9 7 8 9 10 11 12.5\n";
  expect_refusals("t",
                  {{grouped, "row 1: '1.250' is ambiguous"},
                   {"1,250\t0\t0\t0\t0\t0\n", "row 1: '1,250' is ambiguous"},
                   {"1.5;0;0;0;0;0\n1,5;0;0;0;0;0\n", "row 2: '1,5' does not fit the decimal point of '1.5' in row 1"},
                   {seven, "row 1: 7 numbers"},
                   {"0 1 1 1 1 1 1\n", "row 1: 7 numbers"},
                   {"0 5 5 5 5 5 1\n1 5 5 5 5 5 2\n", "row 1: 7 numbers"},
                   {"0 5 5 5 5 5 5\n2 5 5 5 5 5 5\n", "row 1: 7 numbers"},
                   {"0,1,2,3,4,5\n1,1,1,1,1,1\n", "row 1: 0 1 2 3 4 5 is ambiguous"},
                   {"x,y,z,dx,dy,dz\n1,1,1,1,1,1\n", "row 1: the header"},
                   {"x1,x1,y1,y2,z1,z2\n1,1,1,1,1,1\n", "row 1: the header"},
                   {"a,1,1,1,1,1,1\nTotal,1,1,1,1,1,1\n", "row 2: 'Total' is ambiguous"}});
  lts::Read_options options;
  options.decimal_mark = ',';
  EXPECT_EQ(outcome("t", grouped, options), "1250 0 0 0 0 0;");
  options.decimal_mark = '.';
  EXPECT_EQ(outcome("t", grouped, options), "5/4 0 0 0 0 0;");
  options.columns = {"id", "x1", "y1", "z1", "x2", "y2", "z2"};
  expect_clean({seven, "a x y z dx dy dz\n" + seven}, options);
  options.columns.pop_back();
  expect_refusals("t", {{seven, "--columns must name"}}, options);
}

TEST(Table, NamesTheRowAndTheCauseOfAFault) {
  const std::string good = "1 2 3 4 5 6\n";
  expect_refusals("t",
                  {{"", "the file is empty"},
                   {"# only\n\n", "the file has no segments"},
                   {"0\n", "the file has no segments"},
                   {"1 2 3 4 5\n" + good, "row 1: a short row: 5 numbers"},
                   {"a 1 2\n" + good, "row 1: a short row"},
                   {good + "\r\n1 2\n", "row 3: a short row"},
                   {good + "1 2 3 4 5 6 7\n", "row 2: a long row"},
                   {"1 2 x 4 5 6\n" + good, "row 1: 'x' is not a number"},
                   {"1m 2m 3m 4m 5m 6m\n" + good, "row 1: '1m' is not"},
                   {"nan nan nan nan nan nan\n" + good, "row 1: 'nan' is not"},
                   {good + "1 2 3 4 5 -Inf\n", "row 2: '-Inf' is infinite"},
                   {"1,2,3,4,5,6\n#N/A,2,3,4,5,6\n", "row 2: '#N/A' is not"},
                   {"1,2,,4,5,6\n", "row 1: cell 3 is empty"},
                   {"0,1,2,3,4,6,\n1,1,2,3,4,5,6\n", "row 2: a long row"},
                   {"0,1,2,3,4,6,x\n1,1,2,3,4,5,6\n", "row 2: a number follows"},
                   {"x1 y1 z1 x2 y2 z2\na b c d e f\n" + good, "row 2: 'a' is not"},
                   {good + "The end\n", "row 2: text where a segment"},
                   {"id,x1,y1,z1,x2,y2,z2\n1,,,,,,\n2,1,2,3,4,5,6\n", "row 2: a short row"},
                   {"1/00 2 3 4 5 6\n", "row 1: a fraction has a zero denominator"},
                   {"\n2\n" + good, "row 2: the count is 2, but the file has 1 segment"},
                   {"a,1,2,3,4,5,6\n\"b,1,2,3,4,5,6\nc,1,2,3,4,5,6\nd\",1,2,3,4,5,6\n", "row 2: a quote is not closed"},
                   {good + "1\0"s, "row 2: a zero byte"},
                   {widened(good, 2, false) + "1", "row 1: the file is cut off"},
                   {"PK\x03\x04", "this is a workbook"}});
}

TEST(Table, HasLimitsThatOptionsLift) {
  const std::string rest = " 0 0 0 0 0\n", nines(1000, '9');
  EXPECT_EQ(number(nines) + 1, number("1e1000"));
  EXPECT_EQ(number("1e-1000") * number("1e1000"), 1);
  expect_refusals("t", {{nines + "9" + rest, "row 1: a number has more than 1000 digits; --max-digits"},
                        {"1/9" + nines + rest, "row 1: a number has more"},
                        {std::string(100000, '1'), "row 1: a number has more"},
                        {"1e-1001" + rest, "row 1: an exponent is beyond +-1000; --max-exponent"},
                        {"1e18446744073709551617" + rest, "row 1: an exponent is beyond"},
                        {"1000001\n", "row 1: more than 1000000 segments; --max-segments"}});
  lts::Read_options options;
  options.max_digits = options.max_exponent = 1001;
  options.max_segments = 1;
  EXPECT_EQ(number(nines + "9", options) + 1, number("1e1001", options));
  expect_refusals("t", {{"1" + rest + "2" + rest, "row 2: more than 1 segment;"}}, options);
}

// A fraction takes another road to its double than a decimal does.
TEST(Table, RoundsToTheNearestDouble) {
  lts::Read_options options;
  options.round_to_double = true;
  for (const char* text : {"0.1", "-1e23", "9007199254740993", "9007199254740995", "2.4703282292062327e-324",
                           "2.4703282292062328e-324", "1e-400", "1.7976931348623158e308"})
    EXPECT_EQ(number(text, options), lts::Rational(std::strtod(text, nullptr))) << text;
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    const std::uint64_t p = random() >> (11 + i % 50), q = (random() >> (11 + i % 47)) + 1;
    ASSERT_EQ(number("-" + std::to_string(p) + "/" + std::to_string(q), options),
              lts::Rational(-double(p) / double(q)));
  }
  expect_refusals("t", {{"1.8e308 0 0 0 0 0", "row 1: a number is too large for a double"}}, options);
}

TEST(Table, IsWrittenExactlyWithItsNumbers) {
  std::ostringstream text;
  lts::write_segments(text, read("t", "0.10 -2/6 1200 1e-30 5/4 -0\n1 2 3 4 5 1.5e40\n"));
  EXPECT_EQ(text.str(), "2\n0.1 -1/3 1200 1e-30 1.25 0 # 0\n1 2 3 4 5 1.5e40 # 1\n");

  const std::string digits(1000, '7');
  auto segments = read("t", digits + "e1000 ." + digits + "e-1000 1/" + digits + " -" + digits + " 1.234 0\n");
  segments.emplace_back(lts::Rational_point(0.1, 5e-324, 1.7e308), lts::Rational_point(std::ldexp(3.0, -300), 1, 1));
  text.str("");
  lts::write_segments(text, segments);
  EXPECT_TRUE(read("t", text.str()) == segments);
}

TEST(Files, AreKnownByExtensionOrOption) {
  const std::string line = "v 0 0 0\nv 1 2 3\nl 1 2\n";
  lts::Read_options options;
  options.format = lts::input_format_from_name("Obj");
  EXPECT_EQ(outcome("a.off/B.OBJ", line), "0 0 0 1 2 3;");
  EXPECT_EQ(outcome("a.csv", line, options), "0 0 0 1 2 3;");
  EXPECT_NE(outcome("-", line).find("--input-format obj"), std::string::npos);
  EXPECT_FALSE(lts::input_format_from_name("xlsx"));
  EXPECT_THROW(lts::read_segments("no such file"), lts::Input_error);
  EXPECT_THROW(lts::read_segments("."), lts::Input_error);
}

} // namespace
