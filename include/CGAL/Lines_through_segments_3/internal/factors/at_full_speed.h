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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_AT_FULL_SPEED_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_AT_FULL_SPEED_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/lanes.h>

#include <type_traits>

namespace CGAL::Lines_through_segments::internal::factors {

template <class L>
struct Lanes_tag {
  using type = L;
};

struct Step_kernel {
  template <class L, class Step, class Result>
  static void run(const Step& step, Result& result) {
    result = step(Lanes_tag<L>());
  }
};

// Returns `step(tag)`, compiled as a whole for the instruction set of `path`.
template <class Step>
auto at_full_speed(Vector_path path, const Step& step) {
  std::invoke_result_t<Step, Lanes_tag<portable::Lanes>> result;
  on_lanes<Step_kernel>(path, step, result);
  return result;
}

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_AT_FULL_SPEED_H
