#include "Progress.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <utility>

namespace lts {
namespace {

constexpr double bar_delay = 0.3, bar_period = 0.1, log_delay = 2, long_job = 10, longest_log_period = 600; // seconds
constexpr std::size_t bar_width = 30;

std::string duration_text(double seconds) {
  constexpr std::array<std::pair<const char*, double>, 5> units{
      {{"s", 1}, {"min", 60}, {"h", 3600}, {"days", 86400}, {"years", 31557600}}};
  std::size_t k = 0;
  while (k + 1 < units.size() && seconds >= 2 * units[k + 1].second) ++k;
  return std::to_string(std::llround(std::clamp(seconds / units[k].second, 1.0, 1e15))) + ' ' + units[k].first;
}

} // namespace

Progress::Progress(bool draws_bar, std::size_t segment_count)
    : m_draws_bar(draws_bar), m_next_time(draws_bar ? bar_delay : log_delay), m_segment_count(segment_count) {}

Progress::~Progress() {
  if (m_drawn_width > 0) draw("");
}

// The share stays 0 while the scene is prepared. That compares each segment with all later ones, and calls once for
// each.
void Progress::update(double share_done) {
  const double now = seconds();
  if (share_done > 0) {
    m_stage_start = m_last_preparation;
    return report(now, share_done, "");
  }
  if (m_segments_prepared == 0) m_stage_start = now;
  m_last_preparation = now;
  const double rest = 1 - static_cast<double>(m_segments_prepared++) / static_cast<double>(m_segment_count);
  if (rest > 0) report(now, 1 - rest * rest, "preparation: ");
}

void Progress::report(double now, double share_done, const char* stage) {
  if (now < m_next_time || share_done <= 0 || share_done >= 1) return;
  const double left = (now - m_stage_start) * (1 - share_done) / share_done;
  const std::string state =
      stage + std::to_string(static_cast<int>(100 * share_done)) + "% done, about " + duration_text(left) + " left";
  if (m_draws_bar) {
    const auto filled = static_cast<std::size_t>(share_done * bar_width);
    draw('[' + std::string(filled, '#') + std::string(bar_width - filled, '-') + "] " + state);
    m_next_time = now + bar_period;
  } else if (left > long_job && now - m_stage_start > log_delay) {
    std::fprintf(stderr, "lts: %s\n", state.c_str());
    m_next_time = now + std::min(2 * now, longest_log_period);
  }
}

void Progress::draw(const std::string& row) {
  std::fprintf(stderr, "%-*s\r", static_cast<int>(m_drawn_width), row.c_str());
  m_drawn_width = row.size();
}

} // namespace lts
