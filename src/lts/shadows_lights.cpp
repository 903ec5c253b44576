#include "shadows_lights.h"

namespace lts {
namespace {

bool has_area(const Faces& faces) {
  for (const std::vector<std::size_t>& face : faces.polygons())
    for (std::size_t k = 2; k < face.size(); ++k)
      if (!collinear(faces.points()[face[0]], faces.points()[face[k - 1]], faces.points()[face[k]])) return true;
  return false;
}

} // namespace

void Light_flags::declare(Flags& flags) {
  const auto add = [&](const std::string& name, const std::string& value, const std::string& help, Words& words) {
    flags.add(name, value, help, [&words](const std::string& text) { words.push_back(text); })
        .words(static_cast<int>(split(value, ' ').size()));
  };
  flags.group("Source, exactly one");
  add("--from-point", "X Y Z", "A point of light", m_point);
  add("--from-direction", "X Y Z", "The direction that points at the sun", m_direction);
  m_input.add_file_flag(flags, "--from", "FILE", "A lamp: the faces of FILE, which block nothing", m_lamp_file);
  m_input.add_file_flag(flags, "--from-points", "TABLE", "A point for each row x y z, numbered from 0", m_point_file);
  m_input.add_file_flag(flags, "--from-directions", "TABLE", "A direction for each row x y z, numbered from 0",
                        m_direction_file);
  flags.group("Camera, at each point");
  add("--aim", "X Y Z", "Its direction of view; what is outside its pyramid is unlit", m_aim);
  add("--angles", "W H", "The width and the height of its picture, in degrees", m_angles);
  add("--up", "X Y Z", "What is upright in its picture (default: z, or y if it aims along z)", m_up);
}

void Light_flags::check() const {
  const int count = int(!m_point.empty()) + int(!m_direction.empty()) + int(is_lamp()) + int(m_point_file.has_value()) +
                    int(m_direction_file.has_value());
  if (count != 1)
    throw Usage_error(std::string(count == 0 ? "there is no source" : "there is more than one source") +
                      ": give one of --from-point, --from-direction, --from, --from-points and --from-directions");
  if (m_aim.empty() && m_angles.empty() && m_up.empty()) return;
  if (m_point.empty() && !m_point_file) throw Usage_error("a camera needs --from-point or --from-points");
  if (m_aim.empty() || m_angles.empty()) throw Usage_error("a camera needs both --aim and --angles");
}

std::vector<Rational_point> Light_flags::read_places() const {
  if (!m_point.empty()) return {m_input.read_point("--from-point", m_point)};
  if (!m_direction.empty()) return {m_input.read_point("--from-direction", m_direction)};
  if (m_point_file) return read_points(m_input.file_at(*m_point_file), m_input.options(), {});
  if (!m_direction_file) return {};
  return read_points(m_input.file_at(*m_direction_file), m_input.options(), [](const Rational_point& d) -> std::string {
    return d == CGAL::ORIGIN ? "the direction is zero" : "";
  });
}

std::vector<Light> Light_flags::lights_at(const std::vector<Rational_point>& places) const {
  std::vector<Light> lights;
  lights.reserve(places.size());
  if (m_aim.empty()) {
    const bool is_far = m_direction_file || !m_direction.empty();
    for (const Rational_point& p : places) lights.push_back(is_far ? Light::direction(p) : Light::point(p));
    return lights;
  }
  const Rational_point aim = m_input.read_point("--aim", m_aim);
  const Rational_point angles = m_input.read_point("--angles", {m_angles[0], m_angles[1], "0"});
  const Rational_point up = !m_up.empty()                  ? m_input.read_point("--up", m_up)
                            : aim.x() == 0 && aim.y() == 0 ? Rational_point(0, 1, 0)
                                                           : Rational_point(0, 0, 1);
  for (const Rational_point& p : places)
    lights.push_back(Light::camera(p, aim, up, to_double(angles.x()), to_double(angles.y())));
  return lights;
}

std::pair<Faces, std::vector<Light>> Light_flags::read(Sides sides, Team& team) const {
  std::vector<Rational_point> places;
  std::vector<Light> lights;
  Scene_faces faces;
  if (team.leads()) {
    check();
    places = read_places();
    try {
      lights = lights_at(places);
    } catch (const std::invalid_argument& error) {
      throw Usage_error(error.what());
    }
    faces = m_input.read_scene(m_lamp_file, sides == Sides::BOTH);
    if (const auto notice = m_input.options().notice; notice && is_lamp() && !has_area(faces.sources))
      notice(*m_lamp_file + ": the lamp has no area, so all is in umbra");
  }
  share(places, team);
  share(faces.scene, team);
  share(faces.sources, team);
  if (!team.leads()) lights = lights_at(places);
  if (is_lamp()) lights.push_back(Light::lamp(std::move(faces.sources)));
  return {std::move(faces.scene), std::move(lights)};
}

} // namespace lts
