#include "Mesh_view.h"

namespace viewer {

namespace {
constexpr QRgb unshaded = 0xe4e0d6, sight_color = 0x00a65a;
constexpr double lift = 0.1;       // of a placed point, in radii of the scene
constexpr double oversampling = 2; // smooths the rims of faces
} // namespace

Mesh_view::Mesh_view() : m_renderer(Gl_renderer::create()) {
  setAccessibleName("Shadows");
  m_drawing[input_layer].hides_backs = true;
  m_camera.yaw = 0.65;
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
  for (const auto& [corners, normal, face] : m_mesh->triangles()) {
    const QRgb color = m_shadows ? Shadows::color_of(m_shadows->shades()[face]) : unshaded;
    layer.facets.push_back({corners, {normal, normal, normal}, translucent(color, 255).rgba()});
  }
  for (const Stick& crease : m_mesh->creases())
    layer.ribbons.push_back({crease, translucent(colors::swept, 150).rgba(), 0.8});
  set_target({}, {});
  upload();
  if (is_new) fit();
}

void Mesh_view::set_target(std::optional<std::size_t> face, std::optional<Stick> sight) {
  m_target = face;
  m_sight = sight;
  update();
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

void Mesh_view::click(const QPointF& position) {
  if (!m_mesh) return;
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
  if (nearest == nullptr) return emit nothing_clicked();
  emit face_clicked(nearest->face,
                    origin + eye * height + nearest->normal * std::copysign(lift, dot(nearest->normal, eye)));
}

void Mesh_view::paintEvent(QPaintEvent*) {
  QPainter painter(this);
  if (!m_renderer) return paint_vectors(painter);
  if (m_image.isNull()) {
    Visibility visibility{};
    visibility[input_layer] = true;
    m_renderer->begin(m_camera, visibility, std::max(oversampling, devicePixelRatioF()));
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
  painter.setPen(round_pen(sight_color, 2.5));
  painter.setBrush(Qt::NoBrush);
  if (m_target) paint_outline(m_mesh->faces()[*m_target]);
  if (const std::optional<QLineF> line = m_sight ? m_camera.project_near(*m_sight) : std::nullopt)
    painter.drawLine(*line);
}

} // namespace viewer
