#ifndef LTS_VIEWER_MAIN_WINDOW_H
#define LTS_VIEWER_MAIN_WINDOW_H

#include "Chart_view.h"
#include "Document.h"
#include "Space_view.h"
#include "Window.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;
class QSpinBox;
class QTableView;

namespace viewer {

// Links the views to the document and to each other. Its parts are built in layout.cpp, its menus in menus.cpp.
class Main_window : public Window {
public:
  explicit Main_window(const Answer::Limits& limits = {});

  Document& document() { return m_document; }
  Space_view& space() { return *m_space; }
  Chart_view& square() { return *m_square; }
  Chart_view& sphere() { return *m_sphere; }

  // The options of `scene` apply to later files too.
  void open_files(const QStringList& paths, Scene scene);
  void open_files(const QStringList& paths);

  // \pre The answer has that row.
  void pick_element(std::size_t row);

private:
  std::array<Chart_view*, 2> charts() const { return {m_square, m_sphere}; }

  void build_layout();
  QWidget* build_space_panel();
  QWidget* build_square_panel();
  QWidget* build_sphere_panel();
  QWidget* build_tables();
  void build_query_bar();
  void build_status_bar();
  void build_menus();
  void add_file_menu();
  void add_reading_menu(QMenu& parent);
  void ask_to_save_answer();

  void link_document();
  void link_views();
  void link_controls();

  void show_scene();
  void show_answer();
  void show_junctions();
  void show_pair();
  void show_junction();
  void show_tangents(Chart_view& view);
  void show_activity();
  void show_picked();

  void ask();
  void pick_segment(std::size_t number);
  void pick_cell(Chart_view* view, const Cell_id& cell);
  void pick_nothing();

  void settle() override { m_space->settle(); }
  void dropEvent(QDropEvent* event) override;
  void closeEvent(QCloseEvent* event) override;

  Document m_document;
  Reading m_reading;
  Numbers m_pair_in_view;

  // What is picked: an element, a cell of one view, or a vertex that is both.
  std::optional<std::size_t> m_row;
  std::optional<Cell_id> m_cell;
  Chart_view* m_view_of_cell = nullptr;
  bool m_is_selecting = false; // A table's selection is being set to follow the rest.

  Space_view* m_space = nullptr;
  Square_view* m_square = nullptr;
  Sphere_view* m_sphere = nullptr;
  QWidget* m_sphere_panel = nullptr;
  QTableView *m_segments = nullptr, *m_elements = nullptr;
  QPlainTextEdit* m_details = nullptr;
  QComboBox *m_mode = nullptr, *m_rule = nullptr, *m_junctions = nullptr;
  QSpinBox *m_count = nullptr, *m_first = nullptr, *m_second = nullptr;
  std::array<QCheckBox*, kind_count + 1> m_layers{};
  QLabel *m_caption = nullptr, *m_notice = nullptr, *m_counts = nullptr, *m_query_words = nullptr,
         *m_no_junctions = nullptr;
  QProgressBar* m_progress = nullptr;
  QPushButton *m_cancel = nullptr, *m_solve = nullptr, *m_copy = nullptr;
  QTimer m_progress_clock;
};

} // namespace viewer

#endif // LTS_VIEWER_MAIN_WINDOW_H
