#include "Input.h"
#include "Progress.h"
#include "share.h"

#include <CGAL/IO/read_segments_3.h>

#include <filesystem>
#include <iostream>
#include <sstream>

namespace lts {

void Input::add_flags(Flags& flags, const std::string& help, const std::string& formats) {
  flags
      .add("FILE", "", help,
           [this](const std::string& path) {
             m_paths.push_back(path);
             m_settings.input_paths.push_back(path);
           })
      .required()
      .repeats();
  flags.add_switch("-q,--quiet", "Show no progress and no notices", m_settings.is_quiet);
  flags.group("Input");
  flags.add("--input-format", "NAME", formats + " (default: by extension)", [this](const std::string& text) {
    m_options.format = input_format_from_name(text);
    if (!m_options.format) refuse(text, "one of table|polylines|obj|off|ply|stl|gltf");
  });
  flags.add_switch("--round-to-double", "Take the nearest double in place of each number", m_options.round_to_double);
  flags.add("--snap", "D|auto", "Mend what rounding broke in a mesh, moving no vertex farther than D",
            [this](const std::string& text) {
              if (text.empty()) refuse(text, "a distance or auto");
              m_options.snap = text;
            });
  flags.add("--decimal-mark", ".|,", "The decimal mark of a file, where it is in doubt",
            [this](const std::string& text) { m_options.decimal_mark = ".,"[choice(text, ".|,")]; });
}

void Input::add_limit_flags(Flags& flags) {
  const auto add = [&](const char* name, const std::string& help, std::size_t& limit, std::size_t least) {
    flags.add(name, "N", help + " (default: " + std::to_string(limit) + ")",
              [&limit, least](const std::string& text) { limit = whole(text, least); });
  };
  add("--max-segments", "The most segments in all files", m_options.max_segments, 1);
  add("--max-digits", "The most digits in a number", m_options.max_digits, 1);
  add("--max-exponent", "The largest exponent of a number", m_options.max_exponent, 0);
}

void Input::add_segment_flags(Flags& flags) {
  add_flags(flags, "Tables of segments, polylines or meshes, joined in order; - is standard input",
            "table, polylines, obj, off, ply, stl or gltf");
  flags.add_switch("--feature-edges", "Drop a mesh's edges between coplanar faces", m_options.feature_edges);
  flags.add_switch("--cuts", "Add the segments along which a mesh's faces pass through each other", m_options.cuts);
  flags.add("--columns", "NAMES", "A table's columns, such as id,x1,y1,z1,x2,y2,z2",
            [this](const std::string& text) { m_options.columns = split(text, ','); });
  add_limit_flags(flags);
}

void Input::add_mesh_flags(Flags& flags, const std::string& help) {
  add_flags(flags, help, "obj, off, ply, stl or gltf");
  add_limit_flags(flags);
}

Flag& Input::add_file_flag(Flags& flags, const std::string& name, const std::string& value, const std::string& help,
                           std::optional<std::string>& path) {
  return flags.add(name, value, help, [this, &path](const std::string& text) {
    if (text == "-" && std::count(m_paths.begin(), m_paths.end(), "-") > 0)
      throw Usage_error("standard input cannot hold both the scene and the sources");
    path = text;
    m_settings.input_paths.push_back(text);
  });
}

internal::Input_file Input::file_at(const std::string& path) const {
  internal::Input_file file =
      path == "-" ? internal::Input_file{"standard input", &std::cin} : internal::Input_file{path};
  // `Output_file` guards only the files that the command line names, and not the buffers of a glTF file.
  file.before_opening = [output = m_settings.output](const std::string& further) {
    std::error_code ignored;
    if (std::filesystem::equivalent(further, output == "-" ? "/dev/stdout" : output, ignored))
      throw Usage_error((output + ": the output would overwrite the input ").append(further));
  };
  return file;
}

std::vector<internal::Input_file> Input::files() const {
  std::vector<internal::Input_file> all;
  all.reserve(m_paths.size());
  for (const std::string& path : m_paths) all.push_back(file_at(path));
  return all;
}

Read_options Input::options() const {
  Read_options result = m_options;
  if (!m_settings.is_quiet) result.notice = [this](const std::string& text) { notify(m_settings, text); };
  return result;
}

std::vector<Rational_segment> Input::read_segments() const {
  const Stage stage("reading", m_settings.is_quiet);
  return internal::read_joined(files(), options());
}

Polygon_soup Input::read_faces() const {
  const Stage stage("reading", m_settings.is_quiet);
  return internal::read_faces(files(), options());
}

Scene_faces Input::read_scene(const std::optional<std::string>& sources, bool takes_both_sides) const {
  const Stage stage("reading", m_settings.is_quiet);
  internal::Scene_files all{files(), {}, takes_both_sides};
  if (sources) all.sources.push_back(file_at(*sources));
  return internal::read_scene(std::move(all), options());
}

// The reader of tables knows all that a number may be.
Rational_point Input::read_point(const std::string& flag, const std::vector<std::string>& words) const {
  Read_options own = m_options;
  own.format = Input_format::TABLE;
  own.decimal_mark = '.';
  own.snap.clear();
  std::string row;
  for (const std::string& word : words) {
    if (word.empty() || word.find_first_not_of("0123456789+-./eE") != std::string::npos)
      throw Usage_error((flag + ": '").append(word).append("' is not a number"));
    row += word + ' ';
  }
  std::istringstream table(row + row);
  return CGAL::Lines_through_segments::read_segments(table, flag, own).front().source();
}

void share(std::vector<Rational_point>& points, Team& team) {
  Number_exchange::share(team, [&](Number_exchange& show) {
    for (Rational_point& p : show.sized(points)) p = show.point(p);
  });
}

void share(std::vector<Rational_segment>& segments, Team& team) {
  Number_exchange::share(team, [&](Number_exchange& show) {
    for (Rational_segment& s : show.sized(segments))
      s = Rational_segment{show.point(s.source()), show.point(s.target())};
  });
}

void share(Polygon_soup& soup, Team& team) {
  share(soup.points, team);
  Number_exchange::share(team, [&](Number_exchange& show) {
    for (auto* polygons : {&soup.faces, &soup.wires})
      for (std::vector<std::size_t>& polygon : show.sized(*polygons))
        for (std::size_t& corner : show.sized(polygon)) show(corner);
    for (std::string& name : show.sized(soup.group_names)) show.text(name);
    for (std::size_t& group : show.sized(soup.group_of)) show(group);
  });
}

void share(Faces& faces, Team& team) {
  if (team.size() == 1) return;
  Polygon_soup soup = soup_of(faces);
  share(soup, team);
  faces = Faces(std::move(soup));
}

} // namespace lts
