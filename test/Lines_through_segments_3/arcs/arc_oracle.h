// Seeded arcs with small coefficients, and their common points by the schoolbook formula: no filter and no sweep.
#ifndef LTS_TEST_ARC_ORACLE_H
#define LTS_TEST_ARC_ORACLE_H

#include <CGAL/Lines_through_segments_3/number_types.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <map>
#include <random>
#include <set>
#include <vector>

namespace arc_oracle {

using CGAL::Lines_through_segments::Algebraic;
using CGAL::Lines_through_segments::Rational;
using Place = std::pair<Algebraic, Algebraic>;

// The graph of a xy + b x + c y + d = 0 over [x_min, x_max], where a x + c does not vanish. It may be a single point.
struct Graph {
  Rational a, b, c, d, x_min, x_max;
};

inline int rounds(int usual) {
  const char* factor = std::getenv("LTS_TEST_SCALE");
  return factor == nullptr ? usual : usual * std::atoi(factor);
}

inline int pick(std::mt19937& random, int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); }

inline Algebraic y_at(const Graph& f, const Algebraic& x) { return -(x * f.b + f.d) / (x * f.a + f.c); }

inline bool covers(const Graph& f, const Algebraic& x) { return Algebraic(f.x_min) <= x && x <= Algebraic(f.x_max); }

inline std::array<Rational, 3> difference(const Graph& f, const Graph& g) {
  return {f.b * g.a - g.b * f.a, f.b * g.c + f.d * g.a - g.b * f.c - g.d * f.a, f.d * g.c - g.d * f.c};
}

inline bool overlap(const Graph& f, const Graph& g) {
  const auto [a, b, c] = difference(f, g);
  return a == 0 && b == 0 && c == 0 && std::max(f.x_min, g.x_min) < std::min(f.x_max, g.x_max);
}

// Rich in tangencies, shared ends, concurrent curves and curves that repeat under another equation.
inline std::vector<Graph> random_graphs(std::mt19937& random, std::size_t count, bool with_points) {
  std::vector<Graph> graphs;
  while (graphs.size() < count) {
    const int from = pick(random, -6, 5), to = pick(random, with_points ? from : from + 1, 6);
    Graph f{pick(random, -1, 1), pick(random, -2, 2), pick(random, -2, 2),
            pick(random, -2, 2), Rational(from, 3),   Rational(to, 3)};
    if (!graphs.empty() && pick(random, 0, 3) == 0) {
      const Graph& g = graphs[random() % graphs.size()];
      const Rational factor(-2, 7);
      f = {g.a * factor, g.b * factor, g.c * factor, g.d * factor, f.x_min, f.x_max};
    }
    bool fits = (f.a * f.x_min + f.c) * (f.a * f.x_max + f.c) > 0;
    for (const Graph& g : graphs) fits = fits && !overlap(f, g);
    if (fits) graphs.push_back(f);
  }
  return graphs;
}

// Every end and every crossing, with the arcs through it.
inline std::map<Place, std::vector<std::size_t>> vertices(const std::vector<Graph>& graphs) {
  std::map<Place, std::vector<std::size_t>> result;
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    const Graph& f = graphs[i];
    for (const Rational& x : {f.x_min, f.x_max}) result[{Algebraic(x), y_at(f, Algebraic(x))}];
    for (std::size_t j = 0; j < i; ++j) {
      const auto [a, b, c] = difference(f, graphs[j]);
      const Rational discriminant = b * b - 4 * a * c;
      std::vector<Algebraic> roots;
      if (a == 0 && b != 0) roots.emplace_back(-c / b);
      if (a != 0 && discriminant >= 0) {
        const Rational guess(std::lround(std::sqrt(discriminant.numerator().to_double())),
                             std::lround(std::sqrt(discriminant.denominator().to_double())));
        const Algebraic root = guess * guess == discriminant ? Algebraic(guess) : Algebraic(0, 1, discriminant);
        roots = {(root - b) / Rational(2 * a), (-root - b) / Rational(2 * a)};
      }
      for (const Algebraic& x : roots)
        if (covers(f, x) && covers(graphs[j], x)) result[{x, y_at(f, x)}];
    }
  }
  for (auto& [place, through] : result)
    for (std::size_t i = 0; i < graphs.size(); ++i)
      if (covers(graphs[i], place.first) && y_at(graphs[i], place.first) == place.second) through.push_back(i);
  return result;
}

} // namespace arc_oracle

#endif
