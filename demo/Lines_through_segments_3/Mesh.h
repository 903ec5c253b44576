#ifndef LTS_VIEWER_MESH_H
#define LTS_VIEWER_MESH_H

#include "Input.h"

#include <functional>

namespace viewer {

// Exact faces, and perhaps those of a lamp. Like an `Input`, it is immutable, and draws in the unit ball.
class Mesh {
public:
  struct Exact;
  using Outline = std::vector<Vec>;
  using Point_text = std::array<std::string, 3>;

  struct Triangle {
    std::array<Vec, 3> corners;
    Vec normal;
    std::size_t face;
  };

  Mesh(const std::vector<Source>& scene, const std::vector<Source>& lamp, const Reading& reading);

  const std::vector<Outline>& faces() const { return m_faces; }
  const std::vector<Outline>& lamp() const { return m_lamp; }
  const std::vector<Triangle>& triangles() const { return m_triangles; }

  // The edges on a rim, or where the surface bends sharply.
  const std::vector<Stick>& creases() const { return m_creases; }
  const std::vector<std::string>& notices() const { return m_notices; }

  // The input's coordinates of a drawn point, in the few decimals that tell a thousandth of the scene.
  Point_text coordinates_of(const Vec& point) const;
  const Exact& exact() const { return *m_exact; }

private:
  std::shared_ptr<const Exact> m_exact;
  std::vector<Outline> m_faces, m_lamp;
  std::vector<Triangle> m_triangles;
  std::vector<Stick> m_creases;
  std::vector<std::string> m_notices;
};

} // namespace viewer

#endif // LTS_VIEWER_MESH_H
