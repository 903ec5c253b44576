#ifndef LTS_VIEWER_CAMERA_H
#define LTS_VIEWER_CAMERA_H

#include "geometry.h"

#include <QLineF>
#include <QRectF>

#include <optional>
#include <tuple>

namespace viewer {

// How far along a stroke its nearest point to `p` is.
inline double nearest_share(const QPointF& p, const QPointF& from, const QPointF& to) {
  const double size = QPointF::dotProduct(to - from, to - from);
  return size > 0 ? std::clamp(QPointF::dotProduct(p - from, to - from) / size, 0.0, 1.0) : 0;
}

inline double distance(const QPointF& p, const QPointF& from, const QPointF& to) {
  const QPointF gap = from + (to - from) * nearest_share(p, from, to) - p;
  return std::hypot(gap.x(), gap.y());
}

// An orthographic camera that orbits `target`, with the z-axis up. At zoom 1 the unit ball fills the viewport.
struct Camera {
  double yaw = 0.5, pitch = 0.35, zoom = 1;
  Vec target;
  QRectF viewport;

  Vec toward_eye() const { return {std::cos(pitch) * std::cos(yaw), std::cos(pitch) * std::sin(yaw), std::sin(pitch)}; }
  Vec right() const { return {-std::sin(yaw), std::cos(yaw), 0}; }
  Vec up() const { return cross(toward_eye(), right()); }
  double scale() const { return zoom * std::max(1.0, std::min(viewport.width(), viewport.height())) / 2; }

  QPointF project(const Vec& p) const {
    return viewport.center() + QPointF(dot(p - target, right()), -dot(p - target, up())) * scale();
  }

  // The part near the viewport, if any: QPainter is very slow on a wide stroke that runs far beyond it.
  std::optional<QLineF> project_near(const Stick& stick) const {
    const QPointF from = project(stick.from), step = project(stick.to) - from;
    const QRectF box = viewport.adjusted(-40, -40, 40, 40);
    double enter = 0, leave = 1;
    for (const auto& [low, high, speed] : {std::tuple(box.left() - from.x(), box.right() - from.x(), step.x()),
                                           {box.top() - from.y(), box.bottom() - from.y(), step.y()}}) {
      if (speed == 0 && (low > 0 || high < 0)) return {};
      if (speed == 0) continue;
      enter = std::max(enter, std::min(low / speed, high / speed));
      leave = std::min(leave, std::max(low / speed, high / speed));
    }
    if (enter > leave) return {};
    return QLineF(from + step * enter, from + step * leave);
  }

  // The point at the depth of the target.
  Vec unproject(const QPointF& p) const {
    const QPointF offset = (p - viewport.center()) / scale();
    return target + right() * offset.x() - up() * offset.y();
  }

  void orbit(const QPointF& drag) {
    constexpr double quarter_turn = 1.5707963267948966, radians_per_pixel = 0.008;
    yaw -= drag.x() * radians_per_pixel;
    pitch = std::clamp(pitch + drag.y() * radians_per_pixel, -quarter_turn, quarter_turn);
  }

  void pan(const QPointF& drag) { target = unproject(viewport.center() - drag); }

  void zoom_about(const QPointF& p, double factor, double most) {
    const Vec fixed = unproject(p);
    zoom = std::clamp(zoom * factor, 0.2, most);
    target = target + fixed - unproject(p);
  }
};

} // namespace viewer

#endif // LTS_VIEWER_CAMERA_H
