#ifndef LTS_TOOLKIT_OUTPUT_SHADOW_MESH_H
#define LTS_TOOLKIT_OUTPUT_SHADOW_MESH_H

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/Light.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <toolkit/output/Output_format.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::toolkit {

// Writes OBJ, PLY or VTK: the shard's faces, cut along the outlines and coloured. A cancelled run writes what it has.
void write_shadow_mesh(std::ostream& out, Output_format format, const Faces& scene, const Light& light,
                       Shadow_options options, const Run_options& run);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHADOW_MESH_H
