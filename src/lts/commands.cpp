#include "Output_file.h"
#include "files.h"
#include "run_job.h"
#include "sees.h"
#include "tangents.h"

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <toolkit/generate.h>
#include <toolkit/pictures/write_svg.h>

#include <iostream>
#include <sstream>

namespace lts {
namespace {

using Segments = std::vector<Rational_segment>;

Segments read_input(const Settings& settings) { return read_joined(input_files(settings), read_options(settings)); }

// Only the leader reads, since only it has standard input, and so that all ranks surely have the same scene.
Segments share_input(const Settings& settings, Team& team) {
  if (team.size() == 1) return read_input(settings);
  std::stringstream table;
  if (team.leads()) write_segments(table, read_input(settings));
  std::string text = table.str();
  team.broadcast(text);
  table.str(text);
  Read_options unlimited;
  unlimited.max_segments = unlimited.max_digits = unlimited.max_exponent = SIZE_MAX / 16;
  return read_segments(table, "the input from rank 0", unlimited);
}

Segments generate(const Scene_settings& scene) {
  if (scene.shape == Scene_settings::Shape::GRID) return internal::grid_scene(scene.count);
  if (scene.shape == Scene_settings::Shape::RANDOM)
    return internal::random_scene(scene.count, scene.length, scene.seed);
  return internal::perturbed_grid_scene(scene.count, scene.noise, scene.seed);
}

void solve(const Settings& settings, Team& team) {
  if (team.leads()) check_run_flags(settings, team);
  const Segments segments = share_input(settings, team);
  run_job(settings, team, segments, [&](const internal::Job& job) { internal::solve(segments, job); });
}

internal::Picture picture_of(const Settings& settings) {
  const Plot_settings& plot = settings.plot;
  if (plot.pair.empty() && !plot.junction) throw Usage_error("plot needs --pair I J or --junction K");
  const Segments segments = read_input(settings);
  const auto check = [](const std::string& thing, std::size_t number, std::size_t count) {
    if (number >= count)
      throw Usage_error("there is no " + thing + " " + std::to_string(number) + ": the input has " +
                        std::to_string(count) + ", counted from 0");
  };
  for (const std::size_t number : plot.pair) check("segment", number, segments.size());
  if (!plot.junction && plot.pair[0] == plot.pair[1]) throw Usage_error("--pair needs two different segments");
  const internal::Picture_source source(segments, settings.options.query);
  if (!plot.junction) return source.of_pair(plot.pair[0], plot.pair[1], 0);
  check("junction", *plot.junction, source.junctions().size());
  return source.of_junction(*plot.junction, 0);
}

void plot(const Settings& settings, std::ostream& out) {
  if (const std::string extension = output_extension(settings); !extension.empty() && extension != ".svg")
    throw Usage_error(settings.output + ": plot writes only SVG");
  std::optional<internal::Picture_window> window;
  if (const std::vector<double>& w = settings.plot.window; !w.empty()) {
    if (w[0] >= w[2] || w[1] >= w[3]) throw Usage_error("--window needs X0 < X1 and Y0 < Y1");
    window = {{w[0], w[1]}, {w[2], w[3]}};
  }
  std::string title;
  for (const std::string& path : settings.input.files)
    title += (title.empty() ? "" : ", ") + path.substr(path.rfind('/') + 1);
  if (settings.plot.junction) title += ": junction " + std::to_string(*settings.plot.junction);
  internal::write_svg(out, picture_of(settings), title, window);
}

void write_table(const Settings& settings, std::ostream& out, const Segments& segments) {
  if (output_extension(settings) != ".csv") return write_segments(out, segments);
  out << "segment,x1,y1,z1,x2,y2,z2\n";
  for (std::size_t i = 0; i < segments.size() && out; ++i) {
    out << i;
    for (int k = 0; k < 6; ++k) out << ',' << internal::input::number_text(segments[i][k / 3][k % 3]);
    out << '\n';
  }
}

void run_command(const Settings& settings, Team& team) {
  if (settings.command == Command::SOLVE) return solve(settings, team);
  if (settings.command == Command::TANGENTS) return run_tangents(settings, team);
  if (settings.command == Command::SEES) return run_sees(settings, team);
  if (!team.leads()) return;
  if (settings.command != Command::PLOT) check_table_output(settings);
  Output_file file(settings.output, settings.input.files);
  if (settings.command == Command::CONVERT) write_table(settings, file.stream(), read_input(settings));
  if (settings.command == Command::GENERATE) write_table(settings, file.stream(), generate(settings.scene));
  if (settings.command == Command::PLOT) plot(settings, file.stream());
  file.commit();
}

} // namespace

Input_format input_format_called(const std::string& name) {
  if (const std::optional<Input_format> format = input_format_from_name(name)) return *format;
  throw Usage_error("'" + name + "' is not one of table|polylines|obj|off|ply|stl|gltf");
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
    const std::optional<Settings> settings = parse_arguments(argc, argv, team.program(), help);
    if (team.leads()) team.broadcast(go);
    if (settings) {
      run_command(*settings, team);
    } else if (team.leads()) {
      Output_file file("-", {});
      file.stream() << help.str();
      file.commit();
    }
    return 0;
  } catch (const Usage_error& error) {
    return fail(error.what(), 2);
  } catch (const Input_error& error) {
    return fail(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", 1);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}

} // namespace lts
