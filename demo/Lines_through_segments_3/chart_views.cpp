#include "Chart_view.h"

namespace viewer {

void Square_view::fit() {
  m_size = 1;
  move_to({0, 0});
}

void Square_view::focus() {
  fit();
  std::vector<double> xs, ys;
  for (std::size_t k = 0; k < chart()->cells(0).size(); ++k) {
    xs.push_back(chart()->vertex(k).x);
    ys.push_back(chart()->vertex(k).y);
  }
  std::sort(xs.begin(), xs.end());
  std::sort(ys.begin(), ys.end());
  const std::size_t low = xs.size() / 6, high = xs.size() - 1 - low;
  const double size = 1.6 * std::max(xs[high] - xs[low], ys[high] - ys[low]);
  if (size > 0.05 || size < 1e-12) return;
  m_size = size;
  move_to({(xs[low] + xs[high] - size) / 2, (ys[low] + ys[high] - size) / 2});
}

void Square_view::move_to(const Spot& corner) {
  m_corner = {std::clamp(corner.x, 0.0, 1 - m_size), std::clamp(corner.y, 0.0, 1 - m_size)};
  invalidate();
}

QPointF Square_view::to_screen(const Spot& spot) const {
  return frame().bottomLeft() + QPointF(spot.x - m_corner.x, m_corner.y - spot.y) * (frame().width() / m_size);
}

std::optional<Spot> Square_view::from_screen(const QPointF& position) const {
  const QPointF offset = (position - frame().bottomLeft()) * (m_size / frame().width());
  return Spot{m_corner.x + offset.x(), m_corner.y - offset.y()};
}

Chart::Window Square_view::window() const {
  return {m_corner, {m_corner.x + m_size, m_corner.y + m_size}, 0.15 * m_size / frame().width()};
}

void Square_view::drag(const QPointF& step, bool) {
  const double pixel = m_size / frame().width();
  move_to({m_corner.x - step.x() * pixel, m_corner.y + step.y() * pixel});
}

void Square_view::zoom(const QPointF& fixed, double factor) {
  constexpr double smallest = 1e-13; // A pixel is then about one rounding step of a double.
  const double size = std::clamp(m_size / (factor * factor), smallest, 1.0);
  const QPointF shift = (fixed - frame().bottomLeft()) / frame().width() * (m_size - size);
  m_size = size;
  move_to({m_corner.x + shift.x(), m_corner.y - shift.y()});
}

void Square_view::paint_ground(QPainter& painter) const {
  const QRectF box = frame();
  const int decimals = m_size == 1 ? 1 : static_cast<int>(2 - std::log10(m_size));
  for (const int axis : {0, 1}) {
    // The t-axis is painted as an s-axis that is turned upright.
    painter.save();
    painter.translate(box.bottomLeft());
    if (axis == 1) painter.rotate(-90);
    const double outward = axis == 0 ? 1 : -1;
    const std::size_t segment = chart()->segments()[axis];
    painter.setPen(round_pen(segment_rgb(segment), 4));
    painter.drawLine(QLineF(0, 11 * outward, box.width(), 11 * outward));
    painter.setPen(QColor(colors::ink));
    const auto row = [&](double offset) { return QRectF(-3, offset * outward - 10, box.width() + 6, 20); };
    const double low = axis == 0 ? m_corner.x : m_corner.y;
    painter.drawText(row(24), Qt::AlignLeft | Qt::AlignVCenter,
                     m_size == 1 ? "0" : QString::number(low, 'f', decimals));
    painter.drawText(row(24), Qt::AlignRight | Qt::AlignVCenter,
                     m_size == 1 ? "1" : QString::number(low + m_size, 'f', decimals));
    painter.drawText(row(m_size == 1 ? 26 : 40), Qt::AlignCenter,
                     QString(m_size == 1 ? "%1, along segment %2" : "%1, along part of segment %2")
                         .arg(axis == 0 ? 's' : 't')
                         .arg(segment));
    painter.restore();
  }
  painter.setClipRect(clip());
  for (std::size_t k = 0; k < chart()->cells(2).size(); ++k) paint_face(painter, face_path(k), chart()->cells(2)[k]);
}

Camera Sphere_view::camera() const {
  Camera camera = m_camera;
  camera.viewport = plot().adjusted(22, 22, -22, -22);
  return camera;
}

void Sphere_view::fit() {
  m_camera = {0.3, 0.25, 1, {}, {}};
  invalidate();
}

void Sphere_view::drag(const QPointF& step, bool is_panning) {
  m_camera = camera();
  if (is_panning)
    m_camera.pan(step);
  else
    m_camera.orbit(step / std::max(1.0, m_camera.zoom));
  invalidate();
}

void Sphere_view::zoom(const QPointF& fixed, double factor) {
  m_camera = camera();
  m_camera.zoom_about(fixed, factor, 5000);
  invalidate();
}

// The nearer of the points of the hemisphere that lie under the position.
std::optional<Spot> Sphere_view::from_screen(const QPointF& position) const {
  const Vec eye = m_camera.toward_eye(), p = camera().unproject(position), across = p - eye * dot(p, eye);
  if (dot(across, across) > 1) return {};
  for (const double side : {1, -1})
    if (const Vec hit = across + eye * (side * std::sqrt(1 - dot(across, across))); hit.x >= 0)
      return Spot{hit.y, hit.z};
  return {};
}

// What lies behind the near side is faint.
double Sphere_view::opacity_at(const Spot& spot) const {
  const Vec p = on_hemisphere(spot), eye = m_camera.toward_eye();
  return dot(p, eye) < 0 && (p - eye * (2 * dot(p, eye))).x > 0 ? 0.3 : 1;
}

void Sphere_view::paint_ground(QPainter& painter) const {
  constexpr double turn = 6.283185307179586;
  constexpr int steps = 180;
  const Camera view = camera();
  const Vec eye = view.toward_eye();
  // The outline follows the sphere's horizon where x >= 0, and elsewhere the rim.
  const Vec pole = Vec{1, 0, 0} - eye * eye.x, bulge = length(pole) > 1e-6 ? unit(pole) : view.right();
  QPolygonF outline;
  for (int k = 0; k < steps; ++k) {
    const double c = std::cos(turn * k / steps), s = std::sin(turn * k / steps);
    outline << view.project(cross(eye, bulge) * c + bulge * (s >= 0 ? s : s * std::abs(eye.x)));
  }
  painter.setClipRect(clip());
  QRadialGradient shading(view.project({}), view.scale(), view.project(view.up() * 0.4 - view.right() * 0.35));
  shading.setStops({{0, Qt::white}, {0.7, QColor(0xeef2f6)}, {1, QColor(0xcdd7e1)}});
  painter.setPen(QColor(0xb4c0cb));
  painter.setBrush(shading);
  painter.drawPolygon(outline);
  // No image has an area but those that cover everything, so all faces are alike.
  QPainterPath whole;
  whole.addPolygon(outline);
  if (!chart()->cells(2).empty()) paint_face(painter, whole, chart()->cells(2)[0]);

  painter.setPen(QPen(translucent(colors::faint, 50), 1));
  for (int circle = 0; circle < 8; ++circle) {
    QPolygonF points;
    for (int k = 0; k <= steps; ++k) {
      const bool is_meridian = circle < 6;
      const double radius = is_meridian ? std::cos(turn * k / steps / 2) : std::sin(turn * (circle - 5) / 12);
      const double angle = is_meridian ? turn * circle / 12 : turn * k / steps;
      points << to_screen({radius * std::cos(angle), radius * std::sin(angle)});
    }
    painter.drawPolyline(points);
  }
  painter.setPen(QColor(colors::faint));
  for (const auto& [name, axis] : {std::pair("x", Vec{1, 0, 0}), {"y", {0, 1, 0}}, {"z", {0, 0, 1}}})
    painter.drawText(badge_box(painter, view.project(axis * 1.09), name), Qt::AlignCenter, name);
}

} // namespace viewer
