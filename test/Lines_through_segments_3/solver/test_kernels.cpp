// The same scene in each kind of kernel.
#include "support.h"

#include <CGAL/Cartesian.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel_with_sqrt.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Lines_through_segments_3/add_patch.h>
#include <CGAL/Surface_mesh.h>

#include <boost/graph/adjacency_list.hpp>

#include <list>
#include <set>

namespace solver_test {

template <class Kernel>
struct Kernels : testing::Test {};
using With_roots = CGAL::Exact_predicates_exact_constructions_kernel_with_sqrt;
using All_kernels = testing::Types<With_roots, CGAL::Epeck, CGAL::Epick, CGAL::Cartesian<CGAL::Exact_rational>>;
TYPED_TEST_SUITE(Kernels, All_kernels, );

TYPED_TEST(Kernels, convert_their_input_exactly) {
  using P = typename TypeParam::Point_3;
  const typename TypeParam::FT third = typename TypeParam::FT(1) / 3;
  const std::list<typename TypeParam::Segment_3> dots{{P(0, 0, 0), P(0, 0, 0)}, {P(third, 1, -2), P(third, 1, -2)}};
  Elements answer;
  CGAL::lines_through_segments_3(dots, std::back_inserter(answer));
  ASSERT_EQ(counts_of(answer), (Counts{1}));
  constexpr bool rounds = std::is_same_v<TypeParam, CGAL::Epick>;
  EXPECT_EQ(answer[0].points()[1].x(), Algebraic(rounds ? Rational(1.0 / 3) : Rational(1, 3)));
  EXPECT_TRUE(answer[0].has_on(typename TypeParam::Line_3(P(0, 0, 0), P(third, 1, -2))));
  EXPECT_EQ(answer[0].has_on(typename TypeParam::Line_3(P(0, 0, 0), P(1, 3, -6))), !rounds);
}

// The saddle z = xy meets the last segment where x = y = +-sqrt(2).
template <class Kernel>
std::vector<typename Kernel::Segment_3> saddle() {
  return {{{0, -3, 0}, {0, 3, 0}}, {{1, -3, -3}, {1, 3, 3}}, {{2, -3, -6}, {2, 3, 6}}, {{-2, -2, 2}, {2, 2, 2}}};
}

TYPED_TEST(Kernels, get_lines_exactly_if_they_have_roots) {
  using FT = typename TypeParam::FT;
  std::vector<Element_3<TypeParam>> answer;
  CGAL::lines_through_segments_3(saddle<TypeParam>(), std::back_inserter(answer));
  ASSERT_EQ(answer.size(), 2U);
  for (const auto& element : answer) {
    const typename TypeParam::Line_3 line = element.line();
    const FT error = CGAL::square(line.point().y()) - 2;
    EXPECT_EQ(error == 0, (std::is_same_v<TypeParam, With_roots>));
    if constexpr (std::is_same_v<FT, double>) {
      const double nearest = internal::nearest_double(element.Element::points()[0].y());
      EXPECT_LT(std::abs(nearest * nearest - 2), 1e-15);
      EXPECT_NEAR(line.point().y(), nearest, 1e-14);
      EXPECT_EQ(line.point().y(), element.approximate_ends()[0].y());
    } else {
      EXPECT_LT(CGAL::abs(error), FT(1e-35));
    }
  }
}

TYPED_TEST(Kernels, get_rational_coordinates_back) {
  using P = typename TypeParam::Point_3;
  using FT = typename TypeParam::FT;
  const P apex(FT(-1e40) / 7, 0.1, 100000.4), from(0, 0, 0), to(FT(1) / 3, 1, 0);
  Options options;
  options.query = Query::at_least(3);
  std::vector<Element_3<TypeParam>> answer;
  CGAL::lines_through_segments_3(std::vector<typename TypeParam::Segment_3>{{apex, apex}, {from, to}},
                                 std::back_inserter(answer), options);
  ASSERT_EQ(answer.size(), 1U);
  EXPECT_TRUE(answer[0].apex() == apex && answer[0].base() == typename TypeParam::Segment_3(from, to));
}

TEST(Roots, are_refused_in_the_input) {
  const With_roots::Point_3 irrational(CGAL::sqrt(With_roots::FT(2)), 0, 0);
  Elements answer;
  EXPECT_THROW(CGAL::lines_through_segments_3(std::vector<With_roots::Segment_3>{{irrational, irrational}},
                                              std::back_inserter(answer)),
               std::invalid_argument);
}

TEST(Graphs, map_generators_back_to_edges) {
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Point>;
  Graph graph;
  add_edge(add_vertex({90, 0, 1}, graph), add_vertex({91, 0, 7}, graph), graph);
  for (const Segment& s : saddle<Rational_kernel>()) add_edge(add_vertex(s[0], graph), add_vertex(s[1], graph), graph);
  const Edge_segments segments(graph, get(boost::vertex_bundle, std::as_const(graph)));
  Elements answer;
  CGAL::lines_through_segments_3(segments, std::back_inserter(answer));
  ASSERT_EQ(answer.size(), 2U);
  Segments met;
  for (const auto& edge : segments.edges_of(answer[0].generators()))
    met.emplace_back(graph[source(edge, graph)], graph[target(edge, graph)]);
  EXPECT_EQ(met, saddle<Rational_kernel>());
  EXPECT_THROW(segments.edges_of({5}), std::out_of_range);
}

TEST(Patches, become_meshes_on_their_surface) {
  using Mesh = CGAL::Surface_mesh<Point>;
  const Elements reguli = answer_of({ruling(1, -1, 2), ruling(0, -2, 1), ruling(3, -5, 5)}, Query::at_least(3));
  Mesh mesh;
  add_patch(reguli.at(0), mesh, 3);
  EXPECT_TRUE(mesh.is_valid(false));
  EXPECT_EQ(mesh.number_of_faces(), 18U);
  std::set<Point> expected;
  for (const int x : {0, 1, 2, 3})
    for (const int y : {-3, -1, 1, 3}) expected.emplace(x, Rational(y, 3), Rational(x * y, 3));
  EXPECT_EQ(std::set<Point>(mesh.points().begin(), mesh.points().end()), expected);

  const Point apex(0, 0, 9);
  Mesh triangle;
  add_patch(answer_of({{apex, apex}, ruling(1, 0, 1)}, Query::at_least(3)).at(0), triangle);
  Options options;
  options.query = Query::at_least(2);
  Elements answer;
  CGAL::lines_through_segments_3(triangle, std::back_inserter(answer), options);
  EXPECT_EQ(counts_of(answer), (Counts{0, 0, 0, 3, 0, 3}));
  EXPECT_THROW(add_patch(answer[0], mesh), std::invalid_argument);
  EXPECT_THROW(add_patch(reguli[0], mesh, 0), std::invalid_argument);
}

TEST(Concept, a_minimal_segment_type_will_do) {
  struct Place {
    float height;
    float x() const { return 1; }
    float y() const { return 2; }
    float z() const { return height; }
  };
  struct Post {
    Place source() const { return {0}; }
    Place target() const { return {0.5}; }
  };
  Options options;
  options.query = Query::all();
  Elements answer;
  CGAL::lines_through_segments_3(std::array<Post, 2>{}, std::back_inserter(answer), options);
  ASSERT_EQ(answer.size(), 1U);
  EXPECT_EQ(answer[0].segment(), Segment({1, 2, 0}, {1, 2, Rational(1, 2)}));
}

} // namespace solver_test
