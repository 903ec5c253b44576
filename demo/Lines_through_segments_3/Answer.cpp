#include "Answer.h"

#include "exact_input.h"

#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <CGAL/Lines_through_segments_3.h>
#include <toolkit/output/Element_rows.h>
#include <toolkit/output/Element_writer.h>

#include <stdexcept>
#include <variant>

namespace viewer {

using Lts::Kind;
using Any_element = std::variant<Lts::Element, Lts::Tangent_element>;

struct Answer::Exact {
  std::vector<Any_element> elements;

  const Lts::Element& at(std::size_t row) const {
    return std::visit([](const Lts::Element& element) -> const Lts::Element& { return element; }, elements[row]);
  }
};

namespace {

Lts::toolkit::Element_source source_of(const Input& input) {
  return input.polytopes().empty() ? Lts::toolkit::Element_source::SEGMENTS : Lts::toolkit::Element_source::POLYTOPES;
}

// `attach(run)` says where the batches go.
template <class Attach>
void find(const Input& input, const Question& question, bool rounds_lines, const Progress& progress,
          const Attach& attach) {
  const auto ready = [&](auto run) {
    run.threads = 0;
    run.progress = progress;
    attach(run);
    return run;
  };
  if (input.polytopes().empty()) {
    Lts::Options options;
    options.query = query_of(question);
    options.tuning.rounds_lines = rounds_lines;
    CGAL::lines_through_segments_3(input.exact().segments, ready(Lts::Run<Lts::Element_batch>()), options);
  } else {
    Lts::Tangent_options options;
    options.at_least = question.count;
    options.tuning.rounds_lines = rounds_lines;
    CGAL::lines_tangent_to_polytopes_3(input.exact().polytopes, ready(Lts::Run<Lts::Tangent_batch>()), options);
  }
}

// Keeps every element whose number is a multiple of the stride, which doubles whenever they become too many.
struct Sample {
  std::vector<Any_element> kept;
  std::size_t seen = 0, stride = 1;

  template <class Item>
  void add(const Item& element, std::size_t limit) {
    if (seen++ % stride != 0) return;
    kept.emplace_back(element);
    if (kept.size() <= limit) return;
    std::size_t size = 1;
    for (; 2 * size < kept.size(); ++size) kept[size] = kept[2 * size];
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(size), kept.end());
    stride *= 2;
  }
};

std::string point_name(const Lts::Element& element, std::size_t k) {
  const std::string end = k % 2 == 0 ? "from" : "to";
  switch (element.kind()) {
  case Kind::FAN:
    return std::array{"apex", "base from", "base to"}[k];
  case Kind::REGULUS:
  case Kind::BRIDGE:
    return "rail " + std::to_string(k / 2 + 1) + " " + end;
  case Kind::PLANAR:
    return k < element.left().size() ? "left" : "right";
  case Kind::THROUGH_POINT:
    return "point";
  default:
    return k == 0 ? "from" : "to";
  }
}

} // namespace

const char* kind_name(std::size_t kind) { return Lts::name_of(static_cast<Kind>(kind)); }

Answer::Answer(std::shared_ptr<const Input> input, const Question& question, const Limits& limits,
               const Progress& progress)
    : m_input(std::move(input)) {
  std::array<Sample, kind_count> samples;
  find(*m_input, question, true, progress, [&](auto& run) {
    run.deliver = [&](const auto& batch) {
      batch.for_each(
          [&](const auto& element) { samples[static_cast<std::size_t>(element.kind())].add(element, limits.listed); });
    };
  });

  const auto exact = std::make_shared<Exact>();
  m_exact = exact;
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    const std::vector<Any_element>& kept = samples[kind].kept;
    const std::size_t first = rows(),
                      drawn = std::min(kept.size(), kind == 0 ? limits.lines_drawn : limits.families_drawn);
    m_counts[kind] = samples[kind].seen;
    exact->elements.insert(exact->elements.end(), kept.begin(), kept.end());
    for (std::size_t k = 0; k < drawn && progress(1); ++k)
      m_drawn[kind].push_back(shape(first + k * kept.size() / drawn, drawn > 30));
  }
}

void Answer::write(const Input& input, const Question& question, const std::string& path, bool is_exact,
                   std::ostream& out, const Progress& progress) {
  using Lts::toolkit::Output_format;
  const auto format = Lts::toolkit::output_format_of_path(path);
  if (!format || !(is_mesh_format(*format) || format == Output_format::JSONL || format == Output_format::CSV))
    throw std::invalid_argument(path + ": the name must end in .jsonl, .csv, .obj, .ply or .vtk");
  Lts::toolkit::Element_writer writer(out, *format, input.exact().segments, is_exact, source_of(input));
  find(input, question, writer.needs_rounded_lines(), progress, [&](auto& run) { writer.attach(run); });
  writer.finish();
  out.flush();
}

std::size_t Answer::rows() const { return m_exact->elements.size(); }
std::size_t Answer::kind(std::size_t row) const { return static_cast<std::size_t>(m_exact->at(row).kind()); }
Numbers Answer::generators(std::size_t row) const { return m_exact->at(row).generators(); }

Shape Answer::shape(std::size_t row, bool is_coarse) const {
  const Lts::Element& element = m_exact->at(row);
  const Input::Exact& input = m_input->exact();
  const Numbers met = element.generators();
  Shape shape;
  shape.is_ruled = element.dimension() == 1;
  for (const Lts::Approximate_segment& line : element.sample_lines(shape.is_ruled ? (is_coarse ? 9 : 25)
                                                                   : is_coarse    ? 2
                                                                                  : 16))
    shape.lines.push_back(spanning({input.place(line.source()), input.place(line.target())}, met, m_input->segments()));
  if (element.kind() == Kind::LINE) return shape;

  std::vector<Vec> p;
  for (const Lts::Approximate_point& point : element.approximate_points()) p.push_back(input.place(point));
  if (element.kind() == Kind::FAN) shape.apex = {p[0]};
  if (element.kind() == Kind::PLANAR) shape.polygons = {in_circular_order(p)};
  if (element.kind() == Kind::BRIDGE)
    shape.polygons = {{p[0], p[1], p[2]}, {p[0], p[1], p[3]}, {p[0], p[2], p[3]}, {p[1], p[2], p[3]}};
  return shape;
}

std::vector<Answer::Point> Answer::points(std::size_t row) const {
  const Lts::Element& element = m_exact->at(row);
  std::vector<Point> points;
  for (const Lts::Algebraic_point& p : Lts::internal::exact_points_of(element)) {
    const Lts::Approximate_point rounded = Lts::internal::rounded(p);
    Point point{point_name(element, points.size()), {}, {rounded.x(), rounded.y(), rounded.z()}};
    for (const int axis : {0, 1, 2}) Lts::internal::append_exact(point.exact[axis], p[axis]);
    points.push_back(std::move(point));
  }
  return points;
}

std::string Answer::exact_json(std::size_t row) const {
  std::string text;
  Lts::toolkit::Element_rows rows(text, source_of(*m_input), true);
  std::visit([&](const auto& element) { rows.add_json(element); }, m_exact->elements[row]);
  return text;
}

std::optional<std::size_t> Answer::find_line(const Stick& line, const Numbers& met) const {
  std::optional<std::size_t> best;
  double reach = 1e-6;
  for (std::size_t row = 0; row < rows() && kind(row) == 0; ++row) {
    if (generators(row) != met) continue;
    const Stick other = shape(row).lines[0];
    const double gap = line.distance_of_line_to(other.from) + line.distance_of_line_to(other.to);
    if (gap >= reach) continue;
    reach = gap;
    best = row;
  }
  return best;
}

Numbers Answer::pair_of(std::size_t row) const {
  const std::vector<Stick> lines = shape(row, true).lines;
  const Stick& line = lines[lines.size() / 2];
  std::vector<std::pair<double, std::size_t>> crossed;
  Numbers met = generators(row);
  for (const std::size_t number : met)
    if (const Stick& s = m_input->segments()[number]; length(cross(unit(line.step()), unit(s.step()))) > 1e-9)
      crossed.emplace_back(dot(s.at(contact(line, s)), line.step()), number);
  std::sort(crossed.begin(), crossed.end());
  if (crossed.size() >= 2) met = {crossed.front().second, crossed.back().second};
  return met.size() < 2 ? Numbers() : Numbers{std::min(met[0], met[1]), std::max(met[0], met[1])};
}

} // namespace viewer
