#ifndef LTS_PYTHON_BINDINGS_H
#define LTS_PYTHON_BINDINGS_H

#include <pybind11/pybind11.h>

#include <vector>

namespace lts::python {

// Each file of the module defines one, with the function that adds its names.
struct Bindings {
  using Binder = void (*)(pybind11::module_&);

  explicit Bindings(Binder bind) { all().push_back(bind); }

  static std::vector<Binder>& all() {
    static std::vector<Binder> binders;
    return binders;
  }
};

} // namespace lts::python

#endif // LTS_PYTHON_BINDINGS_H
