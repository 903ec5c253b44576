#include "tangents.h"
#include "Output_file.h"
#include "files.h"
#include "run_job.h"
#include "share.h"

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <toolkit/read_polytopes.h>

#include <iostream>
#include <sstream>

namespace lts {
namespace {

using internal::Polytope;

using Input = internal::Named_polytopes;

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
void list_edges(const Settings& settings, const Input& input, const std::vector<Rational_segment>& edges) {
  std::stringstream table;
  write_segments(table, edges);
  Output_file file(settings.output, settings.input.files);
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

} // namespace

void run_tangents(const Settings& settings, Team& team) {
  const Tangent_settings& flags = settings.tangents;
  Input input;
  if (team.leads()) {
    if (flags.lists_edges && settings.run.format)
      throw Usage_error("--list-edges writes a table, and takes no --format");
    flags.lists_edges ? check_table_output(settings) : check_run_flags(settings, team);
    input = read_polytopes(input_files(settings), read_options(settings), flags.takes_hull);
  }
  share(input.polytopes, team);
  const std::vector<Rational_segment> edges = internal::segments_of(input.polytopes);
  if (flags.lists_edges) {
    if (team.leads()) list_edges(settings, input, edges);
    return;
  }
  if (flags.is_free && team.leads() && !settings.is_quiet)
    std::cerr << "lts: --free clips only the isolated lines; families of lines are left out\n";
  run_job(settings, team, edges, [&](const internal::Job& job) { find_tangents(input.polytopes, flags.is_free, job); },
          {internal::number_edges(input.polytopes), flags.is_free});
}

} // namespace lts
