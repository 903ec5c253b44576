#ifndef LTS_TOOLKIT_OUTPUT_ELEMENT_SOURCE_H
#define LTS_TOOLKIT_OUTPUT_ELEMENT_SOURCE_H

namespace CGAL::Lines_through_segments::toolkit {

// The job that gave some elements, which decides their fields.
enum class Element_source { SEGMENTS, POLYTOPES, FREE_STRETCHES };

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_ELEMENT_SOURCE_H
