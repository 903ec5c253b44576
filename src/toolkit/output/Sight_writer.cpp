#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <toolkit/output/Sight_writer.h>
#include <toolkit/output/coloured_mesh.h>
#include <toolkit/shade_colours.h>
#include <toolkit/text.h>

#include <algorithm>
#include <cmath>
#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

bool is_finite(const Approximate_point& p) {
  return std::isfinite(p.x()) && std::isfinite(p.y()) && std::isfinite(p.z());
}

void append_two(std::string& text, std::size_t first, char between, std::size_t second) {
  append_number(text, first);
  append_number(text += between, second);
}

void append_matrix_row(std::string& text, std::size_t row, std::size_t column, std::size_t value) {
  append_two(text, row, ' ', column);
  append_number(text += ' ', value);
  text += '\n';
}

} // namespace

Sight_writer::Sight_writer(std::ostream& out, Output_format format, bool is_exact, const Face_visibility_3& visibility,
                           Pair_members members)
    : m_out(out), m_format(format), m_is_exact(is_exact), m_visibility(visibility), m_members(std::move(members)) {
  for (std::vector<std::string>& names : m_members.names)
    for (std::string& name : names) name = format == Output_format::CSV ? csv_text(name) : json_text(name);
  if (format == Output_format::CSV)
    out << "i,j,verdict,x1,y1,z1,x2,y2,z2" << (m_members.are_groups ? ",name_i,name_j,face_i,face_j\n" : "\n");
}

// The six coordinates, with `between_ends` in place of the middle comma.
void Sight_writer::append_sight(std::string& text, const Sighting& pair, const char* quote,
                                const char* between_ends) const {
  const auto append_all = [&](const auto& segment, const auto& append) {
    for (int k = 0; k < 6; ++k) {
      if (k > 0) text += k == 3 ? between_ends : ",";
      append(segment[k / 3][k % 3]);
    }
  };
  if (m_is_exact)
    return append_all(m_visibility.exact_sight(pair), [&](const Rational& x) {
      internal::append_exact(text += quote, x);
      text += quote;
    });
  if (const Approximate_segment near = m_visibility.rounded_sight(pair); is_finite(near[0]) && is_finite(near[1]))
    return append_all(near, [&](double x) { append_number(text, x); });
  append_all(m_visibility.exact_sight(pair), [&](const Rational& x) { internal::append_decimal(text, Algebraic(x)); });
}

void Sight_writer::append_json(std::string& text, const Sighting& pair) const {
  text += '{';
  if (m_members.are_groups) {
    append_two(text += R"("groups":[)", pair.first, ',', pair.second);
    text.append(R"(],"names":[)").append(m_members.names[0][pair.first]);
    text.append(",").append(m_members.names[1][pair.second]).append("],");
  }
  append_two(text += R"("faces":[)", pair.faces[0], ',', pair.faces[1]);
  text.append(R"(],"verdict":")").append(name_of(pair.verdict)).append(R"(","sight":[[)");
  append_sight(text, pair, "\"", "],[");
  text += "]]}\n";
}

void Sight_writer::append_csv(std::string& text, const Sighting& pair) const {
  append_two(text, pair.first, ',', pair.second);
  text.append(",").append(name_of(pair.verdict)).append(",");
  append_sight(text, pair, "", ",");
  if (m_members.are_groups) {
    text.append(",").append(m_members.names[0][pair.first]).append(",").append(m_members.names[1][pair.second]);
    append_two(text += ',', pair.faces[0], ',', pair.faces[1]);
  }
  text += '\n';
}

void Sight_writer::prepare(Sight_batch& batch) const {
  for (const Sighting& pair : batch.sightings) {
    if (pair.verdict == Verdict::HIDDEN) continue;
    if (m_format == Output_format::JSONL)
      append_json(batch.text, pair);
    else if (m_format == Output_format::CSV)
      append_csv(batch.text, pair);
    else if (m_members.source_count)
      append_matrix_row(batch.text, pair.first + 1, pair.second + 1, static_cast<std::size_t>(pair.verdict));
    else // A symmetric matrix lists its lower triangle.
      append_matrix_row(batch.text, pair.second + 1, pair.first + 1, static_cast<std::size_t>(pair.verdict));
  }
}

void Sight_writer::deliver(const Sight_batch& prepared) {
  if (prepared.text.empty()) return;
  if (m_format != Output_format::MTX) {
    m_out << prepared.text;
    return;
  }
  m_entries.append(prepared.text);
  m_entry_count += std::count(prepared.text.begin(), prepared.text.end(), '\n');
}

void Sight_writer::finish() {
  if (m_format != Output_format::MTX) return;
  std::string head = "%%MatrixMarket matrix coordinate integer ";
  head.append(m_members.source_count ? "general" : "symmetric").append("\n% 1 partial, 2 full\n");
  for (std::size_t end = m_members.source_count ? 0 : 1; end < 2; ++end)
    for (std::size_t k = 0; k < m_members.names[end].size(); ++k) {
      append_number(head += end == 0 ? "% row " : "% column ", k + 1);
      head.append(": ").append(m_members.names[end][k]).append("\n");
    }
  append_matrix_row(head, m_members.source_count.value_or(m_members.count), m_members.count, m_entry_count);
  m_out << head;
  m_entries.for_each_block([&](const std::string& block) { m_out << block; });
}

void write_summary(std::ostream& out, const Sight_tally& tally) {
  for (const Verdict verdict : {Verdict::HIDDEN, Verdict::PARTIAL, Verdict::FULL})
    out << name_of(verdict) << ' ' << std::to_string(tally.count(verdict)) << '\n';
}

void write_shaded_scene(std::ostream& out, Output_format format, const Faces& scene, const Sight_tally& tally,
                        bool by_group) {
  const auto member = [&](std::size_t face) { return by_group ? scene.group_of(face) : face; };
  Face_paint paint;
  const auto add_values = [&](const char* name, const auto& value_of) {
    std::vector<double>& values = paint.values.emplace_back(Face_values{name, true, {}}).values;
    for (std::size_t face = 0; face < scene.size(); ++face)
      values.push_back(static_cast<double>(value_of(member(face))));
  };
  if (!tally.is_mutual()) add_values("shade", [&](std::size_t k) { return shade_value(tally.shade(k)); });
  add_values("sees", [&](std::size_t k) { return tally.seen_by(k); });
  if (by_group) add_values("group", [](std::size_t k) { return k; });

  double most_seen = 1;
  for (const double seen : paint.values[0].values) most_seen = std::max(most_seen, seen);
  for (std::size_t face = 0; face < scene.size(); ++face)
    paint.colours.push_back(tally.is_mutual() ? mixed(colour_of(Shade::UMBRA), colour_of(Shade::LIT),
                                                      paint.values[0].values[face] / most_seen)
                                              : colour_of(tally.shade(member(face))));
  paint.legend = !tally.is_mutual() ? shade_legend
                 : by_group         ? "sees: the number of groups seen"
                                    : "sees: the number of faces seen";
  write_coloured_mesh(out, format, scene.points(), scene.polygons(), paint);
}

} // namespace CGAL::Lines_through_segments::toolkit
