#include "shadows_pictures.h"

#include "Team_run.h"

#include <toolkit/output/shadow_mesh.h>

#include <filesystem>

namespace lts {

void Shadow_pictures::declare(Flags& flags) {
  flags.group("Drawing, for svg");
  const auto add = [&](const std::string& name, const std::string& value, const std::string& help,
                       const Flag::Setter& set) -> Flag& {
    return flags.add(name, value, help,
                     [this, name, set](const std::string& text) { m_drawing_flag = name, set(text); });
  };
  const auto add_triple = [&](const std::string& name, const std::string& help, std::vector<std::string>& words) {
    add(name, "X Y Z", help, [&words](const std::string& text) { words.push_back(text); }).words(3);
  };
  add_triple("--view", "The direction towards the viewer (default: from the front right, above)", m_view);
  add_triple("--eye", "Draw in perspective from this point, towards the middle or against --view", m_eye);
  add_triple("--view-up", "What is upright in the drawing (default: 0 0 1)", m_up);
  add("--backs", "NAME", "Faces seen from behind: draw, skip, or auto (default), which skips them to look into a room",
      [this](const std::string& text) {
        m_style.backs = toolkit::Drawing_style::Backs(choice(text, "auto|draw|skip"));
      });
  add("--reguli", "N", "Under a lamp, show the reguli that cast the N longest curved sides of the umbra",
      [this](const std::string& text) { m_style.reguli = whole(text, 0, 100); });
}

void Shadow_pictures::check(bool is_lamp, const Team& team) const {
  const Output_format format = output_format(m_settings);
  if (format != Output_format::SVG && !m_drawing_flag.empty())
    throw Usage_error(m_drawing_flag + " is for a drawing; give --format svg, or -o FILE.svg");
  if (!has(format)) return;
  if (m_settings.is_exact)
    throw Usage_error(std::string("--exact: ") + name_of(format) + " holds only rounded coordinates; use jsonl");
  if (format != Output_format::SVG) return Team_run::check_streaming(m_settings, team);
  if (m_settings.work.shard_count > 1)
    throw Usage_error("--shard: a drawing is made whole; use obj, ply or vtk for parts");
  if (m_style.reguli > 0 && !is_lamp) throw Usage_error("--reguli: only a lamp casts curved sides; give --from FILE");
  toolkit::Viewpoint directions = style().viewpoint;
  directions.eye.reset();
  try {
    const toolkit::Projection projection(directions, {});
  } catch (const std::invalid_argument& error) {
    throw Usage_error(std::string("--view, --view-up: ") + error.what());
  }
}

toolkit::Drawing_style Shadow_pictures::style() const {
  toolkit::Drawing_style style = m_style;
  if (!m_view.empty()) style.viewpoint.direction = m_input.read_point("--view", m_view) - CGAL::ORIGIN;
  if (!m_eye.empty()) style.viewpoint.eye = m_input.read_point("--eye", m_eye);
  if (!m_up.empty()) style.viewpoint.up = m_input.read_point("--view-up", m_up) - CGAL::ORIGIN;
  return style;
}

// Under MPI each rank writes a mesh of its own faces, and the leader alone draws.
void Shadow_pictures::write(const Faces& scene, const std::vector<Light>& lights, const Shadow_options& options,
                            Team& team) const {
  const Output_format format = output_format(m_settings);
  if (lights.size() != 1)
    throw Usage_error(std::string(name_of(format)) + " shows one source, but the table has " +
                      std::to_string(lights.size()) + " rows; use csv or jsonl");
  Team_run team_run(m_settings, team, format != Output_format::SVG);
  const Run_options run = team_run.make<Shadow_batch>();
  std::vector<std::uint64_t> no_totals(1);
  if (format != Output_format::SVG) {
    toolkit::write_shadow_mesh(team_run.stream(), format, scene, lights[0], options, run);
    return team_run.finish(no_totals, [](std::ostream&) {});
  }
  toolkit::Shadow_drawing drawing;
  if (team.leads()) drawing = toolkit::draw_shadows(scene, lights[0], options, style(), run);
  const std::string title = "Shadows on " + std::filesystem::path(m_input.paths().at(0)).filename().string();
  team_run.finish(no_totals, [&](std::ostream& out) { write_shadow_svg(out, drawing, title, scene.group_names()); });
  if (!team.leads()) return;
  if (drawing.fills.empty())
    notify(m_settings, "no face is in view");
  else if (m_style.reguli > 0 && drawing.rails.empty())
    notify(m_settings, "no curved side of an umbra is in view");
}

} // namespace lts
