#include "Mesh.h"

#include "exact_input.h"

#include <CGAL/Face_visibility_3.h>
#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <toolkit/Sight_tally.h>
#include <toolkit/read_faces.h>
#include <toolkit/shade_colours.h>

#include <iomanip>
#include <map>

namespace viewer {

using Lts::Faces;

struct Mesh::Exact : Placement {
  Faces scene, lamp;

  std::vector<Outline> outlines(const Faces& mesh) const {
    std::vector<Outline> result;
    for (const Numbers& face : mesh.polygons()) {
      Outline& outline = result.emplace_back();
      for (const std::size_t corner : face) outline.push_back(place(mesh.points()[corner]));
    }
    return result;
  }
};

struct Shadows::Proofs {
  CGAL::Face_visibility_3 visibility;
  std::vector<std::optional<Lts::Sighting>> sights; // for each face
};

namespace {

std::vector<Stick> creases_of(const Faces& mesh, const std::vector<Mesh::Outline>& outlines) {
  constexpr double cosine_of_sharp_bend = 0.7;
  std::map<std::pair<std::size_t, std::size_t>, std::pair<Stick, Vec>> edges; // with the normal of one face
  for (std::size_t face = 0; face < outlines.size(); ++face) {
    const Mesh::Outline& outline = outlines[face];
    Vec area;
    for (std::size_t k = 2; k < outline.size(); ++k)
      area = area + cross(outline[k - 1] - outline[0], outline[k] - outline[0]);
    for (std::size_t k = 0; k < outline.size(); ++k) {
      const std::size_t next = (k + 1) % outline.size();
      const auto [edge, is_new] = edges.try_emplace(std::minmax(mesh.polygons()[face][k], mesh.polygons()[face][next]),
                                                    Stick{outline[k], outline[next]}, unit(area));
      if (!is_new && dot(edge->second.second, unit(area)) > cosine_of_sharp_bend) edges.erase(edge);
    }
  }
  std::vector<Stick> creases;
  creases.reserve(edges.size());
  for (const auto& edge : edges) creases.push_back(edge.second.first);
  return creases;
}

std::string text_of(const Lts::Rational_point& p) {
  using Lts::internal::input::number_text;
  return '(' + number_text(p.x()) + ", " + number_text(p.y()) + ", " + number_text(p.z()) + ')';
}

} // namespace

Mesh::Mesh(const std::vector<Source>& scene, const std::vector<Source>& lamp, const Reading& reading) {
  const auto exact = std::make_shared<Exact>();
  const Lts::Read_options options = options_of(reading, m_notices);
  const Open_sources open_scene(scene), open_lamp(lamp);
  auto read = Lts::internal::read_scene({open_scene.files, open_lamp.files}, options);
  exact->scene = std::move(read.scene);
  exact->lamp = std::move(read.sources);
  const std::vector<Lts::Rational_point>& points = exact->scene.points();
  std::vector<Lts::Rational_point> all = points;
  all.insert(all.end(), exact->lamp.points().begin(), exact->lamp.points().end());
  exact->fit_around(all);
  m_exact = exact;
  m_faces = exact->outlines(exact->scene);
  m_lamp = exact->outlines(exact->lamp);
  m_creases = creases_of(exact->scene, m_faces);
  Lts::internal::Triangulation cut;
  const auto at = [&](std::size_t k) {
    return exact->place(k < points.size() ? points[k] : cut.crossings[k - points.size()]);
  };
  for (std::size_t face = 0; face < m_faces.size(); ++face) {
    cut.triangles.clear();
    triangulate_face(points, exact->scene.polygons()[face], cut);
    for (const auto& [a, b, c] : cut.triangles)
      m_triangles.push_back({{at(a), at(b), at(c)}, unit(cross(at(b) - at(a), at(c) - at(a))), face});
  }
}

Mesh::Point_text Mesh::coordinates_of(const Vec& point) const {
  const auto text = [&](double x) {
    std::ostringstream out;
    out << std::fixed << std::setprecision(std::max(0, 3 - static_cast<int>(std::log10(m_exact->radius)))) << x;
    return out.str();
  };
  const Vec p = m_exact->center + point * m_exact->radius;
  return {text(p.x), text(p.y), text(p.z)};
}

Shadows::Shadows(std::shared_ptr<const Mesh> mesh, Light light, const std::function<bool(double)>& goes_on)
    : m_mesh(std::move(mesh)), m_light(std::move(light)) {
  const Mesh::Exact& exact = m_mesh->exact();
  const std::size_t face_count = exact.scene.size();
  Lts::Pair_choice choice;
  Faces sources = exact.lamp;
  if (m_light.kind == Light::POINT) {
    const Mesh::Point_text& text = m_light.point;
    sources = Faces::point(Lts::Rational_point(parse_number(text[0]), parse_number(text[1]), parse_number(text[2])));
    m_point = exact.place(sources.points()[0]);
  } else if (m_light.kind == Light::FACE) {
    Lts::Pair_choice{false, {{0, m_light.face}}}.check(face_count, 1);
    for (std::size_t face = 0; face < face_count; ++face)
      if (face != m_light.face) choice.pairs.push_back({m_light.face, face});
  }
  const Lts::Sides sides = m_light.takes_both_sides ? Lts::Sides::BOTH : Lts::Sides::FRONT;
  m_proofs = std::make_shared<Proofs>(Proofs{m_light.kind == Light::FACE
                                                 ? CGAL::Face_visibility_3(exact.scene, sides)
                                                 : CGAL::Face_visibility_3(exact.scene, sources, sides),
                                             std::vector<std::optional<Lts::Sighting>>(face_count)});
  Lts::toolkit::Sight_tally tally(face_count, false);
  Lts::Run<Lts::Sight_batch> run;
  run.threads = 0;
  run.progress = goes_on;
  run.deliver = [&](const Lts::Sight_batch& batch) {
    tally.add(batch);
    for (const Lts::Sighting& pair : batch.sightings)
      if (pair.verdict != Lts::Verdict::HIDDEN) m_proofs->sights[pair.second] = pair;
  };
  CGAL::visible_face_pairs_3(m_proofs->visibility, run, choice);
  for (std::size_t face = 0; face < face_count; ++face)
    m_shades.push_back(static_cast<Shade>(Lts::toolkit::shade_value(tally.shade(face))));
  m_faces_away = !m_light.takes_both_sides && 100 * tally.pairs_with_sights() < tally.pair_count();
}

unsigned Shadows::color_of(Shade shade) {
  const auto [red, green, blue] =
      Lts::toolkit::colour_of(std::array{Lts::Shade::UMBRA, Lts::Shade::PENUMBRA, Lts::Shade::LIT}[shade]);
  return red << 16 | green << 8 | blue;
}

std::optional<Shadows::Sight> Shadows::sight_to(std::size_t face) const {
  const auto& proof = m_proofs->sights.at(face);
  if (!proof) return {};
  const Lts::Rational_segment sight = m_proofs->visibility.exact_sight(*proof);
  return Sight{{m_mesh->exact().place(sight[0]), m_mesh->exact().place(sight[1])},
               text_of(sight[0]) + " to " + text_of(sight[1])};
}

} // namespace viewer
