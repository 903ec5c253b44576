#include "Progress.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <utility>

#include <sys/time.h>
#include <unistd.h>

namespace lts {
namespace {

constexpr double bar_delay = 0.3, bar_period = 0.1, log_delay = 2, long_job = 10, longest_log_period = 600; // seconds
constexpr std::size_t bar_width = 30;

const auto program_start = std::chrono::steady_clock::now();
std::atomic<const char*> current_activity{nullptr};
std::atomic<int> percent_done{0};
std::atomic<double> silent_until{log_delay}; // for the rows of a stage

double seconds() { return std::chrono::duration<double>(std::chrono::steady_clock::now() - program_start).count(); }
double next_row_time(double now) { return now + std::min(2 * now, longest_log_period); }

// A signal handler: it takes no lock and no memory.
void tell_activity(int) {
  const char* activity = current_activity;
  const double now = seconds();
  if (activity == nullptr || now < silent_until) return;
  silent_until = next_row_time(now);
  std::array<char, 128> row{};
  char* end = row.data();
  const auto add = [&](const char* text) { end = std::copy_n(text, std::strlen(text), end); };
  const auto add_whole = [&](long number) { end = std::to_chars(end, end + 20, number).ptr; };
  add("lts: still "), add(activity), add(", after "), add_whole(static_cast<long>(now)), add(" s");
  if (const int percent = percent_done; percent > 0) add("; "), add_whole(percent), add("% done");
  add("\n");
  const int error = errno;
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, row.data(), end - row.data());
  errno = error;
}

bool start_timer() {
  struct sigaction action {};
  action.sa_handler = tell_activity;
  action.sa_flags = SA_RESTART;
  const itimerval timer{{1, 0}, {static_cast<time_t>(log_delay), 0}};
  return ::sigaction(SIGVTALRM, &action, nullptr) == 0 && ::setitimer(ITIMER_VIRTUAL, &timer, nullptr) == 0;
}

std::string duration_text(double seconds) {
  constexpr std::array<std::pair<const char*, double>, 5> units{
      {{"s", 1}, {"min", 60}, {"h", 3600}, {"days", 86400}, {"years", 31557600}}};
  std::size_t k = 0;
  while (k + 1 < units.size() && seconds >= 2 * units[k + 1].second) ++k;
  return std::to_string(std::llround(std::clamp(seconds / units[k].second, 1.0, 1e15))) + ' ' + units[k].first;
}

} // namespace

Stage::Stage(const char* activity, bool is_quiet) : m_outer(current_activity.exchange(is_quiet ? nullptr : activity)) {
  [[maybe_unused]] static const bool has_timer = !is_quiet && start_timer();
}

Stage::~Stage() { current_activity = m_outer; }

Progress::Progress(bool draws_bar, std::size_t segment_count)
    : m_draws_bar(draws_bar), m_next_time(draws_bar ? bar_delay : log_delay), m_segment_count(segment_count) {}

Progress::~Progress() {
  percent_done = 0;
  if (m_drawn_width > 0) draw("");
}

void Progress::update(double share_done) {
  percent_done.store(static_cast<int>(100 * share_done), std::memory_order_relaxed);
  if (share_done > 0 && std::exchange(m_is_preparing, false)) m_estimator = {};
  if (share_done > 0 || m_segments_prepared >= m_segment_count) return report(seconds(), share_done, "");
  // Each segment is compared with all later ones.
  const double rest = 1 - static_cast<double>(m_segments_prepared++) / static_cast<double>(m_segment_count);
  report(seconds(), 1 - rest * rest, "preparation: ");
}

void Progress::report(double now, double share_done, const char* stage) {
  if (share_done <= 0 || share_done >= 1) return;
  m_estimator.add(now, share_done);
  if (now < m_next_time) return;
  m_next_time = now + bar_period;
  const std::optional<double> left = m_estimator.seconds_left();
  std::string state = stage + std::to_string(static_cast<int>(100 * share_done)) + "% done";
  if (left) state += ", about " + duration_text(*left) + " left";
  if (m_draws_bar) {
    const auto filled = static_cast<std::size_t>(share_done * bar_width);
    draw('[' + std::string(filled, '#') + std::string(bar_width - filled, '-') + "] " + state);
    silent_until = next_row_time(now);
  } else if (left && *left > long_job) {
    std::fprintf(stderr, "lts: %s\n", state.c_str());
    m_next_time = next_row_time(now);
    silent_until = m_next_time + log_delay;
  } else if (left) {
    silent_until = std::max(silent_until.load(), now + log_delay);
  }
}

void Progress::draw(const std::string& row) {
  std::fprintf(stderr, "%-*s\r", static_cast<int>(m_drawn_width), row.c_str());
  m_drawn_width = row.size();
}

} // namespace lts
