// Progress on standard error. A short job shows nothing.
#ifndef LTS_PROGRESS_H
#define LTS_PROGRESS_H

#include "Time_estimator.h"

#include <string>

namespace lts {

// While it lives, a row such as "still reading" appears now and then. It is for work that reports no progress, and
// counts the processor's time, so that waiting for a pipe shows nothing. The innermost stage speaks.
class Stage {
public:
  Stage(const char* activity, bool is_quiet);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage();

private:
  const char* m_outer;
};

// A bar that is redrawn in place, or, for a log, a few rows with the time left.
class Progress {
public:
  // The lines' and the tangents' jobs report a share of 0 once for each segment, while they prepare.
  Progress(bool draws_bar, std::size_t segment_count);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(double share_done);

private:
  void report(double now, double share_done, const char* stage);
  void draw(const std::string& row);

  const Stage m_stage{"working", false}; // speaks whenever this class has nothing to say
  bool m_draws_bar, m_is_preparing = true;
  double m_next_time; // of the next report
  Time_estimator m_estimator;
  std::size_t m_segment_count, m_segments_prepared = 0, m_drawn_width = 0;
};

} // namespace lts

#endif // LTS_PROGRESS_H
