#include <CGAL/Lines_through_segments_3/internal/elements/Line_rounder.h>
#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <toolkit/output/Element_writer.h>
#include <toolkit/output/Mesh_writer.h>
#include <toolkit/output/tangent_text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::internal {

// A row for an isolated line, and nothing for a family.
inline void append_csv(std::string& text, const Element& element, const std::vector<Approximate_point>& rounded) {
  if (element.kind() != Kind::LINE) return;
  with_points(text, element, rounded, [&](const auto& points, const auto& append) {
    for (int k = 0; k < 6; ++k) {
      append(points[k / 3][k % 3]);
      text += ',';
    }
  });
  for (const std::size_t generator : element.generators()) {
    append_number(text, generator);
    text += ' ';
  }
  text.back() = '\n';
}

void write_summary(std::ostream& out, const Kind_counts& counts) {
  for (std::size_t k = 0; k < kind_count; ++k)
    out << name_of(static_cast<Kind>(k)) << ' ' << std::to_string(counts[k]) << '\n';
}

Element_writer::Element_writer(std::ostream& out, Output_format format, const std::vector<Rational_segment>& input,
                               bool is_exact, Tangent_labels labels)
    : m_out(out), m_format(format), m_is_exact(is_exact), m_labels(std::move(labels)) {
  if (format == Output_format::CSV) out << "x1,y1,z1,x2,y2,z2,segments" << csv_columns_of(m_labels) << '\n';
  if (is_mesh_format(format)) m_mesh = std::make_shared<Mesh_writer>(out, input);
}

void Element_writer::prepare(Batch& batch) const {
  if (m_format == Output_format::SUMMARY) return;
  if (m_mesh) return m_mesh->encode(batch);
  const auto append_row = [&](const Element& element, const Line_rounder::Points& rounded) {
    m_format == Output_format::CSV ? append_csv(batch.text, element, rounded)
                                   : append_json(batch.text, element, rounded);
    if (!m_labels.edges) return;
    m_format == Output_format::CSV ? extend_csv(batch.text, element, m_labels)
                                   : extend_json(batch.text, element, m_labels, m_is_exact);
  };
  if (m_is_exact)
    batch.for_each([&](const Element& element) { append_row(element, {}); });
  else
    Line_rounder::for_each(batch, append_row);
}

void Element_writer::deliver(const Batch& prepared) {
  prepared.for_each([&](const Element& element) { ++m_counts[static_cast<std::size_t>(element.kind())]; });
  if (m_mesh)
    m_mesh->add(prepared.text);
  else if (!prepared.text.empty())
    m_out << prepared.text;
}

void Element_writer::write(const Element& element) {
  Batch batch;
  batch.elements.push_back(element);
  prepare(batch);
  deliver(batch);
}

void Element_writer::finish() {
  if (m_format == Output_format::SUMMARY) write_summary(m_out, m_counts);
  if (m_mesh) m_mesh->write(m_format);
  m_out.flush();
}

} // namespace CGAL::Lines_through_segments::internal
