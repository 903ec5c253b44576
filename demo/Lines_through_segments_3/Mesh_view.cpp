#include "Mesh_view.h"

#include <QMouseEvent>

namespace viewer {

namespace {
constexpr QRgb unshaded = 0xe4e0d6, sight_color = 0x00a65a, caster_color = 0x00b4d8, sun_color = 0xffb300;
constexpr double sun_radius = 11, reach = 5; // in pixels
constexpr double lift = 0.1;                 // of a placed point, in radii of the scene
constexpr double oversampling = 2;           // smooths the rims of faces
} // namespace

Mesh_view::Mesh_view() : m_renderer(Gl_renderer::create()) {
  setAccessibleName("Shadows");
  m_drawing[input_layer].hides_backs = true;
  m_camera.yaw = -1.03;
  m_camera.pitch = 0.6;
  upload();
}

void Mesh_view::set_scene(std::shared_ptr<const Mesh> mesh, std::shared_ptr<const Shadows> shadows) {
  const bool is_new = mesh != m_mesh;
  m_mesh = std::move(mesh);
  m_shadows = std::move(shadows);
  Layer& layer = m_drawing[input_layer];
  layer.facets.clear();
  layer.ribbons.clear();
  const auto add = [&](const Mesh::Triangle& t, QRgb color) {
    layer.facets.push_back({t.corners, {t.normal, t.normal, t.normal}, translucent(color, 255).rgba()});
  };
  if (m_shadows) {
    for (const Shadows::Piece& piece : m_shadows->pieces()) add(piece, Shadows::color_of(piece.shade));
    if (!m_holds_sun) m_sun = m_shadows->point();
  } else {
    for (const Mesh::Triangle& triangle : m_mesh->triangles()) add(triangle, unshaded);
  }
  for (const Stick& crease : m_mesh->creases())
    layer.ribbons.push_back({crease, translucent(colors::swept, 150).rgba(), 0.8});
  set_target({}, {});
  set_caster({});
  if (is_new) fit();
}

void Mesh_view::set_target(std::optional<std::size_t> face, std::optional<Stick> sight) {
  m_target = face;
  m_sight = sight;
  update();
}

void Mesh_view::set_caster(std::optional<Shadows::Caster> caster) {
  m_caster = std::move(caster);
  m_drawing[0] = {};
  if (m_caster) m_drawing[0].add(m_caster->shape, caster_color, 0.4, 1, 2, 8);
  upload();
}

void Mesh_view::set_hides_backs(bool hides_backs) {
  m_drawing[input_layer].hides_backs = hides_backs;
  upload();
}

void Mesh_view::upload() {
  if (m_renderer) m_renderer->upload(m_drawing);
  invalidate();
}

std::vector<Vec> Mesh_view::extent() const {
  std::vector<Vec> points;
  if (!m_mesh) return points;
  for (const std::vector<Mesh::Outline>* outlines : {&m_mesh->faces(), &m_mesh->lamp()})
    for (const Mesh::Outline& outline : *outlines) points.insert(points.end(), outline.begin(), outline.end());
  return points;
}

void Mesh_view::invalidate() {
  m_image = {};
  update();
}

std::pair<const Mesh::Triangle*, Vec> Mesh_view::hit(const QPointF& position) const {
  const Vec eye = m_camera.toward_eye(), origin = m_camera.unproject(position);
  const Mesh::Triangle* nearest = nullptr;
  double height = -HUGE_VAL;
  for (const Mesh::Triangle& triangle : m_mesh->triangles()) {
    const auto& [a, b, c] = triangle.corners;
    const double facing = dot(triangle.normal, eye);
    if (facing == 0 || (facing < 0 && m_drawing[input_layer].hides_backs)) continue;
    const auto passes = [&](const Vec& p, const Vec& q) {
      return facing * dot(cross(p - origin, q - origin), eye) >= 0;
    };
    const double here = dot(a - origin, triangle.normal) / facing;
    if (here <= height || !passes(a, b) || !passes(b, c) || !passes(c, a)) continue;
    height = here;
    nearest = &triangle;
  }
  return {nearest, origin + eye * height};
}

// Among the borders of that face. A curved one wins a close call, since it starts where straight ones end.
std::optional<std::size_t> Mesh_view::border_at(const QPointF& position, const Mesh::Triangle& triangle) const {
  std::optional<std::size_t> nearest;
  double least = reach;
  for (std::size_t k = 0; m_shadows && k < m_shadows->borders().size(); ++k) {
    const Shadows::Border& border = m_shadows->borders()[k];
    for (std::size_t i = 1; border.face == triangle.face && i < border.points.size(); ++i) {
      const double gap =
          distance(position, m_camera.project(border.points[i - 1]), m_camera.project(border.points[i])) -
          (border.is_curved ? 1 : 0);
      if (gap < least) least = gap, nearest = k;
    }
  }
  return nearest;
}

void Mesh_view::click(const QPointF& position) {
  if (!m_mesh) return;
  const auto [triangle, point] = hit(position);
  if (triangle == nullptr) return emit nothing_clicked();
  if (const std::optional<std::size_t> border = border_at(position, *triangle)) return emit border_clicked(*border);
  emit face_clicked(triangle->face,
                    point + triangle->normal * std::copysign(lift, dot(triangle->normal, m_camera.toward_eye())));
}

void Mesh_view::hover(const QPointF& position) {
  const Mesh::Triangle* triangle = m_shadows ? hit(position).first : nullptr;
  const bool is_on_border = triangle != nullptr && border_at(position, *triangle);
  setCursor(is_on_sun(position) ? Qt::OpenHandCursor : is_on_border ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

QPointF Mesh_view::sun_on_screen() const {
  return QRectF(rect()).center() + QPointF(dot(m_sun, m_camera.right()), -dot(m_sun, m_camera.up())) * globe_radius();
}

bool Mesh_view::is_on_sun(const QPointF& position) const {
  return m_shadows && m_shadows->light().kind == Light::SUN &&
         QLineF(position, sun_on_screen()).length() < sun_radius + reach;
}

void Mesh_view::mousePressEvent(QMouseEvent* event) {
  m_holds_sun = event->button() == Qt::LeftButton && is_on_sun(event->position());
  Orbit_view::mousePressEvent(event);
}

// The sun stays on the half of the globe on which it is, just short of the rim.
void Mesh_view::mouseMoveEvent(QMouseEvent* event) {
  if (!m_holds_sun) return Orbit_view::mouseMoveEvent(event);
  const QPointF offset = (event->position() - QRectF(rect()).center()) / globe_radius();
  const Vec eye = m_camera.toward_eye(), across = m_camera.right() * offset.x() - m_camera.up() * offset.y();
  m_sun = unit(across + eye * std::copysign(std::sqrt(std::max(1e-4, 1 - dot(across, across))), dot(m_sun, eye)));
  update();
  emit sun_dragged(m_sun);
}

void Mesh_view::mouseReleaseEvent(QMouseEvent* event) {
  if (!std::exchange(m_holds_sun, false)) Orbit_view::mouseReleaseEvent(event);
}

void Mesh_view::paintEvent(QPaintEvent*) {
  QPainter painter(this);
  if (!m_renderer) return paint_vectors(painter);
  if (m_image.isNull()) {
    Visibility visibility{};
    visibility[0] = visibility[input_layer] = true;
    m_renderer->begin(m_camera, visibility, std::max(oversampling, devicePixelRatioF()));
    m_renderer->add_elements(0, 1, 1);
    m_image = m_renderer->finish();
  }
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(rect(), m_image);
  paint_marks(painter);
}

// With no depth test, the creases would show through the faces.
void Mesh_view::paint_vectors(QPainter& painter) {
  painter.fillRect(rect(), Qt::white);
  Layer{{}, m_drawing[input_layer].facets, m_drawing[input_layer].hides_backs}.paint(painter, m_camera);
  m_drawing[0].paint(painter, m_camera);
  paint_marks(painter);
}

void Mesh_view::paint_marks(QPainter& painter) const {
  painter.setRenderHint(QPainter::Antialiasing);
  paint_axes(painter);
  if (!m_shadows) return;
  const auto paint_outline = [&](const Mesh::Outline& outline) {
    QPolygonF corners;
    for (const Vec& corner : outline) corners << m_camera.project(corner);
    painter.drawPolygon(corners);
  };
  const Light& light = m_shadows->light();
  painter.setPen(round_pen(colors::picked, 2.5));
  painter.setBrush(Qt::white);
  if (light.kind == Light::POINT) painter.drawEllipse(m_camera.project(m_shadows->point()), 6, 6);
  if (light.kind == Light::FACE) paint_outline(m_mesh->faces()[light.face]);
  if (light.kind == Light::LAMP) std::for_each(m_mesh->lamp().begin(), m_mesh->lamp().end(), paint_outline);
  if (light.kind == Light::SUN) {
    painter.setBrush(QColor(sun_color));
    painter.drawEllipse(sun_on_screen(), sun_radius, sun_radius);
  }
  for (std::size_t k = 0; m_caster && k < m_caster->edges.size(); ++k) {
    painter.setPen(round_pen(segment_rgb(k), 4));
    if (const std::optional<QLineF> line = m_camera.project_near(m_caster->edges[k])) painter.drawLine(*line);
    paint_badge(painter, m_camera.project(m_caster->edges[k].at(0.5)) + QPointF(12, -12), QString::number(k),
                segment_rgb(k), true);
  }
  painter.setPen(round_pen(sight_color, 2.5));
  painter.setBrush(Qt::NoBrush);
  if (m_target) paint_outline(m_mesh->faces()[*m_target]);
  if (const std::optional<QLineF> line = m_sight ? m_camera.project_near(*m_sight) : std::nullopt)
    painter.drawLine(*line);
}

} // namespace viewer
