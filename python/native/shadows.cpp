#include "Python_run.h"
#include "Shadow_columns.h"
#include "bindings.h"

#include <CGAL/Shadows_3.h>

namespace lts::python {
namespace {

// For each point its aim and its up, and the two angles of all.
using Cameras = std::tuple<Numbers, Numbers, double, double>;

std::vector<Light> lights_at(const Numbers& numbers, bool are_directions, const std::optional<Cameras>& cameras) {
  const std::vector<Rational_point> places = to_points(numbers);
  std::vector<Rational_point> aims, ups;
  if (cameras) aims = to_points(std::get<0>(*cameras)), ups = to_points(std::get<1>(*cameras));
  std::vector<Light> lights;
  lights.reserve(places.size());
  for (std::size_t k = 0; k < places.size(); ++k) try {
      lights.push_back(
          cameras ? Light::camera(places[k], aims.at(k), ups.at(k), std::get<2>(*cameras), std::get<3>(*cameras))
          : are_directions ? Light::direction(places[k])
                           : Light::point(places[k]));
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument("source " + std::to_string(k) + ": " + error.what());
    }
  return lights;
}

void cast_shadows(Python_run& run, const py::function& take, const Mesh& mesh, const Groups& groups,
                  const Numbers& places, bool are_directions, const std::optional<Cameras>& cameras,
                  const std::optional<Mesh>& lamp, bool takes_both_sides, bool has_regions,
                  const std::optional<std::string>& tolerance, std::optional<std::size_t> max_outlines) {
  const py::gil_scoped_release no_gil;
  const internal::Floating_point_guard guard;
  Shadow_options options;
  options.sides = takes_both_sides ? Sides::BOTH : Sides::FRONT;
  options.with_regions = has_regions || run.is_exact;
  if (tolerance) options.tolerance = from_hexadecimal(*tolerance);
  if (!has_regions) options.tolerance = std::numeric_limits<double>::max(); // No share depends on the drawing.
  options.max_outlines = max_outlines.value_or(options.max_outlines);
  const Faces scene = to_faces(mesh, groups);
  const std::vector<Light> lights =
      lamp ? std::vector{Light::lamp(to_faces(*lamp))} : lights_at(places, are_directions, cameras);
  const CGAL::Shadows_3 shadows(scene, lights, options);
  Shadow_columns columns(scene, {groups.has_value(), run.is_exact, has_regions});
  run.gather<Shadow_batch>(columns, take, [&](const Run<Shadow_batch>& job) {
    face_shadows_3(shadows, job);
    if (!run.is_cancelled) columns.reach(lights.size());
  });
}

const Bindings shadow_bindings([](py::module_& module) { module.def("shadows", cast_shadows); });

} // namespace
} // namespace lts::python
