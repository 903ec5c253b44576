// A libFuzzer target for the reader of the format LTS_FUZZ_FORMAT. Any input must be read or refused with an
// Input_error, and what is read must come back equal from write_segments(). Faces must name points that exist.
#include <CGAL/IO/read_segments_3.h>
#include <toolkit/read_faces.h>

#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace lts = CGAL::Lines_through_segments;

namespace {

// The length picks the options, so that any ordinary file can be a seed.
lts::Read_options options_for(std::size_t size) {
  lts::Read_options options;
  options.format = lts::input_format_from_name(LTS_FUZZ_FORMAT);
  options.round_to_double = size % 2 == 1;
  options.feature_edges = size % 3 == 1;
  options.cuts = size % 5 == 1;
  if (size % 7 == 1) options.decimal_mark = ',';
  if (size % 11 == 1) options.columns = {"id", "x1", "x2", "y1", "y2", "z1", "z2"};
  if (size % 13 == 1) options.snap = size % 2 == 0 ? "auto" : "1e-3";
  options.max_segments = 100;
  options.notice = [](const std::string&) {};
  return options;
}

void read_as_faces(const std::string& bytes, const lts::Read_options& options) {
  std::istringstream in(bytes);
  try {
    const lts::internal::Polygon_soup soup = lts::internal::read_faces({{"no-such-folder/input", &in}}, options);
    for (const std::vector<std::size_t>& face : soup.faces)
      for (const std::size_t corner : face)
        if (corner >= soup.points.size()) std::abort();
  } catch (const lts::Input_error&) {
    return;
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const lts::Read_options options = options_for(size);
  std::istringstream in(std::string(data, data + size));
  read_as_faces(in.str(), options);
  std::vector<lts::Rational_segment> segments;
  try {
    segments = lts::internal::read_joined({{"no-such-folder/input", &in}}, options);
  } catch (const lts::Input_error&) {
    return 0;
  }
  lts::Read_options rereading;
  // The ends of a cut, snapped points, and the points that a glTF node places, have more digits than the numbers in the
  // file.
  if (options.cuts || !options.snap.empty() || options.format == lts::Input_format::GLTF)
    rereading.max_digits = rereading.max_exponent = 100000;
  std::stringstream table;
  lts::write_segments(table, segments);
  if (lts::read_segments(table, "table", rereading) != segments) std::abort();
  return 0;
}
