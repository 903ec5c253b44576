#include "arrays.h"
#include "bindings.h"

#include <CGAL/IO/read_segments_3.h>
#include <toolkit/read_faces.h>

namespace lts::python {
namespace {

// A file may hold text in any encoding.
py::str lenient_text(const std::string& bytes) { return py::bytes(bytes).attr("decode")("utf-8", "backslashreplace"); }

py::list lenient_texts(const std::vector<std::string>& all) {
  py::list texts;
  for (const std::string& text : all) texts.append(lenient_text(text));
  return texts;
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

  // The vertices, the faces, the names of the groups, and the group of each face.
  py::tuple mesh(const std::vector<std::string>& paths) const {
    Faces faces;
    std::vector<std::int64_t> groups;
    {
      const py::gil_scoped_release without_gil;
      faces = Faces(internal::read_faces(files_at(paths), *this));
      for (std::size_t face = 0; face < faces.size(); ++face)
        groups.push_back(static_cast<std::int64_t>(faces.group_of(face)));
    }
    return py::make_tuple(to_numbers(faces.points()), faces.polygons(), lenient_texts(faces.group_names()),
                          to_array(std::move(groups)));
  }
};

const Bindings reading_bindings([](py::module_& module) {
  py::register_local_exception_translator([](std::exception_ptr error) { // NOLINT(performance-unnecessary-value-param)
    try {
      std::rethrow_exception(std::move(error));
    } catch (const Input_error& cause) {
      PyErr_SetObject(PyExc_ValueError, lenient_text(cause.what()).ptr());
    }
  });

  py::class_<Reader>(module, "Reader")
      .def(py::init())
      .def_readwrite("round_to_double", &Reader::round_to_double)
      .def_readwrite("feature_edges", &Reader::feature_edges)
      .def_readwrite("cuts", &Reader::cuts)
      .def_readwrite("snap", &Reader::snap)
      .def_readwrite("decimal_mark", &Reader::decimal_mark)
      .def_readwrite("columns", &Reader::columns)
      .def_readwrite("max_segments", &Reader::max_segments)
      .def_readwrite("max_digits", &Reader::max_digits)
      .def_readwrite("max_exponent", &Reader::max_exponent)
      .def("set_format", &Reader::set_format)
      .def("segments", &Reader::segments)
      .def("mesh", &Reader::mesh)
      .def("notices", [](const Reader& reader) { return lenient_texts(reader.notices); });
});

} // namespace
} // namespace lts::python
