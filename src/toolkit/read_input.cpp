#include "read_input.h"

#include "input/Gltf_reader.h"
#include "input/gunzip.h"
#include "read_faces.h"

namespace CGAL::Lines_through_segments::internal {
namespace {

template <bool advises_on_sides>
void read_gltf(input::Source& source, input::Mesh_builder& mesh, const Input_file& file) {
  input::Gltf_document document(source, file.before_opening);
  input::Gltf_reader reader(document, mesh);
  reader.read();
  if (advises_on_sides && reader.has_double_sided_faces())
    source.notice("a material is double-sided, but only the fronts of faces count; --sides both takes either side");
}

constexpr Added_readers added{input::gunzip, read_gltf<false>}, advising{input::gunzip, read_gltf<true>};

} // namespace

std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files, const Read_options& options) {
  return read_joined(files, options, added);
}

std::vector<Polygon_soup> read_polygon_soups(const std::vector<Input_file>& files, const Read_options& options) {
  return read_polygon_soups(files, options, added);
}

std::vector<Rational_point> read_points(const Input_file& file, const Read_options& options, const Point_check& check) {
  return read_points(file, options, check, added);
}

Polygon_soup read_faces(const std::vector<Input_file>& files, const Read_options& options) {
  return read_joined_faces(files, options, added);
}

Scene_faces read_scene(Scene_files files, const Read_options& options) {
  for (Input_file& source : files.sources) source.trusts_extension = true;
  std::vector<Polygon_soup> soups =
      read_face_lists({files.scene, files.sources}, options, files.takes_both_sides ? added : advising);
  return {Faces(std::move(soups[0])), Faces(std::move(soups[1]))};
}

} // namespace CGAL::Lines_through_segments::internal
