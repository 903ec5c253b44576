// The extension module. Its only caller is the package around it, and _native.pyi describes it.

#include "Python_run.h"
#include "bindings.h"

namespace lts::python {
namespace {

py::object call_in_default_state(const py::function& function) {
  const internal::Floating_point_guard guard;
  return function();
}

} // namespace

PYBIND11_MODULE(_native, module) {
  py::class_<Python_run>(module, "Run")
      .def(py::init())
      .def_readwrite("threads", &Python_run::threads)
      .def_readwrite("shard", &Python_run::shard)
      .def_readwrite("shard_count", &Python_run::shard_count)
      .def_readwrite("batch_size", &Python_run::batch_size)
      .def_readwrite("is_exact", &Python_run::is_exact)
      .def_readwrite("only_counts", &Python_run::only_counts)
      .def("share_done", [](const Python_run& run) { return run.share_done.load(); })
      .def("cancel", [](Python_run& run) { run.is_cancelled = true; });

  module.def("call_in_default_state", call_in_default_state);
  for (const Bindings::Binder bind : Bindings::all()) bind(module);
}

} // namespace lts::python
