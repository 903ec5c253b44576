#include "Canvas.h"

#include <QMouseEvent>

#include <cmath>

namespace viewer {

Canvas::Canvas() {
  setMouseTracking(true);
  setFocusPolicy(Qt::ClickFocus);
  setMinimumSize(320, 220);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
  m_last = event->position();
  m_is_dragging = false;
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
  if (event->buttons() == Qt::NoButton) return hover(event->position());
  const QPointF step = event->position() - m_last;
  if (!m_is_dragging && step.manhattanLength() < 4) return;
  m_is_dragging = true;
  m_last = event->position();
  drag(step, event->buttons() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
  if (!m_is_dragging && event->button() == Qt::LeftButton) click(event->position());
}

void Canvas::wheelEvent(QWheelEvent* event) { zoom(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0)); }

void Canvas::keyPressEvent(QKeyEvent* event) {
  constexpr double step = 20;
  const bool is_panning = event->modifiers().testFlag(Qt::ShiftModifier);
  switch (event->key()) {
  case Qt::Key_Left:
    return drag({-step, 0}, is_panning);
  case Qt::Key_Right:
    return drag({step, 0}, is_panning);
  case Qt::Key_Up:
    return drag({0, -step}, is_panning);
  case Qt::Key_Down:
    return drag({0, step}, is_panning);
  case Qt::Key_Plus:
    return zoom(rect().center(), 1.3);
  case Qt::Key_Minus:
    return zoom(rect().center(), 1 / 1.3);
  case Qt::Key_F:
    return fit();
  default:
    QWidget::keyPressEvent(event);
  }
}

QRectF badge_box(const QPainter& painter, const QPointF& center, const QString& text) {
  const double height = painter.fontMetrics().height() + 3;
  QRectF box(0, 0, std::max(height, painter.fontMetrics().horizontalAdvance(text) + 10.0), height);
  box.moveCenter(center);
  return box;
}

void paint_badge(QPainter& painter, const QPointF& center, const QString& text, const QColor& color, bool is_filled) {
  const QRectF box = badge_box(painter, center, text);
  painter.setPen(QPen(color, 1.4));
  painter.setBrush(is_filled ? color.darker(125) : QColor(Qt::white));
  painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
  painter.setPen(is_filled ? QColor(Qt::white) : QColor(colors::ink));
  painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace viewer
