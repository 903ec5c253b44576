#include "Document.h"

#include "save_file.h"

#include <map>

namespace viewer {

namespace {

using Goes_on = Worker::Goes_on;
using Sequel = Worker::Sequel;

// The value that a sample of the elements names most often.
template <class Value, class Vote>
std::optional<Value> most_common(const Answer& answer, const Vote& vote) {
  std::map<Value, int> tally;
  std::optional<Value> best;
  for (std::size_t row = 0; row < answer.rows(); row += 1 + answer.rows() / 500)
    if (const std::optional<Value> value = vote(row); value && (++tally[*value], !best || tally[*value] > tally[*best]))
      best = value;
  return best;
}

// Whether some line through the first two segments may meet the line of the third.
bool may_meet(const Stick& first, const Stick& second, const Stick& third) {
  int positive = 0, negative = 0;
  for (const Vec& p : {first.from, first.to})
    for (const Vec& q : {second.from, second.to}) {
      const double side = dot(cross(p - third.from, q - third.from), third.step());
      positive += side > 0 ? 1 : 0;
      negative += side < 0 ? 1 : 0;
    }
  return positive < 4 && negative < 4;
}

// A pair that shows many elements; with none, one on whose square there is something to see.
Numbers telling_pair(const Answer& answer, const Atlas& atlas, const std::vector<Stick>& segments,
                     const Goes_on& goes_on) {
  const auto vote = [&](std::size_t row) {
    const Numbers pair = answer.pair_of(row);
    return pair.empty() ? std::nullopt : std::optional(pair);
  };
  if (const std::optional<Numbers> pair = most_common<Numbers>(answer, vote)) return *pair;
  constexpr std::size_t cost_of_chart = 3000; // in tests of a triple, for each segment
  const std::size_t count = segments.size();
  std::size_t spent = 0;
  for (std::size_t first = 0; first < count; ++first)
    for (std::size_t second = first + 1; second < count; ++second, spent += count) {
      if (spent > 200000000 || !goes_on(0)) return {0, 1};
      const Stick &a = segments[first], &b = segments[second];
      const auto is_third = [&](const Stick& c) {
        return &c != &a && &c != &b && may_meet(a, b, c) && may_meet(a, c, b) && may_meet(b, c, a);
      };
      if (std::none_of(segments.begin(), segments.end(), is_third)) continue;
      if (!atlas.of_pair(first, second).is_blank()) return {first, second};
      spent += cost_of_chart * count;
    }
  return {0, 1};
}

} // namespace

Document::Document(const Answer::Limits& limits) : m_limits(limits) {
  for (const Worker* worker :
       {&m_reader, &m_writer, &m_solver, &m_atlas_builder, &m_pair_builder, &m_junction_builder}) {
    connect(worker, &Worker::failed, this, &Document::failed);
    connect(worker, &Worker::finished, this, &Document::activity_changed);
  }
}

void Document::start(Worker& worker, std::function<Sequel(const Goes_on&)> work) {
  worker.start(std::move(work));
  emit activity_changed();
}

std::pair<QString, double> Document::activity() const {
  for (const auto& [worker, name] : {std::pair(&m_reader, "Reading"),
                                     {&m_writer, "Saving"},
                                     {&m_solver, "Solving"},
                                     {&m_atlas_builder, "Finding the junctions"},
                                     {&m_pair_builder, "Building Ψ"},
                                     {&m_junction_builder, "Building Ξ"}})
    if (worker->is_busy()) return {name, worker->share_done()};
  return {};
}

void Document::open(const Scene& scene) {
  start(m_reader, [this, scene](const Goes_on&) -> Sequel {
    const auto input = std::make_shared<const Input>(Input::read(scene.sources, scene.reading));
    for (const std::size_t number : scene.pair)
      if (number >= input->segments().size())
        throw std::out_of_range("--pair: there is no segment " + std::to_string(number) + ": the input has " +
                                std::to_string(input->segments().size()) + ", numbered from 0");
    return [this, scene, input] {
      m_scene = scene;
      m_question = scene.question.value_or(m_question);
      if (scene.reading.as_polytopes) m_question = {Question::AT_LEAST, m_question.count, false};
      m_pair = scene.pair;
      m_history.clear();
      set_input(input);
      emit opened();
    };
  });
}

void Document::edit(std::size_t segment, int coordinate, const QString& text) {
  try {
    auto edited = std::make_shared<const Input>(m_input->edited(segment, coordinate, text.trimmed().toStdString()));
    m_history.push_back(m_input);
    set_input(std::move(edited));
  } catch (const std::exception& error) {
    emit failed(QString("segment %1: %2").arg(segment).arg(error.what()));
  }
}

void Document::undo() {
  if (m_history.empty()) return;
  const std::shared_ptr<const Input> earlier = m_history.back();
  m_history.pop_back();
  set_input(earlier);
}

void Document::set_input(std::shared_ptr<const Input> input) {
  m_input = std::move(input);
  m_junction.reset();
  solve();
  emit input_changed();
}

void Document::ask(const Question& question) {
  m_question = question;
  solve();
}

void Document::solve() {
  if (!m_input) return;
  m_answer.reset();
  m_atlas.reset();
  m_pair_chart.reset();
  m_junction_chart.reset();
  m_pair_builder.abandon();
  m_junction_builder.abandon();
  start(m_solver, [this, input = m_input, question = m_question, limits = m_limits](const Goes_on& goes_on) -> Sequel {
    return [this, answer = std::make_shared<const Answer>(input, question, limits, goes_on)] {
      m_answer = answer;
      emit answer_changed();
      choose_what_is_missing();
    };
  });
  start(m_atlas_builder, [this, input = m_input, question = m_question](const Goes_on&) -> Sequel {
    return [this, atlas = std::make_shared<const Atlas>(input, question)] {
      m_atlas = atlas;
      emit atlas_changed();
      build_pair_chart();
      build_junction_chart();
      choose_what_is_missing();
    };
  });
  emit answer_changed();
  emit atlas_changed();
  emit pair_changed();
  emit junction_changed();
}

void Document::choose_what_is_missing() {
  if (!m_answer || !m_atlas) return;
  if (m_pair.empty() && m_input->segments().size() > 1)
    start(m_pair_builder,
          [this, answer = m_answer, atlas = m_atlas, input = m_input](const Goes_on& goes_on) -> Sequel {
            return [this, pair = telling_pair(*answer, *atlas, input->segments(), goes_on)] { choose_pair(pair); };
          });
  if (!m_junction && !m_atlas->junctions().empty())
    start(m_junction_builder, [this, answer = m_answer, atlas = m_atlas](const Goes_on&) -> Sequel {
      const auto vote = [&](std::size_t row) {
        return atlas->junction_on(answer->shape(row, true), answer->generators(row), {});
      };
      return [this, junction = most_common<std::size_t>(*answer, vote).value_or(0)] { choose_junction(junction); };
    });
}

void Document::choose_pair(const Numbers& pair) {
  if (pair == m_pair && m_pair_chart) return;
  m_pair = pair;
  build_pair_chart();
}

void Document::choose_junction(std::size_t junction) {
  if (junction == m_junction && m_junction_chart) return;
  m_junction = junction;
  build_junction_chart();
}

void Document::build_pair_chart() {
  m_pair_chart.reset();
  m_pair_builder.abandon();
  if (m_atlas && has_pair())
    start(m_pair_builder, [this, atlas = m_atlas, pair = m_pair](const Goes_on&) -> Sequel {
      return [this, chart = std::make_shared<const Chart>(atlas->of_pair(pair[0], pair[1]))] {
        m_pair_chart = chart;
        emit pair_changed();
      };
    });
  emit pair_changed();
  emit activity_changed();
}

void Document::build_junction_chart() {
  m_junction_chart.reset();
  if (m_atlas && m_junction)
    start(m_junction_builder, [this, atlas = m_atlas, junction = *m_junction](const Goes_on&) -> Sequel {
      return [this, chart = std::make_shared<const Chart>(atlas->of_junction(junction))] {
        m_junction_chart = chart;
        emit junction_changed();
      };
    });
  emit junction_changed();
}

void Document::cancel() {
  for (Worker* worker : {&m_reader, &m_writer, &m_solver, &m_atlas_builder, &m_pair_builder, &m_junction_builder})
    worker->abandon();
  emit activity_changed();
  emit noted("Cancelled.");
}

void Document::stop_saving() {
  m_writer.abandon();
  m_writer.wait();
}

void Document::save_answer(const QString& path, bool is_exact) {
  if (m_writer.is_busy()) return emit failed(path + ": not saved, since another answer is being saved");
  start(m_writer, [this, path, is_exact, input = m_input, question = m_question](const Goes_on& goes_on) -> Sequel {
    save_file(path, [&](QIODevice& file) {
      Device_stream out(file);
      Answer::write(*input, question, path.toStdString(), is_exact, out,
                    [&](double share) { return out && goes_on(share); });
      return goes_on(1);
    });
    return [this, path] { emit noted("Saved " + path); };
  });
}

void Document::save_segments(const QString& path) {
  try {
    save_file(path, [&](QIODevice& file) {
      Device_stream out(file);
      m_input->write(out);
      return true;
    });
    emit noted("Saved " + path);
  } catch (const std::exception& error) {
    emit failed(error.what());
  }
}

} // namespace viewer
