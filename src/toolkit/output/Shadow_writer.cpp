#include "Shadow_writer.h"

#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <toolkit/text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

void append_finite(std::string& text, double x) {
  if (!std::isfinite(x)) throw std::range_error("a number is beyond the range of doubles; use --format jsonl --exact");
  append_number(text, x);
}

template <class Items, class Append>
void append_json_list(std::string& text, const Items& items, const Append& append) {
  text += '[';
  for (const auto& item : items) {
    if (text.back() != '[') text += ',';
    append(item);
  }
  text += ']';
}

void append_shadow_point(std::string& text, const Rational_point& p, bool is_exact) {
  append_json_list(text, std::array{0, 1, 2}, [&](int axis) {
    if (is_exact)
      text.append(1, '"').append(internal::input::to_fraction(p[axis])).append(1, '"');
    else
      append_finite(text, internal::nearest_double(p[axis]));
  });
}

// The columns from `area` on.
void append_amounts(std::string& text, const Face_shadow& face) {
  append_finite(text += ',', face.area);
  for (std::size_t k = 0; k < 3; ++k)
    if (face.exact_shares)
      text.append(1, ',').append(internal::input::to_fraction((*face.exact_shares)[k]));
    else
      append_number(text += ',', face.shares[k]);
  for (int axis = 0; axis < 3; ++axis) {
    text += ',';
    if (face.lit_centroid) append_finite(text, (*face.lit_centroid)[axis]);
  }
  text += '\n';
}

} // namespace

void Shadow_sum::add(const Face_shadow& face) {
  m_has_faces = true;
  for (std::size_t k = 0; k < 3; ++k)
    if (face.shares[k] > 0) m_areas[k] += std::max(face.area * face.shares[k], std::numeric_limits<double>::min());
  if (face.lit_centroid)
    m_centroid += (*face.lit_centroid - m_centroid) *
                  (std::max(face.area * face.shares[0], std::numeric_limits<double>::min()) / m_areas[0]);
}

Face_shadow Shadow_sum::total() const {
  Face_shadow sum;
  sum.area = m_areas[0] + m_areas[1] + m_areas[2];
  for (std::size_t k = 0; k < 3; ++k) sum.shares[k] = m_areas[k] > 0 ? m_areas[k] / sum.area : 0;
  if (m_areas[0] > 0) sum.lit_centroid = m_centroid;
  return sum;
}

Shadow_writer::Shadow_writer(std::ostream& out, const Style& style, const Faces& scene)
    : m_out(out), m_style(style), m_scene(scene) {
  if (style.format != Output_format::CSV) return;
  if (style.is_by_group) m_groups.resize(scene.group_names().size());
  out << (style.is_by_group ? "source,group" : "source,face") << ",area,lit,penumbra,umbra,lit_x,lit_y,lit_z\n";
}

void Shadow_writer::prepare(Shadow_batch& batch) const {
  for (const Face_shadow& face : batch.faces) {
    if (m_style.format == Output_format::JSONL) append_regions(batch.text, face);
    if (m_style.format != Output_format::CSV || m_style.is_by_group) continue;
    append_number(batch.text, face.source);
    append_number(batch.text += ',', face.face);
    append_amounts(batch.text, face);
  }
}

void Shadow_writer::deliver(const Shadow_batch& batch) {
  for (const Face_shadow& face : batch.faces) {
    m_whole.add(face);
    if (m_groups.empty()) continue;
    if (face.source != m_source) finish();
    m_source = face.source;
    m_groups[m_scene.group_of(face.face)].add(face);
  }
  m_out << batch.text;
}

void Shadow_writer::finish() {
  std::string text;
  for (std::size_t group = 0; group < m_groups.size(); ++group) {
    if (m_groups[group].empty()) continue;
    append_number(text, m_source);
    text.append(1, ',').append(csv_text(m_scene.group_names()[group]));
    append_amounts(text, std::exchange(m_groups[group], {}).total());
  }
  m_out << text;
}

void Shadow_writer::append_regions(std::string& text, const Face_shadow& face) const {
  const auto append_point = [&](const Rational_point& p) { append_shadow_point(text, p, m_style.is_exact); };
  const auto append_side = [&](const Outline& side) {
    append_number(text += R"({"ring":)", side.ring);
    append_number(text += R"(,"first":)", side.first);
    append_number(text += R"(,"count":)", side.count);
    text.append(R"(,"kind":")").append(name_of(side.kind)).append(R"(","edges":)");
    append_json_list(text, side.edges, [&](const Rational_segment& edge) {
      append_json_list(text, std::array{edge.source(), edge.target()}, append_point);
    });
    text += '}';
  };
  for (const Shadow_region<Rational_point>& region : face.regions) {
    append_number(text += R"({"source":)", face.source);
    append_number(text += R"(,"face":)", face.face);
    if (m_style.is_by_group)
      text.append(R"(,"group":)").append(json_text(m_scene.group_names()[m_scene.group_of(face.face)]));
    text.append(R"(,"shade":")").append(name_of(region.shade)).append(R"(","rings":)");
    append_json_list(text, region.rings, [&](const auto& ring) { append_json_list(text, ring, append_point); });
    if (m_style.names_edges) append_json_list(text += R"(,"sides":)", region.sides, append_side);
    text += "}\n";
  }
}

void write_shadow_summary(std::ostream& out, const std::array<double, 3>& areas) {
  std::string text;
  for (const Shade shade : {Shade::LIT, Shade::PENUMBRA, Shade::UMBRA}) {
    append_finite(text.append(name_of(shade)) += ' ', areas[static_cast<std::size_t>(shade)]);
    text += '\n';
  }
  out << text;
}

} // namespace CGAL::Lines_through_segments::toolkit
