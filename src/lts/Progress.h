// Progress on standard error.
#ifndef LTS_PROGRESS_H
#define LTS_PROGRESS_H

#include <chrono>
#include <string>

namespace lts {

// A bar that is redrawn in place, or, for a log, a few rows with the time left. A short job shows nothing.
class Progress {
public:
  explicit Progress(bool draws_bar);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(double share_done);

private:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count(); }
  void draw(const std::string& row);

  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
  bool m_draws_bar;
  double m_next_time;      // of the next report, in seconds from the start
  double m_first_time = 0; // when the share began to rise
  std::size_t m_drawn_width = 0;
};

} // namespace lts

#endif // LTS_PROGRESS_H
