// The formats of `lts shadows` that show the whole scene: the cut meshes and the drawing.
#ifndef LTS_SHADOWS_PICTURES_H
#define LTS_SHADOWS_PICTURES_H

#include "Input.h"

#include <toolkit/output/shadow_drawing.h>

namespace lts {

class Shadow_pictures {
public:
  Shadow_pictures(const Settings& settings, const Input& input) : m_settings(settings), m_input(input) {}

  static bool has(Output_format format) { return format == Output_format::SVG || is_mesh_format(format); }

  void declare(Flags& flags);

  // For any format. Throws `Usage_error`.
  void check(bool is_lamp, const Team& team) const;

  void write(const Faces& scene, const std::vector<Light>& lights, const Shadow_options& options, Team& team) const;

private:
  toolkit::Drawing_style style() const;

  const Settings& m_settings;
  const Input& m_input;
  std::vector<std::string> m_view, m_eye, m_up;
  toolkit::Drawing_style m_style;
  std::string m_drawing_flag; // one that was given
};

} // namespace lts

#endif // LTS_SHADOWS_PICTURES_H
