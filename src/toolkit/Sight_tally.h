#ifndef LTS_TOOLKIT_SIGHT_TALLY_H
#define LTS_TOOLKIT_SIGHT_TALLY_H

#include <CGAL/Lines_through_segments_3/Shadow_region.h>
#include <CGAL/Lines_through_segments_3/Sight_batch.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Lines_through_segments::toolkit {

inline const char* name_of(Verdict verdict) {
  return std::array{"hidden", "partial", "full"}[static_cast<int>(verdict)];
}

// Counts the verdicts of a run, in all and for each face of the scene. In a run by groups, these stand for faces.
class Sight_tally {
public:
  // A pair of two faces of the scene, which is mutual, counts for both.
  Sight_tally(std::size_t face_count, bool is_mutual) : m_is_mutual(is_mutual), m_numbers(first_of_face(face_count)) {}

  void add(const Sight_batch& batch) {
    m_numbers[0] += batch.pair_count;
    for (const Sighting& pair : batch.sightings) {
      const auto verdict = static_cast<std::size_t>(pair.verdict);
      ++m_numbers[1 + verdict];
      ++m_numbers[first_of_face(pair.second) + verdict];
      if (m_is_mutual) ++m_numbers[first_of_face(pair.first) + verdict];
    }
  }

  bool is_mutual() const { return m_is_mutual; }
  std::uint64_t pair_count() const { return m_numbers[0]; }
  std::uint64_t pairs_with_sights() const { return m_numbers[1] + pairs_seen(); }
  std::uint64_t pairs_seen() const { return m_numbers[2] + m_numbers[3]; }
  std::uint64_t count(Verdict verdict) const {
    return verdict == Verdict::HIDDEN ? pair_count() - pairs_seen() : m_numbers[1 + static_cast<std::size_t>(verdict)];
  }

  // The number of its pairs that are not hidden.
  std::uint64_t seen_by(std::size_t face) const {
    return of_face(face, Verdict::PARTIAL) + of_face(face, Verdict::FULL);
  }

  Shade shade(std::size_t face) const {
    if (seen_by(face) == 0) return Shade::UMBRA;
    return of_face(face, Verdict::HIDDEN) + of_face(face, Verdict::PARTIAL) == 0 ? Shade::LIT : Shade::PENUMBRA;
  }

  // The sums of these over the shards of a run are those of the whole.
  std::vector<std::uint64_t>& numbers() { return m_numbers; }

private:
  static std::size_t first_of_face(std::size_t face) { return 4 + 3 * face; }
  std::uint64_t of_face(std::size_t face, Verdict verdict) const {
    return m_numbers[first_of_face(face) + static_cast<std::size_t>(verdict)];
  }

  bool m_is_mutual;
  std::vector<std::uint64_t> m_numbers; // all pairs; those with sights by verdict; the same for each face
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_SIGHT_TALLY_H
