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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_RUN_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_RUN_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/Element_batch.h>
#include <CGAL/Lines_through_segments_3/internal/driver/Job.h>

#include <stdexcept>

namespace CGAL::Lines_through_segments::internal {

// The run that an output iterator stands for.
template <class ConcurrencyTag, class Public_batch, class OutputIterator>
Run<Public_batch> run_writing_to(OutputIterator& out) {
  Run<Public_batch> run;
  run.threads = threads_of_tag<ConcurrencyTag>();
  run.deliver = [&out](const Public_batch& batch) {
    batch.for_each([&](const typename Public_batch::value_type& element) { *out++ = element; });
  };
  return run;
}

// Call it before any guard is made. `edges` are those of the polytopes, if there are any.
template <class Public_batch>
Job job_of(const Run<Public_batch>& run, const Options& options, const typename Public_batch::Edges& edges = nullptr) {
  Run<Batch> own{run, {}, {}};
  if (!own.progress) own.progress = options.progress;
  if (run.prepare)
    own.prepare = [&run, edges](Batch& batch) {
      Public_batch shown(batch, edges);
      run.prepare(shown);
    };
  // The batches of a run are not constant objects.
  if (run.deliver)
    own.deliver = [&run, edges](const Batch& batch) { run.deliver(Public_batch(const_cast<Batch&>(batch), edges)); };

  Job job;
  static_cast<Run<Batch>&>(job) = with_callers_state(std::move(own));
  job.options = options;
  job.rounds_lines = options.tuning.rounds_lines;
  if (!is_available(options.tuning.instructions))
    throw std::invalid_argument("this processor lacks the instructions that were asked for");
  if (options.tuning.instructions != Instructions::AUTOMATIC)
    job.vector_path = available_vector_paths()[static_cast<std::size_t>(options.tuning.instructions) - 1];
  return job;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_DRIVER_USER_RUN_H
