#ifndef LTS_PYTHON_PYTHON_RUN_H
#define LTS_PYTHON_PYTHON_RUN_H

#include "arrays.h"

#include <CGAL/Lines_through_segments_3/Run.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/Floating_point_guard.h>

#include <atomic>

namespace lts::python {

// How a computation runs, while another Python thread watches and may cancel it.
//
// A function that computes releases the GIL in its body. Under a `py::call_guard`, pybind11 would build and drop its
// tuples and variants without the GIL.
struct Python_run {
  std::size_t threads = 0, shard = 0, shard_count = 1;
  std::size_t batch_size = SIZE_MAX;
  bool is_exact = false, only_counts = false;
  std::atomic<bool> is_cancelled{false};
  std::atomic<double> share_done{0};

  Run_options options() {
    return {threads, shard, shard_count, [this](double share) {
              share_done = share;
              return !is_cancelled;
            }};
  }

  // `columns` gathers the answer, which goes to `take` in parts of at least `batch_size`, but for the last.
  // `compute(run)` runs the job. Call it without the GIL.
  template <class Batch, class Columns, class Compute>
  void gather(Columns& columns, const py::function& take, const Compute& compute) {
    const internal::Floating_point_guard guard; // The run calls `columns` in the state that it finds here.
    const auto hand_over = [&] {
      const py::gil_scoped_acquire gil;
      take(columns.release());
    };
    Run<Batch> run{options(), {}, {}};
    if (!only_counts) run.prepare = [&](Batch& batch) { columns.prepare(batch); };
    run.deliver = [&](const Batch& batch) {
      columns.deliver(batch);
      if (columns.size() >= batch_size) hand_over();
    };
    compute(run);
    if (!is_cancelled) hand_over();
  }
};

} // namespace lts::python

#endif // LTS_PYTHON_PYTHON_RUN_H
