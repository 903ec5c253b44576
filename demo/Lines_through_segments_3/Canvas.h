#ifndef LTS_VIEWER_CANVAS_H
#define LTS_VIEWER_CANVAS_H

#include <QPainter>
#include <QWidget>

namespace viewer {

namespace colors {
constexpr QRgb ink = 0x263238, faint = 0x78848c, eligible = 0xffd83d, overlap = 0x4b0082, picked = 0xe6007e,
               swept = 0x101418;
}

inline QColor translucent(QRgb color, int alpha) { return {qRed(color), qGreen(color), qBlue(color), alpha}; }
inline QPen round_pen(const QColor& color, double width) {
  return {color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

// What the three views share: the meaning of the mouse and the keys, and painting to any device.
class Canvas : public QWidget {
public:
  Canvas();

  virtual void fit() = 0;

  // Paints the whole view at its size, with vectors alone.
  virtual void paint_vectors(QPainter& painter) = 0;

protected:
  virtual void drag(const QPointF& step, bool is_panning) = 0;
  virtual void zoom(const QPointF& fixed, double factor) = 0;
  virtual void click(const QPointF& position) = 0;
  virtual void hover(const QPointF&) {}

  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

private:
  QPointF m_last;
  bool m_is_dragging = false;
};

// Text in a rounded box, centred on a point.
QRectF badge_box(const QPainter& painter, const QPointF& center, const QString& text);
void paint_badge(QPainter& painter, const QPointF& center, const QString& text, const QColor& color, bool is_filled);

} // namespace viewer

#endif // LTS_VIEWER_CANVAS_H
