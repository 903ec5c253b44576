// The solver with its assertions, in place of that of src/library.
#include "checked_solver.h"

#include <CGAL/Lines_through_segments_3/internal/driver/solve_impl.h>

#ifdef CGAL_NO_ASSERTIONS
#error "The solver's tests need its assertions."
#endif

namespace solver_test {

using namespace CGAL::Lines_through_segments;
using namespace CGAL::Lines_through_segments::internal;

std::array<Rounding_tally, 4> rounding_by_filters(const std::vector<Rational_segment>& segments) {
  const std::shared_ptr<const Scene> scene = Scene_builder::build(segments, {}, [] { return true; });
  const Job job;
  Line_solver solver(*scene, job);
  Batch batch;
  for (Index stretch = 0; stretch < scene->proper_count; ++stretch) solver.solve_stretch(stretch, 0, 1, batch);
  for (const Plane& plane : scene->planes) solver.solve_plane(plane, 0, 1, batch);
  for (const Index junction : scene->junctions) solver.solve_junction(junction, batch);
  std::array<Rounding_tally, 4> tallies{};
  for (std::size_t k = 0; k < batch.crossings.size(); ++k) {
    Rounding_tally& tally = tallies[batch.crossings[k].form];
    ++tally.lines;
    tally.rounded += k < batch.ends.size() && are_known(batch.ends[k]) ? 1 : 0;
  }
  return tallies;
}

} // namespace solver_test
