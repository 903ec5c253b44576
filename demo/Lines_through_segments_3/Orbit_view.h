#ifndef LTS_VIEWER_ORBIT_VIEW_H
#define LTS_VIEWER_ORBIT_VIEW_H

#include "Camera.h"
#include "Canvas.h"

namespace viewer {

// A view of space, whose camera the user turns.
class Orbit_view : public Canvas {
public:
  void look_from(double yaw, double pitch);
  void fit() override;
  const Camera& camera() const { return m_camera; }

protected:
  // The points that `fit()` brings into view.
  virtual std::vector<Vec> extent() const = 0;

  // The picture is out of date.
  virtual void invalidate() = 0;

  void paint_axes(QPainter& painter) const;

  Camera m_camera;

private:
  void drag(const QPointF& step, bool is_panning) override;
  void zoom(const QPointF& fixed, double factor) override;
  void resizeEvent(QResizeEvent*) override;

  bool m_is_fitted = true;
};

inline void Orbit_view::look_from(double yaw, double pitch) {
  m_camera.yaw = yaw;
  m_camera.pitch = pitch;
  fit();
}

inline void Orbit_view::fit() {
  m_camera = {m_camera.yaw, m_camera.pitch, 1, {}, rect()};
  m_is_fitted = true;
  invalidate();
  QPolygonF ends;
  for (const Vec& point : extent()) ends << m_camera.project(point);
  if (ends.empty()) return;
  const QRectF box = ends.boundingRect();
  constexpr double margin = 84;
  m_camera.target = m_camera.unproject(box.center());
  m_camera.zoom = std::min({(width() - margin) / box.width(), (height() - margin) / box.height(), 2.0});
}

inline void Orbit_view::resizeEvent(QResizeEvent*) {
  m_camera.viewport = rect();
  if (m_is_fitted) fit();
  invalidate();
}

inline void Orbit_view::drag(const QPointF& step, bool is_panning) {
  if (is_panning)
    m_camera.pan(step);
  else
    m_camera.orbit(step);
  m_is_fitted = false;
  invalidate();
}

inline void Orbit_view::zoom(const QPointF& fixed, double factor) {
  m_camera.zoom_about(fixed, factor, 50000);
  m_is_fitted = false;
  invalidate();
}

inline void Orbit_view::paint_axes(QPainter& painter) const {
  const Camera corner{m_camera.yaw, m_camera.pitch, 1, {}, QRectF(16, height() - 60, 44, 44)};
  painter.setPen(QColor(colors::faint));
  for (const auto& [name, axis] : {std::pair("x", Vec{1, 0, 0}), {"y", {0, 1, 0}}, {"z", {0, 0, 1}}}) {
    painter.drawLine(corner.project({}), corner.project(axis));
    painter.drawText(badge_box(painter, corner.project(axis * 1.4), name), Qt::AlignCenter, name);
  }
}

} // namespace viewer

#endif // LTS_VIEWER_ORBIT_VIEW_H
