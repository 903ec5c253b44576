#include "Main_window.h"

#include "descriptions.h"
#include "tables.h"
#include "widgets.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>
#include <QStatusBar>
#include <QTableView>

namespace viewer {

namespace {

QString invitation(bool is_editable) {
  return QString("Move the pointer over Ψ to sweep a line through space.\n\n"
                 "Click a cell or an element to light its lines.\n\n"
                 "Click two segments to see their Ψ, or a junction to see its Ξ.") +
         (is_editable ? "\n\nDouble-click a coordinate to edit it." : "");
}

void set_quietly(QSpinBox& box, std::size_t value) {
  const QSignalBlocker blocker(box);
  box.setValue(static_cast<int>(value));
}

} // namespace

Main_window::Main_window(const Answer::Limits& limits) : m_document(limits) {
  build_layout();
  build_menus();
  link_document();
  link_views();
  link_controls();
  setAcceptDrops(true);
  resize(1440, 900);
  show_answer();
  show_junctions();
  show_pair();
  show_activity();
}

void Main_window::link_document() {
  connect(&m_document, &Document::opened, this, &Main_window::show_scene);
  connect(&m_document, &Document::answer_changed, this, &Main_window::show_answer);
  connect(&m_document, &Document::atlas_changed, this, &Main_window::show_junctions);
  connect(&m_document, &Document::pair_changed, this, &Main_window::show_pair);
  connect(&m_document, &Document::junction_changed, this, &Main_window::show_junction);
  connect(&m_document, &Document::activity_changed, this, &Main_window::show_activity);
  connect(&m_document, &Document::failed, this, &Main_window::show_failure);
  connect(&m_document, &Document::noted, this, [this](const QString& text) { statusBar()->showMessage(text, 8000); });
  connect(&m_progress_clock, &QTimer::timeout, this, &Main_window::show_activity);
}

void Main_window::link_views() {
  connect(m_space, &Space_view::segment_clicked, this, &Main_window::pick_segment);
  connect(m_space, &Space_view::junction_clicked, &m_document, &Document::choose_junction);
  connect(m_space, &Space_view::nothing_clicked, this, &Main_window::pick_nothing);
  for (Chart_view* view : charts()) {
    connect(view, &Chart_view::cell_clicked, this, [this, view](const Cell_id& cell) { pick_cell(view, cell); });
    connect(view, &Chart_view::nothing_clicked, this, &Main_window::pick_nothing);
    connect(view, &Chart_view::swept, this, [this, view](const Spot& spot, const Cell_id& id) {
      const Cell& cell = view->chart()->cell(id);
      Highlight& swept = m_space->change_marks().swept;
      swept.shape.lines = {view->chart()->line_at(spot, cell.generators)};
      swept.generators = cell.generators;
      statusBar()->showMessage(describe_spot(*view->chart(), spot, cell));
    });
    connect(view, &Chart_view::sweep_ended, this, [this] {
      m_space->change_marks().swept = {};
      statusBar()->clearMessage();
    });
  }
  connect(m_segments->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
    if (m_is_selecting) return;
    Numbers rows;
    for (const QModelIndex& index : m_segments->selectionModel()->selectedRows()) rows.push_back(index.row());
    const QScopedValueRollback guard(m_is_selecting, true);
    if (rows.size() == 2) return m_document.choose_pair(rows);
    m_space->change_marks().pair = rows.size() == 1 ? rows : m_document.pair();
    if (rows.size() == 1) statusBar()->showMessage("Ctrl-click a second segment to see the Ψ of the two.", 8000);
  });
  connect(m_elements->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
    const QModelIndexList rows = m_elements->selectionModel()->selectedRows();
    if (m_is_selecting) return;
    if (rows.empty()) return pick_nothing();
    pick_element(rows[0].row());
  });
}

void Main_window::link_controls() {
  for (const QComboBox* box : {m_mode, m_rule}) connect(box, &QComboBox::activated, this, &Main_window::ask);
  connect(m_count, &QSpinBox::valueChanged, this, &Main_window::ask);
  for (const QSpinBox* box : {m_first, m_second})
    connect(box, &QSpinBox::valueChanged, this, [this] {
      m_document.choose_pair({static_cast<std::size_t>(m_first->value()), static_cast<std::size_t>(m_second->value())});
    });
  connect(m_junctions, &QComboBox::activated, &m_document, &Document::choose_junction);
  for (std::size_t layer = 0; layer < m_layers.size(); ++layer)
    connect(m_layers[layer], &QCheckBox::toggled, this,
            [this, layer](bool is_on) { m_space->set_visible(layer, is_on); });
  connect(m_solve, &QPushButton::clicked, &m_document, &Document::solve);
  connect(m_cancel, &QPushButton::clicked, &m_document, &Document::cancel);
  connect(m_copy, &QPushButton::clicked, this, [this] {
    if (m_row) QGuiApplication::clipboard()->setText(QString::fromStdString(m_document.answer()->exact_json(*m_row)));
  });
}

void Main_window::ask() {
  const auto mode = static_cast<Question::Mode>(m_mode->currentIndex());
  m_document.ask({mode, static_cast<std::size_t>(m_count->value()), m_rule->currentIndex() == 1});
}

void Main_window::show_scene() {
  const Scene& scene = m_document.scene();
  setWindowTitle(QString::fromStdString(scene.title));
  m_space->look_from(scene.yaw, scene.pitch);
  statusBar()->clearMessage();
  m_pair_in_view.clear();
  m_sphere->fit();
  int widest = 0;
  for (int column = 0; column < 6; ++column)
    widest = std::max(widest, static_cast<QAbstractItemView*>(m_segments)->sizeHintForColumn(column));
  m_segments->horizontalHeader()->setMinimumSectionSize(std::clamp(widest, 30, 120));
}

void Main_window::show_answer() {
  const Answer* answer = m_document.answer();
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    const std::size_t count = answer != nullptr ? answer->count(kind) : 0;
    m_layers[kind]->setText(QString("%1: %2").arg(kind_name(kind)).arg(count));
    m_layers[kind]->setVisible(count > 0);
  }
  pick_nothing();
  const std::shared_ptr<const Input>& input = m_document.input();
  if (!input) return;
  m_space->set_scene(input, answer);
  for (Chart_view* view : charts()) show_tangents(*view);
  m_counts->setText(describe_counts(m_document));

  const Question& question = m_document.question();
  const bool has_polytopes = !input->polytopes().empty(), is_all = question.mode == Question::ALL;
  m_query_words->setText(has_polytopes ? "Find the lines tangent to" : "Find the lines that meet");
  m_mode->setCurrentIndex(question.mode);
  m_mode->setEnabled(!has_polytopes);
  set_quietly(*m_count, question.count);
  m_count->setVisible(!is_all);
  m_rule->setItemText(0, has_polytopes ? "polytopes" : is_all ? "segments" : "constraints (a junction counts 2)");
  m_rule->setCurrentIndex(question.counts_segments ? 1 : 0);
  m_rule->setEnabled(!has_polytopes && !is_all);

  // A caption holds only for the scene and the query that it was written for.
  const Question usual;
  const bool is_as_built = !m_document.is_edited() && question.mode == usual.mode && question.count == usual.count &&
                           !question.counts_segments;
  show_text(*m_caption, is_as_built ? QString::fromStdString(m_document.scene().caption) : QString());
  QStringList notices;
  constexpr std::size_t most_notices = 3;
  for (std::size_t k = 0; k < std::min(input->notices().size(), most_notices); ++k)
    notices << QString::fromStdString(input->notices()[k]);
  if (input->notices().size() > most_notices) notices << "lts convert lists more that was passed over.";
  if (answer != nullptr) notices << (answer->rows() == 0 ? "No line satisfies the query." : describe_thinning(*answer));
  show_text(*m_notice, notices.join('\n').trimmed());
}

void Main_window::show_junctions() {
  std::vector<Vec>& points = m_space->change_marks().junctions;
  points.clear();
  m_junctions->clear();
  if (m_document.atlas() == nullptr) return m_no_junctions->hide();
  QStringList names;
  for (const Atlas::Junction& junction : m_document.atlas()->junctions()) {
    names << QString("%1: segments %2").arg(points.size()).arg(number_list(junction.segments));
    points.push_back(junction.point);
  }
  m_junctions->addItems(names);
  m_junctions->setVisible(!points.empty());
  m_sphere->setVisible(!points.empty());
  m_sphere_panel->findChild<QPushButton*>()->setVisible(!points.empty());
  m_no_junctions->setVisible(points.empty());
  m_sphere_panel->setMaximumHeight(points.empty() ? m_sphere_panel->minimumSizeHint().height() : QWIDGETSIZE_MAX);
}

void Main_window::show_pair() {
  const Numbers& pair = m_document.pair();
  m_space->change_marks().pair = pair;
  for (QSpinBox* box : {m_first, m_second}) {
    const QSignalBlocker blocker(box);
    box->setMaximum(m_document.input() ? static_cast<int>(m_document.input()->segments().size()) - 1 : 0);
    if (!pair.empty()) box->setValue(static_cast<int>(pair[box == m_first ? 0 : 1]));
  }
  if (!m_is_selecting && m_document.pair_chart()) {
    const QScopedValueRollback guard(m_is_selecting, true);
    m_segments->clearSelection();
    for (const std::size_t number : pair)
      m_segments->selectionModel()->select(m_segments->model()->index(static_cast<int>(number), 0),
                                           QItemSelectionModel::Select | QItemSelectionModel::Rows);
  }
  m_square->set_chart(m_document.pair_chart(), m_document.has_pair() ? "" : "Choose two different segments.");
  if (m_square->chart() != nullptr && std::exchange(m_pair_in_view, pair) != pair) m_square->focus();
  show_tangents(*m_square);
  if (m_view_of_cell == m_square) return pick_nothing();
  show_picked();
}

void Main_window::show_junction() {
  const std::optional<std::size_t>& junction = m_document.junction();
  m_space->change_marks().junction = junction;
  m_junctions->setCurrentIndex(junction ? static_cast<int>(*junction) : -1);
  m_sphere->set_chart(m_document.junction_chart());
  show_tangents(*m_sphere);
  if (m_view_of_cell == m_sphere) return pick_nothing();
  show_picked();
}

void Main_window::show_tangents(Chart_view& view) {
  const Answer* answer = m_document.answer();
  if (answer == nullptr || view.chart() == nullptr || m_document.input()->polytopes().empty()) return;
  std::vector<Trace> tangents;
  for (std::size_t row = 0; row < answer->rows(); ++row)
    if (const Numbers generators = answer->generators(row); view.chart()->is_met_by(generators))
      if (Trace trace = view.chart()->trace_of(answer->shape(row), generators); !trace.spots.empty())
        tangents.push_back(std::move(trace));
  view.set_tangents(std::move(tangents));
}

void Main_window::show_activity() {
  const auto [name, share_done] = m_document.activity();
  const bool is_busy = !name.isEmpty();
  m_progress->setFormat(share_done > 0 ? name + ": %p%" : name + "…");
  m_progress->setValue(qRound(100 * share_done));
  m_progress->setVisible(is_busy);
  m_cancel->setVisible(is_busy);
  m_solve->setVisible(!is_busy && m_document.input() && !m_document.is_complete());
  if (is_busy)
    m_progress_clock.start(100);
  else
    m_progress_clock.stop();
}

void Main_window::pick_segment(std::size_t number) {
  Numbers& marked = m_space->change_marks().pair;
  if (marked.size() == 1 && marked[0] != number) {
    const Numbers pair{marked[0], number};
    statusBar()->clearMessage();
    if (pair == m_document.pair()) marked = pair;
    return m_document.choose_pair(pair);
  }
  marked = {number};
  statusBar()->showMessage(QString("Segment %1 is picked. Click a second one to see the Ψ of the two.").arg(number));
}

void Main_window::pick_cell(Chart_view* view, const Cell_id& cell) {
  const Highlight picked{view->chart()->shape_of(cell), view->chart()->cell(cell).generators};
  m_space->change_marks().picked = picked;
  m_view_of_cell = view;
  m_cell = cell;
  m_row.reset();
  if (cell.dimension == 0 && m_document.answer() != nullptr)
    m_row = m_document.answer()->find_line(picked.shape.lines[0], picked.generators);
  show_picked();
}

void Main_window::pick_element(std::size_t row) {
  const Answer& answer = *m_document.answer();
  const Highlight picked{answer.shape(row), answer.generators(row)};
  m_space->change_marks().picked = picked;
  m_view_of_cell = nullptr;
  m_cell.reset();
  m_row = row;
  const Chart* chart = m_square->chart();
  if (const Numbers pair = answer.pair_of(row);
      !pair.empty() && (chart == nullptr || !chart->is_met_by(picked.generators)))
    m_document.choose_pair(pair);
  if (const Atlas* atlas = m_document.atlas())
    if (const auto junction = atlas->junction_on(picked.shape, picked.generators, m_document.junction()))
      m_document.choose_junction(*junction);
  show_picked();
}

void Main_window::pick_nothing() {
  Space_view::Marks& marks = m_space->change_marks();
  marks.picked = {};
  marks.swept = {};
  if (marks.pair.size() == 1) marks.pair = m_document.pair();
  m_view_of_cell = nullptr;
  m_cell.reset();
  m_row.reset();
  show_picked();
}

void Main_window::show_picked() {
  const Highlight& picked = m_space->marks().picked;
  for (Chart_view* view : charts())
    if (view == m_view_of_cell)
      view->set_picked(m_cell);
    else if (view->chart() != nullptr)
      view->set_picked({}, view->chart()->trace_of(picked.shape, picked.generators));
  const QScopedValueRollback guard(m_is_selecting, true);
  if (m_row)
    m_elements->selectRow(static_cast<int>(*m_row));
  else
    m_elements->clearSelection();
  m_details->setPlainText(m_row    ? describe_element(m_document, *m_row)
                          : m_cell ? describe_cell(*m_view_of_cell->chart(), *m_cell)
                                   : invitation(m_document.input() && m_document.input()->polytopes().empty()));
  m_copy->setEnabled(m_row.has_value());
}

} // namespace viewer
