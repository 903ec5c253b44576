#include "arrays.h"
#include "bindings.h"

#include <CGAL/snap_faces_3.h>

namespace lts::python {
namespace {

// Snaps the meshes together, and returns the vertices of each, and the report. The distance is in hexadecimal.
std::pair<std::vector<Numbers>, std::string> snap(const std::vector<Mesh>& meshes,
                                                  const std::optional<std::string>& distance) {
  std::vector<std::ptrdiff_t> starts{0};
  Faces joined;
  Snap_report report;
  {
    const py::gil_scoped_release without_gil;
    std::vector<Rational_point> points;
    std::vector<std::vector<std::size_t>> polygons;
    for (const Mesh& mesh : meshes) {
      const Faces faces = to_faces(mesh);
      for (const std::vector<std::size_t>& polygon : faces.polygons())
        for (std::size_t& corner : polygons.emplace_back(polygon)) corner += points.size();
      points.insert(points.end(), faces.points().begin(), faces.points().end());
      starts.push_back(static_cast<std::ptrdiff_t>(points.size()));
    }
    joined = Faces(points, polygons);
    report = CGAL::snap_faces_3(joined, {distance ? std::optional(from_hexadecimal(*distance)) : std::nullopt});
  }
  std::vector<Numbers> vertices;
  for (std::size_t k = 0; k < meshes.size(); ++k)
    vertices.push_back(to_numbers({joined.points().begin() + starts[k], joined.points().begin() + starts[k + 1]}));
  return {std::move(vertices), report.text};
}

const Bindings snap_bindings([](py::module_& module) { module.def("snap", snap); });

} // namespace
} // namespace lts::python
