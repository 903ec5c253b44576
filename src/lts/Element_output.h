#ifndef LTS_ELEMENT_OUTPUT_H
#define LTS_ELEMENT_OUTPUT_H

#include "Settings.h"
#include "Team.h"

#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>
#include <toolkit/output/Tangent_labels.h>

namespace lts {

// The groups "Output" and "Work" of the commands that find elements, and the run that they ask for.
class Element_output {
public:
  explicit Element_output(Settings& settings) : m_settings(settings) {}

  void declare(Flags& flags);

  // Throws `Usage_error` for flags that `write` cannot honour.
  void check(const Team& team) const;

  // `compute` gets the job ready to run. `input` is shown by the mesh formats.
  void write(Team& team, const std::vector<Rational_segment>& input,
             const std::function<void(const internal::Job&)>& compute,
             const internal::Tangent_labels& labels = {}) const;

private:
  Settings& m_settings;
  std::array<bool, 4> m_dimensions{true, true, true, true};
  bool m_shows_statistics = false;
  std::size_t m_vector_path = 0;
};

} // namespace lts

#endif // LTS_ELEMENT_OUTPUT_H
