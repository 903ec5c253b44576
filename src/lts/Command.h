// A command of the program. Its files define one `Command_entry`, which is all that makes it known.
#ifndef LTS_COMMAND_H
#define LTS_COMMAND_H

#include "Flags.h"
#include "Team.h"

#include <iosfwd>
#include <map>
#include <memory>

namespace lts {

class Command {
public:
  virtual ~Command() = default;

  virtual void declare(Flags& flags) = 0;

  // Every member of the team calls it, once the flags are set.
  virtual void run(Team& team) = 0;
};

struct Listed_command {
  const char *name, *description;
  std::unique_ptr<Command> (*make)();
};

// By their places in the help.
std::multimap<int, Listed_command>& listed_commands();

template <class Its_command>
struct Command_entry {
  Command_entry(int place, const char* name, const char* description) {
    listed_commands().insert(
        {place, {name, description, []() -> std::unique_ptr<Command> { return std::make_unique<Its_command>(); }}});
  }
};

// The command, with its flags set. Null if help or the version was asked for, and written to `help`. Throws
// `Usage_error`.
std::unique_ptr<Command> parse_arguments(int argc, char** argv, const std::string& program, std::ostream& help);

} // namespace lts

#endif // LTS_COMMAND_H
