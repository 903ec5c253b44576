#include "read_input.h"

#include "input/Gltf_reader.h"
#include "input/gunzip.h"
#include "read_faces.h"

namespace CGAL::Lines_through_segments::internal {
namespace {

void read_gltf(input::Source& source, input::Mesh_builder& mesh, const Input_file& file) {
  input::Gltf_document document(source, file.before_opening);
  input::Gltf_reader(document, mesh).read();
}

constexpr Added_readers added{input::gunzip, read_gltf};

} // namespace

std::vector<Rational_segment> read_joined(const std::vector<Input_file>& files, const Read_options& options) {
  return read_joined(files, options, added);
}

Polygon_soup read_faces(const std::vector<Input_file>& files, const Read_options& options) {
  return read_joined_faces(files, options, added);
}

Polygon_soup read_polygon_soup(const Input_file& file, const Read_options& options) {
  return read_polygon_soup(file, options, added);
}

} // namespace CGAL::Lines_through_segments::internal
