#ifndef LTS_TOOLKIT_OUTPUT_COLOURED_MESH_H
#define LTS_TOOLKIT_OUTPUT_COLOURED_MESH_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>
#include <toolkit/output/Output_format.h>

#include <iosfwd>
#include <vector>

namespace CGAL::Lines_through_segments::toolkit {

using Colour = std::array<int, 3>; // red, green and blue, from 0 to 255

// The colour at `share` of the way from one to the other.
Colour mixed(const Colour& from, const Colour& to, double share);

struct Face_values {
  std::string name; // one word
  bool are_whole;   // then they are written as `int`
  std::vector<double> values;
};

// Each list has an item for each face.
struct Face_paint {
  std::string legend; // one row, such as "shade: 0 umbra, 1 penumbra, 2 lit"
  std::vector<Colour> colours;
  std::vector<Face_values> values; // viewers show the first by default
};

// Writes PLY, VTK, or OBJ, which has no place for values. A face that some reader would refuse or draw wrongly is cut
// into triangles, and then the value `face`, unless `paint` has one of that name, tells where each came from.
// Throws `std::range_error` if the mesh is beyond the range of doubles.
void write_coloured_mesh(std::ostream& out, Output_format format, const std::vector<Rational_point>& points,
                         const std::vector<std::vector<std::size_t>>& faces, const Face_paint& paint);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_COLOURED_MESH_H
