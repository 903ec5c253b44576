#ifndef LTS_VIEWER_SHADOW_WINDOW_H
#define LTS_VIEWER_SHADOW_WINDOW_H

#include "Chart_view.h"
#include "Mesh_view.h"
#include "Window.h"
#include "Worker.h"

#include <QTimer>

class QCheckBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace viewer {

// What to open, and the light and the second face to start with. A lamp is the default light.
struct Mesh_scene {
  std::vector<Source> sources, lamp;
  Reading reading;
  Light light;
  std::optional<std::size_t> target;
  bool shows_regulus = false; // that of the longest curved border
};

// Shows where the light of a face, a point, the sun or a lamp falls on a mesh.
class Shadow_window : public Window {
  Q_OBJECT

public:
  Shadow_window();

  // It reports a failure by `failed`, and then changes nothing.
  void open(Mesh_scene scene);

  const Mesh* input() const { return m_mesh.get(); }
  const Shadows* shadows() const { return m_shadows.get(); }
  Mesh_view& view() { return *m_view; }
  Chart_view& square() { return *m_square; }
  Chart_view& sphere() { return *m_sphere; }
  bool is_busy() const { return m_worker.is_busy(); }

signals:
  void failed(const QString& cause);
  void activity_changed();

private:
  void build_menus();
  QWidget* build_light_bar();
  QWidget* build_views();
  void build_status_bar();

  void open_meshes(const QStringList& paths);
  void reopen_snapped(bool is_snapped);
  void shine(Light light);
  void shine_from_typed_point();
  void drag_sun(const Vec& direction);
  void click_face(std::size_t face, const Vec& above);
  void cancel();

  void show_shadows();
  void show_target(std::size_t face);
  void show_border(std::size_t border);
  void show_longest_regulus();
  void show_chart(const Shadows::Caster* caster);
  void show_activity();

  void dropEvent(QDropEvent* event) override;

  Mesh_scene m_scene;
  std::shared_ptr<const Mesh> m_mesh;
  std::shared_ptr<const Shadows> m_shadows; // Null while there is no light.
  Worker m_worker;
  std::optional<Vec> m_next_sun; // It waits for the work in hand, so that a long drag shows shadows on its way.

  Mesh_view* m_view = nullptr;
  Chart_view *m_square = new Square_view, *m_sphere = new Sphere_view;
  QWidget* m_charts = nullptr;
  QLabel* m_chart_title = nullptr;
  std::array<QLineEdit*, 3> m_point{};
  std::array<QLabel*, 3> m_counts{}; // of each shade
  QLabel *m_details = nullptr, *m_notice = nullptr;
  QCheckBox *m_both_sides = nullptr, *m_snap = nullptr;
  QPushButton *m_lamp = nullptr, *m_place = nullptr, *m_cancel = nullptr;
  QProgressBar* m_progress = nullptr;
  QTimer m_progress_clock;
};

} // namespace viewer

#endif // LTS_VIEWER_SHADOW_WINDOW_H
