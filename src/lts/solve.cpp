#include "Command.h"
#include "Element_output.h"
#include "Input.h"
#include "Query_flags.h"

#include <CGAL/Lines_through_segments_3.h>

namespace lts {
namespace {

class Solve : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_segment_flags(flags);
    m_query.declare(flags);
    m_output.declare(flags);
    flags.add("--engine", "NAME", "auto (default) or arrangement", [this](const std::string& text) {
      m_options.engine = static_cast<Engine>(choice(text, "auto|arrangement"));
    });
  }

  void run(Team& team) override {
    std::vector<Rational_segment> segments;
    if (team.leads()) {
      m_output.check(team);
      segments = m_input.read_segments();
    }
    share(segments, team);
    m_options.query = m_query.query();
    m_output.write<Element_batch>(
        team, segments, toolkit::Element_source::SEGMENTS, m_options,
        [&](const auto& run, const Options& options) { CGAL::lines_through_segments_3(segments, run, options); });
  }

private:
  Settings m_settings;
  Input m_input{m_settings};
  Query_flags m_query;
  Element_output m_output{m_settings};
  Options m_options;
};

const Command_entry<Solve> solve_entry(10, "solve", "Find the lines through the segments of some files");

} // namespace
} // namespace lts
