#include "Drawing.h"

#include "Canvas.h"
#include "Chart.h"

#include <random>

namespace viewer {

namespace {

QRgb with_opacity(QRgb color, double opacity) { return translucent(color, qRound(255 * opacity)).rgba(); }

void add_polygon(Layer& layer, const std::vector<Vec>& polygon, QRgb color) {
  Vec center;
  for (const Vec& corner : polygon) center = center + corner * (1.0 / static_cast<double>(polygon.size()));
  for (std::size_t k = 0; k < polygon.size(); ++k) {
    const Vec &from = polygon[k], &to = polygon[(k + 1) % polygon.size()];
    const Vec normal = unit(cross(from - center, to - center));
    layer.facets.push_back({{center, from, to}, {normal, normal, normal}, color});
  }
}

// Each ruling is halved at the apex, where a fan's two wings meet.
void add_surface(Layer& layer, const Shape& shape, QRgb color, int detail) {
  const auto point = [&](std::size_t k, int column) {
    const Stick& line = shape.lines[k];
    const Stick half{shape.apex.empty() ? line.at(0.5) : shape.apex[0], column < 0 ? line.from : line.to};
    return half.at(std::abs(column) / static_cast<double>(detail));
  };
  const auto normal = [&](std::size_t k, int column) {
    const std::size_t before = k == 0 ? 0 : k - 1, after = std::min(k + 1, shape.lines.size() - 1);
    const Vec across = shape.apex.empty() ? point(after, column) - point(before, column)
                                          : unit(shape.lines[after].step()) - unit(shape.lines[before].step());
    return unit(cross(shape.lines[k].step(), across));
  };
  for (std::size_t k = 0; k + 1 < shape.lines.size(); ++k)
    for (int c = -detail; c < detail; ++c)
      for (const auto& [row, column] : {std::pair(k + 1, c), std::pair(k, c + 1)})
        layer.facets.push_back({{point(k, c), point(row, column), point(k + 1, c + 1)},
                                {normal(k, c), normal(row, column), normal(k + 1, c + 1)},
                                color});
}

} // namespace

QRgb kind_color(std::size_t kind) {
  constexpr std::array<QRgb, kind_count> palette{0x2b3a4a, 0xf08c1a, 0x3d8fd6, 0x46a758, 0x9a6bd0, 0xd6455d, 0x12a5a0};
  return palette[kind];
}

void Layer::add(const Shape& shape, QRgb color, double surface_opacity, double line_opacity, double width, int detail) {
  for (const std::vector<Vec>& polygon : shape.polygons)
    add_polygon(*this, polygon, with_opacity(color, surface_opacity));
  if (!shape.is_ruled) {
    for (const Stick& line : shape.lines)
      ribbons.push_back(
          {line.lengthened(std::min(0.1, 0.15 * length(line.step()))), with_opacity(color, line_opacity), width});
    return;
  }
  add_surface(*this, shape, with_opacity(color, surface_opacity), detail);
  const QRgb dark = QColor(color).darker(140).rgb();
  for (std::size_t k = 0; k < shape.lines.size(); k += 4) {
    const bool is_end = k == 0 || k + 1 == shape.lines.size();
    ribbons.push_back({shape.lines[k], with_opacity(dark, line_opacity * (is_end ? 1 : 0.45)), is_end ? width : 1});
  }
}

void Layer::paint(QPainter& painter, const Camera& camera) const {
  const Vec eye = camera.toward_eye();
  std::vector<std::pair<double, const Facet*>> by_depth;
  by_depth.reserve(facets.size());
  for (const Facet& f : facets)
    if (!hides_backs || dot(f.normals[0], eye) > 0)
      by_depth.emplace_back(dot(f.corners[0] + f.corners[1] + f.corners[2], eye), &f);
  std::sort(by_depth.begin(), by_depth.end());
  painter.setPen(Qt::NoPen);
  painter.setRenderHint(QPainter::Antialiasing, false); // It would show the seams.
  for (const auto& [depth, facet] : by_depth) {
    std::array<QPointF, 3> corners;
    for (int k = 0; k < 3; ++k) corners[k] = camera.project(facet->corners[k]);
    painter.setBrush(QColor::fromRgba(facet->color).darker(qRound(135 - 35 * std::abs(dot(facet->normals[0], eye)))));
    painter.drawConvexPolygon(corners.data(), 3);
  }
  painter.setRenderHint(QPainter::Antialiasing);
  for (const Ribbon& ribbon : ribbons) {
    painter.setPen(round_pen(QColor::fromRgba(ribbon.color), ribbon.width));
    if (const std::optional<QLineF> line = camera.project_near(ribbon.stick)) painter.drawLine(*line);
  }
}

Layer layer_of(const Input& input) {
  Layer layer;
  const std::vector<Stick>& segments = input.segments();
  const double width = !input.polytopes().empty() || segments.size() > 200 ? 2.2 : segments.size() > 30 ? 3.5 : 5.5;
  for (std::size_t k = 0; k < segments.size(); ++k)
    layer.ribbons.push_back({segments[k], with_opacity(segment_rgb(k), 1), width});
  for (const Input::Polytope& polytope : input.polytopes())
    for (const std::vector<Vec>& face : polytope) add_polygon(layer, face, with_opacity(0xf2ede2, 1));
  return layer;
}

Layer layer_of(const Answer& answer, std::size_t kind) {
  Layer layer;
  std::vector<Shape> shapes = answer.drawn(kind);
  std::shuffle(shapes.begin(), shapes.end(), std::minstd_rand());
  // Crowds are faint, so that their density shows.
  const double count = static_cast<double>(std::max<std::size_t>(shapes.size(), 1));
  const bool is_ruled = !shapes.empty() && shapes[0].is_ruled;
  const double line_opacity = std::clamp((kind == 0 || is_ruled ? 4.5 : 1.6) / std::sqrt(count), 0.025, 0.9);
  const double surface_opacity =
      is_ruled ? std::clamp(2.4 / std::sqrt(count), 0.05, 0.5) : std::clamp(0.6 / count, 0.01, 0.2);
  for (const Shape& shape : shapes)
    layer.add(shape, kind_color(kind), surface_opacity, line_opacity, kind == 0 && count <= 40 ? 1.8 : 1.1,
              count > 200 ? 1 : 5);
  return layer;
}

} // namespace viewer
