#ifndef LTS_PYTHON_RUN_H
#define LTS_PYTHON_RUN_H

#include "arrays.h"

#include <CGAL/Lines_through_segments_3/internal/driver/Schedule.h>

#include <tbb/task_arena.h>

#include <atomic>

namespace lts::python {

// How a computation runs. It runs without the GIL, while another Python thread watches and may cancel it.
struct Python_run {
  int threads = 0; // 0 for all cores
  std::size_t shard = 0, shard_count = 1;
  std::size_t batch_size = SIZE_MAX;
  bool is_exact = false, only_counts = false;
  std::atomic<bool> is_cancelled{false};
  std::atomic<double> share_done{0};

  // `columns` gathers the answer, which goes to `take` in parts of at least `batch_size`, but for the last.
  // `compute(progress)` runs the job.
  template <class Batch, class Columns, class Compute>
  void operator()(internal::Schedule<Batch>& job, Columns& columns, const py::function& take, const Compute& compute) {
    const auto hand_over = [&] {
      const py::gil_scoped_acquire gil;
      take(columns.release());
    };
    tbb::task_arena arena(threads == 0 ? tbb::task_arena::automatic : threads);
    job.threads = arena.max_concurrency() > 1 ? 0 : 1;
    job.shard = shard;
    job.shard_count = shard_count;
    const std::function<bool(double)> progress = [&](double share) {
      share_done = share;
      return !is_cancelled;
    };
    if (!only_counts) job.prepare = [&](Batch& batch) { columns.prepare(batch); };
    job.deliver = [&](const Batch& batch) {
      columns.deliver(batch);
      if (columns.size() >= batch_size) hand_over();
    };
    if (job.threads != 1)
      arena.execute([&] { compute(progress); });
    else
      compute(progress);
    hand_over();
  }
};

} // namespace lts::python

#endif // LTS_PYTHON_RUN_H
