#ifndef LTS_PYTHON_SIGHT_COLUMNS_H
#define LTS_PYTHON_SIGHT_COLUMNS_H

#include "arrays.h"

#include <CGAL/Face_visibility_3.h>
#include <toolkit/Sight_tally.h>
#include <toolkit/shade_colours.h>

namespace lts::python {

// Gathers the pairs that are not hidden in arrays. A target is a face or a group of the scene.
class Sight_columns {
public:
  Sight_columns(const CGAL::Face_visibility_3& visibility, bool is_exact, std::size_t target_count, bool is_mutual)
      : m_visibility(visibility), m_is_exact(is_exact), m_target_count(target_count), m_tally(target_count, is_mutual) {
  }

  // Leaves a record for each pair in the batch's text. May run for many batches at once.
  void prepare(Sight_batch& batch) const {
    for (const Sighting& pair : batch.sightings) {
      if (pair.verdict == Verdict::HIDDEN) continue;
      append_bytes(batch.text, Record{{pair.first, pair.second}, pair.faces, pair.verdict == Verdict::FULL});
      if (m_is_exact) {
        const Rational_segment sight = m_visibility.exact_sight(pair);
        for (int k = 0; k < 6; ++k) batch.text.append(hexadecimal(sight[k / 3][k % 3])).push_back('\0');
      } else {
        const Approximate_segment sight = m_visibility.rounded_sight(pair);
        for (int k = 0; k < 6; ++k) append_bytes(batch.text, sight[k / 3][k % 3]);
      }
    }
  }

  void deliver(const Sight_batch& batch) {
    m_tally.add(batch);
    for (const char *next = batch.text.data(), *end = next + batch.text.size(); next != end;) {
      const auto record = take_bytes<Record>(next);
      m_part.pairs.insert(m_part.pairs.end(), record.pair.begin(), record.pair.end());
      m_part.faces.insert(m_part.faces.end(), record.faces.begin(), record.faces.end());
      m_part.is_full.push_back(record.is_full ? 1 : 0);
      for (int k = 0; k < 6; ++k)
        if (m_is_exact)
          next += m_part.exact_ends.emplace_back(next).size() + 1;
        else
          m_part.ends.push_back(take_bytes<double>(next));
    }
  }

  std::size_t size() const { return m_part.is_full.size(); }

  // Needs the GIL. The counts are of this part, and the values of the faces of all parts so far.
  py::tuple release() {
    Part part = std::exchange(m_part, {});
    py::dict counts;
    for (const Verdict verdict : {Verdict::HIDDEN, Verdict::PARTIAL, Verdict::FULL}) {
      const std::uint64_t count = m_tally.count(verdict);
      counts[toolkit::name_of(verdict)] = count - std::exchange(m_released[static_cast<int>(verdict)], count);
    }
    std::vector<std::int64_t> seen_by;
    std::vector<std::uint8_t> shades;
    for (std::size_t face = 0; face < m_target_count; ++face) {
      seen_by.push_back(static_cast<std::int64_t>(m_tally.seen_by(face)));
      shades.push_back(static_cast<std::uint8_t>(toolkit::shade_value(m_tally.shade(face))));
    }
    return py::make_tuple(counts, to_array(std::move(part.pairs)), to_array(std::move(part.faces)),
                          to_array(std::move(part.is_full)),
                          m_is_exact ? Numbers(std::move(part.exact_ends)) : Numbers(to_array(std::move(part.ends))),
                          to_array(std::move(seen_by)), to_array(std::move(shades)), m_tally.pairs_with_sights());
  }

private:
  // The six coordinates of the sight follow it.
  struct Record {
    std::array<std::size_t, 2> pair, faces;
    bool is_full;
  };

  struct Part {
    std::vector<std::int64_t> pairs, faces;
    std::vector<std::uint8_t> is_full;
    std::vector<double> ends;
    std::vector<std::string> exact_ends;
  };

  const CGAL::Face_visibility_3& m_visibility;
  bool m_is_exact;
  std::size_t m_target_count;
  toolkit::Sight_tally m_tally;
  std::array<std::uint64_t, 3> m_released{};
  Part m_part;
};

} // namespace lts::python

#endif // LTS_PYTHON_SIGHT_COLUMNS_H
