#ifndef LTS_VIEWER_CHART_VIEW_H
#define LTS_VIEWER_CHART_VIEW_H

#include "Camera.h"
#include "Canvas.h"
#include "Chart.h"

#include <QImage>
#include <QPainterPath>

namespace viewer {

// An arrangement with its legend. A subclass says how it lies on the screen.
class Chart_view : public Canvas {
  Q_OBJECT

public:
  // A null chart shows the text instead.
  void set_chart(std::shared_ptr<const Chart> chart, const QString& text = {});

  // Marks a cell, or the lines of an element.
  void set_picked(std::optional<Cell_id> cell, Trace trace = {});

  // Among polytopes, these take the place of the eligible cells.
  void set_tangents(std::vector<Trace> tangents);

  const Chart* chart() const { return m_chart.get(); }
  const std::optional<Cell_id>& picked_cell() const { return m_picked_cell; }
  const Trace& picked_trace() const { return m_picked_trace; }
  const std::vector<Trace>& tangents() const { return m_tangents; }

  virtual QPointF to_screen(const Spot& spot) const = 0;
  void paint_vectors(QPainter& painter) override;

signals:
  void cell_clicked(viewer::Cell_id cell);
  void nothing_clicked();
  void swept(viewer::Spot spot, viewer::Cell_id cell);
  void sweep_ended();

protected:
  virtual std::optional<Spot> from_screen(const QPointF& position) const = 0;
  virtual Chart::Window window() const = 0;
  virtual QRectF clip() const = 0;
  virtual void paint_ground(QPainter& painter) const = 0;
  virtual double opacity_at(const Spot&) const { return 1; }

  // The square that the legend leaves.
  const QRectF& plot() const { return m_plot; }
  QPolygonF to_polygon(const Spots& spots) const;
  QPainterPath face_path(std::size_t index) const;
  void paint_face(QPainter& painter, const QPainterPath& path, const Cell& face) const;
  void invalidate();

private:
  struct Key {
    enum Look { DOT, GLOW, HATCH, DASHES, SHADE, ARC, NONE } look;
    QRgb color;
    QString text;
  };

  void click(const QPointF& position) override;
  void hover(const QPointF& position) override;
  void leaveEvent(QEvent*) override;
  void paintEvent(QPaintEvent*) override;
  void resizeEvent(QResizeEvent*) override;

  void make_legend();
  void lay_out();
  std::optional<std::pair<Cell_id, Spot>> cell_at(const QPointF& position) const;
  void paint_chart(QPainter& painter) const;
  void paint_edges(QPainter& painter) const;
  void paint_vertices(QPainter& painter) const;
  void paint_trace(QPainter& painter, const Trace& trace) const;
  void paint_legend(QPainter& painter) const;
  void paint_marks(QPainter& painter) const;
  const std::vector<QPolygonF>& edges() const;

  std::shared_ptr<const Chart> m_chart;
  QString m_text;
  std::vector<Key> m_keys;
  std::size_t m_fewest = 0, m_most = 0; // generators of a face
  QRectF m_plot, m_legend;

  std::optional<Cell_id> m_picked_cell;
  Trace m_picked_trace;
  std::vector<Trace> m_tangents;
  std::optional<Spot> m_swept;

  QImage m_image;                         // Null when it is out of date,
  mutable std::vector<QPolygonF> m_edges; // and then these are empty.
};

// Psi: the unit square of a pair.
class Square_view : public Chart_view {
public:
  void fit() override;

  // Shows the whole square, unless most vertices crowd in a tiny part of it.
  void focus();

  QPointF to_screen(const Spot& spot) const override;

private:
  void drag(const QPointF& step, bool is_panning) override;
  void zoom(const QPointF& fixed, double factor) override;
  std::optional<Spot> from_screen(const QPointF& position) const override;
  Chart::Window window() const override;
  QRectF clip() const override { return frame().adjusted(-6, -6, 6, 6); }
  void paint_ground(QPainter& painter) const override;

  QRectF frame() const { return plot().adjusted(52, 10, -12, -54); }
  void move_to(const Spot& corner);

  Spot m_corner;
  double m_size = 1;
};

// Xi: the hemisphere of a junction.
class Sphere_view : public Chart_view {
public:
  void fit() override;
  QPointF to_screen(const Spot& spot) const override { return camera().project(on_hemisphere(spot)); }

private:
  void drag(const QPointF& step, bool is_panning) override;
  void zoom(const QPointF& fixed, double factor) override;
  std::optional<Spot> from_screen(const QPointF& position) const override;
  Chart::Window window() const override { return {{-1, -1}, {1, 1}, 0.3 / camera().scale()}; }
  QRectF clip() const override { return plot(); }
  void paint_ground(QPainter& painter) const override;
  double opacity_at(const Spot& spot) const override;

  Camera camera() const;

  Camera m_camera;
};

} // namespace viewer

#endif // LTS_VIEWER_CHART_VIEW_H
