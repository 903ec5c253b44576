// Prints: ceiling to floor: 0\.[23].*The factors of the ceiling add up to 1\.00
#include <CGAL/IO/read_faces_3.h>
#include <CGAL/View_factors_3.h>

#include <iomanip>
#include <iostream>
#include <iterator>
#include <vector>

int main(int argc, char** argv) try {
  const auto room = CGAL::Lines_through_segments::read_faces(argc > 1 ? argv[1] : "data/room.obj");
  const std::vector<std::string>& names = room.group_names();

  CGAL::View_factors_3::Options options;
  options.by_group = true;
  options.accuracy = 0.004;
  std::vector<CGAL::View_factors_3::Factor_pair> pairs;
  CGAL::view_factors_3<CGAL::Parallel_if_available_tag>(CGAL::View_factors_3(room, options), std::back_inserter(pairs));

  // Each pair comes once, with both its factors.
  double sum = 0;
  std::cout << std::fixed << std::setprecision(3);
  for (const auto& [first, second, forward, backward] : pairs) {
    const bool is_forward = names[first] == "ceiling";
    if (!is_forward && names[second] != "ceiling") continue;
    const double factor = is_forward ? forward.value : backward.value;
    std::cout << "ceiling to " << names[is_forward ? second : first] << ": " << factor << '\n';
    sum += factor;
  }
  std::cout << "The factors of the ceiling add up to " << std::setprecision(2) << sum << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
