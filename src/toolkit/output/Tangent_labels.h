#ifndef LTS_TOOLKIT_OUTPUT_TANGENT_LABELS_H
#define LTS_TOOLKIT_OUTPUT_TANGENT_LABELS_H

#include <CGAL/Lines_through_segments_3/Tangent_element.h>

#include <memory>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

// What a writer needs to name the polytopes of tangents.
struct Tangent_labels {
  std::shared_ptr<const std::vector<Polytope_edge>> edges; // null if the input is segments
  bool has_stops = false;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_OUTPUT_TANGENT_LABELS_H
