#include "scenes.h"

#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/line_transversals_3.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>
#include <map>

namespace {

namespace LT = CGAL::Line_transversals;
namespace Lts = CGAL::Lines_through_segments;
using Lines = std::optional<std::vector<std::array<LT::Algebraic_point, 2>>>;

Lines by_solver(const scenes::Segments& segments) {
  Lts::Options options;
  options.query = Lts::Query::all();
  std::vector<Lts::Element> elements;
  CGAL::lines_through_segments_3(segments, std::back_inserter(elements), options);
  Lines::value_type lines;
  for (const Lts::Element& element : elements) {
    if (element.dimension() > 0) return std::nullopt;
    lines.push_back(element.points());
    std::sort(lines.back().begin(), lines.back().end());
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}

template <class Method>
Lines by_predicates(const scenes::Segments& segments, Method method) {
  const auto found = LT::transversals(segments, method);
  if (!found) return std::nullopt;
  Lines::value_type lines;
  for (const LT::Transversal& transversal : *found) lines.push_back(transversal.points());
  std::sort(lines.begin(), lines.end());
  return lines;
}

TEST(Solver, FindsTheSameLinesAsBothMethods) {
  scenes::Generator random(9);
  std::map<std::optional<std::size_t>, int> seen;
  for (int i = 0; i < scenes::number_of_cases(500); ++i) {
    const scenes::Segments segments = random.scene();
    SCOPED_TRACE(scenes::describe(segments));
    const Lines lines = by_solver(segments);
    const std::optional<std::size_t> count = lines ? std::optional(lines->size()) : std::nullopt;
    ++seen[count];
    ASSERT_EQ(LT::count(segments, LT::Low_degree{}), count);
    ASSERT_EQ(LT::count(segments, LT::Pluecker{}), count);
    ASSERT_EQ(by_predicates(segments, LT::Low_degree{}), lines);
    ASSERT_EQ(by_predicates(segments, LT::Pluecker{}), lines);
  }
  EXPECT_GE(seen.size(), 4U);
}

} // namespace
