// Drives each floating-point filter across its error bound.

#include "support.h"

#include <CGAL/Lines_through_segments_3/internal/numbers/list_bits.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Lattice.h>
#include <CGAL/Lines_through_segments_3/internal/scene/Place.h>

#include <map>

namespace solver_test {
namespace {

using Vector = Rational_kernel::Vector_3;

Rational two_to(int exponent) { return std::ldexp(1.0, exponent); }

// Doubles hold no coordinate of the image.
Point skewed(const Point& p) {
  return {(3 * p.x() + p.y() - p.z()) / 7 + 11, (p.x() - 5 * p.y() + 2 * p.z()) / 13, (p.y() + 9 * p.z() - p.x()) / 11};
}

// Edges between a few points of a lattice, so that junctions, planes and rows of points abound.
Segments lattice_mesh(Dice& dice, int point_count, int edge_count) {
  std::vector<Point> points;
  while (point_count-- > 0) points.push_back(dice.point(2));
  const auto pick = [&] { return points[dice.between(0, static_cast<int>(points.size()) - 1)]; };
  Segments edges;
  while (edge_count-- > 0) edges.push_back(Segment{pick(), pick()});
  return edges;
}

// Moves each end by a hair, but keeps shared ends shared, and those of the plane z = 0 in it. All fine hairs give one
// answer, which exact arithmetic finds for the finest. On the way there, each near miss passes through each bound.
void sweep_hairs(const Segments& segments, Dice& dice, std::array<std::size_t, 2>& fallbacks) {
  std::map<Point, Vector> moves;
  for (const Segment& s : segments)
    for (const Point& p : {s.source(), s.target()}) {
      const Point move = dice.point(9);
      moves[p] = Vector(move.x(), move.y(), p.z() == 0 ? Rational(0) : move.z());
    }
  const auto outline_at = [&](int bits, const internal::Job& job, Statistics& statistics) {
    const auto moved = [&](const Point& p) { return skewed(p + moves[p] * two_to(-bits)); };
    return outline_of(answer_of(mapped(segments, moved), job, &statistics));
  };
  Statistics finest;
  const auto expected = outline_at(120, {}, finest);
  fallbacks[1] += finest.exact_fallbacks;
  const std::vector<internal::Vector_path> paths = internal::available_vector_paths();
  for (int bits = 30; bits <= 60; bits += bits < 42 ? 4 : 1) {
    internal::Job job;
    job.vector_path = paths[bits % paths.size()];
    Statistics statistics;
    EXPECT_TRUE(outline_at(bits, job, statistics) == expected) << "at 2^-" << bits;
    fallbacks[0] += bits == 30 ? statistics.exact_fallbacks : 0;
  }
}

template <class Make_scene>
void sweep_scenes(const Make_scene& make_scene) {
  std::array<std::size_t, 2> fallbacks{};
  for (unsigned seed = 0; seed < scene_count(4); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    sweep_hairs(make_scene(dice), dice, fallbacks);
  }
  EXPECT_LT(fallbacks[0], fallbacks[1] * 3 / 4) << "the coarsest hairs are beyond the bounds";
}

Statistics statistics_of(const Segments& segments) {
  Statistics statistics;
  internal::Job job;
  job.deliver = [&](const internal::Batch& batch) { statistics += batch.statistics; };
  internal::solve(segments, job);
  return statistics;
}

} // namespace

TEST(Bounds, hold_in_squares) {
  sweep_scenes([](Dice& dice) { return dice.random(16, 2); });
}

// Squares with so many crossings that they are halved, and lines that meet five segments exactly. The longer the
// segments, and the flatter those five, the worse doubles place such a line.
TEST(Bounds, hold_where_a_third_curve_passes_through_a_crossing) {
  for (unsigned seed = 0; seed < scene_count(9); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Segments segments;
    const auto add_through = [&](const Point& middle, const Rational& height) {
      const Point reach = dice.point(400);
      const Vector half = Vector(reach.x(), reach.y(), reach.z() * height) * two_to(static_cast<int>(seed % 3) * 5);
      segments.push_back(Segment{skewed(middle - half), skewed(middle + half)});
    };
    const Point p(dice.between(-40, -1), dice.between(-40, 40), 0), q(dice.between(1, 40), dice.between(-40, 40), 0);
    for (int k = 0; k < 5; ++k)
      add_through(p + (q - p) * Rational(k, 4), two_to(-dice.between(0, 1) * static_cast<int>(seed % 9 * 3)));
    while (segments.size() < 18) add_through(dice.point(40), 1);
    internal::Job job;
    const std::vector<internal::Vector_path> paths = internal::available_vector_paths();
    job.vector_path = paths[seed / 3 % paths.size()];
    const auto outline = outline_of(answer_of(segments, job));
    EXPECT_EQ(outline.count({Kind::LINE, {0, 1, 2, 3, 4}}), 1U);
    EXPECT_TRUE(outline == outline_of(answer_of(segments, unfiltered_job())));
  }
}

// All curves of a flat face's stretches are a hair from one another, and so are both roots of each pair.
TEST(Bounds, hold_on_faces_that_are_nearly_flat) {
  sweep_scenes([](Dice& dice) {
    Segments segments = dice.random(4, 6);
    for (const Segment& s : dice.random(10, 6))
      segments.push_back(Segment{{s[0].x(), s[0].y(), 1}, {s[1].x(), s[1].y(), 1}});
    return segments;
  });
}

TEST(Bounds, hold_at_junctions) {
  sweep_scenes([](Dice& dice) { return lattice_mesh(dice, 11, 20); });
}

TEST(Bounds, hold_in_planes) {
  sweep_scenes([](Dice& dice) {
    Segments segments = mapped(dice.random(4, 3), [](const Point& p) { return Point(p.x(), p.y(), 0); });
    for (const Segment& s : dice.random(10, 1)) {
      const Vector lean(s.target().x(), s.target().y(), 1);
      const Point foot(s.source().x(), s.source().y() + s.source().z(), 0);
      segments.push_back(Segment{foot - lean, foot + lean});
    }
    return segments;
  });
}

TEST(Bounds, hold_for_the_offsets_of_places) {
  Dice dice(0);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 2000; ++round) {
    const Point p = skewed(dice.point(1000));
    const Vector step = (dice.point(9) - Point(0, 0, 10)) * two_to(-dice.between(25, 60)) / 3;
    const auto place = [](const Point& q) { return internal::Place::of({q.x(), q.y(), q.z()}); };
    const internal::Vec3<double> offset = place(p + step) - place(p);
    const bool is_resolved = place(p).resolves(size_of(offset));
    ++verdicts[is_resolved ? 1 : 0];
    if (is_resolved) {
      Rational error(0);
      for (int axis = 0; axis < 3; ++axis) error += CGAL::abs(step[axis] - offset[axis]);
      EXPECT_LT(error, Rational(size_of(offset)) * 3 * two_to(-53));
    }
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 300);
}

// The bulk reaches to 2^37, and the outliers to either side of the lattice's end, at 2^40.
TEST(Bounds, hold_at_the_rim_of_the_lattice) {
  struct Vertex {
    Point point;
  };
  Dice dice(0);
  std::vector<Point> points;
  points.reserve(200);
  for (int k = 0; k < 200; ++k)
    points.push_back(CGAL::ORIGIN + (dice.point(1) - CGAL::ORIGIN) * (two_to(k < 30 ? 40 : 36) - 2) +
                     (dice.point(k < 5 ? 2 : 1) - CGAL::ORIGIN));
  points[5] = Point(Rational(1, 3), 0, 0);
  std::vector<Vertex> vertices;
  vertices.reserve(points.size());
  for (const Point& p : points) vertices.push_back({p});
  const internal::Lattice lattice(vertices, internal::Frame(points));
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 5000; ++round) {
    const std::array<int, 4> at{dice.between(0, 40), dice.between(0, 40), dice.between(0, 40), dice.between(0, 40)};
    const auto [p, q, r, s] = at;
    const auto sign = lattice.orientation(p, q, r, s);
    ++verdicts[sign ? 1 : 0];
    if (!sign) continue;
    EXPECT_EQ(*sign, CGAL::orientation(points[p], points[q], points[r], points[s]));
    EXPECT_EQ(lattice.turn(p, q, r, round % 3),
              CGAL::sign(CGAL::cross_product(points[q] - points[p], points[r] - points[p])[round % 3]));
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 300);
}

TEST(Filter, lists_the_bits_of_a_range) {
  Dice dice(0);
  for (int round = 0; round < 200; ++round) {
    const internal::Index first = dice.between(0, 5000), end = dice.between(0, 5120);
    const int rarity = dice.between(0, 1) * dice.between(0, 200);
    std::vector<std::uint64_t> words(80);
    internal::Indices expected, listed{7};
    for (internal::Index bit = 0; bit < 5120; ++bit) {
      if (dice.between(0, rarity) != 0) continue;
      words[bit / 64] |= std::uint64_t(1) << bit % 64;
      if (first <= bit && bit < end) expected.push_back(bit);
    }
    internal::list_bits(words.data(), first, end, listed);
    EXPECT_EQ(listed, expected);
  }
}

TEST(Filter, settles_a_part_that_a_file_has_rounded) {
  const Segments gear = rounded_gear(14);
  Statistics statistics;
  const auto outline = outline_of(answer_of(gear, {}, &statistics));
  EXPECT_TRUE(outline == outline_of(answer_of(gear, job_for({}, Engine::ARRANGEMENT))));
  EXPECT_GT(statistics.crossings_certified, 3000U);
  EXPECT_LT(statistics.exact_fallbacks, statistics.crossings_certified / 50);
}

// The line from the first junction to the second lies in the plane of two spokes. It can turn if they are on one side.
TEST(Filter, tells_on_which_sides_of_a_line_two_spokes_are) {
  for (const int side : {1, -1}) {
    const Segments segments = mapped(
        {{{0, 0, 0}, {1, 2, 3}}, {{0, 0, 0}, {2, -3, 1}}, {{9, 0, 0}, {8, 1, 0}}, {{9, 0, 0}, {11, 3 * side, 0}}},
        skewed);
    EXPECT_EQ(outline_of(answer_of(segments)).count({Kind::LINE, {0, 1, 2, 3}}), side == 1 ? 0U : 1U);
  }
}

TEST(Filter, certifies_most_lines_of_a_mesh) {
  Dice dice(3);

  std::vector<Point> corners{dice.point(1000000), dice.point(1000000)};
  Segments mesh{{corners[0], corners[1]}}; // a strip of triangles
  while (mesh.size() < 60) {
    corners.push_back(dice.point(1000000));
    mesh.insert(mesh.end(), {{corners.end()[-3], corners.back()}, {corners.end()[-2], corners.back()}});
  }
  const Statistics statistics = statistics_of(mesh);
  EXPECT_GT(statistics.crossings_certified, 3000U);
  EXPECT_LE(statistics.exact_fallbacks, mesh.size()); // the edges' own lines
}

TEST(Filter, loses_little_to_an_outlier) {
  const Segments site = mapped(Dice(2).random(40, 1000), [](const Point& p) { return p + Vector(5e9, 4e9, 3e9); });
  const Point middle(5e9, 4e9, 3e9);
  for (const Segment& outlier : {Segment{{0, 0, 0}, {1, 2, 0}}, Segment{{9e9, 4e9, 3e9}, {9e9, 4e9 + 5, 3e9 + 7}},
                                 Segment{middle - Vector(1e9, 7e8, 3e8), middle + Vector(1e9, 7e8 + 9, 3e8)}}) {
    Segments segments{outlier};
    segments.insert(segments.end(), site.begin(), site.end());
    const Statistics statistics = statistics_of(segments);
    EXPECT_GT(statistics.crossings_certified, 9000U);
    EXPECT_LT(statistics.exact_fallbacks, 50U);
    EXPECT_GT(statistics.images_discarded, statistics_of(site).images_discarded / 2);
  }
}

TEST(Filter, settles_long_segments_that_crowd_at_either_end) {
  for (const int sign : {1, -1}) {
    Dice dice(4);
    Segments segments;
    for (const Segment& s : dice.random(30, 100000))
      segments.push_back(Segment{s.source(), CGAL::ORIGIN + (s.target() - Point(-sign * 2e5, 0, 0)) * 100000});
    const Statistics statistics = statistics_of(segments);
    EXPECT_GT(statistics.crossings_certified, 1000U);
    EXPECT_EQ(statistics.exact_fallbacks, 0U);
  }
}

} // namespace solver_test
