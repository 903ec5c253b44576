#include "Settings.h"

#include <CGAL/Lines_through_segments_3/internal/io/text.h>

#include <filesystem>
#include <iostream>

namespace lts {
namespace {

// Such as ".a, .b or .c".
std::string listed(const std::vector<Output_format>& formats, const std::string& prefix) {
  std::string text;
  for (std::size_t k = 0; k < formats.size(); ++k)
    text.append(k == 0 ? "" : k + 1 < formats.size() ? ", " : " or ").append(prefix).append(name_of(formats[k]));
  return text;
}

std::optional<Output_format> if_written(const Settings& settings, std::optional<Output_format> format) {
  return std::count(settings.formats.begin(), settings.formats.end(), format) > 0 ? format : std::nullopt;
}

std::optional<Output_format> named_format(const Settings& settings) {
  return settings.format ? settings.format : if_written(settings, toolkit::output_format_of_path(settings.output));
}

void set_shard(Run_options& work, const std::string& text) {
  const std::vector<std::string> numbers = split(text, '/');
  try {
    work.shard_count = whole(numbers.size() == 2 ? numbers[1] : "", 1, UINT32_MAX);
    work.shard = whole(numbers[0], 0, work.shard_count - 1);
  } catch (const Usage_error&) {
    refuse(text, "I/K, with I from 0 to K - 1");
  }
}

} // namespace

void add_output_flag(Flags& flags, Settings& settings) {
  flags.add("-o,--output", "FILE", "Write to FILE, which is replaced only on success", [&](const std::string& text) {
    if (text.empty()) refuse(text, "the name of a file");
    settings.output = text;
  });
}

void add_format_flags(Flags& flags, Settings& settings, const std::string& names, const std::string& remark) {
  for (const std::string& name : split(names, '|'))
    if (const auto format = toolkit::output_format_from_name(name)) settings.formats.push_back(*format);
  flags.group("Output");
  add_output_flag(flags, settings);
  flags.add("--format", "NAME",
            listed(settings.formats, "") + " (default: by the extension of -o, or " + name_of(settings.formats[0]) +
                (remark.empty() ? ")" : "). " + remark),
            [&settings, names](const std::string& text) {
              settings.format = if_written(settings, toolkit::output_format_from_name(text));
              if (!settings.format) refuse(text, "one of " + names);
            });
}

void add_exact_flag(Flags& flags, Settings& settings, const std::string& help) {
  flags.add_switch("--exact", help, settings.is_exact);
}

void add_work_flags(Flags& flags, Settings& settings) {
  flags.group("Work");
  flags.add("--threads", "N", "The number of threads (default: all cores)",
            [&](const std::string& text) { settings.work.threads = whole(text, 1, 4096); });
  flags.add("--shard", "I/K", "Do only part I of K, counted from 0",
            [&](const std::string& text) { set_shard(settings.work, text); });
}

Output_format output_format(const Settings& settings) { return named_format(settings).value_or(settings.formats[0]); }

void check_output_format(const Settings& settings) {
  if (named_format(settings) || !names_a_format(settings.output)) return;
  throw Usage_error(settings.output + ": that format is not written; end the name in " +
                    listed({settings.formats.begin() + 1, settings.formats.end()}, ".") + ", or give --format");
}

std::string extension_of(const std::string& path) {
  return internal::input::lower_case(std::filesystem::path(path).extension().string());
}

bool names_a_format(const std::string& path) {
  return internal::input::is_one_of(extension_of(path),
                                    {".obj", ".off", ".ply", ".stl", ".vtk", ".json", ".jsonl", ".ndjson", ".svg",
                                     ".png", ".xlsx", ".polylines", ".gltf", ".glb"});
}

void notify(const Settings& settings, const std::string& text) {
  if (!settings.is_quiet) std::cerr << "lts: " + text + '\n';
}

} // namespace lts
