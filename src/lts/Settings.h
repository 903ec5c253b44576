// What the command line asks for.
#ifndef LTS_SETTINGS_H
#define LTS_SETTINGS_H

#include <CGAL/Lines_through_segments_3/Options.h>
#include <CGAL/Lines_through_segments_3/Read_options.h>
#include <toolkit/output/Output_format.h>

#include <cstdint>
#include <iosfwd>

namespace lts {

using namespace CGAL::Lines_through_segments;
using internal::Output_format;

// Ends the program with status 2, as an `Input_error` does.
struct Usage_error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

enum class Command { SOLVE, TANGENTS, SEES, CONVERT, GENERATE, PLOT };

struct Input_settings {
  std::vector<std::string> files;
  Read_options options;
};

// The flags of any command that runs a `Job`.
struct Run_settings {
  std::optional<Output_format> format;
  bool is_exact = false, shows_statistics = false;
  std::size_t threads = 0; // 0 for all cores
  std::size_t shard = 0, shard_count = 1;
  std::optional<std::size_t> vector_path; // an `internal::Vector_path`
};

struct Tangent_settings {
  bool is_free = false, takes_hull = false, lists_edges = false;
};

struct Sight_settings {
  std::optional<internal::Sight_format> format;
  bool takes_both_sides = false;
  std::optional<std::string> source_file;
  std::vector<std::string> source_point; // three numbers, or none
  std::vector<std::size_t> pairs;        // two numbers for each
};

struct Scene_settings {
  enum class Shape { GRID, PERTURBED_GRID, RANDOM };

  Shape shape = Shape::GRID;
  std::size_t count = 40;
  double length = 1, noise = 0.01;
  std::uint64_t seed = 1;
};

struct Plot_settings {
  std::vector<std::size_t> pair;
  std::optional<std::size_t> junction;
  std::vector<double> window;
};

struct Settings {
  Command command = Command::SOLVE;
  std::string output = "-";
  bool is_quiet = false;
  Input_settings input;
  Options options;
  Run_settings run;
  Tangent_settings tangents;
  Sight_settings sights;
  Scene_settings scene;
  Plot_settings plot;
};

// Throws `Usage_error`.
Input_format input_format_called(const std::string& name);

// Empty if help or the version was asked for, and written to `help`. Throws `Usage_error`.
std::optional<Settings> parse_arguments(int argc, char** argv, const std::string& program, std::ostream& help);

} // namespace lts

#endif // LTS_SETTINGS_H
