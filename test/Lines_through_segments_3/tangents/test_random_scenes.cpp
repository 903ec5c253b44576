// Seeded scenes against the oracle. LTS_TANGENT_SCENES sets their number, and LTS_TANGENT_SEED the first seed.
#include "tangent_oracle.h"

#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/elements/families.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <map>
#include <random>

namespace random_scenes_test {

using namespace CGAL::Lines_through_segments;
using oracle::Integer;
using oracle::Point;
using Numbers = std::vector<std::size_t>;
using Elements = std::vector<Element>;

// Odd seeds are on a coarse lattice, where solids touch, overlap, repeat and share planes.
std::vector<oracle::Solid<Integer>> random_solids(unsigned seed) {
  std::mt19937 random(seed);
  const auto below = [&](unsigned end) { return Integer(random() % end); };
  const bool is_coarse = seed % 2 == 1;
  const unsigned room = is_coarse ? 2 + random() % 2 : 24, size = is_coarse ? 2 + random() % 2 : 40;
  std::vector<oracle::Solid<Integer>> solids;
  for (const std::size_t count = 4 + random() % 3; solids.size() < count;) {
    const Point corner{below(is_coarse ? room + 1 : 4 * room), below(room), below(is_coarse ? 2 : room)};
    const unsigned shape = is_coarse ? random() % 10 : 9;
    std::vector<Point> points;
    if (shape == 0 && !solids.empty()) {
      points = solids[random() % solids.size()].points;
    } else if (shape < 4) {
      const Point extent{1 + below(2), 1 + below(2), 1};
      for (int k = 0; k < 8; ++k)
        points.push_back(corner + Point{extent.x * (k % 2), extent.y * (k / 2 % 2), extent.z * (k / 4)});
    } else {
      for (const std::size_t corners = 4 + random() % 2; points.size() < corners;) {
        const Point p = corner + Point{below(size), below(size), below(size)};
        if (std::none_of(points.begin(), points.end(), [&](const Point& q) { return (p - q).is_zero(); }))
          points.push_back(p);
      }
    }
    if (oracle::Solid<Integer> solid = oracle::hull_of(points); !solid.edges.empty()) solids.push_back(solid);
  }
  return solids;
}

template <class P>
auto vector_of(const P& p) {
  return oracle::Vector<std::decay_t<decltype(p.x())>>{p.x(), p.y(), p.z()};
}

template <class P>
auto line_through(const P& p, const P& q) {
  return oracle::Line<std::decay_t<decltype(p.x())>>{vector_of(p), vector_of(q) - vector_of(p)};
}

Rational_point rational(const Point& p) { return {Rational(long(p.x)), Rational(long(p.y)), Rational(long(p.z))}; }

std::optional<Rational_segment> if_rational(const std::array<Algebraic_point, 2>& points) {
  for (const Algebraic_point& p : points)
    if (p.x().is_extended() || p.y().is_extended() || p.z().is_extended()) return {};
  const auto plain = [](const Algebraic_point& p) { return Rational_point(p.x().a0(), p.y().a0(), p.z().a0()); };
  return Rational_segment(plain(points[0]), plain(points[1]));
}

struct Tally {
  std::array<std::size_t, internal::kind_count> elements{};
  std::size_t probes = 0, stretches = 0, stops = 0;
};

class Scene_check {
public:
  Scene_check(unsigned seed, Tally& tally) : m_solids(random_solids(seed)), m_tally(tally) {
    constexpr std::array<std::size_t, 11> counts{4, 4, 3, 4, 2, 4, 3, 4, 5, 4, 1};
    m_at_least = (std::min)(counts[seed / 2 % counts.size()], m_solids.size());
    for (const oracle::Solid<Integer>& solid : m_solids) {
      m_rational_solids.push_back(solid.as<Rational>());
      m_algebraic_solids.push_back(solid.as<Algebraic>());
      std::vector<Rational_point> points;
      std::transform(solid.points.begin(), solid.points.end(), std::back_inserter(points), rational);
      m_polytopes.push_back(internal::make_polytope(points, {}, true, "solid"));
      for (const auto& [a, b] : solid.edges) m_edges.push_back({solid.points[a], solid.points[b]});
    }
    m_all_edges = internal::number_edges(m_polytopes);
    m_elements = find(false);
    for (const Element& element : m_elements) {
      m_generators.push_back(element.generators());
      ++tally.elements[static_cast<std::size_t>(element.kind())];
    }
  }

  // Sound, lean and maximal; so no element repeats.
  void check_elements() const {
    ASSERT_EQ(m_all_edges->size(), m_edges.size());
    for (std::size_t k = 0; k < m_elements.size(); ++k) {
      const Element& element = m_elements[k];
      SCOPED_TRACE(name_of(element.kind()) + testing::PrintToString(m_generators[k]));
      if (element.kind() == Kind::LINE) {
        const auto points = element.points();
        ASSERT_TRUE(points[0] < points[1]);
        ASSERT_EQ(edges_of(points), m_generators[k]);
        ASSERT_EQ(holders(points, m_generators[k]), Numbers{k});
        continue;
      }
      ASSERT_TRUE(has_general_line(k, 3) || has_general_line(k, 24));
      if (element.dimension() != 1) continue;
      // Two pieces of one pencil or regulus could be joined if they shared an end line.
      for (const Rational_segment& end : internal::exact_sample_lines(element, 2))
        for (std::size_t other = 0; other < k; ++other)
          ASSERT_FALSE(m_generators[other] == m_generators[k] && m_elements[other].kind() == element.kind() &&
                       (element.kind() == Kind::REGULUS || m_elements[other].apex() == element.apex()) &&
                       m_elements[other].has_on(end.supporting_line()));
    }
  }

  // The lines through two points of edges, and those through a corner and two edges.
  void check_probes() {
    std::vector<Point> corners;
    for (const oracle::Solid<Integer>& solid : m_solids)
      corners.insert(corners.end(), solid.points.begin(), solid.points.end());
    for (const Point& corner : corners) {
      for (const Point& other : corners) probe(corner, other - corner);
      for (std::size_t a = 0; a < m_edges.size(); ++a) {
        const Point p = m_edges[a][0] - corner, q = m_edges[a][1] - corner, normal = p.cross(q);
        probe(corner, p * 2 + q * 3);
        for (std::size_t b = 0; b < a && m_at_least > 2; ++b) {
          const Point r = m_edges[b][0] - corner, s = m_edges[b][1] - corner;
          if (normal.dot(r) * normal.dot(s) < 0 && r.cross(s).dot(p) * r.cross(s).dot(q) < 0)
            probe(corner, normal.cross(r.cross(s)));
        }
      }
    }
    for (std::size_t a = 0; a < m_edges.size(); ++a)
      for (std::size_t b = 0; b < a; ++b) {
        const Point from = m_edges[a][0] * 3 + m_edges[a][1] * 4, to = m_edges[b][0] * 5 + m_edges[b][1] * 2;
        probe(from, to - from, 7);
      }
  }

  // The lines that meet three or four edges, from the solver for segments.
  void check_transversals() {
    std::vector<Rational_segment> segments;
    segments.reserve(m_edges.size());
    for (const auto& [p, q] : m_edges) segments.emplace_back(rational(p), rational(q));
    internal::Job job;
    job.options.dimensions = {true, true, false, false};
    job.deliver = [&](const internal::Batch& batch) {
      batch.for_each([&](const Element& element) {
        if (Tangent_element(element, m_all_edges).polytopes().size() < m_at_least) return;
        if (element.kind() != Kind::LINE) return probe(internal::exact_sample_lines(element, 1)[0]);
        if (!is_nearly_accepted(element)) return;
        const auto points = element.points();
        if (const Numbers edges = edges_of(points); !edges.empty()) {
          ++m_tally.probes;
          // An irrational line cannot be given to `has_on`, so a family holds it if it meets all the family's edges.
          const auto is_met = [&](const Numbers& of) { return is_subset(of, edges); };
          EXPECT_TRUE(!holders(points, edges).empty() ||
                      (!if_rational(points) &&
                       std::any_of(m_generators.begin(), m_generators.end(),
                                   [&](const auto& of) {
                                     return m_elements[&of - m_generators.data()].dimension() > 0 && is_met(of);
                                   })))
              << "lost " << testing::PrintToString(edges);
        }
      });
    };
    if (m_at_least > 2) internal::solve(segments, job);
  }

  void check_free_stretches() const {
    std::multiset<Numbers> expected, found; // the two stops, then the polytopes
    for (const Element& element : m_elements)
      if (element.kind() == Kind::LINE) add_stretches(line_through(element.points()[0], element.points()[1]), expected);
    for (const Element& element : find(true)) {
      ASSERT_EQ(element.kind(), Kind::LINE);
      const Tangent_element stretch(element, m_all_edges);
      const auto points = element.points();
      ASSERT_TRUE(is_subset(element.generators(), edges_of(points)));
      Numbers description = stretch.polytopes();
      for (const int end : {1, 0}) {
        const std::optional<Tangent_element::Stop> stop = stretch.stops()[end];
        description.insert(description.begin(), stop ? stop->polytope : m_solids.size());
        if (!stop) continue;
        ++m_tally.stops;
        const oracle::Line<Algebraic> from_stop{vector_of(stop->point), vector_of(points[1]) - vector_of(points[0])};
        ASSERT_TRUE(from_stop.meets(vector_of(points[0]), vector_of(points[0])));
        const auto chord = m_algebraic_solids[stop->polytope].clip(from_stop);
        ASSERT_TRUE(chord && CGAL::is_zero((end == 0 ? chord->last : chord->first).top));
      }
      found.insert(description);
    }
    m_tally.stretches += found.size();
    EXPECT_EQ(found, expected);
  }

private:
  static bool is_subset(const Numbers& some, const Numbers& all) {
    return std::includes(all.begin(), all.end(), some.begin(), some.end());
  }

  Elements find(bool keeps_free_stretches) const {
    Elements elements;
    internal::Job job;
    job.options.query = Query::at_least(m_at_least);
    job.deliver = [&](const internal::Batch& batch) {
      batch.for_each([&](const Element& e) { elements.push_back(e); });
    };
    internal::find_tangents(m_polytopes, keeps_free_stretches, job);
    return elements;
  }

  Numbers edges_of(const Rational_segment& line) const {
    return oracle::tangent_edges(m_rational_solids, line_through(line[0], line[1]), m_at_least);
  }

  Numbers edges_of(const std::array<Algebraic_point, 2>& points) const {
    if (const std::optional<Rational_segment> line = if_rational(points)) return edges_of(*line);
    return oracle::tangent_edges(m_algebraic_solids, line_through(points[0], points[1]), m_at_least);
  }

  template <class Predicate>
  Numbers holders_by(const Numbers& edges, const Predicate& holds) const {
    Numbers result;
    for (std::size_t k = 0; k < m_elements.size(); ++k)
      if (std::binary_search(edges.begin(), edges.end(), m_generators[k].back()) && is_subset(m_generators[k], edges) &&
          holds(m_elements[k]))
        result.push_back(k);
    return result;
  }

  // The elements that hold a line that meets these edges.
  Numbers holders(const Rational_segment& line, const Numbers& edges) const {
    return holders_by(edges, [&](const Element& element) { return element.has_on(line.supporting_line()); });
  }

  Numbers holders(const std::array<Algebraic_point, 2>& points, const Numbers& edges) const {
    if (const std::optional<Rational_segment> line = if_rational(points)) return holders(*line, edges);
    const oracle::Line<Algebraic> line = line_through(points[0], points[1]);
    return holders_by(edges, [&](const Element& element) {
      if (element.kind() != Kind::LINE) return false;
      const auto own = element.points();
      return line.meets(vector_of(own[0]), vector_of(own[0])) && line.meets(vector_of(own[1]), vector_of(own[1]));
    });
  }

  // Every sample is tangent at the element's edges. A general one is tangent at no other, and in no other element.
  bool has_general_line(std::size_t k, std::size_t count) const {
    bool is_found = false;
    for (const Rational_segment& line : internal::exact_sample_lines(m_elements[k], count)) {
      const Numbers edges = edges_of(line);
      EXPECT_TRUE(is_subset(m_generators[k], edges));
      is_found = is_found || (edges == m_generators[k] && holders(line, edges) == Numbers{k});
    }
    return is_found;
  }

  // Spares the exact test of lines that plainly enter a solid at each edge they meet.
  bool is_nearly_accepted(const Element& line) const {
    const std::vector<Approximate_point> points = line.approximate_points();
    const oracle::Vector<double> direction = vector_of(points[1] - points[0]);
    std::set<std::size_t> polytopes;
    for (const std::size_t number : line.generators()) {
      const Polytope_edge& edge = (*m_all_edges)[number];
      double product = 1;
      for (const auto& [n, offset] : m_solids[edge.polytope].faces)
        if (n.dot(m_edges[number][0]) == offset && n.dot(m_edges[number][1]) == offset)
          product *= direction.dot({double(n.x), double(n.y), double(n.z)});
      if (product < 1) polytopes.insert(edge.polytope);
    }
    return polytopes.size() >= m_at_least;
  }

  void expect_held(const Rational_segment& line, const Numbers& edges) const {
    ++m_tally.probes;
    EXPECT_FALSE(holders(line, edges).empty()) << "lost " << line << " on " << testing::PrintToString(edges);
  }

  void probe(const Rational_segment& line) const {
    if (const Numbers edges = edges_of(line); !edges.empty()) expect_held(line, edges);
  }

  // The line through from / scale.
  void probe(const Point& from, const Point& direction, long scale = 1) {
    if (direction.is_zero()) return;
    auto [entry, is_new] = m_scaled_solids.try_emplace(scale);
    if (is_new) entry->second = m_solids;
    for (std::size_t k = 0; is_new && k < m_solids.size(); ++k) {
      for (Point& p : entry->second[k].points) p = p * scale;
      for (auto& face : entry->second[k].faces) face.second *= scale;
    }
    const long divisor = std::gcd(long(direction.x), std::gcd(long(direction.y), long(direction.z)));
    const Point step{direction.x / divisor, direction.y / divisor, direction.z / divisor}, moment = from.cross(step);
    if (!m_probed.insert({step.x, step.y, step.z, moment.x, moment.y, moment.z, scale}).second) return;
    if (const Numbers edges = oracle::tangent_edges(entry->second, {from, step}, m_at_least); !edges.empty()) {
      const Rational_point start = CGAL::ORIGIN + (rational(from) - CGAL::ORIGIN) / Rational(scale);
      expect_held({start, start + (rational(step) - CGAL::ORIGIN)}, edges);
    }
  }

  // A stretch starts at infinity, or where the line leaves a solid and is inside no other.
  void add_stretches(const oracle::Line<Algebraic>& line, std::multiset<Numbers>& stretches) const {
    const std::size_t none = m_solids.size();
    std::map<std::size_t, oracle::Chord<Algebraic>> entered, touched;
    for (std::size_t k = 0; k < none; ++k)
      if (const auto chord = m_algebraic_solids[k].clip(line))
        (chord->is_tangent ? touched : entered).emplace(k, *chord);
    for (std::size_t behind = 0; behind <= none; ++behind) {
      bool is_start = behind == none || entered.count(behind) != 0;
      std::size_t ahead = none;
      for (const auto& [k, chord] : entered) {
        if (!is_start) break;
        if (behind != none && chord.first < entered.at(behind).last)
          is_start = chord.last < entered.at(behind).last || (!(entered.at(behind).last < chord.last) && k >= behind);
        else if (ahead == none || chord.first < entered.at(ahead).first)
          ahead = k;
      }
      Numbers description{behind, ahead};
      for (const auto& [k, chord] : touched)
        if (is_start && (behind == none || !(chord.last < entered.at(behind).last)) &&
            (ahead == none || !(entered.at(ahead).first < chord.first)))
          description.push_back(k);
      if (description.size() >= 2 + m_at_least) stretches.insert(description);
    }
  }

  std::vector<oracle::Solid<Integer>> m_solids;
  std::map<long, std::vector<oracle::Solid<Integer>>> m_scaled_solids;
  std::vector<oracle::Solid<Rational>> m_rational_solids;
  std::vector<oracle::Solid<Algebraic>> m_algebraic_solids;
  std::vector<std::array<Point, 2>> m_edges;
  std::vector<internal::Polytope> m_polytopes;
  std::shared_ptr<const std::vector<Polytope_edge>> m_all_edges;
  std::size_t m_at_least;
  Elements m_elements;
  std::vector<Numbers> m_generators;
  std::set<std::array<Integer, 7>> m_probed;
  Tally& m_tally;
};

unsigned setting(const char* name, unsigned fallback) {
  const char* text = std::getenv(name);
  return text != nullptr ? static_cast<unsigned>(std::stoul(text)) : fallback;
}

// The kinds and edges of the elements, after each solid has been moved by a few times 2^-bits. Half of the scenes keep
// their heights, and so their shared planes.
std::multiset<std::pair<Kind, Numbers>> nudged_answer(unsigned seed, int bits, std::size_t& certified_in_planes) {
  std::mt19937 random(seed);
  const auto nudge = [&] { return Rational(std::ldexp(static_cast<int>(random() % 5) - 2, -bits)); };
  std::vector<internal::Polytope> polytopes;
  for (const unsigned part : {seed, seed + 1000})
    for (const oracle::Solid<Integer>& solid : random_solids(part)) {
      const Rational_kernel::Vector_3 shift{nudge() + Rational(part == seed ? 0 : 3), nudge(),
                                            seed % 4 == 1 ? Rational(0) : nudge()};
      std::vector<Rational_point> points(solid.points.size());
      for (std::size_t k = 0; k < points.size(); ++k) points[k] = rational(solid.points[k]) + shift;
      polytopes.push_back(internal::make_polytope(points, {}, true, "solid"));
    }
  std::multiset<std::pair<Kind, Numbers>> answer;
  internal::Job job;
  job.deliver = [&](const internal::Batch& batch) {
    for (const internal::Crossing& line : batch.crossings)
      certified_in_planes += line.form == internal::Crossing::IN_PLANE ? 1 : 0;
    batch.for_each([&](const Element& element) { answer.emplace(element.kind(), element.generators()); });
  };
  internal::find_tangents(polytopes, false, job);
  return answer;
}

// The lattice is so coarse that all these nudges have one answer. The filters see the largest, and not the smallest.
TEST(Tangents, KeepTheirAnswerAsGapsShrinkPastTheFilters) {
  std::size_t certified_in_planes = 0;
  for (unsigned seed = 1; seed < setting("LTS_TANGENT_SCENES", 4); seed += 2) {
    const auto expected = nudged_answer(seed, 24, certified_in_planes);
    EXPECT_FALSE(expected.empty());
    for (const int bits : {40, 44, 48, 52, 70})
      EXPECT_EQ(nudged_answer(seed, bits, certified_in_planes), expected) << "seed " << seed << ", bits " << bits;
  }
  EXPECT_NE(certified_in_planes, 0U);
}

TEST(Tangents, AgreeWithTheOracleOnSeededScenes) {
  const unsigned first = setting("LTS_TANGENT_SEED", 0), count = setting("LTS_TANGENT_SCENES", 22);
  Tally tally;
  for (unsigned seed = first; seed < first + count && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Scene_check scene(seed, tally);
    scene.check_elements();
    scene.check_probes();
    scene.check_transversals();
    scene.check_free_stretches();
  }
  for (std::size_t kind = 0; kind < internal::kind_count; ++kind) {
    std::cout << name_of(static_cast<Kind>(kind)) << ' ' << tally.elements[kind] << ", ";
    EXPECT_TRUE(count < 22 || tally.elements[kind] != 0) << "the scenes must exercise every kind";
  }
  std::cout << tally.probes << " tangent probes, " << tally.stretches << " free stretches, " << tally.stops
            << " stops\n";
}

} // namespace random_scenes_test
