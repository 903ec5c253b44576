// Prints: "kind":"regulus".*read back equal
#include <CGAL/IO/read_elements_3.h>
#include <CGAL/IO/read_segments_3.h>
#include <CGAL/IO/write_elements_3.h>
#include <CGAL/Lines_through_segments_3.h>

#include <iostream>
#include <sstream>

namespace Lts = CGAL::Lines_through_segments;

int main() {
  std::istringstream table("0 0 0  0 1 0\n"
                           "0.1 0 0  0.1 1 0.1\n"
                           "1/3 0 0  1/3 1 1/3\n");
  Lts::Options options;
  options.query = Lts::Query::all();
  std::vector<Lts::Element> elements, again;
  CGAL::lines_through_segments_3(Lts::read_segments(table, "table.txt"), std::back_inserter(elements), options);

  std::stringstream rows;
  Lts::write_elements(rows, elements);
  std::cout << rows.str();
  Lts::read_elements(rows, "rows.jsonl", std::back_inserter(again));
  std::cout << (again == elements ? "read back equal" : "changed") << '\n';
}
