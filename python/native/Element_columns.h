#ifndef LTS_PYTHON_ELEMENT_COLUMNS_H
#define LTS_PYTHON_ELEMENT_COLUMNS_H

#include "arrays.h"

#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <toolkit/output/Element_rows.h>

#include <numeric>
#include <utility>

namespace lts::python {

// Gathers the isolated lines in arrays. What fits no array goes into rows of JSON, which Python parses when asked:
// the families, and for exact lines or free stretches a row each.
class Element_columns {
public:
  Element_columns(bool is_exact, toolkit::Element_source source, std::vector<Polytope_edge> edges)
      : m_is_exact(is_exact), m_source(source), m_edges(std::move(edges)) {}

  // Leaves a record for each element in the batch's text. May run for many batches at once.
  template <class Batch>
  void prepare(Batch& batch) const {
    std::string row;
    toolkit::Element_rows rows(row, m_source, m_is_exact);
    std::vector<std::size_t> generators;
    batch.for_each([&](const auto& element) {
      const bool is_line = element.kind() == Kind::LINE;
      row.clear();
      if (!is_line || m_is_exact || m_source == toolkit::Element_source::FREE_STRETCHES) rows.add_json(element);
      is_line ? element.copy_generators(generators) : generators.clear();
      Record record{{}, generators.size(), row.size()};
      if (is_line && !m_is_exact) {
        const auto [p, q] = element.approximate_ends();
        record.ends = {p.x(), p.y(), p.z(), q.x(), q.y(), q.z()};
      }
      append_bytes(batch.text, record);
      batch.text.append(reinterpret_cast<const char*>(generators.data()), generators.size() * sizeof(std::size_t));
      if (!row.empty()) batch.text += row;
    });
  }

  template <class Batch>
  void deliver(const Batch& batch) {
    const Kind_counts counts = batch.counts();
    for (std::size_t k = 0; k < counts.size(); ++k) m_part.counts[k] += counts[k];
    for (const char *next = batch.text.data(), *end = next + batch.text.size(); next != end;) {
      const auto record = take_bytes<Record>(next);
      const bool is_line = record.generator_count > 0;
      for (std::size_t k = 0; k < record.generator_count; ++k)
        m_part.generators.push_back(static_cast<std::int64_t>(take_bytes<std::size_t>(next)));
      if (is_line) {
        m_part.ends.insert(m_part.ends.end(), record.ends.begin(), record.ends.end());
        m_part.starts.push_back(static_cast<std::int64_t>(m_part.generators.size()));
      }
      if (record.row_size > 0) (is_line ? m_part.line_rows : m_part.family_rows).append(next, record.row_size);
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
    for (const Polytope_edge& edge : m_edges)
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
    Kind_counts counts{};
    std::vector<double> ends;
    std::vector<std::int64_t> starts{0}, generators;
    std::string line_rows, family_rows;
  };

  bool m_is_exact;
  toolkit::Element_source m_source;
  std::vector<Polytope_edge> m_edges;
  Part m_part;
};

} // namespace lts::python

#endif // LTS_PYTHON_ELEMENT_COLUMNS_H
