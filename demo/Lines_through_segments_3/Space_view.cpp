#include "Space_view.h"

#include "Chart.h"

#include <QElapsedTimer>

namespace viewer {

namespace {
constexpr double seconds_per_step = 0.018;
constexpr std::size_t lines_always_drawn = 500, most_labels = 60, most_dotted_lines = 20, most_junction_dots = 300,
                      most_dots = 5000;
} // namespace

Space_view::Space_view() : m_renderer(Gl_renderer::create()) {
  setAccessibleName("Space");
  m_visibility.fill(true);
  m_refiner.setSingleShot(true);
  connect(&m_refiner, &QTimer::timeout, this, &Space_view::refine);
}

void Space_view::set_scene(std::shared_ptr<const Input> input, const Answer* answer) {
  m_input = std::move(input);
  m_drawing[input_layer] = layer_of(*m_input);
  for (std::size_t kind = 0; kind < kind_count; ++kind) m_drawing[kind] = answer ? layer_of(*answer, kind) : Layer();
  m_contacts.clear();
  if (answer && answer->count(0) <= most_dotted_lines && m_input->polytopes().empty())
    for (std::size_t row = 0; row < answer->drawn(0).size(); ++row)
      for (const std::size_t number : answer->generators(row)) {
        const Stick& segment = m_input->segments()[number];
        m_contacts.push_back(segment.at(contact(answer->shape(row).lines[0], segment)));
      }
  if (m_renderer) m_renderer->upload(m_drawing);
  m_share_per_step = 0;
  invalidate();
}

void Space_view::set_visible(std::size_t layer, bool is_visible) {
  m_visibility[layer] = is_visible;
  invalidate();
}

std::vector<Vec> Space_view::extent() const {
  std::vector<Vec> ends;
  if (m_input)
    for (const Stick& segment : m_input->segments()) ends.insert(ends.end(), {segment.from, segment.to});
  return ends;
}

void Space_view::click(const QPointF& position) {
  const auto nearest = [&](std::size_t count, double reach, const auto& stick_of) {
    std::optional<std::size_t> best;
    for (std::size_t k = 0; k < count; ++k) {
      const Stick stick = stick_of(k);
      const double gap = distance(position, m_camera.project(stick.from), m_camera.project(stick.to));
      if (gap >= reach) continue;
      reach = gap;
      best = k;
    }
    return best;
  };
  if (!m_input || !m_visibility[input_layer]) return emit nothing_clicked();
  const std::vector<Vec>& junctions = m_marks.junctions;
  if (const auto k = nearest(junctions.size(), 6, [&](std::size_t j) { return Stick{junctions[j], junctions[j]}; }))
    return emit junction_clicked(*k);
  if (const auto k = nearest(m_input->segments().size(), 9, [&](std::size_t s) { return m_input->segments()[s]; }))
    return emit segment_clicked(*k);
  emit nothing_clicked();
}

void Space_view::invalidate() {
  m_image = {};
  m_refiner.stop();
  update();
}

void Space_view::add_timed_elements(double from, double to, double boost) {
  QElapsedTimer clock;
  clock.start();
  m_renderer->add_elements(from, to, boost);
  const double share_in_time = (to - from) * seconds_per_step / (1e-9 * static_cast<double>(clock.nsecsElapsed() + 1));
  std::size_t count = 1;
  for (std::size_t kind = 0; kind < kind_count; ++kind) count += m_drawing[kind].ribbons.size();
  m_share_per_step = std::min(1.0, std::max((m_share_per_step + std::min(share_in_time, 2.0)) / 2,
                                            lines_always_drawn / static_cast<double>(count)));
}

// While the view moves, it shows as many elements as there is time for. The rest follow in `refine()`.
void Space_view::render_preview() {
  m_share_refined = 1;
  if (!m_renderer) {
    m_image = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
    m_image.setDevicePixelRatio(devicePixelRatioF());
    QPainter painter(&m_image);
    return paint_layers(painter);
  }
  m_renderer->begin(m_camera, m_visibility, devicePixelRatioF());
  if (m_share_per_step == 0) add_timed_elements(0, 0, 1);
  const double share = m_share_per_step;
  add_timed_elements(0, share, 1 / std::sqrt(share));
  m_image = m_renderer->finish();
  if (share == 1) return;
  m_share_refined = 0;
  m_refiner.start(120);
}

void Space_view::refine() {
  if (m_share_refined == 1) return;
  if (m_share_refined == 0) m_renderer->begin(m_camera, m_visibility, devicePixelRatioF());
  const double from = m_share_refined;
  m_share_refined = std::min(1.0, from + m_share_per_step);
  add_timed_elements(from, m_share_refined, 1);
  if (m_share_refined < 1) return m_refiner.start(0);
  m_image = m_renderer->finish();
  update();
}

void Space_view::settle() {
  if (m_image.isNull()) render_preview();
  while (m_share_refined < 1) refine();
}

void Space_view::paintEvent(QPaintEvent*) {
  if (m_image.isNull()) render_preview();
  QPainter painter(this);
  painter.drawImage(0, 0, m_image);
  paint_marks(painter);
}

void Space_view::paint_vectors(QPainter& painter) {
  paint_layers(painter);
  paint_marks(painter);
}

void Space_view::paint_layers(QPainter& painter) const {
  painter.fillRect(rect(), Qt::white);
  if (m_visibility[input_layer]) Layer{{}, m_drawing[input_layer].facets}.paint(painter, m_camera);
  for (std::size_t kind = kind_count; kind-- > 0;)
    if (m_visibility[kind]) m_drawing[kind].paint(painter, m_camera);
  if (m_visibility[input_layer]) Layer{m_drawing[input_layer].ribbons, {}}.paint(painter, m_camera);
}

void Space_view::paint_marks(QPainter& painter) const {
  if (!m_input) return;
  painter.setRenderHint(QPainter::Antialiasing);
  if (!m_marks.picked.shape.lines.empty()) painter.fillRect(rect(), QColor(255, 255, 255, 95));
  if (m_visibility[input_layer]) {
    // A segment that is too short to be seen gets a dot.
    for (std::size_t k = 0; k < std::min(m_input->segments().size(), most_dots); ++k)
      if (length(m_input->segments()[k].step()) * m_camera.scale() < 3 && m_input->polytopes().empty())
        paint_segment(painter, k);
    for (const std::size_t number : m_marks.pair) paint_segment(painter, number);
    painter.setPen(round_pen(kind_color(0), 6.5));
    for (const Vec& point : m_contacts)
      if (m_visibility[0]) painter.drawPoint(m_camera.project(point));
  }
  paint_highlight(painter, m_marks.picked, colors::picked);
  paint_highlight(painter, m_marks.swept, colors::swept);
  if (m_visibility[input_layer]) {
    painter.setBrush(Qt::white);
    for (std::size_t k = 0; k < m_marks.junctions.size(); ++k) {
      const bool is_chosen = k == m_marks.junction;
      const double radius = is_chosen ? 6 : m_marks.junctions.size() > 20 ? 2.5 : 3.5;
      painter.setPen(QPen(QColor(colors::ink), is_chosen ? 2.8 : 1.2));
      if (is_chosen || (m_marks.junctions.size() <= most_junction_dots && m_input->polytopes().empty()))
        painter.drawEllipse(m_camera.project(m_marks.junctions[k]), radius, radius);
    }
    paint_labels(painter);
  }
  paint_axes(painter);
}

void Space_view::paint_segment(QPainter& painter, std::size_t number) const {
  const Stick& segment = m_input->segments()[number];
  const std::optional<QLineF> visible = m_camera.project_near(segment);
  if (!visible) return;
  const QLineF line(visible->p1(), visible->p2() + QPointF(0.01, 0));
  const double width = m_drawing[input_layer].ribbons[number].width + (length(segment.step()) == 0 ? 5
                                                                       : line.length() < 3         ? 2
                                                                                                   : 0);
  if (has(m_marks.pair, number)) {
    painter.setPen(round_pen(colors::ink, width + 3));
    painter.drawLine(line);
  }
  painter.setPen(round_pen(segment_rgb(number), width));
  painter.drawLine(line);
  if (!has(m_marks.pair, number) || line.length() < 30) return;
  // The arrow shows which way s or t grows.
  const QPointF along = (line.p2() - line.p1()) / line.length(), across(-along.y(), along.x());
  painter.setPen(round_pen(colors::ink, 1.5));
  painter.setBrush(QColor(segment_rgb(number)));
  painter.drawPolygon(
      QPolygonF{line.p2() + along * 10, line.p2() - along * 12 + across * 8, line.p2() - along * 12 - across * 8});
}

void Space_view::paint_highlight(QPainter& painter, const Highlight& highlight, QRgb color) const {
  for (const std::size_t number : highlight.generators) paint_segment(painter, number);
  const bool is_single = highlight.shape.lines.size() == 1;
  Layer layer;
  layer.add(highlight.shape, color, highlight.shape.is_ruled ? 0.35 : 0.1, is_single ? 1 : 0.75, is_single ? 2.8 : 1.4,
            4);
  if (is_single) layer.ribbons[0].stick = highlight.shape.lines[0].lengthened(0.25);
  layer.paint(painter, m_camera);
  if (!is_single) return;
  painter.setPen(QPen(Qt::white, 1.5));
  painter.setBrush(QColor(color));
  for (const std::size_t number : highlight.generators) {
    const Stick& segment = m_input->segments()[number];
    painter.drawEllipse(m_camera.project(segment.at(contact(highlight.shape.lines[0], segment))), 5, 5);
  }
}

void Space_view::paint_labels(QPainter& painter) const {
  std::vector<QRectF> taken;
  // A label goes beyond an end of its stick, at the first place that no other label covers.
  const auto label = [&](const Stick& stick, const QString& text, QRgb color, bool is_filled, bool may_flip) {
    const QLineF line(m_camera.project(stick.from), m_camera.project(stick.to));
    const QPointF along = line.length() < 1 ? QPointF(0.7, 0.7) : (line.p2() - line.p1()) / line.length();
    const QSizeF half = badge_box(painter, {}, text).size() / 2;
    const double gap = 10 + std::abs(along.x()) * half.width() + std::abs(along.y()) * half.height();
    for (int attempt = 0; attempt < 6; ++attempt) {
      const int row = attempt / 2;
      const QPointF offset = along * (gap + 19 * row);
      QPointF center = may_flip && attempt % 2 == 1 ? line.p1() - offset : line.p2() + offset;
      if (rect().contains(line.p2().toPoint()))
        center.setX(std::clamp(center.x(), half.width() + 2, width() - half.width() - 2));
      const QRectF box = badge_box(painter, center, text);
      if (std::any_of(taken.begin(), taken.end(), [&](const QRectF& other) { return other.intersects(box); })) continue;
      taken.push_back(box);
      return paint_badge(painter, center, text, color, is_filled);
    }
  };
  const std::vector<Stick>& segments = m_input->segments();
  if (m_marks.junction && *m_marks.junction < m_marks.junctions.size()) {
    const Vec& junction = m_marks.junctions[*m_marks.junction];
    label({junction, junction}, "Ξ", colors::ink, true, false);
  }
  for (std::size_t k = 0; k < m_marks.pair.size(); ++k) {
    const std::size_t number = m_marks.pair[k];
    label(segments[number], QString("%1: %2").arg(number).arg(k == 0 ? 's' : 't'), segment_rgb(number), true, false);
  }
  const bool labels_all = segments.size() <= most_labels && m_input->polytopes().empty();
  for (std::size_t k = 0; k < segments.size() && taken.size() <= 2 * most_labels; ++k) {
    const bool is_lit = has(m_marks.picked.generators, k) || has(m_marks.swept.generators, k);
    if ((is_lit || labels_all) && !has(m_marks.pair, k))
      label(segments[k], QString::number(k), segment_rgb(k), is_lit, true);
  }
  for (std::size_t k = 0; k < std::min(m_input->polytopes().size(), most_labels); ++k) {
    QPolygonF corners;
    for (const std::vector<Vec>& face : m_input->polytopes()[k])
      for (const Vec& corner : face) corners << m_camera.project(corner);
    paint_badge(painter, corners.boundingRect().center(), QString("P%1").arg(k), colors::faint, false);
  }
}

} // namespace viewer
