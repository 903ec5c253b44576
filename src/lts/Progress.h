// Progress on standard error.
#ifndef LTS_PROGRESS_H
#define LTS_PROGRESS_H

#include <chrono>
#include <string>

namespace lts {

// A bar that is redrawn in place, or, for a log, a few rows with the time left. A short job shows nothing.
class Progress {
public:
  Progress(bool draws_bar, std::size_t segment_count);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(double share_done);

private:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count(); }
  void report(double now, double share_done, const char* stage);
  void draw(const std::string& row);

  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
  bool m_draws_bar;
  double m_next_time;       // of the next report, in seconds from the start
  double m_stage_start = 0; // of the preparation, and then of the search
  double m_last_preparation = 0;
  std::size_t m_segment_count, m_segments_prepared = 0;
  std::size_t m_drawn_width = 0;
};

} // namespace lts

#endif // LTS_PROGRESS_H
