#ifndef LTS_TEST_SOLVER_CHECKED_SOLVER_H
#define LTS_TEST_SOLVER_CHECKED_SOLVER_H

#include <CGAL/Lines_through_segments_3/geometry_types.h>

#include <array>
#include <cstddef>
#include <vector>

namespace solver_test {

struct Rounding_tally {
  std::size_t lines, rounded;
};

// For each form of a crossing: how many there are, and how many get their ends from the filter that finds them.
std::array<Rounding_tally, 4>
rounding_by_filters(const std::vector<CGAL::Lines_through_segments::Rational_segment>& segments);

} // namespace solver_test

#endif // LTS_TEST_SOLVER_CHECKED_SOLVER_H
