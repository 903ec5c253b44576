// Prints: >line<.*>fan<.*>regulus<.*>planar<.*>bridge<.*>through_point<.*>through_segment<
#include <CGAL/Lines_through_segments_3.h>

#include <iostream>
#include <vector>

namespace Lts = CGAL::Lines_through_segments;
using Segment = Lts::Approximate_segment;

void draw(const Segment& s, const char* colour, double width) {
  const auto x = [](const auto& p) { return 90 + 22 * p.x() + 9 * p.y(); };
  const auto y = [](const auto& p) { return 85 - 7 * p.y() - 16 * p.z(); };
  std::cout << "<path d='M" << x(s[0]) << ' ' << y(s[0]) << 'L' << x(s[1]) << ' ' << y(s[1]) << "' stroke='" << colour
            << "' stroke-width='" << width << "' stroke-linecap='round'/>\n";
}

int main() {
  const auto ruling = [](double x) { return Segment({x, -2, -x}, {x, 2, x}); };
  const auto upright = [](double x, double half) { return Segment({x, 0, -half}, {x, 0, half}); };
  const Lts::Approximate_point centre(0, 0, 0);
  const std::vector<std::vector<Segment>> scenes{{ruling(-2), ruling(-0.5), ruling(1), upright(2.5, 2)},
                                                 {{{-3, -1, -1}, {-3, 1, 1}}, upright(0, 2), upright(2.5, 2)},
                                                 {ruling(-2.25), ruling(-0.75), ruling(0.75), ruling(2.25)},
                                                 {upright(-3, 2), upright(-1, 2), upright(1, 2), upright(3, 2)},
                                                 {upright(-2.5, 2.5), {{2, -3, 0}, {2, 3, 0}}},
                                                 {{{-3, 0, 0}, centre}, {{2, 0, -3}, centre}, {{2, 2, 2}, centre}},
                                                 {{{-3, 0, -1.5}, {2, 0, 1}}, {{-2, 0, -1}, {3, 0, 1.5}}}};

  std::cout << "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='380' font-family='sans-serif'>\n"
            << "<rect width='720' height='380' fill='white'/>\n";
  Lts::Options options;
  options.query = Lts::Query::all();
  for (std::size_t k = 0; k < scenes.size(); ++k) {
    std::vector<Lts::Element> elements;
    CGAL::lines_through_segments_3(scenes[k], std::back_inserter(elements), options);
    std::cout << "<svg width='170' height='155' x='" << k % 4 * 180 << "' y='" << k / 4 * 190 << "'>\n";
    for (const Segment& line : elements.front().sample_lines(14))
      draw({line[0] - 30 * line.to_vector(), line[1] + 30 * line.to_vector()}, "#2b7bd6", 0.8);
    for (const Segment& segment : scenes[k]) draw(segment, "black", 2.5);
    std::cout << "</svg><text text-anchor='middle' x='" << k % 4 * 180 + 90 << "' y='" << k / 4 * 190 + 175 << "'>"
              << name_of(elements.front().kind()) << "</text>\n";
  }
  std::cout << "</svg>\n";
}
