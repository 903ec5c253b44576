#ifndef LTS_VIEWER_EXACT_INPUT_H
#define LTS_VIEWER_EXACT_INPUT_H

#include "Input.h"

#include <CGAL/Lines_through_segments_3/Query.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

// Only the files that include this one see CGAL, and they do not see Qt.
namespace viewer {

namespace Lts = CGAL::Lines_through_segments;

struct Input::Exact {
  std::vector<Lts::Rational_segment> segments;
  std::vector<Lts::internal::Polytope> polytopes;
  Numbers polytope_of_edge;
  std::vector<std::string> notices;
  Vec center;
  double radius = 1;

  template <class Point>
  Vec place(const Point& p) const {
    return (Vec{CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())} - center) * (1 / radius);
  }
};

inline Lts::Query query_of(const Question& question) {
  const Lts::Rule rule = question.counts_segments ? Lts::Rule::SEGMENTS : Lts::Rule::CONSTRAINTS;
  if (question.mode == Question::ALL) return Lts::Query::all();
  return question.mode == Question::EXACTLY ? Lts::Query::exactly(question.count, rule)
                                            : Lts::Query::at_least(question.count, rule);
}

} // namespace viewer

#endif // LTS_VIEWER_EXACT_INPUT_H
