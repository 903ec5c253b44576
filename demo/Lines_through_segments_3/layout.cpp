#include "Main_window.h"

#include "descriptions.h"
#include "tables.h"
#include "widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QStatusBar>
#include <QTableView>
#include <QToolBar>

namespace viewer {

namespace {

QSpinBox* number_box(const char* name, const QString& help, int least) {
  QSpinBox* box = named(new QSpinBox, name, help);
  box->setRange(least, 999999);
  box->setKeyboardTracking(false);
  box->setFixedWidth(64);
  return box;
}

QPushButton* fit_button(Canvas* view) {
  auto* button = new QPushButton("Fit");
  button->setToolTip("Show all of this view (F)");
  button->setFixedWidth(44);
  QObject::connect(button, &QPushButton::clicked, view, &Canvas::fit);
  return button;
}

// A heading with controls, above a body. A null control is a gap.
QWidget* panel(const QString& title, const QList<QWidget*>& controls, const QList<QWidget*>& body) {
  auto* heading = new QHBoxLayout;
  heading->setContentsMargins(10, 3, 6, 3);
  heading->setSpacing(6);
  heading->addStrut(25);
  heading->addWidget(new QLabel("<b>" + title + "</b>"));
  for (QWidget* control : controls)
    if (control == nullptr)
      heading->addStretch();
    else
      heading->addWidget(control);
  auto* widget = new QWidget;
  auto* layout = new QVBoxLayout(widget);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addLayout(heading);
  for (QWidget* part : body) layout->addWidget(part);
  return widget;
}

QSplitter* splitter(Qt::Orientation orientation, const QList<QWidget*>& parts, const QList<int>& sizes) {
  auto* result = new QSplitter(orientation);
  for (int k = 0; k < parts.size(); ++k) {
    result->addWidget(parts[k]);
    result->setStretchFactor(k, 1);
  }
  result->setSizes(sizes);
  return result;
}

QTableView* table(const char* name, QAbstractItemModel* model, QAbstractItemView::SelectionMode mode) {
  QTableView* view = named(new QTableView, name);
  view->setModel(model);
  view->setSelectionBehavior(QAbstractItemView::SelectRows);
  view->setSelectionMode(mode);
  view->setShowGrid(false);
  view->setWordWrap(false);
  view->setAlternatingRowColors(true);
  view->horizontalHeader()->setHighlightSections(false);
  view->verticalHeader()->setMinimumSectionSize(0);
  view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 6);
  return view;
}

} // namespace

void Main_window::build_layout() {
  QSplitter* left = splitter(Qt::Vertical, {build_space_panel(), build_tables()}, {620, 220});
  QSplitter* right = splitter(Qt::Vertical, {build_square_panel(), build_sphere_panel()}, {480, 360});
  setCentralWidget(splitter(Qt::Horizontal, {left, right}, {860, 580}));
  build_query_bar();
  build_status_bar();
}

QWidget* Main_window::build_space_panel() {
  m_space = new Space_view;
  m_layers[input_layer] = named(new QCheckBox("input"), "input", "Show the segments or polytopes");
  QList<QWidget*> controls{nullptr, m_layers[input_layer]};
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    m_layers[kind] = named(new QCheckBox, kind_name(kind), kind_meaning(kind));
    m_layers[kind]->setIcon(swatch(kind_color(kind)));
    m_layers[kind]->setIconSize({10, 10});
    controls << m_layers[kind];
  }
  for (QCheckBox* box : m_layers) box->setChecked(true);
  m_caption = paragraph("caption", "background: #eef4fa;");
  m_notice = paragraph("notice", "background: #fff4cc;");
  return panel("Space", controls << fit_button(m_space), {m_caption, m_notice, m_space});
}

QWidget* Main_window::build_square_panel() {
  m_square = named(new Square_view, "Psi");
  m_first = number_box("first segment", "The segment along which s runs", 0);
  m_second = number_box("second segment", "The segment along which t runs", 0);
  return panel(
      "Ψ",
      {plain_label("the lines through segments"), m_first, plain_label("and"), m_second, nullptr, fit_button(m_square)},
      {m_square});
}

QWidget* Main_window::build_sphere_panel() {
  m_sphere = named(new Sphere_view, "Xi");
  m_junctions = named(new QComboBox, "junction", "A junction is a point where segments cross or end together");
  m_junctions->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  m_junctions->setMinimumContentsLength(24);
  m_no_junctions = plain_label("(no two segments meet in a point)");
  m_sphere_panel = panel(
      "Ξ", {plain_label("the lines through a junction"), m_junctions, m_no_junctions, nullptr, fit_button(m_sphere)},
      {m_sphere});
  return m_sphere_panel;
}

QWidget* Main_window::build_tables() {
  m_segments = table("segments", new Segment_table(m_document, this), QAbstractItemView::ExtendedSelection);
  m_segments->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  m_elements = table("elements", new Element_table(m_document, this), QAbstractItemView::SingleSelection);
  m_elements->verticalHeader()->hide();
  m_elements->setColumnWidth(0, 84);
  m_elements->horizontalHeader()->setStretchLastSection(true);
  m_details = named(new QPlainTextEdit, "details");
  m_details->setReadOnly(true);
  m_copy =
      named(new QPushButton("Copy exact"), "copy", "Copy the element as lts solve --format jsonl --exact prints it");
  return splitter(Qt::Horizontal,
                  {panel("Segments", {nullptr}, {m_segments}), panel("Elements", {nullptr}, {m_elements}),
                   panel("Picked", {nullptr, m_copy}, {m_details})},
                  {330, 220, 310});
}

void Main_window::build_query_bar() {
  m_mode = named(new QComboBox, "mode");
  m_mode->addItems({"at least", "exactly", "all"});
  m_count = number_box("count", "The weight that a line needs", 1);
  m_count->setValue(4);
  m_rule = named(new QComboBox, "rule", "The two differ only where segments meet");
  m_rule->addItems({"constraints (a junction counts 2)", "segments"});
  m_query_words = plain_label("Find the lines that meet");
  m_solve = named(new QPushButton("Solve"), "solve");
  m_cancel = named(new QPushButton("Cancel"), "cancel", "Stop the work (Esc)");
  m_cancel->setShortcut(Qt::Key_Escape);
  m_progress = named(new QProgressBar, "progress");
  m_progress->setFixedWidth(260);

  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins(6, 1, 4, 1);
  for (QWidget* part : QList<QWidget*>{m_query_words, m_mode, m_count, m_rule, m_solve, m_progress, m_cancel})
    layout->addWidget(part);
  layout->addStretch();
  QToolBar* bar = addToolBar("Query");
  bar->setMovable(false);
  bar->toggleViewAction()->setVisible(false);
  bar->addWidget(row);
}

void Main_window::build_status_bar() {
  m_counts = named(plain_label(), "counts");
  statusBar()->addWidget(plain_label(" Drag to turn, right-drag to pan, scroll to zoom."));
  statusBar()->addPermanentWidget(m_counts);
}

} // namespace viewer
