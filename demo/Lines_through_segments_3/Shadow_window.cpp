#include "Shadow_window.h"

#include "tables.h"
#include "widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

namespace viewer {

namespace {

constexpr std::array<const char*, 3> shade_names{"in umbra", "in penumbra", "lit"};

QString name_of(const Light& light) {
  return light.kind == Light::FACE ? QString("face %1").arg(light.face)
                                   : QString(light.kind == Light::LAMP ? "the lamp" : "the point");
}

} // namespace

Shadow_window::Shadow_window() : m_view(new Mesh_view) {
  m_details = paragraph("details", "background: #eef4fa;");
  m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);
  m_details->setFixedHeight(2 * m_details->fontMetrics().lineSpacing() + 14); // The view must not move under a click.
  m_notice = paragraph("notice", "background: #fff4cc;");
  setCentralWidget(new QWidget);
  auto* layout = new QVBoxLayout(centralWidget());
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  for (QWidget* part : QList<QWidget*>{build_light_bar(), m_notice, m_view, m_details}) layout->addWidget(part);
  build_menus();
  build_status_bar();
  connect(m_view, &Mesh_view::face_clicked, this, &Shadow_window::click_face);
  connect(m_view, &Mesh_view::nothing_clicked, this, [this] { shine({}); });
  connect(&m_worker, &Worker::failed, this, &Shadow_window::failed);
  connect(&m_worker, &Worker::finished, this, &Shadow_window::activity_changed);
  connect(this, &Shadow_window::failed, this, &Shadow_window::show_failure);
  connect(this, &Shadow_window::activity_changed, this, &Shadow_window::show_activity);
  connect(&m_progress_clock, &QTimer::timeout, this, &Shadow_window::show_activity);
  setAcceptDrops(true);
  resize(1000, 820);
  show_shadows();
  show_activity();
}

void Shadow_window::build_menus() {
  QMenu& file = *menuBar()->addMenu("&File");
  add_action(file, "&Open Mesh…", QKeySequence::Open, [this] { open_meshes(ask_for_meshes()); });
  add_action(file, "Open &Lamp…", {"Ctrl+L"}, [this] {
    if (!m_mesh) return show_failure("Open a mesh first.");
    if (const QStringList paths = ask_for_meshes(); !paths.empty())
      open({m_scene.sources, sources_at(paths), m_scene.reading, {Light::LAMP, 0, {}, m_both_sides->isChecked()}, {}});
  });
  add_action(file, "Save &Picture…", QKeySequence::Save, [this] { ask_to_save_picture(m_view); });
  file.addSeparator();
  add_action(file, "&Close", QKeySequence::Close, [this] { close(); });
}

QWidget* Shadow_window::build_light_bar() {
  auto* bar = new QWidget;
  auto* layout = new QHBoxLayout(bar);
  layout->setContentsMargins(10, 4, 10, 4);
  m_lamp = named(new QPushButton("Lamp"), "lamp", "Show the shadows of the lamp that is open");
  connect(m_lamp, &QPushButton::clicked, this, [this] { shine({Light::LAMP, 0, {}}); });
  m_place = named(new QPushButton("Place a point"), "place", "Then click a face, and the point hovers over it");
  m_place->setCheckable(true);
  layout->addWidget(m_lamp);
  layout->addWidget(m_place);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const char* name = std::array{"x", "y", "z"}[axis];
    m_point[axis] = named(new QLineEdit, name, "An integer, a decimal or a fraction; Enter moves the point");
    m_point[axis]->setPlaceholderText(name);
    m_point[axis]->setFixedWidth(80);
    connect(m_point[axis], &QLineEdit::returnPressed, this, &Shadow_window::shine_from_typed_point);
    layout->addWidget(m_point[axis]);
  }
  layout->addStretch();
  m_both_sides = named(new QCheckBox("Both sides see"), "both sides", "As lts sees --sides both");
  connect(m_both_sides, &QCheckBox::clicked, this, [this] { shine(m_shadows ? m_shadows->light() : Light()); });
  auto* backs = named(new QCheckBox("Look through backs"), "backs", "Draw only the faces that turn their front to you");
  backs->setChecked(true);
  connect(backs, &QCheckBox::toggled, m_view, &Mesh_view::set_hides_backs);
  m_snap = named(new QCheckBox("Snap"), "snap", "Mend what rounding broke, as lts sees --snap auto");
  connect(m_snap, &QCheckBox::clicked, this, &Shadow_window::reopen_snapped);
  layout->addWidget(m_snap);
  layout->addWidget(m_both_sides);
  layout->addWidget(backs);
  return bar;
}

void Shadow_window::build_status_bar() {
  m_progress = named(new QProgressBar, "progress");
  m_cancel = named(new QPushButton("Cancel"), "cancel", "Stop the work (Esc)");
  m_cancel->setShortcut(Qt::Key_Escape);
  connect(m_cancel, &QPushButton::clicked, this, &Shadow_window::cancel);
  statusBar()->setFixedHeight(m_cancel->sizeHint().height() + 6);
  statusBar()->addWidget(plain_label(" Drag to turn, right-drag to pan, scroll to zoom."));
  statusBar()->addPermanentWidget(m_progress);
  statusBar()->addPermanentWidget(m_cancel);
  for (const Shadows::Shade shade : {Shadows::LIT, Shadows::PENUMBRA, Shadows::UMBRA}) {
    auto* key = new QLabel;
    key->setPixmap(QIcon(swatch(Shadows::color_of(shade))).pixmap(12));
    statusBar()->addPermanentWidget(key);
    statusBar()->addPermanentWidget(m_counts[shade] = named(plain_label(), shade_names[shade]));
  }
}

void Shadow_window::open(Mesh_scene scene) {
  if (scene.light.kind == Light::NONE && !scene.lamp.empty()) scene.light.kind = Light::LAMP;
  m_worker.start([this, scene](const Worker::Goes_on& goes_on) -> Worker::Sequel {
    const auto mesh = std::make_shared<const Mesh>(scene.sources, scene.lamp, scene.reading);
    if (scene.target && *scene.target >= mesh->faces().size())
      throw std::out_of_range("--to-face: there is no face " + std::to_string(*scene.target) + ": the input has " +
                              std::to_string(mesh->faces().size()) + ", counted from 0");
    const auto shadows =
        scene.light.kind == Light::NONE ? nullptr : std::make_shared<const Shadows>(mesh, scene.light, goes_on);
    return [this, scene, mesh, shadows] {
      m_scene = scene;
      m_mesh = mesh;
      m_shadows = shadows;
      m_both_sides->setChecked(scene.light.takes_both_sides);
      setWindowTitle(title_of(scene.sources));
      show_shadows();
      if (shadows && scene.target) show_target(*scene.target);
    };
  });
  emit activity_changed();
}

void Shadow_window::open_meshes(const QStringList& paths) {
  if (!paths.empty())
    open({sources_at(paths), {}, m_scene.reading, {Light::NONE, 0, {}, m_both_sides->isChecked()}, {}});
}

void Shadow_window::reopen_snapped(bool is_snapped) {
  Mesh_scene scene{m_scene.sources, m_scene.lamp, m_scene.reading, m_shadows ? m_shadows->light() : Light(), {}};
  scene.reading.snap = is_snapped ? "auto" : "";
  scene.light.takes_both_sides = m_both_sides->isChecked();
  open(scene);
}

void Shadow_window::dropEvent(QDropEvent* event) {
  open_meshes(local_files(*event->mimeData()));
  event->acceptProposedAction();
}

void Shadow_window::shine(Light light) {
  if (!m_mesh) return;
  light.takes_both_sides = m_both_sides->isChecked();
  m_worker.start([this, mesh = m_mesh, light](const Worker::Goes_on& goes_on) -> Worker::Sequel {
    const auto shadows = light.kind == Light::NONE ? nullptr : std::make_shared<const Shadows>(mesh, light, goes_on);
    return [this, shadows] {
      m_shadows = shadows;
      show_shadows();
    };
  });
  emit activity_changed();
}

void Shadow_window::shine_from_typed_point() {
  Light light{Light::POINT, 0, {}};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    light.point[axis] = m_point[axis]->text().trimmed().toStdString();
    if (light.point[axis].empty()) return m_point[axis]->setFocus();
  }
  shine(light);
}

void Shadow_window::click_face(std::size_t face, const Vec& above) {
  if (m_place->isChecked()) {
    m_place->setChecked(false);
    return shine({Light::POINT, 0, m_mesh->coordinates_of(above)});
  }
  if (!m_shadows) return shine({Light::FACE, face, {}});
  if (m_shadows->light().kind == Light::FACE && m_shadows->light().face == face) return shine({});
  show_target(face);
}

void Shadow_window::cancel() {
  m_worker.abandon();
  if (m_shadows) m_both_sides->setChecked(m_shadows->light().takes_both_sides);
  emit activity_changed();
}

void Shadow_window::show_shadows() {
  m_lamp->setEnabled(m_mesh && !m_mesh->lamp().empty());
  const std::vector<Shadows::Shade> none, &shades = m_shadows ? m_shadows->shades() : none;
  const Light light = m_shadows ? m_shadows->light() : Light();
  for (const Shadows::Shade shade : {Shadows::LIT, Shadows::PENUMBRA, Shadows::UMBRA}) {
    const bool holds_light = shade == Shadows::UMBRA && light.kind == Light::FACE; // which does not see itself
    const auto count = std::count(shades.begin(), shades.end(), shade) - (holds_light ? 1 : 0);
    m_counts[shade]->setText((m_shadows ? QString("%1 ").arg(count) : QString()) + shade_names[shade]);
  }
  if (!m_mesh) return;
  m_view->set_scene(m_mesh, m_shadows);
  if (light.kind == Light::POINT)
    for (std::size_t axis = 0; axis < 3; ++axis) m_point[axis]->setText(QString::fromStdString(light.point[axis]));
  show_text(*m_details, m_shadows
                            ? "The light is " + name_of(light) +
                                  ". Click a face to see a sight to it, or the background to choose another light."
                            : "Click a face, place a point or open a lamp, to see the shadows that it casts.");
  QStringList notices;
  if (!m_mesh->notices().empty()) notices << QString::fromStdString(m_mesh->notices().front());
  if (m_mesh->notices().size() > 1) notices << "lts sees lists more that was passed over.";
  if (m_shadows && m_shadows->faces_away())
    notices << "Almost no face is turned to the light. If the normals point the wrong way, let both sides see.";
  show_text(*m_notice, notices.join('\n'));
}

void Shadow_window::show_target(std::size_t face) {
  const std::optional<Shadows::Sight> sight = m_shadows->sight_to(face);
  m_view->set_target(face, sight ? std::optional(sight->stick) : std::nullopt);
  const QString verdict = QString("From %1, face %2 is %3. ")
                              .arg(name_of(m_shadows->light()))
                              .arg(face)
                              .arg(shade_names[m_shadows->shades()[face]]);
  show_text(*m_details, verdict + (sight ? "A clear sight runs from " + QString::fromStdString(sight->text)
                                         : "No sight is clear."));
}

void Shadow_window::show_activity() {
  m_progress->setValue(qRound(100 * m_worker.share_done()));
  m_progress->setVisible(is_busy());
  m_cancel->setVisible(is_busy());
  m_snap->setEnabled(m_mesh != nullptr);
  if (!is_busy()) m_snap->setChecked(!m_scene.reading.snap.empty());
  if (is_busy())
    m_progress_clock.start(100);
  else
    m_progress_clock.stop();
}

} // namespace viewer
