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

QString percent(double share) {
  return share > 0 && share < 0.001   ? "under 0.1%"
         : share < 1 && share > 0.999 ? "over 99.9%"
                                      : QString::number(100 * share, 'f', 1) + '%';
}

QString name_of(const Light& light) {
  return light.kind == Light::FACE ? QString("face %1").arg(light.face)
                                   : QString(light.kind == Light::LAMP  ? "the lamp"
                                             : light.kind == Light::SUN ? "the sun"
                                                                        : "the point");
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
  for (QWidget* part : QList<QWidget*>{build_light_bar(), m_notice, build_views(), m_details}) layout->addWidget(part);
  build_menus();
  build_status_bar();
  connect(m_view, &Mesh_view::face_clicked, this, &Shadow_window::click_face);
  connect(m_view, &Mesh_view::border_clicked, this, &Shadow_window::show_border);
  connect(m_view, &Mesh_view::sun_dragged, this, &Shadow_window::drag_sun);
  connect(m_view, &Mesh_view::nothing_clicked, this, [this] { m_view->caster() ? show_shadows() : shine({}); });
  connect(&m_worker, &Worker::finished, this, [this] {
    if (const std::optional<Vec> sun = std::exchange(m_next_sun, {})) drag_sun(*sun);
  });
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

QWidget* Shadow_window::build_views() {
  m_charts = new QWidget;
  m_charts->setFixedWidth(380);
  m_chart_title = paragraph("chart title", "background: #eef4fa;");
  auto* column = new QVBoxLayout(m_charts);
  column->setContentsMargins(0, 0, 0, 0);
  column->setSpacing(0);
  for (QWidget* part : QList<QWidget*>{m_chart_title, m_square, m_sphere}) column->addWidget(part);
  m_charts->hide();
  auto* views = new QWidget;
  auto* row = new QHBoxLayout(views);
  row->setContentsMargins(0, 0, 0, 0);
  row->addWidget(m_view);
  row->addWidget(m_charts);
  return views;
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
  auto* sun = named(new QPushButton("Sun"), "sun", "Then drag the sun, or type the direction that points at it");
  connect(sun, &QPushButton::clicked, this, [this] { shine({Light::SUN, 0, {"2", "-1", "2"}}); });
  layout->addWidget(sun);
  layout->addWidget(m_place);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const char* name = std::array{"x", "y", "z"}[axis];
    m_point[axis] = named(new QLineEdit, name, "An integer, a decimal or a fraction; Enter moves the point or the sun");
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
  m_next_sun.reset();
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
      if (shadows && scene.shows_regulus) show_longest_regulus();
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
  m_next_sun.reset();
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
  Light light{m_shadows && m_shadows->light().kind == Light::SUN ? Light::SUN : Light::POINT, 0, {}};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    light.point[axis] = m_point[axis]->text().trimmed().toStdString();
    if (light.point[axis].empty()) return m_point[axis]->setFocus();
  }
  shine(light);
}

void Shadow_window::drag_sun(const Vec& direction) {
  if (is_busy()) {
    m_next_sun = direction;
    return;
  }
  const auto text = [](double x) { return QString::number(x, 'f', 3).toStdString(); };
  shine({Light::SUN, 0, {text(direction.x), text(direction.y), text(direction.z)}});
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
  m_next_sun.reset();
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
    m_counts[shade]->setText(
        (m_shadows ? QString("%1 ").arg(count) : QString()) +
        (shade == Shadows::PENUMBRA && m_shadows && !m_shadows->shares().empty() ? "partly lit" : shade_names[shade]));
  }
  if (!m_mesh) return;
  m_view->set_scene(m_mesh, m_shadows);
  show_chart(nullptr);
  if (light.kind == Light::POINT || light.kind == Light::SUN)
    for (std::size_t axis = 0; axis < 3; ++axis) m_point[axis]->setText(QString::fromStdString(light.point[axis]));
  const QString offer = light.kind == Light::SUN ? ". Drag it, or click a face" : ". Click a face to see a sight to it";
  show_text(*m_details,
            !m_shadows ? "Click a face, place a point, or choose the sun or a lamp, to see the shadows that it casts."
                       : "The light is " + name_of(light) + offer +
                             (m_shadows->borders().empty() ? "" : ", an outline to see what casts it") +
                             ", or the background to choose another light.");
  QStringList notices;
  if (!m_mesh->notices().empty()) notices << QString::fromStdString(m_mesh->notices().front());
  if (m_mesh->notices().size() > 1) notices << "lts sees lists more that was passed over.";
  if (m_shadows && !m_shadows->notice().empty()) notices << QString::fromStdString(m_shadows->notice());
  show_text(*m_notice, notices.join('\n'));
}

void Shadow_window::show_target(std::size_t face) {
  const std::optional<Shadows::Sight> sight = m_shadows->sight_to(face);
  m_view->set_target(face, sight ? std::optional(sight->stick) : std::nullopt);
  if (m_view->caster()) m_view->set_caster({}), show_chart(nullptr);
  QStringList parts;
  if (!m_shadows->shares().empty() && m_shadows->shades()[face] == Shadows::PENUMBRA)
    for (const Shadows::Shade shade : {Shadows::LIT, Shadows::PENUMBRA, Shadows::UMBRA})
      if (const double share = m_shadows->shares()[face][shade]; share > 0)
        parts << percent(share) + ' ' + shade_names[shade];
  if (parts.empty()) parts << shade_names[m_shadows->shades()[face]];
  const QString verdict =
      QString("From %1, face %2 is %3.").arg(name_of(m_shadows->light())).arg(face).arg(parts.join(", "));
  const bool is_dark = m_shadows->shades()[face] == Shadows::UMBRA;
  show_text(*m_details, verdict + (sight     ? " A clear sight runs from " + QString::fromStdString(sight->text)
                                   : is_dark ? " No sight is clear."
                                             : ""));
}

void Shadow_window::show_border(std::size_t number) {
  const Shadows::Border& border = m_shadows->borders()[number];
  const Shadows::Caster caster = m_shadows->caster_of(number);
  m_view->set_target({}, {});
  m_view->set_caster(caster);
  show_chart(&caster);
  show_text(*m_details,
            QString("A %1 bounds the %2 of face %3. Its sights touch ")
                    .arg(border.is_curved ? "regulus" : "fan", border.shade == Shadows::LIT ? "lit part" : "umbra")
                    .arg(border.face) +
                QString::fromStdString(caster.text) + '.');
}

void Shadow_window::show_longest_regulus() {
  const std::vector<Shadows::Border>& borders = m_shadows->borders();
  const auto span = [](const Shadows::Border& b) { return b.is_curved ? length(b.points.back() - b.points[0]) : 0; };
  const auto longest =
      std::max_element(borders.begin(), borders.end(), [&](const auto& a, const auto& b) { return span(a) < span(b); });
  if (longest != borders.end() && longest->is_curved) show_border(longest - borders.begin());
}

void Shadow_window::show_chart(const Shadows::Caster* caster) {
  const bool has_chart = caster != nullptr && caster->chart;
  m_charts->setVisible(has_chart);
  if (!has_chart) return;
  const bool is_spherical = caster->chart->is_spherical();
  Chart_view& view = *(is_spherical ? m_sphere : m_square);
  m_square->setVisible(!is_spherical);
  m_sphere->setVisible(is_spherical);
  show_text(*m_chart_title, is_spherical
                                ? "Ξ: the lines through the apex. Those that cast the outline are marked."
                                : "Ψ: the lines through edges 0 and 1. Those that cast the outline are marked.");
  view.set_chart(caster->chart);
  view.fit();
  view.set_picked({}, caster->trace);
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
