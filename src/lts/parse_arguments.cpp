// The only file that includes CLI11, which is slow to compile.
#include "Settings.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <charconv>

namespace lts {
namespace {

using Setter = std::function<void(const std::string&)>;

[[noreturn]] void refuse(const std::string& text, const std::string& wanted) {
  throw Usage_error("'" + text + "' is not " + wanted);
}

// CLI11's own conversion would take 010 for eight.
template <class Number>
std::optional<Number> to_number(const std::string& text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return {};
  return value;
}

std::uint64_t whole(const std::string& text, std::uint64_t least, std::uint64_t most = SIZE_MAX / 16) {
  const auto value = to_number<std::uint64_t>(text);
  if (!value || *value < least) refuse(text, "a whole number of at least " + std::to_string(least));
  if (*value > most) refuse(text, "at most " + std::to_string(most));
  return *value;
}

double real(const std::string& text, int least, int most) {
  const auto value = to_number<double>(text);
  if (!value || !(*value >= least && *value <= most))
    refuse(text, "a number from " + std::to_string(least) + " to " + std::to_string(most));
  return *value;
}

// The position of `text` in a list such as "a|b|c".
std::size_t choice(const std::string& text, const std::string& choices) {
  const std::vector<std::string> names = CLI::detail::split(choices, '|');
  const auto found = std::find(names.begin(), names.end(), text);
  if (found == names.end()) refuse(text, "one of " + choices);
  return found - names.begin();
}

// `set` is called for each of the option's values, and may throw `Usage_error`.
CLI::Option* add(CLI::App& app, const std::string& name, const std::string& value, const std::string& help,
                 const Setter& set) {
  const auto set_all = [name, set](const CLI::results_t& texts) {
    try {
      for (const std::string& text : texts) set(text);
    } catch (const Usage_error& error) {
      throw Usage_error(name.substr(name.find(',') + 1) + ": " + error.what());
    }
    return true;
  };
  return app.add_option(name, CLI::callback_t(set_all), help)->type_name(value);
}

CLI::Option* add_switch(CLI::App& app, const std::string& name, const std::string& help, bool& target) {
  return app.add_flag_callback(
      name, [&target] { target = true; }, help);
}

void add_output_flag(CLI::App& app, Settings& settings) {
  add(app, "-o,--output", "FILE", "Write to FILE, which is replaced only on success", [&](const std::string& text) {
    if (text.empty()) refuse(text, "the name of a file");
    settings.output = text;
  });
}

void add_input_flags(CLI::App& app, Settings& settings) {
  Read_options& options = settings.input.options;
  add(app, "FILE", "", "Tables of segments, polylines or meshes, joined in order; - is standard input",
      [&](const std::string& text) { settings.input.files.push_back(text); })
      ->required()
      ->expected(1, -1)
      ->allow_extra_args();
  add_switch(app, "-q,--quiet", "Show no progress and no notices", settings.is_quiet);
  app.option_defaults()->group("Input");
  add(app, "--input-format", "NAME", "table, polylines, obj, off, ply, stl or gltf (default: by extension)",
      [&](const std::string& text) { options.format = input_format_called(text); });
  add_switch(app, "--round-to-double", "Take the nearest double in place of each number", options.round_to_double);
  add_switch(app, "--feature-edges", "Drop a mesh's edges between coplanar faces", options.feature_edges);
  add_switch(app, "--cuts", "Add the segments along which a mesh's faces pass through each other", options.cuts);
  add(app, "--decimal-mark", ".|,", "The decimal mark of a file, where it is in doubt",
      [&](const std::string& text) { options.decimal_mark = ".,"[choice(text, ".|,")]; });
  add(app, "--columns", "NAMES", "A table's columns, such as id,x1,y1,z1,x2,y2,z2",
      [&](const std::string& text) { options.columns = CLI::detail::split(text + ',', ','); });
  const auto add_limit = [&](const char* name, const std::string& help, std::size_t& limit, std::size_t least) {
    add(app, name, "N", help + " (default: " + std::to_string(limit) + ")",
        [&limit, least](const std::string& text) { limit = whole(text, least); });
  };
  add_limit("--max-segments", "The most segments in all files", options.max_segments, 1);
  add_limit("--max-digits", "The most digits in a number", options.max_digits, 1);
  add_limit("--max-exponent", "The largest exponent of a number", options.max_exponent, 0);
}

struct Query_flags {
  std::size_t count = 4;
  bool is_exact = false, is_all = false;
  std::optional<Rule> rule;

  Query query() const {
    if (is_all && rule == Rule::CONSTRAINTS)
      throw Usage_error("--all counts segments, so it excludes --rule constraints");
    const Rule chosen = rule.value_or(Rule::CONSTRAINTS);
    return is_all ? Query::all() : is_exact ? Query::exactly(count, chosen) : Query::at_least(count, chosen);
  }
};

void add_query_flags(CLI::App& app, Query_flags& flags) {
  app.option_defaults()->group("Query");
  CLI::Option* at_least = add(app, "--at-least", "C", "Lines of weight C or more (default: 4)",
                              [&](const std::string& text) { flags.count = whole(text, 1); });
  CLI::Option* exactly = add(app, "--exactly", "C", "Lines of weight C", [&](const std::string& text) {
    flags.count = whole(text, 1);
    flags.is_exact = true;
  });
  exactly->excludes(at_least);
  add_switch(app, "--all", "Lines that meet every segment", flags.is_all)->excludes(at_least)->excludes(exactly);
  add(app, "--rule", "NAME", "The weight of a line: constraints (default; a junction counts 2) or segments",
      [&](const std::string& text) { flags.rule = static_cast<Rule>(choice(text, "constraints|segments")); });
}

void set_shard(Run_settings& run, const std::string& text) {
  const std::size_t slash = text.find('/');
  const auto shard = to_number<std::uint32_t>(text.substr(0, slash));
  const auto count = slash == std::string::npos ? std::nullopt : to_number<std::uint32_t>(text.substr(slash + 1));
  if (!shard || !count || *shard >= *count) refuse(text, "I/K, with I from 0 to K - 1");
  run.shard = *shard;
  run.shard_count = *count;
}

void add_work_flags(CLI::App& app, Run_settings& run) {
  app.option_defaults()->group("Work");
  add(app, "--threads", "N", "The number of threads (default: all cores)",
      [&](const std::string& text) { run.threads = whole(text, 1, 4096); });
  add(app, "--shard", "I/K", "Do only part I of K, counted from 0",
      [&](const std::string& text) { set_shard(run, text); });
}

// For any command that runs a `Job`.
void add_run_flags(CLI::App& app, Settings& settings) {
  Run_settings& run = settings.run;
  app.option_defaults()->group("Output");
  add_output_flag(app, settings);
  add(app, "--format", "NAME",
      "summary, jsonl, csv, obj, ply or vtk (default: by the extension of -o, or summary). "
      "In ply, lines are edge elements, which VTK and assimp drop and meshio refuses",
      [&](const std::string& text) {
        run.format = internal::output_format_from_name(text);
        if (!run.format) refuse(text, "one of summary|jsonl|csv|obj|ply|vtk");
      });
  add_switch(app, "--exact", "Exact coordinates, in jsonl and csv", run.is_exact);
  add(app, "--dimensions", "LIST", "Only the elements of these dimensions, such as 0,1", [&](const std::string& text) {
    settings.options.dimensions = {};
    for (const std::string& item : CLI::detail::split(text + ',', ','))
      settings.options.dimensions[choice(item, "0|1|2|3")] = true;
  });
  add_switch(app, "--stats", "Tell on standard error where the work went", run.shows_statistics);
  add_work_flags(app, run);
  add(app, "--engine", "NAME", "auto (default) or arrangement", [&](const std::string& text) {
    settings.options.engine = static_cast<Engine>(choice(text, "auto|arrangement"));
  });
  add(app, "--vector-path", "NAME", "auto (default), portable, avx2 or avx512", [&](const std::string& text) {
    if (const std::size_t path = choice(text, "auto|portable|avx2|avx512"); path > 0) run.vector_path = path - 1;
  });
}

void add_tangent_flags(CLI::App& app, Settings& settings, Query_flags& query) {
  add_input_flags(app, settings);
  app.get_option("FILE")->description("Meshes, each connected part of which is a polytope; - is standard input");
  app.get_option("--input-format")->description("obj, off, ply, stl or gltf (default: by extension)");
  Tangent_settings& flags = settings.tangents;
  add_switch(app, "--hull", "Take the convex hull of each part", flags.takes_hull);
  app.option_defaults()->group("Query");
  add(app, "--at-least", "C", "Lines tangent to C polytopes or more (default: 4)",
      [&](const std::string& text) { query.count = whole(text, 1); });
  add_switch(app, "--free", "Only the stretches of isolated lines that enter no polytope", flags.is_free);
  add_switch(app, "--list-edges", "Only write the polytopes and their edges, as they are numbered", flags.lists_edges);
  add_run_flags(app, settings);
  for (const char* name : {"--feature-edges", "--cuts", "--decimal-mark", "--columns", "--engine"})
    app.remove_option(app.get_option(name));
}

void add_sight_flags(CLI::App& app, Settings& settings) {
  add_input_flags(app, settings);
  app.get_option("FILE")->description("Meshes, whose faces are numbered from 0 in order; - is standard input");
  app.get_option("--input-format")->description("obj, off, ply, stl or gltf (default: by extension)");
  for (const char* name : {"--feature-edges", "--cuts", "--columns"}) app.remove_option(app.get_option(name));
  Sight_settings& flags = settings.sights;
  app.option_defaults()->group("Query");
  add(app, "--sides", "NAME", "The sides of a face that look: front (default) or both",
      [&](const std::string& text) { flags.takes_both_sides = choice(text, "front|both") == 1; });
  CLI::Option* from = add(app, "--from", "FILE", "Look from the faces of FILE, such as a light, which block nothing",
                          [&](const std::string& text) { flags.source_file = text; });
  add(app, "--from-point", "X Y Z", "Look from this point",
      [&](const std::string& text) { flags.source_point.push_back(text); })
      ->type_size(3)
      ->excludes(from);
  add(app, "--pair", "I J", "Only this pair; may be given many times",
      [&](const std::string& text) { flags.pairs.push_back(whole(text, 0)); })
      ->type_size(2)
      ->take_all();
  app.option_defaults()->group("Output");
  add_output_flag(app, settings);
  add(app, "--format", "NAME", "summary, jsonl, csv, mtx, ply or vtk (default: by the extension of -o, or summary)",
      [&](const std::string& text) {
        flags.format = internal::sight_format_from_name(CLI::detail::to_lower(text));
        if (!flags.format) refuse(text, "one of summary|jsonl|csv|mtx|ply|vtk");
      });
  add_switch(app, "--exact", "Exact coordinates, in jsonl and csv", settings.run.is_exact);
  add_work_flags(app, settings.run);
}

void add_scene_flags(CLI::App& app, Scene_settings& scene) {
  using Shape = Scene_settings::Shape;
  add(app, "SHAPE", "", "grid, perturbed-grid or random", [&](const std::string& text) {
    scene.shape = static_cast<Shape>(choice(text, "grid|perturbed-grid|random"));
  })->required();
  add(app, "-n,--count", "N", "The number of segments (default: 40)",
      [&](const std::string& text) { scene.count = whole(text, 1, 10000000); });
  add(app, "--length", "L", "random: the length of a segment, whose middle is in a unit cube (default: 1)",
      [&](const std::string& text) {
        if (scene.shape != Shape::RANDOM) throw Usage_error("only the shape random has a length");
        scene.length = real(text, 0, 1000000);
      });
  add(app, "--noise", "D", "perturbed-grid: the most that a coordinate moves (default: 0.01)",
      [&](const std::string& text) {
        if (scene.shape != Shape::PERTURBED_GRID) throw Usage_error("only the shape perturbed-grid has noise");
        scene.noise = real(text, 0, 1000000);
      });
  add(app, "--seed", "S", "The same seed gives the same segments (default: 1)",
      [&](const std::string& text) { scene.seed = whole(text, 0, UINT64_MAX); });
}

void add_plot_flags(CLI::App& app, Settings& settings) {
  Plot_settings& plot = settings.plot;
  app.option_defaults()->group("Picture");
  add_output_flag(app, settings);
  CLI::Option* pair = add(app, "--pair", "I J", "The lines through segments I and J, counted from 0",
                          [&](const std::string& text) { plot.pair.push_back(whole(text, 0)); });
  add(app, "--junction", "K", "The lines through junction K, counted from 0", [&](const std::string& text) {
    plot.junction = whole(text, 0);
  })->excludes(pair->type_size(2));
  add(app, "--window", "X0 Y0 X1 Y1", "Show only this part of the picture", [&](const std::string& text) {
    plot.window.push_back(real(text, -10, 10));
  })->type_size(4);
}

} // namespace

std::optional<Settings> parse_arguments(int argc, char** argv, const std::string& program, std::ostream& help) {
  Settings settings;
  Query_flags query;
  CLI::App app("Finds, exactly, all lines that meet at least four of n segments in space.", program);
  app.set_version_flag("--version", program + " " LTS_VERSION);
  app.require_subcommand(0, 1);
  const auto add_command = [&](Command command, const char* name, const char* description) -> CLI::App& {
    return *app.add_subcommand(name, description)->callback([&settings, command] { settings.command = command; });
  };

  CLI::App& solve = add_command(Command::SOLVE, "solve", "Find the lines through the segments of some files");
  add_input_flags(solve, settings);
  add_query_flags(solve, query);
  add_run_flags(solve, settings);

  add_tangent_flags(add_command(Command::TANGENTS, "tangents", "Find the lines tangent to convex polytopes"), settings,
                    query);

  add_sight_flags(add_command(Command::SEES, "sees", "Tell which faces of a mesh see each other"), settings);

  CLI::App& convert = add_command(Command::CONVERT, "convert", "Write the segments as they are read and numbered");
  add_output_flag(convert, settings);
  add_input_flags(convert, settings);

  CLI::App& generate = add_command(Command::GENERATE, "generate", "Make a table of segments");
  add_scene_flags(generate, settings.scene);
  add_output_flag(generate, settings);

  CLI::App& plot = add_command(Command::PLOT, "plot", "Draw the arrangement of a pair or of a junction as SVG");
  add_input_flags(plot, settings);
  add_query_flags(plot, query);
  add_plot_flags(plot, settings);

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request, help, help);
    return {};
  } catch (const CLI::ParseError& error) {
    const std::string command = app.get_subcommands().empty() ? "" : " " + app.get_subcommands()[0]->get_name();
    throw Usage_error(error.what() + ("; see '" + program + command + " --help'"));
  }
  if (app.get_subcommands().empty()) throw Usage_error("a command is needed\n" + app.help());
  settings.options.query = query.query();
  return settings;
}

} // namespace lts
