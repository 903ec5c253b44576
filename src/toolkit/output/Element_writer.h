#ifndef LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H
#define LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H

#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <CGAL/Lines_through_segments_3/Run.h>
#include <toolkit/output/Element_source.h>
#include <toolkit/output/Output_format.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::toolkit {

class Mesh_writer;

// Seven rows, `KIND COUNT`.
void write_summary(std::ostream& out, const Kind_counts& counts);

// Writes the elements of a run in bounded memory; for a summary it only counts. Nothing is complete before `finish()`.
// The stream must be binary, and reports its own failures.
class Element_writer {
public:
  // `is_exact` concerns JSON Lines and CSV. Only the mesh formats show `input`.
  Element_writer(std::ostream& out, Output_format format, const std::vector<Rational_segment>& input,
                 bool is_exact = false, Element_source source = Element_source::SEGMENTS);

  // For `Tuning::rounds_lines`.
  bool needs_rounded_lines() const { return m_mesh || (m_format != Output_format::SUMMARY && !m_is_exact); }

  // Sets the run's `prepare` and `deliver`. `Batch` is `Element_batch` or `Tangent_batch`.
  template <class Batch>
  void attach(Run<Batch>& run);

  void finish();

  const Kind_counts& counts() const { return m_counts; }
  const Statistics& statistics() const { return m_statistics; }

private:
  std::ostream& m_out;
  Output_format m_format;
  bool m_is_exact;
  Element_source m_source;
  Kind_counts m_counts{};
  Statistics m_statistics;
  std::shared_ptr<Mesh_writer> m_mesh; // null for the other formats
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_ELEMENT_WRITER_H
