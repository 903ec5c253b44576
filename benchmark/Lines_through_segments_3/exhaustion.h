// The baseline: try every quadruple, assume general position, and only count. Exact over a ring, and wrong over
// doubles.
#ifndef LTS_BENCHMARK_EXHAUSTION_H
#define LTS_BENCHMARK_EXHAUSTION_H

#include <CGAL/Lines_through_segments_3/internal/scene/Square.h>

namespace exhaustion {

using namespace CGAL::Lines_through_segments;
using namespace internal;

template <class T>
struct Segment {
  Point4<T> from, to;
  Line6<T> line;
};

template <class T>
int count_transversals(const Image<T>& f, const Image<T>& g) {
  const Quadratic<T> q = resultant(f.curve, g.curve);
  const T discriminant = q.discriminant();
  if (!CGAL::is_positive(discriminant) || CGAL::is_zero(q.a)) return 0;
  int count = 0;
  for (const T& root : {T(1), T(-1)}) {
    // The sign of 2a h(x), at x = (root sqrt(discriminant) - b) / 2a.
    const auto sign_of = [&](const Linear<T>& h) {
      return sign_with_root(T((q.a + q.a) * h.constant - q.b * h.slope), T(root * h.slope), discriminant);
    };
    const auto differ = [&](const Linear<T>& a, const Linear<T>& b) { return sign_of(a) != sign_of(b); };
    count += sign_of({T(0), T(1)}) == CGAL::sign(q.a) && differ(f.curve.at_zero, f.curve.at_infinity) &&
             differ(f.at_from, f.at_to) && differ(g.at_from, g.at_to);
  }
  return count;
}

// With `shares_images`, the images in a pair's square are computed once, and not for each quadruple.
template <class T>
std::size_t count_lines(const std::vector<Rational_segment>& input, bool shares_images) {
  std::vector<Rational_point> ends;
  for (const Rational_segment& s : input) ends.insert(ends.end(), {s.source(), s.target()});
  const Frame frame(ends);
  const auto convert = [&](const Rational_point& p) -> Point4<T> {
    if constexpr (std::is_same_v<T, double>)
      return {{CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())}, 1};
    else
      return frame.to_inner(p);
  };
  std::vector<Segment<T>> s;
  for (const Rational_segment& segment : input) {
    const Point4<T> from = convert(segment.source()), to = convert(segment.target());
    s.push_back({from, to, join(from, to)});
  }

  std::size_t count = 0;
  std::vector<Image<T>> images(s.size());
  for (std::size_t i = 0; i < s.size(); ++i)
    for (std::size_t j = i + 1; j < s.size(); ++j) {
      const Square<T> square = square_between(s[i].from, s[i].to, s[j].from, s[j].to, s[j].line);
      const auto image_of = [&](std::size_t k) { return square.image_of(s[k].line, s[k].from, s[k].to); };
      for (std::size_t k = j + 1; k < s.size() && shares_images; ++k) images[k] = image_of(k);
      for (std::size_t k = j + 1; k < s.size(); ++k)
        for (std::size_t l = k + 1; l < s.size(); ++l)
          count +=
              shares_images ? count_transversals(images[k], images[l]) : count_transversals(image_of(k), image_of(l));
    }
  return count;
}

} // namespace exhaustion

#endif // LTS_BENCHMARK_EXHAUSTION_H
