#ifndef LTS_TOOLKIT_INPUT_DRACO_H
#define LTS_TOOLKIT_INPUT_DRACO_H

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace CGAL::Lines_through_segments::internal::input {

// Values that lie side by side, as a glTF accessor describes them.
struct Draco_values {
  std::string bytes;
  std::size_t count = 0;
  int component_type = 0, width = 0;
  double step = 0; // Of the lattice that positions were rounded to, if any.
};

// The attributes with the given numbers, and the corners of the triangles as `INDICES`. `count_bytes` is told each size
// first, and may throw. Throws `std::runtime_error`, with a cause that can follow the name of the buffer view.
std::map<std::string, Draco_values> decode_draco(std::string_view bytes, const std::map<std::string, int>& attributes,
                                                 const std::function<void(std::size_t)>& count_bytes);

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_DRACO_H
