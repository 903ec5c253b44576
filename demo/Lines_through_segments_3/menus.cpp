#include "Main_window.h"

#include "Shadow_window.h"
#include "widgets.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>

namespace viewer {

namespace {

constexpr const char* explanation = R"(
<p><b>Ψ.</b> Take two segments. A line through both is fixed by how far along it meets the first, <i>s</i>, and the
second, <i>t</i>. So it is a point of the unit square.</p>
<p>The lines that also meet a third segment form arcs of a hyperbola, drawn in that segment's colour. Where two arcs
cross, a line meets four segments. Where arcs overlap, a fan or a regulus does. If the pair shares a plane, the
segments in that plane cover whole faces.</p>
<p><b>Ξ.</b> Where segments meet in a point, a <i>junction</i>, a line through it is fixed by its direction: a point of
a hemisphere. Each other segment is an arc of a great circle there.</p>
<p>The segments that the lines of a cell meet are its <i>generators</i>. A cell is <i>eligible</i>, and yellow, if the
query accepts its lines. The answer joins the eligible cells of all pairs and junctions into <i>elements</i>.</p>)";

} // namespace

void Main_window::build_menus() {
  add_file_menu();
  QMenu& edit = *menuBar()->addMenu("&Edit");
  QAction* undo = add_action(edit, "&Undo Edit", QKeySequence::Undo, [this] { m_document.undo(); });
  undo->setEnabled(false);
  connect(&m_document, &Document::input_changed, undo, [this, undo] { undo->setEnabled(m_document.is_edited()); });
  QMenu& scenes = *menuBar()->addMenu("&Scenes");
  int number = 0;
  for (const Scene& scene : built_in_scenes())
    add_action(scenes, QString::fromStdString(scene.title), QString("Ctrl+%1").arg(++number),
               [this, scene] { m_document.open(scene); });
  add_action(*menuBar()->addMenu("&Help"), "How to &Read the Views", QKeySequence::HelpContents,
             [this] { QMessageBox::about(this, "How to read the views", explanation); });
}

void Main_window::add_file_menu() {
  QMenu& file = *menuBar()->addMenu("&File");
  const auto open = [this](bool as_polytopes, const QString& filter) {
    const QStringList paths = QFileDialog::getOpenFileNames(this, "Open", {}, filter + ";;All files (*)");
    if (paths.empty()) return;
    m_reading.as_polytopes = as_polytopes;
    open_files(paths);
  };
  add_action(file, "&Open Segments…", QKeySequence::Open,
             [open] { open(false, QString("Segments and meshes (*.txt *.csv *.tsv %1 *.gz)").arg(mesh_patterns)); });
  add_action(file, "Open &Polytopes, for Their Tangents…", {"Ctrl+Shift+O"},
             [open] { open(true, QString("Meshes (%1 *.gz)").arg(mesh_patterns)); });
  add_action(file, "Open a &Mesh, for Its Shadows…", {"Ctrl+M"}, [this] {
    const QStringList paths = ask_for_meshes();
    if (paths.empty()) return;
    auto* window = new Shadow_window;
    window->setParent(this, Qt::Window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    window->open({sources_at(paths), {}, m_reading, {}, {}});
  });
  add_reading_menu(file);
  file.addSeparator();
  QAction* answer = add_action(file, "Save &Answer…", QKeySequence::Save, [this] { ask_to_save_answer(); });
  QAction* segments = add_action(file, "Save &Segments…", {}, [this] {
    if (const QString path = ask_for_name("Save the segments", {"Table (*.txt)"}).first; !path.isEmpty())
      m_document.save_segments(path);
  });
  for (QAction* action : {answer, segments}) {
    action->setEnabled(false);
    connect(&m_document, &Document::opened, action, [action] { action->setEnabled(true); });
  }
  QMenu& pictures = *file.addMenu("Save P&icture");
  for (const auto& item : {std::pair<const char*, Canvas*>("Space…", m_space),
                           {"Ψ…", m_square},
                           {"Ξ…", m_sphere},
                           {"Whole Window…", nullptr}})
    add_action(pictures, item.first, {}, [this, view = item.second] { ask_to_save_picture(view); });
  file.addSeparator();
  add_action(file, "&Quit", {"Ctrl+Q"}, [this] { close(); });
}

void Main_window::add_reading_menu(QMenu& parent) {
  QMenu& menu = *parent.addMenu("When Opening");
  for (const auto& item : {std::pair("Round Numbers to Doubles", &Reading::round_to_double),
                           {"Drop Edges Between Coplanar Faces", &Reading::feature_edges},
                           {"Add the Cuts Between Faces", &Reading::cuts},
                           {"Take the Convex Hulls of Polytopes", &Reading::hull}}) {
    bool& is_on = m_reading.*item.second;
    QAction* action = add_action(menu, item.first, {}, [&is_on] { is_on = !is_on; });
    action->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, action, [action, &is_on] { action->setChecked(is_on); });
  }
  std::string& snap = m_reading.snap;
  QAction* action = add_action(menu, "Snap What Rounding Broke", {}, [&snap] { snap = snap.empty() ? "auto" : ""; });
  action->setCheckable(true);
  connect(&menu, &QMenu::aboutToShow, action, [action, &snap] { action->setChecked(!snap.empty()); });
}

void Main_window::open_files(const QStringList& paths, Scene scene) {
  m_reading = scene.reading;
  scene.sources = sources_at(paths);
  scene.title = title_of(scene.sources).toStdString();
  m_document.open(scene);
}

void Main_window::open_files(const QStringList& paths) {
  Scene scene;
  scene.reading = m_reading;
  open_files(paths, scene);
}

void Main_window::ask_to_save_answer() {
  const auto [path, filter] = ask_for_name(
      "Save the answer", {"JSON Lines, exact (*.jsonl)", "JSON Lines, rounded (*.jsonl)",
                          "CSV of the isolated lines, rounded (*.csv)", "CSV of the isolated lines, exact (*.csv)",
                          "OBJ (*.obj)", "PLY, whose lines VTK, assimp and meshio do not read (*.ply)", "VTK (*.vtk)"});
  if (!path.isEmpty()) m_document.save_answer(path, filter.contains("exact"));
}

// Meshes are taken as polytopes only in place of other polytopes.
void Main_window::dropEvent(QDropEvent* event) {
  const QStringList paths = local_files(*event->mimeData());
  if (paths.empty()) return;
  const QString name = paths[0].endsWith(".gz", Qt::CaseInsensitive) ? paths[0].chopped(3) : paths[0];
  const bool is_mesh = QString(mesh_patterns).split(' ').contains("*." + QFileInfo(name).suffix().toLower());
  m_reading.as_polytopes = is_mesh && m_document.scene().reading.as_polytopes;
  open_files(paths);
  event->acceptProposedAction();
}

void Main_window::closeEvent(QCloseEvent* event) {
  if (m_document.is_saving() &&
      QMessageBox::question(this, "lts-viewer", "The answer is still being saved. Quit without it?") !=
          QMessageBox::Yes)
    return event->ignore();
  m_document.stop_saving();
}

} // namespace viewer
