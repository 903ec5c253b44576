// A libFuzzer target for the reader of JSON Lines. Any input must be read or refused with an Input_error. What is read
// must be fit to draw, and must come back equal from write_elements().
#include <CGAL/IO/read_elements_3.h>
#include <CGAL/IO/write_elements_3.h>

#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace lts = CGAL::Lines_through_segments;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::istringstream in(std::string(data, data + size));
  std::vector<lts::Element> elements, again;
  try {
    lts::read_elements(in, "input", std::back_inserter(elements));
  } catch (const lts::Input_error&) {
    return 0;
  }
  for (const lts::Element& element : elements)
    if (element.sample_lines(3).empty()) std::abort();
  std::stringstream rows;
  lts::write_elements(rows, elements);
  lts::read_elements(rows, "rows", std::back_inserter(again));
  if (again != elements) std::abort();
  return 0;
}
