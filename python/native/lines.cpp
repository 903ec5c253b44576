#include "Element_columns.h"
#include "Python_run.h"
#include "bindings.h"

#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Lines_through_segments_3.h>

namespace lts::python {
namespace {

using Dimensions = std::array<bool, 4>;
using toolkit::Element_source;

Tuning tuning_of(const Python_run& run) { return {!run.only_counts && !run.is_exact}; }

// With no count, the lines must meet every segment.
void solve(Python_run& run, const py::function& take, const Numbers& ends, std::optional<std::size_t> count,
           bool is_exactly, bool counts_segments, const Dimensions& dimensions, bool uses_arrangements) {
  const py::gil_scoped_release without_gil;
  const std::vector<Rational_point> points = to_points(ends);
  std::vector<Rational_segment> segments;
  for (std::size_t k = 0; k + 1 < points.size(); k += 2) segments.emplace_back(points[k], points[k + 1]);
  const Rule rule = counts_segments ? Rule::SEGMENTS : Rule::CONSTRAINTS;
  const Query query = !count ? Query::all() : is_exactly ? Query::exactly(*count, rule) : Query::at_least(*count, rule);
  const Options options{
      query, dimensions, uses_arrangements ? Engine::ARRANGEMENT : Engine::AUTOMATIC, {}, tuning_of(run)};
  Element_columns columns(run.is_exact, Element_source::SEGMENTS, {});
  run.gather<Element_batch>(columns, take,
                            [&](const auto& job) { CGAL::lines_through_segments_3(segments, job, options); });
}

void tangents(Python_run& run, const py::function& take, const Mesh& mesh, std::size_t count, bool is_free,
              bool takes_hull, const Dimensions& dimensions) {
  const py::gil_scoped_release without_gil;
  const Faces faces = to_faces(mesh);
  Polytopes polytopes;
  for (const Polytopes::Part& part : Polytopes::parts_of(faces)) {
    if (run.is_cancelled) return;
    polytopes.add(faces.points(), part, takes_hull);
  }
  const Tangent_options options{count, is_free, takes_hull, dimensions, {}, tuning_of(run)};
  Element_columns columns(run.is_exact, is_free ? Element_source::FREE_STRETCHES : Element_source::POLYTOPES,
                          polytopes.edges());
  run.gather<Tangent_batch>(columns, take,
                            [&](const auto& job) { CGAL::lines_tangent_to_polytopes_3(polytopes, job, options); });
}

const Bindings line_bindings([](py::module_& module) { module.def("solve", solve).def("tangents", tangents); });

} // namespace
} // namespace lts::python
