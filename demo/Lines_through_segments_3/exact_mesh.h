#ifndef LTS_VIEWER_EXACT_MESH_H
#define LTS_VIEWER_EXACT_MESH_H

#include "Mesh.h"
#include "exact_input.h"

#include <CGAL/Shadows_3.h>

#include <mutex>

namespace viewer {

struct Mesh::Exact : Placement {
  Lts::Faces scene, lamp;

  // The scene under no light. It is built once, for all the points and suns that follow.
  const CGAL::Shadows_3& in_the_dark() const {
    const std::lock_guard lock(m_mutex);
    if (!m_dark) m_dark.emplace(scene, std::vector<Lts::Light>());
    return *m_dark;
  }

private:
  mutable std::mutex m_mutex;
  mutable std::optional<CGAL::Shadows_3> m_dark;
};

} // namespace viewer

#endif // LTS_VIEWER_EXACT_MESH_H
