// Runs the predicates on a number type that tracks its degree in the input, and records the highest whose sign is read.
#include <CGAL/Lines_through_segments_3/number_types.h>
#include <CGAL/Real_embeddable_traits.h>

#include <algorithm>

namespace {

struct Tracked {
  static constexpr int degree_of_zero = -1000;
  static inline int highest = 0;

  CGAL::Gmpz value;
  int degree = degree_of_zero;

  Tracked() = default;
  explicit Tracked(int constant) : value(constant), degree(constant == 0 ? degree_of_zero : 0) {}
  Tracked(const CGAL::Gmpz& number, int its_degree)
      : value(number), degree(its_degree < 0 ? degree_of_zero : its_degree) {}

  Tracked operator-() const { return {-value, degree}; }
  Tracked operator+(const Tracked& x) const { return {value + x.value, std::max(degree, x.degree)}; }
  Tracked operator-(const Tracked& x) const { return {value - x.value, std::max(degree, x.degree)}; }
  Tracked operator*(const Tracked& x) const { return {value * x.value, degree + x.degree}; }
};

} // namespace

template <>
class CGAL::Real_embeddable_traits<Tracked> : public INTERN_RET::Real_embeddable_traits_base<Tracked, Tag_true> {
public:
  struct Sgn {
    using result_type = CGAL::Sign;

    CGAL::Sign operator()(const Tracked& x) const {
      Tracked::highest = std::max(Tracked::highest, x.degree);
      return x.value.sign();
    }
  };
};

#include <CGAL/Lines_through_segments_3/internal/transversals/Low_degree_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/Pluecker_method.h>
#include <CGAL/Lines_through_segments_3/internal/transversals/predicates.h>

#include <gtest/gtest.h>

#include <random>

namespace {

using namespace CGAL::Line_transversals::internal;

struct Degrees {
  int four_lines = 0, four_segments = 0, mixed = 0, five_lines = 0, six_segments = 0;
  int meeting = 0, occlusion = 0;
  std::array<int, 3> order{}; // Of two points, a point and a transversal, two transversals.
};

// The papers give all six coordinates of a transversal the degree of its moment. Its direction has one less.
struct Pluecker_as_in_the_papers : Pluecker_method {
  Pluecker_transversal<Tracked> transversal(const Objects<Tracked>& objects, CGAL::Sign label) const {
    Pluecker_transversal<Tracked> result = Pluecker_method::transversal(objects, label);
    auto& [x, y, z] = result.coordinates.direction;
    for (Tracked* part : {&x.a, &x.b, &y.a, &y.b, &z.a, &z.b}) ++part->degree;
    return result;
  }
};

class Scenes {
public:
  Vec3<Tracked> point(int radius = 100000) { return {coordinate(radius), coordinate(radius), coordinate(radius)}; }

  // Objects that all cross one line, in general position otherwise.
  Objects<Tracked> stabbed(int segments, int lines) {
    const Object<Tracked> transversal{point(), point(1000), false};
    Objects<Tracked> objects;
    for (int i = 0; i < segments + lines; ++i) {
      const Vec3<Tracked> centre = transversal.at(Tracked(40 * i - 100)), along = point();
      objects.push_back({centre - along, i < segments ? centre + along : along, i < segments});
    }
    return objects;
  }

  Objects<Tracked> lines(int size) {
    Objects<Tracked> objects;
    for (int i = 0; i < size; ++i) objects.push_back({point(), point(), false});
    return objects;
  }

private:
  Tracked coordinate(int radius) { return {int(engine_() % unsigned(2 * radius)) - radius, 1}; }

  std::mt19937 engine_{1};
};

template <class Predicate>
void record(int& degree, const Predicate& predicate) {
  Tracked::highest = 0;
  predicate();
  degree = std::max(degree, Tracked::highest);
}

template <class Method>
Degrees measure(const Method& method) {
  Degrees degrees;
  Scenes random;
  const auto record_count = [&](int& degree, const Objects<Tracked>& objects, Space space) {
    record(degree, [&] { EXPECT_TRUE(stab(method, objects, space).has_value()); });
  };
  for (int i = 0; i < 40; ++i) {
    record_count(degrees.four_lines, random.lines(4), Space::PROJECTIVE);
    record_count(degrees.five_lines, random.lines(5), Space::PROJECTIVE);
    record_count(degrees.four_segments, random.stabbed(4, 0), Space::EUCLIDEAN);
    record_count(degrees.mixed, random.stabbed(2, 2), Space::EUCLIDEAN);
    record_count(degrees.six_segments, random.stabbed(6, 0), Space::EUCLIDEAN);

    const Objects<Tracked> first = random.lines(4);
    Objects<Tracked> second = random.lines(4);
    const Object<Tracked>& axis = second[0] = first[0];
    if (stab(method, first, Space::EUCLIDEAN) != Kept{true, true} ||
        stab(method, second, Space::EUCLIDEAN) != Kept{true, true})
      continue;
    const auto a = method.transversal(first, labels[i % 2]), b = method.transversal(second, labels[i / 2 % 2]);
    const Vec3<Tracked> p = random.point(900000), q = random.point(900000), r = random.point(900000);
    const Objects<Tracked> edges = {segment(p, q), segment(q, r), segment(r, p)};
    record(degrees.meeting, [&] { contact(a.line(), edges); });
    record(degrees.occlusion, [&] { is_occluded(a, edges); });
    record(degrees.order[0], [&] { compare_about(axis, method.point(r), method.point(p), method.point(q)); });
    record(degrees.order[1], [&] { compare_about(axis, method.point(r), method.point(p), a.point_off(axis)); });
    record(degrees.order[1], [&] { compare_about(axis, method.point(r), a.point_off(axis), method.point(p)); });
    record(degrees.order[2], [&] { compare_about(axis, method.point(r), a.point_off(axis), b.point_off(axis)); });
  }
  return degrees;
}

TEST(Degrees, LowDegree) {
  const Degrees degrees = measure(Low_degree_method{});
  EXPECT_EQ(degrees.four_lines, 12);
  EXPECT_EQ(degrees.four_segments, 12);
  EXPECT_EQ(degrees.mixed, 12);
  EXPECT_EQ(degrees.five_lines, 15);
  EXPECT_EQ(degrees.six_segments, 15);
  EXPECT_EQ(degrees.meeting, 15);
  EXPECT_EQ(degrees.occlusion, 15);
  EXPECT_EQ(degrees.order, (std::array{3, 12, 36}));
}

TEST(Degrees, Pluecker) {
  const Degrees degrees = measure(Pluecker_method{});
  EXPECT_EQ(degrees.four_lines, 22);
  EXPECT_EQ(degrees.four_segments, 36);
  EXPECT_EQ(degrees.mixed, 36);
  EXPECT_EQ(degrees.five_lines, 36);
  EXPECT_EQ(degrees.six_segments, 36);
  EXPECT_EQ(degrees.meeting, 36);
  EXPECT_EQ(degrees.occlusion, 74);
  EXPECT_EQ(degrees.order, (std::array{3, 38, 140}));
}

TEST(Degrees, PlueckerWithTheLeftmostMinor) {
  const Degrees degrees = measure(Pluecker_method{Minor_choice::LEFTMOST});
  EXPECT_EQ(degrees.four_lines, 26);
  EXPECT_EQ(degrees.four_segments, 42);
  EXPECT_EQ(degrees.occlusion, 86);
  EXPECT_EQ(degrees.order, (std::array{3, 44, 164}));
}

TEST(Degrees, PlueckerByThePapersReckoning) {
  const Degrees journal = measure(Pluecker_as_in_the_papers{{Minor_choice::LOWEST_DEGREE}});
  EXPECT_EQ(journal.occlusion, 78);
  EXPECT_EQ(journal.order, (std::array{3, 40, 144}));
  const Degrees short_version = measure(Pluecker_as_in_the_papers{{Minor_choice::LEFTMOST}});
  EXPECT_EQ(short_version.occlusion, 90);
  EXPECT_EQ(short_version.order, (std::array{3, 46, 168}));
}

} // namespace
