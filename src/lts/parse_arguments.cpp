// The only file that includes CLI11, which is slow to compile.
#include "Command.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace lts {
namespace {

constexpr const char* description =
    "Finds, exactly, the lines that meet at least four of n segments in space, and what sees what among faces.\n"
    "By default a point where segments meet counts as two, however many meet there; solve --rule segments counts each.";

CLI::Option* add_option(CLI::App& app, const Flag& flag) {
  if (flag.word_count == 0)
    return app.add_flag_callback(
        flag.name, [set = flag.set] { set(""); }, flag.help);
  const auto set_all = [name = flag.name, set = flag.set](const CLI::results_t& texts) {
    try {
      for (const std::string& text : texts) set(text);
    } catch (const Usage_error& error) {
      throw Usage_error(name.substr(name.find(',') + 1) + ": " + error.what());
    }
    return true;
  };
  CLI::Option* option = app.add_option(flag.name, CLI::callback_t(set_all), flag.help)->type_name(flag.value);
  if (flag.word_count > 1) option->type_size(flag.word_count);
  if (!flag.may_repeat) return option;
  return flag.name[0] == '-' ? option->take_all() : option->expected(1, -1)->allow_extra_args();
}

void add_options(CLI::App& app, Command& command) {
  Flags flags;
  command.declare(flags);
  for (const Flag& flag : flags.all()) {
    CLI::Option* option = add_option(app, flag)->group(flag.group)->required(flag.is_required);
    for (const std::string& other : flag.excluded) option->excludes(other);
  }
}

} // namespace

std::unique_ptr<Command> parse_arguments(int argc, char** argv, const std::string& program, std::ostream& help) {
  CLI::App app(description, program);
  app.set_version_flag("--version", program + " " LTS_VERSION);
  app.require_subcommand(0, 1);
  std::map<const CLI::App*, std::unique_ptr<Command>> commands;
  for (const auto& [place, listed] : listed_commands()) {
    CLI::App* parser = app.add_subcommand(listed.name, listed.description);
    add_options(*parser, *(commands[parser] = listed.make()));
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request, help, help);
    return nullptr;
  } catch (const CLI::ParseError& error) {
    const std::string command = app.get_subcommands().empty() ? "" : " " + app.get_subcommands()[0]->get_name();
    throw Usage_error(error.what() + ("; see '" + program + command + " --help'"));
  }
  if (app.get_subcommands().empty()) throw Usage_error("a command is needed\n" + app.help());
  return std::move(commands[app.get_subcommands()[0]]);
}

} // namespace lts
