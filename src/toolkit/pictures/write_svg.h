#ifndef LTS_TOOLKIT_PICTURES_WRITE_SVG_H
#define LTS_TOOLKIT_PICTURES_WRITE_SVG_H

#include <toolkit/pictures/Picture.h>

#include <iosfwd>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal {

// Writes a whole SVG document, with axes and a legend. The title may be any bytes. By default the window shows all.
// Throws `std::invalid_argument`, before writing anything, if the window is empty or not finite.
void write_svg(std::ostream& out, const Picture& picture, const std::string& title,
               const std::optional<Picture_window>& window = std::nullopt);

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_PICTURES_WRITE_SVG_H
