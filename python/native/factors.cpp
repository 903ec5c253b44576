#include "Python_run.h"
#include "bindings.h"

#include <CGAL/View_factors_3.h>
#include <toolkit/Factor_tally.h>

namespace lts::python {
namespace {

// The entries of the whole matrix, and the totals of its rows.
class Factor_columns {
public:
  Factor_columns(std::vector<double> areas, const Factor_options& options, bool is_whole)
      : m_areas(std::move(areas)), m_tally(m_areas.size(), options), m_is_whole(is_whole) {}

  void prepare(Factor_batch& /*batch*/) const {}

  void deliver(const Factor_batch& batch) {
    m_tally.add(batch);
    for (const auto& [first, second, forward, backward] : batch.pairs) {
      if (second == Factor_pair::sky) continue;
      add_entry(first, second, forward);
      if (second != first) add_entry(second, first, backward);
    }
  }

  std::size_t size() const { return m_entries.size() / 2; }

  py::tuple release() {
    std::vector<double> rows;
    for (std::size_t k = 0; k < m_areas.size(); ++k)
      rows.insert(rows.end(),
                  {m_areas[k], m_tally.sum(k).value, m_tally.sum(k).error, m_tally.sky(k).value, m_tally.sky(k).error});
    return py::make_tuple(to_array(std::move(m_places)), to_array(std::move(m_entries)), to_array(std::move(rows)),
                          py::make_tuple(m_tally.notice_of_errors(), m_tally.notice_of_excess(),
                                         m_is_whole ? m_tally.notice_of_shortfall(m_areas, "flip=True") : ""));
  }

private:
  void add_entry(std::size_t row, std::size_t column, const Factor& factor) {
    m_places.insert(m_places.end(), {static_cast<std::int64_t>(row), static_cast<std::int64_t>(column)});
    m_entries.insert(m_entries.end(), {factor.value, factor.error});
  }

  std::vector<double> m_areas, m_entries;
  std::vector<std::int64_t> m_places;
  toolkit::Factor_tally m_tally;
  bool m_is_whole;
};

void view_factors(Python_run& run, const py::function& take, const Mesh& mesh, const Groups& groups, double accuracy,
                  bool flip, bool with_sky) {
  const py::gil_scoped_release without_gil;
  const Factor_options options{accuracy, flip, groups.has_value(), with_sky};
  const CGAL::View_factors_3 scene(to_faces(mesh, groups), options);
  Factor_columns columns(scene.areas(), options, run.shard_count == 1);
  run.gather<Factor_batch>(columns, take, [&](const auto& job) { CGAL::view_factors_3(scene, job); });
}

const Bindings factor_bindings([](py::module_& module) { module.def("view_factors", view_factors); });

} // namespace
} // namespace lts::python
