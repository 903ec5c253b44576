// The files that the command line names.
#ifndef LTS_FILES_H
#define LTS_FILES_H

#include "Settings.h"

#include <CGAL/Lines_through_segments_3/internal/io/text.h>
#include <toolkit/read_input.h>

#include <filesystem>
#include <iostream>

namespace lts {

inline std::vector<internal::Input_file> input_files(const Settings& settings) {
  std::vector<internal::Input_file> files;
  files.reserve(settings.input.files.size());
  for (const std::string& path : settings.input.files)
    files.push_back(path == "-" ? internal::Input_file{"standard input", &std::cin} : internal::Input_file{path});
  // `Output_file` guards only the files that the command line names, and not the buffers of a glTF file.
  for (internal::Input_file& file : files)
    file.before_opening = [output = settings.output](const std::string& path) {
      std::error_code ignored;
      if (std::filesystem::equivalent(path, output == "-" ? "/dev/stdout" : output, ignored))
        throw Usage_error((output + ": the output would overwrite the input ").append(path));
    };
  return files;
}

inline Read_options read_options(const Settings& settings) {
  Read_options options = settings.input.options;
  if (!settings.is_quiet) options.notice = [](const std::string& text) { std::cerr << "lts: " + text + '\n'; };
  return options;
}

inline std::string output_extension(const Settings& settings) {
  return internal::input::lower_case(std::filesystem::path(settings.output).extension().string());
}

// Whether the output's name promises a format, and so must not get plain text.
inline bool names_a_format(const Settings& settings) {
  return internal::input::is_one_of(output_extension(settings),
                                    {".obj", ".off", ".ply", ".stl", ".vtk", ".json", ".jsonl", ".ndjson", ".svg",
                                     ".png", ".xlsx", ".polylines", ".gltf", ".glb"});
}

inline void check_table_output(const Settings& settings) {
  if (names_a_format(settings))
    throw Usage_error(settings.output + ": this command writes a table of segments; end the name in .txt");
}

} // namespace lts

#endif // LTS_FILES_H
