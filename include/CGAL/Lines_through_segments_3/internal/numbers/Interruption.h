// Copyright (c) 2026 The Lines_through_segments_3 project.
// All rights reserved.
//
// This file is part of Lines_through_segments_3, a package for CGAL (www.cgal.org).
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later
//
// Author(s)     : The Lines_through_segments_3 project

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_INTERRUPTION_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_INTERRUPTION_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <utility>

namespace CGAL::Lines_through_segments::internal {

// The progress function of a run, shared by its threads. Slow work reaches it through `heed_progress()`.
class Interruption {
public:
  struct Cancelled {};

  explicit Interruption(std::function<bool(double)> progress) : m_progress(std::move(progress)) {}

  bool is_cancelled() const { return m_is_cancelled.load(std::memory_order_relaxed); }
  void cancel() { m_is_cancelled = true; }

  // Does `work` on this thread, unless or until the run is cancelled. Returns whether it was done. Work that was cut
  // short may leave its data in any state.
  template <class Work>
  bool attempt(const Work& work) {
    const Scope scope(this);
    try {
      if (!is_cancelled()) return work(), true;
    } catch (const Cancelled&) {
      cancel();
    }
    return false;
  }

  // Calls `deliver` and then the progress function, while no other thread is in either.
  template <class Deliver>
  void report(double share_done, const Deliver& deliver) {
    const std::lock_guard lock(m_mutex);
    if (is_cancelled()) return;
    const Scope scope(nullptr);
    deliver();
    if (share_done > m_share_done) m_share_done = share_done;
    tell();
  }

  friend void heed_progress();

private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds period{100};
  static constexpr unsigned calls_per_look_at_the_clock = 16;

  struct Thread_state {
    Interruption* run;
    unsigned calls;
  };
  static Thread_state& this_thread() {
    static thread_local Thread_state state{nullptr, 0};
    return state;
  }

  struct Scope {
    Interruption* outer;
    explicit Scope(Interruption* run) : outer(std::exchange(this_thread().run, run)) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { this_thread().run = outer; }
  };

  void tell() {
    if (!m_progress) return;
    if (!m_progress(m_share_done)) cancel();
    m_due = (Clock::now() + period).time_since_epoch().count();
  }

  void heed() {
    if (m_progress && Clock::now().time_since_epoch().count() >= m_due) {
      const Scope scope(nullptr);
      if (const std::unique_lock lock(m_mutex, std::try_to_lock); lock && !is_cancelled()) tell();
    }
    if (is_cancelled()) throw Cancelled();
  }

  std::function<bool(double)> m_progress;
  std::mutex m_mutex;
  double m_share_done = 0;
  std::atomic<Clock::rep> m_due{(Clock::now() + period).time_since_epoch().count()};
  std::atomic<bool> m_is_cancelled{false};
};

// For each slow loop. It keeps the progress function ticking, and unwinds to `Interruption::attempt` once that cancels.
// Outside a run it does nothing.
inline void heed_progress() {
  Interruption::Thread_state& state = Interruption::this_thread();
  if (state.run != nullptr && ++state.calls % Interruption::calls_per_look_at_the_clock == 0) state.run->heed();
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_INTERRUPTION_H
