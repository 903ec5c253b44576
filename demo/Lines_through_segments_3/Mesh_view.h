#ifndef LTS_VIEWER_MESH_VIEW_H
#define LTS_VIEWER_MESH_VIEW_H

#include "Gl_renderer.h"
#include "Orbit_view.h"
#include "Shadows.h"

namespace viewer {

// A mesh in its shadows, with the light, and a sight or what casts an outline.
class Mesh_view : public Orbit_view {
  Q_OBJECT

public:
  Mesh_view();

  // The shadows may be null.
  void set_scene(std::shared_ptr<const Mesh> mesh, std::shared_ptr<const Shadows> shadows);
  void set_target(std::optional<std::size_t> face, std::optional<Stick> sight);
  void set_caster(std::optional<Shadows::Caster> caster);

  // So that one can look into a room from outside.
  void set_hides_backs(bool hides_backs);
  void paint_vectors(QPainter& painter) override;

  const std::optional<Stick>& sight() const { return m_sight; }
  const std::optional<Shadows::Caster>& caster() const { return m_caster; }

  // The sun is drawn on a globe around the middle of the view, and is dragged on it.
  QPointF sun_on_screen() const;

signals:
  // `above` is a little off the clicked point, on the side that is seen.
  void face_clicked(std::size_t face, const viewer::Vec& above);
  void border_clicked(std::size_t border);
  void nothing_clicked();
  void sun_dragged(const viewer::Vec& direction);

private:
  std::vector<Vec> extent() const override;
  void invalidate() override;
  void click(const QPointF& position) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void hover(const QPointF& position) override;
  void paintEvent(QPaintEvent*) override;

  // The nearest triangle under the position, with the point on it.
  std::pair<const Mesh::Triangle*, Vec> hit(const QPointF& position) const;
  std::optional<std::size_t> border_at(const QPointF& position, const Mesh::Triangle& triangle) const;
  bool is_on_sun(const QPointF& position) const;
  double globe_radius() const { return 0.45 * std::min(width(), height()); }

  void upload();
  void paint_marks(QPainter& painter) const;

  std::shared_ptr<const Mesh> m_mesh;
  std::shared_ptr<const Shadows> m_shadows;
  std::optional<std::size_t> m_target;
  std::optional<Stick> m_sight;
  std::optional<Shadows::Caster> m_caster;
  Vec m_sun; // While it is dragged, it is ahead of the shadows.
  bool m_holds_sun = false;
  Drawing m_drawing; // The first layer has the caster, and the last the mesh.
  std::unique_ptr<Gl_renderer> m_renderer;
  QImage m_image; // Null when it is out of date.
};

} // namespace viewer

#endif // LTS_VIEWER_MESH_VIEW_H
