#ifndef LTS_VIEWER_WORKER_H
#define LTS_VIEWER_WORKER_H

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <exception>
#include <functional>
#include <memory>

namespace viewer {

// Runs one kind of work off the interface thread. Starting new work abandons the old, whose result is never seen.
class Worker : public QObject {
  Q_OBJECT

public:
  using Goes_on = std::function<bool(double share_done)>;
  using Sequel = std::function<void()>;

  Worker() { m_pool.setMaxThreadCount(3); } // Abandoned work that cannot be interrupted must not hold up the new.
  ~Worker() override {
    abandon();
    m_pool.waitForDone();
  }

  // `work` returns what is then to be done on the interface thread.
  void start(std::function<Sequel(const Goes_on&)> work) {
    abandon();
    m_state = std::make_shared<State>();
    m_pool.start([this, state = m_state, work = std::move(work)] {
      Sequel sequel;
      try {
        sequel = work([&](double share_done) {
          state->share_done = share_done;
          return !state->is_abandoned;
        });
      } catch (const std::bad_alloc&) {
        sequel = [this] { emit failed("out of memory"); };
      } catch (const std::exception& error) {
        sequel = [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); };
      }
      QMetaObject::invokeMethod(this, [this, state, sequel] {
        if (state != m_state) return;
        m_state.reset();
        sequel();
        emit finished();
      });
    });
  }

  void abandon() {
    if (m_state) m_state->is_abandoned = true;
    m_state.reset();
    m_pool.clear();
  }

  // Returns once abandoned work has stopped too.
  void wait() { m_pool.waitForDone(); }

  bool is_busy() const { return m_state != nullptr; }
  double share_done() const { return m_state ? m_state->share_done.load() : 0; }

signals:
  void failed(const QString& cause);
  void finished();

private:
  struct State {
    std::atomic<bool> is_abandoned{false};
    std::atomic<double> share_done{0};
  };

  std::shared_ptr<State> m_state;
  QThreadPool m_pool;
};

} // namespace viewer

#endif // LTS_VIEWER_WORKER_H
