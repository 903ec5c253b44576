#include "Python_run.h"
#include "Sight_columns.h"
#include "bindings.h"

namespace lts::python {
namespace {

// With no pairs, it takes all. With groups of the scene, the pairs are of groups.
void sees(Python_run& run, const py::function& take, const Mesh& mesh, const Groups& groups,
          const std::optional<Mesh>& sources, const Groups& source_groups, bool is_from_outside,
          const Array<std::int64_t>& pairs, bool takes_both_sides) {
  using CGAL::Face_visibility_3;
  const py::gil_scoped_release without_gil;
  const Faces faces = to_faces(mesh, groups);
  const Sides sides = takes_both_sides ? Sides::BOTH : Sides::FRONT;
  const Face_visibility_3 visibility = is_from_outside ? Face_visibility_3::from_outside(faces, sides)
                                       : sources ? Face_visibility_3(faces, to_faces(*sources, source_groups), sides)
                                                 : Face_visibility_3(faces, sides);
  Pair_choice choice{groups.has_value()};
  for (const std::int64_t *pair = pairs.data(), *end = pair + pairs.size(); pair != end; pair += 2)
    choice.pairs.push_back({static_cast<std::size_t>(pair[0]), static_cast<std::size_t>(pair[1])});
  Sight_columns columns(visibility, run.is_exact, groups ? faces.group_names().size() : faces.size(),
                        !sources && !is_from_outside);
  run.gather<Sight_batch>(columns, take, [&](const auto& job) { CGAL::visible_face_pairs_3(visibility, job, choice); });
}

const Bindings sight_bindings([](py::module_& module) { module.def("sees", sees); });

} // namespace
} // namespace lts::python
