#ifndef LTS_VIEWER_SPACE_VIEW_H
#define LTS_VIEWER_SPACE_VIEW_H

#include "Gl_renderer.h"
#include "Orbit_view.h"

#include <QTimer>

#include <optional>

namespace viewer {

// Lines that stand out, with the segments that they meet.
struct Highlight {
  Shape shape;
  Numbers generators;
};

// The input and the answer in space.
class Space_view : public Orbit_view {
  Q_OBJECT

public:
  // What is painted over the scene.
  struct Marks {
    Numbers pair; // One number while the second is awaited.
    std::vector<Vec> junctions;
    std::optional<std::size_t> junction;
    Highlight picked, swept;
  };

  Space_view();

  void set_scene(std::shared_ptr<const Input> input, const Answer* answer);
  void set_visible(std::size_t layer, bool is_visible);
  void paint_vectors(QPainter& painter) override;

  // Completes the picture now, where it would be completed between events.
  void settle();

  Marks& change_marks() {
    update();
    return m_marks;
  }

  const Marks& marks() const { return m_marks; }
  const Drawing& drawing() const { return m_drawing; }
  bool uses_opengl() const { return m_renderer != nullptr; }

signals:
  void segment_clicked(std::size_t number);
  void junction_clicked(std::size_t number);
  void nothing_clicked();

private:
  void click(const QPointF& position) override;
  void paintEvent(QPaintEvent*) override;

  std::vector<Vec> extent() const override;
  void invalidate() override;
  void render_preview();
  void refine();
  void add_timed_elements(double from, double to, double boost);
  void paint_layers(QPainter& painter) const;
  void paint_marks(QPainter& painter) const;
  void paint_highlight(QPainter& painter, const Highlight& highlight, QRgb color) const;
  void paint_segment(QPainter& painter, std::size_t number) const;
  void paint_labels(QPainter& painter) const;

  std::shared_ptr<const Input> m_input;
  Drawing m_drawing;
  std::vector<Vec> m_contacts; // of a few isolated lines with their generators
  Visibility m_visibility{};
  Marks m_marks;

  std::unique_ptr<Gl_renderer> m_renderer;
  QImage m_image; // Null when it is out of date.
  QTimer m_refiner;
  double m_share_per_step = 1; // of the elements, that can be drawn without a noticeable pause
  double m_share_refined = 1;
};

} // namespace viewer

#endif // LTS_VIEWER_SPACE_VIEW_H
