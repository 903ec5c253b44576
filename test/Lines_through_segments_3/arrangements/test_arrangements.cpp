#include "line_oracle.h"

#include <CGAL/Lines_through_segments_arrangements_3.h>

#include <gtest/gtest.h>

namespace {

using namespace line_oracle;
using Arrangements = CGAL::Lines_through_segments_arrangements_3;

// Compares cells with the oracle, on the lines that the arrangement gives for them.
struct Checker {
  Segments segments;
  std::vector<Rational_point> all_junctions = junctions(segments);

  // Special lines of a cell may have another weight, so one sample with the cell's weight is enough.
  void check(const Cell_data& cell, const Segments& lines, std::size_t count) const {
    ASSERT_EQ(lines.size(), cell.generators.empty() ? 0 : count);
    for (const Rational_segment& line : lines)
      EXPECT_EQ(generators<Rational>(line[0], line[1], segments), cell.generators);
    EXPECT_TRUE(
        std::includes(cell.generators.begin(), cell.generators.end(), cell.inducers.begin(), cell.inducers.end()));
    EXPECT_EQ(cell.is_eligible, cell.weight >= 4);
  }

  template <class Result, class Cell>
  void check_samples(const Result& result, const Cell& cell) const {
    check(cell->data(), result.sample_lines(cell, 2), 2);
    // On a lattice this small, only a large denominator keeps a sample away from the junctions.
    const Segments lines = result.sample_lines(cell, 36);
    EXPECT_EQ(cell->data().weight, lines.empty() ? 0 : constraints(lines[16], segments, all_junctions));
  }

  void check_vertex(const Cell_data& cell, const std::optional<Rational_segment>& line) const {
    check(cell, line ? Segments{*line} : Segments{}, 1);
    EXPECT_EQ(cell.weight, line ? constraints(*line, segments, all_junctions) : 0);
  }

  void check_vertex(const Cell_data& cell, const std::optional<Algebraic_line>& line) const {
    if (!line) return check_vertex(cell, std::optional<Rational_segment>());
    const auto& [p, q] = *line;
    if (p.x().is_extended() || p.y().is_extended() || p.z().is_extended()) {
      EXPECT_EQ(generators<Algebraic>(p, q, segments), cell.generators);
      return;
    }
    check_vertex(cell, Rational_segment({p.x().a0(), p.y().a0(), p.z().a0()}, {q.x().a0(), q.y().a0(), q.z().a0()}));
  }

  template <class Result>
  void check_all(const Result& result) const {
    const auto& arrangement = result.arrangement();
    std::array<std::size_t, 3> eligible{};
    for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
      check_vertex(vertex->data(), result.line(vertex));
      eligible[0] += vertex->data().is_eligible;
    }
    for (auto edge = arrangement.edges_begin(); edge != arrangement.edges_end(); ++edge) {
      check_samples(result, typename Result::Halfedge_const_handle(edge));
      EXPECT_EQ(edge->twin()->data().generators, edge->data().generators);
      eligible[1] += edge->twin()->data().is_eligible;
    }
    for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face) {
      check_samples(result, typename Result::Face_const_handle(face));
      eligible[2] += face->data().is_eligible;
    }
    EXPECT_EQ(eligible, (std::array{result.eligible_vertices().size(), result.eligible_edges().size(),
                                    result.eligible_faces().size()}));
  }
};

TEST(Pair_arrangement, HasTheGeneratorsAndWeightOfItsLinesOnEachCell) {
  for (int seed = 0; seed < rounds(25) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Checker checker{random_scene(seed, 7)};
    checker.check_all(Arrangements(checker.segments).of_pair(4, 1));
  }
}

TEST(Junction_arrangement, HasTheGeneratorsAndWeightOfItsLinesOnEachCell) {
  for (int seed = 0; seed < rounds(20) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Checker checker{random_scene(seed, 8)};
    const Arrangements arrangements(checker.segments);
    std::vector<Rational_point> found;
    for (const Junction& junction : arrangements.junctions()) found.push_back(junction.point);
    ASSERT_EQ(found, checker.all_junctions);
    if (found.empty()) continue;
    const Junction_arrangement result = arrangements.of_junction(seed % found.size());
    checker.check_all(result);

    // The line to each end of a segment is one vertex, even if it lies in the rim.
    const Rational_point& center = found[seed % found.size()];
    for (const Rational_segment& segment : checker.segments) {
      if (holds(segment, center)) continue;
      int matches = 0;
      for (auto vertex = result.arrangement().vertices_begin(); vertex != result.arrangement().vertices_end(); ++vertex)
        if (const auto line = result.line(vertex)) matches += CGAL::collinear(center, line->target(), segment.source());
      EXPECT_EQ(matches, 1);
    }
  }
}

// Lines x = k, y = k z of the saddle y = x z.
Segments ruling(int count) {
  Segments segments;
  for (int k = 0; k < count; ++k) segments.push_back({{k, 0, 0}, {k, k, 1}});
  return segments;
}

TEST(Pair_arrangement, HasOneEdgeUnderManyOverlappingImages) {
  const Pair_arrangement result = Arrangements(ruling(40), Query::all()).of_pair(0, 39);
  ASSERT_EQ(result.eligible_edges().size(), 1U);
  const auto edge = result.eligible_edges().front();
  EXPECT_EQ(edge->data().inducers.size(), 38U);
  EXPECT_EQ(result.eligible_vertices().size(), 2U);
  EXPECT_TRUE(result.eligible_faces().empty());

  const auto rising = edge->direction() == CGAL::ARR_LEFT_TO_RIGHT ? edge : edge->twin();
  EXPECT_EQ(result.sample_lines(rising, 3).front().source().z(), Rational(1, 4));
  EXPECT_EQ(result.sample_lines(rising->twin(), 3).front().source().z(), Rational(3, 4));
}

TEST(Arrangements, FollowsTheQuery) {
  const Segments star{{{-1, 0, 0}, {1, 0, 0}}, {{0, -1, 0}, {0, 1, 0}}, {{0, 0, -1}, {0, 0, 1}}};
  const auto faces = [&](const Query& query) {
    return Arrangements(star, query).of_junction(0).eligible_faces().size();
  };
  EXPECT_EQ(faces(Query::exactly(2)), 1U);
  EXPECT_EQ(faces(Query::at_least(3)), 0U);
  EXPECT_EQ(faces(Query::exactly(3, Rule::SEGMENTS)), 1U);
  EXPECT_EQ(faces(Query::exactly(2, Rule::SEGMENTS)), 0U);
  EXPECT_EQ(Arrangements(star).junctions().at(0).segments, (Numbers{0, 1, 2}));
}

TEST(Arrangements, RefusesBadRequests) {
  const Arrangements arrangements(ruling(3));
  EXPECT_THROW(arrangements.of_pair(0, 3), std::out_of_range);
  EXPECT_THROW(arrangements.of_pair(1, 1), std::invalid_argument);
  EXPECT_THROW(arrangements.of_junction(0), std::out_of_range);
  EXPECT_THROW(Arrangements(Segments()).of_pair(0, 1), std::out_of_range);
  EXPECT_THROW(Arrangements(ruling(3), Query::at_least(0)), std::invalid_argument);
}

} // namespace
