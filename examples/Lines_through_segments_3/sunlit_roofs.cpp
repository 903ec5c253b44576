// Prints: ^hour +bakery +house +tower +garage.* 12 +1.00 +1.00 +1.00 +1.00.*roof is [1-9][0-9]* of the cut street
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/cut_along_shadows_3.h>

#include <cmath>
#include <iomanip>
#include <iostream>

namespace Lts = CGAL::Lines_through_segments;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

struct Building {
  const char* name;
  double west, east, height;
};

// The street runs from west to east, along x. A building has a flat roof, which is its first face, and four walls.
Lts::Faces street(const std::vector<Building>& buildings) {
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> faces;
  for (const Building& b : buildings) {
    const std::size_t k = points.size();
    for (const double z : {b.height, 0.0})
      points.insert(points.end(), {{b.west, 0, z}, {b.east, 0, z}, {b.east, 10, z}, {b.west, 10, z}});
    faces.push_back({k, k + 1, k + 2, k + 3});
    for (std::size_t i = 0; i < 4; ++i) faces.push_back({k + i, k + 4 + i, k + 4 + (i + 1) % 4, k + (i + 1) % 4});
  }
  return {points, faces};
}

// At the equinox, at 45 degrees north.
Lts::Light sun_at(int hour) {
  const double angle = (hour - 12) * CGAL_PI / 12, noon = std::cos(angle) / std::sqrt(2.0);
  return Lts::Light::direction(Kernel::Vector_3(-std::sin(angle), -noon, noon));
}

int main() {
  const std::vector<Building> buildings{
      {"bakery", 0, 8, 4}, {"house", 8, 18, 7}, {"tower", 20, 26, 18}, {"garage", 28, 34, 3}};
  const Lts::Faces scene = street(buildings);
  std::vector<Lts::Light> suns;
  for (int hour = 7; hour <= 17; ++hour) suns.push_back(sun_at(hour));
  const CGAL::Shadows_3 shadows(scene, suns);

  std::cout << "hour" << std::fixed << std::setprecision(2);
  for (const Building& building : buildings) std::cout << std::setw(8) << building.name;
  for (std::size_t sun = 0; sun < suns.size(); ++sun) {
    std::cout << '\n' << std::setw(4) << 7 + sun;
    for (std::size_t k = 0; k < buildings.size(); ++k)
      std::cout << std::setw(8) << shadows(sun, 5 * k).share(Lts::Shade::LIT);
  }

  Mesh cut;
  const auto shades = cut.add_property_map<Mesh::Face_index, Lts::Shade>("f:shade").first;
  const auto origins = cut.add_property_map<Mesh::Face_index, std::size_t>("f:origin").first;
  CGAL::cut_along_shadows_3(scene, sun_at(9), cut, shades, origins);
  const auto is_shaded_roof = [&](Mesh::Face_index f) { return origins[f] == 5 && shades[f] == Lts::Shade::UMBRA; };
  std::cout << "\nAt 9, the shadow on the house's roof is "
            << std::count_if(cut.faces().begin(), cut.faces().end(), is_shaded_roof) << " of the cut street's "
            << cut.number_of_faces() << " triangles\n";
}
