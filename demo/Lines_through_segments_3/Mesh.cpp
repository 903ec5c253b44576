#include "Mesh.h"

#include "exact_mesh.h"

#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <toolkit/read_faces.h>

#include <iomanip>
#include <map>

namespace viewer {

using Lts::Faces;

namespace {

std::vector<Mesh::Outline> outlines_of(const Faces& mesh, const Placement& placement) {
  std::vector<Mesh::Outline> result;
  for (const Numbers& face : mesh.polygons()) {
    Mesh::Outline& outline = result.emplace_back();
    for (const std::size_t corner : face) outline.push_back(placement.place(mesh.points()[corner]));
  }
  return result;
}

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
  m_faces = outlines_of(exact->scene, *exact);
  m_lamp = outlines_of(exact->lamp, *exact);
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

} // namespace viewer
