#ifndef LTS_TOOLKIT_READ_FACES_H
#define LTS_TOOLKIT_READ_FACES_H

#include "read_input.h"

#include <vector>

namespace CGAL::Lines_through_segments::internal {

// The faces of all files, in order, with their groups. Throws `Input_error`, also for a file that has none.
Polygon_soup read_faces(const std::vector<Input_file>& files, const Read_options& options);

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_FACES_H
