// The flags that name the sources of `lts shadows`.
#ifndef LTS_SHADOWS_LIGHTS_H
#define LTS_SHADOWS_LIGHTS_H

#include "Input.h"

#include <CGAL/Lines_through_segments_3/Face_pair.h>
#include <CGAL/Lines_through_segments_3/Light.h>

namespace lts {

class Light_flags {
public:
  explicit Light_flags(Input& input) : m_input(input) {}

  void declare(Flags& flags);

  bool is_lamp() const { return m_lamp_file.has_value(); }
  bool is_table() const { return m_point_file || m_direction_file; }

  // The leader reads, and all members get the scene and its lights. Throws `Usage_error` and `Input_error`.
  std::pair<Faces, std::vector<Light>> read(Sides sides, Team& team) const;

private:
  using Words = std::vector<std::string>;

  void check() const;
  std::vector<Rational_point> read_places() const;
  std::vector<Light> lights_at(const std::vector<Rational_point>& places) const;

  Input& m_input;
  Words m_point, m_direction, m_aim, m_up, m_angles;
  std::optional<std::string> m_lamp_file, m_point_file, m_direction_file;
};

} // namespace lts

#endif // LTS_SHADOWS_LIGHTS_H
