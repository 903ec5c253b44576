#ifndef LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H
#define LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H

#include <algorithm>
#include <array>
#include <optional>
#include <string>

namespace CGAL::Lines_through_segments::internal {

enum class Output_format { SUMMARY, JSONL, CSV, OBJ, PLY, VTK };

constexpr bool is_mesh_format(Output_format format) { return format >= Output_format::OBJ; }

// In any letter case. A format's name is also its extension.
inline std::optional<Output_format> output_format_from_name(std::string name) {
  constexpr std::array<const char*, 6> names{"summary", "jsonl", "csv", "obj", "ply", "vtk"};
  for (char& c : name)
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  if (name == "json" || name == "ndjson") return Output_format::JSONL;
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return {};
  return static_cast<Output_format>(found - names.begin());
}

inline std::optional<Output_format> output_format_of_path(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  return dot == std::string::npos ? std::nullopt : output_format_from_name(path.substr(dot + 1));
}

// The formats of `lts sees`, which has a matrix in the place of OBJ.
enum class Sight_format { SUMMARY, JSONL, CSV, MTX, PLY, VTK };

// \pre The name is in lower case.
inline std::optional<Sight_format> sight_format_from_name(const std::string& name) {
  if (name == "mtx") return Sight_format::MTX;
  const std::optional<Output_format> format = output_format_from_name(name);
  if (!format || format == Output_format::OBJ) return {};
  return static_cast<Sight_format>(*format);
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_OUTPUT_OUTPUT_FORMAT_H
