#include "Command.h"
#include "Element_output.h"
#include "Input.h"
#include "Output_file.h"
#include "Progress.h"
#include "share.h"
#include "table_output.h"

#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <toolkit/read_polytopes.h>

#include <sstream>

namespace lts {
namespace {

using internal::Polytope;

void share(std::vector<Polytope>& polytopes, Team& team) {
  Number_exchange::share(team, [&](Number_exchange& show) {
    for (Polytope& polytope : show.sized(polytopes)) {
      for (auto& face : show.sized(polytope.faces))
        for (Rational_point& p : face) p = show.point(p);
      for (Polytope::Edge& edge : show.sized(polytope.edges)) {
        edge.segment = Rational_segment{show.point(edge.segment.source()), show.point(edge.segment.target())};
        for (const int k : {0, 1}) show(edge.ends[k]), show(edge.faces[k]);
      }
    }
  });
}

// A table of segments that any command can read. Comments give the numbers of the polytopes and of their edges.
void list_edges(const Settings& settings, const internal::Named_polytopes& input,
                const std::vector<Rational_segment>& edges) {
  std::stringstream table;
  write_segments(table, edges);
  Output_file file(settings.output, settings.input_paths);
  std::string row;
  std::getline(table, row);
  file.stream() << row << '\n';
  for (std::size_t k = 0; k < input.polytopes.size(); ++k) {
    std::string origin = input.origins[k];
    std::replace_if(
        origin.begin(), origin.end(), [](unsigned char c) { return c < ' '; }, '?');
    file.stream() << "# polytope " << k << ": " << origin << '\n';
    for (std::size_t count = input.polytopes[k].edges.size(); count > 0 && std::getline(table, row); --count)
      file.stream() << row << '\n';
  }
  file.commit();
}

class Tangents : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_mesh_flags(flags, "Meshes, each connected part of which is a polytope; - is standard input");
    flags.add_switch("--hull", "Take the convex hull of each part", m_takes_hull);
    flags.group("Query");
    flags.add("--at-least", "C", "Lines tangent to C polytopes or more (default: 4)",
              [this](const std::string& text) { m_count = whole(text, 1); });
    flags.add_switch("--free", "Only the stretches of isolated lines that enter no polytope", m_is_free);
    flags.add_switch("--list-edges", "Only write the polytopes and their edges, as they are numbered", m_lists_edges);
    m_output.declare(flags);
  }

  void run(Team& team) override {
    internal::Named_polytopes input;
    if (team.leads()) {
      if (m_lists_edges && m_settings.format) throw Usage_error("--list-edges writes a table, and takes no --format");
      m_lists_edges ? check_table_output(m_settings) : m_output.check(team);
      const Stage stage("reading", m_settings.is_quiet);
      input = read_polytopes(m_input.files(), m_input.options(), m_takes_hull);
    }
    share(input.polytopes, team);
    const std::vector<Rational_segment> edges = internal::segments_of(input.polytopes);
    if (m_lists_edges) {
      if (team.leads()) list_edges(m_settings, input, edges);
      return;
    }
    if (m_is_free && team.leads())
      notify(m_settings, "--free clips only the isolated lines; families of lines are left out");
    const auto compute = [&](internal::Job job) {
      job.options.query = Query::at_least(m_count);
      find_tangents(input.polytopes, m_is_free, job);
    };
    m_output.write(team, edges, compute, {internal::number_edges(input.polytopes), m_is_free});
  }

private:
  Settings m_settings;
  Input m_input{m_settings};
  Element_output m_output{m_settings};
  std::size_t m_count = 4;
  bool m_is_free = false, m_takes_hull = false, m_lists_edges = false;
};

const Command_entry<Tangents> tangents_entry(20, "tangents", "Find the lines tangent to convex polytopes");

} // namespace
} // namespace lts
