#ifndef LTS_TOOLKIT_READ_FACES_H
#define LTS_TOOLKIT_READ_FACES_H

#include "read_input.h"

#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The faces of all files, in order. Throws `Input_error`, also for a file that has none.
inline Polygon_soup read_faces(const std::vector<Input_file>& files, const Read_options& options) {
  Polygon_soup joined;
  for (const Input_file& file : files) {
    Polygon_soup soup = read_polygon_soup(file, options);
    if (soup.faces.empty()) throw Input_error(file.name, 0, "the file has no faces");
    if (!soup.wires.empty() && options.notice)
      options.notice(file.name + ": lines and points block nothing, and are not numbered as faces: " +
                     std::to_string(soup.wires.size()));
    for (std::vector<std::size_t>& face : soup.faces) {
      for (std::size_t& corner : face) corner += joined.points.size();
      joined.faces.push_back(std::move(face));
    }
    joined.points.insert(joined.points.end(), soup.points.begin(), soup.points.end());
  }
  return joined;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_FACES_H
