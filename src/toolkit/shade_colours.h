// How every picture and mesh shows a shade.
#ifndef LTS_TOOLKIT_SHADE_COLOURS_H
#define LTS_TOOLKIT_SHADE_COLOURS_H

#include <CGAL/Lines_through_segments_3/Shadow_region.h>

#include <array>

namespace CGAL::Lines_through_segments::toolkit {

constexpr const char* shade_legend = "shade: 0 umbra, 1 penumbra, 2 lit";

constexpr int shade_value(Shade shade) { return 2 - static_cast<int>(shade); }

// Red, green and blue.
constexpr std::array<int, 3> colour_of(Shade shade) {
  constexpr std::array<std::array<int, 3>, 3> colours{{{255, 232, 150}, {176, 142, 106}, {58, 66, 102}}};
  return colours[static_cast<std::size_t>(shade)];
}

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_SHADE_COLOURS_H
