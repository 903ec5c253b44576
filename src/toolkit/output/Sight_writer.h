#ifndef LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H
#define LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H

#include <CGAL/Face_visibility_3.h>
#include <toolkit/Sight_tally.h>
#include <toolkit/output/Output_format.h>
#include <toolkit/output/Spool.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::toolkit {

// What the numbers of a run's pairs stand for: faces, or named groups.
struct Pair_members {
  std::size_t count = 0;
  std::optional<std::size_t> source_count; // empty if the pairs are within the scene
  bool are_groups = false;
  std::array<std::vector<std::string>, 2> names; // of the first groups, and of the second ones
};

// Writes the pairs that are not hidden, as JSONL, CSV or MTX.
class Sight_writer {
public:
  Sight_writer(std::ostream& out, Output_format format, bool is_exact, const Face_visibility_3& visibility,
               Pair_members members);

  // May run beside any other call.
  void prepare(Sight_batch& batch) const;
  void deliver(const Sight_batch& prepared);
  void finish();

private:
  void append_json(std::string& text, const Sighting& pair) const;
  void append_csv(std::string& text, const Sighting& pair) const;
  void append_sight(std::string& text, const Sighting& pair, const char* quote, const char* between_ends) const;

  std::ostream& m_out;
  Output_format m_format;
  bool m_is_exact;
  const Face_visibility_3& m_visibility;
  Pair_members m_members; // with the names as the format quotes them
  Spool m_entries;        // a matrix starts with their number
  std::size_t m_entry_count = 0;
};

void write_summary(std::ostream& out, const Sight_tally& tally);

// PLY or VTK: the scene, with values and a colour on each face. If the tally is `by_group`, they are its group's.
// Throws `std::range_error` if the scene is beyond doubles.
void write_shaded_scene(std::ostream& out, Output_format format, const Faces& scene, const Sight_tally& tally,
                        bool by_group);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SIGHT_WRITER_H
