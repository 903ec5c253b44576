#ifndef LTS_TOOLKIT_READ_FACES_H
#define LTS_TOOLKIT_READ_FACES_H

#include "read_input.h"

#include <CGAL/Lines_through_segments_3/Faces.h>

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The faces of all files, in order, with their groups. Throws `Input_error`, also for a file that has none.
Polygon_soup read_faces(const std::vector<Input_file>& files, const Read_options& options);

struct Scene_files {
  std::vector<Input_file> scene, sources = {};
  bool takes_both_sides = false; // If not, a file that draws both sides of its faces gets a notice.
};

struct Scene_faces {
  Faces scene, sources;
};

// The same for a scene and its sources, which are snapped together. The format in the options is that of the scene, and
// of a source only if its name tells none.
Scene_faces read_scene(Scene_files files, const Read_options& options);

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_FACES_H
