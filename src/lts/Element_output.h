#ifndef LTS_ELEMENT_OUTPUT_H
#define LTS_ELEMENT_OUTPUT_H

#include "Team_run.h"

#include <CGAL/Lines_through_segments_3/Options.h>
#include <toolkit/output/Element_writer.h>

namespace lts {

// The groups "Output" and "Work" of the commands that find elements, and the run that they ask for.
class Element_output {
public:
  explicit Element_output(Settings& settings) : m_settings(settings) {}

  void declare(Flags& flags);

  // Throws `Usage_error` for flags that `write` cannot honour.
  void check(const Team& team) const;

  // `find(run, options)` runs the job. `input` is shown by the mesh formats.
  template <class Batch, class Job_options, class Find>
  void write(Team& team, const std::vector<Rational_segment>& input, toolkit::Element_source source,
             Job_options options, const Find& find) const {
    const Output_format format = output_format(m_settings);
    Team_run team_run(m_settings, team, format != Output_format::SUMMARY, input.size());
    toolkit::Element_writer writer(team_run.stream(), format, input, m_settings.is_exact, source);
    Run<Batch> run = team_run.make<Batch>();
    writer.attach(run);
    options.dimensions = m_dimensions;
    options.tuning = {writer.needs_rounded_lines(), m_instructions};
    find(run, options);
    finish(team, team_run, writer);
  }

private:
  void finish(const Team& team, Team_run& team_run, toolkit::Element_writer& writer) const;

  Settings& m_settings;
  std::array<bool, 4> m_dimensions{true, true, true, true};
  bool m_shows_statistics = false;
  Instructions m_instructions = Instructions::AUTOMATIC;
};

} // namespace lts

#endif // LTS_ELEMENT_OUTPUT_H
