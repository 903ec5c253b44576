#include "meshopt.h"

#include <stdexcept>

#ifdef LTS_MESHOPT_LIBRARY
#include <dlfcn.h>
#include <meshoptimizer.h>
#endif

namespace CGAL::Lines_through_segments::internal::input {

#ifdef LTS_MESHOPT_LIBRARY

namespace {

// Debian has no static library, and a shared one would slow each start of a program. So it is loaded on first use.
template <class Function>
Function* meshopt_function(const char* name) {
  static void* const library = dlopen(LTS_MESHOPT_LIBRARY, RTLD_NOW | RTLD_LOCAL);
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr)
    throw std::runtime_error("is packed by meshopt, whose library " LTS_MESHOPT_LIBRARY " is not installed");
  return reinterpret_cast<Function*>(function);
}

// Each returns the name of a function, if the view is as that one requires.
const char* meshopt_decoder(const Meshopt_view& view) {
  const bool has_indices = view.stride == 2 || view.stride == 4;
  if (view.mode == "ATTRIBUTES" && view.stride > 0 && view.stride <= 256 && view.stride % 4 == 0)
    return "meshopt_decodeVertexBuffer";
  if (view.mode == "TRIANGLES" && has_indices && view.count % 3 == 0) return "meshopt_decodeIndexBuffer";
  if (view.mode == "INDICES" && has_indices) return "meshopt_decodeIndexSequence";
  throw std::runtime_error("has a meshopt mode that is unknown, or does not fit its stride and count");
}

const char* meshopt_filter(const Meshopt_view& view) {
  if (view.filter == "OCTAHEDRAL" && (view.stride == 4 || view.stride == 8)) return "meshopt_decodeFilterOct";
  if (view.filter == "QUATERNION" && view.stride == 8) return "meshopt_decodeFilterQuat";
  if (view.filter == "EXPONENTIAL" && view.stride % 4 == 0) return "meshopt_decodeFilterExp";
  throw std::runtime_error("has a meshopt filter that is unknown, or does not fit its stride");
}

} // namespace

std::string decode_meshopt(const Meshopt_view& view) {
  const auto decode = meshopt_function<decltype(meshopt_decodeVertexBuffer)>(meshopt_decoder(view));
  std::string bytes(view.count * view.stride, '\0');
  const int status = decode(bytes.data(), view.count, view.stride,
                            reinterpret_cast<const unsigned char*>(view.bytes.data()), view.bytes.size());
  if (status != 0)
    throw std::runtime_error(status == -1 ? "is damaged, or packed by a meshopt that is newer than " LTS_MESHOPT_LIBRARY
                                          : "has damaged meshopt data");
  if (!view.filter.empty() && view.filter != "NONE")
    meshopt_function<decltype(meshopt_decodeFilterExp)>(meshopt_filter(view))(bytes.data(), view.count, view.stride);
  return bytes;
}

#else

std::string decode_meshopt(const Meshopt_view& /*view*/) {
  throw std::runtime_error("is packed by meshopt, and this program was built without that library");
}

#endif

} // namespace CGAL::Lines_through_segments::internal::input
