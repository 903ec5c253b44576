#ifndef LTS_VIEWER_MESH_VIEW_H
#define LTS_VIEWER_MESH_VIEW_H

#include "Gl_renderer.h"
#include "Mesh.h"
#include "Orbit_view.h"

namespace viewer {

// A mesh in its shadows, with the light and a sight.
class Mesh_view : public Orbit_view {
  Q_OBJECT

public:
  Mesh_view();

  // The shadows may be null.
  void set_scene(std::shared_ptr<const Mesh> mesh, std::shared_ptr<const Shadows> shadows);
  void set_target(std::optional<std::size_t> face, std::optional<Stick> sight);

  // So that one can look into a room from outside.
  void set_hides_backs(bool hides_backs);
  void paint_vectors(QPainter& painter) override;

  const std::optional<Stick>& sight() const { return m_sight; }

signals:
  // `above` is a little off the clicked point, on the side that is seen.
  void face_clicked(std::size_t face, const viewer::Vec& above);
  void nothing_clicked();

private:
  std::vector<Vec> extent() const override;
  void invalidate() override;
  void click(const QPointF& position) override;
  void paintEvent(QPaintEvent*) override;

  void upload();
  void paint_marks(QPainter& painter) const;

  std::shared_ptr<const Mesh> m_mesh;
  std::shared_ptr<const Shadows> m_shadows;
  std::optional<std::size_t> m_target;
  std::optional<Stick> m_sight;
  Drawing m_drawing; // Only the layer of the input is used.
  std::unique_ptr<Gl_renderer> m_renderer;
  QImage m_image; // Null when it is out of date.
};

} // namespace viewer

#endif // LTS_VIEWER_MESH_VIEW_H
