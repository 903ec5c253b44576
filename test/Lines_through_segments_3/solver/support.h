#ifndef LTS_TEST_SOLVER_SUPPORT_H
#define LTS_TEST_SOLVER_SUPPORT_H

#include <CGAL/Lines_through_segments_3.h>

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>
#include <set>

namespace solver_test {

using namespace CGAL::Lines_through_segments;
using Point = Rational_point;
using Segment = Rational_segment;
using Line = Rational_kernel::Line_3;
using Segments = std::vector<Segment>;
using Elements = std::vector<Element>;
using Numbers = std::vector<std::size_t>;
using Counts = std::array<std::size_t, 7>; // line, fan, regulus, planar, bridge, through_point, through_segment

inline Elements answer_of(const Segments& segments, internal::Job job, Statistics* statistics = nullptr) {
  Elements elements;
  job.deliver = [&](const internal::Batch& batch) {
    batch.for_each([&](const Element& element) { elements.push_back(element); });
    if (statistics != nullptr) *statistics += batch.statistics;
  };
  internal::solve(segments, job);
  return elements;
}

inline internal::Job job_for(const Query& query, Engine engine = Engine::AUTOMATIC) {
  internal::Job job;
  job.options.query = query;
  job.options.engine = engine;
  return job;
}

// The arrangements of all images, which share no filter with the other engine.
inline internal::Job unfiltered_job(const Query& query = {}) {
  internal::Job job = job_for(query, Engine::ARRANGEMENT);
  job.may_filter = false;
  return job;
}

inline Counts counts_of(const Elements& elements) {
  Counts counts{};
  for (const Element& element : elements) ++counts[static_cast<std::size_t>(element.kind())];
  return counts;
}

// Comparing coordinates would take most of the time, and generators tell all but a few elements apart.
inline std::multiset<std::pair<Kind, Numbers>> outline_of(const Elements& elements) {
  std::multiset<std::pair<Kind, Numbers>> outline;
  for (const Element& element : elements) outline.emplace(element.kind(), element.generators());
  return outline;
}

inline bool are_same_set(const Elements& a, const Elements& b) {
  std::map<Numbers, std::array<Elements, 2>> by_generators;
  for (const Element& element : a) by_generators[element.generators()][0].push_back(element);
  for (const Element& element : b) by_generators[element.generators()][1].push_back(element);
  return std::all_of(by_generators.begin(), by_generators.end(), [](const auto& entry) {
    const auto& [of_a, of_b] = entry.second;
    return std::is_permutation(of_a.begin(), of_a.end(), of_b.begin(), of_b.end());
  });
}

// The answer, which both engines must give.
inline Elements answer_of(const Segments& segments, const Query& query = {}) {
  Elements elements = answer_of(segments, job_for(query));
  EXPECT_TRUE(are_same_set(elements, answer_of(segments, job_for(query, Engine::ARRANGEMENT))));
  return elements;
}

// LTS_TEST_SCALE multiplies the number of seeded scenes.
inline unsigned scene_count(unsigned usual) {
  const char* scale = std::getenv("LTS_TEST_SCALE");
  return usual * (scale != nullptr ? static_cast<unsigned>(std::stoul(scale)) : 1);
}

// The part of the saddle z = xy at one x.
inline Segment ruling(const Rational& x, const Rational& from, const Rational& to) {
  return {{x, from, x * from}, {x, to, x * to}};
}

class Dice {
public:
  explicit Dice(unsigned seed) : m_engine(seed) {}

  int between(int low, int high) { return low + static_cast<int>(m_engine() % static_cast<unsigned>(high - low + 1)); }

  Point point(int reach) { return Point{between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }

  Segments random(int count, int reach) {
    Segments segments;
    while (count-- > 0) segments.push_back(Segment{point(reach), point(reach)});
    return segments;
  }

  // Segments that cross, overlap, repeat, shrink to points, and share planes and a quadric.
  Segments degenerate(int count, int reach) {
    Segments segments = random(1, reach);
    const auto on_earlier = [&](const Segment& s) { return s.source() + s.to_vector() * Rational(between(-1, 3), 2); };
    while (static_cast<int>(segments.size()) < count) {
      const Segment earlier = segments[between(0, static_cast<int>(segments.size()) - 1)];
      const Point p = point(reach), q = point(reach), on = on_earlier(earlier);
      const std::array<Segment, 8> choices{{{p, q},
                                            {p, q},
                                            {on, p},
                                            {on, on_earlier(earlier)},
                                            {p, p + earlier.to_vector()},
                                            {{p.x(), p.y(), 0}, {q.x(), q.y(), 0}},
                                            ruling(p.x(), p.y(), q.y()),
                                            ruling(q.x(), -reach, p.z())}};
      segments.push_back(choices[between(0, 7)]);
    }
    return segments;
  }

  Query query() {
    const Rule rule = between(0, 1) == 0 ? Rule::CONSTRAINTS : Rule::SEGMENTS;
    const std::size_t count = std::array<std::size_t, 8>{1, 2, 3, 3, 4, 4, 4, 5}[between(0, 7)];
    return between(0, 3) == 0 ? Query::exactly(count, rule) : Query::at_least(count, rule);
  }

private:
  std::mt19937 m_engine;
};

// A gear on a slope: six decimals leave its faces nearly flat, and its long edges nearly parallel.
inline Segments rounded_gear(int corners) {
  const auto corner = [&](int k, int level) {
    const double angle = 2 * CGAL_PI * (k % corners) / corners, radius = k % 2 == 0 ? 1 : 0.7,
                 x = radius * std::cos(angle), y = radius * std::sin(angle);
    const auto decimal = [](double value) { return Rational(std::round(value * 1e6)) / 1000000; };
    return Point(decimal(0.8 * x + 0.3 * y + 0.5111 * level), decimal(0.9 * y - 0.2 * x + 0.1237 * level),
                 decimal(0.8713 * level - 0.4 * x - 0.3 * y));
  };
  Segments gear;
  for (int k = 0; k < corners; ++k) {
    gear.push_back(Segment{corner(k, 0), corner(k, 1)});
    for (const int level : {0, 1})
      gear.insert(gear.end(), {{corner(k, level), corner(k + 1, level)}, {corner(k, level), corner(k + 3, level)}});
  }
  return gear;
}

template <class Map>
Segments mapped(const Segments& segments, const Map& map) {
  Segments result;
  for (const Segment& s : segments) result.push_back(Segment{map(s.source()), map(s.target())});
  return result;
}

inline Rational power_of_ten(int exponent) {
  const Rational power("1" + std::string(std::abs(exponent), '0'));
  return exponent < 0 ? 1 / power : power;
}

} // namespace solver_test

#endif // LTS_TEST_SOLVER_SUPPORT_H
