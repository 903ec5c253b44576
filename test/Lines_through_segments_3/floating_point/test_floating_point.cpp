// The answers do not depend on the caller's floating-point state, and that state does not depend on the calls.

#include <CGAL/Face_visibility_3.h>
#include <CGAL/IO/read_elements_3.h>
#include <CGAL/IO/read_segments_3.h>
#include <CGAL/IO/write_elements_3.h>
#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Lines_through_segments_3.h>
#include <CGAL/Lines_through_segments_3/add_patch.h>
#include <CGAL/Lines_through_segments_arrangements_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>
#include <CGAL/line_transversals_3.h>
#include <CGAL/triangle_triangle_3.h>

#include <gtest/gtest.h>

#include <cfenv>
#include <sstream>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace {

namespace Lts = CGAL::Lines_through_segments;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Segments = std::vector<Kernel::Segment_3>;
using Elements = std::vector<Lts::Element>;

#ifdef CGAL_LINKED_WITH_TBB
using Threads = CGAL::Parallel_tag;
#else
using Threads = CGAL::Sequential_tag;
#endif

#if defined(__x86_64__)
constexpr unsigned flush_to_zero = 0x8040; // with denormals-are-zero
unsigned modes() { return _mm_getcsr() & ~0x3fU; }
void set_modes(unsigned value) { _mm_setcsr(value); }
#elif defined(__aarch64__)
constexpr unsigned flush_to_zero = 1U << 24;
unsigned modes() {
  std::uint64_t value = 0;
  asm volatile("mrs %0, fpcr" : "=r"(value));
  return static_cast<unsigned>(value);
}
void set_modes(std::uint64_t value) { asm volatile("msr fpcr, %0" : : "r"(value)); }
#else
constexpr unsigned flush_to_zero = 0;
unsigned modes() { return static_cast<unsigned>(std::fegetround()); }
void set_modes(unsigned) {}
#endif

const std::vector<std::pair<const char*, void (*)()>> states{
    {"no flag raised", [] {}},
    {"a flag raised", [] { std::feraiseexcept(FE_DIVBYZERO); }},
    {"flush to zero", [] { set_modes(modes() | flush_to_zero); }},
#ifdef __GLIBC__
    {"traps", [] { feenableexcept(FE_ALL_EXCEPT); }},
#endif
    {"round down", [] { std::fesetround(FE_DOWNWARD); }},
    {"round up", [] { std::fesetround(FE_UPWARD); }}};

// Returns what `compute` gives in the default state.
template <class Function>
auto same_in_every_state(const Function& compute) {
  auto expected = compute();
  for (const auto& [name, enter] : states) {
    std::fesetenv(FE_DFL_ENV);
    enter();
    const auto snapshot = [] { return std::tuple(modes(), std::fegetround(), std::fetestexcept(FE_ALL_EXCEPT)); };
    const auto before = snapshot();
    const auto found = compute();
    const auto after = snapshot();
    std::fesetenv(FE_DFL_ENV);
    EXPECT_TRUE(found == expected) << name;
    EXPECT_EQ(after, before) << name;
  }
  return expected;
}

constexpr std::array<double, 3> units{0x1p-1070, 1, 0x1p1018};

// Four skew segments with two irrational transversals.
Segments skew_four(double unit) {
  const auto at = [&](int x, int y, int z) { return Point(x * unit, y * unit, z * unit); };
  return {{at(0, -3, 0), at(0, 3, 0)},
          {at(1, -3, -3), at(1, 3, 3)},
          {at(2, -3, -6), at(2, 3, 6)},
          {at(-2, -2, 2), at(2, 2, 2)}};
}

TEST(FloatingPointState, SolverAndElements) {
  for (const double unit : units)
    for (const Lts::Engine engine : {Lts::Engine::AUTOMATIC, Lts::Engine::ARRANGEMENT}) {
      const Segments segments = skew_four(unit);
      const Kernel::Line_3 line(segments[0].source(), segments[1].target());
      const auto answer = same_in_every_state([&] {
        Lts::Options options;
        options.engine = engine;
        Elements elements, read_back;
        CGAL::lines_through_segments_3<Threads>(segments, std::back_inserter(elements), options);
        std::stringstream exact, rounded;
        Lts::write_elements(exact, elements);
        Lts::write_elements(rounded, elements, Lts::Coordinates::APPROXIMATE);
        Lts::read_elements(exact, "text", std::back_inserter(read_back));
        std::vector<std::vector<Lts::Approximate_segment>> samples;
        for (const Lts::Element& element : elements) samples.push_back(element.sample_lines(1));
        return std::tuple(samples, exact.str(), rounded.str(), read_back == elements, elements.at(0).has_on(line),
                          elements[0].points());
      });
      EXPECT_EQ(std::get<0>(answer).size(), 2U);
    }
}

TEST(FloatingPointState, CallbacksRunInTheCallersState) {
  const Segments segments = skew_four(1);
  const auto counts = same_in_every_state([&] {
    const unsigned callers = modes();
    std::size_t elements = 0, strangers = 0;
    Lts::Options options;
    options.progress = [&](double) {
      strangers += std::size_t(modes() != callers);
      return true;
    };
    const auto count = [&](const Lts::Element&) {
      ++elements;
      strangers += std::size_t(modes() != callers);
    };
    CGAL::lines_through_segments_3<Threads>(segments, boost::make_function_output_iterator(count), options);
    return std::pair(elements, strangers);
  });
  EXPECT_EQ(counts.first, 2U);
  EXPECT_EQ(counts.second, 0U);
}

TEST(FloatingPointState, TraitsAndArrangements) {
  struct Own_traits : CGAL::Lines_through_segments_traits_3<Kernel> {};
  for (const double unit : units) {
    Segments s = skew_four(unit);
    s.emplace_back(s[0][1], s[1][0]);
    const auto answer = same_in_every_state([&] {
      const Own_traits traits;
      std::vector<std::vector<Lts::Rational_segment>> samples;
      std::vector<std::optional<Lts::Algebraic_line>> lines;
      for (const std::size_t second : {1, 4})
        for (const Lts::Planar_arc& arc : traits.construct_planar_image_3_object()(s[0], s[second], s[2]).arcs) {
          samples.push_back(traits.construct_sample_lines_3_object()(s[0], s[second], arc, 2));
          lines.push_back(traits.construct_line_3_object()(s[0], s[second], arc.left()));
        }
      const CGAL::Lines_through_segments_arrangements_3 arrangements(s, Lts::Query::at_least(2), traits);
      const auto sample = [&](const auto& cells) {
        for (const auto& edge : cells.eligible_edges()) samples.push_back(cells.sample_lines(edge, 1));
        for (const auto& face : cells.eligible_faces()) samples.push_back(cells.sample_lines(face, 1));
      };
      const Lts::Pair_arrangement square = arrangements.of_pair(0, 1);
      for (const auto& vertex : square.eligible_vertices()) lines.push_back(square.line(vertex));
      sample(square);
      sample(arrangements.of_junction(0));

      std::vector<Lts::Element_3<Kernel>> elements;
      Lts::Options options;
      options.query = Lts::Query::at_least(3);
      CGAL::lines_through_segments_3(s, std::back_inserter(elements), options, traits);
      CGAL::lines_through_segments_3(s, std::back_inserter(elements), {}, traits);
      CGAL::Surface_mesh<Point> mesh;
      for (const auto& element : elements)
        if (element.kind() == Lts::Kind::LINE)
          mesh.add_vertex(element.points()[0]);
        else if (element.dimension() == 1)
          Lts::add_patch(element, mesh, 2);
      return std::tuple(samples, lines, std::vector<Point>(mesh.points().begin(), mesh.points().end()));
    });
    EXPECT_FALSE(std::get<0>(answer).empty() || std::get<1>(answer).empty() || std::get<2>(answer).empty());
  }
}

TEST(FloatingPointState, ArcTraits) {
  using Traits = CGAL::Arr_hyperbolic_arc_traits_2<>;
  for (const double unit : {units[0], 0x1p-530, units[1], units[2]}) {
    const Lts::Rational u(unit);
    const auto answer = same_in_every_state([&] {
      const Traits traits;
      const Traits::Curve_2 hyperbola(1, 0, 0, -2 * u * u, u, 4 * u), diagonal({0, 0}, {3 * u, 3 * u});
      const Traits::Point_2 p(u, u), q(2 * u, 3 * u);
      return std::tuple(traits.compare_x_2_object()(p, q), traits.compare_xy_2_object()(q, p), p == q,
                        traits.compare_y_at_x_2_object()(p, hyperbola), traits.compare_y_at_x_2_object()(q, diagonal),
                        traits.do_intersect_2_object()(hyperbola, diagonal),
                        traits.equal_2_object()(hyperbola, diagonal), hyperbola.bbox());
    });
    EXPECT_EQ(answer, std::tuple(CGAL::SMALLER, CGAL::LARGER, false, CGAL::SMALLER, CGAL::LARGER, true, false,
                                 std::get<CGAL::Bbox_2>(answer)));
  }
}

TEST(FloatingPointState, Tangents) {
  for (const double unit : units) {
    std::vector<CGAL::Surface_mesh<Point>> solids(4);
    for (int k = 0; k < 4; ++k) {
      const auto at = [&](int x, int y, int z) { return Point((9 * k + x) * unit, (y + k % 2) * unit, z * unit); };
      CGAL::make_tetrahedron(at(0, 0, k / 2), at(3, 1, 0), at(1, 5 + k, 1), at(1, 1, 7 - k), solids[k]);
    }
    const auto tangents = same_in_every_state([&] {
      std::vector<Lts::Tangent_element> found;
      CGAL::lines_tangent_to_polytopes_3<Threads>(solids, std::back_inserter(found));
      return found;
    });
    EXPECT_FALSE(tangents.empty());
  }
}

TEST(FloatingPointState, Visibility) {
  for (const double unit : units) {
    const auto at = [&](int x, int y, int z) { return Point(x * unit, y * unit, z * unit); };
    // A floor, a square above it, and a shield between them that leaves a gap.
    const std::vector<Point> points{at(0, 0, 0), at(7, 0, 0), at(0, 7, 0),   at(0, 0, 6),   at(0, 3, 6),
                                    at(3, 3, 6), at(3, 0, 6), at(-9, -9, 3), at(13, -9, 3), at(-9, 13, 2)};
    const std::vector<std::vector<int>> faces{{0, 1, 2}, {3, 4, 5, 6}, {7, 8, 9}};
    const Point lamp = at(1, 1, 5);
    const auto answer = same_in_every_state([&] {
      const unsigned callers = modes();
      std::size_t strangers = 0;
      std::vector<std::tuple<Lts::Verdict, std::optional<Lts::Rational_segment>>> found;
      const auto keep = [&](const Lts::Face_pair& pair) {
        found.emplace_back(pair.verdict, pair.sight);
        strangers += std::size_t(modes() != callers);
      };
      const Lts::Faces scene(points, faces);
      const CGAL::Face_visibility_3 mutual(scene), lit(scene, Lts::Faces::point(lamp));
      keep(mutual(0, 1));
      for (const CGAL::Face_visibility_3* visibility : {&mutual, &lit})
        CGAL::visible_face_pairs_3<Threads>(*visibility, boost::make_function_output_iterator(keep), [&](double) {
          strangers += std::size_t(modes() != callers);
          return true;
        });
      return std::pair(found, strangers);
    });
    EXPECT_EQ(std::get<Lts::Verdict>(answer.first.at(0)), Lts::Verdict::PARTIAL);
    EXPECT_EQ(answer.second, 0U);
  }
}

TEST(FloatingPointState, Readers) {
  const auto segments = same_in_every_state([] {
    Lts::Read_options options;
    options.round_to_double = true;
    std::istringstream in("5e-324 0.1 1/3 1e308 0.7 1e-320\n");
    std::ostringstream out;
    const auto read = Lts::read_segments(in, "text", options);
    Lts::write_segments(out, read);
    return std::pair(read, out.str());
  });
  EXPECT_EQ(segments.first.at(0).source().x(), Lts::Rational(0x1p-1074));
}

TEST(FloatingPointState, Predicates) {
  namespace Transversals = CGAL::Line_transversals;
  for (const double unit : units) {
    const Segments s = skew_four(unit);
    const Kernel::Triangle_3 a(s[0][0], s[0][1], s[3][1]), b(s[1][0], s[1][1], s[2][0]), c(s[2][0], s[2][1], s[3][1]);
    const Kernel::Line_3 axis(s[0][0], s[0][1]);
    const auto answer = same_in_every_state([&] {
      const auto lines = Transversals::transversals(s).value();
      return std::tuple(
          Transversals::count(s), lines.at(0).points(), Transversals::do_intersect(lines[0], b),
          Transversals::is_occluded(lines[0], b), Transversals::compare_planes(s[0], s[1][0], lines[0], lines.at(1)),
          side_sign(lines[0].pluecker_line(), Transversals::Pluecker_line(axis)),
          CGAL::Triangle_triangle::do_intersect(b, c), CGAL::Triangle_triangle::describe_intersection(a, b));
    });
    EXPECT_EQ(std::get<0>(answer), 2U);
  }
}

} // namespace
