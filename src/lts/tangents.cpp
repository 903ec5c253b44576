#include "Command.h"
#include "Element_output.h"
#include "Input.h"
#include "Output_file.h"
#include "Progress.h"
#include "table_output.h"

#include <CGAL/Lines_tangent_to_polytopes_3.h>
#include <toolkit/read_polytopes.h>
#include <toolkit/text.h>

#include <sstream>

namespace lts {
namespace {

using toolkit::Named_polytopes;

// A table of segments that any command can read. Comments give the numbers of the polytopes and of their edges.
void list_edges(const Settings& settings, const Named_polytopes& input, const std::vector<Rational_segment>& edges) {
  std::stringstream table;
  write_segments(table, edges);
  Output_file file(settings.output, settings.input_paths);
  std::string row;
  std::getline(table, row);
  file.stream() << row << '\n';
  for (std::size_t k = 0; k < input.polytopes.size(); ++k) {
    file.stream() << "# polytope " << k << ": " << toolkit::one_row_text(input.origins[k]) << '\n';
    for (std::size_t count = input.polytopes.edge_count(k); count > 0 && std::getline(table, row); --count)
      file.stream() << row << '\n';
  }
  file.commit();
}

class Tangents : public Command {
public:
  void declare(Flags& flags) override {
    m_input.add_mesh_flags(flags, "Meshes, each connected part of which is a polytope; - is standard input");
    flags.add_switch("--hull", "Take the convex hull of each part", m_options.hull);
    flags.group("Query");
    flags.add("--at-least", "C", "Lines tangent to C polytopes or more (default: 4)",
              [this](const std::string& text) { m_options.at_least = whole(text, 1); });
    flags.add_switch("--free", "Only the stretches of isolated lines that enter no polytope", m_options.free);
    flags.add_switch("--list-edges", "Only write the polytopes and their edges, as they are numbered", m_lists_edges);
    m_output.declare(flags);
  }

  void run(Team& team) override {
    Named_polytopes input;
    if (team.leads()) {
      if (m_lists_edges && m_settings.format) throw Usage_error("--list-edges writes a table, and takes no --format");
      m_lists_edges ? check_table_output(m_settings) : m_output.check(team);
      const Stage stage("reading", m_settings.is_quiet);
      input = toolkit::read_polytopes(m_input.files(), m_input.options(), m_options.hull);
    }
    input.meshes.resize(m_input.paths().size());
    for (Faces& mesh : input.meshes) share(mesh, team);
    if (!team.leads()) {
      Read_options silent = m_input.options();
      silent.notice = nullptr;
      input = toolkit::name_polytopes(std::move(input.meshes), m_input.files(), silent, m_options.hull);
    }
    const std::vector<Rational_segment> edges = input.polytopes.segments();
    if (m_lists_edges) {
      if (team.leads()) list_edges(m_settings, input, edges);
      return;
    }
    if (m_options.free && team.leads())
      notify(m_settings, "--free clips only the isolated lines; families of lines are left out");
    using toolkit::Element_source;
    m_output.write<Tangent_batch>(team, edges,
                                  m_options.free ? Element_source::FREE_STRETCHES : Element_source::POLYTOPES,
                                  m_options, [&](const auto& run, const Tangent_options& options) {
                                    CGAL::lines_tangent_to_polytopes_3(input.polytopes, run, options);
                                  });
  }

private:
  Settings m_settings;
  Input m_input{m_settings};
  Element_output m_output{m_settings};
  Tangent_options m_options;
  bool m_lists_edges = false;
};

const Command_entry<Tangents> tangents_entry(20, "tangents", "Find the lines tangent to convex polytopes");

} // namespace
} // namespace lts
