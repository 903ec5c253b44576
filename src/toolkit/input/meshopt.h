#ifndef LTS_TOOLKIT_INPUT_MESHOPT_H
#define LTS_TOOLKIT_INPUT_MESHOPT_H

#include <cstddef>
#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// A buffer view under EXT_meshopt_compression.
struct Meshopt_view {
  std::string_view bytes;
  std::size_t count, stride;
  std::string mode, filter;
};

// Throws `std::runtime_error`, with a cause that can follow the name of the view.
std::string decode_meshopt(const Meshopt_view& view);

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_MESHOPT_H
