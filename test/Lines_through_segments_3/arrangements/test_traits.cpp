// The traits class is in charge, and the answer is in the arrangements.
#include "../solver/support.h"
#include "Minimal_traits.h"

#include <CGAL/Lines_through_segments_arrangements_3.h>

namespace solver_test {
namespace {

using Arrangements = CGAL::Lines_through_segments_arrangements_3;
using Stock = CGAL::Lines_through_segments_traits_3<Rational_kernel>;

template <class Traits>
Elements answer_with(const Traits& traits, const Segments& segments, const Query& query = {},
                     Engine engine = Engine::AUTOMATIC) {
  Options options;
  options.query = query;
  options.engine = engine;
  Elements answer;
  CGAL::lines_through_segments_3(segments, std::back_inserter(answer), options, traits);
  return answer;
}

// A triangle, and loose segments.
Segments triangle_among(unsigned seed, int count) {
  Dice dice(seed);
  Segments segments = dice.random(count, 10000);
  const std::array<Point, 3> corners{dice.point(10000), dice.point(10000), dice.point(10000)};
  for (int k = 0; k < 3; ++k) segments.emplace_back(corners[k], corners[(k + 1) % 3]);
  return segments;
}

TEST(Traits, AMinimalClassGivesTheStockAnswer) {
  Counts seen{};
  for (unsigned seed = 0; seed < scene_count(9); ++seed) {
    const Segments segments = triangle_among(seed, 7);
    const Query query = Query::at_least(2 + seed % 3);
    const Elements answer = answer_with(minimal::Traits(), segments, query);
    EXPECT_TRUE(are_same_set(answer, answer_with(Stock(), segments, query))) << seed;
    for (const Element& element : answer) ++seen[static_cast<std::size_t>(element.kind())];
  }
  EXPECT_EQ(std::count(seen.begin(), seen.end() - 1, 0), 0);
}

// Counts its images, and can withhold those of one segment. It inherits the stock class's typedefs.
struct Spy : Stock {
  struct Calls {
    std::size_t psi = 0, xi = 0;
  };

  auto construct_planar_image_3_object() const {
    return [this](const Segment& first, const Segment& second, const Segment& segment) {
      ++calls->psi;
      return is_withheld(segment) ? Planar_image() : Construct_planar_image_3()(first, second, segment);
    };
  }

  auto construct_spherical_image_3_object() const {
    return [this](const Point& center, const Segment& segment) {
      ++calls->xi;
      return is_withheld(segment) ? Spherical_image() : Construct_spherical_image_3()(center, segment);
    };
  }

  bool is_withheld(const Segment& segment) const { return withheld == segment || withheld == segment.opposite(); }

  std::shared_ptr<Calls> calls = std::make_shared<Calls>();
  std::optional<Segment> withheld;
};

struct Equivalent_spy : Spy {
  using Filters_are_equivalent_to = Equivalent_spy;
};

TEST(Traits, AreAskedForEachImageOfTheSolver) {
  // Of six skew segments, the pair i < j needs the images of the later ones, if these are two or more.
  const Spy of_skew;
  answer_with(of_skew, Dice(1).random(6, 10000));
  EXPECT_EQ(of_skew.calls->psi, 1 * 4 + 2 * 3 + 3 * 2U);
  EXPECT_EQ(of_skew.calls->xi, 0U);

  const Spy of_triangle;
  const Segments segments = triangle_among(2, 6);
  EXPECT_TRUE(are_same_set(answer_with(of_triangle, segments), answer_with(Stock(), segments)));
  EXPECT_EQ(of_triangle.calls->xi, 3 * segments.size());
}

TEST(Traits, DecideWhatTheSolverFinds) {
  Segments segments = triangle_among(3, 5);
  segments.emplace_back(Point(-30001, -20011, -9001), Point(30011, 20021, 9007));
  Spy spy;
  spy.withheld = segments.back();
  const Elements with_last = answer_with(Stock(), segments), withheld = answer_with(spy, segments);
  segments.pop_back();
  const Elements without_last = answer_with(Stock(), segments);
  EXPECT_LT(without_last.size(), with_last.size());
  EXPECT_TRUE(are_same_set(withheld, without_last));
}

TEST(Traits, YieldToFiltersOnlyIfTheySaySo) {
  const Segments segments = triangle_among(4, 5);
  const Equivalent_spy spy;
  const Elements filtered = answer_with(spy, segments);
  EXPECT_EQ(spy.calls->psi + spy.calls->xi, 0U);
  EXPECT_TRUE(are_same_set(filtered, answer_with(spy, segments, {}, Engine::ARRANGEMENT)));
  EXPECT_GT(spy.calls->psi * spy.calls->xi, 0U);
}

TEST(Traits, GiveTheImagesOfThePublicArrangements) {
  const Segments segments = triangle_among(5, 4);
  Spy spy;
  const auto has_last = [&](const auto& cells) {
    return std::any_of(cells.arrangement().vertices_begin(), cells.arrangement().vertices_end(),
                       [](const auto& vertex) {
                         const Numbers& generators = vertex.data().generators;
                         return std::count(generators.begin(), generators.end(), 3) == 1;
                       });
  };
  const Arrangements arrangements(segments, {}, spy);
  EXPECT_TRUE(has_last(arrangements.of_pair(0, 1)) && has_last(arrangements.of_junction(0)));
  EXPECT_EQ(spy.calls->psi, segments.size());
  EXPECT_EQ(spy.calls->xi, segments.size());

  spy.withheld = segments[3];
  const Arrangements without(segments, {}, spy);
  EXPECT_FALSE(has_last(without.of_pair(0, 1)) || has_last(without.of_junction(0)));
}

// An eligible cell, by one of its lines.
struct Cell {
  int dimension;
  Numbers generators;
  Algebraic_line line;

  bool is_in(const Element& element) const {
    const auto& [p, q] = line;
    if (!p.x().is_extended() && !p.y().is_extended() && !p.z().is_extended())
      return element.has_on(Line(Point(p.x().a0(), p.y().a0(), p.z().a0()), Point(q.x().a0(), q.y().a0(), q.z().a0())));
    // An irrational line is in no fan and no plane. It is told from its conjugate by where it meets a generator.
    const Numbers of_element = element.generators();
    return std::includes(generators.begin(), generators.end(), of_element.begin(), of_element.end()) &&
           (element.kind() != Kind::LINE || element.points()[0] == p || element.points()[0] == q);
  }
};

Algebraic_line lifted(const Algebraic_line& line) { return line; }

Algebraic_line lifted(const Segment& s) {
  return {Algebraic_point(s[0].x(), s[0].y(), s[0].z()), Algebraic_point(s[1].x(), s[1].y(), s[1].z())};
}

template <class Arrangement>
void add_eligible_cells(const Arrangement& arrangement, std::vector<Cell>& cells) {
  for (const auto& vertex : arrangement.eligible_vertices())
    cells.push_back({0, vertex->data().generators, lifted(*arrangement.line(vertex))});
  for (const auto& edge : arrangement.eligible_edges())
    cells.push_back({1, edge->data().generators, lifted(arrangement.sample_lines(edge, 1).at(0))});
  // A face holds two planar elements if the line of one segment of its pair crosses the other.
  for (const auto& face : arrangement.eligible_faces())
    for (const Segment& line : arrangement.sample_lines(face, 12))
      cells.push_back({2, face->data().generators, lifted(line)});
}

// A `through_segment` has too many lines for a cell.
TEST(Arrangements, HaveEachElementOfTheAnswerAsEligibleCells) {
  Counts seen{};
  for (unsigned seed = 0; seed < scene_count(30); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Segments segments = dice.degenerate(6, 2);
    const Query query = Query::at_least(2 + seed % 3, seed % 2 == 0 ? Rule::CONSTRAINTS : Rule::SEGMENTS);
    const Arrangements arrangements(segments, query);
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < segments.size(); ++i)
      for (std::size_t j = 0; j < i; ++j) add_eligible_cells(arrangements.of_pair(j, i), cells);
    for (std::size_t k = 0; k < arrangements.junctions().size(); ++k)
      add_eligible_cells(arrangements.of_junction(k), cells);

    for (const Element& element : answer_with(Stock(), segments, query)) {
      if (element.kind() == Kind::THROUGH_SEGMENT) continue;
      ++seen[static_cast<std::size_t>(element.kind())];
      const Numbers generators = element.generators();
      EXPECT_TRUE(std::any_of(cells.begin(), cells.end(), [&](const Cell& cell) {
        return cell.dimension >= element.dimension() && cell.generators == generators && cell.is_in(element);
      })) << name_of(element.kind());
    }
  }
  EXPECT_EQ(std::count(seen.begin(), seen.end() - 1, 0), 0);
}

} // namespace
} // namespace solver_test
