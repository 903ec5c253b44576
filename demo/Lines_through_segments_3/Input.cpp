#include "exact_input.h"

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/io/numbers.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <toolkit/read_polytopes.h>

#include <stdexcept>

namespace viewer {

Open_sources::Open_sources(const std::vector<Source>& sources) {
  for (const auto& [name, text] : sources) files.push_back({name, text ? &texts.emplace_back(*text) : nullptr});
}

Lts::Read_options options_of(const Reading& reading, std::vector<std::string>& notices) {
  Lts::Read_options options;
  options.notice = [&notices](const std::string& notice) { notices.push_back(notice); };
  options.format = Lts::input_format_from_name(reading.format);
  if (!reading.format.empty() && !options.format)
    throw std::invalid_argument("--input-format: '" + reading.format +
                                "' is not one of table|polylines|obj|off|ply|stl|gltf");
  options.round_to_double = reading.round_to_double;
  options.feature_edges = reading.feature_edges;
  options.cuts = reading.cuts;
  options.snap = reading.snap;
  options.decimal_mark = reading.decimal_mark;
  options.columns = reading.columns;
  if (reading.max_segments != 0) options.max_segments = reading.max_segments;
  if (reading.max_digits != 0) options.max_digits = reading.max_digits;
  if (reading.max_exponent != 0) options.max_exponent = reading.max_exponent;
  return options;
}

// It is read as a cell of a table, so the same forms and limits hold.
Lts::Rational parse_number(const std::string& text) {
  if (!Lts::internal::input::parse_numeral(text))
    throw std::invalid_argument("'" + text + "' is not a number, such as -3, 0.25, 1e-6 or 2/3");
  std::istringstream row(text + " 0 0 0 0 0\n");
  Lts::Read_options options;
  options.decimal_mark = '.';
  return Lts::read_segments(row, "the new coordinate", options).at(0).source().x();
}

void Placement::fit_around(const std::vector<Lts::Rational_point>& points) {
  *this = {};
  Vec low = place(points.at(0)), high = low;
  for (const Lts::Rational_point& point : points) {
    const Vec p = place(point);
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
  const Vec half = high * 0.5 - low * 0.5;
  const double reach = std::hypot(half.x, half.y, half.z);
  if (!std::isfinite(reach))
    throw std::invalid_argument("a coordinate is too large to draw, beyond about 1e308; lts can still answer");
  center = low + half;
  if (std::isnormal(reach)) radius = reach;
}

Input::Input(Exact exact) {
  std::vector<Lts::Rational_point> ends;
  for (const Lts::Rational_segment& s : exact.segments) ends.insert(ends.end(), {s.source(), s.target()});
  exact.fit_around(ends);
  for (const Lts::Rational_segment& s : exact.segments)
    m_segments.push_back({exact.place(s.source()), exact.place(s.target())});
  m_polytopes.resize(exact.polytopes.size());
  for (std::size_t k = 0; k < m_polytopes.size(); ++k)
    for (const std::vector<Lts::Rational_segment>& sides : exact.polytopes.faces(k)) {
      std::vector<Vec> corners;
      for (const Lts::Rational_segment& s : sides)
        corners.insert(corners.end(), {exact.place(s[0]), exact.place(s[1])});
      m_polytopes[k].push_back(in_circular_order(corners));
    }
  m_exact = std::make_shared<const Exact>(std::move(exact));
}

Input Input::read(const std::vector<Source>& sources, const Reading& reading) {
  Exact input;
  const Lts::Read_options options = options_of(reading, input.notices);
  const Open_sources open(sources);
  if (reading.as_polytopes) {
    input.polytopes = Lts::toolkit::read_polytopes(open.files, options, reading.hull).polytopes;
    input.segments = input.polytopes.segments();
    for (const Lts::Polytope_edge& edge : input.polytopes.edges()) input.polytope_of_edge.push_back(edge.polytope);
  } else {
    input.segments = read_joined(open.files, options);
  }
  return Input(std::move(input));
}

Input Input::edited(std::size_t segment, int coordinate, const std::string& text) const {
  std::array<Lts::Rational, 6> numbers;
  for (int k = 0; k < 6; ++k) numbers[k] = m_exact->segments.at(segment)[k / 3][k % 3];
  numbers[coordinate] = parse_number(text);
  Exact input = *m_exact;
  input.segments[segment] = {{numbers[0], numbers[1], numbers[2]}, {numbers[3], numbers[4], numbers[5]}};
  return Input(std::move(input));
}

std::string Input::coordinate_text(std::size_t segment, int coordinate) const {
  return Lts::internal::input::number_text(m_exact->segments[segment][coordinate / 3][coordinate % 3]);
}

void Input::write(std::ostream& out) const { Lts::write_segments(out, m_exact->segments); }

Numbers Input::polytopes_of(const Numbers& edges) const {
  Numbers numbers;
  for (const std::size_t edge : edges)
    if (!m_polytopes.empty() && !has(numbers, m_exact->polytope_of_edge[edge]))
      numbers.push_back(m_exact->polytope_of_edge[edge]);
  return numbers;
}

const std::vector<std::string>& Input::notices() const { return m_exact->notices; }

} // namespace viewer
