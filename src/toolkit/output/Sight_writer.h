#ifndef LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H
#define LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H

#include <toolkit/Sight_tally.h>
#include <toolkit/output/Output_format.h>
#include <toolkit/output/Spool.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::internal {

// Writes the pairs that are not hidden, as JSONL, CSV or MTX.
class Sight_writer {
public:
  // `source_count` is empty if the pairs are within the scene.
  Sight_writer(std::ostream& out, Sight_format format, bool is_exact, const Sight_scene& scene, std::size_t face_count,
               std::optional<std::size_t> source_count);

  // May run beside any other call.
  void prepare(Sight_batch& batch) const;
  void deliver(const Sight_batch& prepared);
  void finish();

private:
  std::ostream& m_out;
  Sight_format m_format;
  bool m_is_exact;
  const Sight_scene& m_scene;
  std::size_t m_face_count;
  std::optional<std::size_t> m_source_count;
  Spool m_entries; // a matrix starts with their number
  std::size_t m_entry_count = 0;
};

void write_summary(std::ostream& out, const Sight_tally& tally);

// PLY or VTK: the scene, with values and a colour on each face. Throws `std::range_error` if it is beyond doubles.
void write_shaded_scene(std::ostream& out, Sight_format format, const Polygon_soup& scene, const Sight_tally& tally);

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H
