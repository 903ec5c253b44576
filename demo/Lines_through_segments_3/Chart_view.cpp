#include "Chart_view.h"

#include <set>

namespace viewer {

namespace {

constexpr double key_width = 154, key_height = 18;

QPen overlap_pen() {
  QPen pen(QColor(colors::overlap), 3, Qt::SolidLine, Qt::FlatCap);
  pen.setDashPattern({2.4, 1});
  return pen;
}

QBrush hatch() { return {QColor(0xe0a800), Qt::BDiagPattern}; }

void paint_eligible_vertex(QPainter& painter, const QPointF& p, double radius) {
  painter.setPen(QPen(QColor(colors::ink), radius > 3 ? 1.2 : 0.7));
  painter.setBrush(QColor(colors::eligible));
  painter.drawEllipse(p, radius, radius);
}

} // namespace

void Chart_view::set_chart(std::shared_ptr<const Chart> chart, const QString& text) {
  m_chart = std::move(chart);
  m_text = text;
  m_swept.reset();
  set_picked({});
  set_tangents({});
}

void Chart_view::set_picked(std::optional<Cell_id> cell, Trace trace) {
  m_picked_cell = cell;
  m_picked_trace = std::move(trace);
  if (const QPolygonF points = to_polygon(m_picked_trace.spots);
      !std::all_of(points.begin(), points.end(), [&](const QPointF& p) { return clip().contains(p); }))
    fit();
  update();
}

void Chart_view::set_tangents(std::vector<Trace> tangents) {
  m_tangents = std::move(tangents);
  make_legend();
  lay_out();
}

// The legend names only what the chart has.
void Chart_view::make_legend() {
  m_keys.clear();
  if (!m_chart) return;
  if (!m_tangents.empty()) m_keys.push_back({Key::DOT, colors::eligible, "tangent"});
  std::set<std::size_t> counts, segments;
  bool has_overlap = false;
  for (const int dimension : {0, 1, 2}) {
    bool has_eligible = false;
    for (const Cell& cell : m_chart->cells(dimension)) {
      has_eligible |= cell.is_eligible;
      has_overlap |= dimension == 1 && cell.inducers.size() > 1;
      if (dimension == 2) counts.insert(cell.generators.size());
      if (!cell.inducers.empty() && (dimension == 0 || cell.inducers.size() == 1)) segments.insert(cell.inducers[0]);
    }
    const std::array names{"eligible vertex", "eligible edge", "eligible face"};
    if (has_eligible) m_keys.push_back({static_cast<Key::Look>(dimension), colors::eligible, names[dimension]});
  }
  if (has_overlap) m_keys.push_back({Key::DASHES, colors::overlap, "arcs overlap"});
  m_fewest = counts.empty() ? 0 : *counts.begin();
  m_most = counts.empty() ? 0 : *counts.rbegin();
  const std::vector<std::size_t> shades(counts.begin(), counts.end());
  const std::size_t shown = std::min<std::size_t>(shades.size(), 7);
  for (std::size_t k = 0; k < shown; ++k) {
    const std::size_t count = shades[k == 0 ? 0 : k * (shades.size() - 1) / (shown - 1)];
    m_keys.push_back({Key::SHADE, face_rgb(count, m_fewest, m_most),
                      QString(count == 1 ? "face: %1 generator" : "face: %1 generators").arg(count)});
  }
  for (const std::size_t segment : segments)
    m_keys.push_back({Key::ARC, segment_rgb(segment), QString("segment %1").arg(segment)});
}

// The legend goes beside or below the plot, whichever leaves more room.
void Chart_view::lay_out() {
  const double columns = std::max(1.0, std::floor((width() - 20) / key_width));
  const double legend_height = std::min(std::ceil(static_cast<double>(m_keys.size()) / columns), 6.0) * key_height;
  const double beside = std::min<double>(width() - key_width - 8, height());
  const double below = std::min<double>(width(), height() - legend_height - 8);
  if (beside >= below) {
    m_plot = {(width() - key_width - 8 - beside) / 2, (height() - beside) / 2, beside, beside};
    m_legend = {m_plot.right() + 4, m_plot.top() + 6, key_width, beside - 10};
  } else {
    m_plot = {(width() - below) / 2, (height() - legend_height - 8 - below) / 2, below, below};
    m_legend = {20, m_plot.bottom(), columns * key_width, legend_height};
  }
  invalidate();
}

void Chart_view::invalidate() {
  m_image = {};
  m_edges.clear();
  update();
}

void Chart_view::resizeEvent(QResizeEvent*) { lay_out(); }

QPolygonF Chart_view::to_polygon(const Spots& spots) const {
  QPolygonF polygon;
  for (const Spot& spot : spots) polygon << to_screen(spot);
  return polygon;
}

const std::vector<QPolygonF>& Chart_view::edges() const {
  while (m_edges.size() < m_chart->cells(1).size())
    m_edges.push_back(to_polygon(m_chart->edge(m_edges.size(), window())));
  return m_edges;
}

QPainterPath Chart_view::face_path(std::size_t index) const {
  QPainterPath path;
  for (const Spots& cycle : m_chart->face(index, window())) {
    path.addPolygon(to_polygon(cycle));
    path.closeSubpath();
  }
  return path;
}

// A vertex in reach comes before an edge in reach, and that before the face.
std::optional<std::pair<Cell_id, Spot>> Chart_view::cell_at(const QPointF& position) const {
  if (!m_chart || !clip().contains(position)) return {};
  std::optional<std::pair<Cell_id, Spot>> best;
  double reach = 7;
  for (std::size_t k = 0; k < m_chart->cells(0).size(); ++k) {
    const double gap = QLineF(position, to_screen(m_chart->vertex(k))).length();
    if (gap >= reach || m_chart->cells(0)[k].generators.empty()) continue;
    reach = gap;
    best = {{0, k}, m_chart->vertex(k)};
  }
  if (best) return best;
  reach = 5;
  for (std::size_t k = 0; k < edges().size(); ++k) {
    const QPolygonF& points = edges()[k];
    for (qsizetype i = 1; i < points.size() && !m_chart->cells(1)[k].generators.empty(); ++i) {
      const double share = nearest_share(position, points[i - 1], points[i]);
      const double gap = distance(position, points[i - 1], points[i]);
      if (gap >= reach) continue;
      reach = gap;
      const Spots curve = m_chart->edge(k, window());
      const Spot &p = curve[i - 1], &q = curve[i];
      best = {{1, k}, {p.x + (q.x - p.x) * share, p.y + (q.y - p.y) * share}};
    }
  }
  if (best) return best;
  if (const std::optional<Spot> spot = from_screen(position))
    if (const std::optional<std::size_t> face = m_chart->face_at(*spot)) return {{{2, *face}, *spot}};
  return {};
}

void Chart_view::click(const QPointF& position) {
  if (const auto found = cell_at(position)) return emit cell_clicked(found->first);
  emit nothing_clicked();
}

void Chart_view::hover(const QPointF& position) {
  const auto found = cell_at(position);
  if (!found) return leaveEvent(nullptr);
  m_swept = found->second;
  update();
  emit swept(found->second, found->first);
}

void Chart_view::leaveEvent(QEvent*) {
  if (!m_swept) return;
  m_swept.reset();
  update();
  emit sweep_ended();
}

void Chart_view::paintEvent(QPaintEvent*) {
  if (m_image.isNull()) {
    m_image = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
    m_image.setDevicePixelRatio(devicePixelRatioF());
    QPainter painter(&m_image);
    paint_chart(painter);
  }
  QPainter painter(this);
  painter.drawImage(0, 0, m_image);
  paint_marks(painter);
}

void Chart_view::paint_vectors(QPainter& painter) {
  paint_chart(painter);
  paint_marks(painter);
}

void Chart_view::paint_chart(QPainter& painter) const {
  painter.fillRect(rect(), Qt::white);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setFont(font());
  if (!m_chart) {
    painter.setPen(QColor(colors::faint));
    return painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, m_text);
  }
  paint_legend(painter);
  painter.save();
  paint_ground(painter);
  painter.setClipRect(clip());
  painter.setPen(round_pen(colors::eligible, 7));
  for (const Trace& tangent : m_tangents) paint_trace(painter, tangent);
  painter.setPen(QColor(colors::faint));
  if (m_chart->is_blank()) painter.drawText(clip(), Qt::AlignCenter, "None of these lines\nmeets another segment.");
  paint_edges(painter);
  paint_vertices(painter);
  painter.setOpacity(1);
  for (const Trace& tangent : m_tangents)
    if (tangent.spots.size() == 1) paint_eligible_vertex(painter, to_screen(tangent.spots[0]), 4.2);
  painter.restore();
}

void Chart_view::paint_face(QPainter& painter, const QPainterPath& path, const Cell& face) const {
  if (face.generators.size() > m_fewest)
    painter.fillPath(path, QColor(face_rgb(face.generators.size(), m_fewest, m_most)));
  if (face.is_eligible) painter.fillPath(path, hatch());
}

void Chart_view::paint_edges(QPainter& painter) const {
  const std::vector<Cell>& cells = m_chart->cells(1);
  const bool is_crowded = cells.size() > 300;
  const auto stroke = [&](std::size_t k) {
    if (m_chart->is_spherical()) {
      const Spots curve = m_chart->edge(k, window());
      painter.setOpacity(opacity_at(curve[curve.size() / 2]));
    }
    painter.drawPolyline(edges()[k]);
  };
  painter.setPen(round_pen(colors::eligible, is_crowded ? 4 : 7));
  for (std::size_t k = 0; k < cells.size(); ++k)
    if (cells[k].is_eligible) stroke(k);
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Numbers& inducers = cells[k].inducers;
    painter.setPen(inducers.empty()      ? round_pen(colors::faint, 1)
                   : inducers.size() > 1 ? overlap_pen()
                                         : round_pen(segment_rgb(inducers[0]), is_crowded ? 1.2 : 2.2));
    stroke(k);
  }
}

void Chart_view::paint_vertices(QPainter& painter) const {
  const std::vector<Cell>& cells = m_chart->cells(0);
  std::vector<std::pair<QPointF, const Cell*>> shown;
  for (std::size_t k = 0; k < cells.size(); ++k)
    if (const QPointF p = to_screen(m_chart->vertex(k)); clip().contains(p)) shown.emplace_back(p, &cells[k]);
  const double radius = shown.size() > 200 ? 2 : shown.size() > 60 ? 3.2 : 4.2;
  for (const auto& [p, cell] : shown) {
    painter.setOpacity(opacity_at(m_chart->vertex(cell - cells.data())));
    if (!cell->inducers.empty()) {
      painter.setPen(Qt::NoPen);
      painter.setBrush(QColor(segment_rgb(cell->inducers[0])));
      painter.drawEllipse(p, radius + 2.5, radius + 2.5);
    }
    if (cell->is_eligible) paint_eligible_vertex(painter, p, radius);
  }
}

void Chart_view::paint_trace(QPainter& painter, const Trace& trace) const {
  if (!trace.is_curve) return painter.drawPoints(to_polygon(trace.spots));
  // A curve that leaves the hemisphere comes back on the far side.
  for (std::size_t k = 1; k < trace.spots.size(); ++k)
    if (const Spot& p = trace.spots[k - 1], &q = trace.spots[k]; std::hypot(p.x - q.x, p.y - q.y) < 1.2)
      painter.drawLine(to_screen(p), to_screen(q));
}

void Chart_view::paint_legend(QPainter& painter) const {
  const auto columns = static_cast<std::size_t>(m_legend.width() / key_width);
  const std::size_t room = columns * static_cast<std::size_t>(m_legend.height() / key_height);
  for (std::size_t k = 0; k < std::min(room, m_keys.size()); ++k) {
    const bool is_cut = k + 1 == room && room < m_keys.size();
    const Key key = is_cut ? Key{Key::NONE, 0, QString("and %1 more").arg(m_keys.size() - k)} : m_keys[k];
    const std::size_t row = k / columns;
    const QRectF box(m_legend.topLeft() + QPointF(static_cast<double>(k % columns) * key_width,
                                                  static_cast<double>(row) * key_height + 3),
                     QSizeF(20, 12));
    const QLineF stroke(box.left() + 2, box.center().y(), box.right() - 2, box.center().y());
    if (key.look == Key::DOT) {
      paint_eligible_vertex(painter, box.center(), 4.2);
    } else if (key.look == Key::HATCH || key.look == Key::SHADE) {
      painter.setPen(QColor(colors::faint));
      painter.setBrush(key.look == Key::HATCH ? hatch() : QColor(key.color));
      painter.drawRect(box);
    } else if (key.look != Key::NONE) {
      painter.setPen(key.look == Key::DASHES ? overlap_pen() : round_pen(key.color, key.look == Key::GLOW ? 7 : 2.5));
      painter.drawLine(stroke);
    }
    painter.setPen(QColor(colors::ink));
    painter.drawText(box.adjusted(26, -3, key_width, 3), Qt::AlignVCenter, key.text);
  }
}

void Chart_view::paint_marks(QPainter& painter) const {
  if (!m_chart) return;
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setClipRect(clip().adjusted(-5, -5, 5, 5));
  painter.setBrush(Qt::NoBrush);
  painter.setPen(round_pen(colors::picked, 2.5));
  const int dimension = m_picked_cell ? m_picked_cell->dimension : -1;
  const std::size_t index = m_picked_cell ? m_picked_cell->index : 0;
  const QPolygonF spots = to_polygon(dimension == 0 ? Spots{m_chart->vertex(index)} : m_picked_trace.spots);
  if (spots.size() == 1) {
    painter.drawEllipse(spots[0], 9, 9);
  } else if (dimension == 2) {
    painter.setBrush(translucent(colors::picked, 70));
    painter.drawPath(face_path(index));
  } else {
    painter.setPen(round_pen(colors::picked, 5));
    if (dimension == 1) painter.drawPolyline(edges()[index]);
    paint_trace(painter, m_picked_trace);
  }
  if (!m_swept) return;
  painter.setPen(QPen(Qt::white, 1.5));
  painter.setBrush(QColor(colors::swept));
  painter.drawEllipse(to_screen(*m_swept), 4.5, 4.5);
}

} // namespace viewer
