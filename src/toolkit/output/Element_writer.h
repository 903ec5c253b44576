#ifndef LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H
#define LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H

#include <CGAL/Lines_through_segments_3/internal/elements/Batch.h>
#include <toolkit/output/Output_format.h>
#include <toolkit/output/Tangent_labels.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::internal {

class Mesh_writer;

using Kind_counts = std::array<std::size_t, kind_count>;

// Seven rows, `KIND COUNT`.
void write_summary(std::ostream& out, const Kind_counts& counts);

// Writes elements in any format, in bounded memory: batch by batch for a `Job`, or one by one. Nothing is complete
// before `finish()`. The stream must be binary, and reports its own failures.
class Element_writer {
public:
  // `is_exact` concerns JSON Lines and CSV. Only the mesh formats show `input`.
  Element_writer(std::ostream& out, Output_format format, const std::vector<Rational_segment>& input,
                 bool is_exact = false, Tangent_labels labels = {});

  // For `Job::prepare`: may run for many batches at once, and beside `deliver`.
  void prepare(Batch& batch) const;

  // For `Job::deliver`.
  void deliver(const Batch& prepared);

  void write(const Element& element);
  void finish();

  const Kind_counts& counts() const { return m_counts; }

private:
  std::ostream& m_out;
  Output_format m_format;
  bool m_is_exact;
  Tangent_labels m_labels;
  Kind_counts m_counts{};
  std::shared_ptr<Mesh_writer> m_mesh; // null for the other formats
};

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H
