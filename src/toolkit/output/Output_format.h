#ifndef LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H
#define LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H

#include <algorithm>
#include <array>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::toolkit {

// Each command writes some of them.
enum class Output_format { SUMMARY, JSONL, CSV, MTX, SVG, OBJ, PLY, VTK };

constexpr std::array<const char*, 8> output_format_names{"summary", "jsonl", "csv", "mtx", "svg", "obj", "ply", "vtk"};

constexpr bool is_mesh_format(Output_format format) { return format >= Output_format::OBJ; }

// A format's name is also its extension.
constexpr const char* name_of(Output_format format) { return output_format_names[static_cast<std::size_t>(format)]; }

// In any letter case.
inline std::optional<Output_format> output_format_from_name(std::string name) {
  for (char& c : name)
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  if (name == "json" || name == "ndjson") return Output_format::JSONL;
  const auto found = std::find(output_format_names.begin(), output_format_names.end(), name);
  if (found == output_format_names.end()) return {};
  return static_cast<Output_format>(found - output_format_names.begin());
}

inline std::optional<Output_format> output_format_of_path(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  return dot == std::string::npos ? std::nullopt : output_format_from_name(path.substr(dot + 1));
}

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H
