#include "Command.h"
#include "Output_file.h"

#include <CGAL/Lines_through_segments_3/Read_options.h>

#include <iostream>
#include <sstream>

namespace lts {

std::multimap<int, Listed_command>& listed_commands() {
  static std::multimap<int, Listed_command> commands;
  return commands;
}

int run_program(int argc, char** argv, Team& team) {
  const auto fail = [&](const std::string& cause, int status) {
    std::cerr << team.program() + (team.leads() ? "" : ": rank " + std::to_string(team.rank())) + ": " + cause + '\n';
    return status;
  };
  try {
    // The others wait for the leader's verdict on the flags, so that a mistake is reported once.
    std::string go;
    if (!team.leads()) team.broadcast(go);
    std::ostringstream help;
    const std::unique_ptr<Command> command = parse_arguments(argc, argv, team.program(), help);
    if (team.leads()) team.broadcast(go);
    if (command) {
      command->run(team);
    } else if (team.leads()) {
      Output_file file("-", {});
      file.stream() << help.str();
      file.commit();
    }
    return 0;
  } catch (const Usage_error& error) {
    return fail(error.what(), 2);
  } catch (const CGAL::Lines_through_segments::Input_error& error) {
    return fail(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", 1);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}

} // namespace lts
