// The extension module. Its only caller is the package around it, and _native.pyi describes it.

#include "Element_columns.h"
#include "Run.h"
#include "Sight_columns.h"

#include <CGAL/IO/read_segments_3.h>
#include <CGAL/Lines_through_segments_3/internal/driver/solve.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/find_tangents.h>
#include <toolkit/read_faces.h>

namespace lts::python {

namespace {

using Dimensions = std::array<bool, 4>;

// With no count, the lines must meet every segment.
void solve(Python_run& run, const py::function& take, const Numbers& ends, std::optional<std::size_t> count,
           bool is_exactly, bool counts_segments, const Dimensions& dimensions, bool uses_arrangements) {
  const std::vector<Rational_point> points = to_points(ends);
  std::vector<Rational_segment> segments;
  for (std::size_t k = 0; k + 1 < points.size(); k += 2) segments.emplace_back(points[k], points[k + 1]);
  const Rule rule = counts_segments ? Rule::SEGMENTS : Rule::CONSTRAINTS;
  internal::Job job;
  job.options.query = !count ? Query::all() : is_exactly ? Query::exactly(*count, rule) : Query::at_least(*count, rule);
  job.options.dimensions = dimensions;
  job.options.engine = uses_arrangements ? Engine::ARRANGEMENT : Engine::AUTOMATIC;
  Element_columns columns(run.is_exact, {});
  run(job, columns, take, [&](const auto& progress) {
    job.progress = progress;
    internal::solve(segments, job);
  });
}

void tangents(Python_run& run, const py::function& take, const Mesh& mesh, std::size_t count, bool is_free,
              bool takes_hull, const Dimensions& dimensions) {
  const internal::Floating_point_guard guard;
  const internal::Polygon_soup soup = to_soup(mesh);
  std::vector<internal::Polytope> polytopes;
  for (const internal::Polygons& part : internal::connected_parts(soup.faces, {})) {
    if (run.is_cancelled) return;
    polytopes.push_back(
        internal::make_polytope(soup.points, part, takes_hull, "polytope " + std::to_string(polytopes.size())));
  }
  internal::Job job;
  job.options.query = Query::at_least(count);
  job.options.dimensions = dimensions;
  Element_columns columns(run.is_exact, {internal::number_edges(polytopes), is_free});
  run(job, columns, take, [&](const auto& progress) {
    job.progress = progress;
    internal::find_tangents(polytopes, is_free, job);
  });
}

// With no pairs, it takes all.
void sees(Python_run& run, const py::function& take, const Mesh& mesh, const std::optional<Mesh>& sources,
          const Array<std::int64_t>& pairs, bool takes_both_sides) {
  const internal::Polygon_soup faces = to_soup(mesh), lights = sources ? to_soup(*sources) : internal::Polygon_soup();
  const auto scene =
      make_sight_scene(faces, sources ? &lights : nullptr, takes_both_sides ? Sides::BOTH : Sides::FRONT);
  internal::Sight_job job;
  job.is_abandoned = &run.is_cancelled;
  for (const std::int64_t *pair = pairs.data(), *end = pair + pairs.size(); pair != end; pair += 2)
    job.pairs.push_back({static_cast<std::size_t>(pair[0]), static_cast<std::size_t>(pair[1])});
  Sight_columns columns(*scene, run.is_exact, faces.faces.size(), !sources);
  run(job, columns, take, [&](const auto& progress) {
    job.progress = progress;
    find_sights(*scene, job);
  });
}

py::object call_in_default_state(const py::function& function) {
  const internal::Floating_point_guard guard;
  return function();
}

std::vector<internal::Input_file> files_at(const std::vector<std::string>& paths) {
  std::vector<internal::Input_file> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back({path});
  return files;
}

// Keeps the notices, which Python turns into warnings.
struct Reader : Read_options {
  std::vector<std::string> notices;

  Reader() {
    notice = [this](const std::string& text) { notices.push_back(text); };
  }
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  void set_format(const std::string& name) {
    format = input_format_from_name(name);
    if (!format) throw std::invalid_argument("input_format must be table, polylines, obj, off, ply, stl or gltf");
  }

  Numbers segments(const std::vector<std::string>& paths) const {
    std::vector<Rational_point> ends;
    {
      const py::gil_scoped_release without_gil;
      for (const Rational_segment& s : internal::read_joined(files_at(paths), *this))
        ends.insert(ends.end(), {s[0], s[1]});
    }
    return to_numbers(ends);
  }

  std::pair<Numbers, internal::Polygons> mesh(const std::vector<std::string>& paths) const {
    internal::Polygon_soup soup;
    {
      const py::gil_scoped_release without_gil;
      soup = internal::read_faces(files_at(paths), *this);
    }
    return {to_numbers(soup.points), std::move(soup.faces)};
  }
};

// A message may quote a file in any encoding.
py::str lenient_text(const std::string& bytes) { return py::bytes(bytes).attr("decode")("utf-8", "backslashreplace"); }

} // namespace

PYBIND11_MODULE(_native, module) {
  py::register_local_exception_translator([](std::exception_ptr error) { // NOLINT(performance-unnecessary-value-param)
    try {
      std::rethrow_exception(std::move(error));
    } catch (const Input_error& cause) {
      PyErr_SetObject(PyExc_ValueError, lenient_text(cause.what()).ptr());
    }
  });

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

  py::class_<Reader>(module, "Reader")
      .def(py::init())
      .def_readwrite("round_to_double", &Reader::round_to_double)
      .def_readwrite("feature_edges", &Reader::feature_edges)
      .def_readwrite("cuts", &Reader::cuts)
      .def_readwrite("decimal_mark", &Reader::decimal_mark)
      .def_readwrite("columns", &Reader::columns)
      .def_readwrite("max_segments", &Reader::max_segments)
      .def_readwrite("max_digits", &Reader::max_digits)
      .def_readwrite("max_exponent", &Reader::max_exponent)
      .def("set_format", &Reader::set_format)
      .def("segments", &Reader::segments)
      .def("mesh", &Reader::mesh)
      .def("notices", [](const Reader& reader) {
        py::list texts;
        for (const std::string& text : reader.notices) texts.append(lenient_text(text));
        return texts;
      });

  const py::call_guard<py::gil_scoped_release> without_gil;
  module.def("solve", solve, without_gil).def("tangents", tangents, without_gil).def("sees", sees, without_gil);
  module.def("call_in_default_state", call_in_default_state);
}

} // namespace lts::python
