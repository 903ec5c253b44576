#include <toolkit/output/Element_rows.h>
#include <toolkit/output/Element_writer.h>
#include <toolkit/output/Mesh_writer.h>

#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {

void write_summary(std::ostream& out, const Kind_counts& counts) {
  for (std::size_t k = 0; k < counts.size(); ++k)
    out << name_of(static_cast<Kind>(k)) << ' ' << std::to_string(counts[k]) << '\n';
}

Element_writer::Element_writer(std::ostream& out, Output_format format, const std::vector<Rational_segment>& input,
                               bool is_exact, Element_source source)
    : m_out(out), m_format(format), m_is_exact(is_exact), m_source(source) {
  if (format == Output_format::CSV) out << Element_rows::csv_header(source);
  if (is_mesh_format(format)) m_mesh = std::make_shared<Mesh_writer>(out, input);
}

template <class Batch>
void Element_writer::attach(Run<Batch>& run) {
  if (m_format != Output_format::SUMMARY)
    run.prepare = [this](Batch& batch) {
      if (m_mesh) return m_mesh->encode(batch);
      Element_rows rows(batch.text, m_source, m_is_exact);
      batch.for_each([&](const auto& element) {
        m_format == Output_format::CSV ? rows.add_csv(element) : rows.add_json(element);
      });
    };
  run.deliver = [this](const Batch& batch) {
    const Kind_counts counts = batch.counts();
    for (std::size_t k = 0; k < counts.size(); ++k) m_counts[k] += counts[k];
    m_statistics += batch.statistics;
    if (m_mesh)
      m_mesh->add(batch.text);
    else if (!batch.text.empty())
      m_out << batch.text;
  };
}

template void Element_writer::attach(Run<Element_batch>&);
template void Element_writer::attach(Run<Tangent_batch>&);

void Element_writer::finish() {
  if (m_mesh) m_mesh->write(m_format);
}

} // namespace CGAL::Lines_through_segments::toolkit
