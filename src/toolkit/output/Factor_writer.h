#ifndef LTS_TOOLKIT_OUTPUT_FACTOR_WRITER_H
#define LTS_TOOLKIT_OUTPUT_FACTOR_WRITER_H

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <toolkit/Factor_tally.h>
#include <toolkit/output/Output_format.h>
#include <toolkit/output/Spool.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::toolkit {

// Writes the factors as they come, in mtx and jsonl. The other formats show only the tally.
class Factor_writer {
public:
  static bool streams(Output_format format) { return format == Output_format::MTX || format == Output_format::JSONL; }
  static bool shows_sky(Output_format format) { return format == Output_format::CSV || is_mesh_format(format); }

  // `areas` has an item for each face, or each group. It and the scene must outlive this.
  Factor_writer(Output_format format, const Faces& scene, const Factor_options& options,
                const std::vector<double>& areas)
      : m_format(format), m_scene(scene), m_options(options), m_areas(areas) {}

  // Any number of threads may call this at once.
  void prepare(Factor_batch& batch) const;
  void deliver(std::ostream& out, const Factor_batch& prepared);
  void finish(std::ostream& out) const;

  // For a format that streams, it is the summary.
  void write_totals(std::ostream& out, const Factor_tally& tally) const;

private:
  void write_summary(std::ostream& out, const Factor_tally& tally) const;
  void write_table(std::ostream& out, const Factor_tally& tally) const;
  void write_mesh(std::ostream& out, const Factor_tally& tally) const;

  Output_format m_format;
  const Faces& m_scene;
  Factor_options m_options;
  const std::vector<double>& m_areas;
  Spool m_entries; // a matrix starts with their number
  std::size_t m_entry_count = 0;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_FACTOR_WRITER_H
