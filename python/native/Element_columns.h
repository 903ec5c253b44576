#ifndef LTS_PYTHON_ELEMENT_COLUMNS_H
#define LTS_PYTHON_ELEMENT_COLUMNS_H

#include "arrays.h"

#include <CGAL/Lines_through_segments_3/internal/elements/Line_rounder.h>
#include <toolkit/output/Element_writer.h>
#include <toolkit/output/tangent_text.h>

#include <numeric>
#include <utility>

namespace lts::python {

// Gathers the isolated lines in arrays. What fits no array goes into rows of JSON, which Python parses when asked:
// the families, and for exact lines or free stretches a row each.
class Element_columns {
public:
  Element_columns(bool is_exact, internal::Tangent_labels labels) : m_is_exact(is_exact), m_labels(std::move(labels)) {}

  // Leaves a record for each element in the batch's text. May run for many batches at once.
  void prepare(internal::Batch& batch) const {
    std::string row;
    const auto append = [&](const Element& element, const internal::Line_rounder::Points& points) {
      const bool is_line = element.kind() == Kind::LINE;
      row.clear();
      if (!is_line || m_is_exact || m_labels.has_stops) {
        internal::append_json(row, element, points);
        if (m_labels.edges) internal::extend_json(row, element, m_labels, m_is_exact);
      }
      const std::vector<std::size_t> generators = is_line ? element.generators() : std::vector<std::size_t>();
      Record record{{}, generators.size(), row.size()};
      for (int k = 0; k < 6 && is_line && !m_is_exact; ++k) record.ends[k] = points[k / 3][k % 3];
      append_bytes(batch.text, record);
      for (const std::size_t generator : generators) append_bytes(batch.text, generator);
      batch.text += row;
    };
    if (m_is_exact)
      batch.for_each([&](const Element& element) { append(element, {}); });
    else
      internal::Line_rounder::for_each(batch, append);
  }

  void deliver(const internal::Batch& batch) {
    batch.for_each([&](const Element& element) { ++m_part.counts[static_cast<std::size_t>(element.kind())]; });
    for (const char *next = batch.text.data(), *end = next + batch.text.size(); next != end;) {
      const auto record = take_bytes<Record>(next);
      const bool is_line = record.generator_count > 0;
      for (std::size_t k = 0; k < record.generator_count; ++k)
        m_part.generators.push_back(static_cast<std::int64_t>(take_bytes<std::size_t>(next)));
      if (is_line) {
        m_part.ends.insert(m_part.ends.end(), record.ends.begin(), record.ends.end());
        m_part.starts.push_back(static_cast<std::int64_t>(m_part.generators.size()));
      }
      (is_line ? m_part.line_rows : m_part.family_rows).append(next, record.row_size);
      next += record.row_size;
    }
  }

  std::size_t size() const { return std::accumulate(m_part.counts.begin(), m_part.counts.end(), std::size_t{0}); }

  // Needs the GIL.
  py::tuple release() {
    Part part = std::exchange(m_part, {});
    py::dict counts;
    for (std::size_t k = 0; k < part.counts.size(); ++k) counts[name_of(static_cast<Kind>(k))] = part.counts[k];
    std::vector<std::int64_t> owners;
    if (m_labels.edges)
      for (const Polytope_edge& edge : *m_labels.edges)
        for (const std::size_t number : {edge.polytope, edge.source, edge.target})
          owners.push_back(static_cast<std::int64_t>(number));
    return py::make_tuple(counts, to_array(std::move(part.ends)), to_array(std::move(part.starts)),
                          to_array(std::move(part.generators)), py::bytes(part.line_rows), py::bytes(part.family_rows),
                          to_array(std::move(owners)));
  }

private:
  // The generators and the row follow it. A family lists no generators here.
  struct Record {
    std::array<double, 6> ends;
    std::size_t generator_count, row_size;
  };

  struct Part {
    internal::Kind_counts counts{};
    std::vector<double> ends;
    std::vector<std::int64_t> starts{0}, generators;
    std::string line_rows, family_rows;
  };

  bool m_is_exact;
  internal::Tangent_labels m_labels;
  Part m_part;
};

} // namespace lts::python

#endif // LTS_PYTHON_ELEMENT_COLUMNS_H
