// The files that the command line names, and the flags on how to read them.
#ifndef LTS_INPUT_H
#define LTS_INPUT_H

#include "Settings.h"
#include "Team.h"

#include <toolkit/read_faces.h>

namespace lts {

using internal::Polygon_soup;
using internal::Scene_faces;

// Whatever reads throws `Input_error`. Under MPI only the leader reads, since only it has standard input.
class Input {
public:
  explicit Input(Settings& settings) : m_settings(settings) {}

  // Each declares FILE, --quiet and the group "Input".
  void add_segment_flags(Flags& flags);
  void
  add_mesh_flags(Flags& flags,
                 const std::string& help = "Meshes, whose faces are numbered from 0 in order; - is standard input");

  // A flag that names one more file to read, such as a lamp. The output may not replace that either.
  Flag& add_file_flag(Flags& flags, const std::string& name, const std::string& value, const std::string& help,
                      std::optional<std::string>& path);

  const std::vector<std::string>& paths() const { return m_paths; }
  std::vector<internal::Input_file> files() const;
  internal::Input_file file_at(const std::string& path) const;
  Read_options options() const;

  std::vector<Rational_segment> read_segments() const;
  Polygon_soup read_faces() const;

  // With the sources in the file of an `add_file_flag`, if it was given. The two are snapped together.
  Scene_faces read_scene(const std::optional<std::string>& sources, bool takes_both_sides) const;

  // The three words of a flag, read exactly.
  Rational_point read_point(const std::string& flag, const std::vector<std::string>& words) const;

private:
  void add_flags(Flags& flags, const std::string& help, const std::string& formats);
  void add_limit_flags(Flags& flags);

  Settings& m_settings;
  std::vector<std::string> m_paths;
  Read_options m_options;
};

// Each gives all members the leader's.
void share(std::vector<Rational_point>& points, Team& team);
void share(std::vector<Rational_segment>& segments, Team& team);
void share(Polygon_soup& soup, Team& team);
void share(Faces& faces, Team& team);

} // namespace lts

#endif // LTS_INPUT_H
