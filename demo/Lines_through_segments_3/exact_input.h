#ifndef LTS_VIEWER_EXACT_INPUT_H
#define LTS_VIEWER_EXACT_INPUT_H

#include "Input.h"

#include <CGAL/Lines_through_segments_3/Polytopes.h>
#include <CGAL/Lines_through_segments_3/Query.h>
#include <toolkit/read_input.h>

#include <deque>
#include <sstream>

// Only the files that include this one see CGAL, and they do not see Qt.
namespace viewer {

namespace Lts = CGAL::Lines_through_segments;

// Moves and scales a scene into the unit ball, for drawing.
struct Placement {
  Vec center;
  double radius = 1;

  // Throws if a point is beyond doubles.
  void fit_around(const std::vector<Lts::Rational_point>& points);

  template <class Point>
  Vec place(const Point& p) const {
    return (Vec{CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())} - center) * (1 / radius);
  }
};

struct Input::Exact : Placement {
  std::vector<Lts::Rational_segment> segments;
  Lts::Polytopes polytopes;
  Numbers polytope_of_edge;
  std::vector<std::string> notices;
};

// Sources as the readers take them.
struct Open_sources {
  explicit Open_sources(const std::vector<Source>& sources);

  std::deque<std::istringstream> texts;
  std::vector<Lts::internal::Input_file> files;
};

// The readers' notices go to `notices`.
Lts::Read_options options_of(const Reading& reading, std::vector<std::string>& notices);
Lts::Rational parse_number(const std::string& text);

inline Lts::Query query_of(const Question& question) {
  const Lts::Rule rule = question.counts_segments ? Lts::Rule::SEGMENTS : Lts::Rule::CONSTRAINTS;
  if (question.mode == Question::ALL) return Lts::Query::all();
  return question.mode == Question::EXACTLY ? Lts::Query::exactly(question.count, rule)
                                            : Lts::Query::at_least(question.count, rule);
}

} // namespace viewer

#endif // LTS_VIEWER_EXACT_INPUT_H
