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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FLOATING_POINT_GUARD_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FLOATING_POINT_GUARD_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/config.h>

#include <cfenv>
#include <cstdint>

namespace CGAL::Lines_through_segments::internal {

// While it lives, the thread rounds to nearest, keeps subnormals and traps nothing. Then the thread gets back its own
// modes and exception flags. Each entry point and each task holds one.
class Floating_point_guard {
public:
  // <cfenv> takes longer than a whole predicate, so it is left to threads whose modes are not the default.
  Floating_point_guard() : m_flags(read_flags()), m_has_saved(!has_default_modes(m_flags)) {
    if (m_has_saved) switch_to(FE_DFL_ENV);
  }

  // Sets that state in place of the default one.
  explicit Floating_point_guard(const std::fenv_t& state) { switch_to(&state); }

  Floating_point_guard(const Floating_point_guard&) = delete;
  Floating_point_guard& operator=(const Floating_point_guard&) = delete;

  ~Floating_point_guard() {
    if (m_has_saved)
      std::fesetenv(&m_saved);
    else if (read_flags() != m_flags)
      write_flags(m_flags);
  }

private:
  void switch_to(const std::fenv_t* state) {
    std::fegetenv(&m_saved);
    std::fesetenv(state);
  }

  // The clobbers keep loads and stores, and so the arithmetic between them, inside the guard's life.
#if defined(__GNUC__) && defined(__x86_64__)
  using Flags = std::uint32_t; // MXCSR: six flags, and above them the modes
  static Flags read_flags() {
    Flags flags = 0;
    asm volatile("stmxcsr %0" : "=m"(flags) : : "memory");
    return flags;
  }
  static void write_flags(Flags flags) { asm volatile("ldmxcsr %0" : : "m"(flags) : "memory"); }
  static bool has_default_modes(Flags flags) { return (flags & ~Flags(0x3f)) == 0x1f80; }
#elif defined(__GNUC__) && defined(__aarch64__)
  using Flags = std::uint64_t; // FPSR; the modes are in FPCR
  static Flags read_flags() {
    Flags flags = 0;
    asm volatile("mrs %0, fpsr" : "=r"(flags) : : "memory");
    return flags;
  }
  static void write_flags(Flags flags) { asm volatile("msr fpsr, %0" : : "r"(flags) : "memory"); }
  static bool has_default_modes(Flags) {
    std::uint64_t modes = 0;
    asm volatile("mrs %0, fpcr" : "=r"(modes));
    return modes == 0;
  }
#else
  using Flags = int;
  static Flags read_flags() { return 0; }
  static void write_flags(Flags) {}
  static bool has_default_modes(Flags) { return false; }
#endif

  Flags m_flags = 0;
  bool m_has_saved = true;
  std::fenv_t m_saved;
};

// Wraps a user's callback, so that on any thread it runs in the state that this thread has now. Call it before any
// guard is made.
template <class Function>
auto in_callers_state(Function function) {
  std::fenv_t state;
  std::fegetenv(&state);
  return [state, function](auto&&... arguments) {
    const Floating_point_guard guard(state);
    return function(arguments...);
  };
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_NUMBERS_FLOATING_POINT_GUARD_H
