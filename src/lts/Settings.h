// The flags that commands share, but for those of the input.
#ifndef LTS_SETTINGS_H
#define LTS_SETTINGS_H

#include "Flags.h"

#include <CGAL/Lines_through_segments_3/Run.h>
#include <toolkit/output/Output_format.h>

namespace lts {

using namespace CGAL::Lines_through_segments;
using toolkit::Output_format;

struct Settings {
  std::vector<std::string> input_paths; // all that the command reads, none of which the output may replace
  std::string output = "-";
  std::vector<Output_format> formats; // those that the command writes
  std::optional<Output_format> format;
  bool is_exact = false, is_quiet = false;
  Run_options work{0, 0, 1, {}};
};

// -o alone.
void add_output_flag(Flags& flags, Settings& settings);

// The group "Output", with -o and --format. `names` is a list such as "summary|jsonl|csv", with the default first.
void add_format_flags(Flags& flags, Settings& settings, const std::string& names, const std::string& remark = "");

void add_exact_flag(Flags& flags, Settings& settings, const std::string& help = "Exact coordinates, in jsonl and csv");

// The group "Work", with --threads and --shard.
void add_work_flags(Flags& flags, Settings& settings);

// That of --format, or of the output's extension, or the default.
Output_format output_format(const Settings& settings);

// Throws `Usage_error` if the output's name promises a format that the command does not write.
void check_output_format(const Settings& settings);

// In lower case, with the dot.
std::string extension_of(const std::string& path);

// Whether a file's name promises a format, and so must not get plain text.
bool names_a_format(const std::string& path);

// A row on standard error, unless --quiet.
void notify(const Settings& settings, const std::string& text);

} // namespace lts

#endif // LTS_SETTINGS_H
