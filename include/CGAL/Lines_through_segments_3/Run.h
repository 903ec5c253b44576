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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_RUN_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_RUN_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <cstddef>
#include <functional>

namespace CGAL::Lines_through_segments {

/// \ingroup PkgLinesThroughSegments3Types
/// How a job is run. None of this changes its answer, or the order of the answer's items.
struct Run_options {
  /// The number of threads; 0 takes all that oneTBB offers. Without oneTBB there is one.
  std::size_t threads = 1;

  /// The share of the job to run, from 0 to `shard_count - 1`. Together the shards give each item once, on any
  /// machines.
  std::size_t shard = 0;

  /// The number of shares into which the job is cut.
  std::size_t shard_count = 1;

  /// If set, it is called often with an estimate of the share of the work that is done, never by two threads at once,
  /// and never while a batch is delivered. The share never falls, and ends at 1. Returning `false` cancels: nothing
  /// more is delivered, and the job returns within a second.
  std::function<bool(double)> progress;
};

/// \ingroup PkgLinesThroughSegments3Types
/// Runs a job in batches. Each job takes one in place of an output iterator, and throws `std::invalid_argument` unless
/// `shard < shard_count`. A batch is valid only during the call that gets it.
///
/// \tparam Batch the job's type of batch. Each has a `std::string text` that is left to the caller.
template <class Batch>
struct Run : Run_options {
  /// If set, it gets each batch on the thread that filled it, many at a time. A writer formats into `text` here.
  std::function<void(Batch&)> prepare;

  /// If set, it gets each batch after that, one at a time and in order.
  std::function<void(const Batch&)> deliver;
};

} // namespace CGAL::Lines_through_segments

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_RUN_H
