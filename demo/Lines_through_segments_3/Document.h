#ifndef LTS_VIEWER_DOCUMENT_H
#define LTS_VIEWER_DOCUMENT_H

#include "Answer.h"
#include "Chart.h"
#include "Worker.h"
#include "scenes.h"

namespace viewer {

// The open scene and all that is computed from it. A part is null while it is being computed.
class Document : public QObject {
  Q_OBJECT

public:
  explicit Document(const Answer::Limits& limits);

  // These report a failure by `failed`, and then change nothing.
  void open(const Scene& scene);
  void edit(std::size_t segment, int coordinate, const QString& text);
  void save_answer(const QString& path, bool is_exact);
  void save_segments(const QString& path);

  void undo();
  void ask(const Question& question);
  void solve();
  void choose_pair(const Numbers& pair);
  void choose_junction(std::size_t junction);
  void cancel();

  // Cancels, and leaves no partial file.
  void stop_saving();

  const Scene& scene() const { return m_scene; }
  const Question& question() const { return m_question; }
  const std::shared_ptr<const Input>& input() const { return m_input; }
  const Answer* answer() const { return m_answer.get(); }
  const Atlas* atlas() const { return m_atlas.get(); }
  const Numbers& pair() const { return m_pair; }
  const std::optional<std::size_t>& junction() const { return m_junction; }
  const std::shared_ptr<const Chart>& pair_chart() const { return m_pair_chart; }
  const std::shared_ptr<const Chart>& junction_chart() const { return m_junction_chart; }
  bool is_edited() const { return !m_history.empty(); }
  bool is_saving() const { return m_writer.is_busy(); }

  // Whether nothing is missing, as it may be after `cancel()`.
  bool is_complete() const {
    return m_answer && m_atlas && (m_pair_chart || !has_pair()) && (m_junction_chart || !m_junction);
  }
  bool has_pair() const { return m_pair.size() == 2 && m_pair[0] != m_pair[1]; }

  // What is being done, if anything, and the share of it that is done.
  std::pair<QString, double> activity() const;
  bool is_busy() const { return !activity().first.isEmpty(); }

signals:
  void opened();
  void input_changed();
  void answer_changed();
  void atlas_changed();
  void pair_changed();
  void junction_changed();
  void activity_changed();
  void failed(const QString& cause);
  void noted(const QString& text);

private:
  void start(Worker& worker, std::function<Worker::Sequel(const Worker::Goes_on&)> work);
  void set_input(std::shared_ptr<const Input> input);
  void build_pair_chart();
  void build_junction_chart();
  void choose_what_is_missing();

  Answer::Limits m_limits;
  Scene m_scene;
  Question m_question;
  std::shared_ptr<const Input> m_input;
  std::vector<std::shared_ptr<const Input>> m_history;
  std::shared_ptr<const Answer> m_answer;
  std::shared_ptr<const Atlas> m_atlas;
  Numbers m_pair;
  std::optional<std::size_t> m_junction;
  std::shared_ptr<const Chart> m_pair_chart, m_junction_chart;
  Worker m_reader, m_writer, m_solver, m_atlas_builder, m_pair_builder, m_junction_builder;
};

} // namespace viewer

#endif // LTS_VIEWER_DOCUMENT_H
